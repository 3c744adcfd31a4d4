#include "tests/algorithms/convex/polygon/agreement.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include <exacthull/measures.hpp>

#include "kernel/numbers/rational.hpp"

namespace agreement {
namespace {

namespace brute = brute_force;
using brute::Point;
using brute::Points;
using brute::Ring;
using exacthull::ConvexPolygon;
using exacthull::ExactPoint;
using exacthull::Real;
using exacthull::kernel::to_mpq;
using exacthull::kernel::to_rational;

constexpr double greatest_double = std::numeric_limits<double>::max();

Point of(const ExactPoint& p) { return {to_mpq(p.x), to_mpq(p.y)}; }
Point of(exacthull::Point p) { return {p.x, p.y}; }
ExactPoint exact(const Point& p) { return {to_rational(p.x), to_rational(p.y)}; }

Ring of(const ConvexPolygon& polygon) {
  Ring ring;
  for (const ExactPoint& p : polygon.exact_vertices()) ring.push_back(of(p));
  return ring;
}

ConvexPolygon polygon_of(const Points& points) {
  std::vector<ExactPoint> converted;
  for (const Point& p : points) converted.push_back(exact(p));
  return ConvexPolygon(converted);
}

class Faults {
 public:
  void expect(bool holds, const char* name) {
    if (!holds) text_.append(name).append("; ");
  }

  [[nodiscard]] std::string with_input(const Points& first, const Points& second = {}) const {
    if (text_.empty()) return {};
    std::string text = text_;
    for (const Points* points : {&first, &second}) {
      for (const Point& p : *points) text += "(" + p.x.get_str() + " " + p.y.get_str() + ")";
      text += " | ";
    }
    return text;
  }

 private:
  std::string text_;
};

bool is_root(const Real& real, const mpq_class& square) {
  const std::optional<exacthull::Rational> rational = real.to_rational();
  const mpz_class product = square.get_num() * square.get_den();
  const bool exact_if_possible = rational ? to_mpq(*rational) * to_mpq(*rational) == square
                                          : mpz_perfect_square_p(product.get_mpz_t()) == 0;
  return exact_if_possible && brute::is_nearest_to_roots(real.to_double(), {square});
}

bool is_value(const Real& real, const mpq_class& value) {
  return real.to_rational() == to_rational(value) && brute::is_nearest(real.to_double(), value);
}

bool is_nearest(exacthull::Point rounded, const Point& p) {
  return brute::is_nearest(rounded.x, p.x) && brute::is_nearest(rounded.y, p.y);
}

mpq_class size_of(const Point& p) { return std::max<mpq_class>(abs(p.x), abs(p.y)); }

/// The gap between doubles at this magnitude.
mpq_class ulp(const mpq_class& size) {
  const double clamped =
      size > greatest_double ? greatest_double : std::max(size.get_d(), 0x1p-1022);
  return std::ldexp(1.0, std::ilogb(clamped) - 52);
}

void check_outer_corners(Faults& faults,
                         const std::optional<std::array<exacthull::Point, 4>>& outer,
                         const std::array<Point, 4>& corners) {
  mpq_class size;
  for (const Point& corner : corners) size = std::max(size, size_of(corner));
  if (!outer) return faults.expect(size + 2 * ulp(size) > greatest_double, "no corners");
  const Points quadrilateral = reference::exact(*outer);
  for (std::size_t i = 0; i < 4; ++i) {
    const Point& p = quadrilateral[i];
    const mpq_class moved = size_of({p.x - corners[i].x, p.y - corners[i].y});
    faults.expect(moved <= 2 * ulp(std::max(size_of(p), size_of(corners[i]))), "corner too far");
    for (const Point& other : quadrilateral) {
      faults.expect(brute::turn(p, quadrilateral[(i + 1) % 4], other) >= 0, "corners not convex");
    }
  }
  faults.expect(brute::contains(brute::ring_of(quadrilateral), {corners.begin(), corners.end()}),
                "corners do not enclose");
}

void check_rectangle(Faults& faults, const exacthull::EnclosingRectangle& found, const Ring& ring) {
  const auto [area, edge, corners] = brute::min_area_rectangle(ring);
  faults.expect(is_value(found.area, area), "rectangle area");
  faults.expect(found.edge == edge, "rectangle edge");
  faults.expect(is_root(found.length, brute::squared_distance(corners[0], corners[1])), "length");
  faults.expect(is_root(found.height, brute::squared_distance(corners[1], corners[2])), "height");
  for (std::size_t i = 0; i < 4; ++i) {
    faults.expect(of(found.exact_corners[i]) == corners[i], "exact corner");
  }
  check_outer_corners(faults, found.corners, corners);
}

mpq_class squared_reach(const Ring& ring, const Point& center) {
  mpq_class most;
  for (const Point& p : ring) most = std::max(most, brute::squared_distance(center, p));
  return most;
}

void check_circle(Faults& faults, const exacthull::EnclosingCircle& found, const Ring& ring) {
  const Point center = of(found.exact_center);
  const mpq_class square = squared_reach(ring, center);
  if (ring.size() <= 6) faults.expect(center == brute::min_circle_center(ring), "circle");
  // An enclosing circle is the smallest just when its centre is in the hull of what it touches.
  Ring touched = ring;
  std::erase_if(touched,
                [&](const Point& p) { return brute::squared_distance(center, p) < square; });
  faults.expect(brute::contains(touched, {center}), "circle not smallest");
  faults.expect(is_root(found.exact_radius, square), "exact radius");
  faults.expect(is_nearest(found.center, center), "center");
  if (std::isinf(found.center.x) || std::isinf(found.center.y)) {
    return faults.expect(std::isinf(found.radius), "radius without a center");
  }
  const mpq_class needed = squared_reach(ring, of(found.center));
  const auto encloses = [&](double r) { return std::isinf(r) || mpq_class(r) * r >= needed; };
  faults.expect(encloses(found.radius), "radius does not enclose");
  faults.expect(found.radius == 0 || !encloses(std::nextafter(found.radius, 0)),
                "radius not least");
}

/// The doubles on either side of a number in their range. GMP rounds towards zero.
std::array<double, 2> neighbours(const mpq_class& value) {
  const double inner = value.get_d();
  return {inner, value == inner ? inner : std::nextafter(inner, sgn(value) * greatest_double)};
}

void check_rounding(Faults& faults, const ConvexPolygon& polygon, const Ring& ring) {
  const std::optional<ConvexPolygon> rounded = rounded_outward(polygon);
  if (std::ranges::any_of(ring, [](const Point& p) { return size_of(p) > greatest_double; })) {
    return faults.expect(!rounded && !polygon.has_double_vertices(), "rounding beyond the range");
  }
  if (!rounded) return faults.expect(false, "no rounding");
  Points cells;
  for (const Point& p : ring) {
    for (const double x : neighbours(p.x)) {
      for (const double y : neighbours(p.y)) cells.push_back({x, y});
    }
  }
  const Ring outer = reference::exact(rounded->vertices());
  faults.expect(outer == brute::ring_of(cells) && rounded->has_double_vertices(), "rounding");
  faults.expect(brute::contains(outer, ring), "rounding does not enclose");
  faults.expect(polygon.has_double_vertices() == (outer == ring), "has_double_vertices");
}

void check_distance(Faults& faults, const Sample& a, const Sample& b, const Ring& common) {
  const std::optional<exacthull::Distance> found = distance(a.polygon, b.polygon);
  faults.expect(found.has_value() == (!a.ring.empty() && !b.ring.empty()), "distance to nothing");
  if (!found) return;
  const auto [p, q] = brute::closest_points(a.ring, b.ring, common);
  const auto matches = [](const exacthull::ClosestPoint& closest, const Ring& ring,
                          const Point& v) {
    return of(closest.point) == v &&
           std::pair(closest.feature, closest.index) == brute::feature_at(ring, v);
  };
  faults.expect(matches(found->first, a.ring, p) && matches(found->second, b.ring, q), "closest");
  faults.expect(common.empty() ? is_root(found->length, brute::squared_distance(p, q))
                               : found->length.to_rational() == exacthull::Rational(),
                "distance");
}

}  // namespace

Sample::Sample(const std::vector<exacthull::Point>& points)
    : polygon(points), ring(brute::ring_of(reference::exact(points))) {}

Sample::Sample(const Points& points) : polygon(polygon_of(points)), ring(brute::ring_of(points)) {}

std::string of_measures(const Sample& sample) {
  const auto& [polygon, ring] = sample;
  Faults faults;
  faults.expect(of(polygon) == ring, "vertices");
  faults.expect(is_value(area(polygon), brute::area(ring)), "area");
  faults.expect(
      brute::is_nearest_to_roots(perimeter(polygon).to_double(), brute::squared_edges(ring)),
      "perimeter");
  Points negated;
  for (const Point& p : ring) negated.push_back({-p.x, -p.y});
  faults.expect(of(reflected(polygon)) == brute::ring_of(negated), "reflected");
  check_rounding(faults, polygon, ring);
  if (ring.empty()) {
    faults.expect(!centroid(polygon) && !diameter(polygon) && !width(polygon) &&
                      !min_area_rectangle(polygon) && !min_enclosing_circle(polygon),
                  "a measure of nothing");
    return faults.with_input(ring);
  }
  const ExactPoint middle = centroid(polygon).value();
  faults.expect(of(middle) == brute::centroid(ring), "centroid");
  faults.expect(is_nearest(nearest_point(middle), of(middle)), "nearest_point");
  const auto spans = [](const auto& found, const brute::Span& span) {
    const auto& [length, first, second] = found;
    return is_root(length, span.square) && first == span.first && second == span.second;
  };
  faults.expect(spans(diameter(polygon).value(), brute::diameter(ring)), "diameter");
  faults.expect(spans(width(polygon).value(), brute::width(ring)), "width");
  check_rectangle(faults, min_area_rectangle(polygon).value(), ring);
  check_circle(faults, min_enclosing_circle(polygon).value(), ring);
  return faults.with_input(ring);
}

std::string of_queries(const Sample& sample, const Point& point) {
  const exacthull::Location location = brute::locate(sample.ring, point);
  const std::optional<std::size_t> extreme = brute::extreme_vertex(sample.ring, point);
  const std::optional<exacthull::Tangents> touching = brute::tangents(sample.ring, point);
  Faults faults;
  const auto check = [&](const auto& query) {
    faults.expect(locate(sample.polygon, query) == location, "locate");
    faults.expect(extreme_vertex(sample.polygon, query) == extreme, "extreme_vertex");
    faults.expect(tangents(sample.polygon, query) == touching, "tangents");
  };
  check(exact(point));
  if (size_of(point) <= greatest_double) {
    const exacthull::Point rounded{point.x.get_d(), point.y.get_d()};
    if (of(rounded) == point) check(rounded);
  }
  return faults.with_input(sample.ring, {point});
}

std::string of_pair(const Sample& first, const Sample& second) {
  const Ring common = brute::intersection(first.ring, second.ring);
  const Ring hull = brute::joint_hull(first.ring, second.ring);
  const Ring sum = brute::minkowski_sum(first.ring, second.ring);
  Faults faults;
  const auto check = [&](const Sample& a, const Sample& b) {
    const auto& [p, p_ring] = a;
    const auto& [q, q_ring] = b;
    faults.expect((p == q) == (p_ring == q_ring), "equality");
    faults.expect(relate(p, q) == brute::relate(p_ring, q_ring, common), "relate");
    faults.expect(contains(p, q) == brute::contains(p_ring, q_ring), "contains");
    faults.expect(of(intersection(p, q)) == common, "intersection");
    faults.expect(of(joint_hull(p, q)) == hull, "joint_hull");
    faults.expect(of(minkowski_sum(p, q)) == sum, "minkowski_sum");
    const std::vector<exacthull::CommonTangent> outer = outer_tangents(p, q);
    faults.expect(outer == brute::outer_tangents(p_ring, q_ring, hull), "outer_tangents");
    faults.expect(p.empty() || q.empty() || !common.empty() || outer.size() == 2, "two tangents");
    faults.expect(inner_tangents(p, q) == brute::inner_tangents(p_ring, q_ring, common),
                  "inner_tangents");
    check_distance(faults, a, b, common);
  };
  check(first, second);
  check(second, first);
  return faults.with_input(first.ring, second.ring);
}

}  // namespace agreement
