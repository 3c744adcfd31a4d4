#include <algorithm>

#include "degenerate_cases/variations.hpp"
#include "formats/pictures/solid_picture.hpp"
#include "formats/text/number_text.hpp"
#include "oracle/audit/reports/fault_picture.hpp"
#include "oracle/audit/reports/markup.hpp"
#include "oracle/audit/reports/reports.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

constexpr pictures::Size picture_size{400, 300};
constexpr std::size_t most_listed_points = 200;
constexpr std::size_t pictures_a_group = 2;
constexpr std::size_t most_listed_inputs = 4;

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
:root { color-scheme: light dark; --bad: #c4232d; --good: #0b7a5c; --faint: #8882; }
@media (prefers-color-scheme: dark) { :root { --bad: #ff8182; --good: #56d364; } }
body { font: 15px/1.45 system-ui, sans-serif; max-width: 68rem; margin: 2rem auto; padding: 0 1rem;
       overflow-wrap: anywhere; }
h1 { font-size: 1.6rem; margin-bottom: .4rem; }
h2 { font-size: 1.25rem; margin-top: 2rem; }
h3 { font-size: 1.05rem; margin: 0 0 .4rem; }
h4 { font-size: .85rem; margin: 0 0 .2rem; }
p { margin: .4rem 0; }
pre { background: var(--faint); font-size: 13px; margin: 0 0 .7rem; padding: .4rem .6rem;
      border-radius: 4px; white-space: pre-wrap; max-height: 14rem; overflow: auto; }
article { border: 1px solid #8886; border-radius: 6px; margin: 1rem 0; padding: 1rem; }
figure { margin: .4rem 0; max-width: min(100%, 28rem); }
figure > svg { max-width: 100%; height: auto; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; padding: .25rem .8rem .25rem 0; border-bottom: 1px solid var(--faint); }
th, td { overflow-wrap: normal; }
th:last-child { width: 60%; }
td:first-child { white-space: nowrap; }
summary { cursor: pointer; padding: .2rem 0; }
li { margin: .4rem 0; }
.bad { color: var(--bad); }
.good { color: var(--good); }
.beside { display: flex; flex-wrap: wrap; gap: 1rem; }
.beside > div { flex: 1 1 20rem; min-width: 0; }
.bar { background: var(--faint); height: .7rem; width: clamp(2rem, 12vw, 10rem); }
.bar > div { background: var(--bad); height: 100%; }
</style>
)";

std::string in_class(const char* name, const char* style, std::string_view markup) {
  return element(name, {{"class", style}}, markup);
}

std::string listing(std::string_view heading, std::string_view text) {
  return text_element("h4", heading) + text_element("pre", text.empty() ? "(nothing)" : text);
}

template <class P>
std::string points_listing(std::string_view heading, const Input<P>& points) {
  if (points.size() <= most_listed_points) return listing(heading, text_of(points));
  return listing(heading, text_of(Input<P>(points.begin(), points.begin() + most_listed_points)) +
                              "... --save writes them all");
}

std::string points_listing(std::string_view heading, const Input<Body>& pair) {
  return listing(heading,
                 point_count(pair) <= most_listed_points ? text_of(pair) : "--save writes it");
}

std::string answer_listing(const corpus::PairCase& example) {
  return listing("The signed distance", formats::to_text(example.signed_distance));
}

std::string answer_listing(const corpus::Case& example) {
  return points_listing("The right answer", corpus::reordered(example.points, example.hull));
}

std::string answer_listing(const corpus::Case3& example) {
  std::string text;
  for (std::size_t i = 0; i < std::min(example.faces.size(), most_listed_points); ++i) {
    for (const std::size_t index : example.faces[i]) text += std::to_string(index) + ' ';
    text.back() = '\n';
  }
  if (example.faces.size() > most_listed_points) text += "... --save writes them all";
  return listing("The right answer", text);
}

pictures::Picture picture_of(const Failure& failure, const PictureOptions& style) {
  return fault_picture(failure.input, failure.claim, failure.verdict, style);
}

pictures::Picture picture_of(const Failure3& failure, const PictureOptions& style) {
  return fault_picture_3(failure.input, failure.input, failure.faces, failure.verdict, style);
}

template <class P>
std::string fault_figure(const BasicFailure<P>& failure, const AuditOptions& options) {
  const PictureOptions style{options.verify.order, options.input, picture_size};
  return element("figure", {}, picture_of(failure, style).svg());
}

std::string fault_figure(const PairFailure& failure, const AuditOptions& /*options*/) {
  return element("figure", {}, pair_picture(failure.input[0], failure.input[1]));
}

std::string input_figure(const corpus::PairCase& example) {
  return element("figure", {}, pair_picture(example.first, example.second));
}

std::string input_figure(pictures::Picture picture, const std::vector<Point>& places) {
  if (places.empty()) return {};
  if (places.size() <= most_listed_points / 10) picture.number(places);
  picture.caption("The input, and in blue its hull.");
  return element("figure", {}, picture.svg());
}

std::string input_figure(const corpus::Case& example) {
  const std::vector<Point>& points = example.points;
  return input_figure(pictures::hull_picture(points, corpus::reordered(points, example.hull),
                                             example.shape, picture_size, "The input and its hull"),
                      points);
}

std::string input_figure(const corpus::Case3& example) {
  const pictures::Camera camera(example.points, picture_size);
  pictures::SolidPicture picture(camera, "The input and its hull");
  picture.solid(example.points, example.faces);
  picture.points_3(example.points);
  return input_figure(picture, camera.place(example.points));
}

template <class P>
std::string settings(const BasicAuditReport<P>& report) {
  const AuditOptions& options = report.options;
  const VerifyOptions& verify = options.verify;
  std::string text = counted(report.runs, "run") + " with seed " + std::to_string(options.seed);
  text.append(". Numbers: ").append(corpus::name_of(options.numbers));
  text.append(". Input: ").append(corpus::name_of(options.input));
  text.append(". Tolerance: ").append(formats::to_text(verify.tolerance.to_double())).append(".");
  if (verify.relative_tolerance != Rational()) {
    text += " Relative tolerance: " + formats::to_text(verify.relative_tolerance.to_double()) + ".";
  }
  if (verify.form == Form::canonical) text += " Only the canonical form passes.";
  if (verify.facing == Facing::outward) text += " The faces must point outward.";
  if (verify.facing == Facing::any) text += " Each face may run either way.";
  if (verify.order == Order::unordered) text += " The vertices may come in any order.";
  const std::string shortfall = shortfall_of(report);
  return text_element("p", text) +
         (shortfall.empty() ? "" : text_element("p", "Note: " + shortfall));
}

/// A line of shell that feeds the program the failure's inputs.
template <class P>
std::string rerun_text(const BasicFinding<P>& finding, const Command& command) {
  const BasicFailure<P>& failure = finding.failure;
  const bool batch = command.life == Life::batch;
  const std::string inputs = batch ? batch_text_of(failure) : text_of(failure.input);
  std::string feed = "printf -- '";
  if (static_cast<std::size_t>(std::ranges::count(inputs, '\n')) <= most_listed_points) {
    for (const char c : inputs) feed += c == '\n' ? "\\n" : std::string(1, c);
    feed += '\'';
  } else if (!failure.earlier.empty()) {
    feed = "cat " + saved_name(finding);
  } else {
    feed = "grep -v '^#' " + saved_name(finding);
    if (batch)
      feed = "{ echo " + std::to_string(std::ranges::count(inputs, '\n') - 1) + "; " + feed + "; }";
  }
  return feed + " | " + shell_text(command);
}

template <class P>
std::string finding_article(const BasicFinding<P>& finding, const AuditOptions& options,
                            const Command& command) {
  const BasicFailure<P>& failure = finding.failure;
  std::string texts;
  for (std::size_t i = 0; i < std::min(failure.earlier.size(), most_listed_inputs); ++i) {
    texts += points_listing("Earlier input " + std::to_string(i + 1), failure.earlier[i]);
  }
  texts += points_listing("Input", failure.input) + answer_listing(finding.example) +
           listing("The program printed", failure.output);
  if (!failure.errors.empty()) texts += listing("On standard error", failure.errors);

  std::string body = text_element("h3", title_of(finding), {{"class", "bad"}});
  body += text_element("p", description_of(failure));
  const std::string figure =
      failure.verdict ? input_figure(finding.example) : fault_figure(failure, options);
  body += in_class("div", "beside", figure + element("div", {}, texts));
  body += listing("To run it again", rerun_text(finding, command));
  return element("article", {}, body + text_element("p", finding.example.degeneracy));
}

std::string overview(const std::vector<Group>& groups) {
  std::string rows;
  for (const char* heading : {"Degeneracy", "Failed", "", "How"})
    rows += text_element("th", heading);
  rows = element("tr", {}, rows);
  for (const Group& group : groups) {
    const std::size_t failed = group.count(CaseStatus::failed);
    const std::size_t run = group.cases.size() - group.count(CaseStatus::skipped);
    const std::string width = std::to_string(100 * failed / std::max<std::size_t>(run, 1));
    const std::string bar = element("div", {{"style", "width: " + width + "%"}}, "");
    rows += element(
        "tr", {},
        text_element("td", group.kind) +
            element("td", {}, std::to_string(failed) + "&nbsp;of&nbsp;" + std::to_string(run)) +
            element("td", {}, in_class("div", "bar", bar)) + text_element("td", group.failures()));
  }
  return element("table", {}, rows);
}

template <class P>
std::string names_with(const BasicAuditReport<P>& report, const Group& group, CaseStatus status,
                       std::string_view heading) {
  std::string names;
  for (const Mark& mark : group.cases) {
    if (mark.status != status) continue;
    names.append(names.empty() ? "" : ", ").append(report.cases[mark.index].name);
  }
  return names.empty() ? "" : text_element("p", std::string(heading).append(": ").append(names));
}

template <class P>
std::string group_details(const BasicAuditReport<P>& report, const Group& group) {
  std::string items;
  std::size_t figures = 0;
  for (const Mark& mark : group.cases) {
    const BasicCaseResult<P>* result = &report.cases[mark.index];
    if (!result->failure) continue;
    const BasicFailure<P>& failure = *result->failure;
    std::string item = text_element("b", result->name);
    item += pictures::escaped("(" + result->variation + ") " + failure.kind + ": " +
                              description_of(failure));
    if (!failure.verdict && point_count(failure.input) <= most_listed_points &&
        figures++ < pictures_a_group) {
      item += fault_figure(failure, report.options);
    }
    items += element("li", {}, item);
  }
  return element("details", {},
                 text_element("summary", group.kind + ", " + counted(group.cases.size(), "case")) +
                     (items.empty() ? "" : element("ul", {}, items)) +
                     names_with(report, group, CaseStatus::refused, "Refused as flat") +
                     names_with(report, group, CaseStatus::skipped, "Not run") +
                     names_with(report, group, CaseStatus::passed, "Passed"));
}

}  // namespace

template <class P>
std::string html_report(const BasicAuditReport<P>& report, const Command& command) {
  const Group all = all_cases(report);
  const std::vector<Group> groups = groups_of(all);
  std::string body =
      text_element("h1", "The program " + outcome_of(report), {{"class", report ? "good" : "bad"}});
  body += text_element("pre", shell_text(command)) + settings(report);
  body += text_element("h2", "By kind of degeneracy") + overview(groups);
  if (!report.findings.empty())
    body += text_element("h2", "The smallest input found for each kind of failure");
  for (const BasicFinding<P>& finding : report.findings) {
    body += finding_article(finding, report.options, command);
  }
  body += text_element("h2", "Every case");
  for (const Group& group : groups) body += group_details(report, group);
  return std::string(head) + text_element("title", "exacthull audit: " + outcome_of(report)) +
         element("body", {}, body) + "</html>\n";
}

template std::string html_report(const AuditReport&, const Command&);
template std::string html_report(const AuditReport3&, const Command&);
template std::string html_report(const PairAuditReport&, const Command&);

}  // namespace exacthull::auditor
