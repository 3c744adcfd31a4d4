#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "oracle/audit/engine.hpp"

namespace exacthull::auditor {

/// Runs the subject, judges its replies, and counts the work. That is counted in steps, never by
/// the clock, so that a seed fixes the report: a step is one small input to a running program.
template <class P>
class Session {
 public:
  using Outcome = std::optional<BasicFailure<P>>;

  /// All three must outlive it.
  Session(const Subject<P>& subject, const AuditOptions& options, const Observer& observe)
      : subject_(&subject), options_(&options), observe_(&observe) {}

  [[nodiscard]] const AuditOptions& options() const { return *options_; }
  [[nodiscard]] Life life() const { return subject_->life; }
  [[nodiscard]] Progress& progress() { return progress_; }
  [[nodiscard]] std::size_t steps() const { return steps_; }
  [[nodiscard]] bool has_hung() const { return has_hung_; }

  Reply ask(const Input<P>& input, Wait wait);
  void restart();

  /// Nothing for a right answer.
  [[nodiscard]] Outcome judge(const Input<P>& input, Reply reply) const;
  /// Whether it is a refusal of flat input that the options allow.
  [[nodiscard]] bool excuses(const BasicFailure<P>& failure) const;

  /// Whatever came before.
  Outcome run(const Input<P>& input, Wait wait);

  /// After `earlier` and nothing else, whose answers are not judged. A subject that cannot be
  /// restarted gets the whole sequence twice, and must fail both times.
  Outcome run_after(std::span<const Input<P>> earlier, const Input<P>& input, Wait wait);

  /// Whether the subject, which has just answered `input`, dies or hangs before it reads on.
  Outcome late_failure(const Input<P>& input, Wait wait);

 private:
  const Subject<P>* subject_;
  const AuditOptions* options_;
  const Observer* observe_;
  Progress progress_{};
  std::size_t steps_ = 0;
  bool has_hung_ = false;
};

extern template class Session<Point>;
extern template class Session<Point3>;
extern template class Session<Body>;

}  // namespace exacthull::auditor
