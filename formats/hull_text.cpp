#include "formats/hull_text.hpp"

#include <algorithm>

#include "formats/meshes/write_mesh.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/number_text.hpp"
#include "formats/write.hpp"

namespace exacthull::formats {
namespace hull_output {
namespace {

using enum HullFormat;

std::string index_text(const std::vector<std::size_t>& indices, std::string_view separator) {
  std::string text;
  for (const std::size_t index : indices) {
    text.append(text.empty() ? "" : separator).append(std::to_string(index));
  }
  return text;
}

/// As indices into the input, if the vertices are points of it.
template <class P>
Rings faces_by_index(const FileHull<P>& hull) {
  Rings rings = hull.faces;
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
  requires(kernel::axes_of<P> == 2)
std::string own_text(const FileHull<P>& hull, const HullStyle& style) {
  if (style.format == wkt) return wkt_text(hull.vertices, shape_of(hull));
  const std::string text = style.labels == Labels::indices
                               ? geojson_feature(hull, style.labels, {})
                               : geojson_geometry(hull.vertices, shape_of(hull));
  return with_crs(text, style.crs) + '\n';
}

template <class P>
  requires(kernel::axes_of<P> == 3)
std::string own_text(const FileHull<P>& hull, const HullStyle& style) {
  if (style.format == faces) {
    std::string text;
    for (const auto& ring : faces_by_index(hull)) text += index_text(ring, " ") + '\n';
    return text;
  }
  if (style.format == stl && hull.faces.empty() && !hull.vertices.empty()) {
    style.warn("the hull is a " + name_of(hull.dimension) +
               ", which STL can hold only as a triangle without area");
  }
  const MeshFormat format = style.format == obj   ? MeshFormat::obj
                            : style.format == ply ? MeshFormat::ply
                            : style.format == off ? MeshFormat::off
                            : style.on_terminal   ? MeshFormat::text_stl
                                                  : MeshFormat::stl;
  std::string bytes = mesh_text(format, hull.vertices, hull.faces);
  if (format == MeshFormat::stl && bytes.starts_with("solid")) {
    style.warn(
        "this STL is text, since its coordinates are no floats, and some simulators refuse that; "
        "--floats gives a binary one that holds the hull");
  }
  return bytes;
}

}  // namespace
}  // namespace hull_output

std::string extension_of(std::string_view path) {
  const std::size_t dot = path.find_last_of("./");
  return dot == path.npos || path[dot] == '/' ? "" : lowercase(path.substr(dot + 1));
}

std::optional<HullFormat> hull_format_named(std::string_view name) {
  for (const auto& [word, format] : hull_formats) {
    if (word == name) return format;
  }
  return std::nullopt;
}

bool is_foreign_extension(std::string_view extension) {
  constexpr std::string_view all =
      " 3ds 3mf amf blend dae drc fbx glb gltf iges igs msh stp step usd usda usdc usdz vtk vtp vtu"
      " wrl x3d dwg dxf sdf urdf e57 las laz pcd h5 hdf5 mat npy npz parquet pickle pkl ods xls "
      "xlsx"
      " fgb gml gpkg gpx kml kmz shp topojson wkb bmp eps gif jpeg jpg pdf png tif tiff webp htm "
      "html"
      " xml 7z bz2 gz tar xz zip zst ";
  return extension.find(' ') == extension.npos &&
         all.find(' ' + std::string(extension) + ' ') != all.npos;
}

bool suits(HullFormat format, std::size_t axes) {
  using enum HullFormat;
  return axes == 2 ? format < faces : format != wkt && format != geojson;
}

std::string with_crs(std::string geojson, const std::string& crs) {
  if (!crs.empty()) geojson.insert(geojson.find(','), ", \"crs\": " + crs);
  return geojson;
}

template <class P>
JsonMembers json_members(const FileHull<P>& hull) {
  JsonMembers members{{"dimension", json_string(name_of(hull.dimension))}};
  if (hull.indices.size() == hull.vertices.size()) {
    members.emplace_back("indices", json_indices(hull.indices));
  }
  members.emplace_back("points", json_list(hull.vertices, json_point<P>));
  if constexpr (kernel::axes_of<P> == 3) {
    members.emplace_back("faces", json_indices(hull_output::faces_by_index(hull)));
  }
  if (!hull.half_spaces.empty()) {
    const auto number = [](double each) { return json_number(each); };
    const auto row = [&](const std::vector<double>& numbers) { return json_list(numbers, number); };
    members.emplace_back("half_spaces", json_list(hull.half_spaces, row));
  }
  return members;
}

template <class P>
void append_csv_rows(std::string& text, const FileHull<P>& hull, Labels labels,
                     const std::string& prefix) {
  for (std::size_t i = 0; i < hull.vertices.size(); ++i) {
    text += prefix;
    if (labels == Labels::indices) text += std::to_string(hull.indices[i]) + ',';
    for (const auto& number : kernel::coordinates_of(hull.vertices[i])) {
      append_text(text, number);
      text += ',';
    }
    text.back() = '\n';
  }
}

template <class P>
std::string geojson_feature(const FileHull<P>& hull, Labels labels, Feature feature) {
  if (labels == Labels::indices) {
    if (std::ranges::count(feature.properties, "indices", &Property::name) != 0) {
      throw Error("--indices would replace the property 'indices'; --to json keeps both");
    }
    feature.properties.push_back({"indices", json_indices(hull.indices), false});
  }
  JsonMembers members{{"type", json_string("Feature")}};
  if (feature.id) members.emplace_back("id", feature.id->json());
  members.emplace_back("properties", json_object(json_members(feature.properties)));
  members.emplace_back("geometry", geojson_geometry(hull.vertices, hull_output::shape_of(hull)));
  return json_object(members);
}

template <class P>
std::string hull_text(const FileHull<P>& hull, const HullStyle& style) {
  if (style.format == HullFormat::xy) {
    if (style.labels == Labels::none) return xy_text(hull.vertices);
    return hull_output::index_text(hull.indices, "\n") + (hull.indices.empty() ? "" : "\n");
  }
  if (style.format == HullFormat::csv) {
    std::string text = csv_header<P>(style.labels);
    append_csv_rows(text, hull, style.labels, "");
    return text;
  }
  if (style.format == HullFormat::json) {
    return json_object(json_members(hull), JsonLayout::member_a_line) + '\n';
  }
  return hull_output::own_text(hull, style);
}

template std::string hull_text(const FileHull<Point>&, const HullStyle&);
template std::string hull_text(const FileHull<Point3>&, const HullStyle&);
template std::string hull_text(const FileHull<ExactPoint>&, const HullStyle&);
template std::string hull_text(const FileHull<ExactPoint3>&, const HullStyle&);
template JsonMembers json_members(const FileHull<Point>&);
template JsonMembers json_members(const FileHull<Point3>&);
template JsonMembers json_members(const FileHull<ExactPoint>&);
template JsonMembers json_members(const FileHull<ExactPoint3>&);
template void append_csv_rows(std::string&, const FileHull<Point>&, Labels, const std::string&);
template void append_csv_rows(std::string&, const FileHull<Point3>&, Labels, const std::string&);
template void append_csv_rows(std::string&, const FileHull<ExactPoint>&, Labels,
                              const std::string&);
template void append_csv_rows(std::string&, const FileHull<ExactPoint3>&, Labels,
                              const std::string&);
template std::string geojson_feature(const FileHull<Point>&, Labels, Feature);
template std::string geojson_feature(const FileHull<ExactPoint>&, Labels, Feature);

}  // namespace exacthull::formats
