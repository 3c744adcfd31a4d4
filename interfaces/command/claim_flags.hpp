#pragma once

// The flags that say how a claimed hull is written and judged, for verify and audit.

#include <vector>

#include <exacthull/verify.hpp>

#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

/// Those flags, after `own`.
std::vector<Parameter> with_claim_flags(std::vector<Parameter> own);

/// What those flags say, but for --indices. A tolerance is read as a Number: double or Rational.
template <class Number>
VerifyOptions verify_options(const Arguments& arguments, std::size_t axes);

}  // namespace exacthull::command
