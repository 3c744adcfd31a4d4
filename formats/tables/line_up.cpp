#include "formats/tables/line_up.hpp"

#include <cmath>

#include "formats/text/characters.hpp"

namespace exacthull::formats {
namespace {

/// In characters from the start of the row.
std::ptrdiff_t place_in(const SampleRow& row, const char* at) {
  return std::count_if(row.text.data(), at, [](char c) { return (c & 0xC0) != 0x80; });
}

std::ptrdiff_t left_edge(const SampleRow& row, std::size_t column) {
  return place_in(row, row.fields[column].data());
}

std::ptrdiff_t right_edge(const SampleRow& row, std::size_t column) {
  return place_in(row, row.fields[column].data() + row.fields[column].size());
}

bool begins_beyond_first_field(const SampleRow& header, const Body& body) {
  return !header.commented && !header.fields.empty() &&
         body.all([&](auto& row) { return right_edge(row, 0) < left_edge(header, 0); });
}

class Alignment {
 public:
  Alignment(const TableSample& sample, const SampleRow& header, const Body& body,
            const Columns& columns)
      : sample_(sample), header_(header), body_(body), columns_(columns) {}

  [[nodiscard]] std::optional<std::size_t> find() const {
    const bool spaced = sample_.delimiter == ' ';
    if (spaced && begins_beyond_first_field(header_, body_) && is_flush_right(1)) return 1;
    if (has_row_labels(header_, body_, sample_.delimiter)) return 1;

    const std::ptrdiff_t surplus = surplus_fields();
    if (surplus == 0) {
      if (spaced && may_have_a_name_of_two_words()) return std::nullopt;
      return 0;
    }
    // A few shifts are enough to show that there is more than one.
    constexpr std::ptrdiff_t farthest = 8;
    std::vector<std::ptrdiff_t> possible;
    for (std::ptrdiff_t shift = std::clamp<std::ptrdiff_t>(surplus, -farthest, 0);
         shift <= std::clamp<std::ptrdiff_t>(surplus, 0, farthest); ++shift) {
      if (puts_numbers_under_coordinates(shift) && suits_other_names(shift))
        possible.push_back(shift);
    }
    // If no shift fits, the first faulty row will say why.
    if (possible.empty() && !puts_numbers_under_coordinates(0)) return 0;
    if (possible.size() != 1) return std::nullopt;
    if (possible[0] == 0) return 0;
    return surplus == 1 ? std::optional<std::size_t>(1) : std::nullopt;
  }

 private:
  /// Fields less names. Between delimiters, rows may leave off or add empty fields at the end.
  [[nodiscard]] std::ptrdiff_t surplus_fields() const {
    const std::size_t names = header_.fields.size();
    if (sample_.delimiter != ' ') {
      const auto reaches_last_name = [&](const SampleRow& row) {
        return row.line > header_.line && row.fields.size() >= header_.filled_width();
      };
      if (std::ranges::any_of(sample_.rows, reaches_last_name) &&
          body_.any([&](auto& row) { return row.filled_width() <= names; })) {
        return 0;
      }
    }
    return static_cast<std::ptrdiff_t>(sample_.width) - static_cast<std::ptrdiff_t>(names);
  }

  /// A place before the first field wraps round to one beyond the last.
  static std::size_t moved(std::size_t column, std::ptrdiff_t shift) {
    return column + static_cast<std::size_t>(shift);
  }

  template <class Test>
  [[nodiscard]] bool every_coordinate(const Test& test) const {
    return test(columns_.x) && test(columns_.y) && (columns_.axes() == 2 || test(columns_.z));
  }

  [[nodiscard]] bool puts_numbers_under_coordinates(std::ptrdiff_t shift) const {
    return every_coordinate(
        [&](std::size_t i) { return body_.is_mostly_numeric(moved(i, shift)); });
  }

  /// A height is no word, and a label after the first column has no decimals.
  [[nodiscard]] bool suits_other_names(std::ptrdiff_t shift) const {
    constexpr std::size_t most_names = 64;
    for (std::size_t i = 0; i < std::min(header_.fields.size(), most_names); ++i) {
      const std::size_t column = moved(i, shift);
      const auto is_word = [&](const SampleRow& row) {
        const std::string_view field = row.field(column);
        return !field.empty() && is_letter(field.front()) && !marks_no_value(field);
      };
      const auto has_decimals = [&](const SampleRow& row) {
        return std::abs(row.value(column) - std::trunc(row.value(column))) > 0;
      };
      if (axis_named(header_.fields[i]) == Axis::z && body_.all(is_word)) return false;
      if (i > 0 && i < columns_.last() && names_a_label(header_.fields[i]) &&
          body_.any(has_decimals)) {
        return false;
      }
    }
    return true;
  }

  [[nodiscard]] bool is_flush_right(std::size_t shift) const {
    return columns_.last() + shift < sample_.width && every_coordinate([&](std::size_t i) {
             return body_.all(
                 [&](auto& row) { return right_edge(row, i + shift) == right_edge(header_, i); });
           });
  }

  [[nodiscard]] bool stands_over_its_fields() const {
    return every_coordinate([&](std::size_t i) {
      return body_.all([&](const SampleRow& row) {
        return left_edge(row, i) <= right_edge(header_, i) &&
               left_edge(header_, i) <= right_edge(row, i);
      });
    });
  }

  /// "# columns: x y" above three fields. In "# point x y" the first may be what it says: an id.
  [[nodiscard]] bool may_begin_with_a_remark() const {
    const std::string_view word = header_.fields[0];
    return header_.commented && names_the_table(word) &&
           (word.ends_with(':') || !body_.counts_up(0));
  }

  /// As many words as fields prove nothing: "Point ID" may make up for a column without a name.
  [[nodiscard]] bool may_have_a_name_of_two_words() const {
    if (!puts_numbers_under_coordinates(-1)) return false;
    if (!suits_other_names(0) || may_begin_with_a_remark()) return true;
    const std::vector<std::string_view> names = names_between_wide_gaps(header_);
    const char* const first_coordinate = header_.fields[std::min(columns_.x, columns_.y)].data();
    const auto is_joined_before = [&](std::string_view name) {
      return is_among(' ', name) && name.data() + name.size() < first_coordinate;
    };
    return std::ranges::any_of(names, is_joined_before) && !stands_over_its_fields();
  }

  const TableSample& sample_;
  const SampleRow& header_;
  const Body& body_;
  Columns columns_;
};

}  // namespace

bool has_row_labels(const SampleRow& header, const Body& body, char delimiter) {
  if (body.empty() || header.fields.size() + 1 != body[0].fields.size()) return false;
  const auto has_label_in_quotes = [](const SampleRow& row) {
    for (std::size_t i = 1; i < row.fields.size(); ++i) {
      if (row.is_numeric(i) && row.is_quoted(i)) return false;
    }
    return row.is_quoted(0);
  };
  if (header.is_quoted(0) && body.all(has_label_in_quotes)) return true;
  const std::size_t last = header.fields.size();
  const auto ends_with_header = [&](const SampleRow& row) {
    return right_edge(row, last) == right_edge(header, last - 1);
  };
  return delimiter == ' ' && begins_beyond_first_field(header, body) &&
         (body.counts_up(0) || body.all(ends_with_header));
}

std::optional<std::size_t> line_up(const TableSample& sample, const Body& body,
                                   const Columns& columns) {
  return Alignment(sample, sample.rows[sample.header.value_or(0)], body, columns).find();
}

}  // namespace exacthull::formats
