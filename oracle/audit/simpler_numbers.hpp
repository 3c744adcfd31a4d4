#pragma once

// Guesses at shorter numbers that might keep a failure. A guess may be longer after all, or not
// finite, or outside the number type: the shrinker checks.

#include <cstddef>
#include <vector>

#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

/// The same number of points, all of them changed by one rule.
template <class P>
std::vector<Input<P>> simpler_inputs(const Input<P>& input, corpus::Numbers numbers);

/// Only three such, for an input that is costly to try. It must have points.
template <class P>
std::vector<Input<P>> coarser_inputs(const Input<P>& input);

inline constexpr std::size_t simpler_number_count = 14;

/// The lower the rank, the greater the change.
double simpler_number(double value, std::size_t rank, corpus::Numbers numbers);

}  // namespace exacthull::auditor
