#pragma once

#include <array>
#include <cstddef>
#include <vector>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

#include "kernel/numbers/axes.hpp"

namespace exacthull::enclosing {

template <std::size_t N>
using Corners = std::vector<kernel::PointIn<N>>;

/// Corners, counter-clockwise from outside; in the plane, those of an edge.
template <std::size_t N>
using Facet = std::array<std::size_t, N>;

/// Those of the points' hull, and none if it is flat.
inline std::vector<Facet<2>> facets_of(const Corners<2>& points) {
  const std::vector<std::size_t> ring = convex_hull(points).indices();
  std::vector<Facet<2>> edges(ring.size() < 3 ? 0 : ring.size());
  for (std::size_t i = 0; i < edges.size(); ++i) edges[i] = {ring[i], ring[(i + 1) % ring.size()]};
  return edges;
}

inline std::vector<Facet<3>> facets_of(const Corners<3>& points) {
  const Hull3 hull = convex_hull_3(points);
  return hull.dimension() == Dimension3::polyhedron ? hull.triangles() : std::vector<Facet<3>>();
}

}  // namespace exacthull::enclosing
