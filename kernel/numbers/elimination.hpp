#pragma once

// Gaussian elimination in integers, on rows whose length is known only at run time.

#include <array>
#include <cstddef>
#include <vector>

#include "kernel/numbers/null_vector.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::kernel {

using IntegerRow = std::vector<mpz_class>;

void set_dot(mpz_class& result, const IntegerRow& a, const IntegerRow& b);
mpz_class dot(const IntegerRow& a, const IntegerRow& b);
/// Of its largest entry.
std::size_t bits_of(const IntegerRow& row);
void negate(IntegerRow& row);
/// Divides it by the greatest common divisor of its entries.
void make_primitive(IntegerRow& row);
/// The primitive row along s a - t b.
IntegerRow combination(const mpz_class& s, const IntegerRow& a, const mpz_class& t,
                       const IntegerRow& b);

/// A positive multiple whose length is 1 but for rounding. Each entry is within `direction_error`
/// of that multiple's.
RoundedRow direction_of(const IntegerRow& row);
inline constexpr double direction_error = 0x1p-51;

/// A basis that begins as the unit vectors, whose places other rows then take, by Bareiss's
/// fraction-free pivoting. dual(j) is at right angles to all its rows but that in place j, with
/// which its product is determinant().
class Basis {
 public:
  /// It saves half the work to keep only the duals of the places that are still free.
  enum class Duals { free, all };

  explicit Basis(std::size_t width, Duals duals = Duals::free);
  void clear();

  /// Gives the row the first free place that it can take, unless it depends on those added before.
  /// So which places are taken depends only on the span of the rows.
  bool add(const IntegerRow& row);

  /// The row's product with each dual.
  const IntegerRow& coordinates(const IntegerRow& row);
  /// The row last given to coordinates() takes this place, where its coordinate is not zero.
  void exchange(std::size_t place);

  [[nodiscard]] std::size_t rank() const { return rank_; }
  [[nodiscard]] bool is_taken(std::size_t place) const { return taken_[place]; }
  [[nodiscard]] const IntegerRow& dual(std::size_t place) const { return duals_[place]; }
  /// Its absolute value.
  [[nodiscard]] const mpz_class& determinant() const { return determinant_; }
  /// A basis of what is at right angles to the rows added.
  [[nodiscard]] std::vector<IntegerRow> complement() const;

 private:
  [[nodiscard]] bool is_kept(std::size_t place) const { return all_ || !taken_[place]; }

  bool all_;
  std::size_t rank_ = 0;
  std::array<bool, widest_row> taken_{};
  std::vector<IntegerRow> duals_;
  IntegerRow coordinates_;
  mpz_class determinant_;
  mpz_class product_;
};

}  // namespace exacthull::kernel
