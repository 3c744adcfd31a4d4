#include "kernel/constructions/constructions.hpp"

#include <algorithm>

namespace exacthull::kernel {
namespace {

/// Whether the rounded sum is the true one. Taking the operand of greater magnitude from a finite
/// sum is exact (Dekker), so a rounding error shows in that difference; so does an overflow.
bool adds_exactly(double a, double b) {
  const double rounded = a + b;
  return rounded - a == b && rounded - b == a;
}

}  // namespace

template <std::size_t Axes>
VertexIn<Axes> sum(const VertexIn<Axes>& a, const VertexIn<Axes>& b) {
  const auto s = vector_of(a.nearest());
  const auto t = vector_of(b.nearest());
  if (are_doubles(a, b) && std::ranges::equal(s, t, adds_exactly)) {
    return VertexIn<Axes>(point_at<PointIn<Axes>>(s + t));
  }
  return VertexIn<Axes>(point_at<ExactPointIn<Axes>>(vector_of(a.exact()) + vector_of(b.exact())));
}

template <std::size_t Axes>
VertexIn<Axes> negated(const VertexIn<Axes>& vertex) {
  if (vertex.is_double())
    return VertexIn<Axes>(point_at<PointIn<Axes>>(-vector_of(vertex.nearest())));
  return VertexIn<Axes>(point_at<ExactPointIn<Axes>>(-vector_of(vertex.exact())));
}

Vertex3 lifted(const Vertex& vertex) {
  if (vertex.is_double()) return Vertex3(Point3{vertex.nearest().x, vertex.nearest().y, 0});
  const ExactPoint p = vertex.exact();
  return Vertex3(ExactPoint3{p.x, p.y, Rational()});
}

Vertex crossing(Arrow first, Arrow second) {
  const auto formula = []<class V>(const V& a, const V& b, const V& c, const V& d) {
    const auto weight = cross(b - a, d - c);
    return quotient(a * weight + (b - a) * cross(c - a, d - c), weight);
  };
  return Vertex(exactly(formula, first.from, first.to, second.from, second.to));
}

template <std::size_t Axes>
ExactPointIn<Axes> midpoint(const VertexIn<Axes>& a, const VertexIn<Axes>& b) {
  return quotient(vector_of(a.exact()) + vector_of(b.exact()), Rational(2));
}

template <std::size_t Axes>
std::optional<Cell<Axes>> cell_of(const VertexIn<Axes>& vertex) {
  if (vertex.is_double()) return Cell<Axes>{vertex.nearest(), vertex.nearest()};
  const auto rounded = [exact = vector_of(vertex.exact())](Rounding rounding) {
    return point_at<PointIn<Axes>>(
        map(exact, [=](const Rational& x) { return to_double(to_mpq(x), rounding); }));
  };
  const Cell<Axes> cell{rounded(Rounding::down), rounded(Rounding::up)};
  if (!is_finite(cell.least) || !is_finite(cell.greatest)) return std::nullopt;
  return cell;
}

template Vertex sum(const Vertex&, const Vertex&);
template Vertex3 sum(const Vertex3&, const Vertex3&);
template Vertex negated(const Vertex&);
template Vertex3 negated(const Vertex3&);
template ExactPoint midpoint(const Vertex&, const Vertex&);
template ExactPoint3 midpoint(const Vertex3&, const Vertex3&);
template std::optional<Cell<2>> cell_of(const Vertex&);
template std::optional<Cell<3>> cell_of(const Vertex3&);

}  // namespace exacthull::kernel
