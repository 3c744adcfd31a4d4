#pragma once

// Points, segments, triangles and rings, decided by orientations and comparisons alone. P is a
// point of finite doubles or of rationals, in the plane or in space. <exacthull/predicates.hpp>
// defines each answer. What lies in one plane of space is decided on a projection that keeps it
// apart.

#include <array>
#include <cstddef>
#include <initializer_list>
#include <optional>

#include <exacthull/predicates.hpp>

#include "kernel/predicates/predicates.hpp"

namespace exacthull::kernel::incidence {

/// The orientation of three planar points or four spatial ones, compiled once.
template <class... P>
int side(const P&... points) {
  return kernel::orientation(points...);
}

/// Along any line, this order runs from one end to the other.
template <class P>
bool before(const P& a, const P& b) {
  if constexpr (axes_of<P> == 2) {
    return less_xy(a, b);
  } else {
    return less_xyz(a, b);
  }
}

/// An axis along which the triangle's projection is not flat; none if the triangle itself is.
template <class P>
std::optional<std::size_t> facing_axis(const P& a, const P& b, const P& c) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (side(projected(axis, a), projected(axis, b), projected(axis, c)) != 0) return axis;
  }
  return std::nullopt;
}

template <class P>
Location on_segment(const P& a, const P& b, const P& p) {
  if (equal(p, a) || equal(p, b)) return Location::boundary;
  bool in_line = false;
  if constexpr (axes_of<P> == 2) {
    in_line = side(a, b, p) == 0;
  } else {
    in_line = !facing_axis(a, b, p);
  }
  return in_line && before(a, p) == before(p, b) ? Location::inside : Location::outside;
}

/// From the sides on which a point or a line passes the three edges of a triangle that is not flat.
inline Location within_edges(int first, int second, int third) {
  if (first * second < 0 || second * third < 0 || third * first < 0) return Location::outside;
  return first * second * third == 0 ? Location::boundary : Location::inside;
}

template <class P>
Location in_triangle(const P& a, const P& b, const P& c, const P& p) {
  if constexpr (axes_of<P> == 2) {
    const std::array sides{side(a, b, p), side(b, c, p), side(c, a, p)};
    // The three determinants add up to the triangle's own. So for a flat triangle they differ in
    // sign, or else are all zero.
    if (sides != std::array{0, 0, 0}) return within_edges(sides[0], sides[1], sides[2]);
  } else {
    if (side(a, b, c, p) != 0) return Location::outside;
    if (const std::optional<std::size_t> axis = facing_axis(a, b, c)) {
      return in_triangle(projected(*axis, a), projected(*axis, b), projected(*axis, c),
                         projected(*axis, p));
    }
  }
  const bool off =
      on_segment(a, b, p) == Location::outside && on_segment(b, c, p) == Location::outside;
  return off ? Location::outside : Location::boundary;
}

template <class P>
const P& earlier(const P& a, const P& b) {
  return before(b, a) ? b : a;
}

template <class P>
const P& later(const P& a, const P& b) {
  return before(b, a) ? a : b;
}

template <class P>
Incidence segments_in_line(const P& a, const P& b, const P& c, const P& d) {
  const P& start = later(earlier(a, b), earlier(c, d));
  const P& end = earlier(later(a, b), later(c, d));
  if (equal(start, end)) return Incidence::touching;
  return before(start, end) ? Incidence::overlapping : Incidence::disjoint;
}

template <class P>
Incidence segments(const P& a, const P& b, const P& c, const P& d) {
  if constexpr (axes_of<P> == 2) {
    const int side_c = side(a, b, c);
    const int side_d = side(a, b, d);
    if (side_c * side_d > 0) return Incidence::disjoint;
    const int side_a = side(c, d, a);
    const int side_b = side(c, d, b);
    if (side_a * side_b > 0) return Incidence::disjoint;
    if (side_a * side_b * side_c * side_d != 0) return Incidence::crossing;
    if (side_a != 0 || side_b != 0 || side_c != 0 || side_d != 0) return Incidence::touching;
  } else {
    if (side(a, b, c, d) != 0) return Incidence::disjoint;
    std::optional<std::size_t> axis = facing_axis(a, b, c);
    if (!axis) axis = facing_axis(a, b, d);
    if (!axis) axis = facing_axis(c, d, a);
    if (axis)
      return segments(projected(*axis, a), projected(*axis, b), projected(*axis, c),
                      projected(*axis, d));
  }
  return segments_in_line(a, b, c, d);
}

/// In the plane, for a triangle that is not flat. A segment that crosses an edge enters it.
/// Otherwise what they share ends at points of the five.
template <class P>
Incidence segment_beside_triangle(const P& p, const P& q, const P& a, const P& b, const P& c) {
  if (segments(p, q, a, b) == Incidence::crossing || segments(p, q, b, c) == Incidence::crossing ||
      segments(p, q, c, a) == Incidence::crossing) {
    return Incidence::overlapping;
  }
  const P* shared = nullptr;
  for (const P* each : {&p, &q, &a, &b, &c}) {
    if (on_segment(p, q, *each) == Location::outside) continue;
    if (in_triangle(a, b, c, *each) == Location::outside) continue;
    if (shared != nullptr && !equal(*shared, *each)) return Incidence::overlapping;
    shared = each;
  }
  return shared == nullptr ? Incidence::disjoint : Incidence::touching;
}

template <class P>
Incidence segment_triangle(const P& p, const P& q, const P& a, const P& b, const P& c) {
  const int side_p = side(a, b, c, p);
  const int side_q = side(a, b, c, q);
  if (side_p * side_q > 0) return Incidence::disjoint;
  if (side_p != side_q) {  // The segment meets the plane in one point.
    const Location hit = within_edges(side(p, q, a, b), side(p, q, b, c), side(p, q, c, a));
    if (hit == Location::outside) return Incidence::disjoint;
    return hit == Location::inside && side_p == -side_q ? Incidence::crossing : Incidence::touching;
  }
  if (const std::optional<std::size_t> axis = facing_axis(a, b, c)) {
    return segment_beside_triangle(projected(*axis, p), projected(*axis, q), projected(*axis, a),
                                   projected(*axis, b), projected(*axis, c));
  }
  const Incidence flat = segments(p, q, earlier(earlier(a, b), c), later(later(a, b), c));
  return flat == Incidence::crossing ? Incidence::touching : flat;
}

/// How often a planar ring of `size` points winds round p counter-clockwise; nothing when p is on
/// it. It counts the edges that cross the ray from p towards greater x, each with its lower end.
template <class P, class Vertex>
std::optional<std::ptrdiff_t> winding_number(std::size_t size, const Vertex& vertex, const P& p) {
  std::ptrdiff_t turns = 0;
  if (size == 0) return turns;
  P from = vertex(size - 1);
  for (std::size_t i = 0; i < size; ++i) {
    const P to = vertex(i);
    const bool to_above = less_y(p, to);
    if (less_y(p, from) != to_above) {
      const int turn = side(from, to, p);
      if (turn == 0) return std::nullopt;
      if ((turn > 0) == to_above) turns += turn;
    } else if (!to_above && !less_y(from, p) && on_segment(from, to, p) != Location::outside) {
      return std::nullopt;
    }
    from = to;
  }
  return turns;
}

}  // namespace exacthull::kernel::incidence
