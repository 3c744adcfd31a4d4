#include "tests/algorithms/convex/collision/reference.hpp"

#include <algorithm>
#include <cmath>

namespace shapes {

exacthull::Pose Placed::pose() const {
  if (matrix) return exacthull::Pose::from_matrix(*matrix, translation);
  return exacthull::Pose::from_quaternion({.w = wxyz[0], .x = wxyz[1], .y = wxyz[2], .z = wxyz[3]},
                                          translation);
}

exacthull::Pose2 Placed::planar_pose() const {
  const auto& m = matrix.value();
  return exacthull::Pose2::from_matrix({{{m[0][0], m[0][1]}, {m[1][0], m[1][1]}}},
                                       {translation.x, translation.y});
}

Cloud Placed::turned() const {
  const Rational w(wxyz[0]);
  const ExactPoint3 v = exact({wxyz[1], wxyz[2], wxyz[3]});
  Cloud result;
  for (const ExactPoint3& p : points) {
    const auto row = [&](std::size_t i) {
      return dot(exact({(*matrix)[i][0], (*matrix)[i][1], (*matrix)[i][2]}), p);
    };
    const ExactPoint3 half = plus(times(p, w), cross(v, p));
    const ExactPoint3 whole = plus(plus(times(v, dot(v, p)), times(half, w)), cross(v, half));
    result.push_back(matrix ? ExactPoint3{row(0), row(1), row(2)}
                            : times(whole, Rational(1) / (w * w + dot(v, v))));
  }
  return result;
}

Cloud Placed::placed() const {
  Cloud result = turned();
  for (ExactPoint3& p : result) p = plus(p, exact(translation));
  return result;
}

int SignedSquare::compared_to(double number) const {
  if (std::isinf(number)) return number > 0 ? -1 : 1;
  const Rational own = square * Rational(sign);
  const Rational other = Rational(number) * Rational(std::fabs(number));
  return own < other ? -1 : own > other ? 1 : 0;
}

Cloud difference_of(const Cloud& first, const Cloud& second) {
  Cloud result;
  for (const ExactPoint3& a : first) {
    for (const ExactPoint3& b : second) result.push_back(minus(b, a));
  }
  return result;
}

SignedSquare signed_distance_of(const Cloud& cloud, std::size_t axes) {
  // The pieces of the boundary. The hull is checked against brute force by its own tests.
  std::vector<Cloud> pieces;
  const exacthull::Hull3 hull = exacthull::convex_hull_3(cloud);
  if (axes == 3) {
    for (const auto& [a, b, c] : hull.triangles()) pieces.push_back({cloud[a], cloud[b], cloud[c]});
  }
  if (pieces.empty()) {
    for (const auto& [a, b] : hull.edges()) pieces.push_back({cloud[a], cloud[b]});
  }
  if (pieces.empty()) pieces.push_back({cloud[0]});
  std::optional<Rational> least;
  for (const Cloud& piece : pieces) {
    const Rational square = squared_gap(nearest_in(piece, {}).closest, {});
    least = std::min(least.value_or(square), square);
  }
  Cloud corners;
  for (const std::size_t index : hull.indices()) corners.push_back(cloud[index]);
  return {least == Rational() ? 0 : in_hull(corners, {}) ? -1 : 1, least.value()};
}

Rational size_of(const Placed& first, const Placed& second) {
  Cloud all = first.turned();
  for (const ExactPoint3& p : second.turned()) all.push_back(p);
  all.push_back(minus(exact(second.translation), exact(first.translation)));
  Rational most;
  for (const auto& [x, y, z] : all) most = std::max({most, x, -x, y, -y, z, -z});
  return most;
}

}  // namespace shapes
