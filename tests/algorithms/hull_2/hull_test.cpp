// The battery on point sets and paths, and the contract of convex_hull.

#include <cmath>
#include <cstdint>
#include <limits>

#include <boost/test/unit_test.hpp>

#include <exacthull/corpus.hpp>
#include <exacthull/simple.hpp>

#include "degenerate_cases/random.hpp"
#include "tests/algorithms/hull_2/battery.hpp"
#include "tests/algorithms/hull_2/grid_paths.hpp"
#include "tests/support/effort.hpp"

using namespace exacthull;
using battery::Input;
using corpus::Random;
using Indices = std::vector<std::size_t>;

namespace {

Point grid_point(Random& random, int side) {
  return {static_cast<double>(random.between(0, side - 1)),
          static_cast<double>(random.between(0, side - 1))};
}

/// Repeats some vertices, and perhaps closes a polygon.
Input with_repeats(Input path, bool polygon, Random& random) {
  if (polygon && random.coin()) path.push_back(path.front());
  Input repeated;
  for (const Point p : path) repeated.insert(repeated.end(), 1 + random.below(5) / 2, p);
  return repeated;
}

/// Both chains of each algorithm for paths, without the point-set algorithms: the 4x4 grid has
/// millions of paths, and the subsets cover those.
void check_path(const Input& path, bool polygon) {
  static std::vector<reference::Hull> hulls(std::size_t{1} << 16U);
  std::size_t subset = 0;
  std::array<std::size_t, 16> place{};
  for (std::size_t i = 0; i < path.size(); ++i) {
    const auto cell = static_cast<std::size_t>(path[i].x + 4 * path[i].y);
    subset |= std::size_t{1} << cell;
    place.at(cell) = i;
  }
  const auto renumber = [](reference::Hull& hull, auto&& number) {
    for (auto* list : {&hull.corners, &hull.boundary}) {
      for (std::size_t& i : *list) i = number(i);
    }
  };
  if (hulls[subset].corners.empty()) {
    hulls[subset] = reference::hull(reference::exact(path));
    renumber(hulls[subset],
             [&](std::size_t i) { return static_cast<std::size_t>(path[i].x + 4 * path[i].y); });
  }
  reference::Hull expected = hulls[subset];
  renumber(expected, [&](std::size_t cell) { return place.at(cell); });

  for (const Algorithm algorithm : {Algorithm::melkman, Algorithm::mccallum_avis, Algorithm::lee}) {
    if (!polygon && algorithm != Algorithm::melkman) continue;
    for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
      const Options options{algorithm, collinear};
      battery::expect(convex_hull(path, options), expected, options, path, "compiled");
    }
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(point_sets)

BOOST_AUTO_TEST_CASE(every_subset_of_a_4x4_grid) {
  Random random(1);
  for (std::size_t subset = 0; subset < 65536; ++subset) {
    Input input;
    for (unsigned cell = 0; cell < 16; ++cell) {
      if ((subset >> cell & 1U) != 0) input.push_back({1.0 * (cell & 3U), 1.0 * (cell >> 2U)});
    }
    random.shuffle(input);
    battery::check(input, Shape::points, subset);
  }
}

BOOST_AUTO_TEST_CASE(repeats_in_any_order) {
  Random random(2);
  for (std::size_t round = 0; round < 4000; ++round) {
    Input input(random.below(round % 10 == 0 ? 200 : 30));
    const int side = static_cast<int>(random.between(1, 7));
    for (Point& p : input) p = grid_point(random, side);
    battery::check(input, Shape::points, round);
  }
}

BOOST_AUTO_TEST_CASE(on_one_line_in_any_order) {
  Random random(3);
  for (std::size_t round = 0; round < 600; ++round) {
    const Point step = grid_point(random, 3);
    Input input(random.below(100));
    for (Point& p : input) {
      const auto t = static_cast<double>(random.between(-20, 20));
      p = {t * step.x, t * (step.y - 1)};
    }
    battery::check(input, Shape::polygon, round);
  }
}

BOOST_AUTO_TEST_CASE(every_hard_family) {
  std::size_t number = 0;
  for (const corpus::Family& family : corpus::families()) {
    BOOST_TEST_CONTEXT(family.name) {
      for (const std::size_t size : {5U, 12U, 33U}) {
        battery::check(corpus::generate(family.name, size, size), family.shape);
      }
      battery::check(corpus::generate(family.name, 300, 1), family.shape, ++number);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_two_references_agree) {
  for (const corpus::Family& family : corpus::families()) {
    const reference::Points points = reference::exact(corpus::generate(family.name, 70, 7));
    BOOST_TEST((reference::hull(points) == reference::large_hull(points)), family.name);
  }
}

BOOST_AUTO_TEST_CASE(quickhull_needs_no_deep_recursion) {
  // The farthest point from each chord is next to one of its ends, 500 levels deep.
  Input input;
  for (int i = -500; i < 500; ++i) input.push_back({std::ldexp(1, i), std::ldexp(1, 2 * i)});
  const Hull hull = convex_hull(input, {Algorithm::quickhull});
  BOOST_TEST(hull.size() == input.size());
  BOOST_TEST(std::ranges::is_sorted(hull.indices()));
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(paths)

BOOST_AUTO_TEST_CASE(every_simple_path_on_a_3x3_grid) {
  Random random(4);
  std::size_t polylines = 0;
  std::size_t polygons = 0;
  GridPaths::each(3, 9, [&](const Input& path, bool polygon) {
    const Shape shape = polygon ? Shape::polygon : Shape::polyline;
    battery::check(path, shape, polylines);
    if (polylines % 3 == 0)
      battery::check(with_repeats(path, polygon, random), shape, polylines / 3);
    ++polylines;
    polygons += polygon ? 1 : 0;
  });
  BOOST_TEST(polylines == 29793U);
  BOOST_TEST(polygons == 10824U);
}

BOOST_AUTO_TEST_CASE(simple_paths_of_up_to_7_vertices_on_a_4x4_grid) {
  const std::size_t stride = support::stride(13);
  std::size_t polylines = 0;
  std::size_t polygons = 0;
  GridPaths::each(4, stride > 13 ? 6 : 7, [&](const Input& path, bool polygon) {
    if (polylines++ % stride == 0) check_path(path, polygon);
    polygons += polygon ? 1 : 0;
  });
  BOOST_TEST(polygons > 0U);
  BOOST_TEST_MESSAGE(polylines << " polylines, " << polygons << " polygons");
}

BOOST_AUTO_TEST_CASE(winding_polygons_on_a_small_grid) {
  // Grown by pulling edges aside, they have pockets within pockets and many collinear vertices.
  Random random(5);
  for (std::size_t round = 0; round < 300; round += support::stride(1)) {
    Input ring{{3, 3}, {4, 3}, {3, 4}};
    for (int attempt = 0; attempt < 150; ++attempt) {
      Input grown = ring;
      grown.insert(grown.begin() + random.between(0, std::ssize(ring)), grid_point(random, 8));
      if (is_simple(grown)) ring = grown;
    }
    BOOST_REQUIRE(reference::is_simple(reference::exact(ring), Shape::polygon));
    if (random.coin()) std::ranges::reverse(ring);
    battery::check(ring, Shape::polygon, round);
    ring.resize(1 + random.below(ring.size()));
    battery::check(ring, Shape::polyline, round);
  }
}

BOOST_AUTO_TEST_CASE(assuming_wrongly_that_input_is_simple_is_safe) {
  Random random(6);
  for (std::size_t round = 0; round < 20000; ++round) {
    Input input(3 + random.below(25));
    for (Point& p : input) p = grid_point(random, 2 + static_cast<int>(round % 5));
    const auto algorithm = std::array{Algorithm::melkman, Algorithm::mccallum_avis, Algorithm::lee};
    const Hull hull =
        convex_hull(input, {.algorithm = algorithm.at(round % 3),
                            .collinear = random.coin() ? Collinear::keep : Collinear{},
                            .simplicity = Simplicity::assume_simple});
    BOOST_REQUIRE(std::ranges::max(hull.indices()) < input.size());
  }
}

BOOST_AUTO_TEST_CASE(a_crossing_is_refused_by_name) {
  const Input bow_tie{{0, 0}, {2, 2}, {2, 0}, {0, 2}};
  const auto names_the_diagonals = [](const NotSimpleError& error) {
    return error.contact() == Contact{{0, 1}, {2, 3}} &&
           std::string(error.what())
               .ends_with(
                   "the edge from point 0 to point 1 meets the edge from point 2 to point 3");
  };
  for (const Algorithm algorithm : {Algorithm::melkman, Algorithm::mccallum_avis, Algorithm::lee}) {
    BOOST_CHECK_EXCEPTION((void)convex_hull(bow_tie, {algorithm}), NotSimpleError,
                          names_the_diagonals);
  }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(contract)

BOOST_AUTO_TEST_CASE(the_first_point_that_is_not_finite_is_named) {
  using Limits = std::numeric_limits<double>;
  Random random(7);
  for (const std::size_t size : {1U, 2U, 9U, 40U, 300U, 5000U, 70000U}) {
    for (const double bad : {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity()}) {
      Input input(size);
      for (Point& p : input) p = {random.unit(), size == 300 ? 0 : random.unit()};
      const std::size_t first = random.below(size);
      (random.coin() ? input[first].x : input[first].y) = bad;
      input[first + random.below(size - first)].y = bad;
      for (const Algorithm algorithm : algorithms()) {
        BOOST_CHECK_EXCEPTION((void)convex_hull(input, {algorithm}), NonFiniteError,
                              [&](auto& error) { return error.index() == first; });
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(wide_integers_and_rationals_reach_every_algorithm) {
  // A square with a point inside its lower edge, and one a single unit outside its right edge.
  struct Wide {
    std::int64_t x, y;
  };
  constexpr std::int64_t most = std::numeric_limits<std::int64_t>::max() - 1;
  const std::vector<Wide> wide{{-most, -most}, {1, -most},   {most, -most},
                               {most + 1, 0},  {most, most}, {-most, most}};
  std::vector<ExactPoint> exact;
  exact.reserve(wide.size());
  for (const Wide p : wide) {
    exact.push_back({Rational(std::to_string(p.x) + "/3"), Rational(std::to_string(p.y) + "/7")});
  }
  for (const Algorithm algorithm : algorithms()) {
    for (const Points& points : {Points(wide), Points(exact)}) {
      BOOST_TEST(convex_hull(points, {algorithm}).indices() == (Indices{0, 2, 3, 4, 5}));
      BOOST_TEST(convex_hull(points, {algorithm, Collinear::keep, Winding::clockwise}).indices() ==
                 (Indices{0, 5, 4, 3, 2, 1}));
    }
  }
}

BOOST_AUTO_TEST_CASE(algorithms_are_found_by_name) {
  for (const Algorithm algorithm : algorithms()) {
    BOOST_TEST((algorithm_named(name_of(algorithm)) == algorithm));
  }
  BOOST_TEST((algorithm_named("mccallum-avis") == Algorithm::mccallum_avis));
  BOOST_TEST(!algorithm_named("sklansky"));
}

BOOST_AUTO_TEST_SUITE_END()
