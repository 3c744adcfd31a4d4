#include "algorithms/convex/collision/estimate.hpp"

#include <algorithm>
#include <cmath>

#include "algorithms/convex/collision/epa.hpp"
#include "kernel/predicates/cascade.hpp"

namespace exacthull::collision {
namespace {

/// Times the scale, more than the error of any bound below. The argument counts 126 roundings.
constexpr double collision_error = 192 * 0x1p-53;
constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double no_threshold = std::numeric_limits<double>::quiet_NaN();

class Estimator {
 public:
  using Vertex = PairPoint<Doubles>;
  struct Plane {
    Vector3 normal;
    double height;
  };
  using Face = EpaFace<Plane>;
  static constexpr bool is_exact = false;

  Estimator(const Difference& difference, double threshold)
      : a_(difference.first), b_(difference.second), threshold_(threshold) {
    const Vector3 shift = Vector3{b_.pose().translation} - Vector3{a_.pose().translation};
    const auto& [from, to] = difference.ends;
    offsets_ = {shift + difference.along * from, shift + difference.along * to};
    span_ = difference.along * (to - from);
    const double segment = largest(difference.along) * std::max(std::fabs(from), std::fabs(to));
    const std::array sizes{a_.pose().norm, largest(a_.outermost()), b_.pose().norm,
                           largest(b_.outermost())};
    const double scale = sizes[0] * sizes[1] + sizes[2] * sizes[3] + largest(shift);
    reach_ = scale + segment;
    least_size_ = largest(shift);
    result_.error = error_ = collision_error * (scale + segment / 4);
    moderate_ = reach_ >= 0x1p-120 && reach_ <= 0x1p120 && std::ranges::max(sizes) <= 0x1p300;
  }

  /// GJK, and EPA too if the depth is wanted.
  Estimate run(bool depth) {
    if (!moderate_) return result_;
    Vector3 start = turned(b_, b_.middle()) - turned(a_, a_.middle()) + offsets_[0] + span_ * 0.5;
    if (!(squared_length(start) > 0x1p-900)) start = {1, 0, 0};
    const Vertex first = lowest(unit(start), infinity);
    if (is_settled()) return result_;
    PairSimplex<Doubles> simplex(first);
    bool near = false;
    int steps = 0;
    const bool meet = convex::gjk(simplex, [&](const Vector3& direction, const Vertex& newest) {
      const std::optional<Vertex> next = beyond(direction, newest);
      if (next && level_ + error_ <= threshold_) bound_by(simplex);
      near = next && level_ <= error_;
      return near || is_settled() || ++steps > 64 ? std::nullopt : next;
    });
    if (is_settled()) return result_;
    result_.size = simplex.points().size();
    std::ranges::transform(simplex.points(), result_.corners.begin(), &Vertex::corner);
    if (result_.size < 4) {
      bound_by(simplex);
    } else if (surely_holds_origin(simplex)) {
      result_.upper = 0;
    }
    if (depth && (meet || near) && !is_settled()) expand(simplex);
    const bool open = result_.lower <= 0 && result_.upper >= 0 && !is_settled();
    if (depth && open && largest(result_.normal) > 0) span_contact();
    return result_;
  }

  [[nodiscard]] std::optional<Proximity> proximity() const {
    const auto& [lower, upper, normal] = std::tie(result_.lower, result_.upper, result_.normal);
    if (witness_.size == 0 || (a_.is_planar() && std::fabs(normal[2]) > 0x1p-50))
      return std::nullopt;
    const double tolerance =
        0x1.fp-41 * (std::max({least_size_, largest(turned(a_, a_.outermost())),
                               largest(turned(b_, b_.outermost()))}) -
                     error_);
    const Vector3 miss = witness_.at - normal * (lower / 2 + upper / 2);
    const double width = upper - lower;
    if (!(width <= tolerance && 2 * largest(miss) + width / 2 + error_ <= tolerance))
      return std::nullopt;
    const auto on = [&](const Body& body, std::uint32_t Corner::* vertex) {
      Vector3 own{};
      for (std::size_t i = 0; i < witness_.size; ++i) {
        own = own + body.vertex(witness_.corners[i].*vertex) * witness_.weights[i];
      }
      return kernel::point_at<Point3>(turned(body, own) + Vector3{body.pose().translation});
    };
    return Proximity{lower, upper, on(a_, &Corner::first), on(b_, &Corner::second),
                     kernel::point_at<Point3>(normal + Vector3{})};
  }

  // The Space of EPA.

  // NOLINTBEGIN(bugprone-return-const-ref-from-parameter): EPA uses each at once.
  static const Vertex& keep(const Vertex& point) { return point; }
  static const Vertex& point(const Vertex& vertex) { return vertex; }
  static const Vector3& rough(const Vector3& v) { return v; }
  // NOLINTEND(bugprone-return-const-ref-from-parameter)
  static const Vector3& normal(const Epa<Estimator>&, const Face& face) {
    return face.plane.normal;
  }

  static bool set_plane(Plane& plane, const Vertex& a, const Vertex& b, const Vertex& c) {
    const Vector3 across = cross(c.at - a.at, b.at - a.at);
    const double square = squared_length(across);
    plane.normal = across * (1 / std::sqrt(square));
    plane.height = dot(plane.normal, a.at);
    return square > 0x1p-900;
  }

  [[nodiscard]] bool may_be_nearest(const Face& face) const {
    return face.plane.height >= likely_lower_ - error_;
  }

  [[nodiscard]] bool sees(const Epa<Estimator>&, const Face& face, const Vertex& p) const {
    return dot(face.plane.normal, p.at) < face.plane.height - error_ / 16;
  }

  std::optional<Vertex> beyond(const Vector3& direction, const Vertex& from) {
    const double square = squared_length(direction);
    if (!(square > 0x1p-900)) return std::nullopt;
    const Vector3 normal = direction * (1 / std::sqrt(square));
    level_ = dot(normal, from.at);
    const double enough = level_ - error_ / 4;
    const Vertex found = lowest(normal, enough);
    return dot(normal, found.at) < enough && !is_settled() ? std::optional(found) : std::nullopt;
  }

 private:
  /// A point of the difference, as a mean of its corners.
  struct Witness {
    std::array<Corner, 3> corners;
    std::array<double, 3> weights;
    std::size_t size = 0;
    Vector3 at{};
  };

  static Vector3 turned(const Body& body, const Vector3& p) { return times(body.pose().matrix, p); }

  [[nodiscard]] bool is_settled() const {
    return result_.lower > threshold_ || result_.upper <= threshold_;
  }

  /// The support point against a unit vector. Its height is a lower bound, which is certified only
  /// if it would settle the question, or if it is `enough` to end the search.
  Vertex lowest(const Vector3& normal, double enough) {
    const Vector3 in_a = transposed_times(a_.pose().matrix, normal);
    const Vector3 in_b = transposed_times(b_.pose().matrix, normal) * -1.0;
    const std::uint32_t end = dot(normal, span_) < 0 ? 1 : 0;
    const auto point_of = [&](std::size_t i, std::size_t j) {
      return Vertex{{static_cast<std::uint32_t>(i), static_cast<std::uint32_t>(j), end},
                    turned(b_, b_.vertex(j)) - turned(a_, a_.vertex(i)) + offsets_[end]};
    };
    Vertex found = point_of(a_.climb(in_a), b_.climb(in_b));
    double height = dot(normal, found.at);
    likely_lower_ = std::max(likely_lower_, height);
    if (!(height - error_ > threshold_ || height >= enough)) return found;
    const std::size_t i = a_.certify(in_a);
    const std::size_t j = b_.certify(in_b);
    if (i != found.corner.first || j != found.corner.second) {
      found = point_of(i, j);
      height = dot(normal, found.at);
    }
    if (height - error_ > result_.lower) {
      result_.lower = height - error_;
      result_.normal = normal;
    }
    return found;
  }

  static Witness witness_of(const PairSimplex<Doubles>& simplex) {
    const std::array<double, 4> weights = simplex.weights();
    Witness witness{.size = simplex.points().size()};
    double total = 0;
    for (std::size_t i = 0; i < witness.size; ++i) total += std::max(weights[i], 0.0);
    for (std::size_t i = 0; i < witness.size; ++i) {
      witness.corners[i] = simplex.points()[i].corner;
      witness.weights[i] = total > 0 ? std::max(weights[i], 0.0) / total : i == 0 ? 1 : 0;
      witness.at = witness.at + simplex.points()[i].at * witness.weights[i];
    }
    return witness;
  }

  /// Any point of the difference gives an upper bound.
  void take(const Witness& witness) {
    witness_ = witness;
    result_.upper = std::min(result_.upper, std::sqrt(squared_length(witness.at)) + error_);
  }
  void bound_by(const PairSimplex<Doubles>& simplex) { take(witness_of(simplex)); }

  /// To move each point by the error changes none of the four volumes by so much.
  [[nodiscard]] bool surely_holds_origin(const PairSimplex<Doubles>& tetrahedron) const {
    const auto [least, greatest] = std::ranges::minmax(tetrahedron.weights());
    const double doubt = 32 * error_ * reach_ * reach_;
    return least > doubt || greatest < -doubt;
  }

  [[gnu::noinline]] void expand(PairSimplex<Doubles>& simplex) {
    if (!make_tetrahedron(*this, simplex)) {
      if (simplex.points().size() != result_.size) bound_by(simplex);
      return;
    }
    Epa<Estimator> epa(*this);
    // Signs that contradict each other could keep it going for ever.
    const Face* const nearest = epa.run(simplex.points(), [&](const Face& face) {
      return face.plane.height + 2 * error_ <= threshold_ || epa.faces().size() > 10'000'000;
    });
    if (nearest == nullptr || is_settled()) return;
    bound_depth(epa);
    if (!std::isnan(threshold_)) return;
    // Of triangles in one plane, only one need hold the origin's foot.
    const Vector3 foot = result_.normal * nearest->plane.height;
    double least = infinity;
    for (const Face& face : epa.faces()) {
      if (face.removed || face.plane.height < nearest->plane.height - error_) continue;
      simplex.assign(epa.corner(face, 0), epa.corner(face, 1), epa.corner(face, 2));
      const Witness witness = witness_of(simplex);
      if (const double miss = largest(witness.at - foot); miss < least) {
        least = miss;
        take(witness);
      }
    }
    if (witness_.size == 0) return;
    result_.size = witness_.size;
    std::copy_n(witness_.corners.begin(), witness_.size, result_.corners.begin());
  }

  /// If they rest on each other, slight tilts of the normal find the corners of that face.
  [[gnu::noinline]] void span_contact() {
    const auto [normal, u, v] = axes_round(result_.normal);
    const std::array tilts{u * 2.0, v * 1.7 - u, v * -1.7 - u};
    std::ranges::transform(tilts, result_.face.begin(), [&, n = normal](const Vector3& tilt) {
      return lowest(n + tilt * 0x1p-31, infinity).corner;
    });
  }

  /// If every face turns its back on the origin, each ray from there crosses one. So the hull of
  /// the vertices holds the ball that reaches no face.
  void bound_depth(const Epa<Estimator>& epa) {
    constexpr auto volume = [](const auto& a, const auto& b, const auto& c) {
      return dot(cross(b - a, c - a), a);
    };
    double top = -infinity;
    for (const Face& face : epa.faces()) {
      if (face.removed) continue;
      const auto& [a, b, c] =
          std::tie(epa.corner(face, 0).at, epa.corner(face, 1).at, epa.corner(face, 2).at);
      top =
          std::max({top, face.plane.height, dot(face.plane.normal, b), dot(face.plane.normal, c)});
      if (top + error_ >= 0 || kernel::sign_of(volume, a, b, c) <= 0) return;
    }
    result_.upper = std::min(result_.upper, top + error_);
  }

  Body& a_;
  Body& b_;
  double threshold_;
  std::array<Vector3, 2> offsets_;
  Vector3 span_;
  double reach_;       ///< At least the size of any coordinate of the difference.
  double least_size_;  ///< At most L, but for rounding.
  double error_;
  bool moderate_;                    ///< Whether nothing here overflows, and no underflow matters.
  double level_ = 0;                 ///< The height from which beyond() last looked.
  double likely_lower_ = -infinity;  ///< Not certified.
  Estimate result_;
  Witness witness_;
};

}  // namespace

Estimate estimate(const Difference& difference, double threshold) {
  return Estimator(difference, threshold).run(threshold < 0);
}

Estimate estimate_gap(const Difference& difference) {
  return Estimator(difference, no_threshold).run(false);
}

Estimate estimate_all(const Difference& difference, std::optional<Proximity>& proximity) {
  Estimator estimator(difference, no_threshold);
  const Estimate result = estimator.run(true);
  proximity = estimator.proximity();
  return result;
}

}  // namespace exacthull::collision
