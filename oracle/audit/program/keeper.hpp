#pragma once

#include <sys/types.h>

#include <array>
#include <csignal>
#include <optional>
#include <string>
#include <vector>

#include "formats/text/descriptor.hpp"

namespace exacthull::auditor {

/// How a program ended by itself.
struct Exit {
  bool signalled;
  /// The exit status or the signal.
  int code;
};

/// Two descriptors that close on exec.
struct Ends {
  static Ends of_pipe();
  static Ends of_socket();

  formats::Descriptor first;
  formats::Descriptor second;
};

/// A process that starts the audited program, adopts its orphans, and kills them all when told to
/// or when this process is gone. It has a session of its own, so not even a SIGKILL of this process
/// group leaves anything behind; and it has no other children that could be mistaken for them.
///
/// For a process of one thread, one at a time: it forks, and sets signal handlers. While it lives,
/// SIGPIPE does nothing, and the first SIGINT or SIGTERM is only noted. A second one, SIGHUP and
/// SIGQUIT end this process, after the killing.
class Keeper {
 public:
  /// `command` is the program, looked up in PATH, and its arguments. There is no shell.
  explicit Keeper(const std::vector<std::string>& command);
  ~Keeper();
  Keeper(const Keeper&) = delete;
  Keeper& operator=(const Keeper&) = delete;

  /// With these as its standard streams. Throws Error if it cannot be started.
  void start(const std::array<int, 3>& streams);

  /// Said once, and without waiting. news() is readable when there is one.
  std::optional<Exit> take_exit();
  [[nodiscard]] int news() const { return socket_.first.get(); }

  /// The signal that was noted, or 0. It outlasts the keeper.
  static int interruption();

  /// Returns when the program and all its descendants are gone.
  void stop() noexcept;

 private:
  static constexpr std::array handled{SIGPIPE, SIGINT, SIGTERM, SIGHUP, SIGQUIT};

  std::string name_;
  Ends socket_ = Ends::of_socket();
  std::array<struct sigaction, handled.size()> actions_{};
};

}  // namespace exacthull::auditor
