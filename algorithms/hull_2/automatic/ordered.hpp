#pragma once

#include <memory_resource>

#include <exacthull/hull.hpp>

namespace exacthull::detail {

/// The hull of an outline or a curve whose points come in order, with no filter and no sort: O(n).
/// For Domain::doubles, and 16 points or more. On other input it returns false, nearly always after
/// a look at a few points.
bool hull_of_ordered(const Points& points, const Options& options,
                     std::pmr::memory_resource* memory, Hull& hull);

}  // namespace exacthull::detail
