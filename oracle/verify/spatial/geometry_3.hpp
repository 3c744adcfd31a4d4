#pragma once

#include <array>
#include <span>

#include "kernel/predicates/predicates.hpp"
#include "oracle/verify/geometry_2.hpp"

namespace exacthull::checker {

/// Where a facet of a region is meant, corners may repeat: for a segment, or a point.
using Triangle = std::array<Id, 3>;
using Triangles = std::vector<Triangle>;

using kernel::Vector3;
using ExactVector = kernel::Vector<mpq_class, 3>;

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

  [[nodiscard]] ExactVector exact(Id id) const;
  [[nodiscard]] ExactVector mean(std::span<const Id> ids) const;
  [[nodiscard]] ExactVector normal(const Triangle& t) const;
  /// To the nearest point of the closed triangle.
  [[nodiscard]] mpq_class squared_distance(const ExactVector& p, const Triangle& t) const;

  /// Adds the mean of some points, as nearly as the number type holds it.
  Id add_mean(std::span<const Id> ids);

  /// The point times scale(), each coordinate correctly rounded and below 4 in magnitude.
  [[nodiscard]] const Vector3& scaled(Id id) const { return scaled_[id]; }
  /// A power of two.
  [[nodiscard]] const mpq_class& scale() const { return scale_; }
  /// Whether scaled() rounds only when it underflows.
  [[nodiscard]] bool holds_doubles() const { return rationals_.empty(); }

 private:
  mpq_class scale_ = 1;
  std::vector<Vector3> scaled_;
};

/// The edges of a triangle; of a segment or a point, that one segment.
std::vector<Segment> segments_of(const Triangle& t);

}  // namespace exacthull::checker
