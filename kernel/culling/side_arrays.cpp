#include "kernel/culling/side_arrays.hpp"

#include "kernel/predicates/predicates.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernel/culling/side_arrays.cpp"
#include <hwy/foreach_target.h>  // Includes this file once for each target.

#include "kernel/culling/vector_sides-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace exacthull::kernel::HWY_NAMESPACE {
namespace {

HWY_INLINE void store_signs(Pack value, std::int8_t* signs) {
  const hn::Rebind<std::int32_t, Tag> words;
  const hn::Rebind<std::int8_t, Tag> bytes;
  const Pack sign = hn::IfThenZeroElse(is_zero(value), hn::CopySignToAbs(hn::Set(tag, 1), value));
  hn::StoreU(hn::DemoteTo(bytes, hn::DemoteTo(words, sign)), bytes, signs);
}

/// One coordinate of a plane's normal, times a point's difference from the plane's origin: the
/// product of rounded.hpp, in vectors.
class NormalTerm {
 public:
  struct Lanes {
    Pack value;
    Pack magnitude;
  };

  // An implicit constructor lacks the target's attributes, so on NEON it cannot make a Pack.
  HWY_INLINE NormalTerm(RoundedNormal::value_type normal, double origin)
      : normal_{hn::Set(tag, normal.value), hn::Set(tag, normal.magnitude)},
        origin_(hn::Set(tag, origin)) {}

  [[nodiscard]] HWY_INLINE Lanes of(Pack coordinate) const {
    const Pack difference = coordinate - origin_;
    return {normal_.value * difference,
            normal_.magnitude * hn::Abs(difference) + hn::Set(tag, rounded_floor)};
  }

 private:
  Lanes normal_;
  Pack origin_;
};

/// Decides the lanes that the static filter could not. Returns whether their points are finite.
HWY_NOINLINE bool settle_plane(const std::array<Point3, 3>& plane, const Point3* points, Pack value,
                               Pack bound, std::int8_t* signs) {
  double values[most_lanes];
  double bounds[most_lanes];
  hn::StoreU(value, tag, values);
  hn::StoreU(bound, tag, bounds);
  for (std::size_t i = 0; i < hn::Lanes(tag); ++i) {
    if (std::abs(values[i]) > bounds[i]) continue;
    if (!is_finite(points[i])) return false;
    signs[i] = static_cast<std::int8_t>(after_static_filter(
        formula::Orientation(), bounds[i], plane[0], plane[1], plane[2], points[i]));
  }
  return true;
}

}  // namespace

/// These take whole vectors of points: a multiple of most_lanes.
bool write_line_sides(const std::array<Point, 2>& ends, std::span<const Point> points,
                      std::int8_t* signs) {
  const Line line{ends[0], ends[1], ends[0]};
  const Sides sides(line);
  const Mask all = hn::FirstN(tag, most_lanes);
  Pack x = hn::Zero(tag);
  Pack y = hn::Zero(tag);
  Pack not_finite = hn::Zero(tag);  // Zero times a NaN or an infinity is NaN.
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(tag)) {
    hn::LoadInterleaved2(tag, &points[i].x, x, y);
    not_finite = hn::Or(not_finite, x * hn::Zero(tag) * y);
    store_signs(sides.of(x, y, all), signs + i);
  }
  return hn::AllTrue(tag, is_zero(not_finite));
}

bool write_plane_sides(const std::array<Point3, 3>& plane, std::span<const Point3> points,
                       std::int8_t* signs) {
  const Point3& a = plane[0];
  const RoundedNormal normal = rounded_normal(plane);
  const Pack factor = hn::Set(tag, RoundedHeight{0, 1}.bound());
  const NormalTerm terms[] = {{normal[0], a.x}, {normal[1], a.y}, {normal[2], a.z}};
  Pack x = hn::Zero(tag);
  Pack y = hn::Zero(tag);
  Pack z = hn::Zero(tag);
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(tag)) {
    hn::LoadInterleaved3(tag, &points[i].x, x, y, z);
    const NormalTerm::Lanes parts[] = {terms[0].of(x), terms[1].of(y), terms[2].of(z)};
    const Pack value = parts[0].value + parts[1].value + parts[2].value;
    const Pack bound = factor * (parts[0].magnitude + parts[1].magnitude + parts[2].magnitude);
    store_signs(value, signs + i);
    if (hn::AllTrue(tag, hn::Abs(value) > bound)) [[likely]] {
      continue;
    }
    if (!settle_plane(plane, &points[i], value, bound, signs + i)) return false;
  }
  return true;
}

}  // namespace exacthull::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace exacthull::kernel {
namespace {

/// The last few points go through `write` in a block that is filled up with copies.
template <class Flat, class P, class Write>
bool in_whole_vectors(Write write, const Flat& flat, std::span<const P> points,
                      std::int8_t* signs) {
  constexpr std::size_t lanes = HWY_NAMESPACE::most_lanes;
  const std::size_t whole = points.size() - points.size() % lanes;
  if (!write(flat, points.first(whole), signs)) return false;
  if (whole == points.size()) return true;
  std::array<P, lanes> last;
  std::array<std::int8_t, lanes> last_signs{};
  last.fill(points.back());
  std::ranges::copy(points.subspan(whole), last.begin());
  const bool finite = write(flat, last, last_signs.data());
  std::copy_n(last_signs.begin(), points.size() - whole, signs + whole);
  return finite;
}

}  // namespace

HWY_EXPORT(write_line_sides);
HWY_EXPORT(write_plane_sides);

bool write_sides(const std::array<Point, 2>& line, std::span<const Point> points,
                 std::int8_t* signs) {
  return in_whole_vectors(HWY_DYNAMIC_DISPATCH(write_line_sides), line, points, signs);
}

bool write_sides(const std::array<Point3, 3>& plane, std::span<const Point3> points,
                 std::int8_t* signs) {
  return in_whole_vectors(HWY_DYNAMIC_DISPATCH(write_plane_sides), plane, points, signs);
}

}  // namespace exacthull::kernel
#endif
