#include <algorithm>
#include <set>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/case_text.hpp"
#include "degenerate_cases/stock.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/predicates/predicates.hpp"

namespace exacthull::corpus {
namespace {

constexpr std::string_view blanks = " \t\r";

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

/// Removes and returns what precedes the first of the `ends`.
std::string_view take(std::string_view& text, std::string_view ends) {
  const std::string_view part = text.substr(0, text.find_first_of(ends));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

std::vector<std::string_view> words_of(std::string_view text) {
  std::vector<std::string_view> words;
  while (!text.empty()) {
    if (const std::string_view word = take(text, blanks); !word.empty()) words.push_back(word);
  }
  return words;
}

std::string excerpt(std::string_view text) {
  constexpr std::size_t longest = 40;
  std::string shown(text.substr(0, longest));
  std::ranges::replace_if(shown, [](char c) { return c < ' ' || c > '~'; }, '?');
  return "'" + shown + (text.size() > longest ? "...'" : "'");
}

template <class P>
class Reader {
 public:
  explicit Reader(std::string_view file_name) : file_name_(file_name) {}

  CaseOf<P> read(std::string_view text) {
    if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
    split(text);
    // First, because a later version may have changed the meaning of any other line.
    check_version();
    for (const Line& line : rows_) item_.points.push_back(point_in(line));
    for (const Entry& entry : entries_) assign(entry);
    require("hull");
    require(Stock<P>::boundary_key);
    if (item_.exact) {
      require("exact-hull");
      require(exact_boundary_key());
      for (const Line& line : rows_) item_.exact->points.push_back(integers_in(line));
    }
    return std::move(item_);
  }

 private:
  static constexpr std::size_t axes = kernel::axes_of<P>;
  static std::string exact_boundary_key() { return std::string("exact-") + Stock<P>::boundary_key; }

  struct Line {
    std::size_t number;
    std::string_view text;
  };
  struct Entry {
    std::string_view key;
    Line value;
  };

  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    throw FormatError(std::string(file_name_) + ":" + std::to_string(line) + ": " + cause);
  }

  void split(std::string_view text) {
    for (std::size_t number = 1; !text.empty(); ++number) {
      std::string_view line = trimmed(take(text, "\n"));
      if (line.empty()) continue;
      if (line.front() != '#') {
        rows_.push_back({number, line});
        continue;
      }
      line = trimmed(line.substr(1));
      if (line.find(':') == std::string_view::npos) continue;
      const std::string_view key = take(line, ":");
      if (is_key(key)) entries_.push_back({key, {number, trimmed(line)}});
    }
  }

  void check_version() const {
    const auto entry = std::ranges::find(entries_, "format", &Entry::key);
    if (entry == entries_.end()) fail(1, "not a case file: it has no '# format:' line");
    const auto& [line, text] = entry->value;
    const auto version = kernel::number_in<std::uint64_t>(text);
    if (!version || *version == 0) fail(line, excerpt(text) + " is not a format version");
    if (*version > format_version) {
      fail(line, "the case has format version " + std::string(text) + ", and this release reads " +
                     "up to version " + std::to_string(format_version) + ": use a newer exacthull");
    }
  }

  void require(std::string_view key) const {
    if (!seen_.contains(key)) fail(1, "the case has no '# " + std::string(key) + ":' line");
  }

  void assign(const Entry& entry) {
    const auto& [key, value] = entry;
    if (!is_known_key(key, Stock<P>::keys)) {
      item_.other_keys.emplace_back(key, value.text);
      return;
    }
    if (!seen_.insert(key).second) fail(value.number, "a second " + excerpt(key) + " line");
    if (key.starts_with("exact-") && !item_.exact)
      item_.exact = typename decltype(item_.exact)::value_type{};
    // "numbers" is not kept: it follows from the points.
    if (key == "name") item_.name = value.text;
    if (key == "kind") item_.kind = value.text;
    if (key == "degeneracy") item_.degeneracy = value.text;
    if (key == "catches") item_.catches = value.text;
    if (key == "source") item_.source = value.text;
    if (key == "hull") item_.hull = indices_in(value);
    if (key == "exact-hull") item_.exact->hull = indices_in(value);
    if (key == "input") Stock<P>::set_shape(item_, shape_in(value));
    if (key == Stock<P>::boundary_key) read_into(Stock<P>::boundary_of(item_), value);
    if (key == exact_boundary_key()) read_into(Stock<P>::boundary_of(*item_.exact), value);
  }

  [[nodiscard]] Shape shape_in(const Line& line) const {
    for (const Shape shape : {Shape::points, Shape::polyline, Shape::polygon}) {
      if (line.text == name_of(shape)) return shape;
    }
    fail(line.number, "the input is " + excerpt(line.text) + ", not points, polyline or polygon");
  }

  [[nodiscard]] std::vector<std::size_t> indices_in(const Line& line) const {
    std::vector<std::size_t> indices;
    for (const std::string_view word : words_of(line.text)) {
      const auto index = kernel::number_in<std::size_t>(word);
      if (!index || *index >= rows_.size()) {
        fail(line.number, excerpt(word) + " is not an index into the case's " +
                              std::to_string(rows_.size()) + " points");
      }
      indices.push_back(*index);
    }
    return indices;
  }

  void read_into(std::vector<std::size_t>& ring, const Line& line) const {
    ring = indices_in(line);
  }

  void read_into(std::vector<std::vector<std::size_t>>& faces, Line line) const {
    while (!line.text.empty()) {
      const std::string_view face = trimmed(take(line.text, ","));
      faces.push_back(indices_in({line.number, face}));
      if (faces.back().size() < 3) fail(line.number, "the face " + excerpt(face) + " is too short");
    }
  }

  [[nodiscard]] P point_in(const Line& line) const {
    const std::vector<std::string_view> words = words_of(line.text);
    if (words.size() != axes) {
      fail(line.number,
           std::string("expected ") + Stock<P>::axis_names + ", found " + excerpt(line.text));
    }
    std::array<double, axes> coordinates{};
    std::ranges::transform(words, coordinates.begin(), [&](std::string_view word) {
      const auto value = kernel::number_in<double>(word);
      if (!value || !kernel::is_finite(*value)) {
        fail(line.number, excerpt(word) + " is not a finite number in the range of a double");
      }
      return *value;
    });
    return kernel::point_at<P>(coordinates);
  }

  [[nodiscard]] kernel::ExactPointIn<axes> integers_in(const Line& line) const {
    if (line.text.find_first_of(".eE") != std::string_view::npos) {
      fail(line.number, "a case with 'exact-hull' holds only integers, not " + excerpt(line.text));
    }
    std::array<Rational, axes> coordinates;
    std::ranges::transform(words_of(line.text), coordinates.begin(),
                           [](std::string_view word) { return Rational(word); });
    return kernel::point_at<kernel::ExactPointIn<axes>>(coordinates);
  }

  std::string_view file_name_;
  std::vector<Entry> entries_;
  std::vector<Line> rows_;
  std::set<std::string_view> seen_;
  CaseOf<P> item_;
};

template <class P>
CaseOf<P> parsed(std::string_view text, std::string_view file_name) {
  return kernel::guarded([&] { return Reader<P>(file_name).read(text); });
}

template <class P>
std::vector<CaseOf<P>> curated() {
  std::vector<CaseOf<P>> all;
  for (const auto& [name, text] : case_files()) {
    if (name.ends_with(Stock<P>::extension)) all.push_back(parsed<P>(text, name));
  }
  std::ranges::sort(all, {}, &CaseOf<P>::name);
  return all;
}

}  // namespace

FormatError::FormatError(const std::string& message) : Error(message) {}

Case parse_case(std::string_view text, std::string_view file_name) {
  return parsed<Point>(text, file_name);
}

Case3 parse_case_3(std::string_view text, std::string_view file_name) {
  return parsed<Point3>(text, file_name);
}

std::vector<Case> cases() { return curated<Point>(); }
std::vector<Case3> cases_3() { return curated<Point3>(); }

}  // namespace exacthull::corpus
