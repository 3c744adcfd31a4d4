#pragma once

// T. M. Chan, "Optimal output-sensitive convex hull algorithms in two and three dimensions", 1996.
// Guesses a bound m on h, takes the hulls of groups of m points, and wraps them for at most m
// steps; if that does not close the hull, squares m. O(n log h).
//
// The lower and the upper chain are wrapped apart. A group's tangent then only moves forward, and
// a walk replaces the binary search, whose ties are the usual source of errors. A failed round
// passes on only the corners of its groups. Returns the corners, least first.

#include <algorithm>
#include <cstddef>
#include <span>

#include "../generic/scan.hpp"
#include "jarvis.hpp"

namespace exacthull::detail {

/// One of the two chains: from the last point of `ring` to `goal`.
template <class G>
class ChanChain {
 public:
  using Site = typename G::Site;
  using Sites = typename G::Sites;

  ChanChain(const G& g, Sites& ring, const Site& goal)
      : g_(g), ring_(ring), goal_(goal), rising_(g.less(ring.back().point, goal.point)) {}

  template <class Input>
  void append(const Input& points) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      const auto& p = points[i];
      if (g_.turn(ring_.back().point, goal_.point, p) < 0) sites_.push_back({p, i});
    }
    const std::size_t fixed = ring_.size();
    for (std::size_t guess = 16;; guess = std::min(guess * guess, sites_.size() + 1)) {
      reduce_groups(guess);
      if (wrap(guess)) return;
      ring_.erase(ring_.begin() + static_cast<std::ptrdiff_t>(fixed), ring_.end());
    }
  }

 private:
  /// Replaces each run of `size` sites by its convex chain.
  void reduce_groups(std::size_t size) {
    groups_.clear();
    auto kept = sites_.begin();
    for (std::span<Site> rest = sites_; !rest.empty();) {
      const std::span<Site> group = rest.first(std::min(size, rest.size()));
      rest = rest.subspan(group.size());
      g_.checkpoint();
      g_.sort(group);
      if (!rising_) std::reverse(group.begin(), group.end());
      chain_.clear();
      scan(g_, chain_, group.begin(), group.end(), Collinear::drop);
      groups_.emplace_back(kept, chain_.size());
      kept = std::copy(chain_.begin(), chain_.end(), kept);
    }
    sites_.erase(kept, sites_.end());
  }

  /// Drops the points of a group that are behind `from` or hidden from it. They stay so.
  void move_to_tangent(std::span<Site>& group, const typename G::Point& from) const {
    while (!group.empty() && !g_.between(from, group[0].point, goal_.point)) {
      group = group.subspan(1);
    }
    while (group.size() > 1 && g_.turn(from, group[0].point, group[1].point) <= 0) {
      group = group.subspan(1);
    }
  }

  bool wrap(std::size_t steps) {
    for (std::size_t step = 0; step < steps; ++step) {
      g_.checkpoint(step);
      const typename G::Point from = ring_.back().point;
      Site best = goal_;
      for (std::span<Site>& group : groups_) {
        move_to_tangent(group, from);
        // Groups are in the order of the input, so of equal points the first has the lowest index.
        if (!group.empty() && wraps_further(g_, from, best.point, group[0].point)) best = group[0];
      }
      ring_.push_back(best);
      if (best.index == goal_.index) return true;
    }
    return false;
  }

  const G& g_;
  Sites& ring_;
  Site goal_;
  bool rising_;
  Sites sites_ = g_.sites();
  Sites chain_ = g_.sites();
  std::pmr::vector<std::span<Site>> groups_{g_.memory()};
};

template <class G, class Input>
typename G::Sites chan(const G& g, const Input& points) {
  const Ends ends(g, points);
  typename G::Sites ring = g.sites();
  ring.push_back(ends.least);
  ChanChain(g, ring, ends.greatest).append(points);
  ChanChain(g, ring, ends.least).append(points);
  ring.pop_back();
  return ring;
}

}  // namespace exacthull::detail
