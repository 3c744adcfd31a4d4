#include "oracle/audit/session.hpp"

#include <limits>

#include "kernel/numbers/digits.hpp"
#include "oracle/audit/inputs.hpp"
#include "oracle/audit/separation.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

constexpr std::size_t steps_a_start = 3;
constexpr std::size_t points_a_step = 100;
// What the default time-out would buy from a program that takes 12 ms to start.
constexpr std::size_t steps_a_full_hang = 1000;
constexpr std::size_t steps_a_brief_hang = 64;

Verdict verdict_on(const Input<Point>& input, const Reply& reply, const VerifyOptions& options) {
  const detail::Claim& claim = reply.claim;
  Verdict verdict = claim.indices ? verify_indices(input, *claim.indices, options)
                                  : verify(input, claim.vertices, options);
  if (reply.measures) judge_measures<Points>(input, *reply.measures, options, verdict);
  return verdict;
}

Verdict verdict_on(const Input<Point3>& input, const Reply& reply, VerifyOptions options) {
  if (reply.unoriented) options = allowing_unoriented(options);
  Verdict verdict = reply.mesh ? verify_3(input, *reply.mesh, reply.claim.faces, options)
                               : verify_3(input, reply.claim.faces, options);
  if (reply.measures) judge_measures<Points3>(input, *reply.measures, options, verdict);
  return verdict;
}

template <class Range, class Text>
std::string joined(const Range& items, const char* separator, const Text& text_of) {
  std::string text;
  for (const auto& item : items) text.append(text.empty() ? "" : separator).append(text_of(item));
  return text;
}

std::string indices_text(std::span<const std::size_t> indices) {
  return joined(indices, " ", [](std::size_t index) { return std::to_string(index); });
}

void keep_claim(Failure& failure, Reply reply) {
  constexpr double nan = std::numeric_limits<double>::quiet_NaN();
  failure.claim = std::move(reply.claim.vertices);
  failure.answer = joined(failure.claim, ", ", corpus::point_text<Point>);
  if (!reply.claim.indices) return;
  failure.answer = indices_text(*reply.claim.indices);
  for (const std::size_t index : *reply.claim.indices) {
    failure.claim.push_back(index < failure.input.size() ? failure.input[index] : Point{nan, nan});
  }
}

void keep_claim(Failure3& failure, Reply reply) {
  failure.faces = std::move(reply.claim.faces);
  failure.answer = joined(corpus::ring_order(failure.faces.size(), 0, false), ", ",
                          [&](std::size_t face) { return indices_text(failure.faces[face]); });
  if (!reply.mesh || reply.mesh->empty()) return;
  failure.claim = std::move(*reply.mesh);
  failure.answer += " of the vertices " + joined(failure.claim, ", ", corpus::point_text<Point3>);
}

void keep_claim(PairFailure& failure, const Reply& reply) {
  if (const bool* meet = std::get_if<bool>(&reply.claim.separation)) {
    failure.answer = *meet ? "true" : "false";
  } else {
    failure.answer = kernel::digits_of(std::get<double>(reply.claim.separation));
  }
}

}  // namespace

template <class P>
Reply Session<P>::ask(const Input<P>& input, Wait wait) {
  if (*observe_) (*observe_)(progress_);
  ++progress_.runs;
  Reply reply = subject_->answer(input, wait);
  steps_ += 1 + point_count(input) / points_a_step + (reply.first ? steps_a_start : 0);
  if (reply.symptom == Symptom::hang) {
    has_hung_ = true;
    steps_ += wait.patience == Patience::full ? steps_a_full_hang : steps_a_brief_hang;
  }
  return reply;
}

template <class P>
void Session<P>::restart() {
  if (subject_->restart) subject_->restart();
}

template <class P>
auto Session<P>::judge(const Input<P>& input, Reply reply) const -> Outcome {
  BasicFailure<P> failure{.cause = printable(reply.cause),
                          .output = std::move(reply.output),
                          .errors = std::move(reply.errors)};
  if (reply.symptom) {
    // A function may give up by returning what is no hull, such as None.
    const bool gave_up = reply.symptom == Symptom::error ||
                         (reply.symptom == Symptom::garbage && life() == Life::in_process);
    const bool refusal = gave_up && is_flat(input);
    failure.symptom = refusal ? Symptom::refusal : *reply.symptom;
    failure.kind = name_of(failure.symptom);
    failure.message = printable(reply.message);
    failure.input = input;
    return failure;
  }
  if constexpr (std::same_as<P, Body>) {
    failure.verdict =
        verify_separation(input, reply.claim.separation, options_->verify, options_->numbers);
  } else {
    failure.verdict = verdict_on(input, reply, options_->verify);
  }
  if (failure.verdict) return std::nullopt;
  const Fault& largest = failure.verdict.faults[0];
  failure.kind = name_of(largest.kind);
  failure.message = largest.message;
  failure.gross = largest.gross;
  failure.input = input;
  keep_claim(failure, std::move(reply));
  return failure;
}

template <class P>
bool Session<P>::excuses(const BasicFailure<P>& failure) const {
  if (options_->flat != FlatInput::may_refuse) return false;
  return failure.symptom == Symptom::refusal || (failure.symptom == Symptom::wrong_answer &&
                                                 failure.answer.empty() && is_flat(failure.input));
}

template <class P>
auto Session<P>::run(const Input<P>& input, Wait wait) -> Outcome {
  Reply reply = ask(input, wait);
  return judge(input, reply.late ? ask(input, wait) : std::move(reply));
}

template <class P>
auto Session<P>::run_after(std::span<const Input<P>> earlier, const Input<P>& input, Wait wait)
    -> Outcome {
  const bool keeps_state = life() == Life::in_process && !subject_->restart;
  const auto once = [&]() -> Outcome {
    restart();
    // An unrelated input at least displaces what it remembers of the last one.
    if (keeps_state) ask(plain_input<P>(), {});
    for (const Input<P>& each : earlier) {
      const bool started = ask(each, {.least = wait.least}).first;
      if (started && &each != earlier.data()) return std::nullopt;
    }
    Reply reply = ask(input, wait);
    if (reply.late || (reply.first && !earlier.empty())) return std::nullopt;
    Outcome failure = judge(input, std::move(reply));
    if (!failure) failure = late_failure(input, wait);
    if (failure) failure->earlier.assign(earlier.begin(), earlier.end());
    return failure;
  };
  Outcome failure = once();
  return failure && keeps_state ? once() : failure;
}

template <class P>
auto Session<P>::late_failure(const Input<P>& input, Wait wait) -> Outcome {
  if (life() != Life::batch) return std::nullopt;
  Reply reply = ask(input, wait);
  return reply.late ? judge(input, std::move(reply)) : std::nullopt;
}

template class Session<Point>;
template class Session<Point3>;
template class Session<Body>;

}  // namespace exacthull::auditor
