#pragma once

// What lets one template serve the plane and space.

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>

#include <exacthull/point.hpp>
#include <exacthull/rational.hpp>

#include "kernel/numbers/vector.hpp"

namespace exacthull::kernel {

struct IntegerPoint {
  std::int64_t x;
  std::int64_t y;
};

struct IntegerPoint3 {
  std::int64_t x;
  std::int64_t y;
  std::int64_t z;
};

/// Tests the exponent's bits, which no compiler flag can fold away.
inline bool is_finite(double value) {
  return (std::bit_cast<std::uint64_t>(value) << 1U) < (std::uint64_t{0x7FF} << 53U);
}
inline bool is_finite(Point p) { return is_finite(p.x) && is_finite(p.y); }
inline bool is_finite(const Point3& p) { return is_finite(Point{p.x, p.y}) && is_finite(p.z); }

/// The number of a point's coordinates.
template <class P>
inline constexpr std::size_t axes_of = requires(P p) { p.z; } ? 3 : 2;

template <std::size_t Axes>
using PointIn = std::conditional_t<Axes == 2, Point, Point3>;
template <std::size_t Axes>
using IntegerPointIn = std::conditional_t<Axes == 2, IntegerPoint, IntegerPoint3>;
template <std::size_t Axes>
using ExactPointIn = std::conditional_t<Axes == 2, ExactPoint, ExactPoint3>;

template <class P>
[[gnu::always_inline]] inline auto coordinates_of(const P& p) {
  if constexpr (axes_of<P> == 2) {
    return std::array{p.x, p.y};
  } else {
    return std::array{p.x, p.y, p.z};
  }
}

/// For changing a point axis by axis.
template <class P>
constexpr auto members_of() {
  if constexpr (kernel::axes_of<P> == 2) {
    return std::array{&P::x, &P::y};
  } else {
    return std::array{&P::x, &P::y, &P::z};
  }
}

/// The coordinates, to calculate with.
template <class P>
[[gnu::always_inline]] inline auto vector_of(const P& p) {
  return Vector<decltype(P::x), axes_of<P>>{coordinates_of(p)};
}
template <class T, std::size_t N>
[[gnu::always_inline]] inline const Vector<T, N>& vector_of(const Vector<T, N>& v) {
  return v;  // NOLINT(bugprone-return-const-ref-from-parameter): rationals are costly to copy.
}

/// The point with these coordinates, each cast to P's type of number.
template <class P, class T>
[[gnu::always_inline]] inline P point_at(const std::array<T, axes_of<P>>& coordinates) {
  return std::apply([](const auto&... each) { return P{static_cast<decltype(P::x)>(each)...}; },
                    coordinates);
}

}  // namespace exacthull::kernel
