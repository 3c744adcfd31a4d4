#include "algorithms/hull_d/beneath_beyond.hpp"

#include <algorithm>
#include <bit>

#include "algorithms/hull_d/cone.hpp"

namespace exacthull::hull_d {

Boundary::Boundary(kernel::Rays& rays, IdSpan basis, std::size_t limit)
    : rays_(rays), limit_(limit), inserted_(basis.begin(), basis.end()), marks_(rays.size()) {
  for (Id omitted = 0; omitted < basis.size(); ++omitted) {
    around_.push_back(new_facet());
    Facet& facet = (*this)[omitted];
    for (Id k = 0; k < basis.size(); ++k) {
      if (k == omitted) continue;
      facet.corners.push_back(basis[k]);
      facet.neighbors.push_back(k);
    }
    rays_.set_through(facet.corners, facet.plane);
  }
}

void Boundary::insert(Id ray, Id seen) {
  find_visible(ray, seen);
  // A facet that has the ray on its hyperplane grows. It keeps only its neighbours that do not.
  for (const Id grown : around_) {
    Facet& facet = (*this)[grown];
    facet.corners.push_back(ray);
    std::erase_if(facet.neighbors, [&](Id other) {
      return (*this)[other].step == step_ && (*this)[other].side <= 0;
    });
  }
  for (const Id visible : visible_) build_on_horizon(ray, visible);
  join_simplices();
  join_others();
  for (const Id visible : visible_) (*this)[visible].alive = false;
  free_.insert(free_.end(), visible_.begin(), visible_.end());
  inserted_.push_back(ray);
}

Id Boundary::new_facet() {
  if (size() - visible_.size() >= limit_) refuse_size(rays_.kind(), limit_);
  if (free_.empty()) {
    if (slots_ % block == 0) blocks_.push_back(std::make_unique<std::array<Facet, block>>());
    Facet& fresh = (*this)[slots_];
    fresh.corners.reserve(rays_.width());
    fresh.neighbors.reserve(rays_.width());
    free_.push_back(slots_++);
  }
  const Id id = free_.back();
  free_.pop_back();
  Facet& facet = (*this)[id];
  facet.alive = true;
  facet.step = step_;
  facet.side = 0;
  facet.corners.clear();
  facet.neighbors.clear();
  return id;
}

/// The visible facets are connected, and each that has the apex on its hyperplane is next to one.
void Boundary::find_visible(Id apex, Id seen) {
  (*this)[seen].step = ++step_;
  (*this)[seen].side = -1;
  visible_.assign(1, seen);
  around_.clear();
  for (std::size_t next = 0; next < visible_.size(); ++next) {
    kernel::checkpoint(next);
    for (const Id other : (*this)[visible_[next]].neighbors) {
      Facet& facet = (*this)[other];
      if (facet.step == step_) continue;
      facet.step = step_;
      facet.side = rays_.side(facet.plane, facet.corners, apex);
      if (facet.side < 0) visible_.push_back(other);
      if (facet.side == 0) around_.push_back(other);
    }
  }
  degenerate_ = degenerate_ || !around_.empty();
}

/// A new facet joins the apex to each ridge between this facet and one that the apex is beneath.
void Boundary::build_on_horizon(Id apex, Id visible) {
  Facet& seen = (*this)[visible];
  for (const Id corner : seen.corners) marks_[corner] = 1;
  for (const Id other : seen.neighbors) {
    Facet& hidden = (*this)[other];
    if (hidden.side <= 0) continue;
    kernel::checkpoint(around_.size());
    const Id id = new_facet();
    Facet& facet = (*this)[id];
    facet.corners.resize(std::min(seen.corners.size(), hidden.corners.size()));
    std::size_t count = 0;
    for (const Id corner : hidden.corners) {
      facet.corners[count] = corner;
      count += marks_[corner];
    }
    facet.corners[count] = apex;
    facet.corners.resize(count + 1);
    if (is_simplex(facet)) {
      rays_.set_through(facet.corners, facet.plane);
    } else {
      facet.plane = rays_.between(seen.plane, seen.corners, hidden.plane, hidden.corners, apex);
    }
    facet.neighbors.push_back(other);
    *std::ranges::find(hidden.neighbors, visible) = id;
    around_.push_back(id);
  }
  for (const Id corner : seen.corners) marks_[corner] = 0;
}

/// Two simplices are neighbours if they differ in one corner. A hash table pairs them off.
void Boundary::join_simplices() {
  const std::size_t others = std::max<std::size_t>(rays_.width(), 2) - 2;
  const std::size_t mask = std::bit_ceil(around_.size() * others * 3 / 2 + 1) - 1;
  ridges_.assign(mask + 1, {0, no_id, 0});
  for (const Id id : around_) {
    kernel::checkpoint(id);
    Facet& facet = (*this)[id];
    if (!is_simplex(facet)) continue;
    std::array<std::uint64_t, kernel::widest_row> tags{};
    std::uint64_t all = 0;
    for (std::size_t k = 0; k < others; ++k) {
      all += tags[k] = kernel::scrambled(seed_ + facet.corners[k]);
    }
    for (std::size_t k = 0; k < others; ++k) __builtin_prefetch(&ridges_[(all - tags[k]) & mask]);
    for (Id omitted = 0; omitted < others; ++omitted) {
      const std::uint64_t hash = all - tags[omitted];
      const Ridge ridge{static_cast<std::uint32_t>(hash >> 32U), id, omitted};
      const auto is_same = [&](const Ridge& other) {
        if (other.hash != ridge.hash) return false;
        const Ids& corners = (*this)[other.facet].corners;
        Id differences = 0;
        for (Id k = 0; k + 1 < others; ++k) {
          differences |= facet.corners[k + Id{k >= omitted}] ^ corners[k + Id{k >= other.omitted}];
        }
        return differences == 0;
      };
      std::size_t slot = hash & mask;
      while (ridges_[slot].facet != no_id && !is_same(ridges_[slot])) slot = (slot + 1) & mask;
      if (const Id other = ridges_[slot].facet; other == no_id) {
        ridges_[slot] = ridge;
      } else {
        facet.neighbors.push_back(other);
        (*this)[other].neighbors.push_back(id);
      }
    }
  }
}

/// Any other facet finds its ridges among its intersections with those around the apex.
void Boundary::join_others() {
  if (std::ranges::all_of(around_, [&](Id id) { return is_simplex((*this)[id]); })) return;
  // The corners are numbered afresh, and the apex, which all have, is left out.
  Ids corners;
  Sets faces;
  for (const Id id : around_) {
    const Ids& all = (*this)[id].corners;
    for (const Id corner : IdSpan(all).first(all.size() - 1)) {
      if (marks_[corner] == 0) {
        corners.push_back(corner);
        marks_[corner] = static_cast<Id>(corners.size());
      }
      faces.push(marks_[corner] - 1);
    }
    faces.close();
  }
  for (const Id corner : corners) marks_[corner] = 0;
  SideFinder finder(faces, corners.size());
  for (Id k = 0; k < faces.size(); ++k) {
    Facet& facet = (*this)[around_[k]];
    if (is_simplex(facet)) continue;
    const auto join = [&](Id other) {
      facet.neighbors.push_back(other);
      if (is_simplex((*this)[other])) (*this)[other].neighbors.push_back(around_[k]);
    };
    if (rays_.width() == 3) {
      join(around_[1 - k]);  // The apex alone is the ridge.
    } else {
      for (const auto& side : finder.sides_of(faces[k], rays_.width() - 3))
        join(around_[side.facet]);
    }
  }
}

}  // namespace exacthull::hull_d
