#include "oracle/verify/spatial/nearest_triangle.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

namespace exacthull::checker {
namespace {

using kernel::Interval;

/// At most the greater of the number and 0.
double floor_of(Interval number) { return std::max(0.0, number.lower()); }

Vector3 values_of(const kernel::Vector<Interval, 3>& v) {
  return map(v, [](Interval each) { return each.value; });
}

/// part / whole, brought into [0, 1].
double share_of(double part, double whole) {
  if (part <= 0) return 0;
  return part >= whole ? 1 : part / whole;
}

/// s and t in [0, 1] that put a + s * (b + t * (c - b) - a) near the origin. Only a guess.
std::array<double, 2> nearest_weights(const Vector3& a, const Vector3& b, const Vector3& c) {
  const auto along = [](const Vector3& from, const Vector3& to) {
    return share_of(dot(from, from - to), squared_length(to - from));
  };
  const Vector3 up = cross(b - a, c - a);
  const double of_b = dot(cross(c - a, a), up);
  const double of_c = dot(cross(a, b - a), up);
  const std::array<std::array<double, 2>, 4> guesses{
      {{along(a, b), 0},
       {along(a, c), 1},
       {1, along(b, c)},
       {share_of(of_b + of_c, squared_length(up)), share_of(of_c, of_b + of_c)}}};
  std::array<double, 4> misses{};
  for (std::size_t i = 0; i < guesses.size(); ++i) {
    misses[i] = squared_length(a + (b + (c - b) * guesses[i][1] - a) * guesses[i][0]);
  }
  return guesses[static_cast<std::size_t>(std::ranges::min_element(misses) - misses.begin())];
}

}  // namespace

NearestTriangle::NearestTriangle(const Geometry3& space, Triangles triangles)
    : space_(&space), triangles_(std::move(triangles)) {
  std::vector<convex::Bounds> boxes;
  boxes.reserve(triangles_.size());
  for (const auto& [i, j, k] : triangles_) {
    const Vector3& a = space.scaled(i);
    const Vector3& b = space.scaled(j);
    const Vector3& c = space.scaled(k);
    boxes.push_back({least_of(least_of(a, b), c), greatest_of(greatest_of(a, b), c)});
  }
  bvh_ = convex::Bvh(boxes.size(), [&](std::size_t i) { return boxes[i]; });
}

// An error well above any underflow also keeps the arithmetic off the slow subnormal numbers.
NearestTriangle::Place NearestTriangle::place_of(const Vector3& scaled) const {
  constexpr double underflow = 0x1p-400;
  return map(scaled, [&](double x) {
    return space_->holds_doubles() ? Interval{x, underflow} : Interval::around(x, underflow);
  });
}

double NearestTriangle::squared_gap(const Place& place, const convex::Bounds& box) const {
  const Vector3 gap = greatest_of(map(place_of(box.low) - place, floor_of),
                                  map(place - place_of(box.high), floor_of));
  return floor_of(squared_length(kernel::AsIntervals()(gap)));
}

// Any point of the triangle bounds the distance from above. Along any direction, the nearest
// corner bounds it from below.
NearestTriangle::Candidate NearestTriangle::bracket(const Place& place,
                                                    const Triangle& triangle) const {
  const Place a = place_of(space_->scaled(triangle[0])) - place;
  const Place b = place_of(space_->scaled(triangle[1])) - place;
  const Place c = place_of(space_->scaled(triangle[2])) - place;
  const auto [s, t] = nearest_weights(values_of(a), values_of(b), values_of(c));
  const Place near = a + (b + (c - b) * Interval{t, 0} - a) * Interval{s, 0};
  const Place way = kernel::AsIntervals()(values_of(near));
  const Interval ahead{
      std::min({floor_of(dot(a, way)), floor_of(dot(b, way)), floor_of(dot(c, way))}), 0};
  const Interval at_least = Interval::around(floor_of(ahead * ahead) / squared_length(way).upper());
  return {&triangle, floor_of(at_least), squared_length(near).upper()};
}

// The BVH looks for what is greatest, so distances are negated.
void NearestTriangle::search(const Place& place, double enough,
                             const std::optional<Triangle>& ignored) {
  double floor = -reach_;
  const auto bound = [&](std::size_t node) {
    ++work_;
    return -squared_gap(place, bvh_.nodes[node].box);
  };
  bvh_.search(bound, floor, [&](std::size_t i) {
    if (reach_ <= enough || triangles_[bvh_.order[i]] == ignored) return;
    ++work_;
    const Candidate candidate = bracket(place, triangles_[bvh_.order[i]]);
    reach_ = std::min(reach_, candidate.at_most);
    if (candidate.at_least <= reach_) candidates_.push_back(candidate);
    floor = reach_ <= enough ? std::numeric_limits<double>::infinity() : -reach_;
  });
}

std::optional<NearestTriangle::Nearest> NearestTriangle::nearest(
    std::span<const Id> points, const mpq_class& enough, const std::optional<Triangle>& ignored) {
  constexpr std::size_t exact_work = 100;
  Place place = place_of(space_->scaled(points[0]));
  if (points.size() > 1) {
    for (const Id id : points.subspan(1)) place = place + place_of(space_->scaled(id));
    place = place * Interval::around(1 / static_cast<double>(points.size()));
  }
  const double surely_enough =
      kernel::to_double(enough * space_->scale() * space_->scale(), kernel::Rounding::down);
  candidates_.clear();
  reach_ = std::numeric_limits<double>::infinity();
  search(place, surely_enough, ignored);
  if (reach_ <= surely_enough) return std::nullopt;

  std::erase_if(candidates_, [&](const Candidate& c) { return c.at_least > reach_; });
  std::ranges::sort(candidates_, [](const Candidate& a, const Candidate& b) {
    return std::tie(a.at_most, *a.triangle) < std::tie(b.at_most, *b.triangle);
  });
  const ExactVector exact = space_->mean(points);
  std::optional<Nearest> best;
  for (const Candidate& candidate : candidates_) {
    work_ += exact_work;
    mpq_class squared = space_->squared_distance(exact, *candidate.triangle);
    if (squared <= enough) return std::nullopt;
    if (!best || squared < best->squared_distance) {
      best = Nearest{*candidate.triangle, std::move(squared)};
    }
  }
  return best;
}

}  // namespace exacthull::checker
