// Correct rounding at its ties.

#include <array>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <cstdio>
#include <limits>

#include <exacthull/measures.hpp>

#include "degenerate_cases/random.hpp"
#include "kernel/numbers/mpfr_scope.hpp"
#include "kernel/numbers/rational.hpp"
#include "kernel/numbers/root_sum.hpp"

namespace {

using namespace exacthull;
using corpus::Random;
using kernel::RootSum;
using kernel::to_rational;

RootSum roots(std::initializer_list<mpq_class> squares) {
  RootSum sum;
  for (const mpq_class& square : squares) sum.add_root(to_rational(square));
  return sum;
}

mpq_class power_of_two(int exponent) {
  const auto size = static_cast<unsigned>(std::abs(exponent));
  return exponent < 0 ? mpq_class(mpq_class(1) >> size) : mpq_class(mpq_class(1) << size);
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
