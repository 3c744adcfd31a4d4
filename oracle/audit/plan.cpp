#include "oracle/audit/plan.hpp"

#include <array>
#include <cmath>
#include <set>

#include "degenerate_cases/variations.hpp"
#include "oracle/audit/example.hpp"
#include "oracle/audit/large_inputs.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

using corpus::Random;

/// They pass the sizes at which programs change their method, or outgrow a buffer.
constexpr std::array<std::size_t, 7> small_family_sizes{5, 8, 12, 20, 40, 70, 130};

/// The cases share these, so that a larger corpus does not make a slower audit.
constexpr std::size_t case_trials_a_round = 1100;
constexpr std::size_t most_trials_a_case = 8;

std::size_t max_points_of(const AuditOptions& options) {
  return options.max_points.value_or(usual_max_points);
}

Random random_for(const AuditOptions& options, std::string_view name, unsigned round) {
  return Random(Random(options.seed).next() ^ Random(fingerprint(name) + round).next());
}

/// Every third turn keeps what is special about a case's order, even for a program of point sets.
template <class P>
Trial<P> varied(const CaseOf<P>& item, const AuditOptions& options, std::size_t turn,
                unsigned symmetry, Random& random) {
  if (turn == 0) return trial_of(item.points, "as written");
  const std::size_t count = item.points.size();
  const Shape shape = Stock<P>::shape_of(item);
  corpus::Order order = corpus::ring_order(count, 0, false);
  std::string words = "symmetry " + std::to_string(symmetry);
  if (count > 1 && options.input == Shape::points && turn % 3 != 0) {
    random.shuffle(order);
    words += ", shuffled";
  } else if (count > 1 && shape != Shape::points) {
    const bool backwards = random.coin();
    const std::size_t end = backwards ? count - 1 : 0;
    const std::size_t start = shape == Shape::polygon ? random.below(count) : end;
    order = corpus::ring_order(count, start, backwards);
    words += ", from vertex " + std::to_string(start) + (backwards ? " backwards" : "");
  }
  return trial_of(
      corpus::reordered(corpus::transformed(item.points, symmetry, options.numbers), order), words);
}

/// Round after round, a case goes through all the symmetries, in an order of its own.
template <class P>
std::vector<Trial<P>> case_trials(const CaseOf<P>& item, const AuditOptions& options,
                                  std::size_t count, unsigned round) {
  const corpus::Order symmetries =
      corpus::shuffled_order(Stock<P>::symmetries - 1, random_for(options, item.name, 0).next());
  Random random = random_for(options, item.name, round + 1);
  std::vector<Trial<P>> trials;
  std::set<std::uint64_t> seen;
  for (std::size_t turn = round * count; turn < (round + 1) * count; ++turn) {
    const std::size_t place = turn % Stock<P>::symmetries;
    const auto symmetry = static_cast<unsigned>(place == 0 ? 0 : symmetries[place - 1] + 1);
    Trial<P> trial = varied<P>(item, options, turn, symmetry, random);
    if (seen.insert(fingerprint(bytes_of(trial.make()))).second) trials.push_back(std::move(trial));
  }
  return trials;
}

/// There are many families, and some are slow to verify, so they stay well below the greatest size.
template <class P>
std::vector<Trial<P>> family_trials(std::string_view name, const AuditOptions& options,
                                    unsigned round) {
  const std::size_t most = max_points_of(options);
  std::vector<std::size_t> sizes(small_family_sizes.begin(), small_family_sizes.end());
  sizes.insert(sizes.end(), {301, 1100});
  while (4 * sizes.back() < most / 8) sizes.push_back(4 * sizes.back() + 3);

  Random random = random_for(options, name, round);
  std::vector<Trial<P>> trials;
  for (const std::size_t least : sizes) {
    const std::size_t size = std::min(least + (round == 0 ? 0 : random.below(least)), most);
    const std::uint64_t seed = random.below(1000000);
    // The order in which a family comes is often its point, so it is kept.
    const auto symmetry = static_cast<unsigned>(random.below(Stock<P>::symmetries));
    const auto make = [=, numbers = options.numbers] {
      return corpus::transformed(Stock<P>::generate(name, size, seed), symmetry, numbers);
    };
    trials.push_back({make, size,
                      std::to_string(size) + " points, seed " + std::to_string(seed) +
                          ", symmetry " + std::to_string(symmetry),
                      least > small_family_sizes.back()});
    if (size == most) break;
  }
  return trials;
}

template <class P>
Input<P> in_axes_of(const Input<Point3>& points) {
  constexpr std::array to = kernel::members_of<P>();
  constexpr std::array from = kernel::members_of<Point3>();
  Input<P> input(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < to.size(); ++axis) input[i].*to[axis] = points[i].*from[axis];
  }
  return input;
}

/// Just past each power of two; then the greatest size itself, unless that is nearly the same.
std::vector<std::size_t> sizes_for(const Layout& layout, const AuditOptions& options,
                                   Random& random) {
  const std::size_t most = std::min(max_points_of(options), layout.most_points(options.numbers));
  std::vector<std::size_t> sizes;
  for (std::size_t power = least_layout_points + 1; power - 1 <= most; power *= 2) {
    if (layout.sizes == Sizes::either_side) sizes.insert(sizes.end(), {power - 1, power});
    sizes.push_back(power + 1 + (layout.sizes == Sizes::ragged ? random.below(15) : 0));
  }
  std::erase_if(sizes, [&](std::size_t size) { return size > most; });
  const std::size_t last = sizes.empty() ? least_layout_points : sizes.back();
  if (most > last + (options.max_points ? 0 : last / 16)) sizes.push_back(most);
  return sizes;
}

template <class P>
std::vector<Trial<P>> layout_trials(const Layout& layout, const AuditOptions& options,
                                    unsigned round) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  Random random = random_for(options, layout.name, round);
  std::vector<Trial<P>> trials;
  for (const std::size_t size : sizes_for(layout, options, random)) {
    const auto make = [&layout, size, seed = random.next(), numbers = options.numbers] {
      Random own(seed);
      // Only mirrors, which keep a sorted input sorted by x.
      const auto mirror = static_cast<unsigned>(own.below(1U << axes));
      return corpus::transformed(in_axes_of<P>(layout.make({size, axes, numbers}, own)), mirror);
    };
    trials.push_back({make, size, counted(size, "point"), true});
  }
  return trials;
}

template <class P>
std::vector<Trial<P>> sequence_trials(const AuditOptions& options, unsigned round) {
  Random random = random_for(options, "sequence", round);
  std::vector<Trial<P>> trials;
  for (auto& [points, words] : related_inputs(kernel::axes_of<P>, random)) {
    if (points.size() > max_points_of(options)) continue;
    trials.push_back(trial_of(in_axes_of<P>(points), std::move(words)));
  }
  return trials;
}

void require_sensible(const AuditOptions& options, std::size_t axes) {
  if (options.rounds == 0) throw Error("an audit needs at least one round");
  if (options.verify.tolerance < Rational() || options.verify.relative_tolerance < Rational()) {
    throw Error("the tolerance is negative");
  }
  if (std::isnan(options.timeout) || options.timeout <= 0) {
    throw Error("the time-out must be more than 0 seconds");
  }
  if (max_points_of(options) == 0 || max_points_of(options) > greatest_max_points) {
    throw Error("the most points must be from 1 to " + std::to_string(greatest_max_points));
  }
  if (axes == 2) return;
  if (options.input != Shape::points) {
    throw Error("in space an input is a set of points, not a polyline or a polygon");
  }
  if (options.verify.form == Form::canonical) {
    throw Error("in space every right surface passes: no canonical form can be demanded");
  }
}

template <class P>
class Planner {
 public:
  explicit Planner(const AuditOptions& options) : options_(&options) {}

  // Two hangs end an audit, so what is most likely to be slow comes last.
  std::vector<Topic<P>> run() && {
    const AuditOptions& options = *options_;
    add_cases();
    add("sequence/related-inputs", "sequence", !sequence_trials<P>(options, 0).empty(),
        [options](unsigned round) { return sequence_trials<P>(options, round); });
    add_layouts(Vertices::few);
    for (const corpus::Family& family : Stock<P>::families()) {
      add("family/" + std::string(family.name), std::string(family.kind),
          corpus::takes(options.input, family.shape) && family.fits(options.numbers),
          [name = family.name, options](unsigned round) {
            return family_trials<P>(name, options, round);
          });
    }
    add_layouts(Vertices::all);
    check_skipped();
    return std::move(topics_);
  }

 private:
  void add(std::string name, std::string kind, bool suits, decltype(Topic<P>::trials) trials) {
    names_.insert(name);
    kinds_.insert(kind);
    if (suits) topics_.push_back({std::move(name), std::move(kind), std::move(trials)});
  }

  void add_cases() {
    const AuditOptions& options = *options_;
    const auto suits = [&](const CaseOf<P>& item) {
      return corpus::takes(options.input, Stock<P>::shape_of(item)) &&
             item.points.size() <= max_points_of(options) &&
             Stock<P>::fits(item.points, options.numbers);
    };
    const std::vector<CaseOf<P>> cases = Stock<P>::cases();
    const auto suitable = static_cast<std::size_t>(std::ranges::count_if(cases, suits));
    const auto count = std::clamp<std::size_t>(
        case_trials_a_round / std::max<std::size_t>(suitable, 1), 2, most_trials_a_case);
    for (const CaseOf<P>& item : cases) {
      add(item.name, item.kind, suits(item),
          [=](unsigned round) { return case_trials<P>(item, options, count, round); });
    }
  }

  void add_layouts(Vertices vertices) {
    const AuditOptions& options = *options_;
    for (const Layout& layout : layouts()) {
      if (layout.vertices != vertices || layout.least_axes > kernel::axes_of<P>) continue;
      add("size/" + std::string(layout.name), "size",
          corpus::takes(options.input, layout.shape) &&
              !layout_trials<P>(layout, options, 0).empty(),
          [&layout, options](unsigned round) { return layout_trials<P>(layout, options, round); });
    }
  }

  /// A misspelt name must not pass in silence, nor an audit of nothing.
  void check_skipped() const {
    for (const std::string& word : options_->skip) {
      if (names_.contains(word) || kinds_.contains(word)) continue;
      std::string kinds;
      for (const std::string& kind : kinds_) kinds.append(kinds.empty() ? "" : ", ").append(kind);
      throw Error("cannot skip '" + printable(word) +
                  "', which is neither the name of a case nor one of these kinds: " + kinds);
    }
    const auto skipped = [&](const Topic<P>& t) { return is_left_out(t.name, t.kind, *options_); };
    if (std::ranges::all_of(topics_, skipped)) throw Error("every case is skipped");
  }

  const AuditOptions* options_;
  std::vector<Topic<P>> topics_;
  // Also of the topics that do not suit.
  std::set<std::string> names_;
  std::set<std::string> kinds_;
};

}  // namespace

template <class P>
std::vector<Topic<P>> plan(const AuditOptions& options) {
  require_sensible(options, kernel::axes_of<P>);
  return Planner<P>(options).run();
}

template std::vector<Topic<Point>> plan(const AuditOptions&);
template std::vector<Topic<Point3>> plan(const AuditOptions&);

}  // namespace exacthull::auditor
