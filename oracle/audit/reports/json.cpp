#include <array>

#include "oracle/audit/kinds.hpp"
#include "oracle/audit/reports/pair_json.hpp"
#include "oracle/audit/reports/reports.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

using formats::json_indices;
using formats::json_list;
using formats::json_object;
using formats::json_string;
using formats::JsonMembers;

constexpr std::array status_names{"passed", "refused", "failed", "skipped"};
constexpr std::array need_names{"nothing", "size", "sequence", "extremes"};

/// Of a case. A finding has all of its points.
constexpr std::size_t most_points_a_case = 5000;

template <class P>
std::string input_text(const Input<P>& input) {
  return json_list(input, formats::json_point<P>);
}

template <>
std::string input_text(const Input<Body>& input) {
  return json_list(input, json_body);
}

template <class P>
JsonMembers members_of(const BasicFailure<P>& failure, std::size_t most_points) {
  JsonMembers members{
      {"symptom", json_string(name_of(failure.symptom))},
      {"kind", json_string(failure.kind)},
      {"gross", failure.gross ? "true" : "false"},
      {"message", json_string(failure.message)},
      {"point_count", std::to_string(point_count(failure.input))},
      {std::same_as<P, Body> ? "bodies" : "points",
       point_count(failure.input) > most_points ? "null" : input_text(failure.input)}};
  if (!failure.cause.empty()) members.emplace_back("cause", json_string(failure.cause));
  if (!failure.verdict) {
    const Fault& fault = failure.verdict.faults[0];
    if (point_count(failure.input) <= most_points)
      members.emplace_back("answer", json_string(failure.answer));
    members.emplace_back("distance", formats::json_number(fault.distance));
    members.emplace_back("relative_distance", formats::json_number(fault.relative_distance));
  }
  return members;
}

template <class P>
std::string case_text(const BasicCaseResult<P>& result) {
  JsonMembers members{
      {"name", json_string(result.name)},
      {"degeneracy", json_string(result.kind)},
      {"status", json_string(status_names[static_cast<std::size_t>(result.status)])},
      {"most_points", std::to_string(result.most_points)}};
  if (result.cut_short) members.emplace_back("cut_short", "true");
  if (result.failure) {
    members.emplace_back("variation", json_string(result.variation));
    members.emplace_back("failure", json_object(members_of(*result.failure, most_points_a_case)));
  }
  return json_object(members);
}

template <class P>
std::string finding_text(const BasicFinding<P>& finding, corpus::Numbers numbers) {
  const auto need = static_cast<std::size_t>(need_of(finding.failure, numbers));
  JsonMembers members = members_of(finding.failure, SIZE_MAX);
  members.insert(members.end(), {{"name", json_string(finding.example.name)},
                                 {"cases", std::to_string(finding.cases)},
                                 {"needs", json_string(need_names[need])},
                                 {"earlier", json_list(finding.failure.earlier, input_text<P>)}});
  if constexpr (std::same_as<P, Body>) {
    members.emplace_back("signed_distance", json_double(finding.example.signed_distance));
  } else {
    members.emplace_back("hull", json_indices(finding.example.hull));
  }
  if constexpr (std::same_as<P, Point3>) {
    members.emplace_back("faces", json_indices(finding.example.faces));
  }
  return json_object(members);
}

}  // namespace

template <class P>
std::string json_report(const BasicAuditReport<P>& report, const Command& command) {
  JsonMembers members{{"verdict", json_string(report                    ? "correct"
                                              : report.findings.empty() ? "interrupted"
                                                                        : "wrong")},
                      {"command", json_list(command.words, json_string)},
                      {"seed", std::to_string(report.options.seed)},
                      {"runs", std::to_string(report.runs)}};
  const Group all = all_cases(report);
  for (std::size_t i = 0; i < status_names.size(); ++i) {
    members.emplace_back(status_names[i], std::to_string(all.count(static_cast<CaseStatus>(i))));
  }
  members.emplace_back("cut_short", std::to_string(std::ranges::count(
                                        report.cases, true, &BasicCaseResult<P>::cut_short)));
  if (report.interrupted) members.emplace_back("interrupted", "true");
  members.emplace_back("findings", json_list(report.findings, [&](const BasicFinding<P>& finding) {
                         return finding_text(finding, report.options.numbers);
                       }));
  members.emplace_back("cases", json_list(report.cases, case_text<P>));
  return json_object(members, formats::JsonLayout::member_a_line) + '\n';
}

template std::string json_report(const AuditReport&, const Command&);
template std::string json_report(const AuditReport3&, const Command&);
template std::string json_report(const PairAuditReport&, const Command&);

}  // namespace exacthull::auditor
