// The rows A x <= b of a hull: exact, and in doubles that still hold every point.

#include <algorithm>
#include <cmath>
#include <numeric>

#include "algorithms/convex/shape.hpp"
#include "algorithms/hull_d/results.hpp"
#include "kernel/constructions/rounded_normal.hpp"

namespace exacthull::hull_d {
namespace {

class ExactRows {
 public:
  explicit ExactRows(const Polytope& polytope) : polytope_(polytope), across_(polytope.axes() + 1) {
    Basis flat(polytope.axes() + 1);
    for (Id k = 0; k < polytope.corners.size(); ++k) {
      kernel::checkpoint(k);
      corners.push_back(polytope.corners.integers(k));
      if (static_cast<int>(flat.rank()) <= polytope.dimension) flat.add(corners.back());
    }
    // Gram and Schmidt put the normals at right angles, so that rounding moves their flat little.
    std::vector<IntegerRow> normals;
    for (IntegerRow equation : flat.complement()) {
      for (std::size_t k = 0; k < normals.size(); ++k) {
        equation = kernel::combination(kernel::dot(normals[k], normals[k]), equation,
                                       kernel::dot(normals[k], equation), sides[2 * k + 1]);
      }
      normals.push_back(equation);
      normals.back()[0] = 0;
      across_.add(normals.back());
      sides.insert(sides.end(), 2, equation);
      kernel::negate(sides[sides.size() - 2]);
    }
  }

  [[nodiscard]] Id corner_off(Id facet) const {
    const IdSpan on = polytope_.facets[facet];
    Id corner = 0;
    while (corner < on.size() && on[corner] == corner) ++corner;
    return corner;
  }

  /// Its normal is parallel to the set's flat.
  IntegerRow of_facet(Id facet) {
    kernel::checkpoint();
    basis_ = across_;
    for (const Id corner : polytope_.facets[facet]) {
      if (basis_.rank() < polytope_.axes()) basis_.add(corners[corner]);
    }
    IntegerRow row = std::move(basis_.complement().front());
    if (sgn(kernel::dot(row, corners[corner_off(facet)])) < 0) kernel::negate(row);
    return row;
  }

  std::vector<IntegerRow> corners;
  std::vector<IntegerRow> sides;  ///< Two for each dimension that the set lacks.

 private:
  const Polytope& polytope_;
  Basis across_;
  Basis basis_{1};
};

/// Finds the farthest corner in a direction by climbing. If no corner of the facets at one is
/// higher, none is.
class Climber {
 public:
  Climber(const Polytope& polytope, const std::vector<IntegerRow>& corners)
      : polytope_(polytope), corners_(corners), seen_(corners.size()) {
    const Sets facets_at = polytope.facets.transposed(corners.size());
    for (Id corner = 0; corner < corners.size(); ++corner) {
      kernel::checkpoint();
      ++visit_;
      for (const Id facet : facets_at[corner]) {
        if (polytope.facets[facet].size() > 64) {
          large_facets_.push(facet);
          continue;
        }
        for (const Id other : polytope.facets[facet]) {
          if (std::exchange(seen_[other], visit_) != visit_) neighbors_.push(other);
        }
      }
      if (polytope.dimension == 1) neighbors_.push(1 - corner);
      large_facets_.close();
      neighbors_.close();
    }
  }

  /// The greatest product of the normal with a corner, rounded up.
  double offset(const std::vector<double>& normal, Id start) {
    kernel::checkpoint();
    kernel::RoundedRow padded{1};
    std::ranges::copy(normal, &padded[1]);
    IntegerRow exact = kernel::integers_of({padded.data(), normal.size() + 1});
    const mpz_class scale = std::exchange(exact[0], 0);
    seen_[start] = ++visit_;
    Id best = start;
    mpz_class top = kernel::dot(exact, corners_[best]);
    double floor = height(normal, best).lower();
    mpz_class next;
    const auto visit = [&](IdSpan others) {
      for (const Id other : others) {
        if (std::exchange(seen_[other], visit_) == visit_) continue;
        const kernel::Interval rounded = height(normal, other);
        if (rounded.upper() < floor) continue;
        kernel::set_dot(next, exact, corners_[other]);
        if (next * corners_[best][0] <= top * corners_[other][0]) continue;
        best = other;
        top = next;
        floor = rounded.lower();
      }
    };
    for (Id from = no_id; from != best;) {
      from = best;
      visit(neighbors_[from]);
      for (const Id facet : large_facets_[from]) visit(polytope_.facets[facet]);
    }
    return kernel::to_double(kernel::ratio(top, scale * corners_[best][0]), kernel::Rounding::up);
  }

 private:
  [[nodiscard]] kernel::Interval height(const std::vector<double>& normal, Id corner) const {
    const double* point = &polytope_.nearest[corner * normal.size()];
    kernel::Interval sum{0, 0};
    for (std::size_t j = 0; j < normal.size(); ++j) {
      sum = sum + kernel::interval_of(normal[j]) * kernel::Interval::around(point[j]);
    }
    return sum;
  }

  const Polytope& polytope_;
  const std::vector<IntegerRow>& corners_;
  Sets neighbors_;
  Sets large_facets_;
  std::vector<std::size_t> seen_;
  std::size_t visit_ = 0;
};

/// Of length 1, from a half-space (b, -a) whose largest entry of a is about 1.
std::vector<double> outward_normal(const kernel::RoundedRow& row, std::size_t axes) {
  std::vector<double> normal(&row[1], &row[1] + axes);
  const double length = std::sqrt(std::inner_product(normal.begin(), normal.end(), &row[1], 0.0));
  for (double& entry : normal) entry = 0 - entry / length;
  return normal;
}

std::vector<double> outward_normal(IntegerRow row) {
  row[0] = 0;
  return outward_normal(kernel::direction_of(row), row.size() - 1);
}

/// Those of a polygon or a polyhedron, which also close a very thin one in.
template <std::size_t N>
std::vector<HalfSpaceD> rows_of_shape(const Polytope& polytope) {
  std::vector<kernel::ExactPointIn<N>> corners;
  for (Id k = 0; k < polytope.corners.size(); ++k) {
    const IntegerRow corner = polytope.corners.integers(k);
    corners.push_back(kernel::point_of(kernel::by_axis<N>(
        [&](std::size_t j) { return kernel::ratio(corner[j + 1], corner[0]); })));
  }
  const convex::Convex<N> shape(corners);
  std::vector<HalfSpaceD> theirs;
  const auto take = [&](const auto& rows) {
    for (const auto& row : rows) {
      const auto normal = kernel::coordinates_of(row.normal);
      theirs.push_back({{normal.begin(), normal.end()}, row.offset});
    }
  };
  std::vector<std::vector<std::size_t>> faces;
  if constexpr (N == 2) {
    take(half_planes(shape));
    faces = {shape.indices()};
  } else {
    take(half_spaces(shape));
    faces = shape.faces();
  }
  if (polytope.dimension == 2) {
    const std::vector<std::size_t> ring = std::exchange(faces, {})[0];
    for (std::size_t k = 0; k < ring.size(); ++k)
      faces.push_back({ring[k], ring[(k + 1) % ring.size()]});
  }
  for (std::vector<std::size_t>& face : faces) std::ranges::sort(face);
  // There the rows of a polygon's plane come first.
  const std::size_t planes = 2 * (N - static_cast<std::size_t>(polytope.dimension));
  std::vector<HalfSpaceD> rows;
  for (const Id k : sorted_ids(faces.size(), [&](Id a, Id b) { return faces[a] < faces[b]; })) {
    rows.push_back(theirs[planes + k]);
  }
  for (std::size_t k = 0; k < theirs.size(); ++k) {
    if (k < planes || k >= planes + faces.size()) rows.push_back(theirs[k]);
  }
  return rows;
}

}  // namespace

std::vector<IntegerRow> exact_rows(const Polytope& polytope) {
  ExactRows exact(polytope);
  std::vector<IntegerRow> rows;
  rows.reserve(polytope.facets.size() + exact.sides.size());
  for (Id facet = 0; facet < polytope.facets.size(); ++facet) rows.push_back(exact.of_facet(facet));
  rows.insert(rows.end(), exact.sides.begin(), exact.sides.end());
  return rows;
}

std::vector<HalfSpaceD> rounded_rows(const Polytope& polytope) {
  const std::size_t axes = polytope.axes();
  if (polytope.dimension < 0) return {{std::vector<double>(axes), -1}};
  if (polytope.dimension >= 2 && axes == 2) return rows_of_shape<2>(polytope);
  if (polytope.dimension >= 2 && axes == 3) return rows_of_shape<3>(polytope);
  ExactRows exact(polytope);
  Climber climber(polytope, exact.corners);
  std::vector<HalfSpaceD> rows;
  const auto add = [&](std::vector<double> normal, Id start) {
    const double offset = climber.offset(normal, start);
    rows.push_back({std::move(normal), offset});
  };
  for (Id facet = 0; facet < polytope.facets.size(); ++facet) {
    const IdSpan corners = polytope.facets[facet];
    const double* inside = polytope.corners.doubles(exact.corner_off(facet));
    const std::optional<kernel::RoundedRow> row =
        exact.sides.empty()
            ? rounded_normal(polytope.corners, corners, inside, kernel::UnitEntry::largest)
            : std::nullopt;
    add(row ? outward_normal(*row, axes) : outward_normal(exact.of_facet(facet)), corners[0]);
  }
  for (const IntegerRow& side : exact.sides) add(outward_normal(side), 0);
  return rows;
}

}  // namespace exacthull::hull_d
