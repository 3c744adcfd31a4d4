#pragma once

// A number that calculates nothing, but writes down in Gappa's syntax what double arithmetic would
// do, by the model of rounding.g. Its value is
//
//     exact * (1 + relative) + absolute
//
// where `exact` is the result without any rounding. An empty part is zero. Each script chooses its
// own units, and defines `unit` as the size of the number 1 in them: that scales underflow, and
// every double that is added as a constant.

#include <array>
#include <cstdio>
#include <map>
#include <string>

namespace exacthull::proofs {

using Text = std::string;

/// The bounds of the variables that stand for roundings.
inline Text hypotheses = "1 >= 0";

inline Text variable(const Text& letter, const Text& bound) {
  static int count = 0;
  Text name = letter + std::to_string(++count);
  hypotheses += " /\\ |" + name + "| <= " + bound;
  return name;
}
inline Text rounding() { return variable("e", "1b-53"); }
inline Text underflow() { return "(" + variable("k", "1") + " * 1b-1075 * unit)"; }

inline Text plus(const Text& a, const Text& b) {
  return a.empty() || b.empty() ? a + b : "(" + a + " + " + b + ")";
}
inline Text times(const Text& a, const Text& b) {
  return a.empty() || b.empty() ? "" : "(" + a + " * " + b + ")";
}
inline Text minus(const Text& a) { return a.empty() ? a : "(-" + a + ")"; }
/// a (1 + relative)
inline Text grown(const Text& a, const Text& relative) {
  return relative.empty() ? a : times(a, plus("1", relative));
}
/// (1 + a) (1 + b) - 1
inline Text compound(const Text& a, const Text& b) { return plus(grown(a, b), b); }

inline Text literal(double constant) {
  std::array<char, 40> text{};
  std::snprintf(text.data(), text.size(), "%a", constant);
  return text.data();
}

struct Symbol {
  Text exact = "0";
  Text relative{};
  Text absolute{};

  [[nodiscard]] Text value() const { return plus(grown(exact, relative), absolute); }
  [[nodiscard]] Text error() const { return plus(times(exact, relative), absolute); }
};

inline Symbol operator-(const Symbol& a) { return {minus(a.exact), a.relative, minus(a.absolute)}; }

/// Sums never underflow.
inline Symbol rounded_sum(const Text& exact, const Text& inherited) {
  const Text e = rounding();
  return {exact, e, grown(inherited, e)};
}
inline Symbol operator+(const Symbol& a, const Symbol& b) {
  return rounded_sum(plus(a.exact, b.exact), plus(a.error(), b.error()));
}
inline Symbol operator-(const Symbol& a, const Symbol& b) {
  return rounded_sum("(" + a.exact + " - " + b.exact + ")", plus(a.error(), minus(b.error())));
}

inline Symbol operator*(const Symbol& a, const Symbol& b) {
  const Text e = rounding();
  const Text inherited =
      plus(times(a.absolute, b.value()), times(grown(a.exact, a.relative), b.absolute));
  return {times(a.exact, b.exact), compound(compound(a.relative, b.relative), e),
          plus(grown(inherited, e), underflow())};
}

/// The divisor has no absolute error.
inline Symbol operator/(const Symbol& a, const Symbol& b) {
  const Text e = rounding();
  const Text shrunk =
      b.relative.empty() ? "" : minus("(" + b.relative + " / " + plus("1", b.relative) + ")");
  const Text inherited = a.absolute.empty() ? "" : "(" + a.absolute + " / " + b.value() + ")";
  return {"(" + a.exact + " / " + (b.absolute.empty() ? b.exact : "unsupported") + ")",
          compound(compound(a.relative, shrunk), e), plus(grown(inherited, e), underflow())};
}

/// By the triangle inequality, its absolute error is no greater.
inline Symbol abs(const Symbol& a) {
  return {"|" + a.exact + "|", a.relative,
          a.absolute.empty() ? "" : times(variable("t", "1"), a.absolute)};
}

/// Fusing the two only makes one rounding zero.
inline Symbol multiply_add(const Symbol& a, const Symbol& b, const Symbol& c) { return a * b + c; }

inline Symbol operator*(double factor, const Symbol& a) { return Symbol{literal(factor)} * a; }
inline Symbol operator*(const Symbol& a, double factor) { return a * Symbol{literal(factor)}; }
inline Symbol operator+(const Symbol& a, double term) {
  return a + Symbol{times(literal(term), "unit")};
}
/// Only for a script in true units, or one that counts no underflow.
inline Symbol operator+(int term, const Symbol& a) { return Symbol{std::to_string(term)} + a; }
inline Symbol operator/(int above, const Symbol& a) { return Symbol{std::to_string(above)} / a; }

/// Which operand of each maximum a proof follows. A zero is followed only when that is asked for.
enum class Follow { first, second, zero };
inline Follow follow = Follow::first;
inline Symbol max(const Symbol& a, const Symbol& b) {
  return follow == (b.exact == "0" ? Follow::zero : Follow::second) ? b : a;
}

/// A number as its rounded value, and what that lacks.
struct Pair {
  Symbol head;
  Symbol tail;
};

inline Pair split(const Text& whole) {
  static std::map<Text, Text> shares;
  const Text& share = shares.contains(whole) ? shares[whole] : shares[whole] = rounding();
  return {{"(" + whole + " * (1 - " + share + "))"}, {times(whole, share)}};
}
inline Pair two_sum(const Symbol& a, const Symbol& b) { return split(plus(a.value(), b.value())); }
inline Pair two_product(const Symbol& a, const Symbol& b) {
  return split(times(a.value(), b.value()));
}

inline Symbol opposite(const Symbol& a) { return -a; }
/// Whether anything was lost is no matter of bounds.
inline Symbol either(const Symbol&, const Symbol&) { return {}; }

/// An integer that the compiler calculates.
struct Count {
  Text text;

  Count operator+(const Count& other) const { return {plus(text, other.text)}; }
  Count operator+(int term) const { return {plus(text, std::to_string(term))}; }
  Symbol operator*(double factor) const { return Symbol{text} * factor; }
};

}  // namespace exacthull::proofs
