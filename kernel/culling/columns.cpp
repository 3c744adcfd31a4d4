#include "kernel/culling/columns.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "kernel/numbers/axes.hpp"

#ifndef EXACTHULL_COLUMNS_CONSTANTS
#define EXACTHULL_COLUMNS_CONSTANTS
namespace exacthull::kernel::column_lattice {

constexpr unsigned digits = 16;
constexpr unsigned most_bits = 8;
constexpr double last = 65535;
static_assert(last == (1U << digits) - 1);

/// Steps between a dropped point and the snapped hull. Snapping takes away little more than one.
constexpr double margin = 2;

/// Adding it rounds a small number to a whole one, which is then in the lowest bits of the sum.
constexpr double rounder = 0x1p52;

}  // namespace exacthull::kernel::column_lattice
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernel/culling/columns.cpp"
#include <hwy/foreach_target.h>  // Includes this file once for each target.

#include "kernel/culling/vector_sides-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace exacthull::kernel::HWY_NAMESPACE {

/// Takes the least limits on z and on -z, along one line of the columns' corners after another.
void fill_columns(std::span<const Columns::Side> sides, Columns::Table& table) {
  using column_lattice::last;
  constexpr std::size_t most_corners = (1U << column_lattice::most_bits) + most_lanes;
  const std::size_t count = std::size_t{1} << table.bits;
  const double width = (last + 1) / static_cast<double>(count);
  alignas(64) double ys[most_corners];
  for (std::size_t j = 0; j < most_corners; ++j) ys[j] = width * static_cast<double>(j);

  alignas(64) double lines[2][2][most_corners];
  for (std::size_t i = 0; i <= count; ++i) {
    auto& line = lines[i % 2];
    std::fill_n(line[0], count + most_lanes, last);
    std::fill_n(line[1], count + most_lanes, 0.0);
    for (const Columns::Side& side : sides) {
      const Pack room = hn::Set(tag, side.room + ys[i] * side.along_x);
      const Pack along_y = hn::Set(tag, side.along_y);
      const Pack inverse = hn::Set(tag, side.inverse);
      double* const limits = line[side.floor ? 1 : 0];
      for (std::size_t j = 0; j <= count; j += hn::Lanes(tag)) {
        const Pack limit = hn::MulAdd(hn::Load(tag, ys + j), along_y, room) * inverse;
        hn::Store(hn::Min(hn::Load(tag, limits + j), limit), tag, limits + j);
      }
    }
    // What is inside at the four corners of a column is inside all over it.
    const auto limit = [&](std::size_t kind, std::size_t j) {
      const double least = std::min({lines[0][kind][j], lines[0][kind][j + 1], lines[1][kind][j],
                                     lines[1][kind][j + 1], last});
      return static_cast<std::int64_t>(std::floor(std::max(least, -last - 1)));
    };
    for (std::size_t j = 0; i > 0 && j < count; ++j) {
      const std::int64_t end = std::max<std::int64_t>(limit(0, j) + 1, 0);
      table.ranges[(i - 1) * count + j] = end << 32U | -limit(1, j);
    }
  }
}

/// Sets a bit for each of the first 64 points that may be dropped.
HWY_INLINE std::uint64_t inside_columns(const Columns::Table& table, const Point3* points) {
  using column_lattice::digits;
  const hn::RebindToSigned<Tag> whole;
  const hn::RebindToUnsigned<Tag> bits;
  const Pack rounder = hn::Set(tag, column_lattice::rounder);
  const Pack low[] = {hn::Set(tag, table.low[0]), hn::Set(tag, table.low[1]),
                      hn::Set(tag, table.low[2])};
  const Pack scale[] = {hn::Set(tag, table.scale[0]), hn::Set(tag, table.scale[1]),
                        hn::Set(tag, table.scale[2])};
  const int across = static_cast<int>(table.bits);
  const int within = static_cast<int>(digits - table.bits);

  std::uint64_t inside = 0;
  for (std::size_t i = 0; i < 64; i += hn::Lanes(tag)) {
    Pack p[3];
    hn::LoadInterleaved3(tag, &points[i].x, p[0], p[1], p[2]);
    // Whatever is off the lattice, NaN and infinity too, has a bit above its digits.
    const auto x =
        hn::BitCast(bits, hn::Xor(hn::MulAdd(p[0] - low[0], scale[0], rounder), rounder));
    const auto y =
        hn::BitCast(bits, hn::Xor(hn::MulAdd(p[1] - low[1], scale[1], rounder), rounder));
    const auto z =
        hn::BitCast(bits, hn::Xor(hn::MulAdd(p[2] - low[2], scale[2], rounder), rounder));
    const auto on_lattice = hn::ShiftRight<digits>(hn::Or(hn::Or(x, y), z)) == hn::Zero(bits);
    const auto column =
        hn::IfThenElseZero(on_lattice, hn::ShiftLeftSame(hn::ShiftRightSame(x, within), across) +
                                           hn::ShiftRightSame(y, within));
    const auto range =
        hn::BitCast(bits, hn::GatherIndex(whole, table.ranges.data(), hn::BitCast(whole, column)));
    const auto from_least = z - hn::And(range, hn::Set(bits, 0xFFFFFFFFU));
    const auto from_end = z - hn::ShiftRight<32>(range);
    const auto between = hn::BitCast(whole, hn::AndNot(from_least, from_end)) < hn::Zero(whole);
    std::array<std::uint8_t, 8> mask{};
    hn::StoreMaskBits(whole, hn::And(hn::RebindMask(whole, on_lattice), between), mask.data());
    inside |= std::uint64_t{mask[0]} << i;
  }
  return inside;
}

void sift_columns(const Columns::Table& table, std::span<const Point3> points, std::size_t first,
                  std::pmr::vector<PointSite3>& out) {
  std::size_t done = 0;
  for (; done + 64 <= points.size(); done += 64) {
    for (std::uint64_t left = ~inside_columns(table, &points[done]); left != 0; left &= left - 1) {
      const std::size_t i = done + static_cast<std::size_t>(std::countr_zero(left));
      out.push_back({points[i], first + i});
    }
  }
  for (; done < points.size(); ++done) out.push_back({points[done], first + done});
}

}  // namespace exacthull::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace exacthull::kernel {

HWY_EXPORT(fill_columns);
HWY_EXPORT(sift_columns);

bool Columns::snap(std::span<PointSite3> sample) {
  using column_lattice::rounder;
  sides_.clear();
  std::array<double, 3>& low = table_.low = coordinates_of(sample[0].point);
  std::array<double, 3> high = low;
  for (const PointSite3& site : sample) {
    const auto [x, y, z] = site.point;
    low = {std::min(low[0], x), std::min(low[1], y), std::min(low[2], z)};
    high = {std::max(high[0], x), std::max(high[1], y), std::max(high[2], z)};
  }
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const double length = high[axis] - low[axis];
    if (length < 0x1p-1000 || length > 0x1p1000) return false;
    table_.scale[axis] = column_lattice::last / length;
  }
  const auto snapped = [&](double value, std::size_t axis) {
    return ((value - low[axis]) * table_.scale[axis] + rounder) - rounder;
  };
  for (PointSite3& site : sample) {
    site.point = {snapped(site.point.x, 0), snapped(site.point.y, 1), snapped(site.point.z, 2)};
  }
  return true;
}

// All but `inverse` are whole numbers below 2^52, and so exact.
void Columns::add_side(const Point3& a, const Point3& b, const Point3& c) {
  const auto n = point_at<Point3>(normal_of(std::array{vector_of(a), vector_of(b), vector_of(c)}));
  const double margin = column_lattice::margin * (std::abs(n.x) + std::abs(n.y) + std::abs(n.z));
  // An upright side is taken as a ceiling, which is below the lattice wherever there is no room.
  const double inverse = n.z == 0 ? 0x1p20 : 1 / std::abs(n.z);
  sides_.push_back({n.x * a.x + n.y * a.y + n.z * a.z - margin, -n.x, -n.y, inverse, n.z < 0});
}

void Columns::fill(unsigned bits) {
  table_.bits = std::min(bits, column_lattice::most_bits);
  table_.ranges.resize(std::size_t{1} << 2 * table_.bits);
  HWY_DYNAMIC_DISPATCH(fill_columns)(sides_, table_);
}

void Columns::sift(std::span<const Point3> points, std::size_t first,
                   std::pmr::vector<PointSite3>& out) const {
  HWY_DYNAMIC_DISPATCH(sift_columns)(table_, points, first, out);
}

}  // namespace exacthull::kernel
#endif
