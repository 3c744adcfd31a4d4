#pragma once

// What is audited: a function or another process, in the plane (P is Point), in space (Point3) or
// on pairs (Body).

#include <chrono>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <exacthull/audit.hpp>

#include "oracle/audit/claimed_measures.hpp"

namespace exacthull::auditor {

using corpus::Body;

template <class P>
using Input = std::vector<P>;

using Seconds = std::chrono::duration<double>;

/// What the subject made of one input.
struct Reply {
  detail::Claim claim;
  /// In space, what the faces number in place of the input.
  std::optional<std::vector<Point3>> mesh;
  /// The claim is of a kind whose faces run either way.
  bool unoriented = false;
  std::optional<ClaimedMeasures> measures;
  /// Set when there is no claim to verify. The texts are as in Failure.
  std::optional<Symptom> symptom;
  std::string cause;
  std::string message;
  std::string output;
  std::string errors;
  Seconds time{};
  /// Whether no input came before this one since the subject was started.
  bool first = true;
  /// The symptom came before it had begun to read this input, so the one before is to blame.
  bool late = false;
};

/// A hang is reported only after the full time.
enum class Patience { full, brief };

/// How long to wait for an answer.
struct Wait {
  Patience patience = Patience::full;
  /// For a large input, which may need longer than the time-out.
  Seconds least{};
};

enum class Life { one_input, batch, in_process };

template <class P>
struct Subject {
  Life life;
  std::function<Reply(const Input<P>&, Wait)> answer;
  /// Makes it forget all inputs so far. Empty if nothing can.
  std::function<void()> restart;
};

}  // namespace exacthull::auditor
