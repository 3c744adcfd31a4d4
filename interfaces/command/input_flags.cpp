#include "interfaces/command/input_flags.hpp"

namespace exacthull::command {
namespace {

Parameter reading_flag(const std::string& option, std::string help) {
  return choice_flag("--" + option, formats::values_of(option), std::move(help));
}

formats::Axes axes_chosen(const Arguments& arguments) {
  if (arguments.has("--2d") && arguments.has("--3d")) throw Error("give --2d or --3d, not both");
  if (arguments.has("--2d")) return formats::Axes::two;
  return arguments.has("--3d") ? formats::Axes::three : formats::Axes::automatic;
}

}  // namespace

std::vector<Parameter> with_input_flags(std::vector<Parameter> own) {
  own.insert(
      own.end(),
      {toggle("--exact",
              "Read numbers as the rationals that they spell (0.1, 1/3, 1e-400), not as the "
              "nearest doubles"),
       reading_flag("from", "The format of the input; by default recognised from its content"),
       toggle("--3d", "Read x, y and z. Meshes, clouds and three --columns need no flag"),
       toggle("--2d", "Read only x and y: the shadow of points in space"),
       value_flag("--columns", "X,Y[,Z]",
                  "The columns of the coordinates, by name or by number from 1"),
       reading_flag("delimiter", "What separates the columns"),
       reading_flag("decimal", "The decimal mark"),
       reading_flag("header", "Whether a row of names stands above the points"),
       reading_flag("comments", "Whether a row that begins with #, % or // is a comment"),
       toggle("--skip-unused", "Leave out the vertices of a mesh that no face uses")});
  return own;
}

formats::ReadOptions read_options(const Arguments& arguments) {
  formats::ReadOptions options{.columns = arguments.text("--columns"),
                               .axes = axes_chosen(arguments),
                               .skip_unused = arguments.has("--skip-unused"),
                               .warn = warn};
  for (const std::string option : {"from", "delimiter", "decimal", "header", "comments"}) {
    if (const auto value = arguments.text("--" + option)) formats::choose(options, option, *value);
  }
  return options;
}

formats::Numbers numbers_of(const Arguments& arguments) {
  return arguments.has("--exact") ? formats::Numbers::exact : formats::Numbers::nearest;
}

}  // namespace exacthull::command
