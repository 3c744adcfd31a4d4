// The hull of points: into the engine or the fast paths, and out in the canonical order.

#include <algorithm>
#include <numeric>
#include <string>

#include <exacthull/hull.hpp>

#include "algorithms/hull_3/facets.hpp"
#include "algorithms/hull_d/results.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/coordinates.hpp"
#include "kernel/views/row_reader.hpp"

namespace exacthull {
namespace hull_d {
namespace {

/// A hull in any order.
struct Found {
  int dimension = -1;
  std::vector<std::size_t> indices;
  Sets facets;  ///< As places in `indices`.
};

Homogeneous lifted(const RowsD& points, const std::vector<std::size_t>& indices) {
  const kernel::RowReader reader(points);
  Homogeneous result(points.columns() + 1);
  result.reserve(indices.size());
  kernel::RoundedRow row{1};
  for (const std::size_t index : indices) {
    kernel::checkpoint(index);
    if (reader.nearest(index, &row[1])) {
      const auto is_finite = [](double x) { return std::isfinite(x); };
      if (!std::all_of(&row[1], row.data() + result.width(), is_finite))
        throw NonFiniteError(index);
      result.add(row.data());
    } else {
      std::vector<mpq_class> exact{1};
      for (std::size_t j = 0; j < points.columns(); ++j) exact.push_back(reader.exact(index, j));
      result.add(exact);
    }
  }
  return result;
}

Found by_engine(const RowsD& points, const Effort& effort) {
  Found found;
  in_blocks(points.size(), [&](std::vector<std::size_t>& indices) {
    Cone cone = cone_of(lifted(points, indices), Kind::points, effort);
    found = {static_cast<int>(cone.rank) - 1, {}, cone.rank > 1 ? std::move(cone.facets) : Sets()};
    for (const Id place : cone.extreme) found.indices.push_back(indices[place]);
    indices = found.indices;
    return found.facets.size();
  });
  return found;
}

/// Of a point, a segment or a polygon.
Found from_ring(std::vector<std::size_t> ring) {
  const auto size = static_cast<Id>(ring.size());
  Found found{static_cast<int>(std::min<Id>(size, 3)) - 1, std::move(ring), {}};
  for (Id k = 0; size > 1 && k < size; ++k) {
    found.facets.push(k);
    if (size > 2) found.facets.push((k + 1) % size);
    found.facets.close();
  }
  return found;
}

Found by_fast_path(const RowsD& points) {
  const detail::Layout layout = kernel::RowReader(points).layout();
  if (points.columns() == 2) {
    return from_ring(convex_hull(kernel::PointsAccess::view<Points>(layout)).indices());
  }
  const Hull3 hull = convex_hull_3(kernel::PointsAccess::view<Points3>(layout));
  if (hull.dimension() != Dimension3::polyhedron) {
    return from_ring(hull.faces().empty() ? hull.indices()
                                          : std::vector<std::size_t>(hull.faces()[0]));
  }
  Found found{3, hull.indices(), {}};
  std::ranges::sort(found.indices);
  for (const IndexList& face : hull.faces()) {
    kernel::checkpoint(found.facets.size());
    for (const std::size_t index : face) {
      found.facets.push(
          static_cast<Id>(std::ranges::lower_bound(found.indices, index) - found.indices.begin()));
    }
    found.facets.close();
  }
  return found;
}

/// The places of the points named, from the least to the greatest.
Ids in_order(const RowsD& points, const std::vector<std::size_t>& indices) {
  const kernel::RowReader reader(points);
  const std::size_t axes = points.columns();
  std::vector<double> nearest(indices.size() * axes);
  std::vector<bool> exact(indices.size());
  for (std::size_t k = 0; k < indices.size(); ++k) {
    kernel::checkpoint(k);
    exact[k] = reader.nearest(indices[k], &nearest[k * axes]);
  }
  return sorted_ids(indices.size(), [&](Id a, Id b) {
    for (std::size_t j = 0; j < axes; ++j) {
      const double x = nearest[a * axes + j];
      if (const double y = nearest[b * axes + j]; x != y) return x < y;
      if (exact[a] && exact[b]) continue;
      const int order = cmp(reader.exact(indices[a], j), reader.exact(indices[b], j));
      if (order != 0) return order < 0;
    }
    return false;
  });
}

Sets renumbered(const Sets& facets, const Ids& order) {
  Ids numbers(order.size());
  for (Id k = 0; k < order.size(); ++k) numbers[order[k]] = k;
  Sets unsorted;
  Ids facet;
  for (Id f = 0; f < facets.size(); ++f) {
    kernel::checkpoint(f);
    facet.clear();
    for (const Id place : facets[f]) facet.push_back(numbers[place]);
    std::ranges::sort(facet);
    unsorted.add(facet);
  }
  const auto is_less = [&](Id a, Id b) {
    return std::ranges::lexicographical_compare(unsorted[a], unsorted[b]);
  };
  Sets result;
  for (const Id f : sorted_ids(facets.size(), is_less)) result.add(unsorted[f]);
  return result;
}

}  // namespace

void check_axes(std::size_t axes) {
  if (axes >= 1 && axes < kernel::widest_row) return;
  throw Error("there must be 1 to 12 dimensions, one a column, but there are " +
              std::to_string(axes));
}

IndexLists indexed(const Sets& sets, const std::vector<std::size_t>& indices) {
  IndexLists lists;
  detail::Hull3Access::reset(lists, sets.size(), sets.items());
  for (Id k = 0; k < sets.size(); ++k) {
    std::ranges::transform(sets[k], detail::Hull3Access::add(lists, sets[k].size()).begin(),
                           [&](Id corner) { return indices[corner]; });
  }
  return lists;
}

Polytope polytope_of(const RowsD& points, const Effort& effort) {
  const std::size_t axes = points.columns();
  if (points.size() > 0 || axes > 0) check_axes(axes);
  Polytope polytope;
  polytope.limit = effort.facet_limit;
  polytope.corners = Homogeneous(axes + 1);
  if (points.size() == 0) return polytope;
  const Found found = axes == 2 || axes == 3 ? by_fast_path(points) : by_engine(points, effort);
  if (found.facets.size() > effort.facet_limit) refuse_size(Kind::points, effort.facet_limit);
  const Ids order = in_order(points, found.indices);
  polytope.dimension = found.dimension;
  polytope.nearest.resize(order.size() * axes);
  for (const Id place : order) {
    kernel::RowReader(points).nearest(found.indices[place],
                                      &polytope.nearest[polytope.indices.size() * axes]);
    polytope.indices.push_back(found.indices[place]);
  }
  polytope.corners = lifted(points, polytope.indices);
  polytope.facets = renumbered(found.facets, order);
  polytope.indexed_facets = indexed(polytope.facets, polytope.indices);
  return polytope;
}

}  // namespace hull_d

HullD convex_hull_d(const RowsD& points, const OptionsD& options) {
  return kernel::guarded([&] {
    return hull_d::Access::make<HullD>(hull_d::polytope_of(points, {options.facet_limit}));
  });
}

int HullD::dimension() const noexcept { return hull_d::Access::data(*this).dimension; }

const std::vector<std::size_t>& HullD::indices() const& noexcept {
  return hull_d::Access::data(*this).indices;
}

const IndexLists& HullD::facets() const& noexcept {
  return hull_d::Access::data(*this).indexed_facets;
}

IndexLists HullD::simplices() const {
  return hull_d::indexed(triangulation_of(hull_d::Access::data(*this)).simplices, indices());
}

std::vector<HalfSpaceD> HullD::half_spaces() const {
  return kernel::guarded([&] { return rounded_rows(hull_d::Access::data(*this)); });
}

Rational HullD::exact_volume() const {
  return kernel::guarded(
      [&] { return kernel::to_rational(volume_of(hull_d::Access::data(*this))); });
}

}  // namespace exacthull
