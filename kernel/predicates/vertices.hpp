#pragma once

// The exact predicates that convex shapes need, on their vertices. They keep the laws of
// predicates.hpp.

#include <bit>
#include <cstdint>

#include "kernel/predicates/predicates.hpp"

namespace exacthull::kernel {

/// The vector from one vertex to another, and the line through them.
struct Arrow {
  const Vertex& from;
  const Vertex& to;
};

/// The rectangle with one side on the line of `base`, and a vertex on each of the other three.
struct Box {
  Arrow base;
  const Vertex& ahead;
  const Vertex& opposite;
  const Vertex& behind;
};

template <std::size_t Axes>
bool equal(const VertexIn<Axes>& a, const VertexIn<Axes>& b) {
  if (!equal(a.nearest(), b.nearest()) || a.is_double() != b.is_double()) return false;
  return a.rationals() == b.rationals() || *a.rationals() == *b.rationals();
}

bool exactly_less_xy(const Vertex& a, const Vertex& b);

/// Rounding is monotone, so rounded coordinates that differ are in the order of the exact ones.
inline bool less_xy(const Vertex& a, const Vertex& b) {
  if (a.nearest().x != b.nearest().x) [[likely]] {
    return a.nearest().x < b.nearest().x;
  }
  return are_doubles(a, b) ? a.nearest().y < b.nearest().y : exactly_less_xy(a, b);
}

bool exactly_less_xyz(const Vertex3& a, const Vertex3& b);

inline bool less_xyz(const Vertex3& a, const Vertex3& b) {
  return a.nearest().x != b.nearest().x ? a.nearest().x < b.nearest().x : exactly_less_xyz(a, b);
}

inline bool collinear(const Vertex3& a, const Vertex3& b, const Vertex3& c) {
  return collinear(a.exact(), b.exact(), c.exact());
}

inline ExactPoint projected(std::size_t axis, const Vertex3& p) {
  return projected(axis, p.exact());
}

/// An integer to search by: vertices whose keys differ are in the order of their keys.
inline std::int64_t order_key(const Vertex& vertex) {
  const auto bits = std::bit_cast<std::int64_t>(vertex.nearest().x);
  return bits < 0 ? INT64_MIN - bits : bits;
}

/// +1 when v points to the left of u.
inline int cross_sign(Arrow u, Arrow v) { return cross_sign(u.from, u.to, v.from, v.to); }
inline int dot_sign(Arrow u, Arrow v) { return dot_sign(u.from, u.to, v.from, v.to); }
/// +1 when p is left of the line.
inline int side_of(Arrow line, const Vertex& p) { return orientation(line.from, line.to, p); }

/// The sign of |b - a| - |d - c|.
template <std::size_t Axes>
int compare_lengths(const VertexIn<Axes>& a, const VertexIn<Axes>& b, const VertexIn<Axes>& c,
                    const VertexIn<Axes>& d);

/// The sign of the distance from p to the line of u, less that from q to the line of v. Neither
/// arrow may be zero.
int compare_heights(Arrow u, const Vertex& p, Arrow v, const Vertex& q);

/// The sign of the first area less the second. Neither base may be zero.
int compare_areas(const Box& first, const Box& second);

}  // namespace exacthull::kernel
