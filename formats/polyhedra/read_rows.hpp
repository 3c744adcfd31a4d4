#pragma once

// Points or half-spaces in any dimension, from a plain table, cdd's format or Qhull's.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include <exacthull/rows_d.hpp>

#include "formats/read.hpp"

namespace exacthull::formats {

enum class RowFormat { automatic, table, cdd, qhull };

struct RowOptions {
  RowFormat format = RowFormat::automatic;
  /// That of points. Without it the rows are half-spaces, and tell their own.
  std::optional<std::size_t> dimensions;
  /// Of a table: those to take, each by its name or its number from 1. By default all.
  std::vector<std::string> columns{};
  /// cdd's integers and rationals are exact in any case.
  Numbers numbers = Numbers::nearest;
  std::function<void(const std::string&)> warn{};
};

/// Points; or rows a1 ... ad b of a . x <= b, whatever the signs in the file.
struct NumberRows {
  [[nodiscard]] std::size_t size() const {
    return width == 0 ? 0 : (doubles.size() + rationals.size()) / width;
  }
  /// A view of some columns.
  [[nodiscard]] RowsD columns(std::size_t first, std::size_t count) const;
  /// An equation is two rows. The second comes after all those of the file.
  [[nodiscard]] std::size_t number_in_file(std::size_t row) const {
    const std::size_t given = size() - equations.size();
    return row < given ? row : equations[row - given];
  }

  std::size_t width = 0;
  bool is_exact = false;
  std::vector<double> doubles;
  std::vector<Rational> rationals;
  std::vector<std::size_t> equations;
};

/// Throws InputError.
NumberRows read_rows(Source source, const RowOptions& options);

}  // namespace exacthull::formats
