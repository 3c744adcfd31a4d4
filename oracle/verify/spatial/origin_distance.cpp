#include "oracle/verify/spatial/origin_distance.hpp"

#include <algorithm>
#include <numeric>

#include "oracle/verify/spatial/claimed_hull_3.hpp"
#include "oracle/verify/spatial/nearest_triangle.hpp"

namespace exacthull::checker {

mpq_class signed_square_from_origin(std::vector<ExactPoint3> points) {
  Ids ids(points.size());
  std::iota(ids.begin(), ids.end(), Id{0});
  const Id origin = points.size();
  points.emplace_back();
  Geometry3 geometry{PointTable<3>(Points3(points))};
  const AffineBasis basis(geometry, ids);
  const Triangles facets = boundary_of(geometry, basis, ids);
  const bool inside = basis.dimension() == 3 && std::ranges::all_of(facets, [&](const Triangle& t) {
                        return geometry.orientation(t, origin) < 0;
                      });
  const mpq_class square =
      NearestTriangle(geometry, facets).nearest({&origin, 1}, -1).value().squared_distance;
  return inside ? -square : square;
}

}  // namespace exacthull::checker
