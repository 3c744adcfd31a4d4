#include "formats/polyhedra/write_rows.hpp"

#include <set>

#include "algorithms/hull_d/results.hpp"
#include "formats/text/json_text.hpp"
#include "formats/text/number_text.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::formats {
namespace any_dimension {
namespace {

template <class Number>
using Table = std::vector<std::vector<Number>>;

template <class Row, class Write>
std::string line_of(const Row& row, char delimiter, const Write& write) {
  std::string line;
  for (const auto& each : row) line.append(line.empty() ? 0 : 1, delimiter) += write(each);
  return line + '\n';
}

template <class Number>
std::string lines_of(const Table<Number>& rows, char delimiter, const std::string& word = "") {
  std::string text;
  for (const std::vector<Number>& row : rows) {
    if (!word.empty()) text += word + delimiter;
    text += line_of(row, delimiter, [](const Number& x) { return to_text(x); });
  }
  return text;
}

template <class Number>
std::string json_of(const Table<Number>& rows) {
  return json_list(rows, [](const std::vector<Number>& row) {
    return json_list(row, [](const Number& x) { return json_number(x); });
  });
}

/// Returns use(corners), in the input's own kind of number.
template <class Use>
std::string with_corners(const HullD& hull, const NumberRows& points, const Use& use) {
  const auto from = [&]<class Number>(const std::vector<Number>& all) {
    Table<Number> corners;
    for (const std::size_t index : hull.indices()) {
      corners.emplace_back(&all[index * points.width], &all[index * points.width] + points.width);
    }
    return use(corners);
  };
  return points.is_exact ? from(points.rationals) : from(points.doubles);
}

/// Returns use(vertices, rays, lines).
template <class Use>
std::string with_generators(const RegionD& region, Numbers numbers, const Use& use) {
  const hull_d::Generators& exact = hull_d::Access::data(region);
  if (numbers == Numbers::exact) return use(region.exact_vertices(), exact.rays, exact.lines);
  const Table<double> vertices = region.vertices();
  for (const std::vector<double>& vertex : vertices) {
    if (std::ranges::all_of(vertex, [](double x) { return std::isfinite(x); })) continue;
    throw Error("a vertex is beyond the range of a double; --exact and --to ext can write it");
  }
  return use(vertices, region.rays(), region.lines());
}

/// That of the region of some rows of the file.
int dimension_of(const NumberRows& rows, const std::set<std::size_t>& chosen) {
  NumberRows some{.width = rows.width, .is_exact = true};
  for (std::size_t k = 0; k < rows.size() * rows.width; ++k) {
    if (!chosen.contains(rows.number_in_file(k / rows.width))) continue;
    some.rationals.push_back(rows.is_exact ? rows.rationals[k] : Rational(rows.doubles[k]));
  }
  const std::size_t axes = rows.width - 1;
  return half_space_intersection(some.columns(0, axes), some.columns(axes, 1)).dimension();
}

/// The last `linear` rows hold both ways.
std::string cdd_text(char kind, const std::vector<std::string>& rows, std::size_t linear,
                     std::size_t axes) {
  std::string text = kind + std::string("-representation\n");
  if (linear > 0) {
    text += "linearity " + std::to_string(linear);
    for (std::size_t k = rows.size() - linear; k < rows.size();) text += ' ' + std::to_string(++k);
    text += '\n';
  }
  text += "begin\n" + std::to_string(rows.size()) + ' ' + std::to_string(axes + 1) + " rational\n";
  for (const std::string& row : rows) text += row;
  return text + "end\n";
}

}  // namespace
}  // namespace any_dimension

std::string corner_lines(const HullD& hull, const NumberRows& points, char delimiter) {
  return any_dimension::with_corners(hull, points, [&](const auto& corners) {
    return any_dimension::lines_of(corners, delimiter);
  });
}

std::string index_lines(const IndexLists& lists) {
  std::string text;
  for (const auto& list : lists) {
    text += any_dimension::line_of(list, ' ', [](std::size_t i) { return std::to_string(i); });
  }
  return text;
}

std::string hull_json(const HullD& hull, const NumberRows& points, const IndexLists& facets) {
  using namespace any_dimension;
  Table<double> rows;
  for (HalfSpaceD& row : hull.half_spaces()) {
    rows.emplace_back(std::move(row.normal)).push_back(row.offset);
  }
  const Rational volume = hull.exact_volume();
  return json_object(
             {{"dimension", std::to_string(hull.dimension())},
              {"indices", json_indices(hull.indices())},
              {"vertices",
               with_corners(hull, points, [](const auto& all) { return json_of(all); })},
              {"facets", json_indices(Table<std::size_t>(facets))},
              {"half_spaces", json_of(rows)},
              {"volume", points.is_exact ? json_number(volume) : json_number(volume.to_double())}},
             JsonLayout::member_a_line) +
         '\n';
}

std::string ine_text(const HullD& hull) {
  const hull_d::Polytope& polytope = hull_d::Access::data(hull);
  std::vector<kernel::IntegerRow> rows{kernel::IntegerRow(polytope.axes() + 1)};
  rows[0][0] = -1;
  if (hull.dimension() >= 0) rows = kernel::guarded([&] { return exact_rows(polytope); });
  std::vector<std::string> lines;
  for (std::size_t k = 0; k < rows.size(); k += k < hull.facets().size() ? 1U : 2U) {
    kernel::make_primitive(rows[k]);
    lines.push_back(any_dimension::line_of(rows[k], ' ', [](auto& x) { return x.get_str(); }));
  }
  return any_dimension::cdd_text('H', lines, rows.size() - lines.size(), polytope.axes());
}

std::string generator_lines(const RegionD& region, Numbers numbers, char delimiter) {
  using namespace any_dimension;
  return with_generators(region, numbers, [&](auto&& vertices, auto&& rays, auto&& lines) {
    return lines_of(vertices, delimiter) + lines_of(rays, delimiter, "ray") +
           lines_of(lines, delimiter, "line");
  });
}

std::vector<std::size_t> needed_in(const RegionD& region, const NumberRows& rows) {
  std::set<std::size_t> needed;
  for (const std::size_t row : region.needed()) needed.insert(rows.number_in_file(row));
  if (rows.equations.empty()) return {needed.begin(), needed.end()};
  // A whole equation may stand for other rows too. Only those that bound no facet are in question.
  std::set<std::size_t> flat = needed;
  for (const std::size_t number : hull_d::Access::data(region).numbers) {
    if (number > 0) flat.erase(rows.number_in_file(number - 1));
  }
  for (const std::size_t candidate : std::vector(flat.rbegin(), flat.rend())) {
    flat.erase(candidate);
    if (any_dimension::dimension_of(rows, flat) == region.dimension()) {
      needed.erase(candidate);
    } else {
      flat.insert(candidate);
    }
  }
  return {needed.begin(), needed.end()};
}

std::string region_json(const RegionD& region, const NumberRows& rows, Numbers numbers) {
  using namespace any_dimension;
  return with_generators(region, numbers, [&](auto&& vertices, auto&& rays, auto&& lines) {
    return json_object({{"dimension", std::to_string(region.dimension())},
                        {"bounded", region.bounded() ? "true" : "false"},
                        {"vertices", json_of(vertices)},
                        {"rays", json_of(rays)},
                        {"lines", json_of(lines)},
                        {"needed", json_indices(needed_in(region, rows))}},
                       JsonLayout::member_a_line) +
           '\n';
  });
}

std::string ext_text(const RegionD& region) {
  const hull_d::Generators& exact = hull_d::Access::data(region);
  std::vector<std::string> lines;
  const auto add = [&](const std::string& first, const RegionD::List<Rational>& rows) {
    for (const std::vector<Rational>& row : rows) {
      lines.push_back(first +
                      any_dimension::line_of(row, ' ', [](auto& x) { return x.to_string(); }));
    }
  };
  add("1 ", region.exact_vertices());
  add("0 ", exact.rays);
  add("0 ", exact.lines);
  return any_dimension::cdd_text('V', lines, exact.lines.size(), exact.axes());
}

}  // namespace exacthull::formats
