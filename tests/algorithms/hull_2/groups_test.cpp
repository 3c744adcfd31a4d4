#include <cmath>
#include <list>
#include <map>
#include <string>

#include <boost/test/unit_test.hpp>

#include <exacthull/groups.hpp>
#include <exacthull/simple.hpp>

#include "degenerate_cases/random.hpp"
#include "tests/support/allowance.hpp"
#include "tests/support/reference.hpp"

using namespace exacthull;

namespace group_tests {
namespace {

using List = std::vector<std::size_t>;
using Lists = std::vector<List>;
using Plane = std::vector<Point>;

Lists members_of(const Groups& groups) {
  Lists lists(groups.size());
  for (std::size_t g = 0; g < groups.size(); ++g) {
    for (std::size_t k = 0; k < groups.point_count(g); ++k) lists[g].push_back(groups.index(g, k));
  }
  return lists;
}

template <class Label>
Lists by_definition(const std::vector<Label>& labels) {
  Lists lists;
  std::map<Label, std::size_t> numbers;
  for (std::size_t i = 0; i < labels.size(); ++i) {
    const auto [entry, fresh] = numbers.emplace(labels[i], lists.size());
    if (fresh) lists.emplace_back();
    lists[entry->second].push_back(i);
  }
  return lists;
}

/// Groups of every size from one point to thousands.
std::vector<int> skewed_labels(corpus::Random& random, std::size_t count) {
  std::vector<int> labels(count);
  for (int& label : labels) label = -static_cast<int>(random.below(1U << random.below(13)));
  return labels;
}

template <class P>
std::vector<P> picked(const std::vector<P>& points, const List& members) {
  std::vector<P> own;
  for (const std::size_t i : members) own.push_back(points[i]);
  return own;
}

auto says(const char* words) {
  return [=](const Error& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  };
}

}  // namespace

BOOST_AUTO_TEST_SUITE(groups)

BOOST_AUTO_TEST_CASE(labels_of_every_kind_are_numbered_as_they_first_appear) {
  enum class Kind : std::uint8_t { fox, owl };
  const Lists expected{{0, 2}, {1}};
  const char* const names[] = {"owl", "", "owl"};
  BOOST_TEST((members_of(Groups::by_label(names)) == expected));
  BOOST_TEST(
      (members_of(Groups::by_label(std::list{Kind::owl, Kind::fox, Kind::owl})) == expected));
  BOOST_TEST((members_of(Groups::by_label(std::vector{true, false, true})) == expected));
  BOOST_TEST((members_of(Groups::by_label(std::vector{-1LL, 0xFFFFFFFFLL, -1LL})) == expected));

  corpus::Random random(1);
  std::vector<int> labels = skewed_labels(random, 20000);
  std::vector<std::string> texts;
  for (const int label : labels) {
    texts.push_back("animal " + std::to_string(label) + std::string(random.below(3), '\0'));
  }
  BOOST_TEST((members_of(Groups::by_label(labels)) == by_definition(labels)));
  BOOST_TEST((members_of(Groups::by_label(texts)) == by_definition(texts)));
  std::ranges::sort(labels);
  BOOST_TEST((members_of(Groups::by_label(labels)) == by_definition(labels)));
}

BOOST_AUTO_TEST_CASE(offsets_may_leave_groups_empty) {
  const Plane points{{5, 5}, {2, 0}, {0, 0}, {1, 0}, {0, 2}, {3, 3}, {1, 1}};
  const Hulls hulls = convex_hulls(points, Groups::by_offsets({0, 0, 1, 5, 5, 7, 7}));
  BOOST_TEST(hulls.indices() == (List{0, 2, 1, 4, 6, 5}));
  BOOST_TEST(hulls.offsets() == (List{0, 0, 1, 4, 4, 6, 6}));
  BOOST_TEST((hulls.dimension(0) == Dimension::empty && hulls.dimension(1) == Dimension::point &&
              hulls.dimension(2) == Dimension::polygon &&
              hulls.dimension(4) == Dimension::segment));
  BOOST_TEST(convex_hulls(Plane(), Groups::by_label(List())).offsets() == List{0});
  BOOST_TEST(convex_hulls(Plane(), Groups::by_offsets({0, 0, 0})).size() == 2U);
}

BOOST_AUTO_TEST_CASE(each_hull_is_that_of_its_group_in_every_type_and_thread) {
  corpus::Random random(2);
  const std::vector<int> labels = skewed_labels(random, 13000);
  Plane points;
  std::vector<std::array<std::int16_t, 2>> narrow;
  std::vector<std::array<std::int64_t, 2>> wide;
  std::vector<ExactPoint> thirds;
  while (points.size() < labels.size()) {
    const auto [x, y] = std::array{random.between(-9, 9), random.between(-9, 9)};
    points.push_back({double(x), double(y)});
    narrow.push_back({std::int16_t(x), std::int16_t(y)});
    wide.push_back({x + (std::int64_t{1} << 60U), y});
    thirds.push_back({Rational(x) / Rational(3), Rational(y)});
  }
  const Groups groups = Groups::by_label(labels);
  const Lists members = by_definition(labels);
  for (const bool keep : {false, true}) {
    Options options{.collinear = keep ? Collinear::keep : Collinear::drop,
                    .winding = keep ? Winding::clockwise : Winding::counterclockwise};
    const Hulls hulls = convex_hulls(points, groups, options);
    BOOST_REQUIRE(hulls.size() == members.size());
    for (std::size_t g = 0; g < hulls.size(); ++g) {
      const auto expected = reference::large_hull(reference::exact(picked(points, members[g])));
      BOOST_REQUIRE(List(hulls[g]) == picked(members[g], expected.indices(keep, keep)));
    }
    for (const unsigned threads : {0U, 2U, 3U}) {
      options.threads = threads;
      BOOST_TEST((convex_hulls(narrow, groups, options) == hulls));
    }
    BOOST_TEST((convex_hulls(wide, groups, options) == hulls));
    BOOST_TEST((convex_hulls(thirds, groups, options) == hulls));
    options.algorithm = Algorithm::chan;
    BOOST_TEST((convex_hulls(points, groups, options) == hulls));
  }
}

BOOST_AUTO_TEST_CASE(a_tetrahedron_a_triangle_and_a_point_in_turns) {
  const std::vector<Point3> points{{0, 0, 0}, {0, 0, 7}, {0, 0, 1}, {1, 0, 7},
                                   {0, 1, 0}, {0, 1, 7}, {1, 0, 0}, {9, 9, 9}};
  const Hulls3 hulls = convex_hulls_3(points, Groups::by_label(List{4, 2, 4, 2, 4, 2, 4, 0}));
  BOOST_TEST(hulls.indices() == (List{0, 2, 4, 6, 1, 5, 3, 7}));
  BOOST_TEST(hulls.offsets() == (List{0, 4, 7, 8}));
  BOOST_TEST(hulls.rings() == (List{0, 2, 4, 0, 4, 6, 0, 6, 2, 2, 6, 4, 1, 3, 5}));
  BOOST_TEST(hulls.ring_offsets() == (List{0, 3, 6, 9, 12, 15}));
  BOOST_TEST(hulls.face_offsets() == (List{0, 4, 5, 5}));
  BOOST_TEST((hulls.dimension(1) == Dimension3::polygon));
}

BOOST_AUTO_TEST_CASE(in_space_too_each_hull_is_that_of_its_group) {
  corpus::Random random(4);
  const std::vector<int> labels = skewed_labels(random, 13000);
  std::vector<std::array<float, 3>> points(labels.size());
  for (auto& p : points) p = {float(random.below(9)), float(random.below(9)), float(random.unit())};
  const Lists members = by_definition(labels);
  for (const unsigned threads : {1U, 3U}) {
    const Hulls3 hulls = convex_hulls_3(points, Groups::by_label(labels), {threads});
    BOOST_REQUIRE(hulls.size() == members.size());
    for (std::size_t g = 0; g < hulls.size(); ++g) {
      const Hull3 alone = convex_hull_3(picked(points, members[g]));
      BOOST_REQUIRE(List(hulls[g]) == picked(members[g], alone.indices()));
      BOOST_REQUIRE(hulls.dimension(g) == alone.dimension());
      BOOST_REQUIRE(hulls.face_count(g) == alone.faces().size());
      for (std::size_t k = 0; k < hulls.face_count(g); ++k) {
        BOOST_REQUIRE(List(hulls.face(g, k)) == picked(members[g], alone.faces()[k]));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(errors_speak_of_the_whole_input) {
  BOOST_CHECK_EXCEPTION((void)Groups::by_offsets({1, 2}), Error, says("start with 0"));
  BOOST_CHECK_EXCEPTION((void)Groups::by_offsets(List()), Error, says("start with 0"));
  BOOST_CHECK_EXCEPTION((void)Groups::by_offsets({0, 3, 2}), Error, says("offset 2 is 2, after 3"));
  BOOST_CHECK_EXCEPTION((void)Groups::by_offsets(std::vector{0, -4}), Error, says("is -4"));

  // A square, and between its vertices those of a bow tie.
  Plane points{{0, 0}, {0, 0}, {1, 0}, {1, 1}, {1, 1}, {1, 0}, {0, 1}, {0, 1}};
  const Groups groups = Groups::by_label(List{7, 3, 7, 3, 7, 3, 7, 3});
  BOOST_CHECK_EXCEPTION((void)convex_hulls(points, Groups::by_offsets({0, 5})), Error,
                        says("8 points, but the labels or offsets are for 5"));
  BOOST_CHECK_EXCEPTION((void)convex_hulls(points, groups, {.algorithm = Algorithm::lee}),
                        NotSimpleError,
                        says("from point 1 to point 3 meets the edge from point 5"));
  points[6].x = points[3].y = NAN;
  BOOST_CHECK_EXCEPTION((void)convex_hulls(points, groups), NonFiniteError,
                        [](const auto& error) { return error.index() == 3; });
}

BOOST_AUTO_TEST_CASE(no_group_has_an_allocation_of_its_own) {
  corpus::Random random(3);
  for (const std::size_t each : {6U, 200U}) {
    Plane points;
    std::vector<Point3> solid;
    List labels;
    for (std::size_t i = 0; i < 1000 * each; ++i) {
      points.push_back({random.unit(), random.unit()});
      solid.push_back({points[i].x, points[i].y, random.unit()});
      labels.push_back(i % 1000);
    }
    const auto allocations = [](const auto& work) {
      constexpr std::size_t plenty = 1000000;
      allowance = plenty;
      work();
      return plenty - *std::exchange(allowance, std::nullopt);
    };
    Groups groups;
    BOOST_TEST(allocations([&] { groups = Groups::by_label(labels); }) < 20U);
    for (const Algorithm algorithm : {Algorithm::automatic, Algorithm::andrew}) {
      BOOST_TEST(allocations([&] { (void)convex_hulls(points, groups, {algorithm}); }) < 100U);
    }
    BOOST_TEST(allocations([&] { (void)convex_hulls_3(solid, groups); }) < 300U);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace group_tests
