#pragma once

// Small convex shapes that hold a given one. Each result is checked in exact arithmetic before it
// is returned, and on one machine the same arguments give the same result.

#include <cstddef>
#include <optional>

#include <exacthull/convex_polygon.hpp>
#include <exacthull/convex_polyhedron.hpp>

namespace exacthull {

/// Terms that the result meets, all at once. Within them a local search makes it small in area or
/// volume, and need not find the smallest.
struct Enclosure {
  /// The most vertices that the result may have.
  std::optional<std::size_t> max_vertices;
  /// The result also holds every point within this distance of the shape.
  double margin = 0;
  /// Every coordinate is a float, as physics engines load it.
  bool floats = false;
  /// The most faces, each exactly flat, or in the plane edges. Only under this term may vertices be
  /// other than doubles; half_spaces() has a row for each face all the same.
  std::optional<std::size_t> max_faces{};
  /// No point of the result is farther than this from the shape. The search is then for the fewest
  /// vertices.
  std::optional<double> max_gap{};
};

/// The shape itself, if it is empty, or meets the terms and they have no max_gap. Throws Error when
/// a distance is negative or not finite, when the result would leave the range of its numbers, and
/// when the search cannot meet the terms: the message says how near it came.
[[nodiscard]] EXACTHULL_API ConvexPolygon enclosing_hull(const ConvexPolygon& polygon,
                                                         const Enclosure& terms);

/// A flat shape stays flat if one of its coordinates is constant and there is no margin. On a
/// slanted plane there may be no other points of doubles, so it becomes a very thin solid.
[[nodiscard]] EXACTHULL_API ConvexPolyhedron enclosing_hull(const ConvexPolyhedron& polyhedron,
                                                            const Enclosure& terms);

/// The greatest distance from a point of either shape to the other. Nothing when one is empty.
[[nodiscard]] EXACTHULL_API std::optional<Real> hausdorff_distance(const ConvexPolygon& first,
                                                                   const ConvexPolygon& second);
[[nodiscard]] EXACTHULL_API std::optional<Real> hausdorff_distance(const ConvexPolyhedron& first,
                                                                   const ConvexPolyhedron& second);

}  // namespace exacthull
