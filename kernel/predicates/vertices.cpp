#include "kernel/predicates/vertices.hpp"

#include <tuple>

namespace exacthull::kernel {
namespace formula {
namespace {

constexpr auto lengths = []<class V>(const V& a, const V& b, const V& c, const V& d) {
  return squared_length(b - a) - squared_length(d - c);
};

/// Twice over: the two ends of a base, and an apex.
constexpr auto heights = [](const auto&... points) {
  const auto [a, b, p, c, d, q] = std::tie(points...);
  return squared_area(b - a, p - a) * squared_length(d - c) -
         squared_area(d - c, q - c) * squared_length(b - a);
};

/// Twice over: the five vertices of a Box.
constexpr auto areas = [](const auto&... points) {
  const auto [a, b, ahead, opposite, behind, c, d, front, top, back] = std::tie(points...);
  const auto u = b - a;
  const auto v = d - c;
  return dot(u, ahead - behind) * cross(u, opposite - a) * squared_length(v) -
         dot(v, front - back) * cross(v, top - c) * squared_length(u);
};

}  // namespace
}  // namespace formula

bool exactly_less_xy(const Vertex& a, const Vertex& b) { return less_xy(a.exact(), b.exact()); }

bool exactly_less_xyz(const Vertex3& a, const Vertex3& b) {
  if (a.rationals() == b.rationals()) return less_xyz(a.nearest(), b.nearest());
  if (!a.is_double() && !b.is_double()) return less_xyz(*a.rationals(), *b.rationals());
  return less_xyz(a.exact(), b.exact());
}

template <std::size_t Axes>
int compare_lengths(const VertexIn<Axes>& a, const VertexIn<Axes>& b, const VertexIn<Axes>& c,
                    const VertexIn<Axes>& d) {
  return sign_of(formula::lengths, a, b, c, d);
}
template int compare_lengths(const Vertex&, const Vertex&, const Vertex&, const Vertex&);
template int compare_lengths(const Vertex3&, const Vertex3&, const Vertex3&, const Vertex3&);

int compare_heights(Arrow u, const Vertex& p, Arrow v, const Vertex& q) {
  return sign_of(formula::heights, u.from, u.to, p, v.from, v.to, q);
}

int compare_areas(const Box& first, const Box& second) {
  return sign_of(formula::areas, first.base.from, first.base.to, first.ahead, first.opposite,
                 first.behind, second.base.from, second.base.to, second.ahead, second.opposite,
                 second.behind);
}

}  // namespace exacthull::kernel
