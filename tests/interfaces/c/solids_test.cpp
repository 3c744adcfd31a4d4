// The C functions of solids at poses. Each value is worked out on paper.

#include <exacthull/exacthull.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <memory>
#include <string>

#include "tests/support/allowance.hpp"

namespace c_solids {
namespace {

using Solid = std::unique_ptr<exacthull_solid, decltype(&exacthull_solid_destroy)>;

/// The first corners of a tetrahedron that reaches 4 along x, 2 along y and 1 along z.
Solid wedge(std::size_t count = 4) {
  static constexpr double p[4][3]{{0, 0, 0}, {4, 0, 0}, {0, 2, 0}, {0, 0, 1}};
  const exacthull_points_3 points{p[0], p[0] + 1, p[0] + 2, count, sizeof(p[0]), EXACTHULL_DOUBLE};
  exacthull_solid* solid = nullptr;
  BOOST_REQUIRE(exacthull_solid_create(&points, &solid, nullptr) == EXACTHULL_OK);
  return {solid, exacthull_solid_destroy};
}

// A half turn about z, so that the tips face each other across a gap of 2.
constexpr double step[]{10, 0, 0};
constexpr double wxyz[]{0, 0, 0, 5};
constexpr double xyzw[]{0, 0, 5, 0};
constexpr double rows[]{-1, 0, 0, 0, -1, 0, 0, 0, 1};

}  // namespace

BOOST_AUTO_TEST_SUITE(solids_at_poses)

BOOST_AUTO_TEST_CASE(each_query_with_each_kind_of_pose) {
  const Solid solid = wedge();
  const exacthull_solid* const a = solid.get();
  for (const exacthull_pose& there :
       {exacthull_pose{step, wxyz}, exacthull_pose{step, nullptr, xyzw},
        exacthull_pose{step, nullptr, nullptr, rows}}) {
    std::array<std::int32_t, 3> answers{7, 7, 7};
    exacthull_solid_intersects(a, nullptr, a, &there, answers.data(), nullptr);
    exacthull_solid_within(a, nullptr, a, &there, 2, &answers[1], nullptr);
    exacthull_solid_within(a, nullptr, a, &there, std::nextafter(2, 0), &answers[2], nullptr);
    BOOST_CHECK((answers == std::array{0, 1, 0}));

    exacthull_proximity near{};
    exacthull_solid_proximity(a, nullptr, a, &there, &near, nullptr);
    BOOST_TEST((near.found == 1 && near.lower <= 2 && near.upper >= 2 && near.upper < 2 + 1e-11));
    BOOST_TEST(std::hypot(near.first[0] - 4, near.second[0] - 6, near.normal[0] - 1) < 1e-11);

    exacthull_first_contact contact{};
    const double motion[]{8, 0, 0};
    exacthull_solid_first_contact(a, nullptr, motion, a, &there, &contact, nullptr);
    BOOST_TEST((contact.found == 1 && contact.time <= 0.25 && contact.time > 0.25 - 1e-9));
    BOOST_TEST(std::hypot(contact.point[0] - 6, contact.normal[0] - 1) < 1e-6);
    exacthull_solid_first_contact(a, &there, motion, a, nullptr, &contact, nullptr);
    BOOST_TEST(contact.found == 0);

    exacthull_solid* made = nullptr;
    exacthull_solid_create_transformed(a, &there, &made, nullptr);
    const Solid moved(made, exacthull_solid_destroy);
    std::array<double, 12> corners{};
    std::size_t count = 0;
    BOOST_TEST(exacthull_solid_vertices(made, nullptr, 0, &count, nullptr) ==
               EXACTHULL_BUFFER_TOO_SMALL);
    BOOST_REQUIRE(count == 4);
    exacthull_solid_vertices(made, corners.data(), count, &count, nullptr);
    BOOST_CHECK((corners == std::array<double, 12>{6, 0, 0, 10, -2, 0, 10, 0, 0, 10, 0, 1}));
  }
  exacthull_proximity none{1};
  exacthull_solid_proximity(a, nullptr, wedge(0).get(), nullptr, &none, nullptr);
  BOOST_TEST(none.found == 0);
}

BOOST_AUTO_TEST_CASE(the_measures_of_a_wedge) {
  constexpr std::uint32_t all = EXACTHULL_VOLUME | EXACTHULL_AREA | EXACTHULL_CENTROID |
                                EXACTHULL_INERTIA | EXACTHULL_DIAMETER | EXACTHULL_SPHERE |
                                EXACTHULL_BOX;
  exacthull_solid_measures found{sizeof(found)};
  BOOST_REQUIRE(exacthull_solid_measure(wedge().get(), all, &found, nullptr) == EXACTHULL_OK);
  BOOST_TEST((found.present == all && found.dimension == EXACTHULL_POLYHEDRON));
  BOOST_TEST(found.volume == 4.0 / 3);
  BOOST_TEST(std::fabs(found.area - (7 + std::sqrt(21.0))) < 1e-14);
  BOOST_TEST((found.centroid[0] == 1 && found.centroid[1] == 0.5 && found.centroid[2] == 0.25));
  // The volume times 3 (b^2 + c^2) / 80, and times a b / 80.
  BOOST_TEST((found.inertia[0][0] == 0.25 && found.inertia[0][1] == 2.0 / 15));
  BOOST_TEST(found.diameter == std::sqrt(20.0));
  BOOST_TEST((found.sphere_radius > std::sqrt(5.0) && found.sphere_radius < std::sqrt(21.0) / 2));
  BOOST_TEST(found.box_half_extents[0] * found.box_half_extents[1] * found.box_half_extents[2] <
             1.001);
  exacthull_solid_measure(wedge(0).get(), all, &found, nullptr);
  BOOST_TEST(found.present == std::uint32_t{EXACTHULL_VOLUME | EXACTHULL_AREA | EXACTHULL_INERTIA});
  BOOST_TEST(exacthull_solid_measure(wedge().get(), EXACTHULL_WIDTH, &found, nullptr) ==
             EXACTHULL_INVALID_ARGUMENT);
}

BOOST_AUTO_TEST_CASE(an_enclosing_hull_is_read_out_and_verified) {
  exacthull_enclosure terms{
      .struct_size = sizeof(terms), .max_vertices = 8, .margin = 0.5, .flags = EXACTHULL_FLOATS};
  exacthull_solid* made = nullptr;
  BOOST_REQUIRE(exacthull_solid_create_enclosing(wedge().get(), &terms, &made, nullptr) ==
                EXACTHULL_OK);
  const Solid outer(made, exacthull_solid_destroy);
  std::int32_t deep = 0;
  exacthull_solid_within(wedge(1).get(), nullptr, made, nullptr, -0.5, &deep, nullptr);
  BOOST_TEST(deep == 1);

  double p[8][3];
  std::size_t count = 0;
  BOOST_REQUIRE(exacthull_solid_vertices(made, p[0], 8, &count, nullptr) == EXACTHULL_OK);
  std::array<std::size_t, 48> items{};
  exacthull_hull_3 lists{.struct_size = sizeof(lists), .triangles = {items.data(), items.size()}};
  BOOST_REQUIRE(exacthull_solid_hull(made, &lists, nullptr) == EXACTHULL_OK);
  const exacthull_points_3 points{p[0], p[0] + 1, p[0] + 2, count, sizeof(p[0]), EXACTHULL_DOUBLE};
  const auto verdict = [&](std::uint32_t flags, std::size_t faces,
                           const std::size_t* offsets = nullptr) {
    const exacthull_verify_options options{.struct_size = sizeof(options), .flags = flags};
    exacthull_fault fault{.kind = "none"};
    const exacthull_status status = exacthull_verify_3(
        &points, &points, items.data(), offsets, faces, &options, &fault, 1, nullptr, nullptr);
    return std::string(status == EXACTHULL_INVALID_ARGUMENT ? "invalid" : fault.kind);
  };
  const std::size_t faces = lists.triangles.count / 3;
  BOOST_TEST(verdict(EXACTHULL_OUTWARD, faces) == "none");
  BOOST_TEST(verdict(0, faces - 1) == "hole");
  BOOST_TEST(verdict(0, 1, std::array<std::size_t, 2>{3, 0}.data()) == "invalid");
  std::swap(items[0], items[1]);
  BOOST_TEST(verdict(0, faces) == "flipped");
  BOOST_TEST(verdict(EXACTHULL_UNORIENTED, faces) == "none");

  terms.max_vertices = 3;
  BOOST_TEST(exacthull_solid_create_enclosing(wedge().get(), &terms, &made, nullptr) ==
             EXACTHULL_INVALID_ARGUMENT);
}

BOOST_AUTO_TEST_CASE(a_warm_workspace_in_space_needs_no_memory) {
  constexpr double p[5][3]{{0, 0, 0}, {4, 0, 0}, {0, 2, 0}, {0, 0, 1}, {1, 0, 0}};
  const exacthull_points_3 points{p[0], p[0] + 1, p[0] + 2, 5, sizeof(p[0]), EXACTHULL_DOUBLE};
  const exacthull_options options{.struct_size = sizeof(options),
                                  .workspace = exacthull_workspace_create()};
  std::array<std::size_t, 30> rings{};
  exacthull_hull_3 hull{.struct_size = sizeof(hull), .rings = {rings.data(), rings.size()}};
  exacthull_convex_hull_3(&points, &options, &hull, nullptr);
  allowance = 0;
  const exacthull_status status = exacthull_convex_hull_3(&points, &options, &hull, nullptr);
  allowance.reset();
  BOOST_TEST((status == EXACTHULL_OK && hull.rings.count == 12));
  exacthull_workspace_destroy(options.workspace);
}

BOOST_AUTO_TEST_CASE(bad_arguments_are_named) {
  const Solid solid = wedge();
  const auto complaint = [&](const exacthull_solid* second, const exacthull_pose& there) {
    exacthull_error error;
    std::int32_t answer = 7;
    BOOST_TEST(exacthull_solid_intersects(solid.get(), nullptr, second, &there, &answer, &error) ==
               EXACTHULL_INVALID_ARGUMENT);
    BOOST_TEST(answer == 7);
    return std::string(error.message);
  };
  const double zero[4]{};
  const double lost[]{0, NAN, 0};
  BOOST_TEST(complaint(nullptr, {}) == "second is NULL");
  BOOST_TEST(complaint(solid.get(), {step, wxyz, xyzw}).starts_with("there: set only one of"));
  BOOST_TEST(complaint(solid.get(), {step, zero}).starts_with("there: the quaternion is zero"));
  BOOST_TEST(complaint(solid.get(), {lost}) == "there: the translation has a NaN or an infinity");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace c_solids
