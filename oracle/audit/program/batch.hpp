#pragma once

// The text of --batch: a line with a count, then that many lines.

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "oracle/audit/plan.hpp"

namespace exacthull::auditor {

/// Finds the end of one such block in a text that grows. Blank lines before it are skipped.
class Block {
 public:
  /// Whether the block is whole, or its first line is and holds no count. `text` must begin as it
  /// did in the last call.
  bool scan(std::string_view text);

  /// Its first line, trimmed; empty until that is whole.
  [[nodiscard]] const std::string& heading() const { return heading_; }
  [[nodiscard]] std::optional<std::size_t> count() const { return count_; }
  /// The whole lines after the first, so far, and where they lie in the text.
  [[nodiscard]] std::size_t lines() const { return lines_; }
  [[nodiscard]] std::size_t begin() const { return begin_; }
  [[nodiscard]] std::size_t end() const { return end_; }

 private:
  std::string heading_;
  std::optional<std::size_t> count_;
  std::size_t lines_ = 0;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
};

std::string_view without_blanks(std::string_view text);

/// Of the file that holds a failure that needs a sequence. Any other is saved as a corpus case.
inline constexpr std::string_view sequence_extension = ".batch";

/// A topic for the file, or for each file of the folder that is a sequence or a case. Any other
/// file than a sequence is read as points. Throws Error if there is nothing to run.
template <class P>
std::vector<Topic<P>> saved_topics(const std::string& path, Life life);

}  // namespace exacthull::auditor
