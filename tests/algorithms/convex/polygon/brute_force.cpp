#include "tests/algorithms/convex/polygon/brute_force.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <tuple>

namespace brute_force {
namespace {

using exacthull::CommonTangent;
using exacthull::Feature;
using exacthull::Location;
using exacthull::Relation;
using exacthull::Side;

Point operator+(const Point& a, const Point& b) { return {a.x + b.x, a.y + b.y}; }
Point operator-(const Point& a, const Point& b) { return {a.x - b.x, a.y - b.y}; }
Point operator*(const Point& a, const mpq_class& k) { return {a.x * k, a.y * k}; }
mpq_class dot(const Point& a, const Point& b) { return a.x * b.x + a.y * b.y; }

std::size_t edge_count(const Ring& ring) { return ring.size() < 2 ? 0 : ring.size(); }
const Point& after(const Ring& ring, std::size_t i) { return ring[(i + 1) % ring.size()]; }

/// Whether the turn from a over b to each point is from `least` to `greatest`.
bool turns_within(const Point& a, const Point& b, const Points& points, int least, int greatest) {
  return std::ranges::all_of(points, [&](const Point& p) {
    const int sign = turn(a, b, p);
    return least <= sign && sign <= greatest;
  });
}

bool on_edge(const Ring& ring, std::size_t i, const Point& p) {
  return turn(ring[i], after(ring, i), p) == 0 && reference::on_segment(ring[i], after(ring, i), p);
}

Point mean(const Points& points) {
  Point sum;
  for (const Point& p : points) sum = sum + p;
  return sum * (1 / mpq_class(points.size()));
}

bool in_relative_interior(const Ring& ring, const Point& p) {
  if (ring.size() == 2) return p != ring[0] && p != ring[1];
  return ring.size() == 1 || locate(ring, p) == Location::inside;
}

Point nearest_on_segment(const Point& a, const Point& b, const Point& p) {
  if (a == b) return a;
  const Point along = b - a;
  const mpq_class t = dot(p - a, along) / dot(along, along);
  return t <= 0 ? a : t >= 1 ? b : a + along * t;
}

/// The closest, then lowest-numbered, of the pairs of different vertices that `accepts` takes.
template <class Accepts>
std::optional<CommonTangent> closest_pair(const Ring& p, const Ring& q, Side side,
                                          const Accepts& accepts) {
  std::optional<CommonTangent> best;
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = 0; j < q.size(); ++j) {
      if (p[i] == q[j] || !accepts(i, j)) continue;
      if (!best ||
          squared_distance(p[i], q[j]) < squared_distance(p[best->first], q[best->second])) {
        best = {i, j, side};
      }
    }
  }
  return best;
}

/// The value of a double, with an infinity as 2^1024, which is how overflow is rounded.
mpq_class value_of(double number) {
  if (std::isfinite(number)) return number;
  return mpq_class(mpz_class(number > 0 ? 1 : -1) << 1024U);
}

/// Whether everything from `least` to `greatest` rounds to this double.
bool rounds_to(double rounded, const mpq_class& least, const mpq_class& greatest) {
  if (std::isnan(rounded)) return false;
  constexpr double infinity = std::numeric_limits<double>::infinity();
  const int margin = (std::bit_cast<std::uint64_t>(rounded) & 1U) == 0 ? 0 : 1;
  const auto halfway = [&](double end) -> mpq_class {
    return (value_of(rounded) + value_of(std::nextafter(rounded, end))) / 2;
  };
  return (rounded == -infinity || cmp(least, halfway(-infinity)) >= margin) &&
         (rounded == infinity || cmp(halfway(infinity), greatest) >= margin);
}

}  // namespace

Ring ring_of(const Points& points) {
  Ring ring;
  for (const std::size_t i : reference::large_hull(points).corners) ring.push_back(points[i]);
  return ring;
}

int turn(const Point& a, const Point& b, const Point& c) {
  // Most of the tests' time is spent here, and would be spent allocating.
  static mpq_class left;
  static mpq_class right;
  static mpq_class factor;
  left = b.x - a.x;
  factor = c.y - a.y;
  left *= factor;
  right = b.y - a.y;
  factor = c.x - a.x;
  right *= factor;
  return std::clamp(cmp(left, right), -1, 1);
}

mpq_class squared_distance(const Point& a, const Point& b) {
  const Point gap = a - b;
  return dot(gap, gap);
}

Location locate(const Ring& ring, const Point& p) {
  bool inside = ring.size() >= 3;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const int side = turn(ring[i], after(ring, i), p);
    if (side < 0) return Location::outside;
    if (side == 0 && on_edge(ring, i, p)) return Location::boundary;
    inside = inside && side > 0;
  }
  return inside ? Location::inside : Location::outside;
}

std::optional<std::size_t> extreme_vertex(const Ring& ring, const Point& direction) {
  std::optional<std::size_t> best;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (!best || dot(ring[i], direction) > dot(ring[*best], direction)) best = i;
  }
  return best;
}

std::optional<exacthull::Tangents> tangents(const Ring& ring, const Point& p) {
  if (ring.empty() || locate(ring, p) != Location::outside) return std::nullopt;
  const auto outermost = [&](int least, int greatest) {
    const auto accepts = [&](std::size_t, std::size_t j) {
      return turns_within(p, ring[j], ring, least, greatest);
    };
    return closest_pair({p}, ring, Side::left, accepts).value().second;
  };
  return exacthull::Tangents{outermost(-1, 0), outermost(0, 1)};
}

std::pair<Feature, std::size_t> feature_at(const Ring& ring, const Point& p) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (ring[i] == p) return {Feature::vertex, i};
  }
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (on_edge(ring, i, p)) return {Feature::edge, i};
  }
  return {Feature::interior, 0};
}

Ring joint_hull(const Ring& p, const Ring& q) {
  Points both = p;
  both.insert(both.end(), q.begin(), q.end());
  return ring_of(both);
}

Ring minkowski_sum(const Ring& p, const Ring& q) {
  Points sums;
  for (const Point& a : p) {
    for (const Point& b : q) sums.push_back(a + b);
  }
  return ring_of(sums);
}

Ring intersection(const Ring& p, const Ring& q) {
  Points common;
  for (const Point& a : p) {
    if (locate(q, a) != Location::outside) common.push_back(a);
  }
  for (const Point& b : q) {
    if (locate(p, b) != Location::outside) common.push_back(b);
  }
  for (std::size_t i = 0; i < edge_count(p); ++i) {
    for (std::size_t j = 0; j < edge_count(q); ++j) {
      const auto [a, b, c, d] = std::tie(p[i], after(p, i), q[j], after(q, j));
      if (turn(a, b, c) * turn(a, b, d) >= 0 || turn(c, d, a) * turn(c, d, b) >= 0) continue;
      const mpq_class from = reference::cross(c, d, a);
      common.push_back(a + (b - a) * (from / (from - reference::cross(c, d, b))));
    }
  }
  return ring_of(common);
}

bool contains(const Ring& outer, const Ring& inner) {
  return std::ranges::all_of(inner,
                             [&](const Point& p) { return locate(outer, p) != Location::outside; });
}

exacthull::Separation relate(const Ring& p, const Ring& q, const Ring& common) {
  // If the two interiors meet at all, they meet in the whole interior of the intersection.
  if (!common.empty()) {
    const Point middle = mean(common);
    if (in_relative_interior(p, middle) && in_relative_interior(q, middle)) {
      return {Relation::overlapping, std::nullopt};
    }
  }
  const Relation relation = common.empty() ? Relation::disjoint : Relation::touching;
  if (p.empty() || q.empty()) return {relation, std::nullopt};
  if (p.size() < 3 && q.size() < 3 && joint_hull(p, q).size() < 3) return {relation, std::nullopt};
  for (const auto owner : {exacthull::Operand::first, exacthull::Operand::second}) {
    const Ring& own = owner == exacthull::Operand::first ? p : q;
    const Ring& other = owner == exacthull::Operand::first ? q : p;
    for (std::size_t i = 0; i < edge_count(own); ++i) {
      if (turns_within(own[i], after(own, i), other, -1, common.empty() ? -1 : 0)) {
        return {relation, exacthull::SeparatingEdge{owner, i}};
      }
    }
  }
  throw std::logic_error("no edge separates two convex sets");
}

std::array<Point, 2> closest_points(const Ring& p, const Ring& q, const Ring& common) {
  if (!common.empty()) return {common[0], common[0]};
  std::array best{p[0], q[0]};
  mpq_class least = squared_distance(p[0], q[0]);
  const auto offer = [&](const Point& a, const Point& b) {
    const mpq_class square = squared_distance(a, b);
    if (square < least || (square == least && a < best[0])) {
      best = {a, b};
      least = square;
    }
  };
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = 0; j < q.size(); ++j) {
      offer(p[i], nearest_on_segment(q[j], after(q, j), p[i]));
      offer(nearest_on_segment(p[i], after(p, i), q[j]), q[j]);
    }
  }
  return best;
}

std::vector<CommonTangent> outer_tangents(const Ring& p, const Ring& q, const Ring& hull) {
  std::vector<CommonTangent> found;
  for (std::size_t edge = 0; edge < edge_count(hull); ++edge) {
    const auto on_line = [&](const Ring& ring) {
      std::vector<bool> flags;
      for (const Point& v : ring) flags.push_back(turn(hull[edge], after(hull, edge), v) == 0);
      return flags;
    };
    const std::vector<bool> of_p = on_line(p);
    const std::vector<bool> of_q = on_line(q);
    std::optional<CommonTangent> tangent = closest_pair(
        p, q, Side::left, [&](std::size_t i, std::size_t j) { return of_p[i] && of_q[j]; });
    if (!tangent) continue;
    // Everything is left of the edge, so a line that runs the same way passes on the right.
    if ((p[tangent->first] < q[tangent->second]) == (hull[edge] < after(hull, edge))) {
      tangent->side = Side::right;
    }
    found.push_back(*tangent);
  }
  return found;
}

std::vector<CommonTangent> inner_tangents(const Ring& p, const Ring& q, const Ring& common) {
  if (p.empty() || q.empty() || !common.empty()) return {};
  const auto passing = [&](Side side, const Ring& on_left, const Ring& on_right) {
    const auto accepts = [&](std::size_t i, std::size_t j) {
      return turns_within(p[i], q[j], on_left, 0, 1) && turns_within(p[i], q[j], on_right, -1, 0);
    };
    return closest_pair(p, q, side, accepts).value();
  };
  return {passing(Side::left, p, q), passing(Side::right, q, p)};
}

mpq_class area(const Ring& ring) {
  mpq_class sum;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    sum += reference::cross(ring[0], ring[i - 1], ring[i]) / 2;
  }
  return sum;
}

std::vector<mpq_class> squared_edges(const Ring& ring) {
  std::vector<mpq_class> squares;
  squares.reserve(ring.size());
  for (std::size_t i = 0; i < edge_count(ring); ++i) {
    squares.push_back(squared_distance(ring[i], after(ring, i)));
  }
  return squares;
}

Point centroid(const Ring& ring) {
  if (ring.size() < 3) return mean(ring);
  Point sum;
  for (std::size_t i = 2; i < ring.size(); ++i) {
    const Ring triangle{ring[0], ring[i - 1], ring[i]};
    sum = sum + mean(triangle) * area(triangle);
  }
  return sum * (1 / area(ring));
}

Span diameter(const Ring& ring) {
  Span best;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    for (std::size_t j = i + 1; j < ring.size(); ++j) {
      const mpq_class square = squared_distance(ring[i], ring[j]);
      if (square > best.square) best = {square, i, j};
    }
  }
  return best;
}

Span width(const Ring& ring) {
  Span best;
  if (ring.size() < 3) return best;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Point along = after(ring, i) - ring[i];
    const std::size_t j = extreme_vertex(ring, {-along.y, along.x}).value();
    const mpq_class product = reference::cross(ring[i], after(ring, i), ring[j]);
    const mpq_class square = product * product / dot(along, along);
    if (i == 0 || square < best.square) best = {square, i, j};
  }
  return best;
}

Rectangle min_area_rectangle(const Ring& ring) {
  Rectangle best{0, 0, {ring[0], ring[0], ring[0], ring[0]}};
  for (std::size_t i = 0; i < edge_count(ring); ++i) {
    const Point u = after(ring, i) - ring[i];
    const Point v{-u.y, u.x};
    std::vector<mpq_class> along;
    std::vector<mpq_class> across;
    for (const Point& p : ring) {
      along.emplace_back(dot(p, u));
      across.emplace_back(dot(p, v));
    }
    const auto [left, right] = std::ranges::minmax_element(along);
    const auto [bottom, top] = std::ranges::minmax_element(across);
    const mpq_class size = (*right - *left) * (*top - *bottom) / dot(u, u);
    if (i > 0 && size >= best.area) continue;
    const auto at = [&](auto s, auto t) { return (u * *s + v * *t) * (1 / dot(u, u)); };
    best = {size, i, {at(left, bottom), at(right, bottom), at(right, top), at(left, top)}};
  }
  return best;
}

Point min_circle_center(const Ring& ring) {
  const auto reach = [&](const Point& center) {
    mpq_class most;
    for (const Point& p : ring) most = std::max(most, squared_distance(center, p));
    return most;
  };
  Point best = ring[0];
  mpq_class least = reach(best);
  const auto offer = [&](const Point& center) {
    if (const mpq_class square = reach(center); square < least) {
      best = center;
      least = square;
    }
  };
  for (std::size_t i = 0; i < ring.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const Point middle = mean({ring[i], ring[j]});
      offer(middle);
      const Point bisector{ring[i].y - ring[j].y, ring[j].x - ring[i].x};
      for (std::size_t k = 0; k < j; ++k) {
        // The point of the bisector that is as far from vertex k as from vertex i.
        const Point chord = ring[k] - ring[i];
        const mpq_class t = dot(mean({ring[i], ring[k]}) - middle, chord) / dot(bisector, chord);
        offer(middle + bisector * t);
      }
    }
  }
  return best;
}

bool is_nearest_to_roots(double rounded, const std::vector<mpq_class>& squares) {
  for (const unsigned bits : {128U, 8192U}) {
    mpq_class least;
    mpq_class greatest;
    for (const mpq_class& square : squares) {
      const mpz_class scaled = mpz_class(square.get_num() * square.get_den()) << (2UL * bits);
      const mpz_class root = sqrt(scaled);
      const mpz_class unit = square.get_den() << bits;
      least += mpq_class(root) / unit;
      greatest += mpq_class(root * root == scaled ? root : mpz_class(root + 1)) / unit;
    }
    if (rounds_to(rounded, least, greatest)) return true;
  }
  return false;
}

bool is_nearest(double rounded, const mpq_class& value) { return rounds_to(rounded, value, value); }

}  // namespace brute_force
