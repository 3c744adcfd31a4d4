#include "kernel/numbers/interruption.hpp"

#include <ctime>
#include <exception>
#include <utility>

namespace exacthull::kernel {
namespace {

thread_local Watch* own_watch = nullptr;
thread_local const Watch* leading_watch = nullptr;

std::chrono::nanoseconds coarse_time() {
#ifdef CLOCK_MONOTONIC_COARSE
  timespec time{};
  clock_gettime(CLOCK_MONOTONIC_COARSE, &time);
  return std::chrono::seconds(time.tv_sec) + std::chrono::nanoseconds(time.tv_nsec);
#else
  return std::chrono::steady_clock::now().time_since_epoch();
#endif
}

}  // namespace

Watch::Watch(void (*poll)()) : poll_(poll), outer_(std::exchange(own_watch, this)) {
  if (!ever_made.load(std::memory_order_relaxed)) ever_made = true;
}

Watch::~Watch() { own_watch = outer_; }

const Watch* Watch::current() { return own_watch != nullptr ? own_watch : leading_watch; }

void Watch::follow(const Watch* leader) { leading_watch = leader; }

void Watch::check() {
  constexpr std::chrono::milliseconds interval{50};
  // The leader's own exception is the one that its caller sees.
  if (leading_watch != nullptr && leading_watch->stopped_) throw std::exception();
  Watch* const watch = own_watch;
  if (watch == nullptr) return;
  const std::chrono::nanoseconds now = coarse_time();
  if (now < watch->due_) return;
  if (std::exchange(watch->due_, now + interval).count() == 0) return;
  try {
    watch->poll_();
  } catch (...) {
    watch->stopped_ = true;
    throw;
  }
}

}  // namespace exacthull::kernel
