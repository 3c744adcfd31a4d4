#pragma once

// The stack scan that Graham's, Andrew's and Akl and Toussaint's algorithms have in common.

#include <algorithm>
#include <cstddef>

#include <exacthull/options.hpp>

#include "geometry.hpp"

namespace exacthull::detail {

/// The least turn at a point that stays in the result: left, or straight on as well.
constexpr int least_turn(Collinear collinear) { return collinear == Collinear::keep ? 0 : 1; }

/// Pops the points that would not turn left on the way to p. The first `fixed` stay, at least one.
template <class G>
void backtrack(const G& g, typename G::Sites& chain, std::size_t fixed, const typename G::Point& p,
               Collinear collinear) {
  while (chain.size() > fixed &&
         g.turn(chain.end()[-2].point, chain.back().point, p) < least_turn(collinear)) {
    chain.pop_back();
  }
}

/// Continues a convex chain over sites in their order along the hull. What the chain holds already
/// stays; if it is empty, the first site does. Copies of a point must follow each other. They
/// become one, since a repeated point makes every turn zero and would shield a reflex vertex.
template <class G, class Iterator>
void scan(const G& g, typename G::Sites& chain, Iterator first, Iterator last,
          Collinear collinear) {
  if (chain.empty() && first != last) chain.push_back(*first++);
  const std::size_t fixed = chain.size();
  for (; first != last; ++first) {
    g.checkpoint(static_cast<std::size_t>(last - first));
    if (g.equal(chain.back().point, first->point)) {
      chain.back().index = std::min(chain.back().index, first->index);
    } else {
      backtrack(g, chain, fixed, first->point, collinear);
      chain.push_back(*first);
    }
  }
}

/// Scans sorted sites there and back: `lower` from least to greatest, then `upper` in reverse.
/// Each must hold both ends.
template <class G>
typename G::Sites scan_round(const G& g, const typename G::Sites& lower,
                             const typename G::Sites& upper, Collinear collinear) {
  typename G::Sites ring = g.sites();
  scan(g, ring, lower.begin(), lower.end(), collinear);
  scan(g, ring, upper.rbegin(), upper.rend(), collinear);
  ring.pop_back();
  return ring;
}

}  // namespace exacthull::detail
