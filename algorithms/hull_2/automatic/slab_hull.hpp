#pragma once

#include <cstddef>
#include <memory_resource>
#include <span>
#include <vector>

#include "algorithms/hull_2/automatic/chains.hpp"
#include "kernel/sorting/buffer.hpp"
#include "kernel/views/point_view.hpp"

namespace exacthull::detail {

/// The hull of any number of chosen points, with the memory that it needs. Many points are first
/// dealt into vertical slabs, each of which is sorted and scanned within the cache; then the chains
/// are joined.
class SlabHull {
 public:
  SlabHull(const Points& points, Collinear collinear, std::pmr::memory_resource* memory)
      : points_(points), collinear_(collinear), memory_(memory) {}

  /// One thread works for each part, so with several the memory resource must be thread-safe. The
  /// parts name at least one point in all, and only finite ones.
  /// The result is valid until the next call, and does not refer to the parts.
  Outline of(std::span<const Indices> parts);

 private:
  /// Where one thread sorts and scans.
  struct Scratch {
    explicit Scratch(std::pmr::memory_resource* memory) : sites(memory), links(memory) {}

    /// The place to put the sites in, before asking for their chains.
    PointSite* room_for(std::size_t count);
    [[nodiscard]] Chains chains(std::size_t count, std::size_t* out, Collinear collinear) const;

    kernel::Buffer<PointSite> sites;
    kernel::Buffer<const PointSite*> links;
  };

  Outline by_slabs(std::span<const Indices> parts, std::size_t total);
  [[nodiscard]] kernel::Slabs slabs_for(std::span<const Indices> parts, std::size_t total,
                                        std::size_t count) const;
  template <int Side>
  void join(std::pmr::vector<Indices>& chain, Indices next) const;

  const Points& points_;
  kernel::PointView<Point> view_{points_};
  Collinear collinear_;
  std::pmr::memory_resource* memory_;
  /// First the sites of the slabs, then their chains: fresh memory is slow to touch.
  kernel::Buffer<std::size_t> words_{memory_};
  Scratch scratch_{memory_};
  Chains whole_;
  std::pmr::vector<Indices> lower_{memory_};
  std::pmr::vector<Indices> upper_{memory_};
};

}  // namespace exacthull::detail
