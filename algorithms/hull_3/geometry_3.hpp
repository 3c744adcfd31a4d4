#pragma once

// All that the hull in space may ask about points, put to a CGAL kernel. A kernel may bring faster
// ways to the last three answers, as the compiled library's do.

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include <exacthull/detail/site.hpp>

#include "../hull_2/generic/geometry.hpp"
#include "../hull_2/papers/andrew.hpp"
#include "conflict_graph.hpp"

namespace exacthull::detail {

/// Points are named by their place among the sites.
template <class Kernel>
class Geometry3 {
 public:
  using Site = detail::Site<typename Kernel::Point_3>;

  Geometry3(const Kernel& kernel, Memory memory) : kernel_(kernel), memory_(memory) {}

  void look_at(std::span<Site> sites) {
    sites_ = sites;
    if constexpr (requires { kernel_.look_at(sites); }) kernel_.look_at(sites);
    if constexpr (has_fans) estimates_ = kernel_.fits_fans(sites);
  }

  [[nodiscard]] Id size() const { return static_cast<Id>(sites_.size()); }
  [[nodiscard]] std::size_t& index(Id p) const { return sites_[p].index; }

  /// Positive when a, b, c run counter-clockwise as seen from p; zero when p is in their plane.
  [[nodiscard, gnu::always_inline]] int side(Id a, Id b, Id c, Id p) const {
    return static_cast<int>(kernel_.orientation_3_object()(at(a), at(b), at(c), at(p)));
  }
  [[nodiscard, gnu::always_inline]] int side(const Triangle& triangle, Id p) const {
    return side(triangle.corners[0], triangle.corners[1], triangle.corners[2], p);
  }

  [[nodiscard]] bool collinear(Id a, Id b, Id c) const {
    return kernel_.collinear_3_object()(at(a), at(b), at(c));
  }
  [[nodiscard]] bool equal(Id a, Id b) const { return kernel_.equal_3_object()(at(a), at(b)); }

  /// By x, then y, then z.
  [[nodiscard]] bool less(Id a, Id b) const { return kernel_.less_xyz_3_object()(at(a), at(b)); }

  /// Whether a triangle has an area when it is seen along axis 0, 1 or 2.
  [[nodiscard]] bool faces_axis(int axis, Id a, Id b, Id c) const {
    const Projections projections{sites_, axis};
    return kernel_.orientation_2_object()(projections[a], projections[b], projections[c]) != 0;
  }

  static void checkpoint(auto... step) { Geometry<Kernel>::checkpoint(step...); }

  /// Whether place() estimates heights.
  [[nodiscard]] bool estimates() const { return estimates_; }

  /// The most triangles that place() takes.
  [[nodiscard]] std::size_t widest_fan() const {
    if constexpr (has_fans) {
      if (estimates_) return Kernel::widest_fan;
    }
    return 8;
  }

  /// For each point, the place in the fan of a triangle that it is strictly above, or else the
  /// number of triangles.
  void place(const Fan& fan, std::span<const Id> points, Conflict* places) const {
    if constexpr (has_fans) {
      if (estimates_) return kernel_.place_in_fan(sites_.data(), fan.apex, fan.rim, points, places);
    }
    const std::size_t count = fan.triangles.size();
    for (const Id p : points) {
      std::size_t k = equal(p, fan.apex) ? count : 0;
      while (k < count && side(fan.apex, fan.rim[k], fan.rim[k + 1], p) <= 0) ++k;
      *places++ = k;
    }
  }

  /// Sorts the corners of a hull by less().
  void sort(std::span<Id> corners) {
    if constexpr (requires { kernel_.sort_corners(sites_, corners, memory_); }) {
      kernel_.sort_corners(sites_, corners, memory_);
    } else {
      std::sort(corners.begin(), corners.end(), [this](Id a, Id b) {
        checkpoint(a + b);
        return less(a, b);
      });
    }
  }

  /// The planar hull of all sites, counter-clockwise as seen from the positive end of the axis.
  void outline(int axis, std::pmr::vector<Id>& ring) {
    if constexpr (requires { kernel_.outline(sites_, axis, ring); }) {
      kernel_.outline(sites_, axis, ring);
    } else {
      const Geometry<Kernel> plane(kernel_, memory_);
      for (const auto& corner : andrew(plane, Projections{sites_, axis}, Collinear::drop)) {
        ring.push_back(static_cast<Id>(corner.index));
      }
    }
  }

 private:
  static constexpr bool has_fans = requires { Kernel::widest_fan; };

  /// The sites without their coordinate along one axis.
  struct Projections {
    std::span<const Site> sites;
    int axis;

    [[nodiscard]] std::size_t size() const { return sites.size(); }
    typename Kernel::Point_2 operator[](std::size_t i) const {
      const auto& p = sites[i].point;
      if constexpr (requires { Kernel::projected(axis, p); }) {
        return Kernel::projected(axis, p);
      } else {
        return {p.cartesian((axis + 1) % 3), p.cartesian((axis + 2) % 3)};
      }
    }
  };

  [[nodiscard, gnu::always_inline]] const auto& at(Id p) const { return sites_[p].point; }

  Kernel kernel_;
  Memory memory_;
  std::span<Site> sites_;
  bool estimates_ = false;
};

}  // namespace exacthull::detail
