// The exact side of a line, for a vector of points. Highway compiles this once for each target,
// hence the include guard that toggles. The stages and their bounds are those of determinant_2.hpp;
// only the last exact sum is taken another way. See docs/error-bounds.md.

#if defined(EXACTHULL_VECTOR_SIDES) == defined(HWY_TARGET_TOGGLE)
#ifdef EXACTHULL_VECTOR_SIDES
#undef EXACTHULL_VECTOR_SIDES
#else
#define EXACTHULL_VECTOR_SIDES
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <initializer_list>

#include "kernel/predicates/predicates.hpp"

HWY_BEFORE_NAMESPACE();
namespace exacthull::kernel::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

inline constexpr std::size_t most_lanes = 8;
using Tag = hn::CappedTag<double, most_lanes>;
/// A vector register of doubles.
using Pack = hn::Vec<Tag>;
using Mask = hn::Mask<Tag>;
inline constexpr Tag tag;

/// The line through `origin` in the direction from `from` to `to`. All three are finite.
struct Line {
  Point from;
  Point to;
  Point origin;
};

HWY_INLINE Mask is_zero(Pack value) { return value == hn::Zero(tag); }

// What the formulas that are shared with scalars and with the proofs need.
using std::abs;
HWY_INLINE Pack opposite(Pack value) { return hn::Neg(value); }
/// Zero only where both are.
HWY_INLINE Pack either(Pack a, Pack b) { return hn::Or(a, b); }
HWY_INLINE Pack multiply_add(Pack factor, Pack value, Pack term) {
  return hn::MulAdd(factor, value, term);
}
HWY_INLINE Pack abs(Pack value) { return hn::Abs(value); }
HWY_INLINE Pack operator*(double factor, Pack value) { return hn::Set(tag, factor) * value; }
HWY_INLINE Pack operator+(Pack value, double term) { return value + hn::Set(tag, term); }
HWY_INLINE Pack multiply_add(double factor, Pack value, Pack term) {
  return hn::MulAdd(hn::Set(tag, factor), value, term);
}
HWY_INLINE Pack multiply_add(double factor, Pack value, double term) {
  return multiply_add(factor, value, hn::Set(tag, term));
}

#if HWY_NATIVE_FMA
/// The number head + tail, where head is that number rounded.
struct Pair {
  Pack head;
  Pack tail;
};

HWY_INLINE Pair two_sum(Pack a, Pack b) {
  const Pack head = a + b;
  const Pack b_part = head - a;
  return {head, (a - (head - b_part)) + (b - b_part)};
}

HWY_INLINE Pair two_product(Pack a, Pack b) {
  const Pack head = a * b;
  return {head, hn::MulSub(a, b, head)};
}

#endif

#include "kernel/culling/heights-inl.hpp"
#include "kernel/predicates/determinant_2-inl.hpp"

#if HWY_NATIVE_FMA
HWY_INLINE Mask in_window(Pack value) {
  const Pack size = hn::Abs(value);
  return hn::And(size <= hn::Set(tag, determinant_2::window_greatest),
                 hn::Or(size >= hn::Set(tag, determinant_2::window_least), is_zero(size)));
}

/// Sums ux * vy + uy * vx in three levels, each of which takes what the one above rounded off.
/// `exact` marks the lanes in which nothing reached the third; their sign is the true one.
HWY_INLINE Pack distil(Pair ux, Pair uy, Pair vx, Pair vy, Mask& exact) {
  Pack lower = hn::Zero(tag);
  Pack lost = hn::Zero(tag);
  const Pair hh[] = {two_product(ux.head, vy.head), two_product(uy.head, vx.head)};
  const Pair ht[] = {two_product(ux.head, vy.tail), two_product(uy.head, vx.tail),
                     two_product(ux.tail, vy.head), two_product(uy.tail, vx.head)};
  const Pair tt[] = {two_product(ux.tail, vy.tail), two_product(uy.tail, vx.tail)};
  const Pack large[] = {hh[1].head, hh[0].tail, hh[1].tail, ht[0].head,
                        ht[1].head, ht[2].head, ht[3].head};
  const Pack small[] = {ht[0].tail, ht[1].tail, ht[2].tail, ht[3].tail, tt[0].head, tt[1].head};

  Pack upper = hh[0].head;
  for (const Pack term : large) {
    const Pair sum = two_sum(upper, term);
    const Pair rest = two_sum(lower, sum.tail);
    upper = sum.head;
    lower = rest.head;
    lost = hn::Or(lost, rest.tail);
  }
  for (const Pack term : small) {
    const Pair rest = two_sum(lower, term);
    lower = rest.head;
    lost = hn::Or(lost, rest.tail);
  }
  exact = is_zero(hn::Or(lost, hn::Or(tt[0].tail, tt[1].tail)));
  return upper + lower;
}

/// The error-free stage, for the line with the direction (ux, uy). Clears the lanes of `open` that
/// it decides.
HWY_INLINE Pack error_free_sides(Pair ux, Pair uy, Pack origin_x, Pack origin_y, Pack x, Pack y,
                                 Mask& open) {
  const Pair vx = two_sum(x, hn::Neg(origin_x));
  const Pair vy = two_sum(y, hn::Neg(origin_y));
  const Pair left = two_product(ux.head, vy.head);
  const Pair right = two_product(uy.head, vx.head);
  const Mask valid = hn::And(in_window(x), in_window(y));

  const Pack heads = left.head - right.head;
  const Pack tails = left.tail - right.tail;
  const Mask plain = is_zero(hn::Or(hn::Or(ux.tail, uy.tail), hn::Or(vx.tail, vy.tail)));
  const Pack plain_value = hn::IfThenElse(is_zero(heads), tails, heads);
  const Mask asked = hn::And(open, valid);
  if (hn::AllFalse(tag, hn::AndNot(plain, asked))) {
    open = hn::AndNot(valid, open);
    return plain_value;
  }

  Pack bound = hn::Zero(tag);
  const Pack refined = refined_determinant(ux, uy, vx, vy, bound);
  const Pack value = hn::IfThenElse(plain, plain_value, refined);
  const Mask decided = hn::Or(plain, hn::Abs(refined) > bound);
  open = hn::AndNot(hn::And(valid, decided), open);
  if (hn::AllFalse(tag, hn::And(open, valid))) return value;

  Mask exact;
  const Pack sum = distil(ux, {hn::Neg(uy.head), hn::Neg(uy.tail)}, vx, vy, exact);
  open = hn::AndNot(hn::And(valid, exact), open);
  return hn::IfThenElse(decided, value, sum);
}
#endif

/// Decides the lanes in `open` one by one.
HWY_NOINLINE inline Pack scalar_sides(const Line& line, Pack x, Pack y, Pack value, Mask open) {
  double xs[most_lanes];
  double ys[most_lanes];
  double signs[most_lanes];
  hn::StoreU(x, tag, xs);
  hn::StoreU(y, tag, ys);
  hn::StoreU(hn::IfThenElseZero(open, hn::Set(tag, 1)), tag, signs);
  for (std::size_t i = 0; i < hn::Lanes(tag); ++i) {
    if (signs[i] == 0) continue;
    const Point p{xs[i], ys[i]};
    signs[i] = is_finite(p) ? cross_sign(line.from, line.to, line.origin, p) : -1;
  }
  return hn::IfThenElse(open, hn::LoadU(tag, signs), value);
}

/// Scaled by a power of two, where that is exact and keeps products from overflow or underflow.
HWY_INLINE Point direction_of(const Line& line) {
  const Point d{line.to.x - line.from.x, line.to.y - line.from.y};
  const double longer = std::max(std::abs(d.x), std::abs(d.y));
  const double shorter = std::min(std::abs(d.x), std::abs(d.y));
  if (longer < 0x1p-400) return {d.x * 0x1p1000, d.y * 0x1p1000};
  if (longer > 0x1p400 && shorter >= 1) return {d.x * 0x1p-1000, d.y * 0x1p-1000};
  return d;
}

/// One line, with its constants in registers.
class Sides {
 public:
  HWY_INLINE explicit Sides(const Line& line) : Sides(line, direction_of(line)) {}

  /// In each `live` lane: positive left of the line, zero on it, and negative right of it or for
  /// a point that is not finite.
  [[nodiscard]] HWY_INLINE Pack of(Pack x, Pack y, Mask live) const {
    const Pack value = filter(x, y);
    const Mask open = hn::And(live, is_zero(value));
    if (hn::AllFalse(tag, open)) [[likely]] {
      return value;
    }
    return settle(x, y, value, open);
  }

  /// The first half of of(): zero stands for undecided.
  [[nodiscard]] HWY_INLINE Pack filter(Pack x, Pack y) const {
    Pack bound = hn::Zero(tag);
    const Pack value = rounded_determinant(ux_, uy_, x - origin_x_, y - origin_y_, bound);
    return hn::IfThenElseZero(hn::Abs(value) > bound, value);
  }

  /// The second half: decides the lanes in `open`, where `value` is zero.
  [[nodiscard]] HWY_INLINE Pack settle(Pack x, Pack y, Pack value, Mask open) const {
    // Repeats and axis-parallel lines: a difference is zero only if it is exactly so. Zero times a
    // NaN or an infinity is NaN.
    const Mask level =
        hn::And(hn::And(hn::Or(is_zero(ux_), y == origin_y_), hn::Or(is_zero(uy_), x == origin_x_)),
                is_zero(x * hn::Zero(tag) * y));
    open = hn::AndNot(level, open);
    if (hn::AllFalse(tag, open)) return value;
#if HWY_NATIVE_FMA
    if (in_window_) {
      const Mask asked = open;
      const Pack sides = error_free_sides(exact_ux_, exact_uy_, origin_x_, origin_y_, x, y, open);
      value = hn::IfThenElse(asked, sides, value);
      if (hn::AllFalse(tag, open)) [[likely]] {
        return value;
      }
    }
#endif
    return scalar_sides(line_, x, y, value, open);
  }

 private:
  HWY_INLINE Sides(const Line& line, Point direction)
      : line_(line),
        ux_(hn::Set(tag, direction.x)),
        uy_(hn::Set(tag, direction.y)),
        origin_x_(hn::Set(tag, line.origin.x)),
        origin_y_(hn::Set(tag, line.origin.y)) {}

  const Line& line_;
  Pack ux_;
  Pack uy_;
  Pack origin_x_;
  Pack origin_y_;
#if HWY_NATIVE_FMA
  Pair exact_ux_ = two_sum(hn::Set(tag, line_.to.x), hn::Set(tag, -line_.from.x));
  Pair exact_uy_ = two_sum(hn::Set(tag, line_.to.y), hn::Set(tag, -line_.from.y));
  bool in_window_ = determinant_2::in_window(line_.from) && determinant_2::in_window(line_.to) &&
                    determinant_2::in_window(line_.origin);
#endif
};

}  // namespace exacthull::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
