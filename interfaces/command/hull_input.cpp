#include "interfaces/command/hull_input.hpp"

#include <numeric>

#include "degenerate_cases/variations.hpp"

namespace exacthull::command {
namespace {

/// With Algorithm::automatic it keeps only what can still be on the hull, so its memory follows the
/// hull and not the input.
template <class P>
class HullAccumulator {
 public:
  explicit HullAccumulator(const Options& options) : options_(options) {}

  void add(const formats::PointList<P>& chunk);

  /// Throws InputError, for the input called `name`, if a path that must be simple is not.
  [[nodiscard]] FileHull<P> hull(const std::string& name) const;

 private:
  Options options_;
  std::vector<P> points_;  // The hull so far, then the points that came since.
  std::vector<std::size_t> indices_;
  std::vector<std::size_t> lines_;
  std::size_t kept_ = 0;
  std::size_t count_ = 0;
};

// The hull of a set is the hull of its later points and the earlier ones' hull. That holds for the
// points inside edges as well, and of equal points the earlier stays in front.
template <class P>
void HullAccumulator<P>::add(const formats::PointList<P>& chunk) {
  // An exact number may take kilobytes.
  constexpr std::size_t batch = std::is_same_v<decltype(P::x), double> ? 65536 : 2048;
  const std::size_t size = chunk.points.size();
  points_.insert(points_.end(), chunk.points.begin(), chunk.points.end());
  indices_.resize(points_.size());
  const std::span fresh = std::span(indices_).last(size);
  std::iota(fresh.begin(), fresh.end(), chunk.first);
  for (std::size_t i = 0; !chunk.gaps.empty() && i < size; ++i) fresh[i] = chunk.index_of(i);
  count_ += size;
  if (input_of(options_.algorithm) != Shape::points) {
    lines_.insert(lines_.end(), chunk.lines.begin(), chunk.lines.end());
  }
  // Waiting for twice as many new points as were kept bounds the work that is done again.
  // Where most were kept it waits longer, since little memory is to be won.
  const std::size_t growth = 2 * kept_ > count_ - (points_.size() - kept_) ? 16 : 3;
  if (options_.algorithm != Algorithm::automatic || points_.size() < batch + growth * kept_) return;
  const std::vector<std::size_t> corners = SpaceOf<P>::hull(points_, options_).indices();
  const auto keep = [&](auto& all) {
    const auto kept = corpus::reordered(all, corners);
    all.assign(kept.begin(), kept.end());
  };
  keep(points_);
  keep(indices_);
  kept_ = corners.size();
}

template <class P>
FileHull<P> HullAccumulator<P>::hull(const std::string& name) const {
  try {
    const auto found = SpaceOf<P>::hull(points_, options_);
    FileHull<P> hull{.vertices = corpus::reordered(points_, found.indices()),
                     .indices = found.indices(),
                     .faces = SpaceOf<P>::faces_of(found),
                     .dimension = found.dimension(),
                     .point_count = count_};
    std::vector<std::size_t> scratch;
    number_faces_by_vertex(hull, scratch);
    hull.indices = corpus::reordered(indices_, hull.indices);
    return hull;
  } catch (const NotSimpleError& error) {
    refuse_path(name, input_of(options_.algorithm), error.contact(), lines_);
  }
}

}  // namespace

void refuse_path(const std::string& name, Shape shape, const Contact& contact,
                 const std::vector<std::size_t>& lines) {
  const auto describe = [&](const Edge& edge) {
    const std::size_t from = lines[edge.from];
    const std::size_t to = lines[edge.to];
    const std::string where =
        (from == to ? " (line " : " (lines " + std::to_string(from) + " and ") + std::to_string(to);
    return "the edge from point " + std::to_string(edge.from) + " to point " +
           std::to_string(edge.to) + (to == 0 ? "" : where + ")");
  };
  throw formats::InputError(name, lines[contact.first.from],
                            std::string(shape == Shape::polygon ? "the polygon" : "the polyline") +
                                " is not simple: " + describe(contact.first) + " meets " +
                                describe(contact.second) + "; --algorithm auto takes any points");
}

template <class P>
FileHull<P> hull_of_input(InputFiles& input, const Options& options,
                          const formats::ChunkConsumer<P>& observe) {
  HullAccumulator<P> accumulator(options);
  const bool needs_all = observe || input_of(options.algorithm) != Shape::points;
  input.stream<P>(
      [&](const formats::PointList<P>& chunk) {
        accumulator.add(chunk);
        if (observe) observe(chunk);
      },
      needs_all ? formats::Wanted::all_points : formats::Wanted::hull);
  return accumulator.hull(input.name());
}

template FileHull<Point> hull_of_input(InputFiles&, const Options&,
                                       const formats::ChunkConsumer<Point>&);
template FileHull<Point3> hull_of_input(InputFiles&, const Options&,
                                        const formats::ChunkConsumer<Point3>&);
template FileHull<ExactPoint> hull_of_input(InputFiles&, const Options&,
                                            const formats::ChunkConsumer<ExactPoint>&);
template FileHull<ExactPoint3> hull_of_input(InputFiles&, const Options&,
                                             const formats::ChunkConsumer<ExactPoint3>&);

}  // namespace exacthull::command
