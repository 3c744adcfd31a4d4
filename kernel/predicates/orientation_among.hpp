#pragma once

// The orientation of four among many points, with one error bound for all of them. The magnitude of
// the static filter never falls as those of its operands rise. So its bound for the sides of the
// points' box, or for their largest coordinates, holds for any four, and only the value is left to
// compute.

#include <limits>
#include <span>

#include <exacthull/detail/site.hpp>

#include "kernel/predicates/vertices.hpp"

namespace exacthull::kernel {

inline Point3 nearest_to(const Point3& p) { return p; }
inline Point3 nearest_to(const Vertex3& p) { return p.nearest(); }
inline Point3 nearest_to(const IntegerPoint3& p) {
  return {static_cast<double>(p.x), static_cast<double>(p.y), static_cast<double>(p.z)};
}

/// The least and the greatest of the nearest doubles, of at least one site.
template <class P>
std::array<Vector3, 2> box_round(std::span<const detail::Site<P>> sites) {
  Vector3 low = vector_of(nearest_to(sites[0].point));
  Vector3 high = low;
  for (const detail::Site<P>& site : sites) {
    low = least_of(low, vector_of(nearest_to(site.point)));
    high = greatest_of(high, vector_of(nearest_to(site.point)));
  }
  return {low, high};
}

template <class P>
class OrientationAmong {
 public:
  OrientationAmong() = default;
  explicit OrientationAmong(std::span<const detail::Site<P>> sites) {
    if (sites.empty()) return;
    const auto [low, high] = box_round(sites);
    if constexpr (std::is_same_v<P, Point3>) {
      bound_ = static_filter(formula::bare_orientation, low, high, high, high).bound;
    } else {
      const Vector3 most = greatest_of(-low, high);
      bound_ = nearest_filter(formula::bare_orientation, most, most, most, most).bound;
    }
  }

  [[gnu::always_inline]] int operator()(const P& a, const P& b, const P& c, const P& d) const {
    const double value = formula::Orientation()(vector_of(nearest_to(a)), vector_of(nearest_to(b)),
                                                vector_of(nearest_to(c)), vector_of(nearest_to(d)));
    if (std::fabs(value) > bound_) [[likely]] {
      return static_cast<int>(value > 0) * 2 - 1;
    }
    return by_cascade(a, b, c, d);
  }

 private:
  [[gnu::noinline]] static int by_cascade(const P& a, const P& b, const P& c, const P& d) {
    return orientation_on_stack(a, b, c, d);
  }

  double bound_ = std::numeric_limits<double>::infinity();
};

}  // namespace exacthull::kernel
