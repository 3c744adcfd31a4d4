#pragma once

#include <optional>

#include "oracle/verify/flaw.hpp"
#include "oracle/verify/geometry_2.hpp"

namespace exacthull::checker {

/// Andrew's monotone chain: of distinct points sorted along an axis, in either sense, the corners
/// of the convex chain from the first to the last that has all the others on its left. It is a
/// second implementation, because the oracle must not share the library's hull code.
Ids monotone_chain(const Geometry2& geometry, const Ids& sorted);

/// The distinct points among `ids`, least first; the earliest id stands for equal points.
Ids sorted_distinct(const Geometry2& geometry, Ids ids, Axis axis = Axis::x);

/// The convex hull of the claimed vertices: a point, a segment or a polygon.
class ClaimedHull2 {
 public:
  /// `corners` has no three on a line, and runs counter-clockwise.
  ClaimedHull2(const Geometry2& geometry, Ids corners);

  /// For vertices that are not known to be a convex ring. `sorted` is from sorted_distinct.
  static ClaimedHull2 around(const Geometry2& geometry, const Ids& sorted);

  struct Location {
    /// +1 inside, 0 on the boundary, -1 outside.
    int side;
    /// An edge that the point is on, or is outside of.
    std::size_t edge;
  };

  /// O(log h).
  [[nodiscard]] Location locate(Id point) const;

  /// Edges are counted round and round.
  [[nodiscard]] Segment edge(std::size_t i) const { return {corner(i), corner(i + 1)}; }
  [[nodiscard]] std::size_t size() const { return corners_.size(); }
  [[nodiscard]] bool is_flat() const { return corners_.size() < 3; }

  /// The input point farthest outside. O(n log h).
  [[nodiscard]] std::optional<Flaw> farthest_outside() const;

 private:
  [[nodiscard]] Id corner(std::size_t i) const { return corners_[i % corners_.size()]; }
  [[nodiscard]] bool faces(std::size_t i, Id point) const;
  [[nodiscard]] std::size_t nearest_edge(Id point, std::size_t facing) const;

  const Geometry2* geometry_;
  Ids corners_;
};

}  // namespace exacthull::checker
