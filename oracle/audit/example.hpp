#pragma once

// Failures as corpus cases.

#include <string>

#include "oracle/audit/inputs.hpp"

namespace exacthull::auditor {

/// The algorithm only proposes: a right answer rests on the checker, which shares no code with it.
/// Throws Error unless the verdict on this library's own hull is true.
void require_certified(const Verdict& verdict, const std::string& points = {});

/// A failure's input as a corpus case of that `kind`. Its name is the kind of failure and a hash of
/// the points, so it is safe as a file name, and other inputs get other names.
template <class P>
CaseOf<P> example_of(const BasicFailure<P>& failure, const std::string& kind,
                     const std::string& degeneracy, const AuditOptions& options);

}  // namespace exacthull::auditor
