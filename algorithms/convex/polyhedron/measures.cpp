#include <algorithm>

#include <exacthull/measures_3.hpp>

#include "algorithms/convex/polygon/ring.hpp"
#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/convex/real_access.hpp"
#include "algorithms/convex/smallest_ball.hpp"
#include "kernel/constructions/constructions.hpp"
#include "kernel/constructions/moments.hpp"
#include "kernel/constructions/oriented_box.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

using kernel::solids::Fit;
using kernel::solids::NormalArc;

template <class Result>
Result over_surface(const Solid& solid, Result (&integral)(const kernel::solids::Surface&)) {
  const std::vector<std::array<std::size_t, 3>> triangles = solid.hull.triangles();
  return kernel::guarded([&] { return integral({solid.vertices, triangles}); });
}

std::pair<std::size_t, std::size_t> farthest_pair(const Solid& solid) {
  const Vertex3* v = solid.vertices.data();
  std::pair<std::size_t, std::size_t> best{0, 0};
  kernel::solids::for_far_pairs(solid.sketch.points(), [&](std::size_t i, std::size_t j) {
    const int order =
        kernel::solids::compare_lengths({v + i, v + j}, {v + best.first, v + best.second});
    if (order > 0 || (order == 0 && std::pair(i, j) < best)) best = {i, j};
  });
  return best;
}

// The least box has a side that is flush with an edge (O'Rourke, 1985). So one of its axes is on
// that edge's arc of normals, and the least rectangle round the shadow along it gives the others.

/// A solid with more vertices is stood in for by some that are near the sides of a good box.
constexpr std::size_t most_searched = 400;
constexpr int sampling_rounds = 2;
constexpr int most_polishing_rounds = 4;

std::array<Point, 2> rectangle_side(const std::vector<Point>& points) {
  const ConvexPolygon polygon(points);
  const convex::Ring& ring = convex::ring_of(polygon);
  const convex::Arrow edge = ring.edge(convex::least_rectangle_edge(ring));
  return {edge.from.nearest(), edge.to.nearest()};
}

Rough unit_between(const Solid& solid, std::size_t from, std::size_t to) {
  return Direction::along({{&solid.vertices[from], &solid.vertices[to]}}, 0).unit_vector();
}

std::vector<NormalArc> arcs_of(const Solid& solid) {
  const IndexLists& faces = solid.hull.faces();
  const IndexLists neighbors = solid.hull.neighbors();
  std::vector<Rough> normals;
  normals.reserve(faces.size());
  for (std::size_t f = 0; f < faces.size(); ++f)
    normals.push_back(solid.normal(f, 0).unit_vector());
  std::vector<NormalArc> arcs;
  for (std::size_t f = 0; f < faces.size(); ++f) {
    for (std::size_t k = 0; k < faces[f].size(); ++k) {
      const std::size_t from = faces[f][k];
      const std::size_t to = faces[f][(k + 1) % faces[f].size()];
      if (from > to) continue;
      arcs.push_back({unit_between(solid, from, to), normals[f], normals[neighbors[f][k]]});
    }
  }
  return arcs;
}

/// The best box so far round all vertices of a solid.
struct BoxSearch {
  const Solid& solid;
  Fit best = kernel::solids::fit_along({{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, solid.sketch.points());

  bool try_axis(const Rough& axis) {
    const Fit fit = kernel::solids::fit_round(axis, solid.sketch.points(), rectangle_side);
    const bool better = fit.beats(best);
    if (better) best = fit;
    return better;
  }

  bool try_axes(std::array<Rough, 3> axes) {
    return std::ranges::count_if(axes, [&](const Rough& axis) { return try_axis(unit(axis)); }) > 0;
  }

  /// `part` is the solid, or the hull of some of its vertices.
  void try_arcs(const Solid& part, std::span<const Rough> points) {
    if (!part.has_volume()) return;
    try_axes(kernel::solids::fit_on_arcs(arcs_of(part), points, rectangle_side).axes);
  }

  void try_samples() {
    std::vector<std::size_t> chosen;
    for (int round = 0; round < sampling_rounds; ++round) {
      for (const Point3& direction : directions_round(best)) {
        chosen.push_back(solid.support(Direction::along(Vertex3(direction))));
      }
      std::ranges::sort(chosen);
      chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
      std::vector<Vertex3> vertices;
      std::vector<Rough> points;
      for (const std::size_t vertex : chosen) {
        vertices.push_back(solid.vertices[vertex]);
        points.push_back(solid.sketch.points()[vertex]);
      }
      try_arcs(solid_of(polyhedron_of(vertices)), points);
    }
  }
};

Fit tight_fit(const Solid& solid) {
  BoxSearch search{solid};
  if (solid.hull.dimension() == Dimension3::polygon) {
    search.try_axis(solid.normal(0, 0).unit_vector());
  } else if (solid.vertices.size() > 1) {
    // The box along a diameter has at most six times the solid's volume.
    const auto [first, second] = farthest_pair(solid);
    search.try_axis(unit_between(solid, first, second));
  }
  if (!solid.has_volume()) return search.best;
  if (solid.vertices.size() <= most_searched) {
    search.try_arcs(solid, solid.sketch.points());
  } else {
    search.try_samples();
  }
  for (int round = 0; round < most_polishing_rounds; ++round) {
    if (!search.try_axes(search.best.axes)) break;
  }
  return search.best;
}

std::optional<EnclosingBox> box_of(const Solid& solid) {
  const auto support = [&](const Vertex3& direction) -> const Vertex3& {
    return solid.vertices[solid.support(Direction::along(direction))];
  };
  const std::optional<kernel::solids::Cuboid> box = enclose(tight_fit(solid), support);
  if (!box) return std::nullopt;
  return EnclosingBox{box->center, box->axes, box->half_extents, box->corners, Real(box->volume)};
}

}  // namespace
}  // namespace polyhedra

using kernel::guarded;
using polyhedra::over_surface;
using polyhedra::Solid;
using polyhedra::solid_of;

Real volume(const ConvexPolyhedron& polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  return solid.has_volume() ? Real(over_surface(solid, kernel::solids::solid_volume)) : Real();
}

Real area(detail::Polyhedron polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  return guarded([&] {
    kernel::RootSum sum;
    for (const IndexList& ring : solid.hull.faces()) {
      sum.add_root(kernel::solids::squared_area(solid.vertices, ring));
    }
    return detail::RealAccess::make(std::move(sum));
  });
}

std::optional<ExactPoint3> centroid(detail::Polyhedron polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  if (solid.vertices.empty()) return std::nullopt;
  if (solid.has_volume()) return over_surface(solid, kernel::solids::solid_centroid);
  if (solid.vertices.size() > 2) return over_surface(solid, kernel::solids::flat_centroid);
  return guarded([&] { return midpoint(solid.vertices.front(), solid.vertices.back()); });
}

std::optional<Diameter> diameter(detail::Polyhedron polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  if (solid.vertices.empty()) return std::nullopt;
  return guarded([&] {
    const auto [i, j] = polyhedra::farthest_pair(solid);
    const Rational square = kernel::solids::squared_distance(solid.vertices[i], solid.vertices[j]);
    return Diameter{convex::square_root(square), i, j};
  });
}

std::array<std::array<Rational, 3>, 3> inertia(const ConvexPolyhedron& polyhedron) {
  const Solid& solid = solid_of(polyhedron);
  if (!solid.has_volume()) return {};
  return over_surface(solid, kernel::solids::solid_inertia);
}

std::optional<EnclosingSphere> min_enclosing_sphere(const ConvexPolyhedron& polyhedron) {
  if (polyhedron.empty()) return std::nullopt;
  return guarded([&] { return convex::smallest_ball(solid_of(polyhedron).vertices, 3); });
}

std::optional<EnclosingBox> oriented_box(const ConvexPolyhedron& polyhedron) {
  if (polyhedron.empty()) return std::nullopt;
  return guarded([&] { return polyhedra::box_of(solid_of(polyhedron)); });
}

}  // namespace exacthull
