#pragma once

#include "oracle/verify/flaw.hpp"
#include "oracle/verify/spatial/geometry_3.hpp"

namespace exacthull::checker {

/// One to four affinely independent points of a set that span its affine hull, and a centre
/// strictly inside their simplex.
class AffineBasis {
 public:
  /// There must be a point. May add the centre to the geometry.
  AffineBasis(Geometry3& geometry, const Ids& points);

  [[nodiscard]] const Ids& corners() const { return corners_; }
  [[nodiscard]] std::size_t dimension() const { return corners_.size() - 1; }
  /// The first three corners; the last is repeated if there are fewer.
  [[nodiscard]] Triangle base() const;

  // The centre is in general position: none of these is 0 unless its arguments are degenerate.

  /// In a solid: +1 when the triangle runs counter-clockwise as seen from away from the centre.
  [[nodiscard]] int facing(const Triangle& t) const;
  /// Whether the triangle holds the centre, as seen along an axis that does not flatten the basis.
  [[nodiscard]] bool covers_centre(std::size_t axis, const Triangle& t) const;

  /// The axis along which the base looks largest.
  [[nodiscard]] std::size_t steepest_axis() const;

  /// The one of `points` that is farthest from the plane of the base.
  [[nodiscard]] Flaw farthest_from_plane(std::span<const Id> points) const;

 private:
  [[nodiscard]] bool is_inside(Id point) const;

  const Geometry3* geometry_;
  Ids corners_;
  /// The centre is the first of these, moved by ever smaller infinitesimals towards the others. So
  /// the sign of an affine function there is its first sign on them that is not 0.
  Ids probes_;
};

}  // namespace exacthull::checker
