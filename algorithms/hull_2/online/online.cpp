#include <algorithm>
#include <string>
#include <utility>
#include <variant>

#include <exacthull/online.hpp>

#include "algorithms/hull_2/compiled.hpp"
#include "algorithms/hull_2/generic/canonical.hpp"
#include "algorithms/hull_2/online/incremental.hpp"
#include "algorithms/hull_2/papers/melkman.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/point_view.hpp"
#include "kernel/views/query_point.hpp"

namespace exacthull {
namespace {

using Geometry = detail::CompiledGeometry<Point>;
using Melkman = detail::Melkman<Geometry>;
using Incremental = detail::Incremental<Geometry>;

Geometry::Site checked(Point point, std::size_t index) {
  if (!kernel::is_finite(point)) throw NonFiniteError(index);
  return {point, index};
}

Point unrounded(const QueryPoint& point, std::size_t index) {
  const auto plain = kernel::guarded([&] { return kernel::as_doubles(point, index); });
  if (plain) return *plain;
  throw Error("an online hull holds doubles, which would round a coordinate of point " +
              std::to_string(index));
}

}  // namespace

struct OnlineHull::State {
  std::variant<Melkman, Incremental> algorithm;
  Collinear collinear;
  std::size_t count = 0;

  [[nodiscard]] bool flat() const {
    return std::visit([](const auto& hull) { return hull.flat(); }, algorithm);
  }
  [[nodiscard]] Geometry::Sites sites() const {
    return std::visit([](const auto& hull) { return hull.sites(); }, algorithm);
  }
};

OnlineHull::OnlineHull(Collinear collinear) noexcept : collinear_(collinear) {}

OnlineHull::OnlineHull(const OnlineHull& other)
    : state_(other.state_ ? std::make_unique<State>(*other.state_) : nullptr),
      collinear_(other.collinear_) {}

OnlineHull& OnlineHull::operator=(const OnlineHull& other) {
  if (this != &other) *this = OnlineHull(other);
  return *this;
}

OnlineHull::OnlineHull(OnlineHull&& other) noexcept = default;
OnlineHull& OnlineHull::operator=(OnlineHull&& other) noexcept = default;
OnlineHull::~OnlineHull() = default;

template <class Algorithm>
Algorithm& OnlineHull::algorithm() {
  if (!state_)
    state_ = std::make_unique<State>(State{Algorithm(Geometry(), collinear_), collinear_});
  return std::get<Algorithm>(state_->algorithm);
}

Hull OnlineHull::hull(Winding winding) const {
  Hull result;
  if (!state_) return result;
  kernel::guarded([&] {
    detail::store_canonical(Geometry(), state_->sites(), state_->flat(), winding, result);
  });
  return result;
}

std::vector<Point> OnlineHull::vertices(Winding winding) const {
  std::vector<Point> points;
  if (!state_) return points;
  kernel::guarded([&] {
    // With each site numbered by its place, the canonical hull is the order in which to list them.
    Geometry::Sites sites = state_->sites();
    for (std::size_t i = 0; i < sites.size(); ++i) sites[i].index = i;
    Hull order;
    detail::store_canonical(Geometry(), sites, state_->flat(), winding, order);
    points.reserve(sites.size());
    for (const std::size_t i : order.indices()) points.push_back(sites[i].point);
  });
  return points;
}

std::size_t OnlineHull::point_count() const noexcept { return state_ ? state_->count : 0; }

void OnlineHull::clear() noexcept { state_.reset(); }

void MelkmanHull::push(const QueryPoint& point) { add(unrounded(point, point_count())); }

void MelkmanHull::add(Point point) {
  auto& melkman = algorithm<Melkman>();
  kernel::guarded([&] { melkman.push(checked(point, state_->count)); });
  ++state_->count;
}

void IncrementalHull::insert(const QueryPoint& point) { add(unrounded(point, point_count())); }

void IncrementalHull::add(Point point) {
  auto& incremental = algorithm<Incremental>();
  const Geometry::Site site = checked(point, state_->count);
  kernel::guarded([&] { incremental.insert({&site, 1}); });
  ++state_->count;
}

void IncrementalHull::insert(const Points& points) {
  if (kernel::domain_of(points) != kernel::Domain::doubles) {
    throw Error("an IncrementalHull holds doubles, which would round these coordinates");
  }
  auto& incremental = algorithm<Incremental>();
  const std::size_t first = state_->count;
  Hull batch;
  try {
    batch = convex_hull(points, {.collinear = state_->collinear});
  } catch (const NonFiniteError& error) {
    throw NonFiniteError(first + error.index());
  }
  kernel::guarded([&] {
    const kernel::PointView<Point> view(points);
    Geometry::Sites sites = Geometry().sites(batch.size());
    for (const std::size_t i : batch.indices()) sites.push_back({view[i], first + i});
    incremental.insert(sites);
  });
  state_->count += points.size();
}

}  // namespace exacthull
