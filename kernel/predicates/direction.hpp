#pragma once

// Exact directions in space, and the predicates that a search for a support point needs. On
// vertices of doubles nothing here allocates.

#include "kernel/numbers/vertex.hpp"
#include "kernel/predicates/cube_bounds.hpp"

namespace exacthull::kernel {

/// The vector from one vertex to another.
struct Arrow3 {
  const Vertex3* from = nullptr;
  const Vertex3* to = nullptr;
};

/// One arrow less another, which is zero when its ends are the same object or null.
struct Offset {
  Arrow3 plus;
  Arrow3 minus{};
};

/// A direction, as the formula that makes it from vertices, which it must not outlive. It also has
/// a rounded form, whose largest coordinate is 1 in size.
class Direction {
 public:
  /// The default, and the most, for how far a rounded coordinate may be from the exact one. With 0
  /// it is 2^-48.
  static constexpr double usual_error = 0x1p-30;

  static Direction along(const Offset& u, double error = usual_error);
  /// From the origin.
  static Direction along(const Vertex3& to);
  /// u x v.
  static Direction across(const Offset& u, const Offset& v, double error = usual_error);
  /// The part of v that is at right angles to u.
  static Direction away_from(const Offset& u, const Offset& v, double error = usual_error);

  [[nodiscard]] Direction reversed() const;
  [[nodiscard]] bool is_zero() const { return largest(rounded_) == 0; }
  /// Rounded, and with no -0. The direction must not be zero.
  [[nodiscard]] Vector3 unit_vector() const { return unit(rounded_) + Vector3{}; }

  /// Of a point of the unit cube.
  [[nodiscard]] double height(const Vector3& point) const { return dot(rounded_, point); }
  /// Whether the first of two such heights is the lesser for certain.
  [[nodiscard]] bool surely_below(double low, double high) const {
    return low < certainly_lower(high, error_);
  }

  /// +1 when `to` lies farther in this direction than `from`.
  [[nodiscard]] int rise(const Vertex3& from, const Vertex3& to) const;

  /// The sign of the determinant of a x b, c x d and this direction, each of a to d as seen from
  /// `apex`: on which side of the arc between the normals of two faces it lies.
  [[nodiscard]] int side_of_arc(const Vertex3& apex, const Vertex3& a, const Vertex3& b,
                                const Vertex3& c, const Vertex3& d) const;

 private:
  enum class Kind { along, across, away_from };

  Direction(Kind kind, const Offset& u, const Offset& v, double error);

  /// Returns use(formula), where the formula makes the direction of u and v.
  template <class Use>
  auto with_formula(const Use& use) const;
  /// The exact sign of measure(direction, more...).
  template <class Measure, class... More>
  int sign_with(const Measure& measure, const More&... more) const;

  Kind kind_;
  Offset u_;
  Offset v_;
  int sign_ = 1;
  Vector3 rounded_{};
  double error_ = 0;  ///< Of all coordinates together, before the last rounding.
};

}  // namespace exacthull::kernel
