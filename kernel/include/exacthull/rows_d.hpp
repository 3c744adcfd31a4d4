#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

#include <exacthull/detail/adapters.hpp>

namespace exacthull {

namespace kernel {
class RowReader;
}

namespace detail {

template <class T>
concept RowEntry = std::is_arithmetic_v<T> || std::same_as<T, Rational>;

template <class R>
concept RowRange =
    !Matrix<R> && Iterable<R> && (RowEntry<Element<R>> || Iterable<const Element<R>>);

/// The length that every row of this type has, or 0.
template <class Row>
constexpr std::size_t fixed_length() {
  if constexpr (requires { std::tuple_size<Row>::value; }) {
    return std::tuple_size_v<Row>;
  } else {
    return RowEntry<Row> ? 1 : std::extent_v<Row>;
  }
}

[[noreturn]] EXACTHULL_API void refuse_row(std::size_t row, std::size_t length, std::size_t first);

}  // namespace detail

/// The parameter type for a table of numbers: points in any dimension, or the A or b of A x <= b.
/// Like Points, it reads arrays and matrices in place and must not outlive them. Other input, and a
/// temporary, is copied once.
///
/// The numbers are double, float, integers of up to 64 bits, or Rational. None is ever rounded.
class RowsD {
 public:
  RowsD() = default;

  RowsD(std::initializer_list<std::initializer_list<double>> rows) { copy(rows); }
  template <class = void>
  RowsD(std::initializer_list<double> column) {
    copy(column);
  }

  /// A range of rows, each a range of numbers; or a range of numbers, which is one column. Throws
  /// Error when the rows differ in length.
  template <detail::RowRange Range>
  RowsD(Range&& range) {
    using Row = detail::Element<Range>;
    using T = Number<Row>;
    constexpr std::size_t columns = detail::fixed_length<Row>();
    if constexpr (std::is_lvalue_reference_v<Range> && !detail::NarrowInteger<T> &&
                  std::contiguous_iterator<detail::Iterator<Range>> &&
                  (detail::RowEntry<Row> || std::is_aggregate_v<Row>) &&
                  sizeof(Row) == columns * sizeof(T)) {
      view<T>(std::to_address(std::ranges::begin(range)), detail::length_of(range), columns);
    } else {
      copy(range);
    }
  }

  /// An Eigen matrix, vector or expression.
  template <detail::Matrix M>
  RowsD(M&& matrix) {
    using Type = std::remove_cvref_t<M>;
    using T = std::remove_cv_t<typename Type::Scalar>;
    const auto rows = static_cast<std::size_t>(matrix.rows());
    const auto columns = static_cast<std::size_t>(matrix.cols());
    if constexpr (std::is_lvalue_reference_v<M> && !detail::NarrowInteger<T> &&
                  requires { matrix.data() + matrix.rowStride(); }) {
      constexpr std::ptrdiff_t size = sizeof(T);
      *this = strided<T>(matrix.data(), rows, columns, matrix.rowStride() * size,
                         matrix.colStride() * size);
    } else {
      const auto& plain = matrix.eval();
      std::vector<detail::Stored<T>> values;
      for (decltype(plain.rows()) i = 0; i < plain.rows(); ++i) {
        for (decltype(i) j = 0; j < plain.cols(); ++j) values.push_back(plain(i, j));
      }
      own(std::move(values), rows, columns);
    }
  }

  // There is no move, which would leave a view of what another object owns.
  RowsD(const RowsD&) = default;
  RowsD& operator=(const RowsD&) = default;

  /// The number in row i and column j is i * `row_stride` + j * `column_stride` bytes after
  /// `first`.
  template <class T>
    requires(!detail::NarrowInteger<T>)
  static RowsD strided(const T* first, std::size_t rows, std::size_t columns,
                       std::ptrdiff_t row_stride, std::ptrdiff_t column_stride = sizeof(T)) {
    RowsD result;
    result.view<T>(first, rows, columns);
    result.row_stride_ = row_stride;
    result.column_stride_ = column_stride;
    return result;
  }

  [[nodiscard]] std::size_t size() const noexcept { return size_; }
  /// 0 if there are no rows, and their type does not tell.
  [[nodiscard]] std::size_t columns() const noexcept { return columns_; }

 private:
  friend class kernel::RowReader;

  template <class Row>
  using Number = detail::Element<std::conditional_t<detail::RowEntry<Row>, Row[1], const Row>>;

  template <class T>
  void view(const void* first, std::size_t rows, std::size_t columns) {
    first_ = first;
    size_ = rows;
    columns_ = columns;
    column_stride_ = sizeof(T);
    row_stride_ = column_stride_ * static_cast<std::ptrdiff_t>(columns);
    scalar_ = detail::scalar_of<T>();
  }

  template <class T>
  void own(std::vector<T> values, std::size_t rows, std::size_t columns) {
    auto owner = std::make_shared<const std::vector<T>>(std::move(values));
    view<T>(owner->data(), rows, columns);
    owner_ = std::move(owner);
  }

  template <class Range>
  void copy(Range& range) {
    using Row = detail::Element<Range>;
    std::vector<detail::Stored<Number<Row>>> values;
    std::size_t rows = 0;
    std::size_t columns = detail::fixed_length<Row>();
    for (auto&& row : range) {
      const std::size_t before = values.size();
      if constexpr (detail::RowEntry<Row>) {
        values.push_back(row);
      } else {
        for (auto&& number : row) values.push_back(number);
      }
      const std::size_t length = values.size() - before;
      if (rows == 0) columns = length;
      if (length != columns) detail::refuse_row(rows, length, columns);
      ++rows;
    }
    own(std::move(values), rows, columns);
  }

  const void* first_ = nullptr;
  std::size_t size_ = 0;
  std::size_t columns_ = 0;
  std::ptrdiff_t row_stride_ = 0;
  std::ptrdiff_t column_stride_ = 0;
  detail::Scalar scalar_ = detail::Scalar::float64;
  std::shared_ptr<const void> owner_;
};

}  // namespace exacthull
