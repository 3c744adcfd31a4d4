#include "formats/enclosed.hpp"

#include <algorithm>

namespace exacthull::formats {
namespace {

/// Beyond the range of floats, STL can only be text.
template <class Convex>
bool is_well_within_floats(const Convex& shape, double margin) {
  return std::ranges::all_of(shape.vertices(), [&](const auto& vertex) {
    return largest(kernel::vector_of(vertex)) + margin < 1e36;
  });
}

std::vector<HalfPlane> rows_of(const ConvexPolygon& shape) { return half_planes(shape); }
std::vector<HalfSpace> rows_of(const ConvexPolyhedron& shape) { return half_spaces(shape); }

/// It gains no vertices, unless it is so thin that it would then stand far off.
template <class Convex>
Convex rounded_to(bool floats, const Convex& shape) {
  Convex tight = enclosing_hull(shape, {.floats = floats});
  if (tight.size() <= shape.size() || shape.size() < 4) return tight;
  const Convex few = enclosing_hull(shape, {.max_vertices = shape.size(), .floats = floats});
  const auto gap = [&](const Convex& outer) {
    return hausdorff_distance(shape, outer)->to_double();
  };
  return gap(few) <= 1000 * gap(tight) ? few : tight;
}

}  // namespace

template <class Convex>
Enclosed<Convex> enclosed_for(HullFormat format, Numbers numbers, const Convex& inner,
                              Enclosure terms) {
  const bool floats =
      terms.floats || (format == HullFormat::stl && is_well_within_floats(inner, terms.margin));
  if (!terms.max_faces) terms.floats = floats;
  Enclosed<Convex> result{enclosing_hull(inner, terms)};
  if (!terms.max_faces || inner.empty()) return result;
  for (const auto& [normal, offset] : rows_of(result.shape)) {
    const auto row = kernel::coordinates_of(normal);
    result.half_spaces.emplace_back(row.begin(), row.end()).push_back(offset);
  }
  if (numbers == Numbers::exact && format < HullFormat::stl) return result;
  const Convex& outer = result.shape = rounded_to(floats, result.shape);
  if (outer.size() <= terms.max_vertices.value_or(outer.size()) &&
      (!terms.max_gap || hausdorff_distance(inner, outer) <= Real(Rational(*terms.max_gap)))) {
    return result;
  }
  // Rounding broke another term. A hull of floats needs none.
  terms.floats = true;
  return enclosed_for(format, numbers, inner, terms);
}

template Enclosed<ConvexPolygon> enclosed_for(HullFormat, Numbers, const ConvexPolygon&, Enclosure);
template Enclosed<ConvexPolyhedron> enclosed_for(HullFormat, Numbers, const ConvexPolyhedron&,
                                                 Enclosure);

}  // namespace exacthull::formats
