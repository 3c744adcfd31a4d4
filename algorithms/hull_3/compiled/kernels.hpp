#pragma once

// This library's predicates of space under the names of CGAL's kernel concept, so that it runs the
// very template that <exacthull/cgal.hpp> runs on CGAL's kernels.

#include <span>
#include <vector>

#include <exacthull/hull.hpp>

#include "algorithms/hull_3/spatial_hull.hpp"
#include "kernel/culling/fan.hpp"
#include "kernel/predicates/hull_kernel.hpp"
#include "kernel/predicates/orientation_among.hpp"

namespace exacthull::detail::spatial {

/// P is Point3, IntegerPoint3 or Vertex3.
template <class P>
struct PlainKernel : kernel::HullKernel<decltype(kernel::projected(0, std::declval<P>()))> {
  using Point_3 = P;

  auto orientation_3_object() const {
    return [this](const P& a, const P& b, const P& c, const P& d)
               __attribute__((always_inline)) { return orientation(a, b, c, d); };
  }
  static auto collinear_3_object() {
    return [](const P& a, const P& b, const P& c) { return kernel::collinear(a, b, c); };
  }
  static auto equal_3_object() {
    return [](const P& a, const P& b) { return kernel::equal(a, b); };
  }
  static auto less_xyz_3_object() {
    return [](const P& a, const P& b) { return kernel::less_xyz(a, b); };
  }
  static auto projected(int axis, const P& p) {
    return kernel::projected(static_cast<std::size_t>(axis), p);
  }

  /// All later questions are about these.
  void look_at(std::span<const Site<P>> sites) { orientation = kernel::OrientationAmong<P>(sites); }

  kernel::OrientationAmong<P> orientation;
};

/// Doubles have vectors, a sort by distribution and the filtered planar hull.
struct DoubleKernel : PlainKernel<Point3> {
  static constexpr std::size_t widest_fan = kernel::widest_fan;
  static constexpr auto fits_fans = kernel::fits_fans;
  static constexpr auto place_in_fan = kernel::place_in_fan;

  static void sort_corners(std::span<const Site<Point3>> sites, std::span<Id> corners,
                           Memory memory);
  void outline(std::span<const Site<Point3>> sites, int axis, std::pmr::vector<Id>& ring) const;

  /// If given, its memory serves for the outline.
  Hull* planar = nullptr;
};

/// The nearest doubles of rationals propose a triangle of a fan, and estimate the heights.
struct VertexKernel : PlainKernel<kernel::Vertex3> {
  static constexpr std::size_t widest_fan = 16;
  static bool fits_fans(std::span<const Site<kernel::Vertex3>> /*sites*/) { return true; }
  void place_in_fan(const Site<kernel::Vertex3>* sites, Id apex, std::span<const Id> rim,
                    std::span<const Id> points, Conflict* out) const;
};

template <class P>
using KernelFor = std::conditional_t<
    std::is_same_v<P, Point3>, DoubleKernel,
    std::conditional_t<std::is_same_v<P, kernel::Vertex3>, VertexKernel, PlainKernel<P>>>;

}  // namespace exacthull::detail::spatial
