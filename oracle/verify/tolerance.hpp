#pragma once

#include <exacthull/verify.hpp>

#include "oracle/verify/point_table.hpp"

namespace exacthull::checker {

/// What a fault's distance is held against.
struct Tolerance {
  template <std::size_t Axes>
  Tolerance(const PointTable<Axes>& table, const VerifyOptions& options);

  /// For an input whose size and largest coordinate are these.
  Tolerance(mpq_class input_size, const mpq_class& largest, const VerifyOptions& options);

  /// Says how large the fault is for this input, and puts it in its place in the verdict.
  void record(Fault fault, Verdict& verdict) const;

  /// The longest side of the input's bounding box.
  mpq_class size;
  /// Its largest coordinate.
  mpq_class magnitude;
  /// The greater of the absolute tolerance and the relative one.
  mpq_class allowed;
  /// The greatest distance of a last-bit fault.
  mpq_class last_bit;

 private:
  Tolerance(const std::array<mpq_class, 2>& size_and_largest, const VerifyOptions& options)
      : Tolerance(size_and_largest[0], size_and_largest[1], options) {}
};

/// Throws Error for a negative tolerance, and for what has no meaning with so many axes.
void require_usable(const VerifyOptions& options, std::size_t axes);

}  // namespace exacthull::checker
