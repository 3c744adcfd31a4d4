#include "interfaces/command/group_output.hpp"

#include <map>

#include "formats/meshes/write_mesh.hpp"
#include "formats/text/csv_text.hpp"

namespace exacthull::command {
namespace {

/// What is known of a group, a name as its one property.
formats::Feature feature_of(const formats::Grouping& grouping, std::size_t group) {
  if (!grouping.column()) return grouping.feature(group);
  return {.properties = {{*grouping.column(), grouping.name(group)}}};
}

/// The columns that tell the groups apart in a table. Each field ends with its comma.
class GroupColumns {
 public:
  /// Features get a column of their numbers if `numbered`.
  GroupColumns(const formats::Grouping& grouping, bool numbered)
      : grouping_(grouping), numbered_(numbered && !grouping.column()) {
    if (numbered_) header_ = "feature,";
    if (grouping.column()) add(*grouping.column());
    for (std::size_t group = 0; !grouping.column() && group < grouping.size(); ++group) {
      for (const formats::Property& property : properties_of(group)) add(property.name);
    }
  }

  [[nodiscard]] const std::string& header() const { return header_; }

  [[nodiscard]] std::string fields(std::size_t group) const {
    if (grouping_.column()) return formats::csv_field(grouping_.name(group)) + ',';
    std::vector<std::string> values(places_.size());
    for (const formats::Property& property : properties_of(group)) {
      if (property.json() != "null") values[places_.at(property.name)] = property.value;
    }
    std::string text = numbered_ ? std::to_string(group) + ',' : "";
    for (const std::string& value : values) text.append(formats::csv_field(value)) += ',';
    return text;
  }

 private:
  void add(const std::string& name) {
    if (places_.try_emplace(name, places_.size()).second) header_ += formats::csv_field(name) + ',';
  }

  [[nodiscard]] std::vector<formats::Property> properties_of(std::size_t group) const {
    auto [properties, id, title] = grouping_.feature(group);
    if (!id) return properties;
    const bool taken = std::ranges::count(properties, "id", &formats::Property::name) != 0;
    id->name = taken ? "feature_id" : "id";
    properties.insert(properties.begin(), *id);
    return properties;
  }

  const formats::Grouping& grouping_;
  bool numbered_;
  std::string header_;
  std::map<std::string, std::size_t> places_;
};

/// each_hull(use) calls use(group, hull) for each group in turn.
template <class P, class EachHull>
void write_csv(const formats::Grouping& grouping, const EachHull& each_hull, Labels labels,
               const formats::Sink& sink) {
  const GroupColumns columns(grouping, true);
  std::string text = columns.header() + formats::csv_header<P>(labels);
  each_hull([&](std::size_t group, const FileHull<P>& hull) {
    append_csv_rows(text, hull, labels, columns.fields(group));
    if (text.size() < 65536) return;
    sink(text);
    text.clear();
  });
  sink(text);
}

template <class P>
std::string groups_csv(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls,
                       Labels labels) {
  std::string text;
  const auto each_hull = [&](const auto& use) {
    for (std::size_t g = 0; g < hulls.size(); ++g) use(g, hulls[g]);
  };
  write_csv<P>(grouping, each_hull, labels, [&](std::string_view part) { text += part; });
  return text;
}

/// A geometry a line, in a table if anything is known of the groups.
template <class P>
std::string groups_wkt(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls) {
  const GroupColumns columns(grouping, false);
  const bool table = !columns.header().empty();
  std::string text = table ? columns.header() + "wkt\n" : "";
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    std::string line = hull_text(hulls[g], {.format = HullFormat::wkt});
    line.pop_back();
    text.append(table ? columns.fields(g) + formats::csv_field(line) : line) += '\n';
  }
  return text;
}

template <class P>
std::string groups_geojson(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls,
                           const HullStyle& style) {
  std::string text = formats::with_crs(R"({"type": "FeatureCollection", "features": [)", style.crs);
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    text.append(g == 0 ? "\n" : ",\n")
        .append(geojson_feature(hulls[g], style.labels, feature_of(grouping, g)));
  }
  return text + "\n]}\n";
}

template <class P>
std::string groups_mesh(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls,
                        const HullStyle& style) {
  std::string objects;
  FileHull<P> all{.dimension = Dimension3::polyhedron};
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    const FileHull<P>& hull = hulls[g];
    const std::size_t first = all.vertices.size();
    all.vertices.insert(all.vertices.end(), hull.vertices.begin(), hull.vertices.end());
    if (style.format == HullFormat::obj) {
      objects += formats::obj_object(title_of(grouping, g), hull.vertices, hull.faces, first);
      continue;
    }
    if (style.format == HullFormat::stl && hull.faces.empty() && !hull.vertices.empty()) {
      throw Error("the hull of " + formats::excerpt(title_of(grouping, g)) +
                  " has no faces, and STL would lose it; OBJ, PLY and OFF can hold it");
    }
    for (std::vector<std::size_t> ring : hull.faces) {
      for (std::size_t& corner : ring) corner += first;
      all.faces.push_back(std::move(ring));
    }
  }
  return style.format == HullFormat::obj ? objects : hull_text(all, style);
}

template <class P>
std::string groups_in_format(const formats::Grouping& grouping,
                             const std::vector<FileHull<P>>& hulls, const HullStyle& style) {
  if (style.format == HullFormat::csv) return groups_csv(grouping, hulls, style.labels);
  if (style.format == HullFormat::json) {
    return json_of_groups(grouping, [&](std::size_t g) { return json_members(hulls[g]); });
  }
  if constexpr (kernel::axes_of<P> == 2) {
    if (style.format == HullFormat::wkt) return groups_wkt(grouping, hulls);
    if (style.format == HullFormat::geojson) return groups_geojson(grouping, hulls, style);
  } else if (style.format >= HullFormat::stl) {
    return groups_mesh(grouping, hulls, style);
  }
  std::string text;
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    text.append(g == 0 ? "# " : "\n# ").append(formats::json_string(title_of(grouping, g))) += '\n';
    text += hull_text(hulls[g], style);
  }
  return text;
}

}  // namespace

template <class P>
std::string groups_text(const formats::Grouping& grouping, const std::vector<FileHull<P>>& hulls,
                        const HullStyle& style) {
  const std::string text = groups_in_format(grouping, hulls, style);
  return style.on_terminal && style.format < HullFormat::stl ? formats::harmless(text) : text;
}

template <class P>
void stream_csv(const formats::Grouping& grouping, const GroupedInput<P>& input, Labels labels,
                const formats::Sink& sink) {
  write_csv<P>(grouping, [&](const auto& use) { input.for_each_hull(use); }, labels, sink);
}

template void stream_csv(const formats::Grouping&, const GroupedInput<Point>&, Labels,
                         const formats::Sink&);
template void stream_csv(const formats::Grouping&, const GroupedInput<Point3>&, Labels,
                         const formats::Sink&);
template void stream_csv(const formats::Grouping&, const GroupedInput<ExactPoint>&, Labels,
                         const formats::Sink&);
template void stream_csv(const formats::Grouping&, const GroupedInput<ExactPoint3>&, Labels,
                         const formats::Sink&);
template std::string groups_text(const formats::Grouping&, const std::vector<FileHull<Point>>&,
                                 const HullStyle&);
template std::string groups_text(const formats::Grouping&, const std::vector<FileHull<Point3>>&,
                                 const HullStyle&);
template std::string groups_text(const formats::Grouping&, const std::vector<FileHull<ExactPoint>>&,
                                 const HullStyle&);
template std::string groups_text(const formats::Grouping&,
                                 const std::vector<FileHull<ExactPoint3>>&, const HullStyle&);

}  // namespace exacthull::command
