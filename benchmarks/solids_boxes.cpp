// No library here computes the least box, so a search that shares nothing with oriented_box()
// stands in: many random rotations, and a descent by ever smaller random turns from the best.

#include <algorithm>
#include <cmath>
#include <cstdio>

#include "benchmarks/solids.hpp"
#include "tests/algorithms/convex/polyhedron/shapes.hpp"

namespace bench {
namespace {

using exacthull::Point3;
using shapes::Random;
using Vertices = std::vector<Point3>;

struct Trial {
  std::array<double, 4> quaternion{};
  double volume = HUGE_VAL;
};

Trial trial_near(Trial trial, double step, const Vertices& vertices, Random& random) {
  for (double& part : trial.quaternion) part += step * (2 * random.unit() - 1);
  const auto [w, x, y, z] = trial.quaternion;
  const double square = w * w + x * x + y * y + z * z;
  for (double& part : trial.quaternion) part /= std::sqrt(square);
  const std::array<Point3, 3> axes{
      {{square - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
       {2 * (x * y + w * z), square - 2 * (x * x + z * z), 2 * (y * z - w * x)},
       {2 * (x * z - w * y), 2 * (y * z + w * x), square - 2 * (x * x + y * y)}}};
  trial.volume = 1;
  for (const Point3& axis : axes) {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    for (const Point3& p : vertices) {
      const double height = axis.x * p.x + axis.y * p.y + axis.z * p.z;
      low = std::min(low, height);
      high = std::max(high, height);
    }
    trial.volume *= (high - low) / square;
  }
  return trial;
}

double least_found(const Vertices& vertices, Random& random) {
  std::vector<Trial> trials(20'000);
  for (Trial& trial : trials) trial = trial_near({}, 1, vertices, random);
  double step = 0.05;
  for (const std::size_t kept : {200U, 40U, 8U, 2U}) {
    std::ranges::sort(trials, {}, &Trial::volume);
    trials.resize(kept);
    for (Trial& trial : trials) {
      for (std::size_t count = 0; count < 20'000 / kept; ++count) {
        const double size = step * std::exp(-7 * random.unit());
        const Trial next = trial_near(trial, size, vertices, random);
        if (next.volume < trial.volume) trial = next;
      }
    }
    step /= 4;
  }
  return std::ranges::min(trials, {}, &Trial::volume).volume;
}

/// With sides in a random proportion of up to `longest` to 1.
Vertices shape_of(Random& random, std::size_t count, bool round, double longest) {
  Vertices points = shapes::round_cloud(random, count);
  const Point3 sides{longest, std::pow(longest, random.unit()), 1};
  for (Point3& p : points) {
    if (!round) p = {random.unit(), random.unit(), random.unit()};
    p = {p.x * sides.x, p.y * sides.y, p.z * sides.z};
  }
  return shapes::turned(points);
}

}  // namespace

void compare_boxes() {
  struct Family {
    const char* name;
    std::size_t points;
    bool round;
    double longest;
    std::size_t count;
  };
  std::puts(
      "Our volume over the search's.\n\n| points | shapes | least | median | greatest |\n"
      "|---|--:|--:|--:|--:|");
  Random random(3);
  for (const Family& family : {Family{"4 in a cube", 4, false, 1, 200},
                               {"10 in a cube", 10, false, 1, 200},
                               {"30 in a plank", 30, false, 20, 100},
                               {"64 on a sphere", 64, true, 1, 50},
                               {"300 on an egg", 300, true, 3, 10},
                               {"2,000 on a sphere", 2000, true, 1, 4},
                               {"2,000 on an egg", 2000, true, 3, 4}}) {
    std::vector<double> ratios;
    while (ratios.size() < family.count) {
      const Vertices points = shape_of(random, family.points, family.round, family.longest);
      const exacthull::ConvexPolyhedron solid(points);
      if (const auto box = oriented_box(solid)) {
        ratios.push_back(box->volume.to_double() / least_found(solid.vertices(), random));
      }
    }
    std::ranges::sort(ratios);
    std::printf("| %s | %zu | %.6f | %.6f | %.6f |\n", family.name, ratios.size(), ratios.front(),
                ratios[ratios.size() / 2], ratios.back());
  }
}

}  // namespace bench
