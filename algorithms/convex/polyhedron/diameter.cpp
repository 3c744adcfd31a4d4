// The diameter, by branch and bound over a BVH of the vertices. Rounded distances name every pair
// that might win, and exact ones choose. Where those are too many, as between the ends of a needle,
// only the antipodal pairs are compared: the corners of the solid's sum with its reflection.

#include <algorithm>

#include <exacthull/measures_3.hpp>

#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/convex/real_access.hpp"
#include "kernel/constructions/distances.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

void keep_farther(const Solid& solid, VertexPair& best, const VertexPair& pair) {
  const std::vector<Vertex3>& v = solid.vertices;
  const int order = compare_lengths(v[pair.first], v[pair.second], v[best.first], v[best.second]);
  if (order > 0 || (order == 0 && pair < best)) best = pair;
}

VertexPair farthest_pair(const ConvexPolyhedron& shape) {
  const Solid& solid = solid_of(shape);
  auto [best, is_farthest] = search_farthest_pair(solid);
  if (is_farthest) return best;
  const ConvexPolyhedron opposite = reflected(shape);
  for (const auto& [i, mirrored] : summed_pairs(solid, solid_of(opposite))) {
    // Negation reverses the order of the vertices.
    const std::size_t j = solid.vertices.size() - 1 - mirrored;
    kernel::checkpoint(i);
    if (i < j) keep_farther(solid, best, {i, j});
  }
  return best;
}

}  // namespace
}  // namespace polyhedra

std::pair<polyhedra::VertexPair, bool> polyhedra::search_farthest_pair(const Solid& solid) {
  const std::vector<Vector3>& points = solid.cube.points();
  const convex::Bvh bvh(points.size(),
                        [&](std::size_t i) { return convex::Bounds{points[i], points[i]}; });
  std::vector<double> squared_radii(bvh.nodes.size());
  for (std::size_t at = 0; at < bvh.nodes.size(); ++at) {
    for (std::size_t i = bvh.nodes[at].first; i < bvh.nodes[at].last; ++i) {
      squared_radii[at] = std::max(squared_radii[at], squared_length(points[bvh.order[i]]));
    }
  }

  VertexPair best{0, 0};
  std::size_t close_calls = 0;
  double floor = -1;
  for (const std::size_t i : bvh.order) {
    kernel::checkpoint();
    if (close_calls > 16 * points.size() + 1000) return {best, false};
    const auto bound = [&](std::size_t at) {
      const auto [by_corner, by_radius] =
          distance_bounds(bvh.nodes[at].box, squared_radii[at], points[i]);
      return std::min(by_corner, by_radius);
    };
    bvh.search(bound, floor, [&](std::size_t place) {
      const std::size_t j = bvh.order[place];
      const double square = squared_length(points[j] - points[i]);
      if (square < floor) return;
      floor = std::max(floor, square - kernel::cube_error);
      ++close_calls;
      if (i != j) keep_farther(solid, best, {std::min(i, j), std::max(i, j)});
    });
  }
  return {best, true};
}

template <class>
std::optional<Diameter> diameter(const ConvexPolyhedron& polyhedron) {
  const polyhedra::Solid& solid = polyhedra::solid_of(polyhedron);
  if (solid.vertices.empty()) return std::nullopt;
  return kernel::guarded([&] {
    const auto [i, j] = polyhedra::farthest_pair(polyhedron);
    return Diameter{convex::square_root(squared_distance(solid.vertices[i], solid.vertices[j])), i,
                    j};
  });
}
template std::optional<Diameter> diameter<>(const ConvexPolyhedron&);

}  // namespace exacthull
