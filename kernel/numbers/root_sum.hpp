#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <exacthull/rational.hpp>

namespace exacthull::kernel {

/// A rational number plus square roots of rational numbers. It needs the default floating-point
/// environment.
///
/// Roots that are rational join the rational part. A sum of the others is irrational, so it is
/// never a tie between two doubles or two decimals, and narrowing an interval round it must end.
class RootSum {
 public:
  RootSum() = default;
  explicit RootSum(Rational value) : rational_(std::move(value)) {}

  /// `square` must not be negative.
  void add_root(const Rational& square);

  [[nodiscard]] std::optional<Rational> to_rational() const;
  /// To nearest, ties to even.
  [[nodiscard]] double to_double() const;
  [[nodiscard]] std::string to_decimal(std::size_t digits) const;

  /// The sign of this less `other`.
  [[nodiscard]] int compare(const RootSum& other) const;

 private:
  Rational rational_;
  std::vector<Rational> squares_;  ///< Positive, and none the square of a rational.
};

/// The least double whose square is at least `square`; infinity when there is none.
double root_rounded_up(const Rational& square);

}  // namespace exacthull::kernel
