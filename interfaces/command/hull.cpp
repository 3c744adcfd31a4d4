#include "formats/meshes/write_mesh.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/any_dimension.hpp"
#include "interfaces/command/choices.hpp"
#include "interfaces/command/enclosure.hpp"
#include "interfaces/command/group_output.hpp"
#include "interfaces/command/groups.hpp"
#include "interfaces/command/hull_drawing.hpp"
#include "interfaces/command/input_flags.hpp"
#include "interfaces/command/subcommands.hpp"

namespace exacthull::command {
namespace {

Choices<Algorithm> algorithm_choices() {
  Choices<Algorithm> choices{"--algorithm"};
  for (const Algorithm algorithm : algorithms()) {
    choices.values.emplace_back(name_of(algorithm), algorithm);
  }
  return choices;
}

Options hull_options(const Arguments& arguments) {
  constexpr std::uint64_t most_threads = 4096;
  return {.algorithm = algorithm_choices().chosen(arguments, Algorithm::automatic),
          .collinear = arguments.has("--keep-collinear") ? Collinear::keep : Collinear::drop,
          .winding = arguments.has("--clockwise") ? Winding::clockwise : Winding::counterclockwise,
          .simplicity =
              arguments.has("--assume-simple") ? Simplicity::assume_simple : Simplicity::check,
          .threads =
              static_cast<unsigned>(arguments.whole_number("--threads", most_threads).value_or(1))};
}

void refuse_foreign_flags(Space2, const Arguments& arguments, const Options& /*options*/) {
  for (const std::string flag : {"--triangles", "--view"}) {
    if (!arguments.has(flag)) continue;
    throw Error(flag + " is for hulls in space, and these points are read in the plane");
  }
}

void refuse_foreign_flags(Space3, const Arguments& arguments, const Options& options) {
  for (const std::string flag :
       {"--algorithm", "--keep-collinear", "--clockwise", "--assume-simple"}) {
    if (!arguments.has(flag)) continue;
    if (flag == "--algorithm" && options.algorithm == Algorithm::automatic) continue;
    throw Error(flag + " is for hulls in the plane, and these points are in space; --2d takes " +
                "their shadow on x and y");
  }
}

ExactPoint3 view_of(const Arguments& arguments, HullFormat format) {
  const std::optional<std::string> text = arguments.text("--view");
  if (!text) return pictures::usual_direction();
  if (format != HullFormat::svg) throw Error("--view is for --to svg");
  const std::vector<std::string> parts = arguments.list("--view");
  if (parts.size() != 3) throw Error("--view takes X,Y,Z, not " + formats::excerpt(*text));
  const auto number = [&](std::size_t k) {
    return formats::read_number<Rational>("--view", parts[k]);
  };
  ExactPoint3 view{number(0), number(1), number(2)};
  if (view == ExactPoint3{}) throw Error("--view 0,0,0 is no direction");
  return view;
}

template <class P>
void write_result(const Arguments& arguments, InputFiles& input, const Options& options) {
  refuse_foreign_flags(SpaceOf<P>{}, arguments, options);
  if (input.several() && input_of(options.algorithm) != Shape::points) {
    throw Error("several files are one set of points, and no path; --algorithm auto takes that");
  }
  HullStyle style = hull_style(arguments, input);
  const std::optional<Enclosure> enclosure = enclosure_of(arguments);
  std::optional<formats::Grouping> grouping = grouping_of(arguments);
  const std::string path = arguments.text("--output").value_or("-");
  // Once the points are read, nothing can refuse these hulls.
  if (grouping && style.format == HullFormat::csv && !style.on_terminal && !enclosure &&
      options.algorithm == Algorithm::automatic && !arguments.has("--view")) {
    const GroupedInput<P> groups(input, *grouping, options, nullptr);
    return formats::write_file_in_parts(path, [&](const formats::Sink& sink) {
      stream_csv(*grouping, groups, style.labels, sink);
    });
  }
  const bool drawn = style.format == HullFormat::svg;
  if (drawn && grouping && style.labels == Labels::indices) {
    throw Error("a picture of groups has their names as labels, and no place for --indices");
  }
  HullDrawing<P> drawing(input_of(options.algorithm), view_of(arguments, style.format));
  if (drawn && !arguments.has("--skip-unused")) {
    input.on_face([&](auto ring, std::size_t) { drawing.add_face(ring); });
  }
  const formats::ChunkConsumer<P> draw = [&](const auto& chunk) { drawing.add(chunk.points); };
  std::vector<FileHull<P>> hulls =
      hulls_of_input<P>(input, grouping, options, drawn ? draw : nullptr);
  style.crs = input.remarks().crs;
  if (input.remarks().has_heights && !input.spatial() && !arguments.has("--2d") &&
      format_name(arguments, input) == "xyz") {
    warn("the format xyz gets only x and y here; pass --3d to read the heights too, or --2d");
  }
  if (enclosure) enclose(hulls, *enclosure, style.format, options.winding);
  if (arguments.has("--triangles")) {
    for (FileHull<P>& hull : hulls) hull.faces = formats::triangles_of(hull.faces);
  }
  if (style.format == HullFormat::geojson && options.winding == Winding::clockwise &&
      std::ranges::count(hulls, SpaceOf<P>::Dimension::polygon, &FileHull<P>::dimension) != 0) {
    warn("RFC 7946 wants a polygon counter-clockwise; some readers take this one for a hole");
  }
  if (grouping) {
    formats::write_file(
        path, drawn ? drawing.svg(*grouping, hulls) : groups_text(*grouping, hulls, style));
  } else {
    formats::write_file(
        path, drawn ? drawing.svg(hulls.front(), style.labels) : hull_text(hulls.front(), style));
  }
}

Outcome run_hull(const Arguments& arguments) {
  if (arguments.has("--dimensions")) return run_hull_d(arguments, hull_subcommand().parameters);
  if (arguments.has("--facet-limit")) throw Error("--facet-limit needs --dimensions");
  if (arguments.text("--to") == "ine") throw Error("--to ine needs --dimensions");
  if (arguments.text("--from") == "cdd") throw Error("--from cdd needs --dimensions");
  const Options options = hull_options(arguments);
  InputFiles input(arguments);
  input.with_point_type(numbers_of(arguments),
                        [&]<class P>(const P&) { write_result<P>(arguments, input, options); });
  return Outcome::done;
}

}  // namespace

Subcommand hull_subcommand() {
  Subcommand hull{
      .name = "hull",
      .help = "Print the convex hull of a file's points, in the plane or in space",
      .example =
          "printf '0 0\\n2 0\\n1 0\\n1 1\\n' | exacthull hull --indices\n"
          "exacthull hull stations.csv --columns lon,lat -o hull.geojson\n"
          "exacthull hull tracks.csv --group-by animal -o ranges.geojson\n"
          "exacthull hull link.dae --max-vertices 64 -o collision.stl",
      .parameters = with_input_flags(with_group_flags(
          {files_parameter(
               "Text, CSV, WKT, GeoJSON, Qhull's format, STL, OBJ, PLY, OFF, PCD, .npy, "
               "COLLADA or glTF. Several are one set; standard input if absent or -"),
           algorithm_choices().flag(
               "In the plane. All give the same result. melkman needs a simple polyline or ring, "
               "mccallum-avis and lee a simple polygon"),
           toggle("--keep-collinear", "In the plane, also list the points that lie inside an edge"),
           toggle("--clockwise", "In the plane, go clockwise from the same first vertex"),
           toggle("--assume-simple", "Skip the check that a polyline or polygon is simple"),
           toggle("--triangles",
                  "In space, cut each face into triangles; with --dimensions, into simplices"),
           toggle("--indices",
                  "Print each vertex's index among the points, from 0; in other formats, add it"),
           value_flag("--max-vertices", "K",
                      "Give a shape of at most K vertices that holds the hull"),
           value_flag("--margin", "D", "Give a shape that holds every point within D of the hull"),
           value_flag("--max-faces", "F",
                      "Give a shape of at most F faces that holds the hull; a file may get them as "
                      "triangles"),
           value_flag("--max-gap", "D",
                      "Give a shape of few vertices that holds the hull, and is within D of it"),
           toggle(
               "--floats",
               "Give a shape of floats that holds the hull; implied when one of those goes to STL"),
           value_flag(
               "--dimensions", "D",
               "Read points of D coordinates, 1 to 12, from a table, cdd's .ext or Qhull's format"),
           facet_limit_flag(), format_flag(),
           value_flag("--view", "X,Y,Z", "The direction from which --to svg looks at a solid"),
           writes_result(
               value_flag("-o,--output", "FILE",
                          "Write the result here; the file is replaced whole, or not at all")),
           value_flag("--threads", "N",
                      "The most threads that auto may use: 1 by default, 0 for one a core")})),
      .run = run_hull};
  std::ranges::find(hull.parameters, "--from", &Parameter::name)->choices.emplace_back("cdd");
  return hull;
}

}  // namespace exacthull::command
