// What shapes and half-spaces have in common, from the exact rows of their facets.

#include <limits>
#include <numeric>
#include <string>

#include "algorithms/convex/shape.hpp"
#include "algorithms/hull_3/facets.hpp"
#include "algorithms/hull_d/results.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace convex {
namespace {

/// Of sorted corners in convex position: those below the chord from first to last, and then the
/// rest.
std::vector<Vertex> ring_of_sorted(const std::vector<Vertex>& corners) {
  if (corners.size() < 3) return corners;
  std::vector<Vertex> ring;
  std::vector<Vertex> upper;
  for (const Vertex& corner : corners) {
    (kernel::orientation(corners.front(), corners.back(), corner) > 0 ? upper : ring)
        .push_back(corner);
  }
  ring.insert(ring.end(), upper.rbegin(), upper.rend());
  return ring;
}

/// Each row of a bounded solid region is a face, and its edges are what it shares with the others.
/// To find them anew would take an exact sign for each corner of each face.
Hull3 hull_of_region(const hull_d::Generators& region,
                     const std::vector<kernel::Vertex3>& corners) {
  const hull_d::Sets faces = region.tight.transposed(region.rows.size());
  hull_d::SideFinder finder(faces, corners.size());
  std::vector<hull_d::Ids> rings;
  for (hull_d::Id f = 0; f < faces.size(); ++f) {
    const hull_d::IdSpan face = faces[f];
    // The sum of a corner's two neighbours, less the one before it, is the one after it.
    hull_d::Ids sums(face.size());
    hull_d::Id next = 0;
    for (const auto& edge : finder.sides_of(face, 2)) {
      sums[edge.corners[0]] += edge.corners[1];
      sums[edge.corners[1]] += edge.corners[0];
      if (edge.corners[0] == 0) next = edge.corners[1];
    }
    hull_d::Ids& ring = rings.emplace_back(1, face[0]);
    for (hull_d::Id before = 0; next != 0; before = std::exchange(next, sums[next] - before)) {
      ring.push_back(face[next]);
    }
    std::size_t off = 0;
    while (off < face.size() && face[off] == off) ++off;
    if (kernel::orientation(corners[ring[0]], corners[ring[1]], corners[ring[2]], corners[off]) >
        0) {
      std::reverse(ring.begin() + 1, ring.end());
    }
  }
  std::ranges::sort(rings);
  hull_d::Sets sorted;
  for (const hull_d::Ids& ring : rings) sorted.add(ring);
  Hull3 hull;
  std::vector<std::size_t>& indices = detail::Hull3Access::indices(hull);
  indices.resize(corners.size());
  std::iota(indices.begin(), indices.end(), std::size_t{0});
  detail::Hull3Access::dimension(hull) = Dimension3::polyhedron;
  detail::Hull3Access::faces(hull) = hull_d::indexed(sorted, indices);
  return hull;
}

template <std::size_t N>
Convex<N> shape_of(const RegionD& region) {
  const std::string name = N == 2 ? "polygon" : "polyhedron";
  const std::size_t axes = hull_d::Access::data(region).axes();
  if (axes != N && axes != 0) {
    throw Error("a region in " + std::to_string(axes) + " dimensions is no " + name);
  }
  if (!region.bounded()) throw Error("an unbounded region is no " + name);
  std::vector<kernel::VertexIn<N>> corners;
  for (const std::vector<Rational>& vertex : region.exact_vertices()) {
    corners.emplace_back(kernel::point_at<kernel::ExactPointIn<N>>(
        kernel::by_axis<N>([&](std::size_t j) { return vertex[j]; })));
  }
  if constexpr (N == 2) {
    return detail::PolygonAccess::make(ring_of_sorted(corners));
  } else if (region.dimension() == 3) {
    Hull3 hull = hull_of_region(hull_d::Access::data(region), corners);
    return detail::PolyhedronAccess::make({std::move(corners), std::move(hull)});
  } else {
    return polyhedra::polyhedron_of(corners);
  }
}

template <std::size_t N>
class CommonPart {
 public:
  template <class Other>
  static Convex<N> of(const Convex<N>& shape, const Other& other) {
    return kernel::guarded([&] {
      CommonPart part;
      part.add({}, 1);
      part.add(shape);
      part.add(other);
      return part.shape();
    });
  }

 private:
  void add(const std::array<double, N>& normal, double offset) {
    std::array<double, N + 1> row{offset};
    for (std::size_t j = 0; j < N; ++j) row[j + 1] = -normal[j];
    if (!std::ranges::all_of(row, [](double x) { return std::isfinite(x); })) {
      throw Error("the half-space has a number that is NaN or infinite");
    }
    system_.add(row.data());
  }

  void add(const std::conditional_t<N == 2, HalfPlane, HalfSpace>& half) {
    add(kernel::coordinates_of(half.normal), half.offset);
  }

  void add(const Convex<N>& shape) {
    if (shape.empty()) return add({}, -1);
    const auto rows = [&](const auto& points) {
      std::vector<decltype(kernel::coordinates_of(points[0]))> table;
      table.reserve(points.size());
      for (const auto& point : points) table.push_back(kernel::coordinates_of(point));
      return exact_rows(hull_d::polytope_of(table, unlimited_));
    };
    for (kernel::IntegerRow& row :
         shape.has_double_vertices() ? rows(shape.vertices()) : rows(shape.exact_vertices())) {
      kernel::make_primitive(row);
      system_.add(std::move(row));
    }
  }

  [[nodiscard]] Convex<N> shape() const {
    return shape_of<N>(hull_d::Access::make<RegionD>(generators_of(system_, unlimited_)));
  }

  kernel::Homogeneous system_{N + 1};
  hull_d::Effort unlimited_{std::numeric_limits<std::size_t>::max()};
};

}  // namespace
}  // namespace convex

template <class>
ConvexPolyhedron intersection(const ConvexPolyhedron& first, const ConvexPolyhedron& second) {
  return intersects(first, second) ? convex::CommonPart<3>::of(first, second) : ConvexPolyhedron();
}
template ConvexPolyhedron intersection<>(const ConvexPolyhedron&, const ConvexPolyhedron&);

ConvexPolygon clipped(const ConvexPolygon& polygon, const HalfPlane& half_plane) {
  return convex::CommonPart<2>::of(polygon, half_plane);
}

ConvexPolyhedron clipped(const ConvexPolyhedron& polyhedron, const HalfSpace& half_space) {
  return convex::CommonPart<3>::of(polyhedron, half_space);
}

ConvexPolygon RegionD::to_polygon() const {
  return kernel::guarded([&] { return convex::shape_of<2>(*this); });
}

ConvexPolyhedron RegionD::to_polyhedron() const {
  return kernel::guarded([&] { return convex::shape_of<3>(*this); });
}

}  // namespace exacthull
