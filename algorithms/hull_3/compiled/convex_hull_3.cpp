// The ways into the hull in space: one for each type of number.

#include <exacthull/hull_3.hpp>

#include "algorithms/hull_3/compiled/candidates.hpp"
#include "algorithms/hull_3/compiled/workspace.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull {
namespace detail::spatial {
namespace {

template <class P, class Read>
void hull_in_wide_numbers(std::size_t count, const Read& read, Hull3& hull) {
  Candidates<P> candidates;
  for (std::size_t i = 0; i < count; ++i) {
    if (candidates.full() && count - i > candidates.sites.size()) candidates.reduce(16);
    candidates.sites.push_back({read(i), i});
  }
  candidates.solve().store(hull);
}

void compute(const Points3& points, const Options3& options, CulledCandidates& culled,
             Hull3& hull) {
  switch (kernel::domain_of(points)) {
    case kernel::Domain::doubles:
      culled.read(points, options);
      return culled.solve().store(hull);
    case kernel::Domain::integers:
      return hull_in_wide_numbers<kernel::IntegerPoint3>(
          points.size(), [&](std::size_t i) { return kernel::read_integer(points, i); }, hull);
    case kernel::Domain::rationals:
      return hull_in_wide_numbers<ExactPoint3>(
          points.size(), [&](std::size_t i) { return kernel::read_exact(points, i); }, hull);
  }
}

}  // namespace

}  // namespace detail::spatial

Hull3 convex_hull_3(const Points3& points, const Options3& options) {
  Hull3 hull;
  kernel::guarded([&] {
    detail::spatial::CulledCandidates culled;
    detail::spatial::compute(points, options, culled, hull);
  });
  return hull;
}

struct detail::SpatialWorkspace::State {
  spatial::CulledCandidates culled;
  Hull3 hull;
};

detail::SpatialWorkspace::SpatialWorkspace() : state_(std::make_unique<State>()) {}
detail::SpatialWorkspace::~SpatialWorkspace() = default;

const Hull3& detail::SpatialWorkspace::hull_of(const Points3& points, const Options3& options) {
  spatial::compute(points, options, state_->culled, state_->hull);
  return state_->hull;
}

}  // namespace exacthull
