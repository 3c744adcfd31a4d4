// Randomised insertion (Welzl, 1991). The ball is unique, so the order of insertion decides only
// how long it takes. That order is unpredictable, so no input can be built against it.

#include "algorithms/convex/smallest_ball.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

#include "algorithms/convex/real_access.hpp"
#include "kernel/constructions/ball.hpp"
#include "kernel/numbers/noise.hpp"

namespace exacthull::convex {
namespace {

using kernel::Vertex3;
using kernel::solids::Ball;
using Vertices = std::span<const Vertex3* const>;

/// The smallest ball that holds both lists and passes through the support of `boundary`. `likely`
/// is short, and holds the supports of the balls that have just failed, which tend to bound the
/// next one too.
///
/// A vertex in the span of the support is inside every ball through it or inside none. So it is
/// never added, and the support stays independent. It has at `most` so many vertices.
Ball ball_through(const Ball& boundary, Vertices likely, Vertices shuffled, std::size_t most) {
  Ball ball = boundary;
  if (boundary.support().size() == most) return ball;
  for (std::size_t i = 0; i < likely.size(); ++i) {
    if (ball.holds(*likely[i])) continue;
    ball = ball_through(boundary.through(*likely[i]), likely.first(i), {}, most);
  }
  for (std::size_t i = 0; i < shuffled.size(); ++i) {
    if (ball.holds(*shuffled[i])) continue;
    std::array<const Vertex3*, 16> first{};
    const auto end =
        std::ranges::copy(likely, std::ranges::copy(ball.support(), first.begin()).out).out;
    ball =
        ball_through(boundary.through(*shuffled[i]), {first.begin(), end}, shuffled.first(i), most);
  }
  return ball;
}

}  // namespace

EnclosingSphere smallest_ball(std::span<const Vertex3> vertices, std::size_t axes) {
  std::vector<const Vertex3*> order;
  order.reserve(vertices.size());
  for (const Vertex3& vertex : vertices) order.push_back(&vertex);
  std::shuffle(order.begin(), order.end(), kernel::Noise());
  const Ball ball = ball_through({}, {}, order, axes + 1);
  const ExactPoint3 center = ball.center();
  const Point3 rounded = nearest_point(center);
  return {center, square_root(ball.squared_radius()), rounded,
          kernel::is_finite(rounded)
              ? kernel::root_rounded_up(kernel::solids::squared_reach(Vertex3(rounded), vertices))
              : std::numeric_limits<double>::infinity()};
}

}  // namespace exacthull::convex
