#include "oracle/verify/spatial/ear_clipping.hpp"

#include <algorithm>
#include <deque>

#include "kernel/numbers/interruption.hpp"

namespace exacthull::checker {
namespace {

/// Twice the area that the ring encloses as seen along each axis, by Newell's formula.
template <class At>
auto newell_normal(const Ids& ring, const At& at) {
  const auto origin = at(ring[0]);
  auto sum = origin - origin;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    sum = sum + cross(at(ring[i - 1]) - origin, at(ring[i]) - origin);
  }
  return sum;
}

template <class Vector>
std::size_t largest_axis(const Vector& v) {
  const Vector sizes = greatest_of(v, -v);
  return static_cast<std::size_t>(std::ranges::max_element(sizes) - sizes.begin());
}

bool turns_one_way(const Geometry3& geometry, const Ids& ring) {
  const std::size_t axis =
      largest_axis(newell_normal(ring, [&](Id id) { return geometry.scaled(id); }));
  const std::size_t size = ring.size();
  bool left = false;
  bool right = false;
  for (std::size_t i = 0; i < size; ++i) {
    const int turn = geometry.turn(axis, {ring[i], ring[(i + 1) % size], ring[(i + 2) % size]});
    left |= turn > 0;
    right |= turn < 0;
  }
  return left != right;
}

class EarClipper {
 public:
  /// Along `axis` the ring runs counter-clockwise if `sense` is 1.
  EarClipper(const Geometry3& geometry, Ids ring, std::size_t axis, int sense)
      : geometry_(&geometry), ring_(std::move(ring)), axis_(axis), sense_(sense) {
    const std::size_t size = ring_.size();
    for (std::size_t i = 0; i < size; ++i)
      nodes_.push_back({(i + size - 1) % size, (i + 1) % size});
    for (std::size_t i = 0; i < size; ++i) {
      if (turn(ear_at(i)) <= 0) blockers_.push_back(i);
    }
    std::ranges::stable_sort(blockers_, {}, [&](std::size_t i) { return level(ring_[i]); });
  }

  // The neighbours of an ear go to the back of the queue, so each round halves the ring.
  void run(Triangles& triangles) {
    std::deque<std::array<std::size_t, 2>> queue;
    for (std::size_t i = 0; i < ring_.size(); ++i) queue.push_back({i, 0});
    std::size_t left = ring_.size();
    std::size_t kept = 0;
    for (; left > 3 && !queue.empty(); queue.pop_front()) {
      kernel::checkpoint(left);
      const auto [i, version] = queue.front();
      Node& node = nodes_[i];
      if (version != node.version || !is_ear(ear_at(i))) continue;
      triangles.push_back(ear_at(i));
      node.clipped = true;
      --left;
      nodes_[node.before].after = node.after;
      nodes_[node.after].before = node.before;
      for (const std::size_t next : {node.before, node.after}) {
        queue.push_back({next, ++nodes_[next].version});
      }
      kept = node.after;
    }
    for (std::size_t i = nodes_[kept].after; nodes_[i].after != kept; i = nodes_[i].after) {
      triangles.push_back({ring_[kept], ring_[i], ring_[nodes_[i].after]});
    }
  }

 private:
  struct Node {
    std::size_t before;
    std::size_t after;
    std::size_t version = 0;
    bool clipped = false;
  };

  [[nodiscard]] Triangle ear_at(std::size_t i) const {
    return {ring_[nodes_[i].before], ring_[i], ring_[nodes_[i].after]};
  }
  [[nodiscard]] int turn(const Triangle& t) const { return sense_ * geometry_->turn(axis_, t); }
  /// Rounding keeps its order.
  [[nodiscard]] double level(Id id) const { return geometry_->scaled(id)[(axis_ + 1) % 3]; }

  [[nodiscard]] bool is_ear(const Triangle& t) const {
    if (const int own = turn(t); own <= 0) return own == 0;
    const auto level_at = [&](std::size_t i) { return level(ring_[i]); };
    const auto [least, most] = std::minmax({level(t[0]), level(t[1]), level(t[2])});
    return std::none_of(std::ranges::lower_bound(blockers_, least, {}, level_at),
                        std::ranges::upper_bound(blockers_, most, {}, level_at),
                        [&](std::size_t i) {
                          const Id id = ring_[i];
                          return !nodes_[i].clipped && std::ranges::count(t, id) == 0 &&
                                 turn({t[2], t[0], id}) >= 0 && turn({t[0], t[1], id}) >= 0 &&
                                 turn({t[1], t[2], id}) >= 0;
                        });
  }

  const Geometry3* geometry_;
  Ids ring_;
  std::size_t axis_;
  int sense_;
  std::vector<Node> nodes_;
  /// The vertices that are not convex at the start, by level. Only they can lie in an ear.
  std::vector<std::size_t> blockers_;
};

}  // namespace

void triangulate_face(const Geometry3& geometry, const Ids& ring, Triangles& triangles) {
  if (ring.size() <= 3 || turns_one_way(geometry, ring)) {
    for (std::size_t i = 2; i < ring.size(); ++i)
      triangles.push_back({ring[0], ring[i - 1], ring[i]});
    return;
  }
  Ids from_least = ring;
  std::ranges::rotate(from_least, std::ranges::min_element(
                                      from_least, [&](Id a, Id b) { return geometry.less(a, b); }));
  const ExactVector up = newell_normal(ring, [&](Id id) { return geometry.exact(id); });
  const std::size_t axis = largest_axis(up);
  EarClipper(geometry, std::move(from_least), axis, up[axis] < 0 ? -1 : 1).run(triangles);
}

}  // namespace exacthull::checker
