#pragma once

// From NumPy's arrays to the library's points, and from its results to arrays. The package's Python
// code has already given each array a type that is read here.

#include <pybind11/numpy.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include <cstring>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include <exacthull/exacthull.hpp>

#include "kernel/numbers/interruption.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull::python {

namespace py = pybind11;

using Integers = py::array_t<std::int64_t, py::array::c_style | py::array::forcecast>;

void bind_hulls(py::module_& module);
void bind_shapes(py::module_& module);
void bind_poses(py::module_& module);
void bind_any_dimension(py::module_& module);
void bind_kernel(py::module_& module);
void bind_files(py::module_& module);
void bind_oracle(py::module_& module);

/// From and to fractions.Fraction.
Rational to_rational(py::handle fraction);
py::object to_fraction(const Rational& number);

/// Runs Python's handlers of the signals that have come, and throws what they raise.
void handle_signals();

/// Returns work(), which touches nothing of Python's, and lets other threads run meanwhile. Ctrl-C
/// ends it at its next checkpoint.
template <class Work>
auto unlocked(const Work& work) {
  const kernel::Watch watch(handle_signals);
  const py::gil_scoped_release released;
  return work();
}

/// Returns use(axes), where the argument's type has the array's number of columns as its value.
template <class Use>
auto with_axes(const py::array& array, const Use& use) {
  if (array.ndim() == 2 && array.shape(1) == 3)
    return use(std::integral_constant<std::size_t, 3>());
  return use(std::integral_constant<std::size_t, 2>());
}

/// Returns use(T{}) for the array's type of number.
template <class Use>
auto with_dtype(const py::array& array, const Use& use) {
  const char kind = array.dtype().kind();
  const py::ssize_t size = array.itemsize();
  if (kind == 'f' && size == 8) return use(double{});
  if (kind == 'f' && size == 4) return use(float{});
  if (kind != 'i' && kind != 'u') throw py::type_error("these coordinates cannot be read in place");
  if (size == 8) return kind == 'i' ? use(std::int64_t{}) : use(std::uint64_t{});
  if (size == 4) return kind == 'i' ? use(std::int32_t{}) : use(std::uint32_t{});
  if (size == 2) return kind == 'i' ? use(std::int16_t{}) : use(std::uint16_t{});
  return kind == 'i' ? use(std::int8_t{}) : use(std::uint8_t{});
}

/// A view of the array, or a copy if it holds fractions.
template <std::size_t N>
kernel::PointsIn<N> points_of(const py::array& array) {
  if (array.ndim() != 2 || array.shape(1) != py::ssize_t{N}) {
    throw Error("these points need " + std::to_string(N) + " coordinates each");
  }
  const auto count = static_cast<std::size_t>(array.shape(0));
  if (array.dtype().kind() == 'O') {
    std::vector<std::array<Rational, N>> exact(count);
    for (std::size_t i = 0; const py::handle number : array.attr("flat")) {
      exact.at(i / N)[i % N] = to_rational(number);
      ++i;
    }
    return kernel::PointsIn<N>(std::move(exact));
  }
  std::array<detail::Progression, N> axes;
  for (std::size_t k = 0; k < N; ++k) {
    axes[k] = {
        static_cast<const char*>(array.data()) + static_cast<py::ssize_t>(k) * array.strides(1),
        array.strides(0)};
  }
  return kernel::PointsAccess::view<kernel::PointsIn<N>>(
      with_dtype(array, [&]<class T>(T) { return detail::in_place<T>(axes, count).layout; }));
}

/// Calls use(index, point) on each of the points, as doubles where that rounds nothing.
template <kernel::PointSet S, class Use>
void for_each_point(const S& points, const Use& use) {
  kernel::require_finite(points);
  const bool doubles = kernel::domain_of(points) == kernel::Domain::doubles;
  for (std::size_t i = 0; i < points.size(); ++i) {
    kernel::checkpoint();
    if (doubles) {
      use(i, kernel::read_point(points, i));
    } else {
      use(i, kernel::read_exact(points, i));
    }
  }
}

/// Takes over the items, each a Number or a row of them.
template <class Number, class Item>
py::array to_array(std::vector<Item> items) {
  constexpr std::size_t width =
      sizeof(Item) / sizeof(Number);  // NOLINT(bugprone-sizeof-expression): they may be one type.
  std::vector<std::size_t> shape{items.size()};
  if (width > 1) shape.push_back(width);
  if (items.empty()) return py::array_t<Number>(shape);
  auto owner = std::make_unique<std::vector<Item>>(std::move(items));
  const py::capsule base(owner.get(),
                         [](void* kept) { delete static_cast<std::vector<Item>*>(kept); });
  return {py::dtype::of<Number>(), shape, owner.release()->data(), base};
}

template <class Item>
py::array to_indices(std::vector<Item> items) {
  return to_array<std::ptrdiff_t>(std::move(items));
}

/// An array of fractions, a row a point.
template <class Exact>
py::array to_fractions(const std::vector<Exact>& points) {
  py::list numbers;
  for (const Exact& point : points) {
    for (const Rational& number : kernel::coordinates_of(point))
      numbers.append(to_fraction(number));
  }
  const py::object flat = py::module_::import("numpy").attr("array")(numbers, "object");
  return flat.attr("reshape")(-1, kernel::axes_of<Exact>);
}

/// Floats where that rounds nothing, and otherwise fractions.
template <class Convex>
py::array exact_vertices(const Convex& shape) {
  return shape.has_double_vertices() ? to_array<double>(shape.vertices())
                                     : to_fractions(shape.exact_vertices());
}

/// Rings, one after another, and where each begins and the last ends.
template <class Rings>
py::tuple to_rings(const Rings& rings) {
  std::vector<std::size_t> joined;
  std::vector<std::size_t> offsets{0};
  offsets.reserve(rings.size() + 1);
  for (const auto& ring : rings) {
    for (const std::size_t index : ring) joined.push_back(index);
    offsets.push_back(joined.size());
  }
  return py::make_tuple(to_indices(std::move(joined)), to_indices(std::move(offsets)));
}

inline std::span<const std::int64_t> span_of(const Integers& array) {
  return {array.data(), static_cast<std::size_t>(array.size())};
}

}  // namespace exacthull::python
