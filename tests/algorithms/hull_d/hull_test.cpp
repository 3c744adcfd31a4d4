#include <Eigen/Core>
#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <list>
#include <map>

#include <exacthull/exacthull.hpp>

#include "tests/algorithms/hull_d/reference.hpp"
#include "tests/support/effort.hpp"

namespace polyhedra_by_force {
namespace {

using exacthull::convex_hull_d;
using exacthull::HullD;
using exacthull::Rational;

void check_rows(const HullD& hull, const Matrix& points) {
  const std::vector<exacthull::HalfSpaceD> rows = hull.half_spaces();
  const std::size_t lacking = points[0].size() - std::size_t(hull.dimension());
  const std::size_t count = hull.facets().size() + 2 * lacking;
  BOOST_REQUIRE(rows.size() == count || (rows.size() > count && points[0].size() <= 3));
  for (std::size_t k = 0; k < rows.size(); ++k) {
    const Row normal(rows[k].normal.begin(), rows[k].normal.end());
    BOOST_REQUIRE(abs(product(normal, normal) - 1) < 1e-14);
    mpq_class top = product(normal, points[0]);
    mpq_class size;
    for (const Row& point : points) {
      top = std::max(top, product(normal, point));
      for (const mpq_class& x : point) size = std::max(size, mpq_class(abs(x)));
    }
    BOOST_REQUIRE(top <= rows[k].offset && top > std::nextafter(rows[k].offset, -HUGE_VAL));
    if (k >= count) continue;
    const Indices on = k < hull.facets().size() ? Indices(hull.facets()[k]) : hull.indices();
    for (const std::size_t i : on) BOOST_REQUIRE(top - product(normal, points[i]) <= size * 1e-14);
  }
}

/// The simplices close up, and their pyramids fill the volume.
void check_simplices(const HullD& hull, const Matrix& points) {
  std::map<Indices, int> ridges;
  mpq_class volume;
  const std::size_t axes = points[0].size();
  const bool is_solid = hull.dimension() == int(axes);
  std::size_t facet = 0;
  for (const Indices simplex : hull.simplices()) {
    BOOST_REQUIRE(int(simplex.size()) == hull.dimension());
    const auto is_on = [&](std::size_t i) {
      return std::ranges::count(hull.facets()[facet], i) > 0;
    };
    if (!std::ranges::all_of(simplex, is_on)) ++facet;
    BOOST_REQUIRE(facet < hull.facets().size() && std::ranges::all_of(simplex, is_on));
    Matrix edges;
    for (const std::size_t corner : simplex) {
      Indices ridge = simplex;
      std::erase(ridge, corner);
      ++ridges[ridge];
      edges.push_back(points[corner]);
      for (std::size_t j = 0; j < axes; ++j) edges.back()[j] -= points.back()[j];
    }
    if (is_solid) volume += abs(determinant(edges)) / mpz_class::factorial(axes);
  }
  for (const auto& [ridge, count] : ridges) BOOST_REQUIRE(count == 2);
  BOOST_REQUIRE(hull.exact_volume().to_string() == volume.get_str());
  BOOST_REQUIRE(is_nearest(hull.volume(), volume));
}

void check_hull(const HullD& hull, const Matrix& points) {
  const Hull truth = hull_of(points);
  BOOST_REQUIRE(hull.dimension() == truth.dimension && hull.indices() == truth.indices);
  BOOST_REQUIRE(std::vector<Indices>(hull.facets()) == truth.facets);
  check_rows(hull, points);
  check_simplices(hull, points);
}

Doubles grid(std::size_t axes, std::size_t side) {
  Doubles points{{}};
  for (std::size_t j = 0; j < axes; ++j) {
    Doubles longer;
    for (const auto& point : points) {
      for (std::size_t k = 0; k < side; ++k) longer.emplace_back(point).push_back(double(k));
    }
    points = longer;
  }
  return points;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(hulls)

BOOST_AUTO_TEST_CASE(degenerate_families_against_brute_force) {
  for (std::size_t round = 0; round < support::rounds(540); ++round) {
    Chance chance(round);
    const std::size_t axes = 1 + chance.below(round % 10 == 0 ? 8 : 5);
    const Doubles points = chance.rows(round % Chance::families, 1 + chance.below(axes + 6), axes);
    BOOST_TEST_CONTEXT("round " << round) {
      Matrix all = exact(points);
      if (round % 4 != 0) {
        check_hull(convex_hull_d(points), all);
        continue;
      }
      for (Row& point : all) point[0] /= 3;
      check_hull(convex_hull_d(as_rationals(all)), all);
    }
  }
}

BOOST_AUTO_TEST_CASE(cubes_and_lattices) {
  for (std::size_t axes = 1; axes <= (support::stride(1) == 1 ? 10U : 7U); ++axes) {
    const std::size_t side = axes <= 6 ? 3 : 2;
    Doubles points = grid(axes, side);
    std::ranges::shuffle(points, std::mt19937_64(axes));
    const HullD hull = convex_hull_d(points);
    BOOST_TEST(hull.indices().size() == std::size_t{1} << axes);
    BOOST_TEST(hull.facets().size() == 2 * axes);
    for (const auto& facet : hull.facets()) BOOST_TEST(2 * facet.size() == hull.indices().size());
    BOOST_TEST(hull.volume() == std::pow(side - 1, axes));
    if (axes <= 6) BOOST_TEST(hull.simplices().size() == 2 * mpz_class::factorial(axes));
  }
}

BOOST_AUTO_TEST_CASE(cross_polytopes) {
  for (std::size_t axes = 1; axes <= 12; ++axes) {
    Doubles points(2 * axes + 1, std::vector<double>(axes));
    for (std::size_t k = 0; k < 2 * axes; ++k) points[k][k / 2] = k % 2 == 0 ? 1 : -1;
    const HullD hull = convex_hull_d(points);
    BOOST_TEST(hull.indices().size() == 2 * axes);
    BOOST_TEST(hull.facets().size() == std::size_t{1} << axes);
    const mpq_class volume = mpq_class(1 << axes) / mpz_class::factorial(axes);
    BOOST_TEST(hull.exact_volume().to_string() == volume.get_str());
  }
}

/// Gale's evenness condition gives n / (n - m) C(n - m, m) facets in 2m dimensions, and
/// 2 C(n - m - 1, m) in 2m + 1.
BOOST_AUTO_TEST_CASE(cyclic_polytopes) {
  const auto choose = [](std::size_t n, std::size_t k) {
    mpz_class result;
    mpz_bin_uiui(result.get_mpz_t(), n, k);
    return result.get_ui();
  };
  for (std::size_t axes = 2; axes <= 12; ++axes) {
    const std::size_t n = 18;
    std::vector<std::vector<std::int64_t>> points(n);
    for (std::size_t i = 0; i < n; ++i) {
      for (std::int64_t t = std::int64_t(i) + 11, x = t; points[i].size() < axes; x *= t) {
        points[i].push_back(x);
        if (points[i].size() == axes) break;
      }
    }
    const std::size_t m = axes / 2;
    BOOST_TEST(convex_hull_d(points).facets().size() ==
               (axes % 2 == 0 ? n * choose(n - m, m) / (n - m) : 2 * choose(n - m - 1, m)));
  }
}

BOOST_AUTO_TEST_CASE(the_first_of_equal_points_stands_for_all_in_a_long_input) {
  Chance chance(1);
  std::vector<std::array<float, 4>> points(300000);
  std::map<std::array<float, 4>, std::size_t> corners;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const float most = i < 200000 ? 1 : 2;
    for (float& x : points[i]) x = most * float(chance.integer(1));
    if (std::ranges::count(points[i], 0.F) == 0 && most == 2) corners.emplace(points[i], i);
  }
  Indices expected;
  for (const auto& [corner, index] : corners) expected.push_back(index);
  BOOST_TEST(convex_hull_d(points).indices() == expected);
}

BOOST_AUTO_TEST_CASE(the_ways_in) {
  const Indices ends{1, 2};
  const std::vector<std::array<std::uint64_t, 1>> wide{
      {(1ULL << 63U) + 1}, {1ULL << 63U}, {(1ULL << 63U) + 2}};
  BOOST_TEST(convex_hull_d(wide).indices() == ends);
  BOOST_TEST(convex_hull_d(std::list<short>{2, 1, 3}).indices() == ends);
  BOOST_TEST(convex_hull_d({{1, 1, 1, 1}, {0, 0, 0, 0}, {2, 2, 2, 2}}).indices() == ends);
  const double plain[3][2]{{1, 1}, {0, 0}, {2, 2}};
  BOOST_TEST(convex_hull_d(plain).indices() == ends);
  const Eigen::MatrixXd columns = Eigen::VectorXd::Ones(5) * Eigen::RowVector3d(1, 0, 2);
  const Eigen::MatrixXd rows = columns.transpose();
  BOOST_TEST(convex_hull_d(rows).indices() == ends);
  BOOST_TEST(convex_hull_d(columns.transpose()).indices() == ends);
  BOOST_TEST(convex_hull_d(2 * rows).indices() == ends);
  BOOST_TEST(convex_hull_d(std::vector<Eigen::Vector4f>{{1, 1, 1, 1}, {0, 0, 0, 0}, {2, 2, 2, 2}})
                 .indices() == ends);
}

BOOST_AUTO_TEST_CASE(nothing_and_bad_input) {
  for (const HullD& none : {HullD(), convex_hull_d(Doubles())}) {
    BOOST_TEST((none.dimension() == -1 && none.facets().empty() && none.simplices().empty()));
    BOOST_TEST((none.volume() == 0 && none.half_spaces().at(0).offset == -1));
  }
  BOOST_CHECK_THROW((void)convex_hull_d({{1, 2}, {3}}), exacthull::Error);
  BOOST_CHECK_THROW((void)convex_hull_d(Doubles(1, std::vector<double>(13))), exacthull::Error);
  BOOST_CHECK_EXCEPTION((void)convex_hull_d({{0, 0, 0, 0}, {0, 0, 0, std::nan("")}}),
                        exacthull::NonFiniteError, [](const auto& e) { return e.index() == 1; });
  const Doubles many = Chance(1).rows(4, 1000, 12);
  BOOST_CHECK_THROW((void)convex_hull_d(many, {5000}), exacthull::FacetLimitError);
  const HullD cube = convex_hull_d(grid(7, 2), {5000});
  BOOST_CHECK_THROW((void)cube.simplices(), exacthull::FacetLimitError);
  BOOST_TEST(cube.volume() == 1);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace polyhedra_by_force
