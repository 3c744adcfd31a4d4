#include <exacthull/error.hpp>

#include "algorithms/convex/real_access.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {

using detail::RealAccess;

const kernel::RootSum& RealAccess::value(const Real& number) {
  static const kernel::RootSum zero;
  return number.terms_ ? number.terms_->sum : zero;
}

Real RealAccess::make(kernel::RootSum sum) {
  Real number;
  number.terms_ = std::make_shared<const Real::Terms>(Real::Terms{std::move(sum)});
  return number;
}

Real convex::square_root(const Rational& square) {
  kernel::RootSum sum;
  sum.add_root(square);
  return RealAccess::make(std::move(sum));
}

Real::Real(const Rational& value) : Real(RealAccess::make(kernel::RootSum(value))) {}

double Real::to_double() const {
  return kernel::guarded([&] { return RealAccess::value(*this).to_double(); });
}

bool Real::fits_double() const { return kernel::is_finite(to_double()); }

std::optional<Rational> Real::to_rational() const { return RealAccess::value(*this).to_rational(); }

std::string Real::to_decimal(std::size_t digits) const {
  if (digits == 0 || digits > max_digits) {
    throw Error("the number of digits must be from 1 to " + std::to_string(max_digits) + ", not " +
                std::to_string(digits));
  }
  return kernel::guarded([&] { return RealAccess::value(*this).to_decimal(digits); });
}

std::strong_ordering Real::operator<=>(const Real& other) const {
  return kernel::guarded(
      [&] { return RealAccess::value(*this).compare(RealAccess::value(other)) <=> 0; });
}

bool Real::operator==(const Real& other) const { return std::is_eq(*this <=> other); }

Point nearest_point(const ExactPoint& point) { return {point.x.to_double(), point.y.to_double()}; }

}  // namespace exacthull
