#pragma once

#include <array>
#include <cstddef>
#include <limits>
#include <span>
#include <vector>

#include "algorithms/convex/bvh.hpp"

namespace exacthull::polyhedra {

using kernel::Vector3;

/// The planes of the faces of a solid in its unit cube, in a BVH of their normals. Long thin faces
/// are no harder for it than others.
class FacePlanes {
 public:
  using Plane = kernel::PlaneOf<double>;

  FacePlanes() = default;
  /// For each face its outward unit normal, within kernel::normal_error, and a point on it.
  FacePlanes(std::span<const Vector3> normals, std::span<const Vector3> points);

  /// Calls visit(face, height) for each face over whose plane p has a rounded height of `floor` or
  /// more. A visit may raise `floor`. p must be in the cube.
  template <class Visit>
  void search(const Vector3& p, const double& floor, const Visit& visit) const {
    if (planes_.size() <= 16) {
      // The highest first, and mostly it is the only one.
      std::array<double, 16> heights;
      std::size_t top = 0;
      double greatest = -std::numeric_limits<double>::infinity();
      for (std::size_t i = 0; i < planes_.size(); ++i) {
        heights[i] = planes_[i].height(p);
        top = heights[i] > greatest ? i : top;
        greatest = std::max(greatest, heights[i]);
      }
      if (greatest >= floor) visit(bvh_.order[top], greatest);
      heights[top] = std::numeric_limits<double>::quiet_NaN();
      for (std::size_t i = 0; greatest >= floor && i < planes_.size(); ++i) {
        if (heights[i] >= floor) visit(bvh_.order[i], heights[i]);
      }
      return;
    }
    const auto bound = [&](std::size_t at) {
      return height_bound(bvh_.nodes[at].box, anchors_[at].point, anchors_[at].height, p);
    };
    bvh_.search(bound, floor, [&](std::size_t i) {
      if (const double height = planes_[i].height(p); height >= floor) visit(bvh_.order[i], height);
    });
  }

 private:
  /// A point among a node's faces, and its greatest height over any of them. From there the node's
  /// bound is tight near the surface, where the heights decide.
  struct Anchor {
    Vector3 point;
    double height;
  };

  convex::Bvh bvh_;
  std::vector<Plane> planes_;  ///< In the order of the BVH.
  std::vector<Anchor> anchors_;
};

}  // namespace exacthull::polyhedra
