#include "oracle/verify/spatial/nearest_triangle.hpp"

#include <algorithm>
#include <limits>
#include <tuple>

namespace exacthull::checker {
namespace {

using kernel::Estimate;

// The factors pay for the rounding of these bounds, and of one more operation on them.
double floor_of(Estimate e) { return std::max(0.0, (e.value - e.error) * (1 - 0x1p-50)); }
double ceiling_of(Estimate e) { return (e.value + e.error) * (1 + 0x1p-50); }

Vector<double> values_of(const Vector<Estimate>& v) {
  return {{v[0].value, v[1].value, v[2].value}};
}

/// part / whole, brought into [0, 1].
double share_of(double part, double whole) {
  if (part <= 0) return 0;
  return part >= whole ? 1 : part / whole;
}

/// s and t in [0, 1] that put a + s * (b + t * (c - b) - a) near the origin. Only a guess.
std::array<double, 2> nearest_weights(const Vector<double>& a, const Vector<double>& b,
                                      const Vector<double>& c) {
  const auto along = [](const Vector<double>& from, const Vector<double>& to) {
    return share_of(dot(from, from - to), squared_length(to - from));
  };
  const Vector<double> up = cross(b - a, c - a);
  const double of_b = dot(cross(c - a, a), up);
  const double of_c = dot(cross(a, b - a), up);
  const std::array<std::array<double, 2>, 4> guesses{
      {{along(a, b), 0},
       {along(a, c), 1},
       {1, along(b, c)},
       {share_of(of_b + of_c, squared_length(up)), share_of(of_c, of_b + of_c)}}};
  std::array<double, 4> misses{};
  for (std::size_t i = 0; i < guesses.size(); ++i) {
    misses[i] = squared_length(a + guesses[i][0] * (b + guesses[i][1] * (c - b) - a));
  }
  return guesses[static_cast<std::size_t>(std::ranges::min_element(misses) - misses.begin())];
}

}  // namespace

NearestTriangle::NearestTriangle(const Geometry3& space, Triangles triangles)
    : space_(&space), triangles_(std::move(triangles)) {
  build({1, 0, triangles_.size()});
}

std::optional<std::array<NearestTriangle::Node, 2>> NearestTriangle::children(const Node& node) {
  constexpr std::size_t few = 6;
  if (node.last - node.first <= few) return std::nullopt;
  const std::size_t middle = (node.first + node.last) / 2;
  return std::array{Node{2 * node.number, node.first, middle},
                    Node{2 * node.number + 1, middle, node.last}};
}

void NearestTriangle::build(const Node& node) {
  const auto at = [&](std::size_t i) {
    return triangles_.begin() + static_cast<std::ptrdiff_t>(i);
  };
  const auto around = [&](std::size_t step) {
    const Vector<double>& start = space_->scaled(triangles_[node.first][0]);
    Bounds box{start, start};
    for (std::size_t i = node.first; i < node.last; i += step) {
      for (const Id id : triangles_[i]) box.take(space_->scaled(id));
    }
    return box;
  };
  bounds_.resize(std::max(bounds_.size(), node.number + 1));
  const auto halves = children(node);
  if (!halves) {
    bounds_[node.number] = around(1);
    return;
  }
  const Bounds sample = around(1 + (node.last - node.first) / 16);
  const std::array sides = (sample.greatest - sample.least).along;
  const auto axis = static_cast<std::size_t>(std::ranges::max_element(sides) - sides.begin());
  const auto middle = [&](const Triangle& t) {
    return space_->scaled(t[0])[axis] + space_->scaled(t[1])[axis] + space_->scaled(t[2])[axis];
  };
  std::ranges::nth_element(at(node.first), at((*halves)[1].first), at(node.last), {}, middle);
  for (const Node& half : *halves) build(half);
  Bounds& box = bounds_[node.number] = bounds_[2 * node.number];
  box.take(bounds_[2 * node.number + 1].least);
  box.take(bounds_[2 * node.number + 1].greatest);
}

// An error well above any underflow also keeps the arithmetic off the slow subnormal numbers.
Estimate NearestTriangle::estimate(double scaled) const {
  constexpr double underflow = 0x1p-400;
  return space_->holds_doubles() ? Estimate{scaled, underflow}
                                 : Estimate::after_rounding(scaled, underflow);
}

NearestTriangle::Place NearestTriangle::place_of(Id id) const {
  const Vector<double>& p = space_->scaled(id);
  return {{estimate(p[0]), estimate(p[1]), estimate(p[2])}};
}

double NearestTriangle::squared_gap(const Place& place, const Node& node) const {
  const Bounds& box = bounds_[node.number];
  Place gap{};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    gap.along[axis] = {std::max(floor_of(estimate(box.least[axis]) - place[axis]),
                                floor_of(place[axis] - estimate(box.greatest[axis]))),
                       0};
  }
  return floor_of(squared_length(gap));
}

// Any point of the triangle bounds the distance from above. Along any direction, the nearest
// corner bounds it from below.
NearestTriangle::Candidate NearestTriangle::bracket(const Place& place,
                                                    const Triangle& triangle) const {
  const Place a = place_of(triangle[0]) - place;
  const Place b = place_of(triangle[1]) - place;
  const Place c = place_of(triangle[2]) - place;
  const auto [s, t] = nearest_weights(values_of(a), values_of(b), values_of(c));
  const Place near = a + Estimate{s, 0} * (b + Estimate{t, 0} * (c - b) - a);
  const Place way{{Estimate{near[0].value, 0}, {near[1].value, 0}, {near[2].value, 0}}};
  const Estimate ahead{
      std::min({floor_of(dot(a, way)), floor_of(dot(b, way)), floor_of(dot(c, way))}), 0};
  const Estimate at_least =
      Estimate::after_rounding(floor_of(ahead * ahead) / ceiling_of(squared_length(way)), 0);
  return {&triangle, floor_of(at_least), ceiling_of(squared_length(near))};
}

void NearestTriangle::search(const Place& place, const Node& node, double enough) {
  ++work_;
  if (const auto halves = children(node)) {
    const std::array gaps{squared_gap(place, (*halves)[0]), squared_gap(place, (*halves)[1])};
    const std::size_t nearer = gaps[0] <= gaps[1] ? 0 : 1;
    for (const std::size_t i : {nearer, 1 - nearer}) {
      if (reach_ > enough && gaps[i] <= reach_) search(place, (*halves)[i], enough);
    }
    return;
  }
  for (std::size_t i = node.first; i < node.last && reach_ > enough; ++i) {
    ++work_;
    const Candidate candidate = bracket(place, triangles_[i]);
    reach_ = std::min(reach_, candidate.at_most);
    if (candidate.at_least <= reach_) candidates_.push_back(candidate);
  }
}

std::optional<NearestTriangle::Nearest> NearestTriangle::nearest(std::span<const Id> points,
                                                                 const mpq_class& enough) {
  constexpr std::size_t exact_work = 100;
  Place place = place_of(points[0]);
  if (points.size() > 1) {
    for (const Id id : points.subspan(1)) place = place + place_of(id);
    place = Estimate::after_rounding(1 / static_cast<double>(points.size()), 0) * place;
  }
  const double surely_enough =
      kernel::to_double(enough * space_->scale() * space_->scale(), kernel::Rounding::down);
  candidates_.clear();
  reach_ = std::numeric_limits<double>::infinity();
  search(place, {1, 0, triangles_.size()}, surely_enough);
  if (reach_ <= surely_enough) return std::nullopt;

  std::erase_if(candidates_, [&](const Candidate& c) { return c.at_least > reach_; });
  std::ranges::sort(candidates_, [](const Candidate& a, const Candidate& b) {
    return std::tie(a.at_most, *a.triangle) < std::tie(b.at_most, *b.triangle);
  });
  const Vector<mpq_class> exact = space_->mean(points);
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
