#pragma once

// GJK: E. G. Gilbert, D. W. Johnson and S. S. Keerthi, "A fast procedure for computing the distance
// between complex objects in three-dimensional space", 1988. It walks a simplex through the
// Minkowski difference of two convex sets, towards the origin, and knows them only by their support
// maps.
//
// The paper needs                Here, where signs are exact
//   a tolerance to stop at         each step comes strictly nearer, and it ends
//   a backup for flat simplices    a point that is nearer is off the flat of the others
//
// The Simplex below is of vertices. collision/pair_simplex.hpp has those of shapes at poses.

#include <array>
#include <cstddef>
#include <optional>
#include <span>

#include "kernel/predicates/direction.hpp"

namespace exacthull::convex {

/// Returns whether the sets meet. support(direction, newest point) gives a point that lies less far
/// in that direction. It gives none when there is none, or when it has seen enough: the simplex so
/// far is then the result.
template <class AnySimplex, class Support>
bool gjk(AnySimplex& simplex, Support support) {
  for (;;) {
    const auto direction = simplex.direction();
    if (AnySimplex::is_zero(direction)) return true;
    const auto point = support(direction, simplex.points()[0]);
    if (!point) return false;
    if (!simplex.add(*point)) return true;
  }
}

// GJK's distance subalgorithm, by Voronoi regions. The new point is part of the next simplex, so it
// is enough to search the cone of its edges.
namespace cone {

// p is the new point, and u, v and w lead to it from the others. Negating all four changes no sign
// that matters, and shows the cone from its apex: the origin is then at p, and u, v and w are its
// edges.
constexpr auto along = [](const auto& p, const auto& u) { return dot(u, p); };
/// Positive when v leads nearer than the line of u does.
constexpr auto gain = [](const auto& p, const auto& u, const auto& v) {
  return dot(v, p) * squared_length(u) - dot(u, p) * dot(u, v);
};
constexpr auto side = [](const auto& p, const auto& u, const auto& v) {
  return dot(cross(u, v), p);
};
constexpr auto volume = [](const auto&, const auto& u, const auto& v, const auto& w) {
  return dot(cross(u, v), w);
};

/// The edges that span the face nearest to the origin; of two, so that their cross product leads to
/// it. If the whole cone is needed to hold the origin, none are listed.
struct Face {
  bool holds_origin = false;
  std::size_t size = 0;
  std::array<std::size_t, 2> edges{};
};

/// sign(formula, i...) is that of such a formula, for those of the `count` edges.
template <class Sign>
[[gnu::always_inline]] inline Face nearest_face(std::size_t count, const Sign& sign) {
  std::array<bool, 3> ahead{};
  for (std::size_t i = 0; i < count; ++i) ahead[i] = sign(along, i) > 0;
  if (!ahead[0] && !ahead[1] && !ahead[2]) return {};

  std::array<std::array<bool, 3>, 3> gains{};
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < count; ++j) gains[i][j] = i != j && sign(gain, i, j) > 0;
    if (ahead[i] && !gains[i][0] && !gains[i][1] && !gains[i][2]) return {false, 1, {i, 0}};
  }

  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t j = (i + 1) % 3;
    if (!gains[i][j] || !gains[j][i]) continue;
    const int facing = sign(side, i, j);
    if (count == 3 && facing * sign(volume, i, j, 3 - i - j) > 0) continue;
    return {facing == 0, 2, facing > 0 ? std::array{i, j} : std::array{j, i}};
  }
  return {true};
}

}  // namespace cone

/// One to three points of the difference, each an arrow from a vertex of the first set to one of
/// the second. The point of their hull that is nearest to the origin is on none of its sides.
class Simplex {
 public:
  explicit Simplex(const kernel::Arrow3& point) : points_{point} {}

  /// The newest is first.
  [[nodiscard]] std::span<const kernel::Arrow3> points() const { return {points_.data(), size_}; }
  /// That of the nearest point: from the first set towards the second.
  [[nodiscard]] kernel::Direction direction() const;
  static bool is_zero(const kernel::Direction& direction) { return direction.is_zero(); }

  /// `point` must lie less far in direction() than the others. Keeps those that the new nearest
  /// point needs. False when the origin is in their hull, though a zero direction() may tell that
  /// instead.
  bool add(const kernel::Arrow3& point);

 private:
  std::array<kernel::Arrow3, 3> points_;
  std::size_t size_ = 1;
};

}  // namespace exacthull::convex
