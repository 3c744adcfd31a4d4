#pragma once

// The ways into the hull in space for the library itself. They need the floating-point guard.

#include <memory_resource>
#include <span>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

#include "kernel/numbers/vertex.hpp"

namespace exacthull::detail {

/// convex_hull_3(), into a hull whose memory is used again; so is that of `planar`, for flat
/// points.
void hull_into(const Points3& points, const Options3& options, std::pmr::memory_resource* memory,
               Hull3& hull, Hull& planar);

Hull3 hull_of_vertices(std::span<const kernel::Vertex3> vertices);

/// The same hull, as if its corners had been the only points.
Hull3 renumbered(Hull3 hull);

}  // namespace exacthull::detail
