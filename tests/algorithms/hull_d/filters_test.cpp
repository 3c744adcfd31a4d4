// The filters of any dimension against rationals, from easy rows to those that they must decline.

#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numeric>

#include "kernel/constructions/rounded_normal.hpp"
#include "kernel/predicates/hyperplanes.hpp"
#include "tests/algorithms/hull_d/reference.hpp"
#include "tests/support/effort.hpp"

namespace polyhedra_by_force {
namespace {

namespace kernel = exacthull::kernel;

/// The last row is within 2^-bits of the span of the others.
Doubles nearly_dependent(Chance& chance, std::size_t count, std::size_t width, int bits) {
  Doubles rows = chance.rows(4, count, width);
  for (double& x : rows.back()) x = std::ldexp(x, -bits);
  for (std::size_t i = 0; i + 1 < count; ++i) {
    const double weight = chance.real();
    for (std::size_t j = 0; j < width; ++j) rows.back()[j] += weight * rows[i][j];
  }
  return rows;
}

kernel::Homogeneous vectors_of(const Doubles& rows) {
  kernel::Homogeneous vectors(rows[0].size());
  for (const auto& row : rows) vectors.add(row.data());
  return vectors;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(filters)

BOOST_AUTO_TEST_CASE(a_null_vector_and_its_correction_are_within_their_bounds) {
  std::array<int, 2> outcomes{};
  mpq_class tightest;
  for (std::size_t round = 0; round < support::rounds(1200); ++round) {
    Chance chance(round);
    const std::size_t width = 2 + chance.below(round % 8 == 0 ? 12 : 5);
    Doubles rows = nearly_dependent(chance, width - 1, width, int(chance.below(45)));
    const double row_error = round % 2 == 0 ? 0 : 0x1p-45;
    std::vector<const double*> pointers;
    for (auto& row : rows) {
      const int power = round % 6 == 0 ? int(chance.integer(1022)) : 0;
      for (double& x : row) x = std::ldexp(x, power);
      pointers.push_back(row.data());
    }
    kernel::NullVector found{};
    kernel::IntervalRow correction{};
    const bool certain =
        null_vector(pointers, row_error, found, row_error == 0 ? &correction : nullptr);
    ++outcomes[certain ? 1 : 0];
    if (!certain) continue;
    Matrix truth = exact(rows);
    for (Row& row : truth) {
      for (std::size_t j = 0; j < width; ++j) row[j] += std::copysign(row_error, found.entries[j]);
    }
    const Matrix normals = null_space(truth, width);
    BOOST_REQUIRE(normals.size() == 1);
    const auto unit = std::size_t(std::ranges::find(found.entries, 1.0) - found.entries.begin());
    mpq_class error;
    for (std::size_t j = 0; j < width; ++j) {
      const mpq_class lack = normals[0][j] / normals[0].at(unit) - found.entries[j];
      error += abs(lack);
      if (row_error != 0 || !std::isfinite(correction[j].error)) continue;
      BOOST_REQUIRE(abs(lack - correction[j].value) <= correction[j].error);
    }
    BOOST_REQUIRE(error <= found.error);
    tightest = std::max(tightest, mpq_class(error / found.error));
  }
  BOOST_TEST((outcomes[0] > 30 && outcomes[1] > 200 && tightest > 0.9));
}

BOOST_AUTO_TEST_CASE(sides_at_the_edge_of_the_filter) {
  std::array<int, 2> outcomes{};
  for (std::size_t round = 0; round < support::rounds(900); ++round) {
    Chance chance(round);
    const std::size_t width = 2 + chance.below(round % 8 == 0 ? 12 : 5);
    Doubles rows = nearly_dependent(chance, width, width, 30 + int(chance.below(28)));
    rows.push_back(chance.rows(4, 1, width)[0]);
    const kernel::Homogeneous vectors = vectors_of(rows);
    kernel::Rays rays(vectors, kernel::Rays::Of::half_spaces);
    std::vector<kernel::RowId> through(width - 1);
    std::iota(through.begin(), through.end(), 0U);
    const auto query = kernel::RowId(width - 1);
    rays.set_interior(std::array{query + 1});
    kernel::Hyperplane plane{};
    rays.set_through(through, plane);
    ++outcomes[rays.height(plane, query).certain() ? 1 : 0];
    const Matrix all = exact(rows);
    const Row normal = null_space({all.begin(), all.end() - 2}, width).at(0);
    BOOST_REQUIRE(rays.side(plane, through, query) ==
                  sgn(product(normal, all[query]) * product(normal, all.back())));
    for (const kernel::RowId on : through) BOOST_REQUIRE(rays.side(plane, through, on) == 0);
  }
  BOOST_TEST((outcomes[0] > 60 && outcomes[1] > 60));
}

/// A solution that is almost halfway between two doubles, in a system of any condition.
BOOST_AUTO_TEST_CASE(a_rounded_normal_is_the_nearest_or_nothing) {
  std::array<int, 2> outcomes{};
  for (std::size_t round = 0; round < support::rounds(900); ++round) {
    Chance chance(round);
    const std::size_t width = 4 + chance.below(4);
    Doubles rows = nearly_dependent(chance, width - 1, width, int(chance.below(30)));
    if (round % 2 == 0) {
      for (std::size_t i = 0; i < 2; ++i) rows[i].assign(width, 0);
      rows[0][0] = 0x1p-53;
      rows[0][1] = -1;
      rows[0][3] = std::ldexp(1, -70 - int(chance.below(60)));
      rows[1][0] = 1.5 + chance.real() / 2;
      rows[1][1] = 1;
      rows[1][2] = -1;
    }
    std::vector<kernel::RowId> all(width - 1);
    std::iota(all.begin(), all.end(), 0U);
    const kernel::RoundedRow inside{1};
    const auto found =
        rounded_normal(vectors_of(rows), all, inside.data(), kernel::UnitEntry::first);
    ++outcomes[found ? 1 : 0];
    const Row normal = null_space(exact(rows), width).at(0);
    for (std::size_t j = 0; found && j < width; ++j) {
      BOOST_REQUIRE(is_nearest((*found)[j], normal[j] / normal[0]));
    }
  }
  BOOST_TEST((outcomes[0] > 15 && outcomes[1] > 60));
}

BOOST_AUTO_TEST_CASE(a_reciprocal_holds_those_of_both_ends) {
  Chance chance(1);
  for (int round = 0; round < 3000; ++round) {
    const double value =
        std::ldexp(2 + chance.real(), int(chance.integer(890))) * (round % 2 - 0.5);
    const double error = std::ldexp(std::fabs(value) * 0.2499, -int(chance.below(70)));
    const kernel::Interval inverse = kernel::reciprocal({value, error}).value();
    for (const double side : {-error, error}) {
      BOOST_REQUIRE(abs(1 / (mpq_class(value) + side) - inverse.value) <= inverse.error);
    }
  }
  BOOST_TEST((!kernel::reciprocal({1, 0.25}) && !kernel::reciprocal({0, 0})));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace polyhedra_by_force
