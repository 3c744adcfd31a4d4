#pragma once

// Reads a QueryPoint or a QueryPoint3. Needs the default floating-point environment.

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <optional>

#include <exacthull/error.hpp>
#include <exacthull/query_point.hpp>

#include "kernel/numbers/axes.hpp"

namespace exacthull::kernel {

/// Nothing when no double has this value.
std::optional<double> as_double(const detail::AnyNumber& number);
/// The number must be finite.
Rational as_rational(const detail::AnyNumber& number);

/// Nothing when a coordinate is not a double's value. Throws NonFiniteError, with the given index.
/// Allocates only for a Rational.
template <std::size_t Axes, class Plain, class Exact>
[[gnu::always_inline]] inline std::optional<Plain> as_doubles(
    const detail::AnyPoint<Axes, Plain, Exact>& point, std::size_t index = 0) {
  std::array<double, Axes> values{};
  bool all = true;
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    const detail::AnyNumber& number = point.coordinates[axis];
    if (number.scalar == detail::Scalar::float64) [[likely]] {
      std::memcpy(&values[axis], &number.bytes, sizeof(double));
    } else if (const std::optional<double> value = as_double(number)) {
      values[axis] = *value;
    } else {
      all = false;
    }
    if (!is_finite(values[axis])) throw NonFiniteError(index);
  }
  return all ? std::optional(point_at<Plain>(values)) : std::nullopt;
}

/// Every coordinate must be finite.
template <std::size_t Axes, class Plain, class Exact>
Exact as_rationals(const detail::AnyPoint<Axes, Plain, Exact>& point) {
  return std::apply([](const auto&... each) { return Exact{as_rational(each)...}; },
                    point.coordinates);
}

}  // namespace exacthull::kernel
