#include <coal/collision.h>
#include <coal/distance.h>
#include <coal/shape/convex.h>

#include "benchmarks/collision.hpp"

namespace bench {

Sweep coal_sweep(const Scene& scene, Query query) {
  const auto vertices = std::make_shared<std::vector<coal::Vec3s>>();
  for (const auto& [x, y, z] : scene.vertices) vertices->emplace_back(x, y, z);
  const auto triangles = std::make_shared<std::vector<coal::Triangle>>();
  for (const auto& [a, b, c] : scene.triangles) triangles->emplace_back(a, b, c);
  const auto solid = std::make_shared<coal::Convex<coal::Triangle>>(vertices, vertices->size(),
                                                                    triangles, triangles->size());
  solid->computeLocalAABB();
  std::vector<coal::Transform3s> poses;
  for (const auto& pair : scene.poses) {
    for (const auto& [q, t] : pair) {
      poses.emplace_back(Eigen::Quaterniond(q[0], q[1], q[2], q[3]).normalized(),
                         coal::Vec3s(t[0], t[1], t[2]));
    }
  }
  // These settings are Coal's quickest: a solver that is kept, and no contact to compute.
  if (query == Query::intersects) {
    coal::CollisionRequest request(coal::NO_REQUEST, 1);
    request.distance_upper_bound = 0;
    const auto collide = std::make_shared<coal::ComputeCollision>(solid.get(), solid.get());
    const auto result = std::make_shared<coal::CollisionResult>();
    return sweep_of([=, kept = solid](std::size_t i) {
      result->clear();
      return (*collide)(poses[2 * i], poses[2 * i + 1], request, *result) != 0 ? 1.0 : 0.0;
    });
  }
  const auto measure = std::make_shared<coal::ComputeDistance>(solid.get(), solid.get());
  return sweep_of([=, kept = solid, request = coal::DistanceRequest()](std::size_t i) {
    coal::DistanceResult result;
    return (*measure)(poses[2 * i], poses[2 * i + 1], request, result);
  });
}

}  // namespace bench
