#pragma once

// The equations that hide among inequalities. Half-spaces of which a positive combination is zero
// all hold with equality, and their vectors generate lines. Modulo those, the cone is pointed.

#include "algorithms/hull_d/cone.hpp"

namespace exacthull::hull_d {

struct Quotient {
  /// Vector 0 is t >= 0, which every system has. `rows` are the others that count.
  Quotient(const Homogeneous& system, IdSpan rows);

  /// Rows that generate the lines; if the set is empty, they show that t = 0.
  Ids equations;
  Basis lines;
  bool is_empty = false;
  /// Unless it is empty: the rows that are not zero modulo the lines, 0 first, and their images.
  Ids kept;
  Homogeneous image;
};

}  // namespace exacthull::hull_d
