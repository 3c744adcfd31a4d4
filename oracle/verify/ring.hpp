#pragma once

#include <cstddef>
#include <optional>

#include "oracle/verify/flaw.hpp"
#include "oracle/verify/geometry_2.hpp"

namespace exacthull::checker {

/// A claim that is not empty, read as a closed walk. Repeats in a row count as one vertex.
class Ring {
 public:
  explicit Ring(const Geometry2& geometry);

  /// Whether it goes once round a convex region, or once out and back along a segment: it never
  /// turns both ways, and only one vertex is less than both of its neighbours.
  [[nodiscard]] bool is_convex() const { return turns_one_way() && local_minima_ <= 1; }

  /// Of a convex ring: the vertices at which it turns, counter-clockwise.
  [[nodiscard]] Ids corners() const;

  /// Of any other ring: how far it is from being convex. O(m log m).
  [[nodiscard]] Flaws flaws() const;

  /// Told by the vertex farthest from the line between the ring's ends. False on a flat ring.
  [[nodiscard]] bool is_clockwise() const { return clockwise_; }

 private:
  [[nodiscard]] Id at(std::size_t i) const { return walk_[i % walk_.size()]; }
  [[nodiscard]] int turn_at(std::size_t i) const;
  [[nodiscard]] bool turns_one_way() const { return !(turns_left_ && turns_right_); }
  [[nodiscard]] std::size_t far_end() const;
  [[nodiscard]] bool runs_clockwise() const;
  [[nodiscard]] std::vector<std::size_t> hull_positions() const;
  [[nodiscard]] std::optional<std::array<Segment, 2>> contact_near(std::size_t i,
                                                                   std::size_t reach) const;
  [[nodiscard]] Flaw classified(Flaw stray) const;

  const Geometry2* geometry_;
  /// The longer side of the bounding box. The ring's ends are its least and greatest vertices
  /// along it: that puts them at the tips of a sliver, whichever way the sliver lies.
  Axis axis_;
  /// Counter-clockwise, from the near end.
  Ids walk_;
  bool clockwise_ = false;
  bool turns_left_ = false;
  bool turns_right_ = false;
  bool reverses_ = false;
  std::size_t local_minima_ = 0;
};

}  // namespace exacthull::checker
