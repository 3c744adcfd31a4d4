#pragma once

// The vector filter: drops points that cannot matter to the hull, given a guide made of other
// input points. docs/error-bounds.md gives the reason for each drop.

#include <array>
#include <cstddef>
#include <span>

#include <exacthull/points.hpp>

#include "kernel/culling/core.hpp"

namespace exacthull::kernel {

/// A strictly convex polygon of finite input points, as two chains that share their ends. It may
/// be a segment or a point.
struct Guide {
  std::span<const PointSite> lower;  ///< From the least corner to the greatest.
  std::span<const PointSite> upper;  ///< And back.
  OpenBox box;
  Ellipse ellipse;
  bool keeps_boundary;
};

/// Takes points a range at a time, and writes to `out`, in any order, the indices of those that
/// pass. A point is dropped only if it is finite, and for the guide of some call it is
///   - in the box, in the ellipse or strictly inside the polygon; or
///   - equal to a corner, and not lower in index; or
///   - inside an edge, unless the guide keeps the boundary.
class Sieve {
 public:
  /// Points outside the box and the ellipse wait, from call to call, until they make a batch.
  static constexpr std::size_t batch = 384;

  /// For Domain::doubles. `out` has room for `count` + `batch` indices. Returns the end of them.
  std::size_t* sift(Guide guide, const Points& points, std::size_t first, std::size_t count,
                    std::size_t* out);

  /// The same for the points that still wait.
  std::size_t* finish(const Guide& guide, std::size_t* out);

  /// Columns of x, y and index. A batch may grow by a block of points, and a vector or two.
  struct Waiting {
    static constexpr std::size_t block = 256;
    static constexpr std::size_t column = batch + block + 16;

    alignas(64) std::array<double, 3 * column> columns;
    std::size_t size = 0;
  };

 private:
  Waiting waiting_;
};

}  // namespace exacthull::kernel
