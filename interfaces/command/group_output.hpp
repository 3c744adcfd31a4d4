#pragma once

// From the hulls of groups to the bytes of one file. P is Point, Point3, ExactPoint or ExactPoint3.

#include <string>
#include <vector>

#include "formats/text/output.hpp"
#include "interfaces/command/groups.hpp"
#include "interfaces/command/hull_style.hpp"

namespace exacthull::command {

/// In any format but svg, for which see HullDrawing.
template <class P>
std::string groups_text(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls,
                        const HullStyle& style);

/// CSV, each part as soon as its hulls are made.
template <class P>
void stream_csv(const formats::Grouping& grouping, const GroupedInput<P>& input, Labels labels,
                const formats::Sink& sink);

}  // namespace exacthull::command
