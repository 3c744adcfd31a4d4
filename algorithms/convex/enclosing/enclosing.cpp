#include <algorithm>
#include <string>

#include <exacthull/enclosing.hpp>

#include "kernel/constructions/cover/cover.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/predicates/predicates.hpp"

namespace exacthull {
namespace enclosing {
namespace {

using kernel::cover::Cover;
using kernel::cover::Facet;

template <std::size_t N>
using Convex = std::conditional_t<N == 2, ConvexPolygon, ConvexPolyhedron>;
template <std::size_t N>
using Corners = std::vector<kernel::PointIn<N>>;

std::vector<Facet<2>> edges_of_ring(const std::vector<std::size_t>& ring) {
  std::vector<Facet<2>> edges;
  edges.reserve(ring.size());
  for (std::size_t i = 0; i < ring.size(); ++i)
    edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
  return edges;
}

/// Those of the points' hull, and none if it is flat.
std::vector<Facet<2>> facets_of(const Corners<2>& points) {
  const Hull hull = convex_hull(points);
  return hull.dimension() == Dimension::polygon ? edges_of_ring(hull.indices())
                                                : std::vector<Facet<2>>();
}

std::vector<Facet<3>> facets_of(const Corners<3>& points) {
  const Hull3 hull = convex_hull_3(points);
  return hull.dimension() == Dimension3::polyhedron ? hull.triangles() : std::vector<Facet<3>>();
}

template <std::size_t N>
kernel::cover::Support<N> support_of(const Corners<N>& points) {
  return [shape = Convex<N>(points)](const kernel::PointIn<N>& direction) {
    return shape.vertex(*extreme_vertex(shape, direction));
  };
}

template <std::size_t N>
void require_in_range(const Corners<N>& points) {
  if (std::ranges::all_of(points, [](const auto& p) { return kernel::is_finite(p); })) return;
  throw Error("an enclosing hull would reach beyond the range of doubles");
}

/// Whether the hull of the corners is not flat, and holds all within `margin` of the shape. Exact.
template <std::size_t N>
bool encloses(const Corners<N>& corners, const Convex<N>& shape, double margin) {
  require_in_range<N>(corners);
  const std::vector<Facet<N>> facets = facets_of(corners);
  return !facets.empty() && std::ranges::all_of(facets, [&](const Facet<N>& facet) {
    std::array<kernel::ExactPointIn<N>, N> exact;
    for (std::size_t i = 0; i < N; ++i) {
      exact[i] =
          kernel::point_at<kernel::ExactPointIn<N>>(kernel::coordinates_of(corners[facet[i]]));
    }
    const auto normal = Cover<N>::outward(exact);
    return Cover<N>::clears(exact[0], normal, shape.exact_vertex(*extreme_vertex(shape, normal)),
                            margin);
  });
}

template <std::size_t N>
Convex<N> around(const Convex<N>& shape, const Enclosure& terms);

/// If a coordinate has one value, and that a double, the problem is one of the plane.
std::optional<ConvexPolyhedron> around_level(const ConvexPolyhedron& shape,
                                             const Enclosure& terms) {
  if (shape.dimension() == Dimension3::polyhedron || terms.margin > 0) return std::nullopt;
  const std::vector<ExactPoint3> vertices = shape.exact_vertices();
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double level = kernel::coordinates_of(shape.vertex(0))[axis];
    const Rational exact_level(level);
    const std::size_t u = (axis + 1) % 3;
    const std::size_t v = (axis + 2) % 3;
    std::vector<ExactPoint> shadow;
    for (const ExactPoint3& vertex : vertices) {
      const auto at = kernel::coordinates_of(vertex);
      if (at[axis] != exact_level) break;
      shadow.push_back({at[u], at[v]});
    }
    if (shadow.size() < vertices.size()) continue;
    std::vector<std::array<double, 3>> lifted;
    for (const Point& corner : around<2>(ConvexPolygon(shadow), terms).vertices()) {
      lifted.push_back({level, level, level});
      lifted.back()[u] = corner.x;
      lifted.back()[v] = corner.y;
    }
    return ConvexPolyhedron(lifted);
  }
  return std::nullopt;
}

template <std::size_t N>
Convex<N> around(const Convex<N>& shape, const Enclosure& terms) {
  const double margin = terms.margin;
  if (!kernel::is_finite(margin) || margin < 0) {
    throw Error("a margin must be finite and not negative, but this one is " +
                kernel::digits_of(margin));
  }
  const std::size_t most = terms.max_vertices.value_or(static_cast<std::size_t>(-1));
  const bool could_stay = margin == 0 && shape.has_double_vertices();
  if (shape.empty() || (could_stay && shape.size() <= most)) return shape;

  const Corners<N> points = shape.vertices();
  require_in_range<N>(points);
  if constexpr (N == 3) {
    if (std::optional<ConvexPolyhedron> flat = around_level(shape, terms)) return *flat;
  }
  if (most <= N) {
    const std::size_t least = could_stay ? std::min(shape.size(), N + 1) : N + 1;
    throw Error("an enclosing hull of this shape needs at least " + std::to_string(least) +
                (least == 1 ? " vertex" : " vertices") + ", but the limit is " +
                std::to_string(most));
  }

  const kernel::WideGuard guard;
  if (shape.size() <= most) {
    const Corners<N> ball = Cover<N>::ball(points, margin);
    require_in_range<N>(ball);
    const Corners<N> sum = minkowski_sum(Convex<N>(points), Convex<N>(ball)).vertices();
    if (sum.size() <= most && encloses<N>(sum, shape, margin)) return Convex<N>(sum);
  }
  Corners<N> found;
  const auto accept = [&](const Corners<N>& proposal) {
    found = proposal;
    return encloses<N>(found, shape, margin);
  };
  const kernel::cover::Hulls<N> hulls{[](const Corners<N>& each) { return facets_of(each); },
                                      support_of<N>};
  if (!Cover<N>::search(points, margin, std::min(most, points.size() + 1000), hulls, accept)) {
    throw Error("no enclosing hull was found");
  }
  return Convex<N>(found);
}

}  // namespace
}  // namespace enclosing

ConvexPolygon enclosing_hull(const ConvexPolygon& polygon, const Enclosure& terms) {
  return kernel::guarded([&] { return enclosing::around<2>(polygon, terms); });
}

ConvexPolyhedron enclosing_hull(const ConvexPolyhedron& polyhedron, const Enclosure& terms) {
  return kernel::guarded([&] { return enclosing::around<3>(polyhedron, terms); });
}

}  // namespace exacthull
