#pragma once

// Interval arithmetic by midpoint and radius, in rounding to nearest (Rump, 1999). It costs more
// than the static filter, but takes operands that have errors of their own, and gains from
// cancellation. kernel/proofs/interval.g proves each operation, underflow included. T is double,
// except there.

#include <cmath>
#include <optional>

namespace exacthull::kernel {

/// A real number that is within `error` of `value`. After an overflow `error` is infinite or NaN.
template <class T>
struct IntervalOf {
  T value;
  T error;

  /// `rounded` is the nearest double to a number whose own error is at most `inherited`.
  static IntervalOf around(const T& rounded, const T& inherited = T()) {
    using std::abs;
    constexpr double unit_roundoff = 0x1p-53;
    // These two pay for the rounding and the underflow in the computation of the bound itself.
    constexpr double growth = 1 + 0x1p-48;
    constexpr double floor = 0x1p-1022;
    return {rounded, (inherited + unit_roundoff * abs(rounded)) * growth + floor};
  }

  /// The number is from lower() to upper(), unless they are NaN.
  [[nodiscard]] T lower() const { return value - around(value, error).error; }
  [[nodiscard]] T upper() const { return value + around(value, error).error; }

  /// Whether `value` is within this fraction of itself of the number.
  [[nodiscard]] bool within(double fraction) const { return error < fraction * std::fabs(value); }

  friend IntervalOf operator+(const IntervalOf& a, const IntervalOf& b) {
    return around(a.value + b.value, a.error + b.error);
  }
  friend IntervalOf operator-(const IntervalOf& a, const IntervalOf& b) {
    return around(a.value - b.value, a.error + b.error);
  }
  friend IntervalOf operator*(const IntervalOf& a, const IntervalOf& b) {
    using std::abs;
    return around(a.value * b.value, abs(a.value) * b.error + a.error * (abs(b.value) + b.error));
  }
};

using Interval = IntervalOf<double>;

/// Nothing if the number may be zero, or is very large or small. docs/error-bounds.md has the
/// proof.
inline std::optional<Interval> reciprocal(const Interval& number) {
  const double inverse = 1 / number.value;
  const double size = std::fabs(inverse);
  const double doubt = number.error * size;
  if (!(doubt < 0.25 && size > 0x1p-900 && size < 0x1p900)) return std::nullopt;
  return Interval::around(inverse, size * doubt * (1 + 2 * doubt));
}

}  // namespace exacthull::kernel
