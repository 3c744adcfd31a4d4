#include "interfaces/command/hull_output.hpp"

#include <unistd.h>

#include "formats/meshes/write_mesh.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/number_text.hpp"
#include "formats/write.hpp"
#include "interfaces/command/choices.hpp"

namespace exacthull::command {
namespace hull_output {
namespace {

using enum HullFormat;

const Choices<HullFormat> to{"--to",
                             {{"xy", xy},
                              {"xyz", xy},
                              {"csv", csv},
                              {"wkt", wkt},
                              {"geojson", geojson},
                              {"json", json},
                              {"svg", svg},
                              {"stl", stl},
                              {"obj", obj},
                              {"ply", ply},
                              {"off", off},
                              {"faces", faces}}};

/// Why a hull cannot be written in this format. Empty if it can.
std::string objection(Space2, HullFormat format, const Arguments& arguments) {
  if (format < faces) return {};
  return std::string("is for hulls in space") +
         (arguments.has("--2d") ? ", not for --2d" : "; --3d reads x, y and z");
}

std::string objection(Space3, HullFormat format, const Arguments& /*arguments*/) {
  if (format != wkt && format != geojson) return {};
  return "is for hulls in the plane, and these points are in space; --2d takes their shadow on "
         "x and y";
}

template <class Space>
std::string format_name(const Arguments& arguments, const InputFile& input) {
  if (arguments.has("--to")) return arguments.words("--to").back();
  const std::string file = formats::lowercase(arguments.text("--output").value_or(""));
  for (const auto& [name, format] : to.values) {
    if (file.ends_with('.' + name)) return name;
  }
  if (file.ends_with(".pcd") || file.ends_with(".npy")) {
    throw Error("exacthull reads " + file.substr(file.size() - 4) +
                " files, but does not write them; name another format with --to");
  }
  if (arguments.has("--group-by")) return "csv";
  if (!arguments.has("--each")) return "xy";
  if (!objection(Space{}, wkt, arguments).empty() || arguments.has("--indices")) return "json";
  return input.format() == formats::InputFormat::json ? "geojson" : "wkt";
}

std::string index_text(const std::vector<std::size_t>& indices, std::string_view separator) {
  std::string text;
  for (const std::size_t index : indices) {
    text.append(text.empty() ? "" : separator).append(std::to_string(index));
  }
  return text;
}

/// As indices into the input, if the vertices are points of it.
template <class P>
formats::Rings faces_by_index(const FileHull<P>& hull) {
  formats::Rings rings = hull.faces;
  if (hull.indices.empty()) return rings;
  for (std::vector<std::size_t>& ring : rings) {
    for (std::size_t& corner : ring) corner = hull.indices[corner];
  }
  return rings;
}

template <class P>
Shape shape_of(const FileHull<P>& hull) {
  return hull.dimension == Dimension::polygon ? Shape::polygon : Shape::polyline;
}

/// In a format that only this space has.
template <class P>
std::string own_text(Space2, const FileHull<P>& hull, const HullStyle& style) {
  if (style.format == wkt) return formats::wkt_text(hull.vertices, shape_of(hull));
  if (style.labels == Labels::indices) return geojson_feature(hull, style.labels, {}) + '\n';
  return formats::geojson_geometry(hull.vertices, shape_of(hull)) + '\n';
}

template <class P>
std::string own_text(Space3, const FileHull<P>& hull, const HullStyle& style) {
  using formats::MeshFormat;
  if (style.format == faces) {
    std::string text;
    for (const auto& ring : faces_by_index(hull)) text += index_text(ring, " ") + '\n';
    return text;
  }
  if (style.format == stl && hull.faces.empty() && !hull.vertices.empty()) {
    warn("the hull is a " + formats::name_of(hull.dimension) +
         ", which STL can hold only as a triangle without area");
  }
  const MeshFormat format = style.format == obj   ? MeshFormat::obj
                            : style.format == ply ? MeshFormat::ply
                            : style.format == off ? MeshFormat::off
                            : style.on_terminal   ? MeshFormat::text_stl
                                                  : MeshFormat::stl;
  return formats::mesh_text(format, hull.vertices, hull.faces);
}

}  // namespace
}  // namespace hull_output

Parameter format_flag() {
  return hull_output::to.flag(
      "The format of the result; by default the extension of --output, or else a vertex a line. "
      "faces is a face a line, as indices");
}

template <class Space>
HullStyle hull_style(const Arguments& arguments, const InputFile& input) {
  using enum HullFormat;
  const std::string name = hull_output::format_name<Space>(arguments, input);
  HullStyle style{
      .labels = arguments.has("--indices") ? Labels::indices : Labels::none,
      .on_terminal = arguments.text("--output").value_or("-") == "-" && isatty(STDOUT_FILENO) == 1};
  for (const auto& [word, format] : hull_output::to.values) {
    if (word == name) style.format = format;
  }
  const std::string objection = hull_output::objection(Space{}, style.format, arguments);
  if (!objection.empty()) throw Error("the format " + name + ' ' + objection);
  if (style.labels == Labels::indices && style.format == wkt) {
    throw Error("WKT has no place for --indices; every other format of the plane has");
  }
  if (style.labels == Labels::indices && style.format >= stl) {
    throw Error("a mesh file has no place for --indices; --to faces and --to json give them");
  }
  return style;
}

template <class P>
formats::JsonMembers json_members(const FileHull<P>& hull) {
  formats::JsonMembers members{
      {"dimension", formats::json_string(formats::name_of(hull.dimension))}};
  if (hull.indices.size() == hull.vertices.size()) {
    members.emplace_back("indices", formats::json_indices(hull.indices));
  }
  members.emplace_back("points", formats::json_list(hull.vertices, formats::json_point<P>));
  if constexpr (kernel::axes_of<P> == 3) {
    members.emplace_back("faces", formats::json_indices(hull_output::faces_by_index(hull)));
  }
  return members;
}

template <class P>
std::string csv_rows(const FileHull<P>& hull, Labels labels, const std::string& prefix) {
  std::string text;
  for (std::size_t i = 0; i < hull.vertices.size(); ++i) {
    text += prefix;
    if (labels == Labels::indices) text += std::to_string(hull.indices[i]) + ',';
    for (const auto& number : kernel::coordinates_of(hull.vertices[i])) {
      text += formats::to_text(number) + ',';
    }
    text.back() = '\n';
  }
  return text;
}

template <class P>
std::string geojson_feature(const FileHull<P>& hull, Labels labels, formats::Feature feature) {
  if (labels == Labels::indices) {
    if (std::ranges::count(feature.properties, "indices", &formats::Property::name) != 0) {
      throw Error("--indices would replace the property 'indices'; --to json keeps both");
    }
    feature.properties.push_back({"indices", formats::json_indices(hull.indices), false});
  }
  formats::JsonMembers members{{"type", formats::json_string("Feature")}};
  if (feature.id) members.emplace_back("id", feature.id->json());
  members.emplace_back("properties", formats::json_object(json_members(feature.properties)));
  members.emplace_back("geometry",
                       formats::geojson_geometry(hull.vertices, hull_output::shape_of(hull)));
  return formats::json_object(members);
}

template <class P>
std::string hull_text(const FileHull<P>& hull, const HullStyle& style) {
  if (style.format == HullFormat::xy) {
    if (style.labels == Labels::none) return formats::xy_text(hull.vertices);
    return hull_output::index_text(hull.indices, "\n") + (hull.indices.empty() ? "" : "\n");
  }
  if (style.format == HullFormat::csv) {
    return csv_header<P>(style.labels) + csv_rows(hull, style.labels, "");
  }
  if (style.format == HullFormat::json) {
    return formats::json_object(json_members(hull), formats::JsonLayout::member_a_line) + '\n';
  }
  return hull_output::own_text(SpaceOf<P>{}, hull, style);
}

template HullStyle hull_style<Space2>(const Arguments&, const InputFile&);
template HullStyle hull_style<Space3>(const Arguments&, const InputFile&);
template std::string hull_text(const FileHull<Point>&, const HullStyle&);
template std::string hull_text(const FileHull<Point3>&, const HullStyle&);
template std::string hull_text(const FileHull<ExactPoint>&, const HullStyle&);
template std::string hull_text(const FileHull<ExactPoint3>&, const HullStyle&);
template formats::JsonMembers json_members(const FileHull<Point>&);
template formats::JsonMembers json_members(const FileHull<Point3>&);
template formats::JsonMembers json_members(const FileHull<ExactPoint>&);
template formats::JsonMembers json_members(const FileHull<ExactPoint3>&);
template std::string csv_rows(const FileHull<Point>&, Labels, const std::string&);
template std::string csv_rows(const FileHull<Point3>&, Labels, const std::string&);
template std::string csv_rows(const FileHull<ExactPoint>&, Labels, const std::string&);
template std::string csv_rows(const FileHull<ExactPoint3>&, Labels, const std::string&);
template std::string geojson_feature(const FileHull<Point>&, Labels, formats::Feature);
template std::string geojson_feature(const FileHull<ExactPoint>&, Labels, formats::Feature);

}  // namespace exacthull::command
