#include <exacthull/exacthull.h>

#include <exacthull/collision.hpp>
#include <exacthull/enclosing.hpp>

#include "algorithms/convex/collision/placement.hpp"
#include "interfaces/c/boundary.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::c {
namespace {

Point3 vector_at(const double* v) { return v == nullptr ? Point3{} : Point3{v[0], v[1], v[2]}; }

Pose to_pose(const exacthull_pose* pose, const char* name) try {
  if (pose == nullptr) return {};
  const auto& [translation, wxyz, xyzw, matrix] = *pose;
  require(std::ranges::count(std::array{wxyz, xyzw, matrix}, nullptr) >= 2,
          "set only one of quaternion_wxyz, quaternion_xyzw and matrix");
  if (matrix != nullptr) return collision::pose_from_rows<3>(matrix, 3, 3, translation);
  if (wxyz == xyzw) return Pose::from_translation(vector_at(translation));
  const Point3 axis = vector_at(wxyz != nullptr ? wxyz + 1 : xyzw);
  return Pose::from_quaternion(
      {.w = wxyz != nullptr ? wxyz[0] : xyzw[3], .x = axis.x, .y = axis.y, .z = axis.z},
      vector_at(translation));
} catch (const Error& cause) {
  throw Error(std::string(name) + ": " + cause.what());
}

Enclosure to_enclosure(const exacthull_enclosure* terms) {
  constexpr std::size_t least = offsetof(exacthull_enclosure, reserved) + sizeof(std::uint32_t);
  const exacthull_enclosure given = read_options(terms, least);
  require_known(given.flags, EXACTHULL_FLOATS, "terms->flags");
  require_zero_tail(&given, offsetof(exacthull_enclosure, reserved), least);
  const auto limit = [](auto value) { return value == 0 ? std::nullopt : std::optional(value); };
  return {.max_vertices = limit(given.max_vertices),
          .margin = given.margin,
          .floats = given.flags != 0,
          .max_faces = limit(given.max_faces),
          .max_gap = limit(given.max_gap)};
}

/// Sets the result to ask(first, here, second, there).
template <class Result, class Ask>
exacthull_status answer_for(const exacthull_solid* first, const exacthull_pose* here,
                            const exacthull_solid* second, const exacthull_pose* there,
                            Result* result, exacthull_error* error, const Ask& ask) noexcept {
  return at_boundary(error, [&] {
    Result& out = present(result, "the result");
    out = ask(present(first, "first").shape, to_pose(here, "here"), present(second, "second").shape,
              to_pose(there, "there"));
    return EXACTHULL_OK;
  });
}

}  // namespace
}  // namespace exacthull::c

using namespace exacthull;
using namespace exacthull::c;

exacthull_status exacthull_solid_create(const exacthull_points_3* points, exacthull_solid** solid,
                                        exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_solid*& out = present(solid, "solid");
    out = new exacthull_solid{ConvexPolyhedron(to_points(points, "points"))};
    return EXACTHULL_OK;
  });
}

exacthull_status exacthull_solid_create_transformed(const exacthull_solid* original,
                                                    const exacthull_pose* pose,
                                                    exacthull_solid** solid,
                                                    exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_solid*& out = present(solid, "solid");
    out = new exacthull_solid{
        transformed(present(original, "original").shape, to_pose(pose, "pose"))};
    return EXACTHULL_OK;
  });
}

exacthull_status exacthull_solid_create_enclosing(const exacthull_solid* original,
                                                  const exacthull_enclosure* terms,
                                                  exacthull_solid** solid, exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_solid*& out = present(solid, "solid");
    out = new exacthull_solid{enclosing_hull(present(original, "original").shape,
                                             kernel::guarded([&] { return to_enclosure(terms); }))};
    return EXACTHULL_OK;
  });
}

void exacthull_solid_destroy(exacthull_solid* solid) { delete solid; }

exacthull_status exacthull_solid_vertices(const exacthull_solid* solid, double* vertices,
                                          size_t capacity, size_t* count, exacthull_error* error) {
  return at_boundary(error, [&]() -> exacthull_status {
    const ConvexPolyhedron& shape = present(solid, "solid").shape;
    require(vertices != nullptr || capacity == 0, "vertices is NULL, but capacity is not 0");
    present(count, "count") = shape.size();
    if (shape.size() > capacity) {
      return fail(EXACTHULL_BUFFER_TOO_SMALL,
                  "the solid has " + std::to_string(shape.size()) + " corners, but capacity is " +
                      std::to_string(capacity),
                  error);
    }
    for (const Point3& p : shape.vertices()) {
      vertices = std::ranges::copy(kernel::coordinates_of(p), vertices).out;
    }
    return EXACTHULL_OK;
  });
}

exacthull_status exacthull_solid_intersects(const exacthull_solid* first,
                                            const exacthull_pose* here,
                                            const exacthull_solid* second,
                                            const exacthull_pose* there, int32_t* answer,
                                            exacthull_error* error) {
  return answer_for(first, here, second, there, answer, error,
                    [](const auto&... pair) { return intersects(pair...) ? 1 : 0; });
}

exacthull_status exacthull_solid_within(const exacthull_solid* first, const exacthull_pose* here,
                                        const exacthull_solid* second, const exacthull_pose* there,
                                        double distance, int32_t* answer, exacthull_error* error) {
  return answer_for(first, here, second, there, answer, error,
                    [&](const auto&... pair) { return within(pair..., distance) ? 1 : 0; });
}

exacthull_status exacthull_solid_proximity(const exacthull_solid* first, const exacthull_pose* here,
                                           const exacthull_solid* second,
                                           const exacthull_pose* there,
                                           exacthull_proximity* proximity, exacthull_error* error) {
  const auto ask = [](const auto&... pair) -> exacthull_proximity {
    const std::optional<Proximity> found = exacthull::proximity(pair...);
    if (!found) return {};
    const auto& [lower, upper, a, b, n] = *found;
    return {1, lower, upper, {a.x, a.y, a.z}, {b.x, b.y, b.z}, {n.x, n.y, n.z}};
  };
  return answer_for(first, here, second, there, proximity, error, ask);
}

exacthull_status exacthull_solid_first_contact(const exacthull_solid* first,
                                               const exacthull_pose* here, const double motion[3],
                                               const exacthull_solid* second,
                                               const exacthull_pose* there,
                                               exacthull_first_contact* contact,
                                               exacthull_error* error) {
  const auto ask = [&](const ConvexPolyhedron& moving, const Pose& start,
                       const auto&... other) -> exacthull_first_contact {
    const std::optional<FirstContact> found =
        first_contact(moving, start, vector_at(&present(motion, "motion")), other...);
    if (!found) return {};
    const auto& [time, p, n] = *found;
    return {1, time, {p.x, p.y, p.z}, {n.x, n.y, n.z}};
  };
  return answer_for(first, here, second, there, contact, error, ask);
}
