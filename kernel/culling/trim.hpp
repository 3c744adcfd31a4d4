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

/// See kernel/proofs/trim.g.
inline constexpr double trim_factor = 0x1p-48;
inline constexpr double trim_floor = 0x1p-1022;

/// The points with a * x + (b * y - offset) > 0, with the products rounded or fused.
struct HalfPlane {
  double a;
  double b;
  double offset;
};

/// A half-plane that holds no point on or right of the line from `from` to `to`, and nearly all
/// others, among the points whose coordinates are at most (1 + 2^-30) times those of `reach` in
/// size. `from` and `to` are such points, and reach.x and reach.y are from 2^-1000 to 2^1000.
[[gnu::always_inline]] inline HalfPlane left_of(Point from, Point to, Point reach) {
  const double scale = 1 / (reach.x + reach.y);
  const double a = (from.y - to.y) * scale;
  const double b = (to.x - from.x) * scale;
  const double margin = trim_factor * (std::abs(a) * reach.x + std::abs(b) * reach.y) +
                        trim_floor * (1 + (reach.x + reach.y));
  return {a, b, (a * from.x + b * from.y) + margin};
}

/// Writes the points that it cannot show to be strictly inside the hull, and returns their number.
/// It gives up, and returns 0, if they do not fit, or if a point is not finite or nearly overflows.
/// There are from least_trimmed to most_trimmed points.
std::size_t trim(std::span<const Point> points, std::span<PointSite> out);

}  // namespace exacthull::kernel
