#include "formats/measures/encounter.hpp"
#include "oracle/audit/reports/fault_picture.hpp"
#include "oracle/audit/separation.hpp"

namespace exacthull::auditor {

std::string pair_picture(const Body& first, const Body& second) {
  measure::Encounter<3> found{
      .shapes = {ConvexPolyhedron(first.points), ConvexPolyhedron(second.points)},
      .poses = {pose_of(first), pose_of(second)}};
  const auto& [a, b] = found.shapes;
  const auto& [here, there] = found.poses;
  found.distance = collision::signed_distance_of(a, here, b, there).value();
  found.proximity = proximity(a, here, b, there).value();
  return found.svg();
}

}  // namespace exacthull::auditor
