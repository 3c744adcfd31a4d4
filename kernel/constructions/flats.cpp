// The constructions of <exacthull/constructions.hpp>. The plane is the part of space where z is 0.

#include <array>
#include <optional>
#include <span>

#include <exacthull/constructions.hpp>

#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/rational.hpp"
#include "kernel/views/query_point.hpp"

namespace exacthull::kernel::flats {
namespace {

using Triple = Vector<mpq_class, 3>;

bool is_zero(const Triple& v) { return v == Triple{}; }

/// A line and its direction, or a plane and its normal. It is degenerate when that vector is zero.
struct Flat {
  Triple origin;
  Triple vector;
};

Flat line(const Triple& a, const Triple& b) { return {a, b - a}; }
Flat plane(const Triple& a, const Triple& b, const Triple& c) { return {a, cross(b - a, c - a)}; }
Flat bisector(const Triple& a, const Triple& b) { return {(a + b) * mpq_class(1, 2), b - a}; }

struct Solved {
  Solutions solutions;
  Triple point = {};
};

Solved line_and_plane(const Flat& path, const Flat& wall) {
  if (is_zero(path.vector) || is_zero(wall.vector)) return {Solutions::degenerate};
  const mpq_class gap = dot(wall.vector, wall.origin - path.origin);
  const mpq_class pace = dot(wall.vector, path.vector);
  if (sgn(pace) == 0) return {sgn(gap) == 0 ? Solutions::many : Solutions::none};
  return {Solutions::one, path.origin + path.vector * (gap / pace)};
}

/// The plane that holds the line, and stands upright on one that holds it and has this normal.
Flat upright(const Flat& path, const Triple& normal) {
  return {path.origin, cross(path.vector, normal)};
}

Solved two_lines(const Flat& first, const Flat& second) {
  if (is_zero(first.vector) || is_zero(second.vector)) return {Solutions::degenerate};
  const Triple normal = cross(first.vector, second.vector);
  const Triple between = second.origin - first.origin;
  if (is_zero(normal)) {
    return {is_zero(cross(first.vector, between)) ? Solutions::many : Solutions::none};
  }
  if (sgn(dot(normal, between)) != 0) return {Solutions::none};
  return line_and_plane(first, upright(second, normal));
}

/// Nothing when the planes are parallel.
std::optional<Flat> common_line(const Flat& first, const Flat& second) {
  Triple direction = cross(first.vector, second.vector);
  if (is_zero(direction)) return std::nullopt;
  const Flat across{first.origin, cross(first.vector, direction)};
  return Flat{line_and_plane(across, second).point, std::move(direction)};
}

Solved three_planes(const Flat& first, const Flat& second, const Flat& third) {
  if (is_zero(first.vector) || is_zero(second.vector) || is_zero(third.vector)) {
    return {Solutions::degenerate};
  }
  if (const auto path = common_line(first, second)) return line_and_plane(*path, third);
  if (const auto path = common_line(first, third)) return line_and_plane(*path, second);
  const bool same = sgn(dot(first.vector, second.origin - first.origin)) == 0 &&
                    sgn(dot(first.vector, third.origin - first.origin)) == 0;
  return {same ? Solutions::many : Solutions::none};
}

// These take the points of a call, in its order.
using Given = std::span<const Triple>;

Solved meet_lines(Given p) { return two_lines(line(p[0], p[1]), line(p[2], p[3])); }
Solved meet_line_plane(Given p) {
  return line_and_plane(line(p[0], p[1]), plane(p[2], p[3], p[4]));
}
Solved meet_planes(Given p) {
  return three_planes(plane(p[0], p[1], p[2]), plane(p[3], p[4], p[5]), plane(p[6], p[7], p[8]));
}

Solved center(Given p) {
  const Flat last = p.size() == 3 ? plane(p[0], p[1], p[2]) : bisector(p[0], p[3]);
  Solved found = three_planes(bisector(p[0], p[1]), bisector(p[0], p[2]), last);
  if (found.solutions != Solutions::one) found.solutions = Solutions::degenerate;
  return found;
}

Solved foot_on_line(Given p) { return line_and_plane(line(p[0], p[1]), {p[2], p[1] - p[0]}); }

Solved foot_on_plane(Given p) {
  const Flat wall = plane(p[0], p[1], p[2]);
  return line_and_plane({p[3], wall.vector}, wall);
}

template <std::size_t Axes>
using ConstructionIn = std::conditional_t<Axes == 2, Construction, Construction3>;

template <std::size_t Axes>
ConstructionIn<Axes> construct(Solved (*solve)(Given),
                               std::initializer_list<const detail::Argument<Axes>*> arguments) {
  return guarded([&] {
    std::vector<Triple> points;
    points.reserve(arguments.size());
    for (const detail::Argument<Axes>* argument : arguments) {
      as_doubles(argument->query(), points.size());  // Throws NonFiniteError.
      std::ranges::move(mpq_vector_of(as_rationals(argument->query())),
                        points.emplace_back().begin());
    }
    const Solved found = solve(points);
    const auto p = by_axis<Axes>([&](std::size_t axis) { return found.point[axis]; });
    const auto rounded = map(p, [](const mpq_class& each) { return to_double(each); });
    return ConstructionIn<Axes>(found.solutions, point_of(p), point_at<PointIn<Axes>>(rounded));
  });
}

}  // namespace
}  // namespace exacthull::kernel::flats

namespace exacthull {

void detail::refuse_unsolved(Solutions solutions) {
  if (solutions == Solutions::none) throw Error("the construction has no solution");
  if (solutions == Solutions::many) throw Error("the construction has infinitely many solutions");
  throw Error("the construction's points do not span their line, plane, triangle or tetrahedron");
}

Construction intersect_lines(InPlane a, InPlane b, InPlane c, InPlane d) {
  return kernel::flats::construct(kernel::flats::meet_lines, {&a, &b, &c, &d});
}

Construction3 intersect_lines(InSpace a, InSpace b, InSpace c, InSpace d) {
  return kernel::flats::construct(kernel::flats::meet_lines, {&a, &b, &c, &d});
}

Construction3 intersect_line_plane(InSpace p, InSpace q, InSpace a, InSpace b, InSpace c) {
  return kernel::flats::construct(kernel::flats::meet_line_plane, {&p, &q, &a, &b, &c});
}

Construction3 intersect_planes(InSpace a, InSpace b, InSpace c, InSpace d, InSpace e, InSpace f,
                               InSpace g, InSpace h, InSpace i) {
  return kernel::flats::construct(kernel::flats::meet_planes, {&a, &b, &c, &d, &e, &f, &g, &h, &i});
}

Construction circumcenter(InPlane a, InPlane b, InPlane c) {
  return kernel::flats::construct(kernel::flats::center, {&a, &b, &c});
}

Construction3 circumcenter(InSpace a, InSpace b, InSpace c) {
  return kernel::flats::construct(kernel::flats::center, {&a, &b, &c});
}

Construction3 circumcenter(InSpace a, InSpace b, InSpace c, InSpace d) {
  return kernel::flats::construct(kernel::flats::center, {&a, &b, &c, &d});
}

Construction project_on_line(InPlane a, InPlane b, InPlane p) {
  return kernel::flats::construct(kernel::flats::foot_on_line, {&a, &b, &p});
}

Construction3 project_on_line(InSpace a, InSpace b, InSpace p) {
  return kernel::flats::construct(kernel::flats::foot_on_line, {&a, &b, &p});
}

Construction3 project_on_plane(InSpace a, InSpace b, InSpace c, InSpace p) {
  return kernel::flats::construct(kernel::flats::foot_on_plane, {&a, &b, &c, &p});
}

}  // namespace exacthull
