#include <exacthull/constructions.hpp>
#include <exacthull/predicates.hpp>

#include "interfaces/python/binding/arrays.hpp"

namespace exacthull::python {
namespace {

template <class Enumeration>
  requires std::is_enum_v<Enumeration>
py::object to_answer(Enumeration value) {
  return py::int_(static_cast<int>(value));
}

/// A point as fractions, or else the number of its Solutions.
template <class Plain, class Exact>
py::object to_answer(const detail::AnyConstruction<Plain, Exact>& construction) {
  if (!construction) return to_answer(construction.solutions());
  return to_fractions(std::vector{construction.exact()})[py::int_(0)];
}

/// Applies `function` to the Count rows of the array, each of N coordinates, if that is its shape.
template <std::size_t N, std::size_t Count, class Function>
void apply_to_rows(const py::array& array, const Function& function, py::object& answer) {
  if (array.ndim() != 2 || array.shape(0) != py::ssize_t{Count} || array.shape(1) != py::ssize_t{N})
    return;
  const auto points = kernel::to_exact(points_of<N>(array));
  [&]<std::size_t... Row>(std::index_sequence<Row...>) {
    answer = to_answer(function(points[Row]...));
  }(std::make_index_sequence<Count>());
}

struct Arity {
  std::size_t axes;
  std::size_t points;
};

/// The function takes its points as the rows of one array, in any of these shapes.
template <Arity... Shapes, class Function>
void define(py::module_& module, const char* name, Function function) {
  module.def(name, [name, function](const py::array& array) {
    py::object answer;
    (apply_to_rows<Shapes.axes, Shapes.points>(array, function, answer), ...);
    if (answer) return answer;
    std::string shapes;
    for (const Arity shape : {Shapes...}) {
      shapes += (shapes.empty() ? "" : ", or ") + std::to_string(shape.points) + " points of " +
                std::to_string(shape.axes) + " coordinates";
    }
    throw Error(name + (" takes " + shapes));
  });
}

py::array sides_of(const py::array& spanning, const py::array& array) {
  return with_axes(array, [&](auto axes) {
    const auto on = kernel::to_exact(points_of<axes>(spanning));
    if (on.size() != axes) throw Error("a line takes two points, and a plane three");
    const auto points = points_of<axes>(array);
    return [&]<std::size_t... Row>(std::index_sequence<Row...>) {
      return to_array<std::int8_t>(unlocked([&] { return orientations(on[Row]..., points); }));
    }(std::make_index_sequence<axes>());
  });
}

py::array locations_in_ring(const py::array& vertices, const py::array& array, bool even_odd) {
  const Points ring = points_of<2>(vertices);
  const Points points = points_of<2>(array);
  const FillRule rule = even_odd ? FillRule::even_odd : FillRule::nonzero;
  std::vector<Location> places(points.size());
  unlocked([&] {
    for_each_point(
        points, [&](std::size_t i, const auto& p) { places[i] = locate_in_ring(ring, p, rule); });
  });
  return to_array<std::underlying_type_t<Location>>(std::move(places));
}

}  // namespace

#define EXACTHULL_DEFINE(name, ...)  \
  define<__VA_ARGS__>(module, #name, \
                      [](const auto&... points) { return exacthull::name(points...); })

void bind_kernel(py::module_& module) {
  EXACTHULL_DEFINE(orientation, Arity{2, 3}, Arity{3, 4});
  EXACTHULL_DEFINE(in_circle, Arity{2, 4});
  EXACTHULL_DEFINE(in_sphere, Arity{3, 5});
  EXACTHULL_DEFINE(compare_distance, Arity{2, 3}, Arity{3, 3});
  EXACTHULL_DEFINE(locate_on_segment, Arity{2, 3}, Arity{3, 3});
  EXACTHULL_DEFINE(locate_in_triangle, Arity{2, 4}, Arity{3, 4});
  EXACTHULL_DEFINE(relate_segments, Arity{2, 4}, Arity{3, 4});
  EXACTHULL_DEFINE(relate_segment_triangle, Arity{3, 5});
  EXACTHULL_DEFINE(intersect_lines, Arity{2, 4}, Arity{3, 4});
  EXACTHULL_DEFINE(intersect_line_plane, Arity{3, 5});
  EXACTHULL_DEFINE(intersect_planes, Arity{3, 9});
  EXACTHULL_DEFINE(circumcenter, Arity{2, 3}, Arity{3, 3}, Arity{3, 4});
  EXACTHULL_DEFINE(project_on_line, Arity{2, 3}, Arity{3, 3});
  EXACTHULL_DEFINE(project_on_plane, Arity{3, 4});
  module.def("orientations", sides_of);
  module.def("locate_in_ring", locations_in_ring);
  module.def("ring_orientation", [](const py::array& vertices) {
    const Points ring = points_of<2>(vertices);
    return to_answer(unlocked([&] { return ring_orientation(ring); }));
  });
}

}  // namespace exacthull::python
