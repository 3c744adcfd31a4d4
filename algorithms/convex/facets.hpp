#pragma once

// The facets of a hull, alike in the plane and in space, and their polar duals.

#include <array>
#include <cstddef>
#include <vector>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

#include "kernel/numbers/rational.hpp"

namespace exacthull::convex {

/// Corners, counter-clockwise from outside; in the plane, those of an edge.
template <std::size_t N>
using Facet = std::array<std::size_t, N>;

/// Those of the points' hull, and none if it is flat.
template <class P>
std::vector<Facet<kernel::axes_of<P>>> facets_of(const std::vector<P>& points) {
  if constexpr (kernel::axes_of<P> == 2) {
    const std::vector<std::size_t> ring = convex_hull(points).indices();
    std::vector<Facet<2>> edges(ring.size() < 3 ? 0 : ring.size());
    for (std::size_t i = 0; i < edges.size(); ++i)
      edges[i] = {ring[i], ring[(i + 1) % ring.size()]};
    return edges;
  } else {
    const Hull3 hull = convex_hull_3(points);
    return hull.dimension() == Dimension3::polyhedron ? hull.triangles() : std::vector<Facet<3>>();
  }
}

/// A facet's corner and outward normal, exactly.
template <std::size_t N>
struct ExactPlane {
  template <class P>
  ExactPlane(const std::vector<P>& points, const Facet<N>& facet) {
    std::array<kernel::Vector<mpq_class, N>, N> corners;
    for (std::size_t i = 0; i < N; ++i) corners[i] = kernel::mpq_vector_of(points[facet[i]]);
    normal = normal_of(corners);
    corner = corners[0];
  }

  /// Polarity: the pole p stands for the half-space p . x <= 1. If the origin is inside the hull of
  /// some poles, the pole of each of its facets is a vertex of their intersection.
  [[nodiscard]] kernel::Vector<mpq_class, N> pole() const { return normal / dot(normal, corner); }

  kernel::Vector<mpq_class, N> corner;
  kernel::Vector<mpq_class, N> normal;
};

}  // namespace exacthull::convex
