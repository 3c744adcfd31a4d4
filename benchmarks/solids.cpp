// ./dev bench solids [queries | growth | boxes]
//
//   queries   location, support and signed distance beside CGAL's; fails if the answers differ
//   growth    each function on 10,000 and on 100,000 vertices of awkward shapes
//   boxes     the volume of the oriented box over the least that a long search finds

#include "benchmarks/solids.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <numbers>
#include <string>

#include <exacthull/enclosing.hpp>

#include "tests/algorithms/convex/polyhedron/shapes.hpp"

namespace {

using bench::answer_each;
using bench::Answerer;
using exacthull::ConvexPolygon;
using exacthull::ConvexPolyhedron;
using exacthull::Location;
using exacthull::Point3;
using shapes::Random;
using shapes::turned;
using Cloud = std::vector<Point3>;

template <class Work>
double seconds_of(const Work& work) {
  const auto start = std::chrono::steady_clock::now();
  work();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

Cloud stretched(Cloud points, const Point3& by) {
  for (Point3& p : points) p = {p.x * by.x, p.y * by.y, p.z * by.z};
  return points;
}

/// Nanoseconds a query, the least of three passes. A slow way answers only the first few.
double time_of(const Answerer& way, std::span<const Point3> queries, std::vector<double>& answers) {
  constexpr std::size_t trial = 16;
  constexpr double longest_pass = 0.01;
  answers.resize(queries.size());
  const double each = seconds_of([&] { way(queries.first(trial), answers); }) / trial;
  answers.resize(std::clamp(static_cast<std::size_t>(longest_pass / each), trial, queries.size()));
  double least = HUGE_VAL;
  for (int pass = 0; pass < 3; ++pass) {
    least = std::min(least, seconds_of([&] { way(queries.first(answers.size()), answers); }));
  }
  return 1e9 * least / static_cast<double>(answers.size());
}

/// The queries are the vertices' neighbourhood: too many for the processor to learn the branches,
/// and about half of them inside.
Cloud queries_round(const Cloud& vertices, Random& random) {
  Cloud queries(1U << 15U);
  for (Point3& p : queries) {
    const Point3& a = vertices[random.below(vertices.size())];
    const Point3& b = vertices[random.below(vertices.size())];
    const double s = 1.6 * random.unit();
    const double t = 0.8 * random.unit();
    p = {s * a.x + t * b.x, s * a.y + t * b.y, s * a.z + t * b.z};
    p = {p.x + 0.01 * random.unit(), p.y + 0.01 * random.unit(), p.z + 0.01 * random.unit()};
  }
  return queries;
}

template <class Shape>
bool race(const char* name, const Shape& shape, const bench::Ways& theirs, const Cloud& queries) {
  const std::array ours{
      answer_each([&](const Point3& p) {
        const Location location = locate(shape, p);
        return int{location == Location::outside} - int{location == Location::inside};
      }),
      answer_each([&](const Point3& d) { return extreme_vertex(shape, d).value_or(0); }),
      answer_each([&](const Point3& p) { return signed_distance(shape, p); })};
  bool agree = true;
  std::printf("| %s | %zu |", name, shape.size());
  for (std::size_t query = 0; query < ours.size(); ++query) {
    std::vector<double> expected;
    const double own = time_of(ours[query], queries, expected);
    std::printf(" %.0f |", own);
    for (const Answerer& way : theirs[query]) {
      std::vector<double> found;
      std::printf(" %.2f |", time_of(way, queries, found) / own);
      for (std::size_t i = 0; i < std::min(found.size(), expected.size()); ++i) {
        agree = agree && std::fabs(found[i] - expected[i]) < 1e-9;
      }
    }
  }
  std::puts(agree ? "" : " THE ANSWERS DIFFER");
  return agree;
}

bool compare_queries() {
  std::puts(
      "Our nanoseconds, then CGAL's time over ours.\n\n"
      "| shape | vertices | locate | loop | search | support | loop | rounded loop "
      "| signed distance | loop | search |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
  Random random(1);
  bool agree = true;
  for (const int size : {4, 8, 64, 1000}) {
    Cloud points;
    for (int i = 0; i < size; ++i) {
      const double angle = 2 * std::numbers::pi * (i + 0.8 * random.unit()) / size;
      points.push_back({std::cos(angle), 0.6 * std::sin(angle), 0});
    }
    const ConvexPolygon polygon(points);
    agree &=
        race("oval", polygon, bench::cgal_ways(polygon.vertices()), queries_round(points, random));
  }
  const auto race_solid = [&](const char* name, const Cloud& points) {
    const ConvexPolyhedron solid(points);
    agree &= race(name, solid, bench::cgal_ways(solid.vertices(), solid.triangles()),
                  queries_round(points, random));
  };
  for (const std::size_t size : {8U, 64U, 1000U, 100'000U}) {
    race_solid("egg", turned(stretched(shapes::round_cloud(random, size), {1, 0.7, 0.5})));
  }
  Cloud can = shapes::cylinder(128);
  for (Point3& p : can) p.z = 2 * p.z - 1;
  race_solid("cylinder", can);
  race_solid("turned cylinder", turned(can));
  return agree;
}

std::vector<std::pair<const char*, Cloud>> awkward_shapes(std::size_t size) {
  Random random(2);
  Cloud spiked = shapes::round_cloud(random, size / 10);
  spiked.back() = {1e15, 3e14, 0};
  return {
      {"sphere", shapes::round_cloud(random, size)},
      {"cone", shapes::cone(size)},
      {"turned cone", turned(shapes::cone(size))},
      {"turned cylinder", turned(shapes::cylinder(size))},
      {"needle", stretched(shapes::cylinder(size / 10), {1e-9, 1e-9, 1})},
      {"turned wafer", turned(stretched(shapes::round_cloud(random, size / 10), {1, 1, 1e-13}))},
      {"spike", spiked},
      {"disc", stretched(shapes::cone(size), {1, 1, 0})},
      {"turned disc", turned(stretched(shapes::cone(size / 10), {1, 1, 0}))}};
}

void print_growth(const char* name, const Cloud& points) {
  std::printf("| %s | %zu |", name, points.size());
  const auto column = [](const auto& work) {
    std::printf(" %.0f |", 1e3 * seconds_of(work));
    std::fflush(stdout);
  };
  ConvexPolyhedron solid;
  const ConvexPolyhedron tool(turned(shapes::cylinder(8)));
  const auto for_some = [&](const auto& query) {
    for (std::size_t i = 0; i < points.size(); i += points.size() / 1000) query(points[i]);
  };
  column([&] { solid = ConvexPolyhedron(points); });
  column([&] { return inertia(solid); });
  column([&] { return area(solid).to_double(); });
  column([&] { return diameter(solid); });
  column([&] { return min_enclosing_sphere(solid); });
  column([&] { return oriented_box(solid); });
  column([&] { return half_spaces(solid); });
  column([&] { return minkowski_sum(solid, tool); });
  column([&] { return enclosing_hull(solid, {.margin = 0.01}); });
  column([&] { return intersects(solid, tool) && contains(solid, solid); });
  column([&] { for_some([&](const Point3& p) { return locate(solid, p); }); });
  column([&] {
    for_some(
        [&](const Point3& p) { return signed_distance(solid, {p.x * 0.9, p.y * 0.9, p.z * 0.9}); });
  });
  column([&] { return min_enclosing_circle(ConvexPolygon(points)); });
  std::puts("");
}

/// Only the shape called `only`, unless that is empty.
void compare_sizes(const std::string& only) {
  std::puts(
      "Milliseconds.\n\n| shape | points | construct | inertia | area | diameter | sphere | box "
      "| half-spaces | sum | margin | contains | locate 1,000 vertices | 1,000 distances | circle "
      "|\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
  const auto small = awkward_shapes(10'000);
  const auto large = awkward_shapes(100'000);
  for (std::size_t i = 0; i < small.size(); ++i) {
    if (!only.empty() && only != small[i].first) continue;
    print_growth(small[i].first, small[i].second);
    print_growth(large[i].first, large[i].second);
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string table = argc > 1 ? argv[1] : "queries";
  if (table == "queries") return compare_queries() ? 0 : 1;
  if (table == "growth") {
    compare_sizes(argc > 2 ? argv[2] : "");
  } else if (table == "boxes") {
    bench::compare_boxes();
  } else {
    std::fputs("usage: solids_bench [queries | growth [SHAPE] | boxes]\n", stderr);
    return 2;
  }
}
