#pragma once

// What `exacthull distance` finds, prints and draws.

#include <optional>
#include <string>

#include "algorithms/convex/collision/placement.hpp"
#include "algorithms/convex/collision/queries.hpp"
#include "algorithms/convex/shape.hpp"
#include "formats/text/json_text.hpp"

namespace exacthull::measure {

/// Two shapes at poses, of which neither is empty.
template <std::size_t N>
struct Encounter {
  using Vector = kernel::PointIn<N>;

  std::array<convex::Convex<N>, 2> shapes;
  std::array<collision::PoseIn<N>, 2> poses;
  collision::SignedDistance distance;
  BasicProximity<Vector> proximity;
  /// These are there if they were asked for.
  std::optional<bool> within;
  std::optional<Vector> motion;
  std::optional<BasicFirstContact<Vector>> contact;

  [[nodiscard]] std::string relation() const {
    return distance.sign > 0 ? "disjoint" : distance.sign == 0 ? "touching" : "overlapping";
  }
  /// To so many digits. Without them it is the nearest double, unless that is out of range.
  [[nodiscard]] std::string distance_text(std::optional<std::size_t> digits = {}) const;

  [[nodiscard]] std::string text() const;
  [[nodiscard]] formats::JsonMembers json() const;
  /// Both shapes and their witness points; and the first where it comes into contact.
  [[nodiscard]] std::string svg() const;
};

}  // namespace exacthull::measure
