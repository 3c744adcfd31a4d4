#pragma once

// The points so far that may be corners, in memory that is bounded by their hull. All of it needs
// the floating-point guard to be held.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "algorithms/hull_3/compiled/kernels.hpp"
#include "kernel/culling/columns.hpp"
#include "kernel/sorting/spatial_sort.hpp"

namespace exacthull::detail::spatial {

template <class P>
class Candidates {
 public:
  explicit Candidates(Memory memory = std::pmr::new_delete_resource(),
                      const KernelFor<P>& kernel = {})
      : sites(memory), hull_(memory, kernel), kept_(memory) {}

  /// Equal points are in the order of their indices.
  std::pmr::vector<Site<P>> sites;

  /// So many sites, and what the hull needs for them, stay in the second-level cache.
  static constexpr std::size_t least_limit = 8192;

  void clear() {
    sites.clear();
    limit_ = least_limit;
  }

  /// Whether there are enough new sites to pay for a reduce().
  [[nodiscard]] bool full() const { return sites.size() >= limit_; }

  /// Keeps only the corners. It is full again at `growth` times their number. If it throws, it
  /// keeps all.
  void reduce(std::size_t growth) {
    hull_.compute(sites);
    kept_.assign(hull_.corners().begin(), hull_.corners().end());
    if (!std::ranges::is_sorted(kept_)) std::ranges::sort(kept_);
    for (std::size_t i = 0; i < kept_.size(); ++i) sites[i] = sites[kept_[i]];
    sites.erase(sites.begin() + std::ssize(kept_), sites.end());
    limit_ = std::max(least_limit, growth * sites.size());
  }

  /// The hull of the sites, valid until they change. It may put them in another order.
  SpatialHull<KernelFor<P>>& solve() {
    if (sites.size() > 2 * least_limit && sites.size() <= most_sites) {
      kernel::sort_spatially(sites);
    }
    hull_.compute(sites);
    return hull_;
  }

 private:
  SpatialHull<KernelFor<P>> hull_;
  std::pmr::vector<Id> kept_;
  std::size_t limit_ = least_limit;
};

/// Candidates among doubles, behind the vector filter.
class CulledCandidates : public Candidates<Point3> {
 public:
  using Candidates::Candidates;

  /// Starts again with these points, which are of kernel::Domain::doubles. Throws NonFiniteError.
  void read(const Points3& points, const Options3& options);

 private:
  void read(const Points3& points, std::size_t first, std::size_t last);
  bool prepare_filter(const Points3& points, std::size_t first, std::size_t count);
  void take_sample(const Points3& points, std::size_t first, std::size_t count);
  void check_finite(const Points3& points, std::size_t from) const;

  kernel::Columns columns_{sites.get_allocator().resource()};
  bool crowded_ = false;  ///< Whether most of the points seem to be corners.
};

// The hull is compiled once for doubles.
extern template class Candidates<Point3>;

}  // namespace exacthull::detail::spatial

extern template class exacthull::detail::SpatialHull<exacthull::detail::spatial::DoubleKernel>;
