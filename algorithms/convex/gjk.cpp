// GJK's distance subalgorithm, by Voronoi regions. The new point is part of the next simplex, so it
// is enough to search the cone of its edges.

#include "algorithms/convex/gjk.hpp"

#include "kernel/predicates/cascade.hpp"

namespace exacthull::convex {
namespace cone {
namespace {

using kernel::Arrow3;

/// The edge of a simplex from `start` to `end`, reversed.
kernel::Offset edge_back(const Arrow3& start, const Arrow3& end) {
  return {{start.from, end.from}, {start.to, end.to}};
}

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

/// The exact sign of such a formula, for the edges that lead to these points.
template <class Formula, class... Ends>
int sign_at(const Arrow3& apex, Formula formula, const Ends&... ends) {
  const auto of_vertices = [formula](const auto& from, const auto& to, const auto&... others) {
    const std::array each{&others...};
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return formula(to - from, (*each[I] - from) - (*each[sizeof...(Ends) + I] - to)...);
    }(std::index_sequence_for<Ends...>());
  };
  return kernel::sign_of(of_vertices, *apex.from, *apex.to, *ends.from..., *ends.to...);
}

/// The edges that span the face nearest to the origin; of two, so that their cross product leads to
/// it.
struct Face {
  bool holds_origin = false;
  std::size_t size = 0;
  std::array<std::size_t, 2> edges{};
};

Face nearest_face(const Arrow3& apex, std::span<const Arrow3> ends) {
  const std::size_t count = ends.size();
  std::array<bool, 3> ahead{};
  for (std::size_t i = 0; i < count; ++i) ahead[i] = sign_at(apex, along, ends[i]) > 0;
  if (ahead == std::array<bool, 3>{}) return {};

  std::array<std::array<bool, 3>, 3> gains{};
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j < count; ++j) {
      gains[i][j] = i != j && sign_at(apex, gain, ends[i], ends[j]) > 0;
    }
    if (ahead[i] && gains[i] == std::array<bool, 3>{}) return {false, 1, {i, 0}};
  }

  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t j = (i + 1) % 3;
    if (!gains[i][j] || !gains[j][i]) continue;
    const int facing = sign_at(apex, side, ends[i], ends[j]);
    if (count == 3 && facing * sign_at(apex, volume, ends[i], ends[j], ends[3 - i - j]) > 0)
      continue;
    return {facing == 0, 2, facing > 0 ? std::array{i, j} : std::array{j, i}};
  }
  return {true};
}

}  // namespace
}  // namespace cone

kernel::Direction Simplex::direction() const {
  using kernel::Direction;
  if (size_ == 1) return Direction::along({points_[0]});
  const kernel::Offset edge = cone::edge_back(points_[0], points_[1]);
  if (size_ == 2) return Direction::away_from(edge, {points_[0]});
  return Direction::across(edge, cone::edge_back(points_[0], points_[2]));
}

bool Simplex::add(const kernel::Arrow3& point) {
  const cone::Face face = cone::nearest_face(point, points());
  points_ = {point, points_[face.edges[0]], points_[face.edges[1]]};
  size_ = face.size + 1;
  return !face.holds_origin;
}

}  // namespace exacthull::convex
