#include "degenerate_cases/variations.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>

#include "degenerate_cases/random.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::corpus {
namespace {

/// The old axis that each new one is.
template <std::size_t Axes>
std::array<std::size_t, Axes> permutation_of(unsigned symmetry) {
  std::array<std::size_t, Axes> from{};
  std::iota(from.begin(), from.end(), 0);
  for (unsigned i = 0; i < (symmetry >> Axes); ++i) std::ranges::next_permutation(from);
  return from;
}

template <class P, class Mirror>
std::vector<P> apply_symmetry(std::span<const P> points, unsigned symmetry, Mirror mirror) {
  std::vector<P> result(points.begin(), points.end());
  constexpr std::array members = kernel::members_of<P>();
  for (std::size_t axis = 0; axis < members.size(); ++axis) {
    if (((symmetry >> axis) & 1U) != 0) mirror(result, members[axis]);
  }
  const std::array from = permutation_of<members.size()>(symmetry);
  for (P& p : result) {
    const std::array was = kernel::coordinates_of(p);
    for (std::size_t axis = 0; axis < members.size(); ++axis) p.*members[axis] = was[from[axis]];
  }
  return result;
}

template <class P>
std::vector<P> apply_within(std::span<const P> points, unsigned symmetry, Numbers numbers) {
  const auto mirror = [numbers](std::vector<P>& all, double P::* axis) {
    const auto holds = [&](double value) { return std::ranges::count(all, value, axis) != 0; };
    // Beside -2^63 a double cannot step by one, so that axis is left as it is.
    if (numbers == Numbers::int64 && holds(-0x1p63)) return;
    const bool shift = numbers == Numbers::int32 && holds(-0x1p31);
    for (P& p : all) {
      if (shift) {
        p.*axis = -1 - p.*axis;
      } else if (p.*axis != 0) {
        p.*axis = -(p.*axis);
      }
    }
  };
  return kernel::guarded([&] { return apply_symmetry(points, symmetry, mirror); });
}

std::string symmetry_name_3(unsigned symmetry) {
  if (symmetry == 0) return "";
  std::string name;
  for (const std::size_t axis : permutation_of<3>(symmetry)) {
    name.append(name.empty() ? "(x, y, z) made (" : ", ")
        .append(((symmetry >> axis) & 1U) != 0 ? "-" : "") += "xyz"[axis];
  }
  return name + ")";
}

std::string symmetry_name(unsigned symmetry) {
  static constexpr std::array<std::string_view, symmetry_count> names{"",
                                                                      "x negated",
                                                                      "y negated",
                                                                      "x and y negated",
                                                                      "x and y exchanged",
                                                                      "(x, y) made (y, -x)",
                                                                      "(x, y) made (-y, x)",
                                                                      "(x, y) made (-y, -x)"};
  return std::string(names[symmetry]);
}

/// Adds a variation that keeps the order, and then the same in other orders.
void add_orders(const Variation& plain, Shape shape, std::size_t shuffles, Random& random,
                std::vector<Variation>& result) {
  const std::size_t count = plain.order.size();
  const auto add = [&](Order order, const std::string& words) {
    result.push_back({plain.symmetry, std::move(order),
                      plain.description + (plain.symmetry != 0 ? ", " : "") + words});
  };
  result.push_back(plain);
  if (count < 2) return;
  if (shape == Shape::points) {
    for (std::size_t i = 0; i < shuffles; ++i)
      add(shuffled_order(count, random.next()), "shuffled");
  } else if (shape == Shape::polyline) {
    add(ring_order(count, count - 1, true), "backwards");
  } else {
    for (std::size_t start = 0; start < count; ++start) {
      const std::string from = "from vertex " + std::to_string(start);
      if (start != 0) add(ring_order(count, start, false), from);
      add(ring_order(count, start, true), from + " backwards");
    }
  }
}

}  // namespace

std::vector<Point> transformed(std::span<const Point> points, unsigned symmetry, Numbers numbers) {
  return apply_within(points, symmetry, numbers);
}

std::vector<Point3> transformed(std::span<const Point3> points, unsigned symmetry,
                                Numbers numbers) {
  return apply_within(points, symmetry, numbers);
}

std::vector<ExactPoint> transformed(std::span<const ExactPoint> points, unsigned symmetry) {
  const auto mirror = [](std::vector<ExactPoint>& all, Rational ExactPoint::* axis) {
    const Rational least(std::numeric_limits<std::int64_t>::min());
    const int shift = std::ranges::count(all, least, axis) != 0 ? -1 : 0;
    for (ExactPoint& p : all) p.*axis = kernel::to_rational(shift - kernel::to_mpq(p.*axis));
  };
  return apply_symmetry(points, symmetry, mirror);
}

Body transformed(const Body& body, unsigned symmetry) {
  const auto [w, x, y, z] = body.quaternion_wxyz;
  const std::vector<Point3> parts{body.translation, {x, y, z}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  const std::vector<Point3> to = transformed(parts, symmetry);
  // A mirror turns the sense of a rotation round.
  const double sense =
      dot(kernel::vector_of(to[2]), cross(kernel::vector_of(to[3]), kernel::vector_of(to[4])));
  return {transformed(body.points, symmetry),
          {w, sense * to[1].x + 0.0, sense * to[1].y + 0.0, sense * to[1].z + 0.0},
          to[0]};
}

Order shuffled_order(std::size_t count, std::uint64_t seed) {
  Order order = ring_order(count, 0, false);
  Random(seed).shuffle(order);
  return order;
}

Order ring_order(std::size_t count, std::size_t start, bool backwards) {
  Order order(count);
  for (std::size_t i = 0; i < count; ++i) order[i] = (start + (backwards ? count - i : i)) % count;
  return order;
}

std::vector<Variation> variations(std::size_t count, Shape shape, std::size_t shuffles,
                                  std::uint64_t seed) {
  std::vector<Variation> result;
  Random random(seed);
  for (unsigned symmetry = 0; symmetry < symmetry_count; ++symmetry) {
    add_orders({symmetry, ring_order(count, 0, false), symmetry_name(symmetry)}, shape, shuffles,
               random, result);
  }
  return result;
}

std::vector<Variation> variations_3(std::size_t count, std::size_t shuffles, std::uint64_t seed) {
  std::vector<Variation> result;
  Random random(seed);
  // Every choice of signs once, and every order of the axes at least once.
  const Order axes = shuffled_order(6, random.next());
  for (unsigned signs = 0; signs < 8; ++signs) {
    const unsigned symmetry = signs == 0 ? 0 : signs + 8 * static_cast<unsigned>(axes[signs % 6]);
    add_orders({symmetry, ring_order(count, 0, false), symmetry_name_3(symmetry)}, Shape::points,
               shuffles, random, result);
  }
  return result;
}

std::vector<Point3> varied(std::span<const Point3> points, const Variation& variation,
                           Numbers numbers) {
  return reordered(transformed(points, variation.symmetry, numbers), variation.order);
}

std::vector<Point> varied(std::span<const Point> points, const Variation& variation,
                          Numbers numbers) {
  return reordered(transformed(points, variation.symmetry, numbers), variation.order);
}

}  // namespace exacthull::corpus
