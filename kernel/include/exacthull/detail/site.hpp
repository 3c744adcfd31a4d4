#pragma once

// Nothing under detail/ is part of the interface: any release may change it.

#include <cstddef>

namespace exacthull::detail {

/// A site is an input point, with its place in the input.
template <class Point>
struct Site {
  Point point;
  std::size_t index;
};

}  // namespace exacthull::detail
