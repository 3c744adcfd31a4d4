#pragma once

// Input on one line, fewer than three points included: handled here once, for every algorithm.

#include <algorithm>
#include <cstddef>
#include <iterator>

#include <exacthull/options.hpp>

#include "geometry.hpp"

namespace exacthull::detail {

template <class G, class Input>
bool is_flat(const G& g, const Input& points) {
  std::size_t other = 1;
  while (other < points.size() && g.equal(points[0], points[other])) ++other;
  for (std::size_t i = other + 1; i < points.size(); ++i) {
    if (g.turn(points[0], points[other], points[i]) != 0) return false;
  }
  return true;
}

/// Every distinct point once, least first. It merges the input's monotone runs, so a polyline or
/// a polygon that goes there and back takes O(n), and any order O(n log n).
template <class G, class Input>
typename G::Sites distinct_in_order(const G& g, const Input& points) {
  typename G::Sites sites = g.sites(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i == 0 || !g.equal(points[i - 1], points[i])) sites.push_back({points[i], i});
  }

  const auto less = g.site_order();
  for (auto run = sites.begin(); run != sites.end();) {
    const auto rise_end = std::is_sorted_until(run, sites.end(), less);
    const auto fall_end =
        std::is_sorted_until(run, sites.end(), [&](auto& a, auto& b) { return less(b, a); });
    std::reverse(run, fall_end);
    run = std::max(rise_end, fall_end);
  }

  // A run has no two equal points, and the merge is stable: the lowest index stays in front.
  typename G::Sites merged = g.sites(sites.size());
  while (!std::is_sorted(sites.begin(), sites.end(), less)) {
    for (auto first = sites.begin(); first != sites.end();) {
      const auto middle = std::is_sorted_until(first, sites.end(), less);
      const auto last = std::is_sorted_until(middle, sites.end(), less);
      std::merge(first, middle, middle, last, std::back_inserter(merged), less);
      first = last;
    }
    sites.swap(merged);
    merged.clear();
  }
  const auto same = [&](auto& a, auto& b) { return g.equal(a.point, b.point); };
  sites.erase(std::unique(sites.begin(), sites.end(), same), sites.end());
  return sites;
}

template <class G, class Input>
typename G::Sites flat_hull(const G& g, const Input& points, Collinear collinear) {
  if (collinear == Collinear::keep || points.size() == 0) return distinct_in_order(g, points);
  const Ends ends(g, points);
  typename G::Sites sites = g.sites(2);
  sites.push_back(ends.least);
  if (ends.greatest.index != ends.least.index) sites.push_back(ends.greatest);
  return sites;
}

}  // namespace exacthull::detail
