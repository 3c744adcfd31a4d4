#pragma once

#include <functional>

#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

/// For an audited function's reply. Where one is not of doubles, what it throws is a finding.
std::vector<Point> claimed_vertices(const Points& vertices);
std::vector<Point3> claimed_vertices(const Points3& vertices);

/// The audit of a function in this process, which may change its input. What it throws is a
/// finding, but for StopAudit.
template <class P>
BasicAuditReport<P> audit_in_process(const std::function<Reply(Input<P>&)>& hull,
                                     const AuditOptions& options);

}  // namespace exacthull::auditor
