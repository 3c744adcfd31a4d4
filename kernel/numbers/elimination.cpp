#include "kernel/numbers/elimination.hpp"

#include <algorithm>
#include <utility>

#include "kernel/numbers/dyadic.hpp"

namespace exacthull::kernel {

void set_dot(mpz_class& result, const IntegerRow& a, const IntegerRow& b) {
  result = 0;
  for (std::size_t j = 0; j < a.size(); ++j) {
    if (sgn(a[j]) != 0) mpz_addmul(result.get_mpz_t(), a[j].get_mpz_t(), b[j].get_mpz_t());
  }
}

mpz_class dot(const IntegerRow& a, const IntegerRow& b) {
  mpz_class result;
  set_dot(result, a, b);
  return result;
}

std::size_t bits_of(const IntegerRow& row) {
  std::size_t most = 0;
  for (const mpz_class& entry : row) most = std::max(most, mpz_sizeinbase(entry.get_mpz_t(), 2));
  return most;
}

void negate(IntegerRow& row) {
  for (mpz_class& entry : row) entry = -entry;
}

void make_primitive(IntegerRow& row) {
  mpz_class divisor;
  for (const mpz_class& entry : row) divisor = gcd(divisor, entry);
  if (divisor <= 1) return;
  for (mpz_class& entry : row) {
    mpz_divexact(entry.get_mpz_t(), entry.get_mpz_t(), divisor.get_mpz_t());
  }
}

IntegerRow combination(const mpz_class& s, const IntegerRow& a, const mpz_class& t,
                       const IntegerRow& b) {
  IntegerRow result(a.size());
  for (std::size_t j = 0; j < a.size(); ++j) {
    result[j] = s * a[j];
    mpz_submul(result[j].get_mpz_t(), t.get_mpz_t(), b[j].get_mpz_t());
  }
  make_primitive(result);
  return result;
}

RoundedRow direction_of(const IntegerRow& row) {
  std::array<Magnitude, widest_row> sizes{};
  long top = 0;
  for (std::size_t j = 0; j < row.size(); ++j) {
    sizes[j].fraction = mpz_get_d_2exp(&sizes[j].exponent, row[j].get_mpz_t());
    top = std::max(top, sizes[j].exponent);
  }
  RoundedRow result{};
  double square = 0;
  for (std::size_t j = 0; j < row.size(); ++j) {
    result[j] = sizes[j].times_power_of_two(-top);
    square += result[j] * result[j];
  }
  const double factor = square == 0 ? 0 : 1 / std::sqrt(square);
  for (double& entry : result) entry *= factor;
  return result;
}

Basis::Basis(std::size_t width, Duals duals)
    : all_(duals == Duals::all), duals_(width, IntegerRow(width)), coordinates_(width) {
  clear();
}

void Basis::clear() {
  rank_ = 0;
  taken_.fill(false);
  determinant_ = 1;
  for (std::size_t i = 0; i < duals_.size(); ++i) {
    for (std::size_t j = 0; j < duals_.size(); ++j) {
      if (i == j || sgn(duals_[i][j]) != 0) duals_[i][j] = i == j ? 1 : 0;
    }
  }
}

bool Basis::add(const IntegerRow& row) {
  coordinates(row);
  for (std::size_t place = 0; place < duals_.size(); ++place) {
    if (taken_[place] || sgn(coordinates_[place]) == 0) continue;
    exchange(place);
    return true;
  }
  return false;
}

const IntegerRow& Basis::coordinates(const IntegerRow& row) {
  for (std::size_t i = 0; i < duals_.size(); ++i) {
    if (is_kept(i)) set_dot(coordinates_[i], duals_[i], row);
  }
  return coordinates_;
}

void Basis::exchange(std::size_t place) {
  mpz_class& pivot = coordinates_[place];
  IntegerRow& top = duals_[place];
  if (sgn(pivot) < 0) {
    pivot = -pivot;
    negate(top);
  }
  if (!std::exchange(taken_[place], true)) ++rank_;
  for (std::size_t i = 0; i < duals_.size(); ++i) {
    if (i == place || !is_kept(i)) continue;
    if (!taken_[i]) duals_[i][i] = pivot;
    for (std::size_t j = 0; j < duals_.size(); ++j) {
      if (!taken_[j]) continue;
      mpz_ptr entry = duals_[i][j].get_mpz_t();
      mpz_mul(product_.get_mpz_t(), entry, pivot.get_mpz_t());
      mpz_submul(product_.get_mpz_t(), coordinates_[i].get_mpz_t(), top[j].get_mpz_t());
      mpz_divexact(entry, product_.get_mpz_t(), determinant_.get_mpz_t());
    }
  }
  determinant_ = pivot;
}

std::vector<IntegerRow> Basis::complement() const {
  std::vector<IntegerRow> rows;
  for (std::size_t place = 0; place < duals_.size(); ++place) {
    if (!taken_[place]) rows.push_back(duals_[place]);
  }
  return rows;
}

}  // namespace exacthull::kernel
