#pragma once

// Two shapes that lie strictly inside the hull, and that cost little to test a point against.
// docs/error-bounds.md proves both.

#include <array>
#include <span>

#include "kernel/sorting/site_sort.hpp"

namespace exacthull::kernel {

/// An open box. It may be empty.
struct OpenBox {
  Point low;
  Point high;
};

/// Keeps an input point for each corner, and from them a box whose inside has one of those points
/// in each of its four open quadrants.
class BoxFinder {
 public:
  /// Any finite input points: the box will be sought around their middle.
  explicit BoxFinder(const std::array<Point, 9>& sample);

  /// `p` is a finite input point. The arithmetic only chooses among such points, so it may round
  /// or overflow as it likes.
  void offer(Point p) {
    const std::size_t quadrant = (p.x > center_.x ? 1U : 0U) + (p.y > center_.y ? 2U : 0U);
    const double area = __builtin_fabs((p.x - center_.x) * (p.y - center_.y));
    if (area > areas_[quadrant]) {
      areas_[quadrant] = area;
      supports_[quadrant] = p;
    }
  }

  [[nodiscard]] OpenBox box() const;

 private:
  Point center_;
  /// South-west, south-east, north-west and north-east.
  std::array<Point, 4> supports_;
  std::array<double, 4> areas_{};
};

/// The points for which dx * dx + stretch * (dy * dy) is below `limit`, where dx and dy lead from
/// the center to `zoom` times the point, and every operation is rounded. It may be empty.
struct Ellipse {
  Point center{};
  double stretch = 1;
  double limit = 0;
  /// A power of two, which brings very small and very large polygons to a moderate size.
  double zoom = 1;
};

/// An ellipse strictly inside a convex polygon. `ring` is counter-clockwise, and closed by its
/// first corner.
Ellipse ellipse_inside(std::span<const PointSite> ring);

/// If one shape nearly fills the polygon, empties the other, which is then not worth its time.
/// To be merely the larger is not enough: with heavy tails, the smaller may hold most points.
void drop_needless(OpenBox& box, Ellipse& ellipse, std::span<const PointSite> ring);

}  // namespace exacthull::kernel
