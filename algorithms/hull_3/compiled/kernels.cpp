#include "algorithms/hull_3/compiled/kernels.hpp"

#include <algorithm>
#include <array>

#include "algorithms/hull_2/compiled.hpp"
#include "kernel/numbers/noise.hpp"
#include "kernel/sorting/site_sort.hpp"

namespace exacthull::detail {

void shuffle_ids(std::span<Id> ids) noexcept {
  kernel::Noise noise;
  for (std::size_t left = ids.size(); left > 1; --left) {
    std::swap(ids[left - 1], ids[noise.below(left)]);
  }
}

namespace spatial {

void DoubleKernel::sort_corners(std::span<const Site<Point3>> sites, std::span<Id> corners,
                                Memory memory) {
  const std::size_t count = corners.size();
  const kernel::Buffer<kernel::PointSite> projections(memory, 2 * count);
  for (std::size_t i = 0; i < count; ++i) {
    projections[i] = {projected(2, sites[corners[i]].point), corners[i]};
  }
  kernel::sort_sites({projections.data(), count}, projections.data() + count);
  for (std::size_t i = 0; i < count; ++i) {
    corners[i] = static_cast<Id>(projections[i].index);
    // No line has more than two corners.
    if (i > 0 && kernel::equal(projections[i - 1].point, projections[i].point) &&
        kernel::less_xyz(sites[corners[i]].point, sites[corners[i - 1]].point)) {
      std::swap(corners[i - 1], corners[i]);
    }
  }
}

void DoubleKernel::outline(std::span<const Site<Point3>> sites, int axis,
                           std::pmr::vector<Id>& ring) const {
  const Point3& first = sites[0].point;
  const std::array axes{&first.x, &first.y, &first.z, &first.x, &first.y};
  const auto along = static_cast<std::size_t>(axis);
  const Points projections =
      Points::strided(axes[along + 1], axes[along + 2], sites.size(), sizeof(sites[0]));
  Hull own;
  Hull& hull = planar != nullptr ? *planar : own;
  hull_into(projections, {}, ring.get_allocator().resource(), hull);
  for (const std::size_t site : hull.indices()) ring.push_back(static_cast<Id>(site));
}

void VertexKernel::place_in_fan(const Site<kernel::Vertex3>* sites, Id apex,
                                std::span<const Id> rim, std::span<const Id> points,
                                Conflict* out) const {
  const auto offset = [&](Id site) {
    return kernel::vector_of(sites[site].point.nearest()) -
           kernel::vector_of(sites[apex].point.nearest());
  };
  const std::size_t count = rim.size() - 1;
  std::array<kernel::Vector3, widest_fan> normals;
  for (std::size_t k = 0; k < count; ++k) normals[k] = cross(offset(rim[k]), offset(rim[k + 1]));
  for (const Id p : points) {
    const kernel::Vector3 step = offset(p);
    std::size_t place = 0;
    double height = 0;
    for (std::size_t k = 0; k < count; ++k) {
      const double found = dot(normals[k], step);
      place = found > height ? k : place;
      height = std::max(height, found);
    }
    const auto sees = [&](std::size_t k) {
      return orientation(sites[apex].point, sites[rim[k]].point, sites[rim[k + 1]].point,
                         sites[p].point) > 0;
    };
    if (height == 0 || !sees(place)) {
      place = kernel::equal(sites[p].point, sites[apex].point) ? count : 0;
      while (place < count && !sees(place)) ++place;
    }
    *out++ = height_of(std::bit_cast<Conflict>(height)) | place;
  }
}

}  // namespace spatial
}  // namespace exacthull::detail
