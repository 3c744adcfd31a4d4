#pragma once

// A hull as a value, and exact questions about it. n and m are the sizes of the polygons.
// A query point with a NaN or an infinity is a NonFiniteError.

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include <exacthull/hull.hpp>
#include <exacthull/location.hpp>
#include <exacthull/query_point.hpp>
#include <exacthull/real.hpp>

namespace exacthull {

namespace detail {
struct PolygonAccess;
}

/// A closed convex set: empty, a point, a segment or a polygon. Immutable; copies are cheap, and
/// one that was moved from is empty.
///
/// Vertices are numbered counter-clockwise from the one of least x, then least y, and each is a
/// corner. Edge i runs from vertex i to the next: a segment has two edges, a point has none.
class EXACTHULL_API ConvexPolygon {
 public:
  /// The empty set.
  ConvexPolygon() noexcept = default;

  /// The hull of the points, whose coordinates it keeps exactly. Throws NonFiniteError.
  explicit ConvexPolygon(const Points& points);

  /// From a hull of these points, computed with any options. O(hull.size()): it reads only the
  /// points that the hull names, and throws Error if they are missing or not in a hull's order.
  ConvexPolygon(const Points& points, const Hull& hull);

  [[nodiscard]] std::size_t size() const noexcept;
  [[nodiscard]] bool empty() const noexcept { return size() == 0; }
  [[nodiscard]] Dimension dimension() const noexcept;

  /// Throws Error unless `vertex` is less than size().
  [[nodiscard]] ExactPoint exact_vertex(std::size_t vertex) const;
  [[nodiscard]] std::vector<ExactPoint> exact_vertices() const;

  /// Whether every coordinate is a double. If not, vertex() and vertices() round to nearest, which
  /// may leave neither a convex nor an enclosing ring: see rounded_outward().
  [[nodiscard]] bool has_double_vertices() const noexcept;
  [[nodiscard]] Point vertex(std::size_t vertex) const;
  [[nodiscard]] std::vector<Point> vertices() const;

  /// Each vertex's index among the points given to the constructor. Empty for a polygon that one
  /// of the functions below has built.
  [[nodiscard]] std::vector<std::size_t> indices() const;

  /// Whether they are the same set.
  [[nodiscard]] bool operator==(const ConvexPolygon& other) const;

 private:
  friend struct detail::PolygonAccess;
  struct Data;

  std::shared_ptr<const Data> data_;
};

// A polygon and a point, each O(log n) unless it says otherwise. But for `distance`, they allocate
// nothing when all coordinates are doubles.

/// A segment and a point are all boundary.
[[nodiscard]] EXACTHULL_API Location locate(const ConvexPolygon& polygon, const QueryPoint& point);

/// The vertex farthest in a direction, the lowest-numbered of equals. Nothing for an empty polygon.
[[nodiscard]] EXACTHULL_API std::optional<std::size_t> extreme_vertex(const ConvexPolygon& polygon,
                                                                      const QueryPoint& direction);

/// The leftmost and the rightmost vertex as seen from a point; of two in line, the nearer.
struct Tangents {
  std::size_t left;
  std::size_t right;

  friend bool operator==(const Tangents&, const Tangents&) = default;
};

/// Nothing unless the point is outside a polygon that is not empty.
[[nodiscard]] EXACTHULL_API std::optional<Tangents> tangents(const ConvexPolygon& polygon,
                                                             const QueryPoint& from);

/// The distance to the boundary: negative inside, zero only on the boundary, positive outside, and
/// infinite for an empty polygon. The sign is exact, and the size is rounded. Inside, it is O(n)
/// where most edges are about equally near.
[[nodiscard]] EXACTHULL_API double signed_distance(const ConvexPolygon& polygon,
                                                   const QueryPoint& point);

struct PointDistance {
  Real length;
  ExactPoint closest;  ///< The point itself, unless it is outside.
};

/// The exact distance to the nearest point of the polygon, in rationals. Nothing when it is empty.
/// Like intersects(), it is a template so that `{}` means what it does for polyhedra.
template <class = void>
[[nodiscard]] EXACTHULL_API std::optional<PointDistance> distance(const ConvexPolygon& polygon,
                                                                  const QueryPoint& point);

// Two polygons, each O(n + m).

/// Sets that meet overlap when their interiors meet, and otherwise touch. Here the interior of a
/// segment is all but its ends, and that of a point is the point.
enum class Relation { disjoint, touching, overlapping };

enum class Operand { first, second };

/// An edge of one polygon that has all of the other to its right: strictly when they are
/// disjoint, or else to its right and on its line.
struct SeparatingEdge {
  Operand owner;
  std::size_t edge;

  friend bool operator==(const SeparatingEdge&, const SeparatingEdge&) = default;
};

struct Separation {
  Relation relation;
  /// The first polygon's lowest-numbered such edge, or else the second's. Nothing when they
  /// overlap, when one is empty, and when both lie on one line.
  std::optional<SeparatingEdge> witness;

  friend bool operator==(const Separation&, const Separation&) = default;
};

[[nodiscard]] EXACTHULL_API Separation relate(const ConvexPolygon& first,
                                              const ConvexPolygon& second);

/// Whether they have a point in common, if only on their boundaries.
template <class = void>
[[nodiscard]] EXACTHULL_API bool intersects(const ConvexPolygon& first,
                                            const ConvexPolygon& second);

/// Whether no point of `inner` is outside `outer`.
[[nodiscard]] EXACTHULL_API bool contains(const ConvexPolygon& outer, const ConvexPolygon& inner);

enum class Feature { vertex, edge, interior };

/// A point of a polygon, and the smallest feature that holds it.
struct ClosestPoint {
  ExactPoint point;
  Feature feature;
  std::size_t index;  ///< Of the vertex or edge; 0 for the interior, and for a segment's edge.

  friend bool operator==(const ClosestPoint&, const ClosestPoint&) = default;
};

struct Distance {
  Real length;
  ClosestPoint first;
  ClosestPoint second;
};

/// Of equally close pairs, the one of least x, then least y: for polygons that meet, their least
/// common point. Nothing when one is empty.
[[nodiscard]] EXACTHULL_API std::optional<Distance> distance(const ConvexPolygon& first,
                                                             const ConvexPolygon& second);

enum class Side { left, right };

/// The line from a vertex of the first polygon to a different point, a vertex of the second. Of
/// several such pairs on the line, the closest, and then the lowest-numbered.
struct CommonTangent {
  std::size_t first;
  std::size_t second;
  Side side;  ///< Looking along the line, it passes the second polygon on this side.

  friend bool operator==(const CommonTangent&, const CommonTangent&) = default;
};

/// The common tangents with both polygons on one side: one for each edge of their joint hull that
/// touches both, in the order of those edges. Disjoint polygons have two, unless one is empty.
[[nodiscard]] EXACTHULL_API std::vector<CommonTangent> outer_tangents(const ConvexPolygon& first,
                                                                      const ConvexPolygon& second);

/// The two common tangents that pass between disjoint polygons, the left one first. None when the
/// polygons meet or one is empty.
[[nodiscard]] EXACTHULL_API std::vector<CommonTangent> inner_tangents(const ConvexPolygon& first,
                                                                      const ConvexPolygon& second);

/// The hull of both.
[[nodiscard]] EXACTHULL_API ConvexPolygon joint_hull(const ConvexPolygon& first,
                                                     const ConvexPolygon& second);

/// Exact, so the vertices need not be doubles.
[[nodiscard]] EXACTHULL_API ConvexPolygon minkowski_sum(const ConvexPolygon& first,
                                                        const ConvexPolygon& second);
[[nodiscard]] EXACTHULL_API ConvexPolygon intersection(const ConvexPolygon& first,
                                                       const ConvexPolygon& second);

/// Every point negated. The sum of an obstacle and a reflected footprint is the set of positions
/// at which the two meet.
[[nodiscard]] EXACTHULL_API ConvexPolygon reflected(const ConvexPolygon& polygon);

/// A polygon of doubles that contains this one: the hull of its vertices, each coordinate rounded
/// both down and up. Nothing when a coordinate is beyond the range of a double. O(n).
[[nodiscard]] EXACTHULL_API std::optional<ConvexPolygon> rounded_outward(
    const ConvexPolygon& polygon);

/// The points p with normal . p <= offset: a row of A x <= b.
struct HalfPlane {
  Point normal;
  double offset;

  friend bool operator==(const HalfPlane&, const HalfPlane&) = default;
};

/// One for each edge, in their order. Each normal has length 1 but for rounding, and its offset is
/// the least double with which every point of the polygon satisfies it in exact arithmetic.
///
/// A segment and a point have four; the empty set has the one row 0 <= -1. An offset beyond the
/// range of a double is infinite. O(n log n).
///
/// Where corners are so sharp that those rows alone reach more than 2^-30 of the polygon's size
/// beyond it, further rows follow and close it in, as far as the rounding of offsets allows.
[[nodiscard]] EXACTHULL_API std::vector<HalfPlane> half_planes(const ConvexPolygon& polygon);

/// The part of it in the half-plane, exactly. Throws Error if that has a NaN or an infinity.
[[nodiscard]] EXACTHULL_API ConvexPolygon clipped(const ConvexPolygon& polygon,
                                                  const HalfPlane& half_plane);

// These take `{.x = 1, .y = 2}`, and have addresses. They are templates so that `{x, y}` prefers
// QueryPoint, which does not round.
template <class = void>
[[nodiscard]] Location locate(const ConvexPolygon& polygon, Point point) {
  return locate(polygon, QueryPoint(point));
}
template <class = void>
[[nodiscard]] Location locate(const ConvexPolygon& polygon, const ExactPoint& point) {
  return locate(polygon, QueryPoint(point));
}
template <class = void>
[[nodiscard]] std::optional<std::size_t> extreme_vertex(const ConvexPolygon& polygon,
                                                        Point direction) {
  return extreme_vertex(polygon, QueryPoint(direction));
}
template <class = void>
[[nodiscard]] std::optional<std::size_t> extreme_vertex(const ConvexPolygon& polygon,
                                                        const ExactPoint& direction) {
  return extreme_vertex(polygon, QueryPoint(direction));
}
template <class = void>
[[nodiscard]] std::optional<Tangents> tangents(const ConvexPolygon& polygon, Point from) {
  return tangents(polygon, QueryPoint(from));
}
template <class = void>
[[nodiscard]] std::optional<Tangents> tangents(const ConvexPolygon& polygon,
                                               const ExactPoint& from) {
  return tangents(polygon, QueryPoint(from));
}

}  // namespace exacthull
