#pragma once

#include <optional>
#include <span>

#include "algorithms/convex/bvh.hpp"
#include "oracle/verify/spatial/geometry_3.hpp"

namespace exacthull::checker {

/// Finds the nearest of many triangles, segments or points, exactly. A BVH and interval arithmetic
/// rule out the rest.
class NearestTriangle {
 public:
  /// There must be a triangle.
  NearestTriangle(const Geometry3& space, Triangles triangles);

  struct Nearest {
    Triangle triangle;
    mpq_class squared_distance;
  };

  /// To the mean of some points. Nothing when the squared distance is at most `enough`. A
  /// triangle that equals `ignored` is left out, and must not be the only one.
  std::optional<Nearest> nearest(std::span<const Id> points, const mpq_class& enough,
                                 const std::optional<Triangle>& ignored = {});

  /// Of all searches so far, in units of about one distance in intervals.
  [[nodiscard]] std::size_t work() const { return work_; }

 private:
  struct Candidate {
    const Triangle* triangle;
    /// The squared distance, scaled, is between these.
    double at_least;
    double at_most;
  };
  using Place = kernel::Vector<kernel::Interval, 3>;

  [[nodiscard]] Place place_of(const Vector3& scaled) const;
  [[nodiscard]] double squared_gap(const Place& place, const convex::Bounds& box) const;
  [[nodiscard]] Candidate bracket(const Place& place, const Triangle& triangle) const;
  /// Collects what may be nearest, and stops once `reach_` is at most `enough`.
  void search(const Place& place, double enough, const std::optional<Triangle>& ignored);

  const Geometry3* space_;
  Triangles triangles_;
  convex::Bvh bvh_;
  std::size_t work_ = 0;

  // Of the current search.
  std::vector<Candidate> candidates_;
  double reach_ = 0;
};

}  // namespace exacthull::checker
