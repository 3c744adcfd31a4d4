#pragma once

#include <algorithm>
#include <optional>
#include <span>

#include "kernel/constructions/estimate.hpp"
#include "oracle/verify/spatial/geometry_3.hpp"

namespace exacthull::checker {

/// Finds the nearest of many triangles, segments or points, exactly. Estimates rule out the rest.
class NearestTriangle {
 public:
  /// There must be a triangle.
  NearestTriangle(const Geometry3& space, Triangles triangles);

  struct Nearest {
    Triangle triangle;
    mpq_class squared_distance;
  };

  /// To the mean of some points. Nothing when the squared distance is at most `enough`.
  std::optional<Nearest> nearest(std::span<const Id> points, const mpq_class& enough);

  /// Of all searches so far, in units of about one estimated distance.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  struct Bounds {
    Vector<double> least;
    Vector<double> greatest;

    void take(const Vector<double>& p) {
      for (std::size_t axis = 0; axis < 3; ++axis) {
        least.along[axis] = std::min(least[axis], p[axis]);
        greatest.along[axis] = std::max(greatest[axis], p[axis]);
      }
    }
  };
  /// Has the children 2 * number and 2 * number + 1, unless its triangles are few.
  struct Node {
    std::size_t number;
    std::size_t first;
    std::size_t last;
  };
  struct Candidate {
    const Triangle* triangle;
    /// The squared distance, scaled, is between these.
    double at_least;
    double at_most;
  };
  using Place = Vector<kernel::Estimate>;

  static std::optional<std::array<Node, 2>> children(const Node& node);
  void build(const Node& node);
  [[nodiscard]] kernel::Estimate estimate(double scaled) const;
  [[nodiscard]] Place place_of(Id id) const;
  [[nodiscard]] double squared_gap(const Place& place, const Node& node) const;
  [[nodiscard]] Candidate bracket(const Place& place, const Triangle& triangle) const;
  /// Collects what may be nearest, and stops once `reach_` is at most `enough`.
  void search(const Place& place, const Node& node, double enough);

  const Geometry3* space_;
  Triangles triangles_;
  std::vector<Bounds> bounds_;
  std::size_t work_ = 0;

  // Of the current search.
  std::vector<Candidate> candidates_;
  double reach_ = 0;
};

}  // namespace exacthull::checker
