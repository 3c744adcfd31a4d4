#include "interfaces/command/groups.hpp"

#include <exacthull/groups.hpp>
#include <exacthull/simple.hpp>

#include "degenerate_cases/variations.hpp"

namespace exacthull::command {
namespace {

template <class P>
std::vector<FileHull<P>> hulls_of_groups(const formats::PointList<P>& list,
                                         const formats::Grouping& grouping, const Options& options,
                                         const std::string& name) try {
  const Groups groups = Groups::by_label(grouping.labels());
  const auto found = SpaceOf<P>::hulls(list.points, groups, options);
  // A feature may have no points, and so no place in `found`.
  std::vector<FileHull<P>> hulls(grouping.size());
  std::vector<std::size_t> vertex_of;
  for (std::size_t g = 0; g < found.size(); ++g) {
    FileHull<P>& hull = hulls[grouping.labels()[groups.index(g, 0)]];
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

}  // namespace

std::vector<Parameter> with_group_flags(std::vector<Parameter> own) {
  own.push_back(value_flag("--group-by", "COLUMN",
                           "One hull for each value of this column or property, by name or by "
                           "number from 1"));
  own.push_back(toggle("--each", "One hull for each feature of GeoJSON or geometry of WKT"));
  return own;
}

std::optional<formats::Grouping> grouping_of(const Arguments& arguments) {
  const std::optional<std::string> column = arguments.text("--group-by");
  if (column && arguments.has("--each")) throw Error("give --group-by or --each, not both");
  if (!column && !arguments.has("--each")) return std::nullopt;
  return formats::Grouping(column);
}

template <class P>
std::vector<FileHull<P>> hulls_of_input(InputFile& input,
                                        std::optional<formats::Grouping>& grouping,
                                        const Options& options,
                                        const formats::ChunkConsumer<P>& observe) {
  if (!grouping) return {hull_of_input<P>(input, options, observe)};
  input.group_into(*grouping);
  const formats::PointList<P> list = input.read<P>();
  if (observe) observe(list);
  return hulls_of_groups(list, *grouping, options, input.name());
}

std::string title_of(const formats::Grouping& grouping, std::size_t group) {
  return grouping.column() ? grouping.name(group) : "feature " + std::to_string(group);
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

template std::vector<FileHull<Point>> hulls_of_input(InputFile&, std::optional<formats::Grouping>&,
                                                     const Options&,
                                                     const formats::ChunkConsumer<Point>&);
template std::vector<FileHull<Point3>> hulls_of_input(InputFile&, std::optional<formats::Grouping>&,
                                                      const Options&,
                                                      const formats::ChunkConsumer<Point3>&);
template std::vector<FileHull<ExactPoint>> hulls_of_input(
    InputFile&, std::optional<formats::Grouping>&, const Options&,
    const formats::ChunkConsumer<ExactPoint>&);
template std::vector<FileHull<ExactPoint3>> hulls_of_input(
    InputFile&, std::optional<formats::Grouping>&, const Options&,
    const formats::ChunkConsumer<ExactPoint3>&);

}  // namespace exacthull::command
