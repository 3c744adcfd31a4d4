#pragma once

// The one form that every result takes.

#include <algorithm>
#include <cstddef>
#include <vector>

#include <exacthull/hull.hpp>

namespace exacthull::detail {

struct HullAccess {
  static std::vector<std::size_t>& indices(Hull& hull) { return hull.indices_; }

  /// Completes a hull whose indices run counter-clockwise from the least point, or along a line.
  static void finish(Hull& hull, bool flat, Winding winding) {
    std::vector<std::size_t>& indices = hull.indices_;
    if (flat) {
      hull.dimension_ = static_cast<Dimension>(std::min<std::size_t>(indices.size(), 2));
      return;
    }
    hull.dimension_ = Dimension::polygon;
    if (winding == Winding::clockwise) std::reverse(indices.begin() + 1, indices.end());
  }
};

/// `sites` runs counter-clockwise from any start or, if flat, along its line from the least.
template <class G>
void store_canonical(const G& g, const typename G::Sites& sites, bool flat, Winding winding,
                     Hull& hull) {
  const auto least = std::min_element(sites.begin(), sites.end(), g.site_order());
  std::vector<std::size_t>& indices = HullAccess::indices(hull);
  indices.resize(sites.size());
  const auto index_of = [](const auto& site) { return site.index; };
  std::transform(sites.begin(), least,
                 std::transform(least, sites.end(), indices.begin(), index_of), index_of);
  HullAccess::finish(hull, flat, winding);
}

}  // namespace exacthull::detail
