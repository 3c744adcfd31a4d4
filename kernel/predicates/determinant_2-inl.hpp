// The error bounds of the planar determinant ux vy - uy vx, written once for three types of number:
// double, Highway's vectors, and the symbols from which kernel/proofs/determinant_2.g is generated.
//
// Highway compiles a function for one target only. So this file has no include guard, and is
// included inside a namespace that has abs() and two_product() for its type.

/// The filter trusts a determinant l - r that exceeds filter_factor * (|l| + |r|) + filter_floor.
inline constexpr double filter_factor = 0x1p-51;
inline constexpr double filter_floor = 0x1p-1022;
/// In twice the precision it trusts one that exceeds refined_factor * (|l| + |r|).
inline constexpr double refined_factor = 0x1p-101;

/// From four differences, each rounded once. Returns the determinant, and sets its bound.
template <class T>
[[gnu::always_inline]] inline T rounded_determinant(const T& ux, const T& uy, const T& vx,
                                                    const T& vy, T& bound) {
  const T left = ux * vy;
  const T right = uy * vx;
  bound = filter_factor * (abs(left) + abs(right)) + filter_floor;
  return left - right;
}

/// The same from exact differences, each a head and a tail, of coordinates in the window.
template <class Pair, class T>
[[gnu::always_inline]] inline T refined_determinant(const Pair& ux, const Pair& uy, const Pair& vx,
                                                    const Pair& vy, T& bound) {
  const Pair left = two_product(ux.head, vy.head);
  const Pair right = two_product(uy.head, vx.head);
  const T mixed = (ux.head * vy.tail + ux.tail * vy.head) - (uy.head * vx.tail + uy.tail * vx.head);
  bound = refined_factor * (abs(left.head) + abs(right.head));
  return (left.head - right.head) + ((left.tail - right.tail) + mixed);
}
