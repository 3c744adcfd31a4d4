#include <algorithm>
#include <filesystem>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/case_text.hpp"
#include "degenerate_cases/stock.hpp"
#include "degenerate_cases/variations.hpp"
#include "formats/pictures/case_picture.hpp"
#include "formats/text/input_error.hpp"
#include "formats/text/json_text.hpp"
#include "formats/text/output.hpp"
#include "formats/write.hpp"
#include "interfaces/command/choices.hpp"
#include "interfaces/command/subcommands.hpp"
#include "oracle/audit/inputs.hpp"
#include "oracle/audit/reports/fault_picture.hpp"
#include "oracle/audit/reports/pair_json.hpp"

namespace exacthull::command {
namespace {

using corpus::Case;
using corpus::StockOf;
using formats::json_indices;
using formats::json_list;

template <class C>
std::string file_name_of(const C& item) {
  return item.name + std::string(StockOf<C>::extension);
}

/// The file as it was written: its digits may be those of a bug report.
template <class C>
std::string xy_of(const C& item) {
  const auto files = corpus::case_files();
  return std::string(std::ranges::find(files, file_name_of(item), &corpus::CaseFile::name)->text);
}

std::string wkt_of(const Case& item) { return formats::wkt_text(item.points, item.shape); }

std::string wkt_answer(const Case& item, const std::vector<std::size_t>& indices) {
  return formats::wkt_text(corpus::reordered(item.points, indices),
                           item.hull.size() > 2 ? Shape::polygon : Shape::polyline);
}

std::string json_coordinate(double value) { return auditor::json_double(value); }

std::string json_coordinate(const Rational& value) {
  return formats::json_string(value.to_string());
}

/// Of a case or its exact reading.
template <class C, class Reading>
formats::JsonMembers json_reading(const Reading& reading) {
  const auto point = [](const auto& p) {
    return json_list(kernel::coordinates_of(p),
                     [](const auto& each) { return json_coordinate(each); });
  };
  return {{"points", json_list(reading.points, point)},
          {"hull", json_indices(reading.hull)},
          {StockOf<C>::boundary_key, json_indices(StockOf<C>::boundary_of(reading))}};
}

template <class C>
std::string json_of(const C& item) {
  using formats::json_string;
  formats::JsonMembers members{{"format", std::to_string(corpus::format_version)},
                               {"name", json_string(item.name)},
                               {"kind", json_string(item.kind)},
                               {"degeneracy", json_string(item.degeneracy)},
                               {"catches", json_string(item.catches)},
                               {"input", json_string(corpus::name_of(StockOf<C>::shape_of(item)))},
                               {"numbers", json_list(corpus::number_types(item), json_string)},
                               {"source", json_string(item.source)}};
  for (auto& member : json_reading<C>(item)) members.push_back(std::move(member));
  if (item.exact) members.emplace_back("exact", formats::json_object(json_reading<C>(*item.exact)));
  return formats::json_object(members, formats::JsonLayout::member_a_line) + '\n';
}

std::string json_of(const corpus::PairCase& item) {
  using formats::json_string;
  formats::JsonMembers members{{"format", std::to_string(corpus::format_version)},
                               {"name", json_string(item.name)},
                               {"kind", json_string(item.kind)},
                               {"degeneracy", json_string(item.degeneracy)},
                               {"catches", json_string(item.catches)},
                               {"source", json_string(item.source)},
                               {"first", auditor::json_body(item.first)},
                               {"second", auditor::json_body(item.second)},
                               {"signed_distance", json_coordinate(item.signed_distance)},
                               {"squared_distance", json_coordinate(item.squared_distance)}};
  if (item.motion) {
    members.emplace_back("motion", formats::json_point(*item.motion));
    members.emplace_back("first_contact",
                         item.first_contact ? json_coordinate(*item.first_contact) : "null");
  }
  return formats::json_object(members, formats::JsonLayout::member_a_line) + '\n';
}

template <class C>
std::string svg_of(const C& item) {
  pictures::Picture picture = pictures::case_picture(item);
  picture.caption(item.degeneracy);
  return picture.svg();
}

std::string svg_of(const corpus::PairCase& item) {
  return auditor::pair_picture(item.first, item.second);
}

/// In any format but WKT, which only the plane has.
template <class C>
std::string case_text(const C& item, const std::string& format) {
  if (format == "json") return json_of(item);
  return format == "svg" ? svg_of(item) : xy_of(item);
}

std::string case_format(const Arguments& arguments) {
  const std::string format = arguments.text("--to").value_or("xy");
  if (format == "wkt" && (arguments.has("--3d") || arguments.has("--pairs")))
    throw Error("--to wkt is for cases in the plane");
  return format == "xyz" ? "xy" : format;
}

Choices<Shape> inputs() {
  return {"--input",
          {{"points", Shape::points}, {"polyline", Shape::polyline}, {"polygon", Shape::polygon}}};
}

Parameter space_flag() {
  return toggle("--3d", "The cases in space, in place of those in the plane");
}

Parameter pairs_flag() { return toggle("--pairs", "The pairs of bodies, for collision code"); }

std::vector<Parameter> with_filters(std::vector<Parameter> parameters) {
  parameters.push_back(space_flag());
  parameters.push_back(pairs_flag());
  parameters.push_back(inputs().flag("Only the cases that a program for such input takes"));
  parameters.push_back(choice_flag("--numbers", {"double", "float", "int32", "int64"},
                                   "Only the cases that this type holds exactly"));
  return parameters;
}

/// Calls `use` with the cases of the plane, of space, or of pairs.
template <class Use>
Outcome with_cases(const Arguments& arguments, const Use& use) {
  if (arguments.has("--pairs")) {
    use(corpus::pair_cases());
  } else if (arguments.has("--3d")) {
    use(corpus::cases_3());
  } else {
    use(corpus::cases());
  }
  return Outcome::done;
}

template <class C>
bool holds(const std::string& type, const C& item) {
  return std::ranges::count(corpus::number_types(item), type) != 0;
}

bool holds(const std::string& type, const corpus::PairCase& item) {
  using corpus::Numbers;
  return std::ranges::any_of(
      std::array{Numbers::float64, Numbers::float32, Numbers::int32, Numbers::int64},
      [&](Numbers each) {
        return type == corpus::name_of(each) &&
               StockOf<corpus::PairCase>::fits(std::array{item.first, item.second}, each);
      });
}

/// The third column of a list.
template <class C>
std::string trait_of(const C& item) {
  return std::string(corpus::name_of(StockOf<C>::shape_of(item)));
}

std::string trait_of(const corpus::PairCase& item) {
  return corpus::number_text(item.signed_distance);
}

template <class C>
std::vector<C> selected(std::vector<C> cases, const Arguments& arguments) {
  const Shape input = inputs().chosen(arguments, Shape::points);
  if (!std::same_as<C, Case> && input != Shape::points)
    throw Error("in space every case is of points");
  const auto numbers = arguments.text("--numbers");
  std::erase_if(cases, [&](const C& item) {
    return !corpus::takes(input, StockOf<C>::shape_of(item)) || (numbers && !holds(*numbers, item));
  });
  return cases;
}

template <class C>
std::string case_table(const std::vector<C>& cases) {
  using Row = std::array<std::string, 4>;
  std::vector<Row> rows;
  std::array<std::size_t, std::tuple_size_v<Row>> widths{};
  for (const C& item : cases) {
    const Row& row =
        rows.emplace_back(Row{item.name, item.kind, trait_of(item),
                              std::to_string(auditor::point_count(StockOf<C>::input_of(item)))});
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], row[i].size());
  }
  std::string text;
  for (std::size_t line = 0; line < rows.size(); ++line) {
    for (std::size_t i = 0; i < widths.size(); ++i) {
      text.append(rows[line][i]).append(widths[i] + 2 - rows[line][i].size(), ' ');
    }
    text.append(cases[line].degeneracy) += '\n';
  }
  return text;
}

Outcome list_cases(const Arguments& arguments) {
  return with_cases(arguments,
                    [&](const auto& all) { formats::print(case_table(selected(all, arguments))); });
}

template <class C>
C case_named(const std::vector<C>& cases, const std::string& name) {
  constexpr std::size_t most_hints = 8;
  std::string hints;
  std::size_t count = 0;
  for (const C& item : cases) {
    if (name == item.name || name == file_name_of(item)) return item;
    if (item.name.find(name) == std::string::npos || ++count > most_hints) continue;
    hints.append(count == 1 ? " Similar: " : ", ").append(item.name);
  }
  if (count > 0) hints += count > most_hints ? ", ..." : ".";
  throw Error("no case is named " + formats::excerpt(name) + "." + hints +
              " See 'exacthull cases list'. The cases in space take --3d, and the pairs --pairs.");
}

Outcome show_case(const Arguments& arguments) {
  const std::string format = case_format(arguments);
  const std::string name = *arguments.text("NAME");
  if (format == "wkt") {
    formats::print(wkt_of(case_named(corpus::cases(), name)));
    return Outcome::done;
  }
  return with_cases(arguments, [&](const auto& all) {
    formats::print(case_text(case_named(all, name), format));
  });
}

void make_folder(const std::filesystem::path& folder) {
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) throw Error("cannot make the folder '" + folder.string() + "': " + error.message());
}

/// WKT has no comments, so its answers are files of their own.
void export_wkt(const Case& item, const std::filesystem::path& folder) {
  formats::write_file(folder / (item.name + ".wkt"), wkt_of(item));
  for (const auto& [name, indices] :
       {std::pair{"hull", &item.hull}, {"boundary", &item.boundary}}) {
    make_folder(folder / name);
    formats::write_file(folder / name / (item.name + ".wkt"), wkt_answer(item, *indices));
  }
}

Outcome export_cases(const Arguments& arguments) {
  const std::filesystem::path folder = *arguments.text("DIR");
  const std::string format = case_format(arguments);
  if (format == "wkt") {
    const std::vector<Case> cases = selected(corpus::cases(), arguments);
    make_folder(folder);
    for (const Case& item : cases) export_wkt(item, folder);
    return Outcome::done;
  }
  return with_cases(arguments, [&]<class C>(const std::vector<C>& all) {
    const std::vector<C> cases = selected(all, arguments);
    make_folder(folder);
    for (const C& item : cases) {
      const std::string name = format == "xy" ? file_name_of(item) : item.name + "." + format;
      formats::write_file(folder / name, case_text(item, format));
    }
  });
}

}  // namespace

Subcommand cases_subcommand() {
  return {.name = "cases",
          .help = "List, show or export the corpus of degenerate cases",
          .example = "exacthull cases list\nexacthull cases show kettner-a1 | exacthull hull",
          .children = {
              {.name = "list",
               .help = "Print each case's name, kind, input, size and degeneracy",
               .example = "exacthull cases list --input polygon --numbers int32",
               .parameters = with_filters({}),
               .run = list_cases},
              {.name = "show",
               .help = "Print one case",
               .example = "exacthull cases show sklansky-hook --to svg > hook.svg",
               .parameters = {positional("NAME", Presence::required, "A name from 'cases list'"),
                              space_flag(), pairs_flag(),
                              choice_flag("--to", {"xy", "xyz", "wkt", "json", "svg"},
                                          "The format; the case file by default")},
               .run = show_case},
              {.name = "export",
               .help = "Write each case and its expected hull into a folder",
               .example = "exacthull cases export testdata --to json",
               .parameters = with_filters(
                   {positional("DIR", Presence::required,
                               "Made if missing; files that have a case's name are replaced"),
                    choice_flag("--to", {"xy", "xyz", "wkt", "json"},
                                "The format; case files by default")}),
               .run = export_cases}}};
}

}  // namespace exacthull::command
