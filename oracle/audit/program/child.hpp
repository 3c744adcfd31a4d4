#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

#include "oracle/audit/program/keeper.hpp"
#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

struct ChildLimits {
  Seconds time;
  std::size_t output_bytes;
  std::size_t error_bytes;
};

/// What came of one input.
struct ChildRun {
  enum class End { answered, exited, signalled, timed_out, flooded };

  End end = End::answered;
  /// The exit status or the signal.
  int code = 0;
  std::string output;
  /// The last ChildLimits::error_bytes.
  std::string errors;
  Seconds time{};
  /// It has not read one byte of the input, and that was left open.
  bool unread = false;
};

/// Whether all that was printed so far holds an answer.
using IsAnswer = std::function<bool(std::string_view output)>;

/// One life of the program. When this object goes, so do the program and its descendants.
class Child {
 public:
  /// Throws Error if it cannot be started.
  explicit Child(Keeper& keeper);
  ~Child() { keeper_->stop(); }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  /// Without `is_answer`, its standard input ends after `input`, and the answer ends when the
  /// program does. Only End::answered leaves it fit for another input. Throws StopAudit once the
  /// keeper has noted a signal.
  ChildRun exchange(std::string_view input, const ChildLimits& limits,
                    const IsAnswer& is_answer = {});

 private:
  void collect(ChildRun& run, const ChildLimits& limits);
  [[nodiscard]] std::size_t unread_bytes() const;

  Keeper* keeper_;
  Ends in_ = Ends::of_pipe();
  Ends out_ = Ends::of_pipe();
  Ends err_ = Ends::of_pipe();
  /// It may end just after an answer.
  std::optional<Exit> exit_;
};

}  // namespace exacthull::auditor
