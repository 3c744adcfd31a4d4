#pragma once

// What is special about a hull of SciPy's: the numbers that it carries beside its faces.

#include <optional>
#include <vector>

#include <exacthull/verify.hpp>

namespace exacthull::auditor {

/// The options for such a hull, whose triangles run either way. A demand for outward ones stands.
inline VerifyOptions allowing_unoriented(VerifyOptions options) {
  if (options.facing == Facing::alike && options.order == Order::ring) options.facing = Facing::any;
  return options;
}

struct ClaimedMeasures {
  /// For each face, its outward normal and an offset: normal . p + offset = 0.
  std::vector<double> equations;
  /// For each face, the coordinates of as many corners as there are axes.
  std::vector<double> corners;
  /// In the plane, the area and the perimeter.
  std::optional<double> volume;
  std::optional<double> area;
};

/// Adds their faults to the verdict on a claim that is otherwise right. Errors within 2^-40 of the
/// largest coordinate are rounding, and no faults. The right numbers are from this library's hull,
/// which is verified first. `Set` is Points or Points3.
template <class Set>
void judge_measures(const Set& points, const ClaimedMeasures& measures,
                    const VerifyOptions& options, Verdict& verdict);

}  // namespace exacthull::auditor
