#include <gmpxx.h>

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>
#include <numbers>
#include <vector>

#include <exacthull/corpus.hpp>
#include <exacthull/enclosing.hpp>
#include <exacthull/measures_3.hpp>

#include "kernel/numbers/rational.hpp"

namespace {

using exacthull::ConvexPolygon;
using exacthull::ConvexPolyhedron;
using exacthull::Enclosure;
using exacthull::Point;
using exacthull::Point3;
using exacthull::Rational;
using Row = std::array<mpq_class, 3>;
using Rows = std::vector<Row>;

constexpr double pi = std::numbers::pi;

template <class Shape>
Rows rows_of(const Shape& shape) {
  using exacthull::kernel::to_mpq;
  Rows rows;
  for (const auto& p : shape.exact_vertices()) {
    rows.push_back({to_mpq(p.x), to_mpq(p.y), 0});
    if constexpr (requires { p.z; }) rows.back()[2] = to_mpq(p.z);
  }
  return rows;
}

Row between(const Row& a, const Row& b) { return {b[0] - a[0], b[1] - a[1], b[2] - a[2]}; }
mpq_class dot(const Row& a, const Row& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }
Row cross(const Row& a, const Row& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// Whether every point is `margin` or more behind the plane.
bool behind(const Row& corner, const Row& normal, const Rows& points, const mpq_class& margin) {
  const mpq_class least = margin * margin * dot(normal, normal);
  return std::ranges::all_of(points, [&](const Row& p) {
    const mpq_class depth = dot(normal, between(p, corner));
    return depth >= 0 && depth * depth >= least;
  });
}

bool holds(const ConvexPolygon& outer, const ConvexPolygon& inner, double margin) {
  const Rows ring = rows_of(outer);
  const Rows points = rows_of(inner);
  bool all = ring.size() > 2;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Row normal = cross(between(ring[i], ring[(i + 1) % ring.size()]), {0, 0, 1});
    all = all && behind(ring[i], normal, points, margin);
  }
  return all;
}

bool holds(const ConvexPolyhedron& outer, const ConvexPolyhedron& inner, double margin) {
  if (outer.dimension() != exacthull::Dimension3::polyhedron) {
    return margin == 0 && contains(outer, inner);
  }
  const Rows at = rows_of(outer);
  const Rows points = rows_of(inner);
  return std::ranges::all_of(outer.triangles(), [&](const auto& t) {
    return behind(at[t[0]], cross(between(at[t[0]], at[t[1]]), between(at[t[0]], at[t[2]])), points,
                  margin);
  });
}

std::size_t faces_in(const ConvexPolygon& shape) { return shape.size() < 2 ? 0 : shape.size(); }
std::size_t faces_in(const ConvexPolyhedron& shape) { return shape.faces().size(); }

template <class Shape>
Shape checked(const Shape& shape, const Enclosure& terms) {
  const Shape result = enclosing_hull(shape, terms);
  BOOST_TEST((result.has_double_vertices() || (terms.max_faces && !terms.floats)));
  for (const Row& vertex : terms.floats ? rows_of(result) : Rows()) {
    for (const mpq_class& x : vertex) BOOST_TEST((x == static_cast<float>(x.get_d())));
  }
  BOOST_TEST(faces_in(result) <= terms.max_faces.value_or(faces_in(result)));
  if (terms.max_gap && !shape.empty()) {
    BOOST_TEST((hausdorff_distance(shape, result) <= exacthull::Real(Rational(*terms.max_gap))));
  }
  BOOST_TEST(result.size() <= terms.max_vertices.value_or(result.size()));
  BOOST_TEST((((shape.empty() || terms.margin == 0) && result == shape) ||
              holds(result, shape, terms.margin)));
  return result;
}

template <class Shape>
std::string refusal(const Shape& shape, const Enclosure& terms) {
  try {
    static_cast<void>(enclosing_hull(shape, terms));
  } catch (const exacthull::Error& error) {
    return error.what();
  }
  return "accepted";
}

/// Evenly spread, by the golden angle.
std::vector<Point3> sphere(int count) {
  std::vector<Point3> points;
  for (int i = 0; i < count; ++i) {
    const double z = (2 * i + 1.0) / count - 1;
    const double angle = i * pi * (3 - std::sqrt(5.0));
    points.push_back(
        {std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z});
  }
  return points;
}

std::vector<Point> circle(int count) {
  std::vector<Point> points(static_cast<std::size_t>(count));
  for (int i = 0; Point & p : points) {
    const double angle = 2 * pi * i++ / count;
    p = {std::cos(angle), std::sin(angle)};
  }
  return points;
}

std::vector<Point3> cube() {
  return {{0, 0, 0}, {0, 0, 1}, {0, 1, 0}, {0, 1, 1}, {1, 0, 0}, {1, 0, 1}, {1, 1, 0}, {1, 1, 1}};
}

/// By a rotation, and moved.
std::vector<Point3> turned(std::vector<Point3> points) {
  for (Point3& p : points) {
    p = {0.1 + (2 * p.x + 3 * p.y + 6 * p.z) / 7, 0.2 + (3 * p.x - 6 * p.y + 2 * p.z) / 7,
         0.3 + (6 * p.x + 2 * p.y - 3 * p.z) / 7};
  }
  return points;
}

/// Only shapes that reach the end of the doubles may be refused.
template <class Shape, class Cases>
void check_corpus(const Cases& cases, std::size_t fewest) {
  for (std::size_t i = 0; const auto& item : cases) {
    const Shape shape = item.exact ? Shape(item.exact->points) : Shape(item.points);
    const double size = shape.empty() ? 0 : diameter(shape)->length.to_double();
    const double far =
        shape.empty() ? 0 : std::abs(shape.vertex(0).x) + std::abs(shape.vertex(0).y);
    if (size + far > 1e306) continue;
    BOOST_TEST_CONTEXT(item.name) {
      // Each case takes two of the four turns, to save time.
      checked(shape, {fewest + ++i % 3, i % 2 == 0 ? 0 : size / 8});
      checked(shape, {.margin = i % 2 == 0 ? size / 8 : 1e-200});
      if (i % 4 == 1) checked(shape, {.margin = i % 3 == 0 ? size / 8 : 0, .max_faces = 7});
      if (i % 8 == 2) checked(shape, {.max_gap = size / 8 + far * 1e-14 + 1e-320});
      if (size + far > 1e30 || shape.empty()) continue;
      const Row first = rows_of(shape)[0];
      if (abs(first[2]) > 1e30) continue;
      checked(shape, {.floats = true});
      if (i % 4 == 3) checked(shape, {.max_vertices = 9, .floats = true});
    }
  }
}

}  // namespace

// The regular polygon around a circle is the least, with the area k tan(pi / k).
BOOST_AUTO_TEST_CASE(around_a_circle_it_is_nearly_the_least) {
  const ConvexPolygon round(circle(1000));
  for (const std::size_t k : {3U, 4U, 8U, 20U}) {
    const double least = static_cast<double>(k) * std::tan(pi / static_cast<double>(k));
    BOOST_TEST(area(checked(round, {k})).to_double() < 1.002 * least);
  }
}

BOOST_AUTO_TEST_CASE(around_a_sphere_it_is_tight_however_that_is_stretched) {
  const std::vector<Point3> round = sphere(600);
  BOOST_TEST(volume(checked(ConvexPolyhedron(round), {64})).to_double() < 1.08 * 4 / 3 * pi);

  std::vector<Point3> flat = round;
  for (Point3& p : flat) p = {p.x * 1e100, p.y * 1e-100, 5 + p.x + p.y + p.z * 1e-9};
  BOOST_TEST(volume(checked(ConvexPolyhedron(flat), {64})).to_double() < 1.08e-9 * 4 / 3 * pi);
}

BOOST_AUTO_TEST_CASE(a_cube_with_a_corner_cut_off_gets_it_back) {
  std::vector<Point3> points = cube();
  points.back() = {0.9, 1, 1};
  points.insert(points.end(), {{1, 0.9, 1}, {1, 1, 0.9}});
  BOOST_TEST(volume(checked(ConvexPolyhedron(points), {8})).to_double() < 1.005);
}

// Steiner's formula gives the least shape that holds the margin.
BOOST_AUTO_TEST_CASE(a_margin_adds_little_more_than_it_must) {
  const ConvexPolygon square(exacthull::Points{{0, 0}, {1, 0}, {1, 1}, {0, 1}});
  BOOST_TEST(area(checked(square, {.margin = 1})).to_double() < 1.001 * (1 + 4 + pi));
  const double rounded_cube = 1 + 6 + 3 * pi + 4 * pi / 3;
  BOOST_TEST(volume(checked(ConvexPolyhedron(cube()), {.margin = 1})).to_double() <
             1.01 * rounded_cube);
  BOOST_TEST(volume(checked(ConvexPolyhedron(cube()), {8, 1})).to_double() < 27.1);
}

BOOST_AUTO_TEST_CASE(a_level_polygon_stays_flat_and_a_slanted_one_thickens) {
  std::vector<Point3> level;
  std::vector<Point3> slanted;
  for (const Point& p : circle(100)) {
    level.push_back({p.x, 0.1, p.y});
    slanted.push_back({p.x, p.x, p.y});
  }
  const ConvexPolyhedron triangle = checked(ConvexPolyhedron(level), {3});
  BOOST_TEST(area(triangle).to_double() < 1.002 * 3 * std::sqrt(3.0));
  BOOST_TEST(volume(checked(ConvexPolyhedron(slanted), {12})).to_double() < 1e-10);
  BOOST_TEST(refusal(ConvexPolyhedron(slanted), {3}) ==
             "an enclosing hull of this shape needs at least 4 vertices, but the limit is 3");
}

BOOST_AUTO_TEST_CASE(coordinates_that_are_no_doubles_are_enclosed) {
  const Rational third("1/3");
  const std::vector<exacthull::ExactPoint3> point{{third, third, third}};
  checked(ConvexPolyhedron(point), {});
  checked(ConvexPolyhedron(point), {4});
  BOOST_TEST(refusal(ConvexPolygon(point), {2}).find("at least 3") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(what_cannot_be_done_is_an_error) {
  const ConvexPolygon segment(exacthull::Points{{0, 0}, {1, 1}});
  BOOST_TEST((checked(segment, {2}) == segment));
  BOOST_TEST(refusal(segment, {1}).find("at least 2") != std::string::npos);
  BOOST_TEST(refusal(segment, {2, 1}).find("at least 3") != std::string::npos);
  for (const double margin : {-1.0, std::nan(""), HUGE_VAL}) {
    BOOST_TEST(refusal(segment, {.margin = margin}).starts_with("a margin must be finite"));
  }
  const double most = std::numeric_limits<double>::max();
  const ConvexPolygon vast(exacthull::Points{{0, 0}, {most, 0}, {most, most}, {0, most}});
  for (const Enclosure& terms : {Enclosure{3}, Enclosure{.margin = 1}}) {
    BOOST_TEST(refusal(vast, terms).ends_with("beyond the range of doubles"));
  }
}

BOOST_AUTO_TEST_CASE(floats_cost_a_few_of_their_last_places) {
  const ConvexPolyhedron round(turned(sphere(100)));
  for (const Enclosure& terms : {Enclosure{.floats = true}, Enclosure{100, 0, true}}) {
    BOOST_TEST(hausdorff_distance(round, checked(round, terms))->to_double() < 2e-6);
  }
  BOOST_TEST((checked(ConvexPolyhedron(cube()), {.floats = true}) == ConvexPolyhedron(cube())));
  checked(round, {20, 0.01, true});
  checked(ConvexPolygon(circle(50)), {.floats = true});
  const ConvexPolygon vast(exacthull::Points{{0, 0}, {1e39, 1}});
  BOOST_TEST(refusal(vast, {.floats = true}).ends_with("beyond the range of floats"));
}

// Fejes Toth: the regular tetrahedron, the cube and the dodecahedron are the least round a ball.
BOOST_AUTO_TEST_CASE(few_faces_round_a_sphere_are_nearly_the_least) {
  const ConvexPolyhedron round(sphere(600));
  for (const auto& [faces, least] : {std::pair(4U, 8 * std::sqrt(3.0)), {6U, 8.0}, {12U, 5.5503}}) {
    const ConvexPolyhedron outer = checked(round, {.max_faces = faces});
    BOOST_TEST(volume(outer).to_double() < 1.002 * least);
    BOOST_TEST(half_spaces(outer).size() == faces);
  }
  checked(round, {.max_vertices = 10, .margin = 0.1, .max_faces = 20});
  checked(round, {.floats = true, .max_faces = 20});
  BOOST_TEST(checked(ConvexPolygon(circle(100)), {.max_faces = 5}).size() == 5U);
  BOOST_TEST(refusal(round, {.max_faces = 3}).ends_with("at least 4 faces, but the limit is 3"));
}

BOOST_AUTO_TEST_CASE(a_turned_block_and_a_turned_prism_get_their_faces_back) {
  std::vector<Point3> block;
  std::vector<Point3> prism;
  for (const double z : {0.0, 0.3, 0.5, 1.0}) {
    for (const Point& p : circle(6)) prism.push_back({p.x, p.y, z});
    for (const double x : {0, 1, 2, 3}) {
      for (const double y : {0, 1, 2}) block.push_back({x, y, z});
    }
  }
  const ConvexPolyhedron rough(turned(block));
  BOOST_TEST(rough.faces().size() > 20U);
  for (const bool floats : {false, true}) {
    const ConvexPolyhedron outer = checked(rough, {.floats = floats, .max_faces = 6});
    BOOST_TEST((outer.size() == 8 && outer.has_double_vertices()));
    BOOST_TEST(volume(outer).to_double() < 6.0001);
  }
  const ConvexPolyhedron outer = checked(ConvexPolyhedron(turned(prism)), {.max_faces = 8});
  BOOST_TEST(volume(outer).to_double() < 1.5 * std::sqrt(3.0) + 1e-9);
}

// A regular polygon round the circle stands off by 1 / cos(pi / k) - 1, so 0.05 takes 11 vertices.
BOOST_AUTO_TEST_CASE(a_gap_takes_nearly_the_fewest_vertices) {
  BOOST_TEST(checked(ConvexPolygon(circle(500)), {.max_gap = 0.05}).size() <= 12U);
  const ConvexPolyhedron round(sphere(300));
  BOOST_TEST(checked(round, {.margin = 0.1, .floats = true, .max_gap = 0.4}).size() <= 20U);
  checked(round, {.max_faces = 14, .max_gap = 0.35});
  BOOST_TEST((checked(ConvexPolyhedron(cube()), {.max_gap = 0}) == ConvexPolyhedron(cube())));
}

BOOST_AUTO_TEST_CASE(terms_that_conflict_say_how_near_the_search_came) {
  // A square round the circle stands off by 0.414.
  const ConvexPolygon round(circle(500));
  const std::string message = refusal(round, {.max_vertices = 4, .max_gap = 0.1});
  BOOST_TEST(message.find("at most 0.1; ") != message.npos, message);
  BOOST_TEST(message.find("4 vertices and a gap of 0.41") != message.npos, message);
  BOOST_TEST(
      refusal(round, {.margin = 1, .max_gap = 1}).starts_with("the gap includes the margin"));
  BOOST_TEST(refusal(round, {.max_gap = -1}).starts_with("a gap must be finite"));
}

BOOST_AUTO_TEST_CASE(every_case_of_the_corpus_is_enclosed) {
  check_corpus<ConvexPolygon>(exacthull::corpus::cases(), 3);
  check_corpus<ConvexPolyhedron>(exacthull::corpus::cases_3(), 4);
}
