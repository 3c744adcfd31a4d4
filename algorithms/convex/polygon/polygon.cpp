#include <algorithm>
#include <string>

#include "algorithms/convex/polygon/ring.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/vertices.hpp"

namespace exacthull {
namespace {

using convex::ring_of;
using kernel::Vertex;

/// The positions of the corners, counter-clockwise. A ring is convex when it ascends, then
/// descends, and turns only one way.
std::vector<std::size_t> corners_of(const convex::Ring& ring,
                                    const std::vector<std::size_t>& indices) {
  if (ring.size() == 1) return {0};
  std::vector<std::size_t> corners;
  corners.reserve(ring.size());
  int winding = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Vertex& next = ring[ring.next(i)];
    const int turn = side_of(ring.edge(ring.previous(i)), next);
    const bool in_order = i < ring.top ? less_xy(ring[i], next) : less_xy(next, ring[i]);
    if (!in_order || turn * winding < 0) {
      throw Error("the hull is not one of these points: its order breaks at point " +
                  std::to_string(indices[i]));
    }
    if (turn != 0) winding = turn;
    if (turn != 0 || i == 0 || i == ring.top) corners.push_back(i);
  }
  if (winding < 0) std::reverse(corners.begin() + 1, corners.end());
  return corners;
}

ConvexPolygon from_hull(const Points& points, const Hull& hull) {
  convex::Ring ring(kernel::read_vertices(points, hull.indices()));
  std::vector<std::size_t> corners = corners_of(ring, hull.indices());
  std::vector<Vertex> vertices;
  vertices.reserve(corners.size());
  for (std::size_t& corner : corners) {
    vertices.push_back(std::move(ring.vertices[corner]));
    corner = hull.indices()[corner];
  }
  return detail::PolygonAccess::make(std::move(vertices), std::move(corners));
}

}  // namespace

convex::Ring::Ring(std::vector<Vertex> corners) : vertices(std::move(corners)) {
  keys.reserve(size());
  for (std::size_t i = 0; i < size(); ++i) {
    keys.push_back(order_key(vertices[i]));
    if (less_xy(greatest(), vertices[i])) top = i;
  }
}

ConvexPolygon detail::PolygonAccess::make(std::vector<Vertex> corners,
                                          std::vector<std::size_t> indices) {
  const bool all_doubles = std::ranges::all_of(corners, &Vertex::is_double);
  ConvexPolygon polygon;
  polygon.data_ = std::make_shared<const ConvexPolygon::Data>(
      ConvexPolygon::Data{convex::Ring(std::move(corners)), std::move(indices), all_doubles});
  return polygon;
}

ConvexPolygon::ConvexPolygon(const Points& points) : ConvexPolygon(points, convex_hull(points)) {}

ConvexPolygon::ConvexPolygon(const Points& points, const Hull& hull)
    : ConvexPolygon(kernel::guarded([&] { return from_hull(points, hull); })) {}

std::size_t ConvexPolygon::size() const noexcept { return data_ ? data_->ring.size() : 0; }

Dimension ConvexPolygon::dimension() const noexcept {
  switch (size()) {
    case 0:
      return Dimension::empty;
    case 1:
      return Dimension::point;
    case 2:
      return Dimension::segment;
    default:
      return Dimension::polygon;
  }
}

ExactPoint ConvexPolygon::exact_vertex(std::size_t vertex) const {
  return kernel::guarded(
      [&] { return kernel::checked_vertex(ring_of(*this).vertices, vertex).exact(); });
}

std::vector<ExactPoint> ConvexPolygon::exact_vertices() const {
  return kernel::guarded([&] {
    std::vector<ExactPoint> points;
    points.reserve(size());
    for (const Vertex& corner : ring_of(*this).vertices) points.push_back(corner.exact());
    return points;
  });
}

bool ConvexPolygon::has_double_vertices() const noexcept { return !data_ || data_->all_doubles; }

Point ConvexPolygon::vertex(std::size_t vertex) const {
  return kernel::checked_vertex(ring_of(*this).vertices, vertex).nearest();
}

std::vector<Point> ConvexPolygon::vertices() const {
  std::vector<Point> points;
  points.reserve(size());
  for (const Vertex& corner : ring_of(*this).vertices) points.push_back(corner.nearest());
  return points;
}

std::vector<std::size_t> ConvexPolygon::indices() const {
  return data_ ? data_->indices : std::vector<std::size_t>{};
}

bool ConvexPolygon::operator==(const ConvexPolygon& other) const {
  return kernel::guarded([&] {
    return std::ranges::equal(ring_of(*this).vertices, ring_of(other).vertices,
                              [](const Vertex& a, const Vertex& b) { return equal(a, b); });
  });
}

}  // namespace exacthull
