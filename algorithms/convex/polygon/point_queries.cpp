// A polygon and a point: binary searches along the two chains.

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <tuple>

#include "algorithms/convex/closing_rows.hpp"
#include "algorithms/convex/real_access.hpp"
#include "algorithms/convex/shape.hpp"
#include "kernel/constructions/constructions.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/predicates/direction.hpp"
#include "kernel/views/vertices.hpp"

namespace exacthull {
namespace convex {
namespace {

using Distances = kernel::Distances<2>;

/// The edge of each chain whose ends p lies between, or else the edge at the nearer end.
struct Slab {
  std::size_t lower;
  std::size_t upper;
};

Slab slab_of(const Ring& ring, const Vertex& p) {
  const std::int64_t key = order_key(p);
  const std::vector<std::int64_t>& keys = ring.keys;
  const Slab slab{last_where(0, ring.top, [&](std::size_t i) { return keys[i] < key; }),
                  last_where(ring.top, ring.size(), [&](std::size_t i) { return key < keys[i]; })};
  if (keys[slab.lower + 1] != key && keys[ring.next(slab.upper)] != key) return slab;
  return {last_where(0, ring.top, [&](std::size_t i) { return less_xy(ring[i], p); }),
          last_where(ring.top, ring.size(), [&](std::size_t i) { return less_xy(p, ring[i]); })};
}

/// A bit for each edge that has p strictly to its right, without a branch. Nothing unless the ring
/// is a small polygon of doubles, and the static filter sees that p is on the line of no edge.
std::optional<unsigned> facing_edges(const Ring& ring, const Vertex& p) {
  if (ring.size() < 3 || ring.size() > 8) return std::nullopt;
  unsigned facing = 0;
  bool sure = p.is_double();
  Point to = ring[0].nearest();
  for (std::size_t i = ring.size(); i-- > 0;) {
    const Point from = ring[i].nearest();
    const kernel::Filtered turn = kernel::determinant_2::static_filter(from, to, from, p.nearest());
    facing = 2 * facing + static_cast<unsigned>(turn.value < 0);
    sure &= turn.certain();
    sure &= ring[i].is_double();
    to = from;
  }
  return sure ? std::optional(facing) : std::nullopt;
}

/// The ends of the run of those edges.
Tangents tangents_of(const Ring& ring, unsigned facing) {
  const unsigned after = (facing << 1U | facing >> (ring.size() - 1)) & ((1U << ring.size()) - 1);
  return {static_cast<std::size_t>(std::countr_zero(facing & ~after)),
          static_cast<std::size_t>(std::countr_zero(after & ~facing))};
}

Location locate_vertex(const Ring& ring, const Vertex& p) {
  if (const auto facing = facing_edges(ring, p))
    return *facing == 0 ? Location::inside : Location::outside;
  const std::optional<Place> place = place_of(ring, p);
  if (!place) return Location::outside;
  return place->feature == Feature::interior ? Location::inside : Location::boundary;
}

std::optional<std::size_t> extreme(const Ring& ring, const Vertex& direction) {
  if (ring.empty()) return std::nullopt;
  if (ring.size() == 1) return 0;
  const Vertex origin(Point{0, 0});
  const Vertex up(Point{0, 1});
  const auto gain = [&](std::size_t edge) {
    return dot_sign(ring.edge(edge), {origin, direction});
  };
  const auto gained = [&](std::size_t vertex) { return gain(vertex - 1) > 0; };
  if (kernel::dot_sign({origin, up}, {origin, direction}) <= 0)
    return last_where(0, ring.top + 1, gained);
  // Vertex 0 ends the upper chain, and wins a tie along the last edge.
  if (gain(ring.size() - 1) >= 0) return 0;
  return last_where(ring.top, ring.size(), gained);
}

/// The edges that have p strictly to their right form one run, whose ends are the tangents.
Tangents tangents_outside(const Ring& ring, const Vertex& p) {
  if (ring.size() == 1) return Tangents{0, 0};
  const auto faces = [&](std::size_t edge) {
    return side_of(ring.edge(ring.wrapped(edge)), p) < 0;
  };
  const Slab slab = slab_of(ring, p);
  const std::size_t front = faces(slab.lower) ? slab.lower : slab.upper;
  if (!faces(front)) {  // A segment, seen along its line.
    const std::size_t nearer = less_xy(p, ring.least()) ? 0 : 1;
    return Tangents{nearer, nearer};
  }
  std::size_t back = front == slab.lower ? slab.upper : slab.lower;
  if (faces(back)) {
    // p is beyond one end of the chains, so it cannot also see both edges at the other.
    const std::size_t far_end = less_xy(p, ring.least()) ? ring.top : 0;
    back = faces(far_end) ? ring.previous(far_end) : far_end;
  }
  const auto end_of_run = [&](std::size_t first, std::size_t other, const auto& holds) {
    const std::size_t end = other < first ? other + ring.size() : other;
    return ring.wrapped(last_where(first, end, holds) + 1);
  };
  return Tangents{end_of_run(back, front, [&](std::size_t edge) { return !faces(edge); }),
                  end_of_run(front, back, faces)};
}

std::optional<Tangents> tangents_from(const Ring& ring, const Vertex& p) {
  if (ring.empty() || place_of(ring, p)) return std::nullopt;
  return tangents_outside(ring, p);
}

/// Between the tangents the distance to p falls, and then rises.
NearestFlat<2> nearest_between(const Ring& ring, const Tangents& seen, const Vertex& p) {
  const std::size_t last = seen.right < seen.left ? seen.right + ring.size() : seen.right;
  const auto is_ahead = [&](std::size_t edge, const Vertex& of) {
    return dot_sign(ring.edge(ring.wrapped(edge)), {of, p}) > 0;
  };
  const std::size_t at = last_where(seen.left, last + 1, [&](std::size_t vertex) {
    return is_ahead(vertex - 1, ring[ring.wrapped(vertex)]);
  });
  const Vertex& corner = ring[ring.wrapped(at)];
  if (at == last || !is_ahead(at, corner)) return {{&corner}, 1};
  return {{&corner, &ring[ring.wrapped(at + 1)]}, 2};
}

/// Lowers `least` to the distance from p, which is inside, to the edges from `first` to `last` - 1.
/// They lie beyond their chord, so if p does not, they are at least as far as its line.
void lower_to_chain(const Ring& ring, const Vertex& p, std::size_t first, std::size_t last,
                    double& least) {
  if (last - first <= 4) {
    for (; first < last; ++first) least = std::min(least, rounded_distance(ring.edge(first), p));
    return;
  }
  const auto chain = [&](std::size_t from, std::size_t to) {
    const Arrow chord{ring[from], ring[ring.wrapped(to)]};
    return std::tuple(side_of(chord, p) > 0 ? rounded_distance(chord, p) : 0, from, to);
  };
  const std::size_t middle = first + (last - first) / 2;
  std::array halves{chain(first, middle), chain(middle, last)};
  if (halves[1] < halves[0]) std::swap(halves[0], halves[1]);
  for (const auto& [bound, from, to] : halves) {
    if (bound < least) lower_to_chain(ring, p, from, to, least);
  }
}

double signed_distance_to(const Ring& ring, const Vertex& p) {
  double least = std::numeric_limits<double>::infinity();
  if (ring.empty()) return least;
  const auto from_outside = [&](const Tangents& seen) {
    return Distances::rounded(nearest_between(ring, seen, p).flat(), p);
  };
  if (const auto facing = facing_edges(ring, p)) {
    if (*facing != 0) return from_outside(tangents_of(ring, *facing));
  } else {
    const std::optional<Place> place = place_of(ring, p);
    if (!place) return from_outside(tangents_outside(ring, p));
    if (place->feature != Feature::interior) return 0;
  }
  lower_to_chain(ring, p, 0, ring.size(), least);
  return -least;
}

Point unit_along(Arrow arrow) {
  const kernel::Vertex3 from = lifted(arrow.from);
  const kernel::Vertex3 to = lifted(arrow.to);
  const kernel::Vector3 along = kernel::Direction::along({{&from, &to}}, 0).unit_vector();
  return {along[0], along[1]};
}

std::vector<HalfPlane> half_planes_of(const Ring& ring) {
  if (ring.empty()) return {{{0, 0}, -1}};
  std::vector<HalfPlane> rows;
  const auto add = [&](Point normal) {
    kernel::checkpoint(rows.size());
    const Vertex& farthest = ring[*extreme(ring, Vertex(normal))];
    rows.push_back({normal, Distances::product_rounded_up(Vertex(normal), farthest)});
  };
  // Subtraction from zero, unlike negation, makes no -0.
  const auto to_the_right = [](Point p) { return Point{p.y, 0 - p.x}; };
  if (ring.size() >= 3) {
    for (std::size_t i = 0; i < ring.size(); ++i) add(to_the_right(unit_along(ring.edge(i))));
    return rows;
  }
  Point normal = ring.size() == 2 ? unit_along(ring.edge(0)) : Point{1, 0};
  for (int side = 0; side < 4; ++side) {
    normal = to_the_right(normal);
    add(normal);
  }
  return rows;
}

}  // namespace

std::optional<Place> place_of(const Ring& ring, const Vertex& p) {
  if (!ring.spans(p)) return std::nullopt;
  if (ring.size() == 1) return Place{Feature::vertex, 0};
  const Slab slab = slab_of(ring, p);
  const int lower = side_of(ring.edge(slab.lower), p);
  const int upper = side_of(ring.edge(slab.upper), p);
  if (lower < 0 || upper < 0) return std::nullopt;
  if (lower > 0 && upper > 0) return Place{Feature::interior, 0};
  const std::size_t edge = lower == 0 ? slab.lower : slab.upper;
  for (const std::size_t end : {edge, ring.next(edge)}) {
    if (equal(ring[end], p)) return Place{Feature::vertex, end};
  }
  return Place{Feature::edge, edge};
}

std::optional<NearestFlat<2>> nearest_flat(const ConvexPolygon& shape, const Vertex& p) {
  if (place_of(ring_of(shape), p)) return std::nullopt;
  return nearest_between(ring_of(shape), tangents_outside(ring_of(shape), p), p);
}

}  // namespace convex

using convex::ring_of;
using kernel::guarded;
using kernel::vertex_at;

Location locate(const ConvexPolygon& polygon, const QueryPoint& point) {
  return guarded([&] { return convex::locate_vertex(ring_of(polygon), vertex_at(point)); });
}

std::optional<std::size_t> extreme_vertex(const ConvexPolygon& polygon,
                                          const QueryPoint& direction) {
  return guarded([&] { return convex::extreme(ring_of(polygon), vertex_at(direction)); });
}

std::optional<Tangents> tangents(const ConvexPolygon& polygon, const QueryPoint& from) {
  return guarded([&] { return convex::tangents_from(ring_of(polygon), vertex_at(from)); });
}

double signed_distance(const ConvexPolygon& polygon, const QueryPoint& point) {
  return guarded([&] { return convex::signed_distance_to(ring_of(polygon), vertex_at(point)); });
}

template <class>
std::optional<PointDistance> distance(const ConvexPolygon& polygon, const QueryPoint& point) {
  return guarded([&]() -> std::optional<PointDistance> {
    const kernel::Vertex p = vertex_at(point);
    if (polygon.empty()) return std::nullopt;
    const auto nearest = convex::nearest_flat(polygon, p);
    const kernel::Vertex closest = nearest ? kernel::Distances<2>::foot(nearest->flat(), p) : p;
    return PointDistance{convex::square_root(kernel::squared_distance(closest, p)),
                         closest.exact()};
  });
}
template std::optional<PointDistance> distance<>(const ConvexPolygon&, const QueryPoint&);

std::vector<HalfPlane> half_planes(const ConvexPolygon& polygon) {
  return guarded([&] {
    std::vector<HalfPlane> rows = convex::half_planes_of(ring_of(polygon));
    if (polygon.size() >= 3) convex::close_in(polygon, rows);
    return rows;
  });
}

}  // namespace exacthull
