#pragma once

// Rounded arithmetic that prepares the search for an enclosing hull. It only proposes.

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "kernel/numbers/axes.hpp"

namespace exacthull::enclosing {

/// Its exponents reach far enough that no product of a few doubles overflows or underflows. It
/// needs a WideGuard.
using Wide = long double;

using kernel::point_at;
using kernel::PointIn;
using kernel::Vector;

template <class P>
auto widened(const P& p) {
  return map(kernel::vector_of(p), [](double each) { return Wide{each}; });
}

/// What is added all round a set of points: a ball, and a box that makes up for rounding. If the
/// hull of some points holds the set plus that box, their hull still holds the set when each is
/// moved within the box.
template <std::size_t N>
struct Padding {
  using V = Vector<Wide, N>;

  Padding(const std::vector<PointIn<N>>& points, double margin) : radius(margin) {
    V low = widened(points[0]);
    V high = low;
    for (const PointIn<N>& point : points) {
      low = least_of(low, widened(point));
      high = greatest_of(high, widened(point));
    }
    for (std::size_t k = 0; k < N; ++k) {
      const Wide span = high[k] - low[k] + 2 * radius;
      box[k] = 0x1p-51L * std::max(-low[k], high[k]) + 0x1p-42L * span +
               2 * Wide{std::numeric_limits<double>::denorm_min()};
      extent[k] = span + 2 * box[k];
    }
  }

  /// Its point farthest in a direction.
  [[nodiscard]] V support(const V& direction) const {
    V p = direction * (radius / std::sqrt(dot(direction, direction)));
    for (std::size_t k = 0; k < N; ++k) p[k] += std::copysign(box[k], direction[k]);
    return p;
  }

  Wide radius;
  V box;
  V extent;  ///< Of the padded set, along each axis.
};

/// Coordinates in which a padded set of points is about as wide in every direction, however thin
/// it is: each axis is a chord that spans the set. Ratios of volumes do not change.
template <std::size_t N>
class Frame {
 public:
  using V = Vector<Wide, N>;

  Frame(const std::vector<PointIn<N>>& points, double margin)
      : padding_(points, margin), origin_(widened(points[0])) {
    for (std::size_t k = 0; k < N; ++k) {
      columns_[k][k] = padding_.extent[k];
      rows_[k][k] = 1 / padding_.extent[k];
    }
    // No step shrinks the volume that the axes span, which a few rounds bring near its greatest.
    for (std::size_t round = 0; round < 2 * N; ++round) widen(points, round % N);
  }

  [[nodiscard]] PointIn<N> local(const PointIn<N>& point) const {
    return point_at<PointIn<N>>(times(rows_, widened(point) - origin_));
  }

  [[nodiscard]] PointIn<N> world(const Vector<double, N>& local) const {
    V offset{};
    for (std::size_t k = 0; k < N; ++k) offset = offset + columns_[k] * local[k];
    return point_at<PointIn<N>>(origin_ + offset);
  }

  /// Padding::support, from and to local coordinates.
  [[nodiscard]] Vector<double, N> padding(const Vector<double, N>& direction) const {
    V normal{};
    for (std::size_t k = 0; k < N; ++k) normal = normal + rows_[k] * direction[k];
    return kernel::vector_of(point_at<PointIn<N>>(times(rows_, padding_.support(normal))));
  }

 private:
  static V times(const std::array<V, N>& rows, const V& v) {
    return kernel::by_axis<N>([&](std::size_t k) { return dot(rows[k], v); });
  }

  /// Makes one axis the chord between the two ends of the set along that axis.
  void widen(const std::vector<PointIn<N>>& points, std::size_t axis) {
    const auto height = [&](const PointIn<N>& p) { return dot(rows_[axis], widened(p) - origin_); };
    const auto [low, high] = std::ranges::minmax(points, {}, height);
    const V chord = widened(high) - widened(low) + padding_.support(rows_[axis]) * 2;
    columns_[axis] = chord;
    rows_[axis] = rows_[axis] * (1 / dot(rows_[axis], chord));
    for (std::size_t k = 0; k < N; ++k) {
      if (k != axis) rows_[k] = rows_[k] + rows_[axis] * -dot(rows_[k], chord);
    }
  }

  Padding<N> padding_;
  V origin_;
  std::array<V, N> columns_{};  ///< The axes.
  std::array<V, N> rows_{};     ///< The inverse of those.
};

}  // namespace exacthull::enclosing
