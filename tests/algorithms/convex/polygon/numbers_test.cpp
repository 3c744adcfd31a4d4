// Correct rounding at its ties, and the filter at its edge.

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <cstdio>
#include <limits>

#include <exacthull/measures.hpp>

#include "degenerate_cases/random.hpp"
#include "kernel/constructions/formulas.hpp"
#include "kernel/constructions/root_sum.hpp"
#include "kernel/numbers/mpfr_scope.hpp"
#include "kernel/numbers/rational.hpp"

namespace {

using namespace exacthull;
using corpus::Random;
using kernel::Estimate;
using kernel::RootSum;
using kernel::to_rational;
using kernel::Vertex;

RootSum roots(std::initializer_list<mpq_class> squares) {
  RootSum sum;
  for (const mpq_class& square : squares) sum.add_root(to_rational(square));
  return sum;
}

mpq_class power_of_two(int exponent) {
  const auto size = static_cast<unsigned>(std::abs(exponent));
  return exponent < 0 ? mpq_class(mpq_class(1) >> size) : mpq_class(mpq_class(1) << size);
}

/// Evaluates a formula that is zero on `tie`, after a similarity and a nudge of one coordinate. The
/// nudges halve, so they cross the edge of the filter, and the scales cross overflow and underflow.
template <class Formula, std::size_t size>
void check_filter(Formula formula, const std::array<Point, size>& tie) {
  Random random(size);
  int decided = 0;
  int left = 0;
  for (const int exponent : {-1060, -530, -262, -172, -165, 0, 3, 163, 169, 252, 508, 1016}) {
    for (int nudge = 30; nudge < 60; ++nudge) {
      for (const int divisor : {1, 3}) {
        const mpq_class a = random.unit() / 2 + 0.5;
        const mpq_class b = random.unit();
        std::vector<Vertex> vertices;
        std::array<kernel::Vector<mpq_class>, size> exact;
        for (std::size_t i = 0; i < size; ++i) {
          const mpq_class off = i + 1 == size ? power_of_two(-nudge) : 0;
          const mpq_class unit = power_of_two(exponent) / divisor;
          exact[i] = {(a * tie[i].x - b * tie[i].y + b + off) * unit,
                      (b * tie[i].x + a * tie[i].y + a) * unit};
          if (divisor == 1) exact[i] = {exact[i].x.get_d(), exact[i].y.get_d()};
          vertices.emplace_back(ExactPoint{to_rational(exact[i].x), to_rational(exact[i].y)});
        }
        const int truth = sgn(formula(exact.data()));
        [&]<std::size_t... i>(std::index_sequence<i...>) {
          const std::optional<int> sign = kernel::stage::estimated_sign(formula, vertices[i]...);
          ++(sign ? decided : left);
          BOOST_REQUIRE(sign.value_or(truth) == truth);
          BOOST_REQUIRE(kernel::stage::integer_sign(formula, vertices[i]...) == truth);
        }(std::make_index_sequence<size>());
      }
    }
  }
  BOOST_CHECK(decided > 100 && left > 100);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(rounding)

BOOST_AUTO_TEST_CASE(a_perimeter_halfway_between_doubles_goes_to_even) {
  const auto of_rectangle = [](double height) {
    return perimeter(ConvexPolygon(Points{{0, 0}, {0x1p52, 0}, {0x1p52, height}, {0, height}}));
  };
  BOOST_TEST(of_rectangle(0.5).to_double() == 0x1p53);
  BOOST_TEST(of_rectangle(1.5).to_double() == 0x1p53 + 4);
  // Thirds have no binary form, so no interval round these roots would ever settle the tie.
  const mpq_class rest = power_of_two(53) + mpq_class(2, 3);
  BOOST_TEST(roots({mpq_class(1, 9), rest * rest}).to_double() == 0x1p53);
}

BOOST_AUTO_TEST_CASE(an_irrational_a_hair_from_halfway_goes_to_its_own_side) {
  const mpq_class halfway = power_of_two(53) + 1;
  for (const int exponent : {-20, -300, -5000}) {
    const mpq_class hair = power_of_two(exponent);
    BOOST_TEST(roots({halfway * halfway + hair}).to_double() == 0x1p53 + 2);
    BOOST_TEST(roots({halfway * halfway - hair}).to_double() == 0x1p53);
    BOOST_TEST(roots({halfway * halfway, 2 * hair}).to_double() == 0x1p53 + 2);
    BOOST_TEST(roots({mpq_class(25, 4) + hair}).to_decimal(1) == "3");
    BOOST_TEST(roots({mpq_class(49, 4) - hair}).to_decimal(1) == "3");
  }
}

BOOST_AUTO_TEST_CASE(the_ends_of_the_range_round_once) {
  const mpq_class hair = power_of_two(-4000);
  const mpq_class overflow = power_of_two(1024) - power_of_two(970);
  BOOST_TEST(roots({overflow * overflow - hair}).to_double() == std::numeric_limits<double>::max());
  BOOST_TEST(roots({overflow * overflow}).to_double() == HUGE_VAL);
  BOOST_TEST(roots({power_of_two(-2150)}).to_double() == 0);
  BOOST_TEST(roots({power_of_two(-2150) + hair}).to_double() == 0x1p-1074);
  BOOST_TEST(roots({9 * power_of_two(-2150) - hair}).to_double() == 0x1p-1074);
  BOOST_TEST(kernel::root_rounded_up(to_rational(hair)) == 0x1p-1074);
  BOOST_TEST(kernel::root_rounded_up(to_rational(9 + hair)) == std::nextafter(3.0, 4.0));
  BOOST_TEST(kernel::root_rounded_up(Rational(9)) == 3);
}

BOOST_AUTO_TEST_CASE(decimals_agree_with_printf) {
  Random random(1);
  for (int round = 0; round < 3000; ++round) {
    // Few bits and few digits make ties, and carries such as 9.5 to 10.
    const auto bits = static_cast<double>(random.between(-2000, 2000));
    const int exponent =
        static_cast<int>(round % 4 == 0 ? random.between(-1000, 1000) : random.between(-24, 12));
    const double value = std::ldexp(bits, exponent);
    const std::size_t digits = 1 + random.below(round % 3 == 0 ? 40 : 5);
    std::array<char, 400> expected{};
    std::snprintf(expected.data(), expected.size(), "%.*g", static_cast<int>(digits), value);
    BOOST_REQUIRE_EQUAL(Real(Rational(value)).to_decimal(digits), expected.data());
  }
  BOOST_TEST(Real(Rational("2/3")).to_decimal(5) == "0.66667");
  BOOST_CHECK_THROW((void)Real().to_decimal(0), Error);
  BOOST_CHECK_THROW((void)Real().to_decimal(Real::max_digits + 1), Error);
}

BOOST_AUTO_TEST_CASE(a_root_to_many_digits_agrees_with_the_integer_root) {
  // floor(sqrt(2) * 10^k + 1/2) is (floor(sqrt(8 * 10^2k)) + 1) / 2.
  const mpz_class digits = (sqrt(mpz_class("8" + std::string(4000, '0'))) + 1) / 2;
  const Real root = diameter(ConvexPolygon(Points{{0, 0}, {1, 1}}))->length;
  BOOST_TEST(root.to_decimal(2001) == digits.get_str().insert(1, "."));
}

BOOST_AUTO_TEST_CASE(sums_of_roots_compare_exactly) {
  const mpq_class hair = power_of_two(-2000);
  BOOST_TEST(roots({2, 8, 3}).compare(roots({18, mpq_class(3, 4), mpq_class(3, 4)})) == 0);
  BOOST_TEST(roots({2, 8, 3}).compare(roots({18 + hair, 3})) == -1);
  BOOST_TEST(roots({2, 8, hair}).compare(roots({18})) == 1);
  BOOST_TEST(roots({10, 11}).compare(roots({5, 18})) == 1);  // 6.47890 and 6.47871.
  BOOST_TEST(roots({4, 9}).compare(RootSum(Rational(5))) == 0);
  BOOST_CHECK(Real(Rational(-1)) < Real() && Real() == Real(Rational(0)));
}

BOOST_AUTO_TEST_CASE(the_exponent_range_that_a_caller_gave_mpfr_is_neither_used_nor_lost) {
  const kernel::MpfrScope narrow(-10, 10);
  BOOST_TEST(roots({power_of_two(201)}).to_double() == std::sqrt(0x1p201));
  BOOST_TEST(kernel::root_rounded_up(Rational(0x1p200)) == 0x1p100);
  BOOST_TEST(mpfr_get_emax() == 10);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(filter)

BOOST_AUTO_TEST_CASE(each_operation_bounds_the_worst_operands) {
  Random random(2);
  const auto number = [&](std::int64_t exponent) {
    const double digits = 2 * random.unit() - 1;
    return std::ldexp(digits, static_cast<int>(exponent + random.between(-3, 3)));
  };
  int tight = 0;
  for (const std::int64_t exponent : {-1070, -1020, -535, -511, -485, 0, 511, 1021}) {
    const auto operand = [&] {
      const double value = number(exponent);
      return Estimate{value,
                      random.coin() ? 0 : std::fabs(number(exponent - random.between(0, 60)))};
    };
    for (int round = 0; round < 300; ++round) {
      const Estimate a = operand();
      const Estimate b = operand();
      const auto check = [&](Estimate found, const mpq_class& truth) {
        if (!std::isfinite(found.error)) {
          BOOST_REQUIRE(!found.sign());
          return;
        }
        const mpq_class error = abs(truth - found.value);
        BOOST_REQUIRE(error <= found.error);
        if (error > found.error * (1 - 0x1p-40)) ++tight;
      };
      // Sums and products are at their extremes where both operands are.
      for (const double a_end : {-a.error, a.error}) {
        for (const double b_end : {-b.error, b.error}) {
          const mpq_class x = mpq_class(a.value) + a_end;
          const mpq_class y = mpq_class(b.value) + b_end;
          check(a + b, x + y);
          check(a - b, x - y);
          check(a * b, x * y);
        }
      }
    }
  }
  BOOST_TEST(tight > 100);
}

BOOST_AUTO_TEST_CASE(each_formula_agrees_with_rationals_across_its_edge) {
  namespace formula = kernel::formula;
  check_filter(formula::cross_product, std::to_array<Point>({{0, 0}, {1, 2}, {3, 1}, {5, 5}}));
  check_filter(formula::dot_product, std::to_array<Point>({{0, 0}, {1, 2}, {3, 1}, {5, 0}}));
  check_filter(formula::lengths, std::to_array<Point>({{0, 0}, {5, 0}, {1, 1}, {4, 5}}));
  check_filter(formula::heights,
               std::to_array<Point>({{0, 0}, {2, 0}, {1, 3}, {4, 1}, {4, 6}, {1, 2}}));
  check_filter(
      formula::areas,
      std::to_array<Point>(
          {{0, 0}, {2, 0}, {5, 1}, {1, 2}, {-1, 1}, {4, 1}, {4, 2}, {3, 3}, {1, 2}, {2, -1}}));
}

BOOST_AUTO_TEST_SUITE_END()
