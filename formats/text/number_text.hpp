#pragma once

// Numbers as text that reads back to the same number.

#include <string>

#include "kernel/numbers/axes.hpp"

namespace exacthull::formats {

/// The shortest digits that round to `number`, without an exponent from 0.0001 up to 10^16.
std::string to_text(double number);

/// The same, appended.
void append_text(std::string& text, double number);

/// A decimal if there is one, such as 0.1 or 1e-400; otherwise a fraction, such as 1/3.
std::string to_text(const Rational& number);

inline void append_text(std::string& text, const Rational& number) { text += to_text(number); }

/// "x y" or "x y z".
template <class P = Point>
  requires requires(P p) { p.y; }
std::string to_text(const P& p) {
  std::string text;
  for (const auto& each : kernel::coordinates_of(p))
    text.append(text.empty() ? "" : " ") += to_text(each);
  return text;
}

}  // namespace exacthull::formats
