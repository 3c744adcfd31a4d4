#pragma once

// M. I. Shamos and D. Hoey, "Geometric intersection problems", 1976: a sweep that tests two edges
// whenever they become neighbours, and stops at the first contact. O(n log n).
//
// The sweep runs in the order of less(), so a vertical edge is no special case. Repeated vertices
// are found by the sort; after that, only one vertex is on the sweep line at a time.

#include <cstddef>
#include <iterator>
#include <optional>
#include <set>

#include <exacthull/simple.hpp>

#include "geometry.hpp"

namespace exacthull::detail {

/// The vertices of a path, without consecutive repeats and without a closing vertex.
template <class G>
struct Path {
  template <class Input>
  Path(const G& g, const Input& points, Shape shape)
      : vertices(g.sites(points.size())), closed(shape == Shape::polygon) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (i == 0 || !g.equal(points[i - 1], points[i])) vertices.push_back({points[i], i});
    }
    if (vertices.size() > 1 && g.equal(vertices.front().point, vertices.back().point)) {
      vertices.pop_back();
      closed = true;
    }
  }

  [[nodiscard]] std::size_t next(std::size_t i) const {
    return i + 1 < vertices.size() ? i + 1 : 0;
  }
  [[nodiscard]] std::size_t previous(std::size_t i) const {
    return (i > 0 ? i : vertices.size()) - 1;
  }
  [[nodiscard]] const typename G::Point& operator[](std::size_t i) const {
    return vertices[i].point;
  }

  typename G::Sites vertices;
  bool closed;
};

/// Edge i runs from vertex i to the next.
template <class G>
class ContactSweep {
 public:
  ContactSweep(const G& g, const Path<G>& path) : g_(g), path_(path) {}

  std::optional<Contact> run() {
    const std::size_t size = path_.vertices.size();
    if (size < 2) return std::nullopt;
    typename G::Sites order = g_.sites(size);
    for (std::size_t i = 0; i < size; ++i) order.push_back({path_[i], i});
    g_.sort(order);
    for (std::size_t k = 1; k < size; ++k) {
      if (g_.equal(order[k - 1].point, order[k].point)) return repeat(order[k].point);
    }
    places_.resize(size);
    for (std::size_t k = 0; k < size && !contact_; ++k) {
      g_.checkpoint(k);
      pass(order[k].index);
    }
    return contact_;
  }

 private:
  /// An edge on the sweep line, by its lesser and its greater vertex.
  struct Crossing {
    mutable std::size_t edge;
    mutable std::size_t left;
    mutable std::size_t right;
  };

  /// Neither is below the other when the later one starts on the earlier, or runs along it.
  struct Below {
    const ContactSweep* sweep;

    bool operator()(const Crossing& a, const Crossing& b) const {
      const G& g = sweep->g_;
      const Path<G>& p = sweep->path_;
      if (a.left == b.left) return g.turn(p[a.left], p[a.right], p[b.right]) > 0;
      if (g.less(p[a.left], p[b.left])) return g.turn(p[a.left], p[a.right], p[b.left]) > 0;
      return g.turn(p[b.left], p[b.right], p[a.left]) < 0;
    }
  };
  using Line = std::pmr::set<Crossing, Below>;

  /// The edge out of the first visit to a point, and the edge into the second.
  Contact repeat(const typename G::Point& point) const {
    std::size_t first = 0;
    while (!g_.equal(path_[first], point)) ++first;
    std::size_t second = first + 1;
    while (!g_.equal(path_[second], point)) ++second;
    return contact(first, second - 1);
  }

  [[nodiscard]] Contact contact(std::size_t a, std::size_t b) const {
    const auto edge = [&](std::size_t i) {
      return Edge{path_.vertices[i].index, path_.vertices[path_.next(i)].index};
    };
    return {edge(std::min(a, b)), edge(std::max(a, b))};
  }

  void pass(std::size_t vertex) {
    std::optional<typename Line::iterator> vacant;
    std::optional<Crossing> starting;
    const auto handle = [&](std::size_t edge, std::size_t other_end) {
      if (g_.less(path_[other_end], path_[vertex])) {
        if (vacant) remove(*vacant);
        vacant = places_[edge];
      } else {
        if (starting) insert(*starting);
        starting = Crossing{edge, vertex, other_end};
      }
    };
    if (path_.closed || vertex > 0) handle(path_.previous(vertex), path_.previous(vertex));
    if (path_.closed || path_.next(vertex) > 0) handle(vertex, path_.next(vertex));

    if (vacant && starting) {  // The path passes through, and keeps its place on the line.
      (*vacant)->edge = starting->edge;
      (*vacant)->left = starting->left;
      (*vacant)->right = starting->right;
      settle(*vacant);
    } else if (vacant) {
      remove(*vacant);
    } else if (starting && !contact_) {
      insert(*starting);
    }
  }

  void insert(const Crossing& crossing) {
    const auto [place, is_new] = line_.insert(crossing);
    if (is_new) {
      settle(place);
    } else {
      contact_ = contact(crossing.edge, place->edge);
    }
  }

  void settle(typename Line::iterator place) {
    places_[place->edge] = place;
    test_with_lower(place);
    test_with_lower(std::next(place));
  }

  void remove(typename Line::iterator place) { test_with_lower(line_.erase(place)); }

  void test_with_lower(typename Line::iterator upper) {
    if (contact_ || upper == line_.begin() || upper == line_.end()) return;
    const Crossing& lower = *std::prev(upper);
    if (meet(lower, *upper)) contact_ = contact(lower.edge, upper->edge);
  }

  /// Both are on the sweep line, so on a common line they overlap.
  [[nodiscard]] bool meet(const Crossing& a, const Crossing& b) const {
    const auto side = [&](const Crossing& of, std::size_t vertex) {
      return g_.turn(path_[of.left], path_[of.right], path_[vertex]);
    };
    if (a.left == b.left) return side(a, b.right) == 0;
    if (a.right == b.right) return side(a, b.left) == 0;
    return side(a, b.left) * side(a, b.right) <= 0 && side(b, a.left) * side(b, a.right) <= 0;
  }

  const G& g_;
  const Path<G>& path_;
  Line line_{Below{this}, g_.memory()};
  std::pmr::vector<typename Line::iterator> places_{g_.memory()};
  std::optional<Contact> contact_;
};

template <class G, class Input>
std::optional<Contact> find_contact(const G& g, const Input& points, Shape shape) {
  const Path path(g, points, shape);
  return ContactSweep(g, path).run();
}

/// All turns one way is not enough: a pentagram has that. Once round means two changes between
/// rising and falling in the order of less(), and neither by turning straight back.
template <class G, class Input>
bool is_convex_ring(const G& g, const Input& points) {
  const Path ring(g, points, Shape::polygon);
  int direction = 0;
  int reversals = 0;
  for (std::size_t i = 0; i < ring.vertices.size() && reversals <= 2; ++i) {
    const auto& before = ring[ring.previous(i)];
    const auto& after = ring[ring.next(i)];
    const int turn = g.turn(before, ring[i], after);
    const bool reverses = !g.between(before, ring[i], after);
    if (turn * direction < 0 || (turn == 0 && reverses)) return false;
    if (turn != 0) direction = turn;
    if (reverses) ++reversals;
  }
  return reversals == 2;
}

}  // namespace exacthull::detail
