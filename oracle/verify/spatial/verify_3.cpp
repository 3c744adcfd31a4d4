#include <algorithm>
#include <numeric>

#include <exacthull/verify.hpp>

#include "kernel/numbers/float_guard.hpp"
#include "oracle/verify/claimed_hull_2.hpp"
#include "oracle/verify/moved_vertices.hpp"
#include "oracle/verify/spatial/claimed_hull_3.hpp"
#include "oracle/verify/spatial/covering.hpp"
#include "oracle/verify/spatial/farthest.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull {
namespace checker {
namespace {

Triangles edges_of(const ClaimedHull2& hull) {
  Triangles edges;
  for (std::size_t i = 0; i < hull.size(); ++i) {
    const auto [from, to] = hull.edge(i);
    edges.push_back({from, to, to});
  }
  return edges;
}

bool runs_along(const Geometry2& projection, const ClaimedHull2& hull, Segment segment) {
  const auto [side, edge] = hull.locate(segment[0]);
  const auto holds_both = [&](std::size_t i) {
    const auto [from, to] = hull.edge(i);
    return projection.orientation(from, to, segment[0]) == 0 &&
           projection.orientation(from, to, segment[1]) == 0;
  };
  return side == 0 &&
         (holds_both(edge) || holds_both(edge + 1) || holds_both(edge + hull.size() - 1));
}

// A claim is right when its vertices are input points, no input point is outside the region that
// they span, and its faces cover the boundary of that region once. The last holds for a closed
// surface that faces away from an inner point, winds round it once, and has only convex edges.
class SpatialJudge {
 public:
  SpatialJudge(PointTable<3> table, const FaceList& claim, std::size_t loose,
               const VerifyOptions& options)
      : geometry_(std::move(table)),
        tolerance_(geometry_, options),
        surface_(geometry_, claim, loose),
        is_bare_set_(options.order == Order::unordered),
        facing_(options.facing) {}

  /// `is_right` is for a claim whose vertices need not be input points.
  Verdict run(const IsRight& is_right = {}) && {
    if (surface_.vertices.empty()) {
      judge_nothing();
      return std::move(verdict_);
    }
    match_with_input();
    const AffineBasis basis(geometry_, surface_.vertices);
    if (basis.dimension() >= 2 && facing_ == Facing::any) surface_.orient(geometry_, basis);
    if (basis.dimension() == 3) {
      judge_solid(basis);
    } else if (basis.dimension() == 2) {
      judge_flat(basis);
    } else {
      const Id last = surface_.vertices.back();
      judge_segment({surface_.vertices.front(), last, last});
    }
    if (const std::optional<mpq_class> move = suspected_move(verdict_, tolerance_)) {
      forgive_move(verdict_, *move, tolerance_, geometry_, surface_.named,
                   is_bare_set_ ? nullptr : &surface_, is_right);
    }
    return std::move(verdict_);
  }

 private:
  void add(std::optional<Flaw> flaw) {
    if (!flaw) return;
    if (!flaw->squared_distance) flaw->squared_distance = squared_width_;
    tolerance_.record(describe(geometry_, *flaw), verdict_);
  }

  /// A closed surface of a needle, however it winds, is as near to right as the needle is thin.
  void note_needle(const AffineBasis& basis) {
    const mpq_class& bar = std::max(tolerance_.allowed, tolerance_.last_bit);
    const Ids& vertices = surface_.vertices;
    const Id tip = basis.corners()[1];
    const Id end = std::ranges::max(vertices, {}, [&](Id id) {
      return squared_length(geometry_.scaled(id) - geometry_.scaled(tip));
    });
    const Triangle spine{tip, end, end};
    if (geometry_.squared_distance(geometry_.exact(basis.corners()[2]), spine) > bar * bar) return;
    const mpq_class squared = farthest(geometry_, tolerance_, centroids_of(vertices), {spine})
                                  .value()
                                  .nearest.squared_distance;
    if (squared <= bar * bar) squared_width_ = squared;
  }

  /// Points that span no triangle have no face, so no faces is their right answer.
  void judge_nothing() {
    Ids points(geometry_.input_size());
    std::iota(points.begin(), points.end(), Id{0});
    if (points.empty() || (!is_bare_set_ && AffineBasis(geometry_, points).dimension() < 2)) return;
    add(Flaw{.kind = FaultKind::empty, .point = 0});
  }

  /// Finds the input points that are no vertex, and the vertices that are no input point.
  void match_with_input() {
    const Ids& vertices = surface_.vertices;
    const bool by_index = geometry_.vertex_at(0) < geometry_.input_size();
    const auto less = [&](Id a, Id b) { return geometry_.less(a, b); };
    std::vector<bool> matched(geometry_.size());
    for (const Id id : vertices) matched[id] = by_index;
    for (Id point = 0; point < geometry_.input_size(); ++point) {
      const auto found =
          by_index ? vertices.end() : std::ranges::lower_bound(vertices, point, less);
      if (found != vertices.end() && !less(point, *found)) {
        matched[*found] = true;
      } else if (!matched[point]) {
        others_.push_back(point);
      }
    }
    Ids non_inputs = vertices;
    std::erase_if(non_inputs, [&](Id id) { return matched[id]; });
    if (non_inputs.empty()) return;
    if (geometry_.input_size() == 0) {
      return add(Flaw{.kind = FaultKind::not_input, .vertex = non_inputs[0]});
    }
    Triangles points;
    for (Id point = 0; point < geometry_.input_size(); ++point)
      points.push_back({point, point, point});
    const Farthest far =
        *farthest(geometry_, tolerance_, centroids_of(non_inputs), std::move(points));
    add(Flaw{.kind = FaultKind::not_input,
             .point = far.nearest.triangle[0],
             .vertex = non_inputs[far.centroid],
             .squared_distance = far.nearest.squared_distance});
  }

  /// The centroid farthest from the facets. One of a single point is named as the vertex.
  [[nodiscard]] std::optional<std::pair<Flaw, std::size_t>> measure(
      FaultKind kind, const std::vector<Centroid>& centroids, Triangles facets) const {
    const std::optional<Farthest> far =
        farthest(geometry_, tolerance_, centroids, std::move(facets));
    if (!far) return std::nullopt;
    Flaw flaw{.kind = kind,
              .segments = segments_of(far->nearest.triangle),
              .squared_distance = far->nearest.squared_distance};
    const Centroid centroid = centroids[far->centroid];
    if (centroid.size() == 1) (kind == FaultKind::outside ? flaw.point : flaw.vertex) = centroid[0];
    return std::pair{flaw, far->centroid};
  }

  void add_farthest(FaultKind kind, const Ids& points, Triangles facets) {
    if (const auto found = measure(kind, centroids_of(points), std::move(facets)))
      add(found->first);
  }

  void judge_segment(const Triangle& ends) {
    std::erase_if(others_, [&](Id id) {
      return !geometry_.less(id, ends[0]) && !geometry_.less(ends[1], id) &&
             geometry_.is_collinear({ends[0], ends[1], id});
    });
    add_farthest(FaultKind::outside, others_, {ends});
  }

  void judge_flat(const AffineBasis& basis) {
    const Geometry2 projection = geometry_.projection(basis.steepest_axis());
    const ClaimedHull2 hull =
        ClaimedHull2::around(projection, sorted_distinct(projection, surface_.vertices));
    std::erase_if(others_, [&](Id id) {
      return hull.locate(id).side >= 0 && geometry_.orientation(basis.base(), id) == 0;
    });
    add_farthest(FaultKind::outside, others_, triangles_of(hull));
    if (!is_bare_set_) return judge_sheet(basis, projection, hull);
    Ids inner = surface_.vertices;
    std::erase_if(inner, [&](Id id) { return hull.locate(id).side <= 0; });
    add_farthest(FaultKind::interior, inner, edges_of(hull));
  }

  /// Whether the faces cover the flat hull once. Of a closed surface one side does, if the other
  /// does.
  void judge_sheet(const AffineBasis& basis, const Geometry2& projection,
                   const ClaimedHull2& hull) {
    FaceTriangles triangles = surface_.triangles;
    std::vector<BoundaryEdge> boundary = Adjacency(geometry_, triangles).boundary;
    if (boundary.empty()) {
      const std::size_t axis = basis.steepest_axis();
      std::erase_if(triangles, [&](const FaceTriangle& triangle) {
        return geometry_.turn(axis, triangle.corners) <= 0;
      });
      boundary = Adjacency(geometry_, triangles).boundary;
    }
    const Covering covering = Covering::of_projection(geometry_, basis, triangles);
    Flaws flaws = covering.boundary_flaws(boundary);
    std::erase_if(flaws, [](const Flaw& flaw) { return flaw.kind == FaultKind::hole; });
    for (const Flaw& flaw : flaws) add(flaw);
    if (!flaws.empty()) return;

    std::erase_if(boundary, [&](const BoundaryEdge& edge) {
      return runs_along(projection, hull, edge.ends);
    });
    std::vector<Centroid> centroids;
    for (const BoundaryEdge& edge : boundary) {
      centroids.emplace_back(edge.ends.data(), 1);
      centroids.emplace_back(edge.ends);
    }
    std::optional<Flaw> dent;
    if (const auto found = measure(FaultKind::reflex, centroids, edges_of(hull))) {
      dent = found->first;
      const BoundaryEdge& edge = boundary[found->second / 2];
      dent->faces = {triangles[edge.triangles[0]].face};
      if (!dent->vertex) {
        dent->kind = FaultKind::hole;
        dent->segments.insert(dent->segments.begin(), edge.ends);
      }
    }
    add_overlap(covering, dent, std::nullopt);
  }

  /// Adds a dent, and what else is wrong with a covering. A dent folds the surface and leaves the
  /// centre out, as a rule; that is news only when the dent is excused, or is of the last bit.
  void add_overlap(const Covering& covering, const std::optional<Flaw>& dent,
                   const std::optional<mpq_class>& squared_thickness) {
    add(dent);
    const auto is_deeper = [&](const mpq_class& bar) {
      return dent && *dent->squared_distance > bar * bar;
    };
    if (!covering.winds_once()) {
      const Flaw flaw = covering.winding_flaw();
      if (flaw.kind == FaultKind::winding || !is_deeper(tolerance_.allowed)) add(flaw);
      return;
    }
    std::optional<Flaw> fold = covering.widest_fold();
    if (!fold || is_deeper(std::max(tolerance_.allowed, tolerance_.last_bit))) return;
    // In a solid as thin as that, which side a face is on means little.
    if (squared_thickness)
      fold->squared_distance = std::min(fold->squared_distance, squared_thickness);
    if (!dent || *fold->squared_distance > *dent->squared_distance) add(fold);
  }

  /// Whether all edges are shared by two triangles, convex, and flat within a face.
  [[nodiscard]] bool bends_outward(const Adjacency& adjacency, int sense) const {
    const FaceTriangles& triangles = surface_.triangles;
    if (!surface_.is_plain || 2 * adjacency.pairs.size() != 3 * triangles.size()) return false;
    return std::ranges::all_of(adjacency.pairs, [&](const auto& pair) {
      const FaceTriangle& triangle = triangles[pair[0]];
      const FaceTriangle& next = triangles[pair[1]];
      return std::ranges::all_of(next.corners, [&](Id id) {
        const int bend = geometry_.orientation(triangle.corners, id);
        return bend == 0 || (bend != sense && triangle.face != next.face);
      });
    });
  }

  /// For a surface that is known to be convex.
  void judge_contents(const AffineBasis& basis, int sense) {
    constexpr std::size_t few = 64;
    Triangles facets;
    facets.reserve(surface_.triangles.size());
    for (const FaceTriangle& triangle : surface_.triangles) facets.push_back(triangle.corners);
    if (std::min(others_.size(), facets.size()) > few) {
      others_ = claimed_hull_3(geometry_, basis, surface_.vertices, others_).outside;
    } else {
      std::erase_if(others_, [&](Id id) {
        return std::ranges::none_of(facets, [&](const Triangle& facet) {
          return geometry_.orientation(facet, id) == sense;
        });
      });
    }
    add_farthest(FaultKind::outside, others_, std::move(facets));
  }

  void judge_solid(const AffineBasis& basis) {
    const FaceTriangles none;
    const FaceTriangles& triangles = is_bare_set_ ? none : surface_.triangles;
    const Adjacency adjacency(geometry_, triangles);
    const Covering covering = Covering::of_solid(geometry_, basis, triangles);
    const bool encloses = adjacency.boundary.empty() && covering.winds_once();
    if (encloses && facing_ == Facing::outward && covering.sense() < 0) {
      Flaw flaw = covering.inward_flaw();
      flaw.squared_distance = basis.farthest_from_plane(surface_.vertices).squared_distance;
      add(flaw);
    }
    if (encloses && !covering.has_fold() && bends_outward(adjacency, covering.sense())) {
      return judge_contents(basis, covering.sense());
    }

    const ClaimedHull3 hull = claimed_hull_3(geometry_, basis, surface_.vertices, others_);
    add_farthest(FaultKind::outside, hull.outside, hull.facets);
    if (is_bare_set_) return add(deepest(hull, FaultKind::interior, {}));
    if (!encloses && adjacency.boundary.empty() && !triangles.empty()) note_needle(basis);
    if (!encloses && judge_as_sheet(basis)) return;
    const std::optional<Flaw> dent = deepest(hull, FaultKind::reflex, surface_.faces);
    if (adjacency.boundary.empty()) {
      return add_overlap(covering, dent,
                         covering.has_fold()
                             ? basis.farthest_from_plane(surface_.vertices).squared_distance
                             : std::nullopt);
    }
    for (const Flaw& flaw : covering.boundary_flaws(adjacency.boundary)) add(flaw);
    add(dent);
  }

  /// A program that rounds may take a very thin solid for flat. Its fault is then the thickness.
  bool judge_as_sheet(const AffineBasis& basis) {
    const mpq_class& bar = std::max(tolerance_.allowed, tolerance_.last_bit);
    if (*basis.farthest_from_plane(basis.corners()).squared_distance > bar * bar) return false;
    const Flaw off_plane = basis.farthest_from_plane(surface_.vertices);
    if (*off_plane.squared_distance > bar * bar) return false;
    add(off_plane);
    const Geometry2 projection = geometry_.projection(basis.steepest_axis());
    judge_sheet(basis, projection,
                ClaimedHull2::around(projection, sorted_distinct(projection, surface_.vertices)));
    return true;
  }

  /// The deepest of the vertices and of the centroids of the faces. A centroid is on the hull just
  /// when all of its face is.
  [[nodiscard]] std::optional<Flaw> deepest(const ClaimedHull3& hull, FaultKind kind,
                                            const FaceList& faces) const {
    std::vector<std::vector<const Triangle*>> facets_at(geometry_.size());
    for (const Triangle& facet : hull.facets) {
      for (const Id id : facet) facets_at[id].push_back(&facet);
    }
    std::vector<Centroid> centroids;
    for (const Id& id : surface_.vertices) {
      if (facets_at[id].empty()) centroids.emplace_back(&id, 1);
    }
    const std::size_t vertex_count = centroids.size();
    std::vector<std::size_t> doubtful;
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const Centroid face = faces[i];
      if (face.size() < 2) continue;
      // A vertex without facets wraps round, and comes last.
      const Id least_degree =
          std::ranges::min(face, {}, [&](Id id) { return facets_at[id].size() - 1; });
      const auto holds_face = [&](const Triangle* facet) {
        return std::ranges::all_of(face,
                                   [&](Id id) { return geometry_.orientation(*facet, id) == 0; });
      };
      if (std::ranges::any_of(facets_at[least_degree], holds_face)) continue;
      centroids.push_back(face);
      doubtful.push_back(i);
    }
    auto found = measure(kind, centroids, hull.facets);
    if (!found) return std::nullopt;
    auto& [flaw, centroid] = *found;
    if (centroid >= vertex_count) flaw.faces = {doubtful[centroid - vertex_count]};
    return flaw;
  }

  Geometry3 geometry_;
  Tolerance tolerance_;
  Surface surface_;
  bool is_bare_set_;
  Facing facing_;
  /// Of a needle. It is the distance of each flaw that has no other.
  std::optional<mpq_class> squared_width_;
  /// Input points that may be outside.
  Ids others_;
  Verdict verdict_;
};

/// The first `loose` numbers make a face of their own.
FaceList renumbered(const FaceList& faces, const Ids& numbers, std::size_t loose) {
  FaceList result;
  if (loose > 0) result.push_back(std::span(numbers).first(loose));
  for (std::size_t i = 0; i < faces.size(); ++i) {
    Ids ring;
    for (const std::size_t position : faces[i]) ring.push_back(numbers[position]);
    result.push_back(ring);
  }
  return result;
}

/// Throws for what is the caller's mistake, and returns what is the claim's.
std::optional<Fault> first_bad_index(const Points3& points, const FaceList& faces,
                                     std::size_t count, const std::string& things,
                                     const VerifyOptions& options) {
  require_usable(options, 3);
  kernel::require_finite(points);
  for (std::size_t face = 0; face < faces.size(); ++face) {
    for (const std::size_t index : faces[face]) {
      if (index < count) continue;
      Fault fault = bad_index("face " + std::to_string(face) + " has", index, count, things);
      fault.faces = {face};
      return fault;
    }
  }
  return std::nullopt;
}

}  // namespace
}  // namespace checker

Verdict verify_3(const Points3& points, const FaceList& faces, const VerifyOptions& options) {
  return kernel::guarded([&] {
    if (auto fault = checker::first_bad_index(points, faces, points.size(), "points", options)) {
      return Verdict{{std::move(*fault)}};
    }
    return checker::SpatialJudge(checker::PointTable<3>(points), faces, 0, options).run();
  });
}

Verdict verify_3(const Points3& points, const Points3& vertices, const FaceList& faces,
                 const VerifyOptions& options) {
  return kernel::guarded([&] {
    const std::size_t count = vertices.size();
    if (auto fault = checker::first_bad_index(points, faces, count, "vertices", options)) {
      return Verdict{{std::move(*fault)}};
    }
    try {
      kernel::require_finite(vertices);
    } catch (const NonFiniteError& error) {
      return Verdict{{checker::not_finite_vertex(error.index())}};
    }
    const std::size_t loose = faces.size() == 0 ? count : 0;
    return checker::SpatialJudge({points, vertices}, faces, loose, options)
        .run([&](const checker::Ids& nearest) {
          return bool{verify_3(points, checker::renumbered(faces, nearest, loose),
                               {.order = options.order, .facing = options.facing})};
        });
  });
}

}  // namespace exacthull
