// The hulls of groups. Each thread takes a stretch of the groups, with one workspace for all of
// them, and the threads' lists are joined.

#include <algorithm>
#include <memory_resource>
#include <string>

#include <exacthull/groups.hpp>
#include <exacthull/simple.hpp>

#include "algorithms/hull_2/compiled.hpp"
#include "algorithms/hull_3/compiled/compiled.hpp"
#include "algorithms/parallel.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/views/selection.hpp"

namespace exacthull {

/// The only code that writes to Hulls and Hulls3, or sees how Groups are stored.
struct detail::GroupsAccess {
  using List = std::vector<std::size_t>;
  using Indices = std::span<const std::size_t>;

  static Indices offsets(const Groups& groups) { return groups.offsets_; }
  static Indices members(const Groups& groups) { return groups.members_; }

  template <class Kind>
  static void reserve(AnyHulls<Kind>& hulls, std::size_t groups) {
    hulls.offsets_.reserve(groups + 1);
    hulls.dimensions_.reserve(groups);
  }

  /// Adds the hull of one group. `index` turns an index within the group into one of the input.
  template <class Kind, class One, class Index>
  static void add(AnyHulls<Kind>& hulls, const One& hull, const Index& index) {
    add_list(hulls.indices_, hulls.offsets_, hull.indices(), index);
    hulls.dimensions_.push_back(hull.dimension());
  }

  template <class Index>
  static void add(Hulls3& hulls, const Hull3& hull, const Index& index) {
    add<Dimension3>(hulls, hull, index);
    for (const auto& face : hull.faces()) add_list(hulls.rings_, hulls.ring_offsets_, face, index);
    hulls.face_offsets_.push_back(hulls.ring_offsets_.size() - 1);
  }

  template <class Kind>
  static void join(AnyHulls<Kind>& hulls, const AnyHulls<Kind>& more) {
    join_items(hulls.indices_, more.indices_);
    join_offsets(hulls.offsets_, more.offsets_);
    join_items(hulls.dimensions_, more.dimensions_);
  }

  static void join(Hulls3& hulls, const Hulls3& more) {
    join<Dimension3>(hulls, more);
    join_items(hulls.rings_, more.rings_);
    join_offsets(hulls.ring_offsets_, more.ring_offsets_);
    join_offsets(hulls.face_offsets_, more.face_offsets_);
  }

 private:
  template <class Index>
  static void add_list(List& items, List& offsets, Indices list, const Index& index) {
    for (const std::size_t k : list) items.push_back(index(k));
    offsets.push_back(items.size());
  }

  template <class T>
  static void join_items(std::vector<T>& items, const std::vector<T>& more) {
    items.insert(items.end(), more.begin(), more.end());
  }

  static void join_offsets(List& offsets, Indices more) {
    const std::size_t base = offsets.back();
    for (const std::size_t offset : more.subspan(1)) offsets.push_back(base + offset);
  }
};

namespace grouped {
namespace {

using Access = detail::GroupsAccess;

/// Small groups are copied together, up to this many points, so that their cache misses overlap.
constexpr std::size_t points_a_batch = 2048;

/// Fewer points, in small groups, are not worth starting a thread.
constexpr std::size_t points_a_worker = 4096;

class Worker {
 public:
  template <class Index>
  const Hull& hull_of(const Points& points, const Options& options, const Index& index) {
    try {
      detail::hull_into(points, options, &memory_, hull_);
    } catch (const NotSimpleError& error) {
      const auto in_input = [&](Edge edge) { return Edge{index(edge.from), index(edge.to)}; };
      throw NotSimpleError(input_of(options.algorithm),
                           {in_input(error.contact().first), in_input(error.contact().second)});
    }
    return hull_;
  }

  template <class Index>
  const Hull3& hull_of(const Points3& points, const Options3& options, const Index&) {
    detail::hull_into(points, options, &memory_, hull_3_, hull_);
    return hull_3_;
  }

 private:
  std::pmr::unsynchronized_pool_resource memory_{
      {.max_blocks_per_chunk = 4, .largest_required_pool_block = std::size_t{1} << 20U},
      std::pmr::new_delete_resource()};
  Hull hull_;
  Hull3 hull_3_;
};

/// Adds the hulls of the groups from `first` up to `last`.
template <class S, class Choices, class Result>
void add_hulls(const S& points, const Groups& groups, std::size_t first, std::size_t last,
               const Choices& options, Result& hulls) {
  const auto offsets = Access::offsets(groups);
  const auto members = Access::members(groups);
  Worker worker;
  kernel::Selection selection;
  Access::reserve(hulls, last - first);
  for (std::size_t group = first; group < last;) {
    kernel::checkpoint();
    const std::size_t start = offsets[group];
    std::size_t end = group + 1;
    while (end < last && offsets[end + 1] - start <= points_a_batch) ++end;
    const std::size_t count = offsets[end] - start;
    const S batch = members.empty() ? kernel::slice(points, start, count)
                                    : selection.of(points, members.subspan(start, count));
    for (; group < end; ++group) {
      const auto index = [&](std::size_t k) { return groups.index(group, k); };
      const S own = kernel::slice(batch, offsets[group] - start, groups.point_count(group));
      Access::add(hulls, worker.hull_of(own, options, index), index);
    }
  }
}

template <class Result, class S, class Choices>
Result hulls_of(const S& points, const Groups& groups, Choices options) {
  if (groups.point_count() != points.size()) {
    throw Error("there are " + std::to_string(points.size()) +
                " points, but the labels or offsets are for " +
                std::to_string(groups.point_count()));
  }
  if (groups.empty()) return {};

  const std::size_t threads = detail::threads_for(points.size() / points_a_worker, options.threads);
  std::vector<Result> parts(std::min(threads, groups.size()));
  // Threads beyond one a group work within the groups.
  options.threads = static_cast<unsigned>(threads / parts.size());
  const auto first_of = [&](std::size_t part) {
    if (part == parts.size()) return groups.size();
    const auto offsets = Access::offsets(groups);
    const auto place =
        std::ranges::lower_bound(offsets, detail::share(points.size(), part, parts.size()));
    return static_cast<std::size_t>(place - offsets.begin());
  };
  try {
    detail::in_parallel(parts.size(), [&](std::size_t part) {
      Result own;  // Neighbours in `parts` would share cache lines.
      add_hulls(points, groups, first_of(part), first_of(part + 1), options, own);
      parts[part] = std::move(own);
    });
  } catch (const NonFiniteError&) {
    kernel::require_finite(points);
    throw;
  }
  for (const Result& part : std::span(parts).subspan(1)) Access::join(parts[0], part);
  return std::move(parts[0]);
}

}  // namespace
}  // namespace grouped

Hulls convex_hulls(const Points& points, const Groups& groups, const Options& options) {
  return kernel::guarded([&] { return grouped::hulls_of<Hulls>(points, groups, options); });
}

Hulls3 convex_hulls_3(const Points3& points, const Groups& groups, const Options3& options) {
  return kernel::guarded([&] { return grouped::hulls_of<Hulls3>(points, groups, options); });
}

}  // namespace exacthull
