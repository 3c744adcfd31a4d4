#include "kernel/culling/orthants.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace exacthull::kernel {
namespace orthants {
namespace {

/// A point's coordinates but the last fall into a square of cells; in the plane, into a row.
class Grid {
 public:
  Grid(std::span<const double> coordinates, std::size_t axes, std::size_t side) : axes_(axes) {
    for (std::size_t axis = 0; axis + 1 < axes; ++axis) {
      double low = coordinates[axis];
      double high = low;
      for (std::size_t i = axis; i < coordinates.size(); i += axes) {
        low = std::min(low, coordinates[i]);
        high = std::max(high, coordinates[i]);
      }
      sides_[axis] = side;
      const double scale = static_cast<double>(side) / (high - low);
      if (!std::isfinite(scale) || !std::isfinite(high - low)) continue;
      lows_[axis] = low;
      scales_[axis] = scale;
    }
  }

  [[nodiscard]] std::size_t size() const { return sides_[0] * sides_[1]; }

  /// Each step is monotonic, so a greater cell along an axis means a greater coordinate.
  [[nodiscard]] std::size_t cell_of(const double* point) const {
    std::size_t cell = 0;
    for (std::size_t axis = 0; axis + 1 < axes_; ++axis) {
      const auto step = static_cast<std::size_t>((point[axis] - lows_[axis]) * scales_[axis]);
      cell = cell * sides_[axis] + std::min(step, sides_[axis] - 1);
    }
    return cell;
  }

  /// For each cell, a height that some value reaches in every open quadrant of cells around it.
  [[nodiscard]] std::vector<double> reached_all_round(const std::vector<double>& tops) const {
    const auto [rows, columns] = sides_;
    std::vector<double> least(size(), infinity);
    std::vector<double> best(size());
    for (unsigned quadrant = 0; quadrant < (axes_ == 2 ? 2U : 4U); ++quadrant) {
      for (std::size_t i = 0; i < rows; ++i) {
        double along = -infinity;
        for (std::size_t j = 0; j < columns; ++j) {
          const std::size_t cell = ((quadrant & 1U) != 0 ? rows - 1 - i : i) * columns +
                                   ((quadrant & 2U) != 0 ? columns - 1 - j : j);
          const std::size_t at = i * columns + j;
          along = std::max(along, tops[cell]);
          best[at] = i == 0 ? along : std::max(along, best[at - columns]);
          const std::size_t aside = axes_ == 2 ? 0 : 1;
          least[cell] =
              i == 0 || j < aside ? -infinity : std::min(least[cell], best[at - columns - aside]);
        }
      }
    }
    return least;
  }

  static constexpr double infinity = std::numeric_limits<double>::infinity();

 private:
  std::size_t axes_;
  std::array<std::size_t, 2> sides_{1, 1};
  std::array<double, 2> lows_{};
  std::array<double, 2> scales_{};
};

}  // namespace
}  // namespace orthants

std::vector<std::size_t> OrthantFilter::outer(std::span<const double> coordinates) {
  using orthants::Grid;
  if (coordinates.empty()) return {};
  const std::size_t earlier = witnesses_.size() / axes_;
  std::vector<double> all = std::move(witnesses_);
  all.insert(all.end(), coordinates.begin(), coordinates.end());
  const std::size_t count = all.size() / axes_;
  seen_ += count - earlier;

  // Finer cells leave a thinner shell, but must not outnumber the points by much.
  const double cells =
      std::min(static_cast<double>(count), 64 * std::sqrt(static_cast<double>(seen_)));
  const Grid grid(all, axes_,
                  1 + static_cast<std::size_t>(axes_ == 2 ? cells / 4 : std::sqrt(cells)));
  std::vector<double> tops(grid.size(), -Grid::infinity);
  std::vector<double> depths = tops;
  for (std::size_t i = 0; i < all.size(); i += axes_) {
    const std::size_t cell = grid.cell_of(&all[i]);
    tops[cell] = std::max(tops[cell], all[i + axes_ - 1]);
    depths[cell] = std::max(depths[cell], -all[i + axes_ - 1]);
  }
  tops = grid.reached_all_round(tops);
  depths = grid.reached_all_round(depths);

  std::vector<std::size_t> kept;
  witnesses_.clear();
  for (std::size_t i = 0; i < count; ++i) {
    const std::span<const double> point(&all[i * axes_], axes_);
    const std::size_t cell = grid.cell_of(point.data());
    if (point.back() < tops[cell] && -point.back() < depths[cell]) continue;
    if (i >= earlier) kept.push_back(i - earlier);
    witnesses_.insert(witnesses_.end(), point.begin(), point.end());
  }
  if (witnesses_.size() > 2 * coordinates.size()) witnesses_.clear();
  return kept;
}

}  // namespace exacthull::kernel
