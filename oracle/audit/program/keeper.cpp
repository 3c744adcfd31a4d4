#include "oracle/audit/program/keeper.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <sstream>

#include <exacthull/error.hpp>

#include "formats/text/input_error.hpp"

namespace exacthull::auditor {
namespace keeping {
namespace {

using Streams = std::array<int, 3>;

/// What the two processes tell each other. `start` comes with the streams.
struct Note {
  enum class Kind { start, started, exited, signalled, stop, stopped };

  Kind kind;
  /// An errno after `started`; otherwise as in Exit.
  int code = 0;
};

[[noreturn]] void fail(const std::string& what, int error) {
  throw Error(what + ": " + std::strerror(error));
}

/// A message of one note, with room for the streams.
struct Envelope {
  explicit Envelope(Note& note) : content{&note, sizeof note} {
    message.msg_iov = &content;
    message.msg_iovlen = 1;
    message.msg_control = room.data();
    message.msg_controllen = room.size();
  }

  iovec content;
  alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(Streams))> room{};
  msghdr message{};
};

/// A failure shows in the answer.
void tell(int socket, Note note, const Streams* streams = nullptr) {
  Envelope envelope(note);
  if (streams == nullptr) {
    envelope.message.msg_controllen = 0;
  } else {
    cmsghdr* const header = CMSG_FIRSTHDR(&envelope.message);
    header->cmsg_level = SOL_SOCKET;
    header->cmsg_type = SCM_RIGHTS;
    header->cmsg_len = CMSG_LEN(sizeof(Streams));
    std::memcpy(CMSG_DATA(header), streams, sizeof(Streams));
  }
  while (sendmsg(socket, &envelope.message, MSG_NOSIGNAL) < 0 && errno == EINTR) {
  }
}

/// Waits. Nothing when the other process is gone.
std::optional<Note> hear(int socket, Streams* streams = nullptr) {
  Note note{};
  Envelope envelope(note);
  ssize_t count = 0;
  do {
    count = recvmsg(socket, &envelope.message, MSG_CMSG_CLOEXEC);
  } while (count < 0 && errno == EINTR);
  if (count <= 0) return std::nullopt;
  const cmsghdr* const header = CMSG_FIRSTHDR(&envelope.message);
  if (streams != nullptr && header != nullptr && header->cmsg_len == CMSG_LEN(sizeof(Streams))) {
    std::memcpy(streams, CMSG_DATA(header), sizeof(Streams));
  }
  return note;
}

bool has_children() {
  siginfo_t info{};
  return waitid(P_ALL, 0, &info, WEXITED | WNOHANG | WNOWAIT) == 0;
}

std::vector<pid_t> children() {
  std::vector<pid_t> found;
  std::error_code ignored;
  for (const auto& entry : std::filesystem::directory_iterator("/proc", ignored)) {
    // "PID (NAME) STATE PARENT ...", where NAME may hold anything.
    std::string text;
    std::getline(std::ifstream(entry.path() / "stat"), text, '\0');
    std::istringstream fields(text.substr(text.rfind(')') + 1));
    char state = 0;
    pid_t parent = 0;
    if (fields >> state >> parent && parent == getpid()) found.push_back(std::stoi(text));
  }
  return found;
}

/// The keeper's side. The program gets a process group of its own. Descendants that leave the group
/// are handed to the keeper when their parents die, and are found that way.
class Service {
 public:
  Service(int socket, const std::vector<std::string>& command) : socket_(socket) {
    for (const std::string& word : command) words_.push_back(const_cast<char*>(word.c_str()));
    words_.push_back(nullptr);
    setsid();
    prctl(PR_SET_CHILD_SUBREAPER, 1UL);
    // A program that crashes on hundreds of inputs should not fill the disk.
    if (rlimit core{}; getrlimit(RLIMIT_CORE, &core) == 0) {
      core.rlim_cur = 0;
      setrlimit(RLIMIT_CORE, &core);
    }
    sigfillset(&held_);
    sigprocmask(SIG_SETMASK, &held_, nullptr);
    sigdelset(&held_, SIGCHLD);
    std::signal(SIGCHLD, [](int) {});
  }
  ~Service() { kill_all(); }
  Service(const Service&) = delete;
  Service& operator=(const Service&) = delete;

  void run() {
    for (;;) {
      report_exit();
      pollfd request{socket_, POLLIN, 0};
      if (ppoll(&request, 1, nullptr, &held_) <= 0) continue;
      Streams streams{-1, -1, -1};
      const std::optional<Note> note = hear(socket_, &streams);
      if (!note) return;
      kill_all();
      tell(socket_, note->kind == Note::Kind::start ? Note{Note::Kind::started, spawn(streams)}
                                                    : Note{Note::Kind::stopped});
      for (const int stream : streams) close(stream);
    }
  }

 private:
  /// The streams arrived in rising order, so none is overwritten before its turn.
  int spawn(const Streams& streams) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    int target = 0;
    int error = 0;
    for (const int stream : streams) {
      error |= posix_spawn_file_actions_adddup2(&actions, stream, target++);
    }
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    if (error == 0) {
      error = posix_spawnp(&program_, words_[0], &actions, &attributes, words_.data(), environ);
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) program_ = 0;
    reported_ = false;
    return error;
  }

  void report_exit() {
    if (program_ == 0 || reported_) return;
    siginfo_t info{};
    waitid(P_PID, static_cast<id_t>(program_), &info, WEXITED | WNOHANG | WNOWAIT);
    if (info.si_pid == 0) return;
    reported_ = true;
    tell(socket_,
         {info.si_code == CLD_EXITED ? Note::Kind::exited : Note::Kind::signalled, info.si_status});
  }

  // The program is reaped only here, after the signals: until then its id cannot pass to another.
  void kill_all() {
    if (program_ == 0) return;
    kill(-program_, SIGKILL);
    end(std::exchange(program_, 0));
    for (bool found = true; found && has_children();) {
      found = false;
      for (const pid_t orphan : children()) found |= end(orphan);
    }
  }

  static bool end(pid_t pid) { return kill(pid, SIGKILL) == 0 && waitpid(pid, nullptr, 0) == pid; }

  int socket_;
  std::vector<char*> words_;
  sigset_t held_{};
  pid_t program_ = 0;
  bool reported_ = false;
};

/// A forked process must not return into its parent's work, nor run its exit handlers.
[[noreturn]] void serve(int socket, const std::vector<std::string>& command) {
  try {
    Service(socket, command).run();
  } catch (const std::exception&) {
    _exit(1);
  }
  _exit(0);
}

// For the signal handler.
volatile std::sig_atomic_t keeper_socket = -1;
volatile std::sig_atomic_t keeper_id = 0;
volatile std::sig_atomic_t noted_signal = 0;

void dismiss_keeper() {
  shutdown(keeper_socket, SHUT_WR);
  while (waitpid(keeper_id, nullptr, 0) < 0 && errno == EINTR) {
  }
}

void on_signal(int number) {
  if (number == SIGPIPE) return;
  if ((number == SIGINT || number == SIGTERM) && noted_signal == 0) {
    noted_signal = number;
    return;
  }
  dismiss_keeper();
  std::signal(number, SIG_DFL);
  std::raise(number);
}

}  // namespace
}  // namespace keeping

Ends Ends::of_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) keeping::fail("cannot make a pipe", errno);
  return {formats::Descriptor(ends[0]), formats::Descriptor(ends[1])};
}

Ends Ends::of_socket() {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_SEQPACKET | SOCK_CLOEXEC, 0, ends.data()) != 0) {
    keeping::fail("cannot make a socket", errno);
  }
  return {formats::Descriptor(ends[0]), formats::Descriptor(ends[1])};
}

Keeper::Keeper(const std::vector<std::string>& command) : name_(formats::excerpt(command[0])) {
  const pid_t id = fork();
  if (id < 0) keeping::fail("cannot start " + name_, errno);
  (id == 0 ? socket_.first : socket_.second).close();
  if (id == 0) keeping::serve(socket_.second.get(), command);

  keeping::keeper_socket = news();
  keeping::keeper_id = id;
  struct sigaction action{};
  action.sa_handler = keeping::on_signal;
  for (std::size_t i = 0; i < handled.size(); ++i) {
    sigaction(handled[i], nullptr, &actions_[i]);
    if (actions_[i].sa_handler != SIG_IGN) sigaction(handled[i], &action, nullptr);
  }
}

Keeper::~Keeper() {
  keeping::dismiss_keeper();
  for (std::size_t i = 0; i < handled.size(); ++i) sigaction(handled[i], &actions_[i], nullptr);
}

void Keeper::start(const std::array<int, 3>& streams) {
  keeping::tell(news(), {keeping::Note::Kind::start}, &streams);
  const auto note = keeping::hear(news());
  if (!note || note->code != 0) keeping::fail("cannot start " + name_, note ? note->code : EPIPE);
}

std::optional<Exit> Keeper::take_exit() {
  pollfd request{news(), POLLIN, 0};
  if (poll(&request, 1, 0) <= 0) return std::nullopt;
  const auto note = keeping::hear(news());
  if (!note) throw Error("the parent process of " + name_ + " was killed");
  return Exit{note->kind == keeping::Note::Kind::signalled, note->code};
}

int Keeper::interruption() { return keeping::noted_signal; }

void Keeper::stop() noexcept {
  keeping::tell(news(), {keeping::Note::Kind::stop});
  for (auto note = keeping::hear(news()); note && note->kind != keeping::Note::Kind::stopped;) {
    note = keeping::hear(news());
  }
}

}  // namespace exacthull::auditor
