#include <exacthull/groups.hpp>

#include "interfaces/python/binding/arrays.hpp"

namespace exacthull::python {
namespace {

/// A copy of those rows, in the array's own type.
py::array rows_of(const py::array& array, const std::vector<std::size_t>& indices) {
  if (array.dtype().kind() == 'O') return array[to_indices(indices)].cast<py::array>();
  const py::ssize_t width = array.shape(1);
  py::array rows(array.dtype(), {static_cast<py::ssize_t>(indices.size()), width});
  with_dtype(array, [&]<class T>(T) {
    const auto* first = static_cast<const char*>(array.data());
    const py::ssize_t to_row = array.strides(0);
    const py::ssize_t to_column = array.strides(1);
    auto* out = static_cast<T*>(rows.mutable_data());
    for (const std::size_t index : indices) {
      const char* row = first + static_cast<py::ssize_t>(index) * to_row;
      for (py::ssize_t k = 0; k < width; ++k) std::memcpy(out++, row + k * to_column, sizeof(T));
    }
  });
  return rows;
}

Options options_of(const std::string& algorithm, bool keep_collinear, bool clockwise,
                   unsigned threads) {
  const std::optional<Algorithm> named = algorithm_named(algorithm);
  if (!named) {
    std::string names;
    for (const Algorithm each : algorithms()) names.append(" ").append(name_of(each));
    throw Error("no algorithm is called '" + algorithm + "'; there are:" + names);
  }
  return {.algorithm = *named,
          .collinear = keep_collinear ? Collinear::keep : Collinear::drop,
          .winding = clockwise ? Winding::clockwise : Winding::counterclockwise,
          .threads = threads};
}

py::tuple planar_hull(const py::array& array, const std::string& algorithm, bool keep_collinear,
                      bool clockwise, unsigned threads) {
  const Points points = points_of<2>(array);
  const Options options = options_of(algorithm, keep_collinear, clockwise, threads);
  Hull hull = unlocked([&] { return convex_hull(points, options); });
  const auto dimension = static_cast<int>(hull.dimension());
  const py::array vertices = rows_of(array, hull.indices());
  return py::make_tuple(dimension, to_indices(std::move(hull).indices()), vertices);
}

py::tuple spatial_hull(const py::array& array, unsigned threads) {
  const Points3 points = points_of<3>(array);
  const Hull3 hull = unlocked([&] { return convex_hull_3(points, {threads}); });
  return py::make_tuple(static_cast<int>(hull.dimension()), to_indices(hull.indices()),
                        rows_of(array, hull.indices()), to_rings(hull.faces()),
                        to_indices(hull.triangles()));
}

py::tuple edges_and_neighbors(const py::array& array) {
  const Points3 points = points_of<3>(array);
  const Hull3 hull = unlocked([&] { return convex_hull_3(points); });
  return py::make_tuple(to_indices(hull.edges()), to_rings(hull.neighbors()));
}

py::tuple hulls_of_groups(const py::array& array, const Integers& numbers, bool are_labels,
                          const std::string& algorithm, bool keep_collinear, bool clockwise,
                          unsigned threads) {
  const std::span<const std::int64_t> list = span_of(numbers);
  const Groups groups =
      unlocked([&] { return are_labels ? Groups::by_label(list) : Groups::by_offsets(list); });
  std::vector<std::size_t> firsts(are_labels ? groups.size() : 0);
  for (std::size_t g = 0; g < firsts.size(); ++g) firsts[g] = groups.index(g, 0);

  const auto result = [&](const auto& hulls) {
    std::vector<std::int8_t> dimensions(hulls.size());
    for (std::size_t g = 0; g < hulls.size(); ++g)
      dimensions[g] = static_cast<std::int8_t>(hulls.dimension(g));
    return py::make_tuple(to_indices(firsts), to_array<std::int8_t>(dimensions),
                          to_indices(hulls.indices()), to_indices(hulls.offsets()),
                          rows_of(array, hulls.indices()));
  };
  if (array.ndim() == 2 && array.shape(1) == 3) {
    const Points3 points = points_of<3>(array);
    return result(unlocked([&] { return convex_hulls_3(points, groups, {threads}); }));
  }
  const Points points = points_of<2>(array);
  const Options options = options_of(algorithm, keep_collinear, clockwise, threads);
  return result(unlocked([&] { return convex_hulls(points, groups, options); }));
}

}  // namespace

void bind_hulls(py::module_& module) {
  module.def("hull", planar_hull);
  module.def("hull_3", spatial_hull);
  module.def("edges_and_neighbors", edges_and_neighbors);
  module.def("hulls", hulls_of_groups);
}

}  // namespace exacthull::python
