#pragma once

#include "../generic/scan.hpp"

// A. M. Andrew, "Another efficient algorithm for convex hulls in two dimensions", 1979.
// Sorts by x, then scans the lower and the upper chain. O(n log n).
//
// Ties in x are sorted by y, which puts a vertical edge at the end of each chain, in order.

namespace exacthull::detail {

template <class G, class Input>
typename G::Sites andrew(const G& g, const Input& points, Collinear collinear) {
  typename G::Sites sites = all_sites(g, points);
  g.sort(sites);
  return scan_round(g, sites, sites, collinear);
}

}  // namespace exacthull::detail
