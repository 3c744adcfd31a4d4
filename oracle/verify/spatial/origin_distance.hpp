#pragma once

#include <vector>

#include <exacthull/point.hpp>

#include "kernel/numbers/rational.hpp"

namespace exacthull::checker {

/// The square of the distance from the origin to the boundary of the points' hull, negated if the
/// origin is inside. There must be a point. It builds the whole hull, and shares no code with GJK
/// and EPA.
mpq_class signed_square_from_origin(std::vector<ExactPoint3> points);

}  // namespace exacthull::checker
