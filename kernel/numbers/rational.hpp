#pragma once

// GMP's view of the public Rational.

// After gmpxx.h has overloaded sqrt and floor, GCC would no longer know them as instructions.
#include <cmath>

#include <gmpxx.h>

#include <exacthull/point.hpp>
#include <exacthull/rational.hpp>

#include "kernel/numbers/axes.hpp"

struct exacthull::Rational::Digits {
  mpq_class value;
};

namespace exacthull::kernel {

struct RationalAccess {
  static const mpq_class& value(const Rational& number) {
    return number.digits_ ? number.digits_->value : zero();
  }
  static const mpq_class& zero();

  /// Evaluates one of GMP's expressions in its final place.
  template <class Expression>
  static Rational make(Expression&& value) {
    auto digits = std::make_shared<Rational::Digits>();
    digits->value = std::forward<Expression>(value);
    Rational number;
    number.digits_ = std::move(digits);
    return number;
  }
};

inline const mpq_class& to_mpq(const Rational& number) { return RationalAccess::value(number); }

/// `value` must be in lowest terms, as the results of GMP's arithmetic are.
inline Rational to_rational(mpq_class value) { return RationalAccess::make(std::move(value)); }

inline ExactPoint to_exact(Point p) { return point_at<ExactPoint>(coordinates_of(p)); }
inline ExactPoint3 to_exact(const Point3& p) { return point_at<ExactPoint3>(coordinates_of(p)); }

enum class Rounding { nearest, down, up };

/// The correctly rounded double, subnormals and overflow as in IEEE 754.
double to_double(const mpq_class& value, Rounding rounding = Rounding::nearest);

inline int sgn(const Rational& number) { return mpq_sgn(to_mpq(number).get_mpq_t()); }

/// For calculations that are rational from the start.
template <class P>
auto mpq_vector_of(const P& p) {
  return map(vector_of(p), []<class T>(const T& coordinate) -> mpq_class {
    if constexpr (std::is_same_v<T, Rational>) {
      return to_mpq(coordinate);
    } else {
      return coordinate;
    }
  });
}
template <std::size_t N>
ExactPointIn<N> point_of(const Vector<mpq_class, N>& v) {
  return point_at<ExactPointIn<N>>(map(v, to_rational));
}

}  // namespace exacthull::kernel
