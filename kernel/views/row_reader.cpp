#include "kernel/views/row_reader.hpp"

#include <algorithm>
#include <string>

#include <exacthull/error.hpp>

#include "kernel/views/load.hpp"

namespace exacthull {

void detail::refuse_row(std::size_t row, std::size_t length, std::size_t first) {
  throw Error("row " + std::to_string(row) + " has " + std::to_string(length) +
              " numbers, but row 0 has " + std::to_string(first));
}

namespace kernel {

const void* RowReader::address(std::size_t row, std::size_t column) const {
  return static_cast<const char*>(rows_.first_) +
         static_cast<std::ptrdiff_t>(row) * rows_.row_stride_ +
         static_cast<std::ptrdiff_t>(column) * rows_.column_stride_;
}

bool RowReader::nearest(std::size_t row, double* out) const {
  return with_scalar({.axes = {}, .scalar = rows_.scalar_}, [&]<class T>(const T&) {
    bool all = true;
    for (std::size_t j = 0; j < rows_.columns_; ++j) {
      const T value = at<T>(row, j);
      if constexpr (std::is_same_v<T, Rational>) {
        out[j] = to_double(to_mpq(value));
        all = all && std::isfinite(out[j]) && to_mpq(value) == out[j];
      } else {
        out[j] = static_cast<double>(value);
        if constexpr (std::is_integral_v<T>) all = all && std::fabs(out[j]) < 0x1p53;
      }
    }
    return all;
  });
}

mpq_class RowReader::exact(std::size_t row, std::size_t column) const {
  return with_scalar({.axes = {}, .scalar = rows_.scalar_}, [&]<class T>(const T&) {
    return mpq_class(to_mpq(Rational(at<T>(row, column))));
  });
}

detail::Layout RowReader::layout() const {
  detail::Layout layout{.axes = {}, .size = rows_.size_, .scalar = rows_.scalar_};
  for (std::size_t j = 0; rows_.size_ > 0 && j < rows_.columns_; ++j) {
    layout.axes[j] = {address(0, j), rows_.row_stride_};
  }
  return layout;
}

}  // namespace kernel
}  // namespace exacthull
