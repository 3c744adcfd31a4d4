// The distance to a convex set is a convex function, so over a polytope it is greatest at a vertex.

#include <algorithm>
#include <limits>
#include <vector>

#include <exacthull/enclosing.hpp>

#include "algorithms/convex/real_access.hpp"
#include "algorithms/convex/shape.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull {
namespace convex {
namespace {

template <std::size_t N>
std::optional<Real> hausdorff(const Convex<N>& first, const Convex<N>& second) {
  using Distances = kernel::Distances<N>;
  using Limits = std::numeric_limits<double>;
  if (first.empty() || second.empty()) return std::nullopt;
  struct Outlier {
    const kernel::VertexIn<N>* vertex;
    NearestFlat<N> nearest;
    double distance;
  };
  std::vector<Outlier> outliers;
  double most = 0;
  for (const auto& [from, to] : {std::pair(&first, &second), std::pair(&second, &first)}) {
    for (const kernel::VertexIn<N>& vertex : vertices_of(*from)) {
      kernel::checkpoint();
      const std::optional<NearestFlat<N>> nearest = nearest_flat(*to, vertex);
      if (!nearest) continue;
      outliers.push_back({&vertex, *nearest, Distances::rounded(nearest->flat(), vertex)});
      most = std::max(most, outliers.back().distance);
    }
  }
  // Each rounded distance is within 2^-41 of its size, or subnormal.
  const double floor = std::min(most, Limits::max()) * (1 - 0x1p-39) - 2 * Limits::min();
  Rational square;
  for (const auto& [vertex, nearest, distance] : outliers) {
    kernel::checkpoint();
    if (distance >= floor) square = std::max(square, Distances::squared(nearest.flat(), *vertex));
  }
  return square_root(square);
}

}  // namespace
}  // namespace convex

std::optional<Real> hausdorff_distance(const ConvexPolygon& first, const ConvexPolygon& second) {
  return kernel::guarded([&] { return convex::hausdorff<2>(first, second); });
}

std::optional<Real> hausdorff_distance(const ConvexPolyhedron& first,
                                       const ConvexPolyhedron& second) {
  return kernel::guarded([&] { return convex::hausdorff<3>(first, second); });
}

}  // namespace exacthull
