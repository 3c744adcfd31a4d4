// A point that is strictly left of every edge of a closed path through input points is strictly
// inside the hull, whichever points those are. So they may be chosen carelessly.

#include "kernel/culling/trim.hpp"

#include <array>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernel/culling/trim.cpp"
#include <hwy/foreach_target.h>  // Includes this file once for each target.

#include "kernel/culling/vector_sides-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace exacthull::kernel::HWY_NAMESPACE {
namespace trimming {
namespace {

using Span = std::span<const Point>;
using HalfPlane = HalfPlaneOf<double>;
using Place = std::uint32_t;

/// The octagon may leave this many, and is refined if it leaves more than the second number.
constexpr std::size_t most_left = 1024;
constexpr std::size_t worth_refining = 40;
static_assert(least_trimmed >= 2 * most_lanes && worth_refining >= least_trimmed);

/// A height carries its point's place in its last bits, so that the least of them names a point.
constexpr std::uint64_t place_bits = most_trimmed - 1;
constexpr hn::RebindToUnsigned<Tag> words;

struct Loaded {
  Pack x;
  Pack y;
  Pack places;

  /// The last vector overlaps the one before it.
  HWY_INLINE Loaded(Span points, std::size_t i) {
    i = std::min(i, points.size() - hn::Lanes(tag));
    hn::LoadInterleaved2(tag, &points[i].x, x, y);
    alignas(64) static constexpr std::uint64_t lanes[most_lanes] = {0, 1, 2, 3, 4, 5, 6, 7};
    places = hn::BitCast(tag, hn::Load(words, lanes) + hn::Set(words, i));
  }

  [[nodiscard]] HWY_INLINE Pack marked(Pack height) const {
    return hn::Or(hn::AndNot(hn::BitCast(tag, hn::Set(words, place_bits)), height), places);
  }
};

HWY_INLINE double least_of(Pack lanes) { return hn::GetLane(hn::MinOfLanes(tag, lanes)); }
HWY_INLINE double greatest_of(Pack lanes) { return hn::GetLane(hn::MaxOfLanes(tag, lanes)); }

HWY_INLINE Point named_by(double height, Span points) {
  return points[std::bit_cast<std::uint64_t>(height) & place_bits];
}

/// A closed path, and the half-plane left of each edge.
struct Polygon {
  std::array<Point, 17> corners;
  std::array<HalfPlane, 16> edges;
  std::size_t size = 0;

  HWY_INLINE void extend(Point to, Point reach) {
    edges[size] = left_of(corners[size], to, reach);
    const auto moves = static_cast<std::size_t>(to.x != corners[size].x) |
                       static_cast<std::size_t>(to.y != corners[size].y);
    size += moves;
    corners[size] = to;
  }
};

/// Returns whether all points are finite, and within the reach that left_of() allows.
HWY_INLINE bool find_octagon(Span points, Polygon& octagon, Point& reach) {
  Pack least[4];
  Pack greatest[4];
  for (std::size_t k = 0; k < 4; ++k) {
    least[k] = hn::Inf(tag);
    greatest[k] = hn::Neg(least[k]);
  }
  Mask finite = hn::FirstN(tag, most_lanes);
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(tag)) {
    const Loaded p(points, i);
    const Pack heights[] = {p.marked(p.x), p.marked(p.x + p.y), p.marked(p.y), p.marked(p.y - p.x)};
    finite = hn::And(finite, hn::Abs(p.x) + hn::Abs(p.y) < hn::Set(tag, 0x1p999));
    for (std::size_t k = 0; k < 4; ++k) {
      least[k] = hn::Min(least[k], heights[k]);
      greatest[k] = hn::Max(greatest[k], heights[k]);
    }
  }
  if (!hn::AllTrue(tag, finite)) return false;

  std::array<double, 8> heights;  // Counter-clockwise from the west.
  for (std::size_t k = 0; k < 4; ++k) {
    heights[k] = least_of(least[k]);
    heights[k + 4] = greatest_of(greatest[k]);
  }
  reach = {std::max({-heights[0], heights[4], 0x1p-1000}),
           std::max({-heights[2], heights[6], 0x1p-1000})};
  octagon.corners[0] = named_by(heights[7], points);
  for (const double height : heights) octagon.extend(named_by(height, points), reach);
  return true;
}

/// Puts the farthest of the points beyond each edge between its ends.
HWY_INLINE void refine(const Polygon& coarse, Span points, Point reach, Polygon& fine) {
  Pack least[8];
  for (Pack& height : least) height = hn::Inf(tag);
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(tag)) {
    const Loaded p(points, i);
    for (std::size_t k = 0; k < coarse.size; ++k) {
      least[k] = hn::Min(least[k], p.marked(height_in(coarse.edges[k], p.x, p.y)));
    }
  }
  fine.corners[0] = coarse.corners[0];
  for (std::size_t k = 0; k < coarse.size; ++k) {
    fine.extend(named_by(least_of(least[k]), points), reach);
    fine.extend(coarse.corners[k + 1], reach);
  }
}

HWY_INLINE std::uint64_t bits_of(Mask mask) {
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(tag, mask, bits.data());
  return bits[0];
}

/// A bit for each of up to 64 points from `first` on, set unless it is in every half-plane.
HWY_INLINE std::uint64_t outside(const Polygon& polygon, Span points, std::size_t first) {
  constexpr std::size_t lanes = hn::MaxLanes(tag);
  const std::size_t last = std::min(first + 64, points.size());
  std::uint64_t bits = 0;
  for (std::size_t i = first; i < last; i += 2 * lanes) {
    const std::size_t start = std::min(i, points.size() - 2 * lanes);
    const Loaded p(points, start);
    const Loaded q(points, start + lanes);
    Pack least_p = hn::Inf(tag);
    Pack least_q = least_p;
    for (const HalfPlane& edge : std::span(polygon.edges).first(polygon.size)) {
      least_p = hn::Min(least_p, height_in(edge, p.x, p.y));
      least_q = hn::Min(least_q, height_in(edge, q.x, q.y));
    }
    const std::uint64_t both = bits_of(least_p <= hn::Zero(tag)) | bits_of(least_q <= hn::Zero(tag))
                                                                       << lanes;
    bits |= both >> (i - start) << (i - first);
  }
  return bits;
}

/// Calls keep(number, place) on the points outside. Returns their count, or 0 if it exceeds `room`.
template <class Keep>
HWY_INLINE std::size_t keep_outside(const Polygon& polygon, Span points, std::size_t room,
                                    const Keep& keep) {
  std::size_t count = 0;
  for (std::size_t first = 0; first < points.size(); first += 64) {
    std::uint64_t bits = outside(polygon, points, first);
    if (count + static_cast<std::size_t>(std::popcount(bits)) > room) return 0;
    for (; bits != 0; bits &= bits - 1) {
      keep(count++, first + static_cast<std::size_t>(std::countr_zero(bits)));
    }
  }
  return count;
}

}  // namespace

std::size_t run(Span points, std::span<PointSite> out) {
  Polygon octagon;
  Point reach{};
  if (!find_octagon(points, octagon, reach) || octagon.size < 3) return 0;

  std::array<Point, most_left> left;
  std::array<Place, most_left> places;
  const std::size_t count =
      keep_outside(octagon, points, most_left, [&](std::size_t k, std::size_t i) {
        left[k] = points[i];
        places[k] = static_cast<Place>(i);
      });
  const auto keep = [&](std::size_t k, std::size_t i) { out[k] = {left[i], places[i]}; };
  if (count <= worth_refining) {
    if (count > out.size()) return 0;
    for (std::size_t k = 0; k < count; ++k) keep(k, k);
    return count;
  }
  Polygon finer;
  refine(octagon, {left.data(), count}, reach, finer);
  return keep_outside(finer, {left.data(), count}, out.size(), keep);
}

}  // namespace trimming

std::size_t trim_vectors(std::span<const Point> points, std::span<PointSite> out) {
  return trimming::run(points, out);
}

}  // namespace exacthull::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace exacthull::kernel {

HWY_EXPORT(trim_vectors);

std::size_t trim(std::span<const Point> points, std::span<PointSite> out) {
  return HWY_DYNAMIC_DISPATCH(trim_vectors)(points, out);
}

}  // namespace exacthull::kernel
#endif
