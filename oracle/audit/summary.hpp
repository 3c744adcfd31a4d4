#pragma once

// What the summary and the other reports of an audit have in common.

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <exacthull/audit.hpp>

namespace exacthull::auditor {

/// Each byte that is not printable ASCII as \xNN, so that no terminal acts on it.
std::string printable(std::string_view text);

/// "1 point", "2 points".
std::string counted(std::size_t count, std::string_view noun);

/// What the tables show of a case.
struct Mark {
  /// In the report's cases.
  std::size_t index;
  std::string kind;
  CaseStatus status;
  /// Skipped by the options.
  bool left_out;
  /// The kind of a gross one, or "last-bit"; empty unless it failed.
  std::string failure;
};

/// Some cases of a report.
struct Group {
  std::string kind;
  std::vector<Mark> cases;

  [[nodiscard]] std::size_t count(CaseStatus status) const;
  /// Such as "outside 6, reflex 1, last-bit 9": gross first, then the most frequent.
  [[nodiscard]] std::string failures() const;
};

template <class P>
Group all_cases(const BasicAuditReport<P>& report);

/// By kind of degeneracy, worst first: by the share of cases that failed, then by their number.
std::vector<Group> groups_of(const Group& all);

/// A screen has 24 lines of 80 columns. What does not fit is left out, but no number is cut.
enum class Room { screen, any };

/// Without a last line feed.
template <class P>
std::string summary_of(const BasicAuditReport<P>& report, Room room);

/// Such as "failed 41 of 172 cases".
template <class P>
std::string outcome_of(const BasicAuditReport<P>& report);

/// Of the cases that the options did not leave out. Such as "after a hang".
template <class P>
std::string reason_to_skip(const BasicAuditReport<P>& report);

/// A sentence on the cases that were cut short; empty if none was.
template <class P>
std::string shortfall_of(const BasicAuditReport<P>& report);

/// Such as "crash (SIGSEGV) in 3 cases, shrunk to 2 points".
template <class P>
std::string title_of(const BasicFinding<P>& finding);

/// The message, and the fault's share of the input's size if it has one.
template <class P>
std::string description_of(const BasicFailure<P>& failure);

}  // namespace exacthull::auditor
