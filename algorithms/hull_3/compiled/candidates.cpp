#include "algorithms/hull_3/compiled/candidates.hpp"

#include <bit>
#include <cmath>
#include <deque>

#include "algorithms/parallel.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/noise.hpp"
#include "kernel/views/point_view.hpp"

template class exacthull::detail::SpatialHull<exacthull::detail::spatial::DoubleKernel>;

namespace exacthull::detail::spatial {
namespace {

/// Fewer points are not worth a filter.
constexpr std::size_t fewest_filtered = 4096;

/// Fewer points are not worth starting a thread.
constexpr std::size_t points_a_thread = 65536;

constexpr std::size_t points_a_chunk = 2048;

}  // namespace

template class Candidates<Point3>;

void CulledCandidates::read(const Points3& points, const Options3& options) {
  const std::size_t threads = threads_for(points.size() / points_a_thread, options.threads);
  if (threads == 1) return read(points, 0, points.size());

  std::deque<CulledCandidates> parts(threads);
  in_parallel(threads, [&](std::size_t thread) {
    CulledCandidates& part = parts[thread];
    part.read(points, share(points.size(), thread, threads),
              share(points.size(), thread + 1, threads));
    if (!part.crowded_) part.reduce(1);
  });
  clear();
  for (const CulledCandidates& part : parts)
    sites.insert(sites.end(), part.sites.begin(), part.sites.end());
}

void CulledCandidates::read(const Points3& points, std::size_t first, std::size_t last) {
  crowded_ = false;
  const bool filtered =
      last - first >= fewest_filtered && prepare_filter(points, first, last - first);
  clear();
  sites.reserve(crowded_ ? last - first : std::min(last - first, least_limit + points_a_chunk));
  for (std::size_t done = first; done < last; done += points_a_chunk) {
    kernel::checkpoint();
    // Near the end, and where most points stay anyway, one hull of all costs less than two.
    if (full() && !crowded_ && last - done > sites.size() / 2) reduce(16);
    const std::size_t before = sites.size();
    kernel::in_blocks(points, done, std::min(points_a_chunk, last - done),
                      [&](std::span<const Point3> block, std::size_t index) {
                        if (filtered) return columns_.sift(block, index, sites);
                        for (const Point3& p : block) sites.push_back({p, index++});
                      });
    check_finite(points, before);
  }
}

bool CulledCandidates::prepare_filter(const Points3& points, std::size_t first, std::size_t count) {
  take_sample(points, first, count);
  if (!columns_.snap(sites)) return false;
  const auto& guide = solve();
  crowded_ = 2 * guide.corners().size() > sites.size();
  if (crowded_ || guide.dimension() != Dimension3::polyhedron) return false;

  std::size_t sides = 0;
  for (Id id = 0; id < guide.mesh().size(); ++id) {
    if (guide.mesh()[id].removed()) continue;
    const auto [a, b, c] = guide.mesh()[id].corners;
    columns_.add_side(sites[a].point, sites[b].point, sites[c].point);
    ++sides;
  }
  // As many columns as take less time to fill than the points take to sift.
  const std::size_t columns = std::min(count / 32, 16 * count / sides);
  columns_.fill(static_cast<unsigned>(std::bit_width(columns / 2)) / 2);
  return true;
}

/// One point from each stretch of the input, at a place that no input can be built for.
void CulledCandidates::take_sample(const Points3& points, std::size_t first, std::size_t count) {
  const auto stretch = static_cast<std::size_t>(std::cbrt(static_cast<double>(count)));
  const kernel::PointView<Point3> view(points);
  kernel::Noise noise;
  sites.resize(count / stretch);
  for (std::size_t i = 0; i < sites.size(); ++i) {
    sites[i].index = first + i * stretch + noise.below(stretch);
  }
  for (Site<Point3>& site : sites) site.point = view[site.index];
  check_finite(points, 0);
}

void CulledCandidates::check_finite(const Points3& points, std::size_t from) const {
  for (const Site<Point3>& site : std::span(sites).subspan(from)) {
    if (!kernel::is_finite(site.point)) [[unlikely]] {
      kernel::require_finite(points);  // Finds the first, which this one need not be.
    }
  }
}

}  // namespace exacthull::detail::spatial
