#include <map>

#include "formats/hull_text.hpp"
#include "formats/pictures/solid_picture.hpp"
#include "formats/read.hpp"
#include "formats/text/output.hpp"
#include "interfaces/python/binding/arrays.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::python {
namespace {

/// The points, and the warnings.
py::tuple read_file(const std::string& path, const std::map<std::string, std::string>& choices,
                    std::optional<std::string> columns, bool exact) {
  std::vector<std::string> warnings;
  formats::ReadOptions options;
  for (const auto& [name, value] : choices) formats::choose(options, name, value);
  options.columns = std::move(columns);
  options.warn = [&](const std::string& warning) {
    warnings.push_back(formats::harmless(warning));
  };

  formats::PointInput input =
      unlocked([&] { return formats::PointInput(formats::file_source(path), options); });
  return input.with_point_type(
      exact ? formats::Numbers::exact : formats::Numbers::nearest, [&]<class P>(const P&) {
        formats::PointList<P> list = unlocked([&] { return input.read<P>(); });
        const auto unused = std::ranges::count(input.remarks().unused, true);
        if (unused > 0 && !options.skip_unused) {
          options.warn(path + ": no face uses " + std::to_string(unused) +
                       " of the vertices; skip_unused=True leaves them out");
        }
        py::array points;
        if constexpr (std::is_same_v<decltype(P::x), double>) {
          points = to_array<double>(std::move(list.points));
        } else {
          points = to_fractions(list.points);
        }
        return py::make_tuple(points, warnings);
      });
}

std::string picture_of(const py::array& array, const std::string& title) {
  constexpr pictures::Size size{360, 300};
  return with_axes(array, [&](auto axes) {
    const auto points = kernel::to_doubles(points_of<axes>(array));
    if constexpr (axes == 2) {
      return pictures::hull_picture(points, points, Shape::points, size, title).svg();
    } else {
      const std::vector<std::vector<std::size_t>> faces = convex_hull_3(points).faces();
      return pictures::hull_picture_3({}, points, faces, size, title).svg();
    }
  });
}

using Rows = std::vector<std::vector<double>>;

/// `indices` are those of the corners in the input, if they are points of it.
template <class P>
std::string hull_bytes(std::vector<P> corners, const std::vector<std::size_t>& indices,
                       int dimension, const Rows& rows, const formats::HullStyle& style) {
  formats::FileHull<P> hull{
      .vertices = std::move(corners), .indices = indices, .half_spaces = rows};
  hull.dimension = static_cast<decltype(hull.dimension)>(dimension);
  if constexpr (kernel::axes_of<P> == 3) hull.faces = convex_hull_3(hull.vertices).faces();
  return kernel::guarded([&] { return hull_text(hull, style); });
}

/// Returns the warnings.
std::vector<std::string> write_hull(const std::string& path, const py::array& corners,
                                    const std::vector<std::size_t>& indices, int dimension,
                                    const Rows& rows, const std::string& title) {
  std::vector<std::string> warnings;
  const std::string extension = formats::extension_of(path);
  const formats::HullStyle style{
      .format = formats::hull_format_named(extension).value_or(formats::HullFormat::xy),
      .warn = [&](const std::string& warning) { warnings.push_back(warning); }};
  const std::string bytes = with_axes(corners, [&](auto axes) {
    if (formats::is_foreign_extension(extension) || !suits(style.format, axes)) {
      throw Error(std::string("a hull in ") + (axes == 2 ? "the plane" : "space") +
                  " is not written as ." + extension);
    }
    if (style.format == formats::HullFormat::svg) return picture_of(corners, title);
    const auto points = points_of<axes>(corners);
    return unlocked([&] {
      return kernel::domain_of(points) == kernel::Domain::doubles
                 ? hull_bytes(kernel::to_doubles(points), indices, dimension, rows, style)
                 : hull_bytes(kernel::to_exact(points), indices, dimension, rows, style);
    });
  });
  try {
    formats::write_file(path, bytes);
  } catch (const Error&) {
    PyErr_SetFromErrnoWithFilename(PyExc_OSError, path.c_str());
    throw py::error_already_set();
  }
  return warnings;
}

}  // namespace

void bind_files(py::module_& module) {
  module.def("read", read_file);
  module.def("write", write_hull);
  module.def("picture", picture_of);
}

}  // namespace exacthull::python
