// The input is cut into runs that only rise or only fall. If there are few, merging them on each
// side of the chord takes the place of the sort.

#include "algorithms/hull_2/automatic/ordered.hpp"

#include <array>

#include "algorithms/hull_2/automatic/chains.hpp"
#include "kernel/views/point_view.hpp"
#include "kernel/views/reader.hpp"

namespace exacthull::detail {
namespace ordered {
namespace {

using Link = const Point*;
using Split = ChordSplit<Link>;

/// A convex outline has three runs. Some more allow for rounding where it stands upright.
constexpr std::size_t most_runs = 8;
constexpr std::size_t points_on_stack = 384;

/// Whether a few evenly spaced points all turn one way. If not, a filter will drop many.
bool looks_convex(const Points& points, Collinear collinear) {
  constexpr std::size_t probes = 12;
  const kernel::PointView<Point> view(points);
  const auto probe = [&](std::size_t k) { return view[k * (view.size() - 1) / (probes - 1)]; };
  Point a = probe(0);
  Point b = probe(1);
  bool left = true;
  bool right = true;
  for (std::size_t k = 2; k < probes; ++k) {
    const Point c = probe(k);
    const int turn = kernel::determinant_2::filtered_turn(a, b, c);
    left &= turn >= least_turn(collinear);
    right &= -turn >= least_turn(collinear);
    // A first look after four turns is easier to predict than one after each.
    if (k == 5 && (!(left || right) || kernel::equal(b, c))) return false;
    a = b;
    b = c;
  }
  return left || right;
}

/// From its least point to its greatest, forwards or backwards in the input.
struct Run {
  Link least;
  Link greatest;
};

template <class Follows>
Link end_of_run(Link first, Link end, Follows follows) {
  while (first + 1 != end && follows(first[0], first[1])) ++first;
  return first;
}

/// Returns how many there are, or 0 for too many.
std::size_t find_runs(std::span<const Point> points, std::array<Run, most_runs>& runs) {
  const auto rises = [](const Point& a, const Point& b) {
    return kernel::less_x(a, b) || !kernel::less_xy(b, a);
  };
  const auto falls = [&](const Point& a, const Point& b) { return rises(b, a); };
  const Link end = points.data() + points.size();
  std::size_t count = 0;
  for (Link first = points.data(); first != end; ++count) {
    if (count == most_runs) return 0;
    const Link peak = end_of_run(first, end, rises);
    const Link trough = end_of_run(first, end, falls);
    runs[count] = peak >= trough ? Run{first, peak} : Run{trough, first};
    first = std::max(peak, trough) + 1;
  }
  return count;
}

bool less_link(Link a, Link b) { return kernel::less_xy(*a, *b); }

/// The list is in order before `middle`, and from there on.
void merge_at(Split::List list, Link* middle, kernel::Room<Link, points_on_stack>& room) {
  if (middle == list.end) return;
  Link* const from = std::upper_bound(list.begin, middle, *middle, less_link);
  if (from == middle) return;
  Link* const merged = room.of(static_cast<std::size_t>(list.end - from));
  std::copy(merged, std::merge(from, middle, middle, list.end, merged, less_link), from);
}

[[gnu::noinline]] bool hull_of_runs(const Points& points, const Options& options,
                                    std::pmr::memory_resource* memory, Hull& hull) {
  const kernel::Doubles<points_on_stack> doubles(points, memory);
  const std::span<const Point> all = doubles.points();
  std::array<Run, most_runs> found;
  const std::span<Run> runs(found.data(), find_runs(all, found));
  if (runs.empty()) return false;
  for (const Run& run : runs) {
    if (!kernel::is_finite(*run.least) || !kernel::is_finite(*run.greatest))
      kernel::require_finite(points);
  }
  std::ranges::sort(runs, less_link, &Run::least);

  kernel::Room<Link, 2 * points_on_stack + 4> lists(memory);
  kernel::Room<Link, points_on_stack> room(memory);
  Link* const links = lists.of(2 * all.size() + 4);
  Split split(runs[0].least, std::ranges::max(runs, less_link, &Run::greatest).greatest, links,
              links + all.size() + 2, options.collinear);
  for (const Run& run : runs) {
    Link* const lower_end = split.lower.end;
    Link* const upper_end = split.upper.end;
    const std::ptrdiff_t step = run.least < run.greatest ? 1 : -1;
    for (Link link = run.least;; link += step) {
      if (!split.add(link)) kernel::require_finite(points);
      if (link == run.greatest) break;
    }
    merge_at(split.lower, lower_end, room);
    merge_at(split.upper, upper_end, room);
  }
  store_chains(
      split.chains(), [&](Link link) { return static_cast<std::size_t>(link - all.data()); },
      options.winding, hull);
  return true;
}

}  // namespace
}  // namespace ordered

bool hull_of_ordered(const Points& points, const Options& options,
                     std::pmr::memory_resource* memory, Hull& hull) {
  return ordered::looks_convex(points, options.collinear) &&
         ordered::hull_of_runs(points, options, memory, hull);
}

}  // namespace exacthull::detail
