#pragma once

// Every query and measure from its definition, by trying all candidates in GMP rationals. It
// shares only the types of the results with the library.

#include <array>
#include <optional>
#include <vector>

#include <exacthull/convex_polygon.hpp>

#include "tests/support/reference.hpp"

namespace brute_force {

using reference::Point;
using reference::Points;

/// The corners of a hull, counter-clockwise from the least.
using Ring = Points;

Ring ring_of(const Points& points);

/// The sign of the turn from a over b to c.
int turn(const Point& a, const Point& b, const Point& c);
mpq_class squared_distance(const Point& a, const Point& b);

exacthull::Location locate(const Ring& ring, const Point& p);
std::optional<std::size_t> extreme_vertex(const Ring& ring, const Point& direction);
std::optional<exacthull::Tangents> tangents(const Ring& ring, const Point& p);

/// The smallest feature that holds a point of the ring, and its number.
std::pair<exacthull::Feature, std::size_t> feature_at(const Ring& ring, const Point& p);

Ring joint_hull(const Ring& p, const Ring& q);
Ring minkowski_sum(const Ring& p, const Ring& q);
Ring intersection(const Ring& p, const Ring& q);
bool contains(const Ring& outer, const Ring& inner);

// `common` is the intersection of p and q, and `hull` their joint hull.

exacthull::Separation relate(const Ring& p, const Ring& q, const Ring& common);
std::array<Point, 2> closest_points(const Ring& p, const Ring& q, const Ring& common);
std::vector<exacthull::CommonTangent> outer_tangents(const Ring& p, const Ring& q,
                                                     const Ring& hull);
std::vector<exacthull::CommonTangent> inner_tangents(const Ring& p, const Ring& q,
                                                     const Ring& common);

mpq_class area(const Ring& ring);
std::vector<mpq_class> squared_edges(const Ring& ring);

// These need a ring that is not empty.

Point centroid(const Ring& ring);

/// A squared length, and the two features that span it.
struct Span {
  mpq_class square;
  std::size_t first = 0;
  std::size_t second = 0;
};

Span diameter(const Ring& ring);
Span width(const Ring& ring);

struct Rectangle {
  mpq_class area;
  std::size_t edge = 0;
  std::array<Point, 4> corners;
};

Rectangle min_area_rectangle(const Ring& ring);

/// Tries the circle of every pair and every triple: O(n^4).
Point min_circle_center(const Ring& ring);

/// Whether `rounded` is the double nearest to the sum of the roots, ties to even. From integer
/// square roots, without MPFR.
bool is_nearest_to_roots(double rounded, const std::vector<mpq_class>& squares);
bool is_nearest(double rounded, const mpq_class& value);

}  // namespace brute_force
