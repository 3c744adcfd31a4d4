#pragma once

// The formulas of the predicates that many files ask for. Their static members are what they bring
// to the cascade beyond the polynomial; no formula needs any.

#include "kernel/predicates/determinant_2.hpp"

namespace exacthull::kernel::formula {

struct Cross {
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& a, const V& b, const V& c, const V& d) const {
    return cross(b - a, d - c);
  }

  [[gnu::always_inline]] static Filtered static_filter(Point a, Point b, Point c, Point d) {
    return determinant_2::static_filter(a, b, c, d);
  }
  [[gnu::always_inline]] static int exact_stages(Point a, Point b, Point c, Point d) {
    return determinant_2::exact_stages(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y);
  }
};

struct Dot {
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& a, const V& b, const V& c, const V& d) const {
    return dot(b - a, d - c);
  }

  // In the plane it is the determinant with the second vector turned.
  [[gnu::always_inline]] static Filtered static_filter(Point a, Point b, Point c, Point d) {
    return Cross::static_filter(a, b, {-c.y, c.x}, {-d.y, d.x});
  }
  [[gnu::always_inline]] static int exact_stages(Point a, Point b, Point c, Point d) {
    return Cross::exact_stages(a, b, {-c.y, c.x}, {-d.y, d.x});
  }
};

/// Of three points in the plane, or four in space.
struct Orientation {
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& a, const V& b, const V& c) const {
    return cross(b - a, c - a);
  }
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& a, const V& b, const V& c, const V& d) const {
    return dot(cross(b - a, c - a), d - a);
  }

  [[gnu::always_inline]] static Filtered static_filter(Point a, Point b, Point c) {
    return Cross::static_filter(a, b, a, c);
  }
  [[gnu::always_inline]] static int exact_stages(Point a, Point b, Point c) {
    return Cross::exact_stages(a, b, a, c);
  }
  static int cgal(const Point3& a, const Point3& b, const Point3& c, const Point3& d);
};

inline constexpr auto bare_orientation = [](const auto&... points) __attribute__((always_inline)) {
  return Orientation()(points...);
};

/// Of four points in the plane, or five in space. Lifted to a paraboloid, a point inside the circle
/// or the sphere is below the plane of the others.
struct InSphere {
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& a, const V& b, const V& c, const V& p) const {
    const auto u = b - a;
    const auto v = c - a;
    const auto w = p - a;
    return squared_length(v) * cross(u, w) - squared_length(u) * cross(v, w) -
           squared_length(w) * cross(u, v);
  }
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& a, const V& b, const V& c, const V& d,
                                         const V& p) const {
    const auto u = b - a;
    const auto v = c - a;
    const auto w = d - a;
    const auto t = p - a;
    const auto uv = cross(u, v);
    const auto wt = cross(w, t);
    return (squared_length(u) * dot(v, wt) - squared_length(v) * dot(u, wt)) +
           (squared_length(w) * dot(uv, t) - squared_length(t) * dot(uv, w));
  }

  static int cgal(const Point& a, const Point& b, const Point& c, const Point& p);
  static int cgal(const Point3& a, const Point3& b, const Point3& c, const Point3& d,
                  const Point3& p);
};

struct CompareDistance {
  template <class V>
  [[gnu::always_inline]] auto operator()(const V& origin, const V& p, const V& q) const {
    return squared_length(p - origin) - squared_length(q - origin);
  }

  static int cgal(const Point& origin, const Point& p, const Point& q);
  static int cgal(const Point3& origin, const Point3& p, const Point3& q);
};

}  // namespace exacthull::kernel::formula
