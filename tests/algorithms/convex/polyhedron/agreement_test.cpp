// Every query and measure against brute force in rationals.

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <functional>
#include <limits>

#include <exacthull/enclosing.hpp>

#include "tests/algorithms/convex/polyhedron/shapes.hpp"
#include "tests/support/effort.hpp"

namespace shapes {
namespace {

using exacthull::ConvexPolyhedron;
using exacthull::Location;
using exacthull::Real;

/// The settings whose numbers have thousands of digits get fewer rounds.
void for_settings(std::size_t rounds, const std::function<void(Random&, Setting)>& check) {
  for (std::size_t k = 0; k < setting_count; ++k) {
    const auto setting = static_cast<Setting>(k);
    const bool slow = setting == Setting::mixed || setting == Setting::beyond;
    for (std::size_t round = 0; round < support::rounds(slow ? rounds / 4 : rounds); ++round) {
      BOOST_TEST_CONTEXT("setting " << k << ", round " << round) {
        Random random(round * setting_count + k);
        check(random, setting);
      }
    }
  }
}

Rational squared(const Rational& x) { return x * x; }

/// Whether `found` is the root of `square` to 12 digits, or as near as doubles come.
bool is_root(double found, const Rational& square) {
  constexpr double greatest = std::numeric_limits<double>::max();
  if (std::isinf(found)) return square > squared(Rational(greatest * (1 - 1e-12)));
  const Rational error = Rational(found) * Rational(1e-12) + Rational(0x1p-1074);
  return squared(std::max(Rational(), Rational(found) - error)) <= square &&
         square <= squared(Rational(found) + error);
}

void check_signed(double found, Location location, const Rational& square) {
  BOOST_REQUIRE_EQUAL(found < 0, location == Location::inside);
  BOOST_REQUIRE_EQUAL(found > 0, location == Location::outside);
  BOOST_REQUIRE(is_root(std::fabs(found), square));
}

void check_in_polygon(const exacthull::ConvexPolygon& polygon, const exacthull::QueryPoint& p,
                      Location location, const Rational& square) {
  BOOST_REQUIRE(locate(polygon, p) == location);
  check_signed(signed_distance(polygon, p), location, square);
}

bool is_root(const Real& found, const Rational& square) {
  const Rational near(found.to_decimal(40));
  return squared(squared(near) - square) <= squared(square * Rational("1e-38"));
}

/// It must hold, and with the next lower offset it must not.
void check_row(const Cloud& cloud, const Point3& normal, double offset) {
  const ExactPoint3 n = exact(normal);
  BOOST_REQUIRE(std::fabs(dot(n, n).to_double() - 1) < 1e-15);
  const Rational most = dot(n, cloud[farthest_in(cloud, n)]);
  BOOST_REQUIRE(offset == HUGE_VAL || most <= Rational(offset));
  const double lower = std::nextafter(offset, -HUGE_VAL);
  BOOST_REQUIRE(lower == -HUGE_VAL || most > Rational(lower));
}

void check_diameter(const ConvexPolyhedron& solid) {
  const Cloud v = solid.exact_vertices();
  std::pair<std::size_t, std::size_t> best{0, 0};
  Rational most;
  for (std::size_t i = 0; i < v.size(); ++i) {
    for (std::size_t j = i; j < v.size(); ++j) {
      if (const Rational square = squared_gap(v[i], v[j]); square > most) {
        best = {i, j};
        most = square;
      }
    }
  }
  const exacthull::Diameter found = diameter(solid).value();
  BOOST_REQUIRE(std::pair(found.first, found.second) == best);
  BOOST_REQUIRE(is_root(found.length, most));
}

/// A ball is the least just when its centre is in the hull of the points that it touches.
void check_sphere(const ConvexPolyhedron& solid) {
  const exacthull::EnclosingSphere sphere = min_enclosing_sphere(solid).value();
  const Cloud v = solid.exact_vertices();
  const auto reach = [&](const ExactPoint3& center) {
    Rational most;
    for (const ExactPoint3& p : v) most = std::max(most, squared_gap(p, center));
    return most;
  };
  const Rational square = reach(sphere.exact_center);
  Cloud touched = v;
  std::erase_if(touched,
                [&](const auto& p) { return squared_gap(p, sphere.exact_center) < square; });
  BOOST_REQUIRE(in_hull(touched, sphere.exact_center));
  BOOST_REQUIRE(is_root(sphere.exact_radius, square));
  if (std::isinf(sphere.radius)) return;
  BOOST_REQUIRE(reach(exact(sphere.center)) <= squared(Rational(sphere.radius)));
  BOOST_REQUIRE(sphere.radius == 0 ||
                reach(exact(sphere.center)) > squared(Rational(std::nextafter(sphere.radius, 0))));
}

void check_box(const ConvexPolyhedron& solid, const exacthull::EnclosingBox& box) {
  const std::array axes{exact(box.axes[0]), exact(box.axes[1]), exact(box.axes[2])};
  const Rational determinant = dot(axes[0], cross(axes[1], axes[2]));
  BOOST_REQUIRE(std::fabs(determinant.to_double() - 1) < 1e-14);
  for (std::size_t i = 0; i < 3; ++i) {
    BOOST_REQUIRE(std::fabs(dot(axes[i], axes[(i + 1) % 3]).to_double()) < 1e-14);
    const ExactPoint3 dual = cross(axes[(i + 1) % 3], axes[(i + 2) % 3]);
    for (const ExactPoint3& p : solid.exact_vertices()) {
      const ExactPoint3 r = minus(p, exact(box.center));
      BOOST_REQUIRE(squared(dot(axes[i], r)) <= squared(Rational(box.half_extents[i])));
      BOOST_REQUIRE(squared(dot(dual, r) / determinant) <= squared(Rational(box.half_extents[i])));
    }
  }
  BOOST_REQUIRE(contains(ConvexPolyhedron(box.corners), solid));
}

Cloud all_sums(const Cloud& first, const Cloud& second, int sign) {
  Cloud sums;
  for (const ExactPoint3& a : first) {
    for (const ExactPoint3& b : second) sums.push_back(plus(a, times(b, Rational(sign))));
  }
  return sums;
}

ConvexPolyhedron hull_of_sums(const Cloud& first, const Cloud& second, int sign) {
  return ConvexPolyhedron(all_sums(first, second, sign));
}

/// Large faces, vertices with many edges, and sides that are flat only to within rounding.
std::vector<ConvexPolyhedron> large_solids(std::size_t count) {
  Random random(count);
  std::vector<ConvexPolyhedron> solids;
  for (const auto& points : {round_cloud(random, count), cone(count), cylinder(count)}) {
    solids.emplace_back(points);
    solids.emplace_back(turned(points));
  }
  return solids;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(small_inputs)

BOOST_AUTO_TEST_CASE(queries_of_a_point) {
  std::array<int, 3> seen{};
  for_settings(16, [&](Random& random, Setting setting) {
    const Cloud cloud = lattice_cloud(random, setting, 7);
    const ConvexPolyhedron solid(cloud);
    const Cloud v = solid.exact_vertices();
    Cloud queries{cloud[0], *centroid(solid), times(plus(v[0], v.back()), Rational(0.5))};
    for (const int reach : {1, 1, 2, 3}) queries.push_back(lattice_point(random, setting, reach));
    for (const ExactPoint3& p : queries) {
      const Nearest truth = nearest_in(v, p);
      ++seen[static_cast<std::size_t>(truth.location)];
      BOOST_REQUIRE_EQUAL(in_hull(cloud, p), truth.location != Location::outside);
      BOOST_REQUIRE(locate(solid, p) == truth.location);
      check_signed(signed_distance(solid, p), truth.location, truth.square);
      const exacthull::PointDistance3 found = distance(solid, p).value();
      BOOST_REQUIRE(found.closest == truth.closest);
      BOOST_REQUIRE(is_root(found.length, squared_gap(p, truth.closest)));
      for (const ExactPoint3& d : {p, lattice_point(random, Setting::plain, 1)}) {
        BOOST_REQUIRE(extreme_vertex(solid, d) == farthest_in(v, d));
      }
    }
  });
  BOOST_TEST(std::ranges::min(seen) > 5);
}

BOOST_AUTO_TEST_CASE(pairs) {
  std::array<int, 2> seen{};
  for_settings(40, [&](Random& random, Setting setting) {
    const Cloud a = lattice_cloud(random, setting, 12);
    const Cloud b = lattice_cloud(random, setting, 9);
    const ConvexPolyhedron first(a);
    const ConvexPolyhedron second(b);
    const ConvexPolyhedron sum = minkowski_sum(first, second);
    BOOST_REQUIRE(sum == hull_of_sums(a, b, 1));
    const ConvexPolyhedron difference = hull_of_sums(a, b, -1);
    BOOST_REQUIRE(minkowski_sum(first, reflected(second)) == difference);
    const bool meet = in_hull(all_sums(a, b, -1), {});
    ++seen[meet ? 1 : 0];
    BOOST_REQUIRE_EQUAL(intersects(first, second), meet);
    // Moved by a corner of the difference, or by the middle of a face, it just touches.
    const Cloud v = difference.exact_vertices();
    for (const ExactPoint3& shift : {v.back(), times(plus(v[0], v[1 % v.size()]), Rational(0.5))}) {
      BOOST_REQUIRE(intersects(first, hull_of_sums(b, {shift}, 1)));
    }
    const ExactPoint3 beyond = plus(v.back(), {Rational(), Rational(), Rational("1e-500")});
    BOOST_REQUIRE(!intersects(first, hull_of_sums(b, {beyond}, 1)));
    Cloud both = a;
    both.insert(both.end(), b.begin(), b.end());
    const ConvexPolyhedron joint(both);
    BOOST_REQUIRE(contains(joint, first));
    BOOST_REQUIRE_EQUAL(contains(first, second), joint == first);
    if (const auto outer = rounded_outward(sum)) {
      BOOST_REQUIRE(outer->has_double_vertices() && contains(*outer, sum));
    }
  });
  BOOST_TEST(std::ranges::min(seen) > 20);
}

BOOST_AUTO_TEST_CASE(measures_and_half_spaces) {
  for_settings(16, [](Random& random, Setting setting) {
    const Cloud cloud = lattice_cloud(random, setting, 12);
    const ConvexPolyhedron solid(cloud);
    if (solid.dimension() == exacthull::Dimension3::polyhedron) {
      const Mass mass = mass_of(solid);
      BOOST_REQUIRE(volume(solid).to_rational() == mass.volume);
      BOOST_REQUIRE(centroid(solid) == mass.centroid);
      BOOST_REQUIRE(inertia(solid) == mass.inertia);
    }
    check_diameter(solid);
    check_sphere(solid);
    const std::optional<exacthull::EnclosingBox> box = oriented_box(solid);
    if (setting != Setting::huge) BOOST_REQUIRE_EQUAL(box.has_value(), setting != Setting::beyond);
    if (box) check_box(solid, *box);
    const std::vector<exacthull::HalfSpace> rows = half_spaces(solid);
    for (const auto& [normal, offset] : rows) check_row(cloud, normal, offset);
    if (setting != Setting::plain) return;
    for (int trial = 0; trial < 50; ++trial) {
      const ExactPoint3 p = lattice_point(random, setting, 2);
      const auto holds = [&](const auto& row) {
        return dot(exact(row.normal), p) <= Rational(row.offset);
      };
      BOOST_REQUIRE_EQUAL(std::ranges::all_of(rows, holds), in_hull(cloud, p));
    }
  });
}

BOOST_AUTO_TEST_CASE(signed_distance_and_half_planes_of_a_polygon) {
  for_settings(20, [](Random& random, Setting setting) {
    const auto flat_point = [&](int reach) {
      const ExactPoint3 p = lattice_point(random, setting, reach);
      return ExactPoint3{p.x, p.y, Rational()};
    };
    Cloud cloud(1 + random.below(20));
    for (ExactPoint3& p : cloud) p = flat_point(3);
    const exacthull::ConvexPolygon polygon(cloud);
    Cloud ring;
    for (const exacthull::ExactPoint& p : polygon.exact_vertices()) ring.push_back({p.x, p.y, {}});
    for (const int reach : {1, 2, 3, 4, 4}) {
      const ExactPoint3 p = flat_point(reach);
      Rational least = squared_gap(ring[0], p);
      for (std::size_t i = 0; i < ring.size(); ++i) {
        least = std::min(least, nearest_in({ring[i], ring[(i + 1) % ring.size()]}, p).square);
      }
      check_in_polygon(polygon, {p.x, p.y}, location_in_plane(cloud, p), least);
    }
    const std::vector<exacthull::HalfPlane> rows = half_planes(polygon);
    if (setting == Setting::plain)
      BOOST_REQUIRE_EQUAL(rows.size(), ring.size() < 3 ? 4 : ring.size());
    for (const auto& [normal, offset] : rows) check_row(cloud, {normal.x, normal.y, 0}, offset);
  });
}

BOOST_AUTO_TEST_CASE(hausdorff_distances) {
  for_settings(8, [](Random& random, Setting setting) {
    std::array clouds{lattice_cloud(random, setting, 6), lattice_cloud(random, setting, 6)};
    const auto check = [&](const std::optional<Real>& found) {
      Rational most;
      for (std::size_t k = 0; k < 2; ++k) {
        for (const ExactPoint3& p : clouds[k]) {
          most = std::max(most, squared_gap(nearest_in(clouds[1 - k], p).closest, p));
        }
      }
      BOOST_REQUIRE(is_root(found.value().to_double(), most));
      const std::optional<Rational> root = found->to_rational();
      if (root) BOOST_REQUIRE(squared(*root) == most);
    };
    check(hausdorff_distance(ConvexPolyhedron(clouds[0]), ConvexPolyhedron(clouds[1])));
    for (Cloud& cloud : clouds) {
      for (ExactPoint3& p : cloud) p.z = {};
    }
    using exacthull::ConvexPolygon;
    check(hausdorff_distance(ConvexPolygon(clouds[0]), ConvexPolygon(clouds[1])));
  });
  // The two distances round to one double.
  const ConvexPolyhedron origin(exacthull::Points3{{0, 0, 0}});
  const ConvexPolyhedron far(exacthull::Points3{{-1, 0, 0}, {1, 1e-30, 0}});
  BOOST_CHECK(hausdorff_distance(origin, far) > Real(Rational(1)));
  BOOST_CHECK(!hausdorff_distance(origin, ConvexPolyhedron()));
}

/// The greatest square of the distance from the cloud to a point in which three rows meet, and that
/// all rows admit. A wide box is added, so that rows which never meet are seen too.
Rational squared_reach(std::vector<exacthull::HalfSpace> rows, const Cloud& cloud) {
  for (const double side : {-1, 1}) {
    rows.insert(rows.end(), {{{side, 0, 0}, 99}, {{0, side, 0}, 99}, {{0, 0, side}, 99}});
  }
  Rational most;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      for (std::size_t k = 0; k < j; ++k) {
        const std::array n{exact(rows[i].normal), exact(rows[j].normal), exact(rows[k].normal)};
        const Rational determinant = dot(n[0], cross(n[1], n[2]));
        if (determinant == Rational()) continue;
        const ExactPoint3 p = times(plus(plus(times(cross(n[1], n[2]), Rational(rows[i].offset)),
                                              times(cross(n[2], n[0]), Rational(rows[j].offset))),
                                         times(cross(n[0], n[1]), Rational(rows[k].offset))),
                                    Rational(1) / determinant);
        const auto holds = [&](auto& row) {
          return dot(exact(row.normal), p) <= Rational(row.offset);
        };
        if (!std::ranges::all_of(rows, holds)) continue;
        most = std::max(most, squared_gap(nearest_in(cloud, p).closest, p));
      }
    }
  }
  return most;
}

BOOST_AUTO_TEST_CASE(the_rows_of_thin_shapes_close_them_in) {
  const Rational allowed(0x1p-58);  // For a size of 2.
  Random random(5);
  std::size_t closed = 0;
  for (const double thick : {0.0, 0.0, 0.0, 1e-14, 1e-11, 1e-8, 1e-4, 1.0}) {
    const double a = static_cast<double>(random.below(1000)) / 100;
    for (const double wide : {1.0, thick}) {
      Cloud cloud;
      for (const Point3& p : turned({{0, 0, 0}, {2, 0, 0}, {0, wide, 0}, {2, wide, thick}})) {
        cloud.push_back(exact({p.x * std::cos(a) - p.y * std::sin(a) + 0.3,
                               p.x * std::sin(a) + p.y * std::cos(a), p.z - 0.7}));
      }
      const ConvexPolyhedron solid(cloud);
      const std::vector<exacthull::HalfSpace> rows = half_spaces(solid);
      for (const auto& [normal, offset] : rows) check_row(cloud, normal, offset);
      BOOST_CHECK(squared_reach(rows, cloud) <= allowed);
      if (thick >= 1e-4) BOOST_TEST(rows.size() == 4U);
      closed += solid.size() == 4 && rows.size() > 4 ? 1U : 0U;
    }
    const Cloud sliver{exact({0.3, 0.1, 0}),
                       exact({0.3 + 2 * std::cos(a), 0.1 + 2 * std::sin(a), 0}),
                       exact({0.3 + std::cos(a), 0.1 + std::sin(a) + thick, 0})};
    std::vector<exacthull::HalfSpace> rows{{{0, 0, 1}, 0}, {{0, 0, -1}, 0}};
    for (const auto& [normal, offset] : half_planes(exacthull::ConvexPolygon(sliver))) {
      rows.push_back({{normal.x, normal.y, 0}, offset});
    }
    BOOST_CHECK(squared_reach(rows, sliver) <= allowed);
    BOOST_CHECK(squared_reach(half_spaces(ConvexPolyhedron(sliver)), sliver) <= allowed);
  }
  BOOST_TEST(closed >= 5U);
}

BOOST_AUTO_TEST_CASE(so_do_those_of_slivers_at_the_ends_of_the_range) {
  // In units of the least double. The size is 2^35, which allows a reach of 32. The edges' rows
  // meet just beyond that from the first corner, at a distance that rounds to 31.
  const Cloud units{exact({686, 341, 0}), exact({34359739054, 25835961397, 0}),
                    exact({34359739054, 27679096213, 0})};
  Cloud tiny;
  for (const ExactPoint3& p : units) tiny.push_back(times(p, Rational(0x1p-1074)));
  std::vector<exacthull::HalfSpace> rows{{{0, 0, 1}, 0}, {{0, 0, -1}, 0}};
  for (const auto& [normal, offset] : half_planes(exacthull::ConvexPolygon(tiny))) {
    rows.push_back({{normal.x, normal.y, 0}, offset});
  }
  BOOST_CHECK(squared_reach(rows, tiny) <= Rational(0x1p-1069) * Rational(0x1p-1069));

  // No double is the offset that would close its near end, so the search must give that up.
  const Cloud huge{exact({1.5e308, 1.5e308, 0}), exact({1.7e308, 1.7e308, 0}),
                   exact({1.6e308, 1.6000000000000004e308, 0})};
  BOOST_TEST(half_planes(exacthull::ConvexPolygon(huge)).size() >= 3U);
  for (const auto& [normal, offset] : half_spaces(ConvexPolyhedron(huge)))
    check_row(huge, normal, offset);
}

// Many of these rows are within a rounding of needless, and the search leaves them out.
BOOST_AUTO_TEST_CASE(so_do_those_of_a_speck_with_a_far_point) {
  for (std::size_t round = 0; round < support::rounds(4); ++round) {
    Random random(round);
    const double size = round % 2 == 0 ? 1e-15 : 1e-20;
    Cloud cloud{exact({2, random.unit(), random.unit()})};
    for (const Point3& p : round_cloud(random, 14))
      cloud.push_back(exact({p.x * size, p.y * size, p.z * size}));
    const std::vector<exacthull::HalfSpace> rows = half_spaces(ConvexPolyhedron(cloud));
    for (const auto& [normal, offset] : rows) check_row(cloud, normal, offset);
    BOOST_CHECK(squared_reach(rows, cloud) <= Rational(0x1p-58));
  }
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(large_inputs)

// The normals of faces are the directions with most ties, and when rounded with most near ties.
BOOST_AUTO_TEST_CASE(support_points_half_spaces_and_enclosures) {
  Random random(1);
  for (const ConvexPolyhedron& solid : large_solids(700)) {
    const Cloud v = solid.exact_vertices();
    const exacthull::IndexLists faces = solid.faces();
    const std::vector<exacthull::HalfSpace> rows = half_spaces(solid);
    for (std::size_t round = 0; round < support::rounds(12); ++round) {
      const std::size_t f = random.below(faces.size());
      check_row(v, rows[f].normal, rows[f].offset);
      const ExactPoint3& a = v[faces[f][0]];
      const ExactPoint3 normal = cross(minus(v[faces[f][1]], a), minus(v[faces[f][2]], a));
      BOOST_REQUIRE(extreme_vertex(solid, normal) == faces[f][0]);
      for (const ExactPoint3& d : {minus({}, normal), lattice_point(random, Setting::plain, 1),
                                   lattice_point(random, Setting::turned, 1)}) {
        BOOST_REQUIRE(extreme_vertex(solid, d) == farthest_in(v, d));
      }
    }
    BOOST_REQUIRE(contains(solid, solid));
    check_sphere(solid);
    check_box(solid, oriented_box(solid).value());
  }
}

// The steps off a face halve, so they cross the edge of every filter.
BOOST_AUTO_TEST_CASE(points_beside_the_boundary) {
  Random random(2);
  for (const ConvexPolyhedron& solid : large_solids(120)) {
    const Cloud v = solid.exact_vertices();
    const auto triangles = solid.triangles();
    std::vector<std::pair<ExactPoint3, Rational>> planes;
    for (const auto& [a, b, c] : triangles) {
      const ExactPoint3 normal = cross(minus(v[b], v[a]), minus(v[c], v[a]));
      planes.emplace_back(normal, dot(normal, v[a]));
    }
    for (int exponent = 0; exponent < 60; ++exponent) {
      const auto& [a, b, c] = triangles[random.below(triangles.size())];
      const ExactPoint3 on =
          times(plus(v[a], plus(v[b], random.coin() ? v[b] : v[c])), Rational("1/3"));
      const Rational step(std::ldexp(random.unit(), -exponent));
      const Point3 p =
          nearest_point(plus(on, times(lattice_point(random, Setting::turned, 1), step)));
      std::optional<Rational> top;  // The greatest height, squared with its sign.
      for (const auto& [normal, offset] : planes) {
        const Rational height = dot(normal, exact(p)) - offset;
        const Rational square = height * std::max(height, -height) / dot(normal, normal);
        top = std::max(top.value_or(square), square);
      }
      const Location location = *top > Rational()    ? Location::outside
                                : *top == Rational() ? Location::boundary
                                                     : Location::inside;
      BOOST_REQUIRE(locate(solid, p) == location);
      // A point of a convex set is the nearest just when it is the support point towards p.
      const ExactPoint3 closest = distance(solid, p)->closest;
      const ExactPoint3 gap = minus(exact(p), closest);
      BOOST_REQUIRE(dot(gap, v[farthest_in(v, gap)]) == dot(gap, closest));
      const auto holds = [&](const auto& plane) {
        return dot(plane.first, closest) <= plane.second;
      };
      BOOST_REQUIRE(std::ranges::all_of(planes, holds));
      check_signed(signed_distance(solid, p), location,
                   location == Location::outside ? dot(gap, gap) : -*top);
    }
  }
}

BOOST_AUTO_TEST_CASE(diameters_and_sums) {
  const std::vector<ConvexPolyhedron> solids = large_solids(56);
  for (std::size_t i = 0; i < solids.size(); ++i) {
    check_diameter(solids[i]);
    const ConvexPolyhedron& other = solids[(3 * i + 2) % solids.size()];
    BOOST_REQUIRE(minkowski_sum(solids[i], other) ==
                  hull_of_sums(solids[i].exact_vertices(), other.exact_vertices(), 1));
  }
  Random random(3);
  check_diameter(ConvexPolyhedron(round_cloud(random, 400)));
}

BOOST_AUTO_TEST_CASE(depth_in_a_polygon_of_many_edges) {
  Random random(4);
  std::vector<Point3> points = cone(101);
  points.pop_back();
  points = turned(points);
  Cloud cloud;
  for (const Point3& p : points) cloud.push_back(exact(p));
  const exacthull::ConvexPolygon polygon(points);
  const std::vector<exacthull::Point> ring = polygon.vertices();
  for (int round = 0; round < 30; ++round) {
    const Point3 p{(random.unit() - 0.5) * round / 10, (random.unit() - 0.5) * round / 10, 0};
    Rational least(100);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const exacthull::Point next = ring[(i + 1) % ring.size()];
      const Cloud edge{exact({ring[i].x, ring[i].y, 0}), exact({next.x, next.y, 0})};
      least = std::min(least, nearest_in(edge, exact(p)).square);
    }
    check_in_polygon(polygon, {p.x, p.y}, location_in_plane(cloud, exact(p)), least);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace shapes
