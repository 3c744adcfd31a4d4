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

template <class Shape>
Shape checked(const Shape& shape, const Enclosure& terms) {
  const Shape result = enclosing_hull(shape, terms);
  BOOST_TEST(result.has_double_vertices());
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

BOOST_AUTO_TEST_CASE(every_case_of_the_corpus_is_enclosed) {
  check_corpus<ConvexPolygon>(exacthull::corpus::cases(), 3);
  check_corpus<ConvexPolyhedron>(exacthull::corpus::cases_3(), 4);
}
