#pragma once

#include <cmath>

#include "kernel/numbers/rational.hpp"

namespace exacthull::kernel {

/// Its exponents reach far enough that no product of a few doubles overflows or underflows. It
/// needs a WideGuard.
using Wide = long double;

template <class P>
auto widened(const P& p) {
  return map(vector_of(p), [](double each) { return Wide{each}; });
}

/// Exact to 106 bits.
inline mpq_class mpq_of(Wide number) {
  int exponent = 0;
  const Wide fraction = std::frexp(number, &exponent);
  const auto high = static_cast<double>(fraction);
  const mpq_class sum = mpq_class(high) + static_cast<double>(fraction - high);
  const auto shift = static_cast<mp_bitcnt_t>(std::abs(exponent));
  return exponent < 0 ? mpq_class(sum >> shift) : mpq_class(sum << shift);
}

}  // namespace exacthull::kernel
