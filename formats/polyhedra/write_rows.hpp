#pragma once

// Hulls in any dimension, and regions, as text.

#include <string>

#include <exacthull/hull_d.hpp>

#include "formats/polyhedra/read_rows.hpp"

namespace exacthull::formats {

/// A corner a line.
std::string corner_lines(const HullD& hull, const NumberRows& points, char delimiter);
/// A list a line.
std::string index_lines(const IndexLists& lists);
std::string hull_json(const HullD& hull, const NumberRows& points, const IndexLists& facets);
/// cdd's H-representation, exactly.
std::string ine_text(const HullD& hull);

/// A vertex a line. Then each ray after the word "ray", and each line after "line".
std::string generator_lines(const RegionD& region, Numbers numbers, char delimiter);
/// The rows of the file that are needed, from 0.
std::vector<std::size_t> needed_in(const RegionD& region, const NumberRows& rows);
std::string region_json(const RegionD& region, const NumberRows& rows, Numbers numbers);
/// cdd's V-representation, exactly.
std::string ext_text(const RegionD& region);

}  // namespace exacthull::formats
