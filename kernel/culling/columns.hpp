#pragma once

// The vector filter of space: drops points that are strictly inside the hull of a sample.
//
// The sample's bounding box is laid over the whole numbers from 0 to 65535 on each axis, and each
// point goes to the nearest of them. That moves it by little more than half a step
// (kernel/proofs/columns.g), and the planes through such points are exact in doubles. The x and y
// of the lattice are cut into square columns. For each, a table has the range of z in which it is
// two steps inside all planes of the snapped sample's hull. docs/error-bounds.md has the argument.

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

#include "kernel/culling/fan.hpp"

namespace exacthull::kernel {

class Columns {
 public:
  explicit Columns(std::pmr::memory_resource* memory = std::pmr::new_delete_resource())
      : table_{.ranges = std::pmr::vector<std::int64_t>(memory)}, sides_(memory) {}

  /// Lays the lattice over some finite input points, and replaces them by their lattice points.
  /// Returns false if their box is flat, or too large or too small for that.
  bool snap(std::span<PointSite3> sample);

  /// A triangle of the hull of the snapped sample, counter-clockwise from outside.
  void add_side(const Point3& a, const Point3& b, const Point3& c);

  /// Once all triangles of that hull are added: fills a table of 2^bits columns each way. It takes
  /// a step for each column and triangle.
  void fill(unsigned bits);

  /// Appends the points that pass, in their order. The first has index `first`. A point is dropped
  /// only if it is finite, and strictly inside the hull of the sample as it was before snapping.
  void sift(std::span<const Point3> points, std::size_t first,
            std::pmr::vector<PointSite3>& out) const;

  /// z (or -z, for a floor) is at most (room + x * along_x + y * along_y) * inverse.
  struct Side {
    double room;
    double along_x;
    double along_y;
    double inverse;
    bool floor;
  };

  struct Table {
    std::array<double, 3> low;
    std::array<double, 3> scale;
    unsigned bits;
    /// By x, then y. The low half is the least z inside, and the high half the greatest plus one.
    std::pmr::vector<std::int64_t> ranges;
  };

 private:
  Table table_;
  std::pmr::vector<Side> sides_;
};

}  // namespace exacthull::kernel
