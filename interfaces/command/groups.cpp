#include "interfaces/command/groups.hpp"

#include <numeric>

#include <exacthull/groups.hpp>
#include <exacthull/simple.hpp>

#include "degenerate_cases/variations.hpp"
#include "formats/text/number_text.hpp"

namespace exacthull::command {
namespace {

/// Of the corners that no face uses. Such a vertex inside the hull does no harm.
class UnusedCorners {
 public:
  template <class P>
  void look_in(const InputFiles& input, const FileHull<P>& hull) {
    for (std::size_t i = 0; i < hull.indices.size() && !input.remarks().unused.empty(); ++i) {
      const std::optional<std::string> file = input.file_of_unused(hull.indices[i]);
      if (!file || count_++ > 0) continue;
      first_ = *file + ": no face uses the vertex " +
               formats::excerpt(formats::to_text(hull.vertices[i])) +
               ", which is a corner of the hull";
    }
  }

  void report() const {
    if (count_ == 0) return;
    warn(first_ + (count_ > 1 ? ", nor " + formats::counted(count_ - 1, "other corner") : "") +
         "; --skip-unused leaves such vertices out");
  }

 private:
  std::size_t count_ = 0;
  std::string first_;
};

}  // namespace

template <class P>
GroupedInput<P>::GroupedInput(InputFiles& input, formats::Grouping& grouping,
                              const Options& options, const formats::ChunkConsumer<P>& observe)
    : input_(&input), grouping_(&grouping), options_(&options) {
  const auto keep = [&](const formats::PointList<P>& chunk) {
    list_.append(chunk);
    // Only the refusal of a path names lines.
    if (input_of(options.algorithm) == Shape::points) list_.lines.clear();
  };
  input.stream<P>(keep, formats::Wanted::all_points, &grouping);
  if (observe) observe(list_);

  // The parts of a mesh may share points, of which some may have been skipped.
  const auto for_each_member = [&](const auto& use) {
    for (std::size_t i = 0; i < grouping.labels().size(); ++i) {
      const auto place = grouping.members().empty() ? i : list_.place_of(grouping.members()[i]);
      if (place) use(grouping.labels()[i], *place);
    }
  };
  starts_.resize(grouping.size() + 2);
  for_each_member([&](std::size_t group, std::size_t) { ++starts_[group + 2]; });
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  places_.resize(starts_.back());
  for_each_member(
      [&](std::size_t group, std::size_t place) { places_[starts_[group + 1]++] = place; });
}

template <class P>
void GroupedInput<P>::for_each_hull(
    const std::function<void(std::size_t, FileHull<P>&)>& use) const {
  const std::size_t points_a_batch = options_->threads == 1 ? 16384 : std::size_t{1} << 20U;
  UnusedCorners unused;
  for (std::size_t first = 0, last = 0; first < grouping_->size(); first = last) {
    while (last < grouping_->size() && starts_[last] - starts_[first] < points_a_batch) ++last;
    hulls_of_batch(first, last, [&](std::size_t group, FileHull<P>& hull) {
      unused.look_in(*input_, hull);
      use(group, hull);
    });
  }
  unused.report();
}

template <class P>
void GroupedInput<P>::hulls_of_batch(
    std::size_t first, std::size_t last,
    const std::function<void(std::size_t, FileHull<P>&)>& use) const {
  const std::vector<std::size_t> places(places_.data() + starts_[first],
                                        places_.data() + starts_[last]);
  const std::vector<P> points = corpus::reordered(list_.points, places);
  std::vector<std::size_t> offsets(&starts_[first], &starts_[last + 1]);
  for (std::size_t& offset : offsets) offset -= starts_[first];
  const auto found = [&] {
    try {
      return SpaceOf<P>::hulls(points, Groups::by_offsets(offsets), *options_);
    } catch (const NotSimpleError& error) {
      const auto in_list = [&](Edge edge) { return Edge{places[edge.from], places[edge.to]}; };
      refuse_path(input_->name(), input_of(options_->algorithm),
                  {in_list(error.contact().first), in_list(error.contact().second)}, list_.lines);
    }
  }();
  FileHull<P> hull;
  std::vector<std::size_t> scratch;
  for (std::size_t g = 0; g < found.size(); ++g) {
    hull.indices.assign(found[g].begin(), found[g].end());
    hull.vertices.clear();
    for (const std::size_t index : hull.indices) hull.vertices.push_back(points[index]);
    hull.dimension = found.dimension(g);
    hull.point_count = offsets[g + 1] - offsets[g];
    hull.faces = SpaceOf<P>::faces_of(found, g);
    number_faces_by_vertex(hull, scratch);
    for (std::size_t& index : hull.indices) index = list_.index_of(places[index]);
    use(first + g, hull);
  }
}

template class GroupedInput<Point>;
template class GroupedInput<Point3>;
template class GroupedInput<ExactPoint>;
template class GroupedInput<ExactPoint3>;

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
    GroupedInput<P>(input, *grouping, options, observe)
        .for_each_hull([&](std::size_t, FileHull<P>& hull) { hulls.push_back(std::move(hull)); });
  } else {
    UnusedCorners unused;
    unused.look_in(input, hulls.emplace_back(hull_of_input<P>(input, options, observe)));
    unused.report();
  }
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
