#include "formats/polyhedra/read_rows.hpp"

#include <algorithm>

#include "formats/meshes/lines.hpp"
#include "formats/tables/rows.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/decoder.hpp"
#include "formats/text/number_reader.hpp"
#include "formats/text/scanner.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::formats {
namespace any_dimension {
namespace {

constexpr std::size_t most_dimensions = 12;

/// A row of missing values repeats a word, or has only words such as NA.
bool are_names(std::vector<std::string_view> fields) {
  std::ranges::sort(fields);
  return std::ranges::adjacent_find(fields) == fields.end() &&
         !std::ranges::all_of(fields, marks_no_value) && std::ranges::none_of(fields, [](auto f) {
           return starts_like_numeral(f) || is_numeral(f);
         });
}

/// By the shape of the first lines, and never by their values. All rows of a table are alike.
RowFormat recognised(Text& text, const RowOptions& options) {
  const std::size_t evidence = text.content_offset() + (std::size_t{64} << 10U);
  std::string_view head = text.ahead(evidence).substr(0, evidence);
  std::vector<std::size_t> widths;
  bool has_counts = true;
  for (std::vector<std::string_view> words; !head.empty();) {
    const std::size_t size = std::min(head.find('\n'), head.size() - 1) + 1;
    meshes::split_words(trim(head.substr(0, size - 1)), meshes::Hash::before_a_word, words);
    head.remove_prefix(size);
    if (words.empty()) continue;
    if (words[0] == "begin") return RowFormat::cdd;
    if (widths.empty() && words.size() > 1 && words[1] == "rbox") return RowFormat::qhull;
    const auto end = std::ranges::find_if_not(words, starts_like_numeral);
    if (widths.empty()) {
      // Only a lone number may have a comment after it.
      has_counts = (end == words.end() || end == words.begin() + 1) &&
                   std::all_of(words.begin(), end, [](auto word) { return whole_number(word); });
    }
    if (widths.size() < 4) widths.push_back(static_cast<std::size_t>(end - words.begin()));
  }
  if (widths.size() < 2 || widths[0] == 0 || widths[0] > 2 || !has_counts) return RowFormat::table;
  if (widths[0] == 1) {
    return options.dimensions != 1U && widths[1] == 1 ? RowFormat::qhull : RowFormat::table;
  }
  if (options.dimensions) return options.dimensions == 2U ? RowFormat::table : RowFormat::qhull;
  return std::ranges::all_of(widths, [](auto n) { return n == 2; }) ? RowFormat::table
                                                                    : RowFormat::qhull;
}

class RowParser {
 public:
  RowParser(Text& text, const RowOptions& options)
      : text_(text), options_(options), numbers_(text.name(), options.warn) {
    rows_.is_exact = options.numbers == Numbers::exact;
  }

  NumberRows read() {
    format_ =
        options_.format != RowFormat::automatic ? options_.format : recognised(text_, options_);
    if (format_ != RowFormat::table && !options_.columns.empty()) {
      text_.fail(0, "--columns is for a table, and this is cdd's format or Qhull's");
    }
    rows_.width = options_.dimensions.value_or(0);
    if (format_ == RowFormat::table) read_table();
    if (format_ == RowFormat::cdd) read_cdd();
    if (format_ == RowFormat::qhull) read_qhull();
    if (rows_.width == 0) text_.fail(0, "there are no half-spaces, and so no dimension");
    if (rows_.size() == 0 && options_.dimensions) numbers_.warn(0, "there are no points");
    return std::move(rows_);
  }

 private:
  [[noreturn]] void fail(const std::string& cause) const { text_.fail(line_, cause); }

  /// Moves to the next line that has fields.
  bool next_line() {
    do {
      text_.consume(size_, size_ > 0 ? 1 : 0);
      size_ = next_ = 0;
      fields_.clear();
      if (text_.ahead(1).empty()) return false;
      size_ = text_.line_end();
      line_ = text_.line();
      const std::string_view line = text_.window().substr(0, size_);
      meshes::split_words(line.substr(0, size_ - 1), meshes::Hash::before_a_word, fields_);
      if (format_ == RowFormat::table) split_fields(line);
    } while (fields_.empty());
    return true;
  }

  /// Replaces the words of a table's line by its fields. The first row tells the delimiter.
  void split_fields(std::string_view line) {
    if (fields_.empty() && !starts_failed_cell(trim(line))) {
      comments_.emplace_back(line_, line);
      return;
    }
    if (delimiter_ == 0) {
      const auto has = [&](char mark) {
        return std::ranges::any_of(fields_, [&](auto each) { return is_among(mark, each); });
      };
      delimiter_ = has(';') ? ';' : has(',') ? ',' : ' ';
    }
    if (const Split split = split_row(line, delimiter_, row_); split != Split::done) {
      fail(split == Split::too_wide ? "this row has too many fields" : "a quote is not closed");
    }
    fields_.assign(row_.fields.data(), row_.fields.data() + row_.filled_width());
  }

  /// A row whose label begins with # looks like a comment.
  void refuse_rows_in_comments(std::span<const std::size_t> columns) {
    Row row;
    for (const auto& [line, comment] : std::exchange(comments_, {})) {
      if (split_row(comment, delimiter_, row) == Split::done &&
          std::ranges::all_of(columns, [&](std::size_t k) { return is_numeral(row.field(k)); })) {
        text_.fail(line, "this may be a comment or a row; delete it, or quote its first field");
      }
    }
  }

  /// The next word on any line, past the format's comments. Empty at the end.
  std::string_view word() {
    for (;; next_ = fields_.size()) {
      if (next_ == fields_.size() && !next_line()) return {};
      const std::string_view found = fields_[next_];
      const bool is_comment = format_ == RowFormat::cdd
                                  ? found.starts_with('*') && found != "*****"
                                  : !starts_like_numeral(found) && !is_numeral(found);
      if (!is_comment) return fields_[next_++];
      if (format_ == RowFormat::qhull && rows_.size() > 0 &&
          std::ranges::any_of(std::span(fields_).subspan(next_), starts_like_numeral)) {
        fail(excerpt(found) + " is not a number, but numbers follow it; begin a comment with #");
      }
    }
  }

  std::size_t count(std::string_view found, const std::string& meaning) const {
    const std::optional<std::size_t> number = whole_number(found);
    if (!number)
      fail("expected " + meaning + ", not " + (found.empty() ? "the end" : excerpt(found)));
    return *number;
  }

  void set_width(std::size_t width) {
    if (options_.dimensions && width != options_.dimensions) {
      fail("these points have " + counted(width, "coordinate") + ", but --dimensions is " +
           std::to_string(*options_.dimensions) +
           (format_ == RowFormat::table && width > options_.dimensions ? "; choose with --columns"
                                                                       : ""));
    }
    if (!options_.dimensions && (width < 2 || width > most_dimensions + 1)) {
      fail("a half-space has 2 to 13 numbers, for 1 to 12 dimensions, not " +
           std::to_string(width));
    }
    rows_.width = width;
  }

  void push(std::string_view found) {
    if (found.empty() && format_ != RowFormat::table) fail("the input ends within a row");
    if (rows_.is_exact) {
      rows_.rationals.push_back(numbers_.exact(found, line_));
    } else {
      rows_.doubles.push_back(numbers_.nearest(found, line_));
    }
  }

  template <class Change>
  void change(const Change& apply) {
    if (rows_.is_exact) return apply(rows_.rationals);
    apply(rows_.doubles);
  }

  void check_count(std::size_t announced) const {
    if (rows_.size() == announced) return;
    fail(std::string(format_ == RowFormat::cdd ? "cdd" : "Qhull") + "'s header announces " +
         counted(announced, "row") + ", but there are " + std::to_string(rows_.size()));
  }

  void read_table() {
    if (!next_line()) return;
    const std::size_t fields = fields_.size();
    const std::size_t first_line = line_;
    const bool has_names = are_names(fields_);
    if (has_names) comments_.clear();
    std::vector<std::size_t> columns;
    for (const std::string& wanted : options_.columns) {
      const auto named = has_names ? std::ranges::find(fields_, wanted) : fields_.end();
      columns.push_back(named != fields_.end() ? static_cast<std::size_t>(named - fields_.begin())
                                               : whole_number(wanted).value_or(0) - 1);
      if (columns.back() >= fields) fail("there is no column " + excerpt(wanted));
    }
    for (std::size_t k = 0; options_.columns.empty() && k < fields; ++k) columns.push_back(k);
    set_width(columns.size());
    if (has_names && options_.columns.empty() && std::ranges::count(fields_, "") > 0) {
      fail("a column has no name, and may number the rows; choose with --columns");
    }
    if (!options_.dimensions && options_.columns.empty() && has_names) {
      for (const std::string_view name : std::span(fields_).first(fields - 1)) {
        if (!is_among(name, {"b", "B", "rhs", "offset"}) || is_among(fields_[0], {"a", "A"}))
          continue;
        fail("b must come last, and " + excerpt(name) + " does not; give the order with --columns");
      }
    }
    for (bool more = !has_names || next_line(); more; more = next_line()) {
      refuse_rows_in_comments(columns);
      if (fields_.size() > fields || row_.fields.size() < fields) {
        fail("this row has " + counted(fields_.size(), "field") + ", but that in line " +
             std::to_string(first_line) + " has " + std::to_string(fields));
      }
      for (const std::size_t column : columns) push(row_.fields[column]);
    }
    refuse_rows_in_comments(columns);
  }

  /// The dimension and the count, then points; or half-spaces a . x + offset <= 0, before which may
  /// come "D 1" and a point inside them.
  void read_qhull() {
    std::size_t width = count(word(), "the dimension in Qhull's header");
    std::size_t announced = count(word(), "the count in Qhull's header");
    const auto has_point_first = [&] {
      // What follows the point is a header, and a lone half-space is followed by nothing.
      std::vector<std::string> numbers;
      for (std::size_t k = 0; k < std::min(width, most_dimensions + 1); ++k)
        numbers.emplace_back(word());
      const std::string_view next = word();
      if (!next.empty()) {
        if (count(next, "the width of Qhull's half-spaces") != ++width) {
          fail("after a point of " + counted(width - 1, "coordinate") + ", half-spaces need " +
               std::to_string(width) + " numbers each");
        }
        return true;
      }
      for (const std::string& number : numbers) push(number);
      return false;
    };
    if (!options_.dimensions && announced == 1 && has_point_first()) {
      announced = count(word(), "the number of Qhull's half-spaces");
    }
    set_width(width);
    for (std::string_view first = word(); !first.empty(); first = word()) {
      push(first);
      for (std::size_t k = 1; k < width; ++k) push(word());
    }
    check_count(announced);
    change([&](auto& all) {
      for (std::size_t k = width; !options_.dimensions && k <= all.size(); k += width) {
        all[k - 1] = -all[k - 1];
      }
    });
  }

  /// Reads the rest of a line outside the rows. Returns its first word that is no keyword, if any.
  std::string_view read_cdd_keywords(bool& has_points) {
    while (next_ < fields_.size() && !fields_[next_].starts_with('*')) {
      const std::string_view key = fields_[next_++];
      const auto is = [&](std::string_view name) { return meshes::is_keyword(key, name); };
      if (is("h-representation") || is("v-representation") || (is("hull") && fields_.size() == 1)) {
        has_points = !is("h-representation");
      } else if (is("linearity") || is("equality") || is("partial_enum")) {
        for (std::size_t left = count(word(), "the number of equations"); left > 0; --left) {
          rows_.equations.push_back(count(word(), "the number of a row") - 1);
        }
        if (next_ < fields_.size() && whole_number(fields_[next_])) {
          fail("more rows are named here than the first number says");
        }
      } else if (is("nonnegative")) {
        fail("the option 'nonnegative' is not read; write the rows x >= 0 out");
      } else {
        return key;
      }
    }
    return {};
  }

  void read_cdd_options(bool& has_points) {
    bool warned = false;
    do {
      const std::string_view unknown = read_cdd_keywords(has_points);
      if (unknown == "begin") fail("a second polyhedron begins here, and only one is read");
      if (unknown.empty() || std::exchange(warned, true)) continue;
      numbers_.warn(line_,
                    excerpt(unknown) + " and any other options after 'end' are not followed");
    } while (next_line());
  }

  /// Rows b -a1 ... -ad; or 1 and a point.
  void read_cdd() {
    bool has_points = false;
    do {
      if (!next_line()) fail("cdd's format has a line 'begin', and this input has none");
    } while (read_cdd_keywords(has_points) != "begin");
    if (has_points != options_.dimensions.has_value()) {
      fail(has_points ? "this is a V-representation; `hull --dimensions` reads those"
                      : "points need the line 'V-representation' before this; `vertices` reads "
                        "half-spaces");
    }
    std::optional<std::size_t> announced;  // lrs does not know it when it writes the header.
    if (const std::string_view found = word(); found != "*****") {
      announced = count(found, "the number of rows");
    }
    const std::size_t width = count(word(), "the number of columns");
    set_width(has_points && width > 0 ? width - 1 : width);
    const std::string_view type = word();
    if (!is_among(type, {"real", "rational", "integer"})) {
      fail("expected real, rational or integer, not " + excerpt(type));
    }
    rows_.is_exact = rows_.is_exact || type != "real";
    for (std::string_view first = word(); first != "end"; first = word()) {
      if (first.empty()) fail("the input ends before its line 'end'; is it cut off?");
      if (!has_points) push(first);
      if (has_points && numbers_.exact(first, line_) != Rational(1)) {
        fail("a point begins with 1, not " + excerpt(first) + "; rays have no hull");
      }
      for (std::size_t k = 1; k < width; ++k) push(word());
    }
    if (announced) check_count(*announced);
    read_cdd_options(has_points);
    if (has_points != options_.dimensions.has_value()) {
      text_.fail(0, "an option after 'end' names another representation than was read");
    }
    if (!options_.dimensions) return finish_half_spaces();
    if (!rows_.equations.empty()) text_.fail(0, "'linearity' makes lines, which have no hull");
  }

  void finish_half_spaces() {
    const std::size_t width = rows_.width;
    const std::size_t given = rows_.size();
    std::ranges::sort(rows_.equations);
    rows_.equations.erase(std::ranges::unique(rows_.equations).begin(), rows_.equations.end());
    change([&](auto& all) {
      for (std::size_t k = 0; k < all.size(); k += width) {
        std::rotate(&all[k], &all[k + 1], &all[k] + width);
        for (auto& number : std::span(&all[k], width - 1)) number = -number;
      }
      for (const std::size_t row : rows_.equations) {
        if (row >= given) {
          text_.fail(0, "'linearity' names row " + std::to_string(row + 1) + " of " +
                            std::to_string(given));
        }
        for (std::size_t k = 0; k < width; ++k) all.push_back(-all[row * width + k]);
      }
    });
  }

  Text& text_;
  const RowOptions& options_;
  NumberReader numbers_;
  RowFormat format_ = RowFormat::table;
  NumberRows rows_;
  char delimiter_ = 0;
  /// Those not yet looked at, each with the number of its line.
  std::vector<std::pair<std::size_t, std::string>> comments_;
  // Of the line at hand, which is not yet consumed:
  std::size_t line_ = 0;
  std::size_t size_ = 0;
  std::vector<std::string_view> fields_;
  Row row_;
  std::size_t next_ = 0;
};

}  // namespace
}  // namespace any_dimension

RowsD NumberRows::columns(std::size_t first, std::size_t count) const {
  const auto view = [&]<class T>(const std::vector<T>& all) {
    return RowsD::strided(all.empty() ? nullptr : &all[first], size(), count,
                          static_cast<std::ptrdiff_t>(width * sizeof(T)));
  };
  return is_exact ? view(rationals) : view(doubles);
}

NumberRows read_rows(Source source, const RowOptions& options) {
  return kernel::guarded([&] {
    Text text(decoded(std::move(source)));
    return any_dimension::RowParser(text, options).read();
  });
}

}  // namespace exacthull::formats
