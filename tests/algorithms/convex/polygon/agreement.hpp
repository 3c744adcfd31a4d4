#pragma once

// Holds the library against the brute force. Each function returns the names of the results that
// differ, followed by the input, or an empty string.

#include <string>
#include <vector>

#include <exacthull/convex_polygon.hpp>

#include "tests/algorithms/convex/polygon/brute_force.hpp"

namespace agreement {

/// The same set, as the library and as the reference hold it.
struct Sample {
  explicit Sample(const std::vector<exacthull::Point>& points);
  explicit Sample(const brute_force::Points& points);

  exacthull::ConvexPolygon polygon;
  brute_force::Ring ring;
};

/// The vertices, every measure, reflected() and rounded_outward().
std::string of_measures(const Sample& sample);

/// The point serves as a position and as a direction.
std::string of_queries(const Sample& sample, const brute_force::Point& point);

/// Every function of two polygons, in both orders.
std::string of_pair(const Sample& first, const Sample& second);

}  // namespace agreement
