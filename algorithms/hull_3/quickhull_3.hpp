#pragma once

// The hull in space. C. B. Barber, D. P. Dobkin and H. Huhdanpaa, "The Quickhull algorithm for
// convex hulls", 1996: from a tetrahedron, add one outside site at a time. Remove the triangles
// that it sees, join it to their horizon by a fan, and assign the sites of their conflict lists to
// the new ones.
//
// The order of the sites decides only the time. The paper's, the farthest first, is the fastest on
// most input but has no good bound, so it gets a budget of O(n log n) steps. If that runs out, or
// the kernel estimates no heights, the order is random, for an expected O(n log n) on every input:
// K. L. Clarkson and P. W. Shor, "Applications of random sampling in computational geometry, II",
// 1989.
//
// The papers assume general position. Here:
//   coplanar   A site sees a triangle only from strictly above. So a site on the surface is
//              dropped, and one in the plane of a face but beyond it adds a coplanar triangle.
//              facets.hpp joins those.
//   collinear  A site is off the plane of each triangle that it sees, so off the line of each
//              edge of the horizon: no triangle is without area. An earlier vertex may end up
//              inside an edge or a face. facets.hpp leaves those out.
//   repeated   A site's copies see what it sees, so they all leave the conflict graph when it is
//              added. It takes the lowest of their indices then.

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>
#include <functional>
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

/// G is a Geometry3.
template <class G>
class Quickhull3 {
 public:
  Quickhull3(G& g, HalfEdgeMesh& mesh, Memory memory) : g_(g), mesh_(mesh), memory_(memory) {}

  /// Builds the mesh, or returns false if all sites are in the plane of `base`: three sites that
  /// are not on one line, each the first of its copies.
  bool build(std::array<Id, 3> base) {
    if (g_.estimates()) {
      at_random_ = false;
      if (!make_tetrahedron(base)) return false;
      if (add_farthest_first()) return true;
    }
    at_random_ = true;
    if (!make_tetrahedron(base)) return false;
    add_in_random_order();
    return true;
  }

 private:
  /// Adds a site to the two sides of the base.
  bool make_tetrahedron(std::array<Id, 3> base) {
    reset();
    mesh_.reset(base, g_.size(), fan_);
    orphan_count_ = g_.size();
    std::iota(orphans_.data(), orphans_.data() + orphan_count_, Id{0});
    if (!at_random_) {
      // They would cost three exact zeros a side.
      std::ranges::sort(base, std::greater());
      for (const Id corner : base) orphans_[corner] = orphans_[--orphan_count_];
    }
    g_.place(fan_, orphans(), places_.data());
    const std::span<const Conflict> coplanar = assign_orphans();
    const Id side = conflicts_.next(mesh_);
    if (side == no_id) return false;
    // Sites in the plane of the base see neither side of it, but they may see the first fan.
    orphan_count_ = 0;
    add_orphans(coplanar);
    add_site(farthest_above(side), side);
    return true;
  }

  /// Returns false when the budget has run out.
  bool add_farthest_first() {
    while (steps_left_ >= 0) {
      const Id triangle = conflicts_.next(mesh_);
      if (triangle == no_id) return true;
      add_site(farthest_above(triangle), triangle);
    }
    return false;
  }

  void add_in_random_order() {
    order_.resize(g_.size());
    std::iota(order_.begin(), order_.end(), Id{0});
    shuffle_ids(order_);
    for (const Id site : order_) {
      if (triangle_of_[site] != no_id) add_site(site, triangle_of_[site]);
    }
  }

  /// One step. `apex` is in the conflict list of the triangle `seen`.
  void add_site(Id apex, Id seen) {
    g_.checkpoint();
    find_horizon(apex, seen);
    mesh_.attach_fan(horizon_, apex, fan_);
    steps_left_ -= static_cast<std::int64_t>(2 * (visible_.size() + horizon_.size()));
    // The apex is an orphan too. In random order even it must be marked as done.
    if (orphan_count_ > 1 || at_random_) {
      place_orphans();
      if (steps_left_ < 0) return;
      for (const Conflict inside : assign_orphans()) {
        if (!g_.equal(id_of(inside), apex)) continue;
        g_.index(apex) = std::min(g_.index(apex), g_.index(id_of(inside)));
      }
    }
    for (const Visible& old : visible_) mesh_.release(old.triangle);
    orphan_count_ = 0;
  }

  /// Removes all that the apex sees. A depth-first search meets the horizon's edges in their order.
  void find_horizon(Id apex, Id seen) {
    visible_.clear();
    horizon_.clear();
    remove_visible(seen);
    stack_ = {4 * seen + 2, 4 * seen + 1, 4 * seen};
    while (!stack_.empty()) {
      const Id edge = mesh_.twin(stack_.back());
      stack_.pop_back();
      const Triangle& beyond = mesh_[edge / 4];
      if (beyond.removed()) continue;
      if (g_.side(beyond, apex) > 0) {
        remove_visible(edge / 4);
        stack_.push_back(HalfEdgeMesh::previous(edge));
        stack_.push_back(HalfEdgeMesh::next(edge));
      } else {
        horizon_.push_back(edge);
      }
    }
  }

  /// The sites of its conflict list become orphans.
  void remove_visible(Id id) {
    Triangle& triangle = mesh_[id];
    add_orphans(conflicts_.above(triangle));
    visible_.push_back({id, orphan_count_});
    triangle.conflicts = no_id;
    triangle.scratch = no_id;
  }

  /// Finds for each orphan a triangle of the fan that it sees; it has one if it is still outside.
  /// To try them all would make a wide fan, such as a cone's, cost the square of its size.
  void place_orphans() {
    if (horizon_.size() <= g_.widest_fan()) {
      steps_left_ -= static_cast<std::int64_t>(orphan_count_ * (1 + horizon_.size() / 8));
      return g_.place(fan_, orphans(), places_.data());
    }
    Id i = 0;
    for (const Visible& old : visible_) {
      for (; i < old.end && steps_left_ >= 0; ++i)
        places_[i] = walk_to_fan(orphans_[i], old.triangle);
    }
  }

  /// Walks over the removed triangles that the site sees, to a triangle of the fan that it sees.
  /// That costs no more than the conflicts which end here, and those Clarkson and Shor bound.
  std::size_t walk_to_fan(Id site, Id seen) {
    stack_ = {seen};
    mesh_[seen].scratch = site;
    while (!stack_.empty()) {
      const std::array<Id, 3> edges = mesh_[stack_.back()].twins;
      stack_.pop_back();
      steps_left_ -= 4;
      for (const Id edge : edges) {
        Triangle& beyond = mesh_[edge / 4];
        if (!beyond.removed()) {
          const Triangle& made = mesh_[mesh_.twin(edge) / 4];
          if (g_.side(made, site) > 0) return made.scratch;
        } else if (beyond.scratch != site) {
          beyond.scratch = site;
          if (g_.side(beyond, site) > 0) stack_.push_back(edge / 4);
        }
      }
    }
    return fan_.triangles.size();
  }

  /// Puts the placed orphans into the conflict lists of the fan. Returns those that see none of it.
  std::span<const Conflict> assign_orphans() {
    for (Id i = 0; at_random_ && i < orphan_count_; ++i) {
      const Id place = id_of(places_[i]);
      triangle_of_[orphans_[i]] = place < fan_.triangles.size() ? fan_.triangles[place] : no_id;
    }
    return conflicts_.assign(mesh_, fan_, orphans(), places_.data());
  }

  /// Of several that are level the greatest is taken, which is a corner of them.
  [[nodiscard]] Id farthest_above(Id triangle) const {
    const std::span<const Conflict> sites = conflicts_.above(mesh_[triangle]);
    Conflict best = 0;
    for (const Conflict site : sites) best = std::max(best, site);
    for (const Conflict site : sites) {
      if (site >= height_of(best) && site != best && g_.less(id_of(best), id_of(site))) best = site;
    }
    return id_of(best);
  }

  void add_orphans(std::span<const Conflict> sites) {
    std::ranges::transform(sites, orphans_.data() + orphan_count_, id_of);
    orphan_count_ += static_cast<Id>(sites.size());
  }
  [[nodiscard]] std::span<const Id> orphans() const { return {orphans_.data(), orphan_count_}; }

  void reset() {
    const std::size_t count = g_.size();
    conflicts_.reset(count);
    if (orphans_.size() < count) orphans_.resize(count);
    if (places_.size() < count + 7) places_.resize(count + 7);  // A kernel writes whole vectors.
    if (at_random_) triangle_of_.resize(count);
    for (auto* list : {&stack_, &horizon_, &fan_.rim, &fan_.triangles}) list->reserve(32);
    visible_.reserve(32);
    const auto levels = static_cast<std::int64_t>(std::bit_width(count));
    steps_left_ = at_random_ ? std::numeric_limits<std::int64_t>::max()
                             : 16 * levels * static_cast<std::int64_t>(count);
  }

  /// A triangle that the apex sees, and where its sites end among the orphans.
  struct Visible {
    Id triangle;
    Id end;
  };

  G& g_;
  HalfEdgeMesh& mesh_;
  Memory memory_;
  ConflictGraph conflicts_{memory_};
  bool at_random_ = false;
  std::int64_t steps_left_ = 0;
  std::pmr::vector<Id> order_{memory_};
  std::pmr::vector<Id> triangle_of_{
      memory_};  ///< In random order: the one whose conflict list has each site.

  // What one step works with.
  std::pmr::vector<Id> stack_{memory_};
  std::pmr::vector<Visible> visible_{memory_};
  std::pmr::vector<Id> horizon_{memory_};
  Fan fan_{memory_};
  std::pmr::vector<Id> orphans_{memory_};
  Id orphan_count_ = 0;
  std::pmr::vector<Conflict> places_{
      memory_};  ///< For each orphan, its place in the fan and its height there.
};

}  // namespace exacthull::detail
