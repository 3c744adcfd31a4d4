#include "kernel/numbers/noise.hpp"

#include <sys/random.h>

#include <atomic>
#include <chrono>

namespace exacthull::kernel {
namespace {

std::uint64_t process_secret() noexcept {
  std::uint64_t secret = 0;
  if (getentropy(&secret, sizeof secret) == 0) return secret;
  // A sandbox may forbid the call. The nanosecond of the first use is hard to foresee too.
  return scrambled(
      static_cast<std::uint64_t>(std::chrono::steady_clock::now().time_since_epoch().count()));
}

std::atomic<std::uint64_t>& seed_counter() noexcept {
  static std::atomic<std::uint64_t> next = process_secret();
  return next;
}

}  // namespace

void seed_noise(std::uint64_t seed) noexcept { seed_counter() = scrambled(seed); }

std::uint64_t unpredictable_seed() noexcept {
  return scrambled(seed_counter().fetch_add(1, std::memory_order_relaxed));
}

}  // namespace exacthull::kernel
