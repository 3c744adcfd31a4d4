#include "kernel/numbers/rational.hpp"

#include <algorithm>
#include <optional>
#include <utility>

#include <exacthull/error.hpp>

#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/mpfr_scope.hpp"

namespace exacthull {
namespace {

Rational from_finite(double value) {
  if (!kernel::is_finite(value)) throw Error("NaN and infinity are not rational numbers");
  return kernel::to_rational(mpq_class(value));
}

bool is_digits(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

/// Most rationals are short decimals, or sums of doubles. The processor rounds those correctly: by
/// one division of exact operands, or by one conversion and an exact scaling.
std::optional<double> nearest_of_short(const mpq_class& value) {
  const mpz_srcptr above = value.get_num_mpz_t();
  const mpz_srcptr below = value.get_den_mpz_t();
  if (mpz_size(above) > 2) return std::nullopt;
  __extension__ const auto size =
      static_cast<unsigned __int128>(mpz_getlimbn(above, 1)) << 64U | mpz_getlimbn(above, 0);
  const double sign = mpz_sgn(above) < 0 ? -1 : 1;
  const std::size_t bits = mpz_sizeinbase(below, 2);
  if (size >> 53U == 0 && bits <= 53) {
    return sign * static_cast<double>(static_cast<std::int64_t>(size)) /
           static_cast<double>(mpz_getlimbn(below, 0));
  }
  if (bits > 1000 || mpz_scan1(below, 0) != bits - 1) return std::nullopt;
  return std::ldexp(sign * static_cast<double>(size), 1 - static_cast<int>(bits));
}

/// 10^100000 has 41 kilobytes of digits.
constexpr long greatest_exponent = 100'000;

/// Removes a sign, if there is one, and returns whether it was a minus.
bool take_minus(std::string_view& text) {
  const bool minus = text.starts_with('-');
  if (minus || text.starts_with('+')) text.remove_prefix(1);
  return minus;
}

/// The text before the first of `marks`, and that after it if there is one.
std::pair<std::string_view, std::optional<std::string_view>> split_at(std::string_view text,
                                                                      std::string_view marks) {
  const std::size_t place = text.find_first_of(marks);
  if (place == std::string_view::npos) return {text, std::nullopt};
  return {text.substr(0, place), text.substr(place + 1)};
}

Rational from_text(std::string_view text) {
  const auto refusal = [&](const std::string& cause) {
    return Error("'" + std::string(text.substr(0, 60)) + (text.size() > 60 ? "...' " : "' ") +
                 cause);
  };
  const auto digits = [&](std::string_view part) {
    if (is_digits(part)) return std::string(part);
    throw refusal("is not an integer, a fraction such as 1/3 or a decimal such as -2.5e-3");
  };
  std::string_view size = text;
  const bool minus = take_minus(size);

  if (const auto [above, below] = split_at(size, "/"); below) {
    mpq_class value(mpz_class(digits(above), 10), mpz_class(digits(*below), 10));
    if (value.get_den() == 0) throw refusal("divides by zero");
    value.canonicalize();
    return kernel::to_rational(minus ? mpq_class(-value) : value);
  }

  const auto [significand, exponent_text] = split_at(size, "eE");
  const auto [whole, after_point] = split_at(significand, ".");
  const std::string_view fraction = after_point.value_or("");
  const std::string all_digits = digits(std::string(whole).append(fraction));
  std::string_view exponent_size = exponent_text.value_or("0");
  const bool shrinks = take_minus(exponent_size);
  const mpz_class exponent(digits(exponent_size), 10);
  if (exponent > greatest_exponent) {
    throw refusal("has an exponent beyond " + std::to_string(greatest_exponent) + " in size");
  }
  const long power = (shrinks ? -1 : 1) * exponent.get_si() - static_cast<long>(fraction.size());
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, static_cast<unsigned long>(std::abs(power)));
  mpq_class value(mpz_class((minus ? "-" : "") + all_digits, 10));
  (power < 0 ? value.get_den() : value.get_num()) *= scale;
  value.canonicalize();
  return kernel::to_rational(std::move(value));
}

}  // namespace

const mpq_class& kernel::RationalAccess::zero() {
  static const mpq_class zero;
  return zero;
}

double kernel::to_double(const mpq_class& value, Rounding rounding) {
  if (const auto quick = rounding == Rounding::nearest ? nearest_of_short(value) : std::nullopt)
    return *quick;
  mpfr_rnd_t mode = MPFR_RNDN;
  if (rounding != Rounding::nearest) mode = rounding == Rounding::down ? MPFR_RNDD : MPFR_RNDU;
  // With a double's own range, mpfr_subnormalize undoes the double rounding of a subnormal.
  const MpfrScope scope(-1073, 1024);
  MPFR_DECL_INIT(rounded, 53);
  mpfr_subnormalize(rounded, mpfr_set_q(rounded, value.get_mpq_t(), mode), mode);
  return mpfr_get_d(rounded, mode);
}

Rational::Rational(double value) : Rational(kernel::guarded([&] { return from_finite(value); })) {}
Rational::Rational(float value) : Rational(kernel::guarded([&] { return from_finite(value); })) {}
Rational::Rational(std::string_view text) : Rational(from_text(text)) {}

Rational Rational::from_signed(std::int64_t value) { return kernel::to_rational(value); }
Rational Rational::from_unsigned(std::uint64_t value) { return kernel::to_rational(value); }

std::string Rational::to_string() const { return kernel::to_mpq(*this).get_str(); }

double Rational::to_double() const {
  return kernel::guarded([&] { return kernel::to_double(kernel::to_mpq(*this)); });
}

std::strong_ordering Rational::operator<=>(const Rational& other) const {
  return cmp(kernel::to_mpq(*this), kernel::to_mpq(other)) <=> 0;
}

bool Rational::operator==(const Rational& other) const {
  return kernel::to_mpq(*this) == kernel::to_mpq(other);
}

Rational Rational::operator-() const { return kernel::to_rational(-kernel::to_mpq(*this)); }

Rational Rational::operator+(const Rational& other) const {
  if (!digits_ || !other.digits_) return digits_ ? *this : other;
  return kernel::RationalAccess::make(kernel::to_mpq(*this) + kernel::to_mpq(other));
}

Rational Rational::operator-(const Rational& other) const {
  if (!other.digits_) return *this;
  return kernel::RationalAccess::make(kernel::to_mpq(*this) - kernel::to_mpq(other));
}

Rational Rational::operator*(const Rational& other) const {
  if (!digits_ || !other.digits_) return {};
  return kernel::RationalAccess::make(kernel::to_mpq(*this) * kernel::to_mpq(other));
}

Rational Rational::operator/(const Rational& other) const {
  if (sgn(kernel::to_mpq(other)) == 0) throw Error("a Rational was divided by zero");
  return kernel::RationalAccess::make(kernel::to_mpq(*this) / kernel::to_mpq(other));
}

}  // namespace exacthull
