#include <exacthull/hull.hpp>

#include "algorithms/hull_2/compiled.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull {

void detail::hull_into(const Points& points, const Options& options,
                       std::pmr::memory_resource* memory, Hull& hull) {
  if (options.algorithm == Algorithm::automatic &&
      kernel::domain_of(points) == kernel::Domain::doubles) {
    automatic_hull(points, options, memory, hull);
  } else {
    named_hull(points, options, memory, hull);
  }
}

Hull convex_hull(const Points& points, const Options& options) {
  Hull hull;
  kernel::guarded(
      [&] { detail::hull_into(points, options, std::pmr::new_delete_resource(), hull); });
  return hull;
}

}  // namespace exacthull
