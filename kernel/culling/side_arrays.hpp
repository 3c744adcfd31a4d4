#pragma once

// The orientation of many points against one line or one plane, in vectors. The points that give
// the line or the plane are finite. Each function returns whether all the others are; if not, the
// signs mean nothing.

#include <array>
#include <cstdint>
#include <span>

#include <exacthull/point.hpp>

#include "kernel/predicates/cascade.hpp"

namespace exacthull::kernel {

// These stand outside the code for each target. GCC 16 gives a template's lambda the target of the
// place that first needs it, and then cannot inline it into the template.
inline auto rounded_normal(const std::array<Point3, 3>& plane) {
  return normal_of(std::array{as_rounded(plane[0]), as_rounded(plane[1]), as_rounded(plane[2])});
}
using RoundedNormal = decltype(rounded_normal({}));
using RoundedHeight = decltype(dot(RoundedNormal{}, Vector<Rounded<1>, 3>{}));

bool write_sides(const std::array<Point, 2>& line, std::span<const Point> points,
                 std::int8_t* signs);
bool write_sides(const std::array<Point3, 3>& plane, std::span<const Point3> points,
                 std::int8_t* signs);

}  // namespace exacthull::kernel
