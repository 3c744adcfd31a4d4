#pragma once

// Whether triangles cover the hull of their vertices exactly once, as seen from its centre. The
// covering degree, or winding number, is the signed count of those that a ray from there crosses.

#include <algorithm>

#include "oracle/verify/flaw.hpp"
#include "oracle/verify/spatial/affine_basis.hpp"
#include "oracle/verify/spatial/surface.hpp"

namespace exacthull::checker {

/// Triangles round the centre of a solid, or over the centre of a flat projection.
class Covering {
 public:
  static Covering of_solid(const Geometry3& geometry, const AffineBasis& basis,
                           const FaceTriangles& triangles);
  static Covering of_projection(const Geometry3& geometry, const AffineBasis& basis,
                                const FaceTriangles& triangles);

  /// +1 or -1: the way that the triangles face, on the whole.
  [[nodiscard]] int sense() const { return sense_; }
  [[nodiscard]] bool winds_once() const { return degree_ == sense_; }
  [[nodiscard]] bool has_fold() const { return std::ranges::count(facing_, -sense_) != 0; }

  /// A hole, a flipped face and a doubled one, where there are such.
  [[nodiscard]] Flaws boundary_flaws(const std::vector<BoundaryEdge>& boundary) const;

  /// For triangles that do not wind once.
  [[nodiscard]] Flaw winding_flaw() const;

  /// For triangles that wind once, with the sense -1.
  [[nodiscard]] Flaw inward_flaw() const;

  /// The widest triangle that faces against the sense.
  [[nodiscard]] std::optional<Flaw> widest_fold() const;

 private:
  Covering(const Geometry3& geometry, const AffineBasis& basis, const FaceTriangles& triangles,
           std::optional<std::size_t> axis);

  const Geometry3* geometry_;
  const AffineBasis* basis_;
  const FaceTriangles* triangles_;
  std::vector<int> facing_;
  /// The triangles that a ray from the centre meets, and the sum of their facings: the degree.
  std::vector<std::size_t> crossed_;
  std::ptrdiff_t degree_ = 0;
  int sense_ = 1;
  int majority_ = 1;
};

}  // namespace exacthull::checker
