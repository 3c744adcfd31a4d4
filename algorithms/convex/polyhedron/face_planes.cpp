#include "algorithms/convex/polyhedron/face_planes.hpp"
#include "kernel/numbers/interruption.hpp"

#include <algorithm>
#include <limits>

namespace exacthull::polyhedra {

FacePlanes::FacePlanes(std::span<const Vector3> normals, std::span<const Vector3> points)
    : bvh_(normals.size(),
           [&](std::size_t face) { return convex::Bounds{normals[face], normals[face]}; }) {
  planes_.reserve(normals.size());
  for (const std::size_t face : bvh_.order)
    planes_.push_back(Plane::through(points[face], normals[face]));
  anchors_.reserve(bvh_.nodes.size());
  for (const convex::Bvh::Node& node : bvh_.nodes) {
    if (node.last - node.first > 1024) kernel::checkpoint();
    Anchor anchor{{}, -std::numeric_limits<double>::infinity()};
    const double share = 1 / static_cast<double>(std::max<std::size_t>(node.last - node.first, 1));
    for (std::size_t i = node.first; i < node.last; ++i) {
      anchor.point = anchor.point + points[bvh_.order[i]] * share;
    }
    for (std::size_t i = node.first; i < node.last; ++i) {
      anchor.height = std::max(anchor.height, planes_[i].height(anchor.point));
    }
    anchors_.push_back(anchor);
  }
}

}  // namespace exacthull::polyhedra
