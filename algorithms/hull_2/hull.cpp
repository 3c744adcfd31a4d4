#include <exacthull/hull.hpp>
#include <exacthull/workspace.hpp>

#include "algorithms/hull_2/compiled.hpp"
#include "algorithms/hull_2/generic/canonical.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull {
namespace {

/// The heap, with a count of what a workspace lacked.
class Overflow : public std::pmr::memory_resource {
 public:
  std::size_t bytes = 0;

 private:
  void* do_allocate(std::size_t size, std::size_t alignment) override {
    bytes += size;
    return std::pmr::new_delete_resource()->allocate(size, alignment);
  }
  void do_deallocate(void* block, std::size_t size, std::size_t alignment) override {
    std::pmr::new_delete_resource()->deallocate(block, size, alignment);
  }
  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }
};

// A workspace frees nothing during a hull, so a list that doubles takes up to four times its size:
// 96 bytes a site. Chan's algorithm with collinear points needs most: seven such lists of up to
// n sites, and room to sort in.
constexpr std::size_t bytes_a_point = 1024;
constexpr std::size_t most_points_reserved = std::size_t{1} << 20U;

}  // namespace

void detail::hull_into(const Points& points, const Options& options,
                       std::pmr::memory_resource* memory, Hull& hull) {
  if (options.algorithm == Algorithm::automatic &&
      kernel::domain_of(points) == kernel::Domain::doubles) {
    automatic_hull(points, options, memory, hull);
  } else {
    named_hull(points, options, memory, hull);
  }
}

Hull convex_hull(const Points& points, const Options& options) {
  Hull hull;
  kernel::guarded(
      [&] { detail::hull_into(points, options, std::pmr::new_delete_resource(), hull); });
  return hull;
}

void Workspace::reserve(std::size_t points) {
  points = std::min(points, most_points_reserved);
  detail::HullAccess::indices(hull_).reserve(points);
  reserve_bytes((points + 8) * bytes_a_point);
}

void Workspace::reserve_bytes(std::size_t bytes) {
  if (memory_ && bytes <= bytes_) return;
  memory_ = std::make_unique_for_overwrite<std::byte[]>(bytes);
  bytes_ = bytes;
}

const Hull& Workspace::convex_hull(const Points& points, const Options& options) & {
  reserve(points.size());
  Overflow overflow;
  kernel::guarded([&] {
    // Inside the guard, because it computes the size of its next block in floating point.
    std::pmr::monotonic_buffer_resource arena(memory_.get(), bytes_, &overflow);
    detail::hull_into(points, options, &arena, hull_);
  });
  reserve_bytes(bytes_ + overflow.bytes);
  return hull_;
}

}  // namespace exacthull
