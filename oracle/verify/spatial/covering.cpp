#include "oracle/verify/spatial/covering.hpp"

#include <algorithm>

namespace exacthull::checker {

Covering Covering::of_solid(const Geometry3& geometry, const AffineBasis& basis,
                            const FaceTriangles& triangles) {
  return {geometry, basis, triangles, std::nullopt};
}

Covering Covering::of_projection(const Geometry3& geometry, const AffineBasis& basis,
                                 const FaceTriangles& triangles) {
  return {geometry, basis, triangles, basis.steepest_axis()};
}

Covering::Covering(const Geometry3& geometry, const AffineBasis& basis,
                   const FaceTriangles& triangles, std::optional<std::size_t> axis)
    : geometry_(&geometry), basis_(&basis), triangles_(&triangles) {
  const std::size_t ray = axis.value_or(2);
  std::ptrdiff_t balance = 0;
  facing_.reserve(triangles.size());
  for (std::size_t i = 0; i < triangles.size(); ++i) {
    const Triangle& corners = triangles[i].corners;
    const int turn = geometry.turn(ray, corners);
    const int facing = axis ? turn : basis.facing(corners);
    facing_.push_back(facing);
    balance += facing;
    // In a solid, the two signs agree just when the triangle is above the centre.
    if (facing != turn || !basis.covers_centre(ray, corners)) continue;
    crossed_.push_back(i);
    degree_ += facing;
  }
  majority_ = balance < 0 ? -1 : 1;
  sense_ = (degree_ != 0 ? degree_ : balance) < 0 ? -1 : 1;
}

Flaws Covering::boundary_flaws(const std::vector<BoundaryEdge>& boundary) const {
  Flaws flaws;
  for (const BoundaryEdge& edge : boundary) {
    std::vector<std::size_t> along = edge.triangles;
    FaultKind kind = FaultKind::hole;
    if (along.size() > 1) {
      kind = facing_[along[0]] == facing_[along[1]] ? FaultKind::doubled : FaultKind::flipped;
      if (kind == FaultKind::flipped && facing_[along[0]] == majority_) {
        std::swap(along[0], along[1]);
      }
    }
    if (std::ranges::count(flaws, kind, &Flaw::kind) != 0) continue;
    for (std::size_t& index : along) index = (*triangles_)[index].face;
    flaws.push_back({.kind = kind, .segments = {edge.ends}, .faces = along});
  }
  return flaws;
}

Flaw Covering::winding_flaw() const {
  if (crossed_.empty()) return {.kind = FaultKind::hole, .segments = segments_of(basis_->base())};
  Flaw flaw{.kind = degree_ == 0 ? FaultKind::doubled : FaultKind::winding};
  for (const std::size_t triangle : crossed_) {
    const int opposite = flaw.faces.empty() ? facing_[triangle] : -facing_[crossed_[0]];
    if (facing_[triangle] != (degree_ == 0 ? opposite : sense_) || flaw.faces.size() == 2) continue;
    flaw.faces.push_back((*triangles_)[triangle].face);
    for (const Segment& edge : segments_of((*triangles_)[triangle].corners))
      flaw.segments.push_back(edge);
  }
  return flaw;
}

Flaw Covering::inward_flaw() const {
  const auto first = std::ranges::find(facing_, -1);
  const auto& [corners, face] = (*triangles_)[static_cast<std::size_t>(first - facing_.begin())];
  return {.kind = FaultKind::inward, .segments = segments_of(corners), .faces = {face}};
}

std::optional<Flaw> Covering::widest_fold() const {
  std::optional<Flaw> worst;
  for (std::size_t i = 0; i < triangles_->size(); ++i) {
    if (facing_[i] != -sense_) continue;
    const auto& [corners, face] = (*triangles_)[i];
    const ExactVector a = geometry_->exact(corners[0]);
    const ExactVector ab = geometry_->exact(corners[1]) - a;
    const ExactVector ac = geometry_->exact(corners[2]) - a;
    const mpq_class longest =
        std::max({squared_length(ab), squared_length(ac), squared_length(ac - ab)});
    keep_worst(worst, {.kind = FaultKind::crossing,
                       .segments = segments_of(corners),
                       .squared_distance = squared_length(cross(ab, ac)) / longest,
                       .faces = {face}});
  }
  return worst;
}

}  // namespace exacthull::checker
