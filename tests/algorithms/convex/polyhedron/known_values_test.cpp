// Values worked out on paper, and the contract of the value type.

#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <cmath>
#include <cstdint>
#include <limits>

#include "tests/algorithms/convex/polyhedron/shapes.hpp"
#include "tests/support/allowance.hpp"

namespace shapes {
namespace {

using namespace exacthull;

ConvexPolyhedron solid_of(const std::vector<Point3>& points) { return ConvexPolyhedron(points); }

std::string text(const Real& number) { return number.to_rational().value().to_string(); }
std::string text(const ExactPoint3& p) {
  return p.x.to_string() + " " + p.y.to_string() + " " + p.z.to_string();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(on_paper)

BOOST_AUTO_TEST_CASE(a_brick_has_the_same_measures_far_from_the_origin) {
  for (const double offset : {0.0, 1e15}) {
    const ConvexPolyhedron solid = solid_of(brick({offset, -offset, offset}, {1, 2, 3}));
    BOOST_TEST(text(volume(solid)) == "6");
    BOOST_TEST(text(area(solid)) == "22");
    BOOST_CHECK(centroid(solid) == exact({offset + 0.5, 1 - offset, offset + 1.5}));
    BOOST_TEST(diameter(solid)->length.to_double() == std::sqrt(14.0));
    BOOST_TEST(min_enclosing_sphere(solid)->exact_radius.to_double() == std::sqrt(3.5));
    const auto tensor = inertia(solid);
    BOOST_TEST(text({tensor[0][0], tensor[1][1], tensor[2][2]}) == "13/2 5 5/2");
    BOOST_TEST(text({tensor[0][1], tensor[0][2], tensor[1][2]}) == "0 0 0");
    BOOST_TEST(signed_distance(solid, {offset + 0.25, 1 - offset, offset + 1}) == -0.25);
    BOOST_TEST(signed_distance(solid, {offset + 4, 6 - offset, offset + 1}) == 5);
    const EnclosingBox box = oriented_box(solid).value();
    BOOST_TEST(text(box.volume) == "6");
    BOOST_CHECK((box.axes == std::array<Point3, 3>{{{0, 0, 1}, {0, 1, 0}, {-1, 0, 0}}}));
    BOOST_CHECK(ConvexPolyhedron(box.corners) == solid);
    BOOST_CHECK((half_spaces(solid)[0] == HalfSpace{{-1, 0, 0}, -offset}));
  }
}

BOOST_AUTO_TEST_CASE(the_corner_of_a_cube) {
  const ConvexPolyhedron solid = solid_of({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
  BOOST_TEST(text(volume(solid)) == "1/6");
  BOOST_TEST(area(solid).to_decimal(20) == "2.3660254037844386468");  // (3 + sqrt 3) / 2
  BOOST_TEST(inertia(solid)[0][0].to_string() == "1/80");
  BOOST_TEST(inertia(solid)[2][1].to_string() == "1/480");
  BOOST_TEST(text(min_enclosing_sphere(solid)->exact_center) == "1/3 1/3 1/3");
  BOOST_TEST(text(distance(solid, {1, 1, 1})->closest) == "1/3 1/3 1/3");
}

BOOST_AUTO_TEST_CASE(flat_solids) {
  const ConvexPolyhedron trapezoid = solid_of({{0, 0, 0}, {3, 0, 0}, {0, 3, 4}, {1, 3, 4}});
  BOOST_TEST(text(volume(trapezoid)) == "0");
  BOOST_TEST(text(area(trapezoid)) == "10");
  BOOST_TEST(text(*centroid(trapezoid)) == "13/12 5/4 5/3");
  BOOST_CHECK(inertia(trapezoid) == inertia(ConvexPolyhedron()));
  BOOST_TEST(half_spaces(trapezoid).size() == 6U);
  const EnclosingBox box = oriented_box(trapezoid).value();
  BOOST_TEST(std::fabs(4 * box.half_extents[0] * box.half_extents[1] - 15) < 1e-13);
  BOOST_TEST(box.half_extents[2] < 1e-15);
  const ConvexPolyhedron segment = solid_of({{1, 2, 2}, {0, 0, 0}});
  BOOST_TEST(text(area(segment)) == "0");
  BOOST_TEST(text(*centroid(segment)) == "1/2 1 1");
  BOOST_TEST(text(diameter(segment)->length) == "3");
  BOOST_TEST(half_spaces(segment).size() == 6U);
}

// No face of the regular tetrahedron is flush with its least box: the best such box is twice as
// big.
BOOST_AUTO_TEST_CASE(boxes_whose_least_volume_is_known) {
  const auto box_volume = [](const std::vector<Point3>& points) {
    return oriented_box(solid_of(turned(points)))->volume.to_double();
  };
  BOOST_TEST(box_volume({{0, 0, 0}, {1, 1, 0}, {1, 0, 1}, {0, 1, 1}}) < 1 + 1e-6);
  BOOST_TEST(box_volume(brick({5, 6, 7}, {1, 200, 0.03})) < 6 + 1e-9);
  BOOST_TEST(box_volume(cylinder(2000)) < 4);
  Random random(1);
  std::vector<Point3> egg = round_cloud(random, 3000);
  for (Point3& p : egg) p = {5 * p.x, p.y, 0.25 * p.z};
  BOOST_TEST(box_volume(egg) < 10);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(contract)

BOOST_AUTO_TEST_CASE(the_empty_set) {
  const ConvexPolyhedron none = solid_of({});
  const ConvexPolyhedron point = solid_of({{1, 2, 3}});
  BOOST_CHECK(none == ConvexPolyhedron() && none.faces().empty() && none.triangles().empty());
  BOOST_CHECK(volume(none) == Real() && area(none) == Real() && area({}) == Real());
  BOOST_CHECK(!centroid(none) && !diameter(none) && !min_enclosing_sphere(none));
  BOOST_CHECK(!oriented_box(none) && !extreme_vertex(none, {1, 0, 0}) &&
              !distance(none, {1, 0, 0}));
  BOOST_CHECK(locate(none, {0, 0, 0}) == Location::outside);
  BOOST_TEST(signed_distance(none, {0, 0, 0}) == HUGE_VAL);
  BOOST_TEST(signed_distance(ConvexPolygon(), {0, 0}) == HUGE_VAL);
  BOOST_CHECK(!intersects(none, point) && contains(point, none) && !contains(none, point));
  BOOST_CHECK(minkowski_sum(point, none).empty() && minkowski_sum(none, point).empty());
  BOOST_CHECK(reflected(none).empty() && rounded_outward(none)->empty());
  BOOST_CHECK((half_spaces(none) == std::vector{HalfSpace{{0, 0, 0}, -1}}));
  BOOST_CHECK((half_planes({}) == std::vector{HalfPlane{{0, 0}, -1}}));
}

BOOST_AUTO_TEST_CASE(numbering_and_refusals) {
  std::vector<Point3> points = brick({0, 0, 0}, {1, 2, 3});
  const Hull3 hull = convex_hull_3(points);
  const ConvexPolyhedron solid(points, hull);
  BOOST_CHECK(solid == solid_of(points) && solid.faces() == solid_of(points).faces());
  BOOST_CHECK((solid.indices() == std::vector<std::size_t>{4, 5, 6, 7, 0, 1, 2, 3}));
  BOOST_CHECK((solid.faces()[0] == std::vector<std::size_t>{0, 1, 3, 2}));
  BOOST_CHECK((solid.vertex(7) == Point3{1, 2, 3}));
  BOOST_CHECK_THROW((void)solid.vertex(8), Error);
  BOOST_CHECK_THROW((void)locate(solid, {0, NAN, 0}), NonFiniteError);
  BOOST_CHECK_THROW((void)signed_distance(solid, {Rational("1/3"), 0, HUGE_VAL}), NonFiniteError);
  points[3].z = 2.5;
  BOOST_CHECK_THROW(ConvexPolyhedron(points, hull), Error);
  points.pop_back();
  BOOST_CHECK_THROW(ConvexPolyhedron(points, hull), Error);
}

BOOST_AUTO_TEST_CASE(a_query_point_is_never_rounded) {
  struct Cell {
    std::int64_t x, y, z;
  };
  std::int64_t edge = (std::int64_t{1} << 60) + 1;
  const std::vector<Cell> cells{{0, 0, 0}, {edge, 0, 0}, {0, 1, 0}, {0, 0, 1}};
  const ConvexPolygon polygon(cells);
  const ConvexPolyhedron solid(cells);
  BOOST_CHECK(locate(polygon, {edge, 0}) == Location::boundary);
  BOOST_CHECK(locate(polygon, {edge + 1, 0.0}) == Location::outside);
  BOOST_CHECK(locate(polygon, Cell{edge + 1, 0, 0}) == Location::outside);
  BOOST_CHECK(locate(solid, std::array<std::int64_t, 3>{edge + 1, 0, 0}) == Location::outside);
  BOOST_CHECK(tangents(polygon, {edge + 1, 0}).has_value());
  BOOST_CHECK(extreme_vertex(polygon, {1, edge + 1}) == 2U);
  BOOST_CHECK(extreme_vertex(solid, {1, 0, edge + 1}) == 1U);
  BOOST_TEST(signed_distance(polygon, {edge + 1, 0}) == 1);
  BOOST_TEST(signed_distance(solid, Cell{edge + 1, 0, 0}) == 1);
  BOOST_TEST(text(distance(solid, {UINT64_MAX, 0, 0.0F})->length) == "17293822569102704638");
  // The spellings of doubles that need a Point.
  Location (*const function)(const ConvexPolygon&, Point) = locate;
  BOOST_CHECK(function(polygon, {1, 0.5}) == locate(polygon, {.x = 1, .y = 0.5}));
}

BOOST_AUTO_TEST_CASE(queries_allocate_nothing_even_when_they_are_exact) {
  std::vector<std::vector<Point3>> clouds{turned(cone(1500)), cylinder(200)};
  clouds.push_back({{0, 0, 0}, {1e300, 1e-300, 1}, {5e-324, 1, 1e200}, {1, 1e-100, -1e300}});
  clouds.push_back({{0, 0, 1}, {1, 0.1, 1}, {0.1, 1, 1}});
  for (const std::vector<Point3>& points : clouds) {
    const ConvexPolyhedron solid(points);
    const ConvexPolygon polygon(points);
    BOOST_CHECK(!allocates_nothing([&] { (void)distance(solid, points[0]); }));
    BOOST_CHECK(allocates_nothing([&] {
      for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / 10) {
        for (const double scale : {0.0, 0.5, 1 - 1e-16, 1.0, 1 + 1e-15, 2.0}) {
          const Point3 p{points[i].x * scale, points[i].y * scale, points[i].z * scale};
          (void)locate(solid, p);
          (void)extreme_vertex(solid, p);
          (void)signed_distance(solid, p);
          if (points.size() == 4) continue;  // The planar predicates need GMP for such a range.
          (void)locate(polygon, p);
          (void)extreme_vertex(polygon, p);
          (void)signed_distance(polygon, p);
        }
      }
    }));
  }
}

BOOST_AUTO_TEST_CASE(results_do_not_depend_on_the_run_or_the_rounding_mode) {
  Random random(5);
  const std::vector<Point3> points = round_cloud(random, 600);
  const auto results = [&] {
    const ConvexPolyhedron solid(points);
    return std::tuple(half_spaces(solid), oriented_box(solid)->corners,
                      min_enclosing_sphere(solid)->radius, signed_distance(solid, {0.25, 0.5, 1}),
                      signed_distance(solid, {0.25, 0.5, 0}));
  };
  const auto usual = results();
  std::fesetround(FE_UPWARD);
  const auto upward = results();
  std::fesetround(FE_TONEAREST);
  BOOST_CHECK(usual == upward);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace shapes
