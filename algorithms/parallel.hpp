#pragma once

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull::detail {

/// Runs work(0) to work(count - 1), each on a thread of its own and the first on the caller's.
/// When all have ended, the exception of the lowest number, if any, is thrown.
template <class Work>
void in_parallel(std::size_t count, const Work& work) {
  if (count == 1) return work(std::size_t{0});
  std::vector<std::exception_ptr> errors(count);
  const auto attempt = [&](std::size_t number, const auto& step) {
    try {
      kernel::guarded(step);
    } catch (...) {
      errors[number] = std::current_exception();
    }
  };
  std::mutex mutex;
  std::condition_variable one_ended;
  std::size_t ended = 0;
  std::vector<std::thread> threads;
  threads.reserve(count - 1);
  for (std::size_t number = 1; number < count; ++number) {
    const auto step = [&work, number] { work(number); };
    try {
      threads.emplace_back([&, number, step, watch = kernel::Watch::current()] {
        kernel::Watch::follow(watch);
        attempt(number, step);
        const std::scoped_lock lock(mutex);
        ++ended;
        one_ended.notify_one();
      });
    } catch (...) {  // The system has no thread, or no memory for one, to spare.
      attempt(number, step);
    }
  }
  attempt(0, [&] {
    work(std::size_t{0});
    // Only this thread can hear that the others are to stop.
    while (kernel::Watch::current() != nullptr) {
      kernel::checkpoint();
      std::unique_lock lock(mutex);
      const auto all_ended = [&] { return ended == threads.size(); };
      if (one_ended.wait_for(lock, std::chrono::milliseconds(20), all_ended)) break;
    }
  });
  for (std::thread& thread : threads) thread.join();
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
}

/// How many threads to use when at most `useful` are worth it, and the caller allows `allowed`,
/// with 0 for one a core. At least 1.
inline std::size_t threads_for(std::size_t useful, unsigned allowed) {
  if (useful < 2) return 1;
  return std::clamp<std::size_t>(allowed > 0 ? allowed : std::thread::hardware_concurrency(), 1,
                                 useful);
}

/// Where the share of worker `number` begins, when `total` items are divided among `count`.
constexpr std::size_t share(std::size_t total, std::size_t number, std::size_t count) {
  return total / count * number + total % count * number / count;
}

}  // namespace exacthull::detail
