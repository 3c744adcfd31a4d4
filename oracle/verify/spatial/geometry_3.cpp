#include "oracle/verify/spatial/geometry_3.hpp"

#include <algorithm>
#include <cmath>

namespace exacthull::checker {
namespace {

/// The logarithm to base 2 of a positive number, give or take 1.
long rough_exponent(const mpq_class& value) {
  return static_cast<long>(mpz_sizeinbase(value.get_num_mpz_t(), 2)) -
         static_cast<long>(mpz_sizeinbase(value.get_den_mpz_t(), 2));
}

/// From the origin to the closed segment.
mpq_class squared_distance_to_segment(const ExactVector& a, const ExactVector& b) {
  const ExactVector way = b - a;
  const mpq_class ahead = -dot(a, way);
  if (ahead <= 0) return squared_length(a);
  const mpq_class whole = squared_length(way);
  if (ahead >= whole) return squared_length(b);
  return squared_length(a) - ahead * ahead / whole;
}

}  // namespace

Geometry3::Geometry3(PointTable<3> table) : PointTable(std::move(table)) {
  mpq_class largest;
  for (std::size_t axis = 0; axis < 3 && size() > 0; ++axis) {
    const auto [least, greatest] = range(axis, size());
    largest = std::max<mpq_class>({largest, -least, greatest});
  }
  const long exponent = largest == 0 ? 0 : -rough_exponent(largest);
  const auto shift = static_cast<mp_bitcnt_t>(std::labs(exponent));
  scale_ = exponent < 0 ? mpq_class(scale_ >> shift) : mpq_class(scale_ << shift);
  scaled_.resize(size());
  for (Id id = 0; id < size(); ++id) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      scaled_[id][axis] = holds_doubles() ? std::ldexp(kernel::coordinates_of(doubles_[id])[axis],
                                                       static_cast<int>(exponent))
                                          : kernel::to_double(coordinate(axis, id) * scale_);
    }
  }
}

int Geometry3::cross_sign(std::size_t axis, Id a, Id b, Id c, Id d) const {
  return visit([&](const auto& p) {
    return kernel::cross_sign(kernel::projected(axis, p[a]), kernel::projected(axis, p[b]),
                              kernel::projected(axis, p[c]), kernel::projected(axis, p[d]));
  });
}

Geometry2 Geometry3::projection(std::size_t axis) const {
  return visit([&](const auto& points) {
    std::vector<decltype(kernel::projected(axis, points[0]))> images;
    images.reserve(points.size());
    for (const auto& p : points) images.push_back(kernel::projected(axis, p));
    return Geometry2(Points(images));
  });
}

ExactVector Geometry3::exact(Id id) const {
  return {coordinate(0, id), coordinate(1, id), coordinate(2, id)};
}

ExactVector Geometry3::mean(std::span<const Id> ids) const {
  if (ids.size() == 1) return exact(ids[0]);
  ExactVector sum;
  for (const Id id : ids) sum = sum + exact(id);
  return sum / ids.size();
}

ExactVector Geometry3::normal(const Triangle& t) const {
  const ExactVector a = exact(t[0]);
  return cross(exact(t[1]) - a, exact(t[2]) - a);
}

mpq_class Geometry3::squared_distance(const ExactVector& p, const Triangle& t) const {
  if (t[1] == t[2]) return squared_distance_to_segment(exact(t[0]) - p, exact(t[1]) - p);
  const std::array corners{exact(t[0]) - p, exact(t[1]) - p, exact(t[2]) - p};
  const ExactVector up = cross(corners[1] - corners[0], corners[2] - corners[0]);
  std::optional<mpq_class> least;
  for (std::size_t i = 0; i < 3; ++i) {
    const ExactVector& a = corners[i];
    const ExactVector& b = corners[(i + 1) % 3];
    if (dot(cross(a, b), up) > 0) continue;
    mpq_class squared = squared_distance_to_segment(a, b);
    if (!least || squared < *least) least = std::move(squared);
  }
  if (least) return *least;
  const mpq_class height = dot(corners[0], up);
  return height * height / squared_length(up);
}

Id Geometry3::add_mean(std::span<const Id> ids) {
  const auto [x, y, z] = mean(ids);
  if (holds_doubles()) {
    doubles_.push_back({kernel::to_double(x), kernel::to_double(y), kernel::to_double(z)});
  } else {
    rationals_.push_back({kernel::to_rational(x), kernel::to_rational(y), kernel::to_rational(z)});
  }
  return size() - 1;
}

std::vector<Segment> segments_of(const Triangle& t) {
  if (t[1] == t[2]) return {{t[0], t[1]}};
  return {{t[0], t[1]}, {t[1], t[2]}, {t[2], t[0]}};
}

}  // namespace exacthull::checker
