// An exact rectangle, and a quadrilateral of doubles round it. docs/measures.md has the
// argument that the quadrilateral is convex and encloses, and the bound on how far its corners
// move.

#include <utility>

#include "kernel/constructions/constructions.hpp"

namespace exacthull::kernel {
namespace {

using Normal = Vector<mpq_class, 2>;

Rounding towards(const mpq_class& direction) {
  return direction < 0 ? Rounding::down : Rounding::up;
}

/// A point of doubles beyond both sides that meet at the corner (x, y). `normal` points out of the
/// side that faces more nearly along x, and `across` is the y of the other side's outward normal.
/// The two normals must not have opposite signs in x.
///
/// Rounding y towards `across` moves away from that other side, and so does moving x towards
/// the normal's x, which then goes as far as it must to clear the first side.
std::optional<Point> beyond(const mpq_class& x, const mpq_class& y, const Normal& normal,
                            const mpq_class& across) {
  const double rounded_y = to_double(y, towards(across));
  if (!is_finite(rounded_y)) return std::nullopt;
  const mpq_class on_side = x + (y - rounded_y) * normal[1] / normal[0];
  const double rounded_x = to_double(on_side, towards(normal[0]));
  if (!is_finite(rounded_x)) return std::nullopt;
  return Point{rounded_x, rounded_y};
}

/// A point of doubles in the quadrant that two outward normals of equal length span at a corner.
std::optional<Point> outer_corner(const ExactPoint& corner, Normal s, Normal t) {
  // The quadrant holds a direction of one axis. Let that be x, by exchanging x and y if need be.
  const bool exchanged = sgn(s[0]) * sgn(t[0]) < 0;
  if (exchanged) {
    s[0].swap(s[1]);
    t[0].swap(t[1]);
  }
  if (abs(s[0]) < abs(t[0])) std::swap(s, t);
  if (!exchanged) return beyond(to_mpq(corner.x), to_mpq(corner.y), s, t[1]);
  const std::optional<Point> p = beyond(to_mpq(corner.y), to_mpq(corner.x), s, t[1]);
  return p ? std::optional(Point{p->y, p->x}) : std::nullopt;
}

std::optional<std::array<Point, 4>> outer_corners(const std::array<ExactPoint, 4>& corners,
                                                  const Normal& along) {
  const Normal up = turned(along);
  const Normal back = turned(up);
  // Corner i lies between the sides whose outward normals are i and i + 1.
  const std::array normals{back, turned(back), along, up};
  std::array<Point, 4> outer{};
  for (std::size_t i = 0; i < 4; ++i) {
    const std::optional<Point> p = outer_corner(corners[i], normals[i], normals[(i + 1) % 4]);
    if (!p) return std::nullopt;
    outer[i] = {p->x + 0.0, p->y + 0.0};  // No -0.
  }
  return outer;
}

}  // namespace

Rectangle rectangle_of(const Box& box) {
  const auto formula = []<class V>(const V& from, const V& to, const V& base, const V& ahead,
                                   const V& opposite, const V& behind) {
    const auto along = to - from;
    const auto weight = squared_length(along);
    const auto length = dot(along, ahead - behind);
    const auto height = cross(along, opposite - base);
    const auto first = base * weight + along * dot(along, behind - base);
    const auto second = first + along * length;
    const auto rise = turned(along) * height;
    Rectangle rectangle{quotient(length * height, weight),
                        quotient(length * length, weight),
                        quotient(height * height, weight),
                        {quotient(first, weight), quotient(second, weight),
                         quotient(second + rise, weight), quotient(first + rise, weight)}};
    rectangle.outer_corners =
        outer_corners(rectangle.corners, {value_of(along[0]), value_of(along[1])});
    return rectangle;
  };
  const Vertex origin(Point{0, 0});
  const Vertex east(Point{1, 0});
  const Arrow along = equal(box.base.from, box.base.to) ? Arrow{origin, east} : box.base;
  return exactly(formula, along.from, along.to, box.base.from, box.ahead, box.opposite, box.behind);
}

}  // namespace exacthull::kernel
