#pragma once

// A right hull whose vertices were rounded can show faults far larger than the rounding: a thin one
// may turn inside out. They are no faults of their own.

#include <functional>
#include <optional>

#include "oracle/verify/spatial/surface.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull::checker {

/// How far a claim's vertices may have moved, if the move is excused or of the last bit, and the
/// verdict has a larger fault than that.
std::optional<mpq_class> suspected_move(const Verdict& verdict, const Tolerance& tolerance);

/// Whether the claim is exactly right when each of its positions stands for that input point.
using IsRight = std::function<bool(const Ids& points)>;

/// Takes from the verdict the faults that a move of the vertices by `move` explains. It does if the
/// claim is right with each vertex put on its nearest input point. If some vertex has two within
/// reach, nobody can say which was meant; then it explains each fault that such a move could cause.
///
/// A claim in the plane has z = 0, and no `surface`.
void forgive_move(Verdict& verdict, const mpq_class& move, const Tolerance& tolerance,
                  Geometry3& geometry, const Ids& vertices, const Surface* surface,
                  const IsRight& is_right);

}  // namespace exacthull::checker
