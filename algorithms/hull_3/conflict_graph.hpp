#pragma once

// The conflict graph, as Quickhull keeps it: each site that is still outside the hull is in the
// conflict list, or outside set, of just one triangle that it sees.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "half_edge_mesh.hpp"

namespace exacthull::detail {

/// An Id in the low half. The high half grows roughly with a site's height above a triangle. It
/// only guides the order of work, and is 0 where a kernel does not estimate it.
using Conflict = std::uint64_t;
constexpr Id id_of(Conflict conflict) { return static_cast<Id>(conflict); }
constexpr Conflict height_of(Conflict conflict) { return conflict & ~Conflict{no_id}; }

/// The lists lie in one array like a stack with gaps. A triangle's scratch says where its list
/// begins.
class ConflictGraph {
 public:
  explicit ConflictGraph(Memory memory) : entries_(memory), lists_(memory), ends_(memory) {}

  void reset(std::size_t sites) {
    if (entries_.size() < 2 * sites) entries_.resize(2 * sites);
    lists_.clear();
    lists_.reserve(32);
    turn_ = 0;
    shortest_ = sites / 4 < long_list ? 1 : long_list;
  }

  [[nodiscard]] std::span<const Conflict> above(const Triangle& triangle) const {
    return {entries_.data() + (triangle.conflicts == 0 ? 0 : triangle.scratch), triangle.conflicts};
  }

  /// A triangle with sites above it, or no_id. Oldest first, the hull is refined evenly and its
  /// fans stay narrow; but the work then wanders all over the memory. So only long lists are taken
  /// that way, and then one short list after another with all that come of it.
  Id next(const HalfEdgeMesh& mesh) {
    for (; turn_ < lists_.size(); ++turn_) {
      const List list = lists_[turn_];
      if (in_use(mesh, list) && mesh[list.triangle].conflicts >= shortest_) {
        return list.triangle;
      }
    }
    trim(mesh);
    if (lists_.empty()) return no_id;
    shortest_ = 1;
    turn_ = lists_.size() - 1;
    return lists_.back().triangle;
  }

  /// Puts sites[i] above the triangle whose place in the fan is places[i]. Returns the sites whose
  /// place is past the last triangle, valid until the next call.
  std::span<const Conflict> assign(HalfEdgeMesh& mesh, const Fan& fan, std::span<const Id> sites,
                                   const Conflict* places) {
    Id end = make_room(mesh, sites.size());
    const std::size_t inside = fan.triangles.size();
    if (ends_.size() <= inside + 8) ends_.resize(2 * inside + 32);
    for (std::size_t k = 0; k <= inside; k += 8) std::fill_n(&ends_[k], 8, 0);
    for (std::size_t i = 0; i < sites.size(); ++i) ++ends_[id_of(places[i])];
    std::size_t lists = lists_.size();
    lists_.resize(lists + inside);
    for (std::size_t k = 0; k < inside; ++k) {
      Triangle& triangle = mesh[fan.triangles[k]];
      triangle.conflicts = ends_[k];
      triangle.scratch = ends_[k] = end;
      lists_[lists].triangle = fan.triangles[k];
      lists_[lists].first = end;
      lists += triangle.conflicts > 0 ? 1U : 0U;
      end += triangle.conflicts;
    }
    lists_.resize(lists);
    ends_[inside] = end;
    for (std::size_t i = 0; i < sites.size(); ++i) {
      entries_[ends_[id_of(places[i])]++] = height_of(places[i]) | sites[i];
    }
    return {entries_.data() + end, ends_[inside] - end};
  }

 private:
  static constexpr Id long_list = 256;

  struct List {
    Id triangle;
    Id first;
  };

  static bool in_use(const HalfEdgeMesh& mesh, List list) {
    const Triangle& triangle = mesh[list.triangle];
    return triangle.scratch == list.first && triangle.conflicts != 0 && !triangle.removed();
  }

  void trim(const HalfEdgeMesh& mesh) {
    while (!lists_.empty() && !in_use(mesh, lists_.back())) lists_.pop_back();
    turn_ = std::min(turn_, lists_.size());
  }

  /// Returns where `count` more entries fit. Closing the gaps frees half of the array or more.
  Id make_room(HalfEdgeMesh& mesh, std::size_t count) {
    trim(mesh);
    Id end = lists_.empty() ? 0 : lists_.back().first + mesh[lists_.back().triangle].conflicts;
    if (end + count <= entries_.size()) return end;

    end = 0;
    std::size_t kept = 0;
    for (std::size_t i = 0; i < lists_.size(); ++i) {
      if (i == turn_) turn_ = kept;
      const List list = lists_[i];
      if (!in_use(mesh, list)) continue;
      Triangle& triangle = mesh[list.triangle];
      if (list.first != end) std::ranges::copy(above(triangle), entries_.data() + end);
      triangle.scratch = end;
      lists_[kept++] = {list.triangle, end};
      end += triangle.conflicts;
    }
    lists_.resize(kept);
    turn_ = std::min(turn_, kept);
    return end;
  }

  std::pmr::vector<Conflict> entries_;
  std::pmr::vector<List> lists_;  ///< In the order of their entries. Some are no longer in use.
  std::size_t turn_ = 0;          ///< The first of those that next() has not passed.
  Id shortest_ = 0;               ///< Of the lists that it takes.
  std::pmr::vector<Id> ends_;
};

}  // namespace exacthull::detail
