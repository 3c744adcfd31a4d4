#pragma once

// Judges what collision code says of a pair.

#include <variant>

#include "algorithms/convex/collision/queries.hpp"
#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

Pose pose_of(const Body& body);

/// By this library's GJK and EPA, and confirmed on the whole Minkowski difference by the checker.
/// Throws Error if the two differ.
collision::SignedDistance certified_distance(const Input<Body>& pair);

/// `answer` says whether they meet, or is their signed distance. Either of the numbers beside the
/// exact one is right. The relative tolerance is a share of L, as <exacthull/collision.hpp> defines
/// that.
Verdict verify_separation(const Input<Body>& pair, std::variant<bool, double> answer,
                          const VerifyOptions& options,
                          corpus::Numbers numbers = corpus::Numbers::float64);

}  // namespace exacthull::auditor
