#include "formats/text/numeral.hpp"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <numeric>

#include "formats/text/characters.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::formats {
namespace {

constexpr long largest_exponent = 100'000'000;
constexpr std::string_view decimal_digits = "0123456789";
constexpr std::string_view hexadecimal_digits = "0123456789abcdefABCDEF";
constexpr std::string_view full_width_lead = "\xEF\xBC";
constexpr char legacy_no_break_space = '\xA0';

/// Removes the first of `prefixes` that begins `text`, and returns it; or an empty view.
std::string_view take(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (!text.starts_with(prefix)) continue;
    text.remove_prefix(prefix.size());
    return prefix;
  }
  return {};
}

std::string_view take_run(std::string_view& text, std::string_view set) {
  const std::string_view run = text.substr(0, text.find_first_not_of(set));
  text.remove_prefix(run.size());
  return run;
}

/// Whether the sign, if any, was a minus. Word processors turn one into a dash.
bool take_sign(std::string_view& text) {
  if (!text.empty() && is_digit(text.front())) return false;
  return take(text, {"+"}).empty() &&
         !take(text, {"-", "\u2212", "\u2010", "\u2011", "\u2012", "\u2013"}).empty();
}

/// Takes the groups of three digits that follow the first digits, if they are well-formed.
void take_groups(std::string_view& text, char mark, SpacedGroups spaced, Numeral& numeral) {
  if (text.empty() || text.front() == mark) return;
  if (numeral.whole.empty() || numeral.whole.size() > 3 || numeral.whole.front() == '0') return;
  std::string_view rest = text;
  const std::string_view separator =
      take(rest, {",", ".", " ", "'", "_", "\u2019", "\u00A0", "\u202F", "\u2009", "\xA0"});
  if (separator.empty() || (separator == " " && spaced == SpacedGroups::refuse)) return;
  std::string digits;
  do {
    const std::string_view group = take_run(rest, decimal_digits);
    if (group.size() != 3) return;
    digits += group;
  } while (!take(rest, {separator}).empty());
  // Nobody groups thousands before an exponent, so 1,234E5 has a decimal comma.
  if (rest.find_first_of("eEdD") != rest.npos) return;
  numeral.whole += digits;
  numeral.grouped_by_mark = separator == "," || separator == ".";
  text = rest;
}

bool take_exponent(std::string_view& text, Numeral& numeral) {
  const bool hexadecimal = numeral.kind == Numeral::Kind::hexadecimal;
  // Fortran's 1.0D+03 always has a sign, which tells it from a label such as 1D3.
  const bool fortran = text.size() > 1 && is_among(text[0], "dD") && is_among(text[1], "+-");
  if (!is_among(text.front(), hexadecimal ? "pP" : "eE") && !fortran) return false;
  text.remove_prefix(1);
  const bool negative = take_sign(text);
  const std::string_view digits = take_run(text, decimal_digits);
  long magnitude = 0;
  for (const char digit : digits) {
    magnitude = std::min(10 * magnitude + (digit - '0'), largest_exponent);
  }
  numeral.exponent = negative ? -magnitude : magnitude;
  return !digits.empty();
}

/// East Asian keyboards type "+,-./" and the digits as U+FF0B to U+FF19.
std::string narrowed(std::string_view text) {
  std::string narrow;
  while (!text.empty()) {
    const std::string_view three = text.substr(0, 3);
    const bool wide = three.size() == 3 && three >= "\uFF0B" && three <= "\uFF19";
    narrow += wide ? static_cast<char>('+' + (three[2] - '\x8B')) : text.front();
    text.remove_prefix(wide ? 3 : 1);
  }
  return narrow;
}

bool is_not_finite(std::string_view text) {
  if (text.empty() || text.size() > 16) return false;
  if (is_digit(text.front()) && !text.starts_with("1.#")) return false;
  const std::string word = lowercase(text);
  return is_among(word, {"nan", "inf", "infinity", "\u221E"}) || word.starts_with("nan(") ||
         word.starts_with("1.#");
}

}  // namespace

std::optional<Numeral> parse_numeral(std::string_view text, char mark, SpacedGroups spaced) {
  while (text.starts_with(legacy_no_break_space)) text.remove_prefix(1);
  while (text.ends_with(legacy_no_break_space)) text.remove_suffix(1);

  std::string narrow;
  if (text.find(full_width_lead) != text.npos) text = narrow = narrowed(text);

  Numeral numeral;
  numeral.negative = take_sign(text);
  if (is_not_finite(text)) {
    numeral.kind = Numeral::Kind::not_finite;
    return numeral;
  }
  const bool hexadecimal = !take(text, {"0x", "0X"}).empty();
  const std::string_view digits = hexadecimal ? hexadecimal_digits : decimal_digits;
  numeral.whole = take_run(text, digits);
  if (hexadecimal) {
    numeral.kind = Numeral::Kind::hexadecimal;
  } else if (!numeral.whole.empty() && !take(text, {"/"}).empty()) {
    numeral.kind = Numeral::Kind::ratio;
    numeral.fraction = take_run(text, digits);
    if (numeral.fraction.empty() || !text.empty()) return std::nullopt;
  } else {
    take_groups(text, mark, spaced, numeral);
  }
  if (text.starts_with(mark)) {
    text.remove_prefix(1);
    numeral.fraction = take_run(text, digits);
    // A comma at either end is more likely a delimiter.
    if (mark == ',' && (numeral.whole.empty() || numeral.fraction.empty())) return std::nullopt;
  }
  if (numeral.whole.empty() && numeral.fraction.empty()) return std::nullopt;
  if (!text.empty() && (!take_exponent(text, numeral) || !text.empty())) return std::nullopt;
  return numeral;
}

bool is_numeral(std::string_view text, SpacedGroups spaced) {
  return parse_numeral(text, '.', spaced) || parse_numeral(text, ',', spaced);
}

bool starts_like_numeral(std::string_view text) {
  take_sign(text);
  take(text, {"."});
  return (!text.empty() && is_digit(text.front())) || is_not_finite(text);
}

double nearest_double(const Numeral& numeral) {
  double magnitude = 0;
  if (numeral.kind == Numeral::Kind::hexadecimal) {
    // Any exponent beyond this bound overflows or underflows, as the bound itself does.
    const auto bound = static_cast<long>(1100 + 4 * (numeral.whole + numeral.fraction).size());
    Numeral bounded = numeral;
    bounded.negative = false;
    bounded.exponent = std::clamp(numeral.exponent.value_or(0), -bound, bound);
    magnitude = exact_value(bounded).to_double();
  } else {
    const std::string text =
        numeral.whole + '.' + numeral.fraction + 'e' + std::to_string(numeral.exponent.value_or(0));
    fast_float::from_chars(text.data(), text.data() + text.size(), magnitude);
  }
  return numeral.negative ? -magnitude : magnitude;
}

Rational exact_value(const Numeral& numeral) {
  mpq_class value;
  if (numeral.kind == Numeral::Kind::decimal && !numeral.exponent &&
      numeral.whole.size() + numeral.fraction.size() <= 18) {
    long above = 0;
    long below = 1;
    for (const char digit : numeral.whole) above = 10 * above + (digit - '0');
    for (const char digit : numeral.fraction) {
      above = 10 * above + (digit - '0');
      below *= 10;
    }
    const long common = std::gcd(above, below);
    value.get_num() = (numeral.negative ? -above : above) / common;
    value.get_den() = below / common;
    return kernel::to_rational(std::move(value));
  }
  if (numeral.kind == Numeral::Kind::ratio) {
    value.get_num().set_str(numeral.whole, 10);
    value.get_den().set_str(numeral.fraction, 10);
  } else {
    const bool hexadecimal = numeral.kind == Numeral::Kind::hexadecimal;
    const long places = static_cast<long>(numeral.fraction.size()) * (hexadecimal ? 4 : 1);
    const long power = numeral.exponent.value_or(0) - places;
    value.get_num().set_str(numeral.whole + numeral.fraction, hexadecimal ? 16 : 10);
    mpz_class scale;
    mpz_ui_pow_ui(scale.get_mpz_t(), hexadecimal ? 2 : 10,
                  static_cast<unsigned long>(std::abs(power)));
    (power < 0 ? value.get_den() : value.get_num()) *= scale;
  }
  value.canonicalize();
  if (numeral.negative) value = -value;
  return kernel::to_rational(std::move(value));
}

}  // namespace exacthull::formats
