#include "kernel/numbers/dyadic.hpp"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include <exacthull/error.hpp>

#include "kernel/numbers/fixed.hpp"

namespace exacthull::kernel {

static_assert(GMP_NUMB_BITS == 64);

double Magnitude::times_power_of_two(long power) const {
  return std::ldexp(fraction, static_cast<int>(std::clamp(exponent + power, -5000L, 5000L)));
}

Magnitude magnitude_of(const mpq_class& number) {
  long above = 0;
  long below = 0;
  const double numerator = mpz_get_d_2exp(&above, number.get_num_mpz_t());
  const double denominator = mpz_get_d_2exp(&below, number.get_den_mpz_t());
  return {numerator / denominator, above - below};
}

Magnitude magnitude_of(const Digits& number) {
  mpz_t view;
  long exponent = 0;
  const double fraction =
      mpz_get_d_2exp(&exponent, mpz_roinit_n(view, number.limbs_, number.size_ * number.sign_));
  return {fraction, exponent + 64 * number.exponent_};
}

mpq_class value_of(const Digits& number) {
  mpz_t view;
  mpq_class value;
  mpq_set_z(value.get_mpq_t(), mpz_roinit_n(view, number.limbs_, number.size_ * number.sign_));
  if (number.exponent_ < 0) return value >> static_cast<mp_bitcnt_t>(-64 * number.exponent_);
  return value << static_cast<mp_bitcnt_t>(64 * number.exponent_);
}

void Digits::resize(mp_size_t size) {
  if (size > capacity_) [[unlikely]] {
    throw Error("an exact sum has more than 2^64 terms");
  }
  size_ = size;
}

void Digits::trim() {
  while (size_ > 0 && limbs_[size_ - 1] == 0) --size_;
}

void Digits::set(double value) {
  const Binary binary(value);
  const TwoLimbs digits = TwoLimbs{static_cast<Limb>(std::abs(binary.odd))}
                          << (binary.exponent & 63);
  limbs_[0] = static_cast<Limb>(digits);
  limbs_[1] = static_cast<Limb>(digits >> 64U);
  size_ = 2;
  exponent_ = binary.exponent >> 6;
  sign_ = value < 0 ? -1 : 1;
  trim();
}

void Digits::set(const Digits& other) {
  resize(other.size_);
  std::copy_n(other.limbs_, size_, limbs_);
  exponent_ = other.exponent_;
  sign_ = other.sign_;
}

void Digits::set_sum(const Digits& a, const Digits& b, int sign) {
  if (a.size_ == 0 || b.size_ == 0) {
    set(b.size_ == 0 ? a : b);
    if (a.size_ == 0) sign_ *= sign;
    return;
  }
  exponent_ = std::min(a.exponent_, b.exponent_);
  resize(std::max(a.exponent_ + a.size_, b.exponent_ + b.size_) - exponent_ + 1);
  sign_ = a.sign_;
  // The numbers have a few limbs, so one pass here is quicker than GMP's calls.
  const auto limb = [this](const Digits& x, mp_size_t i) -> TwoLimbs {
    const auto place = static_cast<std::size_t>(i + exponent_ - x.exponent_);
    return place < static_cast<std::size_t>(x.size_) ? x.limbs_[place] : 0;
  };
  const Limb flip = a.sign_ == b.sign_ * sign ? 0 : ~Limb{0};
  Limb carry = flip & 1U;
  for (mp_size_t i = 0; i < size_; ++i) {
    const TwoLimbs sum = limb(a, i) + (limb(b, i) ^ flip) + carry;
    limbs_[i] = static_cast<Limb>(sum);
    carry = static_cast<Limb>(sum >> 64U);
  }
  if (flip != 0 && carry == 0) {
    mpn_neg(limbs_, limbs_, size_);
    sign_ = -sign_;
  }
  trim();
}

void Digits::set_product(const Digits& a, const Digits& b) {
  if (a.size_ < b.size_) return set_product(b, a);
  if (b.size_ == 0) return set(b);
  resize(a.size_ + b.size_);
  // At these sizes GMP takes its scratch space from the stack.
  mpn_mul(limbs_, a.limbs_, a.size_, b.limbs_, b.size_);
  exponent_ = a.exponent_ + b.exponent_;
  sign_ = a.sign_ * b.sign_;
  trim();
}

}  // namespace exacthull::kernel
