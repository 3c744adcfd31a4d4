// The compiled side of the predicates of <exacthull/predicates.hpp> that take a ring or an array.

#include <string>

#include <exacthull/predicates.hpp>

#include "kernel/constructions/moments.hpp"
#include "kernel/culling/side_arrays.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/predicates/incidence.hpp"
#include "kernel/views/arguments.hpp"
#include "kernel/views/non_finite.hpp"
#include "kernel/views/point_view.hpp"

namespace exacthull::kernel::arrays {
namespace {

/// Nothing unless every coordinate is a double's value.
template <std::size_t Axes, class... Arguments>
std::optional<std::array<PointIn<Axes>, sizeof...(Arguments)>> all_doubles(
    const char* complaint, const Arguments&... arguments) {
  try {
    std::array<PointIn<Axes>, sizeof...(Arguments)> points{};
    const bool all = read_arguments<Axes>(std::array{&arguments...}, points.data());
    return all ? std::optional(points) : std::nullopt;
  } catch (const NonFiniteError& error) {
    throw NonFiniteArgument(error.index(), complaint);
  }
}

template <PointSet S, class... Arguments>
void write_orientations(const S& points, std::span<Sign> signs, const Arguments&... flat) {
  if (signs.size() != points.size()) {
    throw Error("there are " + std::to_string(points.size()) + " points but places for " +
                std::to_string(signs.size()) + " signs");
  }
  const auto doubles = all_doubles<S::axes>(
      S::axes == 2 ? "a point of the line has a coordinate that is NaN or infinite"
                   : "a point of the plane has a coordinate that is NaN or infinite",
      flat...);
  if (doubles && domain_of(points) == Domain::doubles) {
    return in_blocks(points, 0, points.size(), [&](auto block, std::size_t first) {
      auto* bytes = reinterpret_cast<std::int8_t*>(signs.data() + first);
      if (!write_sides(*doubles, block, bytes)) require_finite(points);
    });
  }
  [&](const auto&... exact) {
    for (std::size_t i = 0; i < signs.size(); ++i) {
      signs[i] = static_cast<Sign>(kernel::orientation(exact..., read_exact(points, i)));
    }
  }(as_rationals(flat.query())...);
}

std::optional<std::ptrdiff_t> winding_number(const Points& ring, InPlane p) {
  require_finite(ring);
  const auto doubles =
      all_doubles<2>("the query point has a coordinate that is NaN or infinite", p);
  if (doubles && domain_of(ring) == Domain::doubles) {
    const auto vertex = [view = PointView<Point>(ring)](std::size_t i) { return view[i]; };
    return incidence::winding_number(ring.size(), vertex, doubles->front());
  }
  const auto vertex = [&](std::size_t i) { return read_exact(ring, i); };
  return incidence::winding_number(ring.size(), vertex, as_rationals(p.query()));
}

/// The shoelace sum of three or more finite points.
Filtered filtered_area(const PointView<Point>& ring) {
  const AsIntervals as;
  const auto first = as(ring[0]);
  Interval sum{};
  for (std::size_t i = 2; i < ring.size(); ++i) {
    sum = sum + cross(as(ring[i - 1]) - first, as(ring[i]) - first);
  }
  return {sum.value, sum.error};
}

int area_sign(const Points& ring) {
  require_finite(ring);
  if (ring.size() < 3) return 0;
  const bool doubles = domain_of(ring) == Domain::doubles;
  if (doubles) {
    const Filtered area = filtered_area(PointView<Point>(ring));
    if (area.certain()) return area.certain_sign();
  }
  std::vector<Vertex> vertices;
  vertices.reserve(ring.size());
  for (std::size_t i = 0; i < ring.size(); ++i) {
    vertices.push_back(doubles ? Vertex(read_point(ring, i)) : Vertex(read_exact(ring, i)));
  }
  return sgn(ring_area(vertices));
}

}  // namespace
}  // namespace exacthull::kernel::arrays

namespace exacthull {

Location locate_in_ring(const Points& ring, InPlane p, FillRule rule) {
  const auto turns = kernel::guarded([&] { return kernel::arrays::winding_number(ring, p); });
  if (!turns) return Location::boundary;
  return (rule == FillRule::nonzero ? *turns : *turns % 2) != 0 ? Location::inside
                                                                : Location::outside;
}

Sign ring_orientation(const Points& ring) {
  return static_cast<Sign>(kernel::guarded([&] { return kernel::arrays::area_sign(ring); }));
}

void orientations(InPlane a, InPlane b, const Points& points, std::span<Sign> signs) {
  kernel::guarded([&] { kernel::arrays::write_orientations(points, signs, a, b); });
}

void orientations(InSpace a, InSpace b, InSpace c, const Points3& points, std::span<Sign> signs) {
  kernel::guarded([&] { kernel::arrays::write_orientations(points, signs, a, b, c); });
}

std::vector<Sign> orientations(InPlane a, InPlane b, const Points& points) {
  std::vector<Sign> signs(points.size());
  orientations(a, b, points, signs);
  return signs;
}

std::vector<Sign> orientations(InSpace a, InSpace b, InSpace c, const Points3& points) {
  std::vector<Sign> signs(points.size());
  orientations(a, b, c, points, signs);
  return signs;
}

}  // namespace exacthull
