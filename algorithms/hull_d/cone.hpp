#pragma once

// The one engine. In homogeneous coordinates, the hull of points and the intersection of
// half-spaces are one problem: the facets of the cone that some vectors generate. For points they
// are the facets of the hull, and for half-spaces the vertices and rays of the region.

#include <cstddef>
#include <functional>
#include <string>

#include <exacthull/hull_d.hpp>

#include "algorithms/hull_d/incidence.hpp"
#include "kernel/predicates/hyperplanes.hpp"

namespace exacthull::hull_d {

using kernel::Basis;
using kernel::Homogeneous;
using kernel::IntegerRow;
using Kind = kernel::Rays::Of;

struct Effort {
  std::size_t facet_limit = OptionsD().facet_limit;
  /// Called after each step, with the rows that may still come in, and the facets so far.
  std::function<void(std::size_t waiting, std::size_t facets)> progress{};
};

[[noreturn]] inline void refuse_size(Kind kind, std::size_t limit) {
  const bool points = kind == Kind::points;
  throw FacetLimitError(std::string(points ? "the hull" : "the region") +
                        ", or one on the way to it, has more than " + std::to_string(limit) +
                        (points ? " facets" : " vertices and rays") +
                        "; raise the facet limit if you have the memory");
}

struct Cone {
  std::size_t rank = 0;
  /// One vector for each extreme ray, ascending. Of equal vectors it is the first. For half-spaces,
  /// vector 0 stands for its ray.
  Ids extreme;
  Sets facets;  ///< Within the cone's own span, as places in `extreme`, in no order.
};

/// There are some vectors, none is zero, and their cone holds no line. Throws FacetLimitError.
Cone cone_of(const Homogeneous& vectors, Kind kind, const Effort& effort);

}  // namespace exacthull::hull_d
