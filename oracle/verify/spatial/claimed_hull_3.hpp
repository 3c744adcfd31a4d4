#pragma once

#include "oracle/verify/claimed_hull_2.hpp"
#include "oracle/verify/spatial/affine_basis.hpp"
#include "oracle/verify/spatial/geometry_3.hpp"

namespace exacthull::checker {

/// The convex hull of the claimed vertices, when it is solid, and the points that are not in it.
struct ClaimedHull3 {
  /// Counter-clockwise from outside. Their corners may lie inside its edges and faces.
  Triangles facets;
  Ids outside;
};

/// Randomised incremental construction with a conflict graph: K. L. Clarkson and P. W. Shor,
/// "Applications of random sampling in computational geometry, II", 1989. Expected O(n log n).
/// It is a second implementation, because the oracle must not share the library's hull code.
///
/// `basis` is that of the vertices, and has four corners. Each vertex to come, and each of
/// `others`, is in the conflict list of one facet that it sees, if there is one. `others` are never
/// added.
ClaimedHull3 claimed_hull_3(const Geometry3& geometry, const AffineBasis& basis, Ids vertices,
                            const Ids& others);

/// Triangles that fill a convex polygon. Most of them are small.
Triangles triangles_of(const ClaimedHull2& hull);

/// The boundary of the hull of points that span any flat: triangles, or one segment or point.
/// `basis` is theirs.
Triangles boundary_of(const Geometry3& geometry, const AffineBasis& basis, const Ids& points);

}  // namespace exacthull::checker
