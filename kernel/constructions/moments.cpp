// A solid is the signed sum of the tetrahedra between the origin and its triangles. Far from the
// origin those terms cancel almost wholly, which costs exact arithmetic nothing.

#include "kernel/constructions/moments.hpp"

#include <algorithm>

namespace exacthull::kernel {
namespace {

/// The axes of each second moment.
constexpr std::array<std::array<std::size_t, 2>, 6> axis_pairs{
    {{0, 0}, {1, 1}, {2, 2}, {0, 1}, {0, 2}, {1, 2}}};

/// How many of the Moments are wanted.
enum class Order : std::size_t { zeroth = 1, first = 4, second = 10 };

/// Sums over triangles abc with a weight w, where s = a + b + c: of w; of w s along each axis; and
/// of w (a a + b b + c c + s s) for each of the axis_pairs.
template <class N>
struct Moments {
  explicit Moments(Order wanted) : order(wanted) {}

  Order order;
  std::array<N, 10> sums;

  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(order); }

  friend Moments operator+(const Moments& a, const Moments& b) {
    Moments both(a.order);
    for (std::size_t i = 0; i < a.size(); ++i) both.sums[i] = a.sums[i] + b.sums[i];
    return both;
  }
};

template <class V, class Size>
auto moments_of(const V& a, const V& b, const V& c, const Size& weight, Order order) {
  Moments<decltype(weight * a[0] * a[0])> moments(order);
  moments.sums[0] = weight;
  if (order == Order::zeroth) return moments;
  const V s = a + b + c;
  for (std::size_t axis = 0; axis < 3; ++axis) moments.sums[1 + axis] = weight * s[axis];
  for (std::size_t k = 4; k < moments.size(); ++k) {
    const auto [i, j] = axis_pairs[k - 4];
    moments.sums[k] = weight * (a[i] * a[j] + b[i] * b[j] + c[i] * c[j] + s[i] * s[j]);
  }
  return moments;
}

// A triangle's weight is six times the volume of its tetrahedron, or in proportion to its area.
constexpr auto by_volume = [](const auto& /*normal*/, const auto& a, const auto& b, const auto& c) {
  return dot(a, cross(b, c));
};
constexpr auto by_area = [](const auto& normal, const auto& a, const auto& b, const auto& c) {
  return dot(normal, cross(b - a, c - a));
};

template <class Weight>
std::array<mpq_class, 10> summed(const Surface& surface, Weight weight, Order order) {
  return exactly(std::ranges::all_of(surface.vertices, &Vertex3::is_double), [&](auto as) {
    const auto corner = [&](std::size_t triangle, std::size_t k) {
      return as(surface.vertices[surface.triangles[triangle][k]]);
    };
    const auto normal = cross(corner(0, 1) - corner(0, 0), corner(0, 2) - corner(0, 0));
    const auto all = total(0, surface.triangles.size(), [&](std::size_t t) {
      const auto a = corner(t, 0);
      const auto b = corner(t, 1);
      const auto c = corner(t, 2);
      return moments_of(a, b, c, weight(normal, a, b, c), order);
    });
    std::array<mpq_class, 10> sums;
    for (std::size_t i = 0; i < all.size(); ++i) sums[i] = value_of(all.sums[i]);
    return sums;
  });
}

/// `corners` is that of each piece: 3 for triangles, and 4 with the origin.
Vector<mpq_class, 3> mean_of(const std::array<mpq_class, 10>& sums, int corners) {
  return Vector<mpq_class, 3>{sums[1], sums[2], sums[3]} / mpq_class(corners * sums[0]);
}

/// Returns use(sum), where sum(term) adds term(from, to) over the edges of the ring.
template <class Use>
auto over_edges(std::span<const Vertex> ring, const Use& use) {
  return exactly(std::ranges::all_of(ring, &Vertex::is_double), [&](auto as) {
    return use([&](const auto& term) {
      return total(0, ring.size(), [&](std::size_t i) {
        return term(as(ring[i]), as(ring[(i + 1) % ring.size()]));
      });
    });
  });
}

constexpr auto shoelace = [](const auto& a, const auto& b) { return cross(a, b); };

}  // namespace

Rational ring_area(std::span<const Vertex> ring) {
  return over_edges(ring, [](const auto& sum) { return quotient(sum(shoelace), Rational(2)); });
}

ExactPoint ring_centroid(std::span<const Vertex> ring) {
  return over_edges(ring, [](const auto& sum) {
    const auto area = sum(shoelace);
    return quotient(sum([](const auto& a, const auto& b) { return (a + b) * cross(a, b); }),
                    area + area + area);
  });
}

Rational solid_volume(const Surface& surface) {
  return to_rational(summed(surface, by_volume, Order::zeroth)[0] / 6);
}

ExactPoint3 solid_centroid(const Surface& surface) {
  return point_of(mean_of(summed(surface, by_volume, Order::first), 4));
}

ExactPoint3 flat_centroid(const Surface& surface) {
  return point_of(mean_of(summed(surface, by_area, Order::first), 3));
}

Tensor solid_inertia(const Surface& surface) {
  const std::array<mpq_class, 10> sums = summed(surface, by_volume, Order::second);
  const auto center = mean_of(sums, 4);
  std::array<mpq_class, 6> central;
  for (std::size_t k = 0; k < central.size(); ++k) {
    central[k] =
        sums[4 + k] / 120 - sums[0] / 6 * center[axis_pairs[k][0]] * center[axis_pairs[k][1]];
  }
  const mpq_class trace = central[0] + central[1] + central[2];
  Tensor tensor;
  for (std::size_t k = 0; k < central.size(); ++k) {
    const auto [i, j] = axis_pairs[k];
    tensor[i][j] = tensor[j][i] = to_rational((i == j ? trace : mpq_class()) - central[k]);
  }
  return tensor;
}

Rational squared_ring_area(std::span<const Vertex3> vertices, std::span<const std::size_t> ring) {
  const bool doubles =
      std::ranges::all_of(ring, [&](std::size_t i) { return vertices[i].is_double(); });
  return exactly(doubles, [&](auto as) {
    const auto corner = [&](std::size_t k) {
      return as(vertices[ring[k]]) - as(vertices[ring[0]]);
    };
    const auto twice =
        total(2, ring.size(), [&](std::size_t k) { return cross(corner(k - 1), corner(k)); });
    return to_rational(value_of(squared_length(twice)) >> 2);
  });
}

}  // namespace exacthull::kernel
