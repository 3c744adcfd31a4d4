#include <fcl/geometry/shape/convex.h>
#include <fcl/narrowphase/collision.h>
#include <fcl/narrowphase/distance.h>

#include "benchmarks/collision.hpp"

namespace bench {

Sweep fcl_sweep(const Scene& scene, Query query) {
  const auto vertices = std::make_shared<std::vector<fcl::Vector3d>>();
  for (const auto& [x, y, z] : scene.vertices) vertices->emplace_back(x, y, z);
  const auto faces = std::make_shared<std::vector<int>>();
  for (const auto& triangle : scene.triangles) {
    faces->push_back(3);
    for (const std::size_t corner : triangle) faces->push_back(static_cast<int>(corner));
  }
  const auto solid =
      std::make_shared<fcl::Convexd>(vertices, static_cast<int>(scene.triangles.size()), faces);
  solid->computeLocalAABB();
  std::vector<fcl::Transform3d> poses;
  for (const auto& pair : scene.poses) {
    for (const auto& [q, t] : pair) {
      poses.push_back(fcl::Translation3d(t[0], t[1], t[2]) *
                      fcl::Quaterniond(q[0], q[1], q[2], q[3]).normalized());
    }
  }
  if (query == Query::intersects) {
    return sweep_of([=, request = fcl::CollisionRequestd()](std::size_t i) {
      fcl::CollisionResultd result;
      fcl::collide(solid.get(), poses[2 * i], solid.get(), poses[2 * i + 1], request, result);
      return result.isCollision() ? 1.0 : 0.0;
    });
  }
  return sweep_of([=, request = fcl::DistanceRequestd(true, true)](std::size_t i) {
    fcl::DistanceResultd result;
    fcl::distance(solid.get(), poses[2 * i], solid.get(), poses[2 * i + 1], request, result);
    return result.min_distance;
  });
}

}  // namespace bench
