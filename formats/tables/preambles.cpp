#include "formats/tables/preambles.hpp"

#include <cmath>

#include "formats/text/characters.hpp"
#include "formats/text/input_error.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats {
namespace {

std::string_view content_of(const SampleRow& row) {
  return trim(row.text.substr(0, row.text.find('\n')));
}

/// Of a field such as "61", "61." or "61.000".
std::optional<std::size_t> count_in(std::string_view field) {
  const std::size_t point = std::min(field.find('.'), field.size());
  if (field.find_first_not_of('0', point + 1) != field.npos) return std::nullopt;
  return whole_number(field.substr(0, point));
}

/// Numbers alone prove no format, so a row that they explain away is named.
std::string taken_for(const SampleRow& row, const std::string& role) {
  return "the row " + excerpt(content_of(row)) + " is taken for " + role + ", and left out; ";
}

bool names_an_airfoil(const SampleRow& title) {
  const std::string text = lowercase(title.text);
  return text.find("naca") != text.npos || text.find("foil") != text.npos;
}

/// Lines of "KEY : value", down to NODE_COORD_SECTION.
std::optional<Preamble> tsplib_preamble(const TableSample& sample) {
  Preamble preamble{.rows = 0, .axes_after_number = 2, .ends_at_keyword = true};
  for (const SampleRow& row : sample.rows) {
    ++preamble.rows;
    const std::string_view line = content_of(row);
    const std::size_t colon = line.find(':');
    const std::string_view key = trim(line.substr(0, colon));
    if (key == "NODE_COORD_SECTION") return preamble;
    if (colon == line.npos || key.empty() || !is_letter(key.front())) break;
    const std::string_view value = trim(line.substr(colon + 1));
    const std::optional<std::size_t> count = whole_number(value);
    if (key == "DIMENSION" && count) preamble.announced = {*count, row.line};
    if (key == "COMMENT" || key == "NAME") continue;
    if (value.ends_with("_3D") || value == "THREED_COORDS") preamble.axes_after_number = 3;
    if (value == "GEO") {
      preamble.warning =
          "GEO means latitude and longitude as DDD.MM; they are read as x and y, as written";
    }
  }
  return std::nullopt;
}

/// The count, the dimension, the attributes of a point, and whether it has a boundary marker.
std::optional<Preamble> node_preamble(const TableSample& sample) {
  const SampleRow& first = sample.rows[0];
  if (sample.delimiter != ' ' && sample.delimiter != '\t') return std::nullopt;
  if (first.fields.size() != 4) return std::nullopt;
  std::array<std::size_t, 4> numbers{};
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    const std::optional<std::size_t> number = whole_number(first.fields[i]);
    if (!number) return std::nullopt;
    numbers[i] = *number;
  }
  const auto [count, axes, attributes, markers] = numbers;
  const SampleRow& second = sample.rows[1];
  const bool fits = count >= 2 && (axes == 2 || axes == 3) && markers <= 1 &&
                    second.fields.size() == 1 + axes + attributes + markers &&
                    is_among(second.field(0), {"0", "1"}) &&
                    (sample.rows.size() == 2 || sample.rows[2].value(0) == second.value(0) + 1);
  if (!fits) return std::nullopt;
  Preamble preamble{.rows = 1, .announced = {{count, first.line}}, .axes_after_number = axes};
  if (second.fields.size() == 4 && !lowercase(sample.name).ends_with(".node")) {
    preamble.warning = taken_for(first, "the head of a node file") + "--columns with --header no";
    preamble.warning += " reads it as a point";
  }
  return preamble;
}

/// An airfoil's chord runs from 0 to 1, give or take its nose and a flap.
bool lies_on_unit_chord(const Body& body) {
  return body.size() >= 3 && body.all([](const SampleRow& row) {
    return std::abs(row.value(0) - 0.5) < 0.55 && std::abs(row.value(1)) < 0.5;
  });
}

/// A name, then the outline from the trailing edge round the nose and back.
std::optional<Preamble> selig_preamble(const TableSample& sample) {
  const SampleRow& title = sample.rows[0];
  const Body body = sample.body_from(1);
  const bool faulty_point =
      title.fields.size() == 2 && (title.is_numeric(0) || std::abs(title.value(1)) < 0.5);
  if (sample.width != 2 || faulty_point || !std::ranges::any_of(title.text, is_letter) ||
      !lies_on_unit_chord(body) || body[0].value(0) < 0.95 || body[1].value(0) > body[0].value(0)) {
    return std::nullopt;
  }
  if (names_an_airfoil(title)) return Preamble{.rows = 1};
  // Words alone are a heading like any other, and may name polar coordinates.
  if (std::ranges::none_of(title.fields, starts_like_numeral)) return std::nullopt;
  return Preamble{.rows = 1,
                  .warning = taken_for(title, "an airfoil's name") + "--header yes settles this"};
}

/// A name, the counts of the upper and the lower surface, then each from the nose.
std::optional<Preamble> lednicer_preamble(const TableSample& sample) {
  const SampleRow& title = sample.rows[0];
  const std::size_t at = title.numbers == 2 && title.fields.size() == 2 ? 0 : 1;
  const SampleRow& counts = sample.rows[at];
  const std::size_t upper = count_in(counts.field(0)).value_or(0);
  const std::size_t lower = count_in(counts.field(1)).value_or(0);
  if (sample.width != 2 || counts.fields.size() != 2 || upper < 2 || lower < 2) return std::nullopt;
  const Body body = sample.body_from(at + 1);
  if (upper >= body.size()) return std::nullopt;
  const bool starts_again = body[upper].value(0) < body[upper - 1].value(0);
  const bool set_apart =
      body[0].line > counts.line + 1 && body[upper].line > body[upper - 1].line + 1;
  const bool unit = lies_on_unit_chord(body);
  if (!starts_again || (at == 1 ? !unit && !set_apart : !unit || !set_apart)) return std::nullopt;
  Preamble preamble{.rows = at + 1, .announced = {{upper + lower, counts.line}}};
  // Only a name that says so, or a title and blank lines, tell more than the numbers do.
  if (!names_an_airfoil(title) &&
      (!set_apart || starts_like_numeral(title.field(0)) || starts_like_numeral(title.field(1)))) {
    preamble.warning = taken_for(title, "the head of an airfoil in Lednicer's form") +
                       "--header no reads it as a point";
  }
  return preamble;
}

/// "3×2 Matrix{Float64}:"
std::optional<Preamble> julia_preamble(const TableSample& sample) {
  const std::string_view line = content_of(sample.rows[0]);
  const std::size_t times = std::min(line.find("×"), line.find('x'));
  const std::optional<std::size_t> count = whole_number(line.substr(0, times));
  if (!count || !line.ends_with(':')) return std::nullopt;
  return Preamble{.rows = 1, .announced = {{*count, sample.rows[0].line}}};
}

bool is_written_whole(const SampleRow& row) {
  return std::ranges::all_of(row.fields, [](auto field) { return count_in(field).has_value(); });
}

/// Whether the first row lies beyond all others in this column, and does not just begin their run.
bool first_is_extreme(const Body& body, std::size_t column) {
  const double first = body[0].value(column);
  const double second = body[1].value(column);
  const double step = second - body[2].value(column);
  if (step != 0 && first - second == step) return false;
  return body.count([&](auto& row) { return row.value(column) <= first; }) == 1 ||
         body.count([&](auto& row) { return row.value(column) >= first; }) == 1;
}

}  // namespace

std::optional<Preamble> find_preamble(const TableSample& sample) {
  if (sample.rows.size() < 2) return std::nullopt;
  for (const auto find :
       {tsplib_preamble, node_preamble, julia_preamble, lednicer_preamble, selig_preamble}) {
    if (std::optional<Preamble> preamble = find(sample)) return preamble;
  }
  return std::nullopt;
}

std::vector<std::size_t> possible_counts(const Body& body, const Columns& columns) {
  if (body.size() < 3 || !is_written_whole(body[0])) return {};
  const std::size_t a = count_in(body[0].field(0)).value_or(0);
  const std::size_t b = count_in(body[0].field(1)).value_or(0);
  const auto has_mark = [](const SampleRow& row) { return is_among('.', row.text); };
  const bool among_decimals = 2 * body.count(is_written_whole) <= body.size() ||
                              (!has_mark(body[0]) && body.count(has_mark) + 1 == body.size());
  if (among_decimals) return {a, b, a + b};
  if (body.size() == 3) return {};
  if (first_is_extreme(body, columns.x) && first_is_extreme(body, columns.y)) return {a, b};
  // Beside a count there is often the dimension.
  if (b == columns.axes()) return {a};
  if (a == columns.axes() && body.any(has_mark)) return {b};
  return {};
}

const char* doubt_about_first_row(const Body& body) {
  const auto has_mark = [](const SampleRow& row) { return is_among('.', row.text); };
  if (body.size() < 4 || has_mark(body[0]) || !is_written_whole(body[0])) return nullptr;
  if (is_numbering(body[0], 0) && body.count(has_mark) + 1 == body.size()) {
    return "the names of the columns; pass --header yes to skip it, or --header no";
  }
  // Surfer's boundaries have a count before each run of points.
  const std::size_t count = count_in(body[0].field(0)).value_or(0);
  if (count < 2 || count >= body.size() - 2 || has_mark(body[count + 1])) return nullptr;
  for (std::size_t i = 1; i <= count; ++i) {
    if (!has_mark(body[i])) return nullptr;
  }
  return "the count of a first run of points; remove all such counts, or pass --header no";
}

bool is_numbering(const SampleRow& row, std::size_t first) {
  for (std::size_t i = first; i < row.fields.size(); ++i) {
    if (whole_number(row.fields[i]) != i - first) return false;
  }
  return row.fields.size() >= first + 2;
}

}  // namespace exacthull::formats
