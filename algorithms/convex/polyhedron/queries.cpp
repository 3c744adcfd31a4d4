// A polyhedron and a point, or another polyhedron. The planes of the faces tell what is inside, and
// how deep. All else is GJK, for which flat polyhedra need no case of their own.

#include <algorithm>
#include <limits>
#include <utility>

#include "algorithms/convex/closing_rows.hpp"
#include "algorithms/convex/collision/exact.hpp"
#include "algorithms/convex/gjk.hpp"
#include "algorithms/convex/real_access.hpp"
#include "algorithms/convex/shape.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/views/vertices.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

using kernel::Arrow3;
using Distances = kernel::Distances<3>;
using NearestFlat = convex::NearestFlat<3>;
using kernel::cube_error;

constexpr double endless = std::numeric_limits<double>::infinity();

std::size_t number_in(const Solid& solid, const Vertex3* vertex) {
  return static_cast<std::size_t>(vertex - solid.vertices.data());
}

/// The unit cube cannot tell the faces apart on a very thin solid, or on a small part of a vast
/// one. So the planes are given up after this many that are in doubt.
constexpr int most_doubts = 48;
constexpr std::size_t most_depths = 256;

/// Of a solid with volume.
std::optional<Location> locate_by_planes(const Solid& solid, const Vertex3& p) {
  const Vector3 place = solid.cube.place(p);
  if (!kernel::may_be_inside(place)) return Location::outside;
  std::optional<Location> location = Location::inside;
  double floor = -cube_error;
  int doubts = 0;
  solid.planes().search(place, floor, [&](std::size_t face, double height) {
    int side = 1;
    if (height <= cube_error) {
      const auto [a, b, c] = solid.plane(face);
      side = kernel::orientation_on_stack(*a, *b, *c, p);
    }
    if (side >= 0) location = side > 0 ? Location::outside : Location::boundary;
    if (side <= 0 && ++doubts > most_doubts) location.reset();
    if (side > 0 || !location) floor = endless;
  });
  return location;
}

/// As a collision with a point, by the exact EPA.
std::optional<double> depth_by_epa(const ConvexPolyhedron& shape, const Point3& p) {
  const Pose here;
  const Pose there = Pose::from_translation(p);
  collision::Body solid(shape, here);
  collision::Body point(origin_alone(), there);
  return collision::depth_in_place({solid, point});
}

/// The distance to the boundary from a point inside, which is that to the nearest plane.
double depth(const ConvexPolyhedron& shape, const Vertex3& p) {
  const Solid& solid = solid_of(shape);
  const Vector3 place = solid.cube.place(p);
  double floor = -endless;
  std::size_t nearest = 0;
  std::array heights{-endless, -endless};  // The greatest two.
  std::size_t doubts = 0;
  std::optional<double> by_epa;
  solid.planes().search(place, floor, [&](std::size_t face, double height) {
    if (height > heights[0]) nearest = face;
    heights = {std::max(heights[0], height), std::clamp(height, heights[1], heights[0])};
    // Deep inside, so many faces are truly about as near, and EPA would meet them all.
    if (height > -0x1p-30 && p.is_double() && ++doubts == most_depths)
      by_epa = depth_by_epa(shape, p.nearest());
    floor = by_epa ? endless : heights[0] - 2 * cube_error;
  });
  if (by_epa) return std::max(*by_epa, std::numeric_limits<double>::denorm_min());
  double least = Distances::rounded(solid.plane(nearest), p);
  if (heights[1] < floor) return least;
  solid.planes().search(place, floor, [&](std::size_t face, double) {
    least = std::min(least, Distances::rounded(solid.plane(face), p));
  });
  return least;
}

/// Whichever of `first` and the `others` seems nearest to p.
std::size_t nearest_of(std::span<const Vector3> points, std::size_t first,
                       std::span<const std::size_t> others, const Vector3& p) {
  double least = squared_length(points[first] - p);
  for (const std::size_t other : others) {
    const double square = squared_length(points[other] - p);
    first = square < least ? other : first;
    least = std::min(least, square);
  }
  return first;
}

/// A vertex that is likely to be beside the point nearest to p.
std::size_t vertex_near(const Solid& solid, const Vertex3& p) {
  constexpr int most_steps = 32;
  constexpr std::size_t most_neighbors = 32;
  const Skeleton& coarsest = solid.skeletons.back();
  const Vector3 place = solid.cube.place(p);
  std::size_t at = nearest_of(coarsest.points, 0, coarsest.seeds, place);
  for (auto skeleton = solid.skeletons.rbegin(); skeleton != solid.skeletons.rend(); ++skeleton) {
    for (int count = 0; count < most_steps; ++count) {
      const std::span<const std::size_t> ring = skeleton->neighbors(at);
      const std::size_t from =
          std::exchange(at, nearest_of(skeleton->points, at,
                                       ring.first(std::min(ring.size(), most_neighbors)), place));
      if (at == from) break;
    }
    if (!skeleton->finer.empty()) at = skeleton->finer[at];
  }
  return at;
}

/// GJK. If p is not outside, the first vertex of the simplex is on every face that p is on.
std::pair<convex::Simplex, bool> simplex_towards(const Solid& solid, const Vertex3& p) {
  // Any vertex that is uphill brings it nearer. From a good start a neighbour is the better guess.
  constexpr int short_steps = 6;
  int steps = 0;
  const auto support = [&](const Direction& direction,
                           const Arrow3& newest) -> std::optional<Arrow3> {
    std::optional<std::size_t> next = solid.uphill(direction, number_in(solid, newest.from));
    if (!next) return std::nullopt;
    if (steps++ >= short_steps) next = solid.support(direction, *next);
    return Arrow3{&solid.vertices[*next], &p};
  };
  convex::Simplex simplex({&solid.vertices[vertex_near(solid, p)], &p});
  const bool holds = convex::gjk(simplex, support);
  return {simplex, holds};
}

/// Nothing when p is not outside.
std::optional<NearestFlat> nearest_flat(const Solid& solid, const Vertex3& p) {
  const auto [simplex, holds] = simplex_towards(solid, p);
  if (holds) return std::nullopt;
  NearestFlat nearest;
  for (const Arrow3& point : simplex.points()) nearest.vertices[nearest.size++] = point.from;
  return nearest;
}

/// Whether p, which is not outside, is on a face at this vertex. The fan from the vertex's first
/// edge leaves three faces that it can be on.
bool is_on_face_at(const Solid& solid, const Vertex3& apex, const Vertex3& p) {
  const std::span<const std::size_t> ring =
      solid.skeletons.front().neighbors(number_in(solid, &apex));
  const auto side = [&](std::size_t i, std::size_t j) {
    return kernel::orientation_on_stack(apex, solid.vertices[ring[i]], solid.vertices[ring[j]], p);
  };
  const int inward = side(0, 1);
  if (inward == 0 || side(ring.size() - 1, 0) == 0) return true;
  const std::size_t wedge =
      convex::last_where(1, ring.size() - 1, [&](std::size_t i) { return side(0, i) == inward; });
  return side(wedge, wedge + 1) == 0;
}

Location locate_in(const Solid& solid, const Vertex3& p) {
  if (solid.vertices.empty()) return Location::outside;
  if (const auto location = solid.has_volume() ? locate_by_planes(solid, p) : std::nullopt)
    return *location;
  const auto [simplex, holds] = simplex_towards(solid, p);
  if (!holds) return Location::outside;
  return !solid.has_volume() || is_on_face_at(solid, *simplex.points()[0].from, p)
             ? Location::boundary
             : Location::inside;
}

double signed_distance_to(const ConvexPolyhedron& shape, const Vertex3& p) {
  const Solid& solid = solid_of(shape);
  if (solid.vertices.empty()) return endless;
  if (solid.has_volume()) {
    const Location location = locate_in(solid, p);
    if (location != Location::outside) return location == Location::inside ? -depth(shape, p) : 0;
  }
  const std::optional<NearestFlat> nearest = nearest_flat(solid, p);
  return nearest ? Distances::rounded(nearest->flat(), p) : 0;
}

std::optional<PointDistance3> distance_to(const Solid& solid, const Vertex3& p) {
  if (solid.vertices.empty()) return std::nullopt;
  const std::optional<NearestFlat> nearest = nearest_flat(solid, p);
  const Vertex3 closest = nearest ? Distances::foot(nearest->flat(), p) : p;
  return PointDistance3{convex::square_root(kernel::squared_distance(closest, p)), closest.exact()};
}

bool meet(const Solid& first, const Solid& second) {
  const auto support = [&](const Direction& direction, const Arrow3&) -> std::optional<Arrow3> {
    const Vertex3& a = first.vertices[first.support(direction)];
    const Vertex3& b = second.vertices[second.support(direction.reversed())];
    if (direction.rise(a, b) > 0) return std::nullopt;  // A separating axis.
    return Arrow3{&a, &b};
  };
  convex::Simplex simplex({first.vertices.data(), second.vertices.data()});
  return convex::gjk(simplex, support);
}

bool holds(const Solid& outer, const Solid& inner) {
  if (!outer.has_volume()) {
    return std::ranges::all_of(
        inner.vertices, [&](const Vertex3& p) { return locate_in(outer, p) != Location::outside; });
  }
  for (std::size_t face = 0; face < outer.hull.faces().size(); ++face) {
    const Direction normal = outer.normal(face);
    if (normal.rise(*outer.plane(face)[0], inner.vertices[inner.support(normal)]) > 0) return false;
  }
  return true;
}

std::vector<HalfSpace> half_spaces_of(const Solid& solid) {
  if (solid.vertices.empty()) return {{{0, 0, 0}, -1}};
  std::vector<HalfSpace> rows;
  // The rounded normal may have another support point than the true one.
  const auto add = [&](const Vector3& n, std::size_t near) {
    kernel::checkpoint(rows.size());
    const Vertex3 normal(kernel::point_at<Point3>(n));
    const Vertex3& farthest = solid.vertices[solid.support(Direction::along(normal), near)];
    rows.push_back({normal.nearest(), Distances::product_rounded_up(normal, farthest)});
  };
  const auto add_both = [&](const Vector3& n) {
    add(n, 0);
    add(-n, 0);
  };
  const IndexLists& faces = solid.hull.faces();
  if (solid.has_volume()) {
    for (std::size_t f = 0; f < faces.size(); ++f)
      add(solid.normal(f, 0).unit_vector(), faces[f][0]);
  } else if (!faces.empty()) {
    add_both(solid.normal(0, 0).unit_vector());
    for (std::size_t k = 0; k < faces[0].size(); ++k) {
      add(solid.outward(k, 0).unit_vector(), faces[0][k]);
    }
  } else {
    const Direction along =
        Direction::along({{&solid.vertices.front(), &solid.vertices.back()}}, 0);
    for (const Vector3& axis :
         axes_round(along.is_zero() ? Vector3{1, 0, 0} : along.unit_vector())) {
      add_both(axis);
    }
  }
  return rows;
}

}  // namespace
}  // namespace polyhedra

using kernel::guarded;
using kernel::vertex_at;
using polyhedra::solid_of;

std::optional<convex::NearestFlat<3>> convex::nearest_flat(const ConvexPolyhedron& shape,
                                                           const kernel::Vertex3& p) {
  return polyhedra::nearest_flat(solid_of(shape), p);
}

template <class>
Location locate(const ConvexPolyhedron& polyhedron, const QueryPoint3& point) {
  return guarded([&] { return polyhedra::locate_in(solid_of(polyhedron), vertex_at(point)); });
}
template Location locate<>(const ConvexPolyhedron&, const QueryPoint3&);

template <class>
std::optional<std::size_t> extreme_vertex(const ConvexPolyhedron& polyhedron,
                                          const QueryPoint3& direction) {
  return guarded([&]() -> std::optional<std::size_t> {
    const kernel::Vertex3 to = vertex_at(direction);
    const polyhedra::Solid& solid = solid_of(polyhedron);
    if (solid.vertices.empty()) return std::nullopt;
    return solid.support(polyhedra::Direction::along(to));
  });
}
template std::optional<std::size_t> extreme_vertex<>(const ConvexPolyhedron&, const QueryPoint3&);

double signed_distance(const ConvexPolyhedron& polyhedron, const QueryPoint3& point) {
  return guarded([&] { return polyhedra::signed_distance_to(polyhedron, vertex_at(point)); });
}

std::optional<PointDistance3> distance(const ConvexPolyhedron& polyhedron,
                                       const QueryPoint3& point) {
  return guarded([&] { return polyhedra::distance_to(solid_of(polyhedron), vertex_at(point)); });
}

bool intersects(const ConvexPolyhedron& first, const ConvexPolyhedron& second) {
  if (first.empty() || second.empty()) return false;
  return guarded([&] { return polyhedra::meet(solid_of(first), solid_of(second)); });
}

template <class>
bool contains(const ConvexPolyhedron& outer, const ConvexPolyhedron& inner) {
  return inner.empty() ||
         guarded([&] { return polyhedra::holds(solid_of(outer), solid_of(inner)); });
}
template bool contains<>(const ConvexPolyhedron&, const ConvexPolyhedron&);

std::vector<HalfSpace> half_spaces(const ConvexPolyhedron& polyhedron) {
  return guarded([&] {
    std::vector<HalfSpace> rows = polyhedra::half_spaces_of(solid_of(polyhedron));
    if (polyhedron.size() >= 3) convex::close_in(polyhedron, rows);
    return rows;
  });
}

}  // namespace exacthull
