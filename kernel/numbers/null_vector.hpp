#pragma once

// Gaussian elimination in doubles, on rows whose length is known only at run time, with a bound on
// its error. docs/error-bounds.md has the proof. It needs the default floating-point environment.

#include <array>
#include <cstddef>
#include <span>

#include "kernel/numbers/interval.hpp"

namespace exacthull::kernel {

/// Twelve coordinates, and the one that makes them homogeneous.
inline constexpr std::size_t widest_row = 13;

using RoundedRow = std::array<double, widest_row>;
using IntervalRow = std::array<Interval, widest_row>;

/// A vector at right angles to some rows. One of its entries is exactly 1.
struct NullVector {
  RoundedRow entries;
  double size;   ///< The sum of their magnitudes, rounded.
  double error;  ///< At least the sum of their errors.
};

/// The rows are one longer than they are many, and each number is within `row_error` of the true
/// one. Returns false unless they are certainly independent, and the error is below 2^-16 of the
/// size.
///
/// For rows without errors, `correction` may ask for what each entry lacks.
bool null_vector(std::span<const double* const> rows, double row_error, NullVector& result,
                 IntervalRow* correction = nullptr);

}  // namespace exacthull::kernel
