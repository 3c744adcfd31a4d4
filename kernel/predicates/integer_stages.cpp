#include "kernel/predicates/integer_stages.hpp"

#include <numeric>

namespace exacthull::kernel {
namespace {

int width_of(Limb limb) { return static_cast<int>(std::bit_width(limb)); }

}  // namespace

ShortRational::ShortRational(double value) {
  const Binary binary(value);
  digits[0] = static_cast<Limb>(std::abs(binary.odd));
  exponent = binary.exponent;
  top = exponent + width_of(digits[0]);
  sign = static_cast<int>(binary.odd > 0) - static_cast<int>(binary.odd < 0);
}

ShortRational::ShortRational(const Rational& value) : sign(sgn(value)) {
  if (sign == 0) return;
  const mpz_srcptr above = to_mpq(value).get_num_mpz_t();
  const mpz_srcptr below = to_mpq(value).get_den_mpz_t();
  const auto size = static_cast<mp_size_t>(mpz_size(above));
  mp_size_t first = 0;
  while (mpz_getlimbn(below, first) == 0) ++first;
  const int zeros = std::countr_zero(mpz_getlimbn(below, first));
  const TwoLimbs rest =
      (TwoLimbs{mpz_getlimbn(below, first + 1)} << 64U | mpz_getlimbn(below, first)) >> zeros;
  odd = static_cast<Limb>(rest);
  if (size > std::ssize(digits) || first > 1000 ||
      static_cast<mp_size_t>(mpz_size(below)) > first + 2 || rest != odd) {
    odd = 0;
    return;
  }
  digits = {mpz_getlimbn(above, 0), mpz_getlimbn(above, 1), mpz_getlimbn(above, 2)};
  exponent = -static_cast<int>(64 * first + zeros);
  top = static_cast<int>(64 * (size - 1)) + width_of(mpz_getlimbn(above, size - 1)) + exponent -
        width_of(odd) + 1;
}

void CommonDenominator::add(const ShortRational& x) {
  if (x.sign == 0) return;
  unit_ = std::min<long>(unit_, x.exponent);
  top_ = std::max<long>(top_, x.top);
  if (x.odd == 1 || x.odd == odd_) return;
  if (x.odd == 0 || __builtin_mul_overflow(odd_, x.odd / std::gcd(odd_, x.odd), &odd_)) odd_ = 0;
}

Fixed<191> CommonDenominator::times_denominator(const ShortRational& x) const {
  Fixed<191> size{};
  if (x.sign == 0) return size;
  const Limb factor = x.odd == odd_ ? 1 : odd_ / x.odd;
  const auto shift = static_cast<std::size_t>(x.exponent - unit_);
  Limb carry = 0;
  Limb spill = 0;
  for (std::size_t i = shift / 64; i < size.limbs.size(); ++i) {
    const TwoLimbs product = TwoLimbs{x.digits[i - shift / 64]} * factor + carry;
    carry = static_cast<Limb>(product >> 64U);
    const TwoLimbs shifted = TwoLimbs{static_cast<Limb>(product)} << shift % 64;
    size.limbs[i] = static_cast<Limb>(shifted) | spill;
    spill = static_cast<Limb>(shifted >> 64U);
  }
  return wrapping_sum<191>(Fixed<1>{}, size, x.sign < 0 ? ~Limb{0} : 0);
}

}  // namespace exacthull::kernel
