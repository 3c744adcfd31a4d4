#pragma once

#include <span>

#include <exacthull/verify.hpp>

#include "oracle/verify/spatial/geometry_3.hpp"

namespace exacthull::checker {

/// A triangle with an area, from the fan of a face.
struct FaceTriangle {
  Triangle corners;
  std::size_t face;
};

using FaceTriangles = std::vector<FaceTriangle>;

/// A claim in which the lowest id stands for equal vertices.
struct Surface {
  /// `loose` counts further vertices, from position 0, that need no face to name them.
  Surface(const Geometry3& geometry, const FaceList& claim, std::size_t loose);

  /// Distinct, least first.
  Ids vertices;
  /// Of ids, with no vertex twice in a row.
  FaceList faces;
  FaceTriangles triangles;
  /// Whether every face is the whole of its fan: no triangle was dropped for having no area.
  bool is_plain = true;
};

/// A part of an edge along which more triangles run one way than the other.
struct BoundaryEdge {
  /// In the direction of the greater number.
  Segment ends;
  /// One or two triangles that run that way. With one, no other triangle lies along it.
  std::vector<std::size_t> triangles;
};

/// How triangles meet. A long edge may meet several short ones.
struct Adjacency {
  /// O(n log n).
  Adjacency(const Geometry3& geometry, const FaceTriangles& triangles);

  std::vector<BoundaryEdge> boundary;
  /// For each edge that exactly two triangles share whole, in opposite directions, those triangles.
  std::vector<std::array<std::size_t, 2>> pairs;
};

}  // namespace exacthull::checker
