#pragma once

// This kernel's predicates under the names of CGAL's kernel concept, so that the compiled library
// runs the very templates that <exacthull/cgal.hpp> runs on CGAL's kernels.

#include <array>
#include <concepts>

#include "kernel/numbers/interruption.hpp"
#include "kernel/predicates/predicates.hpp"
#include "kernel/sorting/buffer.hpp"
#include "kernel/sorting/site_sort.hpp"

namespace exacthull::kernel {

/// P is Point, IntegerPoint or ExactPoint.
template <class P>
struct HullKernel {
  using Point_2 = P;

  static void checkpoint(auto... step) { kernel::checkpoint(step...); }

  static auto orientation_2_object() {
    return [](const P& a, const P& b, const P& c)
               __attribute__((always_inline)) { return kernel::orientation(a, b, c); };
  }
  static auto less_signed_distance_to_line_2_object() {
    return
        [](const P& a, const P& b, const P& p, const P& q) { return cross_sign(a, b, p, q) > 0; };
  }
  static auto equal_2_object() {
    return [](const P& a, const P& b) { return kernel::equal(a, b); };
  }
  static auto less_x_2_object() {
    return [](const P& a, const P& b) { return kernel::less_x(a, b); };
  }
  static auto less_y_2_object() {
    return [](const P& a, const P& b) { return kernel::less_y(a, b); };
  }
  static auto less_xy_2_object() {
    return [](const P& a, const P& b) { return kernel::less_xy(a, b); };
  }

  static void sort_xy(std::span<PointSite> sites, std::pmr::memory_resource* memory)
    requires std::same_as<P, Point>
  {
    std::array<PointSite, 256> near;
    const Buffer<PointSite> far(memory, sites.size() > near.size() ? sites.size() : 0);
    sort_sites(sites, sites.size() > near.size() ? far.data() : near.data());
  }
};

}  // namespace exacthull::kernel
