#include "oracle/verify/claimed_hull_2.hpp"
#include "kernel/numbers/interruption.hpp"

#include <algorithm>

namespace exacthull::checker {
namespace {

/// The first number in [first, last) of which `holds` is false, or `last`. It must be true up to
/// some number and false from there on.
template <class Predicate>
std::size_t first_failing(std::size_t first, std::size_t last, Predicate holds) {
  while (first < last) {
    const std::size_t middle = first + (last - first) / 2;
    if (holds(middle)) {
      first = middle + 1;
    } else {
      last = middle;
    }
  }
  return first;
}

}  // namespace

Ids monotone_chain(const Geometry2& geometry, const Ids& sorted) {
  Ids chain;
  for (const Id id : sorted) {
    kernel::checkpoint(id);
    while (chain.size() > 1 &&
           geometry.orientation(chain[chain.size() - 2], chain.back(), id) <= 0) {
      chain.pop_back();
    }
    chain.push_back(id);
  }
  return chain;
}

Ids sorted_distinct(const Geometry2& geometry, Ids ids, Axis axis) {
  std::stable_sort(ids.begin(), ids.end(), geometry.order(axis));
  ids.erase(std::unique(ids.begin(), ids.end(), [&](Id a, Id b) { return geometry.equal(a, b); }),
            ids.end());
  return ids;
}

ClaimedHull2::ClaimedHull2(const Geometry2& geometry, Ids corners)
    : geometry_(&geometry), corners_(std::move(corners)) {}

ClaimedHull2 ClaimedHull2::around(const Geometry2& geometry, const Ids& sorted) {
  Ids corners = monotone_chain(geometry, sorted);
  const Ids upper = monotone_chain(geometry, Ids(sorted.rbegin(), sorted.rend()));
  if (upper.size() > 2) corners.insert(corners.end(), upper.begin() + 1, upper.end() - 1);
  return {geometry, std::move(corners)};
}

bool ClaimedHull2::faces(std::size_t i, Id point) const {
  return geometry_->orientation(corner(i), corner(i + 1), point) < 0;
}

ClaimedHull2::Location ClaimedHull2::locate(Id point) const {
  const Geometry2& geometry = *geometry_;
  const Id apex = corners_[0];
  if (is_flat()) {
    const Id end = corners_.back();
    const bool on = geometry.orientation(apex, end, point) == 0 &&
                    geometry.dot_sign(point, apex, point, end) <= 0;
    return {on ? 0 : -1, 0};
  }
  // The diagonals from the apex cut the polygon into a fan of triangles.
  const std::size_t last = corners_.size() - 1;
  const int first_side = geometry.orientation(apex, corners_[1], point);
  if (first_side < 0) return {-1, 0};
  const int last_side = geometry.orientation(corners_[last], apex, point);
  if (last_side < 0) return {-1, last};
  const std::size_t end = first_failing(
      2, last, [&](std::size_t i) { return geometry.orientation(apex, corners_[i], point) >= 0; });
  const int side = geometry.orientation(corners_[end - 1], corners_[end], point);
  if (side > 0 && first_side == 0) return {0, 0};
  if (side > 0 && last_side == 0) return {0, last};
  return {side, end - 1};
}

// The edges that face a point are consecutive, and turn by less than half a circle. Along them the
// distance falls and then rises, so from any one of them a bisection finds the nearest.
std::size_t ClaimedHull2::nearest_edge(Id point, std::size_t facing) const {
  if (is_flat()) return 0;
  const Geometry2& geometry = *geometry_;
  const std::size_t size = corners_.size();
  const Segment start = edge(facing);
  const int sense = geometry.dot_sign(start[0], start[1], start[1], point) > 0 ? 1 : -1;
  const auto edge_after = [&](std::size_t steps) {
    return sense > 0 ? facing + steps : facing + size - steps;
  };
  const std::size_t steps = first_failing(0, size, [&](std::size_t step) {
    const std::size_t i = edge_after(step);
    const auto [from, to] = edge(i);
    return (step == 0 || geometry.cross_sign(start[0], start[1], from, to) == sense) &&
           faces(i, point) && geometry.dot_sign(from, to, sense > 0 ? to : from, point) == sense;
  });
  // When the nearest point is a corner, name an edge there that the point is outside of.
  return edge_after(faces(edge_after(steps), point) ? steps : steps - 1) % size;
}

std::optional<Flaw> ClaimedHull2::farthest_outside() const {
  const Geometry2& geometry = *geometry_;
  // Points nearest to the same corner, or beside the same edge, are compared by predicates. Only
  // the winner of each such group has its distance computed.
  struct Extremes {
    std::array<std::optional<Id>, 2> at_end;
    std::array<std::optional<Id>, 2> beside;
  };
  std::vector<Extremes> extremes;
  for (Id point = 0; point < geometry.input_size(); ++point) {
    kernel::checkpoint(point);
    const Location location = locate(point);
    if (location.side >= 0) continue;
    extremes.resize(corners_.size());
    const std::size_t i = nearest_edge(point, location.edge);
    const auto [from, to] = edge(i);
    const bool before = geometry.dot_sign(from, to, from, point) <= 0;
    if (before || geometry.dot_sign(from, to, to, point) >= 0) {
      std::optional<Id>& extreme = extremes[i].at_end[before ? 0 : 1];
      if (!extreme || geometry.compare_distance(before ? from : to, point, *extreme) > 0)
        extreme = point;
    } else {
      const int side = geometry.orientation(from, to, point);
      std::optional<Id>& extreme = extremes[i].beside[side < 0 ? 0 : 1];
      if (!extreme || geometry.cross_sign(from, to, *extreme, point) == side) extreme = point;
    }
  }

  std::optional<Flaw> worst;
  for (std::size_t i = 0; i < extremes.size(); ++i) {
    const auto& [at_end, beside] = extremes[i];
    for (const std::optional<Id>& point : {at_end[0], beside[0], beside[1], at_end[1]}) {
      if (!point) continue;
      keep_worst(worst, {.kind = FaultKind::outside,
                         .point = point,
                         .segments = {edge(i)},
                         .squared_distance = geometry.squared_distance(*point, edge(i))});
    }
  }
  return worst;
}

}  // namespace exacthull::checker
