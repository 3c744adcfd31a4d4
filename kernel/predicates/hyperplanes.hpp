#pragma once

// The side of a hyperplane through the origin, in any dimension. As in cascade.hpp, a filter comes
// first, and then exact integers. But the determinant's size is known only at run time, and many
// vectors meet one hyperplane, so each stage keeps its cofactors: the normal.
// docs/error-bounds.md has the bound. It needs the default floating-point environment.

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "kernel/numbers/homogeneous.hpp"
#include "kernel/predicates/cascade.hpp"

namespace exacthull::kernel {

struct Hyperplane {
  double bound;  ///< On the error of a rounded product with `normal`.
  RoundedRow normal;
  IntegerRow exact;  ///< Empty until a sign has needed it.
};

/// Exact vectors, and their directions in doubles. The columns are scaled to like sizes, which
/// changes no side and no incidence.
class Rays {
 public:
  /// Points have 1 as their first coordinate. It is made the largest, so that a height above a
  /// hyperplane is nearly in proportion to their distance from it.
  enum class Of { points, half_spaces };

  /// It must not outlive the vectors.
  Rays(const Homogeneous& vectors, Of kind);

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] RowId size() const { return size_; }
  [[nodiscard]] Of kind() const { return kind_; }
  [[nodiscard]] const double* rounded(RowId ray) const { return &rounded_[ray * width_]; }
  /// Kept for the next time.
  const IntegerRow& exact(RowId ray);
  [[nodiscard]] IntegerRow exact_once(RowId ray) const;

  /// From now on, hyperplanes have the sum of these on their positive side.
  void set_interior(std::span<const RowId> rays);

  [[nodiscard]] Hyperplane with_normal(IntegerRow normal) const;
  /// The rays are independent, and one fewer than the width. The interior is not in their span.
  void set_through(std::span<const RowId> rays, Hyperplane& plane);
  /// Through the ray, and through what the two have in common. It is on the negative side of the
  /// first, and on the positive side of the second. Each is given as to side().
  Hyperplane between(Hyperplane& first, std::span<const RowId> on_first, Hyperplane& second,
                     std::span<const RowId> on_second, RowId ray);

  [[nodiscard, gnu::always_inline]] Filtered height(const Hyperplane& plane, RowId ray) const {
    return {product(plane.normal.data(), rounded(ray), width_), plane.bound};
  }

  /// `through` are those given to set_through(). They are not read if the plane is exact already.
  [[gnu::always_inline]] int side(Hyperplane& plane, std::span<const RowId> through, RowId ray) {
    const Filtered filtered = height(plane, ray);
    return filtered.certain() ? filtered.certain_sign() : exact_side(plane, through, ray);
  }

  /// Moves those of the rays that are on the negative side to the front of `beyond`, and returns
  /// how many. Both lists keep the order.
  std::size_t take_beyond(Hyperplane& plane, std::span<const RowId> through,
                          std::vector<RowId>& rays, std::vector<RowId>& beyond);

 private:
  int exact_side(Hyperplane& plane, std::span<const RowId> through, RowId ray);
  [[nodiscard, gnu::always_inline]] static double product(const double* a, const double* b,
                                                          std::size_t width) {
    double even = width % 2 == 0 ? 0 : a[width - 1] * b[width - 1];
    double odd = 0;
#pragma GCC unroll 6
    for (std::size_t j = 0; j + 1 < width; j += 2) {
      even += a[j] * b[j];
      odd += a[j + 1] * b[j + 1];
    }
    return even + odd;
  }

  void choose_powers();
  void make_exact(Hyperplane& plane, std::span<const RowId> through);

  const Homogeneous& vectors_;
  Of kind_;
  std::size_t width_;
  RowId size_;
  std::array<int, widest_row> powers_{};
  std::vector<double> rounded_;
  std::vector<IntegerRow> exact_;
  IntegerRow interior_;
  RoundedRow rounded_interior_{};
  Basis basis_;
  mpz_class product_;
};

}  // namespace exacthull::kernel
