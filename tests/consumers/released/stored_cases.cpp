// Each file opens whole: its header is written back unchanged, its points are those that strtod
// reads, and its hull is the one that it records. A file that ends in .xyz is a case in space.

#include <bit>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

#include <exacthull/corpus.hpp>
#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

namespace {

struct Content {
  std::string header;
  std::vector<std::uint64_t> bits;

  bool operator==(const Content&) const = default;
};

Content content_of(const std::string& text) {
  Content content;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with('#')) {
      content.header += line + '\n';
      continue;
    }
    std::istringstream words(line);
    for (std::string word; words >> word;) {
      content.bits.push_back(std::bit_cast<std::uint64_t>(std::strtod(word.c_str(), nullptr)));
    }
  }
  return content;
}

bool opens_in_plane(const std::string& text, std::string_view name) {
  const exacthull::corpus::Case item = exacthull::corpus::parse_case(text, name);
  return content_of(exacthull::corpus::format_case(item)) == content_of(text) &&
         exacthull::convex_hull(item.points).indices() == item.hull;
}

bool opens_in_space(const std::string& text, std::string_view name) {
  const exacthull::corpus::Case3 item = exacthull::corpus::parse_case_3(text, name);
  const exacthull::Hull3 hull = exacthull::convex_hull_3(item.points);
  const std::vector<std::vector<std::size_t>> faces = hull.faces();
  return content_of(exacthull::corpus::format_case_3(item)) == content_of(text) &&
         hull.indices() == item.hull && faces == item.faces;
}

}  // namespace

int main(int argc, char** argv) {
  int status = argc > 1 ? 0 : 1;
  for (const char* name : std::span(argv, static_cast<std::size_t>(argc)).subspan(1)) {
    std::ostringstream text;
    text << std::ifstream(name).rdbuf();
    const auto opens = std::string_view(name).ends_with(".xyz") ? opens_in_space : opens_in_plane;
    if (!opens(text.str(), name)) {
      std::cout << name << " does not open whole\n";
      status = 1;
    }
  }
  return status;
}
