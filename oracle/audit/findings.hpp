#pragma once

// From the many failures of a survey to one small example of each kind.

#include <cstddef>
#include <vector>

#include "oracle/audit/session.hpp"

namespace exacthull::auditor {

/// A failure as the survey met it.
template <class P>
struct Origin {
  BasicFailure<P> failure;
  /// In Survey::cases.
  std::size_t topic = 0;
  /// In Survey::log: the first input since the subject was started, and this one.
  std::size_t history = 0;
  std::size_t place = 0;
  /// As Wait::least.
  Seconds allowed{};
  /// As Reply::late.
  bool late = false;
};

template <class P>
struct Survey {
  std::vector<BasicCaseResult<P>> cases;
  std::vector<Origin<P>> origins;
  /// Every run, in order.
  std::vector<Trial<P>> log;
  bool interrupted = false;

  /// Whether the work was done to its end.
  template <class Work>
  bool unless_stopped(const Work& work) {
    try {
      if (!interrupted) work();
    } catch (const detail::StopAudit&) {
      interrupted = true;
    }
    return !interrupted;
  }
};

/// Worst first.
template <class P>
std::vector<BasicFinding<P>> findings_of(Survey<P>& survey, Session<P>& session);

}  // namespace exacthull::auditor
