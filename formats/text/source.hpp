#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace exacthull::formats {

/// Bytes that can be read once, and their name for messages.
struct Source {
  std::string name;
  /// Fills the front of its argument and returns how much it filled: 0 only at the end.
  std::function<std::size_t(std::span<char>)> read;
  /// Unknown for a pipe.
  std::optional<std::uint64_t> size;
  /// Of a regular file that was opened by name; otherwise empty.
  std::string path{};
};

/// "-" is standard input. Throws InputError if the file cannot be opened.
Source file_source(const std::string& path);

/// `file` must stay open as long as the source is read.
Source pipe_source(const std::string& name, int file);

/// `text` must outlive the source.
Source text_source(std::string name, std::string_view text);

}  // namespace exacthull::formats
