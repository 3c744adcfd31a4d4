// Polyhedra made from polyhedra.
//
// Every corner of a Minkowski sum but the greatest is the lesser end of an edge. That edge is
// parallel to an edge of one operand, and its lesser end is the sum of that edge's lesser end and a
// support point of the other operand, for a plane that touches the edge. So it is enough to roll a
// plane round each edge, and the work is in proportion to the size of the sum.

#include <algorithm>
#include <utility>

#include "algorithms/convex/polyhedron/solid.hpp"
#include "kernel/constructions/constructions.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

using Pair = VertexPair;

/// Rolls planes round the edges of `own`, and collects the vertices of `other` that support them.
struct Roller {
  const Solid& own;
  const Solid& other;
  std::vector<Pair> pairs{};
  std::vector<Pair> chords{};  ///< Waiting in roll().
  /// For each vertex of `own`, the last that it was paired with.
  std::vector<std::size_t> partners = std::vector(own.vertices.size(), other.vertices.size());

  void note(std::size_t vertex, std::size_t partner) {
    if (std::exchange(partners[vertex], partner) != partner) pairs.emplace_back(vertex, partner);
  }

  /// `first` and `last` support the planes at the ends of a counter-clockwise turn about the edge.
  /// Seen along it, those between them are found as Quickhull finds them.
  void roll(std::size_t from, std::size_t to, std::size_t first, std::size_t last) {
    const std::size_t lesser = std::min(from, to);
    note(lesser, first);
    note(lesser, last);
    if (first == last) return;
    for (chords.assign(1, {first, last}); !chords.empty();) {
      const auto [a, b] = chords.back();
      chords.pop_back();
      kernel::checkpoint();
      if (a == b) continue;
      const Direction normal = Direction::across({{&other.vertices[a], &other.vertices[b]}},
                                                 {{&own.vertices[from], &own.vertices[to]}});
      if (normal.is_zero() || !other.uphill(normal, a)) continue;
      const std::size_t middle = other.support(normal, a);
      note(lesser, middle);
      chords.emplace_back(a, middle);
      chords.emplace_back(middle, b);
    }
  }

  void roll_round_solid() {
    const IndexLists& faces = own.hull.faces();
    const IndexLists neighbors = own.hull.neighbors();
    std::vector<std::size_t> supports;
    supports.reserve(faces.size());
    std::vector<std::size_t> near(own.vertices.size());
    for (std::size_t f = 0; f < faces.size(); ++f) {
      kernel::checkpoint(f);
      supports.push_back(other.support(own.normal(f), near[faces[f][0]]));
      for (const std::size_t corner : faces[f]) near[corner] = supports.back();
    }
    for (std::size_t f = 0; f < faces.size(); ++f) {
      for (std::size_t k = 0; k < faces[f].size(); ++k) {
        const std::size_t from = faces[f][k];
        const std::size_t to = faces[f][(k + 1) % faces[f].size()];
        if (from < to) roll(from, to, supports[f], supports[neighbors[f][k]]);
      }
    }
  }

  /// Each half turn is made as two quarters.
  void roll_round_polygon() {
    const IndexList& ring = own.hull.faces()[0];
    const std::size_t front = other.support(own.normal(0));
    const std::size_t back = other.support(own.normal(0).reversed());
    for (std::size_t k = 0; k < ring.size(); ++k) {
      const std::size_t side = other.support(own.outward(k));
      roll(ring[k], ring[(k + 1) % ring.size()], front, side);
      roll(ring[k], ring[(k + 1) % ring.size()], side, back);
    }
  }
};

std::vector<Pair> pairs_along_edges(const Solid& own, const Solid& other) {
  Roller roller{own, other};
  if (own.has_volume()) {
    roller.roll_round_solid();
  } else {
    roller.roll_round_polygon();
  }
  return std::move(roller.pairs);
}

ConvexPolyhedron sum_of(const Solid& first, const Solid& second) {
  std::vector<Vertex3> sums;
  for (const auto& [i, j] : summed_pairs(first, second)) {
    kernel::checkpoint(sums.size());
    sums.push_back(kernel::sum(first.vertices[i], second.vertices[j]));
  }
  return polyhedron_of(sums);
}

ConvexPolyhedron reflection_of(const Solid& solid) {
  std::vector<Vertex3> points;
  points.reserve(solid.vertices.size());
  for (const Vertex3& vertex : solid.vertices) points.push_back(kernel::negated(vertex));
  return polyhedron_of(points);
}

std::optional<ConvexPolyhedron> hull_of_cells(const Solid& solid) {
  std::vector<Vertex3> points;
  for (const Vertex3& vertex : solid.vertices) {
    const std::optional<kernel::Cell<3>> cell = kernel::cell_of(vertex);
    if (!cell) return std::nullopt;
    for (const double x : {cell->least.x, cell->greatest.x}) {
      for (const double y : {cell->least.y, cell->greatest.y}) {
        for (const double z : {cell->least.z, cell->greatest.z})
          points.emplace_back(Point3{x, y, z});
      }
    }
  }
  return polyhedron_of(points);
}

}  // namespace

std::vector<Pair> summed_pairs(const Solid& first, const Solid& second) {
  const std::size_t n = first.vertices.size();
  const std::size_t m = second.vertices.size();
  std::vector<Pair> pairs;
  if (std::min(n, m) <= 2) {
    for (std::size_t k = 0; k < n * m; ++k) pairs.emplace_back(k / m, k % m);
    return pairs;
  }
  pairs = pairs_along_edges(first, second);
  for (const auto& [j, i] : pairs_along_edges(second, first)) pairs.emplace_back(i, j);
  pairs.emplace_back(n - 1, m - 1);
  std::ranges::sort(pairs);
  pairs.erase(std::unique(pairs.begin(), pairs.end()), pairs.end());
  return pairs;
}

}  // namespace polyhedra

using kernel::guarded;
using polyhedra::solid_of;

template <class>
ConvexPolyhedron minkowski_sum(const ConvexPolyhedron& first, const ConvexPolyhedron& second) {
  return guarded([&] { return polyhedra::sum_of(solid_of(first), solid_of(second)); });
}
template ConvexPolyhedron minkowski_sum<>(const ConvexPolyhedron&, const ConvexPolyhedron&);

template <class>
ConvexPolyhedron reflected(const ConvexPolyhedron& polyhedron) {
  return guarded([&] { return polyhedra::reflection_of(solid_of(polyhedron)); });
}
template ConvexPolyhedron reflected<>(const ConvexPolyhedron&);

template <class>
std::optional<ConvexPolyhedron> rounded_outward(const ConvexPolyhedron& polyhedron) {
  return guarded([&] { return polyhedra::hull_of_cells(solid_of(polyhedron)); });
}
template std::optional<ConvexPolyhedron> rounded_outward<>(const ConvexPolyhedron&);

}  // namespace exacthull
