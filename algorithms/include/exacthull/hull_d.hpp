#pragma once

// From points to half-spaces and back, in 1 to 12 dimensions. The results are immutable, and their
// copies are cheap. Points are ordered by their first coordinate, then their second, and so on.

#include <cstddef>
#include <memory>
#include <vector>

#include <exacthull/convex_polyhedron.hpp>
#include <exacthull/rows_d.hpp>

namespace exacthull {

namespace hull_d {
struct Polytope;
struct Generators;
struct Access;
}  // namespace hull_d

struct OptionsD {
  /// A result can grow as n^(d/2). With more facets than this, or for half-spaces more vertices and
  /// rays, at the end or on the way, the call throws FacetLimitError. Each takes about 500 bytes.
  std::size_t facet_limit = 1'000'000;
};

class EXACTHULL_API FacetLimitError : public Error {
 public:
  using Error::Error;
};

/// The points p with normal . p <= offset: a row of A x <= b.
struct HalfSpaceD {
  std::vector<double> normal;
  double offset;
};

/// A convex hull, as indices into the points that it was computed from. Of equal points, the one of
/// lowest index stands for all. It keeps a copy of its corners.
class EXACTHULL_API HullD {
 public:
  /// The hull of no points.
  HullD() noexcept = default;

  /// That of the set itself, and -1 if it is empty.
  [[nodiscard]] int dimension() const noexcept;

  /// The extreme points, least first.
  [[nodiscard]] const std::vector<std::size_t>& indices() const& noexcept;
  [[nodiscard]] std::vector<std::size_t> indices() && { return indices(); }

  /// The whole facets, within the set's own flat. Each lists its corners, least first, and they are
  /// sorted corner by corner as points. A segment has its two ends, and a point has none.
  [[nodiscard]] const IndexLists& facets() const& noexcept;
  [[nodiscard]] IndexLists facets() && { return facets(); }

  // The rest is computed by each call.

  /// Each facet in turn, cut into simplices of dimension() corners that meet face to face. Throws
  /// FacetLimitError if they are more than the facet limit.
  [[nodiscard]] IndexLists simplices() const;

  /// One for each facet, in their order, and then two for each dimension that the set lacks. Each
  /// normal has length 1 but for rounding. Its offset is the least double with which every point
  /// satisfies it in exact arithmetic, or infinite. The empty set has the one row 0 <= -1.
  ///
  /// In two and three dimensions, further rows close in a very thin set, as for a polyhedron.
  [[nodiscard]] std::vector<HalfSpaceD> half_spaces() const;

  /// In the space of the points, so zero if the set is flat. A FacetLimitError if more faces than
  /// the limit must be measured.
  [[nodiscard]] Rational exact_volume() const;
  /// The double nearest to it.
  [[nodiscard]] double volume() const { return exact_volume().to_double(); }

 private:
  friend struct hull_d::Access;

  std::shared_ptr<const hull_d::Polytope> data_;
};

/// The exact convex hull of a point a row. Throws NonFiniteError, FacetLimitError, and Error unless
/// there are 1 to 12 columns.
[[nodiscard]] EXACTHULL_API HullD convex_hull_d(const RowsD& points, const OptionsD& options = {});

/// A closed convex set: the hull of its vertices, plus any multiples of its rays that are not
/// negative, plus any multiples of its lines. If it has lines, its vertices and rays are those of
/// its section through the origin at right angles to them.
class EXACTHULL_API RegionD {
 public:
  template <class Number>
  using List = std::vector<std::vector<Number>>;

  /// The empty set.
  RegionD() noexcept = default;

  /// That of the set itself, and -1 if it is empty.
  [[nodiscard]] int dimension() const noexcept;
  /// Whether it has no rays and no lines.
  [[nodiscard]] bool bounded() const noexcept;

  /// In the order of their exact values. Each number is the nearest double.
  [[nodiscard]] List<double> vertices() const;
  /// Computed by each call.
  [[nodiscard]] List<Rational> exact_vertices() const;

  /// Each is scaled so that its largest magnitude is 1. They are sorted, and then rounded.
  [[nodiscard]] List<double> rays() const;
  /// A basis, scaled as the rays are.
  [[nodiscard]] List<double> lines() const;

  /// Rising numbers of rows that give the same set, and of which none can be dropped. For the empty
  /// set, they are rows that contradict each other.
  [[nodiscard]] std::vector<std::size_t> needed() const;

  /// The same set, exactly. They throw Error if it is unbounded, or in a space of another
  /// dimension.
  [[nodiscard]] ConvexPolygon to_polygon() const;
  [[nodiscard]] ConvexPolyhedron to_polyhedron() const;

 private:
  friend struct hull_d::Access;

  std::shared_ptr<const hull_d::Generators> data_;
};

/// The points x with a x <= b, exactly. It may be empty, flat or unbounded. Throws NonFiniteError,
/// FacetLimitError, and Error unless `a` has 1 to 12 columns, and `b` one number for each of its
/// rows.
[[nodiscard]] EXACTHULL_API RegionD half_space_intersection(const RowsD& a, const RowsD& b,
                                                            const OptionsD& options = {});

}  // namespace exacthull
