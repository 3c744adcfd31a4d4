#pragma once

// From what callers give to vertices, in the plane and in space.

#include <cstddef>
#include <string>
#include <vector>

#include "kernel/numbers/vertex.hpp"
#include "kernel/views/coordinates.hpp"
#include "kernel/views/query_point.hpp"

namespace exacthull::kernel {

/// Throws NonFiniteError.
template <std::size_t Axes, class Plain, class Exact>
[[gnu::always_inline]] inline VertexIn<Axes> vertex_at(
    const detail::AnyPoint<Axes, Plain, Exact>& point) {
  const std::optional<Plain> doubles = as_doubles(point);
  return doubles ? VertexIn<Axes>(*doubles) : VertexIn<Axes>(as_rationals(point));
}

/// The points that a hull names, and no others. Throws Error when one is missing or not finite.
template <PointSet S>
std::vector<VertexIn<S::axes>> read_vertices(const S& points,
                                             const std::vector<std::size_t>& indices) {
  // Not domain_of(), which would read all the points if they are 64-bit integers.
  const detail::Scalar scalar = PointsAccess::layout(points).scalar;
  const bool doubles = scalar != detail::Scalar::int64 && scalar != detail::Scalar::uint64 &&
                       scalar != detail::Scalar::rational;
  std::vector<VertexIn<S::axes>> vertices;
  vertices.reserve(indices.size());
  for (const std::size_t index : indices) {
    if (index >= points.size()) {
      throw Error("the hull names point " + std::to_string(index) + ", but there are only " +
                  std::to_string(points.size()) + " points");
    }
    if (doubles) {
      const PointIn<S::axes> point = read_point(points, index);
      if (!is_finite(point)) throw NonFiniteError(index);
      vertices.emplace_back(point);
    } else {
      vertices.emplace_back(read_exact(points, index));
    }
  }
  return vertices;
}

template <std::size_t Axes>
const VertexIn<Axes>& checked_vertex(const std::vector<VertexIn<Axes>>& vertices,
                                     std::size_t vertex) {
  if (vertex >= vertices.size()) {
    throw Error("there is no vertex " + std::to_string(vertex) + " in a " +
                (Axes == 2 ? "polygon" : "polyhedron") + " of " + std::to_string(vertices.size()) +
                " vertices");
  }
  return vertices[vertex];
}

}  // namespace exacthull::kernel
