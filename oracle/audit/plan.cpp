#include "oracle/audit/plan.hpp"

#include <cmath>
#include <set>

#include "degenerate_cases/variations.hpp"
#include "oracle/audit/summary.hpp"
#include "oracle/audit/topics.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull::auditor {
namespace {

using corpus::Random;

/// The cases share these, so that a larger corpus does not make a slower audit.
constexpr std::size_t case_trials_a_round = 1100;
constexpr std::size_t most_trials_a_case = 8;

using auditor::varied;

/// Every third turn keeps what is special about a case's order, even for a program of point sets.
template <class Case>
auto varied(const Case& item, const AuditOptions& options, std::size_t turn, unsigned symmetry,
            Random& random) {
  if (turn == 0) return trial_of(item.points, "as written");
  const std::size_t count = item.points.size();
  const Shape shape = corpus::StockOf<Case>::shape_of(item);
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
    Trial<P> trial = varied(item, options, turn, symmetry, random);
    if (seen.insert(fingerprint(trial.make())).second) trials.push_back(std::move(trial));
  }
  return trials;
}

template <class P>
void require_sensible(const AuditOptions& options) {
  if (options.rounds == 0) throw Error("an audit needs at least one round");
  if (std::isnan(options.timeout) || options.timeout <= 0) {
    throw Error("the time-out must be more than 0 seconds");
  }
  if (max_points_of(options) == 0 || max_points_of(options) > greatest_max_points) {
    throw Error("the most points must be from 1 to " + std::to_string(greatest_max_points));
  }
  constexpr bool planar = std::same_as<P, Point>;
  checker::require_usable(options.verify, planar ? 2 : 3);
  if (!planar && options.input != Shape::points) {
    throw Error("in space an input is a set of points, not a polyline or a polygon");
  }
  if (!std::same_as<P, Body>) return;
  if (options.verify.order != Order::ring || options.verify.facing != Facing::alike) {
    throw Error("an answer about a pair has no vertices and no faces: only the tolerances apply");
  }
  if (options.numbers != corpus::Numbers::float64 && options.numbers != corpus::Numbers::float32) {
    throw Error("the numbers of a pair are doubles or floats");
  }
}

/// The plain input, and then the corpus.
template <class P>
std::vector<Offer<P>> case_topics(const AuditOptions& options) {
  const auto suits = [&](const CaseOf<P>& item) {
    const Input<P> input = Stock<P>::input_of(item);
    return corpus::takes(options.input, Stock<P>::shape_of(item)) &&
           point_count(input) <= max_points_of(options) && Stock<P>::fits(input, options.numbers);
  };
  const std::vector<CaseOf<P>> cases = Stock<P>::cases();
  const auto suitable = static_cast<std::size_t>(std::ranges::count_if(cases, suits));
  const auto count = std::clamp<std::size_t>(
      case_trials_a_round / std::max<std::size_t>(suitable, 1), 2, most_trials_a_case);
  const auto plain = [](unsigned) { return std::vector{trial_of(plain_input<P>(), "as written")}; };
  std::vector<Offer<P>> offers{{{std::string(plain_topic), "ordinary", plain},
                                point_count(plain_input<P>()) <= max_points_of(options)}};
  for (const CaseOf<P>& item : cases) {
    const auto trials = [=](unsigned round) { return case_trials<P>(item, options, count, round); };
    offers.push_back({{item.name, item.kind, trials}, suits(item)});
  }
  return offers;
}

/// A misspelt name must not pass in silence. The topics that do not suit count too.
template <class P>
void require_known(const std::string& word, const std::vector<Offer<P>>& offers) {
  std::set<std::string> kinds;
  for (const auto& [topic, suits] : offers) {
    if (word == topic.name || word == topic.kind) return;
    kinds.insert(topic.kind);
  }
  std::string list;
  for (const std::string& kind : kinds) list.append(list.empty() ? "" : ", ").append(kind);
  throw Error("cannot skip '" + printable(word) +
              "', which is neither the name of a case nor one of these kinds: " + list);
}

}  // namespace

template <class P>
std::vector<Topic<P>> plan(const AuditOptions& options) {
  require_sensible<P>(options);
  std::vector<Offer<P>> offers = case_topics<P>(options);
  if constexpr (std::same_as<P, Body>) {
    std::ranges::move(pair_topics(options), std::back_inserter(offers));
  } else {
    std::ranges::move(hull_topics<P>(options), std::back_inserter(offers));
  }
  for (const std::string& word : options.skip) require_known(word, offers);
  std::vector<Topic<P>> topics;
  for (auto& [topic, suits] : offers) {
    if (suits) topics.push_back(std::move(topic));
  }
  const auto skipped = [&](const Topic<P>& t) { return is_left_out(t.name, t.kind, options); };
  if (std::ranges::all_of(topics, skipped)) throw Error("every case is skipped");
  return topics;
}

template std::vector<Topic<Point>> plan(const AuditOptions&);
template std::vector<Topic<Point3>> plan(const AuditOptions&);
template std::vector<Topic<Body>> plan(const AuditOptions&);

}  // namespace exacthull::auditor
