#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <map>

#include <exacthull/exacthull.hpp>

#include "tests/algorithms/hull_d/reference.hpp"
#include "tests/support/effort.hpp"

namespace polyhedra_by_force {
namespace {

using exacthull::ConvexPolyhedron;
using exacthull::half_space_intersection;
using exacthull::Point3;
using exacthull::RegionD;

template <class Number>
RegionD intersected(std::vector<std::vector<Number>> rows) {
  std::vector<Number> b;
  for (auto& row : rows) {
    b.push_back(row.back());
    row.pop_back();
  }
  return half_space_intersection(rows, b);
}

void check_rounded(const Doubles& rounded, const Matrix& truth) {
  BOOST_REQUIRE(rounded.size() == truth.size());
  for (std::size_t i = 0; i < truth.size(); ++i) {
    for (std::size_t j = 0; j < truth[i].size(); ++j) {
      BOOST_REQUIRE(is_nearest(rounded[i].at(j), truth[i][j]));
    }
  }
}

Region check_region(const RegionD& region, const Matrix& rows) {
  const std::size_t axes = rows[0].size() - 1;
  const Region truth = region_of(rows, axes);
  BOOST_REQUIRE(region.dimension() == truth.dimension);
  BOOST_REQUIRE(region.bounded() == (truth.rays.empty() && truth.lines.empty()));
  BOOST_REQUIRE(exact(region.exact_vertices()) == truth.vertices);
  check_rounded(region.vertices(), truth.vertices);
  check_rounded(region.rays(), truth.rays);
  check_rounded(region.lines(), truth.lines);
  const Indices needed = region.needed();
  BOOST_REQUIRE(std::ranges::adjacent_find(needed, std::greater_equal()) == needed.end());
  for (std::size_t dropped = 0; dropped <= needed.size(); ++dropped) {
    Matrix rest;
    for (std::size_t k = 0; k < needed.size(); ++k) {
      if (k != dropped) rest.push_back(rows.at(needed[k]));
    }
    BOOST_REQUIRE((region_of(rest, axes) == truth) == (dropped == needed.size()));
  }
  return truth;
}

ConvexPolyhedron box(Point3 low, Point3 high) {
  std::vector<Point3> corners;
  for (const double x : {low.x, high.x}) {
    for (const double y : {low.y, high.y}) {
      for (const double z : {low.z, high.z}) corners.push_back({x, y, z});
    }
  }
  return ConvexPolyhedron(corners);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(regions)

BOOST_AUTO_TEST_CASE(degenerate_families_against_brute_force) {
  std::map<std::string, int> kinds;
  for (std::size_t round = 0; round < support::rounds(720); ++round) {
    Chance chance(round);
    const std::size_t axes = 1 + chance.below(round % 10 == 0 ? 6 : 4);
    Doubles rows = chance.rows(round % Chance::families, 1 + chance.below(axes + 5), axes + 1);
    for (auto& row : rows) row.back() = round % 5 < 2 ? std::fabs(row.back()) : row.back();
    if (round % 7 < 2) {
      for (double& x : rows.emplace_back(std::vector(rows[0]))) x *= -2;
    }
    Matrix all = exact(rows);
    if (round % 4 == 0) {
      for (Row& row : all) row[0] /= 3;
    }
    BOOST_TEST_CONTEXT("round " << round) {
      const Region truth =
          check_region(round % 4 == 0 ? intersected(as_rationals(all)) : intersected(rows), all);
      ++kinds[truth.dimension < 0 ? "empty" : truth.dimension < int(axes) ? "flat" : "solid"];
      ++kinds[!truth.lines.empty() ? "lines" : !truth.rays.empty() ? "rays" : "bounded"];
    }
  }
  BOOST_TEST(kinds.size() == 6U);
  for (const auto& [kind, count] : kinds) BOOST_TEST(count > 10, kind);
}

/// The polar of the polar is the polytope.
BOOST_AUTO_TEST_CASE(round_trips) {
  for (std::size_t round = 0; round < support::rounds(36); ++round) {
    Chance chance(round);
    const std::size_t axes = 2 + round % 4;
    Doubles points = chance.rows(std::array<std::size_t, 3>{0, 4, 7}[round % 3], 24, axes);
    for (std::size_t k = 0; k < 2 * axes; ++k)
      points.emplace_back(axes)[k / 2] = k % 2 == 0 ? 0.5 : -0.5;
    const exacthull::HullD hull = exacthull::convex_hull_d(points);
    const RegionD polar = half_space_intersection(points, std::vector(points.size(), 1.0));
    BOOST_TEST(polar.vertices().size() == hull.facets().size());
    const auto poles = polar.exact_vertices();
    const RegionD again = half_space_intersection(poles, std::vector(poles.size(), 1));
    Doubles corners;
    for (const std::size_t index : hull.indices()) corners.push_back(points[index]);
    BOOST_TEST((exact(again.exact_vertices()) == exact(corners)));
    BOOST_TEST(again.needed().size() == poles.size());
  }
}

BOOST_AUTO_TEST_CASE(a_flat_region_costs_no_more_than_its_own_dimension) {
  // A cube of three dimensions, among rows that alone would have millions of vertices.
  Doubles rows = Chance(3).rows(4, 300, 13);
  for (auto& row : rows) row.back() = 4;
  for (std::size_t k = 0; k < 24; ++k) {
    rows.emplace_back(13)[k / 2] = k % 2 == 0 ? 1 : -1;
    rows.back().back() = k < 6 ? 1 : 0;
  }
  const RegionD region = intersected(rows);
  BOOST_TEST((region.dimension() == 3 && region.vertices().size() == 8));
  BOOST_TEST((region.needed().size() == 24 && region.needed()[0] == 300));
}

BOOST_AUTO_TEST_CASE(a_long_input_keeps_its_numbers) {
  std::vector<double> a(300000, 1);
  std::vector<double> b(a.size(), 5);
  b[7] = 2;
  a[290000] = -1;
  BOOST_TEST(half_space_intersection(a, b).needed() == (Indices{7, 290000}));
  BOOST_TEST((half_space_intersection(a, b).vertices() == Doubles{{-5}, {2}}));
}

BOOST_AUTO_TEST_CASE(no_rows_and_bad_input) {
  const RegionD all = half_space_intersection(std::vector<std::array<double, 2>>(), Doubles());
  BOOST_TEST((all.dimension() == 2 && all.vertices() == Doubles{{0, 0}} && all.needed().empty()));
  BOOST_TEST((all.lines() == Doubles{{1, 0}, {0, 1}}));
  BOOST_TEST((RegionD().dimension() == -1 && RegionD().to_polygon().empty()));
  BOOST_CHECK_THROW((void)all.to_polygon(), exacthull::Error);
  BOOST_CHECK_THROW((void)half_space_intersection({{1}, {-1}}, {1, 1}).to_polygon(),
                    exacthull::Error);
  BOOST_CHECK_THROW((void)half_space_intersection({{1, 0}}, {1, 2}), exacthull::Error);
  BOOST_CHECK_EXCEPTION((void)half_space_intersection({{1, 0}, {0, 1}}, {1, HUGE_VAL}),
                        exacthull::NonFiniteError, [](const auto& e) { return e.index() == 1; });
}

BOOST_AUTO_TEST_CASE(polygons_and_polyhedra) {
  using exacthull::Rational;
  const auto triangle = half_space_intersection({{-1, 0}, {0, -1}, {3, 7}}, {0, 0, 1}).to_polygon();
  BOOST_TEST((area(triangle).to_rational() == Rational("1/42") && triangle.indices().empty()));
  BOOST_TEST((triangle == exacthull::ConvexPolygon(triangle.exact_vertices())));
  BOOST_TEST((area(clipped(triangle, {{6, 0}, 1})).to_rational() == Rational("1/56")));
  const auto corner =
      half_space_intersection({{-1, 0, 0}, {0, -1, 0}, {0, 0, -1}, {3, 3, 3}}, {0, 0, 0, 1});
  BOOST_TEST((volume(corner.to_polyhedron()).to_rational() == Rational("1/162")));

  const ConvexPolyhedron cube = box({0, 0, 0}, {2, 2, 2});
  BOOST_TEST((clipped(cube, {{3, 3, 3}, 1}) == corner.to_polyhedron()));
  BOOST_TEST((clipped(cube, {{1, 0, 0}, 0}) == box({0, 0, 0}, {0, 2, 2})));
  BOOST_TEST((clipped(cube, {{0, 0, 0}, 0}) == cube && clipped(cube, {{1, 1, 1}, -1}).empty()));
  BOOST_TEST(clipped(ConvexPolyhedron(), {{1, 0, 0}, 0}).empty());
  BOOST_CHECK_THROW((void)clipped(cube, {{1, 0, 0}, std::nan("")}), exacthull::Error);
  BOOST_TEST(exacthull::intersection({}, {}).empty());
}

BOOST_AUTO_TEST_CASE(two_halves_make_the_whole) {
  for (std::size_t round = 0; round < support::rounds(45); ++round) {
    Chance chance(round);
    std::vector<Point3> points;
    for (const auto& p : chance.rows(round % 5, 20, 3)) points.push_back({p[0], p[1], p[2]});
    const ConvexPolyhedron whole(points);
    const Point3 n{chance.integer(2), chance.integer(2), 1};
    const double offset = chance.integer(1) / 2;
    const ConvexPolyhedron below = clipped(whole, {n, offset});
    const ConvexPolyhedron above = clipped(whole, {{-n.x, -n.y, -n.z}, -offset});
    BOOST_TEST((below.faces() == ConvexPolyhedron(below.exact_vertices()).faces()));
    BOOST_TEST((*volume(below).to_rational() + *volume(above).to_rational() ==
                volume(whole).to_rational()));
    BOOST_TEST((intersection(whole, below) == below));
  }
}

/// Boxes have a box in common, and a turn keeps that so.
BOOST_AUTO_TEST_CASE(boxes_that_share_faces_edges_and_corners) {
  const auto turn = exacthull::Pose::from_quaternion({.w = 0.3, .x = 0.1, .y = -0.7, .z = 0.2});
  for (std::size_t round = 0; round < support::rounds(150); ++round) {
    Chance chance(round);
    std::array<Point3, 6> ends{};
    bool meet = true;
    for (double Point3::* axis : {&Point3::x, &Point3::y, &Point3::z}) {
      for (std::size_t k = 0; k < 4; k += 2) {
        ends[k].*axis = 0.1 * double(chance.below(2));
        ends[k + 1].*axis = ends[k].*axis + 0.1 * double(chance.below(3));
      }
      ends[4].*axis = std::max(ends[0].*axis, ends[2].*axis);
      ends[5].*axis = std::min(ends[1].*axis, ends[3].*axis);
      meet = meet && ends[4].*axis <= ends[5].*axis;
    }
    const auto placed = [&](std::size_t k) {
      return transformed(box(ends[k], ends[k + 1]), round % 2 == 0 ? turn : exacthull::Pose());
    };
    const ConvexPolyhedron common = intersection(placed(0), placed(2));
    const ConvexPolyhedron expected = meet ? placed(4) : ConvexPolyhedron();
    BOOST_TEST((common == expected && common.faces() == expected.faces()));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace polyhedra_by_force
