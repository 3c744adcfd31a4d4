#pragma once

// The exact side of many points against a few planes through one point, in vectors.
// heights-inl.hpp has the two error bounds.

#include <cstddef>
#include <cstdint>
#include <span>

#include <exacthull/detail/site.hpp>
#include <exacthull/point.hpp>

namespace exacthull::kernel {

using PointSite3 = detail::Site<Point3>;

inline constexpr std::size_t widest_fan = 64;

/// With coordinates that are zero or between these magnitudes, nothing underflows or overflows.
inline constexpr double fan_least = 0x1p-250;
inline constexpr double fan_greatest = 0x1p250;

/// Whether all coordinates are in that range.
bool fits_fans(std::span<const PointSite3> sites);

/// The sites fit fans, and the other arguments are places among them. Triangle k has the corners
/// apex, rim[k] and rim[k + 1], and there are at most widest_fan. For each of `points`, the low
/// half of its entry in `out` is a k for which its orientation is positive, or else the number of
/// triangles. The high half has the leading bits of an estimate of that determinant.
/// The 7 entries after the last may be overwritten.
void place_in_fan(const PointSite3* sites, std::uint32_t apex, std::span<const std::uint32_t> rim,
                  std::span<const std::uint32_t> points, std::uint64_t* out);

}  // namespace exacthull::kernel
