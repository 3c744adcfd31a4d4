#pragma once

// Inputs as text and as corpus cases.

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

/// Whether the points span no triangle; in space, no tetrahedron.
bool is_flat(const Input<Point>& input);
bool is_flat(const Input<Point3>& input);

/// A line for each point. Whole numbers have no exponent, for programs that read integers.
template <class P>
std::string text_of(const Input<P>& input) {
  std::string text;
  for (const P& p : input) text.append(corpus::point_text(p)) += '\n';
  return text;
}

/// The same after a line with the count.
template <class P>
std::string batch_text_of(const Input<P>& input) {
  return std::to_string(input.size()) + '\n' + text_of(input);
}

/// The earlier inputs of a failure, and then its own.
template <class P>
std::string batch_text_of(const BasicFailure<P>& failure) {
  std::string text;
  for (const Input<P>& input : failure.earlier) text += batch_text_of(input);
  return text + batch_text_of(failure.input);
}

/// The bits of the coordinates: unlike the points, they tell -0 from 0.
template <class P>
std::string_view bytes_of(const Input<P>& input) {
  return {reinterpret_cast<const char*>(input.data()), input.size() * sizeof(P)};
}

/// FNV-1a, which unlike std::hash is the same everywhere.
std::uint64_t fingerprint(std::string_view bytes);

/// A failure's input as a corpus case of that `kind`, shrunk from `origin`. Its name is the kind of
/// failure and a hash of the points, so it is safe as a file name, and other inputs get other
/// names.
template <class P>
CaseOf<P> example_of(const BasicFailure<P>& failure, const std::string& kind,
                     const std::string& origin, const AuditOptions& options);

}  // namespace exacthull::auditor
