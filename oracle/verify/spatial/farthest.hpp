#pragma once

#include <optional>
#include <span>

#include "oracle/verify/spatial/nearest_triangle.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull::checker {

/// The mean of some points: one point, the middle of an edge, or that of a face.
using Centroid = std::span<const Id>;

/// A centroid for each point.
std::vector<Centroid> centroids_of(const Ids& points);

struct Farthest {
  std::size_t centroid;
  NearestTriangle::Nearest nearest;
};

/// The centroid that is farthest from the triangles; nothing if all lie on them. When that would
/// take long, it is the farthest of a sample. But it is beyond the tolerance if any centroid is,
/// and gross if any is.
std::optional<Farthest> farthest(const Geometry3& geometry, const Tolerance& tolerance,
                                 const std::vector<Centroid>& centroids, Triangles triangles);

}  // namespace exacthull::checker
