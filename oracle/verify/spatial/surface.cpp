#include "oracle/verify/spatial/surface.hpp"

#include <algorithm>
#include <numeric>
#include <set>
#include <tuple>

#include "oracle/verify/spatial/ear_clipping.hpp"

namespace exacthull::checker {
namespace {

/// An edge of a triangle, which runs from `low` to `high` if it is `forward`.
struct HalfEdge {
  Id low;
  Id high;
  std::size_t triangle;
  bool forward;
};

/// By their ends. A counting sort comes first, because there are three for each triangle.
std::vector<HalfEdge> sorted_half_edges(const Geometry3& geometry, const FaceTriangles& triangles) {
  const auto each_half_edge = [&](const auto& take) {
    for (std::size_t triangle = 0; triangle < triangles.size(); ++triangle) {
      for (std::size_t i = 0; i < 3; ++i) {
        const Id from = triangles[triangle].corners[i];
        const Id to = triangles[triangle].corners[(i + 1) % 3];
        take(HalfEdge{std::min(from, to), std::max(from, to), triangle, from < to});
      }
    }
  };
  std::vector<std::ptrdiff_t> starts(geometry.size() + 1);
  each_half_edge([&](const HalfEdge& edge) { ++starts[edge.low]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<HalfEdge> edges(3 * triangles.size());
  each_half_edge([&](const HalfEdge& edge) { edges.begin()[--starts[edge.low]] = edge; });
  for (Id id = 0; id < geometry.size(); ++id) {
    std::sort(edges.begin() + starts[id], edges.begin() + starts[id + 1],
              [](const HalfEdge& a, const HalfEdge& b) {
                return std::tie(a.high, a.triangle) < std::tie(b.high, b.triangle);
              });
  }
  return edges;
}

/// Orders the lines of half-edges whose ends are in the order of Geometry3::less: by direction, and
/// then by place. A projection that keeps the first coordinate in which the ends differ lies in a
/// half-plane of directions, so its signs are transitive.
class LineOrder {
 public:
  explicit LineOrder(const Geometry3& geometry) : geometry_(&geometry) {}

  bool operator()(const HalfEdge& a, const HalfEdge& b) const {
    const std::size_t lead = geometry_->first_difference(a.low, a.high);
    const std::size_t other_lead = geometry_->first_difference(b.low, b.high);
    if (lead != other_lead) return lead < other_lead;
    const std::array axes{(lead + 1) % 3, (lead + 2) % 3};
    for (const std::size_t axis : axes) {
      if (const int sign = geometry_->cross_sign(axis, a.low, a.high, b.low, b.high))
        return sign > 0;
    }
    for (const std::size_t axis : axes) {
      if (const int sign = geometry_->turn(axis, {a.low, a.high, b.low})) return sign > 0;
    }
    return false;
  }

 private:
  const Geometry3* geometry_;
};

/// Sweeps along half-edges that lie on one line.
void add_boundary_edges(const Geometry3& geometry, std::span<const HalfEdge> line,
                        std::vector<BoundaryEdge>& boundary) {
  std::vector<std::pair<Id, const HalfEdge*>> events;
  for (const HalfEdge& edge : line) {
    events.emplace_back(edge.low, &edge);
    events.emplace_back(edge.high, &edge);
  }
  std::ranges::sort(events,
                    [&](const auto& a, const auto& b) { return geometry.less(a.first, b.first); });
  std::set<std::size_t> forward;
  std::set<std::size_t> backward;
  for (std::size_t i = 0; i + 1 < events.size(); ++i) {
    const auto [here, edge] = events[i];
    std::set<std::size_t>& running = edge->forward ? forward : backward;
    if (!running.insert(edge->triangle).second) running.erase(edge->triangle);
    const Id next = events[i + 1].first;
    if (next == here || forward.size() == backward.size()) continue;
    const bool ahead = forward.size() > backward.size();
    const std::set<std::size_t>& most = ahead ? forward : backward;
    boundary.push_back({ahead ? Segment{here, next} : Segment{next, here}, {*most.begin()}});
    if (most.size() > 1) boundary.back().triangles.push_back(*most.rbegin());
  }
}

/// For each vertex, the id that stands for it. Leaves only those in `vertices`, least first.
Ids weld(const Geometry3& geometry, Ids& vertices) {
  std::ranges::stable_sort(vertices, [&](Id a, Id b) { return geometry.less(a, b); });
  Ids welded(geometry.size());
  Ids distinct;
  for (const Id id : vertices) {
    if (distinct.empty() || geometry.less(distinct.back(), id)) distinct.push_back(id);
    welded[id] = distinct.back();
  }
  vertices = std::move(distinct);
  return welded;
}

}  // namespace

Surface::Surface(const Geometry3& geometry, const FaceList& claim, std::size_t loose) {
  std::vector<bool> in_face(geometry.size());
  for (std::size_t face = 0; face < claim.size(); ++face) {
    for (const std::size_t position : claim[face]) in_face[geometry.vertex_at(position)] = true;
  }
  for (Id id = geometry.vertex_at(0); id < geometry.size(); ++id) {
    if (in_face[id] || geometry.position_in_claim(id) < loose) named.push_back(id);
  }
  vertices = named;
  const Ids welded = weld(geometry, vertices);

  Ids ring;
  Triangles pieces;
  for (std::size_t face = 0; face < claim.size(); ++face) {
    ring.clear();
    for (const std::size_t position : claim[face]) {
      const Id id = welded[geometry.vertex_at(position)];
      if (ring.empty() || ring.back() != id) ring.push_back(id);
    }
    if (ring.size() > 1 && ring.back() == ring.front()) ring.pop_back();
    faces.push_back(ring);
    if (ring.size() < 3) is_plain = false;
    pieces.clear();
    triangulate_face(geometry, ring, pieces);
    for (const Triangle& corners : pieces) {
      if (geometry.is_collinear(corners)) {
        is_plain = false;
      } else {
        triangles.push_back({corners, face});
      }
    }
  }
}

void Surface::orient(const Geometry3& geometry, const AffineBasis& basis) {
  const std::vector<HalfEdge> halves = sorted_half_edges(geometry, triangles);
  // For each face its half-edges; for each half-edge the first of its edge.
  std::vector<std::vector<std::size_t>> halves_of(faces.size());
  std::vector<std::size_t> edge_of(halves.size() + 2, SIZE_MAX);
  for (std::size_t i = 0; i < halves.size(); ++i) {
    const bool same =
        i > 0 && halves[i].low == halves[i - 1].low && halves[i].high == halves[i - 1].high;
    edge_of[i] = same ? edge_of[i - 1] : i;
    halves_of[triangles[halves[i].triangle].face].push_back(i);
  }
  std::vector<int> signs(faces.size());
  const auto face_of = [&](std::size_t i) { return triangles[halves[i].triangle].face; };
  const auto way_of = [&](std::size_t i) {
    return signs[face_of(i)] * (halves[i].forward ? 1 : -1);
  };
  const std::size_t axis = basis.steepest_axis();

  std::vector<int> balance(halves.size());
  for (std::size_t seed = 0; seed < faces.size(); ++seed) {
    if (signs[seed] != 0) continue;
    signs[seed] = 1;
    std::vector piece{seed};
    std::array<std::ptrdiff_t, 2> votes{};
    for (std::size_t next = 0; next < piece.size(); ++next) {
      const int sign = signs[piece[next]];
      for (const std::size_t i : halves_of[piece[next]]) {
        const std::size_t edge = edge_of[i];
        const Triangle& corners = triangles[halves[i].triangle].corners;
        votes[0] -= static_cast<std::ptrdiff_t>(way_of(i)) * balance[edge];
        votes[1] += static_cast<std::ptrdiff_t>(sign) *
                    (basis.dimension() == 3 ? basis.facing(corners) : geometry.turn(axis, corners));
        if (edge_of[edge + 1] != edge || edge_of[edge + 2] == edge) continue;
        const std::size_t twin = i == edge ? edge + 1 : edge;
        if (signs[face_of(twin)] != 0) continue;
        signs[face_of(twin)] = halves[twin].forward == halves[i].forward ? -sign : sign;
        piece.push_back(face_of(twin));
      }
    }
    for (const std::size_t face : piece) {
      if (votes < decltype(votes){}) signs[face] = -signs[face];
      for (const std::size_t i : halves_of[face]) balance[edge_of[i]] += way_of(i);
    }
  }
  for (auto& [corners, face] : triangles) {
    if (signs[face] < 0) std::swap(corners[1], corners[2]);
  }
}

Adjacency::Adjacency(const Geometry3& geometry, const FaceTriangles& triangles) {
  const std::vector<HalfEdge> edges = sorted_half_edges(geometry, triangles);
  std::vector<HalfEdge> unpaired;
  for (std::size_t first = 0, last = 0; first < edges.size(); first = last) {
    const HalfEdge& edge = edges[first];
    while (last < edges.size() && edges[last].low == edge.low && edges[last].high == edge.high)
      ++last;
    if (last == first + 2 && edges[first + 1].forward != edge.forward) {
      pairs.push_back({edge.triangle, edges[first + 1].triangle});
      continue;
    }
    const bool turned = geometry.less(edge.high, edge.low);
    for (std::size_t i = first; i < last; ++i) {
      unpaired.push_back(
          turned ? HalfEdge{edge.high, edge.low, edges[i].triangle, !edges[i].forward} : edges[i]);
    }
  }
  const LineOrder before(geometry);
  std::ranges::sort(unpaired, before);
  for (std::size_t first = 0, last = 0; first < unpaired.size(); first = last) {
    ++last;
    while (last < unpaired.size() && !before(unpaired[first], unpaired[last])) ++last;
    add_boundary_edges(geometry, std::span(unpaired).subspan(first, last - first), boundary);
  }
}

}  // namespace exacthull::checker
