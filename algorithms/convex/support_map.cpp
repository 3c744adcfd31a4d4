// The support map of a polyhedron, by hill climbing along its edges, over a hierarchy as in Dobkin
// and Kirkpatrick's (1990) but of random samples. A climb starts from the support point of a sample
// of the vertices, and on average only `sample_ratio` vertices lie beyond that.

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "algorithms/convex/polygon/ring.hpp"
#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/hull_3/compiled/compiled.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/noise.hpp"

namespace exacthull::polyhedra {
namespace {

constexpr std::size_t sample_ratio = 16;
/// The coarsest skeleton has at most so many members. A climb on it starts at the best of so many.
constexpr std::size_t coarsest_size = 512;
constexpr std::size_t start_count = 32;
/// More neighbours than these are searched by halving.
constexpr std::size_t most_scanned = 48;
/// After so many steps, a vertex that was given as near is given up.
constexpr int steps_from_near = 6;

/// With `lower_number` the order is strict, as if the direction were turned a little.
enum class Ties { stay, lower_number };

struct Climb {
  const Solid& solid;
  const Skeleton& skeleton;
  const Direction& direction;
  Ties ties = Ties::lower_number;

  [[nodiscard]] const Vertex3& vertex(std::size_t member) const {
    return solid.vertices[skeleton.members[member]];
  }

  [[nodiscard]] double height(std::size_t member) const {
    return direction.height(skeleton.points[member]);
  }

  [[nodiscard]] bool gains(std::size_t from, std::size_t to) const {
    if (direction.surely_below(height(to), height(from))) return false;
    const int rise = direction.rise(vertex(from), vertex(to));
    return rise > 0 || (rise == 0 && ties == Ties::lower_number && to < from);
  }

  /// The directions for which a vertex is the support point form a convex polygon on the sphere,
  /// with a corner for each face and a side for each edge. A fan from its first corner finds the
  /// only sides that this direction can be on or beyond, if it is beyond neither of the first two.
  [[nodiscard]] std::array<std::size_t, 4> deciding(std::size_t at) const {
    const std::span<const std::size_t> ring = skeleton.neighbors(at);
    const auto neighbor = [&](std::size_t i) { return ring[i == ring.size() ? 0 : i]; };
    const std::size_t last = convex::last_where(1, ring.size(), [&](std::size_t i) {
      return direction.side_of_arc(vertex(at), vertex(ring[0]), vertex(ring[1]), vertex(ring[i]),
                                   vertex(neighbor(i + 1))) >= 0;
    });
    return {ring[0], ring[1], ring[last], neighbor(last + 1)};
  }

  /// The one that seems highest and its height, or `none` and minus infinity.
  [[nodiscard]] std::pair<std::size_t, double> highest(std::size_t none,
                                                       std::span<const std::size_t> some) const {
    std::size_t best = none;
    double top = -std::numeric_limits<double>::infinity();
    for (const std::size_t member : some) {
      const double found = height(member);
      best = found > top ? member : best;
      top = std::max(top, found);
    }
    return {best, top};
  }

  /// A neighbour that gains, or else `at` itself.
  [[nodiscard]] std::size_t step_among(std::size_t at, std::span<const std::size_t> others) const {
    const auto [best, top] = highest(at, others);
    if (direction.surely_below(height(at), top)) return best;
    if (direction.surely_below(top, height(at))) return at;
    for (const std::size_t other : others) {
      if (gains(at, other)) return other;
    }
    return at;
  }

  [[nodiscard]] std::size_t step(std::size_t at) const {
    const std::span<const std::size_t> ring = skeleton.neighbors(at);
    return ring.size() <= most_scanned ? step_among(at, ring) : step_among(at, deciding(at));
  }

  [[nodiscard]] std::size_t summit(std::size_t at) const {
    for (std::size_t next = step(at); next != at; next = step(at)) at = next;
    return at;
  }

  [[nodiscard]] std::size_t start() const { return highest(0, skeleton.seeds).first; }
};

/// One member of each run of `sample_ratio`.
Skeleton sample_of(const Solid& solid, const Skeleton& whole) {
  kernel::Noise noise;
  std::vector<std::size_t> places;
  std::vector<std::size_t> members;
  std::vector<Vertex3> vertices;
  for (std::size_t first = 0; first < whole.members.size(); first += sample_ratio) {
    places.push_back(first + noise.below(std::min(sample_ratio, whole.members.size() - first)));
    members.push_back(whole.members[places.back()]);
    vertices.push_back(solid.vertices[members.back()]);
  }
  Skeleton sample(std::move(members), detail::hull_of_vertices(vertices), solid.cube.points());
  sample.finer = std::move(places);
  return sample;
}

}  // namespace

Skeleton::Skeleton(std::vector<std::size_t> vertices, const Hull3& hull,
                   std::span<const Vector3> places)
    : members(std::move(vertices)), starts(members.size() + 1) {
  points.reserve(members.size());
  for (const std::size_t member : members) points.push_back(places[member]);
  const std::size_t stride = (members.size() + start_count - 1) / start_count;
  for (std::size_t member = 0; member < members.size(); member += stride) seeds.push_back(member);
  if (hull.dimension() == Dimension3::segment) {
    starts = {0, 1, 2};
    ends = {1, 0};
    return;
  }
  // Each corner of a face turns, about its vertex, from the edge that leaves to that which arrives.
  // A polygon has a back as well.
  const bool flat = hull.dimension() == Dimension3::polygon;
  for (const std::size_t member : hull.faces().joined()) starts[member] += flat ? 2 : 1;
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::pair<std::size_t, std::size_t>> turns(starts.back());
  for (const IndexList& ring : hull.faces()) {
    kernel::checkpoint(ring[1]);
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const std::size_t next = ring[k + 1 == ring.size() ? 0 : k + 1];
      const std::size_t previous = ring[(k == 0 ? ring.size() : k) - 1];
      turns[--starts[ring[k]]] = {next, previous};
      if (flat) turns[--starts[ring[k]]] = {previous, next};
    }
  }
  ends.reserve(turns.size());
  for (std::size_t member = 0; member < members.size(); ++member) {
    kernel::checkpoint(member);
    const std::span own(turns.data() + starts[member], turns.data() + starts[member + 1]);
    std::ranges::sort(own);
    for (std::size_t i = 0, neighbor = 0; i < own.size(); ++i) {
      neighbor = std::ranges::lower_bound(own, std::pair(neighbor, std::size_t{0}))->second;
      ends.push_back(neighbor);
    }
  }
}

std::vector<Skeleton> skeletons_of(const Solid& solid) {
  std::vector<Skeleton> skeletons;
  skeletons.emplace_back(solid.hull.indices(), solid.hull, solid.cube.points());
  while (skeletons.back().members.size() > coarsest_size) {
    skeletons.push_back(sample_of(solid, skeletons.back()));
  }
  return skeletons;
}

convex::CubeMap guesses_of(const Solid& solid) {
  const auto side = static_cast<std::size_t>(std::sqrt(static_cast<double>(solid.vertices.size())));
  const Skeleton& skeleton = solid.skeletons.front();
  std::size_t at = 0;
  return {std::min<std::size_t>(side, 48), [&](const Vector3& towards) {
            // A rounded climb from the last cell will do, unless it is long.
            const auto height = [&](std::size_t i) { return dot(towards, skeleton.points[i]); };
            for (int step = 0; step < 24 && skeleton.neighbors(at).size() <= most_scanned; ++step) {
              const std::size_t next = std::ranges::max(skeleton.neighbors(at), {}, height);
              if (height(next) <= height(at)) return at;
              at = next;
            }
            return at = solid.support(Direction::along(Vertex3(kernel::point_at<Point3>(towards))));
          }};
}

std::size_t Solid::support(const Direction& direction) const {
  if (direction.is_zero()) return 0;
  std::size_t at = Climb{*this, skeletons.back(), direction}.start();
  for (auto skeleton = skeletons.rbegin(); skeleton != skeletons.rend(); ++skeleton) {
    at = Climb{*this, *skeleton, direction}.summit(at);
    if (!skeleton->finer.empty()) at = skeleton->finer[at];
  }
  return at;
}

std::size_t Solid::support(const Direction& direction, std::size_t near) const {
  const Climb climb{*this, skeletons.front(), direction};
  for (int count = 0; count < steps_from_near && !direction.is_zero(); ++count) {
    const std::size_t next = climb.step(near);
    if (next == near) return near;
    near = next;
  }
  return support(direction);
}

std::optional<std::size_t> Solid::uphill(const Direction& direction, std::size_t vertex) const {
  const std::size_t next = Climb{*this, skeletons.front(), direction, Ties::stay}.step(vertex);
  return next == vertex ? std::nullopt : std::optional(next);
}

}  // namespace exacthull::polyhedra
