// Wavefront OBJ. Every `v` is a point, and Parts notes whether a face uses it.

#include <algorithm>
#include <utility>

#include "formats/meshes/mesh_readers.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats::meshes {
namespace obj {
namespace {

/// What follows these may be a name or a path, whose last backslash continues nothing.
bool takes_names(std::string_view keyword) {
  return is_among(keyword,
                  {"g", "o", "usemtl", "mtllib", "usemap", "maplib", "shadow_obj", "trace_obj"});
}

bool is_free_form(std::string_view keyword) {
  return is_among(keyword, {"curv", "surf", "bsp", "bzp", "cdc", "cdp"});
}

/// The statements that add no point.
bool is_passed_over(std::string_view keyword) {
  return is_among(keyword, {"vn",       "vt",   "vp",    "s",     "l",     "p",     "mg",
                            "cstype",   "deg",  "bmat",  "step",  "curv2", "parm",  "trim",
                            "hole",     "scrv", "sp",    "end",   "con",   "bevel", "c_interp",
                            "d_interp", "lod",  "ctech", "stech", "res"}) ||
         takes_names(keyword);
}

class Reader {
 public:
  Reader(Bytes& bytes, Sink& sink) : lines_(bytes.rest(), Hash::anywhere), sink_(sink) {}

  void read() {
    while (lines_.next()) {
      const std::string keyword = lowercase(lines_.words()[0]);
      if (keyword == "v") {
        read_vertex();
      } else if (keyword == "f" || keyword == "fo") {
        read_face();
      } else if (keyword == "l" || keyword == "p") {
        read_line_or_point();
      } else {
        if (keyword == "o") sink_.parts().begin(lines_.name());
        if (keyword == "g") sink_.parts().begin(lines_.name(), Parts::Level::group);
        pass_over(keyword);
      }
    }
    if (greatest_ > sink_.count()) {
      lines_.fail(greatest_line_, no_such_vertex(std::to_string(greatest_), sink_.count(), 1));
    }
  }

 private:
  /// After x, y and z there may be a weight, which only curves use, or a colour.
  void read_vertex() {
    lines_.join_continuations();
    const std::vector<std::string_view>& words = lines_.words();
    if (words.size() < 1 + sink_.axes()) lines_.expected("'v' and three numbers");
    for (std::size_t i = 4; i < words.size(); ++i) {
      if (!starts_like_numeral(words[i])) lines_.fail(not_a_number(words[i]));
    }
    sink_.point(lines_, {1, 2, 3});
  }

  void read_face() {
    lines_.join_continuations();
    if (lines_.words().size() < 2) lines_.expected("'f' and its vertices");
    ring_.clear();
    for (const std::string_view word : std::span(lines_.words()).subspan(1)) {
      ring_.push_back(vertex_of(word.substr(0, word.find('/'))));
    }
    const std::string_view last = lines_.words().back();
    const auto slashes = [](std::string_view word) { return std::ranges::count(word, '/'); };
    const std::string_view first = lines_.words()[1];
    if (ring_.size() < 3 || slashes(last) < slashes(first) ||
        (last.ends_with('/') && !first.ends_with('/'))) {
      refuse_if_cut();
    }
    sink_.indexed_face(ring_, lines_.line());
  }

  /// It adds no point, so a fault in it is passed over.
  void read_line_or_point() {
    lines_.join_continuations();
    for (const std::string_view word : std::span(lines_.words()).subspan(1)) {
      const std::size_t sign = word.starts_with('-') ? 1 : 0;
      const std::size_t number = whole_number(word.substr(sign, word.find('/') - sign)).value_or(0);
      if (number > sink_.count()) sink_.parts().use_all();  // It may name a later vertex.
      if (number == 0 || number > sink_.count()) continue;
      sink_.parts().use(std::array{sign == 1 ? sink_.count() - number : number - 1});
    }
  }

  /// A negative number counts back from the latest vertex. A positive one may name a later vertex.
  std::size_t vertex_of(std::string_view word) {
    const bool backwards = word.starts_with('-');
    const std::optional<std::size_t> number = whole_number(word.substr(backwards ? 1 : 0));
    if (!number) lines_.fail(excerpt(word) + " is not the number of a vertex");
    if (*number == 0 || (backwards && *number > sink_.count())) {
      lines_.fail(no_such_vertex(excerpt(word), sink_.count(), 1));
    }
    if (backwards) return sink_.count() - *number;
    if (*number > greatest_) greatest_line_ = lines_.line();
    greatest_ = std::max(greatest_, *number);
    return *number - 1;
  }

  /// For a statement that looks unfinished. No count would tell that later vertices are lost.
  void refuse_if_cut() {
    if (lines_.may_be_cut(lines_.words().back())) {
      lines_.fail("the file ends in mid-statement, at " + lines_.shown());
    }
  }

  void pass_over(const std::string& keyword) {
    const std::size_t least_words = keyword == "vn" ? 4 : keyword == "vt" ? 3 : 1;
    if (lines_.words().size() < least_words) refuse_if_cut();
    const auto warn_once = [&](bool& warned, const std::string& cause) {
      if (!std::exchange(warned, true)) sink_.warn(lines_.line(), excerpt(keyword) + cause);
    };
    if (is_free_form(keyword)) {
      sink_.parts().use_all();
      warn_once(warned_of_curves_, " is a curved shape, of which the control points are read");
    } else if (keyword == "call") {
      lines_.fail("'call' takes points from another file, which exacthull does not open");
    } else if (!is_passed_over(keyword)) {
      // Exporters add statements of their own, but a file with one before any vertex is no OBJ.
      if (sink_.count() == 0 ||
          !std::ranges::all_of(keyword, [](char c) { return is_lower(c) || c == '_'; })) {
        lines_.expected("a statement of OBJ");
      }
      refuse_if_cut();
      warn_once(warned_of_unknown_, " is no statement of OBJ; such lines are left out");
    }
    if (!takes_names(keyword)) lines_.join_continuations();
  }

  Lines lines_;
  Sink& sink_;
  std::vector<std::size_t> ring_;
  std::size_t greatest_ = 0;
  std::size_t greatest_line_ = 0;
  bool warned_of_curves_ = false;
  bool warned_of_unknown_ = false;
};

}  // namespace
}  // namespace obj

bool is_obj(FirstLines lines) {
  bool has_vertex = false;
  for (const std::vector<std::string_view>& words : lines) {
    const std::string_view keyword = words[0];
    if (keyword != "v" && keyword != "f" && !obj::is_passed_over(keyword) &&
        !obj::is_free_form(keyword)) {
      return false;
    }
    has_vertex = has_vertex || keyword == "mtllib" ||
                 (keyword == "v" && words.size() > 3 && starts_like_numeral(words[3]));
    if (words.back().ends_with('\\')) break;
  }
  return has_vertex;
}

void read_obj(Bytes& bytes, Sink& sink) { obj::Reader(bytes, sink).read(); }

}  // namespace exacthull::formats::meshes
