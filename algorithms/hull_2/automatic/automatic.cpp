// Algorithm::automatic on doubles: a filter, then the exact hull of its survivors.

#include <array>
#include <deque>

#include "algorithms/hull_2/automatic/ordered.hpp"
#include "algorithms/hull_2/automatic/throw_away.hpp"
#include "algorithms/hull_2/compiled.hpp"
#include "algorithms/hull_2/generic/canonical.hpp"
#include "algorithms/parallel.hpp"
#include "kernel/culling/trim.hpp"
#include "kernel/views/reader.hpp"

namespace exacthull::detail {
namespace {

/// So many sites are sorted and scanned with no memory but the stack.
constexpr std::size_t few_points = 384;

/// Fewer points are worth no filter, and no search for order.
constexpr std::size_t least_filtered = 20;
static_assert(least_filtered >= kernel::least_trimmed);

/// Fewer points are not worth starting a thread.
constexpr std::size_t points_a_thread = 32768;

void store(const Outline& outline, Winding winding, Hull& hull) {
  outline.copy_to(room_in(hull, outline.size()));
  HullAccess::finish(hull, outline.flat(), winding);
}

/// Returns false if the octagon leaves too many points.
[[gnu::noinline]] bool hull_of_few(const Points& points, const Options& options,
                                   std::pmr::memory_resource* memory, Hull& hull) {
  const kernel::Doubles<few_points> doubles(points, memory);
  const std::span<const Point> all = doubles.points();
  std::array<PointSite, few_points> sites;
  std::size_t count = all.size() < least_filtered ? 0 : kernel::trim(all, sites);
  if (count == 0) {
    if (all.size() > few_points) return false;
    for (; count < all.size(); ++count) {
      sites[count] = {all[count], count};
      if (!kernel::is_finite(all[count])) throw NonFiniteError(count);
    }
  }
  std::array<PointSite, few_points> scratch;
  std::array<const PointSite*, 2 * few_points + 2> links;
  store_chains(
      chains_of({sites.data(), count}, scratch.data(), links.data(), options.collinear),
      [](const PointSite* site) { return site->index; }, options.winding, hull);
  return true;
}

[[gnu::noinline]] void hull_of_many(const Points& points, const Options& options,
                                    std::pmr::memory_resource* memory, Hull& hull) {
  SlabHull slabs(points, options.collinear, memory);
  ThrowAway pass(points, options.collinear, memory);
  const Indices survivors = pass.survivors(0, points.size(), slabs);
  store(slabs.of({&survivors, 1}), options.winding, hull);
}

void hull_by_threads(const Points& points, const Options& options, std::size_t threads,
                     Hull& hull) {
  std::pmr::memory_resource* const heap = std::pmr::new_delete_resource();
  std::deque<ThrowAway> passes;
  while (passes.size() < threads) passes.emplace_back(points, options.collinear, heap);
  std::vector<Indices> parts(threads);
  in_parallel(threads, [&](std::size_t thread) {
    SlabHull guides(points, options.collinear, heap);
    parts[thread] = passes[thread].survivors(share(points.size(), thread, threads),
                                             share(points.size(), thread + 1, threads), guides);
  });
  SlabHull slabs(points, options.collinear, heap);
  store(slabs.of(parts), options.winding, hull);
}

}  // namespace

void automatic_hull(const Points& points, const Options& options, std::pmr::memory_resource* memory,
                    Hull& hull) {
  if (points.size() == 0) return store({{}, {}}, options.winding, hull);
  if (points.size() >= least_filtered && hull_of_ordered(points, options, memory, hull)) return;
  if (points.size() <= kernel::most_trimmed && hull_of_few(points, options, memory, hull)) return;

  const std::size_t threads = threads_for(points.size() / points_a_thread, options.threads);
  if (threads > 1) return hull_by_threads(points, options, threads, hull);
  hull_of_many(points, options, memory, hull);
}

}  // namespace exacthull::detail
