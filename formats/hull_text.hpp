#pragma once

// From a hull to the bytes of a file. P is Point, Point3, ExactPoint or ExactPoint3.

#include <array>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

#include "formats/grouping.hpp"
#include "formats/text/json_text.hpp"
#include "kernel/numbers/axes.hpp"

namespace exacthull::formats {

template <class P>
struct FileHull {
  /// In the plane, as they go round; in space, sorted.
  std::vector<P> vertices;
  /// Of the vertices, among all points of the file. Empty if they are not points of the file.
  std::vector<std::size_t> indices;
  /// Rings of places in `vertices`. Empty in the plane.
  std::vector<std::vector<std::size_t>> faces;
  std::conditional_t<kernel::axes_of<P> == 2, Dimension, Dimension3> dimension{};
  std::size_t point_count = 0;
  /// If they are wanted, the rows of A x <= b, each with its b last.
  std::vector<std::vector<double>> half_spaces{};
};

enum class HullFormat { xy, csv, wkt, geojson, json, svg, faces, stl, obj, ply, off };

/// Each is also an extension.
constexpr auto hull_formats = std::to_array<std::pair<std::string_view, HullFormat>>({
    {"xy", HullFormat::xy},
    {"xyz", HullFormat::xy},
    {"csv", HullFormat::csv},
    {"wkt", HullFormat::wkt},
    {"geojson", HullFormat::geojson},
    {"json", HullFormat::json},
    {"svg", HullFormat::svg},
    {"stl", HullFormat::stl},
    {"obj", HullFormat::obj},
    {"ply", HullFormat::ply},
    {"off", HullFormat::off},
    {"faces", HullFormat::faces},
});

/// In lower case, and without its dot.
std::string extension_of(std::string_view path);
std::optional<HullFormat> hull_format_named(std::string_view name);
/// Whether it is the extension of a well-known format that is none of those.
bool is_foreign_extension(std::string_view extension);

/// Whether the format holds hulls of so many axes.
bool suits(HullFormat format, std::size_t axes);

enum class Labels { none, indices };

struct HullStyle {
  HullFormat format = HullFormat::xy;
  Labels labels = Labels::none;
  /// Whether the bytes go to a terminal, which gets no binary STL.
  bool on_terminal = false;
  /// As in Remarks.
  std::string crs{};
  /// Needed for STL.
  std::function<void(const std::string&)> warn{};
};

/// In any format that suits it but svg.
template <class P>
std::string hull_text(const FileHull<P>& hull, const HullStyle& style);

/// The members of the object that the format json is.
template <class P>
JsonMembers json_members(const FileHull<P>& hull);

/// "x,y" and its like, and the rows below that, each after `prefix`.
template <class P>
std::string csv_header(Labels labels) {
  return std::string(labels == Labels::indices ? "index," : "") +
         std::string("x,y,z", 2 * kernel::axes_of<P> - 1) + '\n';
}
template <class P>
void append_csv_rows(std::string& text, const FileHull<P>& hull, Labels labels,
                     const std::string& prefix);

/// Of a hull in the plane. With Labels::indices, "indices" joins the properties.
template <class P>
std::string geojson_feature(const FileHull<P>& hull, Labels labels, Feature feature);

/// An object of GeoJSON whose first member is its type, with that "crs" next, unless it is empty.
std::string with_crs(std::string geojson, const std::string& crs);

}  // namespace exacthull::formats
