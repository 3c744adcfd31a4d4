#pragma once

// This library's predicates of space under the names of CGAL's kernel concept, so that it runs the
// very template that <exacthull/cgal.hpp> runs on CGAL's kernels.

#include <span>
#include <vector>

#include <exacthull/workspace.hpp>

#include "algorithms/hull_3/spatial_hull.hpp"
#include "kernel/culling/fan.hpp"
#include "kernel/predicates/hull_kernel.hpp"
#include "kernel/predicates/predicates.hpp"

namespace exacthull::detail::spatial {

/// P is Point3, IntegerPoint3 or ExactPoint3.
template <class P>
struct PlainKernel : kernel::HullKernel<decltype(kernel::projected(0, P{}))> {
  using Point_3 = P;

  static auto orientation_3_object() {
    return [](const P& a, const P& b, const P& c, const P& d)
               __attribute__((always_inline)) { return kernel::orientation(a, b, c, d); };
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
};

/// Doubles have vectors, a sort by distribution and the filtered planar hull.
class DoubleKernel : public PlainKernel<Point3> {
 public:
  static constexpr std::size_t widest_fan = kernel::widest_fan;
  static constexpr auto fits_fans = kernel::fits_fans;
  static constexpr auto place_in_fan = kernel::place_in_fan;

  void sort_corners(std::span<const Site<Point3>> sites, std::span<Id> corners);
  void outline(std::span<const Site<Point3>> sites, int axis, std::vector<Id>& ring);

 private:
  std::vector<kernel::PointSite> projections_;
  Workspace planar_;
};

template <class P>
using KernelFor = std::conditional_t<std::is_same_v<P, Point3>, DoubleKernel, PlainKernel<P>>;

}  // namespace exacthull::detail::spatial
