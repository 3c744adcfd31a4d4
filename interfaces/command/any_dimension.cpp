// `vertices`, and `hull --dimensions`.

#include "interfaces/command/any_dimension.hpp"

#include <chrono>

#include "algorithms/hull_d/results.hpp"
#include "formats/hull_text.hpp"
#include "formats/polyhedra/write_rows.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/input_flags.hpp"
#include "interfaces/command/progress_line.hpp"
#include "interfaces/command/subcommands.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::command {
namespace {

formats::NumberRows rows_of(const Arguments& arguments, std::optional<std::size_t> dimensions) {
  using enum formats::RowFormat;
  const std::string from = arguments.text("--from").value_or("");
  const bool is_table = formats::is_among(from, {"xy", "text", "csv", "tsv"});
  if (!is_table && !formats::is_among(from, {"", "qhull", "cdd"})) {
    throw Error("--dimensions reads a table, cdd's format or Qhull's, and not " + from);
  }
  const formats::RowFormat format = is_table          ? table
                                    : from == "qhull" ? qhull
                                    : from == "cdd"   ? cdd
                                                      : automatic;
  return formats::read_rows(
      formats::file_source(arguments.text("FILE").value_or("-")),
      {format, dimensions, arguments.list("--columns"), numbers_of(arguments), warn});
}

/// "xy" is a row a line. An extension of another format is refused, and an unknown one is that.
std::string format_among(const Arguments& arguments, const std::vector<std::string>& offered) {
  std::string name = arguments.text("--to").value_or(
      formats::extension_of(arguments.text("--output").value_or("")));
  if (std::ranges::count(offered, name) != 0) return name;
  const bool is_known = formats::hull_format_named(name) || formats::is_foreign_extension(name) ||
                        name == "ine" || name == "ext";
  if (name == "xyz" || !is_known) return "xy";
  std::string names;
  for (const std::string& each : offered) names += (names.empty() ? "" : ", ") + each;
  throw Error("this result cannot be written as " + name + "; the formats are " + names);
}

/// Returns work(effort), whose progress a terminal is shown.
template <class Work>
auto with_progress(const Arguments& arguments, const std::string& things, const Work& work) {
  using Clock = std::chrono::steady_clock;
  constexpr std::chrono::milliseconds between_updates{250};
  ProgressLine line;
  Clock::time_point due = Clock::now() + between_updates;
  hull_d::Effort effort;
  effort.facet_limit = arguments.whole_number("--facet-limit").value_or(effort.facet_limit);
  effort.progress = [&](std::size_t waiting, std::size_t facets) {
    if (Clock::now() < due) return;
    due = Clock::now() + between_updates;
    line.show(std::to_string(facets) + ' ' + things + ", " + formats::counted(waiting, "row") +
              " to go");
  };
  return kernel::guarded([&] { return work(effort); });
}

/// Calls write(), and tells a user of the command how to raise the limit.
template <class Write>
Outcome write_result(const Arguments& arguments, const Write& write) {
  try {
    formats::write_file(arguments.text("--output").value_or("-"), write());
  } catch (const FacetLimitError& error) {
    throw Error(error.what() + std::string(", with --facet-limit"));
  }
  return Outcome::done;
}

std::string hull_d_text(const Arguments& arguments, std::size_t dimensions) {
  const std::string format = format_among(arguments, {"xy", "csv", "faces", "json", "ine"});
  const bool has_facets = format == "faces" || format == "json";
  if (arguments.has("--triangles") && !has_facets)
    throw Error("--triangles needs --to faces or json");
  if (arguments.has("--indices") && !has_facets && format != "xy") {
    throw Error("with --dimensions, the format " + format + " has no place for --indices");
  }
  const formats::NumberRows points = rows_of(arguments, dimensions);
  const auto hull =
      hull_d::Access::make<HullD>(with_progress(arguments, "facets", [&](auto& effort) {
        return hull_d::polytope_of(points.columns(0, dimensions), effort);
      }));
  if (format == "ine") return formats::ine_text(hull);
  if (has_facets) {
    const IndexLists facets = arguments.has("--triangles") ? hull.simplices() : hull.facets();
    return format == "faces" ? formats::index_lines(facets) : hull_json(hull, points, facets);
  }
  if (!arguments.has("--indices")) return corner_lines(hull, points, format == "csv" ? ',' : ' ');
  std::string text;
  for (const std::size_t index : hull.indices()) text += std::to_string(index) + '\n';
  return text;
}

std::string region_text(const Arguments& arguments) {
  const std::string format = format_among(arguments, {"xy", "csv", "json", "ext"});
  const formats::NumberRows rows = rows_of(arguments, std::nullopt);
  const std::size_t axes = rows.width - 1;
  const auto region =
      hull_d::Access::make<RegionD>(with_progress(arguments, "vertices", [&](auto& effort) {
        return hull_d::generators_of(rows.columns(0, axes), rows.columns(axes, 1), effort);
      }));
  if (format == "json") return region_json(region, rows, numbers_of(arguments));
  if (region.dimension() < 0) {
    std::string numbers;
    for (const std::size_t row : needed_in(region, rows)) numbers += ' ' + std::to_string(row);
    warn("the region is empty; no point satisfies these rows, counted from 0:" + numbers);
  }
  if (format == "ext") return formats::ext_text(region);
  return generator_lines(region, numbers_of(arguments), format == "csv" ? ',' : ' ');
}

}  // namespace

Parameter facet_limit_flag() {
  return value_flag("--facet-limit", "N",
                    "Refuse a result in any dimension of more than N facets or vertices; " +
                        std::to_string(OptionsD().facet_limit) + " by default");
}

Outcome run_hull_d(const Arguments& arguments, const std::vector<Parameter>& parameters) {
  for (const Parameter& parameter : parameters) {
    const std::string key = parameter.key();
    if (!arguments.has(key) ||
        formats::is_among(key, {"FILE", "--dimensions", "--facet-limit", "--indices", "--triangles",
                                "--to", "--output", "--exact", "--from", "--columns"})) {
      continue;
    }
    throw Error(key + " does not go with --dimensions");
  }
  if (arguments.words("FILE").size() > 1) throw Error("--dimensions takes one file");
  const std::size_t dimensions = arguments.whole_number("--dimensions").value_or(0);
  if (dimensions == 0 || dimensions >= kernel::widest_row) {
    throw Error("--dimensions takes 1 to 12, not " + std::to_string(dimensions));
  }
  return write_result(arguments, [&] { return hull_d_text(arguments, dimensions); });
}

Subcommand vertices_subcommand() {
  return {
      .name = "vertices",
      .help = "Print the vertices, rays and lines of an intersection of half-spaces",
      .example =
          "printf -- '-1 0 0\\n0 -1 0\\n1 2 4\\n' | exacthull vertices\n"
          "exacthull vertices region.ine -o region.ext",
      .parameters =
          {reads(positional("FILE", Presence::optional,
                            "Rows a1 ... ad b of a . x <= b, cdd's .ine, or Qhull's half-spaces; "
                            "standard input if absent or -")),
           toggle("--exact", "Read numbers as the rationals that they spell, and print rationals"),
           choice_flag("--from", {"text", "csv", "cdd", "qhull"},
                       "The format of the input; by default recognised from its content"),
           value_flag("--columns", "A1,...,B",
                      "The columns of a table, by name or by number from 1"),
           choice_flag("--to", {"xy", "csv", "json", "ext"},
                       "The format of the result; by default the extension of --output, or else "
                       "a vertex a line"),
           writes_result(
               value_flag("-o,--output", "FILE",
                          "Write the result here; the file is replaced whole, or not at all")),
           facet_limit_flag()},
      .run = [](const Arguments& arguments) {
        return write_result(arguments, [&] { return region_text(arguments); });
      }};
}

}  // namespace exacthull::command
