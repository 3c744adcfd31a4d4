#pragma once

// The one way to an exact sign. A formula is a polynomial in the coordinates of some points,
// written once for every type of number. sign_of() evaluates it in ever costlier numbers, until one
// is sure. So a predicate is its formula and one line:
//
//   constexpr auto angle = [](auto a, auto b, auto c) { return dot(a - b, c - b); };
//   bool is_acute(Point3 a, Point3 b, Point3 c) { return sign_of(angle, a, b, c) > 0; }
//
// The formula gets a Vector for each point, of any dimension, and may add, subtract and multiply;
// on 64-bit integers it must first subtract them. Its degree, its error bound and the width of its
// integers are derived by the compiler.
//
//   points of         stages, each for what the one before has left
//   finite doubles    static filter, lattice, fixed width, and last CGAL or else Dyadic
//   64-bit integers   static filter, fixed width
//   rationals         intervals, fixed width, GMP
//
// A VertexIn is of the first kind or of the last, and then has a static filter too.
// docs/error-bounds.md has the arguments. All of it needs the default floating-point environment
// (float_guard.hpp).

#include <algorithm>
#include <cstdint>
#include <optional>
#include <type_traits>

#include "kernel/numbers/fixed.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/rounded.hpp"
#include "kernel/numbers/vertex.hpp"
#include "kernel/predicates/integer_stages.hpp"

namespace exacthull::kernel {

/// A point or a Vector whose coordinates are of type T.
template <class P, class T>
concept PointOf = std::same_as<decltype(P::x), T> || std::same_as<typename P::value_type, T>;

/// A rounded value, and a bound on its error.
struct Filtered {
  double value;
  double bound;

  /// False when the bound is infinite or NaN.
  [[nodiscard, gnu::always_inline]] bool certain() const { return std::fabs(value) > bound; }
  [[nodiscard, gnu::always_inline]] int certain_sign() const { return value > 0 ? 1 : -1; }
};

[[gnu::always_inline]] inline auto as_rounded(const PointOf<double> auto& point) {
  return map(vector_of(point),
             [](double x) __attribute__((always_inline)) { return Rounded<0>{x, std::fabs(x)}; });
}

/// It takes any doubles. A NaN or an infinity among those that the formula uses is in the bound.
template <class Formula, PointOf<double>... P>
[[gnu::always_inline]] inline Filtered static_filter(const Formula& formula, const P&... points) {
  static_assert(DegreesOf<Formula, P...>::most >= 2, "a comparison needs no formula");
  if constexpr (requires { Formula::static_filter(points...); }) {
    return Formula::static_filter(points...);
  } else {
    const auto rounded = formula(as_rounded(points)...);
    return {rounded.value, rounded.bound()};
  }
}

/// CGAL's exact-predicates kernel, for the formulas that it has. Only that may allocate.
template <class Formula, PointOf<double>... P>
[[gnu::noinline]] int last_stage(const Formula& formula, const P&... points) {
  if constexpr (requires { Formula::cgal(points...); }) {
    return Formula::cgal(points...);
  } else {
    return sgn(formula(AsDyadics()(points)...));
  }
}

/// Kept apart, so that the lattice stage does not pay for its registers.
template <class Formula, PointOf<double>... P>
[[gnu::noinline]] int after_lattice(Formula formula, const P&... points) {
  const std::optional<int> sign = fixed_width(formula, points...);
  return sign ? *sign : last_stage(formula, points...);
}

template <class Formula, PointOf<double>... P>
[[gnu::noinline]] int exact_stages(Formula formula, double bound, const P&... points) {
  return zero_on_lattice(formula, bound, points...) ? 0 : after_lattice(formula, points...);
}

/// `bound` is that of a static filter that was not certain.
template <class Formula, PointOf<double>... P>
[[gnu::always_inline]] inline int after_static_filter(const Formula& formula, double bound,
                                                      const P&... points) {
  if constexpr (requires { Formula::exact_stages(points...); }) {
    return Formula::exact_stages(points...);
  } else {
    return exact_stages(formula, bound, points...);
  }
}

template <class Formula, PointOf<double>... P>
[[gnu::always_inline]] inline int sign_of(const Formula& formula, const P&... points) {
  const Filtered filtered = static_filter(formula, points...);
  if (filtered.certain()) [[likely]] {
    return filtered.certain_sign();
  }
  return after_static_filter(formula, filtered.bound, points...);
}

/// An integer in the static filter, which can only be subtracted: it is exact, but may be no
/// double.
struct WideCoordinate {
  std::int64_t value;

  friend Rounded<1> operator-(WideCoordinate a, WideCoordinate b) {
    const Limb wrapped = static_cast<Limb>(a.value) - static_cast<Limb>(b.value);
    const auto size = static_cast<double>(a.value < b.value ? -wrapped : wrapped);
    return {a.value < b.value ? -size : size, size};
  }
};

template <class Formula, PointOf<std::int64_t>... P>
int sign_of(const Formula& formula, const P&... points) {
  const auto rounded =
      formula(map(vector_of(points), [](std::int64_t x) { return WideCoordinate{x}; })...);
  const Filtered filtered{rounded.value, rounded.bound()};
  if (filtered.certain()) return filtered.certain_sign();
  if (filtered.bound < 0.5) return 0;  // An integer of at most twice that size.
  const auto fixed = [](std::int64_t x) {
    return from_native<64>(static_cast<TwoLimbs>(SignedTwoLimbs{x}));
  };
  return sgn(formula(map(vector_of(points), fixed)...));
}

template <class Formula, class... P>
Filtered interval_filter(const Formula& formula, const P&... points) {
  const Interval interval = formula(AsIntervals()(points)...);
  return {interval.value, interval.error};
}

template <class Formula, class... P>
[[gnu::noinline]] int sign_of_rationals(Formula formula, const P&... points) {
  checkpoint();
  const Filtered filtered = interval_filter(formula, points...);
  if (filtered.certain()) return filtered.certain_sign();
  const std::optional<int> sign = fixed_width<CommonDenominator>(formula, AsShort()(points)...);
  return sign ? *sign : sgn(formula(AsRationals()(points)...));
}

template <class Formula, PointOf<Rational>... P>
int sign_of(const Formula& formula, const P&... points) {
  return sign_of_rationals(formula, points...);
}

/// The static filter on the nearest doubles, each of which has had one rounding. The least
/// magnitude covers an underflow in that, and a product of three such is still a normal number.
template <class Formula, PointOf<double>... P>
[[gnu::noinline]] Filtered nearest_filter(Formula formula, const P&... nearest) {
  const auto rounded = formula(
      map(vector_of(nearest), [](double x) { return Rounded<1>{x, std::fabs(x) + 0x1p-300}; })...);
  return {rounded.value, rounded.bound()};
}

template <class Formula, std::size_t... Axes>
[[gnu::always_inline]] inline int sign_of(const Formula& formula,
                                          const VertexIn<Axes>&... vertices) {
  if (are_doubles(vertices...)) [[likely]] {
    return sign_of(formula, vertices.nearest()...);
  }
  if constexpr (DegreesOf<Formula, PointIn<Axes>...>::most <= 3) {
    const Filtered filtered = nearest_filter(formula, vertices.nearest()...);
    if (filtered.certain()) return filtered.certain_sign();
  }
  return sign_of_rationals(formula, vertices...);
}

}  // namespace exacthull::kernel
