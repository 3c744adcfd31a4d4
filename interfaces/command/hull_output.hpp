#pragma once

// From a hull to the bytes of a file. P is Point, Point3, ExactPoint or ExactPoint3.

#include <string>

#include "formats/grouping.hpp"
#include "formats/text/json_text.hpp"
#include "interfaces/command/hull_input.hpp"

namespace exacthull::command {

enum class HullFormat { xy, csv, wkt, geojson, json, svg, faces, stl, obj, ply, off };

enum class Labels { none, indices };

struct HullStyle {
  HullFormat format = HullFormat::xy;
  Labels labels = Labels::none;
  /// Whether the bytes go to a terminal, which gets no binary STL.
  bool on_terminal = false;
};

/// --to.
Parameter format_flag();

/// What --to, --output and --indices say. Throws Error if they do not suit each other or the input.
template <class Space>
HullStyle hull_style(const Arguments& arguments, const InputFile& input);

/// In any format but svg, for which see HullDrawing.
template <class P>
std::string hull_text(const FileHull<P>& hull, const HullStyle& style);

/// The members of the object that --to json writes.
template <class P>
formats::JsonMembers json_members(const FileHull<P>& hull);

/// "x,y" and its like, and the rows below that, each after `prefix`.
template <class P>
std::string csv_header(Labels labels) {
  return std::string(labels == Labels::indices ? "index," : "") + SpaceOf<P>::csv_columns + '\n';
}
template <class P>
std::string csv_rows(const FileHull<P>& hull, Labels labels, const std::string& prefix);

/// Of a hull in the plane. With Labels::indices, "indices" joins the properties.
template <class P>
std::string geojson_feature(const FileHull<P>& hull, Labels labels, formats::Feature feature);

}  // namespace exacthull::command
