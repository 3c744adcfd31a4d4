#pragma once

#include <gmpxx.h>

#include <cmath>
#include <map>
#include <optional>
#include <string>

#include "kernel/predicates/cascade.hpp"

namespace stages {

/// Holds each stage of the cascade to the exact value. Returns the name of the one that decides, or
/// one that starts with "wrong".
template <class F, class... P>
std::string decider(const F& formula, const mpq_class& exact, std::map<std::string, int>& seen,
                    const P&... points) {
  namespace kernel = exacthull::kernel;
  const int sign = sgn(exact);
  const kernel::Filtered filter = kernel::static_filter(formula, points...);
  const kernel::Filtered interval = kernel::interval_filter(formula, points...);
  const std::optional<int> fixed = kernel::fixed_width(formula, points...);
  const bool lattice =
      !filter.certain() && kernel::zero_on_lattice(formula, filter.bound, points...);
  for (const auto [value, bound] : {filter, interval}) {
    if (std::isfinite(bound) && abs(exact - value) > bound) return "wrong bound";
  }
  if (fixed.value_or(sign) != sign || (lattice && sign != 0)) return "wrong stage";
  // A third of each point, whose sign is the same if the formula is homogeneous.
  const auto third = [](const auto& p) {
    return kernel::AsShort()(kernel::AsRationals()(p) / exacthull::Rational(3));
  };
  const std::optional<int> thirds =
      kernel::fixed_width<kernel::CommonDenominator>(formula, third(points)...);
  if constexpr (kernel::DegreesOf<F, P...>::homogeneous) {
    const auto rounded_third = [](const auto& p) {
      return map(kernel::vector_of(p),
                 [](double x) { return kernel::to_double(mpq_class(x) / 3); });
    };
    const auto [value, bound] = kernel::nearest_filter(formula, rounded_third(points)...);
    mpq_class smaller = exact;
    for (int k = 0; k < kernel::DegreesOf<F, P...>::most; ++k) smaller /= 3;
    if (std::isfinite(bound) && abs(smaller - value) > bound)
      return "wrong bound of rounded points";
  }
  if (thirds) ++seen["common denominator " + std::to_string(std::abs(sign))];
  if (thirds.value_or(sign) != sign) return "wrong over a common denominator";
  if (kernel::last_stage(formula, points...) != sign) return "wrong last stage";
  if (kernel::sign_of(formula, points...) != sign) return "wrong sign";
  const double ratio = std::abs(filter.value) / filter.bound;
  if (ratio > 0.5 && ratio < 2) ++seen[ratio > 1 ? "just above the bound" : "just below the bound"];
  if (!std::isfinite(filter.bound)) ++seen["overflow"];
  if (filter.certain()) return "static filter";
  if (lattice) return "lattice";
  return (fixed ? "fixed width " : "last ") + std::to_string(std::abs(sign));
}

}  // namespace stages
