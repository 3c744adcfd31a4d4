#include "oracle/audit/shrink.hpp"

#include <bit>
#include <cmath>
#include <set>
#include <utility>

#include <exacthull/simple.hpp>

#include "degenerate_cases/case_text.hpp"
#include "oracle/audit/kinds.hpp"
#include "oracle/audit/simpler_numbers.hpp"

namespace exacthull::auditor {
namespace {

/// Up to this size, every pair of points is tried for removal.
constexpr std::size_t few_points = 14;

/// The cuts of a large input end after this many in a row have failed, which is enough to remove
/// one of its eighths; or after this many in all.
constexpr std::size_t most_bulk_misses = 14;
constexpr std::size_t most_bulk_tries = 200;

/// The characters of all numbers, and a sum that grows with the size of each.
using Weight = std::pair<std::size_t, std::uint64_t>;

template <class P>
Weight weight_of(const Input<P>& input) {
  Weight weight;
  for (const double value : numbers_in(input)) {
    weight.first += corpus::number_text(value).size();
    weight.second += std::bit_cast<std::uint64_t>(std::fabs(value)) >> 28U;
  }
  return weight;
}

template <class P>
class Shrinker {
 public:
  Shrinker(Input<P> start, Shape shape, corpus::Numbers numbers, const Probe<P>& probe)
      : best_(std::move(start)),
        shape_(shape),
        numbers_(numbers),
        probe_(&probe),
        oddity_(oddity_of(best_, shape)) {}

  // Each kind of move opens the way for the others. The cheap ones that gain most come first.
  void run() {
    offer({});
    if (is_large()) cut_in_bulk();
    if (is_large()) {
      move_all(coarser_inputs(best_));
      return;
    }
    last_step_ = probe_->steps() + probe_->budget;
    while (has_steps()) {
      // A failure that needs many points would take every step here, and leave none for numbers.
      const std::size_t reserve = (last_step_ - probe_->steps()) / 3;
      cut_runs(points(), [&] { return has_steps(best_.size() > few_points ? reserve : 0); });
      if (!move_all(simpler_inputs(best_, numbers_)) && !drop_pair() && !move_each()) return;
    }
  }

 private:
  [[nodiscard]] bool is_large() const { return best_.size() > most_small_points; }

  [[nodiscard]] bool has_steps(std::size_t reserve = 0) const {
    return probe_->steps() + reserve < last_step_;
  }

  bool offer(Input<P> input) {
    if (!has_steps() || !is_simpler(input, best_)) return false;
    if (!tried_.insert(fingerprint(input)).second) return false;
    if (!Stock<P>::fits(input, numbers_) || oddity_of(input, shape_) > oddity_) return false;
    if (!probe_->fails(input)) return false;
    best_ = std::move(input);
    return true;
  }

  Cuttable points() {
    return {[this] { return best_.size(); },
            [this](std::size_t first, std::size_t count) {
              return offer(without(best_, first, count));
            }};
  }

  void cut_in_bulk() {
    std::size_t tries = 0;
    std::size_t misses = 0;
    const Cuttable list{[this] { return best_.size(); },
                        [&](std::size_t first, std::size_t count) {
                          const std::size_t lost = probe_->witness().value_or(SIZE_MAX);
                          if (!is_large() || (lost >= first && lost - first < count)) return false;
                          ++tries;
                          const bool done = offer(without(best_, first, count));
                          misses = done ? 0 : misses + 1;
                          return done;
                        }};
    cut_tail(list);
    // The first edge of a path may be all that keeps it simple.
    cut_head(list, 2);
    misses = 0;
    cut_runs(list,
             [&] { return is_large() && misses < most_bulk_misses && tries < most_bulk_tries; });
  }

  bool drop_pair() {
    if (best_.size() > few_points) return false;
    for (std::size_t j = 1; j < best_.size(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        if (offer(without(without(best_, j, 1), i, 1))) return true;
      }
    }
    return false;
  }

  bool move_all(const std::vector<Input<P>>& inputs) {
    std::set<std::pair<Weight, std::size_t>> order;
    for (std::size_t i = 0; i < inputs.size(); ++i) order.emplace(weight_of(inputs[i]), i);
    return std::ranges::any_of(order, [&](const auto& next) { return offer(inputs[next.second]); });
  }

  /// Ties are often what a failure needs, so equal coordinates first move together.
  bool move(std::size_t i, double P::* axis, double value) {
    Input<P> together = best_;
    for (P& p : together) {
      if (p.*axis == best_[i].*axis) p.*axis = value;
    }
    Input<P> alone = best_;
    alone[i].*axis = value;
    return offer(std::move(together)) || offer(std::move(alone));
  }

  /// The boldest change to every number, then the next boldest: the steps may run out.
  bool move_each() {
    bool moved = false;
    for (std::size_t rank = 0; rank < simpler_number_count; ++rank) {
      for (std::size_t i = 0; i < best_.size() && has_steps(); ++i) {
        for (const auto axis : kernel::members_of<P>()) {
          while (move(i, axis, simpler_number(best_[i].*axis, rank, numbers_))) moved = true;
        }
      }
    }
    return moved;
  }

  Input<P> best_;
  Shape shape_;
  corpus::Numbers numbers_;
  const Probe<P>* probe_;
  Oddity oddity_;
  std::size_t last_step_ = SIZE_MAX;
  std::set<std::uint64_t> tried_;
};

}  // namespace

void cut_tail(const Cuttable& list) {
  for (std::size_t run = std::bit_floor(list.size()); run > 0; run /= 2) {
    if (run < list.size()) list.cut(list.size() - run, run);
  }
}

void cut_head(const Cuttable& list, std::size_t spared) {
  for (std::size_t run = std::bit_floor(list.size()); run > 0; run /= 2) {
    if (spared + run < list.size()) list.cut(spared, run);
  }
}

void cut_runs(const Cuttable& list, const std::function<bool()>& may_go_on) {
  for (std::size_t run = std::max<std::size_t>(list.size() / 2, 1); run > 0;) {
    const std::size_t before = list.size();
    for (std::size_t first = 0; first < list.size() && may_go_on();) {
      if (!list.cut(first, run)) first += run;
    }
    if (run > 1 || list.size() == before) run /= 2;
  }
}

Oddity oddity_of(const Input<Point>& input, Shape shape) {
  if (shape == Shape::points) return Oddity::none;
  const bool simple = static_cast<bool>(is_simple(input, shape));
  if (is_flat(input)) return simple ? Oddity::flat : Oddity::folded;
  if (!simple) return Oddity::not_simple;
  const bool repeats =
      input.front() == input.back() || std::ranges::adjacent_find(input) != input.end();
  return repeats ? Oddity::repeats : Oddity::none;
}

template <class P>
bool is_simpler(const Input<P>& a, const Input<P>& b) {
  const auto [of_a, of_b] = std::pair(point_count(a), point_count(b));
  return of_a != of_b ? of_a < of_b : weight_of(a) < weight_of(b);
}

template <class P>
void shrink(Input<P> start, Shape shape, corpus::Numbers numbers, const Probe<P>& probe) {
  Shrinker<P>(std::move(start), shape, numbers, probe).run();
}

template bool is_simpler(const Input<Point>&, const Input<Point>&);
template bool is_simpler(const Input<Point3>&, const Input<Point3>&);
template bool is_simpler(const Input<Body>&, const Input<Body>&);
template void shrink(Input<Point>, Shape, corpus::Numbers, const Probe<Point>&);
template void shrink(Input<Point3>, Shape, corpus::Numbers, const Probe<Point3>&);

}  // namespace exacthull::auditor
