#pragma once

#include <cstddef>
#include <memory>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

namespace exacthull {

/// Memory for one hull after another, for loops that must not allocate.
///
/// It is warm for n points after reserve(n), or after any hull of n points. A hull of at most that
/// many then makes no heap allocation, whatever their arrangement, if
///   - n is at most 2^20 (beyond that, it grows to what the inputs so far have needed);
///   - every coordinate is an integer type, or zero, or between 2^-450 and 2^450 in magnitude;
///   - it runs on one thread, and throws nothing.
/// In space the same holds after reserve_3(n) or a hull in space.
/// One thread at a time may use a Workspace.
class EXACTHULL_API Workspace {
 public:
  /// Takes address space for the worst case, 1 KB a point, and touches only what a hull needs.
  void reserve(std::size_t points);

  /// As exacthull::convex_hull. The result is valid until the next call.
  const Hull& convex_hull(const Points& points, const Options& options = {}) &;
  /// A temporary gives a copy, so that nothing dangles.
  Hull convex_hull(const Points& points, const Options& options = {}) && {
    return convex_hull(points, options);
  }

  /// 2 KB a point. It ends the life of the last result.
  void reserve_3(std::size_t points);

  /// As exacthull::convex_hull_3. Its indices() and faces() are there; its other lists allocate.
  const Hull3& convex_hull_3(const Points3& points, const Options3& options = {}) &;
  Hull3 convex_hull_3(const Points3& points, const Options3& options = {}) && {
    return convex_hull_3(points, options);
  }

 private:
  void reserve_bytes(std::size_t bytes);

  std::unique_ptr<std::byte[]> memory_;
  std::size_t bytes_ = 0;
  Hull hull_;
  Hull3 hull_3_;
};

}  // namespace exacthull
