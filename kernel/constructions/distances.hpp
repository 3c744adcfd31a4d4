#pragma once

// Distances to points, lines and planes. On vertices of doubles the rounded ones never allocate.

#include <cstddef>
#include <span>

#include "kernel/predicates/vertices.hpp"

namespace exacthull::kernel {

/// The point, line or plane through one, two or three vertices that span it.
template <std::size_t Axes>
using Flat = std::span<const VertexIn<Axes>* const>;

/// The rounded distances trust intervals that are this narrow (kernel/proofs/distance.g).
inline constexpr double distance_error = 0x1p-42;

template <std::size_t Axes>
struct Distances {
  using Corner = VertexIn<Axes>;

  /// Within 2^-41 of its size, unless it is subnormal, and zero only when p is on the flat.
  static double rounded(Flat<Axes> flat, const Corner& p);
  static Rational squared(Flat<Axes> flat, const Corner& p);
  /// The point of the flat that is nearest to p.
  static Corner foot(Flat<Axes> flat, const Corner& p);
  /// The least double that is at least normal . p.
  static double product_rounded_up(const Corner& normal, const Corner& p);
};

template <std::size_t Axes>
Rational squared_distance(const VertexIn<Axes>& a, const VertexIn<Axes>& p) {
  return Distances<Axes>::squared(std::array{&a}, p);
}
inline Rational squared_distance(Arrow line, const Vertex& p) {
  return Distances<2>::squared(std::array{&line.from, &line.to}, p);
}

inline Vertex foot(Arrow line, const Vertex& p) {
  return Distances<2>::foot(std::array{&line.from, &line.to}, p);
}

double rounded_distance(Arrow line, const Vertex& p);

}  // namespace exacthull::kernel
