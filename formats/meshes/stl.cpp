// STL. In binary: 80 free bytes, a count, and for each triangle a normal, three vertices and two
// spare bytes. The free bytes may begin with "solid", as the text does.

#include <algorithm>
#include <cmath>

#include "formats/meshes/mesh_readers.hpp"
#include "formats/text/characters.hpp"

namespace exacthull::formats::meshes {
namespace stl {
namespace {

constexpr std::size_t count_offset = 80;
constexpr std::size_t header_size = 84;
constexpr std::size_t triangle_size = 50;
constexpr std::size_t vector_size = 12;
constexpr std::size_t evidence = 512;
constexpr Scalar number{Scalar::Kind::floating, 4};

std::uint64_t count_in(std::string_view head) { return little_uint32.bits(&head[count_offset]); }

bool has_binary_size(std::string_view head, std::optional<std::uint64_t> size) {
  return head.size() >= header_size && size == header_size + triangle_size * count_in(head);
}

/// Text of one byte a character has a few zero bytes at most, and no count below 2^27.
bool is_no_plain_text(std::string_view head) {
  return std::ranges::count(head.substr(0, evidence), '\0') > 2 ||
         (head.size() >= header_size && count_in(head) < 1U << 27U);
}

/// UTF-16 and UTF-32: zero bytes at every other place, and characters between.
bool is_wide_text(std::string_view head) {
  head = head.substr(0, evidence);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < head.size(); ++i) zeros[i % 2] += head[i] == '\0' ? 1U : 0U;
  return std::max(zeros[0], zeros[1]) > head.size() * 7 / 16 &&
         head.find(std::string_view("\0\0\0\0", 4)) == head.npos;
}

bool has_likely_triangles(std::string_view head) {
  constexpr std::size_t enough = 100;
  if (head.size() < header_size + triangle_size || count_in(head) == 0) return false;
  const std::size_t triangles = std::min(enough, (head.size() - header_size) / triangle_size);
  std::size_t unlikely = 0;
  for (std::size_t i = 0; i < 9 * triangles; ++i) {
    const std::size_t at = header_size + i / 9 * triangle_size + vector_size + i % 9 * number.size;
    const double magnitude = std::fabs(number.value(&head[at]));
    unlikely += magnitude == 0 || (magnitude > 1e-20 && magnitude < 1e12) ? 0U : 1U;
  }
  return unlikely <= triangles;
}

void read_binary(Bytes& bytes, Sink& sink) {
  const std::string_view header = bytes.take(header_size);
  if (header.size() < header_size)
    bytes.fail("the file ends within the 84 bytes that begin an STL");
  const Promise promise{count_in(header), "STL triangles"};
  bytes.expect(promise, triangle_size);
  for (std::size_t i = 0; i < promise.count; ++i) {
    const char* vertex = bytes.take(triangle_size, promise, i);
    for (int corner = 0; corner < 3; ++corner) {
      vertex += vector_size;
      sink.point({vertex, vertex + number.size, vertex + 2 * number.size},
                 {number, number, number});
    }
    sink.face(std::array{3 * i, 3 * i + 1, 3 * i + 2}, 0);
  }
  // Some writers of the binary form end it as they end the text.
  if (bytes.peek(8) == "endsolid" && bytes.peek(header_size + 1).size() <= header_size) return;
  bytes.expect_end(promise);
}

/// The text is free-form, but for the name of a solid, which runs to the end of its line.
class TextReader {
 public:
  TextReader(Bytes& bytes, Sink& sink) : lines_(bytes.rest()), sink_(sink) {}

  void read() {
    do {
      expect("solid");
      sink_.parts().begin(take_name());
      while (take("facet")) read_facet();
      if (!take("endsolid")) refuse("'facet' or 'endsolid'");
      take_name();
    } while (!peek().empty());
  }

 private:
  /// Empty at the end.
  std::string_view peek() {
    if (word_ == lines_.words().size()) {
      word_ = 0;
      if (!lines_.next()) return {};
    }
    return lines_.words()[word_];
  }

  bool take(std::string_view keyword) {
    if (!is_keyword(peek(), keyword)) return false;
    ++word_;
    return true;
  }

  void expect(const std::string& keyword) {
    if (!take(keyword)) refuse("'" + keyword + "'");
  }

  [[noreturn]] void refuse(const std::string& wanted) {
    if (peek().empty()) lines_.fail("the file ends where an STL has " + wanted);
    lines_.fail("an STL has " + wanted + " here, not " + excerpt(peek()));
  }

  /// A whole file may be on one line, so a facet ends the name too.
  std::string take_name() {
    std::string name;
    const std::vector<std::string_view>& words = lines_.words();
    for (; word_ < words.size(); ++word_) {
      if (is_keyword(words[word_], "facet") && word_ + 1 < words.size() &&
          is_keyword(words[word_ + 1], "normal")) {
        break;
      }
      name.append(name.empty() ? "" : " ").append(words[word_]);
    }
    return name;
  }

  void read_facet() {
    const std::size_t line = lines_.line();
    if (take("normal")) {
      // It is not used, and writers spell that of a flat triangle in many ways.
      for (int i = 0; i < 3 && !peek().empty() && !is_keyword(peek(), "outer"); ++i) ++word_;
    }
    expect("outer");
    expect("loop");
    ring_.clear();
    while (take("vertex")) {
      if (lines_.words().size() < word_ + 3) lines_.expected("'vertex' and three numbers");
      ring_.push_back(sink_.count());
      sink_.point(lines_, {word_, word_ + 1, word_ + 2});
      word_ += 3;
    }
    if (ring_.size() < 3) refuse("'vertex'");
    expect("endloop");
    expect("endfacet");
    sink_.face(ring_, line);
  }

  Lines lines_;
  Sink& sink_;
  std::size_t word_ = 0;
  std::vector<std::size_t> ring_;
};

}  // namespace
}  // namespace stl

bool is_binary_stl(const Opening& opening) {
  const std::string_view head = opening.head;
  return stl::has_binary_size(head, opening.size) ||
         (stl::is_no_plain_text(head) && !stl::is_wide_text(head) &&
          stl::has_likely_triangles(head));
}

bool is_text_stl(FirstLines lines) {
  const auto has_facet = [](const std::vector<std::string_view>& words) {
    return is_keyword(words.front(), "endsolid") ||
           std::ranges::any_of(words, [](auto word) { return is_keyword(word, "facet"); });
  };
  return is_keyword(lines[0][0], "solid") && std::ranges::any_of(lines, has_facet);
}

void read_stl(Bytes& bytes, Sink& sink) {
  const std::string_view head = bytes.peek(stl::evidence);
  if (stl::has_binary_size(head, bytes.size()) ||
      (stl::is_no_plain_text(head) && !stl::is_wide_text(head))) {
    return stl::read_binary(bytes, sink);
  }
  stl::TextReader(bytes, sink).read();
}

}  // namespace exacthull::formats::meshes
