// The ways into the hull in space: one for each type of number.

#include "algorithms/hull_3/compiled/candidates.hpp"
#include "algorithms/hull_3/compiled/compiled.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull {
namespace detail {
namespace {

template <class Read>
void hull_in_wide_numbers(std::size_t count, const Read& read, Memory memory, Hull3& hull) {
  spatial::Candidates<std::decay_t<decltype(read(0))>> candidates(memory);
  for (std::size_t i = 0; i < count; ++i) {
    kernel::checkpoint(i);
    if (candidates.full() && count - i > candidates.sites.size()) candidates.reduce(16);
    candidates.sites.push_back({read(i), i});
  }
  candidates.solve().store(hull);
}

}  // namespace

void hull_into(const Points3& points, const Options3& options, Memory memory, Hull3& hull,
               Hull& planar) {
  std::array<std::byte, 16384> stack;
  std::pmr::monotonic_buffer_resource arena(stack.data(), stack.size(), memory);
  if (points.size() <= 48) memory = &arena;
  const kernel::Domain domain = kernel::domain_of(points);
  if (domain == kernel::Domain::doubles) {
    spatial::CulledCandidates culled(memory, {.planar = &planar});
    culled.read(points, options);
    culled.solve().store(hull);
  } else if (domain == kernel::Domain::integers) {
    hull_in_wide_numbers(
        points.size(), [&](std::size_t i) { return kernel::read_integer(points, i); }, memory,
        hull);
  } else {
    hull_in_wide_numbers(
        points.size(),
        [&](std::size_t i) { return kernel::Vertex3(kernel::read_exact(points, i)); }, memory,
        hull);
  }
}

Hull3 hull_of_vertices(std::span<const kernel::Vertex3> vertices) {
  if (std::ranges::all_of(vertices, &kernel::Vertex3::is_double)) {
    std::vector<Point3> points(vertices.size());
    std::ranges::transform(vertices, points.begin(), &kernel::Vertex3::nearest);
    return convex_hull_3(points);
  }
  Hull3 hull;
  hull_in_wide_numbers(
      vertices.size(), [&](std::size_t i) { return vertices[i]; }, std::pmr::new_delete_resource(),
      hull);
  return hull;
}

}  // namespace detail

Hull3 convex_hull_3(const Points3& points, const Options3& options) {
  Hull3 hull;
  Hull planar;
  kernel::guarded(
      [&] { detail::hull_into(points, options, std::pmr::new_delete_resource(), hull, planar); });
  return hull;
}

}  // namespace exacthull
