#pragma once

// What a ConvexPolyhedron holds. With vertices of doubles all of it is made at once, so that no
// query allocates.

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include <exacthull/convex_polyhedron.hpp>

#include "algorithms/convex/cube_map.hpp"
#include "algorithms/convex/polyhedron/face_planes.hpp"
#include "kernel/constructions/unit_cube.hpp"
#include "kernel/predicates/direction.hpp"

namespace exacthull::polyhedra {

using kernel::Direction;
using kernel::Vertex3;

/// So few vertices are all tried.
inline constexpr std::size_t few_vertices = 16;

/// The edges of the hull of some of a solid's vertices, its members.
struct Skeleton {
  /// `hull` is that of the members, and numbers them from 0.
  Skeleton(std::vector<std::size_t> vertices, const Hull3& hull, std::span<const Vector3> places);

  /// Counter-clockwise from outside.
  [[nodiscard]] std::span<const std::size_t> neighbors(std::size_t member) const {
    return {ends.data() + starts[member], ends.data() + starts[member + 1]};
  }

  std::vector<std::size_t> members;  ///< The number of each in the solid, ascending.
  std::vector<Vector3> points;       ///< Their places in the solid's unit cube.
  std::vector<std::size_t> starts;
  std::vector<std::size_t> ends;
  std::vector<std::size_t> seeds;  ///< A few members from which to start.
  std::vector<std::size_t> finer;  ///< The number of each in the skeleton that this is a sample of.
};

struct Solid {
  Solid() = default;
  /// `shape` is the hull of the corners, and has them all in order.
  Solid(std::vector<Vertex3> corners, Hull3 shape);

  [[nodiscard]] bool has_volume() const { return hull.dimension() == Dimension3::polyhedron; }

  /// Three corners of a face, counter-clockwise and spread round it.
  [[nodiscard]] std::array<const Vertex3*, 3> plane(std::size_t face) const;
  [[nodiscard]] Direction normal(std::size_t face, double error = Direction::usual_error) const;
  /// In the plane of a polygon, out of its edge k.
  [[nodiscard]] Direction outward(std::size_t k, double error = Direction::usual_error) const;

  /// Only when it has volume. Those of rationals are costly, and made on first use.
  const FacePlanes& planes() const;  // NOLINT(modernize-use-nodiscard): also called to make them.

  // The support map. The solid must not be empty. Each takes an expected O(log^2 n) time on every
  // solid.

  /// The lowest-numbered of the vertices that are farthest in a direction.
  [[nodiscard]] std::size_t support(const Direction& direction) const;
  /// The same, and quicker if it is near this vertex.
  [[nodiscard]] std::size_t support(const Direction& direction, std::size_t near) const;
  /// A neighbour that is strictly farther in a direction. If none is, no vertex is.
  [[nodiscard]] std::optional<std::size_t> uphill(const Direction& direction,
                                                  std::size_t vertex) const;

  std::vector<Vertex3> vertices;
  Hull3 hull;
  kernel::UnitCube cube;
  /// That of all vertices, and then of ever smaller random samples.
  std::vector<Skeleton> skeletons;
  std::size_t outermost = 0;  ///< The vertex that has the coordinate of the largest size.
  Vector3 middle{};           ///< Rounded: that of the box round it.
  /// A vertex near the support point. Only when there are more than `few_vertices`.
  convex::CubeMap guesses;

 private:
  struct Planes {
    std::atomic<bool> made = false;
    std::mutex making;
    FacePlanes planes;
  };
  std::shared_ptr<Planes> planes_;
};

/// Of a solid that is not empty and whose cube is made.
std::vector<Skeleton> skeletons_of(const Solid& solid);

/// Of one that has its skeletons.
convex::CubeMap guesses_of(const Solid& solid);

using VertexPair = std::pair<std::size_t, std::size_t>;

/// The lowest-numbered pair of the vertices that are farthest apart, and true. If rounding cannot
/// tell very many pairs apart, it gives up with a pair at least half as far apart. There must be a
/// vertex.
std::pair<VertexPair, bool> search_farthest_pair(const Solid& solid);

/// A vertex of each, sorted. Among them are all whose sum is a corner of the Minkowski sum.
std::vector<VertexPair> summed_pairs(const Solid& first, const Solid& second);

}  // namespace exacthull::polyhedra

namespace exacthull {

struct ConvexPolyhedron::Data {
  polyhedra::Solid solid;
  std::vector<std::size_t> indices;
  bool all_doubles;
};

struct detail::PolyhedronAccess {
  static const polyhedra::Solid& solid(const ConvexPolyhedron& polyhedron) {
    if (polyhedron.data_) return polyhedron.data_->solid;
    static const polyhedra::Solid none;
    return none;
  }

  static ConvexPolyhedron make(polyhedra::Solid solid, std::vector<std::size_t> indices = {});
};

namespace polyhedra {

inline const Solid& solid_of(const ConvexPolyhedron& polyhedron) {
  return detail::PolyhedronAccess::solid(polyhedron);
}

/// It is made along with the first solid of many faces, so that no query of one allocates.
const ConvexPolyhedron& origin_alone();

/// The hull of any points.
ConvexPolyhedron polyhedron_of(std::span<const Vertex3> points);

}  // namespace polyhedra
}  // namespace exacthull
