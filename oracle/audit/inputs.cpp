#include "oracle/audit/inputs.hpp"

#include <cmath>
#include <utility>

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

namespace exacthull::auditor {

template <>
Input<Point> plain_input() {
  return {{1, 2}, {7, 1}, {9, 6}, {3, 8}};
}

template <>
Input<Point3> plain_input() {
  return {{1, 2, 3}, {9, 1, 2}, {3, 8, 1}, {4, 5, 9}};
}

template <>
Input<Body> plain_input() {
  return {{.points = plain_input<Point3>()},
          {.points = plain_input<Point3>(), .translation = {17, 3, 2}}};
}

bool is_flat(const Input<Point>& input) {
  return convex_hull(input).dimension() != Dimension::polygon;
}

bool is_flat(const Input<Point3>& input) {
  return convex_hull_3(input).dimension() != Dimension3::polyhedron;
}

bool is_flat(const Input<Body>& input) {
  return is_flat(input[0].points) || is_flat(input[1].points);
}

std::size_t point_count(const Input<Body>& input) {
  return input[0].points.size() + input[1].points.size();
}

std::vector<double> numbers_in(const Input<Body>& input) {
  std::vector<double> numbers = corpus::numbers_of(input[0]);
  for (const double value : corpus::numbers_of(input[1])) numbers.push_back(value);
  return numbers;
}

std::array<double, 4> unit_quaternion(std::array<double, 4> q) {
  const double length = std::sqrt(q[0] * q[0] + q[1] * q[1] + q[2] * q[2] + q[3] * q[3]);
  for (double& part : q) part = part / length + 0.0;
  return q;
}

// By Shepperd's method (1978).
Input<Body> with_quaternions(Input<Body> pair) {
  for (Body& body : pair) {
    if (!body.matrix) continue;
    const auto m = *std::exchange(body.matrix, {});
    const std::array<std::array<double, 4>, 4> multiples{
        {{1 + m[0][0] + m[1][1] + m[2][2], m[2][1] - m[1][2], m[0][2] - m[2][0], m[1][0] - m[0][1]},
         {m[2][1] - m[1][2], 1 + m[0][0] - m[1][1] - m[2][2], m[0][1] + m[1][0], m[0][2] + m[2][0]},
         {m[0][2] - m[2][0], m[0][1] + m[1][0], 1 - m[0][0] + m[1][1] - m[2][2], m[1][2] + m[2][1]},
         {m[1][0] - m[0][1], m[0][2] + m[2][0], m[1][2] + m[2][1],
          1 - m[0][0] - m[1][1] + m[2][2]}}};
    std::size_t best = 0;
    for (std::size_t i = 1; i < 4; ++i) best = multiples[i][i] > multiples[best][best] ? i : best;
    body.quaternion_wxyz = unit_quaternion(multiples[best]);
  }
  return pair;
}

std::uint64_t fingerprint(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
  return hash;
}

}  // namespace exacthull::auditor
