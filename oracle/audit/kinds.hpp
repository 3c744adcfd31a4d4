#pragma once

// Which failures are reported together, and which apart.

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>

#include "oracle/audit/inputs.hpp"

namespace exacthull::auditor {

/// An input of more points is large: a person cannot read it, and the shrinker cuts it in bulk.
inline constexpr std::size_t most_small_points = 64;

template <class P>
bool is_large(const Input<P>& input) {
  return point_count(input) > most_small_points;
}

/// What a failure needs. Most inexact programs fail grossly where products overflow, and that must
/// not hide a fault on ordinary numbers; nor that one a fault of size or of state.
enum class Need { nothing, size, sequence, extremes };

/// Whether a product of four such numbers can leave the type's range; of two, for integers.
inline bool is_extreme(double value, corpus::Numbers numbers) {
  const double size = std::fabs(value);
  if (numbers == corpus::Numbers::int32) return size >= 0x1p30;
  const double most = numbers == corpus::Numbers::float32 ? 0x1p32 : 0x1p250;
  return size > most || (size != 0 && size < 1 / most);
}

template <class P>
Need need_of(const BasicFailure<P>& failure, corpus::Numbers numbers) {
  if (!failure.earlier.empty()) return Need::sequence;
  for (const double value : numbers_in(failure.input)) {
    if (is_extreme(value, numbers)) return Need::extremes;
  }
  return is_large(failure.input) ? Need::size : Need::nothing;
}

template <class P>
bool same_kind(const BasicFailure<P>& a, const BasicFailure<P>& b) {
  return a.kind == b.kind && a.cause == b.cause && a.gross == b.gross;
}

/// A fault of this share of the input's size is plain to see in a picture.
inline constexpr double plain_share = 0.01;

/// How much of a gross failure shows, up to plain_share. 0 for one of the last bit.
template <class P>
double visibility_of(const BasicFailure<P>& failure) {
  if (!failure.gross) return 0;
  return failure.verdict ? plain_share
                         : std::min(failure.verdict.faults[0].relative_distance, plain_share);
}

}  // namespace exacthull::auditor
