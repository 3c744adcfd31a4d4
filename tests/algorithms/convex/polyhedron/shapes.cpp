#include "tests/algorithms/convex/polyhedron/shapes.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>

#include "tests/support/reference.hpp"

namespace shapes {
namespace {

const Rational zero;

ExactPoint3 placed(const Point3& p, Setting setting) {
  switch (setting) {
    case Setting::plain:
      return exact(p);
    case Setting::turned:
      return exact(turned({p})[0]);
    case Setting::far:
      return exact({0x1p52 + p.x, 1e9 + p.y * 0x1p-23, p.z * 0.1 - 7e5});
    case Setting::huge:
      return exact({p.x * 0x1p1021, p.y * 0x1p1021, p.z * 0x1p1021});
    case Setting::tiny:
      return exact({p.x * 0x1p-1074, p.y * 0x1p-1074, p.z * 0x1p-1074});
    case Setting::mixed:
      return exact({p.x == 0 ? p.y * 1e-310 : p.x * 1e300, p.y * 0.1, p.z == 0 ? 1e-200 : p.z});
    case Setting::thirds:
      return times(exact({p.x + p.y, p.y + 0.5 * p.z, p.z}), Rational("1/3"));
    default:
      return plus(times(exact(p), Rational("1e400")), {Rational("1e440"), zero, Rational("1/7")});
  }
}

Point3 small_point(Random& random, int reach) {
  const auto draw = [&] { return static_cast<double>(random.between(-reach, reach)); };
  return {draw(), draw(), draw()};
}

std::vector<Point3> circle(std::size_t count, double z) {
  std::vector<Point3> points;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
    points.push_back({std::cos(angle), std::sin(angle), z});
  }
  return points;
}

mpq_class in_gmp(const Rational& value) { return mpq_class(value.to_string()); }

reference::Point in_plane(const ExactPoint3& p) { return {in_gmp(p.x), in_gmp(p.y)}; }

}  // namespace

ExactPoint3 exact(const Point3& p) { return {Rational(p.x), Rational(p.y), Rational(p.z)}; }

ExactPoint3 plus(const ExactPoint3& a, const ExactPoint3& b) {
  return {a.x + b.x, a.y + b.y, a.z + b.z};
}

ExactPoint3 minus(const ExactPoint3& a, const ExactPoint3& b) {
  return {a.x - b.x, a.y - b.y, a.z - b.z};
}

ExactPoint3 times(const ExactPoint3& a, const Rational& k) { return {a.x * k, a.y * k, a.z * k}; }

ExactPoint3 cross(const ExactPoint3& a, const ExactPoint3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

Rational dot(const ExactPoint3& a, const ExactPoint3& b) {
  return a.x * b.x + a.y * b.y + a.z * b.z;
}

Rational squared_gap(const ExactPoint3& a, const ExactPoint3& b) {
  const ExactPoint3 gap = minus(a, b);
  return dot(gap, gap);
}

ExactPoint3 lattice_point(Random& random, Setting setting, int reach) {
  return placed(small_point(random, reach), setting);
}

Cloud lattice_cloud(Random& random, Setting setting, std::size_t most) {
  const std::uint64_t flatness = random.below(8);
  Cloud cloud(1 + random.below(most));
  for (ExactPoint3& each : cloud) {
    Point3 p = small_point(random, 2);
    if (flatness <= 1) p.z = -p.x;
    if (flatness == 0) p.y = p.x;
    if (flatness == 2) p.y = 1;
    each = placed(p, setting);
  }
  return cloud;
}

std::vector<Point3> brick(Point3 low, Point3 size) {
  std::vector<Point3> corners;
  for (const double x : {low.x + size.x, low.x}) {
    for (const double y : {low.y, low.y + size.y}) {
      for (const double z : {low.z, low.z + size.z}) corners.push_back({x, y, z});
    }
  }
  return corners;
}

std::vector<Point3> round_cloud(Random& random, std::size_t count) {
  std::vector<Point3> points(count);
  for (Point3& p : points) {
    const double z = 2 * random.unit() - 1;
    const double angle = 2 * std::numbers::pi * random.unit();
    p = {std::sqrt(1 - z * z) * std::cos(angle), std::sqrt(1 - z * z) * std::sin(angle), z};
  }
  return points;
}

std::vector<Point3> cone(std::size_t count) {
  std::vector<Point3> points = circle(count - 1, 0);
  points.push_back({0, 0, 2});
  return points;
}

std::vector<Point3> cylinder(std::size_t count) {
  std::vector<Point3> points = circle(count / 2, 0);
  for (const Point3& p : circle(count / 2, 1)) points.push_back(p);
  return points;
}

std::vector<Point3> turned(std::vector<Point3> points) {
  for (Point3& p : points) {
    p = {(2 * p.x + 3 * p.y + 6 * p.z) / 7, (3 * p.x - 6 * p.y + 2 * p.z) / 7,
         (6 * p.x + 2 * p.y - 3 * p.z) / 7};
  }
  return points;
}

Nearest nearest_in(const Cloud& cloud, const ExactPoint3& p) {
  Nearest nearest{exacthull::Location::outside, squared_gap(cloud[0], p), cloud[0]};
  const auto consider = [&](const ExactPoint3& q) {
    if (squared_gap(q, p) < nearest.square) nearest = {nearest.location, squared_gap(q, p), q};
  };
  std::optional<Rational> depth;
  bool beyond_a_face = false;
  for (std::size_t i = 0; i < cloud.size(); ++i) {
    const ExactPoint3& a = cloud[i];
    consider(a);
    for (std::size_t j = 0; j < i; ++j) {
      const ExactPoint3 u = minus(cloud[j], a);
      const Rational along = dot(u, minus(p, a));
      if (along > zero && along < dot(u, u)) consider(plus(a, times(u, along / dot(u, u))));
      for (std::size_t k = 0; k < j; ++k) {
        const ExactPoint3 n = cross(u, minus(cloud[k], a));
        if (dot(n, n) == zero) continue;
        const auto within = [&](const ExactPoint3& s, const ExactPoint3& t) {
          return dot(n, cross(minus(t, s), minus(p, s))) >= zero;
        };
        const Rational height = dot(n, minus(p, a));
        if (within(a, cloud[j]) && within(cloud[j], cloud[k]) && within(cloud[k], a)) {
          consider(minus(p, times(n, height / dot(n, n))));
        }
        const bool above = dot(n, minus(cloud[farthest_in(cloud, n)], a)) > zero;
        const bool below = dot(n, minus(cloud[farthest_in(cloud, minus({}, n))], a)) < zero;
        if (above == below) continue;
        beyond_a_face = beyond_a_face || (above ? height < zero : height > zero);
        const Rational square = height * height / dot(n, n);
        depth = std::min(depth.value_or(square), square);
      }
    }
  }
  if (depth && !beyond_a_face) nearest = {exacthull::Location::inside, *depth, p};
  if (nearest.square == zero) nearest.location = exacthull::Location::boundary;
  return nearest;
}

// Phase one of the simplex method, with Bland's rule, for weights w >= 0 with sum w (q - p) = 0 and
// sum w = 1. The artificial variables come after the weights, and need no columns: they only leave.
bool in_hull(const Cloud& cloud, const ExactPoint3& p) {
  constexpr std::size_t equations = 4;
  const std::size_t last = cloud.size();
  // The right-hand sides are the last column, and the sum of the artificial variables the last row.
  std::array<std::vector<mpq_class>, equations + 1> rows;
  const auto add_column = [&](const mpq_class& x, const mpq_class& y, const mpq_class& z) {
    const std::array<mpq_class, equations + 1> column{x, y, z, 1, x + y + z + 1};
    for (std::size_t i = 0; i < rows.size(); ++i) rows[i].push_back(column[i]);
  };
  const std::array origin{in_gmp(p.x), in_gmp(p.y), in_gmp(p.z)};
  for (const ExactPoint3& q : cloud) {
    add_column(in_gmp(q.x) - origin[0], in_gmp(q.y) - origin[1], in_gmp(q.z) - origin[2]);
  }
  add_column(0, 0, 0);
  std::array basis{last, last + 1, last + 2, last + 3};

  const std::vector<mpq_class>& cost = rows.back();
  while (cost[last] != 0) {
    std::size_t entering = 0;
    while (entering < last && cost[entering] <= 0) ++entering;
    if (entering == last) return false;

    const auto rank = [&](std::size_t i) {
      return std::pair(mpq_class(rows[i][last] / rows[i][entering]), basis[i]);
    };
    std::size_t leaving = equations;
    for (std::size_t i = 0; i < equations; ++i) {
      if (rows[i][entering] > 0 && (leaving == equations || rank(i) < rank(leaving))) leaving = i;
    }
    basis.at(leaving) = entering;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (i == leaving) continue;
      const mpq_class factor = rows[i][entering] / rows[leaving][entering];
      for (std::size_t j = 0; j <= last; ++j) rows[i][j] -= factor * rows[leaving][j];
    }
  }
  return true;
}

exacthull::Location location_in_plane(const Cloud& cloud, const ExactPoint3& p) {
  reference::Points points;
  for (const ExactPoint3& q : cloud) points.push_back(in_plane(q));
  const reference::Indices ring = reference::large_hull(points).corners;
  const reference::Point query = in_plane(p);
  bool inside = true;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const reference::Point& from = points[ring[i]];
    const reference::Point& to = points[ring[(i + 1) % ring.size()]];
    if (reference::on_segment(from, to, query)) return exacthull::Location::boundary;
    inside = inside && reference::cross(from, to, query) > 0;
  }
  return inside ? exacthull::Location::inside : exacthull::Location::outside;
}

std::size_t farthest_in(const Cloud& cloud, const ExactPoint3& direction) {
  std::size_t best = 0;
  Rational top = dot(cloud[0], direction);
  for (std::size_t i = 1; i < cloud.size(); ++i) {
    if (const Rational height = dot(cloud[i], direction); height > top) {
      best = i;
      top = height;
    }
  }
  return best;
}

Mass mass_of(const exacthull::ConvexPolyhedron& solid) {
  const Cloud v = solid.exact_vertices();
  std::vector<std::pair<ExactPoint3, Rational>> nodes;
  for (const auto& [a, b, c] : solid.triangles()) {
    const std::array corners{v[0], v[a], v[b], v[c]};
    const Rational six = dot(cross(minus(v[a], v[0]), minus(v[b], v[0])), minus(v[c], v[0]));
    for (std::size_t i = 0; i < 4; ++i) {
      nodes.emplace_back(corners[i], six / Rational(-120));
      for (std::size_t j = 0; j < i; ++j) {
        nodes.emplace_back(times(plus(corners[i], corners[j]), Rational(0.5)), six / Rational(30));
      }
    }
  }
  Mass mass;
  for (const auto& [p, weight] : nodes) mass.volume += weight;
  for (const auto& [p, weight] : nodes) {
    mass.centroid = plus(mass.centroid, times(p, weight / mass.volume));
  }
  for (const auto& [p, weight] : nodes) {
    const ExactPoint3 r = minus(p, mass.centroid);
    const std::array x{r.x, r.y, r.z};
    for (std::size_t i = 0; i < 3; ++i) {
      mass.inertia[i][i] += weight * dot(r, r);
      for (std::size_t j = 0; j < 3; ++j) mass.inertia[i][j] -= weight * x[i] * x[j];
    }
  }
  return mass;
}

}  // namespace shapes
