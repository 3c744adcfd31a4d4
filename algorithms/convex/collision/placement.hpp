#pragma once

// The map that a pose stands for, in rounded and in exact numbers.

#include <algorithm>
#include <array>
#include <string>

#include <exacthull/pose.hpp>

#include "kernel/views/vertices.hpp"

namespace exacthull {

struct detail::PoseAccess {
  static const Placement& of(const auto& pose) { return pose.placement_; }
  template <class AnyPose>
  static AnyPose from_entries(const Entries& entries, const auto* translation) {
    return AnyPose::from_entries(entries, translation);
  }
};

namespace collision {

using detail::Placement;
using kernel::Vector;
using kernel::Vector3;

template <class T>
using Matrix = std::array<Vector<T, 3>, 3>;

template <class Rows, class V>
[[gnu::always_inline]] inline auto times(const Rows& rows, const V& v) {
  return kernel::by_axis<3>([&](std::size_t k) __attribute__((always_inline)) {
    return rows[k][0] * v[0] + rows[k][1] * v[1] + rows[k][2] * v[2];
  });
}

template <class Rows, class V>
[[gnu::always_inline]] inline auto transposed_times(const Rows& rows, const V& v) {
  return kernel::by_axis<3>([&](std::size_t k) __attribute__((always_inline)) {
    return rows[0][k] * v[0] + rows[1][k] * v[1] + rows[2][k] * v[2];
  });
}

template <std::size_t N>
using PoseIn = std::conditional_t<N == 2, Pose2, Pose>;

/// For the interfaces, which get numbers in rows. `translation` has N of them, or is null.
template <std::size_t N>
PoseIn<N> pose_from_rows(const double* matrix, std::size_t rows, std::size_t columns,
                         const double* translation) {
  const detail::Entries entries(
      rows, columns, [&](std::size_t i, std::size_t j) { return matrix[i * columns + j]; });
  std::array<double, N> shift{};
  if (translation != nullptr) std::copy_n(translation, N, shift.begin());
  const std::conditional_t<N == 2, QueryPoint, QueryPoint3> given(shift);
  return detail::PoseAccess::from_entries<PoseIn<N>>(entries,
                                                     translation != nullptr ? &given : nullptr);
}

/// A linear map, as rows over a common denominator.
template <class T>
struct Quotient {
  Matrix<T> rows;
  T denominator;
};

/// Euler and Rodrigues's formula. The denominator is the square of the quaternion's length.
template <class T>
auto rotation_of(const T& w, const T& x, const T& y, const T& z) {
  const auto twice = [](const auto& a) { return a + a; };
  const auto ww = w * w, xx = x * x, yy = y * y, zz = z * z;
  const auto xy = x * y, xz = x * z, yz = y * z, wx = w * x, wy = w * y, wz = w * z;
  return Quotient<std::remove_const_t<decltype(ww)>>{
      {{{(ww + xx) - (yy + zz), twice(xy - wz), twice(xz + wy)},
        {twice(xy + wz), (ww + yy) - (xx + zz), twice(yz - wx)},
        {twice(xz - wy), twice(yz + wx), (ww + zz) - (xx + yy)}}},
      (ww + xx) + (yy + zz)};
}

/// T is Dyadic<1> or Rational.
template <class T>
auto exact_map_of(const Placement& pose) {
  const auto& [w, x, y, z] = pose.wxyz;
  if (pose.wxyz != std::array<double, 4>{}) return rotation_of(T(w), T(x), T(y), T(z));
  decltype(rotation_of(T(), T(), T(), T())) map{{}, T(1.0)};
  for (std::size_t k = 0; k < 9; ++k) map.rows[k / 3][k % 3] = T(pose.matrix[k / 3][k % 3]);
  return map;
}

/// `name` is for the Error about one that is not of finite doubles.
template <std::size_t N, class Plain, class Exact>
Vector3 vector_given(const detail::AnyPoint<N, Plain, Exact>& given, const char* name) try {
  const kernel::VertexIn<N> vertex = kernel::vertex_at(given);
  if (!vertex.is_double()) throw Error(std::string(name) + " has a number that is no double");
  Vector3 vector{};
  std::ranges::copy(kernel::coordinates_of(vertex.nearest()), vector.begin());
  return vector;
} catch (const NonFiniteError&) {
  throw Error(std::string(name) + " has a NaN or an infinity");
}

}  // namespace collision
}  // namespace exacthull
