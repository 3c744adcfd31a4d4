#include <unistd.h>

#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <sstream>

#include "formats/read.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/choices.hpp"
#include "interfaces/command/claim_flags.hpp"
#include "interfaces/command/progress_line.hpp"
#include "interfaces/command/subcommands.hpp"
#include "oracle/audit/engine.hpp"
#include "oracle/audit/reports/reports.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::command {
namespace {

namespace fs = std::filesystem;
using auditor::Answers;
using corpus::Numbers;

constexpr std::uint64_t most_rounds = 10000;

Choices<Numbers> numbers_flag() {
  return {"--numbers",
          {{"double", Numbers::float64}, {"float", Numbers::float32}, {"int32", Numbers::int32}}};
}

Choices<Shape> input_flag() {
  return {"--input",
          {{"points", Shape::points}, {"polyline", Shape::polyline}, {"polygon", Shape::polygon}}};
}

constexpr std::array report_flags{"--junit", "--report"};

std::string text_of(const auditor::Progress& progress) {
  const bool cases = progress.phase == auditor::Progress::Phase::cases;
  return (cases ? "case " : "shrinking failure ") + std::to_string(progress.done + 1) + " of " +
         std::to_string(progress.total) + ", " + std::to_string(progress.failed) + " failed, " +
         std::to_string(progress.runs) + " runs";
}

double timeout_of(const Arguments& arguments) {
  const std::string text = arguments.text("--timeout").value_or("3");
  const auto seconds = formats::read_number<double>("--timeout", text);
  if (seconds <= 0) throw Error("--timeout must be more than 0, not " + formats::excerpt(text));
  return seconds;
}

std::vector<std::string> skipped_names(const Arguments& arguments) {
  std::vector<std::string> names;
  std::istringstream list(arguments.text("--skip").value_or(""));
  for (std::string name; std::getline(list, name, ',');) {
    names.emplace_back(auditor::without_blanks(name));
  }
  return names;
}

AuditOptions audit_options(const Arguments& arguments, std::size_t axes) {
  const std::uint64_t rounds = arguments.whole_number("--rounds", most_rounds).value_or(1);
  if (rounds == 0) throw Error("--rounds must be 1 or more");
  const auto max_points = arguments.whole_number("--max-points", auditor::greatest_max_points);
  if (max_points == 0U) throw Error("--max-points must be 1 or more");
  for (const std::string flag : {"--max-points", "--skip"}) {
    if (arguments.has(flag) && arguments.has("--replay")) {
      throw Error(flag + " chooses among the audit's own inputs, and --replay runs none of those");
    }
  }
  return {.numbers = numbers_flag().chosen(arguments, Numbers::float64),
          .input = input_flag().chosen(arguments, Shape::points),
          .flat = arguments.has("--may-refuse-flat") ? FlatInput::may_refuse : FlatInput::answer,
          .verify = verify_options<double>(arguments, axes),
          .seed = arguments.whole_number("--seed").value_or(0),
          .rounds = static_cast<unsigned>(rounds),
          .max_points = max_points,
          .skip = skipped_names(arguments),
          .timeout = timeout_of(arguments)};
}

/// Finds out before the audit, not after it, that its results have nowhere to go.
void prepare_outputs(const Arguments& arguments) {
  std::error_code error;
  const auto require_writable = [](const std::string& flag, const fs::path& path) {
    if (access(path.c_str(), W_OK) == 0) return;
    const std::string cause = std::strerror(errno);
    throw Error(flag + ": cannot write to " + formats::excerpt(path.string()) + ": " + cause);
  };
  if (const auto folder = arguments.text("--save")) {
    fs::create_directories(*folder, error);
    if (error) {
      throw Error("--save: cannot make " + formats::excerpt(*folder) + ": " + error.message());
    }
    require_writable("--save", *folder);
  }
  int printed = arguments.has("--json") ? 1 : 0;
  for (const char* flag : report_flags) {
    const auto path = arguments.text(flag);
    printed += path == "-" ? 1 : 0;
    if (!path || path == "-") continue;
    if (path->empty() || fs::is_directory(*path, error)) {
      throw Error(std::string(flag) + " needs the name of a file, not " + formats::excerpt(*path));
    }
    require_writable(
        flag, fs::exists(*path, error) ? fs::path(*path) : fs::path(*path).parent_path() / ".");
  }
  if (printed > 1)
    throw Error("only one of --json, --junit and --report can go to standard output");
}

template <class P>
BasicAuditReport<P> audit_of(const Arguments& arguments, const auditor::Command& command,
                             Answers answers) {
  const AuditOptions options = audit_options(arguments, std::same_as<P, Point> ? 2 : 3);
  const auto saved = arguments.text("--replay");
  const std::vector<auditor::Topic<P>> topics =
      saved ? auditor::saved_topics<P>(*saved, command.life) : auditor::plan<P>(options);
  prepare_outputs(arguments);
  auditor::Program program(command, answers, options);
  ProgressLine line;
  BasicAuditReport<P> report =
      auditor::run_audit(program.subject<P>(), topics, options,
                         [&](const auditor::Progress& progress) { line.show(text_of(progress)); });
  program.dismiss();
  return report;
}

template <class P>
Outcome audit_and_report(const Arguments& arguments, Answers answers) {
  const auditor::Command command{arguments.words("COMMAND"), arguments.has("--batch")
                                                                 ? auditor::Life::batch
                                                                 : auditor::Life::one_input};
  const BasicAuditReport<P> report = audit_of<P>(arguments, command, answers);

  // The files come first: a reader of the summary may close the pipe after one line.
  if (const auto folder = arguments.text("--save")) {
    for (const BasicFinding<P>& finding : report.findings) {
      const fs::path path = fs::path(*folder) / auditor::saved_name(finding);
      formats::write_file(path.string(), auditor::saved_text(finding));
      // A sequence is fed to the program as it is, so its answer stands beside it.
      if (finding.failure.earlier.empty() || finding.failure.verdict) continue;
      formats::write_file(path.string() + ".answer", finding.failure.answer + '\n');
    }
  }
  if (const auto path = arguments.text("--junit")) {
    formats::write_file(*path, auditor::junit_report(report, command));
  }
  if (const auto path = arguments.text("--report")) {
    formats::write_file(*path, auditor::html_report(report, command));
  }
  if (arguments.has("--json")) {
    formats::print(auditor::json_report(report, command));
  } else if (arguments.text("--junit") != "-" && arguments.text("--report") != "-") {
    using auditor::Room;
    formats::print(
        auditor::summary_of(report, isatty(STDOUT_FILENO) != 0 ? Room::screen : Room::any) + '\n');
  }
  if (const int signal = auditor::Keeper::interruption()) std::raise(signal);
  return report ? Outcome::done : Outcome::faults_found;
}

Outcome run_audit(const Arguments& arguments) {
  if (arguments.has("--pairs")) {
    for (const std::string flag :
         {"--indices", "--strict", "--unordered", "--outward", "--unoriented", "--input"}) {
      if (arguments.has(flag))
        throw Error(flag + " is for hulls, and --pairs audits collision code");
    }
    return audit_and_report<corpus::Body>(arguments, Answers::separation);
  }
  if (arguments.has("--3d")) return audit_and_report<Point3>(arguments, Answers::faces);
  return audit_and_report<Point>(arguments,
                                 arguments.has("--indices") ? Answers::indices : Answers::vertices);
}

}  // namespace

Subcommand audit_subcommand() {
  return {
      .name = "audit",
      .help = "Run hull or collision code on hard inputs, verify it, and shrink its failures.",
      .example =
          "exacthull audit --save failures --report audit.html -- python3 my_hull.py\n"
          "exacthull audit --3d --batch --max-points 300000 -- ./my_hull_in_space\n"
          "exacthull audit --pairs --relative-tolerance 1e-6 -- ./my_gjk",
      .parameters = with_claim_flags(
          {remainder("COMMAND",
                     "After --, the program and its arguments. It reads `x y` lines from standard "
                     "input and prints the hull"),
           toggle("--3d",
                  "In space: it reads `x y z` lines, and prints one face of indices a line"),
           toggle("--pairs",
                  "Collision code: it reads two bodies, each a line `n w x y z tx ty tz` and n "
                  "points, and prints true, false or their signed distance"),
           toggle("--batch",
                  "One process answers many inputs. Each input and each answer is a line with a "
                  "count, "
                  "then that many lines"),
           value_flag("--max-points", "N",
                      "Climb to inputs of N points, and fail quadratic time; by default to 66000, "
                      "while the program is quick"),
           value_flag("--skip", "KIND,...",
                      "Leave out these kinds of degeneracy, such as overflow, or these cases"),
           reads(value_flag("--replay", "PATH",
                            "Run only this saved failure, or those in this folder")),
           numbers_flag().flag("Only coordinates that this type holds; by default double"),
           input_flag().flag("What the program takes; by default points"),
           toggle(
               "--may-refuse-flat",
               "An error or an empty answer is no failure when all points are on one line, or in "
               "space on one plane"),
           value_flag("--timeout", "S", "The seconds that one run may take; by default 3"),
           value_flag("--seed", "N", "Chooses the shuffles and the families' inputs; by default 0"),
           value_flag("--rounds", "N", "Do N times the work, on new inputs; by default 1"),
           writes_into(
               value_flag("--save", "DIR",
                          "Write each shrunk failure there, as a corpus case or a sequence"),
               ".xy .xyz .pair .batch .answer"),
           writes(value_flag("--junit", "FILE", "Write JUnit XML")),
           writes(value_flag("--report", "FILE.html", "Write one HTML page, with pictures")),
           toggle("--json", "Print every result as JSON, instead of the summary")}),
      .run = run_audit};
}

}  // namespace exacthull::command
