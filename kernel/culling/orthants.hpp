#pragma once

// A filter for points of which only the nearest doubles are known.
//
// A point that has another in each open orthant around it is strictly inside the hull: whatever
// plane passes through it, the orthant with the signs of the plane's normal lies beyond. Rounding
// never reverses an order, so a strict inequality between doubles holds between the numbers that
// they stand for. There is thus no error to bound.

#include <cstddef>
#include <span>
#include <vector>

namespace exacthull::kernel {

class OrthantFilter {
 public:
  explicit OrthantFilter(std::size_t axes) : axes_(axes) {}

  /// The positions, in order, of those of these points that it cannot prove strictly inside the
  /// hull of all that it has been shown. Each point is `axes` finite coordinates.
  std::vector<std::size_t> outer(std::span<const double> coordinates);

 private:
  std::size_t axes_;
  std::size_t seen_ = 0;
  std::vector<double> witnesses_;  // Outer points of earlier calls.
};

}  // namespace exacthull::kernel
