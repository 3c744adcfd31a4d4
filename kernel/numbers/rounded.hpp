#pragma once

// The numbers of the static filter (Fortune and Van Wyk, 1993; Burnikel, Funke and Seel, 2001). The
// compiler counts an expression's roundings, and only its magnitude is computed beside its value.
// kernel/proofs/rounded.g proves that each operation keeps the invariant, and so proves the filter
// of every formula at once. T is double, except in that proof.

#include <algorithm>
#include <cmath>

namespace exacthull::kernel {

/// The error of one rounding, with room for the terms of higher order.
inline constexpr double rounded_unit = 0x1.001p-53;
/// The least magnitude of a product, so that an underflow counts as a rounding like any other.
inline constexpr double rounded_floor = 0x1p-900;
inline constexpr int most_roundings = 1024;

constexpr auto roundings_of_sum(const auto& most) { return most + 1; }
constexpr auto roundings_of_product(const auto& j, const auto& k) { return j + k + 1; }
constexpr auto error_bound(const auto& roundings, const auto& magnitude) {
  return (roundings + 1) * rounded_unit * magnitude;
}

/// Invariant, while the magnitude is finite: `value` is at most `magnitude` in size, and within
/// Roundings * rounded_unit * magnitude of the true number. An overflow, a NaN or an infinity
/// leaves a magnitude that is not finite, and then no sign is certain.
template <int Roundings, class T = double>
struct Rounded {
  static_assert(Roundings < most_roundings);

  T value;
  T magnitude;

  /// At least the error, for a polynomial that has a product in it.
  [[nodiscard, gnu::always_inline]] T bound() const { return error_bound(Roundings, magnitude); }
};

template <int J, int K, class T>
[[gnu::always_inline]] inline auto operator+(const Rounded<J, T>& a, const Rounded<K, T>& b) {
  return Rounded<roundings_of_sum(std::max(J, K)), T>{a.value + b.value, a.magnitude + b.magnitude};
}

template <int J, int K, class T>
[[gnu::always_inline]] inline auto operator-(const Rounded<J, T>& a, const Rounded<K, T>& b) {
  return Rounded<roundings_of_sum(std::max(J, K)), T>{a.value - b.value, a.magnitude + b.magnitude};
}

/// Operands with no error leave only that of the result, however much cancels.
template <class T>
[[gnu::always_inline]] inline auto operator-(const Rounded<0, T>& a, const Rounded<0, T>& b) {
  using std::abs;
  const T difference = a.value - b.value;
  return Rounded<roundings_of_sum(0), T>{difference, abs(difference)};
}

template <int J, int K, class T>
[[gnu::always_inline]] inline auto operator*(const Rounded<J, T>& a, const Rounded<K, T>& b) {
  return Rounded<roundings_of_product(J, K), T>{a.value * b.value,
                                                a.magnitude * b.magnitude + rounded_floor};
}

}  // namespace exacthull::kernel
