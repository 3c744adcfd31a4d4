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
  std::vector<std::size_t>& indices = HullAccess::indices(hull);
  indices.resize(sites.size());
  std::size_t least = 0;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    indices[i] = sites[i].index;
    if (g.less(sites[i].point, sites[least].point)) least = i;
  }
  std::rotate(indices.data(), indices.data() + least, indices.data() + indices.size());
  HullAccess::finish(hull, flat, winding);
}

}  // namespace exacthull::detail
