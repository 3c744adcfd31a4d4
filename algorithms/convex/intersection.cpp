// What shapes and half-spaces have in common, from the exact rows of their facets.

#include <limits>
#include <string>

#include "algorithms/convex/shape.hpp"
#include "algorithms/hull_d/results.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace convex {
namespace {

template <std::size_t N>
Convex<N> shape_of(const RegionD& region) {
  const std::string name = N == 2 ? "polygon" : "polyhedron";
  const std::size_t axes = hull_d::Access::data(region).axes();
  if (axes != N && axes != 0) {
    throw Error("a region in " + std::to_string(axes) + " dimensions is no " + name);
  }
  if (!region.bounded()) throw Error("an unbounded region is no " + name);
  std::vector<std::array<Rational, N>> points;
  for (const std::vector<Rational>& vertex : region.exact_vertices()) {
    std::ranges::copy(vertex, points.emplace_back().begin());
  }
  // The shape is built from no points of the caller's, and so forgets their indices.
  const Convex<N> shape(points);
  if constexpr (N == 2) {
    return detail::PolygonAccess::make(ring_of(shape).vertices);
  } else {
    return detail::PolyhedronAccess::make(polyhedra::solid_of(shape));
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
