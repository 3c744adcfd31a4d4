#pragma once

// Chance for samples, shuffles and hash tables, so that no input can be built to make them slow.
// No result may depend on it.

#include <cstdint>

namespace exacthull::kernel {

/// Another at every call, from a secret that the system gives each process. It takes a few
/// nanoseconds, allocates nothing, and may be called by any thread.
std::uint64_t unpredictable_seed() noexcept;

/// Makes the seeds that follow a function of this one, so that a test can be replayed. Threads take
/// them in the order in which they ask.
void seed_noise(std::uint64_t seed) noexcept;

/// SplitMix64's finaliser: a bijection in which every bit of the result depends on all of `bits`.
constexpr std::uint64_t scrambled(std::uint64_t bits) noexcept {
  bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
  bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
  return bits ^ (bits >> 31U);
}

/// A stream of unpredictable numbers. It is a UniformRandomBitGenerator, so std::shuffle takes it.
class Noise {
 public:
  using result_type = std::uint64_t;
  static constexpr result_type min() noexcept { return 0; }
  static constexpr result_type max() noexcept { return ~result_type{0}; }

  result_type operator()() noexcept { return scrambled(state_ += 0x9E3779B97F4A7C15U); }

  /// From 0 to `bound` - 1.
  std::uint64_t below(std::uint64_t bound) noexcept {
    __extension__ using Product = unsigned __int128;
    return static_cast<std::uint64_t>(Product{(*this)()} * bound >> 64U);
  }

 private:
  std::uint64_t state_ = unpredictable_seed();
};

}  // namespace exacthull::kernel
