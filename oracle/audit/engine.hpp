#pragma once

// The audit of any subject. Needs the default floating-point environment.

#include <cstddef>
#include <functional>
#include <vector>

#include "oracle/audit/plan.hpp"
#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

struct Progress {
  enum class Phase { cases, shrinking };

  Phase phase;
  std::size_t done;
  std::size_t total;
  std::size_t failed;
  std::size_t runs;
};

/// Called before each run. May be empty.
using Observer = std::function<void(const Progress&)>;

/// `topics` are those of plan(options), or saved failures. If the subject throws StopAudit, the
/// report so far is returned.
template <class P>
BasicAuditReport<P> run_audit(const Subject<P>& subject, const std::vector<Topic<P>>& topics,
                              const AuditOptions& options, const Observer& observe = {});

}  // namespace exacthull::auditor
