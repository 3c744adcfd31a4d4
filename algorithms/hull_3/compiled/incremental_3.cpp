#include <optional>

#include <exacthull/hull_3.hpp>

#include "algorithms/hull_3/compiled/candidates.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"
#include "kernel/views/query_point.hpp"

namespace exacthull {
namespace {

[[noreturn]] void refuse_wide_numbers() {
  throw Error(
      "IncrementalHull3 holds doubles, and would have to round rationals and integers beyond "
      "2^53; convex_hull_3 takes them exactly");
}

}  // namespace

struct IncrementalHull3::State {
  using Site = detail::Site<Point3>;

  /// Takes `count` more points, of which only `more` may be corners. Those are numbered from 0.
  void add(std::span<const Site> more, std::size_t count) {
    const std::size_t before = kept.sites.size();
    try {
      for (const Site& site : more) kept.sites.push_back({site.point, point_count + site.index});
      if (kept.full()) kept.reduce(4);
    } catch (...) {
      kept.sites.resize(before);
      throw;
    }
    point_count += count;
  }

  /// Returns use(sites, their hull). It works on a copy, so that threads may share a const object.
  template <class Use>
  auto solved(const Use& use) const {
    detail::spatial::Candidates<Point3> copy;
    copy.sites = kept.sites;
    return kernel::guarded([&] { return use(copy.sites, copy.solve()); });
  }

  detail::spatial::Candidates<Point3> kept;
  std::size_t point_count = 0;
};

IncrementalHull3::IncrementalHull3(const Options3& options) noexcept : options_(options) {}
IncrementalHull3::IncrementalHull3(IncrementalHull3&& other) noexcept = default;
IncrementalHull3& IncrementalHull3::operator=(IncrementalHull3&& other) noexcept = default;
IncrementalHull3::~IncrementalHull3() = default;

IncrementalHull3::IncrementalHull3(const IncrementalHull3& other) : options_(other.options_) {
  merge(other);
}

IncrementalHull3& IncrementalHull3::operator=(const IncrementalHull3& other) {
  return *this = IncrementalHull3(other);
}

IncrementalHull3::State& IncrementalHull3::state() {
  if (!state_) state_ = std::make_unique<State>();
  return *state_;
}

void IncrementalHull3::insert(const Points3& points) {
  kernel::guarded([&] {
    if (points.size() == 0) return;
    if (kernel::domain_of(points) != kernel::Domain::doubles) refuse_wide_numbers();
    detail::spatial::CulledCandidates batch;
    try {
      batch.read(points, options_);
    } catch (const NonFiniteError& error) {
      throw NonFiniteError(point_count() + error.index());
    }
    state().add(batch.sites, points.size());
  });
}

void IncrementalHull3::insert(const QueryPoint3& point) {
  kernel::guarded([&] {
    const std::optional<Point3> plain = kernel::as_doubles(point, point_count());
    if (!plain) refuse_wide_numbers();
    const State::Site site{*plain, 0};
    state().add({&site, 1}, 1);
  });
}

void IncrementalHull3::merge(const IncrementalHull3& other) {
  if (!other.state_) return;
  const auto more = other.state_->kept.sites;  // `other` may be this.
  kernel::guarded([&] { state().add(more, other.point_count()); });
}

Hull3 IncrementalHull3::hull() const {
  Hull3 hull;
  if (state_) state_->solved([&](const auto&, auto& solution) { solution.store(hull); });
  return hull;
}

std::vector<Point3> IncrementalHull3::vertices() const {
  if (!state_) return {};
  return state_->solved([](const auto& sites, auto& solution) {
    std::vector<Point3> points;
    points.reserve(solution.corners().size());
    for (const detail::Id site : solution.sorted_corners()) points.push_back(sites[site].point);
    return points;
  });
}

std::size_t IncrementalHull3::point_count() const noexcept {
  return state_ ? state_->point_count : 0;
}

void IncrementalHull3::clear() noexcept { state_.reset(); }

}  // namespace exacthull
