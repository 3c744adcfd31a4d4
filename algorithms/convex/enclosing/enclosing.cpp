// Which ways to an enclosing hull the terms allow, and which result is the best.

#include <algorithm>
#include <string>

#include <exacthull/enclosing.hpp>

#include "algorithms/convex/enclosing/proposals.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull {
namespace enclosing {
namespace {

constexpr auto no_limit = static_cast<std::size_t>(-1);

std::size_t faces_in(const ConvexPolygon& shape) { return shape.size() < 2 ? 0 : shape.size(); }
std::size_t faces_in(const ConvexPolyhedron& shape) {
  return polyhedra::solid_of(shape).hull.faces().size();
}

/// Its area or volume, as a share of that of a solid.
double share_of(const ConvexPolygon& shape, const ConvexPolygon& whole) {
  return (*area(shape).to_rational() / *area(whole).to_rational()).to_double();
}
double share_of(const ConvexPolyhedron& shape, const ConvexPolyhedron& whole) {
  return (*volume(shape).to_rational() / *volume(whole).to_rational()).to_double();
}

void check_distances(const Enclosure& terms) {
  for (const auto& [name, length] :
       {std::pair("margin", terms.margin), std::pair("gap", terms.max_gap.value_or(0))}) {
    if (kernel::is_finite(length) && length >= 0) continue;
    throw Error(std::string("a ") + name + " must be finite and not negative, but this one is " +
                kernel::digits_of(length));
  }
  if (terms.margin > 0 && terms.max_gap && *terms.max_gap <= terms.margin) {
    throw Error("the gap includes the margin, so its limit must be more than the margin");
  }
}

template <std::size_t N>
class Search {
 public:
  Search(const Convex<N>& shape, const Enclosure& terms)
      : shape_(shape),
        terms_(terms),
        most_vertices_(terms.max_vertices.value_or(no_limit)),
        most_faces_(terms.max_faces.value_or(no_limit)) {}

  Convex<N> run() {
    const bool could_stay = terms_.margin == 0 && has_allowed_numbers();
    if (could_stay) offer(shape_);
    if (best_ && (!terms_.max_gap || shape_.size() <= N + 1)) return *best_;
    rounded_in_range(shape_.vertices(), terms_);
    if constexpr (N == 3) {
      if (std::optional<ConvexPolyhedron> flat = around_level()) return *flat;
    }
    const auto require = [&](std::size_t most, std::size_t own, const char* one, const char* many) {
      if (most > N) return;
      const std::size_t least = could_stay && own > most ? std::min(own, N + 1) : N + 1;
      throw Error("an enclosing hull of this shape needs at least " + std::to_string(least) +
                  (least == 1 ? one : many) + ", but the limit is " + std::to_string(most));
    };
    if (best_ && most_faces_ <= N) return *best_;
    require(most_vertices_, shape_.size(), " vertex", " vertices");
    require(most_faces_, faces_in(shape_), " face", " faces");

    const kernel::WideGuard guard;
    Proposals<N> proposals(shape_, terms_);
    if (!best_ && shape_.size() <= most_vertices_ && faces_in(shape_) <= most_faces_) {
      if (offer(proposals.by_sum()) && !terms_.max_gap) return *best_;
    }
    search(proposals);
    if (best_) return *best_;
    if (!nearest_ || !terms_.max_gap) throw Error("no enclosing hull was found");
    throw Error("no enclosing hull was found with a gap of at most " +
                Real(Rational(*terms_.max_gap)).to_decimal(6) +
                "; the nearest that meets the other terms has " + std::to_string(nearest_->second) +
                " vertices and a gap of " + nearest_->first.to_decimal(6));
  }

 private:
  [[nodiscard]] bool has_allowed_numbers() const {
    if (!terms_.floats) return shape_.has_double_vertices() || (N == 3 && terms_.max_faces);
    return shape_.has_double_vertices() && rounded(shape_.vertices(), terms_) == shape_.vertices();
  }

  /// If a coordinate has one value, and that an allowed one, the problem is one of the plane.
  [[nodiscard]] std::optional<ConvexPolyhedron> around_level() const {
    if (shape_.dimension() == Dimension3::polyhedron || terms_.margin > 0 || most_faces_ == 0)
      return std::nullopt;
    const std::vector<ExactPoint3> vertices = shape_.exact_vertices();
    const Point3 first = rounded_in_range(std::vector{shape_.vertex(0)}, terms_)[0];
    Enclosure planar = terms_;
    planar.max_faces.reset();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double level = kernel::coordinates_of(first)[axis];
      const Rational exact_level(level);
      const std::size_t u = (axis + 1) % 3;
      const std::size_t v = (axis + 2) % 3;
      std::vector<ExactPoint> projection;
      for (const ExactPoint3& vertex : vertices) {
        const auto at = kernel::coordinates_of(vertex);
        if (at[axis] != exact_level) break;
        projection.push_back({at[u], at[v]});
      }
      if (projection.size() < vertices.size()) continue;
      std::vector<std::array<double, 3>> lifted;
      for (const Point& corner : enclosing_hull(ConvexPolygon(projection), planar).vertices()) {
        lifted.push_back({level, level, level});
        lifted.back()[u] = corner.x;
        lifted.back()[v] = corner.y;
      }
      return ConvexPolyhedron(lifted);
    }
    return std::nullopt;
  }

  /// By Euler's formula, V vertices in general position have 2V - 4 faces, and likewise in reverse.
  static std::size_t dual_of(std::size_t count) { return N == 2 ? count : count / 2 + 2; }

  void search(Proposals<N>& proposals) {
    const std::size_t useful = shape_.size() + 1000;
    const std::size_t vertices = std::min({most_vertices_, dual_of(most_faces_), useful});
    if (terms_.max_gap) {
      const double enough = *terms_.max_gap - 0x1p-10 * (*terms_.max_gap - terms_.margin);
      const std::size_t count =
          fewest(best_ ? std::min(vertices, best_->size() - 1) : vertices,
                 [&](std::size_t tried) { return proposals.by_gap(tried, enough); });
      if (count <= vertices) offer(proposals.by_gap(count, 0));
    }
    if constexpr (N == 3) {
      const std::size_t faces = std::min({most_faces_, dual_of(most_vertices_), 2 * useful});
      if (terms_.max_faces && !terms_.floats && faces > 4 && !(best_ && terms_.max_gap)) {
        const auto by_planes = [&](std::size_t count) { return proposals.by_planes(count); };
        if (terms_.max_gap) {
          fewest(faces, by_planes);
        } else {
          offer(by_planes(faces));
        }
      }
    }
    if (!terms_.max_gap && (!best_ || dual_of(most_vertices_) < most_faces_)) {
      offer(proposals.by_volume(vertices));
    }
    if constexpr (N == 3) {
      const bool box_like = terms_.floats && shape_.size() == 8 && faces_in(shape_) == 6;
      // Plain numbers and flat faces are worth a little volume.
      if (terms_.max_faces || box_like) offer(proposals.by_box(), 1 + 0x1p-14);
    }
  }

  /// The least count up to `most` for which attempt(count) meets the terms, to within 2%; or else
  /// the last that it tried. The gap of a round body falls as the count to the power 2 / (N - 1).
  template <class Attempt>
  std::size_t fewest(std::size_t most, const Attempt& attempt) {
    std::size_t low = N;
    std::size_t high = no_limit;
    for (std::size_t count = N + 1; low < most && high - low > 1 + low / 50;) {
      (offer(attempt(count)) ? high : low) = count;
      double growth = 2;
      if (nearest_ && terms_.max_gap > terms_.margin) {
        const double excess = nearest_->first.to_double() - terms_.margin;
        growth = std::pow(excess / (terms_.max_gap.value_or(0) - terms_.margin), (N - 1) / 2.0);
      }
      const double next = static_cast<double>(low) * (growth < 4 ? std::max(growth, 1.25) : 4);
      count = high == no_limit ? std::min(static_cast<std::size_t>(next) + 1, most)
                               : low + (high - low) / 2;
    }
    return high == no_limit ? std::max(most, N + 1) : high;
  }

  /// Returns whether it meets the terms. It is kept if it has fewer vertices than the best, where
  /// that is the aim, or else at most `allowance` times the volume.
  bool offer(const std::optional<Convex<N>>& hull, double allowance = 1) {
    if (!hull || hull->size() > most_vertices_ || faces_in(*hull) > most_faces_) return false;
    if (terms_.max_gap) {
      const Real gap = *hausdorff_distance(*hull, shape_);
      if (gap > Real(Rational(*terms_.max_gap))) {
        if (!nearest_ || gap < nearest_->first) nearest_ = {gap, hull->size()};
        return false;
      }
    }
    if (!best_ || (terms_.max_gap && hull->size() != best_->size()
                       ? hull->size() < best_->size()
                       : share_of(*best_, *hull) * allowance >= 1)) {
      best_ = hull;
    }
    return true;
  }

  const Convex<N>& shape_;
  const Enclosure& terms_;
  std::size_t most_vertices_;
  std::size_t most_faces_;
  std::optional<Convex<N>> best_;
  /// The least gap that was too wide, and the vertices that it took.
  std::optional<std::pair<Real, std::size_t>> nearest_;
};

template <std::size_t N>
Convex<N> around(const Convex<N>& shape, const Enclosure& terms) {
  check_distances(terms);
  return shape.empty() ? shape : Search<N>(shape, terms).run();
}

}  // namespace
}  // namespace enclosing

ConvexPolygon enclosing_hull(const ConvexPolygon& polygon, const Enclosure& terms) {
  return kernel::guarded([&] { return enclosing::around<2>(polygon, terms); });
}

ConvexPolyhedron enclosing_hull(const ConvexPolyhedron& polyhedron, const Enclosure& terms) {
  return kernel::guarded([&] { return enclosing::around<3>(polyhedron, terms); });
}

}  // namespace exacthull
