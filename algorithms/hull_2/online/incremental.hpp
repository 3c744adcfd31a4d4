#pragma once

// The hull of points in any order, as its lower and its upper chain in two balanced trees, after
// F. P. Preparata, "An optimal real-time algorithm for planar convex hulls", 1979. A new point is
// tested against the one edge above or below it, and then removes the neighbours that it hides.
// Amortised O(log h) a point, and memory O(h).

#include <array>
#include <cstddef>
#include <iterator>
#include <set>
#include <span>
#include <utility>
#include <vector>

#include "algorithms/hull_2/generic/scan.hpp"

namespace exacthull::detail {

template <class G>
class Incremental {
 public:
  using Site = typename G::Site;

  Incremental(const G& g, Collinear collinear)
      : g_(g), least_(least_turn(collinear)), chains_{Chain({g, true}), Chain({g, false})} {}

  /// Of equal points the first stays. If it throws, nothing has changed.
  void insert(std::span<const Site> sites) {
    std::vector<Change> log;
    try {
      for (Chain& chain : chains_) {
        for (const Site& site : sites) insert(chain, site, log);
      }
    } catch (...) {
      for (auto change = log.rbegin(); change != log.rend(); ++change) change->undo();
      throw;
    }
  }

  /// Whether all points so far lie on one line.
  [[nodiscard]] bool flat() const {
    const auto straight = [&](const Chain& chain) {
      return chain.size() < 3 || g_.turn(chain.begin()->point, std::next(chain.begin())->point,
                                         chain.rbegin()->point) == 0;
    };
    return straight(chains_[0]) && straight(chains_[1]);
  }

  /// Counter-clockwise, least first.
  [[nodiscard]] typename G::Sites sites() const {
    typename G::Sites list = g_.sites(chains_[0].size() + chains_[1].size());
    list.assign(chains_[0].begin(), chains_[0].end());
    if (!flat())
      list.insert(list.end(), std::next(chains_[1].begin()), std::prev(chains_[1].end()));
    return list;
  }

 private:
  /// Counter-clockwise: rising on the lower chain, falling on the upper.
  struct Order {
    G g;
    bool rising;

    bool operator()(const Site& a, const Site& b) const {
      return rising ? g.less(a.point, b.point) : g.less(b.point, a.point);
    }
  };
  using Chain = std::set<Site, Order>;
  using Place = typename Chain::iterator;

  /// A site that was added or, if it has a node, removed. Undoing it allocates nothing.
  struct Change {
    Chain* chain;
    Site site;
    typename Chain::node_type node;

    void undo() {
      if (node) {
        chain->insert(std::move(node));
      } else {
        chain->erase(site);
      }
    }
  };

  [[nodiscard]] bool stays(const Site& before, const Site& site, const Site& after) const {
    return g_.turn(before.point, site.point, after.point) >= least_;
  }

  void insert(Chain& chain, const Site& site, std::vector<Change>& log) {
    const Place after = chain.lower_bound(site);
    if (after != chain.end()) {
      if (g_.equal(after->point, site.point)) return;
      if (after != chain.begin() && !stays(*std::prev(after), site, *after)) return;
    }
    log.push_back({&chain, site, {}});
    const Place place = chain.insert(after, site);

    const auto remove = [&](Place hidden) {
      log.push_back({&chain, site, {}});
      log.back().node = chain.extract(hidden);
    };
    while (place != chain.begin() && std::prev(place) != chain.begin() &&
           !stays(*std::prev(place, 2), *std::prev(place), site)) {
      remove(std::prev(place));
    }
    while (std::next(place) != chain.end() && std::next(place, 2) != chain.end() &&
           !stays(site, *std::next(place), *std::next(place, 2))) {
      remove(std::next(place));
    }
  }

  G g_;
  int least_;
  std::array<Chain, 2> chains_;
};

}  // namespace exacthull::detail
