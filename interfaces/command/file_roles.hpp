#pragma once

#include <vector>

#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

/// Throws Error if an output other than the result is an input, the program, a file among the
/// program's arguments, or another output. It compares files and not names, so it sees through
/// symbolic and hard links and redirections. Devices and pipes lose nothing by being written to,
/// and pass.
void refuse_clashing_files(const std::vector<Parameter>& parameters, const Arguments& arguments);

}  // namespace exacthull::command
