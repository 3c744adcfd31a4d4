#include "oracle/verify/moved_vertices.hpp"

#include <algorithm>
#include <iterator>
#include <numeric>

#include "oracle/verify/spatial/claimed_hull_3.hpp"
#include "oracle/verify/spatial/nearest_triangle.hpp"

namespace exacthull::checker {
namespace {

const Fault* move_in(const Verdict& verdict) {
  for (const std::vector<Fault>* faults : {&verdict.faults, &verdict.tolerated}) {
    const auto found = std::ranges::find(*faults, FaultKind::not_input, &Fault::kind);
    if (found != faults->end() && found->squared_distance) return &*found;
  }
  return nullptr;
}

bool is_beyond(const Fault& fault, const Rational& squared) {
  return !fault.squared_distance || *fault.squared_distance > squared;
}

Ids distinct_input(const Geometry3& geometry) {
  Ids points(geometry.input_size());
  std::iota(points.begin(), points.end(), Id{0});
  std::ranges::stable_sort(points, [&](Id a, Id b) { return geometry.less(a, b); });
  points.erase(
      std::unique(points.begin(), points.end(), [&](Id a, Id b) { return !geometry.less(a, b); }),
      points.end());
  return points;
}

/// What a move can do to a surface. The hull of the moved vertices and each point of the moved
/// surface stay within the move of where they were, and so within twice the move of each other.
class MovedSurface {
 public:
  MovedSurface(Geometry3& geometry, const Surface& surface, const Ids& input,
               const mpq_class& squared_reach) {
    const AffineBasis basis(geometry, surface.vertices);
    Triangles triangles;
    for (const FaceTriangle& triangle : surface.triangles) triangles.push_back(triangle.corners);
    if (triangles.empty() || basis.dimension() < 2) return;
    NearestTriangle tree(geometry, std::move(triangles));
    squared_depth_ = tree.nearest(basis.corners(), -1).value().squared_distance;
    const bool needs_no_back = AffineBasis(geometry, input).dimension() < 3;
    is_thin_ = squared_depth_ <= squared_reach &&
               (needs_no_back || Adjacency(geometry, surface.triangles).boundary.empty()) &&
               std::ranges::none_of(boundary_of(geometry, basis, surface.vertices),
                                    [&](const Triangle& facet) {
                                      return tree.nearest(facet, squared_reach).has_value();
                                    });
  }

  /// It is closed, or the input is flat; and it passes within reach of its centre, and of the
  /// middle of each facet of its hull. So it may wind round that centre in any way.
  [[nodiscard]] bool is_thin() const { return is_thin_; }
  /// From its centre.
  [[nodiscard]] const mpq_class& squared_depth() const { return squared_depth_; }

 private:
  bool is_thin_ = false;
  mpq_class squared_depth_;
};

}  // namespace

std::optional<mpq_class> suspected_move(const Verdict& verdict, const Tolerance& tolerance) {
  const Fault* const move = move_in(verdict);
  if (move == nullptr || verdict || !is_beyond(verdict.faults[0], *move->squared_distance))
    return {};
  if (kernel::to_mpq(*move->squared_distance) <= tolerance.allowed * tolerance.allowed) {
    return tolerance.allowed;
  }
  return move->gross ? std::nullopt : std::optional(tolerance.last_bit);
}

void forgive_move(Verdict& verdict, const mpq_class& move, const Tolerance& tolerance,
                  Geometry3& geometry, const Ids& vertices, const Surface* surface,
                  const IsRight& is_right) {
  const Ids input = distinct_input(geometry);
  Triangles points;
  for (const Id point : input) points.push_back({point, point, point});
  NearestTriangle tree(geometry, std::move(points));
  const Rational seen = *move_in(verdict)->squared_distance;
  // Vertices that are all far nearer than that to input points have not moved by so much.
  const mpq_class squared_move = std::min<mpq_class>(move * move, kernel::to_mpq(seen) << 20U);
  Ids nearest(geometry.size());
  bool in_doubt = false;
  for (const Id& vertex : vertices) {
    const NearestTriangle::Nearest found = tree.nearest({&vertex, 1}, -1).value();
    if (found.squared_distance > squared_move) return;
    nearest[geometry.position_in_claim(vertex)] = found.triangle[0];
    in_doubt =
        in_doubt || (input.size() > 1 && !tree.nearest({&vertex, 1}, squared_move, found.triangle));
  }

  if (is_right(nearest)) {
    std::erase_if(verdict.faults, [&](const Fault& fault) { return is_beyond(fault, seen); });
    return;
  }
  if (!in_doubt) return;
  const mpq_class squared_reach = 4 * squared_move;
  std::optional<MovedSurface> moved;
  if (surface != nullptr) moved.emplace(geometry, *surface, input, squared_reach);
  const auto is_explained = [&](const Fault& fault) {
    if (fault.kind == FaultKind::outside || !is_beyond(fault, seen)) return false;
    if (!is_beyond(fault, kernel::to_rational(squared_reach))) return true;
    if (!moved || fault.kind == FaultKind::reflex) return false;
    if (moved->is_thin() || fault.kind != FaultKind::crossing) return moved->is_thin();
    // A face tilts by the reach over its width, and folds back once its plane passes the centre.
    return kernel::to_mpq(*fault.squared_distance) * moved->squared_depth() <=
           12 * squared_reach * tolerance.size * tolerance.size;
  };
  if (move == tolerance.allowed)
    std::ranges::copy_if(verdict.faults, std::back_inserter(verdict.tolerated), is_explained);
  std::erase_if(verdict.faults, is_explained);
}

}  // namespace exacthull::checker
