#include "oracle/audit/simpler_numbers.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <functional>
#include <string>

#include "degenerate_cases/variations.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::auditor {
namespace {

using Values = std::vector<double>;
using Rule = std::function<Values(Values)>;

std::string scientific(double value, int digits) {
  constexpr auto format = std::chars_format::scientific;
  return digits == 0 ? kernel::digits_of(value, format)
                     : kernel::digits_of(value, format, digits - 1);
}

/// `otherwise` when it is out of range.
double number_in(const std::string& text, double otherwise) {
  return kernel::number_in<double>(text).value_or(otherwise);
}

int exponent_of(double value) {
  const std::string text = scientific(value, 0);
  return std::stoi(text.substr(text.find('e') + 1));
}

/// The same digits, with the decimal point moved.
double shifted(double value, int places) {
  const std::string text = scientific(value, 0);
  return number_in(text.substr(0, text.find('e') + 1) + std::to_string(exponent_of(value) + places),
                   value);
}

/// To some significant digits. Few decimals are floats, so a float is rounded to a number of bits.
double rounded(double value, int digits, corpus::Numbers numbers) {
  if (numbers != corpus::Numbers::float32) return number_in(scientific(value, digits), value);
  const int bits = 2 * digits;
  int exponent = 0;
  const double fraction = std::frexp(value, &exponent);
  return std::ldexp(std::round(std::ldexp(fraction, bits)), exponent - bits);
}

/// Never -0, which is longer than 0 and is no integer.
double whole(double value) { return std::trunc(value) + 0.0; }

Rule each(const std::function<double(double)>& change) {
  return [change](Values values) {
    for (double& value : values) value = change(value);
    return values;
  };
}

/// Keeps every comparison of coordinates, and nothing else.
Values ranks(Values values) {
  Values sorted = values;
  // The lambda keeps this instance ours: the linker could replace a plain sort of doubles with a
  // caller's, compiled with -ffast-math.
  std::ranges::sort(sorted, [](double a, double b) { return a < b; });
  sorted.erase(std::unique(sorted.begin(), sorted.end()), sorted.end());
  for (double& value : values) {
    value = static_cast<double>(std::ranges::lower_bound(sorted, value) - sorted.begin());
  }
  return values;
}

Values from_least(Values values) {
  const double least = std::ranges::min(values);
  for (double& value : values) value = value - least + 0.0;
  return values;
}

/// The least integers in the same ratios, which keep every orientation.
Values lowest_terms(Values values) {
  mpz_class numerator = 0;
  mpz_class denominator = 1;
  for (const double value : values) {
    if (!std::isfinite(value)) return values;
    const mpq_class exact(value);
    numerator = gcd(numerator, exact.get_num());
    denominator = lcm(denominator, exact.get_den());
  }
  if (numerator == 0) return values;
  for (double& value : values)
    value = kernel::to_double(mpq_class(value) * denominator / numerator);
  return values;
}

/// Onto the integers from 0 to `size`.
Rule on_grid(double size) {
  return [size](Values values) {
    // Halves, whose differences cannot overflow.
    if (std::ranges::max(values) - std::ranges::min(values) > 0x1p1023) {
      for (double& value : values) value /= 2;
    }
    values = from_least(std::move(values));
    const double greatest = std::ranges::max(values);
    for (double& value : values) value = greatest == 0 ? 0 : std::round(value / greatest * size);
    return values;
  };
}

/// Moves the decimal point of all alike, so that the largest loses a share of its exponent.
Values nearer_one(Values values, int divisor) {
  double largest = 0;
  for (const double value : values) largest = std::max(largest, std::fabs(value));
  const int places = -exponent_of(largest) / divisor;
  for (double& value : values) value = shifted(value, places);
  return values;
}

/// Each rule, on the coordinates of the chosen axes.
template <class P, class Axes>
Input<P> changed(Input<P> input, const Rule& rule, const Axes& axes) {
  for (const auto axis : axes) {
    Values values;
    for (const P& p : input) values.push_back(p.*axis);
    values = rule(std::move(values));
    for (std::size_t i = 0; i < input.size(); ++i) input[i].*axis = values[i];
  }
  return input;
}

/// These keep the shape, so they may also change one axis alone.
std::vector<Rule> rules_for_one_axis() {
  return {[](Values values) { return lowest_terms(from_least(std::move(values))); },
          lowest_terms,
          from_least,
          each([](double value) { return 0.0 - value; }),
          [](Values values) { return nearer_one(std::move(values), 1); },
          [](Values values) { return nearer_one(std::move(values), 2); }};
}

std::vector<Rule> rules_for_all_axes(corpus::Numbers numbers) {
  std::vector<Rule> rules = rules_for_one_axis();
  rules.insert(rules.end(), {ranks, each(whole)});
  for (const double size : {1, 2, 4, 9, 99, 9999}) rules.push_back(on_grid(size));
  for (const int digits : {1, 2, 3, 7, 12}) {
    rules.push_back(each([=](double value) { return rounded(value, digits, numbers); }));
  }
  for (const double divisor : {2, 10}) {
    rules.push_back(each([=](double value) { return whole(value / divisor); }));
  }
  return rules;
}

}  // namespace

template <class P>
std::vector<Input<P>> simpler_inputs(const Input<P>& input, corpus::Numbers numbers) {
  std::vector<Input<P>> inputs;
  if (input.empty()) return inputs;
  for (const Rule& rule : rules_for_all_axes(numbers)) {
    inputs.push_back(changed(input, rule, kernel::members_of<P>()));
  }
  for (const Rule& rule : rules_for_one_axis()) {
    for (const auto axis : kernel::members_of<P>())
      inputs.push_back(changed(input, rule, std::array{axis}));
  }
  return inputs;
}

template <class P>
std::vector<Input<P>> coarser_inputs(const Input<P>& input) {
  const auto on = [&](double size) {
    return changed(input, on_grid(size), kernel::members_of<P>());
  };
  return {on(9), on(99), on(9999)};
}

template std::vector<Input<Point>> simpler_inputs(const Input<Point>&, corpus::Numbers);
template std::vector<Input<Point3>> simpler_inputs(const Input<Point3>&, corpus::Numbers);
template std::vector<Input<Point>> coarser_inputs(const Input<Point>&);
template std::vector<Input<Point3>> coarser_inputs(const Input<Point3>&);

double simpler_number(double value, std::size_t rank, corpus::Numbers numbers) {
  const double size = std::fabs(value);
  const std::array<double, simpler_number_count> guesses{
      0,
      1,
      rounded(value, 1, numbers),
      whole(value),
      size,
      shifted(value, -exponent_of(value) / 2),
      rounded(value, 2, numbers),
      rounded(value, 4, numbers),
      rounded(value, 8, numbers),
      rounded(value, 12, numbers),
      rounded(value, 15, numbers),
      size < 0x1p64 ? whole(value / 10) : value,
      size < 0x1p64 ? whole(value / 2) : value,
      size >= 1 && size < 20 ? value - std::copysign(1, value) : value};
  return guesses[rank];
}

}  // namespace exacthull::auditor
