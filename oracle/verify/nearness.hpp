#pragma once

#include <optional>

#include "oracle/verify/claimed_hull_2.hpp"
#include "oracle/verify/flaw.hpp"
#include "oracle/verify/geometry_2.hpp"

namespace exacthull::checker {

/// The witness against `non_inputs`, the claimed vertices that are no input points. It is farther
/// than the tolerance from the input if any of them is. It is the farthest of all, unless they are
/// so many that only a sample can be measured in O(n log n).
std::optional<Flaw> farthest_non_input(const Geometry2& geometry, const Ids& non_inputs,
                                       const mpq_class& tolerance);

/// The witness against those of `vertices` that are strictly inside the hull, on the same terms.
std::optional<Flaw> deepest_vertex(const Geometry2& geometry, const ClaimedHull2& hull,
                                   Ids vertices, const mpq_class& tolerance);

}  // namespace exacthull::checker
