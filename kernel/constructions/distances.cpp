#include "kernel/constructions/distances.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace exacthull::kernel {
namespace {

template <std::size_t Axes>
bool all_doubles(Flat<Axes> flat, const VertexIn<Axes>& p) {
  return p.is_double() && std::ranges::all_of(flat, &VertexIn<Axes>::is_double);
}

/// Returns use(numerator, denominator) of the square of the distance from p to the flat.
template <std::size_t Axes, class As, class Use>
auto with_squared_distance(As as, Flat<Axes> flat, const VertexIn<Axes>& p, const Use& use) {
  const auto origin = as(*flat[0]);
  const auto w = as(p) - origin;
  if (flat.size() == 1) return use(squared_length(w), as(Vector<double, 1>{1})[0]);
  const auto u = as(*flat[1]) - origin;
  if constexpr (Axes == 3) {
    if (flat.size() == 3) {
      const auto normal = cross(u, as(*flat[2]) - origin);
      const auto height = dot(normal, w);
      return use(height * height, squared_length(normal));
    }
  }
  return use(squared_area(u, w), squared_length(u));
}

/// Zero unless both are known well enough.
double root_of_quotient(Interval square, Interval weight) {
  if (!square.within(distance_error) || !weight.within(distance_error)) return 0;
  return std::sqrt(square.value) / std::sqrt(weight.value);
}

double root_of_quotient(const Magnitude& square, const Magnitude& weight) {
  if (square.fraction == 0) return 0;
  const long exponent = square.exponent - weight.exponent;
  const Magnitude rest{square.fraction / weight.fraction, exponent & 1};
  const Magnitude root{std::sqrt(rest.times_power_of_two(0)), exponent >> 1};
  return std::max(root.times_power_of_two(0), std::numeric_limits<double>::denorm_min());
}

/// Out of line, so that its caller keeps the two ends in registers.
[[gnu::noinline]] double distance_to_line(const Vertex& a, const Vertex& b, const Vertex& p) {
  return Distances<2>::rounded(std::array{&a, &b}, p);
}

}  // namespace

template <std::size_t Axes>
double Distances<Axes>::rounded(Flat<Axes> flat, const Corner& p) {
  const double quick = with_squared_distance<Axes>(
      AsIntervals(), flat, p, [](Interval a, Interval b) { return root_of_quotient(a, b); });
  if (quick != 0) return quick;
  return exactly(all_doubles<Axes>(flat, p), [&](auto as) {
    return with_squared_distance<Axes>(as, flat, p, [](const auto& a, const auto& b) {
      return root_of_quotient(magnitude_of(a), magnitude_of(b));
    });
  });
}

template <std::size_t Axes>
Rational Distances<Axes>::squared(Flat<Axes> flat, const Corner& p) {
  return exactly(all_doubles<Axes>(flat, p), [&](auto as) {
    return with_squared_distance<Axes>(as, flat, p,
                                       [](const auto& a, const auto& b) { return quotient(a, b); });
  });
}

template <std::size_t Axes>
VertexIn<Axes> Distances<Axes>::foot(Flat<Axes> flat, const Corner& p) {
  if (flat.size() == 1) return *flat[0];
  if constexpr (Axes == 3) {
    const auto on_plane = []<class V>(const V& a, const V& b, const V& c, const V& q) {
      const auto normal = cross(b - a, c - a);
      const auto weight = squared_length(normal);
      return quotient(q * weight - normal * dot(normal, q - a), weight);
    };
    if (flat.size() == 3) return Corner(exactly(on_plane, *flat[0], *flat[1], *flat[2], p));
  }
  const auto on_line = []<class V>(const V& a, const V& b, const V& q) {
    const auto weight = squared_length(b - a);
    return quotient(a * weight + (b - a) * dot(b - a, q - a), weight);
  };
  return Corner(exactly(on_line, *flat[0], *flat[1], p));
}

template <std::size_t Axes>
double Distances<Axes>::product_rounded_up(const Corner& normal, const Corner& p) {
  const auto product = [](const auto& n, const auto& q) {
    return to_double(value_of(dot(n, q)), Rounding::up) + 0.0;
  };
  return exactly(product, normal, p);
}

template struct Distances<2>;
template struct Distances<3>;

// A polygon's signed_distance asks this of many chords, and the static filter halves its time.
double rounded_distance(Arrow line, const Vertex& p) {
  if (are_doubles(line.from, line.to, p)) [[likely]] {
    const Point a = line.from.nearest();
    const Point b = line.to.nearest();
    const Filtered area = determinant_2::static_filter(a, b, a, p.nearest());
    const double square = squared_length(vector_of(b) - vector_of(a));
    if (area.bound < distance_error / 2 * std::fabs(area.value) && square > 0x1p-900 &&
        square < 0x1p80) [[likely]] {
      return std::fabs(area.value) / std::sqrt(square);
    }
  }
  return distance_to_line(line.from, line.to, p);
}

}  // namespace exacthull::kernel
