#include "oracle/audit/findings.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "oracle/audit/example.hpp"
#include "oracle/audit/kinds.hpp"
#include "oracle/audit/reduction.hpp"
#include "oracle/audit/shrink.hpp"

namespace exacthull::auditor {
namespace {

/// The kinds of failure share these, but each gets the least.
constexpr std::size_t steps_to_shrink = 2000;
constexpr std::size_t least_steps_a_kind = 280;

/// How many failures of one kind are shrunk, in case one of them ends smaller than the others.
constexpr std::size_t most_origins = 6;

/// One finding each, worst first. The first member is true for the last bit.
using FindingKey = std::tuple<bool, Symptom, Need, FaultKind, std::string>;

template <class P>
FindingKey key_of(const BasicFailure<P>& failure, corpus::Numbers numbers) {
  const Need need = need_of(failure, numbers);
  return {!failure.gross, failure.symptom,
          failure.gross || need == Need::sequence ? need : Need::nothing,
          failure.verdict ? FaultKind{} : failure.verdict.faults[0].kind, failure.cause};
}

/// One that a picture shows plainly, or nearly; then the simpler.
template <class P>
bool is_better(const BasicFailure<P>& a, const BasicFailure<P>& b) {
  const auto rank = [](const BasicFailure<P>& failure) {
    const double share = is_large(failure.input) ? 0 : visibility_of(failure);
    return std::tuple(share < plain_share / 4, share < plain_share / 100, failure.earlier.size());
  };
  return rank(a) != rank(b) ? rank(a) < rank(b) : is_simpler(a.input, b.input);
}

template <class P>
class Inquiry {
 public:
  Inquiry(Survey<P>& survey, Session<P>& session) : survey_(&survey), session_(&session) {}

  // Starting a program can take a thousand times as long as one answer. So a failure is shrunk in
  // the running process, and only the result is tried in a new one.
  std::vector<BasicFinding<P>> run() && {
    session_->progress().phase = Progress::Phase::shrinking;
    const auto search = [&] {
      for_each_kind(set_suspects_apart(), &Inquiry::shrink_kind);
      std::erase_if(found_, [&](const auto& entry) { return !confirm(entry.second); });
      for_each_kind(suspects_, &Inquiry::trace_kind);
    };
    if (has_died_at_once(survey_->cases) || !survey_->unless_stopped(search)) record_the_rest();

    std::vector<BasicFinding<P>> findings;
    findings.reserve(found_.size());
    for (auto& entry : found_) findings.push_back(finding_of(std::move(entry.second)));
    std::ranges::stable_sort(findings, {}, [&](const BasicFinding<P>& finding) {
      const auto [last_bit, symptom, need, kind, cause] =
          key_of(finding.failure, options().numbers);
      return std::tuple(last_bit, symptom, need, SIZE_MAX - finding.cases);
    });
    return findings;
  }

 private:
  using Origins = std::vector<const Origin<P>*>;

  struct Found {
    Reduced<P> best;
    const Origin<P>* source = nullptr;
    Origins origins;
  };

  [[nodiscard]] const AuditOptions& options() const { return session_->options(); }

  /// A wrong answer that does not come again among other inputs may depend on them. The smallest go
  /// first, because what an input leaves behind mostly harms a smaller one. Returns the others.
  Origins set_suspects_apart() {
    Origins origins;
    for (const Origin<P>& origin : survey_->origins) origins.push_back(&origin);
    std::stable_sort(origins.begin(), origins.end(), [](const auto* a, const auto* b) {
      return point_count(a->failure.input) < point_count(b->failure.input);
    });
    session_->restart();
    Origins others;
    for (const Origin<P>* origin : origins) {
      const BasicFailure<P>& failure = origin->failure;
      bool suspect = origin->late;
      if (origin->history < origin->place && failure.symptom == Symptom::wrong_answer) {
        const auto again = session_->run(failure.input, {.least = origin->allowed});
        suspect = !again || !same_kind(*again, failure);
      }
      (suspect ? suspects_ : others).push_back(origin);
    }
    return others;
  }

  void for_each_kind(const Origins& origins, void (Inquiry::*work)(Origins, std::size_t)) {
    std::map<FindingKey, Origins> kinds;
    for (const Origin<P>* origin : origins) {
      kinds[key_of(origin->failure, options().numbers)].push_back(origin);
    }
    Progress& progress = session_->progress();
    progress.total = kinds.size();
    progress.done = 0;
    for (auto& entry : kinds) {
      const std::size_t share = std::max(steps_to_shrink / kinds.size(), least_steps_a_kind);
      (this->*work)(std::move(entry.second), share * options().rounds);
      ++progress.done;
    }
  }

  /// The best failure of each kind of degeneracy, best first; then the others. Only the least odd
  /// paths compete, so that an example is a plain simple one if any failure was.
  [[nodiscard]] Origins most_promising(Origins origins) const {
    const auto oddity = [&](const Origin<P>* origin) {
      return oddity_of(origin->failure.input, options().input);
    };
    const Oddity least = oddity(std::ranges::min(origins, {}, oddity));
    std::erase_if(origins, [&](const Origin<P>* origin) { return oddity(origin) != least; });
    std::stable_sort(origins.begin(), origins.end(), [](const Origin<P>* a, const Origin<P>* b) {
      return is_better(a->failure, b->failure);
    });
    std::set<std::string> kinds;
    Origins first;
    Origins others;
    for (const Origin<P>* origin : origins) {
      (kinds.insert(survey_->cases[origin->topic].kind).second ? first : others).push_back(origin);
    }
    first.insert(first.end(), others.begin(), others.end());
    first.resize(std::min(first.size(), most_origins));
    return first;
  }

  /// A failure may turn out not to need its size or its numbers, and join another finding. Those
  /// that are not shrunk go where the last one went, unless any has stayed.
  void shrink_kind(Origins origins, std::size_t steps) {
    const FindingKey own = key_of(origins[0]->failure, options().numbers);
    const std::size_t last_step = session_->steps() + steps;
    Found* heir = nullptr;
    for (const Origin<P>* origin : most_promising(origins)) {
      heir =
          &record(Reduction<P>(*origin, *session_).shrunk(last_step - session_->steps()), *origin);
      heir->origins.push_back(origin);
      std::erase(origins, origin);
      const BasicFailure<P>& best = heir->best.failure;
      const bool costly = best.symptom == Symptom::hang || is_large(best.input);
      if (session_->steps() >= last_step || best.input.empty() || costly) break;
    }
    if (found_.contains(own)) heir = &found_.at(own);
    heir->origins.insert(heir->origins.end(), origins.begin(), origins.end());
  }

  void trace_kind(Origins origins, std::size_t steps) {
    const Origin<P>& origin = *std::ranges::min(origins, {}, [](const Origin<P>* each) {
      return std::pair(visibility_of(each->failure) < plain_share, each->place - each->history);
    });
    const auto history = std::span(survey_->log).first(origin.place).subspan(origin.history);
    Found& found = record(Reduction<P>(origin, *session_).traced(history, steps), origin);
    found.origins.insert(found.origins.end(), origins.begin(), origins.end());
  }

  Found& record(Reduced<P> reduced, const Origin<P>& origin) {
    Found& found = found_[key_of(reduced.failure, options().numbers)];
    if (found.source == nullptr ||
        (!reduced.unsteady &&
         (found.best.unsteady || is_better(reduced.failure, found.best.failure)))) {
      found.best = std::move(reduced);
      found.source = &origin;
    }
    return found;
  }

  /// The failures that no finding stands for yet, as they were seen.
  void record_the_rest() {
    std::set<const Origin<P>*> done;
    for (const auto& [key, found] : found_) done.insert(found.origins.begin(), found.origins.end());
    for (const Origin<P>& origin : survey_->origins) {
      if (done.contains(&origin)) continue;
      record({.failure = origin.failure, .shrunk = false}, origin).origins.push_back(&origin);
    }
  }

  /// Whether it fails with no input before it. If not, its origins are suspects.
  bool confirm(const Found& found) {
    if (Reduction<P>(*found.source, *session_).fails_alone(found.best.failure)) return true;
    suspects_.insert(suspects_.end(), found.origins.begin(), found.origins.end());
    return false;
  }

  [[nodiscard]] BasicFinding<P> finding_of(Found found) const {
    BasicFailure<P>& failure = found.best.failure;
    if (found.best.unsteady) failure.message += "; but not every time";
    std::set<std::size_t> topics;
    for (const Origin<P>* origin : found.origins) topics.insert(origin->topic);
    const BasicCaseResult<P>& source = survey_->cases[found.source->topic];
    const std::string& variation = survey_->log[found.source->place].variation;
    const std::string from = found.best.shrunk ? "Shrunk from " : "From ";
    auto example =
        example_of(failure, source.kind, from + source.name + " (" + variation + ").", options());
    return {std::move(failure), std::move(example), topics.size(), found.best.shrunk};
  }

  Survey<P>* survey_;
  Session<P>* session_;
  Origins suspects_;
  std::map<FindingKey, Found> found_;
};

}  // namespace

template <class P>
std::vector<BasicFinding<P>> findings_of(Survey<P>& survey, Session<P>& session) {
  if (survey.origins.empty()) return {};
  return Inquiry<P>(survey, session).run();
}

template std::vector<Finding> findings_of(Survey<Point>&, Session<Point>&);
template std::vector<Finding3> findings_of(Survey<Point3>&, Session<Point3>&);
template std::vector<PairFinding> findings_of(Survey<Body>&, Session<Body>&);

}  // namespace exacthull::auditor
