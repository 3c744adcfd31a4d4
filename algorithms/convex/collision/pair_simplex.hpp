#pragma once

// GJK's simplex for shapes at poses, in doubles or in exact numbers. Its points are those of a
// Difference.

#include <array>
#include <span>

#include "algorithms/convex/collision/body.hpp"
#include "algorithms/convex/gjk.hpp"

namespace exacthull::collision {

// Of<D> holds a polynomial of degree D in doubles. A point has the degree 6.
struct Doubles {
  template <int>
  using Of = double;
};
struct Dyadics {
  template <int Degree>
  using Of = kernel::Dyadic<Degree>;
};
struct Rationals {
  template <int>
  using Of = Rational;
};

template <class Numbers, int Degree>
using VectorOf = Vector<typename Numbers::template Of<Degree>, 3>;

template <class T>
int sign(const T& number) {
  if constexpr (std::is_same_v<T, double>) {
    return static_cast<int>(number > 0) - static_cast<int>(number < 0);
  } else {
    using kernel::sgn;
    return sgn(number);
  }
}

/// The same vector, in the type that holds every direction.
template <class Numbers, class V>
VectorOf<Numbers, 18> as_direction(const V& v) {
  return map(v, [](const auto& x) { return typename Numbers::template Of<18>(x); });
}

template <class Numbers>
struct PairPoint {
  Corner corner;
  VectorOf<Numbers, 6> at;
};

template <class Numbers>
class PairSimplex {
 public:
  using Point = PairPoint<Numbers>;

  explicit PairSimplex(const Point& first) { points_[0] = first; }

  /// The newest is first. There are four only if they hold the origin.
  [[nodiscard]] std::span<const Point> points() const { return {points_.data(), size_}; }

  void assign(const Point& a, const Point& b, const Point& c) {
    size_ = 0;
    for (const Point* point : {&a, &b, &c}) append(*point);
  }
  void append(const Point& point) { points_[size_++] = point; }

  /// As those of convex::Simplex.
  [[nodiscard]] VectorOf<Numbers, 18> direction() const {
    const auto& p = points_[0].at;
    if (size_ == 1) return as_direction<Numbers>(p);
    const auto u = p - points_[1].at;
    if (size_ == 2) return as_direction<Numbers>(cross(cross(u, p), u));
    return as_direction<Numbers>(cross(u, p - points_[2].at));
  }

  static bool is_zero(const auto& v) {
    return sign(v[0]) == 0 && sign(v[1]) == 0 && sign(v[2]) == 0;
  }

  bool add(const Point& point) {
    std::array<VectorOf<Numbers, 6>, 3> edges;
    for (std::size_t i = 0; i < size_; ++i) edges[i] = point.at - points_[i].at;
    const convex::cone::Face face = convex::cone::nearest_face(
        size_, [&](auto formula, auto... i) { return sign(formula(point.at, edges[i]...)); });
    if (face.holds_origin && face.size == 0) {
      append(point);
      return false;
    }
    const Point kept = points_[face.edges[1]];
    points_[1] = points_[face.edges[0]];
    points_[2] = kept;
    points_[0] = point;
    size_ = face.size + 1;
    return !face.holds_origin;
  }

  /// In proportion to the barycentric coordinates of the origin's foot on the points' flat.
  [[nodiscard]] std::array<typename Numbers::template Of<24>, 4> weights() const {
    using Unit = typename Numbers::template Of<1>;
    const auto& [a, b, c, d] = std::tie(points_[0].at, points_[1].at, points_[2].at, points_[3].at);
    if (size_ == 1) return {Unit(1.0)};
    if (size_ == 2) return {dot(b, b - a), dot(a, a - b)};
    if (size_ == 3) {
      const auto normal = cross(b - a, c - a);
      const auto opposite = [&](const auto& p, const auto& q) {
        return dot(normal, cross(p, q - p));
      };
      return {opposite(b, c), opposite(c, a), opposite(a, b)};
    }
    const auto opposite = [](const auto& p, const auto& q, const auto& r) {
      return dot(cross(q - p, r - p), p);
    };
    return {opposite(b, c, d), opposite(a, d, c), opposite(a, b, d), opposite(a, c, b)};
  }

 private:
  std::array<Point, 4> points_;
  std::size_t size_ = 1;
};

}  // namespace exacthull::collision
