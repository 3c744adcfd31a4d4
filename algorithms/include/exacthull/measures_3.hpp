#pragma once

// Exact measures of a convex polyhedron. Those that return an optional return nothing for an empty
// polyhedron, and only for that.

#include <array>
#include <optional>

#include <exacthull/convex_polyhedron.hpp>
#include <exacthull/measures.hpp>
#include <exacthull/real.hpp>

namespace exacthull {

/// Always rational.
[[nodiscard]] EXACTHULL_API Real volume(const ConvexPolyhedron& polyhedron);

/// The sum of the areas of the faces: for a polygon, the area of its one face.
template <class = void>
[[nodiscard]] EXACTHULL_API Real area(const ConvexPolyhedron& polyhedron);

/// The centre of the volume; for a polygon, of its area; for a segment, its middle.
template <class = void>
[[nodiscard]] EXACTHULL_API std::optional<ExactPoint3> centroid(const ConvexPolyhedron& polyhedron);

template <class = void>
[[nodiscard]] EXACTHULL_API std::optional<Diameter> diameter(const ConvexPolyhedron& polyhedron);

/// The inertia tensor about the centroid, at density 1, as three rows. [0][0] is the integral of
/// y^2 + z^2, and [0][1] that of -x y, as in URDF. All zero when there is no volume.
[[nodiscard]] EXACTHULL_API std::array<std::array<Rational, 3>, 3> inertia(
    const ConvexPolyhedron& polyhedron);

struct EnclosingSphere {
  ExactPoint3 exact_center;
  Real exact_radius;
  /// nearest_point(exact_center).
  Point3 center;
  /// The least double with which the sphere round `center` contains the polyhedron: infinity when
  /// it or the centre is beyond the range of a double.
  double radius;
};

[[nodiscard]] EXACTHULL_API std::optional<EnclosingSphere> min_enclosing_sphere(
    const ConvexPolyhedron& polyhedron);

/// A box of doubles. In exact arithmetic every point p of the polyhedron
///   - has |axes[i] . (p - center)| <= half_extents[i] for each i,
///   - is center + the sum of t[i] axes[i], for some t with |t[i]| <= half_extents[i], and
///   - lies in the hull of the corners.
struct EnclosingBox {
  Point3 center;
  /// Right-handed and, but for rounding, orthonormal and with the longest side first.
  std::array<Point3, 3> axes;
  std::array<double, 3> half_extents;
  /// Corner k is on the positive side of axis i when k has bit i.
  std::array<Point3, 8> corners;
  /// Eight times the product of the half extents.
  Real volume;
};

/// A tight box, though not always the least: docs/measures.md says how near it comes. Nothing for
/// an empty polyhedron, and also when the box would leave the range of a double.
[[nodiscard]] EXACTHULL_API std::optional<EnclosingBox> oriented_box(
    const ConvexPolyhedron& polyhedron);

}  // namespace exacthull
