// Values worked out on paper, the ways to give a pose, and what a control loop relies on.

#include <Eigen/Geometry>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <future>
#include <limits>
#include <numbers>

#include "tests/algorithms/convex/collision/reference.hpp"
#include "tests/support/allowance.hpp"

namespace shapes::on_paper {
namespace {

using namespace exacthull;

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

ConvexPolyhedron cube() { return ConvexPolyhedron(brick({0, 0, 0}, {1, 1, 1})); }
ConvexPolyhedron point(const Point3& p) { return ConvexPolyhedron(std::vector{p}); }
ExactPoint3 image(const Pose& pose) { return transformed(point({1, 2, 3}), pose).exact_vertex(0); }

template <class Work>
std::string complaint(const Work& work) {
  try {
    (void)work();
  } catch (const Error& error) {
    return error.what();
  }
  return "none";
}

template <class... Parts>
concept in_some_order = requires(Parts... parts) { Pose::from_quaternion({parts...}); };

}  // namespace

BOOST_AUTO_TEST_SUITE(poses_on_paper)

BOOST_AUTO_TEST_CASE(stacked_cubes_one_ulp_either_way) {
  for (const double far : {0.0, 5e6}) {
    const Pose below = Pose::from_translation({far, far, far});
    for (const double side : {-1.0, 0.0, 1.0}) {
      const double z = side == 0 ? far + 1 : std::nextafter(far + 1, side * HUGE_VAL);
      const double gap = z - (far + 1);
      const Pose above = Pose::from_quaternion({.w = 7, .z = 1}, {far + 0.25, far, z});
      BOOST_TEST(intersects(cube(), below, cube(), above) == (side <= 0));
      BOOST_TEST(within(cube(), below, cube(), above, gap));
      BOOST_TEST(!within(cube(), below, cube(), above, std::nextafter(gap, -1)));
      const Proximity found = proximity(cube(), below, cube(), above).value();
      BOOST_TEST((found.lower <= gap && gap <= found.upper));
      BOOST_TEST((side == 0 ? found.lower == found.upper : found.lower * found.upper > 0));
      BOOST_TEST(found.normal.z > 1 - 1e-15);
    }
  }
}

BOOST_AUTO_TEST_CASE(equal_shapes_at_equal_poses_overlap_by_their_width) {
  const ConvexPolyhedron slab(brick({-1, -2, -3}, {4, 0.5, 6}));
  const Pose pose = Pose::from_quaternion({.w = 0.3, .x = -0.7, .y = 0.1, .z = 0.9}, {5e6, 1, 2});
  BOOST_TEST(within(slab, pose, slab, pose, -0.5));
  BOOST_TEST(!within(slab, pose, slab, pose, std::nextafter(-0.5, -1)));
  const ConvexPolyhedron sheet(brick({-1, -2, -3}, {4, 0, 6}));
  BOOST_TEST(proximity(sheet, pose, sheet, pose)->lower == 0);
}

BOOST_AUTO_TEST_CASE(a_ray_that_grazes_and_one_that_misses) {
  const ConvexPolyhedron tip = point({0, 0, 0});
  const auto cast = [&](double z, const Point3& motion) {
    return first_contact(tip, Pose::from_translation({-1, 0.5, z}), motion, cube(), {});
  };
  const FirstContact grazing = cast(1, {4, 0, 0}).value();
  BOOST_TEST((grazing.time <= 0.25 && grazing.time >= 0.25 - 0x1p-30));
  BOOST_TEST(std::hypot(grazing.point.x, grazing.point.y - 0.5, grazing.point.z - 1) < 1e-8);
  BOOST_CHECK(!cast(1 + 0x1p-52, {4, 0, 0}));
  BOOST_CHECK(cast(0.5, {1, 0, 0}));
  BOOST_CHECK(!cast(0.5, {1 - 0x1p-53, 0, 0}));
  BOOST_CHECK(!cast(0.5, {0, 0, 0}));
  BOOST_TEST(first_contact(cube(), {}, {0, 0, 0}, cube(), {})->time == 0);
}

BOOST_AUTO_TEST_CASE(empty_shapes_meet_nothing) {
  const ConvexPolyhedron none;
  BOOST_TEST(!intersects(none, {}, cube(), {}));
  BOOST_TEST(!within(cube(), {}, none, {}, HUGE_VAL));
  BOOST_TEST(within(cube(), {}, cube(), {}, HUGE_VAL));
  BOOST_TEST(!within(cube(), {}, cube(), {}, -HUGE_VAL));
  BOOST_CHECK(!proximity(none, {}, none, {}) && !distance(none, cube()));
  BOOST_CHECK(!first_contact(cube(), {}, {1, 0, 0}, none, {}));
  BOOST_TEST(transformed(none, {}).empty());
}

// Each is a quarter turn about z, and then a step.
BOOST_AUTO_TEST_CASE(every_way_to_give_a_pose) {
  struct Xyz {
    double x, y, z;
  };
  struct Xyzw {
    double x, y, z, w;
  };
  struct RosPose {
    Xyz position;
    Xyzw orientation;
  };
  struct RosTransform {
    Xyz translation;
    Xyzw rotation;
  };
  Eigen::Isometry3d isometry = Eigen::Isometry3d::Identity();
  isometry.linear() << 0, -1, 0, 1, 0, 0, 0, 0, 1;
  isometry.translation() << 10, 20, 30;
  const Eigen::Vector3d step = isometry.translation();
  for (const Pose& pose : std::initializer_list<Pose>{
           Pose::from_quaternion({.w = 1e-300, .z = 1e-300}, {10, 20, 30}),
           Pose::from_quaternion(Eigen::Quaterniond(3, 0, 0, 3), step),
           Pose::from_quaternion(Eigen::Quaternionf(3, 0, 0, 3), isometry.translation()),
           Pose::from_matrix({{{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}}, {10, 20, 30}),
           Pose::from_matrix(isometry.linear(), step), Pose::from_matrix(isometry.matrix()),
           isometry, Eigen::Affine3f(isometry.cast<float>()), Eigen::AffineCompact3d(isometry),
           RosPose{{10, 20, 30}, {0, 0, 1, 1}}, RosTransform{{10, 20, 30}, {0, 0, 1, 1}}}) {
    BOOST_CHECK(image(pose) == exact({8, 21, 33}));
  }
  BOOST_TEST(intersects(point({1, 2, 3}), isometry, point({8, 21, 33}), {}));
  // The cosine is 3/5, and the sine 4/5.
  BOOST_CHECK(image(Pose::from_quaternion({.w = 2, .x = 1})) ==
              (ExactPoint3{Rational(1), Rational(-6) / Rational(5), Rational(17) / Rational(5)}));
  static_assert(!in_some_order<double, double, double, double>);
}

BOOST_AUTO_TEST_CASE(an_angle_is_the_rotation_of_its_rounded_half) {
  const ConvexPolygon tip(std::vector<Point>{{1, 0}});
  // The doubles nearest to the cosine and the sine of 1/2, from their series.
  const Rational c(0x1.c1528065b7d50p-1);
  const Rational s(0x1.eaee8744b05f0p-2);
  const Rational square = c * c + s * s;
  BOOST_CHECK(transformed(tip, Pose2::from_angle(1)).exact_vertex(0) ==
              (ExactPoint{(c * c - s * s) / square, Rational(2) * c * s / square}));
  BOOST_CHECK(transformed(tip, Pose2::from_angle(0)) == tip);

  const ConvexPolygon box(std::vector<Point>{{-1, -1}, {1, -1}, {1, 1}, {-1, 1}});
  const Eigen::Isometry2d beside(Eigen::Translation2d(2, 0));
  const Proximity2 found =
      proximity(box, Pose2::from_angle(std::numbers::pi / 4), box, beside).value();
  BOOST_TEST(std::fabs(found.upper - (1 - std::numbers::sqrt2)) < 1e-12);
  BOOST_TEST(std::hypot(found.second.x - 1, found.second.y, found.normal.x - 1) < 1e-12);
}

BOOST_AUTO_TEST_CASE(bad_numbers_are_named) {
  BOOST_TEST(complaint([] { return Pose::from_quaternion({}); }) ==
             "the quaternion is zero, and stands for no rotation");
  BOOST_TEST(complaint([] { return Pose::from_quaternion({.w = not_a_number}); }) ==
             "the quaternion has a NaN or an infinity");
  BOOST_TEST(complaint([] { return Pose::from_translation({0, HUGE_VAL, 0}); }) ==
             "the translation has a NaN or an infinity");
  BOOST_TEST(complaint([] { return Pose2::from_translation({0, INT64_MAX}); }) ==
             "the translation has a number that is no double");
  BOOST_TEST(complaint([] { return Pose2::from_angle(HUGE_VAL); }) ==
             "the angle is NaN or infinite");
  BOOST_TEST(complaint([] {
               return Pose::from_matrix(Eigen::MatrixXd::Zero(5, 3));
             }).starts_with("the matrix is 5 x 3, but must be 3 x 3"));
  BOOST_TEST(complaint([] {
               return Pose::from_matrix(Eigen::Matrix4d::Ones());
             }).ends_with("transposed?"));
  BOOST_TEST(complaint([] { return Pose::from_matrix(Eigen::Matrix3d::Constant(not_a_number)); }) ==
             "the matrix has a NaN or an infinity");
  BOOST_TEST(complaint([] { return within(cube(), {}, cube(), {}, not_a_number); }) ==
             "the distance is NaN");
  BOOST_TEST(complaint([] {
               return first_contact(cube(), {}, {not_a_number, 0, 0}, cube(), {});
             }) == "the motion has a NaN or an infinity");
}

BOOST_AUTO_TEST_CASE(queries_allocate_nothing_and_threads_share_shapes) {
  Random random(1);
  const ConvexPolyhedron round(round_cloud(random, 1000));
  const ConvexPolyhedron box = cube();
  const ConvexPolyhedron lid(brick({0.3, 0.1, 1}, {1, 1, 0.7}));
  const ConvexPolyhedron drum(cylinder(60));
  const ConvexPolygon outline(cylinder(60));
  const auto survey = [&](std::size_t seed) {
    Random own(seed);
    double sum = 0;
    const auto ask = [&](const auto& a, const auto& here, const auto& motion, const auto& b,
                         const auto& there) {
      const double upper = proximity(a, here, b, there)->upper;
      const auto contact = first_contact(a, here, motion, b, there);
      sum += upper + (contact ? contact->time : 2) + (intersects(a, here, b, there) ? 1 : 0) +
             (within(a, here, b, there, upper) ? 1 : 0);
      return upper;
    };
    for (int round_number = 0; round_number < 40; ++round_number) {
      const Quaternion turn{.w = own.unit(), .x = own.unit(), .y = own.unit(), .z = own.unit()};
      const double x = 1.5 + own.unit();
      const Pose pose = Pose::from_quaternion(turn, {x, 0, 0});
      const Point3 motion{2, 0, 0};
      ask(round, Pose(), motion, round, pose);
      ask(box, pose, motion, lid, pose);
      ask(drum, pose, motion, box, Pose::from_quaternion(turn));
      ask(outline, Pose2(), Point{2, 0}, outline, Pose2::from_matrix({{{0, -1}, {1, 0}}}, {x, 0}));
    }
    return sum;
  };
  double alone = 0;
  BOOST_CHECK(allocates_nothing([&] { alone = survey(2); }));
  BOOST_CHECK(!allocates_nothing([&] { (void)proximity(round, {}, round, {}); }));
  std::future<double> other = std::async(std::launch::async, survey, 2);
  BOOST_TEST(survey(2) == alone);
  BOOST_TEST(other.get() == alone);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace shapes::on_paper
