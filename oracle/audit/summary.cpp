#include "oracle/audit/summary.hpp"

#include <algorithm>
#include <array>
#include <map>
#include <ostream>
#include <utility>

#include "degenerate_cases/case_lines.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "oracle/audit/kinds.hpp"
#include "oracle/audit/plan.hpp"

namespace exacthull {
namespace auditor {
namespace {

using Lines = std::vector<std::string>;

constexpr std::size_t screen_width = 80;
constexpr std::size_t screen_height = 24;
constexpr std::size_t most_rows = 6;
constexpr std::size_t longest_answer = 4000;
constexpr std::string_view last_bit = "last-bit";

/// At a blank, and so never inside a number.
std::string cut(std::string line) {
  if (line.size() <= screen_width) return line;
  const std::size_t open = line.rfind('(', screen_width - 4);
  const bool in_point = open != std::string::npos && line.find(')', open) > screen_width - 4;
  const std::size_t blank = line.rfind(' ', in_point ? open : screen_width - 4);
  return line.substr(0, blank == std::string::npos ? 0 : blank) + " ...";
}

std::string padded(std::string text, std::size_t width) {
  text.resize(std::max(text.size() + 1, width), ' ');
  return text;
}

/// Indented and wrapped, but not inside the parentheses of a point.
void add_paragraph(Lines& lines, std::string_view text) {
  lines.emplace_back(" ");
  while (!text.empty()) {
    const std::size_t close = text.starts_with('(') ? text.find(')') : 0;
    const std::string_view word = text.substr(0, text.find(' ', close < screen_width ? close : 0));
    text.remove_prefix(std::min(word.size() + 1, text.size()));
    const bool full = lines.back().size() > 1 && lines.back().size() + word.size() >= screen_width;
    if (full) lines.emplace_back(" ");
    lines.back().append(" ").append(word);
  }
}

template <class Numbers>
std::string tuple_text(const Numbers& numbers) {
  std::string text;
  for (const double value : numbers) {
    text.append(text.empty() ? "(" : ", ").append(corpus::number_text(value));
  }
  return text + ')';
}

template <class P>
std::string points_text(const Input<P>& points) {
  if (is_large(points)) return counted(points.size(), "point");
  std::string text;
  for (const P& p : points)
    text.append(text.empty() ? "" : " ").append(tuple_text(kernel::coordinates_of(p)));
  return text.empty() ? "no points" : text;
}

std::string points_text(const Input<Body>& pair) {
  std::string text;
  for (const Body& body : pair) {
    text.append(text.empty() ? "" : "; against ").append(points_text(body.points));
    if (body.quaternion_wxyz != Body().quaternion_wxyz) {
      text += " turned by wxyz " + tuple_text(body.quaternion_wxyz);
    }
    if (body.translation != Point3{}) {
      text += " moved by " + tuple_text(kernel::coordinates_of(body.translation));
    }
  }
  return text;
}

/// Empty where it would say no more than the title.
template <class P>
std::string inputs_text(const BasicFailure<P>& failure) {
  if (failure.earlier.empty() && (failure.input.empty() || is_large(failure.input))) return {};
  std::string text;
  if (failure.earlier.size() <= 2) {
    for (const Input<P>& input : failure.earlier) text += points_text(input) + "; then ";
  }
  return text + points_text(failure.input);
}

void add_table(Lines& lines, const std::vector<Group>& groups, Room room) {
  const auto add_row = [&](const std::string& name, const std::string& share,
                           const std::string& failures) {
    lines.push_back("  " + padded(name, 18) + padded(share, 10) + failures);
  };
  const auto add_group = [&](const Group& group) {
    add_row(group.kind,
            std::to_string(group.count(CaseStatus::failed)) + " of " +
                std::to_string(group.cases.size() - group.count(CaseStatus::skipped)),
            group.failures());
  };
  const auto failing = static_cast<std::size_t>(std::ranges::count_if(
      groups, [](const Group& group) { return group.count(CaseStatus::failed) > 0; }));
  const std::size_t rows = room == Room::screen && failing > most_rows + 1 ? most_rows : failing;
  add_row("degeneracy", "failed", "how");
  Group others{.kind = counted(groups.size() - rows, "other")};
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (i < rows) {
      add_group(groups[i]);
    } else {
      others.cases.insert(others.cases.end(), groups[i].cases.begin(), groups[i].cases.end());
    }
  }
  if (others.cases.size() > others.count(CaseStatus::skipped)) add_group(others);
}

/// The title, the input and what is wrong; with room, the answer too.
template <class P>
Lines lines_of(const BasicFinding<P>& finding, Room room) {
  const BasicFailure<P>& failure = finding.failure;
  const std::string points = inputs_text(failure);
  Lines lines{title_of(finding) + ":"};
  if (points.empty() || lines[0].size() + points.size() < screen_width) {
    lines[0] += points.empty() ? "" : " " + points;
  } else {
    add_paragraph(lines, points);
  }
  const bool named = !failure.verdict && !std::same_as<P, Body> && !is_large(failure.input);
  if (named && (room == Room::any || std::same_as<P, Point3>) &&
      failure.answer.size() <= longest_answer) {
    add_paragraph(lines, "answer: " + (failure.answer.empty() ? "nothing" : failure.answer));
  }
  add_paragraph(lines, description_of(failure));
  return lines;
}

/// On a screen one is in full while each later one can still have a line of its own, or for a gross
/// one the next three.
template <class P>
void add_findings(Lines& lines, const std::vector<BasicFinding<P>>& findings, Room room) {
  for (std::size_t i = 0; i < findings.size(); ++i) {
    const std::size_t later = findings.size() - i - 1;
    const Lines full = lines_of(findings[i], room);
    const std::size_t kept = findings[i].failure.gross ? std::min<std::size_t>(later, 3) : later;
    if (room == Room::any || lines.size() + full.size() + (i == 0 ? 1 : kept) <= screen_height) {
      lines.insert(lines.end(), full.begin(), full.end());
    } else if (later == 0 || lines.size() + 2 <= screen_height) {
      lines.push_back(title_of(findings[i]));
    } else {
      lines.push_back("and " + std::to_string(later + 1) +
                      " more kinds of failure; a file or a pipe gets all");
      return;
    }
  }
}

void add_stream(Lines& lines, const std::string& name, std::string_view text) {
  if (!text.empty()) lines.push_back("it wrote to " + name + ":");
  while (!text.empty()) lines.push_back("  " + printable(corpus::take(text, "\n")));
}

template <class P>
Lines summary_lines(const BasicAuditReport<P>& report, Room room) {
  const Group all = all_cases(report);
  Lines lines{outcome_of(report) + " (" + counted(report.runs, "run") + ", seed " +
              std::to_string(report.options.seed) + ")"};
  if (const std::string text = shortfall_of(report); !text.empty()) add_paragraph(lines, text);
  if (report.findings.empty()) return lines;
  if (has_died_at_once(report.cases)) {
    add_findings(lines, report.findings, Room::any);
    add_stream(lines, "standard output", report.findings[0].failure.output);
    add_stream(lines, "standard error", report.findings[0].failure.errors);
    return lines;
  }
  add_table(lines, groups_of(all), room);
  lines.emplace_back();
  add_findings(lines, report.findings, room);
  if (room == Room::screen) std::transform(lines.begin() + 1, lines.end(), lines.begin() + 1, cut);
  return lines;
}

}  // namespace

template <class P>
std::string summary_of(const BasicAuditReport<P>& report, Room room) {
  std::string text;
  for (const std::string& line : kernel::guarded([&] { return summary_lines(report, room); })) {
    text.append(text.empty() ? "" : "\n").append(line);
  }
  return text;
}

std::string printable(std::string_view text) {
  std::string result;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte >= ' ' && byte < 0x7F) {
      result += c;
    } else {
      result += {'\\', 'x', "0123456789abcdef"[byte / 16], "0123456789abcdef"[byte % 16]};
    }
  }
  return result;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::size_t Group::count(CaseStatus status) const {
  return static_cast<std::size_t>(std::ranges::count(cases, status, &Mark::status));
}

std::string Group::failures() const {
  std::map<std::string, std::size_t> counts;
  for (const Mark& mark : cases) {
    if (!mark.failure.empty()) ++counts[mark.failure];
  }
  std::multimap<std::pair<bool, std::size_t>, std::string, std::greater<>> ranked;
  for (const auto& [name, times] : counts) {
    ranked.emplace(std::pair(name != last_bit, times), name);
  }
  std::string text;
  for (const auto& [rank, name] : ranked) {
    text.append(text.empty() ? "" : ", ").append(name) += ' ' + std::to_string(rank.second);
  }
  return text;
}

template <class P>
Group all_cases(const BasicAuditReport<P>& report) {
  Group group;
  for (const BasicCaseResult<P>& result : report.cases) {
    const auto& failure = result.failure;
    group.cases.push_back({group.cases.size(), result.kind, result.status,
                           is_left_out(result.name, result.kind, report.options),
                           !failure         ? ""
                           : failure->gross ? failure->kind
                                            : std::string(last_bit)});
  }
  return group;
}

std::vector<Group> groups_of(const Group& all) {
  std::map<std::string, std::vector<Mark>> by_kind;
  for (const Mark& mark : all.cases) by_kind[mark.kind].push_back(mark);
  std::vector<Group> groups;
  groups.reserve(by_kind.size());
  for (auto& [kind, cases] : by_kind) groups.push_back({kind, std::move(cases)});
  // Failed times the other's size compares the shares in integers.
  const auto rank = [](const Group& group, const Group& other) {
    const std::size_t failed = group.count(CaseStatus::failed);
    const std::size_t size = other.cases.size() - other.count(CaseStatus::skipped);
    return std::pair(failed * std::max<std::size_t>(size, 1), failed);
  };
  std::stable_sort(groups.begin(), groups.end(),
                   [&](const Group& a, const Group& b) { return rank(a, b) > rank(b, a); });
  return groups;
}

template <class P>
std::string reason_to_skip(const BasicAuditReport<P>& report) {
  if (report.interrupted) return "after an interruption";
  return has_died_at_once(report.cases) ? "after the first input" : "after a hang";
}

template <class P>
std::string outcome_of(const BasicAuditReport<P>& report) {
  const Group all = all_cases(report);
  const std::size_t failed = all.count(CaseStatus::failed);
  const std::size_t skipped = all.count(CaseStatus::skipped);
  const auto left_out =
      static_cast<std::size_t>(std::ranges::count(all.cases, true, &Mark::left_out));
  std::size_t slow = 0;
  std::size_t passed = 0;
  for (const BasicCaseResult<P>& result : report.cases) {
    slow += result.cut_short ? 1 : 0;
    passed += result.status == CaseStatus::passed && !result.cut_short ? 1 : 0;
  }
  std::string text = report.interrupted ? "was interrupted, having " : "";
  text += failed == 0 ? "passed " + std::to_string(passed) : "failed " + std::to_string(failed);
  text += " of " + counted(all.cases.size() - skipped, "case");
  const auto add = [&](const char* before, std::size_t count, const std::string& after) {
    if (count > 0) text.append(before).append(std::to_string(count)).append(after);
  };
  add(", cut ", slow, " short as slow");
  add(", refused ", all.count(CaseStatus::refused), " as flat");
  add(", left out ", left_out, "");
  add(", skipped ", skipped - left_out, report.interrupted ? "" : " " + reason_to_skip(report));
  return text;
}

template <class P>
std::string shortfall_of(const BasicAuditReport<P>& report) {
  std::string names;
  for (const BasicCaseResult<P>& result : report.cases) {
    if (!result.cut_short) continue;
    names.append(names.empty() ? "" : ", ").append(result.name) +=
        " at " + std::to_string(result.most_points);
  }
  if (names.empty()) return {};
  return "it grew slow, so these ended before their largest inputs: " + names +
         " points. --max-points " + std::to_string(usual_max_points) +
         ", or max_points in a program, insists on every size.";
}

template <class P>
std::string title_of(const BasicFinding<P>& finding) {
  const BasicFailure<P>& failure = finding.failure;
  std::string note = failure.cause;
  if (!failure.verdict) note = failure.gross ? "gross" : last_bit;
  const std::size_t size = point_count(failure.input);
  std::string title = failure.kind + (note.empty() ? "" : " (" + note + ")") + " in " +
                      counted(finding.cases, "case") +
                      (!finding.shrunk           ? ", on "
                       : is_large(failure.input) ? ", begins at "
                                                 : ", shrunk to ") +
                      counted(size, "point");
  if (!failure.earlier.empty())
    title += " after " + counted(failure.earlier.size(), "earlier input");
  return title;
}

template <class P>
std::string description_of(const BasicFailure<P>& failure) {
  const double share = failure.verdict ? 0 : failure.verdict.faults[0].relative_distance;
  if (!std::isnormal(share)) return failure.message;
  return failure.message + "; that is " + kernel::digits_of(share, std::chars_format::general, 2) +
         " of the input's size";
}

template std::string summary_of(const AuditReport&, Room);
template Group all_cases(const AuditReport&);
template std::string reason_to_skip(const AuditReport&);
template std::string outcome_of(const AuditReport&);
template std::string shortfall_of(const AuditReport&);
template std::string title_of(const Finding&);
template std::string description_of(const Failure&);

template std::string summary_of(const AuditReport3&, Room);
template Group all_cases(const AuditReport3&);
template std::string reason_to_skip(const AuditReport3&);
template std::string outcome_of(const AuditReport3&);
template std::string shortfall_of(const AuditReport3&);
template std::string title_of(const Finding3&);
template std::string description_of(const Failure3&);

template std::string summary_of(const PairAuditReport&, Room);
template Group all_cases(const PairAuditReport&);
template std::string reason_to_skip(const PairAuditReport&);
template std::string outcome_of(const PairAuditReport&);
template std::string shortfall_of(const PairAuditReport&);
template std::string title_of(const PairFinding&);
template std::string description_of(const PairFailure&);

}  // namespace auditor

std::string_view name_of(Symptom symptom) {
  constexpr std::array names{"crash", "hang",         "endless-output", "garbage",
                             "error", "wrong-answer", "refusal"};
  static_assert(names.size() == static_cast<std::size_t>(Symptom::refusal) + 1);
  const auto index = static_cast<std::size_t>(symptom);
  if (index >= names.size()) throw Error("no such symptom: " + std::to_string(index));
  return names[index];
}

std::ostream& operator<<(std::ostream& out, const AuditReport& report) {
  return out << auditor::summary_of(report, auditor::Room::any);
}

std::ostream& operator<<(std::ostream& out, const AuditReport3& report) {
  return out << auditor::summary_of(report, auditor::Room::any);
}

std::ostream& operator<<(std::ostream& out, const PairAuditReport& report) {
  return out << auditor::summary_of(report, auditor::Room::any);
}

}  // namespace exacthull
