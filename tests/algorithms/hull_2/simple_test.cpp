#include <boost/test/unit_test.hpp>

#include <exacthull/corpus.hpp>
#include <exacthull/simple.hpp>

#include "degenerate_cases/random.hpp"
#include "tests/algorithms/hull_2/battery.hpp"
#include "tests/algorithms/hull_2/grid_paths.hpp"
#include "tests/support/effort.hpp"

using namespace exacthull;
using battery::Input;

namespace {

/// The edges differ, and share more than a vertex that joins them.
bool is_witness(const reference::Points& p, const Contact& contact) {
  const auto [a, b] = contact.first;
  const auto [c, d] = contact.second;
  const auto folds = [&](std::size_t from, std::size_t joint, std::size_t to) {
    return reference::on_segment(p[from], p[joint], p[to]) ||
           reference::on_segment(p[joint], p[to], p[from]);
  };
  if (a == c || p[a] == p[b] || p[c] == p[d]) return false;
  if (b == c) return folds(a, b, d);
  if (d == a) return folds(c, d, b);
  return reference::segments_meet(p[a], p[b], p[c], p[d]);
}

/// Returns whether the input is a simple polygon.
bool check_simplicity(const Input& input) {
  const reference::Points exact = reference::exact(input);
  bool simple = false;
  for (const Shape shape : {Shape::polyline, Shape::polygon}) {
    const SimplicityVerdict verdict = is_simple(input, shape);
    simple = reference::is_simple(exact, shape);
    if (simple != static_cast<bool>(verdict) || (!simple && !is_witness(exact, *verdict.contact))) {
      BOOST_FAIL("is_simple is wrong on" << battery::text_of(input));
    }
  }
  return simple;
}

mpq_class twice_area(const reference::Points& ring) {
  mpq_class sum;
  for (std::size_t i = 2; i < ring.size(); ++i) sum += cross(ring[0], ring[i - 1], ring[i]);
  return sum;
}

/// By definition: simple, with area, and no vertex on the outer side of any edge.
bool convex_by_definition(const Input& input, bool simple) {
  const reference::Points ring = reference::exact(input);
  const int direction = simple ? sgn(twice_area(ring)) : 0;
  for (std::size_t i = 0; i < ring.size() && direction != 0; ++i) {
    for (const auto& p : ring) {
      if (sgn(cross(ring[i], ring[(i + 1) % ring.size()], p)) == -direction) return false;
    }
  }
  return direction != 0;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(simplicity)

BOOST_AUTO_TEST_CASE(every_sequence_of_up_to_5_points_of_a_3x3_grid) {
  // In base 9 with digits 1 to 9, every sequence has one number.
  for (std::size_t number = 0; number < 66430; number += support::stride(1)) {
    Input input;
    for (std::size_t rest = number; rest > 0; rest = (rest - 1) / 9) {
      const std::size_t row = (rest - 1) % 9 / 3;
      input.push_back({static_cast<double>((rest - 1) % 3), static_cast<double>(row)});
    }
    const bool simple = check_simplicity(input);
    BOOST_REQUIRE_MESSAGE(is_convex(input) == convex_by_definition(input, simple),
                          "is_convex of" << battery::text_of(input));
  }
}

BOOST_AUTO_TEST_CASE(one_change_to_a_simple_polygon) {
  corpus::Random random(1);
  std::size_t refused = 0;
  Input ring{{0, 0}, {1, 0}, {0, 1}};
  for (std::size_t round = 0; round < 6000 / support::stride(1); ++round) {
    Input changed = ring;
    const auto place = changed.begin() + random.between(0, std::ssize(ring) - 1);
    if (ring.size() > 20) {
      changed.erase(place);
    } else {
      changed.insert(place, {static_cast<double>(random.below(7)), 0.1 * double(random.below(7))});
    }
    if (check_simplicity(changed)) {
      ring = changed;
    } else {
      ++refused;
    }
  }
  BOOST_TEST(refused > 100U);
  BOOST_TEST(ring.size() > 10U);
}

BOOST_AUTO_TEST_CASE(orientation_is_the_sign_of_the_area) {
  std::size_t number = 0;
  GridPaths::each(3, 9, [&](Input ring, bool polygon) {
    if (!polygon || number++ % support::stride(1) != 0) return;
    const Winding expected =
        twice_area(reference::exact(ring)) > 0 ? Winding::counterclockwise : Winding::clockwise;
    BOOST_REQUIRE(orientation(ring) == expected);
    ring.insert(ring.end(), {ring.back(), ring.front(), ring.front()});
    BOOST_REQUIRE(orientation(ring) == expected);
  });
  BOOST_TEST(!orientation({{0, 0}, {2, 2}, {1, 1}}));
  BOOST_TEST(!orientation(Points()));
}

BOOST_AUTO_TEST_CASE(a_ring_that_winds_twice_is_not_convex) {
  BOOST_TEST(is_convex({{0, 3}, {-3, 1}, {-2, -3}, {2, -3}, {3, 1}}));
  BOOST_TEST(!is_convex({{0, 3}, {-2, -3}, {3, 1}, {-3, 1}, {2, -3}}));
  BOOST_TEST(!is_convex({{0, 0}, {1, 0}, {0, 1}, {0, 0}, {1, 0}, {0, 1}}));
}

BOOST_AUTO_TEST_CASE(a_point_set_has_no_edges) {
  BOOST_CHECK_THROW((void)is_simple({{0, 0}}, Shape::points), Error);
}

BOOST_AUTO_TEST_SUITE_END()
