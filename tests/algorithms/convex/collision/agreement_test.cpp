// Every promise, on seeded pairs at and near contact, against the reference.

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>

#include "algorithms/convex/collision/estimate.hpp"
#include "algorithms/convex/collision/queries.hpp"
#include "algorithms/convex/real_access.hpp"
#include "tests/algorithms/convex/collision/reference.hpp"
#include "tests/support/effort.hpp"

namespace shapes {
namespace {

using namespace exacthull;

Point3 in_space(const Point3& p) { return p; }
Point3 in_space(Point p) { return {p.x, p.y, 0}; }

double next_to(double x, double towards) { return std::nextafter(x, towards * HUGE_VAL); }

template <class Found>
void check_proximity(const Found& found, const Placed& a, const Placed& b,
                     const SignedSquare& truth) {
  BOOST_REQUIRE(truth.compared_to(found.lower) >= 0 && truth.compared_to(found.upper) <= 0);
  const Rational tiny(0x1p-1070);
  for (const double bound : {found.lower, found.upper}) {
    BOOST_REQUIRE((bound > 0) - (bound < 0) == truth.sign ||
                  (bound == 0 && truth.square < tiny * tiny));
  }
  const Rational allowed = size_of(a, b) * Rational(0x1p-40) + tiny;
  BOOST_REQUIRE(Rational(found.upper) - Rational(found.lower) <= allowed);
  const ExactPoint3 normal = exact(in_space(found.normal));
  BOOST_REQUIRE(std::fabs(dot(normal, normal).to_double() - 1) < 1e-14);

  const std::array points{exact(in_space(found.first)), exact(in_space(found.second))};
  Rational slack = allowed;
  for (const auto& [x, y, z] : points) slack += std::max({x, -x, y, -y, z, -z}) * Rational(0x1p-52);
  for (std::size_t k = 0; k < 2; ++k) {
    const ConvexPolyhedron solid((k == 0 ? a : b).placed());
    BOOST_REQUIRE(distance(solid, points[k])->length <= Real(slack));
  }
  const Rational middle = (Rational(found.lower) + Rational(found.upper)) / Rational(2);
  BOOST_REQUIRE(squared_gap(minus(points[1], points[0]), times(normal, middle)) <= slack * slack);
  // Along the normal they are parted by the signed distance.
  for (const ExactPoint3& w : difference_of(a.placed(), b.placed())) {
    BOOST_REQUIRE(dot(normal, w) >= middle - allowed);
  }
}

template <class Convex, class AnyPose>
SignedSquare check_queries(const Placed& a, const AnyPose& here, const Placed& b,
                           const AnyPose& there, const Point3& motion) {
  constexpr std::size_t axes = std::is_same_v<Convex, ConvexPolygon> ? 2 : 3;
  const Convex first(a.points);
  const Convex second(b.points);
  const Cloud difference = difference_of(a.placed(), b.placed());
  SignedSquare truth = signed_distance_of(difference, axes);
  BOOST_REQUIRE(transformed(first, here) == Convex(a.placed()));
  BOOST_REQUIRE_EQUAL(intersects(first, here, second, there), truth.sign <= 0);
  BOOST_REQUIRE_EQUAL(intersects(second, there, first, here), truth.sign <= 0);
  const auto found = proximity(first, here, second, there).value();
  check_proximity(found, a, b, truth);
  const collision::SignedDistance whole =
      collision::signed_distance_of(first, here, second, there).value();
  BOOST_REQUIRE(whole.sign == truth.sign && whole.size == convex::square_root(truth.square));

  // Bisection on the library's own answers ends between two doubles, where the reference judges.
  double low = next_to(found.lower, -1);
  double high = found.upper;
  for (int step = 0; step < 14 && next_to(low, 1) < high; ++step) {
    const double middle = low / 2 + high / 2;
    (within(first, here, second, there, middle) ? high : low) = middle;
  }
  for (const double limit : {low, high, 0.0, found.upper * 0.5, found.upper * 2, -found.upper}) {
    BOOST_REQUIRE_EQUAL(within(first, here, second, there, limit), truth.compared_to(limit) <= 0);
  }

  const Cloud corners = ConvexPolyhedron(difference).exact_vertices();
  const auto met_by = [&](const Rational& time) {
    return in_hull(difference_of({{}, times(exact(motion), time)}, corners), {});
  };
  const auto contact = [&] {
    if constexpr (axes == 2) {
      return first_contact(first, here, {motion.x, motion.y}, second, there);
    } else {
      return first_contact(first, here, motion, second, there);
    }
  }();
  BOOST_REQUIRE_EQUAL(contact.has_value(), met_by(Rational(1)));
  if (contact) {
    BOOST_REQUIRE(contact->time == 0 || !met_by(Rational(contact->time)));
    BOOST_REQUIRE(met_by(Rational(contact->time) + Rational(0x1p-30)));
  }
  return truth;
}

double number(Random& random) { return 2 * random.unit() - 1; }
double small_integer(Random& random) { return static_cast<double>(random.below(5)) - 2; }

/// Whole numbers make ties, and others near ties.
Placed body_from(Random& random, Setting setting, std::size_t kind, std::size_t axes) {
  const auto draw = [&] { return kind % 2 == 0 ? small_integer(random) : number(random); };
  Placed body{lattice_cloud(random, setting, 6)};
  if (kind >= 2) body.wxyz = {draw() + 3, draw(), draw(), draw()};
  if (kind >= 4 || axes == 2)
    body.matrix = {{{draw(), draw(), draw()}, {draw(), draw(), draw()}, {draw(), draw(), draw()}}};
  if (axes == 2) {
    for (ExactPoint3& p : body.points) p.z = {};
    body.matrix->back() = {0, 0, 1};
  }
  return body;
}

/// Moves the second until they touch but for rounding, or stand some way from that.
void bring_near(const Placed& a, Placed& b, double share) {
  const auto found =
      proximity(ConvexPolyhedron(a.points), a.pose(), ConvexPolyhedron(b.points), b.pose());
  const double step = found->upper * share;
  b.translation = {b.translation.x - step * found->normal.x,
                   b.translation.y - step * found->normal.y,
                   b.translation.z - step * found->normal.z};
}

}  // namespace

BOOST_AUTO_TEST_SUITE(poses)

BOOST_AUTO_TEST_CASE(seeded_pairs_at_and_near_contact) {
  std::array<std::array<int, 3>, 2> signs{};
  for (std::size_t round = 0; round < support::rounds(420); ++round) {
    Random random(round);
    constexpr std::array settings{Setting::plain, Setting::turned, Setting::plain, Setting::far,
                                  Setting::plain, Setting::thirds, Setting::plain};
    const Setting setting = round % 40 == 39 ? Setting::tiny : settings[round % settings.size()];
    const std::size_t axes = round % 4 == 3 ? 2 : 3;
    const std::size_t kind = random.below(6);
    Placed a = body_from(random, setting, kind, axes);
    Placed b = body_from(random, setting, kind, axes);
    if (random.below(3) == 0) b.wxyz = a.wxyz, b.matrix = a.matrix;
    if (random.below(8) == 0) b.points = a.points;
    const double far = random.below(5) == 0 ? 5e6 : 0;
    const auto vector = [&](double scale) {
      return Point3{scale * small_integer(random), scale * small_integer(random),
                    axes == 2 ? 0 : scale * small_integer(random)};
    };
    const double unit = setting == Setting::tiny ? 0x1p-1060 : 1;
    const Point3 shift = vector(random.below(2) == 0 ? unit : 4 * unit);
    a.translation = {far, -far, 0};
    b.translation = {far + shift.x, shift.y - far, shift.z};
    if (random.below(3) != 0)
      bring_near(a, b, std::array{1.0, 1.0, 1 + 1e-13, 1 - 1e-13, 1.5}[random.below(5)]);
    if (axes == 2) b.translation.z = 0;
    const Point3 motion = random.below(2) == 0 ? shift : vector(2 * unit);
    BOOST_TEST_CONTEXT("round " << round) {
      const SignedSquare truth =
          axes == 2 ? check_queries<ConvexPolygon>(a, a.planar_pose(), b, b.planar_pose(), motion)
                    : check_queries<ConvexPolyhedron>(a, a.pose(), b, b.pose(), motion);
      ++signs[axes - 2].at(truth.sign < 0 ? 0 : truth.sign == 0 ? 1 : 2);
    }
  }
  for (const auto& counts : signs) BOOST_TEST(std::ranges::min(counts) > 0);
}

BOOST_AUTO_TEST_CASE(numbers_at_the_ends_of_the_range) {
  for (std::size_t round = 0; round < support::rounds(9); ++round) {
    Random random(round);
    const double size = std::array{1e300, 1e-300, 1e150}[round % 3];
    std::array bodies{body_from(random, Setting::plain, 3, 3),
                      body_from(random, Setting::plain, 2, 3)};
    for (Placed& body : bodies) {
      body.points.resize(std::min<std::size_t>(body.points.size(), 4));
      for (ExactPoint3& p : body.points) p = exact(nearest_point(times(p, Rational(size))));
      for (double& part : body.wxyz) part /= size;
    }
    bodies[1].translation = {size, 1, 0};
    BOOST_TEST_CONTEXT("round " << round) {
      check_queries<ConvexPolyhedron>(bodies[0], bodies[0].pose(), bodies[1], bodies[1].pose(),
                                      {size, 0, 0});
    }
  }
}

BOOST_AUTO_TEST_CASE(the_distance_of_two_polyhedra) {
  for (std::size_t round = 0; round < support::rounds(64); ++round) {
    Random random(round);
    const auto setting = static_cast<Setting>(round % setting_count);
    const Cloud a = lattice_cloud(random, setting, 4);
    const Cloud b = lattice_cloud(random, setting, 3);
    const Distance3 found = distance(ConvexPolyhedron(a), ConvexPolyhedron(b)).value();
    const Rational square = squared_gap(nearest_in(difference_of(a, b), {}).closest, {});
    BOOST_REQUIRE(in_hull(a, found.first) && in_hull(b, found.second));
    BOOST_REQUIRE(squared_gap(found.first, found.second) == square);
    BOOST_REQUIRE(found.length ==
                  distance(ConvexPolyhedron(Cloud{found.first}), found.second)->length);
  }
}

// With many vertices the support map climbs, floods level regions, and hands over at wide fans.
BOOST_AUTO_TEST_CASE(large_solids_and_a_tetrahedron) {
  Random random(3);
  for (const auto& cloud :
       {round_cloud(random, 130), turned(cone(70)), turned(cylinder(60)), cylinder(40)}) {
    for (std::size_t round = 0; round < support::rounds(3); ++round) {
      Placed a{{}, {number(random), number(random), number(random), number(random)}};
      for (const Point3& p : cloud) a.points.push_back(exact(p));
      Placed b{{exact({0, 0, 0}), exact({1, 0, 0}), exact({0, 1, 0})}, a.wxyz, {0.1, 0.2, 0.1}};
      if (round % 3 != 0) bring_near(a, b, 1);
      const SignedSquare truth = signed_distance_of(difference_of(a.placed(), b.placed()), 3);
      const ConvexPolyhedron first(a.points);
      const ConvexPolyhedron second(b.points);
      BOOST_REQUIRE_EQUAL(intersects(first, a.pose(), second, b.pose()), truth.sign <= 0);
      check_proximity(proximity(first, a.pose(), second, b.pose()).value(), a, b, truth);
    }
  }
}

// A corner of each is brought within some hundred roundings of the other: the filter's edge.
BOOST_AUTO_TEST_CASE(the_filter_is_right_at_its_edge_and_each_stage_decides) {
  std::array<int, 5> seen{};  // Apart, deep, open; then all but the sign, and not even that.
  for (std::size_t round = 0; round < support::rounds(150); ++round) {
    Random random(round);
    Placed a = body_from(random, Setting::turned, round % 2 == 0 ? 3 : 5, 3);
    Placed b = body_from(random, Setting::turned, 3, 3);
    if (round % 50 == 0) a.points.push_back(exact({1e200, 0, 0}));
    b.translation = {40, 3, 1};
    bring_near(a, b, 1 + std::ldexp(number(random), round % 3 == 0 ? -8 : -46));
    const SignedSquare truth = signed_distance_of(difference_of(a.placed(), b.placed()), 3);
    const std::array solids{ConvexPolyhedron(a.points), ConvexPolyhedron(b.points)};
    const std::array poses{a.pose(), b.pose()};
    collision::Body first(solids[0], poses[0]);
    collision::Body second(solids[1], poses[1]);
    std::optional<Proximity> found;
    const collision::Estimate quick = collision::estimate({first, second}, 0);
    for (const collision::Estimate& bounds :
         {quick, collision::estimate_all({first, second}, found)}) {
      BOOST_REQUIRE(truth.compared_to(bounds.lower) >= 0 && truth.compared_to(bounds.upper) <= 0);
    }
    ++seen[quick.lower > 0 ? 0 : quick.upper <= 0 ? 1 : 2];
    if (!found || (found->lower <= 0 && found->upper >= 0)) ++seen[found ? 3 : 4];
  }
  BOOST_TEST(std::ranges::min(seen) > 0);
}

// Three sides of a box are as far from the origin but for 2^-42 to 2^-61 of that, so on both sides
// of what rounded depths can tell. Their areas differ, so that their depths round differently.
BOOST_AUTO_TEST_CASE(faces_that_are_nearly_as_deep_are_in_their_exact_order) {
  const ConvexPolyhedron origin(Cloud{ExactPoint3{}});
  for (std::size_t round = 0; round < support::rounds(600); ++round) {
    Random random(round);
    const Rational step(std::ldexp(1.0, -42 - static_cast<int>(round % 20)));
    const Rational least = Rational(std::array{1.0, 1e-300, 1e300}[round % 3]) *
                           Rational(1 + random.unit()) / Rational(3);
    std::array<std::array<Rational, 2>, 3> sides;
    for (std::size_t k = 0; k < 3; ++k) {
      sides[(round / 3 + k) % 3] = {-least * (Rational(1) + step * Rational(k)),
                                    least * Rational(2 + random.unit())};
    }
    Placed box{{}, {number(random), number(random), number(random), number(random)}};
    for (std::size_t k = 0; k < 8; ++k)
      box.points.push_back({sides[0][k % 2], sides[1][k / 2 % 2], sides[2][k / 4]});
    const auto found =
        collision::signed_distance_of(ConvexPolyhedron(box.points), box.pose(), origin, Pose());
    BOOST_REQUIRE_MESSAGE(found->signed_square == -least * least, "round " << round);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace shapes
