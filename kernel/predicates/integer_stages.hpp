#pragma once

// The cascade's stages between the static filter and the last. Both rest on this: when all
// coordinates are multiples of one unit, a homogeneous polynomial is an integer in a power of it.

#include <algorithm>
#include <bit>
#include <climits>
#include <cstdint>
#include <optional>
#include <span>

#include "kernel/numbers/dyadic.hpp"
#include "kernel/numbers/fixed.hpp"
#include "kernel/numbers/vertex.hpp"

namespace exacthull::kernel {

/// A number that has no value, only the least and the greatest degree of its terms.
template <int Least, int Most>
struct Degrees {
  static constexpr int most = Most;
  static constexpr bool homogeneous = Least == Most;

  template <int L, int M>
  Degrees<std::min(Least, L), std::max(Most, M)> operator+(Degrees<L, M>) const {
    return {};
  }
  template <int L, int M>
  auto operator-(Degrees<L, M> other) const {
    return *this + other;
  }
  template <int L, int M>
  Degrees<Least + L, Most + M> operator*(Degrees<L, M>) const {
    return {};
  }
};

template <class P>
using DegreeVector =
    Vector<Degrees<1, 1>, std::tuple_size_v<Value<decltype(vector_of(std::declval<P>()))>>>;
template <class Formula, class... P>
using DegreesOf = std::invoke_result_t<Formula, DegreeVector<P>...>;

/// A size below 2^e has at most this e, and a normal number exactly this. It is 1025 for infinity.
inline int exponent_above(double size) {
  return static_cast<int>(std::bit_cast<std::uint64_t>(size) >> 52U) - 1022;
}

template <class Visit, class... P>
[[gnu::always_inline]] inline void visit_coordinates(const Visit& visit, const P&... points) {
  const auto visit_all = [&](const auto& vector) __attribute__((always_inline)) {
#pragma GCC unroll 4
    for (const auto& coordinate : vector) visit(coordinate);
  };
  (visit_all(vector_of(points)), ...);
}

/// Whether a formula that the static filter left open is zero because it can be nothing else so
/// small. It is at most twice the filter's bound in size. If the coordinates are multiples of a
/// unit whose power exceeds that, it is a multiple of that power.
template <class Formula, class... P>
[[gnu::always_inline]] inline bool zero_on_lattice(const Formula&, double bound,
                                                   const P&... points) {
  constexpr int degree = DegreesOf<Formula, P...>::most;
  constexpr int bias = 600;  // Makes the dividend positive.
  const int unit = (exponent_above(bound) + (bias + 1) * degree) / degree - bias;
  // Adding it to a size rounds that to a multiple of 2^unit.
  const auto coarse = std::bit_cast<double>(static_cast<std::uint64_t>(unit + 52 + 1023) << 52U);
  bool zero = DegreesOf<Formula, P...>::homogeneous && bound <= 0x1p1000;
  const auto test = [&](double value) {
    const double size = std::fabs(value);
    zero &= (size + coarse) - coarse == size;
  };
  visit_coordinates(test, points...);
  return zero;
}

/// The greatest power of two of which some doubles are multiples.
class CommonUnit {
 public:
  void add(double x) {
    unit_ = std::min(unit_, Binary(x).exponent);
    greatest_ = std::max(greatest_, std::fabs(x));
  }
  /// In that unit, each is below 2^bits() in size.
  [[nodiscard]] long bits() const { return exponent_above(greatest_) - unit_; }
  template <int Bits>
  [[nodiscard]] Fixed<Bits> in_units(double x) const {
    return Binary(x).in_units<Bits>(unit_);
  }

 private:
  int unit_ = 1024;
  double greatest_ = 0;
};

/// A rational as digits * 2^exponent / odd, taken apart without GMP.
struct ShortRational {
  ShortRational() = default;
  explicit ShortRational(double value);
  explicit ShortRational(const Rational& value);

  std::array<Limb, 3> digits{};
  /// 0 if the number does not fit.
  Limb odd = 1;
  int exponent = 0;
  /// It is below 2^top in size.
  int top = 0;
  int sign = 0;
};

/// As AsRationals.
struct AsShort {
  auto operator()(const auto& p) const {
    return map(vector_of(p), [](const auto& coordinate) { return ShortRational(coordinate); });
  }
  template <std::size_t Axes>
  auto operator()(const VertexIn<Axes>& vertex) const {
    return vertex.is_double() ? (*this)(vertex.nearest()) : (*this)(*vertex.rationals());
  }
};

/// The same for rationals. GMP takes a greatest common divisor at every step, and integers need
/// none.
class CommonDenominator {
 public:
  void add(const ShortRational& x);
  [[nodiscard]] long bits() const {
    return odd_ == 0 ? LONG_MAX : top_ - unit_ + static_cast<long>(std::bit_width(odd_));
  }
  template <int Bits>
  [[nodiscard]] Fixed<Bits> in_units(const ShortRational& x) const {
    const Fixed<191> wide = times_denominator(x);
    Fixed<Bits> number;
    std::copy_n(wide.limbs.begin(), number.limbs.size(), number.limbs.begin());
    return number;
  }

 private:
  [[nodiscard]] Fixed<191> times_denominator(const ShortRational& x) const;

  Limb odd_ = 1;  ///< 0 if it does not fit.
  long unit_ = INT_MAX;
  long top_ = INT_MIN;
};

/// Within magnitude_error, as the others.
template <int Bits>
Magnitude magnitude_of(const Fixed<Bits>& number) {
  const Fixed<Bits> size = wrapping_sum<Bits>(Fixed<1>{}, number, number.extension());
  std::array<mp_limb_t, Fixed<Bits>::size> limbs;
  std::ranges::copy(size.limbs, limbs.begin());
  mpz_t view;
  long exponent = 0;
  const double fraction =
      mpz_get_d_2exp(&exponent, mpz_roinit_n(view, limbs.data(), std::ssize(limbs)));
  return {sgn(number) * fraction, exponent};
}

template <int Bits, int MostDegree>
struct LimbWidth {};

/// The sign in integers on the stack, unless the coordinates span too many digits. Their
/// differences have one, two or three limbs, each up to the degree at which the last stage is as
/// fast.
template <class Unit = CommonUnit, class Formula, class... P>
std::optional<int> fixed_width(const Formula& formula, const P&... points) {
  using Degree = DegreesOf<Formula, P...>;
  Unit unit;
  visit_coordinates([&](const auto& x) { unit.add(x); }, points...);
  std::optional<int> sign;
  const auto decides = [&]<int Bits, int MostDegree>(LimbWidth<Bits, MostDegree>) {
    if constexpr (Degree::homogeneous && Degree::most <= MostDegree) {
      const auto fixed = [&](const auto& x) { return unit.template in_units<Bits>(x); };
      if (unit.bits() <= Bits) sign = sgn(formula(map(vector_of(points), fixed)...));
    }
    return sign.has_value();
  };
  if (!decides(LimbWidth<61, 7>()) && !decides(LimbWidth<125, 6>())) decides(LimbWidth<189, 5>());
  return sign;
}

}  // namespace exacthull::kernel
