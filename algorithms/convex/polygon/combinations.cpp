// Polygons made from polygons. Each is linear because its points come in sorted runs, which are
// merged and never sorted.

#include <algorithm>
#include <iterator>

#include "algorithms/convex/polygon/edge_merge.hpp"
#include "kernel/constructions/constructions.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace convex {
namespace {

using detail::PolygonAccess;

/// Points in ascending order.
using Run = std::vector<Vertex>;

Run merged(const Run& a, const Run& b) {
  Run both;
  both.reserve(a.size() + b.size());
  std::set_union(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(both),
                 [](const Vertex& p, const Vertex& q) { return less_xy(p, q); });
  return both;
}

/// Both chains of a ring, each from its least vertex to its greatest.
struct Chains {
  explicit Chains(const Ring& ring) {
    if (ring.empty()) return;
    for (std::size_t i = 0; i <= ring.top; ++i) lower.push_back(ring[i]);
    upper.push_back(ring.least());
    for (std::size_t i = 0; i != ring.top;) {
      i = ring.previous(i);
      upper.push_back(ring[i]);
    }
  }

  [[nodiscard]] Run sorted() const { return merged(lower, upper); }

  Run lower;
  Run upper;
};

/// Andrew's scan of distinct points.
ConvexPolygon hull_of(const Run& points) {
  if (points.size() < 2) return PolygonAccess::make(points);
  std::vector<Vertex> corners;
  const auto add_chain = [&](auto first, const auto& last) {
    const std::size_t base = corners.size();
    for (; first != last; ++first) {
      while (corners.size() >= base + 2 &&
             side_of({corners[corners.size() - 2], corners.back()}, *first) <= 0) {
        corners.pop_back();
      }
      corners.push_back(*first);
    }
    corners.pop_back();
  };
  add_chain(points.begin(), points.end());
  add_chain(points.rbegin(), points.rend());
  return PolygonAccess::make(std::move(corners));
}

/// Those of the points that are not outside the ring.
Run within(const Run& points, const Ring& ring) {
  Run kept;
  std::size_t lower = 0;
  std::size_t upper = ring.size() - 1;
  for (const Vertex& p : points) {
    if (!ring.spans(p)) continue;
    while (less_xy(ring.edge(lower).to, p)) ++lower;
    while (less_xy(ring.edge(upper).from, p)) --upper;
    if (side_of(ring.edge(lower), p) >= 0 && side_of(ring.edge(upper), p) >= 0) kept.push_back(p);
  }
  return kept;
}

bool straddles(Arrow segment, Arrow line) {
  return side_of(line, segment.from) * side_of(line, segment.to) < 0;
}

/// The points at which an edge of one chain crosses an edge of the other, inside both.
Run crossings(const Run& a, const Run& b) {
  Run found;
  for (std::size_t i = 1, j = 1; i < a.size() && j < b.size();) {
    const Arrow u{a[i - 1], a[i]};
    const Arrow v{b[j - 1], b[j]};
    if (straddles(u, v) && straddles(v, u)) found.push_back(crossing(u, v));
    ++(less_xy(u.to, v.to) ? i : j);
  }
  return found;
}

/// A corner of the intersection is a corner of one ring that is in the other, or a crossing.
ConvexPolygon intersect(const Ring& p, const Ring& q) {
  const Chains a(p);
  const Chains b(q);
  const Run on_lower = merged(crossings(a.lower, b.lower), crossings(a.lower, b.upper));
  const Run on_upper = merged(crossings(a.upper, b.lower), crossings(a.upper, b.upper));
  const Run corners = merged(within(a.sorted(), q), within(b.sorted(), p));
  return hull_of(merged(corners, merged(on_lower, on_upper)));
}

ConvexPolygon add(const Ring& p, const Ring& q) {
  const std::vector<Step> steps = merge_edges(p, q, Combination::sum);
  if (steps.empty()) return PolygonAccess::make({sum(p[0], q[0])});
  std::vector<Vertex> corners;
  corners.reserve(steps.size());
  for (const Step& step : steps) corners.push_back(sum(p[step.first], q[step.second]));
  return PolygonAccess::make(std::move(corners));
}

ConvexPolygon reflect(const Ring& ring) {
  std::vector<Vertex> corners;
  corners.reserve(ring.size());
  for (std::size_t i = 0; i < ring.size(); ++i) {
    corners.push_back(negated(ring[ring.wrapped(ring.top + i)]));
  }
  return PolygonAccess::make(std::move(corners));
}

/// The ends of the left sides of the cells, or of their right sides. Rounding keeps the order of
/// x but may make several equal, and of the sides at one x only the two outermost ends matter.
Run sides_of(const std::vector<kernel::Cell<2>>& cells, Point kernel::Cell<2>::* side) {
  Run ends;
  for (std::size_t i = 0; i < cells.size();) {
    const double x = (cells[i].*side).x;
    Point bottom{x, cells[i].least.y};
    Point top{x, cells[i].greatest.y};
    for (; i < cells.size() && !kernel::less_x(top, cells[i].*side); ++i) {
      if (kernel::less_y(cells[i].least, bottom)) bottom.y = cells[i].least.y;
      if (kernel::less_y(top, cells[i].greatest)) top.y = cells[i].greatest.y;
    }
    ends.emplace_back(bottom);
    if (kernel::less_y(bottom, top)) ends.emplace_back(top);
  }
  return ends;
}

std::optional<ConvexPolygon> round_outward(const Ring& ring) {
  std::vector<kernel::Cell<2>> cells;
  cells.reserve(ring.size());
  for (const Vertex& vertex : Chains(ring).sorted()) {
    const std::optional<kernel::Cell<2>> cell = cell_of(vertex);
    if (!cell) return std::nullopt;
    cells.push_back(*cell);
  }
  return hull_of(merged(sides_of(cells, &kernel::Cell<2>::least),
                        sides_of(cells, &kernel::Cell<2>::greatest)));
}

}  // namespace
}  // namespace convex

using convex::ring_of;
using kernel::guarded;

ConvexPolygon joint_hull(const ConvexPolygon& first, const ConvexPolygon& second) {
  return guarded([&] {
    return convex::hull_of(convex::merged(convex::Chains(ring_of(first)).sorted(),
                                          convex::Chains(ring_of(second)).sorted()));
  });
}

ConvexPolygon minkowski_sum(const ConvexPolygon& first, const ConvexPolygon& second) {
  if (first.empty() || second.empty()) return {};
  return guarded([&] { return convex::add(ring_of(first), ring_of(second)); });
}

ConvexPolygon intersection(const ConvexPolygon& first, const ConvexPolygon& second) {
  if (first.empty() || second.empty()) return {};
  return guarded([&] { return convex::intersect(ring_of(first), ring_of(second)); });
}

ConvexPolygon reflected(const ConvexPolygon& polygon) {
  return guarded([&] { return convex::reflect(ring_of(polygon)); });
}

std::optional<ConvexPolygon> rounded_outward(const ConvexPolygon& polygon) {
  return guarded([&] { return convex::round_outward(ring_of(polygon)); });
}

}  // namespace exacthull
