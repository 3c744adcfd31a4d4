#pragma once

// What the audit asks of an input, whether it is points or a pair of bodies.

#include <cstdint>
#include <string>
#include <string_view>

#include "degenerate_cases/case_text.hpp"
#include "degenerate_cases/stock.hpp"
#include "kernel/numbers/axes.hpp"
#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

using corpus::CaseOf;
using corpus::Stock;

/// One that every program should take. In the plane it is a convex polygon.
template <class P>
Input<P> plain_input();
template <>
Input<Point> plain_input();
template <>
Input<Point3> plain_input();
template <>
Input<Body> plain_input();

/// Whether the points span no triangle; in space, no tetrahedron; of a pair, those of either body.
bool is_flat(const Input<Point>& input);
bool is_flat(const Input<Point3>& input);
bool is_flat(const Input<Body>& input);

template <class P>
std::size_t point_count(const Input<P>& input) {
  return input.size();
}
std::size_t point_count(const Input<Body>& input);

/// Every coordinate, and the numbers of a pose.
template <class P>
std::vector<double> numbers_in(const Input<P>& input) {
  std::vector<double> numbers;
  for (const P& p : input) {
    for (const double value : kernel::coordinates_of(p)) numbers.push_back(value);
  }
  return numbers;
}
std::vector<double> numbers_in(const Input<Body>& input);

/// A line for each point. Whole numbers have no exponent, for programs that read integers.
template <class P>
std::string text_of(const Input<P>& input) {
  std::string text;
  for (const P& p : input) text.append(corpus::point_text(p)) += '\n';
  return text;
}
inline std::string text_of(const Input<Body>& input) { return corpus::bodies_text(input); }

/// The same after a line with the count of its lines.
template <class P>
std::string batch_text_of(const Input<P>& input) {
  const std::string text = text_of(input);
  return std::to_string(std::ranges::count(text, '\n')) + '\n' + text;
}

/// The earlier inputs of a failure, and then its own.
template <class P>
std::string batch_text_of(const BasicFailure<P>& failure) {
  std::string text;
  for (const Input<P>& input : failure.earlier) text += batch_text_of(input);
  return text + batch_text_of(failure.input);
}

/// Of length 1, but for rounding.
std::array<double, 4> unit_quaternion(std::array<double, 4> q);

/// With a quaternion near each matrix in its place.
Input<Body> with_quaternions(Input<Body> pair);

/// FNV-1a, which unlike std::hash is the same everywhere.
std::uint64_t fingerprint(std::string_view bytes);

/// Of the bits of its numbers: unlike the points, they tell -0 from 0.
template <class P>
std::uint64_t fingerprint(const Input<P>& input) {
  const std::vector<double> numbers = numbers_in(input);
  return fingerprint(
      {reinterpret_cast<const char*>(numbers.data()), numbers.size() * sizeof(double)});
}

}  // namespace exacthull::auditor
