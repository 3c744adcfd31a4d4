#pragma once

// Polyhedra by brute force in GMP's rationals: every subset of the rows is tried.

#include <gmpxx.h>

#include <cstddef>
#include <random>
#include <vector>

#include <exacthull/hull_d.hpp>

namespace polyhedra_by_force {

using Row = std::vector<mpq_class>;
using Matrix = std::vector<Row>;
using Indices = std::vector<std::size_t>;
using Doubles = std::vector<std::vector<double>>;

Matrix exact(const Doubles& rows);
Matrix exact(const exacthull::RegionD::List<exacthull::Rational>& rows);
exacthull::RegionD::List<exacthull::Rational> as_rationals(const Matrix& rows);
mpq_class product(const Row& a, const Row& b);
/// Whether no double is nearer.
bool is_nearest(double rounded, const mpq_class& number);

/// A basis, each of whose vectors has a 1 where the others have 0.
Matrix null_space(Matrix rows, std::size_t width);
mpq_class determinant(Matrix rows);

struct Hull {
  int dimension = -1;
  Indices indices;
  std::vector<Indices> facets;
};
Hull hull_of(const Matrix& points);

struct Region {
  int dimension = -1;
  Matrix vertices;
  Matrix rays;
  Matrix lines;

  friend bool operator==(const Region&, const Region&) = default;
};
/// Of rows a1 ... ad b.
Region region_of(const Matrix& rows, std::size_t axes);

class Chance {
 public:
  explicit Chance(std::size_t seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }
  double integer(std::size_t most) { return double(below(2 * most + 1)) - double(most); }
  /// From -1 to 1, with all of a double's digits.
  double real() { return double(engine_() >> 10U) * 0x1p-53 - 1; }

  /// Rows that are degenerate, or nearly so, in the way of a family.
  Doubles rows(std::size_t family, std::size_t count, std::size_t width);
  static constexpr std::size_t families = 9;

 private:
  std::mt19937_64 engine_;
};

}  // namespace polyhedra_by_force
