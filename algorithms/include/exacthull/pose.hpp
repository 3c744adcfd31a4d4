#pragma once

// Where a shape stands: a linear map, and then a translation. Each pose has one exact meaning, and
// nothing is rounded when a shape is put there. NaN, infinity, the zero quaternion, a matrix of the
// wrong shape and a translation that is not of doubles are errors.

#include <array>
#include <cstddef>

#include <exacthull/export.h>
#include <exacthull/query_point.hpp>

namespace exacthull {
namespace detail {

struct PoseAccess;

/// No number converts to it.
struct NameEachPart {
  constexpr NameEachPart() noexcept {}  // NOLINT(modernize-use-equals-default): no aggregate.
};

/// A pose of the plane leaves z alone.
struct Placement {
  /// Exact, unless there is a quaternion.
  std::array<std::array<double, 3>, 3> matrix{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  std::array<double, 4> wxyz{};  ///< Zero if there is none.
  std::array<double, 3> translation{};
  double norm = 1;  ///< At least the sum of the sizes in each row.
};

/// As Eigen's matrices are.
template <class M>
concept MatrixLike = requires(const M& m) {
  m.rows();
  m.cols();
  double{m(0, 0)};
};

/// As Eigen's Transform is.
template <class T>
concept TransformLike = requires(const T& t) {
  { t.matrix() } -> MatrixLike;
  t.translation();
};

/// As much of a matrix as a pose can have.
struct Entries {
  template <class At>
  Entries(std::size_t row_count, std::size_t column_count, const At& at)
      : rows(row_count), columns(column_count) {
    for (std::size_t i = 0; i < rows && i < 4; ++i) {
      for (std::size_t j = 0; j < columns && j < 4; ++j) values[i][j] = at(i, j);
    }
  }
  template <std::size_t N>
  explicit Entries(const std::array<std::array<double, N>, N>& m)
      : Entries(N, N, [&](std::size_t i, std::size_t j) { return m[i][j]; }) {}
  template <MatrixLike M>
  explicit Entries(const M& m)
      : Entries(static_cast<std::size_t>(m.rows()), static_cast<std::size_t>(m.cols()),
                [&](std::size_t i, std::size_t j) {
                  return double{m(static_cast<int>(i), static_cast<int>(j))};
                }) {}

  std::size_t rows;
  std::size_t columns;
  std::array<std::array<double, 4>, 4> values{};
};

}  // namespace detail

/// Libraries differ in the order of the parts, so they must be named: `{.w = 1, .x = 0, ...}`.
struct Quaternion {
  detail::NameEachPart name_each_part{};
  double w = 0;
  double x = 0;
  double y = 0;
  double z = 0;
};

class EXACTHULL_API Pose {
 public:
  /// The identity.
  Pose() noexcept = default;

  /// Eigen's Isometry3d, Affine3f and their like.
  template <detail::TransformLike T>
  Pose(const T& transform) : Pose(from_matrix(transform.matrix())) {}
  /// ROS's Pose.
  template <class P>
    requires requires(const P& p) {
      p.position;
      p.orientation.w;
    }
  Pose(const P& pose) : Pose(from_quaternion(pose.orientation, pose.position)) {}
  /// ROS's Transform.
  template <class T>
    requires requires(const T& t) {
      t.translation;
      t.rotation.w;
    }
  Pose(const T& transform) : Pose(from_quaternion(transform.rotation, transform.translation)) {}

  [[nodiscard]] static Pose from_translation(const QueryPoint3& translation);

  /// The exact rotation of the quaternion divided by its length, which may be any but zero.
  [[nodiscard]] static Pose from_quaternion(const Quaternion& rotation,
                                            const QueryPoint3& translation = {0, 0, 0});
  /// Of any type that has w, x, y and z, as members or as functions.
  template <class Q>
    requires requires(const Q& q) { q.w(); } || requires(const Q& q) { q.w; }
  [[nodiscard]] static Pose from_quaternion(const Q& q,
                                            const QueryPoint3& translation = {0, 0, 0}) {
    if constexpr (requires { q.w(); }) {
      return from_quaternion({.w = q.w(), .x = q.x(), .y = q.y(), .z = q.z()}, translation);
    } else {
      return from_quaternion({.w = q.w, .x = q.x, .y = q.y, .z = q.z}, translation);
    }
  }

  /// The exact linear map of these rows, orthonormal or not.
  [[nodiscard]] static Pose from_matrix(const std::array<std::array<double, 3>, 3>& rows,
                                        const QueryPoint3& translation = {0, 0, 0}) {
    return from_entries(detail::Entries(rows), &translation);
  }
  template <detail::MatrixLike M>
  [[nodiscard]] static Pose from_matrix(const M& matrix, const QueryPoint3& translation) {
    return from_entries(detail::Entries(matrix), &translation);
  }
  /// 3 x 3; or 3 x 4 or 4 x 4, with the translation in its last column.
  template <detail::MatrixLike M>
  [[nodiscard]] static Pose from_matrix(const M& matrix) {
    return from_entries(detail::Entries(matrix), nullptr);
  }

 private:
  friend struct detail::PoseAccess;

  static Pose from_entries(const detail::Entries& entries, const QueryPoint3* translation);

  detail::Placement placement_;
};

class EXACTHULL_API Pose2 {
 public:
  /// The identity.
  Pose2() noexcept = default;

  /// Eigen's Isometry2d and its like.
  template <detail::TransformLike T>
  Pose2(const T& transform) : Pose2(from_matrix(transform.matrix())) {}

  [[nodiscard]] static Pose2 from_translation(const QueryPoint& translation);

  /// Counter-clockwise, in radians. It stands for the exact rotation by 2 atan2(s, c), where c and
  /// s are the doubles nearest to the cosine and the sine of half the angle. That is within 2^-52
  /// of the angle, and keeps all lengths. No angle is exactly a quarter turn; a matrix is.
  [[nodiscard]] static Pose2 from_angle(double angle, const QueryPoint& translation = {0, 0});

  /// As in space, with a row and a column fewer.
  [[nodiscard]] static Pose2 from_matrix(const std::array<std::array<double, 2>, 2>& rows,
                                         const QueryPoint& translation = {0, 0}) {
    return from_entries(detail::Entries(rows), &translation);
  }
  template <detail::MatrixLike M>
  [[nodiscard]] static Pose2 from_matrix(const M& matrix, const QueryPoint& translation) {
    return from_entries(detail::Entries(matrix), &translation);
  }
  template <detail::MatrixLike M>
  [[nodiscard]] static Pose2 from_matrix(const M& matrix) {
    return from_entries(detail::Entries(matrix), nullptr);
  }

 private:
  friend struct detail::PoseAccess;

  static Pose2 from_entries(const detail::Entries& entries, const QueryPoint* translation);

  detail::Placement placement_;
};

}  // namespace exacthull
