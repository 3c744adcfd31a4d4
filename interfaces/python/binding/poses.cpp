// Arrays of poses, and the collision queries. Each array has a row for each answer, or one for all.

#include <limits>

#include "algorithms/convex/collision/placement.hpp"
#include "algorithms/convex/shape.hpp"
#include "interfaces/python/binding/arrays.hpp"

namespace exacthull::python {
namespace {

using Doubles = py::array_t<double, py::array::c_style | py::array::forcecast>;

struct Batch {
  explicit Batch(const Doubles& array)
      : data(array.data()),
        count(static_cast<std::size_t>(array.shape(0))),
        width(count == 0 ? 0 : static_cast<std::size_t>(array.size()) / count) {}

  const double* operator[](std::size_t i) const { return data + (count == 1 ? 0 : i * width); }

  const double* data;
  std::size_t count;
  std::size_t width;
};

template <std::size_t N>
std::array<double, N> vector_at(const double* numbers) {
  std::array<double, N> vector{};
  if (numbers != nullptr) std::copy_n(numbers, N, vector.begin());
  return vector;
}

/// Returns make(i) for each i. An error names its place, if there are several.
template <class Make>
auto for_each_pose(std::size_t count, const Make& make) {
  std::vector<std::invoke_result_t<Make, std::size_t>> results;
  results.reserve(count);
  unlocked([&] {
    for (std::size_t i = 0; i < count; ++i) {
      kernel::checkpoint();
      try {
        results.push_back(make(i));
      } catch (const Error& error) {
        if (count == 1) throw;
        throw Error("pose " + std::to_string(i) + ": " + error.what());
      }
    }
  });
  return results;
}

Pose2 turned_by(const double* angle, const std::array<double, 2>& shift) {
  return Pose2::from_angle(*angle, shift);
}
Pose turned_by(const double* q, const std::array<double, 3>& shift) {
  return Pose::from_quaternion({.w = q[0], .x = q[1], .y = q[2], .z = q[3]}, shift);
}

template <std::size_t N>
struct Poses {
  /// Each turn is a matrix; or else an angle in the plane, and w, x, y and z in space.
  Poses(const Doubles& turns, const std::optional<Doubles>& translations, std::size_t count) {
    const Batch rows(turns);
    const auto shifts = translations ? std::optional(Batch(*translations)) : std::nullopt;
    const std::size_t columns = turns.ndim() == 3 ? static_cast<std::size_t>(turns.shape(2)) : 0;
    all = for_each_pose(count, [&](std::size_t i) {
      const double* const shift = shifts ? (*shifts)[i] : nullptr;
      if (columns == 0) return turned_by(rows[i], vector_at<N>(shift));
      return collision::pose_from_rows<N>(rows[i], rows.width / columns, columns, shift);
    });
  }

  const collision::PoseIn<N>& operator[](std::size_t i) const {
    return all[all.size() == 1 ? 0 : i];
  }

  std::vector<collision::PoseIn<N>> all;
};

/// Some numbers, and then the coordinates of some points.
template <std::size_t Numbers, class... P>
auto joined(const std::array<double, Numbers>& numbers, const P&... points) {
  std::array<double, (Numbers + ... + kernel::axes_of<P>)> row{};
  auto end = std::ranges::copy(numbers, row.begin()).out;
  ((end = std::ranges::copy(kernel::coordinates_of(points), end).out), ...);
  return row;
}

std::array<Point, 2> nearest_pair(const Distance& d) {
  return {nearest_point(d.first.point), nearest_point(d.second.point)};
}
std::array<Point3, 2> nearest_pair(const Distance3& d) {
  return {nearest_point(d.first), nearest_point(d.second)};
}

template <std::size_t N>
void bind_queries(py::module_& module, const char* name) {
  using Shape = const convex::Convex<N>&;
  using At = const Poses<N>&;
  py::class_<Poses<N>>(module, name)
      .def(py::init<const Doubles&, const std::optional<Doubles>&, std::size_t>());
  module.def("within", [](Shape a, At here, Shape b, At there, const Doubles& distances,
                          std::size_t count) {
    return to_array<bool>(for_each_pose(count, [&, limits = Batch(distances)](std::size_t i) {
      return static_cast<std::uint8_t>(within(a, here[i], b, there[i], *limits[i]));
    }));
  });
  module.def("proximity", [](Shape a, At here, Shape b, At there, std::size_t count) {
    return to_array<double>(for_each_pose(count, [&](std::size_t i) {
      const auto [lower, upper, first, second, normal] = proximity(a, here[i], b, there[i]).value();
      return joined(std::array{lower, upper}, first, second, normal);
    }));
  });
  module.def("first_contact", [](Shape a, At here, Shape b, At there, const Doubles& motions,
                                 std::size_t count) {
    return to_array<double>(for_each_pose(count, [&, moves = Batch(motions)](std::size_t i) {
      const auto found = first_contact(a, here[i], vector_at<N>(moves[i]), b, there[i]);
      if (found) return joined(std::array{found->time}, found->point, found->normal);
      std::array<double, 1 + 2 * N> never{};
      never.fill(std::numeric_limits<double>::quiet_NaN());
      never[0] = std::numeric_limits<double>::infinity();
      return never;
    }));
  });
  module.def("transformed", [](Shape shape, At pose) {
    return exact_vertices(unlocked([&] { return transformed(shape, pose.all.at(0)); }));
  });
  module.def("distance", [](Shape a, Shape b) {
    return to_array<double>(for_each_pose(1, [&](std::size_t) {
      const auto found = distance(a, b).value();
      const auto [first, second] = nearest_pair(found);
      return joined(std::array{found.length.to_double()}, first, second);
    }));
  });
}

}  // namespace

void bind_poses(py::module_& module) {
  bind_queries<2>(module, "Poses2");
  bind_queries<3>(module, "Poses3");
}

}  // namespace exacthull::python
