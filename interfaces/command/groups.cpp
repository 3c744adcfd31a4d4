#include "interfaces/command/groups.hpp"

#include <exacthull/groups.hpp>
#include <exacthull/simple.hpp>

#include "degenerate_cases/variations.hpp"
#include "formats/text/number_text.hpp"

namespace exacthull::command {
namespace {

template <class P>
std::vector<FileHull<P>> hulls_of_labels(const formats::PointList<P>& list,
                                         const std::vector<std::size_t>& labels, std::size_t count,
                                         const Options& options, const std::string& name) try {
  const Groups groups = Groups::by_label(labels);
  const auto found = SpaceOf<P>::hulls(list.points, groups, options);
  // A feature may have no points, and so no place in `found`.
  std::vector<FileHull<P>> hulls(count);
  std::vector<std::size_t> vertex_of;
  for (std::size_t g = 0; g < found.size(); ++g) {
    FileHull<P>& hull = hulls[labels[groups.index(g, 0)]];
    hull.indices = found[g];
    hull.vertices = corpus::reordered(list.points, hull.indices);
    hull.dimension = found.dimension(g);
    hull.point_count = groups.point_count(g);
    hull.faces = SpaceOf<P>::faces_of(found, g);
    number_faces_by_vertex(hull, vertex_of);
  }
  return hulls;
} catch (const NotSimpleError& error) {
  refuse_path(name, input_of(options.algorithm), error.contact(), list.lines);
}

template <class P>
std::vector<FileHull<P>> hulls_of_groups(const formats::PointList<P>& list,
                                         const formats::Grouping& grouping, const Options& options,
                                         const std::string& name) {
  if (grouping.members().empty()) {
    return hulls_of_labels(list, grouping.labels(), grouping.size(), options, name);
  }
  // The parts of a mesh each get their own copy of a point.
  formats::PointList<P> copies;
  std::vector<std::size_t> labels;
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < grouping.members().size(); ++i) {
    const std::optional<std::size_t> place = list.place_of(grouping.members()[i]);
    if (!place) continue;
    copies.points.push_back(list.points[*place]);
    copies.lines.push_back(list.lines[*place]);
    labels.push_back(grouping.labels()[i]);
    numbers.push_back(grouping.members()[i]);
  }
  std::vector<FileHull<P>> hulls = hulls_of_labels(copies, labels, grouping.size(), options, name);
  for (FileHull<P>& hull : hulls) hull.indices = corpus::reordered(numbers, hull.indices);
  return hulls;
}

/// An unused vertex inside the hull does no harm.
template <class P>
void warn_of_unused(const InputFiles& input, const std::vector<FileHull<P>>& hulls) {
  std::size_t count = 0;
  std::string first;
  for (const FileHull<P>& hull : hulls) {
    for (std::size_t i = 0; i < hull.indices.size(); ++i) {
      const std::optional<std::string> file = input.file_of_unused(hull.indices[i]);
      if (!file || count++ > 0) continue;
      first = *file + ": no face uses the vertex " +
              formats::excerpt(formats::to_text(hull.vertices[i])) +
              ", which is a corner of the hull";
    }
  }
  if (count == 0) return;
  warn(first + (count > 1 ? ", nor " + formats::counted(count - 1, "other corner") : "") +
       "; --skip-unused leaves such vertices out");
}

}  // namespace

std::vector<Parameter> with_group_flags(std::vector<Parameter> own) {
  own.push_back(value_flag("--group-by", "COLUMN",
                           "One hull for each value of this column or property, by name or by "
                           "number from 1"));
  own.push_back(toggle(
      "--each",
      "One hull for each feature of GeoJSON, geometry of WKT, or solid, object or node of a mesh"));
  return own;
}

std::optional<formats::Grouping> grouping_of(const Arguments& arguments) {
  const std::optional<std::string> column = arguments.text("--group-by");
  if (column && arguments.has("--each")) throw Error("give --group-by or --each, not both");
  if (!column && !arguments.has("--each")) return std::nullopt;
  return formats::Grouping(column);
}

template <class P>
std::vector<FileHull<P>> hulls_of_input(InputFiles& input,
                                        std::optional<formats::Grouping>& grouping,
                                        const Options& options,
                                        const formats::ChunkConsumer<P>& observe) {
  std::vector<FileHull<P>> hulls;
  if (grouping) {
    formats::PointList<P> list;
    input.stream<P>([&](const formats::PointList<P>& chunk) { list.append(chunk); },
                    formats::Wanted::all_points, &*grouping);
    if (observe) observe(list);
    hulls = hulls_of_groups(list, *grouping, options, input.name());
  } else {
    hulls.push_back(hull_of_input<P>(input, options, observe));
  }
  warn_of_unused(input, hulls);
  return hulls;
}

std::string title_of(const formats::Grouping& grouping, std::size_t group) {
  if (grouping.column()) return grouping.name(group);
  const std::string& title = grouping.feature(group).title;
  return title.empty() ? "feature " + std::to_string(group) : title;
}

std::string json_of_groups(const formats::Grouping& grouping,
                           const std::function<formats::JsonMembers(std::size_t)>& members) {
  std::string text = "[";
  for (std::size_t group = 0; group < grouping.size(); ++group) {
    formats::JsonMembers all;
    if (grouping.column()) {
      all.emplace_back("group", formats::json_string(grouping.name(group)));
    } else {
      const formats::Feature& feature = grouping.feature(group);
      if (feature.id) all.emplace_back("id", feature.id->json());
      all.emplace_back("properties", formats::json_object(json_members(feature.properties)));
    }
    for (auto& member : members(group)) all.push_back(std::move(member));
    text.append(group == 0 ? "\n" : ",\n").append(formats::json_object(all));
  }
  return text + "\n]\n";
}

template std::vector<FileHull<Point>> hulls_of_input(InputFiles&, std::optional<formats::Grouping>&,
                                                     const Options&,
                                                     const formats::ChunkConsumer<Point>&);
template std::vector<FileHull<Point3>> hulls_of_input(InputFiles&,
                                                      std::optional<formats::Grouping>&,
                                                      const Options&,
                                                      const formats::ChunkConsumer<Point3>&);
template std::vector<FileHull<ExactPoint>> hulls_of_input(
    InputFiles&, std::optional<formats::Grouping>&, const Options&,
    const formats::ChunkConsumer<ExactPoint>&);
template std::vector<FileHull<ExactPoint3>> hulls_of_input(
    InputFiles&, std::optional<formats::Grouping>&, const Options&,
    const formats::ChunkConsumer<ExactPoint3>&);

}  // namespace exacthull::command
