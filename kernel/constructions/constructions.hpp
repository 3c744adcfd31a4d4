#pragma once

// Exact points and quantities made from vertices. They need the default floating-point environment.

#include <array>
#include <optional>

#include "kernel/predicates/vertices.hpp"

namespace exacthull::kernel {

template <std::size_t Axes>
VertexIn<Axes> sum(const VertexIn<Axes>& a, const VertexIn<Axes>& b);
template <std::size_t Axes>
VertexIn<Axes> negated(const VertexIn<Axes>& vertex);

/// The same point in space, with z = 0.
Vertex3 lifted(const Vertex& vertex);

/// Where two lines meet that are not parallel.
Vertex crossing(Arrow first, Arrow second);

template <std::size_t Axes>
ExactPointIn<Axes> midpoint(const VertexIn<Axes>& a, const VertexIn<Axes>& b);

/// The smallest axis-parallel box of doubles that holds a point.
template <std::size_t Axes>
struct Cell {
  PointIn<Axes> least;
  PointIn<Axes> greatest;
};

/// Nothing when a coordinate is beyond the range of a double.
template <std::size_t Axes>
std::optional<Cell<Axes>> cell_of(const VertexIn<Axes>& vertex);

struct Rectangle {
  Rational area;
  Rational squared_length;
  Rational squared_height;
  /// Counter-clockwise; the first side runs as the base does.
  std::array<ExactPoint, 4> corners;
  /// A convex quadrilateral that contains it, unless that leaves the range of a double.
  std::optional<std::array<Point, 4>> outer_corners;
};

/// A zero base stands for the direction of the x axis.
Rectangle rectangle_of(const Box& box);

}  // namespace exacthull::kernel
