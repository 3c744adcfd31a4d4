#pragma once

// An enclosing hull in numbers that a file can hold.

#include <vector>

#include <exacthull/enclosing.hpp>

#include "formats/hull_text.hpp"
#include "formats/read.hpp"

namespace exacthull::formats {

template <class Convex>
struct Enclosed {
  Convex shape;
  /// As in FileHull, under max_faces. They are those of the faces before any rounding.
  std::vector<std::vector<double>> half_spaces{};
};

/// STL implies floats. Only Numbers::exact in a format that is no mesh keeps rational vertices;
/// otherwise they are rounded outward, within all other terms.
template <class Convex>
Enclosed<Convex> enclosed_for(HullFormat format, Numbers numbers, const Convex& inner,
                              Enclosure terms);

}  // namespace exacthull::formats
