#pragma once

// A bounding volume hierarchy (BVH) of axis-parallel boxes, split at the median of the longest
// axis, and a branch-and-bound search over it. Its shape decides only how long a search takes.

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

#include "kernel/numbers/interruption.hpp"
#include "kernel/predicates/cube_bounds.hpp"

namespace exacthull::convex {

using Bounds = kernel::BoundsOf<double>;

/// Node i has the children 2i and 2i + 1.
class Bvh {
 public:
  struct Node {
    Bounds box;
    std::size_t first;
    std::size_t last;

    [[nodiscard]] bool is_leaf() const { return last - first <= 8; }
  };

  Bvh() = default;
  /// Of at least one item, whose finite Bounds are box_of(item).
  template <class BoxOf>
  Bvh(std::size_t count, const BoxOf& box_of) : order(count) {
    std::iota(order.begin(), order.end(), std::size_t{0});
    std::vector<Keyed> keyed(count);
    split(box_of, keyed.data(), root, 0, count);
  }

  /// The items, so that those of each node are together. Nodes that are not used have none.
  std::vector<std::size_t> order;
  std::vector<Node> nodes;

  /// Calls visit(place in `order`) in each leaf whose bound(node) and whose ancestors' bounds
  /// reach `floor`, the more promising first. A visit may raise `floor`.
  template <class Bound, class Visit>
  void search(const Bound& bound, const double& floor, const Visit& visit) const {
    std::array<std::pair<std::size_t, double>, 64> waiting;
    std::size_t count = 0;
    for (std::size_t at = root;;) {
      if (nodes[at].is_leaf()) {
        for (std::size_t i = nodes[at].first; i < nodes[at].last; ++i) visit(i);
      } else {
        const double left = bound(2 * at);
        const double right = bound(2 * at + 1);
        at = 2 * at + (right > left ? 1 : 0);
        if (std::min(left, right) >= floor) waiting[count++] = {at ^ 1U, std::min(left, right)};
        if (std::max(left, right) >= floor) continue;
      }
      do {
        if (count == 0) return;
      } while (waiting[--count].second < floor);
      at = waiting[count].first;
    }
  }

 private:
  static constexpr std::size_t root = 1;

  struct Keyed {
    double key;
    std::size_t item;
  };

  template <class BoxOf>
  void split(const BoxOf& box_of, Keyed* keyed, std::size_t at, std::size_t first,
             std::size_t last) {
    Node node{box_of(order[first]), first, last};
    for (std::size_t i = first; i < last; ++i) {
      const Bounds box = box_of(order[i]);
      node.box = {least_of(node.box.low, box.low), greatest_of(node.box.high, box.high)};
    }
    if (nodes.size() <= at) nodes.resize(at + 1);
    nodes[at] = node;
    if (node.is_leaf()) return;

    if (last - first > 1024) kernel::checkpoint();
    const kernel::Vector3 extent = node.box.high - node.box.low;
    const auto axis = static_cast<std::size_t>(std::ranges::max_element(extent) - extent.begin());
    for (std::size_t i = first; i < last; ++i) {
      const Bounds box = box_of(order[i]);
      keyed[i] = {box.low[axis] + box.high[axis], order[i]};
    }
    const std::size_t middle = first + (last - first) / 2;
    std::ranges::nth_element(keyed + first, keyed + middle, keyed + last, {}, &Keyed::key);
    for (std::size_t i = first; i < last; ++i) order[i] = keyed[i].item;
    split(box_of, keyed, 2 * at, first, middle);
    split(box_of, keyed, 2 * at + 1, middle, last);
  }
};

}  // namespace exacthull::convex
