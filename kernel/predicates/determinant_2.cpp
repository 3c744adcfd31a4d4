// The sign of a 2x2 determinant from error-free sums and products. Inside the window of exponents
// nothing here overflows or loses a bit to underflow: see docs/error-bounds.md.

#include "kernel/predicates/determinant_2.hpp"

#include <algorithm>
#include <array>
#include <cstddef>

#include "kernel/predicates/predicates.hpp"

namespace exacthull::kernel::determinant_2 {
namespace {

int sign(double value) { return static_cast<int>(value > 0) - static_cast<int>(value < 0); }

/// An exact sum, as Shewchuk's nonoverlapping expansion: nonzero parts, the largest last.
class Expansion {
 public:
  void add_product(double a, double b) {
    if (a == 0 || b == 0) return;
    const Pair product = two_product(a, b);
    add(product.tail);
    add(product.head);
  }

  void add(double carry) {
    if (carry == 0) return;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < size_; ++i) {
      const Pair sum = two_sum(carry, parts_[i]);
      carry = sum.head;
      if (sum.tail != 0) parts_[kept++] = sum.tail;
    }
    if (carry != 0) parts_[kept++] = carry;
    size_ = kept;
  }

  [[nodiscard]] double leading_part() const { return size_ == 0 ? 0 : parts_[size_ - 1]; }

 private:
  std::array<double, 16> parts_;
  std::size_t size_ = 0;
};

/// Moves four coordinates of one axis towards the window by a power of two, if that is exact.
/// Returns whether they moved.
bool rescale(double& a, double& b, double& c, double& d) {
  double least = 0x1p1023;
  double greatest = 0;
  for (const double value : {a, b, c, d}) {
    const double size = abs(value);
    least = std::min(least, size == 0 ? least : size);
    greatest = std::max(greatest, size);
  }
  const bool large = greatest > window_greatest && least >= 0x1p-300;
  const bool small = least < window_least && greatest <= 0x1p-250;
  if (!large && !small) return false;
  for (double* value : {&a, &b, &c, &d}) *value *= large ? 0x1p-600 : 0x1p700;
  return true;
}

}  // namespace

std::optional<int> error_free(Point a, Point b, Point c, Point d) {
  // Repeated points and axis-parallel lines, the commonest zeros, need no arithmetic.
  if ((a.x == b.x || c.y == d.y) && (a.y == b.y || c.x == d.x)) return 0;
  if (equal(a, c) && equal(b, d)) return 0;
  if (!(in_window(a) && in_window(b) && in_window(c) && in_window(d))) return std::nullopt;

  const Pair ux = two_sum(b.x, -a.x);
  const Pair uy = two_sum(b.y, -a.y);
  const Pair vx = two_sum(d.x, -c.x);
  const Pair vy = two_sum(d.y, -c.y);
  const Pair left = two_product(ux.head, vy.head);
  const Pair right = two_product(uy.head, vx.head);
  if (ux.tail == 0 && uy.tail == 0 && vx.tail == 0 && vy.tail == 0) {
    // Rounding is monotone, so heads that differ are in the order of the products.
    return sign(left.head != right.head ? left.head - right.head : left.tail - right.tail);
  }

  double bound = 0;
  const double value = refined_determinant(ux, uy, vx, vy, bound);
  if (abs(value) > bound) return sign(value);

  Expansion sum;
  for (const double part : {left.head, -right.head, left.tail, -right.tail}) sum.add(part);
  sum.add_product(ux.head, vy.tail);
  sum.add_product(-uy.head, vx.tail);
  sum.add_product(ux.tail, vy.head);
  sum.add_product(-uy.tail, vx.head);
  sum.add_product(ux.tail, vy.tail);
  sum.add_product(-uy.tail, vx.tail);
  return sign(sum.leading_part());
}

std::optional<int> rescaled(Point a, Point b, Point c, Point d) {
  const bool x_moved = rescale(a.x, b.x, c.x, d.x);
  const bool y_moved = rescale(a.y, b.y, c.y, d.y);
  if (!x_moved && !y_moved) return std::nullopt;
  const Filtered again = static_filter(a, b, c, d);
  return again.certain() ? sign(again.value) : error_free(a, b, c, d);
}

int exact_stages(double ax, double ay, double bx, double by, double cx, double cy, double dx,
                 double dy) {
  std::optional<int> decided = error_free({ax, ay}, {bx, by}, {cx, cy}, {dx, dy});
  if (!decided) decided = rescaled({ax, ay}, {bx, by}, {cx, cy}, {dx, dy});
  return decided ? *decided : cgal({ax, ay}, {bx, by}, {cx, cy}, {dx, dy});
}

}  // namespace exacthull::kernel::determinant_2
