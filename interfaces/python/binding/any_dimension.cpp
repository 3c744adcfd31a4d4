#include "algorithms/hull_d/results.hpp"
#include "interfaces/python/binding/arrays.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::python {
namespace {

/// A view of the array, or a copy if it holds fractions.
RowsD rows_in(const py::array& array) {
  if (array.ndim() != 2) throw Error("an array of rows must have two axes");
  const auto rows = static_cast<std::size_t>(array.shape(0));
  const auto columns = static_cast<std::size_t>(array.shape(1));
  if (array.dtype().kind() == 'O' && rows > 0) {
    RegionD::List<Rational> exact(rows);
    for (std::size_t i = 0; const py::handle number : array.attr("flat")) {
      exact.at(i++ / columns).push_back(to_rational(number));
    }
    return exact;
  }
  if (rows == 0) return RowsD::strided<double>(nullptr, 0, columns, 0);
  return with_dtype(array, [&]<class T>(T) -> RowsD {
    if constexpr (detail::NarrowInteger<T>) {
      throw py::type_error("these numbers cannot be read in place");
    } else {
      return RowsD::strided(static_cast<const T*>(array.data()), rows, columns, array.strides(0),
                            array.strides(1));
    }
  });
}

/// As to_rings() gives them.
py::tuple to_lists(const hull_d::Sets& sets) {
  std::vector<hull_d::IdSpan> lists(sets.size());
  for (std::size_t k = 0; k < lists.size(); ++k) lists[k] = sets[k];
  return to_rings(lists);
}

py::array to_flat(const RegionD::List<double>& rows) {
  std::vector<double> all;
  for (const std::vector<double>& row : rows) all.insert(all.end(), row.begin(), row.end());
  return to_array<double>(std::move(all));
}

/// Corners are given by their places in indices().
void bind_hull_d(py::module_& module) {
  using hull_d::Access;
  py::class_<HullD> type(module, "HullD");
  type.def(py::init([](const py::array& array, std::size_t limit) {
    const RowsD points = rows_in(array);
    return unlocked([&] { return convex_hull_d(points, {limit}); });
  }));
  type.def("dimension", &HullD::dimension);
  type.def("indices", [](const HullD& hull) { return to_indices(hull.indices()); });
  type.def("facets", [](const HullD& hull) { return to_lists(Access::data(hull).facets); });
  type.def("simplices", [](const HullD& hull) {
    hull_d::Triangulation found = unlocked([&] { return triangulation_of(Access::data(hull)); });
    return py::make_tuple(to_lists(found.simplices)[0], to_indices(std::move(found.counts)));
  });
  type.def("half_spaces", [](const HullD& hull) {
    RegionD::List<double> rows;
    for (HalfSpaceD& row : unlocked([&] { return hull.half_spaces(); })) {
      rows.emplace_back(std::move(row.normal)).push_back(row.offset);
    }
    return to_flat(rows);
  });
  type.def("volume", [](const HullD& hull) {
    const Rational volume = unlocked([&] { return hull.exact_volume(); });
    return py::make_tuple(volume.to_double(), to_fraction(volume));
  });
  type.def("faces_point", [](const HullD& hull, const py::array& array) {
    const RowsD point = rows_in(array);
    return to_array<bool>(unlocked([&] {
      const kernel::IntegerRow lifted = Access::data(convex_hull_d(point)).corners.integers(0);
      std::vector<std::uint8_t> faces;
      for (const kernel::IntegerRow& row : exact_rows(Access::data(hull))) {
        faces.push_back(sgn(kernel::dot(row, lifted)) < 0 ? 1 : 0);
      }
      return faces;
    }));
  });
}

void bind_region(py::module_& module) {
  using Region = const RegionD&;
  py::class_<RegionD> type(module, "RegionD");
  type.def(py::init([](const py::array& left, const py::array& right, std::size_t limit) {
    const RowsD a = rows_in(left);
    const RowsD b = rows_in(right);
    return unlocked([&] { return half_space_intersection(a, b, {limit}); });
  }));
  type.def("parts", [](Region region) {
    return py::make_tuple(
        region.dimension(), to_array<double>(hull_d::Access::data(region).vertices),
        to_flat(region.rays()), to_flat(region.lines()), to_indices(region.needed()));
  });
  type.def("exact_vertices", [](Region region) {
    py::list numbers;
    for (const auto& vertex : unlocked([&] { return region.exact_vertices(); })) {
      handle_signals();
      for (const Rational& number : vertex) numbers.append(to_fraction(number));
    }
    return numbers;
  });
  type.def("tight_rows", [](Region region) {
    const hull_d::Generators& data = hull_d::Access::data(region);
    return py::make_tuple(to_lists(data.tight), to_indices(data.numbers));
  });
}

}  // namespace

void bind_any_dimension(py::module_& module) {
  bind_hull_d(module);
  bind_region(module);
}

}  // namespace exacthull::python
