#pragma once

#include <cstddef>
#include <memory_resource>
#include <optional>

#include <exacthull/points.hpp>

#include "algorithms/hull_2/automatic/slab_hull.hpp"
#include "kernel/culling/sieve.hpp"

namespace exacthull::detail {

/// The throw-away pass of the automatic algorithm. The hull of a sample guides the vector filter,
/// and whenever enough points have survived, their hull becomes the guide. So the filter improves
/// as it goes, and memory follows the hull. No choice made here can change the result.
class ThrowAway {
 public:
  ThrowAway(const Points& points, Collinear collinear, std::pmr::memory_resource* memory)
      : points_(points), view_(points), collinear_(collinear), memory_(memory) {}

  /// Of the points from `first` up to `last`, all that may matter to their hull, in any order and
  /// some perhaps twice. `hull` is used for the guides. Throws NonFiniteError.
  Indices survivors(std::size_t first, std::size_t last, SlabHull& hull);

 private:
  void take_sample(std::size_t first, std::size_t count);
  /// Keeps what sift(out) writes, when the sieve is given `count` more points.
  template <class Sift>
  void keep(std::size_t count, const Sift& sift);
  void check_finite(std::size_t from) const;
  void renew_guide(SlabHull& hull);

  kernel::Sieve sieve_;
  const Points& points_;
  kernel::PointView<Point> view_;
  Collinear collinear_;
  std::pmr::memory_resource* memory_;
  kernel::Buffer<std::size_t> kept_{memory_};
  std::size_t size_ = 0;
  std::size_t renew_at_ = 0;
  kernel::Buffer<PointSite> corners_{memory_};
  std::optional<kernel::BoxFinder> box_finder_;
  kernel::Guide guide_{};
};

}  // namespace exacthull::detail
