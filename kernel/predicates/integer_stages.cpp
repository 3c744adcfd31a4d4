#include "kernel/predicates/integer_stages.hpp"

namespace exacthull::kernel {
namespace {

long bit_length(const mpz_class& number) {
  return static_cast<long>(mpz_sizeinbase(number.get_mpz_t(), 2));
}

}  // namespace

void CommonDenominator::add(const Rational& x) {
  constexpr long beyond_all_widths = 192;
  if (bits() > beyond_all_widths) return;
  const mpq_class& value = to_mpq(x);
  size_ = std::max(size_, bit_length(value.get_num()) - bit_length(value.get_den()) + 1);
  if (mpz_divisible_p(denominator_.get_mpz_t(), value.get_den_mpz_t()) != 0) return;
  denominator_ = lcm(denominator_, value.get_den());
}

long CommonDenominator::bits() const { return size_ + bit_length(denominator_); }

void CommonDenominator::write(const Rational& x, std::span<Limb> limbs) {
  const mpq_class& value = to_mpq(x);
  mpz_divexact(numerator_.get_mpz_t(), denominator_.get_mpz_t(), value.get_den_mpz_t());
  numerator_ *= value.get_num();
  const Limb flip = sgn(numerator_) < 0 ? ~Limb{0} : 0;
  Limb carry = flip & 1U;
  for (std::size_t i = 0; i < limbs.size(); ++i) {
    limbs[i] =
        add_limbs(mpz_getlimbn(numerator_.get_mpz_t(), static_cast<mp_size_t>(i)) ^ flip, 0, carry);
  }
}

}  // namespace exacthull::kernel
