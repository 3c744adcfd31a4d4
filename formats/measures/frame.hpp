#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::measure {

/// Moves and scales a hull to about unit size before anything is rounded. So one that is a few
/// ulps wide, or beyond the range of a double, is drawn as well as any other.
template <std::size_t Axes>
class Frame {
 public:
  using Exact = kernel::ExactPointIn<Axes>;
  using Placed = kernel::PointIn<Axes>;

  explicit Frame(const std::vector<Exact>& hull) : origin_(kernel::coordinates_of(hull.front())) {
    for (const Exact& p : hull) {
      for (const mpq_class& step : steps_to(p)) unit_ = std::max<mpq_class>(unit_, abs(step));
    }
    if (unit_ == 0) unit_ = 1;
  }

  [[nodiscard]] Placed place(const Exact& p) const {
    std::array<double, Axes> placed{};
    std::ranges::transform(steps_to(p), placed.begin(),
                           [&](const mpq_class& step) { return kernel::to_double(step / unit_); });
    return kernel::point_at<Placed>(placed);
  }

  [[nodiscard]] std::vector<Placed> place(std::span<const Exact> points) const {
    std::vector<Placed> placed;
    placed.reserve(points.size());
    for (const Exact& p : points) placed.push_back(place(p));
    return placed;
  }

 private:
  [[nodiscard]] std::array<mpq_class, Axes> steps_to(const Exact& p) const {
    const std::array<Rational, Axes> to = kernel::coordinates_of(p);
    std::array<mpq_class, Axes> steps;
    for (std::size_t i = 0; i < Axes; ++i)
      steps[i] = kernel::to_mpq(to[i]) - kernel::to_mpq(origin_[i]);
    return steps;
  }

  std::array<Rational, Axes> origin_;
  mpq_class unit_;
};

}  // namespace exacthull::measure
