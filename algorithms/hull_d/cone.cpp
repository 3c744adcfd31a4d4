#include "algorithms/hull_d/cone.hpp"

#include <algorithm>
#include <numeric>
#include <optional>
#include <queue>

#include "algorithms/hull_d/beneath_beyond.hpp"
#include "algorithms/hull_d/first_simplex.hpp"

namespace exacthull::hull_d {
namespace {

using kernel::Rays;

/// Quickhull (Barber, Dobkin and Huhdanpaa, 1996). Each ray that is outside waits on the conflict
/// list of one facet that it sees, and the farthest of all comes in next.
class Quickhull {
 public:
  Quickhull(Rays& rays, IdSpan basis, std::size_t limit)
      : rays_(rays), boundary_(rays, basis, limit) {
    Ids all(rays.size());
    std::iota(all.begin(), all.end(), Id{0});
    std::erase_if(all, [&](Id ray) { return std::ranges::find(basis, ray) != basis.end(); });
    distribute(all);
  }

  Boundary& boundary() { return boundary_; }
  [[nodiscard]] std::size_t waiting() const { return waiting_; }

  void step() {
    Candidate next{};
    do {
      next = queue_.top();
      queue_.pop();
    } while (lists_[next.facet].farthest != next.ray);
    boundary_.insert(next.ray, next.facet);
    homeless_.clear();
    for (const Id facet : boundary_.removed()) {
      if (facet >= lists_.size()) continue;
      List& list = lists_[facet];
      for (const Id ray : list.rays) {
        if (ray != next.ray) homeless_.push_back(ray);
      }
      waiting_ -= list.rays.size();
      list = {};
    }
    distribute(homeless_);
  }

 private:
  struct List {
    Ids rays;
    Id farthest = no_id;
    double height = 0;
  };
  struct Candidate {
    double distance;
    Id ray;
    Id facet;

    bool operator<(const Candidate& other) const {
      return distance != other.distance ? distance < other.distance : ray > other.ray;
    }
  };

  /// A ray that saw a removed facet, and is still outside, sees one of those around the apex. Equal
  /// rays stay together and in order, so the first of them is the one that comes in.
  void distribute(Ids& rays) {
    for (const Id id : boundary_.around_apex()) {
      if (rays.empty()) break;
      if (rays.size() > 1000) kernel::checkpoint();
      Boundary::Facet& facet = boundary_[id];
      const std::size_t beyond = rays_.take_beyond(facet.plane, facet.corners, rays, beyond_);
      if (beyond == 0) continue;
      if (id >= lists_.size()) lists_.resize(boundary_.slots());
      List& list = lists_[id];
      const Id before = list.farthest;
      for (const Id ray : IdSpan(beyond_).first(beyond)) {
        const double height = rays_.height(facet.plane, ray).value;
        if (list.farthest == no_id || height < list.height) {
          list.farthest = ray;
          list.height = height;
        }
      }
      list.rays.insert(list.rays.end(), beyond_.data(), beyond_.data() + beyond);
      waiting_ += beyond;
      if (list.farthest == before) continue;
      const auto normal = std::span(facet.plane.normal).first(rays_.width());
      const double square = std::inner_product(normal.begin(), normal.end(), normal.begin(), 0.0);
      queue_.push({-list.height / std::sqrt(square), list.farthest, id});
    }
  }

  Rays& rays_;
  Boundary boundary_;
  std::vector<List> lists_;
  std::priority_queue<Candidate> queue_;  ///< Some are out of date.
  std::size_t waiting_ = 0;
  Ids homeless_;
  Ids beyond_;
};

/// Inserts the rays in lexicographic order. The hull of a part of a cube's corners can have
/// millions of facets, but has few in this order (Avis, Bremner and Seidel, 1997).
class Sweep {
 public:
  Sweep(Rays& rays, std::size_t limit)
      : rays_(rays), order_(sorted(rays)), boundary_(rays, take_basis(), limit) {}

  Boundary& boundary() { return boundary_; }
  [[nodiscard]] std::size_t waiting() const { return order_.size() - next_; }

  void step() {
    const Id ray = order_[next_++];
    for (Id id = 0; id < boundary_.slots(); ++id) {
      Boundary::Facet& facet = boundary_[id];
      if (facet.alive && rays_.side(facet.plane, facet.corners, ray) < 0) {
        boundary_.insert(ray, id);
        return;
      }
    }
  }

 private:
  static Ids sorted(const Rays& rays) {
    // Floats hide the noise of the directions' rounding. Any order would be right.
    std::vector<std::array<float, kernel::widest_row>> keys(rays.size());
    for (Id ray = 0; ray < rays.size(); ++ray) {
      const std::span row(rays.rounded(ray), rays.width());
      double unit = 0x1p-100;
      for (const double x : rays.kind() == Kind::points ? row.first(1) : row) {
        unit = std::max(unit, std::fabs(x));
      }
      for (std::size_t j = 0; j < row.size(); ++j) keys[ray][j] = static_cast<float>(row[j] / unit);
    }
    Ids order(rays.size());
    std::iota(order.begin(), order.end(), Id{0});
    std::stable_sort(order.begin() + (rays.kind() == Kind::points ? 0 : 1), order.end(),
                     [&](Id a, Id b) { return keys[a] < keys[b]; });
    return order;
  }

  Ids take_basis() {
    Basis basis(rays_.width());
    Ids taken;
    Ids rest;
    for (const Id ray : order_) {
      kernel::checkpoint(rest.size());
      (taken.size() < rays_.width() && basis.add(rays_.exact(ray)) ? taken : rest).push_back(ray);
    }
    order_ = std::move(rest);
    rays_.set_interior(taken);
    return taken;
  }

  Rays& rays_;
  Ids order_;
  std::size_t next_ = 0;
  Boundary boundary_;
};

/// A ray is extreme if no other is on all the facets that it is on.
Cone cone_within(Boundary& boundary, const Rays& rays) {
  Ids places(rays.size(), no_id);
  Sets wide;
  for (Id id = 0; id < boundary.slots(); ++id) {
    kernel::checkpoint(id);
    const Boundary::Facet& facet = boundary[id];
    if (!facet.alive) continue;
    if (!boundary.is_simplex(facet)) {
      wide.add(facet.corners);
      continue;
    }
    for (const Id corner : facet.corners) places[corner] = 0;
  }
  if (rays.width() == 1) places[boundary.inserted()[0]] = 0;
  if (wide.size() > 0) {
    const Sets facets_at = wide.transposed(rays.size());
    for (const Id ray : boundary.inserted()) {
      kernel::checkpoint();
      const IdSpan facets = facets_at[ray];
      if (places[ray] == 0 || facets.empty()) continue;
      const Id least = std::ranges::min(facets, {}, [&](Id facet) { return wide[facet].size(); });
      const auto hides = [&](Id other) {
        return other != ray && std::ranges::includes(facets_at[other], facets);
      };
      if (std::ranges::none_of(wide[least], hides)) places[ray] = 0;
    }
  }
  Cone cone{.rank = rays.width(), .extreme = {}, .facets = {}};
  for (Id ray = 0; ray < rays.size(); ++ray) {
    if (places[ray] == no_id) continue;
    places[ray] = static_cast<Id>(cone.extreme.size());
    cone.extreme.push_back(ray);
  }
  for (Id id = 0; id < boundary.slots(); ++id) {
    kernel::checkpoint(id);
    if (!boundary[id].alive) continue;
    for (const Id corner : boundary[id].corners) {
      if (places[corner] != no_id) cone.facets.push(places[corner]);
    }
    cone.facets.close();
  }
  return cone;
}

/// On degenerate input a sweep runs beside Quickhull, for as long as it has far fewer facets.
Cone full_cone(Rays& rays, IdSpan basis, const Effort& effort) {
  rays.set_interior(basis);
  Quickhull quickhull(rays, basis, effort.facet_limit);
  std::optional<Rays> swept_rays;
  std::optional<Sweep> sweep;
  while (quickhull.waiting() > 0) {
    kernel::checkpoint();
    const std::size_t facets = quickhull.boundary().size();
    if (!sweep && quickhull.boundary().is_degenerate() && facets > rays.size()) {
      sweep.emplace(swept_rays.emplace(rays), effort.facet_limit);
    }
    if (sweep && 4 * sweep->boundary().size() < facets) {
      if (sweep->waiting() == 0) return cone_within(sweep->boundary(), rays);
      sweep->step();
      if (effort.progress) effort.progress(sweep->waiting(), sweep->boundary().size());
    } else {
      quickhull.step();
      if (effort.progress) effort.progress(quickhull.waiting(), quickhull.boundary().size());
    }
  }
  return cone_within(quickhull.boundary(), rays);
}

/// A linear map that is one to one on the span changes no incidence. A flat set loses the columns
/// that follow from the others, and a thin one gets its coordinates in the first simplex.
Homogeneous well_shaped(const Homogeneous& vectors, const Rays& rays, FirstSimplex& first) {
  const auto kept = [&](const auto& row) {
    std::vector<std::decay_t<decltype(row[0])>> result;
    for (std::size_t j = 0; j < rays.width(); ++j) {
      if (first.basis.is_taken(j)) result.push_back(row[j]);
    }
    return result;
  };
  Homogeneous image(first.rays.size());
  for (Id ray = 0; ray < rays.size(); ++ray) {
    kernel::checkpoint(ray);
    if (first.is_thin) {
      const IntegerRow row = rays.exact_once(ray);
      IntegerRow mapped = kept(first.basis.coordinates(row));
      if (rays.kind() == Kind::points) mapped[0] = row[0];
      image.add(std::move(mapped));
    } else if (const double* doubles = vectors.doubles(ray)) {
      image.add(kept(doubles).data());
    } else {
      image.add(kept(vectors.integers(ray)));
    }
  }
  return image;
}

}  // namespace

Cone cone_of(const Homogeneous& vectors, Kind kind, const Effort& effort) {
  Rays rays(vectors, kind);
  FirstSimplex first(rays);
  if (first.rays.size() == rays.width() && !first.is_thin)
    return full_cone(rays, first.rays, effort);
  const Homogeneous image = well_shaped(vectors, rays, first);
  Rays mapped(image, kind);
  return full_cone(mapped, first.rays, effort);
}

}  // namespace exacthull::hull_d
