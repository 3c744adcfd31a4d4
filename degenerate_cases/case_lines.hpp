#pragma once

// The lines of a case file of any kind, before they have a meaning.

#include <algorithm>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/case_text.hpp"

namespace exacthull::corpus {

std::string_view trimmed(std::string_view text);
/// Removes and returns what precedes the first of the `ends`.
std::string_view take(std::string_view& text, std::string_view ends);
std::vector<std::string_view> words_of(std::string_view text);
/// In quotes, and safe to print.
std::string excerpt(std::string_view text);

/// Its errors are FormatError, with the file and the line.
class CaseLines {
 public:
  struct Line {
    std::size_t number;
    std::string_view text;
  };
  struct Entry {
    std::string_view key;
    Line value;
  };

  /// Both must outlive it.
  CaseLines(std::string_view text, std::string_view file_name);

  [[noreturn]] void fail(std::size_t line, const std::string& cause) const;
  /// To be called first, because a later version may have changed the meaning of any other line.
  void check_version() const;
  /// The value of a key that must be there.
  Line require(std::string_view key) const;  // NOLINT(modernize-use-nodiscard): it also checks.
  [[nodiscard]] std::vector<double> numbers_in(const Line& line) const;

  /// Gives the case its texts and the keys that are unknown. Returns the other entries.
  template <class C>
  std::vector<Entry> describe(C& item, std::span<const std::string_view> own_keys) const {
    std::vector<Entry> known;
    for (const auto& [key, value] : entries_) {
      if (!is_known_key(key, own_keys)) {
        item.other_keys.emplace_back(key, value.text);
        continue;
      }
      if (std::ranges::count(known, key, &Entry::key) != 0) {
        fail(value.number, "a second " + excerpt(key) + " line");
      }
      known.push_back({key, value});
      if (key == "name") item.name = value.text;
      if (key == "kind") item.kind = value.text;
      if (key == "degeneracy") item.degeneracy = value.text;
      if (key == "catches") item.catches = value.text;
      if (key == "source") item.source = value.text;
    }
    return known;
  }

  /// The lines that are no comments.
  std::vector<Line> rows;

 private:
  std::string_view file_name_;
  std::vector<Entry> entries_;
};

/// The cases whose files end so, by name.
template <class Parse>
auto curated(std::string_view extension, const Parse& parse) {
  std::vector<decltype(parse("", ""))> all;
  for (const auto& [name, text] : case_files()) {
    if (name.ends_with(extension)) all.push_back(parse(text, name));
  }
  std::ranges::sort(all, {}, &decltype(all)::value_type::name);
  return all;
}

}  // namespace exacthull::corpus
