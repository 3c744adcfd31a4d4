#pragma once

// The search for the axes of an oriented box. It is all rounded, and nothing depends on it but the
// box's size.

#include <array>

#include "algorithms/convex/polyhedron/solid.hpp"

namespace exacthull::polyhedra {

/// Axes, orthonormal but for rounding, and the extent of some points of a UnitCube along each.
struct Fit {
  std::array<Vector3, 3> axes;
  std::array<double, 3> extents;

  /// Whether its volume is less by more than rounding. Of flat boxes, the areas are compared.
  [[nodiscard]] bool beats(const Fit& other) const { return size(0x1p-49) < other.size(); }
  /// With each extent made longer by `margin`.
  [[nodiscard]] double size(double margin = 0) const;
};

/// Of a solid that is not empty.
Fit tight_fit(const Solid& solid);

}  // namespace exacthull::polyhedra
