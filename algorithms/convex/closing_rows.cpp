// Faces that meet at a very sharp angle may, once rounded, meet far away or never. Kelley's cutting
// planes close them in: find the vertices of the rows' intersection, and cut off each that is too
// far from the shape, by the row that supports the shape at the point nearest to it.

#include "algorithms/convex/closing_rows.hpp"

#include <algorithm>
#include <limits>
#include <map>
#include <set>
#include <tuple>
#include <utility>

#include "algorithms/convex/enclosing/frame.hpp"
#include "algorithms/convex/facets.hpp"
#include "algorithms/convex/shape.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/wide.hpp"

namespace exacthull::convex {
namespace closing {
namespace {

using kernel::mpq_vector_of;
using kernel::Vector;
using kernel::Wide;
using kernel::widened;

template <std::size_t N>
struct Extent {
  explicit Extent(std::span<const kernel::VertexIn<N>> vertices) {
    std::array<std::array<Vector<Wide, N>, 2>, N> ends;
    const Vector<Wide, N> first = widened(vertices[0].nearest());
    ends.fill({first, first});
    for (const kernel::VertexIn<N>& vertex : vertices) {
      const Vector<Wide, N> p = widened(vertex.nearest());
      centre = centre + (p - first) / static_cast<Wide>(2 * vertices.size());
      for (std::size_t k = 0; k < N; ++k) {
        if (p[k] < ends[k][0][k]) ends[k][0] = p;
        if (p[k] > ends[k][1][k]) ends[k][1] = p;
      }
    }
    Wide size = 0;
    for (std::size_t k = 0; k < N; ++k) {
      const auto& [low, high] = ends[k];
      centre = centre + ((low - first) + (high - first)) / Wide{4 * N};
      size = std::max(size, high[k] - low[k]);
      diameter = std::hypot(diameter, high[k] - low[k]);
      rounding = std::max({rounding, -0x1p-51L * low[k], 0x1p-51L * high[k]});
    }
    centre = centre + first;
    diameter += 2 * rounding;
    tolerance = std::max(0x1.fp-31L * size - 0x1p-1073L, 15 * rounding);
  }

  Vector<Wide, N> centre{};  ///< Likely to be deep inside, however the vertices crowd.
  Wide diameter = 0;         ///< At least that of the shape.
  /// The most that rounding adds to an offset. No row can close in more tightly.
  Wide rounding = std::numeric_limits<double>::denorm_min();
  /// A vertex that seems so near is as near as promised: docs/error-bounds.md has the argument.
  Wide tolerance;
};

/// Let a row be at most e beyond each corner of its face, and r beyond the centre. Then it cuts
/// each ray from the centre through that face within 1 + e / (r - e) times the way there. The two
/// roundings in e and r cover those of the corners, and of this test. The two rows round a flat
/// shape add a few roundings at right angles to that, which the tolerance leaves room for.
template <std::size_t N, class Row, class Face>
bool is_surely_close(const Extent<N>& extent, std::span<const kernel::VertexIn<N>> vertices,
                     const Row& row, const Face& face) {
  const Vector<Wide, N> normal = widened(row.normal);
  Wide gap = 0;
  for (const std::size_t corner : face) {
    gap = std::max(gap, row.offset - dot(normal, widened(vertices[corner].nearest())));
  }
  gap += 2 * extent.rounding;
  const Wide depth = row.offset - dot(normal, extent.centre) - 2 * extent.rounding;
  return depth >= gap + gap * extent.diameter / extent.tolerance;
}

// The point where rows meet, by Cramer's rule.
constexpr auto lines_meet = [](const auto& offsets, const auto& a, const auto& b) {
  return kernel::quotient(turned(a) * offsets[1] - turned(b) * offsets[0], cross(a, b));
};
constexpr auto planes_meet = [](const auto& offsets, const auto& a, const auto& b, const auto& c) {
  const auto across = cross(b, c);
  return kernel::quotient(across * offsets[0] + cross(c, a) * offsets[1] + cross(a, b) * offsets[2],
                          dot(a, across));
};

/// Each row has a pole, and each facet of the poles' hull stands for a vertex of the intersection.
template <std::size_t N, class Row>
class Cutter {
  using Exact = Vector<mpq_class, N>;
  using Vertex = kernel::VertexIn<N>;
  using Distances = kernel::Distances<N>;

 public:
  /// The hull of the `spanning` vertices has the dimension of the shape.
  Cutter(const Convex<N>& shape, const Extent<N>& extent, std::span<const std::size_t> spanning)
      : shape_(shape),
        diameter_(extent.diameter),
        tolerance_(extent.tolerance),
        axes_(enclosing::Frame<N>(shape.vertices(), {}).exact_axes()) {
    if (dot(normal_of(axes_), axes_[0]) == 0) {
      axes_ = {};
      for (std::size_t k = 0; k < N; ++k) axes_[k][k] = 1;
    }
    for (const std::size_t vertex : spanning) {
      centre_ = centre_ + mpq_vector_of(shape.exact_vertex(vertex)) / mpq_class(spanning.size());
    }
  }

  void close_in(std::vector<Row>& rows) {
    for (const Row& row : rows) add(row);
    keep_outermost();
    // A wide box stands in for infinity.
    for (std::size_t k = 0; k < 2 * N; ++k) {
      Vector<double, N> normal{};
      normal[k / 2] = k % 2 == 0 ? 1 : -1;
      add(kernel::point_at<kernel::PointIn<N>>(normal),
          normal[k / 2] * centre_[k / 2] + kernel::mpq_of(4 * (diameter_ + tolerance_)));
    }
    const std::size_t first_cut = poles_.size();
    std::vector<Row> cuts;
    std::vector<Facet<N>> facets;
    do {
      facets = facets_of(poles_);
    } while (cut(facets, cuts));
    std::vector<bool> needed(poles_.size());
    for (const Facet<N>& facet : facets) {
      for (const std::size_t pole : facet) needed[pole] = true;
    }
    for (std::size_t i = 0; i < cuts.size(); ++i) {
      if (needed[first_cut + i]) rows.push_back(cuts[i]);
    }
  }

 private:
  struct Side {
    Vertex normal;
    Rational offset;
  };

  void add(const Row& row) { add(row.normal, row.offset); }

  /// A row that holds a flat shape in its plane is moved out a little.
  void add(const kernel::PointIn<N>& normal, const mpq_class& offset) {
    kernel::checkpoint();
    const Exact direction = mpq_vector_of(normal);
    const mpq_class level = dot(direction, centre_);
    mpq_class depth = offset - level;
    if (depth == 0) depth = kernel::mpq_of(0x1p-60L * tolerance_);
    sides_.push_back({Vertex(normal), kernel::to_rational(level + depth)});
    poles_.push_back(point_of(
        kernel::by_axis<N>([&](std::size_t k) { return dot(axes_[k], direction); }) / depth));
  }

  /// Leaves out the rows whose poles, when rounded, are no corners: they add next to nothing, and
  /// their signs are the hardest. If the others are closed in, so are all.
  void keep_outermost() {
    std::vector<kernel::PointIn<N>> rounded;
    rounded.reserve(poles_.size());
    for (const auto& pole : poles_) rounded.push_back(Vertex(pole).nearest());
    if (!std::ranges::all_of(rounded, [](const auto& p) { return kernel::is_finite(p); })) return;
    std::set<std::size_t> corners;
    for (const Facet<N>& facet : facets_of(rounded)) corners.insert(facet.begin(), facet.end());
    if (corners.empty()) return;
    const auto sides = std::exchange(sides_, {});
    const auto poles = std::exchange(poles_, {});
    for (const std::size_t corner : corners) {
      sides_.push_back(sides[corner]);
      poles_.push_back(poles[corner]);
    }
  }

  /// Rounded to doubles, unless it is beyond their range.
  [[nodiscard]] Vertex vertex_at(const Facet<N>& facet) const {
    const Vertex offsets(kernel::point_at<kernel::ExactPointIn<N>>(
        kernel::by_axis<N>([&](std::size_t k) { return sides_[facet[k]].offset; })));
    const auto meet = [&](auto... side) {
      if constexpr (N == 2) return kernel::exactly(lines_meet, offsets, sides_[side].normal...);
      if constexpr (N == 3) return kernel::exactly(planes_meet, offsets, sides_[side].normal...);
    };
    const Vertex exact(std::apply(meet, facet));
    return kernel::is_finite(exact.nearest()) ? Vertex(exact.nearest()) : exact;
  }

  /// One row for each vertex, edge or face of the shape that has a far vertex before it.
  bool cut(const std::vector<Facet<N>>& facets, std::vector<Row>& cuts) {
    std::map<decltype(NearestFlat<N>::vertices), std::pair<double, Exact>> farthest;
    for (const Facet<N>& facet : facets) {
      if (near_.contains(facet)) continue;
      kernel::checkpoint();
      const Vertex vertex = vertex_at(facet);
      std::optional<NearestFlat<N>> nearest = nearest_flat(shape_, vertex);
      const double distance = nearest ? Distances::rounded(nearest->flat(), vertex) : 0;
      if (!nearest || distance <= tolerance_) {
        near_.insert(facet);
        continue;
      }
      const Exact away = mpq_vector_of(vertex.exact()) -
                         mpq_vector_of(Distances::foot(nearest->flat(), vertex).exact());
      std::ranges::sort(nearest->vertices);
      auto& entry = farthest[nearest->vertices];
      if (distance > entry.first) entry = {distance, away};
    }
    const std::size_t before = cuts.size();
    for (const auto& [flat, far] : farthest) {
      const mpq_class largest = std::ranges::max(greatest_of(far.second, -far.second));
      const auto rounded =
          map(far.second / largest, [](const auto& x) { return kernel::to_double(x); });
      const Vertex normal(kernel::point_at<kernel::PointIn<N>>(unit(rounded)));
      const auto& support = vertices_of(shape_)[*extreme_vertex(shape_, normal.nearest())];
      const Row row{normal.nearest(), Distances::product_rounded_up(normal, support)};
      // An offset that is out of range may cut nothing off.
      if (std::fabs(row.offset) >= std::numeric_limits<double>::max()) continue;
      cuts.push_back(row);
      add(row);
    }
    return cuts.size() > before;
  }

  const Convex<N>& shape_;
  Wide diameter_;
  Wide tolerance_;
  /// Any that span the space will do. Along the frame's the shape is not thin, so that the filter
  /// decides most signs of the poles' hull.
  std::array<Exact, N> axes_;
  Exact centre_{};
  std::vector<Side> sides_;
  std::vector<kernel::ExactPointIn<N>> poles_;  ///< Of the sides.
  std::set<Facet<N>> near_;                     ///< Those whose vertices need no cut.
};

/// The first `planes` rows hold a flat shape in its plane, and face(k) gives the corners on the
/// k-th of the others. spanning() is for the Cutter.
template <std::size_t N, class Row, class Face, class Spanning>
void close_in(const Convex<N>& shape, std::vector<Row>& rows, std::size_t planes, const Face& face,
              const Spanning& spanning) {
  const auto vertices = vertices_of(shape);
  if (!std::ranges::all_of(vertices, [](auto& v) { return kernel::is_finite(v.nearest()); }) ||
      !std::ranges::all_of(rows, [](const Row& row) { return kernel::is_finite(row.offset); })) {
    return;
  }
  const kernel::WideGuard guard;
  const Extent<N> extent(vertices);
  for (std::size_t k = planes; k < rows.size(); ++k) {
    if (is_surely_close<N>(extent, vertices, rows[k], face(k - planes))) continue;
    return Cutter<N, Row>(shape, extent, spanning()).close_in(rows);
  }
}

}  // namespace
}  // namespace closing

void close_in(const ConvexPolygon& shape, std::vector<HalfPlane>& rows) {
  const auto edge = [&](std::size_t k) { return std::array{k, (k + 1) % shape.size()}; };
  closing::close_in<2>(shape, rows, 0, edge, [] { return std::vector<std::size_t>{0, 1, 2}; });
}

void close_in(const ConvexPolyhedron& shape, std::vector<HalfSpace>& rows) {
  const polyhedra::Solid& solid = polyhedra::solid_of(shape);
  const IndexList& ring = solid.hull.faces()[0];
  const auto spanning = [&] {
    return std::vector{ring[0], ring[1], ring[2], solid.support(solid.normal(0).reversed())};
  };
  if (solid.has_volume()) {
    const auto face = [&](std::size_t k) { return solid.hull.faces()[k]; };
    closing::close_in<3>(shape, rows, 0, face, spanning);
  } else {
    const auto edge = [&](std::size_t k) {
      return std::array{ring[k], ring[(k + 1) % ring.size()]};
    };
    closing::close_in<3>(shape, rows, 2, edge, spanning);
  }
}

}  // namespace exacthull::convex
