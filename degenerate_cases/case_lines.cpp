#include "degenerate_cases/case_lines.hpp"

#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/digits.hpp"

namespace exacthull::corpus {

constexpr std::string_view blanks = " \t\r";

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(blanks);
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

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

FormatError::FormatError(const std::string& message) : Error(message) {}

CaseLines::CaseLines(std::string_view text, std::string_view file_name) : file_name_(file_name) {
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  for (std::size_t number = 1; !text.empty(); ++number) {
    std::string_view line = trimmed(take(text, "\n"));
    if (line.empty()) continue;
    if (line.front() != '#') {
      rows.push_back({number, line});
      continue;
    }
    line = trimmed(line.substr(1));
    if (line.find(':') == std::string_view::npos) continue;
    const std::string_view key = take(line, ":");
    if (is_key(key)) entries_.push_back({key, {number, trimmed(line)}});
  }
}

void CaseLines::fail(std::size_t line, const std::string& cause) const {
  throw FormatError(std::string(file_name_) + ":" + std::to_string(line) + ": " + cause);
}

void CaseLines::check_version() const {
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

CaseLines::Line CaseLines::require(std::string_view key) const {
  const auto entry = std::ranges::find(entries_, key, &Entry::key);
  if (entry == entries_.end()) fail(1, "the case has no '# " + std::string(key) + ":' line");
  return entry->value;
}

std::vector<double> CaseLines::numbers_in(const Line& line) const {
  std::vector<double> numbers;
  for (const std::string_view word : words_of(line.text)) {
    const auto value = kernel::number_in<double>(word);
    if (!value || !kernel::is_finite(*value)) {
      fail(line.number, excerpt(word) + " is not a finite number in the range of a double");
    }
    numbers.push_back(*value);
  }
  return numbers;
}

}  // namespace exacthull::corpus
