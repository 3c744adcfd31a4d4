#pragma once

// From a file to its hull. P is Point, Point3, ExactPoint or ExactPoint3.

#include <algorithm>
#include <cstddef>
#include <string>
#include <vector>

#include <exacthull/simple.hpp>

#include "formats/hull_text.hpp"
#include "interfaces/command/input_files.hpp"
#include "interfaces/command/spaces.hpp"

namespace exacthull::command {

using formats::FileHull;

/// Turns faces of indices into faces of places. `scratch` saves allocations between calls.
template <class P>
void number_faces_by_vertex(FileHull<P>& hull, std::vector<std::size_t>& scratch) {
  if (hull.faces.empty()) return;
  scratch.resize(std::max(scratch.size(), std::ranges::max(hull.indices) + 1));
  for (std::size_t i = 0; i < hull.indices.size(); ++i) scratch[hull.indices[i]] = i;
  for (std::vector<std::size_t>& ring : hull.faces) {
    for (std::size_t& corner : ring) corner = scratch[corner];
  }
}

/// Throws the InputError for a path that is not simple. `lines` has the line of each point.
[[noreturn]] void refuse_path(const std::string& name, Shape shape, const Contact& contact,
                              const std::vector<std::size_t>& lines);

/// `observe`, if given, sees every point. In space, only the `threads` of the options count.
template <class P>
FileHull<P> hull_of_input(InputFiles& input, const Options& options,
                          const formats::ChunkConsumer<P>& observe);

}  // namespace exacthull::command
