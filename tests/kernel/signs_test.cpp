// The public predicates that return a Sign, and each stage behind them, against determinants.

#include <cfenv>
#include <map>
#include <string>

#include <boost/test/unit_test.hpp>

#include <exacthull/predicates.hpp>

#include "kernel/numbers/rational.hpp"
#include "kernel/predicates/few_digits.hpp"
#include "kernel/predicates/integer_stages.hpp"
#include "kernel/predicates/predicates.hpp"
#include "tests/kernel/close_calls.hpp"
#include "tests/kernel/determinants.hpp"
#include "tests/kernel/stages.hpp"
#include "tests/support/allowance.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/vector_targets.hpp"

namespace signs {
namespace {

using close_calls::between;
using close_calls::Random;
using exacthull::Point;
using exacthull::Point3;
using exacthull::Sign;
namespace kernel = exacthull::kernel;
namespace formula = kernel::formula;

/// Points that are degenerate, or nearly. They are on a line, or else they are one point with its
/// axes permuted or mirrored: so on a sphere about the origin, and on a plane if not mirrored.
template <class P, std::size_t Count>
std::array<P, Count> close_call(Random& random, bool in_line) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  constexpr std::array spreads{0, 0, 8, 60, 200, 1000};
  const int spread = spreads.at(random.below(spreads.size()));
  const int digits = between(random, 1, 53);
  const int scale = random.coin() ? 0 : between(random, -1074, 1024);
  const auto draw = [&] {
    const int exponent = scale - between(random, 0, spread);
    return close_calls::number(random, digits, exponent);
  };
  std::array<double, axes> seed{};
  for (double& each : seed) each = draw();
  const bool mirrored = Count > axes + 1;
  std::array<P, Count> points{};
  for (P& p : points) {
    std::array<double, axes> next = seed;
    for (std::uint64_t turns = random.below(6); turns > 0; --turns) {
      std::next_permutation(next.begin(), next.end());
    }
    for (double& each : next) each *= mirrored && random.coin() ? -1 : 1;
    if (in_line) next = {(seed[0] = draw()), -seed[0] / 2};
    if (random.below(8) == 0) next[0] = close_calls::nudged(next[0], between(random, -40, 40));
    p = kernel::point_at<P>(next);
  }
  if (Count == 3 && !in_line) points[0] = {};
  if (random.below(16) == 0) points[1].y = draw();
  return points;
}

/// Runs `call` in a hostile floating-point environment, which must come back as it was.
template <class Call>
int in_hostile_state(Random& random, const Call& call) {
  constexpr std::array modes{FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
  const int mode = modes.at(random.below(modes.size()));
  std::fenv_t saved;
  std::feholdexcept(&saved);
  std::fesetround(mode);
  feenableexcept(FE_ALL_EXCEPT);
#ifdef __x86_64__
  __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040U);  // Subnormals become zero.
#endif
  const int answer = static_cast<int>(call());
  const bool intact = std::fetestexcept(FE_ALL_EXCEPT) == 0 && std::fegetround() == mode;
  std::fesetenv(&saved);
  return intact ? answer : 9;
}

template <class F, class P, std::size_t Count, class Public, class Reference>
void check_stages(Public ask, Reference reference) {
  constexpr bool three_points = Count == 3;
  constexpr bool planar_orientation = three_points && std::is_same_v<F, formula::Orientation>;
  constexpr int degree = three_points                              ? 2
                         : std::is_same_v<F, formula::Orientation> ? 3
                                                                   : int{Count};
  Random random(degree);
  // The polynomial alone, without the stages that it brings.
  const auto common = [](const auto&... p) { return F()(p...); };
  std::map<std::string, int> seen;
  for (std::size_t round = 0; round < support::rounds(6000); ++round) {
    const auto points =
        close_call<P, Count>(random, planar_orientation || (degree > 2 && round % 4 == 0));
    const mpq_class exact = reference(determinants::rows_of(points));
    const auto check = [&](const auto&... p) {
      const std::string name = stages::decider(common, exact, seen, p...);
      ++seen[name];
      const std::optional<int> few = kernel::few_digits(F(), p...);
      if (few) ++seen["few digits " + std::to_string(std::abs(*few))];
      bool right = !name.starts_with("wrong") && few.value_or(sgn(exact)) == sgn(exact);
      right = right && in_hostile_state(random, [&] { return ask(p...); }) == sgn(exact);
      if (round % 8 != 0) return right;
      // A third of each point is no point of doubles, and has the same sign.
      const auto third = [](const P& q) {
        auto exact_point = kernel::coordinates_of(kernel::to_exact(q));
        for (exacthull::Rational& each : exact_point) each /= exacthull::Rational(3);
        return exact_point;
      };
      return right && static_cast<int>(ask(third(p)...)) == sgn(exact);
    };
    BOOST_REQUIRE_MESSAGE(std::apply(check, points), "round " << round);
    auto swapped = points;
    std::swap(swapped[1], swapped[Count - 1]);
    BOOST_REQUIRE(std::apply(ask, swapped) == -std::apply(ask, points));
  }
  for (const char* kind :
       {"few digits 0", "few digits 1", "static filter", "lattice", "fixed width 0",
        "fixed width 1", "last 0", "last 1", "just above the bound", "just below the bound",
        "overflow", "common denominator 0", "common denominator 1"}) {
    BOOST_TEST(seen[kind] >= 2, kind << ": " << seen[kind] << " inputs of degree " << degree);
  }
}

/// The points run through all of {-1, 0, 1}^axes. They are also stretched, up to and beyond
/// the widest numbers that each stage takes.
template <class P, std::size_t Count, class Public, class Reference>
void check_grid(Public ask, Reference reference, std::size_t stride) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  const auto total = static_cast<std::size_t>(std::pow(3, axes * Count));
  for (std::size_t code = 0; code < total; code += stride) {
    std::array<P, Count> points{};
    std::array<P, Count> stretched{};
    const double size = std::ldexp(1, static_cast<int>(code % 53) + 1) - 1;
    std::size_t rest = code;
    for (std::size_t i = 0; i < Count; ++i) {
      std::array<double, axes> unit{};
      for (double& each : unit) each = static_cast<double>(std::exchange(rest, rest / 3) % 3) - 1;
      points[i] = kernel::point_at<P>(unit);
      for (double& each : unit) each *= size;
      stretched[i] = kernel::point_at<P>(unit);
    }
    const auto sign = static_cast<Sign>(sgn(reference(determinants::rows_of(points))));
    allowance = 0;
    const bool right = std::apply(ask, points) == sign && std::apply(ask, stretched) == sign;
    allowance.reset();
    BOOST_REQUIRE_MESSAGE(right, "code " << code);
  }
}

constexpr auto orientation = [](const auto&... p) { return exacthull::orientation(p...); };
constexpr auto in_circle = [](const auto&... p) { return exacthull::in_circle(p...); };
constexpr auto in_sphere = [](const auto&... p) { return exacthull::in_sphere(p...); };
constexpr auto distances = [](const auto&... p) { return exacthull::compare_distance(p...); };

template <class P, std::size_t Count>
void check_arrays() {
  Random random(Count);
  for (std::size_t round = 0; round < 150; ++round) {
    const auto drawn = close_call<P, 24>(random, Count == 2 || round % 2 == 0);
    std::vector<P> points(drawn.begin(), drawn.begin() + static_cast<std::ptrdiff_t>(round % 25));
    std::array<P, Count> flat{};
    std::copy_n(drawn.rbegin(), Count, flat.begin());
    const auto all = [&](const auto&... p) { return exacthull::orientations(p..., points); };
    const std::vector<Sign> found = std::apply(all, flat);
    BOOST_REQUIRE(found.size() == points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      determinants::Matrix rows = determinants::rows_of(flat);
      rows.push_back(determinants::rows_of(std::array{points[i]})[0]);
      BOOST_REQUIRE_EQUAL(static_cast<int>(found[i]), sgn(determinants::orientation(rows)));
    }
    if (points.empty()) continue;
    const std::size_t bad = random.below(points.size());
    (round % 3 == 0 ? points[bad].x : points[bad].y) = round % 4 == 0 ? NAN : -INFINITY;
    BOOST_CHECK_EXCEPTION(std::apply(all, flat), exacthull::NonFiniteError,
                          [&](const auto& error) { return error.index() == bad; });
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(public_signs)

BOOST_AUTO_TEST_CASE(the_signs_are_the_documented_ones) {
  BOOST_TEST((exacthull::orientation({0, 0}, {1, 0}, {0, 1}) == Sign::positive));
  BOOST_TEST(
      (exacthull::orientation({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}) == Sign::positive));
  BOOST_TEST((exacthull::in_circle({0, 0}, {4, 0}, {0, 4}, {1, 1}) == Sign::positive));
  BOOST_TEST((exacthull::in_sphere({0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}, {1, 1, 1}) ==
              Sign::positive));
  BOOST_TEST((exacthull::compare_distance({0, 0}, {2, 0}, {0, 1}) == Sign::positive));
  BOOST_TEST((distances(Point3{0, 0, 0}, Point3{0, 0, 2}, Point3{1, 0, 0}) == Sign::positive));
}

BOOST_AUTO_TEST_CASE(every_stage_decides_some_inputs_in_any_floating_point_state) {
  check_stages<formula::Orientation, Point, 3>(orientation, determinants::orientation);
  check_stages<formula::Orientation, Point3, 4>(orientation, determinants::orientation);
  check_stages<formula::InSphere, Point, 4>(in_circle, determinants::in_sphere);
  check_stages<formula::InSphere, Point3, 5>(in_sphere, determinants::in_sphere);
  check_stages<formula::CompareDistance, Point, 3>(distances, determinants::compare_distance);
  check_stages<formula::CompareDistance, Point3, 3>(distances, determinants::compare_distance);
}

BOOST_AUTO_TEST_CASE(on_a_grid_without_allocating) {
  check_grid<Point, 3>(orientation, determinants::orientation, 1);
  check_grid<Point, 3>(distances, determinants::compare_distance, 1);
  check_grid<Point, 4>(in_circle, determinants::in_sphere, support::stride(1));
  check_grid<Point3, 3>(distances, determinants::compare_distance, support::stride(1));
  check_grid<Point3, 4>(orientation, determinants::orientation, support::stride(29));
  check_grid<Point3, 5>(in_sphere, determinants::in_sphere, 13 * support::stride(83));
}

BOOST_AUTO_TEST_CASE(integers_in_space_over_their_whole_range) {
  using Limits = std::numeric_limits<std::int64_t>;
  Random random(3);
  for (std::size_t round = 0; round < support::rounds(6000); ++round) {
    const auto pick = [&] {
      const std::int64_t base =
          std::array{Limits::min() + 2, 0L, Limits::max() - 2}.at(random.below(3));
      return (base >> (round % 2 == 0 ? 0 : round % 64)) + random.between(-2, 2);
    };
    std::array<kernel::IntegerPoint3, 4> p{};
    for (auto& each : p) each = {pick(), pick(), pick()};
    const int sign = sgn(determinants::orientation(determinants::rows_of(p)));
    BOOST_REQUIRE_EQUAL(kernel::orientation(p[0], p[1], p[2], p[3]), sign);
    BOOST_REQUIRE_EQUAL(static_cast<int>(std::apply(orientation, p)), sign);
  }
}

BOOST_AUTO_TEST_CASE(arrays_on_every_vector_target) {
  support::on_every_vector_target([] {
    check_arrays<Point, 2>();
    check_arrays<Point3, 3>();
  });
}

BOOST_AUTO_TEST_CASE(arrays_of_other_numbers) {
  const std::int64_t big = std::int64_t{1} << 60U;
  const std::vector<std::array<std::int64_t, 2>> wide{{big, big + 1}, {big, big}, {big + 1, big}};
  const std::vector expected{Sign::positive, Sign::zero, Sign::negative};
  BOOST_TEST((exacthull::orientations({0, 0}, {1, 1}, wide) == expected));

  std::vector<std::array<float, 3>> floats(2500, {1, 2, 0.5F});
  floats[2001][2] = -0x1p-149F;
  const auto found = exacthull::orientations({0, 0, 0}, {1, 0, 0}, {0, 1, 0}, floats);
  BOOST_TEST((found[2001] == Sign::negative && std::ranges::count(found, Sign::positive) == 2499));

  std::array<Sign, 2> few{};
  BOOST_CHECK_THROW(exacthull::orientations({0, 0}, {1, 1}, wide, few), exacthull::Error);
  BOOST_CHECK_EXCEPTION((void)exacthull::orientations({0, 0}, {NAN, 1}, wide),
                        exacthull::NonFiniteError, [](const std::exception& error) {
                          return std::string(error.what()).starts_with("a point of the line");
                        });
}

BOOST_AUTO_TEST_CASE(what_is_not_finite_is_named) {
  for (std::size_t place = 0; place < 15; ++place) {
    for (const double bad : {double{NAN}, double{INFINITY}}) {
      std::array<std::array<double, 3>, 5> p{};
      p[place / 3][place % 3] = bad;
      const auto named = [&](const auto& error) { return error.index() == place / 3; };
      BOOST_CHECK_EXCEPTION(std::apply(in_sphere, p), exacthull::NonFiniteError, named);
      BOOST_CHECK_EXCEPTION((void)exacthull::relate_segment_triangle(p[0], p[1], p[2], p[3], p[4]),
                            exacthull::NonFiniteError, named);
    }
  }
  BOOST_CHECK_THROW(orientation(Point{1, 1}, Point{1, 1}, Point{INFINITY, 1}),
                    exacthull::NonFiniteError);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace signs
