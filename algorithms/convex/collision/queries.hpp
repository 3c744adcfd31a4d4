#pragma once

// What the command and the oracle ask beyond <exacthull/collision.hpp>.

#include <optional>

#include <exacthull/collision.hpp>

namespace exacthull::collision {

struct SignedDistance {
  int sign;
  Real size;
  Rational signed_square;

  /// The nearest double.
  [[nodiscard]] double to_double() const { return sign < 0 ? -size.to_double() : size.to_double(); }
};

/// Exact. Nothing if a shape is empty.
template <class Convex, class AnyPose>
std::optional<SignedDistance> signed_distance_of(const Convex& first, const AnyPose& here,
                                                 const Convex& second, const AnyPose& there);

}  // namespace exacthull::collision
