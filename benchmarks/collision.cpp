// Collision queries beside FCL's and Coal's. Arguments are more meshes to try.

#include "benchmarks/collision.hpp"

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <random>
#include <string>

#include <exacthull/collision.hpp>
#include <exacthull/measures_3.hpp>

#include "formats/read.hpp"

namespace bench {
namespace {

using namespace exacthull;

constexpr std::size_t pose_count = 1000;

double gaussian() {
  static std::mt19937_64 engine(1);
  return std::normal_distribution()(engine);
}

std::array<double, 4> any_turn() { return {gaussian(), gaussian(), gaussian(), gaussian()}; }

Pose pose_of(const Stance& stance) {
  const auto& [w, x, y, z] = stance.wxyz;
  return Pose::from_quaternion({.w = w, .x = x, .y = y, .z = z}, stance.translation);
}

ConvexPolyhedron oval(std::size_t count) {
  std::vector<Point3> points(count);
  for (Point3& p : points) {
    p = {gaussian(), gaussian(), gaussian()};
    const double length = std::hypot(p.x, p.y, p.z);
    p = {p.x / length, 0.7 * p.y / length, 0.5 * p.z / length};
  }
  return ConvexPolyhedron(points);
}

/// Both are turned at random, and stand that share of the diameter apart.
Scene scene_of(const ConvexPolyhedron& solid, double gap) {
  Scene scene{.triangles = solid.triangles()};
  for (const auto& [x, y, z] : solid.vertices()) scene.vertices.push_back({x, y, z});
  const double size = diameter(solid)->length.to_double();
  while (scene.poses.size() < pose_count) {
    const Stance here{any_turn(), {size * gaussian(), size * gaussian(), size * gaussian()}};
    Stance there{any_turn(), {size * gaussian(), size * gaussian(), size * gaussian()}};
    for (int step = 0; step < 20; ++step) {
      const Proximity found = proximity(solid, pose_of(here), solid, pose_of(there)).value();
      const double excess = found.upper - gap * size;
      if (std::fabs(excess) < 1e-9 * size) {
        scene.poses.push_back({here, there});
        break;
      }
      const auto& [x, y, z] = there.translation;
      there.translation = {x - excess * found.normal.x, y - excess * found.normal.y,
                           z - excess * found.normal.z};
    }
  }
  return scene;
}

Sweep our_sweep(const ConvexPolyhedron& a, const ConvexPolyhedron& b, const Scene& scene,
                Query query) {
  std::vector<std::array<Pose, 2>> poses;
  poses.reserve(scene.poses.size());
  for (const auto& [here, there] : scene.poses) poses.push_back({pose_of(here), pose_of(there)});
  if (query == Query::intersects) {
    return sweep_of(
        [=](std::size_t i) { return intersects(a, poses[i][0], b, poses[i][1]) ? 1.0 : 0.0; });
  }
  return sweep_of([=](std::size_t i) { return proximity(a, poses[i][0], b, poses[i][1])->upper; });
}

struct Timing {
  double nanoseconds = HUGE_VAL;
  std::vector<double> answers = std::vector<double>(pose_count);
};

/// They take turns, so that a busy moment of the machine slows all alike. The best time counts.
std::vector<Timing> race(const std::vector<Sweep>& sweeps) {
  using Clock = std::chrono::steady_clock;
  std::vector<Timing> timings(sweeps.size());
  const auto end = Clock::now() + std::chrono::milliseconds(300);
  for (int round = 0; round < 3 || Clock::now() < end; ++round) {
    for (std::size_t k = 0; k < sweeps.size(); ++k) {
      const auto start = Clock::now();
      sweeps[k](timings[k].answers);
      const std::chrono::duration<double, std::nano> time = Clock::now() - start;
      timings[k].nanoseconds = std::min(timings[k].nanoseconds, time.count() / pose_count);
    }
  }
  return timings;
}

void compare(const std::string& name, const ConvexPolyhedron& solid) {
  const double tolerance = 1e-3 * diameter(solid)->length.to_double();
  for (const double gap : {0.5, 1e-4, -0.1}) {
    const Scene scene = scene_of(solid, gap);
    std::printf("| %s | %zu | %g |", name.c_str(), solid.size(), gap);
    for (const Query query : {Query::intersects, Query::proximity}) {
      std::vector sweeps{our_sweep(solid, solid, scene, query), fcl_sweep(scene, query)};
#ifdef EXACTHULL_HAS_COAL
      sweeps.push_back(coal_sweep(scene, query));
#endif
      const std::vector<Timing> timings = race(sweeps);
      std::printf(" %.0f |", timings[0].nanoseconds);
      for (const Timing& peer : std::span(timings).subspan(1)) {
        int wrong = 0;
        for (std::size_t i = 0; i < pose_count; ++i) {
          const double error = std::fabs(peer.answers[i] - timings[0].answers[i]);
          wrong += error <= (query == Query::intersects ? 0 : tolerance) ? 0 : 1;
        }
        std::printf(" %.1f", peer.nanoseconds / timings[0].nanoseconds);
        if (wrong != 0) std::printf(", %d wrong", wrong);
        std::printf(" |");
      }
      if (timings.size() == 2) std::printf(" |");
    }
    std::printf("\n");
    std::fflush(stdout);
  }
}

ConvexPolyhedron block(double bottom, double top) {
  std::vector<Point3> corners;
  for (const double z : {bottom, top}) {
    corners.insert(corners.end(), {{-0.3, -0.2, z}, {0.3, -0.2, z}, {-0.3, 0.2, z}, {0.3, 0.2, z}});
  }
  return ConvexPolyhedron(corners);
}

/// The upper block stands on the lower one's top, in their own axes.
void resting_blocks() {
  const ConvexPolyhedron lower = block(-0.4, 0.1);
  const ConvexPolyhedron upper = block(0.1, 0.7);
  std::array<Scene, 4> scenes{scene_of(lower, 1e-4)};
  for (std::size_t i = 0; i < pose_count; ++i) {
    const std::array<double, 3> shift{0.05 * gaussian(), 0.05 * gaussian(), 0};
    const Stance tilted{any_turn(), {gaussian(), gaussian(), gaussian()}};
    scenes[1].poses.push_back({Stance{}, {.translation = shift}});
    scenes[2].poses.push_back({Stance{}, {{gaussian(), 0, 0, gaussian()}, shift}});
    scenes[3].poses.push_back({tilted, tilted});
  }
  std::printf(
      "\n| two blocks | general position | stacked | twisted | tilted together |\n"
      "|---|--:|--:|--:|--:|\n");
  for (const Query query : {Query::intersects, Query::proximity}) {
    std::vector sweeps{our_sweep(lower, lower, scenes[0], query)};
    for (const Scene& scene : std::span(scenes).subspan(1)) {
      sweeps.push_back(our_sweep(lower, upper, scene, query));
    }
    const std::vector<Timing> timings = race(sweeps);
    std::printf("| `%s` | %.0f |", query == Query::intersects ? "intersects" : "proximity",
                timings[0].nanoseconds);
    for (const Timing& resting : std::span(timings).subspan(1)) {
      std::printf(" %.0f (%.1f) |", resting.nanoseconds,
                  resting.nanoseconds / timings[0].nanoseconds);
    }
    std::printf("\n");
  }
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) try {
  using namespace exacthull;
  std::printf(
      "Nanoseconds a query, and how many times as long each peer takes.\n\n"
      "| solid | vertices | gap | `intersects` | FCL | Coal | `proximity` | FCL | Coal |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|--:|\n");
  for (const std::size_t count : {8U, 64U, 1000U}) bench::compare("oval", bench::oval(count));
  for (const std::filesystem::path path : std::span(argv + 1, argv + argc)) {
    const auto read = formats::read_points<Point3>(formats::file_source(path));
    bench::compare(path.filename(), ConvexPolyhedron(read.points));
  }
  bench::resting_blocks();
  // FCL and Coal each load an OctoMap, and both would destroy its statics.
  std::fflush(stdout);
  std::_Exit(0);
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
