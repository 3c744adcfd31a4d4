// The templates, unchanged, on three of CGAL's kernels.

#include <array>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Simple_cartesian.h>

#include "algorithms/hull_2/generic/dispatch.hpp"
#include "tests/algorithms/hull_2/battery.hpp"

namespace battery {
namespace {

Run load_compiled(const Input& input) {
  return [&input](const auto& options) { return exacthull::convex_hull(input, options); };
}

template <class K>
Run load(const Input& input) {
  std::vector<typename K::Point_2> points;
  points.reserve(input.size());
  for (const auto& p : input) points.emplace_back(p.x, p.y);
  return [points](const exacthull::Options& options) {
    exacthull::Hull hull;
    exacthull::detail::compute_hull(exacthull::detail::Geometry<K>(), points, options, hull);
    return hull;
  };
}

}  // namespace

std::span<const Kernel> kernels() {
  static constexpr std::array all{
      Kernel{"compiled", load_compiled, 1},
      Kernel{"Epick", load<CGAL::Epick>, 7},
      Kernel{"Epeck", load<CGAL::Epeck>, 29},
      Kernel{"Gmpq", load<CGAL::Simple_cartesian<CGAL::Gmpq>>, 61},
  };
  return all;
}

}  // namespace battery
