#pragma once

// Faces as sets of corners, and the one question that is asked of them.

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <span>
#include <vector>

#include "kernel/numbers/homogeneous.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull::hull_d {

using Id = kernel::RowId;
using Ids = std::vector<Id>;
using IdSpan = std::span<const Id>;

inline constexpr Id no_id = ~Id{0};

/// The numbers below `count`, in a strict order.
template <class Less>
Ids sorted_ids(std::size_t count, const Less& is_less) {
  Ids order(count);
  std::iota(order.begin(), order.end(), Id{0});
  std::size_t steps = 0;
  std::ranges::sort(order, [&](Id a, Id b) {
    kernel::checkpoint(steps++);
    return is_less(a, b);
  });
  return order;
}

/// Lists of numbers, in one block.
class Sets {
 public:
  [[nodiscard]] Id size() const { return static_cast<Id>(starts_.size() - 1); }
  [[nodiscard]] std::size_t items() const { return items_.size(); }
  IdSpan operator[](std::size_t set) const {
    return IdSpan(items_).subspan(starts_[set], starts_[set + 1] - starts_[set]);
  }

  /// Items are pushed onto an open list, which close() adds.
  void push(Id item) { items_.push_back(item); }
  void close() { starts_.push_back(items_.size()); }
  void add(IdSpan set) {
    items_.insert(items_.end(), set.begin(), set.end());
    close();
  }

  /// For each item below `count`, the sets that have it, ascending.
  [[nodiscard]] Sets transposed(std::size_t count) const;

 private:
  Ids items_;
  std::vector<std::size_t> starts_{0};
};

/// The sides of a face are the largest of its proper intersections with the facets of the polytope
/// (Kaibel and Pfetsch, 2002).
class SideFinder {
 public:
  struct Side {
    Id facet;     ///< One that cuts it out.
    Ids corners;  ///< Their places in the face, ascending.
  };

  SideFinder(const Sets& facets, std::size_t corners)
      : facets_at_(facets.transposed(corners)), counts_(facets.size()) {}

  [[nodiscard]] IdSpan facets_at(Id corner) const { return facets_at_[corner]; }
  /// A side has at least as many corners as the face has dimensions.
  std::vector<Side> sides_of(IdSpan face, std::size_t dimension);

 private:
  Sets facets_at_;
  Ids counts_;  ///< Zero between calls.
};

}  // namespace exacthull::hull_d
