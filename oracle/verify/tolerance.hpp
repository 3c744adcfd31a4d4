#pragma once

#include <exacthull/verify.hpp>

#include "oracle/verify/point_table.hpp"

namespace exacthull::checker {

/// What a fault's distance is held against.
struct Tolerance {
  template <std::size_t Axes>
  Tolerance(const PointTable<Axes>& table, const VerifyOptions& options);

  /// Says how large the fault is for this input, and puts it in its place in the verdict.
  void record(Fault fault, Verdict& verdict) const;

  /// The longest side of the input's bounding box.
  mpq_class size;
  /// The greater of the absolute tolerance and the relative one.
  mpq_class allowed;
  /// The greatest distance of a last-bit fault.
  mpq_class last_bit;
};

/// Throws Error for a negative tolerance.
void require_usable(const VerifyOptions& options);

}  // namespace exacthull::checker
