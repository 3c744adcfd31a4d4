#pragma once

// Exact predicates on points of finite doubles, of 64-bit integers or of rationals. Each sign is
// -1, 0 or +1: that of a polynomial in the coordinates, as real numbers. -0 is 0. They need the
// default floating-point environment (float_guard.hpp).
//
// Laws, for all a, b, c, d:
//   exchanging two points flips `orientation`, and it is 0 when two of them are equal
//   cross_sign(a, b, c, d) == -cross_sign(c, d, a, b) == -cross_sign(b, a, c, d)
//   cross_sign(a, a, c, d) == dot_sign(a, a, c, d) == 0

#include <cstddef>
#include <type_traits>

#include "kernel/predicates/formulas.hpp"

namespace exacthull::kernel {

template <class P>
concept Spatial = requires(P p) { p.z; };
template <class P>
concept Planar = requires(P p) { p.y; } && !Spatial<P>;

template <Planar P>
inline bool equal(const P& a, const P& b) {
  return a.x == b.x && a.y == b.y;
}
template <Spatial P>
inline bool equal(const P& a, const P& b) {
  return a.x == b.x && a.y == b.y && a.z == b.z;
}

template <Planar P>
inline bool less_x(const P& a, const P& b) {
  return a.x < b.x;
}
template <Planar P>
inline bool less_y(const P& a, const P& b) {
  return a.y < b.y;
}
/// By x, then by y.
template <Planar P>
inline bool less_xy(const P& a, const P& b) {
  return a.x == b.x ? a.y < b.y : a.x < b.x;
}
/// By x, then by y, then by z.
template <Spatial P>
inline bool less_xyz(const P& a, const P& b) {
  if (a.x != b.x) return a.x < b.x;
  return a.y != b.y ? a.y < b.y : a.z < b.z;
}

/// The sign of (b - a) x (d - c): +1 when d - c points to the left of b - a.
template <class P>
[[gnu::always_inline]] inline int cross_sign(const P& a, const P& b, const P& c, const P& d) {
  return sign_of(formula::Cross(), a, b, c, d);
}

/// The sign of (b - a) . (d - c).
template <class P>
[[gnu::always_inline]] inline int dot_sign(const P& a, const P& b, const P& c, const P& d) {
  return sign_of(formula::Dot(), a, b, c, d);
}

/// +1 when c is left of the line from a to b, -1 when it is right, 0 when it is on it.
template <class P>
[[gnu::always_inline]] inline int orientation(const P& a, const P& b, const P& c) {
  return sign_of(formula::Orientation(), a, b, c);
}

/// +1 when a, b, c run counter-clockwise as seen from d, and 0 when the four lie in a plane.
template <class P>
[[gnu::always_inline]] inline int orientation(const P& a, const P& b, const P& c, const P& d) {
  return sign_of(formula::Orientation(), a, b, c, d);
}

/// The same without CGAL's last stage, so that on doubles it never allocates.
template <class P>
[[gnu::always_inline]] inline int orientation_on_stack(const P& a, const P& b, const P& c,
                                                       const P& d) {
  return sign_of(formula::bare_orientation, a, b, c, d);
}

/// The sign of |p - origin| - |q - origin|.
template <class P>
int compare_distance(const P& origin, const P& p, const P& q) {
  return sign_of(formula::CompareDistance(), origin, p, q);
}

/// The planar point that p is when seen from the far positive end of axis 0, 1 or 2: (y, z),
/// (z, x) or (x, y).
template <Spatial P>
[[gnu::always_inline]] inline auto projected(std::size_t axis, const P& p) {
  using Image = std::conditional_t<
      std::is_same_v<P, Point3>, Point,
      std::conditional_t<std::is_same_v<P, IntegerPoint3>, IntegerPoint, ExactPoint>>;
  if (axis == 0) return Image{p.y, p.z};
  return axis == 1 ? Image{p.z, p.x} : Image{p.x, p.y};
}

/// The orientation of the three projections: the sign of that coordinate of (b - a) x (c - a).
template <Spatial P>
int orientation_along(std::size_t axis, const P& a, const P& b, const P& c) {
  return kernel::orientation(projected(axis, a), projected(axis, b), projected(axis, c));
}

/// True also when two of the points are equal.
template <Spatial P>
bool collinear(const P& a, const P& b, const P& c) {
  return orientation_along(2, a, b, c) == 0 && orientation_along(1, a, b, c) == 0 &&
         orientation_along(0, a, b, c) == 0;
}

}  // namespace exacthull::kernel
