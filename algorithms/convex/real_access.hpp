#pragma once

#include <utility>

#include <exacthull/real.hpp>

#include "kernel/numbers/root_sum.hpp"

namespace exacthull {

struct Real::Terms {
  kernel::RootSum sum;
};

struct detail::RealAccess {
  static const kernel::RootSum& value(const Real& number);
  static Real make(kernel::RootSum sum);
};

namespace convex {

Real square_root(const Rational& square);

}  // namespace convex
}  // namespace exacthull
