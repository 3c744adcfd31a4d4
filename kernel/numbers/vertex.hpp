#pragma once

// A point of doubles or of rationals, and its coordinates in each type of number. It needs the
// default floating-point environment.

#include <cstddef>
#include <memory>

#include "kernel/numbers/dyadic.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/interval.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::kernel {

/// Holds rationals only when a coordinate is not a double, so each point has one representation.
template <std::size_t Axes>
class VertexIn {
 public:
  /// `point` must be finite.
  explicit VertexIn(PointIn<Axes> point) : nearest_(point) {}
  explicit VertexIn(const ExactPointIn<Axes>& point);

  [[nodiscard]] bool is_double() const { return rational_ == nullptr; }
  /// Each coordinate rounded to nearest, which may give an infinity.
  [[nodiscard]] PointIn<Axes> nearest() const { return nearest_; }
  [[nodiscard]] ExactPointIn<Axes> exact() const;
  /// Null if it is of doubles.
  [[nodiscard]] const ExactPointIn<Axes>* rationals() const { return rational_.get(); }

 private:
  PointIn<Axes> nearest_;
  std::shared_ptr<const ExactPointIn<Axes>> rational_;
};

using Vertex = VertexIn<2>;
using Vertex3 = VertexIn<3>;

template <std::size_t... Axes>
[[gnu::always_inline]] inline bool are_doubles(const VertexIn<Axes>&... vertices) {
  return (vertices.is_double() && ...);
}

inline Interval interval_of(double exact) { return {exact, 0}; }
/// Of the number times 2^power.
Interval interval_of(const Magnitude& number, long power = 0);
inline Interval interval_of(const Rational& number) { return interval_of(magnitude_of(number)); }

/// Each of these takes a point, a Vector or a vertex, and gives a Vector.
struct AsIntervals {
  auto operator()(const auto& p) const {
    return map(vector_of(p), [](const auto& coordinate) { return interval_of(coordinate); });
  }
  template <std::size_t Axes>
  Vector<Interval, Axes> operator()(const VertexIn<Axes>& vertex) const {
    if (vertex.is_double()) return (*this)(vertex.nearest());
    return map(vector_of(vertex.nearest()), [](double x) { return Interval::around(x); });
  }
};

/// Only for doubles.
struct AsDyadics {
  auto operator()(const auto& p) const {
    return map(vector_of(p), [](double coordinate) { return Dyadic<1>(coordinate); });
  }
  template <std::size_t Axes>
  auto operator()(const VertexIn<Axes>& vertex) const {
    return (*this)(vertex.nearest());
  }
};

struct AsRationals {
  auto operator()(const auto& p) const {
    return map(vector_of(p), [](const auto& coordinate) { return Rational(coordinate); });
  }
  template <std::size_t Axes>
  auto operator()(const VertexIn<Axes>& vertex) const {
    return (*this)(vertex.exact());
  }
};

/// Returns work(as), where as(vertex) is exact: on the stack if all vertices are of `doubles`, and
/// otherwise rational. It is out of line, so that a filter before it has a small stack frame.
template <class Work>
[[gnu::noinline]] auto exactly(bool doubles, const Work& work) {
  return doubles ? work(AsDyadics()) : work(AsRationals());
}

/// The same for a formula of a few vertices.
template <class Formula, std::size_t... Axes>
auto exactly(const Formula& formula, const VertexIn<Axes>&... vertices) {
  return exactly(are_doubles(vertices...), [&](auto as) { return formula(as(vertices)...); });
}

// The quotients of the exact numbers that a formula returns, as rationals.

Rational quotient(const auto& numerator, const auto& denominator) {
  return RationalAccess::make(value_of(numerator) / value_of(denominator));
}

template <class T, std::size_t Axes>
ExactPointIn<Axes> quotient(const Vector<T, Axes>& numerators, const auto& denominator) {
  const mpq_class& below = value_of(denominator);
  return point_at<ExactPointIn<Axes>>(
      map(numerators, [&](const T& each) { return RationalAccess::make(value_of(each) / below); }));
}

/// Adds term(first) to term(last - 1), at least one, as a balanced tree, which keeps unlike
/// denominators small.
template <class Term>
auto total(std::size_t first, std::size_t last, const Term& term) -> decltype(term(first)) {
  if (last - first == 1) return term(first);
  if (last - first > 64) checkpoint();
  const std::size_t middle = first + (last - first) / 2;
  return total(first, middle, term) + total(middle, last, term);
}

}  // namespace exacthull::kernel
