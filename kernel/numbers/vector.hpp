#pragma once

// Vector algebra in any dimension, over every type of number. A result's type of number is that of
// its expression, so a type that counts roundings, bits or degrees keeps its count.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <type_traits>
#include <utility>

namespace exacthull::kernel {

template <class T, std::size_t N>
struct Vector : std::array<T, N> {};

using Vector3 = Vector<double, 3>;

/// The number that an expression stands for. GMP's expressions refer to their operands.
template <class Expression>
using Value = std::common_type_t<Expression>;

template <class Coordinate, std::size_t... Axis>
[[gnu::always_inline]] inline auto by_axis(const Coordinate& coordinate,
                                           std::index_sequence<Axis...>) {
  return Vector<Value<decltype(coordinate(0))>, sizeof...(Axis)>{{{coordinate(Axis)...}}};
}

/// The vector of coordinate(0), coordinate(1) and so on.
template <std::size_t N, class Coordinate>
[[gnu::always_inline]] inline auto by_axis(const Coordinate& coordinate) {
  return by_axis(coordinate, std::make_index_sequence<N>());
}

template <class T, std::size_t N, class Function>
[[gnu::always_inline]] inline auto map(const Vector<T, N>& a, const Function& function) {
  return by_axis<N>([&](std::size_t k) __attribute__((always_inline)) { return function(a[k]); });
}

template <class A, class B, std::size_t N>
[[gnu::always_inline]] inline auto operator+(const Vector<A, N>& a, const Vector<B, N>& b) {
  return by_axis<N>([&](std::size_t k) __attribute__((always_inline)) { return a[k] + b[k]; });
}

template <class A, class B, std::size_t N>
[[gnu::always_inline]] inline auto operator-(const Vector<A, N>& a, const Vector<B, N>& b) {
  return by_axis<N>([&](std::size_t k) __attribute__((always_inline)) { return a[k] - b[k]; });
}

/// Subtraction from zero, unlike negation, makes no -0.
template <class T, std::size_t N>
Vector<T, N> operator-(const Vector<T, N>& a) {
  return Vector<T, N>{} - a;
}

template <class T, std::size_t N, class Factor>
[[gnu::always_inline]] inline auto operator*(const Vector<T, N>& a, const Factor& factor) {
  return by_axis<N>([&](std::size_t k) __attribute__((always_inline)) { return a[k] * factor; });
}

template <class T, std::size_t N, class Divisor>
auto operator/(const Vector<T, N>& a, const Divisor& divisor) {
  return by_axis<N>([&](std::size_t k) { return a[k] / divisor; });
}

template <class A, class B, std::size_t N>
[[gnu::always_inline]] inline auto dot(const Vector<A, N>& a, const Vector<B, N>& b) {
  return [&]<std::size_t... K>(std::index_sequence<K...>) __attribute__((always_inline)) {
    return Value<decltype((... + (a[K] * b[K])))>((... + (a[K] * b[K])));
  }(std::make_index_sequence<N>());
}

template <class T, std::size_t N>
[[gnu::always_inline]] inline auto squared_length(const Vector<T, N>& a) {
  return dot(a, a);
}

/// The determinant of two coordinates of two vectors.
template <class U, class V>
[[gnu::always_inline]] inline auto minor_of(const U& a, const V& b, std::size_t i, std::size_t j) {
  return Value<decltype(a[i] * b[j] - a[j] * b[i])>(a[i] * b[j] - a[j] * b[i]);
}

/// A number in the plane, and a vector in space.
template <class A, class B>
[[gnu::always_inline]] inline auto cross(const Vector<A, 2>& a, const Vector<B, 2>& b) {
  return minor_of(a, b, 0, 1);
}
template <class A, class B>
[[gnu::always_inline]] inline auto cross(const Vector<A, 3>& a, const Vector<B, 3>& b) {
  return by_axis<3>([&](std::size_t k) __attribute__((always_inline)) {
    return minor_of(a, b, (k + 1) % 3, (k + 2) % 3);
  });
}

/// The square of the area of the parallelogram that two vectors span.
template <class A, class B>
auto squared_area(const Vector<A, 2>& a, const Vector<B, 2>& b) {
  const auto area = cross(a, b);
  return Value<decltype(area * area)>(area * area);
}
template <class A, class B>
auto squared_area(const Vector<A, 3>& a, const Vector<B, 3>& b) {
  return squared_length(cross(a, b));
}

/// A quarter turn counter-clockwise.
template <class T>
auto turned(const Vector<T, 2>& a) {
  return Vector<T, 2>{T() - a[1], a[0]};
}

/// The outward normal of an edge or a triangle, as long as the edge or twice the triangle's area.
template <class T>
auto normal_of(const std::array<Vector<T, 2>, 2>& corners) {
  return turned(corners[0] - corners[1]);
}
template <class T>
auto normal_of(const std::array<Vector<T, 3>, 3>& corners) {
  return cross(corners[1] - corners[0], corners[2] - corners[0]);
}

/// Coordinate by coordinate.
template <class T, std::size_t N>
Vector<T, N> least_of(const Vector<T, N>& a, const Vector<T, N>& b) {
  return by_axis<N>([&](std::size_t k) { return std::min(a[k], b[k]); });
}
template <class T, std::size_t N>
Vector<T, N> greatest_of(const Vector<T, N>& a, const Vector<T, N>& b) {
  using std::max;
  return by_axis<N>([&](std::size_t k) { return max(a[k], b[k]); });
}

/// The greatest size of a coordinate.
template <std::size_t N>
double largest(const Vector<double, N>& a) {
  double size = std::fabs(a[0]);
  for (std::size_t k = 1; k < N; ++k) size = std::max(size, std::fabs(a[k]));
  return size;
}

/// The square of its length must be within the range of normal doubles.
template <std::size_t N>
Vector<double, N> unit(const Vector<double, N>& a) {
  return a / std::sqrt(squared_length(a));
}

/// Right-handed axes, of which the unit vector `a` is the first. They have no -0.
inline std::array<Vector3, 3> axes_round(const Vector3& a) {
  const Vector3 b = unit(std::fabs(a[0]) > std::fabs(a[2]) ? Vector3{0 - a[1], a[0], 0}
                                                           : Vector3{0, 0 - a[2], a[1]});
  return {a, b, cross(a, b) + Vector3{}};
}

}  // namespace exacthull::kernel

template <class T, std::size_t N>
struct std::tuple_size<exacthull::kernel::Vector<T, N>> : std::integral_constant<std::size_t, N> {};
template <std::size_t Axis, class T, std::size_t N>
struct std::tuple_element<Axis, exacthull::kernel::Vector<T, N>> : std::type_identity<T> {};
