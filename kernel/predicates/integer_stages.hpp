#pragma once

// The cascade's stages between the static filter and the last. Both rest on this: when all
// coordinates are multiples of a power of two, a homogeneous polynomial is an integer in that unit.

#include <algorithm>
#include <bit>
#include <cstdint>
#include <optional>

#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/fixed.hpp"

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
    for (const double coordinate : vector) visit(coordinate);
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

/// A width of coordinates that the fixed-width stage takes, and the greatest degree at which that
/// is faster than the last stage. Their differences have one limb, or three.
struct FixedWidth {
  int bits;
  int most_degree;
};
inline constexpr FixedWidth narrow_width{61, 7};
inline constexpr FixedWidth wide_width{189, 5};

/// The sign in integers on the stack, unless the coordinates span too many digits.
template <class Formula, class... P>
std::optional<int> fixed_width(const Formula& formula, const P&... points) {
  using Degree = DegreesOf<Formula, P...>;
  int unit = 1024;
  double greatest = 0;
  visit_coordinates(
      [&](double value) {
        unit = std::min(unit, Binary(value).exponent);
        greatest = std::max(greatest, std::fabs(value));
      },
      points...);
  const auto in = [&]<FixedWidth Width>() -> std::optional<int> {
    if constexpr (Degree::homogeneous && Degree::most <= Width.most_degree) {
      const auto fixed = [unit](double x) { return Binary(x).in_units<Width.bits>(unit); };
      if (exponent_above(greatest) - unit <= Width.bits) {
        return sgn(formula(map(vector_of(points), fixed)...));
      }
    }
    return std::nullopt;
  };
  const std::optional<int> sign = in.template operator()<narrow_width>();
  return sign ? sign : in.template operator()<wide_width>();
}

}  // namespace exacthull::kernel
