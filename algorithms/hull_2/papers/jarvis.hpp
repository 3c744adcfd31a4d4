#pragma once

// R. A. Jarvis, "On the identification of the convex hull of a finite set of points in the plane",
// 1973. From each corner, finds the next by looking at every point. O(nh).
//
// Of points in one direction it takes the farthest, so it stands only on corners, and a copy of
// the corner that it stands on never wins. Returns the corners, least first.

#include <cstddef>

#include "../generic/geometry.hpp"

namespace exacthull::detail {

/// Whether p is a better successor of the corner `from` than `best`, which differs from it.
template <class G>
bool wraps_further(const G& g, const typename G::Point& from, const typename G::Point& best,
                   const typename G::Point& p) {
  const int turn = g.turn(from, best, p);
  return turn <= 0 && (turn < 0 || g.between(from, best, p));
}

template <class G, class Input>
typename G::Sites jarvis(const G& g, const Input& points) {
  typename G::Sites ring = g.sites();
  typename G::Site corner = Ends(g, points).least;
  do {
    g.checkpoint();
    ring.push_back(corner);
    const typename G::Point from = corner.point;
    std::size_t i = 0;
    while (g.equal(points[i], from)) ++i;
    corner = {points[i], i};
    while (++i < points.size()) {
      const auto& p = points[i];
      if (wraps_further(g, from, corner.point, p)) corner = {p, i};
    }
  } while (corner.index != ring.front().index);
  return ring;
}

}  // namespace exacthull::detail
