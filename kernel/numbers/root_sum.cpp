#include "kernel/numbers/root_sum.hpp"

#include <algorithm>
#include <cstdlib>
#include <iterator>

#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/mpfr_scope.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::kernel {
namespace {

std::optional<mpq_class> rational_root(const mpq_class& square) {
  if (mpz_perfect_square_p(square.get_num_mpz_t()) == 0 ||
      mpz_perfect_square_p(square.get_den_mpz_t()) == 0) {
    return std::nullopt;
  }
  return mpq_class(sqrt(square.get_num()), sqrt(square.get_den()));
}

struct Bracket {
  mpq_class least;
  mpq_class greatest;
};

Bracket enclose(const Rational& rational, const std::vector<Rational>& squares,
                mpfr_prec_t precision) {
  const MpfrScope scope;
  BigFloat root(precision);
  BigFloat sum(precision);
  // Every step is monotone, so rounding each one way bounds the sum from that side.
  const auto bound = [&](mpfr_rnd_t mode) -> mpq_class {
    mpfr_set_zero(sum.get(), 1);
    for (const Rational& square : squares) {
      checkpoint();
      mpfr_set_q(root.get(), to_mpq(square).get_mpq_t(), mode);
      mpfr_sqrt(root.get(), root.get(), mode);
      mpfr_add(sum.get(), sum.get(), root.get(), mode);
    }
    mpq_class roots;
    mpfr_get_q(roots.get_mpq_t(), sum.get());
    return roots + to_mpq(rational);
  };
  return {bound(MPFR_RNDD), bound(MPFR_RNDU)};
}

constexpr mpfr_prec_t first_precision = 128;

/// Ziv's strategy: narrows the interval until a monotone `round` gives both ends the same result.
template <class Round>
auto rounded(const Rational& rational, const std::vector<Rational>& squares, mpfr_prec_t precision,
             const Round& round) {
  if (squares.empty()) return round(to_mpq(rational));
  for (;; precision *= 2) {
    const Bracket interval = enclose(rational, squares, precision);
    auto result = round(interval.least);
    if (result == round(interval.greatest)) return result;
  }
}

mpz_class power_of_ten(long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, static_cast<unsigned long>(exponent));
  return power;
}

/// As printf's %g lays out the number d.ddd * 10^exponent.
std::string laid_out(std::string digits, long exponent) {
  const bool scientific = exponent < -4 || exponent >= std::ssize(digits);
  if (!scientific && exponent < 0) digits.insert(0, static_cast<std::size_t>(-exponent), '0');
  digits.insert(scientific || exponent < 0 ? 1 : static_cast<std::size_t>(exponent) + 1, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  if (!scientific) return digits;
  digits += exponent < 0 ? "e-" : "e+";
  if (std::abs(exponent) < 10) digits += '0';
  return digits + std::to_string(std::abs(exponent));
}

std::string nearest_decimal(const mpq_class& value, long digits) {
  if (value == 0) return "0";
  const auto length = [](const mpz_class& n) {
    return static_cast<long>(mpz_sizeinbase(n.get_mpz_t(), 10));
  };
  // GMP may count one digit too many, so start above the true exponent and come down to it.
  long exponent = length(value.get_num()) - length(value.get_den()) + 1;
  const long shift = digits - 1 - exponent;
  mpz_class numerator = abs(value.get_num()) * power_of_ten(std::max(shift, 0L));
  const mpz_class denominator = value.get_den() * power_of_ten(std::max(-shift, 0L));
  for (const mpz_class least = power_of_ten(digits - 1) * denominator; numerator < least;) {
    numerator *= 10;
    --exponent;
  }
  mpz_class quotient;
  mpz_class remainder;
  mpz_tdiv_qr(quotient.get_mpz_t(), remainder.get_mpz_t(), numerator.get_mpz_t(),
              denominator.get_mpz_t());
  const int beyond_half = cmp(2 * remainder, denominator);
  if (beyond_half > 0 || (beyond_half == 0 && mpz_tstbit(quotient.get_mpz_t(), 0) == 1)) ++quotient;
  std::string text = quotient.get_str();
  if (std::ssize(text) > digits) {  // 99.9 became 100.0.
    text.pop_back();
    ++exponent;
  }
  return (value < 0 ? "-" : "") + laid_out(std::move(text), exponent);
}

/// Whether two sums of irrational roots are equal. Roots whose ratio is rational are multiples of
/// one root, and roots with no such ratio are linearly independent over the rationals.
bool same_roots(std::vector<Rational> first, std::vector<Rational> second) {
  struct Multiple {
    mpq_class square;
    mpq_class factor;
  };
  std::vector<Multiple> multiples;
  const auto add = [&](const mpq_class& square, int sign) {
    for (Multiple& multiple : multiples) {
      if (const std::optional<mpq_class> ratio = rational_root(square / multiple.square)) {
        multiple.factor += sign * *ratio;
        return;
      }
    }
    multiples.push_back({square, sign});
  };
  // Terms that both have, as congruent polygons do, cancel without the quadratic search.
  const auto add_unmatched = [&](const auto& own, const auto& other, int sign) {
    std::vector<Rational> unmatched;
    std::set_difference(own.begin(), own.end(), other.begin(), other.end(),
                        std::back_inserter(unmatched));
    for (const Rational& square : unmatched) add(to_mpq(square), sign);
  };
  std::sort(first.begin(), first.end());
  std::sort(second.begin(), second.end());
  add_unmatched(first, second, 1);
  add_unmatched(second, first, -1);
  return std::ranges::all_of(multiples, [](const Multiple& m) { return m.factor == 0; });
}

}  // namespace

void RootSum::add_root(const Rational& square) {
  checkpoint();
  if (const std::optional<mpq_class> root = rational_root(to_mpq(square))) {
    rational_ = kernel::to_rational(to_mpq(rational_) + *root);
  } else {
    squares_.push_back(square);
  }
}

std::optional<Rational> RootSum::to_rational() const {
  return squares_.empty() ? std::optional(rational_) : std::nullopt;
}

double RootSum::to_double() const {
  return rounded(rational_, squares_, first_precision,
                 [](const mpq_class& value) { return kernel::to_double(value); });
}

std::string RootSum::to_decimal(std::size_t digits) const {
  const auto count = static_cast<long>(digits);
  return rounded(rational_, squares_, first_precision + count * 10 / 3,
                 [&](const mpq_class& value) { return nearest_decimal(value, count); });
}

int RootSum::compare(const RootSum& other) const {
  for (mpfr_prec_t precision = first_precision;; precision *= 2) {
    const Bracket own = enclose(rational_, squares_, precision);
    const Bracket others = enclose(other.rational_, other.squares_, precision);
    if (own.greatest < others.least) return -1;
    if (own.least > others.greatest) return 1;
    if (precision == first_precision && rational_ == other.rational_ &&
        same_roots(squares_, other.squares_)) {
      return 0;
    }
  }
}

double root_rounded_up(const Rational& square) {
  const MpfrScope scope;
  // The square of a double has 106 bits, so rounding up to more passes no such square.
  MPFR_DECL_INIT(wide, 128);
  MPFR_DECL_INIT(root, 53);
  mpfr_set_q(wide, to_mpq(square).get_mpq_t(), MPFR_RNDU);
  mpfr_sqrt(root, wide, MPFR_RNDU);
  return mpfr_get_d(root, MPFR_RNDU);
}

}  // namespace exacthull::kernel
