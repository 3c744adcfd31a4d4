#pragma once

#include <cstddef>
#include <span>

#include <exacthull/measures_3.hpp>

#include "kernel/numbers/vertex.hpp"

namespace exacthull::convex {

/// The EnclosingCircle or EnclosingSphere of at least one vertex, in expected linear time.
template <class Result, std::size_t Axes>
Result smallest_ball(std::span<const kernel::VertexIn<Axes>> vertices);

}  // namespace exacthull::convex
