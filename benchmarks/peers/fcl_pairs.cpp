// exacthull audit --pairs --batch --may-refuse-flat -- ./fcl_pairs [distance]
//
// fcl::Convex needs a closed surface, which CGAL's exact hull gives it. FCL's settings are its
// defaults.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_3.h>
#include <fcl/geometry/shape/convex.h>
#include <fcl/narrowphase/collision.h>
#include <fcl/narrowphase/distance.h>

#include "pair.hpp"

namespace {

fcl::CollisionObjectd object_of(const Body& body) {
  std::vector<CGAL::Epick::Point_3> points;
  points.reserve(body.points.size());
  for (const auto& [x, y, z] : body.points) points.emplace_back(x, y, z);
  CGAL::Surface_mesh<CGAL::Epick::Point_3> hull;
  CGAL::convex_hull_3(points.begin(), points.end(), hull);
  hull.collect_garbage();
  if (hull.number_of_faces() < 4 || !CGAL::is_closed(hull)) throw std::runtime_error("flat");
  const auto vertices = std::make_shared<std::vector<fcl::Vector3d>>();
  for (const auto& p : hull.points()) vertices->emplace_back(p.x(), p.y(), p.z());
  const auto faces = std::make_shared<std::vector<int>>();
  for (const auto face : hull.faces()) {
    faces->push_back(3);
    for (const auto corner : hull.vertices_around_face(hull.halfedge(face)))
      faces->push_back(static_cast<int>(corner));
  }
  const auto& [q, t, unused] = body;
  const Eigen::Vector4d unit = Eigen::Vector4d(q[1], q[2], q[3], q[0]).stableNormalized();
  return {std::make_shared<fcl::Convexd>(vertices, static_cast<int>(hull.number_of_faces()), faces),
          fcl::Translation3d(t[0], t[1], t[2]) * fcl::Quaterniond(unit)};
}

}  // namespace

int main(int argc, char** /*argv*/) {
  answer_pairs([&](const Body& first, const Body& second) {
    try {
      const fcl::CollisionObjectd a = object_of(first);
      const fcl::CollisionObjectd b = object_of(second);
      if (argc > 1) {
        fcl::DistanceResultd result;
        fcl::distance(&a, &b, fcl::DistanceRequestd(true, true), result);
        std::printf("1\n%.17g\n", result.min_distance);
      } else {
        fcl::CollisionResultd result;
        std::puts(fcl::collide(&a, &b, fcl::CollisionRequestd(), result) > 0 ? "1\ntrue"
                                                                             : "1\nfalse");
      }
    } catch (const std::exception& error) {
      const std::string text = error.what();
      std::printf("error: %s\n", text.substr(0, text.find('\n')).c_str());
    }
  });
}
