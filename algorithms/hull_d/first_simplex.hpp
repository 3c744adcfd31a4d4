#pragma once

#include "algorithms/hull_d/incidence.hpp"
#include "kernel/predicates/hyperplanes.hpp"

namespace exacthull::hull_d {

/// A basis of the span of some rays, none of them zero. Each is far from a
/// hyperplane through those before, and the first of its equals. Half-spaces begin with ray 0.
struct FirstSimplex {
  explicit FirstSimplex(kernel::Rays& all);

  kernel::Basis basis;
  Ids rays;
  Ids places;            ///< Of each in the basis.
  bool is_thin = false;  ///< So thin that the filter would decide little.
};

}  // namespace exacthull::hull_d
