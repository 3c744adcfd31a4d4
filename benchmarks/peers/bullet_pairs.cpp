// exacthull audit --pairs --batch -- ./bullet_pairs
//
// The signed distance from Bullet's GJK and EPA, in double precision and with no margin.

#define BT_USE_DOUBLE_PRECISION
#include <BulletCollision/CollisionShapes/btConvexHullShape.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkEpaPenetrationDepthSolver.h>
#include <BulletCollision/NarrowPhaseCollision/btGjkPairDetector.h>
#include <BulletCollision/NarrowPhaseCollision/btPointCollector.h>

#include "pair.hpp"

namespace {

struct Shape : btConvexHullShape {
  explicit Shape(const Body& body)
      : btConvexHullShape(body.points[0].data(), static_cast<int>(body.points.size()),
                          sizeof(body.points[0])) {
    setMargin(0);
  }
};

btTransform pose_of(const Body& body) {
  const auto& [q, t, unused] = body;
  return btTransform(btQuaternion(q[1], q[2], q[3], q[0]), {t[0], t[1], t[2]});
}

}  // namespace

int main() {
  answer_pairs([](const Body& first, const Body& second) {
    const Shape a(first);
    const Shape b(second);
    btVoronoiSimplexSolver simplex;
    btGjkEpaPenetrationDepthSolver depth;
    btGjkPairDetector::ClosestPointInput input;
    input.m_transformA = pose_of(first);
    input.m_transformB = pose_of(second);
    btPointCollector result;
    btGjkPairDetector(&a, &b, &simplex, &depth).getClosestPoints(input, result, nullptr);
    if (result.m_hasResult) {
      std::printf("1\n%.17g\n", result.m_distance);
    } else {
      std::puts("error: no result");
    }
  });
}
