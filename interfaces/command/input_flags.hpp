#pragma once

// The flags of every subcommand that reads points.

#include <vector>

#include "formats/read.hpp"
#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

/// `own`, then --exact, --from, --3d, --2d, --columns, --delimiter, --decimal, --header,
/// --comments and --skip-unused.
std::vector<Parameter> with_input_flags(std::vector<Parameter> own);

/// What those flags say, but for --exact, which chooses the type of point. Warnings go to warn().
formats::ReadOptions read_options(const Arguments& arguments);

/// What --exact says.
formats::Numbers numbers_of(const Arguments& arguments);

}  // namespace exacthull::command
