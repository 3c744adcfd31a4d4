#pragma once

// The filter of the collision queries. GJK and EPA run in doubles, and proved bounds certify what
// they propose: docs/error-bounds.md has the argument.

#include <limits>
#include <optional>

#include <exacthull/collision.hpp>

#include "algorithms/convex/collision/body.hpp"

namespace exacthull::collision {

struct Estimate {
  /// The signed distance is between them.
  double lower = -std::numeric_limits<double>::infinity();
  double upper = std::numeric_limits<double>::infinity();
  /// The direction that gave `lower`, and the most by which the bounds were widened.
  Vector3 normal{};
  double error = 0;
  /// Where the search ended, and exact arithmetic can go on.
  std::array<Corner, 4> corners{};
  std::size_t size = 1;
  /// If the sign is open: they may span a face through the origin, counter-clockwise about
  /// `normal`.
  std::array<Corner, 3> face{};
};

/// It ends as soon as it can tell whether the signed distance is at most `threshold`.
Estimate estimate(const Difference& difference, double threshold);

/// As narrow as it gets while the origin is outside.
Estimate estimate_gap(const Difference& difference);

/// Sets `proximity` if all that is promised of it is certain, except perhaps the signs of its
/// bounds.
Estimate estimate_all(const Difference& difference, std::optional<Proximity>& proximity);

}  // namespace exacthull::collision
