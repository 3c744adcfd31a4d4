#include "tests/algorithms/hull_d/reference.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace polyhedra_by_force {
namespace {

/// Brings the rows into reduced echelon form. Returns the pivots' columns, and their product.
std::pair<Indices, mpq_class> reduce(Matrix& rows, std::size_t width) {
  Indices pivots;
  mpq_class all = 1;
  for (std::size_t column = 0; column < width; ++column) {
    const std::size_t top = pivots.size();
    std::size_t found = top;
    while (found < rows.size() && rows[found][column] == 0) ++found;
    if (found == rows.size()) continue;
    std::swap(rows[top], rows[found]);
    const mpq_class pivot = rows[top][column];
    all *= found == top ? pivot : -pivot;
    for (mpq_class& x : rows[top]) x /= pivot;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const mpq_class factor = rows[i][column];
      if (i == top || factor == 0) continue;
      for (std::size_t j = column; j < width; ++j) rows[i][j] -= factor * rows[top][j];
    }
    pivots.push_back(column);
  }
  return {pivots, all};
}

/// Calls use(v) for each vector, up to a factor, at right angles to `fixed` and to as many of the
/// rows as that takes, which has no negative product with a row.
template <class Use>
void for_each_extreme_ray(const Matrix& rows, const Matrix& fixed, std::size_t width,
                          const Use& use) {
  std::vector<bool> chosen(rows.size());
  std::fill_n(chosen.begin(), width - 1 - fixed.size(), true);
  do {
    Matrix system = fixed;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      if (chosen[i]) system.push_back(rows[i]);
    }
    Matrix normals = null_space(system, width);
    for (int turn = 0; normals.size() == 1 && turn < 2; ++turn) {
      for (mpq_class& x : normals[0]) x = -x;
      if (std::ranges::all_of(rows, [&](const Row& r) { return product(r, normals[0]) >= 0; })) {
        use(normals[0]);
      }
    }
  } while (std::prev_permutation(chosen.begin(), chosen.end()));
}

Row scaled_tail(const Row& vector) {
  mpq_class unit = vector[0];
  for (const mpq_class& x : vector) {
    if (vector[0] == 0 && abs(x) > unit) unit = abs(x);
  }
  Row result(vector.begin() + 1, vector.end());
  for (mpq_class& x : result) x /= unit;
  return result;
}

}  // namespace

Matrix exact(const Doubles& rows) {
  Matrix result;
  for (const auto& row : rows) result.emplace_back(row.begin(), row.end());
  return result;
}

Matrix exact(const exacthull::RegionD::List<exacthull::Rational>& rows) {
  Matrix result(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const exacthull::Rational& x : rows[i]) result[i].emplace_back(x.to_string());
  }
  return result;
}

exacthull::RegionD::List<exacthull::Rational> as_rationals(const Matrix& rows) {
  exacthull::RegionD::List<exacthull::Rational> result(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const mpq_class& x : rows[i]) result[i].emplace_back(x.get_str());
  }
  return result;
}

mpq_class product(const Row& a, const Row& b) {
  mpq_class sum;
  for (std::size_t j = 0; j < std::min(a.size(), b.size()); ++j) sum += a[j] * b[j];
  return sum;
}

bool is_nearest(double rounded, const mpq_class& number) {
  if (std::isinf(rounded)) return number * (rounded > 0 ? 1 : -1) > 0x1.fffffffffffffp1023;
  return std::ranges::none_of(std::array{-HUGE_VAL, HUGE_VAL}, [&](double towards) {
    const double other = std::nextafter(rounded, towards);
    return std::isfinite(other) && abs(number - other) < abs(number - rounded);
  });
}

Matrix null_space(Matrix rows, std::size_t width) {
  const Indices pivots = reduce(rows, width).first;
  Matrix basis;
  for (std::size_t column = 0; column < width; ++column) {
    if (std::ranges::count(pivots, column) != 0) continue;
    basis.emplace_back(width)[column] = 1;
    for (std::size_t i = 0; i < pivots.size(); ++i) basis.back()[pivots[i]] = -rows[i][column];
  }
  return basis;
}

mpq_class determinant(Matrix rows) {
  const auto [pivots, all] = reduce(rows, rows.size());
  return pivots.size() == rows.size() ? all : 0;
}

Hull hull_of(const Matrix& points) {
  std::map<Row, std::size_t> distinct;
  for (std::size_t i = 0; i < points.size(); ++i) distinct.emplace(points[i], i);
  Matrix lifted;
  Indices indices;
  for (const auto& [point, index] : distinct) {
    lifted.push_back(point);
    lifted.back().insert(lifted.back().begin(), 1);
    indices.push_back(index);
  }
  const std::size_t width = lifted[0].size();
  const Matrix equations = null_space(lifted, width);
  Hull hull{int(width - equations.size()) - 1, {}, {}};
  if (hull.dimension == 0) return {0, indices, {}};
  std::set<Indices> faces;
  for_each_extreme_ray(lifted, equations, width, [&](const Row& normal) {
    Indices face;
    for (std::size_t k = 0; k < lifted.size(); ++k) {
      if (product(normal, lifted[k]) == 0) face.push_back(k);
    }
    faces.insert(face);
  });
  const auto is_hidden = [&](std::size_t k) {
    std::vector<bool> always(lifted.size(), true);
    for (const Indices& face : faces) {
      for (std::size_t m = 0; std::ranges::count(face, k) != 0 && m < lifted.size(); ++m) {
        always[m] = always[m] && std::ranges::count(face, m) != 0;
      }
    }
    return std::count(always.begin(), always.end(), true) > 1;
  };
  std::vector<bool> hidden;
  for (std::size_t k = 0; k < lifted.size(); ++k) {
    hidden.push_back(is_hidden(k));
    if (!hidden[k]) hull.indices.push_back(indices[k]);
  }
  for (Indices face : faces) {
    std::erase_if(face, [&](std::size_t k) { return bool(hidden[k]); });
    hull.facets.push_back(face);
  }
  std::ranges::sort(hull.facets);
  for (Indices& face : hull.facets) {
    for (std::size_t& k : face) k = indices[k];
  }
  return hull;
}

Region region_of(const Matrix& rows, std::size_t axes) {
  Matrix cone{Row(axes + 1)};
  cone[0][0] = 1;
  for (const Row& row : rows) {
    cone.push_back({row[axes]});
    for (std::size_t j = 0; j < axes; ++j) cone.back().emplace_back(-row[j]);
  }
  const Matrix lines = null_space(cone, axes + 1);
  std::set<Row> vertices;
  std::set<Row> rays;
  Matrix all = lines;
  for_each_extreme_ray(cone, lines, axes + 1, [&](const Row& ray) {
    if ((ray[0] == 0 ? rays : vertices).insert(scaled_tail(ray)).second) all.push_back(ray);
  });
  if (vertices.empty()) return {};
  Region region{int(axes - null_space(all, axes + 1).size()),
                {vertices.begin(), vertices.end()},
                {rays.begin(), rays.end()},
                {}};
  for (const Row& line : lines) region.lines.push_back(scaled_tail(line));
  return region;
}

Doubles Chance::rows(std::size_t family, std::size_t count, std::size_t width) {
  Doubles result(count, std::vector<double>(width));
  // Some families are images of a lattice that may have fewer dimensions.
  Doubles map(1 + below(width), std::vector<double>(width));
  std::vector<int> powers(width);
  for (auto& row : map) {
    for (double& x : row) x = family == 3 ? real() : integer(2);
  }
  for (int& power : powers) power = int(integer(1000));
  for (auto& row : result) {
    if (family == 2 || family == 3) {
      for (const auto& axis : map) {
        const double along = integer(1);
        for (std::size_t j = 0; j < width; ++j) row[j] += along * axis[j];
      }
      continue;
    }
    for (std::size_t j = 0; j < width; ++j) {
      const double small = integer(1);
      row[j] = std::array{small,
                          double(below(2)),
                          0.0,
                          0.0,
                          real(),
                          5e6 + 0.1 * small,
                          std::ldexp(small, powers[j]),
                          small + 0x1p-52 * integer(1),
                          std::ldexp(small, int(below(3) == 0 ? integer(70) : 0))}[family];
    }
  }
  return result;
}

}  // namespace polyhedra_by_force
