#pragma once

// The boundary of a pointed cone, as it grows by one ray at a time: Grünbaum's beneath-beyond step
// (Convex Polytopes, 5.2). Facets are whole, not triangulated, so nothing is perturbed or merged,
// and a cube has as few of them as it should.

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <vector>

#include "algorithms/hull_d/incidence.hpp"
#include "kernel/numbers/noise.hpp"
#include "kernel/predicates/hyperplanes.hpp"

namespace exacthull::hull_d {

class Boundary {
 public:
  struct Facet {
    Id step = 0;   ///< The last in which it was tested,
    int side = 0;  ///< and the side of that step's ray.
    bool alive = false;
    Ids corners;  ///< All rays inserted that are on it, in the order of their insertion.
    Ids neighbors;
    kernel::Hyperplane plane;  ///< The cone is on its positive side.
  };

  /// The cone of a basis of the whole space. Throws FacetLimitError past `limit` facets.
  Boundary(kernel::Rays& rays, IdSpan basis, std::size_t limit);

  /// The ray must be strictly beyond that facet.
  void insert(Id ray, Id seen);

  /// Of the last insertion: the facets that it removed, and those that have its ray.
  [[nodiscard]] IdSpan removed() const { return visible_; }
  [[nodiscard]] IdSpan around_apex() const { return around_; }

  /// Facets are numbered below this, and some of those numbers are not alive.
  [[nodiscard]] Id slots() const { return slots_; }
  [[nodiscard]] std::size_t size() const { return slots_ - free_.size(); }
  Facet& operator[](Id facet) { return (*blocks_[facet / block])[facet % block]; }
  [[nodiscard]] IdSpan inserted() const { return inserted_; }
  /// Whether some ray was exactly on a facet.
  [[nodiscard]] bool is_degenerate() const { return degenerate_; }
  [[nodiscard]] bool is_simplex(const Facet& facet) const {
    return facet.corners.size() + 1 == rays_.width();
  }

 private:
  static constexpr Id block = 64;

  /// A simplex without one of its corners.
  struct Ridge {
    std::uint32_t hash;
    Id facet;
    Id omitted;
  };

  Id new_facet();
  void find_visible(Id apex, Id seen);
  void build_on_horizon(Id apex, Id visible);
  void join_simplices();
  void join_others();

  kernel::Rays& rays_;
  std::size_t limit_;
  std::vector<std::unique_ptr<std::array<Facet, block>>> blocks_;
  Id slots_ = 0;
  Ids free_;
  Ids inserted_;
  bool degenerate_ = false;
  Id step_ = 0;
  Ids visible_;
  Ids around_;
  Ids marks_;  ///< One for each ray, and zero between uses.
  std::vector<Ridge> ridges_;
  std::uint64_t seed_ = kernel::unpredictable_seed();
};

}  // namespace exacthull::hull_d
