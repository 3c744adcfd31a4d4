// Instantiates the templates for doubles, 64-bit integers and rationals.

#include <string>

#include "algorithms/hull_2/compiled.hpp"
#include "algorithms/hull_2/generic/dispatch.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/views/point_view.hpp"

namespace exacthull {
namespace {

/// Calls work(geometry, input), once it is known that the points are finite.
template <class Work>
auto in_domain(const Points& points, std::pmr::memory_resource* memory, Work work) {
  using detail::CompiledGeometry;
  const kernel::Domain domain = kernel::domain_of(points);
  if (domain == kernel::Domain::rationals) {
    return work(CompiledGeometry<ExactPoint>({}, memory), kernel::to_exact(points));
  }
  if (domain == kernel::Domain::integers) {
    return work(CompiledGeometry<kernel::IntegerPoint>({}, memory),
                kernel::PointView<kernel::IntegerPoint>(points));
  }
  kernel::require_finite(points);
  return work(CompiledGeometry<Point>({}, memory), kernel::PointView<Point>(points));
}

template <class Work>
auto ask(const Points& points, Work work) {
  return kernel::guarded([&] { return in_domain(points, std::pmr::new_delete_resource(), work); });
}

std::string describe(Shape shape, const Contact& contact) {
  const auto edge = [](Edge e) {
    return "the edge from point " + std::to_string(e.from) + " to point " + std::to_string(e.to);
  };
  return std::string("the ") + (shape == Shape::polygon ? "polygon" : "polyline") +
         " is not simple: " + edge(contact.first) + " meets " + edge(contact.second);
}

}  // namespace

void detail::named_hull(const Points& points, const Options& options,
                        std::pmr::memory_resource* memory, Hull& hull) {
  in_domain(points, memory,
            [&](const auto& g, const auto& input) { compute_hull(g, input, options, hull); });
}

NotSimpleError::NotSimpleError(Shape shape, const Contact& contact)
    : Error(describe(shape, contact)), contact_(contact) {}

SimplicityVerdict is_simple(const Points& vertices, Shape shape) {
  return ask(vertices, [&](const auto& g, const auto& input) {
    return detail::simplicity_of(g, input, shape);
  });
}

std::optional<Winding> orientation(const Points& polygon) {
  return ask(polygon,
             [](const auto& g, const auto& input) { return detail::winding_of(g, input); });
}

bool is_convex(const Points& ring) {
  return ask(ring,
             [](const auto& g, const auto& input) { return detail::is_convex_ring(g, input); });
}

}  // namespace exacthull
