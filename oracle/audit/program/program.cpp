#include "oracle/audit/program/program.hpp"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <limits>

#include "formats/read.hpp"
#include "formats/text/number_text.hpp"
#include "kernel/numbers/digits.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

using End = ChildRun::End;

constexpr std::size_t excerpt_bytes = 2000;
/// Of the very first run, whose failure is often one of the set-up.
constexpr std::size_t first_excerpt_bytes = 1U << 18U;
constexpr std::string_view error_word = "error";

/// A point written out in full, subnormal numbers and all, has about 2,200 characters. The largest
/// inputs have no such numbers.
std::size_t most_output_for(std::size_t points) {
  return (std::size_t{1} << 18U) +
         std::max(4096 * std::min<std::size_t>(points, 20000), 256 * points);
}

std::string signal_name(int number) {
  const char* const name = sigabbrev_np(number);
  return name != nullptr ? std::string("SIG") + name : "signal " + std::to_string(number);
}

/// The last line is where most languages say what went wrong.
std::string with_last_words(std::string message, std::string_view errors) {
  errors = errors.substr(0, errors.find_last_not_of(" \t\r\n") + 1);
  if (!errors.empty()) message.append(": ").append(errors.substr(errors.rfind('\n') + 1, 200));
  return message;
}

/// The shortest digits of a float are, as a double, only near it. They stand for that float.
double as_float(double value) {
  constexpr double rounds_to_infinity = 0x1.ffffffp127;
  constexpr double most = std::numeric_limits<float>::max();
  if (std::fabs(value) >= rounds_to_infinity) return value;
  return static_cast<float>(std::clamp(value, -most, most));
}

std::string how_far(const Block& block) {
  if (!block.count()) return "no count";
  return std::to_string(block.lines()) + " of its " + counted(*block.count(), "line");
}

Reply reply_to_exit(const ChildRun& run) {
  const std::string when = run.unread ? " after its answer" : "";
  if (run.end == End::signalled) {
    const std::string name = signal_name(run.code);
    return {.symptom = Symptom::crash,
            .cause = name,
            .message = with_last_words("it died of " + name + when, run.errors)};
  }
  // A wrapper script passes on a death by signal N as the status 128 + N.
  const bool died = run.code > 128 && run.code < 128 + 32;
  const std::string status = "exit status " + std::to_string(run.code);
  return {.symptom = died ? Symptom::crash : Symptom::error,
          .cause = status,
          .message = with_last_words("it ended with " + status + when, run.errors)};
}

Reply reply_about_pair(std::string_view word) {
  if (word.empty()) return {.symptom = Symptom::error, .message = "its answer is empty"};
  if (word == "true" || word == "True") return {.claim = {.separation = true}};
  if (word == "false" || word == "False") return {.claim = {.separation = false}};
  if (const auto number = kernel::number_in<double>(word))
    return {.claim = {.separation = *number}};
  return {.symptom = Symptom::garbage,
          .message = "its answer is " + formats::excerpt(word) + ", not true, false or a number"};
}

}  // namespace

Program::Program(const Command& command, Answers answers, const AuditOptions& options)
    : life_(command.life),
      answers_(answers),
      numbers_(options.numbers),
      timeout_(options.timeout),
      keeper_(command.words) {}

Reply Program::answer(const std::string& text, std::size_t points, Wait wait) {
  const bool first = !child_;
  if (!child_) child_.emplace(keeper_);
  const std::size_t kept = std::exchange(has_run_, true) ? excerpt_bytes : first_excerpt_bytes;
  const ChildLimits limits{time_limit(wait, first), most_output_for(points), kept};
  Block block;
  const IsAnswer is_answer = [&](std::string_view output) { return block.scan(output); };
  ChildRun run = child_->exchange(text, limits, life_ == Life::batch ? is_answer : nullptr);
  run.unread = run.unread && !first;
  if (run.unread && run.end == End::exited && run.code == 0) {
    child_.reset();
    return answer(text, points, wait);
  }
  Reply reply = reply_to(run, block, limits);
  if (kept == first_excerpt_bytes && run.end == End::answered &&
      reply.symptom == Symptom::garbage) {
    // It may be about to die of its set-up, and to say why.
    const ChildRun rest = child_->exchange({}, limits);
    run.output += rest.output;
    run.errors += rest.errors;
  }
  // After garbage nobody knows where its next answer begins.
  if (run.end != End::answered || reply.symptom == Symptom::garbage) child_.reset();

  reply.time = run.time;
  reply.first = first;
  reply.late = run.unread;
  // How much a program had written when it was stopped is chance, and would spoil a repeated
  // report. The first time it may say why it waits.
  if (run.end == End::timed_out && (kept == excerpt_bytes || run.errors.size() == kept))
    return reply;
  const bool flooded = run.end == End::flooded;
  reply.output = formats::harmless(run.output.substr(0, flooded ? excerpt_bytes : kept));
  if (flooded) return reply;
  reply.errors = formats::harmless(run.errors);
  if (run.end == End::timed_out) return reply;
  if (wait.least == Seconds{}) {
    Times& times = first ? first_times_ : later_times_;
    times = {times.total + run.time, times.runs + 1};
  }
  return reply;
}

void Program::dismiss() {
  try {
    if (child_) child_->exchange({}, {std::min(timeout_, Seconds(1)), most_output_for(0), 0});
  } catch (const detail::StopAudit&) {  // NOLINT(bugprone-empty-catch): it only ends the wait.
  }
  child_.reset();
}

Seconds Program::time_limit(Wait wait, bool first) const {
  const Times& times = first ? first_times_ : later_times_;
  const Seconds brief =
      std::clamp(8 * times.total / std::max(times.runs, 1.0), timeout_ / 15, timeout_);
  return std::max(wait.patience == Patience::full ? timeout_ : brief, wait.least);
}

Reply Program::reply_to(const ChildRun& run, const Block& block, const ChildLimits& limits) const {
  if (run.end == End::answered) return reply_in(block, run.output);
  if (run.end == End::flooded) {
    return {.symptom = Symptom::endless_output,
            .message = "it printed more than " + std::to_string(limits.output_bytes) + " bytes"};
  }
  if (run.end == End::timed_out) {
    const std::string time = limits.time > timeout_
                                 ? "far longer than its smaller inputs took for as many points"
                                 : formats::to_text(timeout_.count()) + " s";
    std::string message = "it had not ended after " + time;
    if (run.unread) {
      message = "it answered, but did not read on";
    } else if (life_ == Life::batch) {
      message = "it had printed " + how_far(block) + " after " + time;
      if (first_times_.runs == 0) message += "; it must flush each answer, before its input ends";
    }
    return {.symptom = Symptom::hang, .message = message};
  }
  if (run.end == End::signalled || run.code != 0) return reply_to_exit(run);
  if (life_ == Life::one_input) return reply_with(run.output);
  return {.symptom = Symptom::garbage, .message = "it ended, and had printed " + how_far(block)};
}

Reply Program::reply_in(const Block& block, std::string_view output) const {
  const std::string& heading = block.heading();
  if (!block.count() && !heading.starts_with(error_word)) {
    return {
        .symptom = Symptom::garbage,
        .message = "its answer begins with " + formats::excerpt(heading) + ", not with a count"};
  }
  if (!without_blanks(output.substr(block.end())).empty()) {
    return {.symptom = Symptom::garbage,
            .message = "it printed more lines than it announced with " + formats::excerpt(heading)};
  }
  if (!block.count()) {
    return {.symptom = Symptom::error, .message = "it answered: " + heading.substr(0, 200)};
  }
  return reply_with(output.substr(block.begin()));
}

Reply Program::reply_with(std::string_view answer) const try {
  if (answers_ == Answers::separation) {
    Reply reply = reply_about_pair(without_blanks(answer));
    double* const number = std::get_if<double>(&reply.claim.separation);
    if (number != nullptr && numbers_ == corpus::Numbers::float32) *number = as_float(*number);
    return reply;
  }
  formats::Source source = formats::text_source("its output", answer);
  if (answers_ == Answers::faces)
    return {.claim = {.faces = formats::read_indices(std::move(source)).rows()}};
  if (answers_ == Answers::indices) {
    return {.claim = {.indices = formats::read_indices(std::move(source)).indices}};
  }
  // Else any stray line would pass for a row of column names.
  std::vector<Point> vertices =
      formats::read_points<Point>(std::move(source), {.header = formats::Header::absent}).points;
  if (numbers_ == corpus::Numbers::float32) {
    for (Point& p : vertices) p = {as_float(p.x), as_float(p.y)};
  }
  return {.claim = {.vertices = std::move(vertices)}};
} catch (const formats::InputError& error) {
  return {.symptom = Symptom::garbage, .message = error.what()};
}

}  // namespace exacthull::auditor
