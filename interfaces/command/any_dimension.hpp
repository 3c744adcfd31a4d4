#pragma once

#include <vector>

#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

Parameter facet_limit_flag();

/// `hull --dimensions`. It refuses those of the parameters that are only for the plane and space.
Outcome run_hull_d(const Arguments& arguments, const std::vector<Parameter>& parameters);

}  // namespace exacthull::command
