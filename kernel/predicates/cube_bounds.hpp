#pragma once

// The rounded measures by which searches on a polyhedron rule out what cannot win. Their points are
// those of a UnitCube, so each error is absolute. kernel/proofs/cube.g and direction.g are
// generated from these templates; everywhere else T is double.

#include "kernel/numbers/interval.hpp"
#include "kernel/numbers/vector.hpp"

namespace exacthull::kernel {

/// More than the error of a height over a plane, and than that of two squared distances together.
inline constexpr double cube_error = 0x1p-42;
/// What each coordinate of a plane's normal may be off by before it is made a unit vector.
inline constexpr double normal_error = 0x1p-48;

template <class T>
struct PlaneOf {
  /// `unit` is a unit vector.
  static PlaneOf through(const Vector<T, 3>& point, const Vector<T, 3>& unit) {
    return {unit, dot(unit, point)};
  }

  [[nodiscard]] T height(const Vector<T, 3>& p) const { return dot(normal, p) - offset; }

  Vector<T, 3> normal;
  T offset;
};

/// An axis-parallel box.
template <class T>
struct BoundsOf {
  Vector<T, 3> low;
  Vector<T, 3> high;
};

/// At least height(p) of each plane whose normal is in the box, if none has a greater height than
/// `anchor_height` at `anchor`. Rounding is monotone, so the greater product is at an end.
template <class T>
T height_bound(const BoundsOf<T>& normals, const Vector<T, 3>& anchor, const T& anchor_height,
               const Vector<T, 3>& p) {
  using std::max;
  const Vector<T, 3> w = p - anchor;
  const auto term = [&](std::size_t k) {
    return max(normals.low[k] * w[k], normals.high[k] * w[k]);
  };
  return term(0) + term(1) + term(2) + (anchor_height + cube_error);
}

/// Two bounds on the squared distance from p to the points q of a box. The first is that of its
/// farthest corner. On a round body that is far too generous, and the second is tight:
/// |p - q|^2 = 2 |p|^2 + 2 |q|^2 - |p + q|^2, where no q has a greater `squared_radius`.
template <class T>
std::array<T, 2> distance_bounds(const BoundsOf<T>& box, const T& squared_radius,
                                 const Vector<T, 3>& p) {
  const Vector<T, 3> gap = greatest_of(greatest_of(p + box.low, -(p + box.high)), {});
  return {squared_length(greatest_of(p - box.low, box.high - p)),
          2 * (squared_length(p) + squared_radius) - squared_length(gap)};
}

/// Divides a direction by the size of its largest coordinate, and tells the error that is left in
/// all coordinates together. A sum, unlike a maximum, keeps a NaN.
template <class T>
void normalise(const Vector<IntervalOf<T>, 3>& v, const T& size, Vector<T, 3>& rounded, T& error) {
  rounded = map(v, [&](const IntervalOf<T>& each) { return each.value / size; });
  error = (v[0].error + v[1].error + v[2].error) / size;
}

/// A point is strictly behind another, along a direction with such an error of at most 2^-29, if
/// its rounded height is below this.
template <class T>
T certainly_lower(const T& height, const T& error) {
  constexpr double height_error = 0x1p-47;
  return height - (3 * error + height_error);
}

}  // namespace exacthull::kernel
