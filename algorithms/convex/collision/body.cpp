#include "algorithms/convex/collision/body.hpp"

#include <algorithm>
#include <limits>
#include <ranges>

#include "kernel/constructions/constructions.hpp"

namespace exacthull::collision {
namespace {

// Past any of these, the solid's own support map is quicker.
constexpr std::size_t most_neighbors = 48;
constexpr int most_climbs = 40;
constexpr std::size_t most_level = 24;

/// More than the error of two heights in the unit cube.
double height_margin(const Vector3& d) {
  return 0x1p-49 * (std::fabs(d[0]) + std::fabs(d[1]) + std::fabs(d[2]));
}

/// The highest of some points, and its height.
template <class Numbers>
[[gnu::always_inline]] inline std::pair<std::size_t, double> highest(const Vector3* points,
                                                                     const Numbers& some,
                                                                     const Vector3& direction) {
  std::size_t best = 0;
  double top = -std::numeric_limits<double>::infinity();
  for (const std::size_t i : some) {
    const double height = dot(direction, points[i]);
    best = height > top ? i : best;
    top = std::max(top, height);
  }
  return {best, top};
}

}  // namespace

Body::Body(const ConvexPolyhedron& shape, const Pose& pose)
    : solid_(&polyhedra::solid_of(shape)),
      pose_(detail::PoseAccess::of(pose)),
      doubles_(shape.has_double_vertices()),
      middle_(solid_->middle),
      outermost_(vertex(solid_->outermost)) {}

Body::Body(const ConvexPolygon& shape, const Pose2& pose)
    : polygon_(&shape), pose_(detail::PoseAccess::of(pose)), doubles_(shape.has_double_vertices()) {
  const std::array ends{vertex(0), vertex(convex::ring_of(shape).top),
                        vertex(exact_support({0, -1, 0})), vertex(exact_support({0, 1, 0}))};
  middle_ = {ends[0][0] / 2 + ends[1][0] / 2, ends[2][1] / 2 + ends[3][1] / 2, 0};
  outermost_ = std::ranges::max(ends, {}, kernel::largest<3>);
}

Vector<Rational, 3> Body::exact_vertex(std::size_t i) const {
  return kernel::AsRationals()(is_planar() ? lifted(convex::vertices_of(*polygon_)[i])
                                           : solid_->vertices[i]);
}

std::size_t Body::exact_support(const Vector3& direction) {
  certain_ = true;
  if (is_planar()) return at_ = *extreme_vertex(*polygon_, Point{direction[0], direction[1]});
  const kernel::Vertex3 tip(kernel::point_at<Point3>(direction));
  return at_ = solid_->support(kernel::Direction::along(tip));
}

std::size_t Body::climb(const Vector3& direction) {
  if (is_planar()) return exact_support(direction);
  const polyhedra::Skeleton& skeleton = solid_->skeletons.front();
  const Vector3* const points = skeleton.points.data();
  const std::size_t count = skeleton.points.size();
  certain_ = true;
  if (count <= polyhedra::few_vertices) {
    return at_ = highest(points, std::views::iota(std::size_t{0}, count), direction).first;
  }
  const std::size_t guess = solid_->guesses[direction];
  auto [start, height] = highest(points, std::array{at_, guess}, direction);
  at_ = start;
  for (int step = 0; step < most_climbs && skeleton.neighbors(at_).size() <= most_neighbors;
       ++step) {
    const auto [next, top] = highest(points, skeleton.neighbors(at_), direction);
    if (!(top > height)) {
      certain_ = top < height - height_margin(direction);
      return at_;
    }
    at_ = next;
    height = top;
  }
  return exact_support(direction);
}

// The vertices that are at least as high as one are joined to it by edges among themselves.
std::size_t Body::certify(const Vector3& direction) {
  if (certain_) return at_;
  const polyhedra::Skeleton& skeleton = solid_->skeletons.front();
  const double floor = dot(direction, skeleton.points[at_]) - height_margin(direction);
  std::array<std::size_t, most_level> level;
  level[0] = at_;
  std::size_t count = 1;
  for (std::size_t i = 0; i < count; ++i) {
    if (skeleton.neighbors(level[i]).size() > most_neighbors) return exact_support(direction);
    for (const std::size_t other : skeleton.neighbors(level[i])) {
      if (dot(direction, skeleton.points[other]) < floor) continue;
      if (std::count(level.begin(), level.begin() + count, other) != 0) continue;
      if (count == most_level) return exact_support(direction);
      level[count++] = other;
    }
  }
  certain_ = true;
  return at_ = highest(skeleton.points.data(), std::span(level).first(count), direction).first;
}

}  // namespace exacthull::collision
