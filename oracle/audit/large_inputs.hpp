#pragma once

// Inputs for the faults of size and of state. Their coordinates are integers that the chosen type
// holds, and small enough for doubles to get each planar turn right: so that what fails on them is
// not the arithmetic. In the plane z is 0.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/random.hpp"

namespace exacthull::auditor {

inline constexpr std::size_t least_layout_points = 31;

/// Where its sizes lie, beside each power of two.
enum class Sizes { one_more, either_side, ragged, greatest_often };
enum class Vertices { few, all };

struct LayoutRequest {
  std::size_t count;
  std::size_t axes;
  corpus::Numbers numbers;
};

struct Layout {
  std::string_view name;
  std::vector<Point3> (*make)(const LayoutRequest&, corpus::Random&);
  Vertices vertices;
  /// In the plane.
  Shape shape = Shape::points;
  Sizes sizes = Sizes::one_more;
  std::size_t least_axes = 2;

  /// Floats have too few integers for a larger convex polygon.
  [[nodiscard]] std::size_t most_points(corpus::Numbers numbers) const {
    return vertices == Vertices::all && numbers == corpus::Numbers::float32 ? 340000 : SIZE_MAX;
  }
};

std::span<const Layout> layouts();

/// Inputs that a cache or a reused buffer would confuse, in order, each with a description. In the
/// plane all are simple polygons.
std::vector<std::pair<std::vector<Point3>, std::string>> related_inputs(std::size_t axes,
                                                                        corpus::Random& random);

}  // namespace exacthull::auditor
