#include "kernel/culling/core.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "kernel/numbers/axes.hpp"

namespace exacthull::kernel {
namespace {

/// The median of three medians of three, which no single outlier can move far.
double middle(const std::array<Point, 9>& sample, double Point::* coordinate) {
  const auto median = [](double a, double b, double c) {
    return std::max(std::min(a, b), std::min(std::max(a, b), c));
  };
  const auto group = [&](std::size_t i) {
    return median(sample[i].*coordinate, sample[i + 3].*coordinate, sample[i + 6].*coordinate);
  };
  return median(group(0), group(1), group(2));
}

/// The ellipse's bound holds while its quantities stay far from overflow and underflow.
constexpr double moderate_least = 0x1p-300;
constexpr double moderate_greatest = 0x1p300;
bool moderate(double value) { return value >= moderate_least && value <= moderate_greatest; }

/// Pays for the roundings in the ellipse's limit, and in the test of a point against it.
constexpr double ellipse_shrink = 1 - 0x1p-40;

}  // namespace

BoxFinder::BoxFinder(const std::array<Point, 9>& sample)
    : center_{middle(sample, &Point::x), middle(sample, &Point::y)} {
  supports_.fill(sample[0]);
}

OpenBox BoxFinder::box() const {
  const auto& [south_west, south_east, north_west, north_east] = supports_;
  return {{std::max(south_west.x, north_west.x), std::max(south_west.y, south_east.y)},
          {std::min(south_east.x, north_east.x), std::min(north_west.y, north_east.y)}};
}

Ellipse ellipse_inside(std::span<const PointSite> ring) {
  OpenBox bounds{ring[0].point, ring[0].point};
  for (const PointSite& site : ring) {
    const Point p = site.point;
    bounds = {{std::min(bounds.low.x, p.x), std::min(bounds.low.y, p.y)},
              {std::max(bounds.high.x, p.x), std::max(bounds.high.y, p.y)}};
  }
  const double reach = std::max({-bounds.low.x, -bounds.low.y, bounds.high.x, bounds.high.y});
  const double zoom = std::ldexp(1.0, -std::clamp(std::ilogb(reach), -1022, 1022));
  const auto zoomed = [zoom](Point p) { return Point{zoom * p.x, zoom * p.y}; };
  bounds = {zoomed(bounds.low), zoomed(bounds.high)};

  const double width = bounds.high.x - bounds.low.x;
  const double height = bounds.high.y - bounds.low.y;
  const Point center{bounds.low.x + width / 2, bounds.low.y + height / 2};
  const double stretch = (width / height) * (width / height);
  if (!moderate(stretch)) return {};

  // Stretched to a disk, the ellipse must keep its distance from the line of every edge.
  double limit = moderate_greatest;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const Point a = zoomed(ring[i - 1].point);
    const Point b = zoomed(ring[i].point);
    if (!equal({b.x / zoom, b.y / zoom}, ring[i].point)) return {};  // It has underflowed.
    const Filtered cross = determinant_2::static_filter(a, b, a, center);
    const double least_cross = cross.value - 2 * cross.bound;
    const double length = (b.x - a.x) * (b.x - a.x) + stretch * ((b.y - a.y) * (b.y - a.y));
    if (!moderate(least_cross) || !moderate(length)) return {};
    limit = std::min(limit, least_cross * least_cross * stretch / length);
  }
  if (!moderate(limit)) return {};
  return {center, stretch, limit * ellipse_shrink, zoom};
}

void drop_needless(OpenBox& box, Ellipse& ellipse, std::span<const PointSite> ring) {
  const auto step = [&](Point from, Point to) {
    return (vector_of(to) - vector_of(from)) * ellipse.zoom;
  };
  double area = 0;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    area += cross(step(ring[0].point, ring[i - 1].point), step(ring[0].point, ring[i].point)) / 2;
  }
  const auto [width, height] = step(box.low, box.high);
  if (width > 0 && width * height > 0.85 * area) {
    ellipse = {};
  } else if (std::numbers::pi * ellipse.limit / std::sqrt(ellipse.stretch) > 0.85 * area) {
    box = {};
  }
}

}  // namespace exacthull::kernel
