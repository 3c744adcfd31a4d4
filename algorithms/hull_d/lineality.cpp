#include "algorithms/hull_d/lineality.hpp"

#include <algorithm>
#include <numeric>

#include "algorithms/hull_d/first_simplex.hpp"

namespace exacthull::hull_d {
namespace {

/// Gordan's alternative, by the simplex method: maximise the sum of l_i |v_i| where the sum of
/// l_i v_i is given, and l >= 0. If that is unbounded, the ray is a positive combination that is
/// zero. If not, the prices have a positive product with every vector.
class CircuitSearch {
 public:
  explicit CircuitSearch(kernel::Rays& rays) : rays_(rays), simplex_(rays) {
    targets_.emplace_back(rays.width());
    for (const Id ray : simplex_.rays) {
      targets_.push_back(rays.exact(ray));
      for (std::size_t j = 0; j < rays.width(); ++j) targets_[0][j] += targets_.back()[j];
    }
  }

  /// Vectors of which a positive combination is zero, or none if there are none.
  Ids run() {
    for (Id ray = entering(); ray != no_id; ray = entering()) {
      const IntegerRow& column = simplex_.basis.coordinates(rays_.exact(ray));
      Ids circuit{ray};
      Id leaving = no_id;
      for (Id k = 0; k < simplex_.rays.size(); ++k) {
        const Id place = simplex_.places[k];
        if (sgn(column[place]) < 0) circuit.push_back(simplex_.rays[k]);
        if (sgn(column[place]) <= 0) continue;
        if (leaving == no_id || leaves_before(place, simplex_.places[leaving], column)) leaving = k;
      }
      if (leaving == no_id) return circuit;
      simplex_.basis.exchange(simplex_.places[leaving]);
      simplex_.rays[leaving] = ray;
    }
    return {};
  }

 private:
  /// About the one whose product with the prices is least, if that is not positive.
  Id entering() {
    kernel::checkpoint();
    IntegerRow prices(rays_.width());
    for (std::size_t k = 0; k < simplex_.rays.size(); ++k) {
      const std::size_t length = kernel::bits_of(rays_.exact(simplex_.rays[k]));
      const IntegerRow& dual = simplex_.basis.dual(simplex_.places[k]);
      for (std::size_t j = 0; j < prices.size(); ++j) prices[j] += dual[j] << length;
    }
    kernel::Hyperplane plane = rays_.with_normal(std::move(prices));
    Id lowest = no_id;
    double least = 1;
    for (Id ray = 0; ray < rays_.size(); ++ray) {
      const double height = rays_.height(plane, ray).value;
      if (height >= least || rays_.side(plane, {}, ray) > 0) continue;
      lowest = ray;
      least = height;
    }
    return lowest;
  }

  /// The lexicographic ratio test, under which no basis comes twice.
  [[nodiscard]] bool leaves_before(Id first, Id second, const IntegerRow& column) const {
    for (const IntegerRow& target : targets_) {
      const int order = cmp(kernel::dot(simplex_.basis.dual(first), target) * column[second],
                            kernel::dot(simplex_.basis.dual(second), target) * column[first]);
      if (order != 0) return order < 0;
    }
    return false;
  }

  kernel::Rays& rays_;
  FirstSimplex simplex_;
  std::vector<IntegerRow> targets_;  ///< The given sum, and then its perturbations.
};

Ids positive_circuit(const Homogeneous& vectors) {
  bool holds_origin = true;
  for (Id row = 0; holds_origin && row < vectors.size(); ++row) {
    holds_origin = vectors.doubles(row) != nullptr && vectors.doubles(row)[0] > 0;
  }
  if (holds_origin) return {};
  kernel::Rays rays(vectors, Kind::half_spaces);
  return CircuitSearch(rays).run();
}

}  // namespace

Quotient::Quotient(const Homogeneous& system, IdSpan rows) : lines(system.width()), kept{0} {
  kept.insert(kept.end(), rows.begin(), rows.end());
  for (;;) {
    const std::vector<IntegerRow> axes = lines.complement();
    image = Homogeneous(std::max<std::size_t>(axes.size(), 1));
    Ids left;
    for (const Id row : kept) {
      kernel::checkpoint(row);
      const auto is_zero = [](const auto& number) { return number == 0; };
      if (const double* doubles = system.doubles(row); doubles != nullptr && lines.rank() == 0) {
        if (std::all_of(doubles, doubles + system.width(), is_zero)) continue;
        image.add(doubles);
      } else {
        const IntegerRow integers = system.integers(row);
        IntegerRow mapped;
        mapped.reserve(axes.size());
        for (const IntegerRow& axis : axes) mapped.push_back(kernel::dot(axis, integers));
        if (std::ranges::all_of(mapped, is_zero)) continue;
        image.add(std::move(mapped));
      }
      left.push_back(row);
    }
    kept = std::move(left);
    is_empty = kept.empty() || kept[0] != 0;
    if (is_empty) return;
    const Ids circuit = positive_circuit(image);
    if (circuit.empty()) return;
    for (const Id place : circuit) {
      lines.add(system.integers(kept[place]));
      if (place != 0) equations.push_back(kept[place]);
    }
  }
}

}  // namespace exacthull::hull_d
