// The diameter, by branch and bound over a BVH of the vertices. Rounded distances name every pair
// that might win, and exact ones choose.

#include <algorithm>

#include <exacthull/measures_3.hpp>

#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/convex/real_access.hpp"
#include "kernel/constructions/distances.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull {

std::pair<std::size_t, std::size_t> polyhedra::farthest_pair(const Solid& solid) {
  const std::vector<Vector3>& points = solid.cube.points();
  const convex::Bvh bvh(points.size(),
                        [&](std::size_t i) { return convex::Bounds{points[i], points[i]}; });
  std::vector<double> squared_radii(bvh.nodes.size());
  for (std::size_t at = 0; at < bvh.nodes.size(); ++at) {
    for (std::size_t i = bvh.nodes[at].first; i < bvh.nodes[at].last; ++i) {
      squared_radii[at] = std::max(squared_radii[at], squared_length(points[bvh.order[i]]));
    }
  }

  const std::vector<Vertex3>& v = solid.vertices;
  std::pair<std::size_t, std::size_t> best{0, 0};
  double floor = -1;
  for (const std::size_t i : bvh.order) {
    kernel::checkpoint();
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
      if (i >= j) return;
      const int order = compare_lengths(v[i], v[j], v[best.first], v[best.second]);
      if (order > 0 || (order == 0 && std::pair(i, j) < best)) best = {i, j};
    });
  }
  return best;
}

template <class>
std::optional<Diameter> diameter(const ConvexPolyhedron& polyhedron) {
  const polyhedra::Solid& solid = polyhedra::solid_of(polyhedron);
  if (solid.vertices.empty()) return std::nullopt;
  return kernel::guarded([&] {
    const auto [i, j] = farthest_pair(solid);
    return Diameter{convex::square_root(squared_distance(solid.vertices[i], solid.vertices[j])), i,
                    j};
  });
}
template std::optional<Diameter> diameter<>(const ConvexPolyhedron&);

}  // namespace exacthull
