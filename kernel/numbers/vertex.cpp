#include "kernel/numbers/vertex.hpp"

namespace exacthull::kernel {

template <std::size_t Axes>
VertexIn<Axes>::VertexIn(const ExactPointIn<Axes>& point) {
  bool same = true;
  nearest_ = point_at<PointIn<Axes>>(map(vector_of(point), [&](const Rational& coordinate) {
    const mpq_class& value = to_mpq(coordinate);
    const double rounded = to_double(value);
    const mpz_srcptr above = value.get_num_mpz_t();
    same = same && is_finite(rounded) && mpz_popcount(value.get_den_mpz_t()) == 1 &&
           (sgn(value) == 0 || mpz_sizeinbase(above, 2) - mpz_scan1(above, 0) <= 53) &&
           value == rounded;
    return rounded;
  }));
  if (!same) rational_ = std::make_shared<const ExactPointIn<Axes>>(point);
}

template <std::size_t Axes>
ExactPointIn<Axes> VertexIn<Axes>::exact() const {
  if (!is_double()) return *rational_;
  // The default zero costs no memory, and no arithmetic.
  const auto exact = [](double x) { return x == 0 ? Rational() : RationalAccess::make(x); };
  return point_at<ExactPointIn<Axes>>(map(vector_of(nearest_), exact));
}

template class VertexIn<2>;
template class VertexIn<3>;

Interval interval_of(const Magnitude& number, long power) {
  const double value = number.times_power_of_two(power);
  return Interval::around(value, magnitude_error * std::fabs(value));
}

}  // namespace exacthull::kernel
