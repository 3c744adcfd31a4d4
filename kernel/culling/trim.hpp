#pragma once

// The filter for sets that are too small to repay a sample and a guide: Akl and Toussaint's
// octagon, and then the polygon with one more corner beyond each of its edges.
// docs/error-bounds.md gives the reason for each drop.

#include <cstddef>
#include <span>

#include "kernel/sorting/site_sort.hpp"

namespace exacthull::kernel {

inline constexpr std::size_t least_trimmed = 16;
inline constexpr std::size_t most_trimmed = 8192;

/// Writes the points that it cannot show to be strictly inside the hull, and returns their number.
/// It gives up, and returns 0, if they do not fit, or if a point is not finite or nearly overflows.
/// There are from least_trimmed to most_trimmed points.
std::size_t trim(std::span<const Point> points, std::span<PointSite> out);

}  // namespace exacthull::kernel
