#pragma once

// The orientation of many points against one line or one plane, in vectors. The points that give
// the line or the plane are finite. Each function returns whether all the others are; if not, the
// signs mean nothing.

#include <array>
#include <cstdint>
#include <span>

#include <exacthull/point.hpp>

namespace exacthull::kernel {

bool write_sides(const std::array<Point, 2>& line, std::span<const Point> points,
                 std::int8_t* signs);
bool write_sides(const std::array<Point3, 3>& plane, std::span<const Point3> points,
                 std::int8_t* signs);

}  // namespace exacthull::kernel
