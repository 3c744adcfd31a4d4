#pragma once

#include <cstddef>
#include <span>

#include <exacthull/measures_3.hpp>

#include "kernel/constructions/vertex.hpp"

namespace exacthull::convex {

/// Of at least one vertex, in expected linear time. `axes` is 3, or 2 for the circle of
/// vertices with z = 0.
EnclosingSphere smallest_ball(std::span<const kernel::Vertex3> vertices, std::size_t axes);

}  // namespace exacthull::convex
