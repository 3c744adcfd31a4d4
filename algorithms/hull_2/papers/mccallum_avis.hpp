#pragma once

// D. McCallum and D. Avis, "A linear algorithm for finding the convex hull of a simple polygon",
// 1979. For each half of the polygon, stacks A and T together hold the hull of what has been seen:
// A the vertices that may stay, T those that are known to be covered later. O(n).
//
// The paper assumes              Here
//   clockwise order                either, found at the least vertex (ring.hpp)
//   one least and one greatest x   ties are broken by y
//   no three collinear vertices    R1 is closed; the rays between R2, R3 and R4 belong to R3; both
//                                  stacks pop a vertex that has become flat

#include <cstddef>

#include "../generic/ring.hpp"
#include "../generic/scan.hpp"

namespace exacthull::detail {

template <class G, class Input>
void mccallum_avis_half(const G& g, const Ring<G, Input>& ring, typename G::Sites& accepted,
                        const typename G::Site& goal) {
  const std::size_t fixed = accepted.size();
  typename G::Sites temporary = g.sites();
  temporary.push_back(goal);

  for (auto site = ring.after(accepted.back()); site.index != goal.index; site = ring.after(site)) {
    const auto& p = site.point;
    const auto& top = accepted.back().point;
    const int to_a = accepted.size() > fixed ? g.turn(accepted.end()[-2].point, top, p) : 1;
    const int to_t = g.turn(top, temporary.back().point, p);
    if (to_a >= 0 && to_t >= 0) continue;  // R1

    if (to_t > 0) {  // R4
      temporary.push_back(accepted.back());
    } else {  // R2 and R3
      while (temporary.size() > 1 &&
             g.turn(p, temporary.back().point, temporary.end()[-2].point) <= 0) {
        temporary.pop_back();
      }
    }
    if (to_a <= 0) {  // R3 and R4
      accepted.pop_back();
      backtrack(g, accepted, fixed, p, Collinear::drop);
    }
    accepted.push_back(site);
  }
  accepted.push_back(goal);
}

template <class G, class Input>
typename G::Sites mccallum_avis(const G& g, const Input& points, Collinear collinear) {
  return polygon_hull(g, points, collinear, mccallum_avis_half<G, Input>);
}

}  // namespace exacthull::detail
