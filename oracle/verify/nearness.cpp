#include "oracle/verify/nearness.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <span>
#include <utility>

namespace exacthull::checker {
namespace {

/// A point in local coordinates, in which whatever may reach it, a disc or an edge, lies behind it.
struct LocalPoint {
  mpq_class along;
  mpq_class across;
  Id id;
};

LocalPoint to_local(const Geometry2& geometry, Id id, Axis axis, bool mirrored) {
  const mpq_class along = geometry.coordinate(axis, id);
  return {mirrored ? mpq_class(-along) : along,
          geometry.coordinate(axis == Axis::x ? Axis::y : Axis::x, id), id};
}

std::vector<LocalPoint> to_local(const Geometry2& geometry, const Ids& ids, Axis axis,
                                 bool mirrored) {
  std::vector<LocalPoint> points;
  points.reserve(ids.size());
  for (const Id id : ids) points.push_back(to_local(geometry, id, axis, mirrored));
  std::sort(points.begin(), points.end(),
            [](const LocalPoint& a, const LocalPoint& b) { return a.across < b.across; });
  return points;
}

/// Whether d + sqrt(b) > sqrt(c).
bool sum_exceeds(const mpq_class& d, const mpq_class& b, const mpq_class& c) {
  const mpq_class rest = (d >= 0 ? mpq_class(c - b) : mpq_class(b - c)) - d * d;
  if (d >= 0) return rest < 0 || 4 * d * d * b > rest * rest;
  return rest > 0 && rest * rest > 4 * d * d * c;
}

/// Calls `found` with each point and the curve that is foremost level with it. Both are sorted, so
/// that the farther across a point lies, the later its curve comes: these are the row maxima of a
/// monotone matrix, by divide and conquer. O(n log n) calls of `better`.
template <class Curve, class Better, class Found>
void upper_envelope(std::span<const Curve> curves, std::span<const LocalPoint> points,
                    Better better, Found found) {
  if (points.empty()) return;
  const std::size_t middle = points.size() / 2;
  std::size_t best = 0;
  for (std::size_t i = 1; i < curves.size(); ++i) {
    if (better(curves[i], curves[best], points[middle].across)) best = i;
  }
  found(points[middle], curves[best]);
  upper_envelope(curves.first(best + 1), points.first(middle), better, found);
  upper_envelope(curves.subspan(best), points.subspan(middle + 1), better, found);
}

/// Equal discs, centred on one side of a line, against vertices on the other. Level with a vertex
/// one disc reaches farthest over the line, and it alone needs asking. The arcs of two such discs
/// cross at most once, so the later the vertex comes across, the later its disc.
class Discs {
 public:
  Discs(const Geometry2& geometry, const mpq_class& radius)
      : geometry_(&geometry), squared_radius_(radius * radius) {}

  void collect_uncovered(std::span<const LocalPoint> centres, std::span<const LocalPoint> vertices,
                         Ids& uncovered) const {
    upper_envelope(centres, vertices, std::bind_front(&Discs::reaches_farther, this),
                   [&](const LocalPoint& vertex, const LocalPoint& centre) {
                     if (geometry_->squared_distance(centre.id, vertex.id) > squared_radius_) {
                       uncovered.push_back(vertex.id);
                     }
                   });
  }

 private:
  [[nodiscard]] bool reaches_farther(const LocalPoint& a, const LocalPoint& b,
                                     const mpq_class& level) const {
    const auto squared_reach = [&](const LocalPoint& centre) -> mpq_class {
      const mpq_class gap = centre.across - level;
      return squared_radius_ - gap * gap;
    };
    const mpq_class reach_a = squared_reach(a);
    const mpq_class reach_b = squared_reach(b);
    if (reach_a >= 0 && reach_b >= 0) return sum_exceeds(a.along - b.along, reach_a, reach_b);
    // Discs that miss the level rank last, the nearer miss first.
    return reach_a == reach_b ? a.along > b.along : reach_a > reach_b;
  }

  const Geometry2* geometry_;
  mpq_class squared_radius_;
};

using Cell = std::pair<mpz_class, mpz_class>;

Cell cell_of(const Geometry2& geometry, Id id, const mpq_class& side) {
  const auto floor_of = [&](Axis axis) {
    const mpq_class steps = geometry.coordinate(axis, id) / side;
    mpz_class floor;
    mpz_fdiv_q(floor.get_mpz_t(), steps.get_num_mpz_t(), steps.get_den_mpz_t());
    return floor;
  };
  return {floor_of(Axis::x), floor_of(Axis::y)};
}

/// How many vertices are measured in full, when each costs a pass over `count` points or edges.
std::size_t sample_size(std::size_t count) {
  return std::max<std::size_t>(4, (std::size_t{1} << 16U) / count);
}

Flaw farthest_of_sample(const Geometry2& geometry, const Ids& non_inputs) {
  const std::size_t count = std::min(non_inputs.size(), sample_size(geometry.input_size()));
  std::optional<Flaw> worst;
  for (std::size_t k = 0; k < count; ++k) {
    const Id vertex = non_inputs[k * non_inputs.size() / count];
    Id nearest = 0;
    for (Id point = 1; point < geometry.input_size(); ++point) {
      if (geometry.compare_distance(vertex, point, nearest) < 0) nearest = point;
    }
    keep_worst(worst, {.kind = FaultKind::not_input,
                       .point = nearest,
                       .vertex = vertex,
                       .squared_distance = geometry.squared_distance(vertex, nearest)});
  }
  return *worst;
}

/// The line of an edge, moved inwards: along = offset + slope * across + sqrt(lift).
struct OffsetLine {
  mpq_class slope;
  mpq_class offset;
  mpq_class lift;
  Segment edge;
};

/// The edges that lie behind the region in those local coordinates, by slope.
std::vector<OffsetLine> offset_lines(const Geometry2& geometry, const ClaimedHull2& hull, Axis axis,
                                     bool mirrored, const mpq_class& inwards) {
  std::vector<OffsetLine> result;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const Segment edge = hull.edge(i);
    const LocalPoint from = to_local(geometry, edge[0], axis, mirrored);
    const LocalPoint to = to_local(geometry, edge[1], axis, mirrored);
    const int sense = (axis == Axis::y) != mirrored ? 1 : -1;
    if (sense * cmp(to.across, from.across) <= 0) continue;
    const mpq_class slope = (to.along - from.along) / (to.across - from.across);
    result.push_back(
        {slope, from.along - slope * from.across, inwards * inwards * (1 + slope * slope), edge});
  }
  std::sort(result.begin(), result.end(),
            [](const OffsetLine& a, const OffsetLine& b) { return a.slope < b.slope; });
  return result;
}

bool lies_ahead(const OffsetLine& a, const OffsetLine& b, const mpq_class& level) {
  return sum_exceeds(a.offset - b.offset + (a.slope - b.slope) * level, a.lift, b.lift);
}

struct Depth {
  Id vertex;
  mpq_class squared;
};

/// An upper bound for the depth of each vertex, which exceeds the tolerance only if the depth does.
/// With every edge moved inwards by the tolerance, the foremost from each of four sides is the
/// first to pass the vertex.
std::vector<Depth> depth_bounds(const Geometry2& geometry, const ClaimedHull2& hull,
                                const Ids& vertices, const mpq_class& tolerance) {
  std::map<Id, mpq_class> bounds;
  const auto measure = [&](const LocalPoint& vertex, const OffsetLine& line) {
    const auto [from, to] = line.edge;
    const mpq_class area = geometry.cross(from, to, from, vertex.id);
    const mpq_class squared = area * area / geometry.squared_distance(from, to);
    mpq_class& bound = bounds.try_emplace(vertex.id, squared).first->second;
    if (squared < bound) bound = squared;
  };
  for (const Axis axis : {Axis::x, Axis::y}) {
    for (const bool mirrored : {false, true}) {
      upper_envelope<OffsetLine>(offset_lines(geometry, hull, axis, mirrored, tolerance),
                                 to_local(geometry, vertices, axis, mirrored), lies_ahead, measure);
    }
  }
  std::vector<Depth> depths;
  depths.reserve(bounds.size());
  for (const auto& [vertex, squared] : bounds) depths.push_back({vertex, squared});
  std::stable_sort(depths.begin(), depths.end(),
                   [](const Depth& a, const Depth& b) { return a.squared > b.squared; });
  return depths;
}

Flaw depth_of(const Geometry2& geometry, const ClaimedHull2& hull, Id vertex) {
  Flaw flaw{.kind = FaultKind::interior, .vertex = vertex};
  for (std::size_t i = 0; i < hull.size(); ++i) {
    mpq_class squared = geometry.squared_distance(vertex, hull.edge(i));
    if (flaw.squared_distance && *flaw.squared_distance <= squared) continue;
    flaw.segments = {hull.edge(i)};
    flaw.squared_distance = std::move(squared);
  }
  return flaw;
}

/// Those of `vertices` that have no input point within `radius`, which must be positive.
/// O(n log n), however the points crowd.
Ids out_of_reach(const Geometry2& geometry, const Ids& vertices, const mpq_class& radius) {
  // A cell's diagonal is shorter than the radius, and two sides are longer.
  const mpq_class side = radius * 5 / 8;
  std::map<Cell, Ids> inputs;
  std::map<Cell, Ids> claimed;
  for (Id id = 0; id < geometry.input_size(); ++id)
    inputs[cell_of(geometry, id, side)].push_back(id);
  for (const Id id : vertices) claimed[cell_of(geometry, id, side)].push_back(id);

  const Discs discs(geometry, radius);
  Ids result;
  for (auto& [cell, left] : claimed) {
    if (inputs.contains(cell)) continue;
    for (const int dx : {0, -1, 1, -2, 2}) {
      for (const int dy : {0, -1, 1, -2, 2}) {
        if (left.empty()) break;
        const auto neighbour = inputs.find({cell.first + dx, cell.second + dy});
        if (neighbour == inputs.end()) continue;
        const Axis axis = dx != 0 ? Axis::x : Axis::y;
        const bool mirrored = (dx != 0 ? dx : dy) > 0;
        const std::vector<LocalPoint> asked =
            to_local(geometry, std::exchange(left, {}), axis, mirrored);
        discs.collect_uncovered(to_local(geometry, neighbour->second, axis, mirrored), asked, left);
      }
    }
    result.insert(result.end(), left.begin(), left.end());
  }
  std::ranges::sort(result);
  return result;
}

}  // namespace

std::optional<Flaw> deepest_vertex(const Geometry2& geometry, const ClaimedHull2& hull,
                                   Ids vertices, const mpq_class& tolerance) {
  std::erase_if(vertices, [&](Id vertex) { return hull.locate(vertex).side <= 0; });
  if (vertices.empty()) return std::nullopt;
  std::optional<Flaw> worst;
  std::size_t left = sample_size(hull.size());
  for (const Depth& bound : depth_bounds(geometry, hull, vertices, tolerance)) {
    if (left-- == 0 || (worst && *worst->squared_distance >= bound.squared)) break;
    keep_worst(worst, depth_of(geometry, hull, bound.vertex));
  }
  return worst;
}

std::optional<Flaw> farthest_non_input(const Geometry2& geometry, const Ids& non_inputs,
                                       const mpq_class& tolerance) {
  if (non_inputs.empty()) return std::nullopt;
  if (geometry.input_size() == 0)
    return Flaw{.kind = FaultKind::not_input, .vertex = non_inputs[0]};
  Flaw flaw = farthest_of_sample(geometry, non_inputs);
  if (non_inputs.size() <= sample_size(geometry.input_size()) ||
      *flaw.squared_distance > tolerance * tolerance) {
    return flaw;
  }
  const Ids far = out_of_reach(geometry, non_inputs, tolerance);
  return far.empty() ? flaw : farthest_of_sample(geometry, far);
}

}  // namespace exacthull::checker
