// Each query asks the filter, and then exact arithmetic for what that has left open.

#include "algorithms/convex/collision/queries.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <utility>

#include "algorithms/convex/collision/exact.hpp"
#include "algorithms/convex/collision/pair_simplex.hpp"
#include "algorithms/convex/real_access.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace collision {
namespace {

/// The difference of polygons is flat, and so has no depth in space. As a prism that is higher than
/// it is wide, it has the depth that it has in the plane.
Difference with_depth(Body& first, Body& second) {
  if (!first.is_planar()) return {first, second};
  const auto reach = [](const Body& body) { return body.pose().norm * largest(body.outermost()); };
  const double height = 1.25 * (reach(first) + reach(second));
  if (height > 0x1p-500 && height < 0x1p500) return {first, second, {0, 0, height}, {-1, 1}};
  return {first, second, {0, 0, 0x1p1023}, {-0x1p1023, 0x1p1023}};
}

bool is_within(const Difference& difference, double distance) {
  const Estimate bounds = estimate(difference, distance);
  if (bounds.lower > distance || bounds.upper <= distance) return bounds.upper <= distance;
  return exactly_within(difference, bounds, distance);
}

Proximity proximity_in(const Difference& difference) {
  std::optional<Proximity> found;
  const Estimate bounds = estimate_all(difference, found);
  if (!found) return exact_proximity(difference, bounds);
  if (found->lower <= 0 && found->upper >= 0) settle_sign(difference, bounds, *found);
  return *found;
}

/// Conservative advancement: each step ends on a plane that supports the difference. Above 1 if
/// they seem never to meet.
double likely_time(Body& first, const Vector3& motion, Body& second) {
  double time = 0;
  for (int step = 0; step < 32 && time <= 1; ++step) {
    const Estimate bounds = estimate_gap({first, second, motion, {-time, -time}});
    if (!(bounds.lower > 0)) break;
    const double speed = dot(bounds.normal, motion);
    time = speed > 0 ? time + (bounds.lower + bounds.error) / speed : 2;
  }
  return time;
}

/// Whether they have met by a time is exact: the swept shape meets the other. Two such questions
/// confirm the likely time, and otherwise bisection finds it.
std::optional<FirstContact> contact_of(Body& first, const Vector3& motion, Body& second) {
  const auto met_by = [&](double time) {
    return is_within({first, second, motion, {0, -time}}, 0);
  };
  const auto at = [](double time, const Difference& difference) {
    const Proximity found = proximity_in(difference);
    return FirstContact{time, found.second, found.normal};
  };
  if (is_within({first, second}, 0)) return at(0, with_depth(first, second));
  const double likely = likely_time(first, motion, second);
  double early = 0;
  double late = std::min(likely + 0x1p-33, 1.0);
  if (!met_by(late)) {
    if (late == 1 || !met_by(1)) return std::nullopt;
    early = std::exchange(late, 1);
  }
  for (double next = late - 0x1p-32; late - early > 0x1p-31; next = early / 2 + late / 2) {
    (met_by(next) ? late : early) = next;
  }
  return at(early, {first, second, motion, {-early, -early}});
}

/// Returns work(first body, second body), or the default if a shape is empty.
template <class Convex, class AnyPose, class Work>
auto on_bodies(const Convex& first, const AnyPose& here, const Convex& second, const AnyPose& there,
               const Work& work) {
  return kernel::guarded([&]() -> std::invoke_result_t<Work, Body&, Body&> {
    if (convex::vertices_of(first).empty() || convex::vertices_of(second).empty()) return {};
    Body a(first, here);
    Body b(second, there);
    return work(a, b);
  });
}

constexpr auto meet = [](Body& a, Body& b) { return is_within({a, b}, 0); };
constexpr auto nearness = [](Body& a, Body& b) {
  return std::optional(proximity_in(with_depth(a, b)));
};

/// It tests the bits, since no guard is held yet.
auto as_near_as(double distance) {
  constexpr std::uint64_t all_ones = std::uint64_t{0x7FF} << 53U;
  if (std::bit_cast<std::uint64_t>(distance) << 1U > all_ones) throw Error("the distance is NaN");
  return [distance](Body& a, Body& b) {
    if (std::isinf(distance)) return distance > 0;
    return is_within(distance < 0 ? with_depth(a, b) : Difference{a, b}, distance);
  };
}

auto moving_by(const auto& motion) {
  const Vector3 vector = kernel::guarded([&] { return vector_given(motion, "the motion"); });
  return [vector](Body& a, Body& b) { return contact_of(a, vector, b); };
}

Point flat(const Point3& p) { return {p.x, p.y}; }

}  // namespace

template <class Convex, class AnyPose>
std::optional<SignedDistance> signed_distance_of(const Convex& first, const AnyPose& here,
                                                 const Convex& second, const AnyPose& there) {
  return on_bodies(first, here, second, there, [](Body& a, Body& b) {
    const Difference difference = with_depth(a, b);
    const Rational square = exact_signed_square(difference, estimate_gap(difference));
    return std::optional(
        SignedDistance{sign(square), convex::square_root(std::max(square, -square)), square});
  });
}
template std::optional<SignedDistance> signed_distance_of(const ConvexPolygon&, const Pose2&,
                                                          const ConvexPolygon&, const Pose2&);
template std::optional<SignedDistance> signed_distance_of(const ConvexPolyhedron&, const Pose&,
                                                          const ConvexPolyhedron&, const Pose&);

}  // namespace collision

using collision::flat;
using collision::on_bodies;

bool intersects(const ConvexPolyhedron& first, const Pose& here, const ConvexPolyhedron& second,
                const Pose& there) {
  return on_bodies(first, here, second, there, collision::meet);
}

bool intersects(const ConvexPolygon& first, const Pose2& here, const ConvexPolygon& second,
                const Pose2& there) {
  return on_bodies(first, here, second, there, collision::meet);
}

bool within(const ConvexPolyhedron& first, const Pose& here, const ConvexPolyhedron& second,
            const Pose& there, double distance) {
  return on_bodies(first, here, second, there, collision::as_near_as(distance));
}

bool within(const ConvexPolygon& first, const Pose2& here, const ConvexPolygon& second,
            const Pose2& there, double distance) {
  return on_bodies(first, here, second, there, collision::as_near_as(distance));
}

std::optional<Proximity> proximity(const ConvexPolyhedron& first, const Pose& here,
                                   const ConvexPolyhedron& second, const Pose& there) {
  return on_bodies(first, here, second, there, collision::nearness);
}

std::optional<Proximity2> proximity(const ConvexPolygon& first, const Pose2& here,
                                    const ConvexPolygon& second, const Pose2& there) {
  const std::optional<Proximity> p = on_bodies(first, here, second, there, collision::nearness);
  if (!p) return std::nullopt;
  return Proximity2{p->lower, p->upper, flat(p->first), flat(p->second), flat(p->normal)};
}

std::optional<FirstContact> first_contact(const ConvexPolyhedron& first, const Pose& here,
                                          const QueryPoint3& motion, const ConvexPolyhedron& second,
                                          const Pose& there) {
  return on_bodies(first, here, second, there, collision::moving_by(motion));
}

std::optional<FirstContact2> first_contact(const ConvexPolygon& first, const Pose2& here,
                                           const QueryPoint& motion, const ConvexPolygon& second,
                                           const Pose2& there) {
  const auto contact = on_bodies(first, here, second, there, collision::moving_by(motion));
  if (!contact) return std::nullopt;
  return FirstContact2{contact->time, flat(contact->point), flat(contact->normal)};
}

template <class>
std::optional<Distance3> distance(const ConvexPolyhedron& first, const ConvexPolyhedron& second) {
  return on_bodies(first, Pose(), second, Pose(), [](collision::Body& a, collision::Body& b) {
    return std::optional(exact_distance({a, b}, collision::estimate_gap({a, b})));
  });
}
template std::optional<Distance3> distance<>(const ConvexPolyhedron&, const ConvexPolyhedron&);

}  // namespace exacthull
