#pragma once

// The filter in front of a normal or a vertex that must be rounded correctly. It needs the default
// floating-point environment.

#include <optional>
#include <span>

#include "kernel/numbers/homogeneous.hpp"

namespace exacthull::kernel {

/// Which entry is made 1 or -1: the first, or about the largest of the others.
enum class UnitEntry { first, largest };

/// The vector at right angles to the rows named that has a positive product with `inside`, each
/// entry rounded to nearest. Nothing unless they are doubles, one fewer than their width, and
/// the error bound leaves no doubt.
std::optional<RoundedRow> rounded_normal(const Homogeneous& vectors, std::span<const RowId> rows,
                                         const double* inside, UnitEntry unit);

}  // namespace exacthull::kernel
