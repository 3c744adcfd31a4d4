#include "oracle/verify/form.hpp"
#include "kernel/numbers/interruption.hpp"

#include <algorithm>

namespace exacthull::checker {
namespace {

/// The edge that a point lies inside, not at an end of it.
std::optional<Segment> edge_around(const Geometry2& geometry, const ClaimedHull2& hull, Id point) {
  const ClaimedHull2::Location location = hull.locate(point);
  const Segment edge = hull.edge(location.edge);
  if (location.side != 0 || geometry.equal(point, edge[0]) || geometry.equal(point, edge[1])) {
    return std::nullopt;
  }
  return edge;
}

std::optional<Flaw> first_repeat(const Geometry2& geometry, const VertexSet& vertices) {
  for (const Id vertex : geometry.claim()) {
    if (vertices.sorted[*vertices.find(geometry, vertex)] != vertex) {
      return Flaw{.kind = FaultKind::repeated, .vertex = vertex};
    }
  }
  return std::nullopt;
}

std::optional<Flaw> first_kept(const Geometry2& geometry, const ClaimedHull2& hull) {
  for (const Id vertex : geometry.claim()) {
    if (const auto edge = edge_around(geometry, hull, vertex)) {
      return Flaw{.kind = FaultKind::collinear_kept, .vertex = vertex, .segments = {*edge}};
    }
  }
  return std::nullopt;
}

std::optional<Flaw> first_dropped(const Geometry2& geometry, const VertexSet& vertices,
                                  const ClaimedHull2& hull) {
  for (Id point = 0; point < geometry.input_size(); ++point) {
    const auto edge = edge_around(geometry, hull, point);
    if (edge && !vertices.find(geometry, point)) {
      return Flaw{.kind = FaultKind::collinear_dropped, .point = point, .segments = {*edge}};
    }
  }
  return std::nullopt;
}

std::optional<Flaw> first_higher_index(const Geometry2& geometry, const VertexSet& vertices,
                                       std::span<const std::size_t> indices) {
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const std::optional<Id> original = vertices.originals[*vertices.find(geometry, indices[i])];
    if (original != indices[i]) {
      return Flaw{
          .kind = FaultKind::higher_index, .point = original, .vertex = geometry.input_size() + i};
    }
  }
  return std::nullopt;
}

/// Points on one line are listed least first, whatever the winding. Repeats have their own fault.
std::optional<Flaw> first_descent(const Geometry2& geometry, const VertexSet& vertices) {
  const auto descent = std::ranges::adjacent_find(vertices.sorted, std::greater{});
  if (descent == vertices.sorted.end()) return std::nullopt;
  if (!geometry.equal(geometry.input_size(), vertices.sorted[0]))
    return std::nullopt;  // A wrong start.
  return Flaw{.kind = FaultKind::wrong_direction, .segments = {{descent[1], descent[0]}}};
}

std::optional<Flaw> wrong_winding(const Geometry2& geometry, const Ring& ring, Winding winding) {
  if (ring.is_clockwise() == (winding == Winding::clockwise)) return std::nullopt;
  const Id first = geometry.input_size();
  return Flaw{.kind = FaultKind::wrong_direction, .segments = {{first, first + 1}}};
}

}  // namespace

VertexSet::VertexSet(const Geometry2& geometry)
    : sorted(sorted_distinct(geometry, geometry.claim())), originals(sorted.size()) {
  for (Id point = 0; point < geometry.input_size(); ++point) {
    const std::optional<std::size_t> place = find(geometry, point);
    if (place && !originals[*place]) originals[*place] = point;
  }
}

std::optional<std::size_t> VertexSet::find(const Geometry2& geometry, Id point) const {
  kernel::checkpoint(point);
  const auto found = std::ranges::lower_bound(sorted, point, geometry.order());
  if (found == sorted.end() || !geometry.equal(*found, point)) return std::nullopt;
  return static_cast<std::size_t>(found - sorted.begin());
}

Ids VertexSet::non_inputs() const {
  Ids non_inputs;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    if (!originals[i]) non_inputs.push_back(sorted[i]);
  }
  std::ranges::sort(non_inputs);
  return non_inputs;
}

Flaws form_flaws(const Geometry2& geometry, const VertexSet& vertices, const ClaimedHull2& hull,
                 const Ring* ring, std::span<const std::size_t> indices,
                 const VerifyOptions& options) {
  Flaws flaws;
  const auto add = [&](std::optional<Flaw> flaw) {
    if (flaw) flaws.push_back(std::move(*flaw));
  };
  add(first_repeat(geometry, vertices));
  if (ring != nullptr) {
    const Id least = vertices.sorted[0];
    if (least != geometry.input_size()) add(Flaw{.kind = FaultKind::wrong_start, .vertex = least});
    add(hull.is_flat() ? first_descent(geometry, vertices)
                       : wrong_winding(geometry, *ring, options.winding));
  }
  add(options.collinear == Collinear::drop ? first_kept(geometry, hull)
                                           : first_dropped(geometry, vertices, hull));
  add(first_higher_index(geometry, vertices, indices));
  return flaws;
}

}  // namespace exacthull::checker
