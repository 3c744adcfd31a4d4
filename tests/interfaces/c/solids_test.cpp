// The C functions of solids at poses. Each value is worked out on paper.

#include <exacthull/exacthull.h>

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <memory>
#include <string>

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
