#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace exacthull::formats {

/// A row of a table, by RFC 4180, with any delimiter.
struct Row {
  /// Without their quotes and outer blanks. A doubled quote stays doubled.
  std::vector<std::string_view> fields;
  /// In bytes, with the line end.
  std::size_t size = 0;

  /// The number of fields up to the last that is not empty; 0 for a blank row.
  [[nodiscard]] std::size_t filled_width() const;
  /// Whether it is a line drawn across the table, such as "---+---".
  [[nodiscard]] bool is_rule() const;
  /// The field in that column, or an empty one.
  [[nodiscard]] std::string_view field(std::size_t column) const {
    return column < fields.size() ? fields[column] : std::string_view();
  }
  /// The text that one of the fields stands for, with single quotes for doubled ones.
  [[nodiscard]] static std::string unquoted(std::string_view field);
};

/// Whether the field is a word such as "Total", which spreadsheets put beside a row of sums.
bool is_summary_label(std::string_view field);

/// Whether the field is a word such as "NA", which stands where a number is missing.
bool marks_no_value(std::string_view field);

/// "commas" for ','.
std::string plural_name_of(char delimiter);

enum class Split { done, unfinished, too_wide };

/// Splits the row that begins `text`. The delimiter ' ' stands for any run of blanks. A # or //
/// after a number and a blank ends the row. The row is unfinished if `text` ends before it does.
Split split_row(std::string_view text, char delimiter, Row& row);

}  // namespace exacthull::formats
