#include "kernel/numbers/homogeneous.hpp"

#include <algorithm>
#include <limits>
#include <utility>

#include "kernel/numbers/fixed.hpp"

namespace exacthull::kernel {

void Homogeneous::add(IntegerRow row) {
  integers_.resize(size());
  integers_.push_back(std::move(row));
  doubles_.resize(doubles_.size() + width_);
}

void Homogeneous::add(std::span<const mpq_class> row) {
  mpz_class common = 1;
  for (const mpq_class& entry : row) common = lcm(common, entry.get_den());
  IntegerRow integers;
  integers.reserve(row.size());
  for (const mpq_class& entry : row) {
    integers.emplace_back(common / entry.get_den() * entry.get_num());
  }
  add(std::move(integers));
}

void Homogeneous::add(const Homogeneous& other, std::size_t row) {
  if (const double* numbers = other.doubles(row)) {
    add(numbers);
  } else {
    add(other.integers_[row]);
  }
}

IntegerRow Homogeneous::integers(std::size_t row, const int* powers) const {
  if (const double* numbers = doubles(row)) return integers_of({numbers, width_}, powers);
  IntegerRow result = integers_[row];
  if (powers == nullptr) return result;
  const int least = *std::min_element(powers, powers + width_);
  for (std::size_t j = 0; j < width_; ++j) {
    result[j] <<= static_cast<mp_bitcnt_t>(powers[j] - least);
  }
  return result;
}

IntegerRow integers_of(std::span<const double> row, const int* powers) {
  const auto exponent = [&](std::size_t j) {
    return Binary(row[j]).exponent + (powers == nullptr ? 0 : powers[j]);
  };
  int least = std::numeric_limits<int>::max();
  for (std::size_t j = 0; j < row.size(); ++j) {
    if (row[j] != 0) least = std::min(least, exponent(j));
  }
  IntegerRow result(row.size());
  for (std::size_t j = 0; j < row.size(); ++j) {
    if (row[j] == 0) continue;
    result[j] = Binary(row[j]).odd;
    result[j] <<= static_cast<mp_bitcnt_t>(exponent(j) - least);
  }
  return result;
}

mpq_class ratio(const mpz_class& numerator, const mpz_class& denominator) {
  mpq_class result(numerator, denominator);
  result.canonicalize();
  return result;
}

}  // namespace exacthull::kernel
