// Two steps. The box and the ellipse drop most points. The rest are split by the chord between the
// guide's ends, and then as in Quickhull, with the guide's corners as the apexes: a point that is
// outside neither side of a triangle is inside it.

#include "kernel/culling/sieve.hpp"

#include "kernel/views/coordinates.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernel/culling/sieve.cpp"
#include <hwy/foreach_target.h>  // Includes this file once for each target.

#include "kernel/culling/vector_sides-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace exacthull::kernel::HWY_NAMESPACE {
namespace sifting {
namespace {

constexpr std::size_t block = Sieve::Waiting::block;
constexpr std::size_t column = Sieve::Waiting::column;
static_assert(column >= Sieve::batch + block + 2 * most_lanes);

/// An index is far below 2^53, so a double holds it.
HWY_INLINE double as_number(std::size_t index) {
  return static_cast<double>(static_cast<std::int64_t>(index));
}

struct Lanes {
  Pack x;
  Pack y;
  Pack index;
};

/// Moves the chosen lanes to the front. Highway 1.0's own Compress, as GCC compiles it, copies its
/// table to the stack on every call when a vector has more than two lanes.
HWY_INLINE Pack compress(Pack lanes, Mask chosen) {
#if HWY_TARGET <= HWY_AVX3
  return Pack{_mm512_maskz_compress_pd(chosen.raw, lanes.raw)};
#elif HWY_TARGET == HWY_AVX2
  alignas(32) static constexpr auto orders = [] {
    std::array<std::array<std::int32_t, 8>, 16> table{};
    for (std::size_t bits = 0; bits < table.size(); ++bits) {
      for (std::size_t half = 0, place = 0; half < 8; ++half) {
        if ((bits >> (half / 2) & 1U) != 0) table[bits][place++] = static_cast<std::int32_t>(half);
      }
    }
    return table;
  }();
  const hn::Repartition<std::int32_t, Tag> halves;
  std::array<std::uint8_t, 8> bits{};
  hn::StoreMaskBits(tag, chosen, bits.data());
  const auto order = hn::SetTableIndices(halves, orders[bits[0]].data());
  return hn::BitCast(tag, hn::TableLookupLanes(hn::BitCast(halves, lanes), order));
#else
  return hn::Compress(lanes, chosen);
#endif
}

/// Three columns. Appending writes a whole vector, so it may spoil the places after the last.
struct List {
  double* start;
  std::size_t size = 0;

  [[nodiscard]] HWY_INLINE Lanes at(std::size_t i) const {
    return {hn::LoadU(tag, start + i), hn::LoadU(tag, start + column + i),
            hn::LoadU(tag, start + 2 * column + i)};
  }
  HWY_INLINE void append(const Lanes& lanes, Mask chosen) {
    hn::StoreU(compress(lanes.x, chosen), tag, start + size);
    hn::StoreU(compress(lanes.y, chosen), tag, start + column + size);
    hn::StoreU(compress(lanes.index, chosen), tag, start + 2 * column + size);
    size += hn::CountTrue(tag, chosen);
  }
};

HWY_INLINE Mask equal_to(const Lanes& p, Point q) {
  return hn::And(p.x == hn::Set(tag, q.x), p.y == hn::Set(tag, q.y));
}

HWY_INLINE Mask less_xy(Pack ax, Pack ay, Pack bx, Pack by) {
  return hn::Or(ax < bx, hn::And(ax == bx, ay < by));
}

HWY_INLINE Mask earlier_than(const Lanes& p, const PointSite& site) {
  return p.index < hn::Set(tag, as_number(site.index));
}

/// Writes each point's side of the line, or zero where that is open, and returns whether it is
/// anywhere. Lanes beyond the last point get NaN, which is on no side.
HWY_NOINLINE bool filter_sides(const Line& line, List points, double* HWY_RESTRICT out) {
  const Sides sides(line);
  Mask open = hn::FirstN(tag, 0);
  std::size_t i = 0;
  const auto store = [&](Pack side) HWY_ATTR {
    hn::Store(side, tag, out + i);
    open = hn::Or(open, is_zero(side));
  };
  for (; i + hn::Lanes(tag) < points.size; i += hn::Lanes(tag)) {
    store(sides.filter(points.at(i).x, points.at(i).y));
  }
  store(hn::IfThenElse(hn::FirstN(tag, points.size - i),
                       sides.filter(points.at(i).x, points.at(i).y), hn::NaN(tag)));
  return !hn::AllFalse(tag, open);
}

HWY_NOINLINE void settle_sides(const Line& line, List points, double* HWY_RESTRICT out) {
  const Sides sides(line);
  for (std::size_t i = 0; i < points.size; i += hn::Lanes(tag)) {
    const Lanes p = points.at(i);
    const Pack side = hn::Load(tag, out + i);
    hn::Store(sides.settle(p.x, p.y, side, is_zero(side)), tag, out + i);
  }
}

/// For one point or more. Returns whether a side may be zero. The static filter has a loop of its
/// own, so that the rare later stages take none of its registers.
HWY_INLINE bool exact_sides(const Line& line, List points, double* out) {
  const bool close = filter_sides(line, points, out);
  if (close) settle_sides(line, points, out);
  return close;
}

/// The points go down the triangles in batches that stay in the first-level cache.
class Descent {
 public:
  Descent(const Guide& guide, std::size_t* out) : guide_(guide), out_(out) {}

  /// Returns the end of the indices that it wrote.
  std::size_t* run(List points) {
    const PointSite least = guide_.lower.front();
    const PointSite greatest = guide_.lower.back();
    const bool close = exact_sides({least.point, greatest.point, least.point}, points, sides_[0]);
    List below{points.start};
    List above{spare_};
    for (std::size_t i = 0; i < points.size; i += hn::Lanes(tag)) {
      const Lanes p = points.at(i);
      const Pack side = hn::Load(tag, sides_[0] + i);
      if (close && !hn::AllFalse(tag, is_zero(side))) {
        pass(p, hn::And(is_zero(side), matters_on_line(p, least, greatest)));
        if (hn::AllTrue(tag, is_zero(side))) continue;
      }
      below.append(p, side < hn::Zero(tag));
      above.append(p, side > hn::Zero(tag));
    }
    descend(guide_.lower, below, spare_ + above.size);
    descend(guide_.upper, above, points.start);
    return out_;
  }

 private:
  [[nodiscard]] HWY_INLINE Mask matters_on_line(const Lanes& p, const PointSite& a,
                                                const PointSite& b) const {
    const Mask at_a = equal_to(p, a.point);
    const Mask at_b = equal_to(p, b.point);
    const Mask copy = hn::Or(hn::And(at_a, earlier_than(p, a)), hn::And(at_b, earlier_than(p, b)));
    if (guide_.keeps_boundary) return hn::Or(copy, hn::Not(hn::Or(at_a, at_b)));
    const Mask before = less_xy(p.x, p.y, hn::Set(tag, a.point.x), hn::Set(tag, a.point.y));
    const Mask after = less_xy(hn::Set(tag, b.point.x), hn::Set(tag, b.point.y), p.x, p.y);
    return hn::Or(copy, hn::Or(before, after));
  }

  /// The points are right of the chain's chord, or on it if the boundary is kept. Both their own
  /// place and `spare` have room for them and a vector more.
  void descend(std::span<const PointSite> chain, List points, double* spare) {
    if (points.size == 0) return;
    if (chain.size() < 3) return pass(points.start + 2 * column, points.size);

    const std::size_t middle = chain.size() / 2;
    const PointSite apex = chain[middle];
    const bool close =
        exact_sides({chain.front().point, apex.point, apex.point}, points, sides_[0]);
    exact_sides({apex.point, chain.back().point, apex.point}, points, sides_[1]);
    // No double lies between zero and the least subnormal, so this turns < into <=.
    const Pack limit = hn::Set(tag, guide_.keeps_boundary ? 0x1p-1074 : 0);
    List first{points.start};
    List second{spare};
    for (std::size_t i = 0; i < points.size; i += hn::Lanes(tag)) {
      const Lanes p = points.at(i);
      const Pack up = hn::Load(tag, sides_[0] + i);
      Mask outside_up = up < limit;
      Mask outside_down = hn::AndNot(outside_up, hn::Load(tag, sides_[1] + i) < limit);
      if (close) {
        const Mask copy = hn::And(is_zero(up), equal_to(p, apex.point));
        pass(p, hn::And(copy, earlier_than(p, apex)));
        outside_up = hn::AndNot(copy, outside_up);
        outside_down = hn::AndNot(copy, outside_down);
      }
      first.append(p, outside_up);
      second.append(p, outside_down);
    }
    descend(chain.first(middle + 1), first, spare + second.size);
    descend(chain.subspan(middle), second, points.start);
  }

  void pass(const double* indices, std::size_t count) {
    for (const double index : std::span(indices, count)) {
      *out_++ = static_cast<std::size_t>(static_cast<std::int64_t>(index));
    }
  }

  HWY_INLINE void pass(const Lanes& lanes, Mask chosen) {
    if (hn::AllFalse(tag, chosen)) return;
    double indices[most_lanes];
    hn::StoreU(compress(lanes.index, chosen), tag, indices);
    pass(indices, hn::CountTrue(tag, chosen));
  }

  const Guide& guide_;
  std::size_t* out_;
  alignas(64) double spare_[3 * column];
  alignas(64) double sides_[2][column];
};

/// Points that lie in memory as rows of `Width` numbers, x and y first.
template <class T, std::size_t Width>
struct Rows {
  static constexpr std::size_t bytes_a_row = Width * sizeof(T);
  const T* start;

  /// A vector of points from number i on, in whichever order is cheapest.
  HWY_INLINE void load(std::size_t i, Pack& x, Pack& y) const {
    const T* const row = start + i * Width;
#if HWY_TARGET == HWY_SCALAR
    x = hn::Set(tag, row[0]);
    y = hn::Set(tag, row[1]);
#else
    const hn::Rebind<T, Tag> numbers;
    Pack a;
    Pack b;
    if constexpr (std::is_same_v<T, double>) {
      a = hn::LoadU(tag, row);
      b = hn::LoadU(tag, row + hn::Lanes(tag));
    } else if constexpr (Width == 2) {
      a = hn::PromoteTo(tag, hn::LoadU(numbers, row));
      b = hn::PromoteTo(tag, hn::LoadU(numbers, row + hn::Lanes(tag)));
    } else {
      const hn::Repartition<T, Tag> twice;
      const auto pairs = hn::BitCast(
          twice, hn::InterleaveLower(tag, hn::BitCast(tag, hn::LoadU(twice, row)),
                                     hn::BitCast(tag, hn::LoadU(twice, row + hn::Lanes(twice)))));
      a = hn::PromoteTo(tag, hn::LowerHalf(numbers, pairs));
      b = hn::PromoteTo(tag, hn::UpperHalf(numbers, pairs));
    }
    x = hn::InterleaveLower(tag, a, b);
    y = hn::InterleaveUpper(tag, a, b);
#endif
  }

  /// That order.
  HWY_INLINE static Pack order() {
    static constexpr auto numbered = [] {
      std::array<T, most_lanes * Width> rows{};
      for (std::size_t i = 0; i < most_lanes; ++i) rows[i * Width] = static_cast<T>(i);
      return rows;
    }();
    Pack x;
    Pack y;
    Rows{numbered.data()}.load(0, x, y);
    return x;
  }
};

/// Appends the points, a block at most, that are in neither the box nor the ellipse. Most vectors
/// have none, so it first lists those that do: a branch for each would often be mispredicted.
template <class Source>
HWY_NOINLINE std::size_t append_outside_core(const Guide& guide, Source rows, std::size_t size,
                                             std::size_t first, List list) {
  constexpr std::size_t look_ahead = 2048;  // In bytes.
  const Pack low_x = hn::Set(tag, guide.box.low.x);
  const Pack low_y = hn::Set(tag, guide.box.low.y);
  const Pack high_x = hn::Set(tag, guide.box.high.x);
  const Pack high_y = hn::Set(tag, guide.box.high.y);
  const Pack zoom = hn::Set(tag, guide.ellipse.zoom);
  const Pack center_x = hn::Set(tag, guide.ellipse.center.x);
  const Pack center_y = hn::Set(tag, guide.ellipse.center.y);
  const Pack stretch = hn::Set(tag, guide.ellipse.stretch);
  const Pack limit = hn::Set(tag, guide.ellipse.limit);
  const bool tries_box = guide.box.low.x < guide.box.high.x;
  const bool tries_ellipse = guide.ellipse.limit > 0;
  const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(rows.start) + look_ahead;

  std::size_t places[block / hn::MaxLanes(tag)];
  Mask masks[block / hn::MaxLanes(tag)];
  std::size_t count = 0;
  Lanes p{hn::Zero(tag), hn::Zero(tag), hn::Zero(tag)};
  for (std::size_t i = 0; i < size; i += hn::Lanes(tag)) {
    for (std::size_t line = 0; line < hn::Lanes(tag) * Source::bytes_a_row; line += 64) {
      // NOLINTNEXTLINE(performance-no-int-to-ptr): a pointer could not lie beyond the array.
      __builtin_prefetch(reinterpret_cast<const void*>(ahead + i * Source::bytes_a_row + line));
    }
    rows.load(i, p.x, p.y);
    Mask inside = hn::FirstN(tag, 0);
    if (tries_box)
      inside = hn::And(hn::And(low_x < p.x, p.x < high_x), hn::And(low_y < p.y, p.y < high_y));
    if (tries_ellipse) {
      const Pack dx = hn::MulSub(zoom, p.x, center_x);
      const Pack dy = hn::MulSub(zoom, p.y, center_y);
      inside = hn::Or(inside, dx * dx + stretch * (dy * dy) < limit);
    }
    places[count] = i;
    masks[count] = inside;
    count += hn::AllTrue(tag, inside) ? 0U : 1U;
  }
  const Pack order = Source::order() + hn::Set(tag, as_number(first));
  for (std::size_t k = 0; k < count; ++k) {
    rows.load(places[k], p.x, p.y);
    p.index = order + hn::Set(tag, as_number(places[k]));
    list.append(p, hn::Not(masks[k]));
  }
  return list.size;
}

/// The first x, if the points are aligned rows of that kind.
template <class T>
const T* as_rows(const detail::Layout& layout, std::size_t width) {
  const void* const start = layout.axes[0].first;
  const bool fits = layout.scalar == detail::scalar_of<T>() && is_packed<T, 2>(layout, width) &&
                    reinterpret_cast<std::uintptr_t>(start) % alignof(T) == 0;
  return fits ? static_cast<const T*>(start) : nullptr;
}

/// Whole vectors of points, a block at most. The commonest layouts are read as they are.
HWY_INLINE std::size_t append_block(const Guide& guide, const Points& points, std::size_t first,
                                    std::size_t size, List list) {
  const detail::Layout& layout = PointsAccess::layout(points);
  if (const auto* start = as_rows<double>(layout, 2)) {
    return append_outside_core(guide, Rows<double, 2>{start + 2 * first}, size, first, list);
  }
  if (const auto* start = as_rows<float>(layout, 2)) {
    return append_outside_core(guide, Rows<float, 2>{start + 2 * first}, size, first, list);
  }
  if (const auto* start = as_rows<std::int32_t>(layout, 2)) {
    return append_outside_core(guide, Rows<std::int32_t, 2>{start + 2 * first}, size, first, list);
  }
  // The last row may end after its y.
  if (const auto* start = as_rows<float>(layout, 4);
      start != nullptr && first + size < layout.size) {
    return append_outside_core(guide, Rows<float, 4>{start + 4 * first}, size, first, list);
  }
  Point converted[block];
  read_doubles(points, first, size, converted);
  return append_outside_core(guide, Rows<double, 2>{&converted[0].x}, size, first, list);
}

}  // namespace
}  // namespace sifting

std::size_t* sift_waiting(const Guide& guide, Sieve::Waiting& waiting, std::size_t* out) {
  if (waiting.size == 0) return out;
  return sifting::Descent(guide, out).run({waiting.columns.data(), std::exchange(waiting.size, 0)});
}

std::size_t* sift_range(const Guide& guide, const Points& points, std::size_t first,
                        std::size_t count, Sieve::Waiting& waiting, std::size_t* out) {
  const std::size_t whole = count - count % hn::Lanes(tag);
  for (std::size_t i = 0; i < whole; i += sifting::block) {
    waiting.size =
        sifting::append_block(guide, points, first + i, std::min(sifting::block, whole - i),
                              {waiting.columns.data(), waiting.size});
    if (waiting.size >= Sieve::batch) out = sift_waiting(guide, waiting, out);
  }
  for (std::size_t i = whole; i < count; ++i) *out++ = first + i;
  return out;
}

}  // namespace exacthull::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace exacthull::kernel {

HWY_EXPORT(sift_range);
HWY_EXPORT(sift_waiting);

std::size_t* Sieve::sift(Guide guide, const Points& points, std::size_t first, std::size_t count,
                         std::size_t* out) {
  // A guide that is one point has no inside, but the least box round it holds just its copies.
  if (const auto [p, index] = guide.lower.front(); guide.lower.size() == 1 && index <= first) {
    guide.box = {{std::nextafter(p.x, -HUGE_VAL), std::nextafter(p.y, -HUGE_VAL)},
                 {std::nextafter(p.x, HUGE_VAL), std::nextafter(p.y, HUGE_VAL)}};
  }
  return HWY_DYNAMIC_DISPATCH(sift_range)(guide, points, first, count, waiting_, out);
}

std::size_t* Sieve::finish(const Guide& guide, std::size_t* out) {
  return HWY_DYNAMIC_DISPATCH(sift_waiting)(guide, waiting_, out);
}

}  // namespace exacthull::kernel
#endif
