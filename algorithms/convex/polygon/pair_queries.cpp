// Two polygons P and Q. They meet when the origin is in the difference P - Q, their distance is
// that of the origin from it, and their inner tangents are its tangents from the origin.

#include <algorithm>

#include "algorithms/convex/polygon/edge_merge.hpp"
#include "algorithms/convex/real_access.hpp"
#include "kernel/constructions/distances.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace convex {
namespace {

/// P - Q, for rings that are not empty.
class Difference {
 public:
  Difference(const Ring& p, const Ring& q)
      : p_(p), q_(q), steps_(merge_edges(p, q, Combination::difference)) {}

  [[nodiscard]] Separation separation() const {
    if (on_one_line()) return {relation_on_line(), std::nullopt};
    std::optional<SeparatingEdge> witness;
    int least_side = 1;
    const auto offer = [&](int side, SeparatingEdge edge) {
      const bool earlier =
          witness && std::pair(edge.owner, edge.edge) < std::pair(witness->owner, witness->edge);
      if (side < least_side || (side == least_side && earlier)) {
        least_side = side;
        witness = edge;
      }
    };
    for (const Step& step : steps_) {
      const int side = side_of_origin(step);
      if (step.first_moves) offer(side, {Operand::first, step.first});
      if (step.second_moves) offer(side, {Operand::second, step.second});
    }
    if (!witness) return {Relation::overlapping, std::nullopt};
    return {least_side < 0 ? Relation::disjoint : Relation::touching, witness};
  }

  [[nodiscard]] bool disjoint() const { return separation().relation == Relation::disjoint; }

  /// For disjoint rings. Signs alone find the one feature of P - Q that is nearest to the origin.
  [[nodiscard]] Distance distance() const {
    for (std::size_t k = 0; k < steps_.size(); ++k) {
      const Step& step = steps_[k];
      if (slope(step, step) >= 0) {
        if (slope(step, before(k)) <= 0) return between_vertices(step.first, step.second);
      } else if (slope(after(k), step) > 0 && side_of_origin(step) < 0) {
        return across(step);
      }
    }
    return between_vertices(0, 0);  // Two points.
  }

  /// For disjoint rings: the ends of the run of edges that face the origin.
  [[nodiscard]] std::vector<CommonTangent> inner_tangents() const {
    // On one line no edge faces it, and both tangents join the nearest ends.
    const bool ascending = less_xy(p_.least(), q_.least());
    CommonTangent left{ascending ? p_.top : 0, ascending ? 0 : q_.top, Side::left};
    CommonTangent right{left.first, left.second, Side::right};
    bool faced = !steps_.empty() && side_of_origin(steps_.back()) < 0;
    for (const Step& step : steps_) {
      const bool faces = side_of_origin(step) < 0;
      if (faces && !faced) left = {step.first, step.second, Side::left};
      if (faced && !faces) right = {step.first, step.second, Side::right};
      faced = faces;
    }
    return {left, right};
  }

 private:
  [[nodiscard]] const Step& before(std::size_t k) const {
    return steps_[(k == 0 ? steps_.size() : k) - 1];
  }
  [[nodiscard]] const Step& after(std::size_t k) const { return steps_[(k + 1) % steps_.size()]; }

  /// -1 when the origin is strictly outside this edge.
  [[nodiscard]] int side_of_origin(const Step& step) const {
    return step.first_moves ? side_of(p_.edge(step.first), q_[step.second])
                            : side_of(q_.edge(step.second), p_[step.first]);
  }

  /// +1 when, at the start of `corner`, the direction of `step` leads away from the origin.
  [[nodiscard]] int slope(const Step& corner, const Step& step) const {
    const Arrow position{q_[corner.second], p_[corner.first]};
    return step.first_moves ? dot_sign(position, p_.edge(step.first))
                            : -dot_sign(position, q_.edge(step.second));
  }

  [[nodiscard]] bool on_one_line() const {
    return steps_.empty() || (steps_.size() == 2 && side_of_origin(steps_[0]) == 0);
  }

  [[nodiscard]] Relation relation_on_line() const {
    if (less_xy(p_.greatest(), q_.least()) || less_xy(q_.greatest(), p_.least())) {
      return Relation::disjoint;
    }
    const bool ends_meet = equal(p_.greatest(), q_.least()) || equal(q_.greatest(), p_.least());
    return ends_meet && !steps_.empty() ? Relation::touching : Relation::overlapping;
  }

  static ClosestPoint at_vertex(const Ring& ring, std::size_t vertex) {
    return {ring[vertex].exact(), Feature::vertex, vertex};
  }

  static ClosestPoint on_edge(const Ring& ring, std::size_t edge, const Vertex& from) {
    return {foot(ring.edge(edge), from).exact(), Feature::edge, ring.size() == 2 ? 0 : edge};
  }

  [[nodiscard]] Distance between_vertices(std::size_t i, std::size_t j) const {
    return {square_root(squared_distance(p_[i], q_[j])), at_vertex(p_, i), at_vertex(q_, j)};
  }

  /// The distance, when the nearest point of P - Q is inside this edge.
  [[nodiscard]] Distance across(const Step& step) const {
    std::size_t i = step.first;
    std::size_t j = step.second;
    int vertex_of_q = step.first_moves ? 1 : -1;
    if (step.first_moves && step.second_moves) {
      // Parallel edges face each other from the later of their lesser ends on.
      const bool p_ascends = i < p_.top;
      if (p_ascends) {
        j = q_.next(j);
      } else {
        i = p_.next(i);
      }
      vertex_of_q = dot_sign(p_.edge(step.first), {p_[i], q_[j]}) * (p_ascends ? 1 : -1);
    }
    if (vertex_of_q == 0) return between_vertices(i, j);
    if (vertex_of_q > 0) {
      return {square_root(squared_distance(p_.edge(step.first), q_[j])),
              on_edge(p_, step.first, q_[j]), at_vertex(q_, j)};
    }
    return {square_root(squared_distance(q_.edge(step.second), p_[i])), at_vertex(p_, i),
            on_edge(q_, step.second, p_[i])};
  }

  const Ring& p_;
  const Ring& q_;
  std::vector<Step> steps_;
};

bool contains_ring(const Ring& outer, const Ring& inner) {
  if (inner.empty()) return true;
  if (!outer.spans(inner.least()) || !outer.spans(inner.greatest())) return false;
  return std::ranges::all_of(merge_edges(outer, inner, Combination::sum), [&](const Step& step) {
    return !step.first_moves || side_of(outer.edge(step.first), inner[step.second]) >= 0;
  });
}

/// The vertices of a ring on one edge of a hull that contains it.
struct Contact {
  std::size_t count = 0;
  std::array<std::size_t, 2> vertices{};  ///< In ascending order.
};

std::vector<Contact> contacts(const Ring& hull, const Ring& ring) {
  std::vector<Contact> found(hull.edge_count());
  for (const Step& step : merge_edges(hull, ring, Combination::sum)) {
    if (!step.first_moves || side_of(hull.edge(step.first), ring[step.second]) != 0) continue;
    const std::size_t other = step.second_moves ? ring.next(step.second) : step.second;
    found[step.first] = {step.second_moves ? 2U : 1U,
                         {std::min(step.second, other), std::max(step.second, other)}};
  }
  return found;
}

std::vector<CommonTangent> bridges(const Ring& hull, const Ring& p, const Ring& q) {
  const std::vector<Contact> of_p = contacts(hull, p);
  const std::vector<Contact> of_q = contacts(hull, q);
  std::vector<CommonTangent> found;
  for (std::size_t edge = 0; edge < hull.edge_count(); ++edge) {
    std::optional<CommonTangent> best;
    for (const std::size_t i : std::span(of_p[edge].vertices).first(of_p[edge].count)) {
      for (const std::size_t j : std::span(of_q[edge].vertices).first(of_q[edge].count)) {
        const Arrow line{p[i], q[j]};
        if (equal(p[i], q[j])) continue;
        if (best && compare_lengths(p[i], q[j], p[best->first], q[best->second]) >= 0) continue;
        best = {i, j, dot_sign(line, hull.edge(edge)) > 0 ? Side::right : Side::left};
      }
    }
    if (best) found.push_back(*best);
  }
  return found;
}

ClosestPoint placed(const Ring& ring, const Vertex& point) {
  const Place place = place_of(ring, point).value();
  return {point.exact(), place.feature, place.index};
}

}  // namespace
}  // namespace convex

using convex::Difference;
using convex::ring_of;
using kernel::guarded;

Separation relate(const ConvexPolygon& first, const ConvexPolygon& second) {
  if (first.empty() || second.empty()) return {Relation::disjoint, std::nullopt};
  return guarded([&] { return Difference(ring_of(first), ring_of(second)).separation(); });
}

template <class>
bool intersects(const ConvexPolygon& first, const ConvexPolygon& second) {
  return relate(first, second).relation != Relation::disjoint;
}
template bool intersects<>(const ConvexPolygon&, const ConvexPolygon&);

bool contains(const ConvexPolygon& outer, const ConvexPolygon& inner) {
  return guarded([&] { return convex::contains_ring(ring_of(outer), ring_of(inner)); });
}

std::optional<Distance> distance(const ConvexPolygon& first, const ConvexPolygon& second) {
  if (first.empty() || second.empty()) return std::nullopt;
  return guarded([&]() -> Distance {
    const Difference difference(ring_of(first), ring_of(second));
    if (difference.disjoint()) return difference.distance();
    const kernel::Vertex common = ring_of(intersection(first, second)).least();
    return {Real(), convex::placed(ring_of(first), common),
            convex::placed(ring_of(second), common)};
  });
}

std::vector<CommonTangent> outer_tangents(const ConvexPolygon& first, const ConvexPolygon& second) {
  if (first.empty() || second.empty()) return {};
  const ConvexPolygon hull = joint_hull(first, second);
  return guarded([&] { return convex::bridges(ring_of(hull), ring_of(first), ring_of(second)); });
}

std::vector<CommonTangent> inner_tangents(const ConvexPolygon& first, const ConvexPolygon& second) {
  if (first.empty() || second.empty()) return {};
  return guarded([&] {
    const Difference difference(ring_of(first), ring_of(second));
    return difference.disjoint() ? difference.inner_tangents() : std::vector<CommonTangent>{};
  });
}

}  // namespace exacthull
