#include "kernel/predicates/direction.hpp"

#include <algorithm>
#include <limits>

#include "kernel/predicates/cascade.hpp"

namespace exacthull::kernel {
namespace {

const Vertex3& origin() {
  static const Vertex3 zero(Point3{0, 0, 0});
  return zero;
}

bool is_plain(const Offset& u) { return u.minus.from == u.minus.to; }

/// The vertices of an offset. The origin stands for the ends of an arrow that is zero.
std::array<const Vertex3*, 4> ends_of(const Offset& u) {
  const auto real = [zero = &origin()](Arrow3 a) {
    return a.from == a.to ? Arrow3{zero, zero} : a;
  };
  return {real(u.plus).from, real(u.plus).to, real(u.minus).from, real(u.minus).to};
}

/// Whether `from` and `to` are ends of u or v, and those have one start and nothing taken off.
bool joins(const Offset& u, const Offset& v, const Vertex3* from, const Vertex3* to) {
  const auto ends = [&](const Offset& w, const Vertex3* p) {
    return is_plain(w) && (p == w.plus.from || p == w.plus.to);
  };
  if (u.plus.from != v.plus.from) {
    return (ends(u, from) && ends(u, to)) || (ends(v, from) && ends(v, to));
  }
  return (ends(u, from) || ends(v, from)) && (ends(u, to) || ends(v, to));
}

/// The same direction, each coordinate below 2 in size.
Vector<Interval, 3> leading_digits(const Vector<Magnitude, 3>& v) {
  long top = std::numeric_limits<long>::min() / 2;
  for (const Magnitude& each : v) {
    if (each.fraction != 0) top = std::max(top, each.exponent);
  }
  return map(v, [&](const Magnitude& each) { return interval_of(each, -top); });
}

}  // namespace

template <class Use>
auto Direction::with_formula(const Use& use) const {
  if (kind_ == Kind::along) return use([](const auto& u, const auto&) { return u; });
  if (kind_ == Kind::across) return use([](const auto& u, const auto& v) { return cross(u, v); });
  return use([](const auto& u, const auto& v) { return cross(cross(u, v), u); });
}

template <class Measure, class... More>
int Direction::sign_with(const Measure& measure, const More&... more) const {
  const std::array u = ends_of(u_);
  const std::array v = ends_of(v_);
  return sign_ * with_formula([&](auto direction) {
           const auto formula = [=]<class V>(const V& a, const V& b, const V& c, const V& d,
                                             const V& e, const V& f, const V& g, const V& h,
                                             const auto&... rest) {
             return measure(direction((b - a) - (d - c), (f - e) - (h - g)), rest...);
           };
           return sign_of(formula, *u[0], *u[1], *u[2], *u[3], *v[0], *v[1], *v[2], *v[3], more...);
         });
}

Direction::Direction(Kind kind, const Offset& u, const Offset& v, double error)
    : kind_(kind), u_(u), v_(v) {
  const auto evaluate = [&](auto as, const auto& finish) {
    const auto vector = [&](const Offset& w) {
      const auto [a, b, c, d] = ends_of(w);
      auto plus = as(*b) - as(*a);
      if constexpr (std::is_same_v<decltype(plus - plus), decltype(plus)>) {
        if (is_plain(w)) return plus;
      }
      return plus - (as(*d) - as(*c));
    };
    const auto first = vector(u);
    if (kind == Kind::along) return finish(first);
    return with_formula([&](auto direction) { return finish(direction(first, vector(v))); });
  };
  const auto take = [&](const Vector<Interval, 3>& intervals) {
    const Vector3 values = map(intervals, [](Interval each) { return each.value; });
    rounded_ = values;
    if (!is_zero()) normalise(intervals, largest(values), rounded_, error_);
    return !is_zero() && error_ < error;
  };
  if (evaluate(AsIntervals(), take)) return;
  const auto has_doubles = [](const Offset& w) {
    return std::ranges::all_of(ends_of(w), &Vertex3::is_double);
  };
  const auto take_exact = [&](const auto& exact) {
    return take(leading_digits(map(exact, [](const auto& each) { return magnitude_of(each); })));
  };
  const bool doubles = has_doubles(u) && has_doubles(v);
  if (!doubles) {
    // A direction may be scaled, so integers will do.
    constexpr int bits = 125;
    CommonDenominator unit;
    for (const Offset* w : {&u, &v}) {
      for (const Vertex3* end : ends_of(*w)) {
        for (const ShortRational& x : AsShort()(*end)) unit.add(x);
      }
    }
    const auto as_integers = [&](const Vertex3& p) {
      return map(AsShort()(p), [&](const ShortRational& x) { return unit.in_units<bits>(x); });
    };
    if (unit.bits() <= bits) {
      evaluate(as_integers, take_exact);
      return;
    }
  }
  exactly(doubles, [&](auto as) { return evaluate(as, take_exact); });
}

Direction Direction::along(const Offset& u, double error) { return {Kind::along, u, {}, error}; }

Direction Direction::along(const Vertex3& to) { return along({{&origin(), &to}}); }

Direction Direction::across(const Offset& u, const Offset& v, double error) {
  return {Kind::across, u, v, error};
}

Direction Direction::away_from(const Offset& u, const Offset& v, double error) {
  return {Kind::away_from, u, v, error};
}

Direction Direction::reversed() const {
  Direction other = *this;
  other.sign_ = -sign_;
  other.rounded_ = -rounded_;
  return other;
}

int Direction::rise(const Vertex3& from, const Vertex3& to) const {
  // The commonest ties are with the edges that the direction was made to be at right angles to.
  if (kind_ != Kind::along && joins(u_, kind_ == Kind::across ? v_ : u_, &from, &to)) return 0;
  return sign_with([](const auto& n, const auto& a, const auto& b) { return dot(n, b - a); }, from,
                   to);
}

int Direction::side_of_arc(const Vertex3& apex, const Vertex3& a, const Vertex3& b,
                           const Vertex3& c, const Vertex3& d) const {
  const auto side = []<class V>(const auto& n, const V& o, const V& p, const V& q, const V& r,
                                const V& s) {
    return dot(cross(cross(p - o, q - o), cross(r - o, s - o)), n);
  };
  return sign_with(side, apex, a, b, c, d);
}

}  // namespace exacthull::kernel
