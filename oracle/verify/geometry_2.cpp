#include "oracle/verify/geometry_2.hpp"

#include <numeric>

namespace exacthull::checker {

Ids Geometry2::claim() const {
  Ids ids(size() - input_size());
  std::iota(ids.begin(), ids.end(), input_size());
  return ids;
}

PointTable<3> Geometry2::in_space() const {
  return visit([&]<class P>(const std::vector<P>& points) {
    std::array<std::vector<std::array<decltype(P::x), 3>>, 2> parts;
    for (Id id = 0; id < size(); ++id) {
      parts[id < input_size() ? 0 : 1].push_back({points[id].x, points[id].y, {}});
    }
    return PointTable<3>(Points3(parts[0]), Points3(parts[1]));
  });
}

int Geometry2::cross_sign(Id a, Id b, Id c, Id d) const {
  return visit([&](const auto& p) { return kernel::cross_sign(p[a], p[b], p[c], p[d]); });
}

int Geometry2::dot_sign(Id a, Id b, Id c, Id d) const {
  return visit([&](const auto& p) { return kernel::dot_sign(p[a], p[b], p[c], p[d]); });
}

int Geometry2::compare_distance(Id origin, Id p, Id q) const {
  return visit([&](const auto& at) { return kernel::compare_distance(at[origin], at[p], at[q]); });
}

mpq_class Geometry2::step(Axis axis, Id from, Id to) const {
  return coordinate(axis, to) - coordinate(axis, from);
}

mpq_class Geometry2::cross(Id a, Id b, Id c, Id d) const {
  return step(Axis::x, a, b) * step(Axis::y, c, d) - step(Axis::y, a, b) * step(Axis::x, c, d);
}

mpq_class Geometry2::dot(Id a, Id b, Id c, Id d) const {
  return step(Axis::x, a, b) * step(Axis::x, c, d) + step(Axis::y, a, b) * step(Axis::y, c, d);
}

mpq_class Geometry2::squared_distance(Id p, Segment segment) const {
  const auto [a, b] = segment;
  if (dot_sign(a, b, a, p) <= 0) return squared_distance(a, p);
  if (dot_sign(a, b, b, p) >= 0) return squared_distance(b, p);
  const mpq_class area = cross(a, b, a, p);
  return area * area / squared_distance(a, b);
}

}  // namespace exacthull::checker
