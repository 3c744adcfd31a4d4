#pragma once

#include <optional>
#include <string>
#include <vector>

#include "oracle/audit/inputs.hpp"
#include "oracle/audit/program/batch.hpp"
#include "oracle/audit/program/child.hpp"

namespace exacthull::auditor {

/// The audited program and its arguments, and whether one process of it answers many inputs.
struct Command {
  std::vector<std::string> words;
  Life life = Life::one_input;
};

enum class Answers { vertices, indices, faces, separation };

/// Runs a command, and reads its output as `verify` reads a claim. See Keeper for what that does to
/// this process.
class Program {
 public:
  Program(const Command& command, Answers answers, const AuditOptions& options);

  /// It must not outlive this object. Its answer throws Error if the command cannot be started.
  template <class P>
  Subject<P> subject() {
    return {life_,
            [this](const Input<P>& input, Wait wait) {
              return answer(life_ == Life::batch ? batch_text_of(input) : text_of(input),
                            point_count(input), wait);
            },
            [this] { child_.reset(); }};
  }

  /// Ends its input, and gives it a moment to end in order: it may have a profile to write.
  void dismiss();

 private:
  /// Of the runs that ended by themselves.
  struct Times {
    Seconds total{};
    double runs = 0;
  };

  Reply answer(const std::string& text, std::size_t points, Wait wait);
  [[nodiscard]] Seconds time_limit(Wait wait, bool first) const;
  [[nodiscard]] Reply reply_to(const ChildRun& run, const Block& block,
                               const ChildLimits& limits) const;
  [[nodiscard]] Reply reply_in(const Block& block, std::string_view output) const;
  [[nodiscard]] Reply reply_with(std::string_view answer) const;

  Life life_;
  Answers answers_;
  corpus::Numbers numbers_;
  Seconds timeout_;
  Keeper keeper_;
  std::optional<Child> child_;
  bool has_run_ = false;
  Times first_times_;
  Times later_times_;
};

}  // namespace exacthull::auditor
