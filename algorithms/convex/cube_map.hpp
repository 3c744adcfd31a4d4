#pragma once

// A table over all directions in space: a grid on each face of a cube about the origin.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

#include "kernel/numbers/vector.hpp"

namespace exacthull::convex {

class CubeMap {
 public:
  CubeMap() = default;
  /// A face has side^2 cells. Each gets value(direction of its middle), row by row.
  template <class Value>
  CubeMap(std::size_t side, const Value& value) : side_(side) {
    const auto middle = [side](std::size_t i) {
      return static_cast<double>(2 * i + 1) / static_cast<double>(side) - 1;
    };
    cells_.reserve(6 * side * side);
    for (std::size_t cell = 0; cell < 6 * side * side; ++cell) {
      const std::size_t face = cell / (side * side);
      kernel::Vector3 direction{};
      direction[face % 3] = face < 3 ? 1 : -1;
      direction[(face + 1) % 3] = middle(cell / side % side);
      direction[(face + 2) % 3] = middle(cell % side);
      cells_.push_back(static_cast<std::uint32_t>(value(direction)));
    }
  }

  /// The direction must be finite.
  std::size_t operator[](const kernel::Vector3& d) const {
    const std::array size{std::fabs(d[0]), std::fabs(d[1]), std::fabs(d[2])};
    const std::size_t first = size[1] > size[0] ? 1 : 0;
    const std::size_t axis = std::max<std::size_t>(first, size[2] > size[first] ? 2 : 0);
    // A little short, so that no direction falls off the face.
    const double half = 0x1.fffp-2 * static_cast<double>(static_cast<int>(side_));
    const double scale = half / (size[axis] + 0x1p-1000);
    const std::array round{d[1], d[2], d[0], d[1]};
    const auto step = [&](double x) {
      return static_cast<std::size_t>(static_cast<int>(x * scale + half));
    };
    const std::size_t face = axis + (d[axis] < 0 ? 3 : 0);
    return cells_[(face * side_ + step(round[axis])) * side_ + step(round[axis + 1])];
  }

 private:
  std::size_t side_ = 0;
  std::vector<std::uint32_t> cells_;
};

}  // namespace exacthull::convex
