// Three stages answer, each what the one before could not: rounded arithmetic with an error bound,
// which also knows the zeros of planes along the axes; twice the precision, which also knows when
// nothing was rounded; and the scalar predicate.

#include "kernel/culling/fan.hpp"

#include <array>
#include <bit>

#include "kernel/predicates/predicates.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernel/culling/fan.cpp"
#include <hwy/foreach_target.h>  // Includes this file once for each target.

#include "kernel/culling/vector_sides-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace exacthull::kernel::HWY_NAMESPACE::fans {

using Bits = hn::RebindToUnsigned<Tag>;

/// Points are copied into columns so many at a time.
constexpr std::size_t points_a_block = 64;

struct Packs {
  Pack x;
  Pack y;
  Pack z;
};

/// Lanes of `out`, held as doubles.
HWY_INLINE Pack entry(std::size_t place) { return hn::BitCast(tag, hn::Set(Bits(), place)); }
HWY_INLINE Pack entry(std::size_t place, Pack height) {
  return hn::Or(hn::AndNot(entry(0xFFFFFFFFU), height), entry(place));
}

#if HWY_NATIVE_FMA
/// A normal in twice the precision. `lost` is zero if the heads alone are exact.
struct FineNormal {
  Vector3 head;
  Vector3 tail;
  double lost;

  [[nodiscard]] HWY_INLINE Pair at(std::size_t axis) const {
    return {hn::Set(tag, head[axis]), hn::Set(tag, tail[axis])};
  }
};

HWY_INLINE Pair fine_difference(double a, double b) {
  return two_sum(hn::Set(tag, a), hn::Set(tag, -b));
}

HWY_NOINLINE FineNormal fine_normal_of(const Point3& a, const Point3& b, const Point3& c) {
  const Pair u[] = {fine_difference(b.x, a.x), fine_difference(b.y, a.y),
                    fine_difference(b.z, a.z)};
  const Pair v[] = {fine_difference(c.x, a.x), fine_difference(c.y, a.y),
                    fine_difference(c.z, a.z)};
  FineNormal normal;
  Pack lost = hn::Zero(tag);
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const Pair coordinate = fine_normal(u, v, axis, lost);
    normal.head[axis] = hn::GetLane(coordinate.head);
    normal.tail[axis] = hn::GetLane(coordinate.tail);
  }
  normal.lost = hn::GetLane(lost);
  return normal;
}
#endif

class Planes {
 public:
  HWY_INLINE Planes(const PointSite3* sites, std::uint32_t apex, std::span<const std::uint32_t> rim)
      : sites_(sites), apex_(sites[apex].point), rim_(rim), count_(rim.size() - 1) {
    Vector3 from = offset_of(rim[0]);
    for (std::size_t k = 0; k < count_; ++k) {
      const Vector3 to = offset_of(rim[k + 1]);
      planes_[k] = plane_of(from, to);
      from = to;
    }
  }

  [[nodiscard]] HWY_INLINE Pack place(const Packs& points) {
    const Packs offset = offsets_of(points);
    const Packs size{hn::Abs(offset.x), hn::Abs(offset.y), hn::Abs(offset.z)};
    Pack best = hn::Zero(tag);
    Pack place = entry(count_);
    Pack highest = hn::Zero(tag);  // That any height may be.
    for (std::size_t k = 0; k < count_; ++k) {
      const Pack height = fan_product(planes_[k].normal, offset);
      const Pack bound = fan_product(planes_[k].slack, size);
      const Mask above = height > bound;
      best = hn::IfThenElse(above, height, best);
      place = hn::IfThenElse(above, entry(k), place);
      highest = hn::Max(highest, height + bound);
    }
    const Pack result = hn::Or(hn::AndNot(entry(0xFFFFFFFFU), best), place);
    const Mask open = hn::And(is_zero(best), highest > hn::Zero(tag));
    if (hn::AllFalse(tag, open)) [[likely]] {
      return result;
    }
    return settle(points.x, points.y, points.z, result, open);
  }

 private:
  /// Not by Vector's minus, whose lambda GCC 16 would give this target and then fail to inline.
  [[nodiscard]] HWY_INLINE Vector3 offset_of(std::uint32_t site) const {
    const Point3& p = sites_[site].point;
    return {p.x - apex_.x, p.y - apex_.y, p.z - apex_.z};
  }
  [[nodiscard]] HWY_INLINE Packs offsets_of(const Packs& p) const {
    return {p.x - hn::Set(tag, apex_.x), p.y - hn::Set(tag, apex_.y), p.z - hn::Set(tag, apex_.z)};
  }

  /// Decides the lanes in `open`, which are above no plane for certain.
  HWY_NOINLINE Pack settle(Pack x, Pack y, Pack z, Pack result, Mask open) {
    const Packs offset = offsets_of({x, y, z});
    const Packs size{hn::Abs(offset.x), hn::Abs(offset.y), hn::Abs(offset.z)};
#if HWY_NATIVE_FMA
    const Pair fine_offset[] = {two_sum(x, hn::Set(tag, -apex_.x)),
                                two_sum(y, hn::Set(tag, -apex_.y)),
                                two_sum(z, hn::Set(tag, -apex_.z))};
#endif
    for (std::size_t k = 0; k < count_; ++k) {
      const Pack bound = fan_product(planes_[k].slack, size);
      Mask close = hn::And(open, fan_product(planes_[k].normal, offset) + bound > hn::Zero(tag));
      if (hn::AllFalse(tag, close)) continue;
      Pack height = hn::Zero(tag);
#if HWY_NATIVE_FMA
      const FineNormal& normal = refined(k);
      const Pair spread[] = {normal.at(0), normal.at(1), normal.at(2)};
      Pack lost = hn::Set(tag, normal.lost);
      const Pack fine = fine_height(spread, fine_offset, lost);
      const Pack fine_bound = hn::Set(tag, fan_refined_factor / fan_factor) * bound;
      const Mask decided = hn::And(close, hn::Or(is_zero(lost), hn::Abs(fine) > fine_bound));
      height = hn::IfThenElseZero(decided, fine);
      close = hn::AndNot(decided, close);
#endif
      if (!hn::AllFalse(tag, close))
        height = hn::IfThenElse(close, signs(k, x, y, z, close), height);
      const Mask above = height > hn::Zero(tag);
      result = hn::IfThenElse(above, entry(k, height), result);
      open = hn::AndNot(above, open);
    }
    return result;
  }

#if HWY_NATIVE_FMA
  HWY_INLINE const FineNormal& refined(std::size_t k) {
    if ((refined_ >> k & 1U) == 0) {
      fine_[k] = fine_normal_of(apex_, sites_[rim_[k]].point, sites_[rim_[k + 1]].point);
      refined_ |= std::uint64_t{1} << k;
    }
    return fine_[k];
  }
#endif

  /// A tiny number of the right sign in each lane of `asked`.
  HWY_NOINLINE Pack signs(std::size_t k, Pack x, Pack y, Pack z, Mask asked) const {
    double lanes[4][most_lanes];
    hn::StoreU(x, tag, lanes[0]);
    hn::StoreU(y, tag, lanes[1]);
    hn::StoreU(z, tag, lanes[2]);
    hn::StoreU(hn::IfThenElseZero(asked, hn::Set(tag, 0x1p-1022)), tag, lanes[3]);
    for (std::size_t i = 0; i < hn::Lanes(tag); ++i) {
      if (lanes[3][i] == 0) continue;
      lanes[3][i] *=
          kernel::orientation_on_stack(apex_, sites_[rim_[k]].point, sites_[rim_[k + 1]].point,
                                       Point3{lanes[0][i], lanes[1][i], lanes[2][i]});
    }
    return hn::LoadU(tag, lanes[3]);
  }

  const PointSite3* sites_;
  Point3 apex_;
  std::span<const std::uint32_t> rim_;
  std::size_t count_;
  std::array<FanPlane<double>, widest_fan> planes_;
#if HWY_NATIVE_FMA
  std::array<FineNormal, widest_fan> fine_;
  std::uint64_t refined_ = 0;  ///< A bit for each of those that has been computed.
#endif
};

}  // namespace exacthull::kernel::HWY_NAMESPACE::fans

namespace exacthull::kernel::HWY_NAMESPACE {

void place_vectors(const PointSite3* sites, std::uint32_t apex, std::span<const std::uint32_t> rim,
                   std::span<const std::uint32_t> points, std::uint64_t* out) {
  constexpr std::size_t width = hn::MaxLanes(tag);
  alignas(64) double columns[3][fans::points_a_block + most_lanes];
  const auto put = [&](std::size_t i, std::uint32_t site) {
    columns[0][i] = sites[site].point.x;
    columns[1][i] = sites[site].point.y;
    columns[2][i] = sites[site].point.z;
  };
  fans::Planes planes(sites, apex, rim);
  for (std::size_t done = 0; done < points.size(); done += fans::points_a_block) {
    const std::size_t count = std::min(fans::points_a_block, points.size() - done);
    for (std::size_t i = 0; i < count; ++i) put(i, points[done + i]);
    for (std::size_t i = 0; i + 1 < width; ++i) put(count + i, apex);
    for (std::size_t i = 0; i < count; i += width) {
      const Pack places =
          planes.place({hn::Load(tag, columns[0] + i), hn::Load(tag, columns[1] + i),
                        hn::Load(tag, columns[2] + i)});
      hn::StoreU(hn::BitCast(fans::Bits(), places), fans::Bits(), out + done + i);
    }
  }
}

}  // namespace exacthull::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace exacthull::kernel {

HWY_EXPORT(place_vectors);

void place_in_fan(const PointSite3* sites, std::uint32_t apex, std::span<const std::uint32_t> rim,
                  std::span<const std::uint32_t> points, std::uint64_t* out) {
  HWY_DYNAMIC_DISPATCH(place_vectors)(sites, apex, rim, points, out);
}

bool fits_fans(std::span<const PointSite3> sites) {
  const auto size = [](double value) { return std::bit_cast<std::uint64_t>(value) << 1U; };
  std::uint64_t least = ~std::uint64_t{0};  // Less one, so that zero counts as the greatest.
  std::uint64_t greatest = 0;
  for (const PointSite3& site : sites) {
    const auto [x, y, z] = site.point;
    least = std::min(least, std::min(std::min(size(x) - 1, size(y) - 1), size(z) - 1));
    greatest = std::max(greatest, std::max(std::max(size(x), size(y)), size(z)));
  }
  return least >= size(fan_least) - 1 && greatest <= size(fan_greatest);
}

}  // namespace exacthull::kernel
#endif
