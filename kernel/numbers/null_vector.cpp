#include "kernel/numbers/null_vector.hpp"

#include <algorithm>
#include <cmath>

namespace exacthull::kernel {
namespace {

/// Dot2 of Ogita, Rump and Oishi (2005): as if with twice a double's digits.
double accurate_product(const double* a, const RoundedRow& b, std::size_t width) {
  double sum = 0;
  double rest = 0;
  for (std::size_t j = 0; j < width; ++j) {
    const double term = a[j] * b[j];
    const double next = sum + term;
    const double taken = next - sum;
    rest += ((sum - (next - taken)) + (term - taken)) + std::fma(a[j], b[j], -term);
    sum = next;
  }
  return sum + rest;
}

/// The rows as L U. Each pivot is the largest number in its row, and stays in L, so no entry of U
/// exceeds 1. Rows are padded with zeros to a length that the compiler knows.
template <std::size_t Padded>
class Factors {
 public:
  Factors(std::span<const double* const> rows, double row_error) : count_(rows.size()) {
    for (std::size_t i = 0; i < count_; ++i) {
      for (std::size_t j = 0; j < Padded; ++j) upper_[i][j] = j <= count_ ? rows[i][j] : 0;
    }
    const double roundoff = static_cast<double>(2 * count_ + 4) * 0x1p-53;
    free_ = count_ * (count_ + 1) / 2;
    for (std::size_t i = 0; i < count_; ++i) {
      Row top = upper_[i];
      std::size_t column = 0;
      double largest = 0;
#pragma GCC unroll 14
      for (std::size_t j = 0; j < Padded; ++j) {
        column = std::fabs(top[j]) > largest ? j : column;
        largest = std::max(largest, std::fabs(top[j]));
      }
      pivots_[i] = column;
      free_ -= column;
      const double pivot = lower_[i][i] = upper_[i][column];
      for (std::size_t j = 0; j < Padded; ++j) top[j] /= pivot;
      upper_[i] = top;
      for (std::size_t k = i + 1; k < count_; ++k) {
        const double factor = lower_[k][i] = upper_[k][column];
#pragma GCC unroll 14
        for (std::size_t j = 0; j < Padded; ++j) upper_[k][j] -= factor * top[j];
      }
      // Forward substitution on the row's backward error, with every sign against us.
      double doubt = row_error + 0x1p-1000 + roundoff * largest;
      for (std::size_t k = 0; k < i; ++k)
        doubt += std::fabs(lower_[i][k]) * (roundoff + doubts_[k]);
      doubts_[i] = doubt / largest;
    }
  }

  bool solve(NullVector& result) {
    double all = 0;
    for (std::size_t i = count_; i-- > 0;) {
      for (std::size_t k = count_; --k > i;)
        doubts_[i] += std::fabs(upper_[i][pivots_[k]]) * doubts_[k];
      all += doubts_[i];
    }
    if (!(all < 0x1p-17)) return false;
    Row right{};
    for (std::size_t i = 0; i < count_; ++i) right[i] = upper_[i][free_];
    result.entries[free_] = 1;
    result.size = 1 + substitute_back(right, result.entries);
    result.error = all * slack * result.size;
    return result.error < 1;  // Not after an overflow.
  }

  /// One step of iterative refinement.
  void refine(std::span<const double* const> rows, const NullVector& rough,
              IntervalRow& correction) {
    Row right{};
    for (std::size_t i = 0; i < count_; ++i) {
      right[i] = accurate_product(rows[i], rough.entries, count_ + 1);
      for (std::size_t k = 0; k < i; ++k) right[i] -= lower_[i][k] * right[k];
      right[i] /= lower_[i][i];
    }
    RoundedRow step{};
    const double scale = (2 * substitute_back(right, step) + 0x1p-49 * rough.size) * slack;
    correction[free_] = {0, 0};
    for (std::size_t i = 0; i < count_; ++i) {
      correction[pivots_[i]] = {step[pivots_[i]], doubts_[i] * scale};
    }
  }

 private:
  using Row = std::array<double, Padded>;

  /// It pays for 1 / (1 - 2^-17), and for the rounding of the bounds themselves.
  static constexpr double slack = 1 + 0x1p-16;

  /// Solves U x + right = 0 in the pivots' columns, and returns the sum of the magnitudes.
  double substitute_back(Row& right, RoundedRow& x) const {
    double size = 0;
    for (std::size_t i = count_; i-- > 0;) {
      const double known = x[pivots_[i]] = -right[i];
      for (std::size_t k = 0; k < i; ++k) right[k] += upper_[k][pivots_[i]] * known;
      size += std::fabs(known);
    }
    return size;
  }

  std::size_t count_;
  std::size_t free_;
  std::array<std::size_t, Padded> pivots_;
  std::array<Row, Padded> lower_;
  std::array<Row, Padded> upper_;
  Row doubts_;  ///< In the end, the error of each pivot's entry, for a vector of size 1.
};

template <std::size_t Padded = 4>
bool padded_null_vector(std::span<const double* const> rows, double row_error, NullVector& result,
                        IntervalRow* correction) {
  if constexpr (Padded < widest_row) {
    if (rows.size() >= Padded)
      return padded_null_vector<Padded + 2>(rows, row_error, result, correction);
  }
  Factors<Padded> factors(rows, row_error);
  if (!factors.solve(result)) return false;
  if (correction != nullptr) factors.refine(rows, result, *correction);
  return true;
}

}  // namespace

bool null_vector(std::span<const double* const> rows, double row_error, NullVector& result,
                 IntervalRow* correction) {
  return padded_null_vector(rows, row_error, result, correction);
}

}  // namespace exacthull::kernel
