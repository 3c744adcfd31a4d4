// Geomview's OFF, as text: the keyword [ST][C][N][4][n]OFF, which may be missing, the counts of
// vertices, faces and edges, then a line for each vertex and each face, which may be wrapped.

#include <algorithm>

#include "formats/meshes/mesh_readers.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats::meshes {
namespace off {
namespace {

constexpr const char* binary_refusal = "this OFF is binary, which is not read; save it as text";

struct Keyword {
  bool coloured = false;
  bool homogeneous = false;
  bool has_dimension = false;
  /// The ModelNet files have the first count right after the keyword.
  std::string_view attached;
};

std::optional<Keyword> keyword_of(std::string_view word) {
  const auto take = [&word](std::string_view prefix) {
    const bool there = word.starts_with(prefix);
    if (there) word.remove_prefix(prefix.size());
    return there;
  };
  Keyword keyword;
  take("ST");
  keyword.coloured = take("C");
  take("N");
  keyword.coloured = take("C") || keyword.coloured;
  keyword.homogeneous = take("4");
  keyword.has_dimension = take("n");
  if (!(take("OFF") || take("off")) || !std::ranges::all_of(word, is_digit)) return std::nullopt;
  keyword.attached = word;
  return keyword;
}

struct Header {
  std::size_t dimension = 3;
  Promise vertices{0, "vertices"};
  Promise faces{0, "faces"};
  bool coloured = false;
};

Header read_header(Lines& lines) {
  if (!lines.next()) lines.expected("'OFF'");
  const std::optional<Keyword> given = keyword_of(lines.words()[0]);
  if (!given && !is_digit(lines.words()[0][0])) lines.expected("'OFF'");
  // Qhull writes the dimension in place of the keyword.
  const Keyword keyword = given.value_or(Keyword{.has_dimension = lines.words().size() == 1});
  if (keyword.homogeneous) lines.fail("this OFF has homogeneous coordinates, which are not read");
  if (is_keyword(lines.words().back(), "binary")) lines.fail(binary_refusal);

  std::vector<std::size_t> numbers;
  if (!keyword.attached.empty()) {
    const std::optional<std::size_t> count = whole_number(keyword.attached);
    if (!count) lines.expected("a count of vertices");
    numbers.push_back(*count);
  }
  const std::size_t first = keyword.has_dimension ? 1 : 0;
  // The count of edges is not used, and some writers leave it out.
  for (std::size_t word = given ? 1 : 0;; word = 0) {
    for (; word < lines.words().size(); ++word) {
      numbers.push_back(lines.whole_number(word, "a count"));
    }
    if (numbers.size() >= first + 2) break;
    if (!lines.next()) lines.expected("the counts of vertices, faces and edges");
  }
  if (numbers.size() > first + 3) lines.expected("the counts of vertices, faces and edges");
  Header header{.coloured = keyword.coloured};
  if (keyword.has_dimension) header.dimension = numbers[0];
  if (header.dimension != 2 && header.dimension != 3) {
    lines.fail("these points have " + counted(header.dimension, "coordinate") + ", not 2 or 3");
  }
  header.vertices.count = numbers[first];
  header.faces.count = numbers[first + 1];
  return header;
}

void read_vertices(Lines& lines, const Header& header, Sink& sink) {
  const Places places{0, 1, header.dimension == 3 ? 2 : absent};
  sink.require_axes(places, {}, lines.line());
  std::size_t width = 0;
  for (std::size_t i = 0; i < header.vertices.count; ++i) {
    lines.next(header.vertices, i);
    const auto wanted = [&] {
      return "vertex " + std::to_string(i) + " of " + std::to_string(header.vertices.count) +
             ", as " + counted(std::max(width, header.dimension), "number");
    };
    if (lines.words().size() < header.dimension) lines.unwrap(header.dimension, wanted());
    const std::size_t size = lines.words().size();
    if (i == 0) width = size;
    // A line of another length is most likely a face, which a wrong count has taken for a vertex.
    if (size != width && !header.coloured) lines.expected(wanted());
    sink.point(lines, places);
  }
}

void read_faces(Lines& lines, const Header& header, Sink& sink) {
  std::vector<std::size_t> ring;
  for (std::size_t i = 0; i < header.faces.count; ++i) {
    lines.next(header.faces, i);
    const std::size_t size = lines.whole_number(0, "a face's count of vertices");
    if (size == 0) lines.expected("a face");
    if (lines.words().size() <= size) {
      lines.unwrap(std::max(size, size + 1), "a face of " + std::to_string(size) + " vertices");
    }
    ring.clear();
    while (ring.size() < size) {
      ring.push_back(lines.whole_number(ring.size() + 1, "the number of a vertex"));
      if (ring.back() < header.vertices.count) continue;
      lines.fail(no_such_vertex(std::to_string(ring.back()), header.vertices.count, 0));
    }
    sink.indexed_face(ring, lines.line());
  }
}

}  // namespace
}  // namespace off

std::size_t qconvex_dimension(FirstLines lines) {
  const std::size_t dimension = lines[0].size() == 1 ? whole_number(lines[0][0]).value_or(0) : 0;
  // A table that begins with its count would have ended by then.
  const bool fits = (dimension == 2 || dimension == 3) && lines.size() > 2 * dimension + 2 &&
                    lines[1].size() == 3 && lines[2].size() == dimension &&
                    whole_number(lines[1][0]) > dimension &&
                    whole_number(lines[1][1]) > dimension && whole_number(lines[1][2]);
  return fits ? dimension : 0;
}

bool is_off(FirstLines lines) {
  const std::vector<std::string_view>& words = lines[0];
  if (qconvex_dimension(lines) != 0) return true;
  return off::keyword_of(words[0]) &&
         (words.size() == 1 || is_digit(words[1][0]) || is_keyword(words[1], "binary")) &&
         words[0].find("OFF") != std::string_view::npos;
}

void read_off(Bytes& bytes, Sink& sink) {
  // The decoder would refuse binary data in vaguer words.
  const std::string_view head = bytes.peek(256);
  if (head.substr(0, head.find_first_of("#\n")).find("OFF BINARY") != head.npos) {
    throw InputError(bytes.name(), 1, off::binary_refusal);
  }
  Lines lines(bytes.rest(), Hash::anywhere);
  const off::Header header = off::read_header(lines);
  off::read_vertices(lines, header, sink);
  off::read_faces(lines, header, sink);
  lines.expect_end(header.faces.count > 0 ? header.faces : header.vertices);
}

}  // namespace exacthull::formats::meshes
