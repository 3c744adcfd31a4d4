#pragma once

#include <vector>

#include <exacthull/convex_polyhedron.hpp>

namespace exacthull::convex {

/// Given the rounded rows of a shape of three vertices or more, appends those that it takes to keep
/// their intersection near the shape.
void close_in(const ConvexPolygon& shape, std::vector<HalfPlane>& rows);
void close_in(const ConvexPolyhedron& shape, std::vector<HalfSpace>& rows);

}  // namespace exacthull::convex
