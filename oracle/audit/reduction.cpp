#include "oracle/audit/reduction.hpp"

#include <algorithm>

#include "oracle/audit/kinds.hpp"

namespace exacthull::auditor {
namespace {

/// A history may be the whole survey, so cutting it has an allowance of its own.
constexpr std::size_t most_steps_to_cut_history = 100000;

/// Of a longer sequence, only the last input is shrunk.
constexpr std::size_t most_shrunk_members = 4;

/// However long a sequence is, its inputs get this many tries.
constexpr std::size_t least_tries = 24;

template <class P>
double least_visibility_after(const BasicFailure<P>& failure) {
  return is_large(failure.input) ? 0 : visibility_of(failure) / 4;
}

}  // namespace

template <class P>
Reduction<P>::Reduction(const Origin<P>& origin, Session<P>& session)
    : origin_(&origin),
      session_(&session),
      best_(origin.failure),
      least_visibility_(least_visibility_after(best_)) {}

template <class P>
Wait Reduction<P>::wait_for(const Input<P>& input, Patience patience) const {
  const auto share = static_cast<double>(point_count(input) + 1) /
                     static_cast<double>(point_count(origin_->failure.input) + 1);
  return {patience, origin_->allowed * share};
}

template <class P>
Patience Reduction<P>::search_patience() const {
  return session_->has_hung() ? Patience::brief : Patience::full;
}

template <class P>
bool Reduction<P>::accept(std::optional<BasicFailure<P>> failure) {
  if (!failure || !same_kind(*failure, best_) || session_->excuses(*failure)) return false;
  if (visibility_of(*failure) < least_visibility_) return false;
  // A large input may shrink to the very size at which a fault begins, and is still faint.
  if (is_large(best_.input)) least_visibility_ = least_visibility_after(*failure);
  best_ = std::move(*failure);
  return true;
}

template <class P>
void Reduction<P>::shrink_input(Input<P> start, std::size_t steps,
                                std::function<bool(const Input<P>&)> fails) {
  const auto witness = [this]() -> std::optional<std::size_t> {
    if (best_.verdict || !best_.earlier.empty()) return std::nullopt;
    const Fault& fault = best_.verdict.faults[0];
    return fault.kind == FaultKind::outside ? fault.point : std::nullopt;
  };
  const AuditOptions& options = session_->options();
  shrink(std::move(start), options.input, options.numbers,
         Probe<P>{std::move(fails), witness, [this] { return session_->steps(); }, steps});
}

template <class P>
Reduced<P> Reduction<P>::shrunk(std::size_t steps) {
  const bool hang = best_.symptom == Symptom::hang;
  // A function cannot be interrupted, so each try would take its whole time.
  if (hang && session_->life() == Life::in_process) return {best_};
  shrink_input(best_.input, steps, [&](const Input<P>& input) {
    return accept(session_->run(input, wait_for(input, search_patience())));
  });
  const bool in_doubt = hang && is_simpler(best_.input, origin_->failure.input);
  if (in_doubt && !accept(session_->run(best_.input, wait_for(best_.input, Patience::full)))) {
    return {origin_->failure};
  }
  return {best_};
}

template <class P>
bool Reduction<P>::fails_alone(const BasicFailure<P>& failure) {
  const Life life = session_->life();
  const bool hang = failure.symptom == Symptom::hang;
  if (life == Life::one_input || (life == Life::in_process && hang)) return true;
  const auto again =
      session_->run_after({}, failure.input, wait_for(failure.input, Patience::full));
  return again && same_kind(*again, failure);
}

template <class P>
bool Reduction<P>::fails_after(const Inputs& earlier, const Input<P>& input) {
  return accept(session_->run_after(earlier, input, wait_for(input, search_patience())));
}

/// No input before it, then the last one, two, four, and at last all.
template <class P>
bool Reduction<P>::find_history(std::span<const Trial<P>> history) {
  for (std::size_t count = 0;;
       count = std::min(std::max<std::size_t>(2 * count, 1), history.size())) {
    Inputs earlier;
    for (const Trial<P>& trial : history.last(count)) earlier.push_back(trial.make());
    if (fails_after(earlier, origin_->failure.input)) return true;
    if (count == history.size()) return false;
  }
}

template <class P>
void Reduction<P>::shorten_history(std::size_t steps) {
  const Input<P> input = best_.input;
  // Where only the number of calls matters, the simplest input will do for all.
  if (const std::size_t count = best_.earlier.size(); count > most_shrunk_members) {
    fails_after(Inputs(count, std::ranges::min(best_.earlier, is_simpler<P>)), input);
  }
  const std::size_t last_step = session_->steps() + most_steps_to_cut_history;
  const auto has_steps = [&] { return session_->steps() < last_step; };
  const Cuttable list{.size = [&] { return best_.earlier.size(); },
                      .cut =
                          [&](std::size_t first, std::size_t count) {
                            return has_steps() &&
                                   fails_after(without(best_.earlier, first, count), input);
                          }};
  cut_head(list, 0);
  cut_tail(list);
  // Two inputs that matter may still be a whole survey apart.
  std::size_t misses = 0;
  const std::size_t modest_step = session_->steps() + steps;
  cut_runs({list.size,
            [&](std::size_t first, std::size_t count) {
              const bool done = list.cut(first, count);
              misses = done ? 0 : misses + 1;
              return done;
            }},
           [&] { return has_steps() && (misses < 8 || session_->steps() < modest_step); });
}

template <class P>
void Reduction<P>::shrink_members(std::size_t steps) {
  const std::size_t members = best_.earlier.size() < most_shrunk_members ? best_.earlier.size() : 0;
  const std::size_t share =
      std::max(steps / (members + 1), least_tries * (best_.earlier.size() + 5));
  const auto shrink_last = [&] {
    shrink_input(best_.input, share,
                 [&](const Input<P>& input) { return fails_after(Inputs(best_.earlier), input); });
  };
  shrink_last();
  for (std::size_t i = 0; i < members; ++i) {
    shrink_input(best_.earlier[i], share, [&](const Input<P>& input) {
      Inputs earlier = best_.earlier;
      earlier[i] = input;
      return fails_after(earlier, Input<P>(best_.input));
    });
  }
  if (members > 0) shrink_last();
}

template <class P>
Reduced<P> Reduction<P>::traced(std::span<const Trial<P>> history, std::size_t steps) {
  if (find_history(history)) {
    shorten_history(steps);
    shrink_members(steps);
    // A search also keeps what failed by chance, or for want of patience.
    const auto fails_again = [&] {
      return accept(
          session_->run_after(best_.earlier, best_.input, wait_for(best_.input, Patience::full)));
    };
    int times = best_.symptom == Symptom::hang ? 1 : 6;
    while (times > 0 && fails_again()) --times;
    if (times == 0) return {best_};
  }
  return {.failure = origin_->failure, .unsteady = true};
}

template class Reduction<Point>;
template class Reduction<Point3>;
template class Reduction<Body>;

}  // namespace exacthull::auditor
