#pragma once

// What a ConvexPolygon holds. Everything in this folder orders points by x, then y. That is the
// order of x after an infinitesimal shear, so vertical edges need no case of their own.

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

#include <exacthull/convex_polygon.hpp>

#include "kernel/predicates/vertices.hpp"

namespace exacthull::convex {

using kernel::Arrow;
using kernel::Vertex;

/// Corners counter-clockwise from the least. The lower chain ascends from vertex 0 to vertex `top`,
/// and the upper chain descends from there back to vertex 0.
struct Ring {
  Ring() = default;
  explicit Ring(std::vector<Vertex> corners);

  std::vector<Vertex> vertices;
  std::vector<std::int64_t> keys;  ///< The order_key of each vertex.
  std::size_t top = 0;

  [[nodiscard]] std::size_t size() const { return vertices.size(); }
  [[nodiscard]] bool empty() const { return vertices.empty(); }
  [[nodiscard]] std::size_t edge_count() const { return size() < 2 ? 0 : size(); }
  [[nodiscard]] std::size_t next(std::size_t i) const { return i + 1 == size() ? 0 : i + 1; }
  [[nodiscard]] std::size_t previous(std::size_t i) const { return (i == 0 ? size() : i) - 1; }
  /// For i below twice the size.
  [[nodiscard]] std::size_t wrapped(std::size_t i) const { return i < size() ? i : i - size(); }

  const Vertex& operator[](std::size_t i) const { return vertices[i]; }
  [[nodiscard]] Arrow edge(std::size_t i) const { return {vertices[i], vertices[next(i)]}; }
  [[nodiscard]] const Vertex& least() const { return vertices.front(); }
  [[nodiscard]] const Vertex& greatest() const { return vertices[top]; }

  /// Whether p is neither before the least vertex nor after the greatest.
  [[nodiscard]] bool spans(const Vertex& p) const {
    return !empty() && !less_xy(p, least()) && !less_xy(greatest(), p);
  }
};

/// The last of first, ..., end - 1 for which `holds`, given that it holds up to some place and not
/// after. It is taken to hold for `first`. The steps are counted in advance, so that a cheap
/// test needs no branch.
template <class Holds>
std::size_t last_where(std::size_t first, std::size_t end, const Holds& holds) {
  for (std::size_t count = end - first; count > 1; count -= count / 2) {
    const std::size_t middle = first + count / 2;
    first = holds(middle) ? middle : first;
  }
  return first;
}

/// The smallest feature of a ring that holds a point.
struct Place {
  Feature feature;
  std::size_t index;
};

/// Nothing when p is outside. O(log n).
std::optional<Place> place_of(const Ring& ring, const Vertex& p);

/// The edge of min_area_rectangle(). The ring must not be empty.
std::size_t least_rectangle_edge(const Ring& ring);

}  // namespace exacthull::convex

namespace exacthull {

struct ConvexPolygon::Data {
  convex::Ring ring;
  std::vector<std::size_t> indices;
  bool all_doubles;
};

struct detail::PolygonAccess {
  static const convex::Ring& ring(const ConvexPolygon& polygon) {
    static const convex::Ring none;
    return polygon.data_ ? polygon.data_->ring : none;
  }

  /// `corners` must be as Ring::vertices.
  static ConvexPolygon make(std::vector<convex::Vertex> corners,
                            std::vector<std::size_t> indices = {});
};

namespace convex {

inline const Ring& ring_of(const ConvexPolygon& polygon) {
  return detail::PolygonAccess::ring(polygon);
}

}  // namespace convex
}  // namespace exacthull
