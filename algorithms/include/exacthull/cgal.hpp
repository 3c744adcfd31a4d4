#pragma once

// The hull functions on CGAL's points: those of any kernel, rationals included. The planar ones
// take 3D points through Projection_traits_xy_3, _xz_3 or _yz_3. The results are those of
// <exacthull/hull.hpp>, <exacthull/hull_3.hpp> and <exacthull/simple.hpp>. Link exacthull::cgal.
//
// Coordinates that are machine numbers go to the compiled library, so they get an exact answer even
// from a kernel such as Simple_cartesian<double>. Other numbers, and traits classes of the caller's
// own, run the same algorithms as templates, on one thread.

#if defined(__FAST_MATH__) || __FINITE_MATH_ONLY__ || defined(__ASSOCIATIVE_MATH__) || \
    defined(__RECIPROCAL_MATH__)
#error \
    "exacthull/cgal.hpp cannot be compiled with -ffast-math or its parts: CGAL's predicates are compiled here, with your flags, and would no longer be exact. Use exacthull/exacthull.hpp, which takes CGAL points of doubles under any flags, or add -fno-fast-math for this file."
#else

#include <optional>

#include <exacthull/detail/cgal_points.hpp>
#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>
#include <exacthull/simple.hpp>

namespace exacthull::cgal {

/// `traits` is a kernel, or has Point_2 and the functors Orientation_2, Equal_2, Less_x_2,
/// Less_y_2, Less_xy_2 and Less_signed_distance_to_line_2, which must be exact.
template <detail::Iterable Range, detail::CgalTraits Traits>
[[nodiscard]] Hull convex_hull(Range&& points, const Traits& traits, const Options& options = {}) {
  return detail::on_cgal_points(
      points, traits, [&](const Points& input) { return exacthull::convex_hull(input, options); },
      [&](const auto& g, const auto& input) {
        Hull hull;
        detail::compute_hull(g, input, options, hull);
        return hull;
      });
}

template <detail::Iterable Range, detail::CgalTraits Traits>
[[nodiscard]] SimplicityVerdict is_simple(Range&& vertices, const Traits& traits,
                                          Shape shape = Shape::polygon) {
  return detail::on_cgal_points(
      vertices, traits, [&](const Points& input) { return exacthull::is_simple(input, shape); },
      [&](const auto& g, const auto& input) { return detail::simplicity_of(g, input, shape); });
}

template <detail::Iterable Range, detail::CgalTraits Traits>
[[nodiscard]] std::optional<Winding> orientation(Range&& polygon, const Traits& traits) {
  return detail::on_cgal_points(
      polygon, traits, [](const Points& input) { return exacthull::orientation(input); },
      [](const auto& g, const auto& input) { return detail::winding_of(g, input); });
}

template <detail::Iterable Range, detail::CgalTraits Traits>
[[nodiscard]] bool is_convex(Range&& ring, const Traits& traits) {
  return detail::on_cgal_points(
      ring, traits, [](const Points& input) { return exacthull::is_convex(input); },
      [](const auto& g, const auto& input) { return detail::is_convex_ring(g, input); });
}

// The same, with the kernel of the points.

template <detail::Iterable Range>
[[nodiscard]] Hull convex_hull(Range&& points, const Options& options = {}) {
  return cgal::convex_hull(points, detail::kernel_of<Range>(), options);
}

template <detail::Iterable Range>
[[nodiscard]] SimplicityVerdict is_simple(Range&& vertices, Shape shape = Shape::polygon) {
  return cgal::is_simple(vertices, detail::kernel_of<Range>(), shape);
}

template <detail::Iterable Range>
[[nodiscard]] std::optional<Winding> orientation(Range&& polygon) {
  return cgal::orientation(polygon, detail::kernel_of<Range>());
}

template <detail::Iterable Range>
[[nodiscard]] bool is_convex(Range&& ring) {
  return cgal::is_convex(ring, detail::kernel_of<Range>());
}

/// The points are the Point_3 of a kernel.
template <detail::Iterable Range>
[[nodiscard]] Hull3 convex_hull_3(Range&& points, const Options3& options = {}) {
  using Kernel = detail::KernelOf<detail::Element<Range>>;
  static_assert(std::derived_from<detail::Element<Range>, typename Kernel::Point_3>,
                "exacthull: these are not the 3D points of a CGAL kernel");
  if constexpr (detail::MachineNumber<typename Kernel::FT>) {
    using P = typename Kernel::Point_3;
    const auto input = Points3::projected(
        points, [](const P& p) -> decltype(auto) { return p.x(); },
        [](const P& p) -> decltype(auto) { return p.y(); },
        [](const P& p) -> decltype(auto) { return p.z(); });
    return exacthull::convex_hull_3(input, options);
  } else {
    return detail::hull_on_kernel<Kernel>(points);
  }
}

}  // namespace exacthull::cgal

#endif
