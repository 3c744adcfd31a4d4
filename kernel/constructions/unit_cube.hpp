#pragma once

// A rounded copy of a polyhedron, moved and scaled into the cube from -1 to 1. Whatever the
// polyhedron's size and place, errors are then absolute: see kernel/predicates/cube_bounds.hpp.

#include <span>
#include <vector>

#include "kernel/numbers/vertex.hpp"

namespace exacthull::kernel {

class UnitCube {
 public:
  UnitCube() = default;
  explicit UnitCube(std::span<const Vertex3> vertices);

  /// Each coordinate is within one rounding of the true one, or infinite.
  [[nodiscard]] Vector3 place(const Vertex3& p) const;
  /// The place of each vertex.
  [[nodiscard]] const std::vector<Vector3>& points() const { return points_; }

 private:
  Vertex3 origin_{Point3{0, 0, 0}};
  std::array<Rational, 3> exact_origin_;
  long exponent_ = 0;
  double scale_ = 1;  ///< 2^-exponent_, or 0 when that is no double.
  std::vector<Vector3> points_;
};

/// False only for the place of a point that is outside the polyhedron.
inline bool may_be_inside(const Vector3& place) { return largest(place) <= 1; }

}  // namespace exacthull::kernel
