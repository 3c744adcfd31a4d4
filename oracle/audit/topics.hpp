#pragma once

// What the audit's own topics are made from.

#include <cmath>
#include <limits>
#include <string_view>

#include "degenerate_cases/random.hpp"
#include "oracle/audit/plan.hpp"

namespace exacthull::auditor {

template <class P>
struct Offer {
  Topic<P> topic;
  /// The options' numbers, input and size.
  bool suits;
};

inline std::size_t max_points_of(const AuditOptions& options) {
  return options.max_points.value_or(usual_max_points);
}

inline corpus::Random random_for(const AuditOptions& options, std::string_view name,
                                 unsigned round) {
  using corpus::Random;
  return Random(Random(options.seed).next() ^ Random(fingerprint(name) + round).next());
}

/// Near the value, and of the type if the value is in its range.
inline double nearest_of(corpus::Numbers numbers, double value) {
  if (numbers == corpus::Numbers::float64) return value;
  if (numbers != corpus::Numbers::float32) return std::trunc(value) + 0.0;
  // Through memory, because GCC 12's vectoriser may drop a conversion to float and back.
  constexpr double most = std::numeric_limits<float>::max();
  const volatile auto narrow = static_cast<float>(std::clamp(value, -most, most));
  return narrow;
}

/// The topics beyond the corpus. Two hangs end an audit, so what is most likely to be slow comes
/// last.
template <class P>
std::vector<Offer<P>> hull_topics(const AuditOptions& options);
std::vector<Offer<Body>> pair_topics(const AuditOptions& options);

/// A turn of a case, in that symmetry. The first is the case as it is written.
Trial<Body> varied(const corpus::PairCase& item, const AuditOptions& options, std::size_t turn,
                   unsigned symmetry, corpus::Random& random);

}  // namespace exacthull::auditor
