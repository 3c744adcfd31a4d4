// Rounded arithmetic proposes an enclosing hull, and none is returned that encloses() has not
// passed.

#include <algorithm>
#include <numbers>
#include <span>
#include <string>

#include <exacthull/enclosing.hpp>

#include "algorithms/convex/enclosing/frame.hpp"
#include "algorithms/convex/enclosing/gradient_descent.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull {
namespace enclosing {
namespace {

template <std::size_t N>
using Convex = std::conditional_t<N == 2, ConvexPolygon, ConvexPolyhedron>;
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
    std::array<Vector<mpq_class, N>, N> exact;
    for (std::size_t i = 0; i < N; ++i) exact[i] = kernel::mpq_vector_of(corners[facet[i]]);
    const auto normal = normal_of(exact);
    const auto farthest = shape.exact_vertex(*extreme_vertex(shape, point_of(normal)));
    const mpq_class depth = dot(normal, exact[0] - kernel::mpq_vector_of(farthest));
    return depth >= 0 && depth * depth >= mpq_class(margin) * margin * squared_length(normal);
  });
}

/// Points whose sum with the hull of `points` holds all within `margin` of it, even when the points
/// and the sums have been rounded: a regular polygon around the circle. In space its half is turned
/// about z in the same steps, and so holds the sphere. Either way a side is square to each axis.
template <std::size_t N>
Corners<N> around_ball(const Corners<N>& points, double margin) {
  constexpr int sides = N == 2 ? 64 : 24;
  constexpr Wide half_step = std::numbers::pi_v<Wide> / sides;
  std::array<Vector<Wide, 2>, sides> ring;
  for (int i = 0; auto& corner : ring) {
    const Wide angle = (2 * i++ + 1) * half_step;
    corner = {std::cos(angle) / std::cos(half_step), std::sin(angle) / std::cos(half_step)};
  }
  const Padding<N> padding(points, margin);
  Corners<N> corners;
  const auto add = [&](Vector<Wide, N> p) {
    for (std::size_t k = 0; k < N; ++k) p[k] = margin * p[k] + std::copysign(padding.box[k], p[k]);
    corners.push_back(point_at<PointIn<N>>(p));
  };
  for (const auto& [x, y] : ring) {
    if constexpr (N == 2) {
      add({x, y});
    } else {
      for (const auto& [z, radius] : std::span(ring).first(sides / 2))
        add({x * radius, y * radius, z});
    }
  }
  return corners;
}

/// With at most `count` > N vertices. The descent's proposal is widened until it encloses.
template <std::size_t N>
Convex<N> by_descent(const Convex<N>& shape, const Corners<N>& points, double margin,
                     std::size_t count) {
  using V = Vector<double, N>;
  const Frame<N> frame(points, margin);
  Corners<N> local;
  local.reserve(points.size());
  for (const PointIn<N>& point : points) local.push_back(frame.local(point));
  const auto support = [&frame, body = Convex<N>(local)](const V& direction) {
    const std::size_t farthest = *extreme_vertex(body, point_at<PointIn<N>>(direction));
    return kernel::vector_of(body.vertex(farthest)) + frame.padding(direction);
  };

  const auto [vertices, centre] = GradientDescent<N>(support, count).run();
  for (const double growth : {0.0, 0x1p-40, 0x1p-30, 0x1p-20, 0x1p-10, 0x1p-5, 1.0}) {
    Corners<N> proposal;
    proposal.reserve(vertices.size());
    for (const V& vertex : vertices)
      proposal.push_back(frame.world(vertex + (vertex - centre) * growth));
    if (encloses<N>(proposal, shape, margin)) return Convex<N>(proposal);
  }
  throw Error("no enclosing hull was found");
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
    std::vector<ExactPoint> projection;
    for (const ExactPoint3& vertex : vertices) {
      const auto at = kernel::coordinates_of(vertex);
      if (at[axis] != exact_level) break;
      projection.push_back({at[u], at[v]});
    }
    if (projection.size() < vertices.size()) continue;
    std::vector<std::array<double, 3>> lifted;
    for (const Point& corner : around<2>(ConvexPolygon(projection), terms).vertices()) {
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
    const Corners<N> ball = around_ball<N>(points, margin);
    require_in_range<N>(ball);
    const Corners<N> sum = minkowski_sum(Convex<N>(points), Convex<N>(ball)).vertices();
    if (sum.size() <= most && encloses<N>(sum, shape, margin)) return Convex<N>(sum);
  }
  return by_descent<N>(shape, points, margin, std::min(most, points.size() + 1000));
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
