#pragma once

// Rotating calipers on two rings. Merging their edges by direction walks round their Minkowski sum
// or difference without constructing a point of it.

#include <cstddef>
#include <vector>

#include "algorithms/convex/polygon/ring.hpp"

namespace exacthull::convex {

/// An edge of the sum or difference. It starts at the corner made of vertex `first` of one ring and
/// vertex `second` of the other, and follows the edge out of one of them, or both if parallel.
struct Step {
  std::size_t first;
  std::size_t second;
  bool first_moves;
  bool second_moves;
};

/// In a sum, a step's vertex of one ring is the farthest to the right of the other ring's edge.
/// In a difference, first - second, it is the farthest to the left.
enum class Combination { sum, difference };

/// Counter-clockwise from the least corner. Neither ring may be empty; two points have no steps.
inline std::vector<Step> merge_edges(const Ring& p, const Ring& q, Combination combination) {
  const bool negated = combination == Combination::difference;
  std::vector<Step> steps;
  steps.reserve(p.edge_count() + q.edge_count());
  std::size_t i = 0;
  std::size_t j = negated ? q.top : 0;
  // The edges of a chain span less than a half turn, so a cross product orders them.
  const auto merge_chains = [&](std::size_t p_end, std::size_t q_end) {
    while (i != p_end || j != q_end) {
      int order = i == p_end ? -1 : 1;
      if (i != p_end && j != q_end) order = cross_sign(p.edge(i), q.edge(j)) * (negated ? -1 : 1);
      steps.push_back({i, j, order >= 0, order <= 0});
      if (order >= 0) i = p.next(i);
      if (order <= 0) j = q.next(j);
    }
  };
  merge_chains(p.top, negated ? 0 : q.top);
  merge_chains(0, negated ? q.top : 0);
  return steps;
}

}  // namespace exacthull::convex
