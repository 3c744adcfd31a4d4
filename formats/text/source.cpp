#include "formats/text/source.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <memory>
#include <system_error>

#include "formats/text/descriptor.hpp"
#include "formats/text/input_error.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull::formats {
namespace {

[[noreturn]] void fail_to_read(const std::string& name) {
  throw InputError(name, 0, "cannot read: " + std::generic_category().message(errno));
}

std::size_t read_some(int file, std::span<char> into, const std::string& name) {
  for (;;) {
    // A pipe may be silent for long.
    pollfd request{file, POLLIN, 0};
    do kernel::checkpoint();
    while (kernel::Watch::current() != nullptr && poll(&request, 1, 20) <= 0);
    const ssize_t count = ::read(file, into.data(), into.size());
    if (count >= 0) return static_cast<std::size_t>(count);
    if (!worth_retrying(file, POLLIN)) fail_to_read(name);
  }
}

}  // namespace

Source file_source(const std::string& path) {
  const bool standard = path == "-";
  const std::string name = standard ? "<stdin>" : path;
  const auto file =
      std::make_shared<Descriptor>(standard ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 3)
                                            : open(path.c_str(), O_RDONLY | O_CLOEXEC));
  struct stat status{};
  if (file->get() < 0 || fstat(file->get(), &status) != 0) fail_to_read(name);

  Source source{name,
                [file, name](std::span<char> into) { return read_some(file->get(), into, name); }};
  if (S_ISREG(status.st_mode)) {
    source.size = static_cast<std::uint64_t>(status.st_size);
    if (!standard) source.path = path;
  }
  return source;
}

Source pipe_source(const std::string& name, int file) {
  return {name, [file, name](std::span<char> into) { return read_some(file, into, name); }};
}

Source text_source(std::string name, std::string_view text) {
  const auto read = [text](std::span<char> into) mutable {
    const std::size_t count = text.copy(into.data(), into.size());
    text.remove_prefix(count);
    return count;
  };
  return {std::move(name), read, text.size()};
}

}  // namespace exacthull::formats
