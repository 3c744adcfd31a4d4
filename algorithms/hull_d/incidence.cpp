#include "algorithms/hull_d/incidence.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "kernel/numbers/interruption.hpp"

namespace exacthull::hull_d {

Sets Sets::transposed(std::size_t count) const {
  Sets result;
  result.items_.resize(items_.size());
  result.starts_.assign(count + 1, 0);
  for (const Id item : items_) ++result.starts_[item];
  std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
  for (Id set = size(); set-- > 0;) {
    kernel::checkpoint(set);
    for (const Id item : (*this)[set]) result.items_[--result.starts_[item]] = set;
  }
  return result;
}

std::vector<SideFinder::Side> SideFinder::sides_of(IdSpan face, std::size_t dimension) {
  kernel::checkpoint();
  Ids met;
  for (const Id corner : face) {
    for (const Id facet : facets_at_[corner]) {
      if (counts_[facet]++ == 0) met.push_back(facet);
    }
  }
  // Each count gives way to the facet's place among the candidates.
  std::vector<Side> sides;
  for (const Id facet : met) {
    const Id count = std::exchange(counts_[facet], no_id);
    if (count < dimension || count == face.size()) continue;
    counts_[facet] = static_cast<Id>(sides.size());
    sides.push_back({facet, {}});
    sides.back().corners.reserve(count);
  }
  for (Id place = 0; place < face.size(); ++place) {
    for (const Id facet : facets_at_[face[place]]) {
      if (counts_[facet] != no_id) sides[counts_[facet]].corners.push_back(place);
    }
  }
  for (const Id facet : met) counts_[facet] = 0;

  std::ranges::sort(sides, [](const Side& a, const Side& b) {
    return a.corners.size() != b.corners.size() ? a.corners.size() > b.corners.size()
                                                : a.corners < b.corners;
  });
  std::vector<Side> largest;
  std::size_t larger = 0;  // So many of those kept have more corners than the one in hand.
  for (Side& side : sides) {
    while (larger < largest.size() && largest[larger].corners.size() > side.corners.size())
      ++larger;
    const auto holds = [&](const Side& other) {
      return std::ranges::includes(other.corners, side.corners);
    };
    if (!largest.empty() && holds(largest.back())) continue;
    if (std::ranges::none_of(std::span(largest).first(larger), holds)) {
      largest.push_back(std::move(side));
    }
  }
  return largest;
}

}  // namespace exacthull::hull_d
