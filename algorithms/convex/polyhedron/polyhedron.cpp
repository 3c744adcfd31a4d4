#include <algorithm>
#include <utility>

#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/hull_3/compiled/compiled.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/predicates/vertices.hpp"
#include "kernel/views/vertices.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

using detail::renumbered;

ConvexPolyhedron from_points(const Points3& points) {
  const Hull3 hull = convex_hull_3(points);
  return detail::PolyhedronAccess::make(
      {kernel::read_vertices(points, hull.indices()), renumbered(hull)}, hull.indices());
}

ConvexPolyhedron from_claim(const Points3& points, const Hull3& claimed) {
  std::vector<Vertex3> corners = kernel::read_vertices(points, claimed.indices());
  Hull3 hull = detail::hull_of_vertices(corners);
  if (hull != renumbered(claimed)) {
    throw Error("the hull is not one of these points: the points that it names have another");
  }
  return detail::PolyhedronAccess::make({std::move(corners), std::move(hull)}, claimed.indices());
}

FacePlanes planes_of(const Solid& solid) {
  const IndexLists& faces = solid.hull.faces();
  std::vector<Vector3> normals;
  std::vector<Vector3> points;
  normals.reserve(faces.size());
  points.reserve(faces.size());
  for (std::size_t face = 0; face < faces.size(); ++face) {
    kernel::checkpoint(face);
    normals.push_back(solid.normal(face, kernel::normal_error).unit_vector());
    points.push_back(solid.cube.points()[faces[face][0]]);
  }
  return {normals, points};
}

std::vector<Point3> nearest_points(std::span<const Vertex3> vertices) {
  std::vector<Point3> points;
  points.reserve(vertices.size());
  for (const Vertex3& vertex : vertices) points.push_back(vertex.nearest());
  return points;
}

std::vector<ExactPoint3> exact_points(std::span<const Vertex3> vertices) {
  std::vector<ExactPoint3> points;
  points.reserve(vertices.size());
  for (const Vertex3& vertex : vertices) points.push_back(vertex.exact());
  return points;
}

}  // namespace

Solid::Solid(std::vector<Vertex3> corners, Hull3 shape)
    : vertices(std::move(corners)), hull(std::move(shape)), cube(vertices) {
  if (vertices.empty()) return;
  planes_ = std::make_shared<Planes>();
  const auto place = [this](std::size_t i) { return kernel::vector_of(vertices[i].nearest()); };
  Vector3 low = place(0);
  Vector3 high = low;
  for (std::size_t i = 1; i < vertices.size(); ++i) {
    low = least_of(low, place(i));
    high = greatest_of(high, place(i));
    if (largest(place(i)) > largest(place(outermost))) outermost = i;
  }
  middle = low * 0.5 + high * 0.5;
  skeletons = skeletons_of(*this);
  if (vertices.size() > few_vertices) {
    guesses = guesses_of(*this);
    origin_alone();
  }
  if (has_volume() && std::ranges::all_of(vertices, &Vertex3::is_double)) planes();
}

const FacePlanes& Solid::planes() const {
  if (!planes_->made.load(std::memory_order_acquire)) {
    const std::scoped_lock lock(planes_->making);
    if (!planes_->made) planes_->planes = planes_of(*this);
    planes_->made = true;
  }
  return planes_->planes;
}

std::array<const Vertex3*, 3> Solid::plane(std::size_t face) const {
  const IndexList& ring = hull.faces()[face];
  return {&vertices[ring[0]], &vertices[ring[ring.size() / 3]],
          &vertices[ring[2 * ring.size() / 3]]};
}

Direction Solid::normal(std::size_t face, double error) const {
  const auto [a, b, c] = plane(face);
  return Direction::across({{a, b}}, {{a, c}}, error);
}

Direction Solid::outward(std::size_t k, double error) const {
  const IndexList& ring = hull.faces()[0];
  const auto corner = [&](std::size_t step) { return &vertices[ring[(k + step) % ring.size()]]; };
  return Direction::away_from({{corner(0), corner(1)}}, {{corner(ring.size() / 2 + 1), corner(0)}},
                              error);
}

const ConvexPolyhedron& origin_alone() {
  static const ConvexPolyhedron origin(std::array<Point3, 1>{});
  return origin;
}

ConvexPolyhedron polyhedron_of(std::span<const Vertex3> points) {
  Hull3 hull = detail::hull_of_vertices(points);
  std::vector<Vertex3> corners;
  corners.reserve(hull.size());
  for (const std::size_t index : hull.indices()) corners.push_back(points[index]);
  return detail::PolyhedronAccess::make({std::move(corners), renumbered(std::move(hull))});
}

}  // namespace polyhedra

using polyhedra::solid_of;

ConvexPolyhedron detail::PolyhedronAccess::make(polyhedra::Solid solid,
                                                std::vector<std::size_t> indices) {
  const bool all_doubles = std::ranges::all_of(solid.vertices, &kernel::Vertex3::is_double);
  ConvexPolyhedron polyhedron;
  polyhedron.data_ = std::make_shared<const ConvexPolyhedron::Data>(
      ConvexPolyhedron::Data{std::move(solid), std::move(indices), all_doubles});
  return polyhedron;
}

ConvexPolyhedron::ConvexPolyhedron(const Points3& points)
    : ConvexPolyhedron(kernel::guarded([&] { return polyhedra::from_points(points); })) {}

ConvexPolyhedron::ConvexPolyhedron(const Points3& points, const Hull3& hull)
    : ConvexPolyhedron(kernel::guarded([&] { return polyhedra::from_claim(points, hull); })) {}

std::size_t ConvexPolyhedron::size() const noexcept { return solid_of(*this).vertices.size(); }

Dimension3 ConvexPolyhedron::dimension() const noexcept { return solid_of(*this).hull.dimension(); }

ExactPoint3 ConvexPolyhedron::exact_vertex(std::size_t vertex) const {
  return kernel::guarded(
      [&] { return kernel::checked_vertex(solid_of(*this).vertices, vertex).exact(); });
}

std::vector<ExactPoint3> ConvexPolyhedron::exact_vertices() const {
  return kernel::guarded([&] { return polyhedra::exact_points(solid_of(*this).vertices); });
}

bool ConvexPolyhedron::has_double_vertices() const noexcept { return !data_ || data_->all_doubles; }

Point3 ConvexPolyhedron::vertex(std::size_t vertex) const {
  return kernel::checked_vertex(solid_of(*this).vertices, vertex).nearest();
}

std::vector<Point3> ConvexPolyhedron::vertices() const {
  return polyhedra::nearest_points(solid_of(*this).vertices);
}

IndexLists ConvexPolyhedron::faces() const { return solid_of(*this).hull.faces(); }

std::vector<std::array<std::size_t, 3>> ConvexPolyhedron::triangles() const {
  return solid_of(*this).hull.triangles();
}

std::vector<std::size_t> ConvexPolyhedron::indices() const {
  return data_ ? data_->indices : std::vector<std::size_t>{};
}

bool ConvexPolyhedron::operator==(const ConvexPolyhedron& other) const {
  return kernel::guarded([&] {
    return std::ranges::equal(solid_of(*this).vertices, solid_of(other).vertices,
                              [](const auto& a, const auto& b) { return kernel::equal(a, b); });
  });
}

}  // namespace exacthull
