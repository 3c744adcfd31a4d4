#include "formats/tables/rows.hpp"

#include <algorithm>

#include "formats/text/characters.hpp"
#include "formats/text/limits.hpp"
#include "formats/text/numeral.hpp"

namespace exacthull::formats {
namespace {

constexpr std::size_t npos = std::string_view::npos;

/// The quote that closes the one at `open`.
std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t at = text.find('"', open + 1);
  while (at != npos && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
  return at;
}

bool starts_remark(std::string_view text) {
  return text.starts_with("//") || (text.starts_with('#') && !starts_failed_cell(text));
}

class Splitter {
 public:
  Splitter(std::string_view text, char delimiter) : text_(text), delimiter_(delimiter) {}

  Split split(Row& row) {
    row.fields.clear();
    line_end_ = text_.find('\n');
    while (line_end_ != npos) {
      at_ = after_blanks(at_);
      const bool comment = !row.fields.empty() && starts_remark(rest());
      if (spaced() && (at_ == line_end_ || comment)) break;
      if (row.fields.size() == limits::columns) return Split::too_wide;
      row.fields.push_back(text_[at_] == '"' ? quoted_field() : bare_field());
      if (at_ == line_end_) break;
      if (!spaced()) ++at_;
    }
    row.size = line_end_ + 1;
    return line_end_ == npos ? Split::unfinished : Split::done;
  }

 private:
  [[nodiscard]] bool spaced() const { return delimiter_ == ' '; }
  [[nodiscard]] std::string_view rest() const { return text_.substr(at_, line_end_ - at_); }

  [[nodiscard]] std::size_t after_blanks(std::size_t at) const {
    while (at < text_.size() && (spaced() || text_[at] != delimiter_)) {
      const std::size_t size = blank_size(text_.substr(at));
      if (size == 0) break;
      at += size;
    }
    return at;
  }

  std::string_view quoted_field() {
    const std::size_t close = closing_quote(spaced() ? text_.substr(0, line_end_) : text_, at_);
    if (close == npos && spaced()) return bare_field();
    const std::size_t next = close == npos ? text_.size() : after_blanks(close + 1);
    if (next == text_.size()) {
      line_end_ = npos;
      return {};
    }
    // If more text follows the closing quote, the quotes were part of the text.
    const bool ends =
        text_[next] == '\n' || (spaced() ? next > close + 1 : text_[next] == delimiter_);
    if (!ends) return bare_field();
    const std::string_view field = trim(text_.substr(at_ + 1, close - at_ - 1));
    if (next > line_end_) line_end_ = text_.find('\n', next);
    at_ = next;
    return field;
  }

  std::string_view bare_field() {
    std::string_view field = rest();
    std::size_t size = 0;
    if (spaced()) {
      while (size < field.size() && blank_size(field.substr(size)) == 0) ++size;
    } else {
      size = std::min(field.find(delimiter_), field.size());
    }
    field = field.substr(0, size);
    at_ += size;
    const std::size_t mark = std::min(field.find('#'), field.find("//"));
    if (mark != npos && mark > 0 && is_among(field[mark - 1], " \t") &&
        is_numeral(trim(field.substr(0, mark)))) {
      field = field.substr(0, mark);
      at_ = line_end_;
    }
    return trim(field);
  }

  std::string_view text_;
  char delimiter_;
  std::size_t at_ = 0;
  std::size_t line_end_ = 0;
};

}  // namespace

std::size_t Row::filled_width() const {
  std::size_t width = fields.size();
  while (width > 0 && fields[width - 1].empty()) --width;
  return width;
}

bool Row::is_rule() const {
  return std::ranges::all_of(fields, [](std::string_view field) {
    return field.empty() || (field.size() >= 3 && field.find_first_not_of("-=+:| ") == npos);
  });
}

std::string Row::unquoted(std::string_view field) {
  std::string text;
  for (std::size_t i = 0; i < field.size(); ++i) {
    text += field[i];
    if (field.substr(i).starts_with("\"\"")) ++i;
  }
  return text;
}

std::string plural_name_of(char delimiter) {
  if (delimiter == ' ') return "spaces";
  if (delimiter == '\t') return "tabs";
  if (delimiter == ',') return "commas";
  return delimiter == ';' ? "semicolons" : "bars";
}

bool is_summary_label(std::string_view field) {
  if (field.size() < 3 || field.size() > 12 || !is_among(field.front(), "AGMSTagmst")) return false;
  if (is_digit(field.back())) return false;
  if (field.ends_with(':')) field.remove_suffix(1);
  return is_among(lowercase(field), {"total", "totals", "grand total", "subtotal", "sum", "summe",
                                     "gesamt", "totaal", "totale", "average", "mean"});
}

bool marks_no_value(std::string_view field) {
  return is_among(lowercase(field), {"na", "nan", "n/a", "null", "none"});
}

Split split_row(std::string_view text, char delimiter, Row& row) {
  return Splitter(text, delimiter).split(row);
}

}  // namespace exacthull::formats
