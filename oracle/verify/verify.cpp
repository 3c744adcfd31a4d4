#include <exacthull/verify.hpp>

#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"
#include "oracle/verify/claimed_hull_2.hpp"
#include "oracle/verify/flaw.hpp"
#include "oracle/verify/form.hpp"
#include "oracle/verify/geometry_2.hpp"
#include "oracle/verify/moved_vertices.hpp"
#include "oracle/verify/nearness.hpp"
#include "oracle/verify/ring.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull {
namespace checker {
namespace {

// A convex ring of input points with no point outside it is the hull. Those three checks decide
// every claim; the rest measures how wrong a wrong one is.
Verdict judge(const Points& points, const Geometry2& geometry, std::span<const std::size_t> indices,
              const VerifyOptions& options) {
  const Tolerance tolerance(geometry, options);
  Verdict verdict;
  const auto add = [&](const std::optional<Flaw>& flaw) {
    if (flaw) tolerance.record(describe(geometry, *flaw), verdict);
  };

  const VertexSet vertices(geometry);
  if (vertices.sorted.empty()) {
    if (geometry.input_size() > 0) add(Flaw{.kind = FaultKind::empty, .point = 0});
    return verdict;
  }
  add(farthest_non_input(geometry, vertices.non_inputs(), tolerance.allowed));

  std::optional<Ring> ring;
  if (options.order == Order::ring) ring.emplace(geometry);
  const ClaimedHull2 hull = ring && ring->is_convex()
                                ? ClaimedHull2(geometry, ring->corners())
                                : ClaimedHull2::around(geometry, vertices.sorted);
  add(hull.farthest_outside());
  if (!ring) {
    add(deepest_vertex(geometry, hull, vertices.sorted, tolerance.allowed));
  } else if (!ring->is_convex()) {
    for (const Flaw& flaw : ring->flaws()) add(flaw);
  }

  if (const std::optional<mpq_class> move = suspected_move(verdict, tolerance)) {
    const Ids claim = geometry.claim();
    Geometry3 space(geometry.in_space());
    forgive_move(verdict, *move, tolerance, space, claim, nullptr, [&](const Ids& nearest) {
      return bool{verify_indices(points, {nearest.data(), claim.size()}, {.order = options.order})};
    });
  }

  if (verdict && options.form == Form::canonical) {
    const Ring* order = ring ? &*ring : nullptr;
    for (const Flaw& flaw : form_flaws(geometry, vertices, hull, order, indices, options))
      add(flaw);
  }
  return verdict;
}

}  // namespace
}  // namespace checker

Verdict verify(const Points& points, const Points& claim, const VerifyOptions& options) {
  return kernel::guarded([&] {
    checker::require_usable(options, 2);
    kernel::require_finite(points);
    try {
      kernel::require_finite(claim);
    } catch (const NonFiniteError& error) {
      return Verdict{{checker::not_finite_vertex(error.index())}};
    }
    return checker::judge(points, {points, claim}, {}, options);
  });
}

Verdict verify_indices(const Points& points, std::span<const std::size_t> claim,
                       const VerifyOptions& options) {
  return kernel::guarded([&] {
    checker::require_usable(options, 2);
    kernel::require_finite(points);
    for (std::size_t i = 0; i < claim.size(); ++i) {
      if (claim[i] < points.size()) continue;
      Fault fault =
          checker::bad_index("vertex " + std::to_string(i) + " is", claim[i], points.size());
      fault.vertex = i;
      return Verdict{{fault}};
    }
    return checker::judge(points, {points, claim}, claim, options);
  });
}

}  // namespace exacthull
