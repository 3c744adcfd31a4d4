#pragma once

// The planar determinant (b - a) x (d - c) brings stages of its own to the cascade, because the
// planar hulls spend their time in it. They are Shewchuk's ("Adaptive precision floating-point
// arithmetic and fast robust geometric predicates", 1997), and unlike integers they also run in
// vectors:
//
//   static filter   one product less than the cascade's, and a tighter bound
//   error-free      sums of exact products; leaves coordinates outside its window of exponents
//   rescaled        the same two, after exact scaling; leaves very large and small values together
//   CGAL            decides everything

#include <cmath>
#include <optional>

#include "kernel/predicates/cascade.hpp"

namespace exacthull::kernel::determinant_2 {

using std::abs;

/// The number head + tail, where head is that number rounded.
struct Pair {
  double head;
  double tail;
};

/// Knuth's.
inline Pair two_sum(double a, double b) {
  const double head = a + b;
  const double b_part = head - a;
  return {head, (a - (head - b_part)) + (b - b_part)};
}

#ifdef __FP_FAST_FMA
inline Pair two_product(double a, double b) {
  const double head = a * b;
  return {head, __builtin_fma(a, b, -head)};
}
#else
/// Dekker's, on Veltkamp's halves of 26 bits.
inline Pair two_product(double a, double b) {
  const auto halves = [](double whole) {
    const double scaled = (0x1p27 + 1) * whole;
    const double head = scaled - (scaled - whole);
    return Pair{head, whole - head};
  };
  const double head = a * b;
  const Pair s = halves(a);
  const Pair t = halves(b);
  return {head, (((s.head * t.head - head) + s.head * t.tail) + s.tail * t.head) + s.tail * t.tail};
}
#endif

#include "kernel/predicates/determinant_2-inl.hpp"

/// The error-free stage takes coordinates that are zero or between these magnitudes.
inline constexpr double window_least = 0x1p-450;
inline constexpr double window_greatest = 0x1p450;

inline bool in_window(double value) {
  const double size = abs(value);
  return size <= window_greatest && (size >= window_least || size == 0);
}
inline bool in_window(Point p) { return in_window(p.x) && in_window(p.y); }

/// A value beyond the bound has the true sign, and the error is at most twice the bound.
[[gnu::always_inline]] inline Filtered static_filter(Point a, Point b, Point c, Point d) {
  double bound = 0;
  const double value = rounded_determinant(b.x - a.x, b.y - a.y, d.x - c.x, d.y - c.y, bound);
  return {value, bound};
}

/// The orientation where the static filter decides it, and otherwise 0. It has no branch.
[[gnu::always_inline]] inline int filtered_turn(Point a, Point b, Point c) {
  const auto [value, bound] = static_filter(a, b, a, c);
  return static_cast<int>(value > bound) - static_cast<int>(value < -bound);
}

std::optional<int> error_free(Point a, Point b, Point c, Point d);
std::optional<int> rescaled(Point a, Point b, Point c, Point d);
int cgal(Point a, Point b, Point c, Point d);

/// Those three in turn. Plain numbers travel in registers, and cost the caller's fast path nothing.
int exact_stages(double ax, double ay, double bx, double by, double cx, double cy, double dx,
                 double dy);

}  // namespace exacthull::kernel::determinant_2
