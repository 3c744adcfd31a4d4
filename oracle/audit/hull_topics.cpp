// The inputs of a hull's audit that are not cases of the corpus.

#include <array>
#include <cmath>
#include <map>

#include <exacthull/convex_polygon.hpp>
#include <exacthull/convex_polyhedron.hpp>

#include "degenerate_cases/clouds.hpp"
#include "degenerate_cases/variations.hpp"
#include "oracle/audit/large_inputs.hpp"
#include "oracle/audit/rounding_search.hpp"
#include "oracle/audit/summary.hpp"
#include "oracle/audit/topics.hpp"

namespace exacthull::auditor {
namespace {

using corpus::Numbers;
using corpus::Random;

/// They pass the sizes at which programs change their method, or outgrow a buffer.
constexpr std::array<std::size_t, 7> small_family_sizes{5, 8, 12, 20, 40, 70, 130};

/// Two layouts come so often. In their 66,000 corners any hash of 32 bits then has about four
/// collisions.
constexpr std::size_t greatest_repeats = 4;

/// From 301 up by fours, to the usual greatest size; and on to an eighth of a greater one.
std::vector<std::size_t> rising_sizes(const AuditOptions& options) {
  const std::size_t most = max_points_of(options);
  const std::size_t top = std::min(most, usual_max_points);
  std::vector<std::size_t> sizes{301, 1100, 4403, 17615};
  std::erase_if(sizes, [&](std::size_t size) { return size >= top; });
  sizes.push_back(top);
  while (4 * sizes.back() < most / 8) sizes.push_back(4 * sizes.back() + 3);
  return sizes;
}

template <class P>
std::vector<Trial<P>> family_trials(std::string_view name, const AuditOptions& options,
                                    unsigned round) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  const std::size_t most = max_points_of(options);
  std::vector<std::size_t> sizes(small_family_sizes.begin(), small_family_sizes.end());
  std::erase_if(sizes, [&](std::size_t size) { return size >= most; });
  for (const std::size_t size : rising_sizes(options))
    sizes.insert(sizes.end(), size > 130 && size <= 1100 ? axes : 1, size);

  Random random = random_for(options, name, round);
  std::vector<Trial<P>> trials;
  for (const std::size_t least : sizes) {
    const std::size_t size = std::min(least + (round == 0 ? 0 : random.below(least)), most);
    const std::uint64_t seed = random.below(1000000);
    // The order in which a family comes is often its point, so it is kept. Each axis is the first
    // in turn.
    const auto first = static_cast<unsigned>((trials.size() + round + options.seed) % axes);
    const auto symmetry = static_cast<unsigned>(random.below(Stock<P>::symmetries / axes)) +
                          first * (Stock<P>::symmetries / unsigned{axes});
    const auto make = [=, numbers = options.numbers] {
      return corpus::transformed(Stock<P>::generate(name, size, seed), symmetry, numbers);
    };
    trials.push_back({make, size,
                      std::to_string(size) + " points, seed " + std::to_string(seed) +
                          ", symmetry " + std::to_string(symmetry),
                      least > small_family_sizes.back()});
  }
  return trials;
}

/// The core, and up to `size` points that leave its hull as it is: copies, and points between its
/// own. Of those a share `inner` is wanted.
template <class P>
Input<P> padded(const Input<P>& core, std::size_t size, double inner, Numbers numbers,
                Random& random) {
  const std::conditional_t<kernel::axes_of<P> == 2, ConvexPolygon, ConvexPolyhedron> shape(core);
  const auto any = [&] { return core[random.below(core.size())]; };
  return corpus::fill(size, random, core, [&] {
    const P copy = any();
    if (random.unit() >= inner) return copy;
    auto mean = kernel::vector_of(copy);
    for (int i = 2; i < 8; ++i) {
      const double share = random.unit() * 2 / (i + 1);
      mean = mean * (1 - share) + kernel::vector_of(any()) * share;
    }
    const P p =
        kernel::point_at<P>(map(mean, [&](double value) { return nearest_of(numbers, value); }));
    return kernel::is_finite(p) && locate(shape, p) != Location::outside ? p : copy;
  });
}

template <class P>
Trial<P> padded_trial(Input<P> core, std::string words, std::size_t size, double inner,
                      Numbers numbers, Random& random) {
  const auto symmetry = static_cast<unsigned>(random.below(Stock<P>::symmetries));
  size = std::max(size, core.size());
  const auto make = [=, core = std::move(core), seed = random.next()] {
    Random own(seed);
    return padded(corpus::transformed(core, symmetry, numbers), size, inner, numbers, own);
  };
  words += ", symmetry " + std::to_string(symmetry) + ", in " + counted(size, "point");
  return {make, size, std::move(words), size > small_family_sizes.back()};
}

/// Every case of a kind at the first size, and ever fewer at the next.
template <class P>
std::vector<Trial<P>> padded_trials(std::vector<CaseOf<P>> cases, const AuditOptions& options,
                                    unsigned round) {
  Random random = random_for(options, cases[0].kind, round);
  // A small one tells how much time the next may take.
  std::vector trials{padded_trial(cases[0].points, cases[0].name, 40, 1, options.numbers, random)};
  std::size_t most_cases = 64;
  for (const std::size_t size : rising_sizes(options)) {
    random.shuffle(cases);
    for (std::size_t i = 0; i < std::min(cases.size(), most_cases); ++i) {
      trials.push_back(padded_trial(cases[i].points, cases[i].name, size, i % 3 == 1 ? 0.5 : 1,
                                    options.numbers, random));
    }
    most_cases = std::max<std::size_t>(most_cases / 4, 1);
  }
  return trials;
}

/// Each worst determinant, with a far point on either side that makes it decide the hull.
template <class P>
std::vector<Trial<P>> determinant_trials(Numbers numbers, const AuditOptions& options,
                                         unsigned round) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  Random random = random_for(options, corpus::name_of(numbers), round);
  std::vector<Input<P>> cores;
  for (std::size_t i = 0; i < 4 * axes; ++i) {
    Input<P> core = worst_determinant<P>(numbers, random);
    if (core.empty()) continue;
    const P far = corpus::point_by<P>([&](std::size_t) { return random.between(-40, 40); });
    for (const P& apex : {far, kernel::point_at<P>(-kernel::vector_of(far))}) {
      cores.push_back(core);
      cores.back().push_back(apex);
    }
  }
  std::vector<Trial<P>> trials;
  const auto add = [&](std::size_t i, std::size_t size) {
    trials.push_back(
        padded_trial(cores[i], "search " + std::to_string(i / 2), size, 1, numbers, random));
  };
  for (std::size_t i = 0; i < 2 * axes * cores.size(); ++i) add(i % cores.size(), 0);
  for (const std::size_t size : rising_sizes(options)) {
    for (std::size_t i = 0; i < std::min<std::size_t>(cores.size(), size <= 1100 ? 16 : 2); ++i)
      add(i, size);
  }
  return trials;
}

/// The extremes of a prefilter lie along the axes, along the diagonals, or both.
template <class P>
std::vector<Trial<P>> prefilter_trials(Numbers numbers, const AuditOptions& options,
                                       unsigned round) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  std::array<Input<P>, 3> directions;
  for (unsigned i = 0; i < 2 * axes; ++i) {
    directions[0].push_back(corpus::point_by<P>([&](std::size_t axis) {
      return axis != i / 2 ? 0 : i % 2 == 0 ? 1 : -1;
    }));
  }
  for (unsigned i = 0; i < 1U << axes; ++i) {
    directions[1].push_back(
        corpus::point_by<P>([&](std::size_t axis) { return (i >> axis & 1U) != 0 ? 1 : -1; }));
  }
  directions[2] = directions[0];
  directions[2].insert(directions[2].end(), directions[1].begin(), directions[1].end());

  Random random = random_for(options, corpus::name_of(numbers), round);
  std::vector<std::size_t> sizes = rising_sizes(options);
  sizes.insert(sizes.begin(), 0);
  std::vector<Trial<P>> trials;
  for (const std::size_t size : sizes) {
    for (const Input<P>& each : directions) {
      trials.push_back(padded_trial(hidden_corners(each, numbers, random),
                                    counted(each.size(), "extreme"), size, 1, numbers, random));
    }
  }
  return trials;
}

/// Plain points that fill the range of a type of integers, in which products wrap.
template <class P>
std::vector<Trial<P>> width_trials(const AuditOptions& options, unsigned round) {
  Random random = random_for(options, "widths", round);
  std::vector<Trial<P>> trials;
  for (const int bits : {7, 10, 15, 16, 20, 21, 24, 26, 30, 31, 32, 42, 53, 63}) {
    for (const bool is_signed : {true, false}) {
      const double most = std::min(std::ldexp(1, bits) - 1, std::nextafter(std::ldexp(1, bits), 0));
      Input<P> points(24);
      std::ranges::generate(points, [&] {
        return corpus::point_by<P>([&](std::size_t) {
          const double inward = random.unit() * random.unit() * (is_signed ? 1 : 0.5);
          const double share = random.coin() ? 1 - inward : inward - (is_signed ? 1 : 0);
          return nearest_of(options.numbers, std::trunc(share * most) + 0.0);
        });
      });
      if (!Stock<P>::fits(points, options.numbers)) continue;
      trials.push_back(
          trial_of(points, std::to_string(bits) + (is_signed ? " bits and a sign" : " bits")));
    }
  }
  return trials;
}

/// Plain points whose determinants are near 2^exponent, with the axes scaled alike or apart.
template <class P>
std::vector<Trial<P>> scale_trials(int exponent, const AuditOptions& options, unsigned round) {
  constexpr int axes = kernel::axes_of<P>;
  Random random = random_for(options, std::to_string(exponent), round);
  std::vector<Trial<P>> trials;
  for (int total = exponent - 6; total <= exponent + 12; ++total) {
    const int each = total % 3 == 0 ? total / (axes - 1) / 4 * 3 : total / axes;
    const std::size_t odd_one = random.below(axes);
    Input<P> points(24);
    std::ranges::generate(points, [&] {
      return corpus::point_by<P>([&](std::size_t axis) {
        const double value =
            std::ldexp(2 * random.unit() - 1, axis == odd_one ? total - (axes - 1) * each : each);
        return nearest_of(options.numbers, value);
      });
    });
    trials.push_back(trial_of(points, "products near 2^" + std::to_string(total)));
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
/// Where all points are vertices it is still run, for a count of them that must pass 2^16.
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
  const bool is_near = !options.max_points && most <= last + last / 16;
  if (is_near && layout.vertices == Vertices::all) sizes.pop_back();
  if (most > last && (!is_near || layout.vertices == Vertices::all)) sizes.push_back(most);
  if (layout.sizes == Sizes::greatest_often && most >= usual_max_points) {
    sizes.insert(std::ranges::upper_bound(sizes, usual_max_points), greatest_repeats - 1,
                 usual_max_points);
  }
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

template <class P>
class HullTopics {
 public:
  explicit HullTopics(const AuditOptions& options) : options_(&options) {}

  std::vector<Offer<P>> run() && {
    const AuditOptions& options = *options_;
    add("sequence/related-inputs", "sequence", !sequence_trials<P>(options, 0).empty(),
        [options](unsigned round) { return sequence_trials<P>(options, round); });
    add_layouts(Vertices::few);
    add_searches();
    add_ranges();
    add_padded();
    for (const corpus::Family& family : Stock<P>::families()) {
      add("family/" + std::string(family.name), std::string(family.kind),
          corpus::takes(options.input, family.shape) && family.fits(options.numbers),
          [name = family.name, options](unsigned round) {
            return family_trials<P>(name, options, round);
          });
    }
    add_layouts(Vertices::all);
    return std::move(offers_);
  }

 private:
  void add(std::string name, std::string kind, bool suits, decltype(Topic<P>::trials) trials) {
    offers_.push_back({{std::move(name), std::move(kind), std::move(trials)}, suits});
  }

  /// They are sets of points, of which the largest core has 38.
  [[nodiscard]] bool takes_padding() const {
    return options_->input == Shape::points && max_points_of(*options_) >= 40;
  }

  void add_searches() {
    const AuditOptions& options = *options_;
    for (const Numbers numbers : {Numbers::float64, Numbers::float32}) {
      const std::string name = "search/" + std::string(corpus::name_of(numbers));
      const bool suits =
          takes_padding() && (options.numbers == Numbers::float64 || options.numbers == numbers);
      add(name + "-filter", "rounding", suits,
          [=](unsigned round) { return determinant_trials<P>(numbers, options, round); });
      add(name + "-prefilter", "rounding", suits,
          [=](unsigned round) { return prefilter_trials<P>(numbers, options, round); });
    }
  }

  void add_ranges() {
    const AuditOptions& options = *options_;
    add("range/integers", "integer-limits", takes_padding(),
        [=](unsigned round) { return width_trials<P>(options, round); });
    const bool narrow = options.numbers == Numbers::float32;
    for (const int exponent : {narrow ? -149 : -1074, narrow ? 124 : 1020}) {
      const std::string kind = exponent < 0 ? "underflow" : "overflow";
      add("range/" + kind, kind, takes_padding() && (narrow || options.numbers == Numbers::float64),
          [=](unsigned round) { return scale_trials<P>(exponent, options, round); });
    }
  }

  void add_padded() {
    const AuditOptions& options = *options_;
    std::map<std::string, std::vector<CaseOf<P>>> kinds;
    for (const CaseOf<P>& item : Stock<P>::cases()) {
      std::vector<CaseOf<P>>& cases = kinds[item.kind];
      if (!item.points.empty() && item.points.size() <= max_points_of(options) &&
          Stock<P>::fits(item.points, options.numbers) &&
          !is_left_out(item.name, item.name, options)) {
        cases.push_back(item);
      }
    }
    for (const auto& entry : kinds) {
      add("padded/" + entry.first, entry.first, takes_padding() && !entry.second.empty(),
          [cases = entry.second, options](unsigned round) {
            return padded_trials<P>(cases, options, round);
          });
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

  const AuditOptions* options_;
  std::vector<Offer<P>> offers_;
};

}  // namespace

template <class P>
std::vector<Offer<P>> hull_topics(const AuditOptions& options) {
  return HullTopics<P>(options).run();
}

template std::vector<Offer<Point>> hull_topics(const AuditOptions&);
template std::vector<Offer<Point3>> hull_topics(const AuditOptions&);

}  // namespace exacthull::auditor
