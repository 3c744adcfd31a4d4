#pragma once

// Which inputs an audit tries.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "oracle/audit/inputs.hpp"

namespace exacthull::auditor {

inline constexpr std::size_t usual_max_points = 66000;
inline constexpr std::size_t greatest_max_points = 8000000;

template <class P>
struct Trial {
  /// Always the same `size` points. They are not kept, since an audit may have many millions.
  std::function<Input<P>()> make;
  std::size_t size;
  std::string variation;
  /// It is there for its size, so its time counts, and depends on the time of those before it.
  bool climbs = false;
  /// No input may come before it.
  bool restarts = false;
};

template <class P>
Trial<P> trial_of(Input<P> input, std::string variation) {
  const std::size_t size = point_count(input);
  return {[points = std::move(input)] { return points; }, size, std::move(variation)};
}

/// A corpus case, a family, or another generator.
template <class P>
struct Topic {
  std::string name;
  std::string kind;
  /// The inputs of a round, counted from 0. They depend on nothing but the options and the name.
  std::function<std::vector<Trial<P>>(unsigned round)> trials;
};

/// The topics that fit the options' numbers, input and size. Throws Error for bad options.
template <class P>
std::vector<Topic<P>> plan(const AuditOptions& options);

/// The name of the first topic.
inline constexpr std::string_view plain_topic = "plain-input";

/// Whether the subject gave no answer to that, which ends its audit.
template <class P>
bool has_died_at_once(const std::vector<BasicCaseResult<P>>& cases) {
  return !cases.empty() && cases[0].name == plain_topic && cases[0].failure &&
         cases[0].failure->symptom != Symptom::wrong_answer;
}

/// Whether AuditOptions::skip names it.
inline bool is_left_out(const std::string& name, const std::string& kind,
                        const AuditOptions& options) {
  return std::ranges::any_of(options.skip,
                             [&](const std::string& word) { return word == name || word == kind; });
}

}  // namespace exacthull::auditor
