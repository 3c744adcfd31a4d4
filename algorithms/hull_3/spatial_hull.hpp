#pragma once

// The hull in space, on any CGAL kernel with exact predicates: first its dimension, then its
// corners, then the canonical form. The work is in quickhull_3.hpp.

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include <exacthull/hull_3.hpp>

#include "facets.hpp"
#include "geometry_3.hpp"
#include "quickhull_3.hpp"

namespace exacthull::detail {

template <class Kernel>
class SpatialHull {
 public:
  using Site = typename Geometry3<Kernel>::Site;

  explicit SpatialHull(Memory memory = std::pmr::new_delete_resource(), const Kernel& kernel = {})
      : memory_(memory), g_(kernel, memory) {}
  SpatialHull(const SpatialHull&) = delete;
  SpatialHull& operator=(const SpatialHull&) = delete;

  /// The sites are finite, and equal ones come in the order of their indices. The site that stands
  /// for a corner is given the lowest of those. They must stay until the result has been read.
  Dimension3 compute(std::span<Site> sites) {
    if (sites.size() > most_sites) throw Error("a hull in space is limited to 2^28 outer points");
    g_.look_at(sites);
    corners_.clear();
    return dimension_ = find_corners();
  }

  [[nodiscard]] Dimension3 dimension() const { return dimension_; }

  /// Places among the sites, in any order.
  [[nodiscard]] std::span<const Id> corners() const { return corners_; }

  /// The same, least first.
  std::span<const Id> sorted_corners() {
    g_.sort(corners_);
    return corners_;
  }

  /// Of a polyhedron, until it is stored.
  [[nodiscard]] const HalfEdgeMesh& mesh() const { return mesh_; }

  /// Once for each compute().
  void store(Hull3& hull) {
    Hull3Access::dimension(hull) = dimension_;
    std::vector<std::size_t>& indices = Hull3Access::indices(hull);
    IndexLists& faces = Hull3Access::faces(hull);
    const auto index_of = [this](Id site) { return g_.index(site); };
    indices.resize(corners_.size());
    std::ranges::transform(sorted_corners(), indices.begin(), index_of);

    if (dimension_ == Dimension3::polyhedron) {
      facets_.store(g_, corners_, indices, faces);
    } else if (dimension_ == Dimension3::polygon) {
      std::ranges::rotate(ring_, std::ranges::find(ring_, corners_[0]));
      Hull3Access::reset(faces, 1, ring_.size());
      std::ranges::transform(ring_, Hull3Access::add(faces, ring_.size()).begin(), index_of);
    } else {
      Hull3Access::reset(faces, 0, 0);
    }
  }

 private:
  Dimension3 find_corners() {
    if (g_.size() == 0) return Dimension3::empty;

    Id least = 0;
    Id greatest = 0;
    for (Id site = 1; site < g_.size(); ++site) {
      if (g_.less(site, least)) least = site;
      if (g_.less(greatest, site)) greatest = site;
    }
    if (least == greatest) {
      corners_ = {least};
      return Dimension3::point;
    }

    Id third = 0;
    while (third < g_.size() && g_.collinear(least, greatest, third)) ++third;
    if (third == g_.size()) {
      corners_ = {least, greatest};
      return Dimension3::segment;
    }

    if (!Quickhull3(g_, mesh_, memory_).build({least, greatest, third})) {
      int axis = 2;
      while (!g_.faces_axis(axis, least, greatest, third)) --axis;
      ring_.clear();
      g_.outline(axis, ring_);
      corners_ = ring_;
      return Dimension3::polygon;
    }

    facets_.find_corners(g_, corners_);
    return Dimension3::polyhedron;
  }

  Memory memory_;
  Geometry3<Kernel> g_;
  HalfEdgeMesh mesh_{memory_};
  Facets facets_{mesh_, memory_};
  Dimension3 dimension_ = Dimension3::empty;
  std::pmr::vector<Id> corners_{memory_};
  std::pmr::vector<Id> ring_{memory_};  ///< Of a polygon.
};

}  // namespace exacthull::detail
