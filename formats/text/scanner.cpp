#include "formats/text/scanner.hpp"

#include "formats/text/characters.hpp"
#include "formats/text/input_error.hpp"
#include "formats/text/limits.hpp"
#include "formats/text/number_reader.hpp"
#include "kernel/numbers/digits.hpp"

namespace exacthull::formats {
void Scanner::skip_space() {
  for (;;) {
    const std::string_view rest = text_.ahead(enough_to_classify);
    if (rest.starts_with('\n')) {
      text_.consume(1, 1);
    } else if (const std::size_t blank = blank_size(rest)) {
      text_.consume(blank, 0);
    } else if (comment_mark_size(rest) > 0) {
      text_.consume(text_.line_end(), 1);
    } else {
      return;
    }
  }
}

std::string_view Scanner::peek() {
  if (!token_.empty()) return token_;
  skip_space();
  if (text_.window().empty()) return {};
  std::size_t size = 1;
  if (!is_among(text_.window().front(), punctuation_)) {
    // The line end that closes all input stops this loop.
    for (;; ++size) {
      const std::string_view rest = text_.ahead(size + 3).substr(size);
      if (size > limits::token) fail(too_long(text_.window()));
      const char next = rest.front();
      if (is_digit(next)) continue;
      if (next == '\n' || blank_size(rest) > 0 || is_among(next, punctuation_)) break;
    }
  }
  token_ = text_.window().substr(0, size);
  return token_;
}

void Scanner::drop() {
  text_.consume(token_.size(), 0);
  token_ = {};
}

bool Scanner::take(char mark) {
  if (peek() != std::string_view(&mark, 1)) return false;
  drop();
  return true;
}

void Scanner::expected(const std::string& what) {
  if (peek().empty()) fail("the input is cut off: it ends where " + what + " belongs");
  fail("expected " + what + ", not " + excerpt(token_));
}

std::optional<std::size_t> whole_number(std::string_view word) {
  return kernel::number_in<std::size_t>(word);
}

}  // namespace exacthull::formats
