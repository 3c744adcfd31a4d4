#include "oracle/audit/kinds.hpp"
#include "oracle/audit/reports/markup.hpp"
#include "oracle/audit/reports/reports.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

constexpr std::size_t most_quoted_points = 40;

Attributes totals(const std::string& name, const Group& group) {
  const std::size_t skipped = group.count(CaseStatus::skipped) + group.count(CaseStatus::refused);
  return {{"name", name},
          {"tests", std::to_string(group.cases.size())},
          {"failures", std::to_string(group.count(CaseStatus::failed))},
          {"errors", "0"},
          {"skipped", std::to_string(skipped)}};
}

template <class P>
std::string details(const BasicCaseResult<P>& result, const BasicAuditReport<P>& report) {
  const BasicFailure<P>& failure = *result.failure;
  std::string text = description_of(failure) + "\n\nInput (" + result.variation + ")";
  text += point_count(failure.input) > most_quoted_points
              ? "\n"
              : ":\n" + text_of(failure.input) +
                    (failure.verdict ? "" : "\nAnswer: " + failure.answer + '\n');
  if (!failure.errors.empty()) text += "\nStandard error:\n" + failure.errors + '\n';
  for (const BasicFinding<P>& finding : report.findings) {
    if (!same_kind(finding.failure, failure)) continue;
    std::size_t points = point_count(finding.failure.input);
    for (const Input<P>& input : finding.failure.earlier) points += point_count(input) + 1;
    text += "\nThe smallest failure of this kind, " + title_of(finding);
    text += points > most_small_points ? "\n" : ":\n" + saved_text(finding);
  }
  return text;
}

template <class P>
std::string outcome(const BasicCaseResult<P>& result, const Mark& mark,
                    const BasicAuditReport<P>& report) {
  switch (result.status) {
    case CaseStatus::failed:
      return text_element("failure", details(result, report),
                          {{"type", result.failure->kind}, {"message", result.failure->message}});
    case CaseStatus::refused:
      return element("skipped", {{"message", "the program refused flat input"}}, "");
    case CaseStatus::skipped:
      return element(
          "skipped",
          {{"message", mark.left_out ? "left out" : "not run, " + reason_to_skip(report)}}, "");
    case CaseStatus::passed:
      break;
  }
  if (!result.cut_short) return {};
  return text_element("system-out",
                      "it grew slow, and got at most " + counted(result.most_points, "point"));
}

}  // namespace

template <class P>
std::string junit_report(const BasicAuditReport<P>& report, const Command& command) {
  const Group all = all_cases(report);
  std::string suites = "\n";
  for (const Group& group : groups_of(all)) {
    std::string tests = "\n";
    for (const Mark& mark : group.cases) {
      const BasicCaseResult<P>& result = report.cases[mark.index];
      tests += element("testcase", {{"classname", "audit." + group.kind}, {"name", result.name}},
                       outcome(result, mark, report));
    }
    suites += element("testsuite", totals(group.kind, group), tests);
  }
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" +
         element("testsuites", totals("audit of " + shell_text(command), all), suites);
}

template std::string junit_report(const AuditReport&, const Command&);
template std::string junit_report(const AuditReport3&, const Command&);
template std::string junit_report(const PairAuditReport&, const Command&);

}  // namespace exacthull::auditor
