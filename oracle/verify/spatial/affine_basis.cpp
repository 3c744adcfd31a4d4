#include "oracle/verify/spatial/affine_basis.hpp"

#include <algorithm>

namespace exacthull::checker {

AffineBasis::AffineBasis(Geometry3& geometry, const Ids& points)
    : geometry_(&geometry), corners_{points[0]} {
  // Rounded arithmetic only prefers one point to another, for a basis that is well spread.
  const auto extend = [&](const auto& reach, const auto& is_new) {
    Id best = *std::ranges::max_element(points, {}, reach);
    if (!is_new(best)) {
      const auto found = std::ranges::find_if(points, is_new);
      if (found == points.end()) return false;
      best = *found;
    }
    corners_.push_back(best);
    return true;
  };
  const Id first = points[0];
  const auto offset = [&](Id id) { return geometry.scaled(id) - geometry.scaled(first); };
  if (!extend([&](Id id) { return squared_length(offset(id)); },
              [&](Id id) { return geometry.less(first, id) || geometry.less(id, first); })) {
    return;
  }
  const Vector3 line = offset(corners_[1]);
  if (!extend([&](Id id) { return squared_length(cross(line, offset(id))); },
              [&](Id id) { return !geometry.is_collinear({first, corners_[1], id}); })) {
    return;
  }
  const Vector3 up = cross(line, offset(corners_[2]));
  const Triangle floor = base();
  extend([&](Id id) { return __builtin_fabs(dot(up, offset(id))); },
         [&](Id id) { return geometry.orientation(floor, id) != 0; });

  probes_ = corners_;
  const Id middle = geometry.add_mean(corners_);
  if (is_inside(middle)) probes_.insert(probes_.begin(), middle);
}

Triangle AffineBasis::base() const {
  const auto corner = [&](std::size_t i) { return corners_[std::min(i, dimension())]; };
  return {corner(0), corner(1), corner(2)};
}

// Of a flat basis only the projection counts.
bool AffineBasis::is_inside(Id point) const {
  const std::size_t axis = steepest_axis();
  const auto volume_sign = [&](const Ids& c) {
    const Triangle t{c[0], c[1], c[2]};
    return c.size() == 4 ? geometry_->orientation(t, c[3]) : geometry_->turn(axis, t);
  };
  for (std::size_t i = 0; i < corners_.size(); ++i) {
    Ids part = corners_;
    part[i] = point;
    if (volume_sign(part) != volume_sign(corners_)) return false;
  }
  return true;
}

int AffineBasis::facing(const Triangle& t) const {
  for (const Id probe : probes_) {
    if (const int side = geometry_->orientation(t, probe)) return -side;
  }
  return 0;
}

bool AffineBasis::covers_centre(std::size_t axis, const Triangle& t) const {
  const auto side = [&](Id a, Id b) {
    for (const Id probe : probes_) {
      if (const int turn = geometry_->turn(axis, {a, b, probe})) return turn;
    }
    return 0;
  };
  const int first = side(t[0], t[1]);
  return first != 0 && side(t[1], t[2]) == first && side(t[2], t[0]) == first;
}

std::size_t AffineBasis::steepest_axis() const {
  const ExactVector up = geometry_->normal(base());
  std::size_t best = 2;
  for (const std::size_t axis : {1U, 0U}) {
    if (abs(up[axis]) > abs(up[best])) best = axis;
  }
  return best;
}

Flaw AffineBasis::farthest_from_plane(std::span<const Id> points) const {
  const ExactVector up = geometry_->normal(base());
  const mpq_class level = dot(up, geometry_->exact(corners_[0]));
  Flaw flaw{.kind = FaultKind::warped, .segments = segments_of(base())};
  mpq_class greatest;
  for (const Id id : points) {
    const mpq_class height = abs(dot(up, geometry_->exact(id)) - level);
    if (height <= greatest) continue;
    greatest = height;
    flaw.vertex = id;
  }
  flaw.squared_distance = greatest * greatest / squared_length(up);
  return flaw;
}

}  // namespace exacthull::checker
