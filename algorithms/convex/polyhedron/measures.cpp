
#include <exacthull/measures_3.hpp>

#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/convex/real_access.hpp"
#include "algorithms/convex/smallest_ball.hpp"
#include "kernel/constructions/constructions.hpp"
#include "kernel/constructions/moments.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

template <class Result>
Result over_surface(const Solid& solid, Result (&integral)(const kernel::Surface&)) {
  const std::vector<std::array<std::size_t, 3>> triangles = solid.hull.triangles();
  return kernel::guarded([&] { return integral({solid.vertices, triangles}); });
}

}  // namespace
}  // namespace polyhedra

using kernel::guarded;
using polyhedra::over_surface;
using polyhedra::Solid;
using polyhedra::solid_of;

Real volume(const ConvexPolyhedron& polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  return solid.has_volume() ? Real(over_surface(solid, kernel::solid_volume)) : Real();
}

template <class>
Real area(const ConvexPolyhedron& polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  return guarded([&] {
    kernel::RootSum sum;
    for (const IndexList& ring : solid.hull.faces()) {
      sum.add_root(kernel::squared_ring_area(solid.vertices, ring));
    }
    return detail::RealAccess::make(std::move(sum));
  });
}
template Real area<>(const ConvexPolyhedron&);

template <class>
std::optional<ExactPoint3> centroid(const ConvexPolyhedron& polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  if (solid.vertices.empty()) return std::nullopt;
  if (solid.has_volume()) return over_surface(solid, kernel::solid_centroid);
  if (solid.vertices.size() > 2) return over_surface(solid, kernel::flat_centroid);
  return guarded([&] { return midpoint(solid.vertices.front(), solid.vertices.back()); });
}
template std::optional<ExactPoint3> centroid<>(const ConvexPolyhedron&);

std::array<std::array<Rational, 3>, 3> inertia(const ConvexPolyhedron& polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  if (!solid.has_volume()) return {};
  return over_surface(solid, kernel::solid_inertia);
}

std::optional<EnclosingSphere> min_enclosing_sphere(const ConvexPolyhedron& polyhedron) {
  if (polyhedron.empty()) return std::nullopt;
  return guarded(
      [&] { return convex::smallest_ball<EnclosingSphere, 3>(solid_of(polyhedron).vertices); });
}

}  // namespace exacthull
