#pragma once

// What a HullD and a RegionD hold, and the ways to them that the command and Python share. All of
// it needs the default floating-point environment.

#include <algorithm>
#include <memory>
#include <utility>
#include <vector>

#include "algorithms/hull_d/cone.hpp"

namespace exacthull::hull_d {

/// Corners are numbered from the least.
struct Polytope {
  [[nodiscard]] std::size_t axes() const { return corners.width() - 1; }

  int dimension = -1;
  Homogeneous corners;
  std::vector<double> nearest;  ///< Their coordinates.
  Sets facets;
  std::size_t limit = 0;
  // As the caller numbers the points:
  std::vector<std::size_t> indices;
  IndexLists indexed_facets;
};

struct Generators {
  [[nodiscard]] std::size_t axes() const { return rows.width() - 1; }

  int dimension = -1;
  Homogeneous rows;                  ///< Those that are needed and are no equations, or t >= 0.
  std::vector<std::size_t> numbers;  ///< The caller's for each, plus 1.
  Basis equations{1};                ///< Those of the set's flat, and of its section.
  Sets tight;                        ///< For each vertex, the rows that it is on.
  std::vector<double> vertices;
  RegionD::List<Rational> rays;
  RegionD::List<Rational> lines;
  std::vector<std::size_t> needed;
};

struct Access {
  template <class Result>
  static const auto& data(const Result& result) {
    static const std::remove_cvref_t<decltype(*result.data_)> none;
    return result.data_ ? *result.data_ : none;
  }
  template <class Result, class Data>
  static Result make(Data data) {
    Result result;
    result.data_ = std::make_shared<const Data>(std::move(data));
    return result;
  }
};

Polytope polytope_of(const RowsD& points, const Effort& effort);
Generators generators_of(const RowsD& a, const RowsD& b, const Effort& effort);
/// Row 0 of the system is t >= 0, and the next has the number 0.
Generators generators_of(const Homogeneous& system, const Effort& effort);

/// Throws Error unless there are 1 to 12.
void check_axes(std::size_t axes);

/// Lists of corners, as the caller numbers the points.
IndexLists indexed(const Sets& sets, const std::vector<std::size_t>& indices);

/// The simplices of all facets, and how many each has.
struct Triangulation {
  Sets simplices;
  std::vector<std::size_t> counts;
};
Triangulation triangulation_of(const Polytope& polytope);
mpq_class volume_of(const Polytope& polytope);

/// The half-spaces of a polytope that is not empty, exactly, in the order of HullD::half_spaces().
std::vector<IntegerRow> exact_rows(const Polytope& polytope);
std::vector<HalfSpaceD> rounded_rows(const Polytope& polytope);

/// Takes the input a block at a time, so that the memory used does not grow with it. solve() gets
/// the rising numbers of some rows. It leaves those that matter, and returns its result's size.
template <class Solve>
void in_blocks(std::size_t count, const Solve& solve) {
  std::vector<std::size_t> numbers;
  std::size_t next = 0;
  std::size_t size = 0;
  do {
    const std::size_t block = std::max<std::size_t>(1 << 17, 16 * size);
    const std::size_t end = count - next < 2 * block ? count : next + block;
    while (next < end) numbers.push_back(next++);
    size = solve(numbers);
  } while (next < count);
}

}  // namespace exacthull::hull_d
