#pragma once

// What code that serves both polygons and polyhedra asks of them.

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <type_traits>

#include "algorithms/convex/polygon/ring.hpp"
#include "algorithms/convex/polyhedron/solid.hpp"
#include "kernel/constructions/distances.hpp"

namespace exacthull::convex {

template <std::size_t N>
using Convex = std::conditional_t<N == 2, ConvexPolygon, ConvexPolyhedron>;

inline std::span<const Vertex> vertices_of(const ConvexPolygon& shape) {
  return ring_of(shape).vertices;
}
inline std::span<const kernel::Vertex3> vertices_of(const ConvexPolyhedron& shape) {
  return polyhedra::solid_of(shape).vertices;
}

/// One to N vertices whose hull has the point of a shape that is nearest to another.
template <std::size_t N>
struct NearestFlat {
  std::array<const kernel::VertexIn<N>*, N> vertices{};
  std::size_t size = 0;

  [[nodiscard]] kernel::Flat<N> flat() const { return {vertices.data(), size}; }
};

/// Nothing when p is not outside. The shape must not be empty.
std::optional<NearestFlat<2>> nearest_flat(const ConvexPolygon& shape, const Vertex& p);
std::optional<NearestFlat<3>> nearest_flat(const ConvexPolyhedron& shape, const kernel::Vertex3& p);

}  // namespace exacthull::convex
