// The corpus of pairs: its answers against the reference, and the queries against its answers.

#include <boost/test/unit_test.hpp>
#include <cmath>

#include <exacthull/corpus.hpp>

#include "tests/algorithms/convex/collision/reference.hpp"

namespace pair_corpus {
namespace {

using namespace exacthull;

shapes::Placed placed_of(const corpus::Body& body) {
  shapes::Placed placed{
      .wxyz = body.quaternion_wxyz, .translation = body.translation, .matrix = body.matrix};
  for (const Point3& p : body.points)
    placed.points.push_back({Rational(p.x), Rational(p.y), Rational(p.z)});
  return placed;
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_pair_has_its_exact_answer) {
  BOOST_TEST(corpus::pair_cases().size() >= 73U);
  for (const corpus::PairCase& item : corpus::pair_cases()) {
    BOOST_TEST_INFO_SCOPE(item.name);
    BOOST_TEST((corpus::parse_pair_case(corpus::format_pair_case(item)) == item));
    BOOST_TEST((!item.degeneracy.empty() && !item.catches.empty() && !item.source.empty()));
    const shapes::Placed first = placed_of(item.first);
    const shapes::Placed second = placed_of(item.second);
    const std::array around{std::nextafter(item.signed_distance, -HUGE_VAL),
                            std::nextafter(item.signed_distance, HUGE_VAL)};
    for (const double limit : around) {
      BOOST_TEST(within(ConvexPolyhedron(item.first.points), first.pose(),
                        ConvexPolyhedron(item.second.points), second.pose(),
                        limit) == (limit == around[1]));
    }
    const auto truth =
        shapes::signed_distance_of(shapes::difference_of(first.placed(), second.placed()), 3);
    BOOST_TEST((truth.square == item.squared_distance));
    BOOST_TEST(truth.compared_to(around[0]) > 0);
    BOOST_TEST(truth.compared_to(around[1]) < 0);
  }
}

BOOST_AUTO_TEST_CASE(a_broken_pair_file_is_refused_with_its_place) {
  const std::string head = "# format: 1\n# signed-distance: 1\n# squared-distance: 1\n";
  const std::string first = "1 1 0 0 0 0 0 0\n0 0 0\n";
  BOOST_TEST(
      corpus::parse_pair_case(head + first + "1 1 0 0 0 1 0 0\n0 0 0\n").second.translation.x == 1);
  for (const char* rest : {"", "2 1 0 0 0 1 0 0\n0 0 0\n", "1 0 0 0 0 1 0 0\n0 0 0\n",
                           "0 1 0 0 0 1 0 0\n", "1 1 0 0 0 1 0\n0 0 0\n",
                           "1 1 0 0 0 1 0 0\n0 nan 0\n", "1 1 0 0 0 1 0 0\n0 0 0\n0 0 0\n"}) {
    BOOST_TEST_INFO(rest);
    BOOST_CHECK_EXCEPTION(
        (void)corpus::parse_pair_case(head + first + rest, "a.pair"), corpus::FormatError,
        [](const Error& error) { return std::string_view(error.what()).starts_with("a.pair:"); });
  }
}

}  // namespace pair_corpus
