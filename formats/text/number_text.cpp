#include "formats/text/number_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

#include "formats/text/limits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::formats {
namespace {

/// digits * 10^exponent.
std::string positional(std::string digits, long exponent) {
  const long whole = static_cast<long>(digits.size()) + exponent;
  if (exponent >= 0) return digits.append(static_cast<std::size_t>(exponent), '0');
  if (whole > 0) return digits.insert(static_cast<std::size_t>(whole), ".");
  return "0." + std::string(static_cast<std::size_t>(-whole), '0') + digits;
}

/// The same, with an exponent in place of a long run of zeros, as far as the readers allow one.
std::string decimal_text(std::string digits, long exponent) {
  const long magnitude = static_cast<long>(digits.size()) + exponent - 1;
  if (exponent <= 20 && magnitude >= -4) return positional(std::move(digits), exponent);
  const long written = std::clamp(magnitude, -limits::exponent, limits::exponent);
  return positional(std::move(digits), exponent - written) + 'e' + std::to_string(written);
}

/// Without GMP, if it has at most 18 places and its digits fit one word.
std::optional<std::string> short_decimal(const mpq_class& value) {
  constexpr long scale = 1'000'000'000'000'000'000;
  if (!value.get_num().fits_slong_p() || !value.get_den().fits_slong_p()) return std::nullopt;
  const long below = value.get_den().get_si();
  long exponent = -18;
  long factor = scale / below;
  if (factor * below != scale) return std::nullopt;
  for (; factor % 10 == 0; factor /= 10) ++exponent;
  long digits = 0;
  if (__builtin_mul_overflow(value.get_num().get_si(), sgn(value) * factor, &digits))
    return std::nullopt;
  for (; digits % 10 == 0; digits /= 10) ++exponent;
  return (sgn(value) < 0 ? "-" : "") + decimal_text(std::to_string(digits), exponent);
}

}  // namespace

void append_text(std::string& text, double number) {
  kernel::guarded([&] {
    std::array<char, 32> digits;
    const bool plain = std::abs(number) >= 1e-4 && std::abs(number) < 1e16;
    const auto [end, error] =
        plain ? std::to_chars(digits.begin(), digits.end(), number, std::chars_format::fixed)
              : std::to_chars(digits.begin(), digits.end(), number);
    text.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
  });
}

std::string to_text(double number) {
  std::string text;
  append_text(text, number);
  return text;
}

std::string to_text(const Rational& number) {
  const mpq_class& value = kernel::to_mpq(number);
  if (sgn(value) == 0) return "0";

  if (const std::optional<std::string> text = short_decimal(value)) return *text;

  mpz_class rest = value.get_den();
  const auto remove = [&](const mpz_class& factor) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), factor.get_mpz_t());
  };
  const unsigned long places = std::max(remove(2), remove(5));
  if (rest != 1) return value.get_str();

  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, places);
  std::string digits = mpz_class(abs(value.get_num()) * scale / value.get_den()).get_str();
  const std::size_t significant = digits.find_last_not_of('0') + 1;
  const long exponent = static_cast<long>(digits.size() - significant) - static_cast<long>(places);
  digits.resize(significant);
  const std::string text = (sgn(value) < 0 ? "-" : "") + decimal_text(std::move(digits), exponent);
  return text.size() <= limits::token ? text : value.get_str();
}

}  // namespace exacthull::formats
