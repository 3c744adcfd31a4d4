#pragma once

// A polygon as its algorithms want it, without a copy: counter-clockwise, with no consecutive
// repeats and no closing vertex. A run of repeats is visited once, at its lowest index.

#include <cstddef>

#include <exacthull/options.hpp>

#include "geometry.hpp"

namespace exacthull::detail {

template <class G, class Input>
class Ring {
 public:
  using Site = typename G::Site;

  /// Needs two distinct points.
  Ring(const G& g, const Input& points) : g_(g), points_(points), ends_(g, points) {
    while (g.equal(points[size_ - 1], points[0])) --size_;
    // The least vertex is a corner of the hull, so a simple polygon turns there the way it runs.
    const std::size_t at = ends_.least.index;
    turn_ = g.turn(points[earlier(at)], points[at], points[later(at)]);
  }

  [[nodiscard]] const Site& least() const { return ends_.least; }
  [[nodiscard]] const Site& greatest() const { return ends_.greatest; }

  /// The direction of the input: positive for counter-clockwise.
  [[nodiscard]] int turn() const { return turn_; }

  [[nodiscard]] decltype(auto) point(std::size_t index) const { return points_[index]; }

  /// The next vertex counter-clockwise.
  [[nodiscard, gnu::always_inline]] Site after(const Site& site) const {
    const std::size_t index = turn_ < 0 ? earlier(site.index) : later(site.index);
    return {points_[index], index};
  }

 private:
  [[nodiscard]] bool is_repeat(std::size_t i) const {
    return i > 0 && g_.equal(points_[i - 1], points_[i]);
  }
  [[nodiscard]] std::size_t later(std::size_t i) const {
    do i = i + 1 == size_ ? 0 : i + 1;
    while (is_repeat(i));
    return i;
  }
  [[nodiscard]] std::size_t earlier(std::size_t i) const {
    do i = (i == 0 ? size_ : i) - 1;
    while (is_repeat(i));
    return i;
  }

  const G& g_;
  const Input& points_;
  Ends<G> ends_;
  std::size_t size_ = points_.size();
  int turn_ = 0;
};

/// The hull of a simple polygon from its two halves. `half(ring, hull, goal)` continues the hull
/// by the corners after its last one, up to and including `goal`.
template <class G, class Input, class Half>
typename G::Sites polygon_hull(const G& g, const Input& points, Collinear collinear, Half half) {
  const Ring ring(g, points);
  typename G::Sites corners = g.sites(points.size() + 1);
  corners.push_back(ring.least());
  half(g, ring, corners, ring.greatest());
  half(g, ring, corners, ring.least());
  if (collinear == Collinear::drop) {
    corners.pop_back();
    return corners;
  }

  // A simple polygon meets the boundary of its hull in order, so one walk finds all edge points.
  typename G::Sites boundary = g.sites();
  auto edge_end = corners.begin();
  typename G::Site site = ring.least();
  do {
    if (site.index == edge_end->index) {
      boundary.push_back(site);
      ++edge_end;
    } else if (g.turn(edge_end[-1].point, edge_end->point, site.point) == 0) {
      boundary.push_back(site);
    }
    site = ring.after(site);
  } while (site.index != ring.least().index);
  return boundary;
}

}  // namespace exacthull::detail
