#pragma once

// Exact integrals over convex polygons and solids.

#include <array>
#include <cstddef>
#include <span>

#include "kernel/numbers/vertex.hpp"

namespace exacthull::kernel {

/// Of a ring in the plane, positive if it runs counter-clockwise.
Rational ring_area(std::span<const Vertex> ring);
/// Its area must not be zero.
ExactPoint ring_centroid(std::span<const Vertex> ring);

/// At least one triangle, each counter-clockwise from outside.
struct Surface {
  std::span<const Vertex3> vertices;
  std::span<const std::array<std::size_t, 3>> triangles;
};

using Tensor = std::array<std::array<Rational, 3>, 3>;

// Of what a closed surface bounds.
Rational solid_volume(const Surface& surface);
ExactPoint3 solid_centroid(const Surface& surface);
Tensor solid_inertia(const Surface& surface);

/// Of triangles that lie in one plane.
ExactPoint3 flat_centroid(const Surface& surface);

/// The square of the area of a flat convex ring.
Rational squared_ring_area(std::span<const Vertex3> vertices, std::span<const std::size_t> ring);

}  // namespace exacthull::kernel
