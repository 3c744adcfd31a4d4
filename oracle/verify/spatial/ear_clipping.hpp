#pragma once

#include "oracle/verify/spatial/geometry_3.hpp"

namespace exacthull::checker {

/// Appends triangles whose edges add up to the ring. Those of a polygon that does not cross itself
/// fill it, and all run as it does; some may have no area. A convex ring gives the fan from its
/// first vertex. For any other the first vertex plays no part.
///
/// By ear clipping: G. H. Meisters, "Polygons have ears", 1975. Quadratic at worst.
void triangulate_face(const Geometry3& geometry, const Ids& ring, Triangles& triangles);

}  // namespace exacthull::checker
