#include <cmath>

#include <boost/test/unit_test.hpp>

#include <exacthull/corpus.hpp>
#include <exacthull/online.hpp>

#include "degenerate_cases/random.hpp"
#include "tests/algorithms/hull_2/battery.hpp"
#include "tests/support/effort.hpp"

using namespace exacthull;
using battery::Input;

namespace {

/// An online hull without collinear points and one with them, fed alike.
template <class Online>
struct Twins {
  void expect(const Input& input) const {
    const reference::Hull expected = reference::large_hull(reference::exact(input));
    for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
      const Online& online = collinear == Collinear::keep ? keep : drop;
      for (const Winding winding : {Winding::counterclockwise, Winding::clockwise}) {
        const Hull hull = online.hull(winding);
        battery::expect(hull, expected, {{}, collinear, winding}, input, "online");
        Input vertices;
        for (const std::size_t i : hull.indices()) vertices.push_back(input[i]);
        BOOST_REQUIRE(online.vertices(winding) == vertices);
      }
      BOOST_REQUIRE(online.point_count() == input.size());
    }
  }

  Online drop;
  Online keep{Collinear::keep};
};

void push_all(const Input& path) {
  Twins<MelkmanHull> twins;
  Input seen;
  twins.expect(seen);
  for (const Point p : path) {
    twins.drop.push(p);
    twins.keep.push(p);
    seen.push_back(p);
    twins.expect(seen);
  }
}

void insert_all(const Input& points, corpus::Random& random) {
  Twins<IncrementalHull> twins;
  Input seen;
  while (seen.size() < points.size()) {
    const auto rest = std::span(points).subspan(seen.size());
    const bool single = random.coin();
    const auto batch = rest.first(single ? 1 : std::min(rest.size(), random.below(9)));
    for (IncrementalHull* hull : {&twins.drop, &twins.keep}) {
      single ? hull->insert(batch[0]) : hull->insert(batch);
    }
    seen.insert(seen.end(), batch.begin(), batch.end());
    twins.expect(seen);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(online)

BOOST_AUTO_TEST_CASE(the_hull_is_right_after_every_point_of_every_family) {
  corpus::Random random(1);
  for (const corpus::Family& family : corpus::families()) {
    BOOST_TEST_CONTEXT(family.name) {
      const Input input = corpus::generate(family.name, 40, 2);
      insert_all(input, random);
      if (family.shape != Shape::points) push_all(input);
    }
  }
}

BOOST_AUTO_TEST_CASE(repeats_and_collinear_points_in_any_order) {
  corpus::Random random(2);
  for (std::size_t round = 0; round < 1000; round += support::stride(1)) {
    const std::uint64_t width = 1 + random.below(5);
    const std::uint64_t height = 1 + random.below(5);
    Input input(20);
    for (Point& p : input) p = {double(random.below(width)), double(random.below(height))};
    insert_all(input, random);
    if (width == 1 || height == 1) push_all(input);
  }
}

BOOST_AUTO_TEST_CASE(a_point_that_is_not_finite_changes_nothing) {
  const auto is_third = [](const NonFiniteError& error) { return error.index() == 2; };
  MelkmanHull melkman;
  IncrementalHull incremental;
  melkman.push({0, 0});
  melkman.push({1, 0});
  incremental.insert(Point{0, 0});
  BOOST_CHECK_EXCEPTION(melkman.push({NAN, 0}), NonFiniteError, is_third);
  BOOST_CHECK_EXCEPTION(incremental.insert(Input{{5, 5}, {0, INFINITY}}), NonFiniteError, is_third);
  BOOST_CHECK_THROW(incremental.insert(Point{NAN, 0}), NonFiniteError);
  BOOST_CHECK_THROW(incremental.insert(std::vector<ExactPoint>(1)), Error);
  BOOST_TEST(melkman.point_count() == 2U);
  BOOST_TEST(incremental.point_count() == 1U);
  BOOST_TEST((incremental.vertices() == Input{{0, 0}}));
}

BOOST_AUTO_TEST_CASE(no_coordinate_is_rounded) {
  const std::int64_t last = std::int64_t{1} << 53U;
  MelkmanHull melkman;
  IncrementalHull incremental;
  BOOST_CHECK_THROW(melkman.push({last + 1, 0}), Error);
  BOOST_CHECK_THROW(incremental.insert({0.5, -last - 1}), Error);
  BOOST_CHECK_THROW(incremental.insert({Rational("1/3"), 0}), Error);
  melkman.push({last + 2, 0.5F});
  melkman.push({.x = 1, .y = 2});
  incremental.insert({last + 2, Rational("1/2")});
  incremental.insert({{1, 2}});
  const Input expected{{1, 2}, {0x1p53 + 2, 0.5}};
  BOOST_TEST((melkman.vertices() == expected));
  BOOST_TEST((incremental.vertices() == expected));
  BOOST_TEST(melkman.point_count() + incremental.point_count() == 4U);
}

BOOST_AUTO_TEST_CASE(a_path_may_go_to_and_fro_on_its_first_line) {
  corpus::Random random(3);
  for (int round = 0; round < 40; ++round) {
    Input path(1 + random.below(30));
    for (Point& p : path) p.y = 2 * (p.x = double(random.below(20)));
    path.push_back({3, round % 2 == 0 ? 50.0 : -50.0});
    push_all(path);
  }
}

BOOST_AUTO_TEST_CASE(copies_are_independent_and_clear_starts_again) {
  IncrementalHull first(Collinear::keep);
  first.insert(Input{{0, 0}, {2, 0}});
  IncrementalHull second;
  second = first;
  second.insert(Point{1, 0});
  BOOST_TEST(first.hull().indices() == (std::vector<std::size_t>{0, 1}));
  BOOST_TEST(second.hull().indices() == (std::vector<std::size_t>{0, 2, 1}));
  second.clear();
  BOOST_TEST(second.hull().empty());
  second.insert(Input{{7, 7}, {8, 8}, {9, 9}});
  BOOST_TEST(second.hull().indices() == (std::vector<std::size_t>{0, 1, 2}));
}

BOOST_AUTO_TEST_SUITE_END()
