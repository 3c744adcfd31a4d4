#include "formats/text/output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <filesystem>
#include <system_error>

#include "formats/text/descriptor.hpp"

namespace exacthull::formats {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& name) {
  if (errno == EPIPE) throw ClosedPipe();
  throw Error(name + ": cannot write: " + std::generic_category().message(errno));
}

void write_all(int file, std::string_view text, const std::string& name) {
  while (!text.empty()) {
    const ssize_t count = ::write(file, text.data(), text.size());
    if (count >= 0) {
      text.remove_prefix(static_cast<std::size_t>(count));
    } else if (!worth_retrying(file, POLLOUT)) {
      fail(name);
    }
  }
}

/// Puts off the signals that end a process, so that none of them strands a draft.
class DeferredSignals {
 public:
  DeferredSignals() {
    sigset_t ending;
    sigemptyset(&ending);
    for (const int signal : signals) sigaddset(&ending, signal);
    pthread_sigmask(SIG_BLOCK, &ending, &before_);
  }
  DeferredSignals(const DeferredSignals&) = delete;
  DeferredSignals& operator=(const DeferredSignals&) = delete;
  ~DeferredSignals() { pthread_sigmask(SIG_SETMASK, &before_, nullptr); }

  /// Whether one has come that will end the process.
  [[nodiscard]] bool is_ending() const {
    sigset_t pending;
    sigpending(&pending);
    return std::ranges::any_of(signals, [&](int signal) {
      struct sigaction action{};
      return sigismember(&pending, signal) == 1 && sigismember(&before_, signal) == 0 &&
             sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_DFL;
    });
  }

 private:
  static constexpr std::array signals{SIGHUP, SIGINT, SIGQUIT, SIGTERM};
  sigset_t before_{};
};

/// A new file beside `target`, whose path it stores in `draft`; or -1.
int open_draft(const fs::path& target, mode_t mode, fs::path& draft) {
  for (unsigned attempt = 0;; ++attempt) {
    draft = target.parent_path() /
            (".exacthull-" + std::to_string(getpid()) + "-" + std::to_string(attempt));
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (file >= 0 || errno != EEXIST) return file;
  }
}

using Producer = std::function<void(const Sink&)>;

void write_all(int file, const Producer& text, const std::string& name) {
  text([&](std::string_view part) { write_all(file, part, name); });
}

void replace(const std::string& path, const Producer& text, const struct stat* old) {
  const fs::path target = behind_links(path);
  const DeferredSignals deferred;
  fs::path draft;
  Descriptor file(open_draft(target, old != nullptr ? 0600 : 0666, draft));
  if (file.get() < 0) fail(path);
  try {
    if (old != nullptr) {
      // Only root may give a file away, and some file systems have no permissions.
      [[maybe_unused]] const int owned = fchown(file.get(), old->st_uid, old->st_gid);
      fchmod(file.get(), old->st_mode & 0777U);
    }
    text([&](std::string_view part) {
      if (deferred.is_ending()) throw Error(path + ": interrupted");
      write_all(file.get(), part, path);
    });
    if (fsync(file.get()) != 0 || !file.close()) fail(path);
    if (rename(draft.c_str(), target.c_str()) != 0) fail(path);
  } catch (...) {
    unlink(draft.c_str());
    throw;
  }
}

bool is_open_as(int file, const struct stat& status) {
  struct stat other{};
  return fstat(file, &other) == 0 && other.st_dev == status.st_dev && other.st_ino == status.st_ino;
}

}  // namespace

std::string behind_links(const std::string& path) {
  constexpr int most_links = 64;  // More than the system follows; it ends a loop.
  fs::path target = path;
  std::error_code error;
  for (int links = 0; links < most_links && fs::is_symlink(target, error); ++links) {
    target = target.parent_path() / fs::read_symlink(target);
  }
  return target;
}

void print(std::string_view text) { write_all(STDOUT_FILENO, text, "standard output"); }

void write_file(const std::string& path, std::string_view text) {
  write_file_in_parts(path, [=](const Sink& sink) { sink(text); });
}

void write_file_in_parts(const std::string& path, const Producer& produce) {
  if (path == "-") return produce(print);
  if (path.empty()) throw Error("the name of the file to write is empty");
  struct stat old{};
  if (stat(path.c_str(), &old) != 0) {
    if (errno != ENOENT) fail(path);
    return replace(path, produce, nullptr);
  }
  // /dev/stdout may be a log that the shell has opened to append to.
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) {
    if (is_open_as(stream, old)) return write_all(stream, produce, path);
  }
  // Opening also asks for the permission to write, which renaming would not.
  Descriptor file(open(path.c_str(), O_WRONLY | O_CLOEXEC));
  if (file.get() < 0) fail(path);
  if (S_ISREG(old.st_mode)) return replace(path, produce, &old);
  write_all(file.get(), produce, path);
  if (!file.close()) fail(path);
}

}  // namespace exacthull::formats
