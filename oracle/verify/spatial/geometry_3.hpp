#pragma once

#include <array>
#include <span>

#include "kernel/predicates/space.hpp"
#include "oracle/verify/geometry_2.hpp"

namespace exacthull::checker {

/// Where a facet of a region is meant, corners may repeat: for a segment, or a point.
using Triangle = std::array<Id, 3>;
using Triangles = std::vector<Triangle>;

/// Of mpq_class for answers, of kernel::Estimate for bounds, and of double for guesses.
template <class T>
struct Vector {
  std::array<T, 3> along;

  const T& operator[](std::size_t axis) const { return along[axis]; }

  friend Vector operator+(const Vector& u, const Vector& v) {
    return {{u[0] + v[0], u[1] + v[1], u[2] + v[2]}};
  }
  friend Vector operator-(const Vector& u, const Vector& v) {
    return {{u[0] - v[0], u[1] - v[1], u[2] - v[2]}};
  }
  friend Vector operator*(const T& factor, const Vector& v) {
    return {{factor * v[0], factor * v[1], factor * v[2]}};
  }
  friend T dot(const Vector& u, const Vector& v) { return u[0] * v[0] + u[1] * v[1] + u[2] * v[2]; }
  friend T squared_length(const Vector& v) { return dot(v, v); }
  friend Vector cross(const Vector& u, const Vector& v) {
    return {{u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]}};
  }
};

/// A PointTable with the predicates and the measures of space.
class Geometry3 : public PointTable<3> {
 public:
  explicit Geometry3(PointTable<3> table);

  /// By x, then y, then z.
  [[nodiscard]] bool less(Id a, Id b) const {
    return visit([&](const auto& p) { return kernel::less_xyz(p[a], p[b]); });
  }
  /// The first axis on which two distinct points differ.
  [[nodiscard]] std::size_t first_difference(Id a, Id b) const {
    return visit([&](const auto& p) -> std::size_t {
      if (p[a].x != p[b].x) return 0;
      return p[a].y != p[b].y ? 1 : 2;
    });
  }
  /// +1 when the triangle runs counter-clockwise as seen from the point.
  [[nodiscard]] int orientation(const Triangle& t, Id point) const {
    // A zero is the slowest answer to compute.
    if (point == t[0] || point == t[1] || point == t[2]) return 0;
    return visit(
        [&](const auto& p) { return kernel::orientation(p[t[0]], p[t[1]], p[t[2]], p[point]); });
  }
  /// The sign of that coordinate of (b - a) x (d - c).
  [[nodiscard]] int cross_sign(std::size_t axis, Id a, Id b, Id c, Id d) const;
  [[nodiscard]] int turn(std::size_t axis, const Triangle& t) const {
    return cross_sign(axis, t[0], t[1], t[0], t[2]);
  }
  [[nodiscard]] bool is_collinear(const Triangle& t) const {
    return turn(2, t) == 0 && turn(1, t) == 0 && turn(0, t) == 0;
  }

  /// The points projected along an axis, under the same ids.
  [[nodiscard]] Geometry2 projection(std::size_t axis) const;

  [[nodiscard]] Vector<mpq_class> exact(Id id) const;
  [[nodiscard]] Vector<mpq_class> mean(std::span<const Id> ids) const;
  [[nodiscard]] Vector<mpq_class> normal(const Triangle& t) const;
  /// To the nearest point of the closed triangle.
  [[nodiscard]] mpq_class squared_distance(const Vector<mpq_class>& p, const Triangle& t) const;

  /// Adds the mean of some points, as nearly as the number type holds it.
  Id add_mean(std::span<const Id> ids);

  /// The point times scale(), each coordinate correctly rounded and below 4 in magnitude.
  [[nodiscard]] const Vector<double>& scaled(Id id) const { return scaled_[id]; }
  /// A power of two.
  [[nodiscard]] const mpq_class& scale() const { return scale_; }
  /// Whether scaled() rounds only when it underflows.
  [[nodiscard]] bool holds_doubles() const { return rationals_.empty(); }

 private:
  mpq_class scale_ = 1;
  std::vector<Vector<double>> scaled_;
};

/// The edges of a triangle; of a segment or a point, that one segment.
std::vector<Segment> segments_of(const Triangle& t);

}  // namespace exacthull::checker
