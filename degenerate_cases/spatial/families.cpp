#include "degenerate_cases/clouds.hpp"

namespace exacthull::corpus {
namespace solid {
namespace {

using Cloud3 = std::vector<Point3>;
using Steps = std::array<std::int64_t, 3>;

Point3 at(const Steps& steps) {
  return point_by<Point3>([&](std::size_t axis) { return steps[axis]; });
}

/// A change of lattice basis after which no face of a box is along an axis.
Point3 sheared(std::int64_t u, std::int64_t v, std::int64_t w) {
  return at({u + v + w, u + 2 * v - w, 2 * u + 3 * v + w});
}

/// `place` gets each number below `count` once.
template <class Place>
Cloud3 numbered(std::size_t count, Random& random, Place place) {
  std::int64_t next = 0;
  Cloud3 points = fill(count, random, {}, [&] { return place(next++); });
  random.shuffle(points);
  return points;
}

/// From about -`count` / 2 on. The numbers repeat beyond `most`, to keep their powers exact.
std::int64_t centred(std::int64_t i, std::size_t count, std::size_t most) {
  const auto width = static_cast<std::int64_t>(std::min(count, most));
  return i % width - width / 2;
}

Cloud3 paraboloid(std::size_t count, Random& random) {
  const std::int64_t side = side_for<Point>(count);
  return numbered(count, random, [&](std::int64_t i) {
    const std::int64_t x = i % side - side / 2;
    const std::int64_t y = i / side - side / 2;
    return at({x, y, x * x + y * y});
  });
}

Cloud3 moment_curve(std::size_t count, Random& random) {
  return numbered(count, random, [&](std::int64_t i) {
    const std::int64_t t = centred(i, count, 400'000);
    return at({t, t * t, t * t * t});
  });
}

Cloud3 prism(std::size_t count, Random& random) {
  return numbered(count, random, [&](std::int64_t i) {
    const std::int64_t x = centred(i / 2, count / 2 + 1, 1U << 27U);
    return at({x, x * x, i % 2});
  });
}

Cloud3 double_cone(std::size_t count, Random& random) {
  return numbered(count, random, [&](std::int64_t i) {
    if (i < 2) return at({0, 1, 2 * i - 1});
    const std::int64_t x = centred(i - 2, count - 2, 1U << 27U);
    return at({x, x * x, 0});
  });
}

Cloud3 line(std::size_t count, Random& random) {
  Steps way{random.between(0, 3), random.between(-3, 3), random.between(-3, 3)};
  if (way == Steps{}) way[2] = 1;
  const std::int64_t offset = random.between(-9, 9);
  return fill(count, random, {}, [&] {
    const std::int64_t step = random.between(0, steps_for(count));
    return at({offset + step * way[0], step * way[1] - offset, step * way[2]});
  });
}

Cloud3 plane(std::size_t count, Random& random) {
  const std::int64_t side = side_for<Point>(count);
  const Steps rise{random.between(-2, 2), random.between(-2, 2), random.between(-9, 9)};
  const auto turn = static_cast<std::ptrdiff_t>(random.below(3));
  return fill(count, random, {}, [&] {
    Steps p{random.between(0, side), random.between(0, side), 0};
    p[2] = rise[0] * p[0] + rise[1] * p[1] + rise[2];
    std::rotate(p.begin(), p.begin() + turn, p.end());
    return at(p);
  });
}

/// On a sheared box, with `bound` of the three coordinates at an end of their range.
template <std::size_t bound>
Cloud3 on_box(std::size_t count, Random& random) {
  const std::int64_t side = bound == 1 ? side_for<Point>(count) : steps_for(count / 8);
  Cloud3 corners;
  for (std::int64_t i = 0; i < 8; ++i) {
    corners.push_back(sheared(i % 2 * side, i / 2 % 2 * side, i / 4 * side));
  }
  random.shuffle(corners);
  corners.resize(std::min(corners.size(), count / 3));
  return fill(count, random, corners, [&] {
    Steps p{random.between(0, side), random.between(0, side), random.between(0, side)};
    const std::uint64_t first = random.below(3);
    for (std::size_t i = 0; i < bound; ++i) p[(first + i) % 3] = random.coin() ? side : 0;
    return sheared(p[0], p[1], p[2]);
  });
}

Cloud3 sphere(std::size_t count, Random& random) {
  return fill(count, random, {}, [&] {
    for (;;) {
      const Point p{signed_unit(random), signed_unit(random)};
      const double s = p.x * p.x + p.y * p.y;
      if (s > 1) continue;
      return Point3{2 * p.x / (1 + s), 2 * p.y / (1 + s), either_sign(random, (1 - s) / (1 + s))};
    }
  });
}

/// Turned by a drawn quaternion, with rounding.
Cloud3 turned(Cloud3 points, Random& random) {
  const Point3 v{signed_unit(random), signed_unit(random), signed_unit(random)};
  const double factor = 2 / (1 + v.x * v.x + v.y * v.y + v.z * v.z);
  const kernel::Vector3 axis = kernel::vector_of(v);
  for (Point3& p : points) {
    const kernel::Vector3 once = cross(axis, kernel::vector_of(p));
    p = kernel::point_at<Point3>(kernel::vector_of(p) + (once + cross(axis, once)) * factor);
  }
  return points;
}

Cloud3 turned_grid(std::size_t count, Random& random) {
  return turned(on_grid<Point3>(count, random), random);
}

Cloud3 cylinder(std::size_t count, Random& random) {
  Point rim{};
  const auto place = [&](std::int64_t i) {
    if (i % 2 == 0) {
      const double t = signed_unit(random);
      rim = {either_sign(random, (1 - t * t) / (1 + t * t)), 2 * t / (1 + t * t)};
    }
    return Point3{rim.x, rim.y, static_cast<double>(i % 2)};
  };
  return turned(numbered(count, random, place), random);
}

/// A rounded point of the triangle that lacks one of four corners.
Point3 on_side(const Cloud3& corners, std::size_t lacking, Random& random) {
  const Point3 base = along(corners[(lacking + 1) % 4], corners[(lacking + 2) % 4], random.unit());
  return along(base, corners[(lacking + 3) % 4], random.unit());
}

Cloud3 near_plane(std::size_t count, Random& random) {
  const Cloud3 corners = in_box<Point3>(4, random);
  return fill(count, random, {}, [&] { return on_side(corners, 0, random); });
}

Cloud3 near_faces(std::size_t count, Random& random) {
  const Cloud3 corners = in_box<Point3>(4, random);
  return fill(count, random, corners, [&] { return on_side(corners, random.below(4), random); });
}

Cloud3 survey(std::size_t count, Random& random) {
  const std::int64_t east = random.between(200'000'000, 800'000'000);
  const std::int64_t north = random.between(4'000'000'000, 7'000'000'000);
  Cloud3 points = on_box<1>(count, random);
  for (Point3& p : points) {
    p = {(701 * p.x + static_cast<double>(east)) / 1000,
         (433 * p.y + static_cast<double>(north)) / 1000, (97 * p.z + 412'345) / 1000};
  }
  return points;
}

Cloud3 int32_sliver(std::size_t count, Random& random) {
  // Three consecutive windows of the Tribonacci numbers span a cell of volume 1.
  constexpr std::array<std::int64_t, 5> t{29'249'425, 53'798'080, 98'950'096, 181'997'601,
                                          334'745'777};
  return fill(count, random, {}, [&] {
    const Steps u{random.between(-3, 3), random.between(-3, 3), random.between(-3, 3)};
    return point_by<Point3>(
        [&](std::size_t i) { return u[0] * t[i] + u[1] * t[i + 1] + u[2] * t[i + 2]; });
  });
}

constexpr std::array spatial_families{
    of_points("cube", "ordinary", only_double, in_box<Point3>, "uniform in a cube"),
    of_points("ball", "ordinary", only_double, in_ball<Point3>, "uniform in a ball"),
    of_points("moment-curve", "ordinary", wide_types, moment_curve,
              "(t, t^2, t^3): all corners, two of them next to all others"),
    of_points("repeats", "duplicates", any_type, repeats<Point3>, "copies of at most eight points"),
    of_points("grid", "ties", any_type, on_grid<Point3>, "drawn from a small lattice"),
    of_points("line", "flat", any_type, line, "exactly on one line, with repeats"),
    of_points("plane", "flat", any_type, plane, "exactly in one plane, with repeats"),
    of_points("edges", "collinear", any_type, on_box<2>, "exactly on the edges of a sheared box"),
    of_points("faces", "coplanar", any_type, on_box<1>, "exactly on the faces of a sheared box"),
    of_points("paraboloid", "coplanar", any_type, paraboloid,
              "a lifted lattice: all corners, and faces of four"),
    of_points("prism", "coplanar", wide_types, prism, "two faces that have half the points each"),
    of_points("double-cone", "coplanar", wide_types, double_cone,
              "two apexes, and all other points in one plane between them"),
    of_points("sphere", "rounding", only_double, sphere, "a sphere, rounded to doubles"),
    of_points("cylinder", "rounding", only_double, cylinder,
              "the rims of a tilted cylinder, rounded to doubles"),
    of_points("turned-grid", "rounding", only_double, turned_grid,
              "a lattice, turned and rounded to doubles"),
    of_points("near-line", "rounding", only_double, near_line<Point3>,
              "a segment, rounded to doubles"),
    of_points("near-plane", "rounding", only_double, near_plane, "a triangle, rounded to doubles"),
    of_points("near-faces", "rounding", only_double, near_faces,
              "the faces of a tetrahedron, rounded to doubles"),
    of_points("float-cylinder", "rounding", float_or_double, in_floats<cylinder>,
              "the rims of a tilted cylinder, rounded to floats"),
    of_points("float-near-plane", "rounding", float_or_double, in_floats<near_plane>,
              "a triangle, rounded to floats"),
    of_points("float-near-faces", "rounding", float_or_double, in_floats<near_faces>,
              "the faces of a tetrahedron, rounded to floats"),
    of_points("survey", "far-from-origin", only_double, survey,
              "the faces of a block, in UTM metres with three decimals"),
    of_points("huge", "overflow", only_double, scaled<near_faces, 1023>,
              "near-faces scaled by 2^1023, so that products overflow"),
    of_points("mixed-scales", "overflow", only_double, mixed_scales<Point3>,
              "every exponent that a double has"),
    of_points("subnormal", "underflow", only_double, scaled<near_faces, -1060>,
              "near-faces scaled by 2^-1060, so that products vanish"),
    of_points("signed-zeros", "signed-zero", float_or_double, signed_zeros<Point3>,
              "mostly on the axes and their planes, with zeros of either sign"),
    of_points("int32-limits", "integer-limits", all_but_float, int32_limits<Point3>,
              "clusters in the corners of the 32-bit range"),
    of_points("int32-sliver", "integer-limits", all_but_float, int32_sliver,
              "a sheared lattice box of volume 216 that spans the 32-bit range"),
};

}  // namespace
}  // namespace solid

std::span<const GeneratorOf<Point3>> spatial_generators() { return solid::spatial_families; }

}  // namespace exacthull::corpus
