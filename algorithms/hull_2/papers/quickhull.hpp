#pragma once

// W. F. Eddy, "A new convex hull algorithm for planar sets", 1977, and A. Bykat, "Convex hull of a
// finite set of points in two dimensions", 1978: the throw-away step, repeated. The point farthest
// outside a chord is a corner, and splits the chord in two. O(nh) at worst.
//
// Equally far points lie on an edge, and only its ends are corners: the least of them is taken.
// Open chords wait in a list, not on the call stack. Returns the corners, least first.

#include <algorithm>
#include <cstddef>
#include <span>
#include <utility>

#include "../generic/geometry.hpp"

namespace exacthull::detail {

template <class G>
typename G::Site farthest_right(const G& g, const typename G::Point& from,
                                const typename G::Point& to, std::span<typename G::Site> sites) {
  typename G::Site best = sites.front();
  for (const auto& site : sites.subspan(1)) {
    if (g.farther_right(from, to, best.point, site.point)) continue;
    if (g.farther_right(from, to, site.point, best.point) || g.less(site.point, best.point) ||
        (site.index < best.index && g.equal(site.point, best.point))) {
      best = site;
    }
  }
  return best;
}

/// Moves the sites strictly right of the chord to the front, and returns them. Swapping whatever
/// the answer spares a branch that no processor can predict.
template <class G>
std::span<typename G::Site> gather_right(const G& g, const typename G::Point& from,
                                         const typename G::Point& to,
                                         std::span<typename G::Site> sites) {
  std::size_t count = 0;
  for (auto& site : sites) {
    const bool right = g.turn(from, to, site.point) < 0;
    std::swap(site, sites[count]);
    count += static_cast<std::size_t>(right);
  }
  return sites.first(count);
}

template <class G, class Input>
typename G::Sites quickhull(const G& g, const Input& points) {
  using Site = typename G::Site;
  /// A chord that starts where the one before it ends.
  struct Chord {
    Site end;
    std::span<Site> outside;
  };

  const Ends ends(g, points);
  typename G::Sites sites = all_sites(g, points);
  typename G::Sites ring = g.sites();
  std::pmr::vector<Chord> open(g.memory());
  const auto split = [&](const Site& apex, const Chord& chord) {
    const auto first = gather_right(g, ring.back().point, apex.point, chord.outside);
    const auto rest = chord.outside.subspan(first.size());
    open.push_back({chord.end, gather_right(g, apex.point, chord.end.point, rest)});
    open.push_back({apex, first});
  };

  ring.push_back(ends.least);
  split(ends.greatest, {ends.least, sites});
  while (!open.empty()) {
    const Chord chord = open.back();
    open.pop_back();
    if (chord.outside.empty()) {
      ring.push_back(chord.end);
    } else {
      g.checkpoint();
      split(farthest_right(g, ring.back().point, chord.end.point, chord.outside), chord);
    }
  }
  ring.pop_back();
  return ring;
}

}  // namespace exacthull::detail
