#pragma once

// The first rows of a table, split at the delimiter that makes most sense of them.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/tables/column_names.hpp"
#include "formats/tables/rows.hpp"
#include "formats/text/text.hpp"

namespace exacthull::formats {

struct SampleRow : Row {
  std::string_view text;
  std::size_t line = 0;
  std::size_t end = 0;  ///< The offset of the next row.
  bool commented = false;
  std::vector<bool> numeric;  ///< For each field.
  std::size_t numbers = 0;
  std::size_t geometries = 0;  ///< Fields of WKT.

  [[nodiscard]] bool is_numeric(std::size_t column) const {
    return column < numeric.size() && numeric[column];
  }
  [[nodiscard]] bool holds_data() const { return numbers >= 2 || geometries > 0; }
  [[nodiscard]] bool is_quoted(std::size_t column) const;
  /// Near enough to judge by; NaN for what is no number.
  [[nodiscard]] double value(std::size_t column) const;
  /// The fields, for a message.
  [[nodiscard]] std::string listed() const;
};

/// The rows of a sample that hold data and have its usual width.
class Body {
 public:
  Body(std::span<const SampleRow> rows, std::size_t width);

  [[nodiscard]] bool empty() const { return rows_.empty(); }
  [[nodiscard]] std::size_t size() const { return rows_.size(); }
  const SampleRow& operator[](std::size_t i) const { return *rows_[i]; }

  template <class Test>
  [[nodiscard]] std::size_t count(const Test& test) const {
    std::size_t found = 0;
    for (const SampleRow* row : rows_) found += test(*row) ? 1U : 0U;
    return found;
  }
  template <class Test>
  [[nodiscard]] bool any(const Test& test) const {
    return count(test) > 0;
  }
  template <class Test>
  [[nodiscard]] bool all(const Test& test) const {
    return count(test) == size();
  }

  [[nodiscard]] bool is_mostly_numeric(std::size_t column) const;
  /// Whether the column has two or more whole numbers, each one more than the last.
  [[nodiscard]] bool counts_up(std::size_t column) const;

 private:
  std::vector<const SampleRow*> rows_;
};

/// Refers to the Text's window.
struct TableSample {
  std::string_view text;
  std::string_view name;  ///< Of the input.
  char delimiter = ' ';
  /// Without blank rows, and without comments but for those that could be a header.
  std::vector<SampleRow> rows;
  /// The commonest number of fields among rows that hold data; 0 if there is none.
  std::size_t width = 0;
  /// The row that names the coordinates, and the pairs of columns that it offers.
  std::optional<std::size_t> header;
  std::vector<NamedPair> pairs;

  [[nodiscard]] Body body_from(std::size_t row) const {
    return {std::span(rows).subspan(row), width};
  }
};

TableSample sample_table(Text& text, const ReadOptions& options);

/// The names of a header between spaces, if a single space joins two words into one name.
std::vector<std::string_view> names_between_wide_gaps(const Row& header);

bool is_geometry(std::string_view field);

SpacedGroups spaced_groups(char delimiter, const ReadOptions& options);

/// The size of the comment mark at the start of a row, blanks included; or 0.
std::size_t row_comment_size(std::string_view row, const ReadOptions& options);

}  // namespace exacthull::formats
