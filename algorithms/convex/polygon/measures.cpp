// The diameter (Shamos, 1978), the width and the rectangle (Toussaint, 1983) by rotating calipers.
// Predicates choose the winning vertices, and only the winner is constructed.

#include <algorithm>

#include <exacthull/measures.hpp>

#include "algorithms/convex/polygon/edge_merge.hpp"
#include "algorithms/convex/real_access.hpp"
#include "algorithms/convex/smallest_ball.hpp"
#include "kernel/constructions/constructions.hpp"
#include "kernel/constructions/distances.hpp"
#include "kernel/constructions/moments.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace convex {
namespace {

/// A farthest pair is a corner of P - P, which is symmetric: half of it has every pair.
Diameter diameter_of(const Ring& ring) {
  std::pair<std::size_t, std::size_t> best{0, ring.top};
  const std::vector<Step> steps = merge_edges(ring, ring, Combination::difference);
  for (std::size_t k = 1; k < steps.size() / 2; ++k) {
    const std::pair<std::size_t, std::size_t> pair = std::minmax(steps[k].first, steps[k].second);
    const int order =
        compare_lengths(ring[pair.first], ring[pair.second], ring[best.first], ring[best.second]);
    if (order > 0 || (order == 0 && pair < best)) best = pair;
  }
  return {square_root(squared_distance(ring[best.first], ring[best.second])), best.first,
          best.second};
}

Width width_of(const Ring& ring) {
  if (ring.size() < 3) return {Real(), 0, 0};
  Width best{Real(), 0, 0};
  for (const Step& step : merge_edges(ring, ring, Combination::difference)) {
    if (!step.first_moves) continue;
    const std::size_t vertex =
        step.second_moves ? std::min(step.second, ring.next(step.second)) : step.second;
    if (step.first == 0 || compare_heights(ring.edge(step.first), ring[vertex],
                                           ring.edge(best.edge), ring[best.vertex]) < 0) {
      best.edge = step.first;
      best.vertex = vertex;
    }
  }
  best.length = square_root(squared_distance(ring.edge(best.edge), ring[best.vertex]));
  return best;
}

/// An edge, and the vertices that the other three sides of its rectangle touch.
struct Calipers {
  std::size_t edge = 0;
  std::size_t ahead = 0;
  std::size_t opposite = 0;
  std::size_t behind = 0;

  [[nodiscard]] kernel::Box box(const Ring& ring) const {
    return {ring.edge(edge), ring[ahead], ring[opposite], ring[behind]};
  }

  /// Edge 0 comes first, and then each next edge.
  void turn_to(const Ring& ring, std::size_t base) {
    edge = base;
    const Arrow along = ring.edge(edge);
    if (ahead == edge) ahead = ring.next(ahead);
    while (dot_sign(along, ring.edge(ahead)) > 0) ahead = ring.next(ahead);
    if (edge == 0) opposite = ahead;
    while (cross_sign(along, ring.edge(opposite)) > 0) opposite = ring.next(opposite);
    if (edge == 0) behind = opposite;
    while (dot_sign(along, ring.edge(behind)) < 0) behind = ring.next(behind);
  }
};

Calipers least_calipers(const Ring& ring) {
  Calipers best{0, ring.top, 0, 0};
  if (ring.size() < 3) return best;
  Calipers calipers;
  for (std::size_t edge = 0; edge < ring.size(); ++edge) {
    calipers.turn_to(ring, edge);
    if (edge == 0 || compare_areas(calipers.box(ring), best.box(ring)) < 0) best = calipers;
  }
  return best;
}

EnclosingRectangle rectangle_of(const Ring& ring) {
  const Calipers best = least_calipers(ring);
  kernel::Rectangle rectangle = kernel::rectangle_of(best.box(ring));
  return {Real(rectangle.area),
          square_root(rectangle.squared_length),
          square_root(rectangle.squared_height),
          best.edge,
          std::move(rectangle.corners),
          rectangle.outer_corners};
}

EnclosingCircle circle_of(const Ring& ring) {
  return smallest_ball<EnclosingCircle, 2>(ring.vertices);
}

template <class Result>
std::optional<Result> unless_empty(const ConvexPolygon& polygon, Result (&measure)(const Ring&)) {
  if (polygon.empty()) return std::nullopt;
  return kernel::guarded([&] { return measure(ring_of(polygon)); });
}

ExactPoint centroid_of(const Ring& ring) {
  return ring.size() < 3 ? midpoint(ring.least(), ring.greatest())
                         : kernel::ring_centroid(ring.vertices);
}

}  // namespace

std::size_t least_rectangle_edge(const Ring& ring) { return least_calipers(ring).edge; }

}  // namespace convex

Real area(const ConvexPolygon& polygon) {
  if (polygon.size() < 3) return {};
  return kernel::guarded(
      [&] { return Real(kernel::ring_area(convex::ring_of(polygon).vertices)); });
}

Real perimeter(const ConvexPolygon& polygon) {
  return kernel::guarded([&] {
    const convex::Ring& ring = convex::ring_of(polygon);
    kernel::RootSum sum;
    for (std::size_t i = 0; i < ring.edge_count(); ++i)
      sum.add_root(squared_distance(ring[i], ring[ring.next(i)]));
    return detail::RealAccess::make(std::move(sum));
  });
}

std::optional<ExactPoint> centroid(const ConvexPolygon& polygon) {
  return convex::unless_empty(polygon, convex::centroid_of);
}

std::optional<Diameter> diameter(const ConvexPolygon& polygon) {
  return convex::unless_empty(polygon, convex::diameter_of);
}

std::optional<Width> width(const ConvexPolygon& polygon) {
  return convex::unless_empty(polygon, convex::width_of);
}

std::optional<EnclosingRectangle> min_area_rectangle(const ConvexPolygon& polygon) {
  return convex::unless_empty(polygon, convex::rectangle_of);
}

std::optional<EnclosingCircle> min_enclosing_circle(const ConvexPolygon& polygon) {
  return convex::unless_empty(polygon, convex::circle_of);
}

}  // namespace exacthull
