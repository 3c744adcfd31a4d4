#pragma once

// Two shapes at poses, by their whole Minkowski difference in rationals.

#include <array>
#include <optional>

#include <exacthull/collision.hpp>

#include "tests/algorithms/convex/polyhedron/shapes.hpp"

namespace shapes {

struct Placed {
  Cloud points;
  std::array<double, 4> wxyz{1, 0, 0, 0};
  Point3 translation{};
  /// In place of the quaternion.
  std::optional<std::array<std::array<double, 3>, 3>> matrix{};

  [[nodiscard]] exacthull::Pose pose() const;
  /// For points with z = 0, and a matrix that leaves z alone.
  [[nodiscard]] exacthull::Pose2 planar_pose() const;
  /// Without the translation. A quaternion q takes p to q p / q.
  [[nodiscard]] Cloud turned() const;
  [[nodiscard]] Cloud placed() const;
};

struct SignedSquare {
  int sign;
  Rational square;

  /// The sign of this less the number.
  [[nodiscard]] int compared_to(double number) const;
};

/// second - first.
Cloud difference_of(const Cloud& first, const Cloud& second);

/// From the origin to the boundary of the cloud's hull: in space, or within the plane z = 0.
SignedSquare signed_distance_of(const Cloud& cloud, std::size_t axes);

/// The L of the promises.
Rational size_of(const Placed& first, const Placed& second);

}  // namespace shapes
