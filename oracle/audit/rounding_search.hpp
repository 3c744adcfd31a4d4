#pragma once

// Inputs on which the usual formulas for an orientation round to the wrong sign, found by a seeded
// search. `numbers` is the type that they are computed in, float or double, and the points fit it.

#include "degenerate_cases/random.hpp"
#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

/// A point, and as many more as there are axes. The determinant of their differences from it has
/// the wrong sign, and is as large as was found beside the permanent. A filter of the kind of
/// Shewchuk's (1997) trusts it if its bound is too small. Empty if there was none.
template <class P>
Input<P> worst_determinant(corpus::Numbers numbers, corpus::Random& random);

/// The corners of a round shape, one for each of `directions`; and for each side a point just
/// beyond it, that as many formulas as possible put inside. A prefilter without a bound drops
/// those.
template <class P>
Input<P> hidden_corners(const Input<P>& directions, corpus::Numbers numbers,
                        corpus::Random& random);

}  // namespace exacthull::auditor
