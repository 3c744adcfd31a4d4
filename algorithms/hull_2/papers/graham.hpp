#pragma once

// R. L. Graham, "An efficient algorithm for determining the convex hull of a finite planar set",
// 1972, in its usual form: sorts by angle about the lowest point, then scans once. O(n log n).
//
// The text assumes               Here
//   no copies of the pivot         they have no angle, and are left out of the sort
//   one point a ray is enough      all stay, nearer first; the last ray is walked towards the pivot
// As in the text, the pivot is the leftmost of the lowest points: all angles are in [0, 180).

#include <algorithm>
#include <cstddef>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include "../generic/scan.hpp"

namespace exacthull::detail {

template <class G, class Input>
typename G::Sites graham(const G& g, const Input& points, Collinear collinear) {
  using Site = typename G::Site;
  const auto lower = [&](const auto& a, const auto& b) {
    return !g.less_y(b, a) && (g.less_y(a, b) || g.less_x(a, b));
  };

  typename G::Sites sites = all_sites(g, points);
  const Site pivot = *std::min_element(sites.begin(), sites.end(),
                                       [&](auto& a, auto& b) { return lower(a.point, b.point); });
  std::erase_if(sites, [&](const Site& site) { return g.equal(site.point, pivot.point); });

  // No ray points down or due left, so on each the lower point is the nearer.
  boost::sort::pdqsort_branchless(sites.begin(), sites.end(),
                                  [&, origin = pivot.point](const Site& a, const Site& b) {
                                    g.checkpoint(a.index + b.index);
                                    const int turn = g.turn(origin, a.point, b.point);
                                    return turn != 0 ? turn > 0 : lower(a.point, b.point);
                                  });
  if (collinear == Collinear::keep) {
    const auto before_last_ray = std::find_if(sites.rbegin(), sites.rend(), [&](const Site& site) {
      return g.turn(pivot.point, site.point, sites.back().point) != 0;
    });
    std::reverse(sites.rbegin(), before_last_ray);
  }

  typename G::Sites ring = g.sites();
  ring.push_back(pivot);
  scan(g, ring, sites.begin(), sites.end(), collinear);
  return ring;
}

}  // namespace exacthull::detail
