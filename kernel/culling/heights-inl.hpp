// The rounded heights of fan.cpp and trim.cpp, written once for Highway's vectors and for the
// symbols from which kernel/proofs/fan.g, fan_refined.g and trim.g are generated.
//
// Highway compiles a function for one target only. So this file has no include guard, and is
// included inside a namespace that has abs(), multiply_add() and the error-free operations for its
// type.

/// A rounded height above a plane is off by at most the first factor times the sum of the sizes of
/// its six terms, and one in twice the precision by the second.
inline constexpr double fan_factor = 0x1p-49;
inline constexpr double fan_refined_factor = 0x1p-98;

/// A rounded normal, and for each coordinate fan_factor times the sizes of its two terms. The
/// product of `slack` and the sizes of a point's offset bounds the error of its height.
template <class T>
struct FanPlane {
  Vector<T, 3> normal;
  Vector<T, 3> slack;
};

template <class T>
[[gnu::always_inline]] inline FanPlane<T> plane_of(const Vector<T, 3>& u, const Vector<T, 3>& v) {
  return {cross(u, v),
          {fan_factor * (abs(u[1] * v[2]) + abs(u[2] * v[1])),
           fan_factor * (abs(u[2] * v[0]) + abs(u[0] * v[2])),
           fan_factor * (abs(u[0] * v[1]) + abs(u[1] * v[0]))}};
}

template <class T, class Offset>
[[gnu::always_inline]] inline auto fan_product(const Vector<T, 3>& a, const Offset& b) {
  return multiply_add(a[2], b.z, multiply_add(a[1], b.y, a[0] * b.x));
}

/// One coordinate of u x v in twice the precision. If `lost` is still zero after all three, no tail
/// has been other than zero, and the heads alone are exact.
template <class Pair, class T>
[[gnu::always_inline]] inline Pair fine_normal(const Pair (&u)[3], const Pair (&v)[3],
                                               std::size_t axis, T& lost) {
  const std::size_t i = (axis + 1) % 3;
  const std::size_t j = (axis + 2) % 3;
  const Pair left = two_product(u[i].head, v[j].head);
  const Pair right = two_product(u[j].head, v[i].head);
  const Pair both = two_sum(left.head, opposite(right.head));
  const T mixed = (u[i].head * v[j].tail + u[i].tail * v[j].head) -
                  (u[j].head * v[i].tail + u[j].tail * v[i].head);
  lost = either(either(lost, both.tail),
                either(either(left.tail, right.tail), either(u[i].tail, v[i].tail)));
  return {both.head, (both.tail + (left.tail - right.tail)) + mixed};
}

/// One coordinate's share of a height in twice the precision.
template <class Pair, class T>
[[gnu::always_inline]] inline Pair fine_term(const Pair& normal, const Pair& offset, T& lost) {
  const Pair term = two_product(normal.head, offset.head);
  lost = either(lost, either(term.tail, offset.tail));
  return {term.head, multiply_add(normal.tail, offset.head,
                                  multiply_add(normal.head, offset.tail, term.tail))};
}

/// `lost` stays zero if nothing was rounded.
template <class Pair, class T>
[[gnu::always_inline]] inline T fine_height(const Pair (&normal)[3], const Pair (&offset)[3],
                                            T& lost) {
  const Pair x = fine_term(normal[0], offset[0], lost);
  const Pair y = fine_term(normal[1], offset[1], lost);
  const Pair z = fine_term(normal[2], offset[2], lost);
  const Pair two = two_sum(x.head, y.head);
  const Pair all = two_sum(two.head, z.head);
  lost = either(lost, either(two.tail, all.tail));
  return all.head + (((x.tail + y.tail) + z.tail) + (two.tail + all.tail));
}

inline constexpr double trim_factor = 0x1p-48;
inline constexpr double trim_floor = 0x1p-1022;

/// The points whose height_in() is positive.
template <class T>
struct HalfPlaneOf {
  T a;
  T b;
  T depth;  ///< The height of the origin.
};

template <class T, class Coordinate>
[[gnu::always_inline]] inline Coordinate height_in(const HalfPlaneOf<T>& half, const Coordinate& x,
                                                   const Coordinate& y) {
  return multiply_add(half.a, x, multiply_add(half.b, y, half.depth));
}

/// A half-plane that holds no point on or right of the line from `from` to `to`, and nearly all
/// others, among the points whose coordinates are at most (1 + 2^-30) times those of `reach` in
/// size. `from` and `to` are such points, and reach.x and reach.y are from 2^-1000 to 2^1000.
template <class P, class T = decltype(P::x)>
[[gnu::always_inline]] inline HalfPlaneOf<T> left_of(const P& from, const P& to, const P& reach) {
  const T scale = 1 / (reach.x + reach.y);
  const T a = (from.y - to.y) * scale;
  const T b = (to.x - from.x) * scale;
  const T margin =
      trim_factor * (abs(a) * reach.x + abs(b) * reach.y) + trim_floor * (1 + (reach.x + reach.y));
  return {a, b, -((a * from.x + b * from.y) + margin)};
}
