#include "formats/meshes/lines.hpp"

#include <algorithm>
#include <utility>

#include "formats/text/characters.hpp"
#include "formats/text/input_error.hpp"
#include "formats/text/limits.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats::meshes {

bool is_keyword(std::string_view word, std::string_view keyword) {
  return std::ranges::equal(word, keyword, [](char given, char wanted) {
    return given == wanted || (is_upper(given) && given - 'A' == wanted - 'a');
  });
}

bool starts_windows_nan(std::string_view word) {
  return word.starts_with("1.#") && (is_among(word.substr(3, 3), {"INF", "IND"}) ||
                                     is_among(word.substr(3, 4), {"QNAN", "SNAN"}));
}

void split_words(std::string_view line, Hash hash, std::vector<std::string_view>& words) {
  const auto blank_at = [&](std::size_t i) -> std::size_t {
    if (line[i] > ' ' && line[i] < '\x7F') return 0;
    return line[i] == ' ' ? 1 : blank_size(line.substr(i));
  };
  words.clear();
  for (std::size_t i = 0; i < line.size() && line[i] != '#';) {
    if (const std::size_t blank = blank_at(i)) {
      i += blank;
      continue;
    }
    const std::size_t first = i;
    const auto is_comment = [&] {
      return line[i] == '#' && hash == Hash::anywhere &&
             (i < 2 || !starts_windows_nan(line.substr(i - 2)));
    };
    while (i < line.size() && blank_at(i) == 0 && !is_comment()) ++i;
    words.push_back(line.substr(first, i - first));
  }
}

bool Lines::read_line() {
  text_.consume(size_, size_ > 0 ? 1 : 0);
  size_ = 0;
  words_.clear();
  if (text_.ahead(1).empty()) return false;
  size_ = text_.line_end();
  line_ = text_.line();
  split_words(text_.window().substr(0, size_ - 1), hash_, words_);
  return true;
}

bool Lines::next() {
  while (read_line()) {
    if (!words_.empty()) return true;
  }
  return false;
}

void Lines::next(const Promise& promise, std::uint64_t index) {
  if (!next()) fail(promise.broken(index));
}

void Lines::join_continuations() {
  if (!words_.back().ends_with('\\')) return;
  joined_.clear();
  for (bool continued = true; continued;) {
    continued = !words_.empty() && words_.back().ends_with('\\');
    if (continued) words_.back().remove_suffix(1);
    for (const std::string_view word : words_) joined_.append(word) += ' ';
    if (joined_.size() > limits::line) fail("this line is longer than " + line_limit_text());
    if (continued && !read_line()) fail("the file ends after a backslash, in mid-line");
  }
  split_words(joined_, hash_, words_);
}

void Lines::unwrap(std::size_t count, const std::string& what) {
  const std::string refusal = "expected " + what + ", not " + shown();
  const std::size_t first = line_;
  std::string all;
  for (std::size_t found = 0; found != count;) {
    if (found > count || (found > 0 && !next())) fail(first, refusal);
    for (const std::string_view word : words_) all.append(word) += ' ';
    if (all.size() > limits::line) fail(first, refusal);
    found += words_.size();
  }
  joined_ = std::move(all);
  split_words(joined_, hash_, words_);
}

std::string Lines::name() const {
  std::vector<std::string_view> all;
  split_words(text_.window().substr(0, size_ - 1), Hash::before_a_word, all);
  if (all.size() < 2) return {};
  return {all[1].data(), all.back().data() + all.back().size()};
}

void Lines::expect_end(const Promise& promise) {
  if (!next()) return;
  fail(shown() + " follows the " + std::to_string(promise.count) + " " + promise.things +
       " that the header promises");
}

std::string Lines::shown() const {
  constexpr std::size_t enough = 100;
  std::string text;
  for (std::size_t i = 0; i < words_.size() && text.size() < enough; ++i) {
    text.append(i == 0 ? "" : " ").append(words_[i].substr(0, enough));
  }
  return excerpt(text);
}

std::size_t Lines::whole_number(std::size_t word, const char* what) const {
  if (word >= words_.size()) fail(shown() + " ends where " + what + " should follow");
  const std::optional<std::size_t> number = formats::whole_number(words_[word]);
  if (!number) fail(excerpt(words_[word]) + " is not " + what);
  return *number;
}

bool Lines::may_be_cut(std::string_view word) {
  const std::string_view window = text_.window();
  if (size_ != window.size() || word.data() + word.size() + 1 != window.data() + size_)
    return false;
  // A line end that Text has supplied comes only after the end of the input has been seen.
  text_.consume(std::exchange(size_, 0), 1);
  return text_.ended_in_mid_line();
}

void Lines::expected(const std::string& what) const {
  fail("expected " + what + ", not " + (words_.empty() ? "the end of the file" : shown()));
}

}  // namespace exacthull::formats::meshes
