#pragma once

// What the tests of the audit share.

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <sstream>
#include <string>
#include <vector>

#include <exacthull/hull.hpp>
#include <exacthull/oracle.hpp>

#include "oracle/audit/summary.hpp"

namespace audit_checks {

/// So that a busy machine fails no test.
inline constexpr double no_timeout = 1e6;

using Input = std::vector<exacthull::Point>;
using Indices = std::vector<std::size_t>;

/// For the tests that are not about size.
inline constexpr std::size_t modest = 1100;

inline Indices right_hull(const Input& points) { return exacthull::convex_hull(points).indices(); }

template <class P>
std::string summary_of(const exacthull::BasicAuditReport<P>& report) {
  std::ostringstream out;
  out << report;
  return out.str();
}

template <class P>
bool says(const exacthull::BasicAuditReport<P>& report, const std::string& words) {
  return summary_of(report).find(words) != std::string::npos;
}

template <class P>
std::size_t count(const exacthull::BasicAuditReport<P>& report, exacthull::CaseStatus status) {
  return static_cast<std::size_t>(
      std::ranges::count(report.cases, status, &exacthull::BasicCaseResult<P>::status));
}

template <class P>
void check_fits_screen(const exacthull::BasicAuditReport<P>& report) {
  std::istringstream summary(
      exacthull::auditor::summary_of(report, exacthull::auditor::Room::screen));
  int lines = 0;
  for (std::string line; std::getline(summary, line); ++lines) {
    BOOST_TEST(line.size() <= 80U, line);
    BOOST_TEST(std::ranges::all_of(line, [](char c) { return c >= ' ' && c <= '~'; }), line);
  }
  BOOST_TEST(lines <= 24);
}

}  // namespace audit_checks
