// The intersection of half-spaces. With t >= 0, the rows b t - a . x >= 0 are a cone whose extreme
// rays are the vertices, where t > 0, and the rays. They are the normals of the facets of the cone
// that the rows generate.

#include <algorithm>
#include <numeric>
#include <string>

#include "algorithms/hull_d/lineality.hpp"
#include "algorithms/hull_d/results.hpp"
#include "kernel/constructions/rounded_normal.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/non_finite.hpp"
#include "kernel/views/row_reader.hpp"

namespace exacthull {
namespace hull_d {
namespace {

using Fractions = std::vector<Rational>;

constexpr kernel::RoundedRow positive_t{1};

Homogeneous system_of(const RowsD& a, const RowsD& b, const std::vector<std::size_t>& numbers) {
  const kernel::RowReader left(a);
  const kernel::RowReader right(b);
  Homogeneous system(a.columns() + 1);
  system.reserve(numbers.size() + 1);
  system.add(positive_t.data());
  kernel::RoundedRow row{};
  for (const std::size_t number : numbers) {
    kernel::checkpoint(number);
    const bool exact_b = right.nearest(number, row.data());
    const bool exact_a = left.nearest(number, &row[1]);
    for (std::size_t j = 0; j < system.width(); ++j) {
      if (j > 0) row[j] = -row[j];
      if (std::isfinite(row[j]) || !(j == 0 ? exact_b : exact_a)) continue;
      throw kernel::NonFiniteArgument(
          number, "half-space " + std::to_string(number) + " has a number that is NaN or infinite");
    }
    if (exact_a && exact_b) {
      system.add(row.data());
    } else {
      std::vector<mpq_class> exact{right.exact(number, 0)};
      for (std::size_t j = 0; j < a.columns(); ++j) exact.emplace_back(-left.exact(number, j));
      system.add(exact);
    }
  }
  return system;
}

/// Drops each row without which the rest still make the same flat, or the empty set.
Ids fewest_equations(const Homogeneous& system, const Quotient& all) {
  Ids rows = all.equations;
  std::ranges::sort(rows);
  for (std::size_t k = rows.size(); k-- > 0;) {
    Ids others = rows;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(k));
    const Quotient rest(system, others);
    if (all.is_empty ? rest.is_empty : rest.lines.rank() == all.lines.rank()) rows.swap(others);
  }
  return rows;
}

Fractions divided(const IntegerRow& row, const mpz_class& divisor) {
  Fractions result;
  for (const mpz_class& x : std::span(row).subspan(1)) {
    result.push_back(kernel::to_rational(kernel::ratio(x, divisor)));
  }
  return result;
}

Fractions with_largest_one(const IntegerRow& row) {
  return divided(row, abs(std::ranges::max(row, {}, [](auto& x) { return mpz_class(abs(x)); })));
}

RegionD::List<double> nearest_to(const RegionD::List<Rational>& exact) {
  RegionD::List<double> result(exact.size());
  for (std::size_t k = 0; k < exact.size(); ++k) {
    for (const Rational& x : exact[k]) result[k].push_back(x.to_double());
  }
  return result;
}

/// Solves for the vertex or ray that is on some rows of a region.
class Solver {
 public:
  explicit Solver(const Generators& region) : region_(region), rows_(region.rows.size()) {}

  IntegerRow on(IdSpan tight) {
    kernel::checkpoint();
    basis_ = region_.equations;
    for (const Id k : tight) {
      if (basis_.rank() < region_.axes()) basis_.add(row(k));
    }
    IntegerRow result = std::move(basis_.complement().front());
    int side = sgn(result[0]);
    for (Id k = 0; side == 0; ++k) side = sgn(kernel::dot(result, row(k)));
    if (side < 0) kernel::negate(result);
    return result;
  }

 private:
  const IntegerRow& row(Id k) {
    if (rows_[k].empty()) rows_[k] = region_.rows.integers(k);
    return rows_[k];
  }

  const Generators& region_;
  std::vector<IntegerRow> rows_;
  Basis basis_{1};
};

void add_lines(Generators& region) {
  Basis all = region.equations;
  for (Id k = 0; k < region.rows.size(); ++k) {
    kernel::checkpoint(k);
    all.add(region.rows.integers(k));
  }
  for (const IntegerRow& line : all.complement()) {
    region.lines.push_back(with_largest_one(line));
    region.equations.add(line);
  }
}

void add_vertices_and_rays(Generators& region, const Sets& facets) {
  const std::size_t axes = region.axes();
  Solver solver(region);
  Ids vertices;
  std::vector<double> nearest;
  std::vector<IntegerRow> exact;  // Only where it was needed.
  std::vector<Fractions> rays;
  for (Id facet = 0; facet < facets.size(); ++facet) {
    kernel::checkpoint(facet);
    const std::optional<kernel::RoundedRow> rounded =
        region.equations.rank() > 0 ? std::nullopt
                                    : rounded_normal(region.rows, facets[facet], positive_t.data(),
                                                     kernel::UnitEntry::first);
    IntegerRow solved = rounded ? IntegerRow() : solver.on(facets[facet]);
    if (!rounded && sgn(solved[0]) == 0) {
      rays.push_back(with_largest_one(solved));
      continue;
    }
    for (std::size_t j = 1; j <= axes; ++j) {
      nearest.push_back(rounded ? (*rounded)[j]
                                : kernel::to_double(kernel::ratio(solved[j], solved[0])));
    }
    vertices.push_back(facet);
    exact.push_back(std::move(solved));
  }
  const auto is_less = [&](Id a, Id b) {
    for (std::size_t j = 0; j < axes; ++j) {
      const double x = nearest[a * axes + j];
      if (const double y = nearest[b * axes + j]; x != y) return x < y;
      for (const Id k : {a, b}) {
        if (exact[k].empty()) exact[k] = solver.on(facets[vertices[k]]);
      }
      const int order = cmp(exact[a][j + 1] * exact[b][0], exact[b][j + 1] * exact[a][0]);
      if (order != 0) return order < 0;
    }
    return false;
  };
  for (const Id k : sorted_ids(vertices.size(), is_less)) {
    region.tight.add(facets[vertices[k]]);
    region.vertices.insert(region.vertices.end(), &nearest[k * axes], &nearest[k * axes] + axes);
  }
  for (const Id k : sorted_ids(rays.size(), [&](Id a, Id b) { return rays[a] < rays[b]; })) {
    region.rays.push_back(rays[k]);
  }
}

}  // namespace

Generators generators_of(const Homogeneous& system, const Effort& effort) {
  Ids all(system.size() - 1);
  std::iota(all.begin(), all.end(), Id{1});
  const Quotient quotient(system, all);
  Generators region;
  region.rows = Homogeneous(system.width());
  for (const Id row : fewest_equations(system, quotient)) region.needed.push_back(row - 1);
  if (quotient.is_empty) return region;

  const Cone cone = cone_of(quotient.image, Kind::half_spaces, effort);
  region.dimension = static_cast<int>(region.axes() - quotient.lines.rank());
  region.equations = quotient.lines;
  for (const Id place : cone.extreme) {
    const Id row = quotient.kept[place];
    region.rows.add(system, row);
    region.numbers.push_back(row);
    if (row != 0) region.needed.push_back(row - 1);
  }
  std::ranges::sort(region.needed);
  if (cone.rank < quotient.image.width()) add_lines(region);
  add_vertices_and_rays(region, cone.facets);
  return region;
}

Generators generators_of(const RowsD& a, const RowsD& b, const Effort& effort) {
  check_axes(a.columns());
  if (b.size() != a.size() || (b.size() > 0 && b.columns() != 1)) {
    throw Error("b must have one number for each of the " + std::to_string(a.size()) +
                " rows of A, but it has " + std::to_string(b.size()) + " rows of " +
                std::to_string(b.columns()));
  }
  Generators region;
  in_blocks(a.size(), [&](std::vector<std::size_t>& numbers) {
    region = generators_of(system_of(a, b, numbers), effort);
    for (std::size_t& row : region.needed) row = numbers[row];
    for (std::size_t& row : region.numbers) row = row == 0 ? 0 : numbers[row - 1] + 1;
    numbers = region.needed;
    return region.tight.size() + region.rays.size();
  });
  return region;
}

}  // namespace hull_d

RegionD half_space_intersection(const RowsD& a, const RowsD& b, const OptionsD& options) {
  return kernel::guarded([&] {
    return hull_d::Access::make<RegionD>(hull_d::generators_of(a, b, {options.facet_limit}));
  });
}

int RegionD::dimension() const noexcept { return data_ ? data_->dimension : -1; }

bool RegionD::bounded() const noexcept {
  return !data_ || (data_->rays.empty() && data_->lines.empty());
}

RegionD::List<double> RegionD::vertices() const {
  const hull_d::Generators& region = hull_d::Access::data(*this);
  List<double> result;
  result.reserve(region.tight.size());
  for (std::size_t k = 0; k < region.vertices.size(); k += region.axes()) {
    result.emplace_back(&region.vertices[k], &region.vertices[k] + region.axes());
  }
  return result;
}

RegionD::List<Rational> RegionD::exact_vertices() const {
  return kernel::guarded([&] {
    const hull_d::Generators& region = hull_d::Access::data(*this);
    hull_d::Solver solver(region);
    List<Rational> result(region.tight.size());
    for (std::size_t k = 0; k < result.size(); ++k) {
      const kernel::IntegerRow vertex = solver.on(region.tight[k]);
      result[k] = hull_d::divided(vertex, vertex[0]);
    }
    return result;
  });
}

RegionD::List<double> RegionD::rays() const {
  return hull_d::nearest_to(hull_d::Access::data(*this).rays);
}
RegionD::List<double> RegionD::lines() const {
  return hull_d::nearest_to(hull_d::Access::data(*this).lines);
}
std::vector<std::size_t> RegionD::needed() const { return hull_d::Access::data(*this).needed; }

}  // namespace exacthull
