#include "algorithms/hull_3/compiled/kernels.hpp"

#include <algorithm>
#include <array>

#include "kernel/numbers/noise.hpp"
#include "kernel/sorting/site_sort.hpp"

namespace exacthull::detail {

void shuffle_ids(std::span<Id> ids) noexcept {
  kernel::Noise noise;
  for (std::size_t left = ids.size(); left > 1; --left) {
    std::swap(ids[left - 1], ids[noise.below(left)]);
  }
}

namespace spatial {

void DoubleKernel::sort_corners(std::span<const Site<Point3>> sites, std::span<Id> corners) {
  const std::size_t count = corners.size();
  projections_.resize(2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    projections_[i] = {projected(2, sites[corners[i]].point), corners[i]};
  }
  kernel::sort_sites({projections_.data(), count}, projections_.data() + count);
  for (std::size_t i = 0; i < count; ++i) {
    corners[i] = static_cast<Id>(projections_[i].index);
    // No line has more than two corners.
    if (i > 0 && kernel::equal(projections_[i - 1].point, projections_[i].point) &&
        kernel::less_xyz(sites[corners[i]].point, sites[corners[i - 1]].point)) {
      std::swap(corners[i - 1], corners[i]);
    }
  }
}

void DoubleKernel::outline(std::span<const Site<Point3>> sites, int axis, std::vector<Id>& ring) {
  const Point3& first = sites[0].point;
  const std::array axes{&first.x, &first.y, &first.z, &first.x, &first.y};
  const auto along = static_cast<std::size_t>(axis);
  const Points projections =
      Points::strided(axes[along + 1], axes[along + 2], sites.size(), sizeof(sites[0]));
  const auto keep = [&](const Hull& hull) {
    for (const std::size_t site : hull.indices()) ring.push_back(static_cast<Id>(site));
  };
  // A workspace takes a kilobyte of address space a point.
  if (sites.size() <= 4096) return keep(planar_.convex_hull(projections));
  keep(convex_hull(projections));
}

}  // namespace spatial
}  // namespace exacthull::detail
