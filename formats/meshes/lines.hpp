#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "formats/meshes/bytes.hpp"
#include "formats/text/text.hpp"

namespace exacthull::formats::meshes {

/// Whether `word` is the lower-case `keyword`, in any case.
bool is_keyword(std::string_view word, std::string_view keyword);

/// Whether it begins as 1.#INF, 1.#IND and 1.#QNAN do.
bool starts_windows_nan(std::string_view word);

/// Where a # begins a comment.
enum class Hash { before_a_word, anywhere };

/// The words of one line, up to its comment.
void split_words(std::string_view line, Hash hash, std::vector<std::string_view>& words);

/// Text, a line of words at a time. The words last until the next line is read.
class Lines {
 public:
  explicit Lines(Source source, Hash hash = Hash::before_a_word)
      : text_(std::move(source)), hash_(hash) {}

  /// Moves to the next line that has words; false at the end.
  bool next();
  /// The same, for the thing of number `index`. Fails at the end.
  void next(const Promise& promise, std::uint64_t index);
  /// While the line ends in a backslash, joins the next to it.
  void join_continuations();
  /// Joins further lines to this one until it has `count` words. Fails with `what` is expected,
  /// unless it then has just so many.
  void unwrap(std::size_t count, const std::string& what);
  /// Fails unless no words are left.
  void expect_end(const Promise& promise);

  [[nodiscard]] const std::vector<std::string_view>& words() const { return words_; }
  [[nodiscard]] std::size_t line() const { return line_; }
  /// All that follows the first word, for a name that may have a # in it.
  [[nodiscard]] std::string name() const;
  /// The line's words, for a message.
  [[nodiscard]] std::string shown() const;

  /// Fails unless the word is there, and is a whole number from 0. `what` is "a count", say.
  [[nodiscard]] std::size_t whole_number(std::size_t word, const char* what) const;

  /// Whether the file ends with this word, without a line end, so that digits may be lost.
  bool may_be_cut(std::string_view word);

  [[noreturn]] void fail(const std::string& cause) const { text_.fail(line_, cause); }
  [[noreturn]] void fail(std::size_t line, const std::string& cause) const {
    text_.fail(line, cause);
  }
  [[noreturn]] void expected(const std::string& what) const;

 private:
  bool read_line();

  Text text_;
  Hash hash_;
  std::size_t line_ = 0;
  std::size_t size_ = 0;  // Of the current line, which is not yet consumed.
  std::string joined_;
  std::vector<std::string_view> words_;
};

}  // namespace exacthull::formats::meshes
