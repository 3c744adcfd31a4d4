#pragma once

// S. G. Akl and G. T. Toussaint, "A fast convex hull algorithm", 1978. Throws away what is inside
// the polygon of the extreme points, then sorts and scans the four regions outside. O(n log n).
//
// The paper assumes              Here
//   a throw-away polygon with area a point on a chord that two regions share enters both
//   distinct x in a region         ties are sorted by y
//   no repeats                     the scan merges them
// As in the paper, tied extremes give up to an octagon, and extremes that coincide empty a region.

#include <array>
#include <cstddef>

#include "../generic/scan.hpp"

namespace exacthull::detail {

/// The first and the last point, counter-clockwise, on one side of the bounding box.
template <class Site>
struct BoxSide {
  Site first;
  Site last;

  /// `beyond` points out of the box, and `before` orders the side counter-clockwise.
  template <class Point, class Beyond, class Before>
  void add(const Point& p, std::size_t index, Beyond beyond, Before before) {
    if (beyond(first.point, p)) return;
    const bool alone = beyond(p, first.point);
    if (alone || before(p, first.point)) first = {p, index};
    if (alone || before(last.point, p)) last = {p, index};
  }
};

template <class G, class Input>
typename G::Sites akl_toussaint(const G& g, const Input& points, Collinear collinear) {
  using Site = typename G::Site;
  const auto west_of = [&](const auto& a, const auto& b) { return g.less_x(a, b); };
  const auto east_of = [&](const auto& a, const auto& b) { return g.less_x(b, a); };
  const auto south_of = [&](const auto& a, const auto& b) { return g.less_y(a, b); };
  const auto north_of = [&](const auto& a, const auto& b) { return g.less_y(b, a); };

  const Site start{points[0], 0};
  BoxSide<Site> west{start, start}, south = west, east = west, north = west;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const auto& p = points[i];
    west.add(p, i, west_of, north_of);
    south.add(p, i, south_of, west_of);
    east.add(p, i, east_of, south_of);
    north.add(p, i, north_of, east_of);
  }

  // A region is what lies outside the chord between two sides, and on the second of them.
  std::array regions{g.sites(), g.sites(), g.sites(), g.sites()};
  regions[0].assign({south.first, south.last});
  regions[1].assign({east.first, east.last});
  regions[2].assign({north.first, north.last});
  regions[3].assign({west.first, west.last});
  const auto in_region = [&](const auto& p, const auto& from, auto beyond_from, const auto& to,
                             auto beyond_to) {
    if (collinear == Collinear::keep && !beyond_to(to.first.point, p)) return true;
    const auto& a = from.last.point;
    const auto& b = to.first.point;
    // Comparisons settle it for every point that is not in the chord's own box.
    return !beyond_to(a, p) && !beyond_from(b, p) && g.turn(a, b, p) + least_turn(collinear) <= 0;
  };
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto& p = points[i];
    if (in_region(p, west, west_of, south, south_of)) regions[0].push_back({p, i});
    if (in_region(p, south, south_of, east, east_of)) regions[1].push_back({p, i});
    if (in_region(p, east, east_of, north, north_of)) regions[2].push_back({p, i});
    if (in_region(p, north, north_of, west, west_of)) regions[3].push_back({p, i});
  }
  for (auto& region : regions) g.sort(region);

  typename G::Sites ring = g.sites();
  ring.push_back(west.last);
  scan(g, ring, regions[0].begin(), regions[0].end(), collinear);
  scan(g, ring, regions[1].begin(), regions[1].end(), collinear);
  scan(g, ring, regions[2].rbegin(), regions[2].rend(), collinear);
  scan(g, ring, regions[3].rbegin(), regions[3].rend(), collinear);
  ring.pop_back();
  return ring;
}

}  // namespace exacthull::detail
