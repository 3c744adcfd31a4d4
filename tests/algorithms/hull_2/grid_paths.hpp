#pragma once

// Every simple polyline on a small grid, found by extension, in integers.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <vector>

#include <exacthull/point.hpp>

class GridPaths {
 public:
  using Path = std::vector<exacthull::Point>;
  /// The second argument says whether the path is a simple polygon too.
  using Visit = std::function<void(const Path&, bool)>;

  static void each(int side, std::size_t most_vertices, const Visit& visit) {
    GridPaths(side, most_vertices, visit).extend();
  }

 private:
  using Point = exacthull::Point;

  GridPaths(int side, std::size_t most, const Visit& visit)
      : side_(side), most_(most), visit_(visit) {}

  /// Small integers are exact in doubles.
  static double cross(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  }
  static bool on(Point a, Point b, Point p) {
    return cross(a, b, p) == 0 && (p.x - a.x) * (p.x - b.x) + (p.y - a.y) * (p.y - b.y) <= 0;
  }
  static bool folds(Point a, Point joint, Point b) { return on(a, joint, b) || on(joint, b, a); }

  /// Whether an edge from the last vertex to p avoids the edges from `first` on.
  [[nodiscard]] bool reaches(Point p, std::size_t first) const {
    const std::size_t n = path_.size();
    if (n < 2) return n == 0 || !(path_[0] == p);
    const Point from = path_.back();
    for (std::size_t i = first; i + 2 < n; ++i) {
      const Point a = path_[i];
      const Point b = path_[i + 1];
      if (on(a, b, p) || on(from, p, a) || on(from, p, b) ||
          (cross(a, b, from) * cross(a, b, p) < 0 && cross(from, p, a) * cross(from, p, b) < 0)) {
        return false;
      }
    }
    return !folds(path_[n - 2], from, p);
  }

  void extend() {
    for (int cell = 0; cell < side_ * side_; ++cell) {
      const int row = cell / side_;
      const Point p{static_cast<double>(cell % side_), static_cast<double>(row)};
      if (!reaches(p, 0)) continue;
      path_.push_back(p);
      visit_(path_, path_.size() > 2 && reaches(path_[0], 1) && !folds(p, path_[0], path_[1]));
      if (path_.size() < most_) extend();
      path_.pop_back();
    }
  }

  int side_;
  std::size_t most_;
  const Visit& visit_;
  Path path_;
};
