// Each stage of the predicates against rationals, on both sides of its threshold.

#include "kernel/predicates/predicates.hpp"

#include <map>
#include <string>

#include <boost/test/unit_test.hpp>

#include <exacthull/error.hpp>

#include "kernel/numbers/rational.hpp"
#include "tests/kernel/close_calls.hpp"
#include "tests/support/effort.hpp"

using namespace exacthull;
using namespace close_calls;
using support::rounds;
namespace stage = kernel::determinant_2;

namespace {

using Four = std::array<Point, 4>;

Four near_one_line(Random& random) {
  const NearLine line(random);
  const Scale scale(random);
  Four points;
  for (Point& p : points) p = scale(line.draw(random));
  if (random.coin()) points[2] = points[0];
  return points;
}

/// Integers of 53 bits whose determinant is exactly 1.
Four least_area(Random& random) {
  const mpz_class p(std::abs(number(random, 53, 53)) + 1);
  const mpz_class q(std::abs(number(random, 53, 53)) + 1);
  mpz_class divisor;
  mpz_class s;
  mpz_class t;
  mpz_gcdext(divisor.get_mpz_t(), s.get_mpz_t(), t.get_mpz_t(), p.get_mpz_t(), q.get_mpz_t());
  const Scale scale(random);
  const auto point = [&](const mpz_class& x, const mpz_class& y) {
    return scale({0x1p-53 * x.get_d(), 0x1p-53 * y.get_d()});
  };
  return {Point{}, point(p / divisor, q / divisor), Point{}, point(-t, s)};
}

Four from_the_ends_of_the_range(Random& random) {
  constexpr std::array sizes{0.0,      0x1p-1074, 0x3p-1074, 0x1p-1022,
                             0x1p-450, 1.0,       0x1p450,   greatest};
  const auto pick = [&] {
    const double size = sizes.at(random.below(sizes.size()));
    const double value = random.coin() ? size : -size;
    return nudged(value, between(random, -2, 2) / 2);
  };
  Four points;
  for (Point& p : points) p = {pick(), pick()};
  return points;
}

Four draw(Random& random) {
  const std::uint64_t kind = random.below(8);
  if (kind == 0) return least_area(random);
  return kind == 1 ? from_the_ends_of_the_range(random) : near_one_line(random);
}

/// Whether `value` is within a factor of two of `threshold`, and on which side.
std::string beside(const mpq_class& value, const mpq_class& threshold) {
  if (2 * abs(value) < threshold || abs(value) > 2 * threshold) return "far";
  return abs(value) > threshold ? "just above" : "just below";
}

mpq_class squared_distance(Point a, Point b) { return exact_cross(a, b, {-a.y, a.x}, {-b.y, b.x}); }

}  // namespace

BOOST_AUTO_TEST_SUITE(predicates)

BOOST_AUTO_TEST_CASE(every_stage_decides_some_inputs_and_is_right_on_them) {
  Random random(1);
  std::map<std::string, std::size_t> seen;
  for (std::size_t round = 0; round < rounds(150000); ++round) {
    const auto [a, b, c, d] = draw(random);
    const mpq_class exact = exact_cross(a, b, c, d);
    const int sign = sgn(exact);
    const kernel::Filtered filter = stage::static_filter(a, b, c, d);
    const std::optional<int> error_free = stage::error_free(a, b, c, d);
    const std::optional<int> rescaled = stage::rescaled(a, b, c, d);

    // The bound itself, which the ellipse relies on, and not only the sign.
    const bool bounded = !std::isfinite(filter.bound) ||
                         abs(exact - filter.value) <= mpq_class(filter.bound) * (1 + 0x1p-40);
    if (!bounded || (filter.certain() && (filter.value > 0 ? 1 : -1) != sign) ||
        error_free.value_or(sign) != sign || rescaled.value_or(sign) != sign ||
        stage::cgal(a, b, c, d) != sign || kernel::cross_sign(a, b, c, d) != sign) {
      BOOST_FAIL("a stage is wrong on" << text_of({a, b, c, d}));
    }

    const char* const decider = filter.certain() ? "filter"
                                : error_free     ? "error-free"
                                : rescaled       ? "rescaled"
                                                 : "CGAL";
    ++seen[decider + std::string(sign == 0 ? " zero" : " sign")];
    if (!std::isfinite(filter.bound)) {
      ++seen["overflow"];
    } else if (filter.bound < 2 * stage::filter_floor) {
      ++seen["floor, " + beside(filter.value, filter.bound)];
    } else {
      ++seen["filter, " + beside(filter.value, filter.bound)];
      if (filter.value * sign < 0) ++seen["doubles have the wrong sign"];
      const mpq_class refined =
          mpq_class(filter.bound) * (stage::refined_factor / stage::filter_factor);
      if (error_free) ++seen["refined, " + beside(exact, refined)];
    }
  }
  for (const char* kind :
       {"filter sign", "error-free sign", "error-free zero", "rescaled sign", "rescaled zero",
        "CGAL sign", "CGAL zero", "overflow", "floor, just above", "floor, just below",
        "filter, just above", "filter, just below", "refined, just above", "refined, just below",
        "doubles have the wrong sign"}) {
    BOOST_TEST(seen[kind] >= 10U, kind << ": " << seen[kind] << " inputs");
  }
}

BOOST_AUTO_TEST_CASE(the_window_ends_where_it_says) {
  for (const double end : {stage::window_least, stage::window_greatest}) {
    const auto decide = [](double x) { return stage::error_free({0, 0}, {x, 1}, {0, 0}, {1, 0}); };
    BOOST_TEST((decide(end) == -1));
    BOOST_TEST((decide(-end) == -1));
    BOOST_TEST(!decide(nudged(end, end > 1 ? 1 : -1)));
  }
}

BOOST_AUTO_TEST_CASE(rescaling_never_loses_a_small_coordinate) {
  // The sign rests on `tiny` alone, which must not underflow to zero when 2^1000 is scaled down.
  for (int exponent = -1074; exponent < 900; ++exponent) {
    const double tiny = std::ldexp(1, exponent);
    const std::optional<int> sign =
        stage::rescaled({0, 0}, {0x1p1000, 1}, {tiny, 0}, {0x1p1000, 1});
    BOOST_REQUIRE_EQUAL(sign.value_or(1), 1);
    BOOST_REQUIRE(sign || exponent < 150);
  }
}

BOOST_AUTO_TEST_CASE(the_other_predicates_on_doubles_and_on_rationals) {
  Random random(2);
  for (std::size_t round = 0; round < rounds(15000); ++round) {
    const auto [a, b, c, d] = draw(random);
    // A quarter turn makes a close call of the dot product, and a mirror image one of distances.
    const Point e{c.y, -c.x};
    const Point f{d.y, -d.x};
    const Point origin{a.x, nudged(a.x, between(random, -1, 1))};
    const Point image{b.y, nudged(b.x, between(random, -1, 1))};
    const std::array expected{
        sgn(exact_cross(a, b, a, d)),
        sgn((mpq_class(b.x) - a.x) * (mpq_class(f.x) - e.x) +
            (mpq_class(b.y) - a.y) * (mpq_class(f.y) - e.y)),
        sgn(exact_cross(a, b, a, c) - exact_cross(a, b, a, d)),
        sgn(squared_distance(origin, b) - squared_distance(origin, image)),
    };
    const auto answers = [&](auto as) {
      return std::array{kernel::orientation(as(a), as(b), as(d)),
                        kernel::dot_sign(as(a), as(b), as(e), as(f)),
                        kernel::cross_sign(as(a), as(b), as(d), as(c)),
                        kernel::compare_distance(as(origin), as(b), as(image))};
    };
    BOOST_REQUIRE_MESSAGE(answers(std::identity()) == expected, text_of({a, b, c, d}));
    BOOST_REQUIRE_MESSAGE(answers([](Point p) { return kernel::to_exact(p); }) == expected,
                          text_of({a, b, c, d}));
  }
}

BOOST_AUTO_TEST_CASE(integers_over_their_whole_range) {
  using Limits = std::numeric_limits<std::int64_t>;
  Random random(3);
  const auto pick = [&] {
    const std::array<std::int64_t, 5> bases{Limits::min() + 2, Limits::min() / 2, 0,
                                            Limits::max() / 2, Limits::max() - 2};
    const std::int64_t base = bases.at(random.below(bases.size()));
    return base + random.between(-2, 2);
  };
  for (std::size_t round = 0; round < rounds(60000); ++round) {
    std::array<kernel::IntegerPoint, 4> points{};
    for (auto& p : points) p = {pick(), pick()};
    const auto [a, b, c, d] = points;
    const mpz_class exact = (mpz_class(b.x) - a.x) * (mpz_class(d.y) - c.y) -
                            (mpz_class(b.y) - a.y) * (mpz_class(d.x) - c.x);
    BOOST_REQUIRE_EQUAL(kernel::cross_sign(a, b, c, d), sgn(exact));
  }
}

BOOST_AUTO_TEST_CASE(rationals_read_compare_and_round) {
  BOOST_TEST(Rational("-6/4").to_string() == "-3/2");
  BOOST_TEST(Rational(0.1).to_string() == "3602879701896397/36028797018963968");
  BOOST_TEST((Rational(-0.0) == Rational()));
  BOOST_TEST((Rational("1/10") < Rational(0.1)));
  for (const char* text : {"", "1/0", "1/-2", "1 2", "0x10", "1.5.", "/3", "3/"}) {
    BOOST_CHECK_THROW(Rational{std::string_view(text)}, Error);
  }
  BOOST_CHECK_THROW(Rational{std::numeric_limits<double>::infinity()}, Error);

  // Ties go to the even neighbour, among subnormals and at overflow too.
  const mpq_class least(0x1p-1074);
  BOOST_TEST(Rational("9007199254740993").to_double() == 0x1p53);
  BOOST_TEST(Rational("9007199254740995").to_double() == 0x1p53 + 4);
  BOOST_TEST(kernel::to_double(least / 2) == 0);
  BOOST_TEST(kernel::to_double(least / 2 + least * least) == 0x1p-1074);
  BOOST_TEST(kernel::to_double(3 * least / 2) == 0x1p-1073);
  BOOST_TEST(kernel::to_double(least / 9, kernel::Rounding::up) == 0x1p-1074);
  BOOST_TEST(kernel::to_double(mpq_class(greatest) + 0x1p970 - least) == greatest);
  BOOST_TEST(std::isinf(kernel::to_double(mpq_class(greatest) + 0x1p970)));
  BOOST_TEST(kernel::to_double(2 * mpq_class(greatest), kernel::Rounding::down) == greatest);
}

BOOST_AUTO_TEST_CASE(rationals_read_decimals_exactly) {
  const std::map<std::string, std::string> values{{"0.1", "1/10"},
                                                  {"-2.5e-3", "-1/400"},
                                                  {"+12.50", "25/2"},
                                                  {".5", "1/2"},
                                                  {"5.", "5"},
                                                  {"1E+3", "1000"},
                                                  {"010", "10"},
                                                  {"-0.0e7", "0"},
                                                  {"+6/04", "3/2"},
                                                  {"1e-030", "1/1" + std::string(30, '0')},
                                                  {"1e100000", "1" + std::string(100000, '0')}};
  for (const auto& [text, value] : values) BOOST_TEST((Rational(text).to_string() == value), text);

  for (const char* text : {".", "e5", "1e", "1e+", "1e1.5", "--1", "+-1", "1.-5", "1,5", " 1",
                           "nan", "inf", "1.5/2", "1/2e3", "1/2/3"}) {
    BOOST_CHECK_THROW(Rational{std::string_view(text)}, Error);
  }
  for (const char* text : {"1e100001", "1e-99999999999999999999999999"}) {
    BOOST_CHECK_EXCEPTION(Rational{std::string_view(text)}, Error, [](const Error& error) {
      return std::string(error.what()).ends_with("has an exponent beyond 100000 in size");
    });
  }
}

BOOST_AUTO_TEST_CASE(rationals_have_the_arithmetic_of_fractions) {
  const auto fraction = [](int above, int below) {
    return Rational(std::to_string(below < 0 ? -above : above) + "/" +
                    std::to_string(std::abs(below)));
  };
  for (int i = 0; i < 7 * 7 * 3 * 3; ++i) {
    const int a = i % 7 - 3;
    const int b = i / 49 % 3 + 1;
    const int c = i / 7 % 7 - 3;
    const int d = i / 147 + 2;
    const Rational s = a == 0 ? Rational() : fraction(a, b);
    const Rational t = fraction(c, d);
    BOOST_REQUIRE(s + t == fraction(a * d + c * b, b * d) && s * t == fraction(a * c, b * d));
    BOOST_REQUIRE(s - t == fraction(a * d - c * b, b * d) && -s == fraction(-a, b));
    BOOST_REQUIRE((s <=> t) == (a * d <=> c * b));
    if (c != 0) BOOST_REQUIRE(s / t == fraction(a * d, b * c));
  }
  Rational number("2/3");
  const Rational copy = number;
  ((number *= number) += Rational(1)) -= Rational("1/9");
  BOOST_TEST((number /= Rational(-2)).to_string() == "-2/3");
  BOOST_CHECK_THROW(number /= Rational(), Error);
  BOOST_TEST((number == -copy));
}

BOOST_AUTO_TEST_SUITE_END()
