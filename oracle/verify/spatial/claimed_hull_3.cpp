#include "oracle/verify/spatial/claimed_hull_3.hpp"

#include <algorithm>
#include <limits>
#include <random>
#include <utility>

namespace exacthull::checker {
namespace {

class IncrementalBuilder {
 public:
  IncrementalBuilder(const Geometry3& geometry, Ids corners)
      : geometry_(&geometry), conflict_of_(geometry.size(), nowhere), facet_from_(geometry.size()) {
    if (geometry.orientation({corners[0], corners[1], corners[2]}, corners[3]) > 0) {
      std::swap(corners[0], corners[1]);
    }
    const Ids& c = corners;
    facets_ = {{{c[0], c[1], c[2]}, {1, 2, 3}},
               {{c[1], c[0], c[3]}, {0, 3, 2}},
               {{c[2], c[1], c[3]}, {0, 1, 3}},
               {{c[0], c[2], c[3]}, {0, 2, 1}}};
  }

  /// Before any vertex is added.
  void find_first_conflict(Id point) {
    for (std::size_t facet = 0; facet < facets_.size(); ++facet) {
      if (sees(point, facet)) return add_conflict(point, facet);
    }
  }

  void add(Id vertex) {
    if (conflict_of_[vertex] == nowhere) return;
    remove_visible_facets(vertex);
    add_cone(vertex);
    for (const std::size_t facet : removed_) {
      for (const Id point : std::exchange(facets_[facet].conflicts, {})) {
        if (point != vertex) update_conflict(point, facet);
      }
    }
    spare_.insert(spare_.end(), removed_.begin(), removed_.end());
  }

  [[nodiscard]] ClaimedHull3 result() const {
    ClaimedHull3 hull;
    for (const Facet& facet : facets_) {
      if (facet.removed) continue;
      hull.facets.push_back(facet.corners);
      hull.outside.insert(hull.outside.end(), facet.conflicts.begin(), facet.conflicts.end());
    }
    std::ranges::sort(hull.outside);
    return hull;
  }

 private:
  static constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

  struct Facet {
    Triangle corners;
    /// Across the edge from each corner to the next. For a removed facet on the horizon, the facet
    /// that replaces it there.
    std::array<std::size_t, 3> across;
    bool removed = false;
    std::size_t last_search = 0;
    Ids conflicts;
  };

  [[nodiscard]] bool sees(Id point, std::size_t facet) const {
    return geometry_->orientation(facets_[facet].corners, point) > 0;
  }

  /// The same, but false when the current search has asked before.
  bool newly_sees(Id point, std::size_t facet) {
    return std::exchange(facets_[facet].last_search, search_) != search_ && sees(point, facet);
  }

  void start_search(std::vector<std::size_t>& queue, std::size_t facet) {
    queue.assign(1, facet);
    facets_[facet].last_search = ++search_;
  }

  void add_conflict(Id point, std::size_t facet) {
    conflict_of_[point] = facet;
    facets_[facet].conflicts.push_back(point);
  }

  void remove_visible_facets(Id vertex) {
    start_search(removed_, conflict_of_[vertex]);
    for (std::size_t i = 0; i < removed_.size(); ++i) {
      Facet& facet = facets_[removed_[i]];
      facet.removed = true;
      for (const std::size_t next : facet.across) {
        if (newly_sees(vertex, next)) removed_.push_back(next);
      }
    }
  }

  std::size_t new_facet(Facet facet) {
    if (spare_.empty()) {
      facets_.push_back(std::move(facet));
      return facets_.size() - 1;
    }
    const std::size_t place = spare_.back();
    spare_.pop_back();
    facets_[place] = std::move(facet);
    return place;
  }

  void add_cone(Id vertex) {
    queue_.clear();
    for (const std::size_t old : removed_) {
      for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t kept = facets_[old].across[i];
        if (facets_[kept].removed) continue;
        const Id from = facets_[old].corners[i];
        const Id to = facets_[old].corners[(i + 1) % 3];
        const std::size_t made = new_facet({{from, to, vertex}, {kept, nowhere, nowhere}});
        *std::ranges::find(facets_[kept].across, old) = made;
        facets_[old].across[i] = made;
        facet_from_[from] = made;
        queue_.push_back(made);
      }
    }
    for (const std::size_t made : queue_) {
      const std::size_t next = facet_from_[facets_[made].corners[1]];
      facets_[made].across[1] = next;
      facets_[next].across[2] = made;
    }
  }

  // A point that is still outside sees a new facet that adjoins a removed one which it saw. Asking
  // only those keeps a vertex with very many new facets cheap.
  void update_conflict(Id point, std::size_t old) {
    start_search(queue_, old);
    for (std::size_t i = 0; i < queue_.size(); ++i) {
      for (const std::size_t next : facets_[queue_[i]].across) {
        if (!newly_sees(point, next)) continue;
        if (!facets_[next].removed) return add_conflict(point, next);
        queue_.push_back(next);
      }
    }
    conflict_of_[point] = nowhere;
  }

  const Geometry3* geometry_;
  std::vector<Facet> facets_;
  // By id.
  std::vector<std::size_t> conflict_of_;
  std::vector<std::size_t> facet_from_;

  std::vector<std::size_t> removed_;
  std::vector<std::size_t> spare_;
  std::vector<std::size_t> queue_;
  std::size_t search_ = 0;
};

void add_halves(const ClaimedHull2& hull, std::size_t first, std::size_t last, Triangles& out) {
  if (last - first < 2) return;
  const std::size_t middle = (first + last) / 2;
  out.push_back({hull.edge(first)[0], hull.edge(middle)[0], hull.edge(last)[0]});
  add_halves(hull, first, middle, out);
  add_halves(hull, middle, last, out);
}

}  // namespace

Triangles triangles_of(const ClaimedHull2& hull) {
  Triangles triangles;
  add_halves(hull, 0, hull.size() - 1, triangles);
  return triangles;
}

Triangles boundary_of(const Geometry3& geometry, const AffineBasis& basis, const Ids& points) {
  if (basis.dimension() == 3) return claimed_hull_3(geometry, basis, points, {}).facets;
  if (basis.dimension() == 2) {
    const Geometry2 projection = geometry.projection(basis.steepest_axis());
    return triangles_of(ClaimedHull2::around(projection, sorted_distinct(projection, points)));
  }
  const auto [least, most] =
      std::ranges::minmax(points, [&](Id a, Id b) { return geometry.less(a, b); });
  return {{least, most, most}};
}

ClaimedHull3 claimed_hull_3(const Geometry3& geometry, const AffineBasis& basis, Ids vertices,
                            const Ids& others) {
  IncrementalBuilder builder(geometry, basis.corners());
  for (const Id id : vertices) builder.find_first_conflict(id);
  for (const Id id : others) builder.find_first_conflict(id);
  // Not std::shuffle: the witnesses are to be the same with every standard library.
  std::mt19937_64 random(vertices.size());
  for (std::size_t left = vertices.size(); left > 0; --left) {
    std::swap(vertices[random() % left], vertices[left - 1]);
    builder.add(vertices[left - 1]);
  }
  return builder.result();
}

}  // namespace exacthull::checker
