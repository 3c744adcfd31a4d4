#pragma once

// Vectors in homogeneous coordinates, each of which counts only up to a positive factor. The point
// p is (1, p), and the half-space a . x <= b is (b, -a). Their product is not negative just when
// the half-space holds the point. It needs the default floating-point environment.

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "kernel/numbers/elimination.hpp"

namespace exacthull::kernel {

using RowId = std::uint32_t;

/// Exact: a row is kept as doubles where it has only such numbers, and otherwise as integers.
class Homogeneous {
 public:
  explicit Homogeneous(std::size_t width = 1) : width_(width) {}

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::size_t size() const { return doubles_.size() / width_; }

  void reserve(std::size_t rows) { doubles_.reserve(rows * width_); }
  /// They must be finite.
  void add(const double* row) { doubles_.insert(doubles_.end(), row, row + width_); }
  void add(IntegerRow row);
  void add(std::span<const mpq_class> row);
  void add(const Homogeneous& other, std::size_t row);

  /// Null if it is kept as integers.
  [[nodiscard]] const double* doubles(std::size_t row) const {
    return row < integers_.size() && !integers_[row].empty() ? nullptr : &doubles_[row * width_];
  }
  /// Column j is first multiplied by 2^powers[j], if they are given.
  [[nodiscard]] IntegerRow integers(std::size_t row, const int* powers = nullptr) const;

 private:
  std::size_t width_;
  std::vector<double> doubles_;
  std::vector<IntegerRow> integers_;
};

/// A positive multiple of finite doubles, each times a power of two as above.
IntegerRow integers_of(std::span<const double> row, const int* powers = nullptr);

/// Of integers that need not be in lowest terms. The denominator must not be zero.
mpq_class ratio(const mpz_class& numerator, const mpz_class& denominator);

}  // namespace exacthull::kernel
