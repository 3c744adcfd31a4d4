#pragma once

// Exact arithmetic on doubles of any magnitude, on the stack: it never allocates.

#include <algorithm>
#include <cstddef>

#include "kernel/numbers/rational.hpp"

namespace exacthull::kernel {

/// The number fraction * 2^exponent, where magnitude_of() gives 0 or a size from 1/2 to 2.
struct Magnitude {
  double fraction;
  long exponent;

  /// Rounded only if it underflows or overflows.
  [[nodiscard]] double times_power_of_two(long power) const;
};

/// Each magnitude_of() is within this fraction of itself of the number (kernel/proofs/interval.g).
inline constexpr double magnitude_error = 0x1p-50;

Magnitude magnitude_of(const mpq_class& number);
inline Magnitude magnitude_of(const Rational& number) { return magnitude_of(to_mpq(number)); }

/// An integer times a power of 2^64. The limbs belong to the Dyadic that this is a base of.
class Digits {
 public:
  Digits(const Digits&) = delete;
  Digits& operator=(const Digits&) = delete;

  friend int sgn(const Digits& number) { return number.size_ == 0 ? 0 : number.sign_; }
  friend Magnitude magnitude_of(const Digits& number);
  friend mpq_class value_of(const Digits& number);

 protected:
  Digits(mp_limb_t* limbs, mp_size_t capacity) : limbs_(limbs), capacity_(capacity) {}
  ~Digits() = default;

  void set(double value);
  void set(const Digits& other);
  /// a + sign * b. Like the next, it must be neither operand.
  void set_sum(const Digits& a, const Digits& b, int sign);
  void set_product(const Digits& a, const Digits& b);

 private:
  void resize(mp_size_t size);
  void trim();

  mp_limb_t* limbs_;
  mp_size_t capacity_;
  mp_size_t size_ = 0;
  mp_size_t exponent_ = 0;
  int sign_ = 1;
};

Magnitude magnitude_of(const Digits& number);
mpq_class value_of(const Digits& number);
inline const mpq_class& value_of(const Rational& number) { return to_mpq(number); }

/// The value of a polynomial in doubles. Only a Dyadic<1> is made from a double, and each operation
/// gives its result the degree that it has.
///
/// A double is a multiple of 2^(-17 * 64) and below 2^(16 * 64). So the value has 33 limbs a degree
/// and one for the sum of its terms, and an operation needs at most two more.
template <int Degree>
class Dyadic : public Digits {
 public:
  Dyadic() : Digits(storage_, capacity) {}
  explicit Dyadic(double value)
    requires(Degree == 1)
      : Dyadic() {
    set(value);
  }
  Dyadic(const Dyadic& other) : Dyadic() { set(other); }
  template <int Lower>
    requires(Lower < Degree)
  Dyadic(const Dyadic<Lower>& other) : Dyadic() {
    set(other);
  }
  Dyadic& operator=(const Dyadic& other) {
    if (this != &other) set(other);
    return *this;
  }
  ~Dyadic() = default;

  template <int Other>
  auto operator+(const Dyadic<Other>& b) const {
    return plus(b, 1);
  }
  template <int Other>
  auto operator-(const Dyadic<Other>& b) const {
    return plus(b, -1);
  }
  template <int Other>
  Dyadic<Degree + Other> operator*(const Dyadic<Other>& b) const {
    Dyadic<Degree + Other> result;
    result.set_product(*this, b);
    return result;
  }

 private:
  template <int>
  friend class Dyadic;

  template <int Other>
  [[nodiscard]] Dyadic<std::max(Degree, Other)> plus(const Dyadic<Other>& b, int sign) const {
    Dyadic<std::max(Degree, Other)> result;
    result.set_sum(*this, b, sign);
    return result;
  }

  static constexpr mp_size_t capacity = 33 * Degree + 3;
  mp_limb_t storage_[capacity];
};

}  // namespace exacthull::kernel
