#pragma once

// GJK: E. G. Gilbert, D. W. Johnson and S. S. Keerthi, "A fast procedure for computing the distance
// between complex objects in three-dimensional space", 1988. It walks a simplex through the
// Minkowski difference of two convex sets, towards the origin, and knows them only by their support
// maps.
//
// The paper needs                Here
//   a tolerance to stop at         signs are exact, so each step comes strictly nearer, and it ends
//   a backup for flat simplices    a point that is nearer is off the flat of the others

#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "kernel/predicates/direction.hpp"

namespace exacthull::convex {

/// One to three points of the difference, each an arrow from a vertex of the first set to one of
/// the second. The point of their hull that is nearest to the origin is on none of its sides.
class Simplex {
 public:
  explicit Simplex(const kernel::Arrow3& point) : points_{point} {}

  /// The newest is first.
  [[nodiscard]] std::span<const kernel::Arrow3> points() const { return {points_.data(), size_}; }
  /// That of the nearest point: from the first set towards the second.
  [[nodiscard]] kernel::Direction direction() const;

  /// `point` must lie less far in direction() than the others. Keeps those that the new nearest
  /// point needs. False when the origin is in their hull, though a zero direction() may tell that
  /// instead.
  bool add(const kernel::Arrow3& point);

 private:
  std::array<kernel::Arrow3, 3> points_;
  std::size_t size_ = 1;
};

/// Nothing when the sets meet. support(direction, newest point) gives a point that lies less far in
/// that direction. It gives none when there is none, or when it has seen enough: the simplex so far
/// is then the result.
template <class Support>
std::optional<Simplex> gjk(const kernel::Arrow3& start, Support support) {
  for (Simplex simplex(start);;) {
    const kernel::Direction direction = simplex.direction();
    if (direction.is_zero()) return std::nullopt;
    const std::optional<kernel::Arrow3> point = support(direction, simplex.points()[0]);
    if (!point) return simplex;
    if (!simplex.add(*point)) return std::nullopt;
  }
}

}  // namespace exacthull::convex
