#pragma once

// Where the templates meet the compiled library's kernels. All of it needs the floating-point
// guard to be held.

#include <memory_resource>

#include <exacthull/hull.hpp>

#include "algorithms/hull_2/generic/geometry.hpp"
#include "kernel/predicates/hull_kernel.hpp"

namespace exacthull::detail {

template <class P>
using CompiledGeometry = Geometry<kernel::HullKernel<P>>;

/// convex_hull(), into a hull whose memory is used again.
void hull_into(const Points& points, const Options& options, std::pmr::memory_resource* memory,
               Hull& hull);

/// Runs options.algorithm's template in the narrowest numbers that hold the points.
void named_hull(const Points& points, const Options& options, std::pmr::memory_resource* memory,
                Hull& hull);

/// Algorithm::automatic, for kernel::Domain::doubles.
void automatic_hull(const Points& points, const Options& options, std::pmr::memory_resource* memory,
                    Hull& hull);

}  // namespace exacthull::detail
