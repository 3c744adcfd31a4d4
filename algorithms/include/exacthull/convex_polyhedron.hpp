#pragma once

// A hull in space as a value, and exact questions about it. A query point with a NaN or an infinity
// is a NonFiniteError. docs/performance.md has timings.

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

#include <exacthull/convex_polygon.hpp>
#include <exacthull/hull_3.hpp>
#include <exacthull/query_point.hpp>
#include <exacthull/real.hpp>

namespace exacthull {

namespace detail {
struct PolyhedronAccess;
}

/// A closed convex set in space: empty, a point, a segment, a polygon or a solid. Immutable; copies
/// are cheap, and one that was moved from is empty.
///
/// Vertices are numbered by x, then y, then z, and each is a corner.
class EXACTHULL_API ConvexPolyhedron {
 public:
  /// The empty set.
  ConvexPolyhedron() noexcept = default;

  /// The hull of the points, whose coordinates it keeps exactly. Throws NonFiniteError.
  explicit ConvexPolyhedron(const Points3& points);

  /// From the hull of these points. It reads only the points that the hull names, and throws Error
  /// if they are missing, or if that is not their hull.
  ConvexPolyhedron(const Points3& points, const Hull3& hull);

  [[nodiscard]] std::size_t size() const noexcept;
  [[nodiscard]] bool empty() const noexcept { return size() == 0; }
  [[nodiscard]] Dimension3 dimension() const noexcept;

  /// Throws Error unless `vertex` is less than size().
  [[nodiscard]] ExactPoint3 exact_vertex(std::size_t vertex) const;
  [[nodiscard]] std::vector<ExactPoint3> exact_vertices() const;

  /// Whether every coordinate is a double. If not, vertex() and vertices() round to nearest, which
  /// may leave neither a convex nor an enclosing shape: see rounded_outward().
  [[nodiscard]] bool has_double_vertices() const noexcept;
  [[nodiscard]] Point3 vertex(std::size_t vertex) const;
  [[nodiscard]] std::vector<Point3> vertices() const;

  /// As those of Hull3, but they hold the numbers of vertices, not indices of the input.
  [[nodiscard]] IndexLists faces() const;
  [[nodiscard]] std::vector<std::array<std::size_t, 3>> triangles() const;

  /// Each vertex's index among the points given to the constructor. Empty for a polyhedron that one
  /// of the functions below has built.
  [[nodiscard]] std::vector<std::size_t> indices() const;

  /// Whether they are the same set.
  [[nodiscard]] bool operator==(const ConvexPolyhedron& other) const;

 private:
  friend struct detail::PolyhedronAccess;
  struct Data;

  std::shared_ptr<const Data> data_;
};

// Where a name serves polygons too, the function is a template, so that the argument `{}` means the
// empty polygon.

// A polyhedron and a point. The first three allocate nothing when all coordinates are doubles.

/// A flat polyhedron is all boundary.
template <class = void>
[[nodiscard]] EXACTHULL_API Location locate(const ConvexPolyhedron& polyhedron,
                                            const QueryPoint3& point);

/// The support point: the vertex farthest in a direction, the lowest-numbered of equals. Nothing
/// for an empty polyhedron.
template <class = void>
[[nodiscard]] EXACTHULL_API std::optional<std::size_t> extreme_vertex(
    const ConvexPolyhedron& polyhedron, const QueryPoint3& direction);

/// The distance to the boundary: negative inside, zero only on the boundary, positive outside, and
/// infinite for an empty polyhedron. The sign is exact, and the size is rounded.
[[nodiscard]] EXACTHULL_API double signed_distance(const ConvexPolyhedron& polyhedron,
                                                   const QueryPoint3& point);

struct PointDistance3 {
  Real length;
  ExactPoint3 closest;  ///< The point itself, unless it is outside.
};

/// The exact distance to the nearest point of the polyhedron. Nothing when it is empty.
[[nodiscard]] EXACTHULL_API std::optional<PointDistance3> distance(
    const ConvexPolyhedron& polyhedron, const QueryPoint3& point);

// Two polyhedra.

/// Whether they have a point in common, if only on their boundaries.
[[nodiscard]] EXACTHULL_API bool intersects(const ConvexPolyhedron& first,
                                            const ConvexPolyhedron& second);

/// Whether no point of `inner` is outside `outer`.
template <class = void>
[[nodiscard]] EXACTHULL_API bool contains(const ConvexPolyhedron& outer,
                                          const ConvexPolyhedron& inner);

/// Exact, so the vertices need not be doubles.
template <class = void>
[[nodiscard]] EXACTHULL_API ConvexPolyhedron minkowski_sum(const ConvexPolyhedron& first,
                                                           const ConvexPolyhedron& second);

/// The points that they have in common, exactly. It is flat or empty if they only touch or are
/// apart.
template <class = void>
[[nodiscard]] EXACTHULL_API ConvexPolyhedron intersection(const ConvexPolyhedron& first,
                                                          const ConvexPolyhedron& second);

/// Every point negated.
template <class = void>
[[nodiscard]] EXACTHULL_API ConvexPolyhedron reflected(const ConvexPolyhedron& polyhedron);

/// A polyhedron of doubles that contains this one: the hull of its vertices, each coordinate
/// rounded both down and up. Nothing when a coordinate is beyond the range of a double.
template <class = void>
[[nodiscard]] EXACTHULL_API std::optional<ConvexPolyhedron> rounded_outward(
    const ConvexPolyhedron& polyhedron);

/// The points p with normal . p <= offset: a row of A x <= b.
struct HalfSpace {
  Point3 normal;
  double offset;

  friend bool operator==(const HalfSpace&, const HalfSpace&) = default;
};

/// One for each face, in their order. Each normal has length 1 but for rounding, and its offset is
/// the least double with which every point of the polyhedron satisfies it in exact arithmetic.
///
/// A polygon has two for its plane, then one for each edge; a segment and a point have six; the
/// empty set has the one row 0 <= -1. An offset beyond the range of a double is infinite.
///
/// Where it is so thin that those rows alone reach more than 2^-30 of its size beyond it, further
/// rows follow and close it in, as far as the rounding of offsets allows.
[[nodiscard]] EXACTHULL_API std::vector<HalfSpace> half_spaces(const ConvexPolyhedron& polyhedron);

/// The part of it in the half-space, exactly. Throws Error if that has a NaN or an infinity.
[[nodiscard]] EXACTHULL_API ConvexPolyhedron clipped(const ConvexPolyhedron& polyhedron,
                                                     const HalfSpace& half_space);

}  // namespace exacthull
