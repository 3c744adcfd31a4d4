#include "kernel/constructions/unit_cube.hpp"

#include <algorithm>
#include <cmath>

namespace exacthull::kernel {
namespace {

/// The least and the greatest coordinate on one axis.
std::array<mpq_class, 2> range_of(std::span<const Vertex3> vertices, std::size_t axis) {
  const auto exact = [=](const Vertex3& v) { return coordinates_of(v.exact())[axis]; };
  const auto [low, high] =
      std::ranges::minmax_element(vertices, [&](const Vertex3& a, const Vertex3& b) {
        const double s = coordinates_of(a.nearest())[axis];
        const double t = coordinates_of(b.nearest())[axis];
        return s != t || are_doubles(a, b) ? s < t : exact(a) < exact(b);
      });
  return {to_mpq(exact(*low)), to_mpq(exact(*high))};
}

}  // namespace

UnitCube::UnitCube(std::span<const Vertex3> vertices) {
  if (vertices.empty()) return;
  mpq_class reach;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto [low, high] = range_of(vertices, axis);
    mpq_class middle = (low + high) / 2;
    const double rounded = to_double(middle);
    if (is_finite(rounded) && low <= rounded && rounded <= high) middle = rounded;
    reach = std::max<mpq_class>({reach, middle - low, high - middle});
    exact_origin_[axis] = to_rational(std::move(middle));
  }
  origin_ = Vertex3(point_at<ExactPoint3>(exact_origin_));
  exponent_ = magnitude_of(reach).exponent + 1;
  if (std::ranges::all_of(vertices, &Vertex3::is_double)) exponent_ = std::max(exponent_, -1023L);
  scale_ = exponent_ < -1023 || exponent_ > 1074 ? 0 : std::ldexp(1, static_cast<int>(-exponent_));
  points_.reserve(vertices.size());
  for (const Vertex3& vertex : vertices) points_.push_back(place(vertex));
}

Vector3 UnitCube::place(const Vertex3& p) const {
  if (scale_ != 0 && are_doubles(origin_, p)) {
    const Vector3 a = vector_of(origin_.nearest());
    const Vector3 b = vector_of(p.nearest());
    // Scaling down comes first, so that no difference overflows.
    return exponent_ > 1000 ? b * scale_ - a * scale_ : (b - a) * scale_;
  }
  const auto shift = static_cast<mp_bitcnt_t>(std::abs(exponent_));
  const auto exact = vector_of(p.exact());
  mpq_class x;
  return by_axis<3>([&](std::size_t axis) {
    x = to_mpq(exact[axis]) - to_mpq(exact_origin_[axis]);
    return to_double(exponent_ < 0 ? x <<= shift : x >>= shift);
  });
}

}  // namespace exacthull::kernel
