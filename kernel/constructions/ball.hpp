#pragma once

// Circles and spheres.

#include <array>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>

#include "kernel/numbers/vertex.hpp"

namespace exacthull::kernel {

/// The smallest ball with up to Axes + 1 affinely independent vertices on its boundary. With none
/// it is empty. It must not outlive them.
template <std::size_t Axes>
class Ball {
 public:
  using Corner = VertexIn<Axes>;

  [[nodiscard]] std::span<const Corner* const> support() const { return {support_.data(), size_}; }

  /// The ball with p on its boundary as well.
  [[nodiscard]] Ball through(const Corner& p) const;

  /// Whether p is inside or on it.
  [[nodiscard]] bool holds(const Corner& p) const;

  // The ball must not be empty.
  [[nodiscard]] ExactPointIn<Axes> center() const;
  [[nodiscard]] Rational squared_radius() const;

 private:
  /// The sign of a formula of all Axes + 1 vertices, and any more.
  template <class Formula, class... More>
  [[nodiscard]] int sign_on_support(const Formula& formula, const More&... more) const;

  /// Returns use(first vertex, offset, weight): the centre is at offset / (2 weight) from there.
  template <class Use>
  auto with_center(const Use& use) const;

  /// holds() for a full support in space, when all five vertices are of doubles.
  [[nodiscard]] bool sphere_holds(const Point3& p) const
    requires(Axes == 3);

  std::array<const Corner*, Axes + 1> support_{};
  std::size_t size_ = 0;
  int orientation_ = 0;  ///< Of a full support.
  mutable std::optional<std::pair<Vector<Dyadic<4>, 3>, Dyadic<3>>> offset_and_weight_;
};

}  // namespace exacthull::kernel
