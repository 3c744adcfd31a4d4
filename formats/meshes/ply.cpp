// The Stanford polygon format: a header of text that declares elements and their properties, then
// each element's records in turn, as lines or in binary.

#include <algorithm>

#include "formats/meshes/mesh_readers.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/number_text.hpp"

namespace exacthull::formats::meshes {
namespace ply {
namespace {

struct Property {
  std::string name;
  Scalar type;
  /// The type of a list's length.
  std::optional<Scalar> length;
  std::size_t axis = absent;
  bool is_ring = false;
};

struct Element {
  std::string name;
  Promise promise;
  std::size_t line;
  std::vector<Property> properties;
  bool is_vertex = false;
};

struct Header {
  bool binary = false;
  bool big_endian = false;
  std::vector<Element> elements;
  std::uint64_t vertices = 0;
  /// A cloud may have points with no return, but a mesh may not.
  NotANumber meaning = NotANumber::no_return;
};

Scalar scalar_named(const Lines& lines, std::size_t word, const Header& header) {
  using enum Scalar::Kind;
  struct Entry {
    std::string_view name;
    std::string_view sized_name;
    Scalar::Kind kind;
    std::size_t size;
  };
  // The integers of 8 bytes are an extension.
  constexpr std::array<Entry, 10> types{{{"char", "int8", signed_integer, 1},
                                         {"uchar", "uint8", unsigned_integer, 1},
                                         {"short", "int16", signed_integer, 2},
                                         {"ushort", "uint16", unsigned_integer, 2},
                                         {"int", "int32", signed_integer, 4},
                                         {"uint", "uint32", unsigned_integer, 4},
                                         {"int64", "int64", signed_integer, 8},
                                         {"uint64", "uint64", unsigned_integer, 8},
                                         {"float", "float32", floating, 4},
                                         {"double", "float64", floating, 8}}};
  const std::string_view name = lines.words()[word];
  for (const Entry& type : types) {
    if (is_keyword(name, type.name) || is_keyword(name, type.sized_name)) {
      return {type.kind, type.size, header.big_endian};
    }
  }
  lines.fail(excerpt(name) + " is no type of PLY");
}

Property property_of(const Lines& lines, const Header& header) {
  const std::vector<std::string_view>& words = lines.words();
  const bool list = words.size() > 1 && is_keyword(words[1], "list");
  if (words.size() < (list ? 5 : 3)) lines.expected("a property's type and name");
  Property property{lowercase(words[list ? 4 : 2]), scalar_named(lines, list ? 3 : 1, header)};
  if (words.size() > (list ? 5 : 3)) property.name += " ...";  // So "x error" is not x.
  if (list) property.length = scalar_named(lines, 2, header);
  if (list && property.length->kind == Scalar::Kind::floating) {
    lines.fail("the length of a list must be of an integer type");
  }
  return property;
}

Element element_of(const Lines& lines) {
  const std::size_t count = lines.whole_number(2, "a count");
  std::string name = lowercase(lines.words()[1]);
  std::string things = name == "vertex" ? "vertices"
                       : name == "face" ? "faces"
                                        : "elements " + excerpt(name);
  return {std::move(name), {count, std::move(things)}, lines.line()};
}

void read_format(const Lines& lines, Header& header) {
  const std::string name = lowercase(lines.words().size() > 1 ? lines.words()[1] : "");
  header.big_endian = name == "binary_big_endian";
  header.binary = header.big_endian || name == "binary_little_endian";
  if (!header.binary && name != "ascii") {
    lines.expected("the format ascii, binary_little_endian or binary_big_endian");
  }
}

void find_coordinates(Element& element, const Lines& lines, const Sink& sink) {
  Places places{absent, absent, absent};
  std::string names;
  for (std::size_t i = 0; i < element.properties.size(); ++i) {
    Property& property = element.properties[i];
    names += (i == 0 ? "" : " ") + property.name;
    if (property.length || !is_among(property.name, {"x", "y", "z"})) continue;
    property.axis = static_cast<std::size_t>(property.name[0] - 'x');
    if (places[property.axis] != absent) {
      lines.fail(element.line, "the vertices have " + property.name + " twice");
    }
    places[property.axis] = i;
  }
  sink.require_axes(places, names, element.line);
  element.is_vertex = true;
}

/// Marks the properties that are read.
void assign_roles(Header& header, const Lines& lines, Sink& sink) {
  bool has_vertices = false;
  for (Element& element : header.elements) {
    if (element.name == "vertex") {
      if (has_vertices) lines.fail(element.line, "the header has the element 'vertex' twice");
      has_vertices = true;
      header.vertices = element.promise.count;
      find_coordinates(element, lines, sink);
    } else if (element.name == "face") {
      const auto ring = std::ranges::find_if(element.properties, [](const Property& property) {
        return property.length && is_among(property.name, {"vertex_indices", "vertex_index"});
      });
      if (ring != element.properties.end()) ring->is_ring = true;
    }
    if (is_among(element.name, {"face", "tristrips"}) && element.promise.count > 0) {
      header.meaning = NotANumber::error;
    }
    if (is_among(element.name, {"edge", "tristrips"}) && element.promise.count > 0) {
      sink.parts().use_all();
    }
  }
  if (!has_vertices) lines.fail("the header has no element 'vertex'");
}

Header read_header(Lines& lines, Sink& sink) {
  if (!lines.next() || !is_ply(std::span(&lines.words(), 1))) lines.expected("'ply'");
  Header header;
  bool has_format = false;
  for (;;) {
    if (!lines.next()) lines.fail("the file ends within its header, before 'end_header'");
    const std::string keyword = lowercase(lines.words()[0]);
    if (keyword == "end_header") break;
    if (keyword == "format" && !has_format) {
      read_format(lines, header);
      has_format = true;
    } else if (keyword == "element" && has_format) {
      header.elements.push_back(element_of(lines));
    } else if (keyword == "property" && !header.elements.empty()) {
      header.elements.back().properties.push_back(property_of(lines, header));
    } else if (is_among(keyword, {"format", "element", "property"}) || !is_letter(keyword[0])) {
      // Any other word begins a comment: some writers leave out the keyword for one.
      lines.expected(has_format ? "an element or 'end_header'" : "the format");
    }
  }
  assign_roles(header, lines, sink);
  // Their records take no room, so that no end of file would stop a count of them.
  std::erase_if(header.elements, [](const Element& each) { return each.properties.empty(); });
  return header;
}

void read_line(Lines& lines, const Element& element, const Header& header, Sink& sink,
               std::vector<std::size_t>& ring) {
  const std::size_t size = lines.words().size();
  Places places{absent, absent, absent};
  std::size_t word = 0;
  for (const Property& property : element.properties) {
    if (property.axis != absent) places[property.axis] = word;
    const std::size_t length =
        property.length ? std::min(lines.whole_number(word++, "the length of a list"), size) : 1;
    if (property.is_ring) {
      for (ring.clear(); ring.size() < length;) {
        ring.push_back(lines.whole_number(word + ring.size(), "the number of a vertex"));
        if (ring.back() < header.vertices) continue;
        lines.fail(no_such_vertex(std::to_string(ring.back()), header.vertices, 0));
      }
      sink.indexed_face(ring, lines.line());
    }
    word += length;
  }
  if (word != size) {
    lines.fail(lines.shown() + " has " + counted(size, "value") + ", but the header gives this " +
               excerpt(element.name) + " " + std::to_string(word));
  }
  if (element.is_vertex) sink.point(lines, places, header.meaning);
}

void read_text(Lines& lines, const Header& header, Sink& sink) {
  std::vector<std::size_t> ring;
  for (const Element& element : header.elements) {
    for (std::uint64_t i = 0; i < element.promise.count; ++i) {
      lines.next(element.promise, i);
      read_line(lines, element, header, sink, ring);
    }
  }
  lines.expect_end(header.elements.back().promise);
}

class BinaryReader {
 public:
  BinaryReader(Bytes& bytes, const Header& header, Sink& sink)
      : bytes_(bytes), header_(header), sink_(sink) {}

  void read() {
    for (const Element& element : header_.elements) read_element(element);
    bytes_.expect_end(header_.elements.back().promise);
  }

 private:
  void read_element(const Element& element) {
    std::array<std::array<char, 8>, 3> stored{};
    std::array<const char*, 3> coordinates{};
    std::array<Scalar, 3> types;
    std::size_t size = 0;
    bool has_list = false;
    for (const Property& property : element.properties) {
      size += property.type.size;
      has_list = has_list || property.length;
      if (property.axis == absent) continue;
      coordinates[property.axis] = stored[property.axis].data();
      types[property.axis] = property.type;
    }
    if (!has_list) bytes_.expect(element.promise, size);

    for (std::uint64_t i = 0; i < element.promise.count; ++i) {
      for (const Property& property : element.properties) {
        if (property.length) {
          read_list(property, element.promise, i);
          continue;
        }
        const char* const value = bytes_.take(property.type.size, element.promise, i);
        if (property.axis == absent) continue;
        std::copy_n(value, property.type.size, stored[property.axis].data());
      }
      if (element.is_vertex) sink_.point(coordinates, types, header_.meaning);
    }
  }

  void read_list(const Property& property, const Promise& promise, std::uint64_t index) {
    const auto next = [&](const Scalar& type) {
      return type.value(bytes_.take(type.size, promise, index));
    };
    const double given = next(property.length.value_or(Scalar()));
    if (given < 0 || given >= 0x1p53) bytes_.fail("a list has the length " + to_text(given));
    const auto length = static_cast<std::uint64_t>(given);
    if (!property.is_ring) {
      if (!bytes_.skip(length * property.type.size)) bytes_.fail(promise.broken(index));
      return;
    }
    ring_.clear();
    for (std::uint64_t i = 0; i < length; ++i) {
      const double vertex = next(property.type);
      if (!(vertex >= 0 && vertex < static_cast<double>(header_.vertices))) {
        bytes_.fail(no_such_vertex(to_text(vertex), header_.vertices, 0));
      }
      ring_.push_back(static_cast<std::size_t>(vertex));
    }
    sink_.indexed_face(ring_, 0);
  }

  Bytes& bytes_;
  const Header& header_;
  Sink& sink_;
  std::vector<std::size_t> ring_;
};

}  // namespace
}  // namespace ply

bool is_ply(FirstLines lines) { return lines[0].size() == 1 && is_keyword(lines[0][0], "ply"); }

void read_ply(Bytes& bytes, Sink& sink) {
  // Binary data must not pass through the decoder, and text in any encoding must.
  if (const std::string_view top = bytes.header_through("end_header"); !top.empty()) {
    Lines lines(text_source(bytes.name(), top));
    if (const ply::Header header = ply::read_header(lines, sink); header.binary) {
      bytes.skip(top.size());
      return ply::BinaryReader(bytes, header, sink).read();
    }
  }
  Lines lines(bytes.rest());
  const ply::Header header = ply::read_header(lines, sink);
  if (header.binary) lines.fail("no binary data follows this header");
  ply::read_text(lines, header, sink);
}

}  // namespace exacthull::formats::meshes
