#pragma once

// The ways to an enclosing hull. Rounded arithmetic proposes, and nothing is returned that
// encloses() has not passed. They need a WideGuard.

#include <algorithm>
#include <bit>
#include <limits>
#include <numbers>
#include <optional>
#include <span>
#include <string>

#include <exacthull/measures_3.hpp>

#include "algorithms/convex/enclosing/frame.hpp"
#include "algorithms/convex/enclosing/gradient_descent.hpp"
#include "algorithms/convex/enclosing/plane_descent.hpp"
#include "algorithms/convex/shape.hpp"

namespace exacthull::enclosing {

using convex::Convex;

template <std::size_t N>
using Corners = std::vector<PointIn<N>>;

/// To the nearest numbers that the terms allow. Nothing if one is beyond their range.
template <class P>
std::optional<std::vector<P>> rounded(std::vector<P> points, const Enclosure& terms) {
  const double most =
      terms.floats ? double{std::numeric_limits<float>::max()} : std::numeric_limits<double>::max();
  for (P& point : points) {
    for (const auto axis : kernel::members_of<P>()) {
      if (!(std::fabs(point.*axis) <= most)) return std::nullopt;
      if (terms.floats) point.*axis = static_cast<float>(point.*axis);
    }
  }
  return points;
}

template <class P>
std::vector<P> rounded_in_range(std::vector<P> points, const Enclosure& terms) {
  if (auto result = rounded(std::move(points), terms)) return *std::move(result);
  throw Error(std::string("an enclosing hull would reach beyond the range of ") +
              (terms.floats ? "floats" : "doubles"));
}

/// Points whose sum with the hull of `points` holds all within `margin` of it, even when the points
/// and the sums have been rounded: a regular polygon around the circle. In space its half is turned
/// about z in the same steps, and so holds the sphere. Either way a side is square to each axis.
template <std::size_t N>
Corners<N> around_ball(const Corners<N>& points, const Enclosure& terms) {
  constexpr int sides = N == 2 ? 64 : 24;
  constexpr Wide half_step = std::numbers::pi_v<Wide> / sides;
  std::array<Vector<Wide, 2>, sides> ring;
  for (int i = 0; auto& corner : ring) {
    const Wide angle = (2 * i++ + 1) * half_step;
    corner = {std::cos(angle) / std::cos(half_step), std::sin(angle) / std::cos(half_step)};
  }
  const Padding<N> padding(points, terms);
  Corners<N> corners;
  const auto add = [&](Vector<Wide, N> p) {
    for (std::size_t k = 0; k < N; ++k)
      p[k] = terms.margin * p[k] + std::copysign(padding.box[k], p[k]);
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

/// From the point of a flat that is nearest to p, to p.
template <std::size_t N>
Vector<Wide, N> offset_from(kernel::Flat<N> flat, const PointIn<N>& p) {
  const Vector<Wide, N> first = widened(flat[0]->nearest());
  std::array<Vector<Wide, N>, N> rest;  // By Gram and Schmidt.
  for (std::size_t i = 0; i < flat.size(); ++i) {
    rest[i] = widened(i + 1 < flat.size() ? flat[i + 1]->nearest() : p) - first;
    for (const auto& u : std::span(rest).first(i)) {
      if (dot(u, u) > 0) rest[i] = rest[i] - u * (dot(rest[i], u) / dot(u, u));
    }
  }
  return rest[flat.size() - 1];
}

template <std::size_t N>
class Proposals {
  using V = Vector<double, N>;
  using Descent = GradientDescent<N>;

 public:
  using Proposal = std::optional<Convex<N>>;

  /// The shape is not empty, and the points nearest to its vertices are finite.
  Proposals(const Convex<N>& shape, const Enclosure& terms)
      : shape_(shape), terms_(terms), points_(shape.vertices()), frame_(points_, terms) {}

  /// The Minkowski sum with the margin and the padding: the tightest, and of the most vertices.
  [[nodiscard]] Proposal by_sum() const {
    const Convex<N> core(points_);
    const Convex<N> ball(rounded_in_range(around_ball<N>(points_, terms_), {}));
    if constexpr (N == 2) {
      return if_enclosing(minkowski_sum(core, ball).vertices());
    } else {
      // The corners would be rounded anyway, so their hull is not taken in rationals first.
      Corners<3> sums;
      for (const auto& [i, j] :
           polyhedra::summed_pairs(polyhedra::solid_of(core), polyhedra::solid_of(ball))) {
        sums.push_back(point_at<Point3>(kernel::vector_of(core.vertex(i)) +
                                        kernel::vector_of(ball.vertex(j))));
      }
      return if_enclosing(sums);
    }
  }

  /// With at most `count` > N vertices, and of little volume.
  Proposal by_volume(std::size_t count) { return by_descent(count, {}); }

  /// The same, with a narrow gap. Unless `enough` is 0, it is content with that.
  Proposal by_gap(std::size_t count, double enough) {
    const auto gap = [this](const V& local) -> typename Descent::Gap {
      const PointIn<N> p = frame_.world(local);
      if (!kernel::is_finite(p)) return {std::numeric_limits<double>::max()};
      const auto nearest = convex::nearest_flat(shape_, kernel::VertexIn<N>(p));
      const Vector<Wide, N> away = nearest ? offset_from<N>(nearest->flat(), p) : Vector<Wide, N>{};
      const Wide length = std::sqrt(dot(away, away));
      if (length == 0) return {};
      return {frame_.share(length), frame_.slope(away / length)};
    };
    return by_descent(count, {gap, frame_.share(enough)});
  }

  /// With at most `count` faces, and rational vertices.
  Proposal by_planes(std::size_t count)
    requires(N == 3)
  {
    const polyhedra::Solid& solid = polyhedra::solid_of(body());
    std::vector<V> normals(solid.hull.faces().size());
    for (std::size_t f = 0; f < normals.size(); ++f) normals[f] = solid.normal(f).unit_vector();
    const auto [centre, found] = planes_around(support(), std::move(normals), count);
    Corners<3> poles(found.size());
    std::ranges::transform(found, poles.begin(), [](auto& p) { return point_at<Point3>(p); });
    const std::vector<Facet<3>> facets = convex::facets_of(poles);
    const auto axes = frame_.exact_axes();
    const auto middle = frame_.exact_origin() + along(axes, kernel::mpq_vector_of(centre));
    for (const double growth : growths) {
      std::vector<ExactPoint3> vertices;
      vertices.reserve(facets.size());
      for (const Facet<3>& facet : facets) {
        const auto vertex = convex::ExactPlane<3>(poles, facet).pole() * mpq_class(1 + growth);
        vertices.push_back(point_of(middle + along(axes, vertex)));
      }
      if (encloses(vertices)) return ConvexPolyhedron(vertices);
    }
    return std::nullopt;
  }

  /// A parallelepiped near the oriented box. One corner and its edges are on a grid, so that all
  /// corners are doubles or floats, and yet its faces are flat.
  [[nodiscard]] Proposal by_box() const
    requires(N == 3)
  {
    const std::optional<EnclosingBox> box = oriented_box(shape_);
    if (!box) return std::nullopt;
    V grid{};
    for (const Point3& corner : box->corners) {
      grid = greatest_of(grid, map(kernel::vector_of(corner), [&](double x) {
                           const double step = (std::fabs(x) + 2 * terms_.margin) *
                                               (terms_.floats ? 0x1.1p-23 : 0x1.1p-52);
                           const double least = terms_.floats ? 0x1p-149 : 0x1p-1074;
                           return std::exp2(std::floor(std::log2(std::max(step, least))));
                         }));
    }
    const auto on_grid = [&](const V& v) {
      return kernel::by_axis<3>(
          [&](std::size_t k) { return std::round(v[k] / grid[k]) * grid[k]; });
    };
    for (const double steps : {0, 1, 2, 4, 8, 64}) {
      V corner = kernel::vector_of(box->center);
      std::array<V, 3> edges;
      for (std::size_t i = 0; i < 3; ++i) {
        const V axis = kernel::vector_of(box->axes[i]);
        const double spare = steps * dot(greatest_of(axis, -axis), grid);
        const V half = axis * (box->half_extents[i] + terms_.margin + spare);
        corner = corner - half;
        edges[i] = on_grid(half * 2);
      }
      Corners<3> corners{point_at<Point3>(on_grid(corner) + V{})};
      for (std::size_t k = 1; k < 8; ++k) {
        const V from = kernel::vector_of(corners[k - std::bit_floor(k)]);
        corners.push_back(point_at<Point3>(from + edges[k < 4 ? k / 2 : 2]));
      }
      if (rounded(corners, terms_) != corners || !encloses(corners)) continue;
      if (ConvexPolyhedron result(corners); result.faces().size() == 6) return result;
    }
    return std::nullopt;
  }

 private:
  /// A proposal is widened by these shares, until it encloses.
  static constexpr std::array growths{0.0,     0x1p-40, 0x1p-30, 0x1p-20,
                                      0x1p-15, 0x1p-10, 0x1p-5,  1.0};

  /// Whether the hull of the corners is not flat, and holds all within the margin of the shape.
  template <class P>
  [[nodiscard]] bool encloses(const std::vector<P>& corners) const {
    const std::vector<Facet<N>> facets = convex::facets_of(corners);
    const mpq_class margin(terms_.margin);
    return !facets.empty() && std::ranges::all_of(facets, [&](const Facet<N>& facet) {
      kernel::checkpoint();
      if constexpr (std::is_same_v<P, Point3>) {
        if (is_surely_clear(corners[facet[0]], corners[facet[1]], corners[facet[2]])) return true;
      }
      const auto [corner, normal] = convex::ExactPlane<N>(corners, facet);
      const auto farthest = shape_.exact_vertex(*extreme_vertex(shape_, point_of(normal)));
      const mpq_class depth = dot(normal, corner - kernel::mpq_vector_of(farthest));
      return depth >= 0 && depth * depth >= margin * margin * squared_length(normal);
    });
  }

  /// Whether the shape is behind that plane by more than the margin and the error of a rounded
  /// distance.
  [[nodiscard]] bool is_surely_clear(const Point3& first, const Point3& second,
                                     const Point3& third) const {
    const kernel::Vertex3 a(first);
    const kernel::Vertex3 b(second);
    const kernel::Vertex3 c(third);
    const polyhedra::Solid& solid = polyhedra::solid_of(shape_);
    near_ = solid.support(kernel::Direction::across({{&a, &b}}, {{&a, &c}}), near_);
    const kernel::Vertex3& farthest = solid.vertices[near_];
    if (kernel::orientation(a, b, c, farthest) > 0) return false;
    return terms_.margin == 0 ||
           kernel::Distances<3>::rounded(std::array{&a, &b, &c}, farthest) * (1 - 0x1p-40) >
               terms_.margin + 0x1p-1000;
  }

  [[nodiscard]] Proposal if_enclosing(Corners<N> corners) const {
    corners = rounded_in_range(std::move(corners), terms_);
    return encloses(corners) ? Proposal(Convex<N>(corners)) : std::nullopt;
  }

  /// The shape in local coordinates.
  const Convex<N>& body() {
    if (body_.empty()) {
      Corners<N> local(points_.size());
      std::ranges::transform(points_, local.begin(), [&](auto& p) { return frame_.local(p); });
      body_ = Convex<N>(local);
    }
    return body_;
  }

  /// That of the padded body.
  std::function<V(const V&)> support() {
    return [this, &local = body()](const V& direction) {
      const std::size_t farthest = *extreme_vertex(local, point_at<PointIn<N>>(direction));
      return kernel::vector_of(local.vertex(farthest)) + frame_.padding(direction);
    };
  }

  Proposal by_descent(std::size_t count, typename Descent::Goal goal) {
    std::vector<V> own;
    if (terms_.margin == 0 && body().size() <= count) {
      for (const PointIn<N>& p : body().vertices()) own.push_back(kernel::vector_of(p));
    }
    const auto [vertices, centre] = Descent(support(), count, std::move(goal)).run(own);
    for (const double growth : growths) {
      Corners<N> corners;
      corners.reserve(vertices.size());
      for (const V& v : vertices) corners.push_back(frame_.world(v + (v - centre) * growth));
      if (Proposal proposal = if_enclosing(std::move(corners))) return proposal;
    }
    return std::nullopt;
  }

  const Convex<N>& shape_;
  const Enclosure& terms_;
  Corners<N> points_;
  Frame<N> frame_;
  Convex<N> body_;
  mutable std::size_t near_ = 0;  ///< The last support point.
};

}  // namespace exacthull::enclosing
