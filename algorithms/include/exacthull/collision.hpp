#pragma once

// Two shapes at poses. Their signed distance is the gap if they are apart, zero if they only touch,
// and otherwise minus the shortest move that leaves them only touching. L is the largest size among
// their rotated coordinates and the difference of their translations. docs/collision.md has the
// promises, and says when nothing is allocated.

#include <optional>

#include <exacthull/convex_polygon.hpp>
#include <exacthull/convex_polyhedron.hpp>
#include <exacthull/pose.hpp>

namespace exacthull {

template <class P>
struct BasicProximity {
  /// The signed distance is between these, which have its exact sign but for underflow, and are at
  /// most 2^-40 L apart.
  double lower;
  double upper;
  /// On the placed shapes. second - first is the signed distance times the unit `normal`. All that
  /// holds to within 2^-40 L and their own rounding.
  P first;
  P second;
  /// From the first shape towards the second: to move the second along it parts them.
  P normal;
};
using Proximity = BasicProximity<Point3>;
using Proximity2 = BasicProximity<Point>;

template <class P>
struct BasicFirstContact {
  /// Never later than the exact first time, and at most 2^-30 earlier. 0 if they start in contact.
  double time;
  /// The `second` and the `normal` of their proximity at that time.
  P point;
  P normal;
};
using FirstContact = BasicFirstContact<Point3>;
using FirstContact2 = BasicFirstContact<Point>;

/// Exact: whether the signed distance is at most 0. An empty shape meets nothing.
[[nodiscard]] EXACTHULL_API bool intersects(const ConvexPolyhedron& first, const Pose& here,
                                            const ConvexPolyhedron& second, const Pose& there);
[[nodiscard]] EXACTHULL_API bool intersects(const ConvexPolygon& first, const Pose2& here,
                                            const ConvexPolygon& second, const Pose2& there);

/// Exact: whether it is at most `distance`, which may be negative or infinite. NaN is an Error.
[[nodiscard]] EXACTHULL_API bool within(const ConvexPolyhedron& first, const Pose& here,
                                        const ConvexPolyhedron& second, const Pose& there,
                                        double distance);
[[nodiscard]] EXACTHULL_API bool within(const ConvexPolygon& first, const Pose2& here,
                                        const ConvexPolygon& second, const Pose2& there,
                                        double distance);

/// Nothing if a shape is empty.
[[nodiscard]] EXACTHULL_API std::optional<Proximity> proximity(const ConvexPolyhedron& first,
                                                               const Pose& here,
                                                               const ConvexPolyhedron& second,
                                                               const Pose& there);
[[nodiscard]] EXACTHULL_API std::optional<Proximity2> proximity(const ConvexPolygon& first,
                                                                const Pose2& here,
                                                                const ConvexPolygon& second,
                                                                const Pose2& there);

/// The first shape moves by time * motion, for a time from 0 to 1. Whether they ever meet is exact.
/// A motion that is not of finite doubles is an Error.
[[nodiscard]] EXACTHULL_API std::optional<FirstContact> first_contact(
    const ConvexPolyhedron& first, const Pose& here, const QueryPoint3& motion,
    const ConvexPolyhedron& second, const Pose& there);
[[nodiscard]] EXACTHULL_API std::optional<FirstContact2> first_contact(const ConvexPolygon& first,
                                                                       const Pose2& here,
                                                                       const QueryPoint& motion,
                                                                       const ConvexPolygon& second,
                                                                       const Pose2& there);

/// Exact, so the vertices need not be doubles.
[[nodiscard]] EXACTHULL_API ConvexPolyhedron transformed(const ConvexPolyhedron& polyhedron,
                                                         const Pose& pose);
[[nodiscard]] EXACTHULL_API ConvexPolygon transformed(const ConvexPolygon& polygon,
                                                      const Pose2& pose);

struct Distance3 {
  Real length;
  /// One of the closest pairs; for polyhedra that meet, a common point.
  ExactPoint3 first;
  ExactPoint3 second;
};

/// Exact. Nothing when one is empty. It is a template so that `{}` means the empty polygon.
template <class = void>
[[nodiscard]] EXACTHULL_API std::optional<Distance3> distance(const ConvexPolyhedron& first,
                                                              const ConvexPolyhedron& second);

}  // namespace exacthull
