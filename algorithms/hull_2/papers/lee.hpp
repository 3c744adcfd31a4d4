#pragma once

// D. T. Lee, "On finding the convex hull of a simple polygon", 1983, and R. L. Graham and F. F.
// Yao, "Finding the convex hull of a simple polygon", 1983. One stack. When the boundary leaves
// the top vertex inwards, it can come out again across one line only, and until then every vertex
// is skipped. O(n).
//
// The papers assume              Here
//   a known direction              either, found at the least vertex (ring.hpp)
//   no three collinear vertices    a vertex on that line has not come out; flat vertices are popped

#include <cstddef>
#include <utility>

#include "../generic/ring.hpp"
#include "../generic/scan.hpp"

namespace exacthull::detail {

template <class G, class Input>
void lee_half(const G& g, const Ring<G, Input>& ring, typename G::Sites& stack,
              const typename G::Site& goal) {
  const std::size_t fixed = stack.size();
  std::size_t previous = stack.back().index;
  auto site = ring.after(stack.back());
  const auto skip_until_right_of = [&](const auto& a, const auto& b) {
    while (site.index != goal.index && g.turn(a.point, b.point, site.point) >= 0) {
      previous = site.index;
      site = ring.after(site);
    }
  };

  skip_until_right_of(stack.back(), goal);
  while (site.index != goal.index) {
    backtrack(g, stack, fixed, site.point, Collinear::drop);
    stack.push_back(site);
    const std::size_t before_top = std::exchange(previous, site.index);
    site = ring.after(site);

    const auto& top = stack.back();
    const auto& below = stack.end()[-2];
    if (g.turn(below.point, top.point, site.point) < 0) continue;
    if (g.turn(ring.point(before_top), top.point, site.point) < 0) {
      skip_until_right_of(below, top);  // Into the pocket under the last edge.
    } else {
      skip_until_right_of(top, goal);
    }
  }
  stack.push_back(goal);
}

template <class G, class Input>
typename G::Sites lee(const G& g, const Input& points, Collinear collinear) {
  return polygon_hull(g, points, collinear, lee_half<G, Input>);
}

}  // namespace exacthull::detail
