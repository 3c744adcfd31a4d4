// The least box has a side that is flush with an edge (O'Rourke, 1985). So one of its axes is on
// that edge's arc of normals, and the least rectangle round the projection along it gives the
// others.

#include "algorithms/convex/box_search.hpp"

#include <algorithm>
#include <cmath>
#include <map>

#include "algorithms/convex/polygon/ring.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull::polyhedra {
namespace {

/// A side that is shorter is rounding noise.
constexpr double least_extent = 0x1p-47;

/// Arcs are tried at steps of at most this chord. Then so many of the best steps are searched, each
/// in so many trials.
constexpr double longest_step = 0.1;
constexpr std::size_t searched_steps = 24;
constexpr int trials_a_step = 28;

/// The normals of the planes that touch a polyhedron along one edge. They turn counter-clockwise
/// about it from `first` to `last`. All three are unit vectors.
struct NormalArc {
  Vector3 edge;
  Vector3 first;
  Vector3 last;
};

struct ArcStep {
  Vector3 first;
  Vector3 last;
  double size = 0;  ///< Of the lesser box at its ends.
};

void add_steps(const NormalArc& arc, std::vector<ArcStep>& steps) {
  const Vector3 chord = arc.first - arc.last;
  if (squared_length(chord) <= longest_step * longest_step)
    return steps.push_back({arc.first, arc.last});
  // Both terms lead to the middle. The first vanishes for a half turn, and the second for none.
  const Vector3 middle = unit(arc.first + arc.last + cross(arc.edge, chord));
  add_steps({arc.edge, arc.first, middle}, steps);
  add_steps({arc.edge, middle, arc.last}, steps);
}

/// Calls size(axis) as a golden-section search for its least value does.
template <class Size>
void search_step(const ArcStep& step, const Size& size) {
  const auto at = [&](double t) { return size(unit(step.first * (1 - t) + step.last * t)); };
  constexpr double golden = 0.381966011250105;
  double near = 0;
  double far = 1;
  double best = golden;
  double least = at(best);
  for (int trial = 0; trial < trials_a_step; ++trial) {
    const double t = best + golden * (far - best);
    if (const double found = at(t); found < least) {
      near = best;
      best = t;
      least = found;
    } else {
      far = near;
      near = t;
    }
  }
}

/// Two points on a side of the least rectangle round points in the plane; equal if all those are.
std::array<Point, 2> rectangle_side(const std::vector<Point>& points) {
  const ConvexPolygon polygon(points);
  const convex::Ring& ring = convex::ring_of(polygon);
  const convex::Arrow edge = ring.edge(convex::least_rectangle_edge(ring));
  return {edge.from.nearest(), edge.to.nearest()};
}

Fit fit_along(const std::array<Vector3, 3>& axes, std::span<const Vector3> points) {
  Fit fit{axes, {}};
  for (std::size_t i = 0; i < 3; ++i) {
    double low = dot(axes[i], points[0]);
    double high = low;
    for (const Vector3& p : points) {
      low = std::min(low, dot(axes[i], p));
      high = std::max(high, dot(axes[i], p));
    }
    fit.extents[i] = high - low;
  }
  return fit;
}

/// The least box that has this unit vector as an axis.
Fit fit_round(const Vector3& axis, std::span<const Vector3> points) {
  kernel::checkpoint();
  const auto [normal, u, v] = axes_round(axis);
  std::vector<Point> projections;
  projections.reserve(points.size());
  for (const Vector3& p : points) projections.push_back({dot(u, p), dot(v, p)});
  const auto [from, to] = rectangle_side(projections);
  const Point along{to.x - from.x, to.y - from.y};
  const double length = std::max(std::fabs(along.x), std::fabs(along.y));
  const Vector3 first = length == 0 ? u : unit(u * (along.x / length) + v * (along.y / length));
  return fit_along({normal, first, cross(normal, first)}, points);
}

/// The least of the boxes found that have an axis on one of the arcs, of which there must be one.
Fit fit_on_arcs(std::span<const NormalArc> arcs, std::span<const Vector3> points) {
  Fit best = fit_round(arcs[0].first, points);
  // A face's normal ends several arcs.
  const auto less = [](const Vector3& a, const Vector3& b) {
    return kernel::less_xyz(kernel::point_at<Point3>(a), kernel::point_at<Point3>(b));
  };
  std::map<Vector3, double, decltype(less)> known;
  const auto size = [&](const Vector3& axis) {
    const auto [entry, is_new] = known.try_emplace(axis);
    if (is_new) {
      const Fit fit = fit_round(axis, points);
      if (fit.beats(best)) best = fit;
      entry->second = fit.size();
    }
    return entry->second;
  };
  std::vector<ArcStep> steps;
  for (const NormalArc& arc : arcs) add_steps(arc, steps);
  for (ArcStep& step : steps) {
    step.size = size(step.first);
    step.size = std::min(step.size, size(step.last));
  }
  std::ranges::stable_sort(steps, {}, &ArcStep::size);
  steps.resize(std::min(steps.size(), searched_steps));
  for (const ArcStep& step : steps) search_step(step, size);
  return best;
}

/// Directions that are spread evenly when the box is seen as a cube, and closer near its axes.
std::vector<Vector3> directions_round(const Fit& fit) {
  constexpr std::array slopes{-0.7, -0.3, -0.06, 0.0, 0.06, 0.3, 0.7};
  const auto across = [&](std::size_t i) {
    return fit.axes[i % 3] / std::max(fit.extents[i % 3], least_extent);
  };
  std::vector<Vector3> directions;
  for (std::size_t i = 0; i < 3; ++i) {
    for (const double s : slopes) {
      for (const double t : slopes) {
        const Vector3 d = across(i) + across(i + 1) * s + across(i + 2) * t;
        directions.push_back(d);
        directions.push_back(d * -1.0);
      }
    }
  }
  return directions;
}

/// A solid with more vertices is stood in for by some that are near the sides of a good box.
constexpr std::size_t most_searched = 400;
constexpr int sampling_rounds = 2;
constexpr int most_polishing_rounds = 4;

Vector3 unit_between(const Solid& solid, std::size_t from, std::size_t to) {
  return Direction::along({{&solid.vertices[from], &solid.vertices[to]}}, 0).unit_vector();
}

std::vector<NormalArc> arcs_of(const Solid& solid) {
  const IndexLists& faces = solid.hull.faces();
  const IndexLists neighbors = solid.hull.neighbors();
  std::vector<Vector3> normals;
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
  Fit best = fit_along({{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, solid.cube.points());

  bool try_axis(const Vector3& axis) {
    const Fit fit = fit_round(axis, solid.cube.points());
    const bool better = fit.beats(best);
    if (better) best = fit;
    return better;
  }

  bool try_axes(std::array<Vector3, 3> axes) {
    return std::ranges::count_if(axes, [&](const Vector3& axis) { return try_axis(unit(axis)); }) >
           0;
  }

  /// `part` is the solid, or the hull of some of its vertices.
  void try_arcs(const Solid& part, std::span<const Vector3> points) {
    if (!part.has_volume()) return;
    try_axes(fit_on_arcs(arcs_of(part), points).axes);
  }

  void try_samples() {
    std::vector<std::size_t> chosen;
    for (int round = 0; round < sampling_rounds; ++round) {
      for (const Vector3& direction : directions_round(best)) {
        chosen.push_back(
            solid.support(Direction::along(Vertex3(kernel::point_at<Point3>(direction)))));
      }
      std::ranges::sort(chosen);
      chosen.erase(std::unique(chosen.begin(), chosen.end()), chosen.end());
      std::vector<Vertex3> vertices;
      std::vector<Vector3> points;
      for (const std::size_t vertex : chosen) {
        vertices.push_back(solid.vertices[vertex]);
        points.push_back(solid.cube.points()[vertex]);
      }
      try_arcs(solid_of(polyhedron_of(vertices)), points);
    }
  }
};

}  // namespace

double Fit::size(double margin) const {
  double product = 1;
  for (const double extent : extents) product *= std::max(extent + margin, least_extent);
  return product;
}

Fit tight_fit(const Solid& solid) {
  BoxSearch search{solid};
  if (solid.hull.dimension() == Dimension3::polygon) {
    search.try_axis(solid.normal(0, 0).unit_vector());
  } else if (solid.vertices.size() > 1) {
    // The box along a diameter has at most six times the solid's volume.
    const auto [first, second] = search_farthest_pair(solid).first;
    search.try_axis(unit_between(solid, first, second));
  }
  if (!solid.has_volume()) return search.best;
  if (solid.vertices.size() <= most_searched) {
    search.try_arcs(solid, solid.cube.points());
  } else {
    search.try_samples();
  }
  for (int round = 0; round < most_polishing_rounds; ++round) {
    if (!search.try_axes(search.best.axes)) break;
  }
  return search.best;
}

}  // namespace exacthull::polyhedra
