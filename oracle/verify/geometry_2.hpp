#pragma once

#include "kernel/predicates/predicates.hpp"
#include "oracle/verify/point_table.hpp"

namespace exacthull::checker {

enum class Axis { x, y };

/// A PointTable with the predicates and the measures of the plane.
class Geometry2 : public PointTable<2> {
 public:
  using PointTable::PointTable;

  [[nodiscard]] Ids claim() const;
  /// The same in the plane z = 0.
  [[nodiscard]] PointTable<3> in_space() const;

  [[nodiscard]] bool equal(Id a, Id b) const {
    return visit([&](const auto& p) { return kernel::equal(p[a], p[b]); });
  }
  /// By that coordinate alone.
  [[nodiscard]] bool below(Axis axis, Id a, Id b) const {
    return visit([&](const auto& p) {
      return axis == Axis::x ? kernel::less_x(p[a], p[b]) : kernel::less_y(p[a], p[b]);
    });
  }
  /// Orders by that coordinate, then by the other.
  [[nodiscard]] auto order(Axis axis = Axis::x) const {
    return [this, axis](Id a, Id b) {
      return below(axis, a, b) ||
             (!below(axis, b, a) && below(axis == Axis::x ? Axis::y : Axis::x, a, b));
    };
  }
  [[nodiscard]] int orientation(Id a, Id b, Id c) const { return cross_sign(a, b, a, c); }
  [[nodiscard]] int cross_sign(Id a, Id b, Id c, Id d) const;
  [[nodiscard]] int dot_sign(Id a, Id b, Id c, Id d) const;
  [[nodiscard]] int compare_distance(Id origin, Id p, Id q) const;

  [[nodiscard]] mpq_class coordinate(Axis axis, Id id) const {
    return PointTable::coordinate(axis == Axis::x ? 0 : 1, id);
  }
  /// (b - a) x (d - c) and (b - a) . (d - c).
  [[nodiscard]] mpq_class cross(Id a, Id b, Id c, Id d) const;
  [[nodiscard]] mpq_class dot(Id a, Id b, Id c, Id d) const;
  [[nodiscard]] mpq_class squared_distance(Id a, Id b) const { return dot(a, b, a, b); }
  /// To the nearest point of the closed segment, whose ends may be equal.
  [[nodiscard]] mpq_class squared_distance(Id p, Segment segment) const;

 private:
  [[nodiscard]] mpq_class step(Axis axis, Id from, Id to) const;
};

}  // namespace exacthull::checker
