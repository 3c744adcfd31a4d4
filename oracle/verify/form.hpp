#pragma once

#include <span>

#include <exacthull/verify.hpp>

#include "oracle/verify/claimed_hull_2.hpp"
#include "oracle/verify/flaw.hpp"
#include "oracle/verify/geometry_2.hpp"
#include "oracle/verify/ring.hpp"

namespace exacthull::checker {

/// The claimed vertices as a set, matched with the input. O((n + m) log m).
struct VertexSet {
  explicit VertexSet(const Geometry2& geometry);

  /// The place in `sorted` of the vertex that equals a point.
  [[nodiscard]] std::optional<std::size_t> find(const Geometry2& geometry, Id point) const;

  /// The vertices that equal no input point, in the claim's order.
  [[nodiscard]] Ids non_inputs() const;

  /// Distinct, least first.
  Ids sorted;
  /// For each of them, the first input point that it equals.
  std::vector<std::optional<Id>> originals;
};

/// How a claim differs from the canonical form, when nothing else is wrong with it. `ring` is null
/// for a bare set, and `indices` is empty for a claim of coordinates.
Flaws form_flaws(const Geometry2& geometry, const VertexSet& vertices, const ClaimedHull2& hull,
                 const Ring* ring, std::span<const std::size_t> indices,
                 const VerifyOptions& options);

}  // namespace exacthull::checker
