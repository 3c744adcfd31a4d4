#pragma once

// A. A. Melkman, "On-line construction of the convex hull of a simple polyline", 1987. A deque
// holds the hull so far, with its newest vertex at both ends. A simple polyline can leave the hull
// only across the two edges at that vertex. Amortised O(1) a point, and memory O(h).
//
// The paper assumes              Here
//   a triangle to start from       until one appears, the deque holds the points of a line, sorted;
//                                  those that a path passes on its way back wait in a tree
//   no vertex on a hull edge       it is inside; or, if kept, splits the edge and is the newest
//   no repeats, no closing vertex  they are on the boundary but inside no edge, and change nothing

#include <algorithm>
#include <cstddef>
#include <set>

#include "../generic/deque.hpp"
#include "../generic/scan.hpp"

namespace exacthull::detail {

template <class G>
class Melkman {
 public:
  using Site = typename G::Site;

  Melkman(const G& g, Collinear collinear) : g_(g), collinear_(collinear) {}

  /// If it throws, nothing has changed.
  [[gnu::always_inline]] void push(const Site& site) {
    if (flat_) [[unlikely]] {
      return push_while_flat(site);
    }
    const int at_front = g_.turn(deque_[0].point, deque_[1].point, site.point);
    const int at_back = g_.turn(deque_.from_back(1).point, deque_.from_back(0).point, site.point);
    if (at_front <= 0 || at_back <= 0) push_unless_inside(site, at_front, at_back);
  }

  /// Whether all points so far lie on one line.
  [[nodiscard]] bool flat() const { return flat_; }

  /// Counter-clockwise; least first while flat.
  [[nodiscard]] typename G::Sites sites() const {
    const std::size_t count = deque_.size() - (flat_ ? 0 : 1);
    typename G::Sites list = g_.sites(count + passed_.size());
    if (passed_.empty()) {
      deque_.append_to(list, count);
      return list;
    }
    auto passed = passed_.begin();
    for (std::size_t i = 0; i < count; ++i) {
      while (passed != passed_.end() && g_.less(passed->point, deque_[i].point)) {
        list.push_back(*passed++);
      }
      list.push_back(deque_[i]);
    }
    return list;
  }

 private:
  struct Order {
    G g;
    bool operator()(const Site& a, const Site& b) const { return g.less(a.point, b.point); }
  };

  [[gnu::always_inline]] void push_unless_inside(const Site& site, int at_front, int at_back) {
    const auto& p = site.point;
    if (at_front >= 0 && at_back >= 0) {
      if (collinear_ == Collinear::drop) return;
      if (at_front == 0 && g_.between(deque_[0].point, p, deque_[1].point)) {
        replace_ends(1, 0, site);
      } else if (at_back == 0 && g_.between(deque_.from_back(1).point, p, deque_[0].point)) {
        replace_ends(0, 1, site);
      }
      return;
    }

    // Two vertices always stay. Only input that is not simple needs to be told so.
    const std::size_t most = deque_.size() - 2;
    const int least = least_turn(collinear_);
    std::size_t front = at_front < least ? 1 : 0;
    std::size_t back = at_back < least ? 1 : 0;
    while (front > 0 && front + back < most &&
           g_.turn(deque_[front].point, deque_[front + 1].point, p) < least) {
      ++front;
    }
    while (back > 0 && front + back < most &&
           g_.turn(deque_.from_back(back + 1).point, deque_.from_back(back).point, p) < least) {
      ++back;
    }
    replace_ends(front, back, site);
  }

  [[gnu::always_inline]] void replace_ends(std::size_t front, std::size_t back, const Site& site) {
    deque_.prepare();
    deque_.pop_front(front);
    deque_.pop_back(back);
    deque_.push_front(site);
    deque_.push_back(site);
  }

  [[gnu::noinline]] void push_while_flat(const Site& site) {
    const std::size_t size = deque_.size();
    const int turn = size < 2 ? 0 : g_.turn(deque_[0].point, deque_[size - 1].point, site.point);
    if (turn != 0) return leave_line(site, turn);

    deque_.prepare();
    const std::size_t covered = size > 1 && collinear_ == Collinear::drop ? 1 : 0;
    if (size == 0 || g_.less(deque_[size - 1].point, site.point)) {
      deque_.pop_back(covered);
      deque_.push_back(site);
    } else if (g_.less(site.point, deque_[0].point)) {
      deque_.pop_front(covered);
      deque_.push_front(site);
    } else if (collinear_ == Collinear::keep) {
      insert_on_line(site);
    }
  }

  /// O(1) for a repeat of an end. O(log h) for a path that turns back, which is not simple.
  void insert_on_line(const Site& site) {
    std::size_t low = 0;
    std::size_t high = deque_.size() - 1;
    if (g_.equal(site.point, deque_[low].point) || g_.equal(site.point, deque_[high].point)) return;
    while (high - low > 1) {
      const std::size_t middle = low + (high - low) / 2;
      (g_.less(site.point, deque_[middle].point) ? high : low) = middle;
    }
    if (!g_.equal(site.point, deque_[low].point)) passed_.insert(site);
  }

  void leave_line(const Site& site, int turn) {
    typename G::Sites line = sites();
    if (turn < 0) std::reverse(line.begin(), line.end());
    deque_.prepare(passed_.size());
    deque_.pop_back(deque_.size());
    for (const Site& on_line : line) deque_.push_back(on_line);
    deque_.push_front(site);
    deque_.push_back(site);
    passed_.clear();
    flat_ = false;
  }

  G g_;
  Collinear collinear_;
  Deque<Site> deque_{g_.memory()};
  std::pmr::set<Site, Order> passed_{Order{g_}, g_.memory()};
  bool flat_ = true;
};

template <class G, class Input>
typename G::Sites melkman(const G& g, const Input& points, Collinear collinear) {
  Melkman<G> hull(g, collinear);
  for (std::size_t i = 0; i < points.size(); ++i) hull.push({points[i], i});
  return hull.sites();
}

}  // namespace exacthull::detail
