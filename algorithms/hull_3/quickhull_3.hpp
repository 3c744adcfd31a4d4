#pragma once

// Grows a triangulated hull, one site at a time: bury the triangles that the site sees, cover the
// hole with a fan, and share the sites that waited above the buried triangles out among the new.
//
// The order of the sites decides only the time. Quickhull's, the farthest first (Barber, Dobkin
// and Huhdanpaa, 1996), is the fastest on most input but has no good bound, so it gets a budget of
// O(n log n) steps. If that runs out, or the kernel estimates no heights, the order is random, for
// an expected O(n log n) on every input (Clarkson and Shor, 1989).
//
// Degenerate input:
//   coplanar   A site sees a triangle only from strictly above. So a site on the surface is
//              dropped, and one in the plane of a face but beyond it adds a coplanar triangle.
//              facets.hpp joins those.
//   collinear  A site is off the plane of each triangle that it buries, so off the line of each
//              edge of the horizon: no triangle is without area. An earlier vertex may end up
//              inside an edge or a face. facets.hpp leaves those out.
//   repeated   A site's copies see what it sees, so they all lose their place when it is added.
//              It takes the lowest of their indices then.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <limits>
#include <numeric>
#include <span>
#include <vector>

#include <exacthull/export.h>

#include "conflict_graph.hpp"
#include "half_edge_mesh.hpp"

namespace exacthull::detail {

/// Into an order that nobody can foresee.
EXACTHULL_API void shuffle_ids(std::span<Id> ids) noexcept;

template <class S>
class Growth {
 public:
  Growth(S& space, Surface& surface) : space_(space), surface_(surface) {}

  /// Builds the surface, or returns false if all sites are in the plane of `base`: three sites that
  /// are not on one line, each the first of its copies.
  bool build(std::array<Id, 3> base) {
    if (space_.estimates()) {
      at_random_ = false;
      if (!start(base)) return false;
      if (add_farthest_first()) return true;
    }
    at_random_ = true;
    if (!start(base)) return false;
    add_at_random();
    return true;
  }

 private:
  /// A buried triangle, and where its sites end among the orphans.
  struct Buried {
    Id triangle;
    Id end;
  };

  /// From the two sides of the base to a tetrahedron.
  bool start(std::array<Id, 3> base) {
    prepare();
    surface_.reset(base, space_.size(), fan_);
    orphan_count_ = space_.size();
    std::iota(orphans_.data(), orphans_.data() + orphan_count_, Id{0});
    space_.place(fan_, orphans(), places_.data());
    const std::span<const Rated> level = share_out();
    const Id side = conflicts_.next(surface_);
    if (side == no_id) return false;

    // Sites in the plane of the base see neither side of it, but they may see the first fan.
    orphan_count_ = 0;
    orphan(level);
    add(farthest_above(side), side);
    return true;
  }

  void prepare() {
    const std::size_t count = space_.size();
    conflicts_.reset(count);
    if (orphans_.size() < count) orphans_.resize(count);
    if (places_.size() < count + 7) places_.resize(count + 7);  // A kernel writes whole vectors.
    if (at_random_) seen_by_.resize(count);
    for (auto* list : {&stack_, &horizon_, &fan_.rim, &fan_.triangles}) list->reserve(32);
    buried_.reserve(32);
    const auto levels = static_cast<std::int64_t>(std::bit_width(count));
    steps_left_ = at_random_ ? std::numeric_limits<std::int64_t>::max()
                             : 16 * levels * static_cast<std::int64_t>(count);
  }

  bool add_farthest_first() {
    while (steps_left_ >= 0) {
      const Id triangle = conflicts_.next(surface_);
      if (triangle == no_id) return true;
      add(farthest_above(triangle), triangle);
    }
    return false;
  }

  void add_at_random() {
    order_.resize(space_.size());
    std::iota(order_.begin(), order_.end(), Id{0});
    shuffle_ids(order_);
    for (const Id site : order_) {
      if (seen_by_[site] != no_id) add(site, seen_by_[site]);
    }
  }

  /// Of several that are level the greatest is taken, which is a corner of them.
  [[nodiscard]] Id farthest_above(Id triangle) const {
    const std::span<const Rated> sites = conflicts_.above(surface_[triangle]);
    Rated best = 0;
    for (const Rated site : sites) best = std::max(best, site);
    for (const Rated site : sites) {
      if (site >= height_of(best) && site != best && space_.less(id_of(best), id_of(site))) {
        best = site;
      }
    }
    return id_of(best);
  }

  void add(Id apex, Id seen) {
    find_horizon(apex, seen);
    surface_.cover(horizon_, apex, fan_);
    steps_left_ -= static_cast<std::int64_t>(2 * (buried_.size() + horizon_.size()));
    if (orphan_count_ > 1 || at_random_) {
      place_orphans();
      if (steps_left_ < 0) return;
      for (const Rated inside : share_out()) {
        if (!space_.equal(id_of(inside), apex)) continue;
        space_.index(apex) = std::min(space_.index(apex), space_.index(id_of(inside)));
      }
    }
    for (const Buried& old : buried_) surface_.release(old.triangle);
    orphan_count_ = 0;
  }

  /// Buries all that the apex sees. A search in depth meets the edges around it in their order.
  void find_horizon(Id apex, Id seen) {
    buried_.clear();
    horizon_.clear();
    bury(seen);
    stack_ = {4 * seen + 2, 4 * seen + 1, 4 * seen};
    while (!stack_.empty()) {
      const Id edge = surface_.twin(stack_.back());
      stack_.pop_back();
      const Triangle& beyond = surface_[edge / 4];
      if (beyond.buried()) continue;
      if (space_.side(beyond, apex) > 0) {
        bury(edge / 4);
        stack_.push_back(Surface::previous(edge));
        stack_.push_back(Surface::next(edge));
      } else {
        horizon_.push_back(edge);
      }
    }
  }

  void bury(Id id) {
    Triangle& triangle = surface_[id];
    orphan(conflicts_.above(triangle));
    buried_.push_back({id, orphan_count_});
    triangle.conflicts = no_id;
    triangle.note = no_id;
  }

  void orphan(std::span<const Rated> sites) {
    std::ranges::transform(sites, orphans_.data() + orphan_count_, id_of);
    orphan_count_ += static_cast<Id>(sites.size());
  }

  [[nodiscard]] std::span<const Id> orphans() const { return {orphans_.data(), orphan_count_}; }

  /// An orphan that is still outside sees a triangle of the fan. To try them all would make a wide
  /// fan, such as a cone's, cost the square of its size.
  void place_orphans() {
    if (horizon_.size() <= space_.widest_fan()) {
      steps_left_ -= static_cast<std::int64_t>(orphan_count_ * (1 + horizon_.size() / 8));
      return space_.place(fan_, orphans(), places_.data());
    }
    Id i = 0;
    for (const Buried& old : buried_) {
      for (; i < old.end && steps_left_ >= 0; ++i) places_[i] = search(orphans_[i], old.triangle);
    }
  }

  /// Walks over the buried triangles that the site sees, to a triangle of the fan that it sees.
  /// That costs no more than the conflicts which end here, and those Clarkson and Shor bound.
  std::size_t search(Id site, Id seen) {
    stack_ = {seen};
    surface_[seen].note = site;
    while (!stack_.empty()) {
      const std::array<Id, 3> edges = surface_[stack_.back()].twins;
      stack_.pop_back();
      steps_left_ -= 4;
      for (const Id edge : edges) {
        Triangle& beyond = surface_[edge / 4];
        if (!beyond.buried()) {
          const Triangle& made = surface_[surface_.twin(edge) / 4];
          if (space_.side(made, site) > 0) return made.note;
        } else if (beyond.note != site) {
          beyond.note = site;
          if (space_.side(beyond, site) > 0) stack_.push_back(edge / 4);
        }
      }
    }
    return fan_.triangles.size();
  }

  /// Returns the orphans that see no triangle of the fan.
  std::span<const Rated> share_out() {
    for (Id i = 0; at_random_ && i < orphan_count_; ++i) {
      const Id place = id_of(places_[i]);
      seen_by_[orphans_[i]] = place < fan_.triangles.size() ? fan_.triangles[place] : no_id;
    }
    return conflicts_.share_out(surface_, fan_, orphans(), places_.data());
  }

  S& space_;
  Surface& surface_;
  Conflicts conflicts_;
  bool at_random_ = false;
  std::int64_t steps_left_ = 0;
  std::vector<Id> order_;
  std::vector<Id> seen_by_;  ///< In random order: the triangle above which each site waits.

  // What one step works with.
  std::vector<Id> stack_;
  std::vector<Buried> buried_;
  std::vector<Id> horizon_;
  Fan fan_;
  std::vector<Id> orphans_;  ///< The sites that waited above buried triangles, the apex too.
  Id orphan_count_ = 0;
  std::vector<Rated> places_;
};

}  // namespace exacthull::detail
