#include "oracle/audit/large_inputs.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <set>

#include "kernel/numbers/axes.hpp"

namespace exacthull::auditor {
namespace large {
namespace {

using corpus::Random;
using Cloud = std::vector<Point3>;
using Cell = std::array<std::int64_t, 3>;

constexpr std::int64_t reach = 1 << 22;

Point3 at(const Cell& cell) { return kernel::point_at<Point3>(cell); }

Cell in_box(std::size_t axes, std::int64_t least, std::int64_t greatest, Random& random) {
  Cell cell{};
  for (std::size_t axis = 0; axis < axes; ++axis) cell[axis] = random.between(least, greatest);
  return cell;
}

Cloud box(const LayoutRequest& request, std::int64_t least, std::int64_t greatest, Random& random) {
  Cloud points(request.count);
  for (Point3& p : points) p = at(in_box(request.axes, least, greatest, random));
  return points;
}

/// The steps between 0 and 90 degrees that pass no lattice point, up to a length, by their angle.
std::vector<Cell> primitive_steps(std::int64_t length) {
  std::vector<Cell> steps;
  for (std::int64_t x = 1; x <= length; ++x) {
    for (std::int64_t y = 0; x * x + y * y <= length * length; ++y) {
      if (std::gcd(x, y) == 1) steps.push_back({x, y, 0});
    }
  }
  std::ranges::sort(steps, [](const Cell& a, const Cell& b) { return a[0] * b[1] > a[1] * b[0]; });
  return steps;
}

/// A nearly round convex polygon about the origin. Its edges are the shortest steps of the lattice,
/// so its radius is only some count^1.5 / 13; a small one is enlarged.
Cloud lattice_ring(std::size_t count) {
  // About 6 / pi * length^2 such steps go in all directions.
  auto length = static_cast<std::int64_t>(std::sqrt(static_cast<double>(count) * 0.524)) + 1;
  std::vector<Cell> steps = primitive_steps(length);
  while (4 * steps.size() < count) steps = primitive_steps(++length);

  std::vector<Cell> ring{Cell{}};
  for (int quarter = 0; quarter < 4; ++quarter) {
    for (Cell& step : steps) {
      ring.push_back({ring.back()[0] + step[0], ring.back()[1] + step[1], 0});
      step = {-step[1], step[0], 0};
    }
  }
  ring.pop_back();
  const Cell opposite = ring[ring.size() / 2];
  const std::int64_t scale = std::max<std::int64_t>(2 * reach / opposite[1], 1);
  Cloud points(count);
  for (std::size_t i = 0; i < count; ++i) {
    const Cell& cell = ring[i * ring.size() / count];
    points[i] = at({scale * (cell[0] - opposite[0] / 2), scale * (cell[1] - opposite[1] / 2), 0});
  }
  return points;
}

/// Rounding to the lattice is far too fine to hide a point, but for a rare accident.
Cloud sphere(std::size_t count, Random& random) {
  Cloud points;
  while (points.size() < count) {
    const Cell cell = in_box(3, -reach, reach, random);
    const std::int64_t square = cell[0] * cell[0] + cell[1] * cell[1] + cell[2] * cell[2];
    if (square > reach * reach || square < reach) continue;
    const double scale = reach / std::sqrt(static_cast<double>(square));
    Cell on{};
    std::ranges::transform(cell, on.begin(), [&](std::int64_t value) {
      return std::llround(static_cast<double>(value) * scale);
    });
    points.push_back(at(on));
  }
  return points;
}

Cloud vertices_shuffled(const LayoutRequest& request, Random& random) {
  if (request.axes == 3) return sphere(request.count, random);
  Cloud points = lattice_ring(request.count);
  random.shuffle(points);
  // So that each has other numbers for a hash. Floats have no room to move a larger one.
  const auto shift = kernel::vector_of(at(in_box(2, -reach / 8, reach / 8, random)));
  for (Point3& p : points) {
    if (request.count < 100000) p = kernel::point_at<Point3>(kernel::vector_of(p) + shift);
  }
  return points;
}

/// The first and the last points are in one small cap, and no others. Each of the last is beside
/// those that came a multiple of 2^16 earlier, so a program that adds them in order meets its own
/// marks of that step.
Cloud vertices_revisited(const LayoutRequest& request, Random& random) {
  Cloud points = vertices_shuffled(request, random);
  std::ranges::stable_sort(points, {}, &Point3::x);
  const auto few = static_cast<std::ptrdiff_t>(
      std::min({request.count % 65536, request.count / 8, std::size_t{512}}));
  Cloud cap(points.begin(), points.begin() + 2 * few);
  points.erase(points.begin(), points.begin() + 2 * few);
  random.shuffle(cap);
  random.shuffle(points);
  const auto late = cap.begin() + few;
  for (std::ptrdiff_t i = few - 1; i > 0; --i) {
    // A counter may leave out 0, and then wraps a step sooner.
    const auto early = kernel::vector_of(cap.begin()[std::min(i + (i % 3 == 0 ? 0 : 1), few - 1)]);
    const auto distance = [&](const Point3& p) {
      return squared_length(kernel::vector_of(p) - early);
    };
    std::iter_swap(late + i, std::ranges::min_element(late, late + i + 1, {}, distance));
  }
  cap.insert(late, points.begin(), points.end());
  return cap;
}

/// Round the polygon, or through the sphere by x.
Cloud vertices_in_order(const LayoutRequest& request, Random& random) {
  if (request.axes == 2) return lattice_ring(request.count);
  Cloud points = sphere(request.count, random);
  std::ranges::sort(points, {}, [](const Point3& p) { return std::tuple(p.x, p.y, p.z); });
  return points;
}

/// One face has all but one of the vertices, and that one has an edge to each.
Cloud cone(const LayoutRequest& request, Random& random) {
  Cloud points = lattice_ring(request.count - 1);
  random.shuffle(points);
  points.push_back(at({0, 0, reach}));
  return points;
}

/// What a vector loop or a narrow index leaves out.
Cloud last_point(const LayoutRequest& request, Random& random) {
  Cloud points = box(request, -reach / 2, reach / 2, random);
  Cell last = in_box(request.axes, -reach / 4, reach / 4, random);
  last[random.below(request.axes)] = reach;
  points.back() = at(last);
  return points;
}

/// The vertices stand on both sides of each place where an input may be split: into blocks of 2^k
/// or 10^k points, or among threads.
Cloud borders(const LayoutRequest& request, Random& random) {
  const std::size_t count = request.count;
  std::set<std::size_t> places{0, count - 3, count - 2, count - 1};
  const auto split_at = [&](std::size_t place) { places.insert({place - 1, place}); };
  for (std::size_t block = 8; block < count; block *= 2) split_at(block);
  for (std::size_t block = 100; block < count; block *= 10) split_at(block);
  for (const std::size_t threads : {2U, 3U, 4U, 8U, 16U}) {
    split_at(count / threads);
    split_at((count + threads - 1) / threads);
  }
  std::erase_if(places, [&](std::size_t place) { return place >= count; });

  Cloud points = box(request, -reach / 4, reach / 4, random);
  const Cloud vertices = vertices_shuffled({places.size(), request.axes, request.numbers}, random);
  auto vertex = vertices.begin();
  for (const std::size_t place : places) points[place] = *vertex++;
  return points;
}

/// On the side of the diamond |x| + |y| + |z| = `norm` whose signs are the bits of `side`.
Point3 on_diamond(std::size_t axes, std::int64_t norm, std::uint64_t side, Random& random) {
  Cell cell = in_box(axes - 1, norm / 8, norm / static_cast<std::int64_t>(axes), random);
  cell[axes - 1] = norm - cell[0] - cell[1];
  for (std::size_t axis = 0; axis < axes; ++axis) cell[axis] *= (side >> axis & 1U) != 0 ? -1 : 1;
  return at(cell);
}

/// What a prefilter in floats, or with a margin, throws away. Nearly all points lie on or just
/// inside the sides between the extremes; beyond each side lie two, from very near to plainly out.
Cloud near_sides(const LayoutRequest& request, Random& random) {
  const std::int64_t norm = request.numbers == corpus::Numbers::float32 ? reach : 8 * reach;
  const std::uint64_t sides = std::uint64_t{1} << request.axes;
  Cloud points;
  for (std::size_t i = 0; i < 2 * request.axes; ++i) {
    Cell corner{};
    corner[i / 2] = i % 2 == 0 ? norm : -norm;
    points.push_back(at(corner));
  }
  for (std::uint64_t side = 0; side < sides; ++side) {
    const std::int64_t beyond = std::int64_t{1} << (5 * (side % 4));
    for (int i = 0; i < 2; ++i)
      points.push_back(on_diamond(request.axes, norm + beyond, side, random));
  }
  while (points.size() < request.count) {
    const std::int64_t inset = random.between(0, 3);
    points.push_back(on_diamond(request.axes, norm - inset, random.below(sides), random));
  }
  random.shuffle(points);
  return points;
}

/// A base, and a zigzag over it by rising x, whose last point is the highest: a sort's worst case.
/// It stays a simple polygon when any points but the first two are taken out.
Cloud zigzag(const LayoutRequest& request, Random& random) {
  const auto count = static_cast<std::int64_t>(request.count);
  const std::int64_t step = std::max<std::int64_t>(reach / count, 1);
  Cloud points{at({(count - 1) * step, 0, 0}), Point3{}};
  for (std::int64_t i = 1; i < count - 1; ++i) {
    Cell cell = in_box(request.axes, reach / 4, reach / 2, random);
    cell[0] = i * step;
    points.push_back(at(cell));
  }
  points.back().y = reach;
  return points;
}

/// Long runs of equal keys and of equal points.
Cloud ties(const LayoutRequest& request, Random& random) {
  Cloud points = box(request, 0, 15, random);
  points.back().y = 24;
  return points;
}

constexpr std::array all{
    Layout{"last-point", last_point, Vertices::few, Shape::points, Sizes::either_side},
    Layout{"borders", borders, Vertices::few, Shape::points, Sizes::ragged},
    Layout{"near-sides", near_sides, Vertices::few},
    Layout{"ties", ties, Vertices::few},
    Layout{"sorted", zigzag, Vertices::few, Shape::polygon},
    Layout{"vertices-shuffled", vertices_shuffled, Vertices::all, Shape::points,
           Sizes::greatest_often},
    Layout{"vertices-revisited", vertices_revisited, Vertices::all, Shape::points,
           Sizes::greatest_often},
    Layout{"vertices-in-order", vertices_in_order, Vertices::all, Shape::polygon},
    Layout{"cone", cone, Vertices::all, Shape::points, Sizes::one_more, 3},
};

}  // namespace
}  // namespace large

std::span<const Layout> layouts() { return large::all; }

std::vector<std::pair<std::vector<Point3>, std::string>> related_inputs(std::size_t axes,
                                                                        corpus::Random& random) {
  const auto make = [&](std::size_t count) { return large::zigzag({count, axes, {}}, random); };
  const large::Cloud first = make(12);
  large::Cloud changed = first;
  changed[6].y = 2 * large::reach;
  large::Cloud changed_twice = changed;
  changed_twice[3].y = 4 * large::reach;
  const large::Cloud many = make(200);
  large::Cloud many_changed = many;
  many_changed[137].y = 2 * large::reach;
  return {{first, "12 points"},
          {first, "the same again"},
          {changed, "the same but for one point in the middle"},
          {changed_twice, "and for one more"},
          {large::Cloud(changed.begin(), changed.begin() + 6), "only the first half"},
          {make(6), "as many other points"},
          {many, "200 points"},
          {many_changed, "the same but for one of them"},
          {{}, "none"},
          {first, "the first input again"},
          {large::Cloud(first.rbegin(), first.rend()), "the same backwards"}};
}

}  // namespace exacthull::auditor
