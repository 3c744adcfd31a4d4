#include "interfaces/command/hull_style.hpp"

#include <unistd.h>

namespace exacthull::command {

Parameter format_flag() {
  std::vector<std::string> names;
  names.reserve(formats::hull_formats.size());
  for (const auto& [name, format] : formats::hull_formats) names.emplace_back(name);
  names.emplace_back("ine");
  return choice_flag(
      "--to", names,
      "The format of the result; by default the extension of --output, or else a vertex a line. "
      "faces is a face a line, as indices; ine needs --dimensions");
}

std::string format_name(const Arguments& arguments, const InputFiles& input) {
  if (arguments.has("--to")) return arguments.words("--to").back();
  std::string extension = formats::extension_of(arguments.text("--output").value_or(""));
  if (formats::hull_format_named(extension)) return extension;
  if (formats::is_foreign_extension(extension)) {
    throw Error("exacthull does not write ." + extension +
                " files; choose another extension, such as " +
                (input.spatial() ? ".stl, .obj or .ply" : ".csv, .geojson or .svg") +
                ", or name the format with --to");
  }
  if (arguments.has("--group-by")) return "csv";
  if (!arguments.has("--each")) return "xy";
  if (input.spatial() || arguments.has("--indices")) return "json";
  return input.format() == formats::InputFormat::json ? "geojson" : "wkt";
}

HullStyle hull_style(const Arguments& arguments, const InputFiles& input) {
  const std::string name = format_name(arguments, input);
  const std::string file = arguments.text("--output").value_or("-");
  HullStyle style{.format = formats::hull_format_named(name).value_or(HullFormat::xy),
                  .labels = arguments.has("--indices") ? Labels::indices : Labels::none,
                  .on_terminal = file == "-" && isatty(STDOUT_FILENO) == 1,
                  .warn = warn};
  if (!suits(style.format, input.spatial() ? 3 : 2)) {
    throw Error("the format " + name +
                (input.spatial() ? " is for hulls in the plane, and these points are in space; "
                                   "--2d takes their shadow on x and y"
                 : arguments.has("--2d") ? " is for hulls in space, not for --2d"
                                         : " is for hulls in space; --3d reads x, y and z"));
  }
  if (style.labels == Labels::indices && style.format == HullFormat::wkt) {
    throw Error("WKT has no place for --indices; every other format of the plane has");
  }
  if (style.labels == Labels::indices && style.format >= HullFormat::stl) {
    throw Error("a mesh file has no place for --indices; --to faces and --to json give them");
  }
  const std::string extension = formats::extension_of(file);
  if (formats::is_foreign_extension(extension) || extension == "ine" || extension == "ext") {
    warn(formats::excerpt(file) + " gets the format " + name + ", which its name does not say");
  }
  return style;
}

}  // namespace exacthull::command
