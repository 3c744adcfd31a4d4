// The Point Cloud Library's format: a header of text, then lines, little-endian records, or one
// block of LZF that holds each field of all points in turn.

#include <algorithm>

#include "formats/meshes/expansion.hpp"
#include "formats/meshes/mesh_readers.hpp"
#include "formats/meshes/records.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/limits.hpp"

namespace exacthull::formats::meshes {
namespace pcd {
namespace {

enum class Storage { ascii, binary, compressed };

/// The header's lines, as written.
struct Entries {
  std::vector<std::string> fields;
  std::vector<std::size_t> sizes;
  std::vector<std::string> types;
  std::vector<std::size_t> counts;
  std::optional<std::size_t> width;
  std::optional<std::size_t> height;
  std::optional<std::size_t> points;
};

struct Header {
  Storage storage = Storage::ascii;
  Promise points{0, "points"};
  /// In words for text, and otherwise in bytes.
  Record record{.meaning = NotANumber::no_return};
  /// The same without the fields named "_", which only fill a record.
  Record unfilled = record;

  /// Writers differ in whether lines and compressed blocks hold the filling. The size tells.
  [[nodiscard]] const Record* record_of_size(std::size_t size) const {
    if (size == record.size) return &record;
    return size == unfilled.size ? &unfilled : nullptr;
  }
};

/// Stops at the line that begins with DATA.
Entries read_entries(Lines& lines) {
  const auto names = [&] {
    std::vector<std::string> all;
    for (std::size_t i = 1; i < lines.words().size(); ++i)
      all.push_back(lowercase(lines.words()[i]));
    return all;
  };
  const auto numbers = [&] {
    std::vector<std::size_t> all;
    for (std::size_t i = 1; i < lines.words().size(); ++i) {
      all.push_back(lines.whole_number(i, "a whole number"));
    }
    return all;
  };
  for (Entries entries;;) {
    if (!lines.next()) lines.fail("the file ends within its header, before 'DATA'");
    const std::string key = lowercase(lines.words()[0]);
    if (key == "data") return entries;
    if (key == "fields" || key == "columns") {
      entries.fields = names();
    } else if (key == "type") {
      entries.types = names();
    } else if (key == "size" || key == "count") {
      (key == "size" ? entries.sizes : entries.counts) = numbers();
    } else if (key == "width" || key == "height") {
      (key == "width" ? entries.width : entries.height) = lines.whole_number(1, "a count");
    } else if (key == "points") {
      entries.points = lines.whole_number(1, "a count");
    } else if (key != "version" && key != "viewpoint") {
      lines.expected("an entry of a PCD header");
    }
  }
}

std::size_t point_count(const Entries& entries, const Lines& lines) {
  if (!entries.width) {
    if (!entries.points) lines.fail("the header has neither POINTS nor WIDTH");
    return *entries.points;
  }
  if (!entries.height && entries.points) return *entries.points;
  std::size_t area = 0;
  if (__builtin_mul_overflow(*entries.width, entries.height.value_or(1), &area) ||
      entries.points.value_or(area) != area) {
    lines.fail("the header's WIDTH " + std::to_string(*entries.width) + " times HEIGHT " +
               std::to_string(entries.height.value_or(1)) + " is not its number of POINTS");
  }
  return area;
}

/// Early versions have no SIZE, TYPE and COUNT: each field is one float.
void complete(Entries& entries, const Lines& lines) {
  const std::size_t fields = entries.fields.size();
  if (fields == 0) lines.fail("the header has no FIELDS");
  if (entries.sizes.empty()) entries.sizes.assign(fields, 4);
  if (entries.types.empty()) entries.types.assign(fields, "f");
  if (entries.counts.empty()) entries.counts.assign(fields, 1);
  if (entries.sizes.size() != fields || entries.types.size() != fields ||
      entries.counts.size() != fields) {
    lines.fail("SIZE, TYPE and COUNT must each have a word for every one of the " +
               std::to_string(fields) + " FIELDS");
  }
}

Scalar type_of(const Entries& entries, std::size_t field, const Lines& lines) {
  using enum Scalar::Kind;
  const std::string& letter = entries.types[field];
  const Scalar type{letter == "f"   ? floating
                    : letter == "i" ? signed_integer
                                    : unsigned_integer,
                    entries.sizes[field]};
  if (!type.exists() || !is_among(letter, {"f", "i", "u"}) || entries.counts[field] != 1) {
    lines.fail("the SIZE, TYPE and COUNT of " + entries.fields[field] + " are not of one number");
  }
  return type;
}

Storage storage_of(const Lines& lines) {
  const std::string name = lowercase(lines.words().back());
  if (name == "binary") return Storage::binary;
  if (name == "binary_compressed") return Storage::compressed;
  if (name != "ascii") lines.expected("DATA ascii, binary or binary_compressed");
  return Storage::ascii;
}

Header read_header(Lines& lines, const Sink& sink) {
  Entries entries = read_entries(lines);
  complete(entries, lines);
  Header header{.storage = storage_of(lines)};
  header.points.count = point_count(entries, lines);
  std::string names;
  for (std::size_t i = 0; i < entries.fields.size(); ++i) {
    const std::string& name = entries.fields[i];
    names += (i == 0 ? "" : " ") + name;
    if (is_among(name, {"x", "y", "z"})) {
      const auto axis = static_cast<std::size_t>(name[0] - 'x');
      if (header.record.places[axis] != absent) lines.fail("FIELDS has " + name + " twice");
      for (Record* record : {&header.record, &header.unfilled}) {
        record->places[axis] = record->size;
        record->types[axis] = type_of(entries, i, lines);
      }
    }
    const std::size_t unit = header.storage == Storage::ascii ? 1 : entries.sizes[i];
    const std::size_t size =
        std::min(unit, limits::line + 1) * std::min(entries.counts[i], limits::line + 1);
    header.record.size += size;
    header.unfilled.size += name == "_" ? 0 : size;
    if (header.record.size > limits::line) {
      lines.fail("one point is longer than " + line_limit_text());
    }
  }
  sink.require_axes(header.record.places, names, lines.line());
  return header;
}

void read_text(Lines& lines, const Header& header, Sink& sink) {
  for (std::uint64_t i = 0; i < header.points.count; ++i) {
    lines.next(header.points, i);
    const Record* const record = header.record_of_size(lines.words().size());
    if (record == nullptr) {
      lines.fail(lines.shown() + " has " + counted(lines.words().size(), "value") +
                 ", but the header gives a point " + std::to_string(header.record.size));
    }
    sink.point(lines, record->places, record->meaning);
  }
  lines.expect_end(header.points);
}

void read_compressed(Bytes& bytes, const Header& header, Sink& sink) {
  const std::uint64_t count = header.points.count;
  if (count == 0) return;
  const char* const sizes = bytes.take(8, header.points, 0);
  const std::uint64_t packed = little_uint32.bits(sizes);
  const std::uint64_t size = little_uint32.bits(sizes + 4);
  const Record* const record = size % count == 0 ? header.record_of_size(size / count) : nullptr;
  if (record == nullptr) {
    bytes.fail("the block expands to " + counted(size, "byte") + ", but the header promises " +
               counted(count, "point") + " of " + counted(header.record.size, "byte"));
  }
  Bytes fields(lzf_expansion(bytes, packed, size));
  read_by_columns(fields, *record, count, sink);
}

void read_points(Bytes& bytes, Sink& sink) {
  // Binary data must not pass through the decoder, and text in any encoding must.
  if (const std::string_view top = bytes.header_through("data"); !top.empty()) {
    Lines lines(text_source(bytes.name(), top));
    if (const Header header = read_header(lines, sink); header.storage != Storage::ascii) {
      bytes.skip(top.size());
      if (header.storage == Storage::binary) {
        read_by_rows(bytes, header.record, header.points, sink);
      } else {
        read_compressed(bytes, header, sink);
      }
      return bytes.expect_end(header.points);
    }
  }
  Lines lines(bytes.rest());
  const Header header = read_header(lines, sink);
  if (header.storage != Storage::ascii) lines.fail("no binary data follows this header");
  read_text(lines, header, sink);
}

}  // namespace
}  // namespace pcd

bool is_pcd(FirstLines lines) {
  const auto has = [&](std::string_view key) {
    return std::ranges::any_of(lines, [&](const auto& words) { return words[0] == key; });
  };
  return is_among(lines[0][0], {"VERSION", "FIELDS", "COLUMNS"}) &&
         (has("FIELDS") || has("COLUMNS")) && (has("DATA") || has("SIZE"));
}

void read_pcd(Bytes& bytes, Sink& sink) { pcd::read_points(bytes, sink); }

}  // namespace exacthull::formats::meshes
