#pragma once

// From the hulls of groups to the bytes of one file. P is Point, Point3, ExactPoint or ExactPoint3.

#include <string>
#include <vector>

#include "interfaces/command/hull_style.hpp"

namespace exacthull::command {

/// In any format but svg, for which see HullDrawing.
template <class P>
std::string groups_text(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls,
                        const HullStyle& style);

}  // namespace exacthull::command
