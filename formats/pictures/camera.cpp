#include "formats/pictures/camera.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/numbers/axes.hpp"

namespace exacthull::pictures {
namespace optics {
namespace {

using kernel::point_at;
using kernel::vector_of;

template <class P>
auto dot(const P& a, const P& b) {
  return kernel::dot(vector_of(a), vector_of(b));
}

ExactPoint3 cross(const ExactPoint3& a, const ExactPoint3& b) {
  return point_at<ExactPoint3>(kernel::cross(vector_of(a), vector_of(b)));
}

ExactPoint3 divided(const ExactPoint3& v, const Rational& by) {
  return point_at<ExactPoint3>(vector_of(v) / by);
}

Point3 nearest(const ExactPoint3& v) { return {v.x.to_double(), v.y.to_double(), v.z.to_double()}; }

/// Exactly parallel to `v`, which is not zero.
ExactPoint3 nearly_unit(const ExactPoint3& v) {
  const ExactPoint3 tame = divided(v, std::max({v.x, -v.x, v.y, -v.y, v.z, -v.z}));
  const Point3 rough = nearest(tame);
  return divided(tame, Rational(std::sqrt(dot(rough, rough))));
}

}  // namespace
}  // namespace optics

ExactPoint3 usual_direction() { return {Rational(43), Rational(-79), Rational(41)}; }

Camera::Camera(std::span<const Point3> points, Size size, const ExactPoint3& direction)
    : viewport_(Box(), size) {
  look_from(direction);
  Box plan;
  Box elevation;
  for (const Point3& p : points) {
    plan.add(Point{p.x, p.y});
    elevation.add(Point{p.x, p.z});
  }
  const Point3 low{plan.low().x, plan.low().y, elevation.low().y};
  const Point3 high{plan.high().x, plan.high().y, elevation.high().y};
  centre_ = {low.x / 2 + high.x / 2, low.y / 2 + high.y / 2, low.z / 2 + high.z / 2};
  std::frexp(std::max({high.x - centre_.x, high.y - centre_.y, high.z - centre_.z,
                       centre_.x - low.x, centre_.y - low.y, centre_.z - low.z}),
             &exponent_);
  viewport_ = Viewport(Box(place(points)), size);
}

Camera::Camera(const Point3& centre, const Rational& radius, Size size,
               const ExactPoint3& direction)
    : centre_(centre), radius_(radius), viewport_({0, 0}, Rational(1), size) {
  look_from(direction);
}

void Camera::look_from(const ExactPoint3& direction) {
  const ExactPoint3 front =
      optics::nearly_unit(direction == ExactPoint3{} ? usual_direction() : direction);
  const bool from_pole = front.x == Rational() && front.y == Rational();
  const ExactPoint3 right = optics::nearly_unit(from_pole ? ExactPoint3{.x = Rational(1)}
                                                          : ExactPoint3{-front.y, front.x});
  exact_axes_ = {right, optics::cross(front, right), front};
  std::ranges::transform(exact_axes_, axes_.begin(), optics::nearest);
}

Point3 Camera::turned(const Point3& vector) const {
  return {optics::dot(vector, axes_[0]), optics::dot(vector, axes_[1]),
          optics::dot(vector, axes_[2])};
}

double Camera::length(double distance) const {
  if (!radius_ || !std::isfinite(distance)) return std::ldexp(distance, -exponent_);
  return (Rational(distance) / *radius_).to_double();
}

ExactPoint Camera::exact_place(const Point3& point) const {
  const ExactPoint3 offset = optics::divided(
      {Rational(point.x) - Rational(centre_.x), Rational(point.y) - Rational(centre_.y),
       Rational(point.z) - Rational(centre_.z)},
      radius_.value_or(Rational(1)));
  return {optics::dot(offset, exact_axes_[0]), optics::dot(offset, exact_axes_[1])};
}

Point Camera::place(const Point3& point) const {
  if (radius_ && kernel::is_finite(point)) {
    const ExactPoint exact = exact_place(point);
    return {exact.x.to_double(), exact.y.to_double()};
  }
  const Point3 seen = turned(
      {length(point.x - centre_.x), length(point.y - centre_.y), length(point.z - centre_.z)});
  return {seen.x, seen.y};
}

std::vector<Point> Camera::place(std::span<const Point3> points) const {
  std::vector<Point> places;
  places.reserve(points.size());
  for (const Point3& p : points) places.push_back(place(p));
  return places;
}

std::vector<Point> Camera::outline(std::span<const Point3> vertices, bool closed) const {
  if (!radius_) return place(vertices);
  std::vector<ExactPoint> exact;
  for (const Point3& p : vertices) {
    if (kernel::is_finite(p)) exact.push_back(exact_place(p));
  }
  std::vector<Point> places;
  for (const Pixel p : viewport_.clip_exact(exact, closed)) places.push_back(viewport_.point_at(p));
  return places;
}

}  // namespace exacthull::pictures
