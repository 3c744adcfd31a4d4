// The exact half of an oriented box: it makes a box of doubles enclose, whatever its axes.

#include <algorithm>
#include <limits>

#include <exacthull/measures_3.hpp>

#include "algorithms/convex/box_search.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace polyhedra {
namespace {

using kernel::mpq_vector_of;
using kernel::point_at;
using kernel::to_double;
using ExactVector = kernel::Vector<mpq_class, 3>;

/// The longest side first, the first two axes with their largest coordinate positive, right-handed.
std::array<Vector3, 3> tidy_axes(const Fit& fit) {
  std::array<std::size_t, 3> order{0, 1, 2};
  std::ranges::sort(order, {}, [&](std::size_t i) { return std::pair(-fit.extents[i], i); });
  std::array<Vector3, 3> axes{};
  for (std::size_t i = 0; i < 2; ++i) {
    const Vector3& axis = fit.axes[order[i]];
    axes[i] = std::ranges::max(axis) == largest(axis) ? axis : -axis;
  }
  const Vector3& last = fit.axes[order[2]];
  axes[2] = dot(cross(axes[0], axes[1]), last) > 0 ? last : -last;
  return axes;
}

std::optional<Point3> rounded_point(const ExactVector& v) {
  const auto p = point_at<Point3>(map(v, [](const mpq_class& x) { return to_double(x) + 0.0; }));
  return kernel::is_finite(p) ? std::optional(p) : std::nullopt;
}

/// Rounded axes are not quite orthonormal. The product with duals[i] gives the multiple of axes[i]
/// in a vector.
struct Basis {
  explicit Basis(const std::array<Point3, 3>& rounded)
      : axes{mpq_vector_of(rounded[0]), mpq_vector_of(rounded[1]), mpq_vector_of(rounded[2])} {
    const mpq_class determinant = dot(axes[0], cross(axes[1], axes[2]));
    for (std::size_t i = 0; i < 3; ++i) {
      duals[i] = cross(axes[(i + 1) % 3], axes[(i + 2) % 3]) / determinant;
    }
  }

  std::array<ExactVector, 3> axes;
  std::array<ExactVector, 3> duals;
};

/// A point of doubles that is on or beyond all three sides at corner k. Any eight such points have
/// the box in their hull.
std::optional<Point3> outer_corner(const EnclosingBox& box, const Basis& basis, std::size_t k) {
  const ExactVector center = mpq_vector_of(box.center);
  ExactVector corner = center;
  ExactVector outward;
  const auto side = [=](std::size_t i) { return (k >> i & 1U) != 0 ? 1 : -1; };
  for (std::size_t i = 0; i < 3; ++i) {
    corner = corner + basis.axes[i] * mpq_class(side(i) * box.half_extents[i]);
    outward = outward + basis.axes[i] * mpq_class(side(i));
  }
  for (double push = 0;;) {
    const std::optional<Point3> p = rounded_point(corner + outward * mpq_class(push));
    if (!p) return p;
    const auto is_beyond = [&](std::size_t i) {
      return side(i) * dot(basis.duals[i], mpq_vector_of(*p) - center) >= box.half_extents[i];
    };
    if (is_beyond(0) && is_beyond(1) && is_beyond(2)) return p;
    push = std::max({2 * push, largest(kernel::vector_of(*p)) * 0x1p-54,
                     std::numeric_limits<double>::denorm_min()});
  }
}

std::optional<EnclosingBox> enclose(const Solid& solid, const Fit& fit) {
  EnclosingBox box{};
  std::ranges::transform(tidy_axes(fit), box.axes.begin(),
                         [](const Vector3& axis) { return point_at<Point3>(axis + Vector3{}); });
  const Basis basis(box.axes);
  // How far the set reaches from a point, along a vector or against it.
  const auto reach = [&](const ExactVector& from, const ExactVector& vector, int sign) {
    const ExactVector d = vector * mpq_class(sign);
    const Vertex3& farthest = solid.vertices[solid.support(Direction::along(Vertex3(point_of(d))))];
    return dot(d, mpq_vector_of(farthest.exact()) - from);
  };
  ExactVector middle;
  for (std::size_t i = 0; i < 3; ++i) {
    const mpq_class twice = reach({}, basis.duals[i], 1) - reach({}, basis.duals[i], -1);
    middle = middle + basis.axes[i] * mpq_class(twice / 2);
  }
  const std::optional<Point3> center = rounded_point(middle);
  if (!center) return std::nullopt;
  box.center = *center;
  const ExactVector from = mpq_vector_of(box.center);
  Rational volume(8);
  for (std::size_t i = 0; i < 3; ++i) {
    const mpq_class most =
        std::max({reach(from, basis.axes[i], 1), reach(from, basis.axes[i], -1),
                  reach(from, basis.duals[i], 1), reach(from, basis.duals[i], -1)});
    box.half_extents[i] = to_double(most, kernel::Rounding::up);
    if (!kernel::is_finite(box.half_extents[i])) return std::nullopt;
    volume *= Rational(box.half_extents[i]);
  }
  for (std::size_t k = 0; k < box.corners.size(); ++k) {
    const std::optional<Point3> corner = outer_corner(box, basis, k);
    if (!corner) return std::nullopt;
    box.corners[k] = *corner;
  }
  box.volume = Real(volume);
  return box;
}

}  // namespace
}  // namespace polyhedra

std::optional<EnclosingBox> oriented_box(const ConvexPolyhedron& polyhedron) {
  if (polyhedron.empty()) return std::nullopt;
  const polyhedra::Solid& solid = polyhedra::solid_of(polyhedron);
  return kernel::guarded([&] { return polyhedra::enclose(solid, tight_fit(solid)); });
}

}  // namespace exacthull
