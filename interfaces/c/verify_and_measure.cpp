#include <exacthull/exacthull.h>

#include <limits>

#include <exacthull/exacthull.hpp>
#include <exacthull/verify.hpp>

#include "interfaces/c/boundary.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::c {
namespace {

// The sizes that the growing structs had in the first release. These never change.
constexpr std::size_t least_verify_options =
    offsetof(exacthull_verify_options, reserved) + sizeof(std::uint32_t);
constexpr std::size_t least_measures = offsetof(exacthull_measures, circle_radius) + sizeof(double);
constexpr std::size_t least_solid_measures =
    offsetof(exacthull_solid_measures, box_half_extents) + 3 * sizeof(double);

VerifyOptions to_verify_options(const exacthull_verify_options* options) {
  constexpr std::uint32_t facings = EXACTHULL_OUTWARD | EXACTHULL_UNORIENTED;
  const exacthull_verify_options given = read_options(options, least_verify_options);
  require_known(given.flags,
                EXACTHULL_KEEP_COLLINEAR | EXACTHULL_CLOCKWISE | EXACTHULL_STRICT |
                    EXACTHULL_UNORDERED | facings,
                "options->flags");
  require((given.flags & facings) != facings, "faces cannot be both outward and unoriented");
  require_zero_tail(&given, offsetof(exacthull_verify_options, reserved), least_verify_options);
  require(given.tolerance >= 0 && given.tolerance <= std::numeric_limits<double>::max(),
          "options->tolerance must be finite and not negative");
  return {.order = (given.flags & EXACTHULL_UNORDERED) != 0 ? Order::unordered : Order::ring,
          .form = (given.flags & EXACTHULL_STRICT) != 0 ? Form::canonical : Form::any,
          .collinear = collinear_in(given.flags),
          .winding = winding_in(given.flags),
          .tolerance = Rational(given.tolerance),
          .facing = (given.flags & facings) == 0             ? Facing::alike
                    : (given.flags & EXACTHULL_OUTWARD) != 0 ? Facing::outward
                                                             : Facing::any};
}

void write_fault(const Fault& fault, exacthull_fault& out) {
  out = {};
  out.kind = name_of(fault.kind).data();
  out.point = fault.point.value_or(EXACTHULL_NO_INDEX);
  out.vertex = fault.vertex.value_or(EXACTHULL_NO_INDEX);
  out.segment_count = std::min(fault.segments.size(), std::size(out.segments));
  for (std::size_t i = 0; i < out.segment_count; ++i) {
    std::ranges::copy(fault.segments[i], out.segments[i]);
  }
  out.distance = fault.distance;
  copy_text(fault.message, out.message);
}

/// `check` takes the points and the options, and returns a Verdict.
template <class Given, class Check>
exacthull_status verify_with(const Given* points, const exacthull_verify_options* options,
                             exacthull_fault* faults, std::size_t capacity,
                             std::size_t* fault_count, exacthull_error* error,
                             Check check) noexcept {
  return at_boundary(error, [&]() -> exacthull_status {
    require(faults != nullptr || capacity == 0, "faults is NULL, but capacity is not 0");
    const Verdict verdict = kernel::guarded(
        [&] { return check(to_points(points, "points"), to_verify_options(options)); });
    if (fault_count != nullptr) *fault_count = verdict.faults.size();
    for (std::size_t i = 0; i < std::min(capacity, verdict.faults.size()); ++i) {
      write_fault(verdict.faults[i], faults[i]);
    }
    if (verdict) return EXACTHULL_OK;
    return fail(EXACTHULL_WRONG_CLAIM, verdict.faults.front().message, error);
  });
}

FaceList to_faces(const std::size_t* rings, const std::size_t* offsets, std::size_t count) {
  require(rings != nullptr || count == 0, "rings is NULL, but face_count is not 0");
  require(count <= PTRDIFF_MAX, "face_count is negative");
  FaceList faces;
  const auto offset = [&](std::size_t face) {
    return offsets != nullptr ? offsets[face] : 3 * face;
  };
  for (std::size_t face = 0; face < count; ++face) {
    require(offset(face) <= offset(face + 1), "ring_offsets must not fall");
    faces.push_back(std::span(rings + offset(face), rings + offset(face + 1)));
  }
  return faces;
}

template <class P>
void write_point(const P& point, double (&out)[kernel::axes_of<P>]) {
  std::ranges::copy(kernel::coordinates_of(point), out);
}

exacthull_solid_measures measures_of(const ConvexPolyhedron& shape, std::uint32_t wanted) {
  exacthull_solid_measures out{};
  out.present =
      shape.empty() ? wanted & (EXACTHULL_VOLUME | EXACTHULL_AREA | EXACTHULL_INERTIA) : wanted;
  out.dimension = static_cast<std::int32_t>(shape.dimension());
  const auto has = [&](std::uint32_t measure) { return (out.present & measure) != 0; };
  if (has(EXACTHULL_VOLUME)) out.volume = volume(shape).to_double();
  if (has(EXACTHULL_AREA)) out.area = area(shape).to_double();
  if (has(EXACTHULL_CENTROID)) write_point(nearest_point(*centroid(shape)), out.centroid);
  if (has(EXACTHULL_INERTIA)) {
    for (std::size_t i = 0; const auto& row : inertia(shape))
      std::ranges::transform(row, out.inertia[i++], &Rational::to_double);
  }
  if (has(EXACTHULL_DIAMETER)) out.diameter = diameter(shape)->length.to_double();
  if (has(EXACTHULL_SPHERE)) {
    const EnclosingSphere found = *min_enclosing_sphere(shape);
    write_point(found.center, out.sphere_center);
    out.sphere_radius = found.radius;
  }
  if (const auto box = has(EXACTHULL_BOX) ? oriented_box(shape) : std::nullopt) {
    write_point(box->center, out.box_center);
    for (std::size_t i = 0; i < 3; ++i) write_point(box->axes[i], out.box_axes[i]);
    std::ranges::copy(box->half_extents, out.box_half_extents);
  } else {
    out.present &= ~std::uint32_t{EXACTHULL_BOX};
  }
  return out;
}

/// Fills the struct of a caller of any release with measure().
template <class Measures, class Measure>
exacthull_status measure_into(Measures* measures, std::size_t first_release, exacthull_error* error,
                              const Measure& measure) noexcept {
  return at_boundary(error, [&] {
    const std::size_t size = present(measures, "measures").struct_size;
    require_size(size, first_release);
    Measures found = measure();
    found.struct_size = size;
    std::memset(measures, 0, size);
    std::memcpy(measures, &found, std::min(size, sizeof(found)));
    return EXACTHULL_OK;
  });
}

exacthull_measures measures_of(const ConvexPolygon& polygon, std::uint32_t wanted) {
  exacthull_measures out{};
  out.present = polygon.empty() ? wanted & (EXACTHULL_AREA | EXACTHULL_PERIMETER) : wanted;
  out.dimension = static_cast<std::int32_t>(polygon.dimension());
  const auto has = [&](std::uint32_t measure) { return (out.present & measure) != 0; };
  const std::vector<std::size_t> indices = polygon.indices();

  if (has(EXACTHULL_AREA)) out.area = area(polygon).to_double();
  if (has(EXACTHULL_PERIMETER)) out.perimeter = perimeter(polygon).to_double();
  if (has(EXACTHULL_CENTROID)) write_point(nearest_point(*centroid(polygon)), out.centroid);
  if (has(EXACTHULL_DIAMETER)) {
    const Diameter found = *diameter(polygon);
    out.diameter = found.length.to_double();
    out.diameter_ends[0] = indices[found.first];
    out.diameter_ends[1] = indices[found.second];
  }
  if (has(EXACTHULL_WIDTH)) {
    const Width found = *width(polygon);
    out.width = found.length.to_double();
    out.width_edge[0] = indices[found.edge];
    out.width_edge[1] = indices[(found.edge + 1) % indices.size()];
    out.width_vertex = indices[found.vertex];
  }
  if (has(EXACTHULL_RECTANGLE)) {
    const EnclosingRectangle found = *min_area_rectangle(polygon);
    out.rectangle_area = found.area.to_double();
    out.rectangle_sides[0] = found.length.to_double();
    out.rectangle_sides[1] = found.height.to_double();
    constexpr double beyond = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < 4; ++i) {
      write_point(found.corners ? (*found.corners)[i] : Point{beyond, beyond},
                  out.rectangle_corners[i]);
    }
  }
  if (has(EXACTHULL_CIRCLE)) {
    const EnclosingCircle found = *min_enclosing_circle(polygon);
    write_point(found.center, out.circle_center);
    out.circle_radius = found.radius;
  }
  return out;
}

}  // namespace
}  // namespace exacthull::c

using namespace exacthull;
using namespace exacthull::c;

exacthull_status exacthull_verify(const exacthull_points* points, const exacthull_points* claim,
                                  const exacthull_verify_options* options, exacthull_fault* faults,
                                  size_t capacity, size_t* fault_count, exacthull_error* error) {
  return verify_with(points, options, faults, capacity, fault_count, error,
                     [&](const Points& input, const VerifyOptions& rules) {
                       return verify(input, to_points(claim, "claim"), rules);
                     });
}

exacthull_status exacthull_verify_indices(const exacthull_points* points, const size_t* claim,
                                          size_t claim_count,
                                          const exacthull_verify_options* options,
                                          exacthull_fault* faults, size_t capacity,
                                          size_t* fault_count, exacthull_error* error) {
  return verify_with(points, options, faults, capacity, fault_count, error,
                     [&](const Points& input, const VerifyOptions& rules) {
                       require(claim != nullptr || claim_count == 0,
                               "claim is NULL, but claim_count is not 0");
                       return verify_indices(input, {claim, claim_count}, rules);
                     });
}

exacthull_status exacthull_verify_3(const exacthull_points_3* points,
                                    const exacthull_points_3* vertices, const size_t* rings,
                                    const size_t* ring_offsets, size_t face_count,
                                    const exacthull_verify_options* options,
                                    exacthull_fault* faults, size_t capacity, size_t* fault_count,
                                    exacthull_error* error) {
  return verify_with(points, options, faults, capacity, fault_count, error,
                     [&](const Points3& input, const VerifyOptions& rules) {
                       const FaceList faces = to_faces(rings, ring_offsets, face_count);
                       return vertices == nullptr
                                  ? verify_3(input, faces, rules)
                                  : verify_3(input, to_points(vertices, "vertices"), faces, rules);
                     });
}

exacthull_status exacthull_measure(const exacthull_points* points, uint32_t wanted,
                                   exacthull_measures* measures, exacthull_error* error) {
  return measure_into(measures, least_measures, error, [&] {
    require_known(wanted, EXACTHULL_ALL_MEASURES, "wanted");
    return measures_of(ConvexPolygon(to_points(points, "points")), wanted);
  });
}

exacthull_status exacthull_solid_measure(const exacthull_solid* solid, uint32_t wanted,
                                         exacthull_solid_measures* measures,
                                         exacthull_error* error) {
  return measure_into(measures, least_solid_measures, error, [&] {
    require_known(wanted,
                  EXACTHULL_VOLUME | EXACTHULL_AREA | EXACTHULL_CENTROID | EXACTHULL_INERTIA |
                      EXACTHULL_DIAMETER | EXACTHULL_SPHERE | EXACTHULL_BOX,
                  "wanted");
    return measures_of(present(solid, "solid").shape, wanted);
  });
}
