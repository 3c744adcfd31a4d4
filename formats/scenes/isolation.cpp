// The child reports through a pipe: each message is a letter, and then lists, each behind its size.

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <fstream>
#include <system_error>

#include "formats/scenes/import.hpp"
#include "formats/text/descriptor.hpp"
#include "formats/text/input_error.hpp"

namespace exacthull::formats::scenes {
namespace {

enum class Message : char { node = 'n', mesh = 'm', warning = 'w', refusal = 'r', done = 'd' };

void send_bytes(int pipe, const void* data, std::size_t size) {
  for (std::string_view rest(static_cast<const char*>(data), size); !rest.empty();) {
    const ssize_t count = write(pipe, rest.data(), rest.size());
    if (count < 0 && errno != EINTR) _exit(1);
    rest.remove_prefix(static_cast<std::size_t>(std::max<ssize_t>(count, 0)));
  }
}

void send(int pipe, Message message, const auto&... lists) {
  send_bytes(pipe, &message, 1);
  [[maybe_unused]] const auto send_list = [&](const auto& list) {
    const std::size_t size = list.size() * sizeof(list[0]);
    send_bytes(pipe, &size, sizeof size);
    send_bytes(pipe, list.data(), size);
  };
  (send_list(lists), ...);
}

/// What docs/formats.md allows for files of this size. It may be called again with more.
void limit_resources(std::size_t bytes) {
  static const auto before = [] {
    std::size_t pages = 0;
    std::ifstream("/proc/self/statm") >> pages;
    std::array<rlimit, 2> limits{};
    getrlimit(RLIMIT_CPU, limits.data());
    getrlimit(RLIMIT_AS, &limits[1]);
    return std::pair(pages * static_cast<std::size_t>(sysconf(_SC_PAGESIZE)), limits);
  }();
  auto [time, memory] = before.second;
  time.rlim_cur = std::min<rlim_t>(time.rlim_cur, 10 + bytes / 1'000'000);
  memory.rlim_cur = std::min<rlim_t>(memory.rlim_cur, before.first + (1U << 30U) + 100 * bytes);
  setrlimit(RLIMIT_CPU, &time);
  if (before.first != 0) setrlimit(RLIMIT_AS, &memory);
}

[[noreturn]] void serve(int pipe, std::string_view bytes,
                        const std::function<Package(std::string_view)>& prepare) noexcept {
  // A crash is an answer here, and is to leave no trace.
  for (const int signal : {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGXCPU}) {
    std::signal(signal, SIG_DFL);
  }
  const rlimit none{};
  setrlimit(RLIMIT_CORE, &none);
  pipe = fcntl(pipe, F_DUPFD, 3);
  for (const int stream : {STDOUT_FILENO, STDERR_FILENO}) dup2(open("/dev/null", O_WRONLY), stream);
  try {
    limit_resources(bytes.size());
    const Package package = prepare(bytes);
    std::size_t size = 0;
    for (const auto& [name, content] : package.files) size += content.size();
    limit_resources(std::max(size, bytes.size()));
    for (const std::string& warning : package.warnings) send(pipe, Message::warning, warning);
    import_meshes(package, [&](const PlacedMesh& mesh) {
      if (mesh.node) send(pipe, Message::node, *mesh.node);
      send(pipe, Message::mesh, mesh.points, mesh.faces);
    });
    send(pipe, Message::done);
  } catch (const Refusal& refusal) {
    send(pipe, Message::refusal, refusal.cause, std::array{refusal.line});
  } catch (...) {
    _exit(1);
  }
  _exit(0);
}

class Child {
 public:
  explicit Child(pid_t id) : id_(id) {}
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;
  ~Child() {
    kill(id_, SIGKILL);
    while (waitpid(id_, nullptr, 0) < 0 && errno == EINTR) continue;
  }

 private:
  pid_t id_;
};

class Listener {
 public:
  Listener(const std::string& name, int pipe, meshes::Sink& sink)
      : in_(pipe_source(name, pipe)), sink_(sink) {}

  void listen() {
    for (;;) {
      const auto message = static_cast<Message>(take(1)[0]);
      if (message == Message::done) return;
      if (message == Message::mesh) {
        take_mesh();
        continue;
      }
      const std::vector<char> letters = take_list<char>();
      std::string text(letters.begin(), letters.end());
      if (message == Message::refusal)
        throw InputError(in_.name(), take_list<std::size_t>().at(0), text);
      if (message == Message::warning) sink_.warn(0, text);
      if (message == Message::node) sink_.parts().begin(std::move(text));
    }
  }

 private:
  const char* take(std::size_t size) {
    const std::string_view bytes = in_.take(size);
    if (bytes.size() == size) return bytes.data();
    throw InputError(in_.name(), 0,
                     "this scene is damaged: its import failed, or passed the limits of time and "
                     "memory for a file of its size");
  }

  template <class T>
  std::vector<T> take_list() {
    std::size_t size = 0;
    std::memcpy(&size, take(sizeof size), sizeof size);
    const char* const bytes = take(size);
    std::vector<T> list(size / sizeof(T));
    if (!list.empty()) std::memcpy(list.data(), bytes, list.size() * sizeof(T));
    return list;
  }

  void take_mesh() {
    const std::size_t first = sink_.count();
    for (const auto& point : take_list<std::array<double, 3>>()) sink_.point(point);
    std::vector<std::size_t> faces = take_list<std::size_t>();
    for (std::size_t at = 0; at < faces.size(); at += faces[at] + 1) {
      const std::span<std::size_t> ring = std::span(faces).subspan(at + 1, faces[at]);
      for (std::size_t& corner : ring) corner += first;
      sink_.face(ring, 0);
    }
  }

  meshes::Bytes in_;
  meshes::Sink& sink_;
};

}  // namespace

void read_isolated(meshes::Bytes& bytes, meshes::Sink& sink,
                   const std::function<Package(std::string_view)>& prepare) {
  const std::string_view all = bytes.take(std::string_view::npos);
  std::array ends{-1, -1};
  const bool piped = pipe(ends.data()) == 0;
  const Descriptor reading(ends[0]);
  Descriptor writing(ends[1]);
  for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
  const pid_t id = piped ? fork() : -1;
  if (id < 0) {
    throw InputError(bytes.name(), 0,
                     "cannot start the import: " + std::generic_category().message(errno));
  }
  if (id == 0) {
    close(ends[0]);
    serve(ends[1], all, prepare);
  }
  const Child child(id);
  writing.close();
  Listener(bytes.name(), reading.get(), sink).listen();
}

}  // namespace exacthull::formats::scenes
