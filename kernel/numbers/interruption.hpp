#pragma once

// Lets a caller stop a long computation, as Python does at Ctrl-C. Long loops call checkpoint(),
// which costs one load and a branch in a process that has never made a Watch.

#include <atomic>
#include <chrono>
#include <cstddef>

namespace exacthull::kernel {

/// While it lives, checkpoints on its thread call `poll` twenty times a second. What that throws
/// ends the computation, also on the threads that follow this watch.
class Watch {
 public:
  explicit Watch(void (*poll)());
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  /// That of this thread, or null.
  static const Watch* current();
  /// For a thread that works for another, and ends before that one's watch. It may be null.
  static void follow(const Watch* leader);

  static inline std::atomic<bool> ever_made = false;
  static void check();

 private:
  void (*poll_)();
  Watch* outer_;
  std::chrono::nanoseconds due_{};
  std::atomic<bool> stopped_ = false;
};

/// May throw.
inline void checkpoint() {
  if (Watch::ever_made.load(std::memory_order_relaxed)) [[unlikely]] {
    Watch::check();
  }
}

/// For a loop whose steps take less than some microseconds.
inline void checkpoint(std::size_t step) {
  if (step % 1024 == 1023) [[unlikely]] {
    checkpoint();
  }
}

}  // namespace exacthull::kernel
