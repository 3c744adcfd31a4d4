#pragma once

// An audit's report for other readers than a terminal. None holds a time or a date, so the same
// audit gives the same bytes. Needs the default floating-point environment.

#include <string>

#include <exacthull/audit.hpp>

#include "oracle/audit/program/program.hpp"

namespace exacthull::auditor {

/// One page, which loads nothing and runs no script.
template <class P>
std::string html_report(const BasicAuditReport<P>& report, const Command& command);

/// A suite for each kind of degeneracy, and a test for each case.
template <class P>
std::string junit_report(const BasicAuditReport<P>& report, const Command& command);

template <class P>
std::string json_report(const BasicAuditReport<P>& report, const Command& command);

/// The name of the file that holds it: a corpus case, or the text that a program in batch mode
/// gets.
template <class P>
std::string saved_name(const BasicFinding<P>& finding) {
  const bool alone = finding.failure.earlier.empty();
  return finding.example.name + std::string(alone ? Stock<P>::extension : sequence_extension);
}

template <class P>
std::string saved_text(const BasicFinding<P>& finding) {
  const bool alone = finding.failure.earlier.empty();
  return alone ? Stock<P>::file_text(finding.example) : batch_text_of(finding.failure);
}

/// Quoted so that a POSIX shell reads back the same words, unless they have control characters.
std::string shell_text(const Command& command);

}  // namespace exacthull::auditor
