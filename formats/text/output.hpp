#pragma once

// Writing that is checked: every failure throws an Error with the file and the cause.

#include <functional>
#include <string>
#include <string_view>

#include <exacthull/error.hpp>

namespace exacthull::formats {

/// The reader of a pipe has gone, and SIGPIPE is ignored. Nobody needs to be told.
class ClosedPipe : public Error {
 public:
  ClosedPipe() : Error("the reader of the output has gone") {}
};

/// To standard output, unbuffered.
void print(std::string_view text);

/// Replaces the file in one step, so that it holds either what it held or all of `text`. Keeps its
/// permissions, and follows symbolic links. "-" is standard output; a device or a pipe is written
/// in place.
void write_file(const std::string& path, std::string_view text);

using Sink = std::function<void(std::string_view)>;

/// The same for a text that `produce` hands to a sink in parts. A signal waits for the next part.
void write_file_in_parts(const std::string& path, const std::function<void(const Sink&)>& produce);

/// Where write_file() would put the file, if that is a new one: behind its symbolic links.
std::string behind_links(const std::string& path);

}  // namespace exacthull::formats
