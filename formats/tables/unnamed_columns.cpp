#include "formats/tables/unnamed_columns.hpp"

#include <cmath>

#include "formats/text/characters.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats {
namespace {

/// "(1, 2)", "40.1, -3.5", "40°06'N" or WKB: a position in one field.
bool holds_a_position(std::string_view field) {
  constexpr std::size_t shortest_wkb = 42;
  if (field.size() >= shortest_wkb && field.starts_with("01") &&
      field.find_first_not_of("0123456789abcdefABCDEF") == field.npos) {
    return true;
  }
  const bool angle = !field.empty() && is_among(field.back(), "NSEW") && starts_like_numeral(field);
  if (angle && (is_among('.', field) || field.find("°") != field.npos)) return true;
  const bool bracketed = field.find_first_of(opening_brackets) != field.npos;
  std::size_t numbers = 0;
  while (!field.empty()) {
    const std::string_view word = field.substr(0, field.find_first_of(" ,;()[]{}"));
    numbers += is_numeral(word) && (bracketed || is_among('.', word)) ? 1U : 0U;
    field.remove_prefix(std::min(word.size() + 1, field.size()));
  }
  return numbers >= 2;
}

/// "c(1" and "p=1" before the numbers, or "4;" after them: one of their list with its wrapping.
bool hides_a_number(std::string_view before, std::string_view after) {
  const std::size_t mark = before.find_last_of("([{<=:");
  const bool clock =
      mark != before.npos && mark > 0 && before[mark] == ':' && is_digit(before[mark - 1]);
  if (mark != before.npos && !clock && is_numeral(trim(before.substr(mark + 1)))) return true;
  const std::size_t end = after.find_first_of(")]}>;");
  return end != after.npos && is_numeral(trim(after.substr(0, end)));
}

/// "x" and "y" down a column, where each row is one coordinate of all points.
bool labels_rows_as_axes(const Body& body) {
  if (body.size() < 2 || body.size() > 3) return false;
  const std::optional<Axis> first = axis_named(body[0].field(0));
  const std::optional<Axis> second = axis_named(body[1].field(0));
  return first && second && first != second && first != Axis::z && second != Axis::z;
}

/// The columns in which some row passes the test, but for those that are accounted for.
template <class Test>
std::vector<std::size_t> columns_where(const Body& body, const TableLayout& layout,
                                       const Test& test) {
  std::vector<std::size_t> found;
  for (std::size_t i = layout.has_row_labels ? 1 : 0; i < layout.width; ++i) {
    if (i != layout.group && body.any([&](auto& row) { return test(row, i); })) found.push_back(i);
  }
  return found;
}

/// Whether the three columns from `first` on are a colour in bytes, or a normal of unit length.
bool is_colour_or_normal(const Body& body, std::size_t first) {
  const auto is_colour = [&](const SampleRow& row) {
    return std::ranges::all_of(std::array{first, first + 1, first + 2}, [&](std::size_t i) {
      return whole_number(row.field(i)).value_or(SIZE_MAX) <= 255;
    });
  };
  const auto is_normal = [&](const SampleRow& row) {
    return std::abs(std::hypot(row.value(first), row.value(first + 1), row.value(first + 2)) - 1) <
           0.01;
  };
  return body.all(is_colour) || body.all(is_normal);
}

/// A scanner's cloud: x, y and z with decimals, then a colour, a normal or both.
bool is_cloud(const Body& body, const std::vector<std::size_t>& numeric) {
  if ((numeric.size() != 6 && numeric.size() != 9) || numeric.back() + 1 != numeric.size())
    return false;
  for (std::size_t i = 0; i < 3; ++i) {
    if (body.all([&](auto& row) { return whole_number(row.field(i)).has_value(); })) return false;
  }
  return is_colour_or_normal(body, 3) && (numeric.size() == 6 || is_colour_or_normal(body, 6));
}

/// The formats of scanners whose x, y and z come first, and that only a file's name tells.
bool is_named_as_cloud(std::string_view name) {
  const std::string extension = lowercase(name.substr(std::min(name.rfind('.'), name.size())));
  return is_among(extension, {".pts", ".xyzi", ".xyzn", ".xyzrgb", ".xyzrgba"});
}

/// Their rows without such a name: an intensity and a colour in bytes, or a colour from 0 to 1.
bool may_be_cloud(const Body& body, const std::vector<std::size_t>& numeric) {
  if (numeric.back() + 1 != numeric.size()) return false;
  bool rising = true;  // As times and ids are.
  for (std::size_t i = 1; i < body.size(); ++i) {
    rising = rising && body[i].value(0) > body[i - 1].value(0);
  }
  const auto is_share = [](const SampleRow& row) {
    return std::ranges::all_of(std::array<std::size_t, 3>{3, 4, 5},
                               [&](std::size_t i) { return std::abs(row.value(i) - 0.5) <= 0.5; });
  };
  return !rising && (numeric.size() == 6 ? body.all(is_share) || is_colour_or_normal(body, 3)
                                         : numeric.size() == 7 && is_colour_or_normal(body, 4));
}

/// What the reader can add to "it is ambiguous", without proposing columns.
std::string hints(const Body& body, const std::vector<std::size_t>& numeric, std::size_t axes) {
  std::string text;
  if (body.counts_up(numeric[0])) {
    text += "; column " + std::to_string(numeric[0] + 1) + " counts up, and may be an id";
  }
  text += "; " + columns_advice(axes);
  if (axes == 2 && numeric.size() == 3 && !body.counts_up(numeric[0])) {
    text += ", or --3d if these are x, y and z";
  }
  if (is_cloud(body, numeric) || may_be_cloud(body, numeric))
    text += ", or --3d if x, y and z come first";
  if (body.size() == axes && numeric.size() > axes) {
    text += "; if each row is one coordinate of all points, transpose the table";
  }
  return text;
}

}  // namespace

void choose_unnamed_columns(const TableSample& sample, const Body& body, const SampleRow& shown,
                            const ReadOptions& options, const NumberReader& numbers,
                            TableLayout& layout) {
  const std::size_t axes = layout.columns.axes();
  const std::string among = " among the " + counted(layout.width, "column") + " " + shown.listed();
  const std::vector<std::size_t> geometries = columns_where(
      body, layout,
      [](auto& row, std::size_t i) { return row.geometries > 0 && is_geometry(row.fields[i]); });
  if (geometries.size() > 1) {
    numbers.fail(shown.line, "there is more than one of WKT" + among + "; remove all but one");
  }
  if (!geometries.empty()) {
    layout.geometry = geometries[0];
    return;
  }

  std::vector<std::size_t> numeric =
      columns_where(body, layout, [](auto& row, std::size_t i) { return row.is_numeric(i); });
  if (numeric.size() < axes) {
    numbers.fail(shown.line, "there are too few numbers for " + axis_names(axes) + among);
  }
  if (labels_rows_as_axes(body)) {
    numbers.fail(body[0].line,
                 "each row seems to be one coordinate of all points; transpose the table");
  }
  if (options.axes != Axes::automatic && layout.names.empty() && numeric.size() > 3) {
    const bool sure = is_named_as_cloud(sample.name) || is_cloud(body, numeric);
    const bool likely = !sure && may_be_cloud(body, numeric);
    if (likely) {
      numbers.warn(body[0].line, "columns 1,2,3 are taken for x, y and z" + among +
                                     ", as in a scanner's cloud; --columns settles this");
    }
    if (sure || likely) numeric.resize(3);
  }
  const std::string doubt = "it is ambiguous which are " + axis_names(axes) + among;
  const bool may_be_id = body.counts_up(numeric[0]);
  const std::size_t expected =
      options.axes == Axes::two && numeric.size() == 3 && !may_be_id ? 3 : axes;
  if (numeric.size() != expected || numeric.back() != numeric[0] + expected - 1) {
    numbers.fail(shown.line, doubt + hints(body, numeric, axes));
  }
  layout.columns = Columns::leading(axes).shifted(numeric[0]);

  const auto is_position = [](const SampleRow& row, std::size_t i) {
    return !row.is_numeric(i) && holds_a_position(row.fields[i]);
  };
  const auto is_wrapped = [&](const SampleRow& row) {
    return hides_a_number(row.field(numeric[0] - 1), row.field(numeric.back() + 1));
  };
  for (std::size_t i = 0; i < layout.width; ++i) {
    if (2 * body.count([&](auto& row) { return is_position(row, i); }) <= body.size()) continue;
    numbers.fail(shown.line, doubt + ", since column " + std::to_string(i + 1) +
                                 " seems to hold a position too; " + columns_advice(axes));
  }
  if (body.all(is_wrapped)) {
    numbers.fail(shown.line,
                 doubt + ", since some numbers are joined to other text; write one point a row");
  }
  // If an id and one number are all that there is, they can only be meant for x and y.
  if (may_be_id && body.size() > axes && layout.width > 2 && layout.names.empty() &&
      options.header == Header::automatic) {
    numbers.warn(body[0].line,
                 "column " + std::to_string(numeric[0] + 1) +
                     " is taken for x, but counts up and may be an id; --columns settles this");
  }
}

void refuse_other_than_signed_degrees(const SampleRow& header, std::size_t axes,
                                      const NumberReader& numbers) {
  if (names_minutes_of_arc(header.fields)) {
    numbers.fail(header.line, "degrees and minutes seem to stand in columns of their own, among " +
                                  header.listed() + "; convert them to decimal degrees, or " +
                                  columns_advice(axes));
  }
  const auto reversed = std::ranges::find_if(header.fields, names_a_reversed_axis);
  if (reversed == header.fields.end()) return;
  numbers.fail(header.line, excerpt(*reversed) +
                                " seems to count to the west or south; write signed "
                                "degrees, or pass --columns to take the numbers as they are");
}

}  // namespace exacthull::formats
