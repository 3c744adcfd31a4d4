#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <utility>
#include <vector>

#include "algorithms/convex/facets.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull::enclosing {

using convex::Facet;

/// The steps of one variable of a descent, at the same pace whatever the size of its gradient.
template <std::size_t N>
class Stride {
 public:
  using V = kernel::Vector<double, N>;

  V downhill(const V& gradient, double pace) {
    const double square = dot(gradient, gradient);
    energy_ = energy_ == 0 ? square : 0.95 * energy_ + 0.05 * square;
    momentum_ = momentum_ + (gradient - momentum_) * 0.15;
    return energy_ == 0 ? V{} : momentum_ * (-pace / std::sqrt(energy_));
  }

 private:
  V momentum_{};
  double energy_ = 0;  ///< A running mean of the squared gradient.
};

/// Looks for few points whose hull holds a body and has little volume, or else a narrow gap. The
/// body is about one unit wide in every direction, and known only by its support function.
///
/// Any solid, scaled up about its centre, comes to hold the body. So the cost after that scaling is
/// a function of the vertices with no constraint, and the descent follows its gradient. The scale
/// is the greatest of those that the facets ask for, and the gap the greatest of the vertices';
/// soft maxima that harden stand in for them.
template <std::size_t N>
class GradientDescent {
 public:
  using V = kernel::Vector<double, N>;

  /// A point's distance from the body, and the gradient of that.
  struct Gap {
    double length = 0;
    V slope{};
  };

  struct Goal {
    /// If it is given, the cost is the greatest gap, and not the volume.
    std::function<Gap(const V&)> gap{};
    /// If it is not 0, the search is brief, and ends at this cost.
    double enough = 0;
  };

  GradientDescent(std::function<V(const V&)> support, std::size_t count, Goal goal)
      : support_(std::move(support)), count_(count), goal_(std::move(goal)) {}

  /// The best vertices found, with their centre. Nothing if no solid was found at all. `guess` may
  /// have vertices that nearly hold the body.
  std::pair<std::vector<V>, V> run(const std::vector<V>& guess) {
    const std::size_t steps =
        std::clamp<std::size_t>((goal_.enough == 0 ? 200'000 : 50'000) / count_, 30, 1000);
    for (const V& at : guess) vertices_.push_back({at});
    if (!guess.empty() && survey() && scale_ < 1.01) {
      descend(steps);
      return {best_, best_centre_};
    }
    // Few vertices have many local minima, and cost little.
    const std::size_t starts = std::clamp<std::size_t>(96 / count_, 1, 6);
    for (std::size_t start = 0; start < starts && least_ > goal_.enough; ++start) {
      if (begin(start)) descend(steps);
    }
    return {best_, best_centre_};
  }

 private:
  struct Vertex {
    V at;
    V gradient{};
    Stride<N> stride{};
    Gap gap{};  ///< After the scaling.
    bool on_hull = false;
  };

  struct Plane {
    Facet<N> facet;
    V normal;
    double height;  ///< Of the plane above the centre, times the normal's length.
    V farthest;     ///< The body's, from the centre.
    double scale;   ///< What would move the plane to that point.
  };

  /// Starts from a simplex of the body's points, then adds those farthest outside.
  bool begin(std::size_t start) {
    vertices_.clear();
    std::vector<V> spanned;
    for (std::size_t axis = 0; axis < N; ++axis) {
      V direction;
      for (std::size_t k = 0; k < N; ++k) {
        direction[k] =
            std::sin(static_cast<double>((1 + k + N * axis) * (1 + k + N * (axis + N * start))));
      }
      for (const V& u : spanned) direction = direction + u * (-dot(direction, u) / dot(u, u));
      const V ahead = support_(direction);
      const V behind = support_(-direction);
      if (axis == 0) vertices_.push_back({behind});
      const V first = vertices_[0].at;
      const bool forward = dot(ahead - first, direction) >= dot(first - behind, direction);
      vertices_.push_back({forward ? ahead : behind});
      V rest = vertices_.back().at - first;
      for (const V& u : spanned) rest = rest + u * (-dot(rest, u) / dot(u, u));
      spanned.push_back(rest);
    }
    // A bound on the rounds, as a new point may hide an old one or repeat another.
    for (std::size_t round = 0; round < 200; ++round) {
      if (!survey()) return false;
      if (!refill(1 + vertices_.size() / 16)) break;
    }
    return survey();
  }

  /// Finds the hull's planes and the scale that it needs, and keeps it if it is the best so far.
  bool survey() {
    std::vector<kernel::PointIn<N>> points;
    points.reserve(vertices_.size());
    centre_ = {};
    for (Vertex& vertex : vertices_) {
      points.push_back(kernel::point_at<kernel::PointIn<N>>(vertex.at));
      if (!kernel::is_finite(points.back())) return false;
      centre_ = centre_ + vertex.at * (1 / static_cast<double>(vertices_.size()));
      vertex.on_hull = false;
    }
    planes_.clear();
    volume_ = 0;
    scale_ = 0;
    for (const Facet<N>& facet : convex::facets_of(points)) {
      kernel::checkpoint(planes_.size());
      for (const std::size_t corner : facet) vertices_[corner].on_hull = true;
      const std::array<V, N> corners = corners_of(facet);
      const V normal = normal_of(corners);
      const double height = dot(normal, corners[0]);
      if (!(height > 0x1p-45))
        continue;  // A sliver's normal is noise; its neighbours speak for it.
      const V farthest = support_(normal) - centre_;
      planes_.push_back({facet, normal, height, farthest, dot(normal, farthest) / height});
      volume_ += height;
      scale_ = std::max(scale_, planes_.back().scale);
    }
    if (planes_.size() <= N) return false;
    widest_ = 0;
    for (Vertex& vertex : vertices_) {
      if (goal_.gap) vertex.gap = goal_.gap(centre_ + (vertex.at - centre_) * scale_);
      widest_ = std::max(widest_, vertex.gap.length);
    }
    if (const double cost = goal_.gap ? widest_ : volume_ * std::pow(scale_, N); cost < least_) {
      least_ = cost;
      best_centre_ = centre_;
      best_.clear();
      for (const Vertex& vertex : vertices_)
        best_.push_back(centre_ + (vertex.at - centre_) * scale_);
    }
    return true;
  }

  [[nodiscard]] std::array<V, N> corners_of(const Facet<N>& facet) const {
    std::array<V, N> corners;
    for (std::size_t i = 0; i < N; ++i) corners[i] = vertices_[facet[i]].at - centre_;
    return corners;
  }

  /// Drops the vertices that have sunk inside, and spends up to `most` spare ones on the points
  /// that stand out farthest. Returns whether it added any.
  bool refill(std::size_t most) {
    std::erase_if(vertices_, [](const Vertex& vertex) { return !vertex.on_hull; });
    const std::size_t before = vertices_.size();
    if (before == count_) return false;
    std::ranges::stable_sort(planes_, std::ranges::greater(), &Plane::scale);
    for (const Plane& plane : planes_) {
      if (vertices_.size() == std::min(count_, before + most) || plane.scale < 1 + 0x1p-24) break;
      vertices_.push_back({centre_ + plane.farthest});
    }
    return vertices_.size() > before;
  }

  /// Steps and softness start at a share of the gap between hull and body, and cool a thousandfold.
  /// Vertices spread more slowly when the gap is the cost, so that search stays warmer.
  void descend(std::size_t steps) {
    const double gap = std::min(scale_ - 1, 0.3);
    if (gap < 0x1p-24) return;
    const double warmth = goal_.gap ? 1.7 : 1;
    const double coldest = goal_.gap ? 0.008 : 0.001;
    for (std::size_t step = 0; step < steps && least_ > goal_.enough; ++step) {
      const double cooled =
          warmth * std::pow(coldest, static_cast<double>(step) / static_cast<double>(steps));
      find_gradient(0.2 * gap * cooled);
      if (widest_ > 0) add_gradient_of_gap(0.5 * cooled);
      for (Vertex& vertex : vertices_) {
        vertex.at = vertex.at + vertex.stride.downhill(vertex.gradient, 0.3 * gap * cooled);
      }
      refill(1);
      if (!survey()) return;
    }
  }

  /// Of N log(scale), plus log(volume) if that is the cost.
  void find_gradient(double softness) {
    const auto weight_of = [&](const Plane& plane) {
      return std::exp((plane.scale / scale_ - 1) / softness);
    };
    double total = 0;
    for (const Plane& plane : planes_) total += weight_of(plane);
    for (Vertex& vertex : vertices_) vertex.gradient = {};
    for (const Plane& plane : planes_) {
      const double weight = N * weight_of(plane) / total / plane.height;
      const std::array<V, N> corners = corners_of(plane.facet);
      for (std::size_t i = 0; i < N; ++i) {
        // Each corner carries its share, in barycentric terms, of the point that pushes outward.
        std::array<V, N> replaced = corners;
        replaced[i] = plane.farthest;
        const double share = dot(normal_of(replaced), replaced[0]) / (plane.height * plane.scale);
        V& gradient = vertices_[plane.facet[i]].gradient;
        gradient = gradient + plane.normal * ((goal_.gap ? 0 : 1 / volume_) - weight * share);
      }
    }
  }

  /// Weighted so that it and that of the scale cancel when all vertices move out alike.
  void add_gradient_of_gap(double softness) {
    const auto pull = [&](const Vertex& vertex) {
      return vertex.gap.slope * std::exp((vertex.gap.length / widest_ - 1) / softness);
    };
    double total = 0;
    for (const Vertex& vertex : vertices_) total += dot(pull(vertex), vertex.at - centre_);
    for (Vertex& vertex : vertices_) vertex.gradient = vertex.gradient + pull(vertex) * (N / total);
  }

  std::function<V(const V&)> support_;
  std::size_t count_;
  Goal goal_;

  std::vector<Vertex> vertices_;
  std::vector<Plane> planes_;
  V centre_{};
  double volume_ = 0;  ///< Times N!.
  double scale_ = 0;
  double widest_ = 0;  ///< Of the gaps.

  std::vector<V> best_;
  V best_centre_{};
  double least_ = std::numeric_limits<double>::infinity();
};

}  // namespace exacthull::enclosing
