#pragma once

// Rounded arithmetic that prepares the search for an enclosing hull. It only proposes.

#include <algorithm>
#include <cmath>
#include <vector>

#include <exacthull/enclosing.hpp>

#include "kernel/numbers/wide.hpp"

namespace exacthull::enclosing {

using kernel::point_at;
using kernel::PointIn;
using kernel::Vector;
using kernel::Wide;
using kernel::widened;

/// The vector that has these coordinates along the axes.
template <class T, std::size_t N>
Vector<T, N> along(const std::array<Vector<T, N>, N>& axes, const Vector<T, N>& coordinates) {
  Vector<T, N> sum{};
  for (std::size_t k = 0; k < N; ++k) sum = sum + axes[k] * coordinates[k];
  return sum;
}

/// What is added all round a set of points: a ball, and a box that makes up for rounding. If the
/// hull of some points holds the set plus that box, their hull still holds the set when each is
/// moved within the box.
template <std::size_t N>
struct Padding {
  using V = Vector<Wide, N>;

  Padding(const std::vector<PointIn<N>>& points, const Enclosure& terms) : radius(terms.margin) {
    V low = widened(points[0]);
    V high = low;
    for (const PointIn<N>& point : points) {
      low = least_of(low, widened(point));
      high = greatest_of(high, widened(point));
    }
    for (std::size_t k = 0; k < N; ++k) {
      const Wide span = high[k] - low[k] + 2 * radius;
      const Wide reach = std::max(-low[k], high[k]);
      box[k] = terms.floats ? 0x1p-23L * reach + 0x1p-24L * span + 0x1p-148L
                            : 0x1p-51L * reach + 0x1p-42L * span + 0x1p-1073L;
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

  Frame(const std::vector<PointIn<N>>& points, const Enclosure& terms)
      : padding_(points, terms), origin_(widened(points[0])) {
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
    return point_at<PointIn<N>>(origin_ + along(columns_, widened(local)));
  }

  /// For the same map without rounding, under which what is flat stays flat.
  [[nodiscard]] Vector<mpq_class, N> exact_origin() const { return map(origin_, kernel::mpq_of); }
  [[nodiscard]] std::array<Vector<mpq_class, N>, N> exact_axes() const {
    return kernel::by_axis<N>([&](std::size_t k) { return map(columns_[k], kernel::mpq_of); });
  }

  /// A length of the world, as a share of the padded set's extent.
  [[nodiscard]] double share(Wide length) const {
    return static_cast<double>(length / std::ranges::max(padding_.extent));
  }

  /// The gradient, in local coordinates, of the share() of a height along a unit vector.
  [[nodiscard]] Vector<double, N> slope(const V& direction) const {
    return kernel::by_axis<N>([&](std::size_t k) { return share(dot(columns_[k], direction)); });
  }

  /// Padding::support, from and to local coordinates.
  [[nodiscard]] Vector<double, N> padding(const Vector<double, N>& direction) const {
    const V normal = along(rows_, widened(direction));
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
