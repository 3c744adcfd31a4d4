// Values worked out on paper, and the contract of the value type.

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <cmath>
#include <limits>

#include <exacthull/corpus.hpp>
#include <exacthull/measures.hpp>
#include <exacthull/simple.hpp>

namespace {

using namespace exacthull;

constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double greatest = std::numeric_limits<double>::max();

ConvexPolygon polygon_of(const std::vector<Point>& points) { return ConvexPolygon(points); }

std::vector<Point> points_of(std::string_view name) {
  const std::vector<corpus::Case> cases = corpus::cases();
  const auto found = std::ranges::find(cases, name, &corpus::Case::name);
  BOOST_REQUIRE(found != cases.end());
  return found->points;
}

ConvexPolygon report(std::string_view name) { return polygon_of(points_of(name)); }

std::string text(const Real& number) { return number.to_rational().value().to_string(); }
std::string text(const ExactPoint& p) { return p.x.to_string() + " " + p.y.to_string(); }

}  // namespace

BOOST_AUTO_TEST_SUITE(reports)

BOOST_AUTO_TEST_CASE(dyn4j_61_a_point_on_the_line_of_an_edge_is_outside) {
  const ConvexPolygon octagon = report("dyn4j-61");
  BOOST_CHECK(locate(octagon, {0, 0}) == Location::outside);
  BOOST_CHECK(locate(octagon, {3, 0}) == Location::boundary);
  BOOST_CHECK(locate(octagon, {3, 3}) == Location::inside);
  BOOST_CHECK(!contains(octagon, polygon_of({{0, 0}, {3, 3}})));
}

BOOST_AUTO_TEST_CASE(georust_1394_and_opencv_4071_only_the_hulls_of_these_rings_are_convex) {
  for (const char* name : {"georust-1394", "opencv-4071"}) {
    BOOST_CHECK_MESSAGE(!is_convex(points_of(name)), name);
    BOOST_CHECK_MESSAGE(is_convex(report(name).vertices()), name);
  }
}

BOOST_AUTO_TEST_CASE(shapely_1670_the_rectangle_is_the_smallest) {
  const EnclosingRectangle rectangle = min_area_rectangle(report("shapely-1670")).value();
  BOOST_TEST(text(rectangle.area) == "20");
}

BOOST_AUTO_TEST_CASE(cgal_8933_a_dent_does_not_collapse_the_rectangle) {
  const ConvexPolygon outline = report("cgal-8933");
  const EnclosingRectangle rectangle = min_area_rectangle(outline).value();
  // The least over the directions of all pairs of points, in rational arithmetic.
  BOOST_TEST(rectangle.area.to_double() == 85.08983199999994);
  BOOST_CHECK(contains(ConvexPolygon(rectangle.corners.value()), outline));
}

BOOST_AUTO_TEST_CASE(opencv_16051_a_repeated_point_has_a_circle) {
  // The acute triangle (0, 3), (2, 0), (4, 2), moved by (2085, 1412), has its centre at (1.9, 2.1).
  const EnclosingCircle circle = min_enclosing_circle(report("opencv-16051")).value();
  BOOST_TEST(text(circle.exact_center) == "20869/10 14141/10");
  BOOST_TEST(circle.exact_radius.to_decimal(12) == "2.10237960416");  // The root of 4.42.
  BOOST_CHECK((circle.center == Point{2086.9, 1414.1}));
}

BOOST_AUTO_TEST_CASE(opencv_6438_a_flat_triangle_has_its_base_as_diameter) {
  const EnclosingCircle circle = min_enclosing_circle(report("opencv-6438")).value();
  BOOST_CHECK((circle.center == Point{0.5, 0}));
  BOOST_TEST(circle.radius == 0.5);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(convex_polygon)

BOOST_AUTO_TEST_CASE(any_hull_of_the_points_gives_the_same_polygon) {
  for (const corpus::Case& item : corpus::cases()) {
    for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
      for (const Winding winding : {Winding::counterclockwise, Winding::clockwise}) {
        const Hull hull = convex_hull(item.points, {.collinear = collinear, .winding = winding});
        const ConvexPolygon polygon(item.points, hull);
        BOOST_CHECK_MESSAGE(polygon.indices() == item.hull, item.name);
        BOOST_CHECK_MESSAGE(polygon.dimension() == hull.dimension(), item.name);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(a_hull_of_other_points_is_refused) {
  const Hull hull = convex_hull({{0, 0}, {2, -1}, {4, 0}, {3, 3}, {1, 3}});
  const auto with = [&](const std::vector<Point>& points) { return ConvexPolygon(points, hull); };
  BOOST_CHECK_THROW(with({{0, 0}, {2, -1}, {4, 0}, {3, 3}}), Error);          // Too few.
  BOOST_CHECK_THROW(with({{0, 0}, {2, 1}, {4, 0}, {3, 3}, {1, 3}}), Error);   // A dent.
  BOOST_CHECK_THROW(with({{0, 0}, {4, 0}, {1, 3}, {2, -1}, {3, 3}}), Error);  // A star.
  BOOST_CHECK_THROW(with({{0, 0}, {4, 0}, {4, 0}, {3, 3}, {1, 3}}), Error);   // A repeat.
  BOOST_CHECK_THROW(with({{1, 3}, {0, 0}, {2, -1}, {4, 0}, {3, 3}}), Error);  // Another start.
  BOOST_CHECK_THROW(with({{0, 0}, {2, NAN}, {4, 0}, {3, 3}, {1, 3}}), NonFiniteError);
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_errors) {
  const ConvexPolygon triangle = polygon_of({{0, 0}, {1, 0}, {0, 1}});
  BOOST_CHECK_THROW(polygon_of({{0, 0}, {infinity, 0}}), NonFiniteError);
  BOOST_CHECK_THROW((void)locate(triangle, {NAN, 0}), NonFiniteError);
  BOOST_CHECK_THROW((void)extreme_vertex(triangle, {0, infinity}), NonFiniteError);
  BOOST_CHECK_THROW((void)tangents(ConvexPolygon(), {NAN, NAN}), NonFiniteError);
  BOOST_CHECK_THROW((void)triangle.vertex(3), Error);
  BOOST_CHECK_THROW((void)ConvexPolygon().exact_vertex(0), Error);
}

BOOST_AUTO_TEST_CASE(one_that_was_moved_from_is_empty) {
  std::vector<ConvexPolygon> polygons{polygon_of({{0, 0}, {1, 0}, {0, 1}})};
  const ConvexPolygon taken = std::move(polygons[0]);
  BOOST_CHECK(taken.size() == 3 && polygons[0].empty());
  BOOST_CHECK(locate(polygons[0], {0, 0}) == Location::outside);
}

BOOST_AUTO_TEST_CASE(large_integers_are_never_rounded) {
  struct Unsigned {
    std::uint64_t x;
    std::uint64_t y;
  };
  constexpr std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
  const ConvexPolygon triangle(
      std::vector<Unsigned>{{most, most}, {most - 3, most}, {most, most - 4}});
  BOOST_TEST(!triangle.has_double_vertices());
  BOOST_TEST(text(triangle.exact_vertex(0)) == "18446744073709551612 18446744073709551615");
  BOOST_TEST(text(area(triangle)) == "6");
  BOOST_TEST(text(perimeter(triangle)) == "12");
  BOOST_TEST(text(width(triangle)->length) == "12/5");
  BOOST_CHECK(locate(triangle, triangle.vertex(0)) == Location::outside);
}

BOOST_AUTO_TEST_CASE(a_sum_keeps_what_doubles_would_lose) {
  const ConvexPolygon sum =
      minkowski_sum(polygon_of({{0x1p53, 0}}), polygon_of({{0, 0}, {1, 0}, {0, 1}}));
  BOOST_TEST(text(sum.exact_vertex(1)) == "9007199254740993 0");
  BOOST_CHECK(rounded_outward(sum) == polygon_of({{0x1p53, 0}, {0x1p53 + 2, 0}, {0x1p53, 1}}));
  const ConvexPolygon far = polygon_of({{greatest, 0}});
  BOOST_CHECK(!rounded_outward(minkowski_sum(far, far)));
  BOOST_CHECK(minkowski_sum(minkowski_sum(far, far), reflected(far)) == far);
}

BOOST_AUTO_TEST_CASE(left_and_right_are_those_of_the_viewer) {
  const ConvexPolygon square = polygon_of({{0, 0}, {2, 0}, {2, 2}, {0, 2}});
  const ConvexPolygon above = polygon_of({{0, 5}, {2, 5}, {2, 7}, {0, 7}});
  BOOST_CHECK((tangents(square, {1, -3}) == Tangents{.left = 0, .right = 1}));
  using Lines = std::vector<CommonTangent>;
  BOOST_CHECK((inner_tangents(square, above) == Lines{{2, 0, Side::left}, {3, 1, Side::right}}));
  BOOST_CHECK((outer_tangents(square, above) == Lines{{2, 1, Side::right}, {3, 0, Side::left}}));
}

BOOST_AUTO_TEST_CASE(a_rectangle_of_doubles_is_its_own_enclosure) {
  using Corners = std::array<Point, 4>;
  for (const Corners& corners :
       {Corners{{{0.1, 0.2}, {0.7, 0.2}, {0.7, 0.3}, {0.1, 0.3}}},
        Corners{{{0, 0}, {3, -4}, {11, 2}, {8, 6}}},
        Corners{{{0.1, 0.2}, {0.7, 0.9}, {0.7, 0.9}, {0.1, 0.2}}},
        Corners{{{-greatest, 0}, {greatest, 0}, {greatest, greatest}, {-greatest, greatest}}}}) {
    BOOST_CHECK(min_area_rectangle(ConvexPolygon(corners))->corners == corners);
  }
}

BOOST_AUTO_TEST_CASE(values_beyond_the_range_of_a_double) {
  const ConvexPolygon huge =
      polygon_of({{-greatest, -greatest}, {greatest, greatest}, {1, -greatest}});
  BOOST_TEST(!area(huge).fits_double());
  BOOST_TEST(area(huge).to_double() == infinity);
  BOOST_TEST(area(huge).to_decimal(4) == "3.232e+616");
  BOOST_TEST(perimeter(huge).to_double() == infinity);
  BOOST_CHECK(!min_area_rectangle(huge)->corners);
  BOOST_TEST(min_enclosing_circle(huge)->radius == infinity);
  BOOST_CHECK((min_enclosing_circle(huge)->center == Point{0, 0}));

  const Real tiny = area(polygon_of({{0, 0}, {0x1p-1074, 0}, {0, 0x1p-1074}}));
  BOOST_TEST(tiny.to_double() == 0);
  BOOST_CHECK(tiny > Real());
}

BOOST_AUTO_TEST_CASE(a_point_has_its_exact_distance_and_polygons_meet_when_they_touch) {
  const ConvexPolygon wedge = polygon_of({{0, 0}, {4, 0}, {0, 3}});
  const PointDistance beside = distance(wedge, {4, 3}).value();
  BOOST_TEST(beside.length.to_rational().value().to_string() == "12/5");
  BOOST_CHECK((beside.closest == ExactPoint{Rational("64/25"), Rational("27/25")}));
  BOOST_TEST(distance(wedge, Point{-3, -4})->length.to_double() == 5);
  BOOST_CHECK((distance(wedge, {1, 1})->closest == ExactPoint{Rational(1), Rational(1)}));
  BOOST_CHECK(!distance(ConvexPolygon(), {1, 1}) && !distance(wedge, {}));
  BOOST_TEST(intersects(wedge, polygon_of({{2, 1.5}, {9, 9}})));
  BOOST_TEST(!intersects(wedge, polygon_of({{2, 1.5 + 0x1p-52}, {9, 9}})));
  BOOST_TEST(!intersects(wedge, {}));
}

BOOST_AUTO_TEST_CASE(the_rounding_mode_of_the_caller_changes_nothing) {
  const auto results = [](const std::vector<Point>& points) {
    const ConvexPolygon polygon(points);
    const EnclosingCircle circle = min_enclosing_circle(polygon).value();
    std::vector<Point> all = rounded_outward(minkowski_sum(polygon, polygon))->vertices();
    all.push_back({perimeter(polygon).to_double(), circle.radius});
    all.push_back(circle.center);
    all.push_back(min_area_rectangle(polygon)->corners->front());
    return all;
  };
  const std::vector<Point> points{{0.1, 0.2}, {0.9, 0.3}, {0.7, 1.1}, {0.15, 0.8}};
  const std::vector<Point> expected = results(points);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    std::feclearexcept(FE_ALL_EXCEPT);
    const std::vector<Point> found = results(points);
    const bool undisturbed = std::fegetround() == mode && std::fetestexcept(FE_ALL_EXCEPT) == 0;
    std::fesetround(FE_TONEAREST);
    BOOST_CHECK(found == expected);
    BOOST_CHECK(undisturbed);
  }
}

BOOST_AUTO_TEST_SUITE_END()
