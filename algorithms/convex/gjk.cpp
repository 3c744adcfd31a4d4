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

/// The exact sign of a formula of the cone, for the edges that lead to these points.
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
  const cone::Face face = cone::nearest_face(size_, [&](auto formula, auto... edges) {
    return cone::sign_at(point, formula, points_[edges]...);
  });
  points_ = {point, points_[face.edges[0]], points_[face.edges[1]]};
  size_ = face.size + 1;
  return !face.holds_origin;
}

}  // namespace exacthull::convex
