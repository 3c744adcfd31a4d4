#pragma once

// What the public predicates try before the cascade: coordinates that are short integers at one
// scale, as those of grids and most floats are. Reading the floating-point environment costs more
// than all of this, which needs no guard: its only floating-point operations are exact, on normal
// numbers and zero, so they heed no mode and raise no exception.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/fixed.hpp"
#include "kernel/predicates/integer_stages.hpp"

namespace exacthull::kernel {

/// What the bits of some doubles have in common. Every processor has vectors of 16-bit minima and
/// maxima, and an exponent lies in the top 16 bits.
class DigitSurvey {
 public:
  [[gnu::always_inline]] void add(double a, double b) {
    const Words sizes = Words{std::bit_cast<Limb>(a), std::bit_cast<Limb>(b)} & ~sign_bit;
    any_ |= sizes;
    const auto high = reinterpret_cast<Shorts>(sizes);
    greatest_ = high > greatest_ ? high : greatest_;
    // Less one, and with the sign bit flipped: zero alone wraps around, to the greatest.
    const auto low = reinterpret_cast<Shorts>(sizes + ~sign_bit);
    least_ = low < least_ ? low : least_;
  }

  /// No number has more binary digits from its first one to its last.
  [[nodiscard, gnu::always_inline]] int digits() const {
    return 53 - std::countr_zero(any_[0] | any_[1] | Limb{1} << 52U);
  }
  /// The greatest exponent field.
  [[nodiscard, gnu::always_inline]] int top() const {
    const auto words = reinterpret_cast<Words>(greatest_);
    return static_cast<int>(std::max(words[0], words[1]) >> 52U);
  }
  /// At most the exponent field of each number but zero.
  [[nodiscard, gnu::always_inline]] int bottom() const {
    const Words words = reinterpret_cast<Words>(least_) ^ sign_bit;
    return static_cast<int>(std::min(words[0], words[1]) >> 52U);
  }

 private:
  using Words [[gnu::vector_size(16)]] = Limb;
  using Shorts [[gnu::vector_size(16)]] = std::int16_t;
  static constexpr Limb sign_bit = Limb{1} << 63U;

  Words any_{};
  Shorts greatest_{};
  Shorts least_ = Shorts{} + INT16_MAX;
};

/// Whether the points are finite and have the same bits on one axis, which makes their orientation
/// zero. It too needs no guard.
template <class P, class... Others>
[[gnu::always_inline]] inline bool share_a_coordinate(const P& first, const Others&... others) {
  const auto shared = [&](auto axis) {
    return ((std::bit_cast<Limb>(others.*axis) ^ std::bit_cast<Limb>(first.*axis)) | ...) == 0;
  };
  const bool level =
      std::apply([&](auto... axis) { return (shared(axis) || ...); }, members_of<P>());
  if (!level) [[likely]] {
    return false;
  }
  // Only an exponent of all ones carries into the sign bit.
  Limb carries = 0;
  visit_coordinates(
      [&](double each) { carries |= (std::bit_cast<Limb>(each) << 1U >> 1U) + (Limb{1} << 52U); },
      first, others...);
  return carries >> 63U == 0;
}

/// The widest coordinates with which a polynomial of each degree stays within two limbs.
inline constexpr std::array<int, 6> few_bits{0, 0, 61, 40, 29, 22};

/// Takes any doubles, and leaves those that are not finite, or subnormal.
template <class Formula, class... P>
[[gnu::always_inline]] inline std::optional<int> few_digits(const Formula& formula,
                                                            const P&... points) {
  static_assert(DegreesOf<Formula, P...>::homogeneous);
  constexpr int bits = few_bits[DegreesOf<Formula, P...>::most];
  constexpr std::size_t axes = (axes_of<P> + ...) / sizeof...(P);
  constexpr std::size_t count = axes * sizeof...(P);
  const std::array rows{coordinates_of(points)...};
  const auto coordinate = [&](std::size_t i) { return rows[i / axes][i % axes]; };

  // Neighbours are not paired: one load of two values that were just stored apart would stall.
  DigitSurvey survey;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < (count + 1) / 2; ++i)
    survey.add(coordinate(i), coordinate(i + count / 2));
  if (survey.digits() > bits) return std::nullopt;
  const int top = survey.top();
  if (top < bits || top == 0x7FF || top - survey.bottom() + survey.digits() > bits) {
    return std::nullopt;
  }

  // The power of two that brings the greatest coordinate just below 2^bits.
  auto scale_bits = static_cast<Limb>(bits + 2045 - top) << 52U;
  asm volatile("" : "+r"(scale_bits));  // Keeps the arithmetic after the tests.
  const auto fixed = [scale = std::bit_cast<double>(scale_bits)](double x) {
    return Fixed<bits>{{static_cast<Limb>(static_cast<std::int64_t>(x * scale))}};
  };
  return sgn(formula(map(vector_of(points), fixed)...));
}

}  // namespace exacthull::kernel
