#pragma once

// Changes to an input that keep it as hard as it was, and keep a simple path simple.

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include <exacthull/corpus.hpp>

#include "kernel/numbers/axes.hpp"

namespace exacthull::corpus {

/// The symmetries of the square are numbered from 0, the identity. Bit 0 negates x, bit 1 negates
/// y, and bit 2 then exchanges x and y.
inline constexpr unsigned symmetry_count = 8;

/// Exact. A zero keeps its sign, so integers do not become -0. When the points fit `numbers` so do
/// the results: an axis that holds -2^31 as int32 is mirrored by -1 - v, and one that holds -2^63
/// as int64 is not mirrored.
std::vector<Point> transformed(std::span<const Point> points, unsigned symmetry,
                               Numbers numbers = Numbers::float64);

/// The same for integers, which stay within 64 bits: beside -2^63 the mirror is -1 - v.
std::vector<ExactPoint> transformed(std::span<const ExactPoint> points, unsigned symmetry);

/// The symmetries of the cube: bits 0 to 2 negate x, y and z, and the rest then permutes the axes.
inline constexpr unsigned symmetry_count_3 = 48;

std::vector<Point3> transformed(std::span<const Point3> points, unsigned symmetry,
                                Numbers numbers = Numbers::float64);

/// Of the whole scene, which keeps the signed distance. The body has no matrix.
Body transformed(const Body& body, unsigned symmetry);

/// Element i of a varied input is element order[i] of the original.
using Order = std::vector<std::size_t>;

Order shuffled_order(std::size_t count, std::uint64_t seed);

/// Round a ring from `start`, forwards or backwards.
Order ring_order(std::size_t count, std::size_t start, bool backwards);

template <class T>
std::vector<T> reordered(const std::vector<T>& items, const Order& order) {
  std::vector<T> result;
  result.reserve(order.size());
  for (const std::size_t index : order) result.push_back(items[index]);
  return result;
}

struct Variation {
  unsigned symmetry = 0;
  Order order;
  std::string description;  ///< Such as "x negated, from vertex 3 backwards"; empty for no change.
};

/// Each of the eight symmetries with each order that keeps the shape: for points, as given and
/// `shuffles` seeded shuffles; for a polyline, both directions; for a polygon, every start vertex
/// in both directions. The first is the input itself.
std::vector<Variation> variations(std::size_t count, Shape shape, std::size_t shuffles,
                                  std::uint64_t seed);

/// The same for points in space, in the identity and seven seeded symmetries of the cube.
std::vector<Variation> variations_3(std::size_t count, std::size_t shuffles, std::uint64_t seed);

std::vector<Point3> varied(std::span<const Point3> points, const Variation& variation,
                           Numbers numbers = Numbers::float64);
std::vector<Point> varied(std::span<const Point> points, const Variation& variation,
                          Numbers numbers = Numbers::float64);

}  // namespace exacthull::corpus
