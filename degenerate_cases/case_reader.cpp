#include <algorithm>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/case_lines.hpp"
#include "degenerate_cases/stock.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::corpus {
namespace {

template <class P>
class Reader : CaseLines {
 public:
  using CaseLines::CaseLines;

  CaseOf<P> read() && {
    check_version();
    for (const Line& line : rows) item_.points.push_back(point_in(line));
    for (const Entry& entry : describe(item_, Stock<P>::keys)) assign(entry);
    require("hull");
    require(Stock<P>::boundary_key);
    if (item_.exact) {
      require("exact-hull");
      require(exact_boundary_key());
      for (const Line& line : rows) item_.exact->points.push_back(integers_in(line));
    }
    return std::move(item_);
  }

 private:
  static constexpr std::size_t axes = kernel::axes_of<P>;
  static std::string exact_boundary_key() { return std::string("exact-") + Stock<P>::boundary_key; }

  void assign(const Entry& entry) {
    const auto& [key, value] = entry;
    if (key.starts_with("exact-") && !item_.exact)
      item_.exact = typename decltype(item_.exact)::value_type{};
    // "numbers" is not kept: it follows from the points.
    if (key == "hull") item_.hull = indices_in(value);
    if (key == "exact-hull") item_.exact->hull = indices_in(value);
    if (key == "input") Stock<P>::set_shape(item_, shape_in(value));
    if (key == Stock<P>::boundary_key) read_into(Stock<P>::boundary_of(item_), value);
    if (key == exact_boundary_key()) read_into(Stock<P>::boundary_of(*item_.exact), value);
  }

  [[nodiscard]] Shape shape_in(const Line& line) const {
    for (const Shape shape : {Shape::points, Shape::polyline, Shape::polygon}) {
      if (line.text == name_of(shape)) return shape;
    }
    fail(line.number, "the input is " + excerpt(line.text) + ", not points, polyline or polygon");
  }

  [[nodiscard]] std::vector<std::size_t> indices_in(const Line& line) const {
    std::vector<std::size_t> indices;
    for (const std::string_view word : words_of(line.text)) {
      const auto index = kernel::number_in<std::size_t>(word);
      if (!index || *index >= rows.size()) {
        fail(line.number, excerpt(word) + " is not an index into the case's " +
                              std::to_string(rows.size()) + " points");
      }
      indices.push_back(*index);
    }
    return indices;
  }

  void read_into(std::vector<std::size_t>& ring, const Line& line) const {
    ring = indices_in(line);
  }

  void read_into(std::vector<std::vector<std::size_t>>& faces, Line line) const {
    while (!line.text.empty()) {
      const std::string_view face = trimmed(take(line.text, ","));
      faces.push_back(indices_in({line.number, face}));
      if (faces.back().size() < 3) fail(line.number, "the face " + excerpt(face) + " is too short");
    }
  }

  [[nodiscard]] P point_in(const Line& line) const {
    if (words_of(line.text).size() != axes) {
      fail(line.number,
           std::string("expected ") + Stock<P>::axis_names + ", found " + excerpt(line.text));
    }
    std::array<double, axes> coordinates{};
    std::ranges::copy(numbers_in(line), coordinates.begin());
    return kernel::point_at<P>(coordinates);
  }

  [[nodiscard]] kernel::ExactPointIn<axes> integers_in(const Line& line) const {
    if (line.text.find_first_of(".eE") != std::string_view::npos) {
      fail(line.number, "a case with 'exact-hull' holds only integers, not " + excerpt(line.text));
    }
    std::array<Rational, axes> coordinates;
    std::ranges::transform(words_of(line.text), coordinates.begin(),
                           [](std::string_view word) { return Rational(word); });
    return kernel::point_at<kernel::ExactPointIn<axes>>(coordinates);
  }

  CaseOf<P> item_;
};

template <class P>
CaseOf<P> parsed(std::string_view text, std::string_view file_name) {
  return kernel::guarded([&] { return Reader<P>(text, file_name).read(); });
}

}  // namespace

Case parse_case(std::string_view text, std::string_view file_name) {
  return parsed<Point>(text, file_name);
}

Case3 parse_case_3(std::string_view text, std::string_view file_name) {
  return parsed<Point3>(text, file_name);
}

std::vector<Case> cases() { return curated(Stock<Point>::extension, parse_case); }
std::vector<Case3> cases_3() { return curated(Stock<Point3>::extension, parse_case_3); }

}  // namespace exacthull::corpus
