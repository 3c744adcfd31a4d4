#include "oracle/audit/rounding_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

#include "degenerate_cases/clouds.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/predicates/predicates.hpp"

namespace exacthull::auditor {
namespace {

using corpus::Random;
using kernel::Vector;

constexpr std::size_t tries_a_determinant = 150000;
constexpr std::size_t tries_a_side = 3000;

template <class T, std::size_t N>
using Simplex = std::array<Vector<T, N>, N + 1>;

template <class T>
struct Determinant {
  T value;
  T permanent;
};

template <class T>
Determinant<T> determinant_of(const Simplex<T, 2>& p) {
  const auto [u, v] = std::array{p[1] - p[0], p[2] - p[0]};
  return {u[0] * v[1] - u[1] * v[0], std::fabs(u[0] * v[1]) + std::fabs(u[1] * v[0])};
}

template <class T>
Determinant<T> determinant_of(const Simplex<T, 3>& p) {
  const auto [u, v, w] = std::array{p[1] - p[0], p[2] - p[0], p[3] - p[0]};
  T permanent = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    permanent += std::fabs(u[i]) * (std::fabs(v[j] * w[k]) + std::fabs(v[k] * w[j]));
  }
  return {dot(u, cross(v, w)), permanent};
}

template <class T, std::size_t N>
kernel::PointIn<N> point_of(const Vector<T, N>& v) {
  return kernel::point_at<kernel::PointIn<N>>(v);
}

template <class T, std::size_t N>
int exact_sign(const Simplex<T, N>& p) {
  return std::apply([](const auto&... each) { return kernel::orientation(point_of(each)...); }, p);
}

/// Through memory, because GCC 12's vectoriser may drop a conversion to float and back.
template <class T, std::size_t N>
Vector<T, N> rounded_to(const Vector<double, N>& v) {
  return map(v, [](double value) {
    const volatile auto narrow = static_cast<T>(value);
    return T{narrow};
  });
}

/// Just above a power of two, a rounding error is at its largest beside the number.
double above_power(int exponent, Random& random) {
  const double size = std::ldexp(1 + random.unit() / 16, exponent);
  return corpus::either_sign(random, size);
}

// The first point has finer bits than its differences from the others can hold. In space most of
// the permanent is in two terms when one difference is near an axis.
template <class T, std::size_t N>
Input<kernel::PointIn<N>> search_determinant(Random& random) {
  const auto reach = static_cast<int>(random.between(-1, 1) * 4);
  const bool between = reach == 0 || random.coin();
  const std::size_t upright = N == 3 ? random.below(4) : N;
  Simplex<T, N> best{};
  T best_share = 0;
  for (std::size_t i = 0; i < tries_a_determinant; ++i) {
    kernel::checkpoint(i);
    Vector<double, N> origin;
    for (double& value : origin) value = corpus::signed_unit(random) / 256;
    Simplex<T, N> p{rounded_to<T>(origin)};
    Vector<double, N> last{};
    for (std::size_t row = 1; row < N; ++row) {
      Vector<double, N> way;
      for (std::size_t axis = 0; axis < N; ++axis) {
        const bool small = upright < N && (axis == upright) != (row == 2);
        way[axis] = above_power(small ? -12 : 0, random);
      }
      p[row] = rounded_to<T>(origin + way);
      const double weight = std::fabs(above_power(row == 1 ? reach : reach - 12, random));
      last = last + way * (between ? -weight : weight);
    }
    p[N] = rounded_to<T>(origin + last);
    const auto [value, permanent] = determinant_of(p);
    const T share = std::fabs(value) / permanent;
    if (share > best_share && exact_sign(p) == (value > 0 ? -1 : 1)) {
      best = p;
      best_share = share;
    }
  }
  Input<kernel::PointIn<N>> points;
  for (std::size_t i = 0; i <= N && best_share > 0; ++i) points.push_back(point_of(best[i]));
  return points;
}

/// Of the formulas, how many put the last point on that side: the determinant from each point in
/// turn, and the equation of the side.
template <class T, std::size_t N>
int votes_for(int side, Simplex<T, N> p) {
  Vector<T, N> normal;
  if constexpr (N == 2) {
    normal = {p[0][1] - p[1][1], p[1][0] - p[0][0]};
  } else {
    normal = cross(p[1] - p[0], p[2] - p[0]);
  }
  int votes = (dot(normal, p[N]) - dot(normal, p[0])) * static_cast<T>(side) > 0 ? 1 : 0;
  for (std::size_t turn = 0; turn <= N; ++turn, side = N == 3 ? -side : side) {
    votes += determinant_of(p).value * static_cast<T>(side) > 0 ? 1 : 0;
    std::ranges::rotate(p, p.begin() + 1);
  }
  return votes;
}

std::vector<std::array<std::size_t, 2>> sides_of(const Input<Point>& corners) {
  const std::vector<std::size_t> ring = convex_hull(corners).indices();
  std::vector<std::array<std::size_t, 2>> sides(ring.size());
  for (std::size_t i = 0; i < ring.size(); ++i) sides[i] = {ring[i], ring[(i + 1) % ring.size()]};
  return sides;
}

auto sides_of(const Input<Point3>& corners) { return convex_hull_3(corners).triangles(); }

template <class T, class P>
Input<P> search_sides(const Input<P>& directions, Random& random) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  Input<P> points;
  for (const P& direction : directions) {
    auto v = kernel::vector_of(direction);
    v = v / std::sqrt(squared_length(v));
    for (double& value : v) value += corpus::signed_unit(random) / 16;
    points.push_back(point_of(rounded_to<T>(v)));
  }
  for (const auto& side : sides_of(points)) {
    Simplex<T, axes> p{};
    for (std::size_t i = 0; i < axes; ++i) p[i] = rounded_to<T>(kernel::vector_of(points[side[i]]));
    // The origin is inside.
    const int inside = exact_sign(p);
    std::pair<int, P> best;
    for (std::size_t i = 0; i < tries_a_side; ++i) {
      P on = points[side[0]];
      for (std::size_t k = 1; k < axes; ++k) on = corpus::along(on, points[side[k]], random.unit());
      p[axes] = rounded_to<T>(kernel::vector_of(on));
      const int votes = votes_for(inside, p);
      if (votes > best.first && exact_sign(p) == -inside) best = {votes, point_of(p[axes])};
    }
    if (best.first > 0) points.push_back(best.second);
  }
  return points;
}

}  // namespace

template <class P>
Input<P> worst_determinant(corpus::Numbers numbers, Random& random) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  return numbers == corpus::Numbers::float32 ? search_determinant<float, axes>(random)
                                             : search_determinant<double, axes>(random);
}

template <class P>
Input<P> hidden_corners(const Input<P>& directions, corpus::Numbers numbers, Random& random) {
  return numbers == corpus::Numbers::float32 ? search_sides<float>(directions, random)
                                             : search_sides<double>(directions, random);
}

template Input<Point> worst_determinant(corpus::Numbers, Random&);
template Input<Point3> worst_determinant(corpus::Numbers, Random&);
template Input<Point> hidden_corners(const Input<Point>&, corpus::Numbers, Random&);
template Input<Point3> hidden_corners(const Input<Point3>&, corpus::Numbers, Random&);

}  // namespace exacthull::auditor
