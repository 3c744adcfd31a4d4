// Claims in space: each kind of fault on a cube, and seeded mutations judged by brute force.

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <set>

#include <exacthull/hull_3.hpp>
#include <exacthull/oracle.hpp>

#include "degenerate_cases/random.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/reference_3.hpp"

namespace claims_in_space {
namespace {

using namespace exacthull;
using reference_3::Cloud;
using reference_3::Indices;
using Faces = std::vector<Indices>;

// The corners of a cube, then its centre, the middle of its top and the middle of an edge.
const Cloud cube{{0, 0, 0}, {0, 0, 4}, {0, 4, 0}, {0, 4, 4}, {4, 0, 0}, {4, 0, 4},
                 {4, 4, 0}, {4, 4, 4}, {2, 2, 2}, {2, 2, 4}, {2, 0, 4}};
const Faces walls{{0, 1, 3, 2}, {0, 2, 6, 4}, {0, 4, 5, 1}, {2, 3, 7, 6}, {4, 6, 7, 5}};
const Indices top{1, 5, 7, 3};

Faces walls_and(const Faces& more) {
  Faces all = walls;
  all.insert(all.end(), more.begin(), more.end());
  return all;
}

Faces roof_at(std::size_t apex) {
  return walls_and({{1, 5, apex}, {5, 7, apex}, {7, 3, apex}, {3, 1, apex}});
}

Faces inside_out(Faces faces) {
  for (Indices& face : faces) std::ranges::reverse(face);
  return faces;
}

Fault fault_of(const Verdict& verdict, FaultKind kind) {
  const auto found = std::ranges::find(verdict.faults, kind, &Fault::kind);
  BOOST_TEST_REQUIRE((found != verdict.faults.end()), "no " << name_of(kind) << " in " << verdict);
  return *found;
}

Faces cut_up(const Faces& faces, corpus::Random& random) {
  Faces pieces;
  for (Indices ring : faces) {
    while (ring.size() > 3 && random.below(4) != 0) {
      std::ranges::rotate(ring,
                          ring.begin() + static_cast<std::ptrdiff_t>(random.below(ring.size())));
      pieces.push_back({ring[0], ring[1], ring[2]});
      ring.erase(ring.begin() + 1);
    }
    pieces.push_back(ring);
  }
  random.shuffle(pieces);
  return random.coin() ? pieces : inside_out(pieces);
}

void mutate(Faces& faces, std::size_t points, corpus::Random& random) {
  Indices& face = faces[random.below(faces.size())];
  const Indices was = face;
  const std::size_t point = random.below(points);
  const std::uint64_t how = random.below(5);
  if (how == 0) std::erase(faces, was);
  if (how == 1) std::ranges::reverse(face);
  if (how == 2) faces.push_back(was);
  if (how == 3) {
    for (Indices& each : faces) std::ranges::replace(each, was[0], point);
  }
  if (how == 4) {
    std::erase(faces, was);
    for (std::size_t i = 0; i < was.size(); ++i)
      faces.push_back({was[i], was[(i + 1) % was.size()], point});
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(verify_in_space)

BOOST_AUTO_TEST_CASE(every_form_of_a_right_surface_passes) {
  for (const Faces& faces : {walls_and({top}), walls_and({{1, 5, 7}, {7, 3, 1}}), roof_at(9),
                             walls_and({{1, 10, 3}, {10, 5, 7, 3}})}) {
    BOOST_TEST(verify_3(cube, faces));
    BOOST_TEST(verify_3(cube, inside_out(faces)));
  }
  BOOST_TEST(verify_3(cube, {{7, 6, 5, 4, 3, 2, 1, 0, 9}}, {.order = Order::unordered}));
}

BOOST_AUTO_TEST_CASE(flat_points_take_one_side_or_both_and_a_line_takes_none) {
  const Cloud square{{0, 0, 0}, {1, 1, 0}, {1, 1, 1}, {0, 0, 1}};
  BOOST_TEST(verify_3(square, {{0, 1, 2, 3}}));
  BOOST_TEST(verify_3(square, {{0, 1, 2}, {0, 2, 3}, {3, 2, 1}, {3, 1, 0}}));
  BOOST_TEST(*fault_of(verify_3(square, {{0, 1, 2}}), FaultKind::outside).point == 3U);
  fault_of(verify_3(square, FaceList()), FaultKind::empty);
  BOOST_TEST(verify_3(Cloud{{0, 0, 0}, {1, 1, 1}, {2, 2, 2}}, FaceList()));
  BOOST_TEST(!verify_3(Cloud{{0, 0, 0}, {1, 1, 1}, {2, 2, 2}}, {{0, 1}}));
}

BOOST_AUTO_TEST_CASE(a_hole_names_an_edge_of_its_rim) {
  const Fault hole = fault_of(verify_3(cube, walls), FaultKind::hole);
  for (const std::size_t end : hole.segments.at(0)) {
    BOOST_TEST(cube[end].z == 4);
  }
}

BOOST_AUTO_TEST_CASE(a_flipped_or_doubled_face_is_named) {
  BOOST_TEST(fault_of(verify_3(cube, walls_and({{3, 7, 5, 1}})), FaultKind::flipped).faces.at(0) ==
             5U);
  BOOST_TEST(fault_of(verify_3(cube, walls_and({top, top})), FaultKind::doubled).faces.at(0) >= 5U);
}

// A double cone over a five-pointed star is closed, and every edge of it bends outward.
BOOST_AUTO_TEST_CASE(a_surface_that_winds_twice_fails) {
  const Cloud points{{10, 0, 0}, {3, 9, 0}, {-8, 6, 0}, {-8, -6, 0},
                     {3, -9, 0}, {0, 0, 5}, {0, 0, -5}};
  Faces faces;
  for (std::size_t i = 0; i < 5; ++i)
    faces.insert(faces.end(), {{i, (i + 2) % 5, 5}, {(i + 2) % 5, i, 6}});
  fault_of(verify_3(points, faces), FaultKind::winding);
}

BOOST_AUTO_TEST_CASE(a_dent_has_its_depth) {
  const Fault dent = fault_of(verify_3(cube, roof_at(8)), FaultKind::reflex);
  BOOST_TEST(*dent.vertex == 8U);
  BOOST_TEST(dent.distance == 2);
  BOOST_TEST(dent.relative_distance == 0.5);
}

BOOST_AUTO_TEST_CASE(a_lost_corner_is_measured_and_may_be_excused) {
  Cloud points = cube;
  points[9].z = std::nextafter(4.0, 5.0);
  const Fault lost = fault_of(verify_3(points, walls_and({top})), FaultKind::outside);
  BOOST_TEST(*lost.point == 9U);
  BOOST_TEST(lost.distance == 0x1p-50);
  BOOST_TEST(!lost.gross);
  BOOST_TEST(verify_3(points, walls_and({top}), {.relative_tolerance = Rational(0x1p-52)}));
  BOOST_TEST(!verify_3(points, walls_and({top}), {.relative_tolerance = Rational(0x1.fp-53)}));
}

BOOST_AUTO_TEST_CASE(a_foreign_vertex_and_a_bad_index_fail) {
  Cloud vertices = cube;
  vertices[9].z = 7;
  const Fault foreign = fault_of(verify_3(cube, vertices, roof_at(9)), FaultKind::not_input);
  BOOST_TEST(*foreign.vertex == 9U);
  BOOST_TEST(foreign.distance == 3);
  BOOST_TEST(fault_of(verify_3(cube, roof_at(11)), FaultKind::bad_index).faces.at(0) == 5U);
}

BOOST_AUTO_TEST_CASE(a_right_hull_whose_vertices_moved_passes_however_thin) {
  const auto check = [](const Cloud& points, const auto& moved) {
    const Hull3 hull = convex_hull_3(points);
    if (hull.dimension() < Dimension3::polygon) return;
    Cloud vertices;
    double farthest = 0;
    for (const Point3& p : points) {
      const Point3& q = vertices.emplace_back(Point3{moved(p.x), moved(p.y), moved(p.z)});
      farthest = std::max(farthest, std::hypot(q.x - p.x, q.y - p.y, q.z - p.z));
    }
    const VerifyOptions options{.tolerance = Rational(farthest * 1.001)};
    BOOST_TEST(verify_3(points, vertices, hull.triangles(), options));
    BOOST_TEST(verify_3(points, vertices, hull.faces(), options));
  };
  const auto to_float = [](double value) -> double {
    const volatile auto narrow = static_cast<float>(value);
    return narrow;
  };
  check(corpus::generate_3("near-line", 8, 4), to_float);
  check({{0.1, 0.3, 0.7}, {0.6, 1.8, 4.2}, {1.3, 3.9, 9.1}, {1.9, 5.7, 13.3}}, to_float);
  corpus::Random random(5);
  for (const corpus::Family& family : corpus::families_3()) {
    if (family.kind.ends_with("flow")) continue;
    for (std::size_t seed = 0; seed < support::rounds(8); ++seed) {
      BOOST_TEST_INFO_SCOPE(family.name << ' ' << seed);
      const Cloud points = corpus::generate_3(family.name, 5 + seed % 8 * 3, seed);
      check(points, to_float);
      check(points, [&](double value) { return value * (1 + (random.unit() - 0.5) * 1e-9); });
    }
  }
}

BOOST_AUTO_TEST_CASE(a_tolerance_for_moved_vertices_hides_no_other_fault) {
  Cloud vertices = cube;
  for (Point3& p : vertices) p.x += (p.y + p.z) / 1024;
  const VerifyOptions options{.tolerance = Rational(0.01)};
  BOOST_TEST(verify_3(cube, vertices, walls_and({top}), options));
  fault_of(verify_3(cube, vertices, walls, options), FaultKind::hole);
  fault_of(verify_3(cube, vertices, roof_at(8), options), FaultKind::reflex);
  fault_of(verify_3(cube, vertices, walls_and({top}), {.tolerance = Rational(0.007)}),
           FaultKind::not_input);
}

BOOST_AUTO_TEST_CASE(nor_does_it_where_a_vertex_could_be_either_of_two_points) {
  const Cloud points{{0, 0, 0}, {10, 0, 0}, {10, 10, 0}, {5, 7, 0}, {0, 10, 0}, {0.0015, 0, 0}};
  Cloud vertices = points;
  vertices[0].x = 0.0005;
  fault_of(
      verify_3(points, vertices, {{0, 1, 3}, {1, 2, 3}, {0, 3, 4}}, {.tolerance = Rational(0.001)}),
      FaultKind::reflex);
}

BOOST_AUTO_TEST_CASE(a_face_that_is_not_convex_is_judged_alike_from_every_vertex) {
  Indices notched{1, 9, 5, 7, 3};
  for (std::size_t turn = 0; turn < notched.size(); ++turn) {
    std::ranges::rotate(notched, notched.begin() + 1);
    BOOST_TEST(verify_3(cube, walls_and({notched, {1, 5, 9}})));
    BOOST_TEST(verify_3(cube, inside_out(walls_and({notched, {1, 5, 9}}))));
    fault_of(verify_3(cube, walls_and({notched})), FaultKind::hole);
  }
}

BOOST_AUTO_TEST_CASE(faces_run_as_the_options_ask) {
  const Faces right = walls_and({top});
  BOOST_TEST(verify_3(cube, right, {.facing = Facing::outward}));
  fault_of(verify_3(cube, inside_out(right), {.facing = Facing::outward}), FaultKind::inward);
  for (unsigned mask = 0; mask < 64; ++mask) {
    Faces faces = right;
    for (unsigned i = 0; i < 6; ++i) {
      if ((mask >> i & 1U) != 0) std::ranges::reverse(faces[i]);
    }
    BOOST_TEST(verify_3(cube, faces, {.facing = Facing::any}));
    faces.pop_back();
    fault_of(verify_3(cube, faces, {.facing = Facing::any}), FaultKind::hole);
  }
}

BOOST_AUTO_TEST_CASE(the_plainest_cause_comes_first) {
  BOOST_TEST(name_of(verify_3(cube, roof_at(8)).faults.at(0).kind) == "reflex");
  Faces both = inside_out(walls_and({top}));
  for (const Indices& face : walls_and({top})) both.push_back(face);
  BOOST_TEST(name_of(verify_3(cube, both).faults.at(0).kind) == "doubled");
}

BOOST_AUTO_TEST_CASE(mutations_are_judged_as_by_brute_force) {
  corpus::Random random(3);
  std::array<int, 2> verdicts{};
  for (std::size_t round = 0; round < support::rounds(1500); ++round) {
    Cloud points(5 + random.below(8));
    const auto number = [&] { return static_cast<double>(random.below(3 + round % 3)); };
    for (Point3& p : points) p = {number(), number(), number()};
    const reference_3::Answer right = reference_3::brute_force_on_grid(points);
    if (right.dimension != Dimension3::polyhedron) continue;
    Faces faces = cut_up(right.faces, random);
    BOOST_TEST_REQUIRE(verify_3(points, faces), "round " << round);
    mutate(faces, points.size(), random);
    const Verdict verdict = verify_3(points, faces);
    BOOST_TEST(static_cast<bool>(verdict) == reference_3::is_surface(points, faces),
               "round " << round << ": " << verdict);
    ++verdicts[verdict ? 1 : 0];
  }
  BOOST_TEST(std::ranges::min(verdicts) > 30);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace claims_in_space
