#pragma once

// Jarvis's march, Quickhull and Chan's algorithm look for corners. When collinear points are kept,
// this adds them afterwards: O(n log h) to find them, and a sort of those found.

#include <algorithm>
#include <cstddef>

#include "scan.hpp"

namespace exacthull::detail {

/// `corners` runs counter-clockwise from the least point.
template <class G, class Input>
typename G::Sites with_edge_points(const G& g, const Input& points, typename G::Sites corners) {
  corners.push_back(corners.front());
  const auto greatest = std::max_element(corners.begin(), corners.end(), g.site_order());

  const auto points_on = [&](auto first, auto last) {
    typename G::Sites found = g.sites();
    for (std::size_t i = 0; i < points.size(); ++i) {
      g.checkpoint(i);
      const typename G::Site site{points[i], i};
      const auto end = std::lower_bound(first + 1, last, site, g.site_order());
      if (g.turn(end[-1].point, end->point, site.point) == 0) found.push_back(site);
    }
    g.sort(found);
    return found;
  };
  return scan_round(g, points_on(corners.begin(), greatest + 1),
                    points_on(corners.rbegin(), std::make_reverse_iterator(greatest)),
                    Collinear::keep);
}

}  // namespace exacthull::detail
