#include "oracle/audit/engine.hpp"

#include <algorithm>
#include <cmath>
#include <set>

#include "oracle/audit/findings.hpp"
#include "oracle/audit/kinds.hpp"
#include "oracle/audit/separation.hpp"
#include "oracle/audit/session.hpp"

namespace exacthull::auditor {
namespace {

constexpr std::size_t most_hangs = 2;

/// Times the runs of one topic as its inputs grow. Only here does the clock choose what is run.
class Climb {
 public:
  explicit Climb(const AuditOptions& options)
      : insists_(options.max_points.has_value()), timeout_(options.timeout) {}

  /// `start_up` is the part of `time` that any input would have taken.
  void note(std::size_t size, Seconds time, Seconds start_up) {
    size_ = std::max(static_cast<double>(size), 1.0);
    time_ = time;
    paces_.emplace_back(size, time / size_);
    if (time - start_up > timeout_ / 5) slow_size_ = std::min(slow_size_, size);
  }

  /// The neighbours of a slow size are still run: it is often one of them that fails.
  [[nodiscard]] bool allows(std::size_t size) const {
    return insists_ || size - size / 4 <= slow_size_;
  }

  /// A size that was asked for gets eight times the best time a point among inputs of at least a
  /// 64th of it, which is ample for n log n and for cache misses. Otherwise even cubic time is no
  /// failure.
  [[nodiscard]] Seconds time_for(std::size_t size) const {
    if (size_ == 0) return {};
    const auto points = static_cast<double>(size);
    if (!insists_) return time_ * std::max(std::pow(points / size_, 3), 2.0);
    Seconds pace = paces_.back().second;
    for (const auto& [earlier, its_pace] : paces_) {
      if (earlier >= size / 64) pace = std::min(pace, its_pace);
    }
    return 8 * pace * points;
  }

  [[nodiscard]] bool is_too_slow(std::size_t size, Seconds time) const {
    return insists_ && time > std::max(timeout_, time_for(size));
  }

 private:
  bool insists_;
  Seconds timeout_;
  // Of the last run.
  double size_ = 0;
  Seconds time_{};
  /// The size of each run, and its time a point.
  std::vector<std::pair<std::size_t, Seconds>> paces_;
  std::size_t slow_size_ = SIZE_MAX;
};

/// Runs every topic, and notes what fails.
template <class P>
class Surveyor {
 public:
  explicit Surveyor(Session<P>& session) : session_(&session) {}

  // Each hang costs a whole time-out. So one ends its kind of degeneracy, and two end them all.
  Survey<P> run(const std::vector<Topic<P>>& topics) && {
    Progress& progress = session_->progress();
    progress = {.phase = Progress::Phase::cases, .total = topics.size()};
    for (const Topic<P>& topic : topics) {
      survey_.cases.push_back({.name = topic.name, .kind = topic.kind});
      const bool is_passed_over = is_left_out(topic.name, topic.kind, options()) ||
                                  hung_.size() >= most_hangs || hung_.contains(topic.kind) ||
                                  survey_.interrupted || has_died_at_once(survey_.cases);
      if (is_passed_over ||
          (!survey_.unless_stopped([&] { examine(topic); }) && !result().failure)) {
        result().status = CaseStatus::skipped;
      }
      ++progress.done;
    }
    survey_.unless_stopped([&] { look_for_late_failure(); });
    return std::move(survey_);
  }

 private:
  [[nodiscard]] const AuditOptions& options() const { return session_->options(); }
  [[nodiscard]] BasicCaseResult<P>& result() { return survey_.cases.back(); }

  /// A last-bit fault ends nothing: it would hide a gross one.
  static bool is_settled(const BasicCaseResult<P>& result) {
    return result.failure && result.failure->gross;
  }

  void examine(const Topic<P>& topic) {
    for (unsigned round = 0; round < options().rounds && !is_settled(result()); ++round) {
      examine(topic.trials(round));
    }
  }

  void examine(std::vector<Trial<P>> trials) {
    Climb climb(options());
    for (Trial<P>& trial : trials) {
      if (is_settled(result())) return;
      if (trial.climbs && !climb.allows(trial.size)) {
        result().cut_short = true;
        return;
      }
      if (trial.restarts) {
        look_for_late_failure();
        session_->restart();
      }
      attempt(std::move(trial), climb);
    }
  }

  void attempt(Trial<P> trial, Climb& climb) {
    const Input<P> input = trial.make();
    const Seconds allowed = trial.climbs ? climb.time_for(trial.size) : Seconds{};
    Reply reply = session_->ask(input, {.least = allowed});
    if (reply.late) {
      blame_last(session_->judge(survey_.log.back().make(), std::move(reply)));
      reply = session_->ask(input, {.least = allowed});
    }
    const auto is_too_slow = [&] {
      return trial.climbs && !reply.symptom && climb.is_too_slow(trial.size, reply.time);
    };
    // The machine may have stalled.
    if (is_too_slow()) reply = session_->ask(input, {.least = allowed});
    if (is_too_slow()) {
      reply.symptom = Symptom::hang;
      reply.message = "its time grows much faster than its input, and has passed the time-out";
    }
    Seconds& start_up = reply.first ? quickest_first_ : quickest_later_;
    start_up = std::min(start_up, reply.time);
    climb.note(trial.size, reply.time, start_up);

    const std::size_t place = survey_.log.size();
    last_ = {.topic = survey_.cases.size() - 1,
             .history = reply.first ? place : last_.history,
             .place = place,
             .allowed = allowed};
    result().most_points = std::max(result().most_points, trial.size);
    survey_.log.push_back(std::move(trial));
    last_failed_ = false;
    record(session_->judge(input, std::move(reply)), last_);
  }

  void look_for_late_failure() {
    if (survey_.log.empty() || last_failed_) return;
    blame_last(session_->late_failure(survey_.log.back().make(), {.least = last_.allowed}));
  }

  void blame_last(std::optional<BasicFailure<P>> failure) {
    Origin<P> origin = last_;
    origin.late = true;
    record(std::move(failure), std::move(origin));
  }

  void record(std::optional<BasicFailure<P>> failure, Origin<P> origin) {
    if (!failure) return;
    last_failed_ = failure->gross;
    BasicCaseResult<P>& owner = survey_.cases[origin.topic];
    if (session_->excuses(*failure)) {
      if (!owner.failure) owner.status = CaseStatus::refused;
      return;
    }
    const auto is_repeat = [&](const Origin<P>& other) {
      return other.topic == origin.topic && same_kind(other.failure, *failure);
    };
    if (std::ranges::any_of(survey_.origins, is_repeat)) return;

    if (failure->symptom == Symptom::hang) hung_.insert(owner.kind);
    if (!owner.failure) ++session_->progress().failed;
    if (!owner.failure || (failure->gross && !is_settled(owner))) {
      owner.status = CaseStatus::failed;
      owner.failure = failure;
      owner.variation = survey_.log[origin.place].variation;
    }
    origin.failure = std::move(*failure);
    survey_.origins.push_back(std::move(origin));
  }

  Session<P>* session_;
  Survey<P> survey_;
  std::set<std::string> hung_;
  /// The last run, without its failure.
  Origin<P> last_;
  bool last_failed_ = false;
  Seconds quickest_first_ = Seconds::max();
  Seconds quickest_later_ = Seconds::max();
};

}  // namespace

template <class P>
BasicAuditReport<P> run_audit(const Subject<P>& subject, const std::vector<Topic<P>>& topics,
                              const AuditOptions& options, const Observer& observe) {
  Session<P> session(subject, options, observe);
  Survey<P> survey = Surveyor<P>(session).run(topics);
  std::vector<BasicFinding<P>> findings = findings_of(survey, session);
  // A hull's verdict is the checker's already.
  if constexpr (std::same_as<P, Body>) {
    survey.unless_stopped([&] {
      for (const PairCaseResult& result : survey.cases) {
        if (result.failure && !result.failure->verdict) certified_distance(result.failure->input);
      }
    });
  }
  return {options, std::move(survey.cases), std::move(findings), session.progress().runs,
          survey.interrupted};
}

template AuditReport run_audit(const Subject<Point>&, const std::vector<Topic<Point>>&,
                               const AuditOptions&, const Observer&);
template AuditReport3 run_audit(const Subject<Point3>&, const std::vector<Topic<Point3>>&,
                                const AuditOptions&, const Observer&);
template PairAuditReport run_audit(const Subject<Body>&, const std::vector<Topic<Body>>&,
                                   const AuditOptions&, const Observer&);

}  // namespace exacthull::auditor
