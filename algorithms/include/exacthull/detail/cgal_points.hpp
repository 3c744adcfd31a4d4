#pragma once

// Takes a range of CGAL points to the compiled library where it can, and else to the templates.

#include <CGAL/Algebraic_structure_traits.h>
#include <CGAL/Kernel_traits.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/Projection_traits_yz_3.h>

#include <cmath>
#include <concepts>
#include <cstddef>
#include <type_traits>
#include <vector>

#include <exacthull/detail/guarded.hpp>
#include <exacthull/error.hpp>
#include <exacthull/points.hpp>

// The algorithms' templates are installed beside this file. In a checkout they lie in algorithms/.
#if __has_include("hull_3/spatial_hull.hpp")
#include "hull_2/generic/dispatch.hpp"
#include "hull_3/spatial_hull.hpp"
#else
#include "../../../hull_2/generic/dispatch.hpp"
#include "../../../hull_3/spatial_hull.hpp"
#endif

namespace exacthull::detail {

template <class T>
concept CgalTraits = requires { typename T::Point_2; };

template <class Point>
using KernelOf = typename CGAL::Kernel_traits<Point>::Kernel;

template <class Range>
auto kernel_of() {
  using Kernel = KernelOf<Element<Range>>;
  static_assert(
      requires { requires std::derived_from<Element<Range>, typename Kernel::Point_2>; },
      "exacthull: these are not the 2D points of a CGAL kernel; for 3D points, pass projection "
      "traits such as CGAL::Projection_traits_xy_3<Kernel>()");
  return Kernel();
}

template <class K, int first, int second>
struct Axes {
  using Kernel = K;
  static constexpr int x = first;
  static constexpr int y = second;
};

/// The traits classes of CGAL itself, of which it is known which coordinates they look at.
template <class Traits>
struct AxesOf {};
template <class Traits>
  requires std::same_as<Traits, KernelOf<typename Traits::Point_2>>
struct AxesOf<Traits> : Axes<Traits, 0, 1> {};
template <class K>
struct AxesOf<CGAL::Projection_traits_xy_3<K>> : Axes<K, 0, 1> {};
template <class K>
struct AxesOf<CGAL::Projection_traits_xz_3<K>> : Axes<K, 0, 2> {};
template <class K>
struct AxesOf<CGAL::Projection_traits_yz_3<K>> : Axes<K, 1, 2> {};

template <class T>
concept MachineNumber =
    std::same_as<T, double> || std::same_as<T, float> || (std::integral<T> && sizeof(T) <= 8);

template <class Traits>
concept OnMachineNumbers = MachineNumber<typename AxesOf<Traits>::Kernel::FT>;

template <class Kernel>
concept ExactPredicates = CGAL::Algebraic_structure_traits<typename Kernel::RT>::Is_exact::value ||
                          static_cast<bool>(Kernel::Has_filtered_predicates);

template <class Traits>
concept KnownInexact = requires { typename AxesOf<Traits>::Kernel; } &&
                       !ExactPredicates<typename AxesOf<Traits>::Kernel>;

/// A random-access range, as the algorithms index it.
template <class Point, class It>
struct IndexedPoints {
  It first;
  std::size_t count;

  [[nodiscard]] std::size_t size() const { return count; }
  const Point& operator[](std::size_t i) const { return first[static_cast<std::ptrdiff_t>(i)]; }
};

/// Exact number types hold no NaN, but a caller's traits may work on doubles.
template <class Point>
void require_finite_point([[maybe_unused]] const Point& p, [[maybe_unused]] std::size_t index) {
  if constexpr (requires { requires std::floating_point<std::decay_t<decltype(p.x())>>; }) {
    bool finite = std::isfinite(p.x()) && std::isfinite(p.y());
    if constexpr (requires { p.z(); }) finite = finite && std::isfinite(p.z());
    if (!finite) throw NonFiniteError(index);
  }
}

template <class Traits>
constexpr void require_exact() {
  static_assert(!KnownInexact<Traits>,
                "exacthull: this kernel's predicates are not exact, and its coordinates would "
                "lose digits as doubles; use an exact number type or a filtered kernel");
}

/// Returns compiled(Points) or generic(Geometry, Input).
template <class Range, class Traits, class Compiled, class Generic>
auto on_cgal_points(Range& range, const Traits& traits, Compiled compiled, Generic generic) {
  using P = typename Traits::Point_2;
  static_assert(std::derived_from<Element<Range>, P>,
                "exacthull: the points are not of the traits' type Point_2");
  if constexpr (OnMachineNumbers<Traits>) {
    return compiled(Points::projected(
        range, [](const P& p) -> decltype(auto) { return p.cartesian(AxesOf<Traits>::x); },
        [](const P& p) -> decltype(auto) { return p.cartesian(AxesOf<Traits>::y); }));
  } else if constexpr (!Addressable<Range>) {
    std::vector<P> copy;
    for (auto&& point : range) copy.push_back(point);
    return on_cgal_points(copy, traits, compiled, generic);
  } else {
    require_exact<Traits>();
    static_assert(
        requires {
          traits.equal_2_object();
          traits.less_signed_distance_to_line_2_object();
        }, "exacthull: these traits lack Equal_2 or Less_signed_distance_to_line_2");
    const IndexedPoints<P, Iterator<Range>> points{std::ranges::begin(range), length_of(range)};
    return run_guarded([&] {
      for (std::size_t i = 0; i < points.size(); ++i) require_finite_point(points[i], i);
      return generic(Geometry<Traits>(traits), points);
    });
  }
}

/// The hull in space, with every question put to the kernel.
template <class Kernel, class Range>
Hull3 hull_on_kernel(Range& points) {
  require_exact<Kernel>();
  return run_guarded([&] {
    std::vector<typename SpatialHull<Kernel>::Site> sites;
    for (const typename Kernel::Point_3& point : points) {
      require_finite_point(point, sites.size());
      sites.push_back({point, sites.size()});
    }
    SpatialHull<Kernel> solver;
    solver.compute(sites);
    Hull3 hull;
    solver.store(hull);
    return hull;
  });
}

}  // namespace exacthull::detail
