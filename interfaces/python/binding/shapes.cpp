#include <exacthull/enclosing.hpp>
#include <exacthull/measures_3.hpp>

#include "formats/enclosed.hpp"
#include "interfaces/python/binding/arrays.hpp"

namespace exacthull::python {
namespace {

template <class P>
py::array to_vector(const P& point) {
  return py::array_t<double>(kernel::axes_of<P>, kernel::coordinates_of(point).data());
}

template <class Rows>
py::array to_matrix(const Rows& rows) {
  return to_array<double>(std::vector(rows.begin(), rows.end()));
}

template <class Result>
Result in_range(std::optional<Result> result) {
  if (!result) throw Error("the hull is empty, or the result beyond the range of a float");
  return *std::move(result);
}

/// The members of an Enclosure.
using Terms = std::tuple<std::optional<std::size_t>, double, bool, std::optional<std::size_t>,
                         std::optional<double>>;

/// A method that answers each row of an array.
template <std::size_t N, class Number, class Convex, class Ask>
auto on_each_point(Ask ask) {
  return [ask](const Convex& shape, const py::array& array) {
    const kernel::PointsIn<N> points = points_of<N>(array);
    std::vector<Number> answers(points.size());
    unlocked([&] {
      for_each_point(points, [&](std::size_t i, const auto& p) {
        answers[i] = static_cast<Number>(ask(shape, p));
      });
    });
    return to_array<Number>(std::move(answers));
  };
}

/// What polygons and polyhedra have in common.
template <class Convex, std::size_t N>
py::class_<Convex> bind_convex(py::module_& module, const char* name) {
  py::class_<Convex> type(module, name);
  type.def(py::init([](const py::array& array) {
    const kernel::PointsIn<N> points = points_of<N>(array);
    return unlocked([&] { return Convex(points); });
  }));
  type.def("indices", [](const Convex& shape) { return to_indices(shape.indices()); });
  type.def("area",
           [](const Convex& shape) { return unlocked([&] { return area(shape).to_double(); }); });
  type.def("centroid", [](const Convex& shape) {
    return to_vector(unlocked([&] { return nearest_point(in_range(centroid(shape))); }));
  });
  type.def("diameter", [](const Convex& shape) {
    return unlocked([&] { return in_range(diameter(shape)).length.to_double(); });
  });
  type.def("locate", on_each_point<N, std::int8_t, Convex>([](const Convex& shape, const auto& p) {
             return static_cast<int>(locate(shape, p)) - static_cast<int>(Location::boundary);
           }));
  type.def("signed_distance",
           on_each_point<N, double, Convex>(
               [](const Convex& shape, const auto& p) { return signed_distance(shape, p); }));
  type.def("support",
           on_each_point<N, std::ptrdiff_t, Convex>([](const Convex& shape, const auto& p) {
             return in_range(extreme_vertex(shape, p));
           }));
  type.def("minkowski_sum", [](const Convex& shape, const Convex& other) {
    return exact_vertices(unlocked([&] { return minkowski_sum(shape, other); }));
  });
  type.def("intersection", [](const Convex& shape, const Convex& other) {
    return exact_vertices(unlocked([&] { return intersection(shape, other); }));
  });
  type.def("clipped", [](const Convex& shape, const std::array<double, N>& normal, double offset) {
    const auto direction = kernel::point_at<kernel::PointIn<N>>(normal);
    return exact_vertices(unlocked([&] { return clipped(shape, {direction, offset}); }));
  });
  type.def("enclosing", [](const Convex& shape, const Terms& terms) {
    const auto enclosure = std::make_from_tuple<Enclosure>(terms);
    return exact_vertices(unlocked([&] { return enclosing_hull(shape, enclosure); }));
  });
  type.def("enclosed_for", [](const Convex& shape, const Terms& terms, const std::string& path) {
    const auto enclosure = std::make_from_tuple<Enclosure>(terms);
    const auto format = formats::hull_format_named(formats::extension_of(path));
    const formats::Enclosed<Convex> result = unlocked([&] {
      return enclosed_for(format.value_or(formats::HullFormat::xy), formats::Numbers::nearest,
                          shape, enclosure);
    });
    return py::make_tuple(exact_vertices(result.shape), result.half_spaces);
  });
  type.def("hausdorff_distance", [](const Convex& shape, const Convex& other) {
    return unlocked([&] { return in_range(hausdorff_distance(shape, other)).to_double(); });
  });
  return type;
}

void bind_polygon(py::module_& module) {
  using Polygon = const ConvexPolygon&;
  py::class_<ConvexPolygon> type = bind_convex<ConvexPolygon, 2>(module, "Polygon");
  type.def("perimeter",
           [](Polygon shape) { return unlocked([&] { return perimeter(shape).to_double(); }); });
  type.def("width", [](Polygon shape) {
    return unlocked([&] { return in_range(width(shape)).length.to_double(); });
  });
  type.def("ball", [](Polygon shape) {
    const EnclosingCircle circle = in_range(unlocked([&] { return min_enclosing_circle(shape); }));
    return py::make_tuple(to_vector(circle.center), circle.radius);
  });
  type.def("rectangle", [](Polygon shape) {
    return to_matrix(
        in_range(in_range(unlocked([&] { return min_area_rectangle(shape); })).corners));
  });
  type.def("half_spaces", [](Polygon shape) {
    return to_array<double>(unlocked([&] { return half_planes(shape); }));
  });
  type.def("intersects", [](Polygon shape, Polygon other) {
    return unlocked([&] { return relate(shape, other).relation != Relation::disjoint; });
  });
}

void bind_polyhedron(py::module_& module) {
  using Solid = const ConvexPolyhedron&;
  py::class_<ConvexPolyhedron> type = bind_convex<ConvexPolyhedron, 3>(module, "Polyhedron");
  type.def("volume",
           [](Solid shape) { return unlocked([&] { return volume(shape).to_double(); }); });
  type.def("inertia", [](Solid shape) {
    std::vector<Point3> rows;
    for (const auto& [x, y, z] : unlocked([&] { return inertia(shape); })) {
      rows.push_back(nearest_point(ExactPoint3{x, y, z}));
    }
    return to_array<double>(std::move(rows));
  });
  type.def("ball", [](Solid shape) {
    const EnclosingSphere sphere = in_range(unlocked([&] { return min_enclosing_sphere(shape); }));
    return py::make_tuple(to_vector(sphere.center), sphere.radius);
  });
  type.def("box", [](Solid shape) {
    const EnclosingBox box = in_range(unlocked([&] { return oriented_box(shape); }));
    return py::make_tuple(to_vector(box.center), to_matrix(box.axes), to_matrix(box.half_extents),
                          to_matrix(box.corners), box.volume.to_double());
  });
  type.def("half_spaces", [](Solid shape) {
    return to_array<double>(unlocked([&] { return half_spaces(shape); }));
  });
  type.def("intersects", [](Solid shape, Solid other) {
    return unlocked([&] { return intersects(shape, other); });
  });
}

}  // namespace

void bind_shapes(py::module_& module) {
  bind_polygon(module);
  bind_polyhedron(module);
}

}  // namespace exacthull::python
