#pragma once

// Reads the numbers of a RowsD. It needs the default floating-point environment.

#include <cstddef>

#include <exacthull/rows_d.hpp>

#include "kernel/numbers/rational.hpp"

namespace exacthull::kernel {

class RowReader {
 public:
  explicit RowReader(const RowsD& rows) : rows_(rows) {}

  /// Writes the doubles nearest to a row's numbers, and returns whether they are exact. A NaN or an
  /// infinity counts as exact.
  bool nearest(std::size_t row, double* out) const;
  /// Of a row that is finite.
  [[nodiscard]] mpq_class exact(std::size_t row, std::size_t column) const;
  /// Of two or three columns, as points.
  [[nodiscard]] detail::Layout layout() const;

 private:
  [[nodiscard]] const void* address(std::size_t row, std::size_t column) const;
  template <class T>
  [[nodiscard]] T at(std::size_t row, std::size_t column) const {
    return detail::value_of(detail::At<T>{address(row, column)});
  }

  const RowsD& rows_;
};

}  // namespace exacthull::kernel
