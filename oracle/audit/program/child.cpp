#include "oracle/audit/program/child.hpp"

#include <fcntl.h>
#include <sys/ioctl.h>

#include <algorithm>
#include <array>
#include <cmath>

namespace exacthull::auditor {
namespace {

using formats::Descriptor;

/// Time is summed from short waits, of which none counts for more than twice this. So a spell in
/// which this process was suspended is not held against the child.
constexpr Seconds longest_wait{0.05};

/// Takes what is there, up to a pipe's usual capacity. False when there was nothing.
bool take(Descriptor& file, std::string& text) {
  if (file.get() < 0) return false;
  std::array<char, 65536> bytes;
  const ssize_t count = read(file.get(), bytes.data(), bytes.size());
  if (count == 0 || (count < 0 && errno != EAGAIN && errno != EINTR)) file.close();
  if (count > 0) text.append(bytes.data(), static_cast<std::size_t>(count));
  return count > 0;
}

/// Returns how much went. A program need not read all of its input; its answer will show whether
/// that mattered.
std::size_t give(const Descriptor& file, std::string_view& text) {
  if (text.empty()) return 0;
  const ssize_t count = write(file.get(), text.data(), text.size());
  if (count < 0 && errno != EAGAIN && errno != EINTR) text = {};
  if (count <= 0) return 0;
  text.remove_prefix(static_cast<std::size_t>(count));
  return static_cast<std::size_t>(count);
}

}  // namespace

Child::Child(Keeper& keeper) : keeper_(&keeper) {
  keeper.start({in_.first.get(), out_.second.get(), err_.second.get()});
  for (Descriptor* theirs : {&in_.first, &out_.second, &err_.second}) theirs->close();
  for (const Descriptor* ours : {&in_.second, &out_.first, &err_.first}) {
    fcntl(ours->get(), F_SETFL, O_NONBLOCK);
  }
}

void Child::collect(ChildRun& run, const ChildLimits& limits) {
  while (take(out_.first, run.output) && run.output.size() <= limits.output_bytes) {
  }
  take(err_.first, run.errors);
  run.errors.erase(0, run.errors.size() - std::min(run.errors.size(), limits.error_bytes));
}

std::size_t Child::unread_bytes() const {
  int count = 0;
  return ioctl(in_.second.get(), FIONREAD, &count) == 0 ? static_cast<std::size_t>(count) : 0;
}

ChildRun Child::exchange(std::string_view input, const ChildLimits& limits,
                         const IsAnswer& is_answer) {
  ChildRun run;
  std::size_t given = 0;
  for (auto before = std::chrono::steady_clock::now();;) {
    if (Keeper::interruption() != 0) throw detail::StopAudit();
    // Asked first: whatever a program wrote before its end is then in the pipes.
    if (!exit_) exit_ = keeper_->take_exit();
    given += give(in_.second, input);
    if (input.empty() && !is_answer) in_.second.close();
    collect(run, limits);
    const auto now = std::chrono::steady_clock::now();
    run.time += std::min<Seconds>(now - std::exchange(before, now), 2 * longest_wait);

    if (run.output.size() > limits.output_bytes) {
      run.end = ChildRun::End::flooded;
      return run;
    }
    if (is_answer && (input.empty() || exit_) && is_answer(run.output)) return run;
    if (exit_ || run.time >= limits.time) break;
    std::array<pollfd, 4> files{{{input.empty() ? -1 : in_.second.get(), POLLOUT, 0},
                                 {out_.first.get(), POLLIN, 0},
                                 {err_.first.get(), POLLIN, 0},
                                 {keeper_->news(), POLLIN, 0}}};
    const Seconds wait = std::min(longest_wait, limits.time - run.time);
    poll(files.data(), files.size(), static_cast<int>(std::ceil(wait.count() * 1000)));
  }
  run.unread = is_answer && unread_bytes() >= given;
  run.end = ChildRun::End::timed_out;
  if (exit_) {
    run.end = exit_->signalled ? ChildRun::End::signalled : ChildRun::End::exited;
    run.code = exit_->code;
  }
  return run;
}

}  // namespace exacthull::auditor
