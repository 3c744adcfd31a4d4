// GeoJSON by RFC 7946, the JSON that `hull` writes, and objects of named coordinates. The members
// of an object come in any order, so points are passed on at once and checked against "type" at its
// end.

#include <map>
#include <nlohmann/json.hpp>
#include <utility>

#include "formats/geometry_text/json_feed.hpp"
#include "formats/geometry_text/json_members.hpp"
#include "formats/readers.hpp"
#include "formats/tables/column_names.hpp"
#include "formats/text/characters.hpp"

namespace exacthull::formats {
namespace {

/// What a value means, by where it stands.
enum class Role {
  ignored,
  document,
  object,
  objects,
  optional_object,
  type,
  positions,
  properties,
  coordinate
};

struct Type {
  std::string_view name;
  std::string_view member;  ///< The one that holds its content.
  std::size_t depth;        ///< Of the numbers in "coordinates".
};

constexpr std::array<Type, 9> types{{{"Point", "coordinates", 1},
                                     {"MultiPoint", "coordinates", 2},
                                     {"LineString", "coordinates", 2},
                                     {"MultiLineString", "coordinates", 3},
                                     {"Polygon", "coordinates", 3},
                                     {"MultiPolygon", "coordinates", 4},
                                     {"GeometryCollection", "geometries", 0},
                                     {"Feature", "geometry", 0},
                                     {"FeatureCollection", "features", 0}}};

const Type* type_named(std::string_view name) {
  for (const Type& type : types) {
    if (lowercase(type.name) == lowercase(name)) return &type;
  }
  return nullptr;
}

/// An open object that is not ignored.
struct Object {
  std::size_t line;
  std::optional<std::string> type;
  std::string member;     // Which of the members that hold content it has.
  std::size_t depth = 0;  // Of the numbers in that member.
  /// Its members that are named as coordinates, and the text of each.
  std::vector<std::string> names;
  std::vector<std::string> values;
  std::string key;       // The latest.
  std::string shape;     // A foreign member that holds points of its own.
  std::string reversed;  // One that says south or west.
  Feature feature;
  std::vector<Property> foreign;
};

/// An open array or object.
struct Level {
  Role next;  // Of its next value.
  std::size_t line;
  std::size_t depth = 0;  // Within "coordinates".
  std::size_t numbers = 0;
  std::size_t arrays = 0;
  bool is_read_object = false;
  bool has_properties = false;
  // Within a foreign member: the axes that an object names, and the points in an array.
  unsigned named_axes = 0;
  std::size_t points = 0;
};

/// The handler of the library's SAX interface.
class JsonReader {
 public:
  JsonReader(Text& text, const ReadOptions& options, Collector& points)
      : text_(text), feed_(text), points_(points), shadow_(options.axes == Axes::two) {}

  void read_all() {
    while (feed_.at_document()) {
      levels_ = {{Role::document, text_.line()}};
      if (!is_among(text_.window().front(), "{[")) {
        text_.fail("expected a JSON object, not " + excerpt(upcoming()));
      }
      constexpr bool must_end_input = false;
      nlohmann::json::sax_parse(feed_.begin(), JsonFeed::end(), this,
                                nlohmann::json::input_format_t::json, must_end_input);
    }
  }

  bool null() {
    record_literal("null");
    return role() == Role::optional_object || other("null");
  }
  bool boolean(bool value) {
    record_literal(value ? "true" : "false");
    return other(value ? "true" : "false");
  }
  bool binary(const nlohmann::json::binary_t&) { return other("binary data"); }
  bool number_integer(std::int64_t) {
    record_literal(feed_.number());
    if (role() == Role::ignored) ++levels_.back().numbers;
    return number(feed_.number(), feed_.number_line());
  }
  bool number_unsigned(std::uint64_t) { return number_integer(0); }
  bool number_float(double, const std::string&) { return number_integer(0); }

  bool string(const std::string& text) {
    recorder_.string(text);
    keep_recorded();
    if (role() == Role::ignored && levels_.back().is_read_object && is_among(text, {"S", "W"}) &&
        names_a_hemisphere(objects_.back().key)) {
      objects_.back().reversed = objects_.back().key;
    }
    if (role() != Role::type) return number(text, feed_.line());
    objects_.back().type = text;
    return true;
  }

  bool start_object(std::size_t) {
    recorder_.open('{');
    const bool listed = role() == Role::positions && objects_.back().member == "points" &&
                        levels_.back().depth == 1;
    const bool read = role() == Role::document || role() == Role::object ||
                      role() == Role::optional_object || listed;
    if (read) {
      objects_.push_back({feed_.line()});
    } else {
      other("an object");
    }
    return open({.next = Role::ignored,
                 .line = feed_.line(),
                 .is_read_object = read,
                 .has_properties = role() == Role::properties});
  }

  bool key(const std::string& name) {
    Level& level = levels_.back();
    if (recorder_.active()) recorder_.key(name);
    if (level.is_read_object) {
      objects_.back().key = name;
      level.next = role_of_member(name);
    } else if (!objects_.back().type || type_named(*objects_.back().type) == nullptr) {
      if (const auto& meaning = meaning_of(name))
        level.named_axes |= 1U << static_cast<unsigned>(meaning->axis);
      if (name == "coordinates") objects_.back().shape = objects_.back().key;
    }
    const bool kept = level.has_properties || (level.is_read_object && level.next == Role::ignored);
    if ((kept && points_.grouping() != nullptr) || (level.is_read_object && name == "crs")) {
      recorder_.begin(name);
      records_property_ = level.has_properties;
    }
    return true;
  }

  bool end_object() {
    const Level level = levels_.back();
    levels_.pop_back();
    recorder_.close('}');
    keep_recorded();
    if (level.is_read_object) {
      finish(objects_.back());
      if (points_.grouping() != nullptr) close_group(*points_.grouping(), objects_.back());
      objects_.pop_back();
    } else if ((level.named_axes & 3U) == 3U) {
      ++levels_.back().points;
    }
    return true;
  }

  bool start_array(std::size_t) {
    recorder_.open('[');
    Level level{Role::ignored, feed_.line()};
    if (role() == Role::document || role() == Role::objects) {
      level.next = Role::object;
    } else if (role() == Role::positions) {
      if (levels_.back().numbers > 0) fail("this array has both numbers and arrays");
      ++levels_.back().arrays;
      level.next = Role::positions;
      level.depth = levels_.back().depth + 1;
    } else {
      other("an array");
    }
    return open(level);
  }

  bool end_array() {
    const Level level = levels_.back();
    levels_.pop_back();
    recorder_.close(']');
    keep_recorded();
    if (level.next == Role::ignored) {
      if (level.points >= 2 && objects_.back().shape.empty())
        objects_.back().shape = objects_.back().key;
      levels_.back().points += level.numbers == 2 || level.numbers == 3 ? 1 : 0;
      return true;
    }
    if (level.numbers == 1) fail("a position has one number, not x and y");
    const bool ours = level.numbers > 0 && objects_.back().member == "points";
    if ((ours && level.numbers > (shadow_ ? 3 : points_.axes())) ||
        (level.numbers == 2 && points_.axes() == 3)) {
      fail("a point has " + counted(level.numbers, "number") + ", not " +
           axis_names(points_.axes()) + (level.numbers == 3 ? "; pass --3d or --2d" : ""));
    }
    if (level.numbers > points_.axes()) points_.remarks().has_heights = true;
    if (level.numbers > 1) points_.add(level.line);
    return true;
  }

  bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& error) {
    if (feed_.exhausted()) fail("the input is cut off before its JSON is complete");
    // The library's message is "... - CAUSE; last read: 'TEXT'; expected WHAT".
    std::string_view message = error.what();
    if (const std::size_t dash = message.find(" - "); dash != message.npos) {
      message.remove_prefix(dash + 3);
    }
    const std::string_view next = upcoming();
    fail("this is not valid JSON: " + std::string(message.substr(0, message.find("; last read"))) +
         (next.empty() ? "" : ", before " + excerpt(next)) + feed_.encoding_advice());
  }

 private:
  [[nodiscard]] Role role() const { return levels_.back().next; }
  [[noreturn]] void fail(const std::string& cause) const { text_.fail(feed_.line(), cause); }

  /// The start of what is left of the line.
  std::string_view upcoming() {
    const std::string_view next = text_.ahead(100).substr(0, 100);
    return next.substr(0, next.find('\n'));
  }

  bool open(const Level& level) {
    text_.check_depth(levels_.size());
    levels_.push_back(level);
    return true;
  }

  /// A value that means nothing wherever it stands.
  bool other(const std::string& what) {
    // Until "type" is known, "x" and "y" may be foreign members, which can hold anything.
    if (role() == Role::coordinate) return number(what, feed_.line());
    if (role() == Role::ignored || role() == Role::properties) return true;
    const char* wanted = "an object";
    if (role() == Role::type) wanted = "the name of a type";
    if (role() == Role::objects) wanted = "an array";
    if (role() == Role::positions) wanted = levels_.back().depth > 0 ? "a number" : "an array";
    fail(std::string("expected ") + wanted + ", not " + what);
  }

  bool number(const std::string& text, std::size_t line) {
    Level& level = levels_.back();
    if (role() == Role::coordinate) {
      objects_.back().values.back() = text;
      return true;
    }
    if (role() == Role::ignored || role() == Role::properties) return true;
    if (role() != Role::positions || level.depth == 0) return other(excerpt(text));
    Object& object = objects_.back();
    if (level.arrays > 0) fail("this array has both numbers and arrays");
    if (object.depth != 0 && object.depth != level.depth) {
      fail("the positions of this geometry are not all nested equally deep");
    }
    object.depth = level.depth;
    if (level.numbers < 3) points_.set(static_cast<Axis>(level.numbers), text, line);
    ++level.numbers;
    return true;
  }

  Role role_of_member(const std::string& name) {
    Object& object = objects_.back();
    if (name == "type") {
      if (object.type) fail("this object has \"type\" twice");
      return Role::type;
    }
    if (meaning_of(name)) {
      object.names.push_back(name);
      object.values.emplace_back();
      return Role::coordinate;
    }
    if (name == "properties") return Role::properties;
    const bool ours = name == "points" && !object.type && object.member.empty() &&
                      !has_geojson_member_ahead(text_);
    if (!ours && !is_among(name, {"coordinates", "geometry", "geometries", "features"})) {
      return Role::ignored;
    }
    // RFC 7946, section 7.1, keeps these names from being foreign members.
    if (!object.member.empty()) {
      fail("this object has both \"" + object.member + "\" and \"" + name + "\"");
    }
    object.member = name;
    if (name == "geometry") return Role::optional_object;
    return ours || name == "coordinates" ? Role::positions : Role::objects;
  }

  void finish(const Object& object) {
    const Type* const type = object.type ? type_named(*object.type) : nullptr;
    const auto fail_here = [&](const std::string& cause) { text_.fail(object.line, cause); };
    if (type != nullptr) {
      const std::string name(type->name);
      if (object.member != type->member) {
        fail_here("this " + name + " has no member \"" + std::string(type->member) + "\"");
      }
      if (object.depth != 0 && object.depth != type->depth) {
        fail_here("the numbers of a " + name + " lie " + counted(type->depth, "array") +
                  " deep, not " + std::to_string(object.depth));
      }
    } else if (const NamedPair* const pair = pair_among(object.names);
               pair != nullptr && (object.member.empty() || object.member == "points")) {
      add_point(object, *pair);
    } else if (object.type) {
      fail_here(excerpt(*object.type) + " is not a type of GeoJSON");
    } else if (object.member != "points") {
      fail_here(
          R"(this object has no GeoJSON "type", no "points", no "x" and "y", and no "lon" and "lat")");
    }
  }

  /// Of a name that stands for an axis by itself. The same few names come again and again.
  const std::optional<CoordinateName>& meaning_of(const std::string& name) {
    constexpr std::size_t most_names = 1000;
    if (meanings_.size() > most_names) meanings_.clear();
    const auto [entry, fresh] = meanings_.try_emplace(name);
    if (fresh && axis_named(name)) entry->second = coordinate_name(name);
    return entry->second;
  }

  /// Null if the names have no pair. x and y come before longitude and latitude.
  const NamedPair* pair_among(const std::vector<std::string>& names) {
    if (names != paired_names_) {
      paired_names_ = names;
      pairs_ = named_pairs(std::vector<std::string_view>(names.begin(), names.end()));
    }
    return pairs_.empty() ? nullptr : pairs_.data();
  }

  void add_point(const Object& object, const NamedPair& pair) {
    const auto fail_here = [&](const std::string& cause) { text_.fail(object.line, cause); };
    const auto both = [&](const NamedPair& of) {
      return excerpt(object.names[of.columns.x]) + " and " + excerpt(object.names[of.columns.y]);
    };
    if (const std::string& shape = object.member.empty() ? object.shape : object.member;
        !shape.empty()) {
      fail_here("it is ambiguous whether this object is the point of its " + both(pair) +
                " or the points in its " + excerpt(shape) + "; keep one of the two");
    }
    if (!object.reversed.empty()) {
      fail_here("this object counts to the south or west; write signed degrees");
    }
    if (pairs_.size() > 1 && pairs_[1].system == pair.system)
      fail_here("this object has a coordinate twice");
    if (system_ && system_ != pair.system)
      fail_here("this object has " + both(pair) + ", unlike those before it");
    if (!system_ && pairs_.size() > 1) {
      points_.numbers().warn(object.line,
                             both(pair) + " are taken for the point, not " + both(pairs_[1]));
    }
    system_ = pair.system;
    points_.set(Axis::x, object.values[pair.columns.x], object.line);
    points_.set(Axis::y, object.values[pair.columns.y], object.line);
    if (points_.axes() == 3) {
      if (pair.heights.size() != 1) fail_here("this object needs one member for z");
      points_.set(Axis::z, object.values[pair.heights[0]], object.line);
    } else if (!pair.heights.empty() && !std::exchange(points_.remarks().has_heights, true)) {
      const std::string& name = object.names[pair.heights[0]];
      if (!shadow_ && lowercase(name) == "z") {
        points_.numbers().warn(object.line, "the member " + excerpt(name) +
                                                " is left out; pass --3d to read it, or --2d");
      }
    }
    points_.add(object.line);
  }

  void record_literal(std::string_view text) {
    recorder_.literal(text);
    keep_recorded();
  }

  void keep_recorded() {
    std::optional<Property> member = recorder_.take();
    if (!member) return;
    if (!records_property_ && member->name == "crs") note_crs(*member);
    if (points_.grouping() == nullptr) return;
    if (feed_.legacy_bytes()) fail("properties cannot be kept" + feed_.encoding_advice());
    (records_property_ ? objects_.back().feature.properties : objects_.back().foreign)
        .push_back(std::move(*member));
  }

  /// GeoJSON of 2008 may name its coordinate system. Without that, readers assume degrees.
  void note_crs(const Property& crs) {
    if (crs.is_string || !crs.value.starts_with('{') || mixed_ || feed_.legacy_bytes()) return;
    std::string& known = points_.remarks().crs;
    mixed_ = !known.empty() && known != crs.value;
    known = mixed_ ? "" : crs.value;
    if (mixed_) points_.numbers().warn(feed_.line(), "this \"crs\" differs from an earlier one");
  }

  /// A group is a feature, or any other object that is no part of one.
  void close_group(Grouping& grouping, Object& object) const {
    const auto holds_features = [](const Object& each) { return each.member == "features"; };
    if (holds_features(object) ||
        !std::all_of(objects_.begin(), objects_.end() - 1, holds_features))
      return;
    std::vector<Property>& properties = object.feature.properties;
    const bool geojson = object.type && type_named(*object.type) != nullptr;
    for (Property& member : object.foreign) {
      if (geojson && member.name == "id") object.feature.id = member;
      if (!geojson || grouping.column()) properties.push_back(std::move(member));
    }
    if (!grouping.column()) return grouping.close(points_.count(), std::move(object.feature));
    if (!geojson && object.type) properties.push_back({"type", *object.type});
    const auto found = std::ranges::find(properties, *grouping.column(), &Property::name);
    if (found == properties.end()) {
      text_.fail(object.line,
                 "this object has no property " + excerpt(*grouping.column()) + " to group by");
    }
    grouping.close(points_.count(), found->is_string || found->value != "null" ? found->value : "");
  }

  Text& text_;
  JsonFeed feed_;
  Collector& points_;
  bool shadow_;
  std::vector<Level> levels_;
  std::vector<Object> objects_;
  std::map<std::string, std::optional<CoordinateName>> meanings_;
  std::vector<std::string> paired_names_;
  std::vector<NamedPair> pairs_;
  std::optional<System> system_;
  ValueRecorder recorder_;
  bool records_property_ = false;
  bool mixed_ = false;  // Of several coordinate systems.
};

}  // namespace

bool starts_json(std::string_view head) {
  const auto take = [&head](char mark) {
    if (!head.starts_with(mark)) return false;
    do head = trim_front(head.substr(1));
    while (head.starts_with('\n'));
    return true;
  };
  take('\x1E');
  take('[');
  return take('{') && (head.empty() || is_among(head.front(), "\"'}/") || is_letter(head.front()) ||
                       head.starts_with("\u201C"));
}

void read_json(Text& text, const ReadOptions& options, Collector& points) {
  JsonReader(text, options, points).read_all();
}

}  // namespace exacthull::formats
