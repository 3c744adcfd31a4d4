#pragma once

#include <optional>
#include <string>
#include <vector>

#include <exacthull/verify.hpp>

#include "oracle/verify/geometry_2.hpp"

namespace exacthull::checker {

/// A Fault as the checks find it: in a PointTable's ids, and not yet put into words.
struct Flaw {
  FaultKind kind;
  std::optional<Id> point;
  std::optional<Id> vertex;
  std::vector<Segment> segments;
  std::optional<mpq_class> squared_distance;
  std::vector<std::size_t> faces;
};

using Flaws = std::vector<Flaw>;

/// Leaves in `worst` the flaw of greater distance; the earlier one of equals.
inline void keep_worst(std::optional<Flaw>& worst, Flaw flaw) {
  if (!worst || *worst->squared_distance < *flaw.squared_distance) worst = std::move(flaw);
}

struct Distance {
  double rounded_up;
  std::string text;
};

Distance root_of(const mpq_class& square);

/// Tolerance::record completes it.
template <std::size_t Axes>
Fault describe(const PointTable<Axes>& table, const Flaw& flaw);

/// For a claim that is too broken to enter a PointTable.
Fault not_finite_vertex(std::size_t position);
/// `place` names the index, and `things` what there are only `count` of.
Fault bad_index(const std::string& place, std::size_t index, std::size_t count,
                const std::string& things = "points");

}  // namespace exacthull::checker
