#pragma once

#include <mpfr.h>

namespace exacthull::kernel {

class BigFloat {
 public:
  explicit BigFloat(mpfr_prec_t precision) { mpfr_init2(value_, precision); }
  ~BigFloat() { mpfr_clear(value_); }
  BigFloat(const BigFloat&) = delete;
  BigFloat& operator=(const BigFloat&) = delete;

  mpfr_ptr get() { return value_; }

 private:
  mpfr_t value_;
};

/// MPFR keeps an exponent range and flags for each thread, which the calling program may use too.
/// This sets the range for its lifetime, by default the widest, and then restores both.
class MpfrScope {
 public:
  explicit MpfrScope(mpfr_exp_t least = mpfr_get_emin_min(),
                     mpfr_exp_t greatest = mpfr_get_emax_max()) noexcept {
    mpfr_set_emin(least);
    mpfr_set_emax(greatest);
  }
  ~MpfrScope() {
    mpfr_set_emin(least_);
    mpfr_set_emax(greatest_);
    mpfr_flags_restore(flags_, MPFR_FLAGS_ALL);
  }
  MpfrScope(const MpfrScope&) = delete;
  MpfrScope& operator=(const MpfrScope&) = delete;

 private:
  mpfr_exp_t least_ = mpfr_get_emin();
  mpfr_exp_t greatest_ = mpfr_get_emax();
  mpfr_flags_t flags_ = mpfr_flags_save();
};

}  // namespace exacthull::kernel
