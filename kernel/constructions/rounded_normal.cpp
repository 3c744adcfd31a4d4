#include "kernel/constructions/rounded_normal.hpp"

#include <algorithm>
#include <cmath>

namespace exacthull::kernel {

std::optional<RoundedRow> rounded_normal(const Homogeneous& vectors, std::span<const RowId> rows,
                                         const double* inside, UnitEntry unit) {
  const std::size_t width = vectors.width();
  if (rows.size() + 1 != width || inside == nullptr) return std::nullopt;
  std::array<const double*, widest_row> matrix{};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    matrix[i] = vectors.doubles(rows[i]);
    if (matrix[i] == nullptr) return std::nullopt;
  }
  NullVector rough;
  IntervalRow correction;
  if (!null_vector(std::span(matrix).first(rows.size()), 0, rough, &correction))
    return std::nullopt;

  const RoundedRow& entries = rough.entries;
  Interval height{0, 0};
  std::size_t fixed = unit == UnitEntry::first ? 0 : 1;
  for (std::size_t j = 0; j < width; ++j) {
    if (inside[j] != 0)
      height = height + Interval{entries[j], rough.error} * Interval{inside[j], 0};
    if (fixed > 0 && j > 0 && std::fabs(entries[j]) > std::fabs(entries[fixed])) fixed = j;
  }
  const std::optional<Interval> inverse =
      reciprocal(Interval{entries[fixed], 0} + correction[fixed]);
  if (!height.within(1) || !inverse) return std::nullopt;
  const double sign = (height.value > 0) == (inverse->value > 0) ? 1 : -1;

  RoundedRow result{};
  for (std::size_t j = 0; j < width; ++j) {
    // The true quotient is this one plus a remainder, and rounding is monotonic.
    const double quotient = entries[j] / entries[fixed];
    const Interval rest = (Interval::around(std::fma(-quotient, entries[fixed], entries[j])) +
                           correction[j] - Interval{quotient, 0} * correction[fixed]) *
                          *inverse;
    const double low = quotient + rest.lower();
    if (low != quotient + rest.upper()) return std::nullopt;
    result[j] = sign * low;
  }
  return result;
}

}  // namespace exacthull::kernel
