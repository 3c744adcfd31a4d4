#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace exacthull::formats {

enum class InputFormat {
  automatic,
  table,  ///< One point a row: text, CSV, TSV.
  list,   ///< Points in brackets, as programs print them.
  wkt,
  json,  ///< GeoJSON, or what `hull --to json` writes.
  qhull,
  // The meshes and clouds.
  stl,
  obj,
  ply,
  off,
  pcd,
  npy,
  // The scenes.
  collada,
  gltf,
};

enum class Delimiter { automatic, space, tab, comma, semicolon, bar };
enum class DecimalMark { automatic, point, comma };
enum class Header { automatic, present, absent };
/// Whether a line of a table that begins with #, % or // is a comment.
enum class Comments { automatic, present, absent };
/// How many coordinates to read. `two` takes the shadow of spatial input on x and y.
enum class Axes { automatic, two, three };

struct ReadOptions {
  InputFormat format = InputFormat::automatic;
  /// "X,Y" or "X,Y,Z", each the name of a column or its number from 1.
  std::optional<std::string> columns;
  Delimiter delimiter = Delimiter::automatic;
  DecimalMark decimal = DecimalMark::automatic;
  Header header = Header::automatic;
  Comments comments = Comments::automatic;
  Axes axes = Axes::automatic;
  /// Whether the vertices of a mesh that no face uses are skipped. They keep their numbers.
  bool skip_unused = false;
  /// Otherwise an input without points gets a warning.
  bool may_be_empty = false;
  /// Gets each kind of warning at most once an input, as "NAME:LINE: cause". May be empty.
  std::function<void(const std::string&)> warn;
  /// Gets each face of a mesh, as the numbers of its points from 0. May be empty.
  std::function<void(std::span<const std::size_t> ring, std::size_t line)> face;
};

/// The names of the values of "from", "delimiter", "decimal", "header", "comments", "axes" or
/// "unused".
std::vector<std::string> values_of(std::string_view option);

/// Sets one of those by name. Throws Error, with the names, if `value` is none of them.
void choose(ReadOptions& options, std::string_view option, std::string_view value);

}  // namespace exacthull::formats
