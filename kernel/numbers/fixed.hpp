#pragma once

// Integers of a fixed width, on the stack. A result's type is wide enough for it, so that no
// polynomial in them can overflow.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>

namespace exacthull::kernel {

using Limb = std::uint64_t;
__extension__ using TwoLimbs = unsigned __int128;
__extension__ using SignedTwoLimbs = __int128;

/// An integer below 2^Bits in size, in two's complement, the least limb first.
template <int Bits>
struct Fixed {
  static constexpr std::size_t size = Bits / 64 + 1;

  std::array<Limb, size> limbs;

  /// All ones for a negative number, and otherwise 0: the limbs above the last.
  [[nodiscard]] Limb extension() const { return -(limbs[size - 1] >> 63U); }

  [[nodiscard]] Limb limb(std::size_t i) const { return i < size ? limbs[i] : extension(); }

  friend int sgn(const Fixed& number) {
    Limb any = 0;
    for (const Limb each : number.limbs) any |= each;
    return static_cast<int>(any != 0) | static_cast<int>(number.extension());
  }
};

/// A number of one or two limbs as the compiler's own integer, whose arithmetic is the fastest.
template <int Bits>
[[gnu::always_inline]] inline SignedTwoLimbs as_native(const Fixed<Bits>& a) {
  if constexpr (Fixed<Bits>::size == 1) return static_cast<std::int64_t>(a.limbs[0]);
  return static_cast<SignedTwoLimbs>(TwoLimbs{a.limb(1)} << 64U | a.limbs[0]);
}

template <int Bits>
[[gnu::always_inline]] inline Fixed<Bits> from_native(TwoLimbs value) {
  Fixed<Bits> number{{static_cast<Limb>(value)}};
  if constexpr (Fixed<Bits>::size == 2) number.limbs[1] = static_cast<Limb>(value >> 64U);
  return number;
}

/// a + b + carry, whose own carry replaces `carry`.
inline Limb add_limbs(Limb a, Limb b, Limb& carry) {
  const Limb partial = a + b;
  const Limb sum = partial + carry;
  carry = static_cast<Limb>(partial < a) | static_cast<Limb>(sum < partial);
  return sum;
}

/// a + b, or a - b when `flip` is all ones, modulo the width of the result.
template <int Bits, int A, int B>
inline Fixed<Bits> wrapping_sum(const Fixed<A>& a, const Fixed<B>& b, Limb flip) {
  if constexpr (Fixed<Bits>::size <= 2) {
    const auto left = static_cast<TwoLimbs>(as_native(a));
    const auto right = static_cast<TwoLimbs>(as_native(b));
    return from_native<Bits>(flip == 0 ? left + right : left - right);
  }
  Fixed<Bits> sum{};
  Limb carry = flip & 1U;
#pragma GCC unroll 6
  for (std::size_t i = 0; i < Fixed<Bits>::size; ++i) {
    sum.limbs[i] = add_limbs(a.limb(i), b.limb(i) ^ flip, carry);
  }
  return sum;
}

template <int A, int B>
inline Fixed<std::max(A, B) + 1> operator+(const Fixed<A>& a, const Fixed<B>& b) {
  return wrapping_sum<std::max(A, B) + 1>(a, b, 0);
}

template <int A, int B>
inline Fixed<std::max(A, B) + 1> operator-(const Fixed<A>& a, const Fixed<B>& b) {
  return wrapping_sum<std::max(A, B) + 1>(a, b, ~Limb{0});
}

/// Takes `factor` * 2^(64 * place) off `product` if `mask` is all ones.
template <int Bits, int A>
inline void subtract_shifted(Fixed<Bits>& product, const Fixed<A>& factor, std::size_t place,
                             Limb mask) {
  Limb carry = 1;
#pragma GCC unroll 6
  for (std::size_t i = place; i < Fixed<Bits>::size; ++i) {
    product.limbs[i] = add_limbs(product.limbs[i], ~(factor.limbs[i - place] & mask), carry);
  }
}

/// Long multiplication of the limbs as unsigned numbers. Read so, a negative factor is too large
/// by 2^(64 * size), which is then made good.
template <int A, int B>
inline Fixed<A + B> operator*(const Fixed<A>& a, const Fixed<B>& b) {
  constexpr std::size_t size = Fixed<A + B>::size;
  if constexpr (size <= 2)
    return from_native<A + B>(static_cast<TwoLimbs>(as_native(a) * as_native(b)));
  Fixed<A + B> product{};
#pragma GCC unroll 3
  for (std::size_t i = 0; i < Fixed<A>::size; ++i) {
    Limb carry = 0;
#pragma GCC unroll 3
    for (std::size_t j = 0; j < Fixed<B>::size; ++j) {
      const TwoLimbs part = TwoLimbs{a.limbs[i]} * b.limbs[j] + product.limbs[i + j] + carry;
      product.limbs[i + j] = static_cast<Limb>(part);
      carry = static_cast<Limb>(part >> 64U);
    }
    if (i + Fixed<B>::size < size) product.limbs[i + Fixed<B>::size] = carry;
  }
  subtract_shifted(product, b, Fixed<A>::size, a.extension());
  subtract_shifted(product, a, Fixed<B>::size, b.extension());
  return product;
}

/// A finite double as odd * 2^exponent. Zero has an exponent above all others.
struct Binary {
  explicit Binary(double value) {
    const auto bits = std::bit_cast<Limb>(value);
    const auto field = static_cast<int>(bits >> 52U & 0x7FFU);
    const Limb digits = (bits & ((Limb{1} << 52U) - 1)) | static_cast<Limb>(field != 0) << 52U;
    const int zeros = std::countr_zero(digits | Limb{1} << 63U);
    const Limb sign = -(bits >> 63U);
    odd = static_cast<std::int64_t>(((digits >> zeros) ^ sign) - sign);
    exponent = digits == 0 ? 1024 : std::max(field, 1) - 1075 + zeros;
  }

  /// The number in units of 2^unit, of which it must be a multiple.
  template <int Bits>
  [[nodiscard]] Fixed<Bits> in_units(int unit) const {
    const auto shift = static_cast<unsigned>(exponent - unit);
    const auto shifted = static_cast<TwoLimbs>(SignedTwoLimbs{odd}) << shift % 64;
    const Fixed<127> digits{{static_cast<Limb>(shifted), static_cast<Limb>(shifted >> 64U)}};
    Fixed<Bits> number{};
    for (std::size_t i = 0; i < Fixed<Bits>::size; ++i) {
      number.limbs[i] = i < shift / 64 ? 0 : digits.limb(i - shift / 64);
    }
    return number;
  }

  std::int64_t odd;
  int exponent;
};

}  // namespace exacthull::kernel
