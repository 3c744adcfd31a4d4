#pragma once

// --to, and the format that --output implies.

#include "formats/hull_text.hpp"
#include "interfaces/command/hull_input.hpp"

namespace exacthull::command {

using formats::HullFormat;
using formats::HullStyle;
using formats::Labels;

Parameter format_flag();

/// "stl", "xyz" and so on. Throws Error if --output has the name of a format that is not written.
std::string format_name(const Arguments& arguments, const InputFiles& input);

/// What --to, --output and --indices say. Throws Error if they do not suit each other or the input.
HullStyle hull_style(const Arguments& arguments, const InputFiles& input);

}  // namespace exacthull::command
