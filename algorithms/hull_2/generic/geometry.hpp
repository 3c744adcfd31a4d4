#pragma once

// All that an algorithm may ask about points. None of them sees a coordinate.
//
// An algorithm takes a Geometry and an Input: anything with size(), whose operator[] gives the
// kernel's points. It may assume that they do not all lie on one line. It returns the hull
// counter-clockwise, from any start. dispatch.hpp does the rest, once for all of them.

#include <algorithm>
#include <cstddef>
#include <memory_resource>
#include <span>
#include <vector>

#include <exacthull/detail/site.hpp>

namespace exacthull::detail {

template <class Kernel>
class Geometry {
 public:
  using Point = typename Kernel::Point_2;
  using Site = detail::Site<Point>;
  using Sites = std::pmr::vector<Site>;

  explicit Geometry(const Kernel& kernel = {},
                    std::pmr::memory_resource* memory = std::pmr::new_delete_resource())
      : kernel_(kernel), memory_(memory) {}

  /// Positive when a, b, c turn left; negative when they turn right; zero on one line.
  [[nodiscard, gnu::always_inline]] int turn(const Point& a, const Point& b, const Point& c) const {
    return static_cast<int>(kernel_.orientation_2_object()(a, b, c));
  }

  /// Whether p is strictly farther to the right of the line from a to b than q is.
  [[nodiscard]] bool farther_right(const Point& a, const Point& b, const Point& p,
                                   const Point& q) const {
    return kernel_.less_signed_distance_to_line_2_object()(a, b, p, q);
  }

  [[nodiscard]] bool equal(const Point& a, const Point& b) const {
    return kernel_.equal_2_object()(a, b);
  }
  [[nodiscard]] bool less_x(const Point& a, const Point& b) const {
    return kernel_.less_x_2_object()(a, b);
  }
  [[nodiscard]] bool less_y(const Point& a, const Point& b) const {
    return kernel_.less_y_2_object()(a, b);
  }

  /// By x, then by y. Along any one line this is the order of the points, so it stands in for
  /// every comparison of distances between collinear points.
  [[nodiscard]] bool less(const Point& a, const Point& b) const {
    return kernel_.less_xy_2_object()(a, b);
  }

  /// Whether p is strictly between a and b in that order; on one line, between them in the plane.
  [[nodiscard]] bool between(const Point& a, const Point& p, const Point& b) const {
    return less(a, p) ? less(p, b) : less(b, p) && less(p, a);
  }

  /// less(), on sites.
  [[nodiscard]] auto site_order() const {
    return [this](const Site& a, const Site& b) {
      checkpoint(a.index + b.index);
      return less(a.point, b.point);
    };
  }

  /// Sorts by less(), equal points in any order. A kernel may bring a faster way.
  void sort(std::span<Site> sites) const {
    if constexpr (requires { kernel_.sort_xy(sites, memory_); }) {
      kernel_.sort_xy(sites, memory_);
    } else {
      std::sort(sites.begin(), sites.end(), site_order());
    }
  }

  /// Where a kernel may throw, to stop a long computation. A quick loop passes a number that
  /// changes with each step.
  static void checkpoint([[maybe_unused]] auto... step) {
    if constexpr (requires { Kernel::checkpoint(); }) Kernel::checkpoint(step...);
  }

  [[nodiscard]] std::pmr::memory_resource* memory() const { return memory_; }

  /// An empty list with room for `capacity` sites.
  [[nodiscard]] Sites sites(std::size_t capacity = 0) const {
    Sites list(memory_);
    list.reserve(capacity);
    return list;
  }

 private:
  [[no_unique_address]] Kernel kernel_;
  std::pmr::memory_resource* memory_;
};

template <class G, class Input>
typename G::Sites all_sites(const G& g, const Input& points) {
  typename G::Sites sites = g.sites(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    g.checkpoint(i);
    sites.push_back({points[i], i});
  }
  return sites;
}

/// The least and the greatest point, each at its lowest index. Both are corners of the hull.
template <class G>
struct Ends {
  template <class Input>
  Ends(const G& g, const Input& points) : least{points[0], 0}, greatest{least} {
    for (std::size_t i = 1; i < points.size(); ++i) {
      const auto& p = points[i];
      if (g.less(p, least.point)) least = {p, i};
      if (g.less(greatest.point, p)) greatest = {p, i};
    }
  }

  typename G::Site least;
  typename G::Site greatest;
};

}  // namespace exacthull::detail
