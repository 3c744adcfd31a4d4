#pragma once

#include <span>

#include <exacthull/verify.hpp>

#include "oracle/verify/spatial/affine_basis.hpp"

namespace exacthull::checker {

/// A triangle with an area, from a face.
struct FaceTriangle {
  Triangle corners;
  std::size_t face;
};

using FaceTriangles = std::vector<FaceTriangle>;

/// A claim in which the lowest id stands for equal vertices.
struct Surface {
  /// `loose` counts further vertices, from position 0, that need no face to name them.
  Surface(const Geometry3& geometry, const FaceList& claim, std::size_t loose);

  /// Turns the triangles of each face to agree with its neighbours, and each piece of the surface
  /// to close what the others leave open, or else outward. The basis spans at least a plane.
  void orient(const Geometry3& geometry, const AffineBasis& basis);

  /// Every vertex that counts.
  Ids named;
  /// Those that are distinct, least first.
  Ids vertices;
  /// Of ids, with no vertex twice in a row.
  FaceList faces;
  FaceTriangles triangles;
  /// Whether every face is the whole of its triangles: none was dropped for having no area.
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
