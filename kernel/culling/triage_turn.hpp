#pragma once

#include "kernel/predicates/predicates.hpp"

namespace exacthull::kernel {

/// orientation() where triage decides it, and otherwise 0. It has no branch, and takes any doubles.
[[gnu::always_inline]] inline int triage_turn(Point a, Point b, Point c) {
  const stage::Triage triage = stage::triage(a, b, a, c);
  return static_cast<int>(triage.value > triage.bound) -
         static_cast<int>(triage.value < -triage.bound);
}

}  // namespace exacthull::kernel
