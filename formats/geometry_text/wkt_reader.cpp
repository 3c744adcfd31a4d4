// Well-known text (OGC Simple Features), and the EWKT of PostGIS.

#include <array>
#include <optional>

#include "formats/grouping.hpp"
#include "formats/readers.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats {
namespace {

enum class Contents { point, vertices, multipoint, rings, polygons, collection, curved };

struct WktType {
  std::string_view name;
  Contents body;
};

constexpr std::array<WktType, 22> wkt_types{{
    {"point", Contents::point},
    {"linestring", Contents::vertices},
    {"linearring", Contents::vertices},
    {"multipoint", Contents::multipoint},
    {"polygon", Contents::rings},
    {"triangle", Contents::rings},
    {"multilinestring", Contents::rings},
    {"multipolygon", Contents::polygons},
    {"polyhedralsurface", Contents::polygons},
    {"tin", Contents::polygons},
    {"geometrycollection", Contents::collection},
    {"geomcollection", Contents::collection},
    {"circularstring", Contents::curved},
    {"compoundcurve", Contents::curved},
    {"curvepolygon", Contents::curved},
    {"multicurve", Contents::curved},
    {"multisurface", Contents::curved},
    {"circle", Contents::curved},
    {"clothoid", Contents::curved},
    {"ellipticalcurve", Contents::curved},
    {"geodesicstring", Contents::curved},
    {"nurbscurve", Contents::curved},
}};

/// The numbers in a vertex under the tag Z, M or ZM.
std::optional<std::size_t> tagged_ordinates(std::string_view tag) {
  if (!is_among(tag, {"z", "m", "zm"})) return std::nullopt;
  return 2 + tag.size();
}

/// `word` is in lower case, and may have the tag joined to it, as in "pointm".
const WktType* wkt_type_named(std::string_view word) {
  for (const WktType& type : wkt_types) {
    if (!word.starts_with(type.name)) continue;
    if (word == type.name || tagged_ordinates(word.substr(type.name.size()))) return &type;
  }
  return nullptr;
}

class WktReader {
 public:
  WktReader(Text& text, std::string& srid, Collector& points)
      : in_(text, "(),;=\"'"), points_(points), srid_(srid) {}

  /// Geometries follow one another, as in a column that was copied from a database.
  void read_all(Grouping* each) {
    while (!in_.peek().empty()) {
      if (in_.take(',') || in_.take(';') || in_.take('"') || in_.take('\'')) continue;
      if (take_word("srid")) srid();
      geometry(1);
      if (each != nullptr) each->close(points_.count(), Feature());
    }
  }

 private:
  bool take_word(std::string_view word) {
    if (in_.peek().size() != word.size() || lowercase(in_.peek()) != word) return false;
    in_.drop();
    return true;
  }

  void require(char mark) {
    if (!in_.take(mark)) in_.expected({'\'', mark, '\''});
  }

  void srid() {
    require('=');
    const std::string code(in_.peek());
    if (!whole_number(code.substr(code.starts_with('-') ? 1 : 0))) in_.expected("an SRID");
    if (!srid_.empty() && code != srid_) {
      in_.fail("SRID " + code + " follows SRID " + srid_ +
               "; transform the geometries to one coordinate system");
    }
    // 4326 is what GeoJSON assumes, and 0 and -1 are unknown.
    if (srid_.empty() && !is_among(code, {"4326", "0", "-1"})) {
      points_.remarks().crs =
          R"({"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::)" + code + "\"}}";
    }
    points_.remarks().is_wgs84 = code == "4326";
    srid_ = code;
    in_.drop();
    require(';');
  }

  /// EMPTY, or items between commas in brackets.
  template <class Item>
  void list(const Item& item) {
    if (take_word("empty")) return;
    if (!in_.take('(')) in_.expected("'(' or EMPTY");
    do item();
    while (in_.take(','));
    if (!in_.take(')')) in_.expected("',' or ')'");
  }

  void geometry(std::size_t depth) {
    const std::string word = lowercase(in_.peek());
    in_.check_depth(depth);
    const WktType* const type = wkt_type_named(word);
    if (type == nullptr) in_.expected("a WKT geometry such as POINT or POLYGON");
    if (type->body == Contents::curved) {
      in_.fail(std::string(in_.peek()) +
               " is a curved type, and a curve can bulge out of the hull of its points; "
               "replace it with line segments first");
    }
    in_.drop();
    std::string tag = word.substr(type->name.size());
    if (tag.empty() && tagged_ordinates(lowercase(in_.peek()))) {
      tag = lowercase(in_.peek());
      in_.drop();
    }
    if (tag == "m" && points_.axes() == 3) in_.fail("this geometry has M, a measure, and no z");
    ordinates_ = tagged_ordinates(tag);
    body(type->body, depth);
  }

  void body(Contents kind, std::size_t depth) {
    if (kind == Contents::point) return point();
    list([&] {
      if (kind == Contents::collection) return geometry(depth + 1);
      if (kind == Contents::polygons) return body(Contents::rings, depth);
      if (kind == Contents::rings) return body(Contents::vertices, depth);
      if (kind == Contents::multipoint && in_.peek() == "(") return point();
      if (kind == Contents::multipoint && take_word("empty")) return;
      vertex();
    });
  }

  void point() {
    if (take_word("empty")) return;
    if (!in_.take('(')) in_.expected("'(' or EMPTY");
    vertex();
    require(')');
  }

  void vertex() {
    if (!in_.at_word()) in_.expected("a number");
    const std::size_t line = in_.line();
    std::size_t count = 0;
    for (; count < 4 && in_.at_word(); in_.drop(), ++count) {
      if (count < points_.axes()) {
        points_.set(static_cast<Axis>(count), in_.peek(), in_.line());
      } else if (!is_numeral(in_.peek()) && lowercase(in_.peek()) != "null") {
        in_.expected("',' or ')'");
      }
    }
    if (count < 2) in_.expected("a space and the y coordinate");
    if (in_.peek().empty()) in_.expected("',' or ')'");
    if (count < points_.axes()) in_.expected("a space and the z coordinate");
    // A lost comma would otherwise pass for Z and M.
    if (!ordinates_) ordinates_ = count;
    if (count != ordinates_) {
      in_.fail("this vertex has " + std::to_string(count) + " numbers, in a geometry of " +
               std::to_string(*ordinates_) + " a vertex");
    }
    if (count > points_.axes()) points_.remarks().has_heights = true;
    points_.add(line);
  }

  Scanner in_;
  Collector& points_;
  std::optional<std::size_t> ordinates_;
  std::string& srid_;
};

}  // namespace

bool starts_wkt(std::string_view head) {
  const auto take_word = [&head] {
    std::size_t size = 0;
    while (size < head.size() && is_letter(head[size])) ++size;
    std::string word = lowercase(head.substr(0, size));
    head = trim_front(head.substr(size));
    while (head.starts_with('\n')) head = trim_front(head.substr(1));
    return word;
  };
  if (head.starts_with('"') || head.starts_with('\'')) head.remove_prefix(1);
  std::string word = take_word();
  if (word == "srid") return head.starts_with('=');
  // A misspelt type deserves this reader's message.
  if (wkt_type_named(word) == nullptr) return word.size() > 6 && head.starts_with("((");
  word = take_word();
  if (tagged_ordinates(word)) word = take_word();
  if (!word.empty() || head.empty()) return word.empty() || word == "empty";
  if (!head.starts_with('(')) return false;
  // A table may have a title such as "Polygon (survey)".
  head.remove_prefix(1);
  word = take_word();
  return word.empty() || word == "empty" || !head.starts_with(')');
}

void read_wkt(Text& text, Collector& points) {
  std::string srid;
  WktReader(text, srid, points).read_all(points.grouping());
}

void read_wkt_field(Text& text, std::string& srid, Collector& points) {
  WktReader(text, srid, points).read_all(nullptr);
}

}  // namespace exacthull::formats
