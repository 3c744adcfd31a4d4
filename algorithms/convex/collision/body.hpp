#pragma once

// A polyhedron or a polygon at a pose, and its support map. Directions are turned into the shape's
// own axes, so no vertex is moved but those that are found.

#include <span>

#include "algorithms/convex/collision/placement.hpp"
#include "algorithms/convex/shape.hpp"

namespace exacthull::collision {

/// The shape must not be empty, and it and the pose must outlive this. A polygon has z = 0.
class Body {
 public:
  Body(const ConvexPolyhedron& shape, const Pose& pose);
  Body(const ConvexPolygon& shape, const Pose2& pose);

  [[nodiscard]] const Placement& pose() const { return pose_; }
  [[nodiscard]] bool is_planar() const { return solid_ == nullptr; }
  [[nodiscard]] bool has_doubles() const { return doubles_; }

  // These are rounded, and in the shape's own axes.
  [[nodiscard]] Vector3 vertex(std::size_t i) const {
    if (solid_ != nullptr) return kernel::vector_of(solid_->vertices[i].nearest());
    const Point p = convex::vertices_of(*polygon_)[i].nearest();
    return {p.x, p.y, 0};
  }
  [[nodiscard]] const Vector3& middle() const { return middle_; }
  /// The vertex that has the coordinate of the largest size.
  [[nodiscard]] const Vector3& outermost() const { return outermost_; }

  [[nodiscard]] Vector<Rational, 3> exact_vertex(std::size_t i) const;

  /// A vertex that seems farthest in a finite direction, by hill climbing from the last or a guess.
  std::size_t climb(const Vector3& direction);
  /// For the same direction, one that is: but for the rounding of two heights in the unit cube.
  std::size_t certify(const Vector3& direction);

  /// The neighbours of a vertex that may be as far in a direction. That is known to 2^-50 of its
  /// largest coordinate, which is below 2. Stops when visit(neighbour) is true, and returns that.
  template <class Visit>
  bool any_rival(std::size_t at, const Vector3& direction, const Visit& visit) const {
    if (solid_ == nullptr) {
      const convex::Ring& ring = convex::ring_of(*polygon_);
      return visit(ring.next(at)) || visit(ring.previous(at));
    }
    const polyhedra::Skeleton& skeleton = solid_->skeletons.front();
    const double floor = dot(direction, skeleton.points[at]) - 0x1p-44;
    return std::ranges::any_of(skeleton.neighbors(at), [&](std::size_t other) {
      return dot(direction, skeleton.points[other]) >= floor && visit(other);
    });
  }

 private:
  std::size_t exact_support(const Vector3& direction);

  const polyhedra::Solid* solid_ = nullptr;
  const ConvexPolygon* polygon_ = nullptr;
  const Placement& pose_;
  bool doubles_;
  Vector3 middle_;
  Vector3 outermost_;
  // The last climb.
  std::size_t at_ = 0;
  bool certain_ = false;
};

/// The Minkowski difference `second` - `first`, plus the segment from ends[0] * along to
/// ends[1] * along. That sweeps a moving shape, or gives the difference of two polygons a height.
struct Difference {
  Body& first;
  Body& second;
  Vector3 along{};
  std::array<double, 2> ends{};
};

/// A point of it, by its vertex of each shape and its end of the segment.
struct Corner {
  std::uint32_t first = 0;
  std::uint32_t second = 0;
  std::uint32_t end = 0;

  friend bool operator==(const Corner&, const Corner&) = default;
};

}  // namespace exacthull::collision
