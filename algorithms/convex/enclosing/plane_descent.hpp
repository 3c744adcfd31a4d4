#pragma once

#include <functional>
#include <vector>

#include "kernel/numbers/vector.hpp"

namespace exacthull::enclosing {

/// The points x with pole . (x - centre) <= 1 for each pole.
struct Poles {
  kernel::Vector3 centre;
  std::vector<kernel::Vector3> poles;
};

/// At most `count` planes that touch a body and bound little volume; none if they bound none. The
/// body is about one unit wide in every direction. `normals` are those of its own faces.
Poles planes_around(const std::function<kernel::Vector3(const kernel::Vector3&)>& support,
                    std::vector<kernel::Vector3> normals, std::size_t count);

}  // namespace exacthull::enclosing
