#pragma once

// --max-vertices and the other terms of an enclosure. P is Point, Point3, ExactPoint or
// ExactPoint3.

#include <optional>
#include <vector>

#include <exacthull/enclosing.hpp>

#include "interfaces/command/hull_style.hpp"

namespace exacthull::command {

/// Nothing without one of those flags.
std::optional<Enclosure> enclosure_of(const Arguments& arguments);

/// Replaces each hull by a shape that holds it and that the format can hold, and says on standard
/// error what that costs.
template <class P>
void enclose(std::vector<FileHull<P>>& hulls, const Enclosure& terms, HullFormat format,
             Winding winding);

}  // namespace exacthull::command
