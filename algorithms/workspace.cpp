#include <exacthull/workspace.hpp>

#include "algorithms/hull_2/compiled.hpp"
#include "algorithms/hull_2/generic/canonical.hpp"
#include "algorithms/hull_3/compiled/compiled.hpp"
#include "algorithms/hull_3/facets.hpp"
#include "kernel/numbers/float_guard.hpp"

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
// In space the triangles take up to 450 bytes a site, the other lists of a step as much, the sites
// and the faces 300, and a flat hull 300. The hulls of a sample and of early points add a part of
// that.
constexpr std::size_t bytes_a_point_3 = 2048;
constexpr std::size_t most_points_reserved = std::size_t{1} << 20U;

/// Calls work(memory), and returns how many bytes that took beyond these.
template <class Work>
std::size_t lack_of(std::byte* memory, std::size_t bytes, const Work& work) {
  Overflow overflow;
  kernel::guarded([&] {
    // Inside the guard, because it computes the size of its next block in floating point.
    std::pmr::monotonic_buffer_resource arena(memory, bytes, &overflow);
    work(&arena);
  });
  return overflow.bytes;
}

}  // namespace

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

void Workspace::reserve_3(std::size_t points) {
  points = std::min(points, most_points_reserved);
  reserve(points);
  reserve_bytes((points + 8) * bytes_a_point_3);
  detail::Hull3Access::reserve(hull_3_, points);
}

const Hull& Workspace::convex_hull(const Points& points, const Options& options) & {
  reserve(points.size());
  reserve_bytes(bytes_ + lack_of(memory_.get(), bytes_, [&](detail::Memory memory) {
                  detail::hull_into(points, options, memory, hull_);
                }));
  return hull_;
}

const Hull3& Workspace::convex_hull_3(const Points3& points, const Options3& options) & {
  reserve_3(points.size());
  reserve_bytes(bytes_ + lack_of(memory_.get(), bytes_, [&](detail::Memory memory) {
                  detail::hull_into(points, options, memory, hull_3_, hull_);
                }));
  return hull_3_;
}

}  // namespace exacthull
