#include "oracle/verify/ring.hpp"

#include <algorithm>

#include "oracle/verify/claimed_hull_2.hpp"

namespace exacthull::checker {
namespace {

/// How many edges on each side of a stray vertex are tried as the witness of a crossing.
constexpr std::size_t crossing_reach = 16;

Axis longer_axis(const Geometry2& geometry, const Ids& ids) {
  const auto extent = [&](Axis axis) -> mpq_class {
    const auto [least, greatest] = std::ranges::minmax(ids, geometry.order(axis));
    return geometry.coordinate(axis, greatest) - geometry.coordinate(axis, least);
  };
  return extent(Axis::x) >= extent(Axis::y) ? Axis::x : Axis::y;
}

bool holds(const Geometry2& geometry, Segment segment, Id point) {
  return geometry.orientation(segment[0], segment[1], point) == 0 &&
         geometry.dot_sign(point, segment[0], point, segment[1]) <= 0;
}

bool meet(const Geometry2& geometry, Segment s, Segment t) {
  const auto separates = [&](Segment line, Segment ends) {
    return geometry.orientation(line[0], line[1], ends[0]) *
               geometry.orientation(line[0], line[1], ends[1]) <
           0;
  };
  return (separates(s, t) && separates(t, s)) || holds(geometry, s, t[0]) ||
         holds(geometry, s, t[1]) || holds(geometry, t, s[0]) || holds(geometry, t, s[1]);
}

}  // namespace

Ring::Ring(const Geometry2& geometry)
    : geometry_(&geometry),
      axis_(longer_axis(geometry, geometry.claim())),
      walk_(geometry.claim()) {
  const auto same = [&](Id a, Id b) { return geometry.equal(a, b); };
  walk_.erase(std::unique(walk_.begin(), walk_.end(), same), walk_.end());
  if (walk_.size() > 1 && same(walk_.front(), walk_.back())) walk_.pop_back();

  const auto less = geometry.order(axis_);
  std::rotate(walk_.begin(), std::ranges::min_element(walk_, less), walk_.end());
  clockwise_ = runs_clockwise();
  if (clockwise_) std::reverse(walk_.begin() + 1, walk_.end());

  for (std::size_t i = 1; i <= walk_.size(); ++i) {
    const int turn = turn_at(i);
    const bool is_minimum = less(at(i), at(i - 1)) && less(at(i), at(i + 1));
    turns_left_ |= turn > 0;
    turns_right_ |= turn < 0;
    reverses_ |= turn == 0 && less(at(i), at(i - 1)) == less(at(i), at(i + 1));
    local_minima_ += is_minimum ? 1 : 0;
  }
}

int Ring::turn_at(std::size_t i) const {
  return geometry_->orientation(at(i + walk_.size() - 1), at(i), at(i + 1));
}

std::size_t Ring::far_end() const {
  return static_cast<std::size_t>(std::ranges::max_element(walk_, geometry_->order(axis_)) -
                                  walk_.begin());
}

bool Ring::runs_clockwise() const {
  const std::size_t end = far_end();
  const Id near = walk_[0];
  const Id far = walk_[end];
  std::size_t left = 0;
  std::size_t right = 0;
  for (std::size_t i = 1; i < walk_.size(); ++i) {
    if (geometry_->cross_sign(near, far, walk_[left], walk_[i]) > 0) left = i;
    if (geometry_->cross_sign(near, far, walk_[right], walk_[i]) < 0) right = i;
  }
  const bool left_is_farther = geometry_->cross(near, far, near, walk_[left]) >
                               geometry_->cross(near, far, walk_[right], near);
  return left_is_farther ? left < end : right > end;
}

Ids Ring::corners() const {
  const std::size_t end = far_end();
  Ids corners;
  for (std::size_t i = 0; i < walk_.size(); ++i) {
    if (i == 0 || i == end || turn_at(i) != 0) corners.push_back(walk_[i]);
  }
  return corners;
}

// The positions in the ring of its two ends, and of each corner of a half's monotone chain that the
// ring reaches before any later one. They make a convex polygon, which the ring visits in order.
// The edges of that polygon are the ring's chords.
std::vector<std::size_t> Ring::hull_positions() const {
  const Geometry2& geometry = *geometry_;
  std::vector<std::size_t> positions{0};
  for (const std::size_t end : {far_end(), walk_.size()}) {
    const std::size_t start = positions.back();
    Ids half;
    for (std::size_t i = start; i <= end; ++i) half.push_back(at(i));
    half = sorted_distinct(geometry, std::move(half), axis_);
    if (start != 0) std::ranges::reverse(half);
    const Ids chain = monotone_chain(geometry, half);

    const auto precedes = [&, less = geometry.order(axis_)](Id a, Id b) {
      return start == 0 ? less(a, b) : less(b, a);
    };
    for (std::size_t i = start + 1; i < end; ++i) {
      if (precedes(at(positions.back()), at(i)) && precedes(at(i), at(end)) &&
          std::ranges::binary_search(chain, at(i), precedes)) {
        positions.push_back(i);
      }
    }
    positions.push_back(end);
  }
  return positions;
}

Flaws Ring::flaws() const {
  const Geometry2& geometry = *geometry_;
  const std::vector<std::size_t> stops = hull_positions();
  std::optional<Flaw> stray;
  std::optional<Flaw> backtrack;
  for (std::size_t k = 0; k + 1 < stops.size(); ++k) {
    const Segment chord{at(stops[k]), at(stops[k + 1])};
    Id foremost = chord[0];
    for (std::size_t i = stops[k] + 1; i <= stops[k + 1]; ++i) {
      const Id vertex = at(i);
      if (!holds(geometry, chord, vertex)) {
        keep_worst(stray, {.vertex = vertex,
                           .segments = {chord},
                           .squared_distance = geometry.squared_distance(vertex, chord)});
      }
      if (geometry.dot_sign(chord[0], chord[1], foremost, vertex) >= 0) {
        foremost = vertex;
        continue;
      }
      const mpq_class loss = geometry.dot(chord[0], chord[1], foremost, vertex);
      keep_worst(backtrack,
                 {.kind = FaultKind::backtrack,
                  .vertex = vertex,
                  .segments = {chord, {foremost, vertex}},
                  .squared_distance = loss * loss / geometry.squared_distance(chord[0], chord[1])});
    }
  }

  if (turns_one_way() && !reverses_) {
    if (backtrack) keep_worst(stray, *backtrack);
    stray->kind = FaultKind::winding;
    return {*stray};
  }
  Flaws flaws;
  if (stray) flaws.push_back(classified(*stray));
  // A stray vertex doubles back too, as a rule; that is news only when it is the larger fault.
  if (backtrack && (!stray || *backtrack->squared_distance > *stray->squared_distance)) {
    flaws.push_back(*backtrack);
  }
  return flaws;
}

/// Two edges that are not neighbours and meet, one of them within `reach` of vertex i.
std::optional<std::array<Segment, 2>> Ring::contact_near(std::size_t i, std::size_t reach) const {
  const std::size_t size = walk_.size();
  for (std::size_t step = 0; step < std::min(reach, size); ++step) {
    for (const std::size_t near : {i + step, i + size - 1 - step}) {
      const Segment edge{at(near), at(near + 1)};
      for (std::size_t other = near + 2; other + 1 < near + size; ++other) {
        const Segment candidate{at(other), at(other + 1)};
        if (meet(*geometry_, edge, candidate)) return std::array{edge, candidate};
      }
    }
  }
  return std::nullopt;
}

// In a ring that does not touch itself, the vertex farthest from its chord is reflex.
Flaw Ring::classified(Flaw stray) const {
  const auto i = static_cast<std::size_t>(std::ranges::find(walk_, *stray.vertex) - walk_.begin());
  const Segment chord = stray.segments[0];
  const bool dent = turn_at(i) < 0 && geometry_->orientation(chord[0], chord[1], walk_[i]) > 0;
  const auto contact = contact_near(i, dent ? 1 : crossing_reach);
  stray.kind = dent && !contact ? FaultKind::reflex : FaultKind::crossing;
  if (contact) stray.segments.insert(stray.segments.end(), contact->begin(), contact->end());
  return stray;
}

}  // namespace exacthull::checker
