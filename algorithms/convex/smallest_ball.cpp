// Randomised insertion (Welzl, 1991). The ball is unique, so the order of insertion decides only
// how long it takes. That order is unpredictable, so no input can be built against it.

#include "algorithms/convex/smallest_ball.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

#include "algorithms/convex/real_access.hpp"
#include "kernel/constructions/ball.hpp"
#include "kernel/constructions/distances.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/noise.hpp"

namespace exacthull::convex {
namespace {

using kernel::Ball;
using kernel::VertexIn;

template <std::size_t Axes>
using Vertices = std::span<const VertexIn<Axes>* const>;

/// The smallest ball that holds both lists and passes through the support of `boundary`. `likely`
/// is short, and holds the supports of the balls that have just failed, which tend to bound the
/// next one too.
///
/// A vertex in the span of the support is inside every ball through it or inside none. So it is
/// never added, and the support stays independent.
template <std::size_t Axes>
Ball<Axes> ball_through(const Ball<Axes>& boundary, Vertices<Axes> likely,
                        Vertices<Axes> shuffled) {
  Ball<Axes> ball = boundary;
  if (boundary.support().size() == Axes + 1) return ball;
  for (std::size_t i = 0; i < likely.size(); ++i) {
    if (ball.holds(*likely[i])) continue;
    ball = ball_through<Axes>(boundary.through(*likely[i]), likely.first(i), {});
  }
  for (std::size_t i = 0; i < shuffled.size(); ++i) {
    kernel::checkpoint(i);
    if (ball.holds(*shuffled[i])) continue;
    std::array<const VertexIn<Axes>*, 16> first{};
    const auto end =
        std::ranges::copy(likely, std::ranges::copy(ball.support(), first.begin()).out).out;
    ball =
        ball_through<Axes>(boundary.through(*shuffled[i]), {first.begin(), end}, shuffled.first(i));
  }
  return ball;
}

/// The least radius of doubles with which the ball round `center` holds the vertices.
template <std::size_t Axes>
double radius_round(const kernel::PointIn<Axes>& center, std::span<const VertexIn<Axes>> vertices) {
  if (!kernel::is_finite(center)) return std::numeric_limits<double>::infinity();
  const VertexIn<Axes> origin(center);
  const auto farthest = std::ranges::max_element(
      vertices, [&](const auto& a, const auto& b) { return compare_distance(origin, a, b) < 0; });
  return kernel::root_rounded_up(squared_distance(origin, *farthest));
}

}  // namespace

template <class Result, std::size_t Axes>
Result smallest_ball(std::span<const VertexIn<Axes>> vertices) {
  std::vector<const VertexIn<Axes>*> order;
  order.reserve(vertices.size());
  for (const VertexIn<Axes>& vertex : vertices) order.push_back(&vertex);
  std::shuffle(order.begin(), order.end(), kernel::Noise());
  const Ball<Axes> ball = ball_through<Axes>({}, {}, order);
  const kernel::ExactPointIn<Axes> center = ball.center();
  const kernel::PointIn<Axes> rounded = nearest_point(center);
  return {center, square_root(ball.squared_radius()), rounded,
          radius_round<Axes>(rounded, vertices)};
}

template EnclosingCircle smallest_ball(std::span<const kernel::Vertex>);
template EnclosingSphere smallest_ball(std::span<const kernel::Vertex3>);

}  // namespace exacthull::convex
