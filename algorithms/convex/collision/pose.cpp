#include <algorithm>
#include <cmath>
#include <vector>

#include <exacthull/collision.hpp>

#include "algorithms/convex/collision/placement.hpp"
#include "algorithms/convex/shape.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/mpfr_scope.hpp"

namespace exacthull {
namespace collision {
namespace {

constexpr const char* the_translation = "the translation";

bool are_finite(const auto& numbers) {
  return std::ranges::all_of(numbers, [](double x) { return kernel::is_finite(x); });
}

/// Each entry is within 9 * 2^-53 of the exact one.
Placement turned_by(const std::array<double, 4>& wxyz, const Vector3& translation) {
  if (!are_finite(wxyz)) throw Error("the quaternion has a NaN or an infinity");
  Vector<double, 4> q{wxyz};
  const double size = largest(q);
  if (size == 0) throw Error("the quaternion is zero, and stands for no rotation");
  if (size < 0x1p-100 || size > 0x1p100) {
    q = map(q, [&](double part) { return std::ldexp(part, -std::ilogb(size)); });
  }
  const auto [rows, denominator] = rotation_of(q[0], q[1], q[2], q[3]);
  const double factor = 1 / denominator;
  return {{rows[0] * factor, rows[1] * factor, rows[2] * factor}, wxyz, translation, 2};
}

template <std::size_t N, class Translation>
Placement mapped_by(const detail::Entries& entries, const Translation* translation) {
  const auto& [rows, columns, values] = entries;
  const bool whole = translation == nullptr && columns == N + 1;
  if (whole ? rows != N && rows != N + 1 : rows != N || columns != N) {
    const auto shape = [](std::size_t m, std::size_t n) {
      return std::to_string(m) + " x " + std::to_string(n);
    };
    throw Error("the matrix is " + shape(rows, columns) + ", but must be " + shape(N, N) + ", or " +
                shape(N + 1, N + 1) + " with the translation in it");
  }
  if (!std::ranges::all_of(values, [](const auto& row) { return are_finite(row); })) {
    throw Error("the matrix has a NaN or an infinity");
  }
  for (std::size_t k = 0; rows > N && k <= N; ++k) {
    if (values[N][k] == (k == N ? 1 : 0)) continue;
    throw Error("the matrix must end in a row of zeros and a 1; is it transposed?");
  }
  Placement pose{.norm = 0};
  if (translation != nullptr) pose.translation = vector_given(*translation, the_translation);
  for (std::size_t i = 0; i < N; ++i) {
    double sum = 0;
    for (std::size_t j = 0; j < N; ++j) sum += std::fabs(pose.matrix[i][j] = values[i][j]);
    pose.norm = std::max(pose.norm, sum);
    if (whole) pose.translation[i] = values[i][N];
  }
  return pose;
}

std::array<double, 4> quaternion_of(double angle) {
  if (!kernel::is_finite(angle)) throw Error("the angle is NaN or infinite");
  const kernel::MpfrScope scope;
  kernel::BigFloat half(53);
  kernel::BigFloat sine(53);
  kernel::BigFloat cosine(53);
  mpfr_set_d(half.get(), angle, MPFR_RNDN);
  mpfr_div_2ui(half.get(), half.get(), 1, MPFR_RNDN);
  mpfr_sin_cos(sine.get(), cosine.get(), half.get(), MPFR_RNDN);
  return {mpfr_get_d(cosine.get(), MPFR_RNDN), 0, 0, mpfr_get_d(sine.get(), MPFR_RNDN)};
}

template <std::size_t N>
convex::Convex<N> image_of(const convex::Convex<N>& shape, const Placement& pose) {
  const auto [rows, denominator] = exact_map_of<Rational>(pose);
  const Vector<Rational, 3> translation = kernel::AsRationals()(Vector3{pose.translation});
  std::vector<ExactPoint3> points;
  for (const kernel::VertexIn<N>& vertex : convex::vertices_of(shape)) {
    kernel::checkpoint();
    Vector<Rational, 3> p;
    std::ranges::copy(kernel::coordinates_of(vertex.exact()), p.begin());
    points.push_back(kernel::point_at<ExactPoint3>(times(rows, p) / denominator + translation));
  }
  // Unlike the constructors, these give it no indices.
  if constexpr (N == 2) {
    const ConvexPolygon polygon(points);
    return detail::PolygonAccess::make(convex::ring_of(polygon).vertices);
  } else {
    return polyhedra::polyhedron_of(std::vector<kernel::Vertex3>(points.begin(), points.end()));
  }
}

}  // namespace
}  // namespace collision

using collision::the_translation;
using collision::vector_given;
using kernel::guarded;

Pose Pose::from_translation(const QueryPoint3& translation) {
  Pose pose;
  guarded([&] { pose.placement_.translation = vector_given(translation, the_translation); });
  return pose;
}

Pose Pose::from_quaternion(const Quaternion& rotation, const QueryPoint3& translation) {
  Pose pose;
  guarded([&] {
    pose.placement_ = collision::turned_by({rotation.w, rotation.x, rotation.y, rotation.z},
                                           vector_given(translation, the_translation));
  });
  return pose;
}

Pose Pose::from_entries(const detail::Entries& entries, const QueryPoint3* translation) {
  Pose pose;
  guarded([&] { pose.placement_ = collision::mapped_by<3>(entries, translation); });
  return pose;
}

Pose2 Pose2::from_translation(const QueryPoint& translation) {
  Pose2 pose;
  guarded([&] { pose.placement_.translation = vector_given(translation, the_translation); });
  return pose;
}

Pose2 Pose2::from_angle(double angle, const QueryPoint& translation) {
  Pose2 pose;
  guarded([&] {
    pose.placement_ = collision::turned_by(collision::quaternion_of(angle),
                                           vector_given(translation, the_translation));
  });
  return pose;
}

Pose2 Pose2::from_entries(const detail::Entries& entries, const QueryPoint* translation) {
  Pose2 pose;
  guarded([&] { pose.placement_ = collision::mapped_by<2>(entries, translation); });
  return pose;
}

ConvexPolyhedron transformed(const ConvexPolyhedron& polyhedron, const Pose& pose) {
  return guarded([&] { return collision::image_of<3>(polyhedron, detail::PoseAccess::of(pose)); });
}

ConvexPolygon transformed(const ConvexPolygon& polygon, const Pose2& pose) {
  return guarded([&] { return collision::image_of<2>(polygon, detail::PoseAccess::of(pose)); });
}

}  // namespace exacthull
