#pragma once

// What the filter leaves open: GJK and EPA in exact arithmetic, from where it ended. For shapes of
// doubles the numbers are on the stack.

#include "algorithms/convex/collision/estimate.hpp"

namespace exacthull::collision {

/// `distance` is finite.
bool exactly_within(const Difference& difference, const Estimate& start, double distance);

/// Narrows the bounds until they have the sign of the signed distance.
void settle_sign(const Difference& difference, const Estimate& start, Proximity& proximity);

Proximity exact_proximity(const Difference& difference, const Estimate& start);

/// Minus the signed distance, to within 2^-46 of itself. Nothing if EPA would have to allocate.
std::optional<double> depth_in_place(const Difference& difference);

/// The signed distance times its size.
Rational exact_signed_square(const Difference& difference, const Estimate& start);

Distance3 exact_distance(const Difference& difference, const Estimate& start);

}  // namespace exacthull::collision
