#include "algorithms/hull_2/automatic/throw_away.hpp"

#include <array>
#include <cmath>
#include <limits>
#include <numeric>

#include "kernel/numbers/noise.hpp"
#include "kernel/views/reader.hpp"

namespace exacthull::detail {
namespace {

constexpr std::size_t chunk_size = 8192;
constexpr std::size_t never = std::numeric_limits<std::size_t>::max();

/// A stride near the golden section of `count` that visits every chunk once. Sorted input then
/// looks shuffled, and an early guide serves for all of it.
std::size_t scattering_stride(std::size_t count) {
  std::size_t stride = count / 8 * 5 + 1;
  while (std::gcd(stride, count) != 1) ++stride;
  return stride;
}

}  // namespace

template <class Sift>
void ThrowAway::keep(std::size_t count, const Sift& sift) {
  const std::size_t before = size_;
  kept_.reserve(size_ + count + kernel::Sieve::batch, size_);
  size_ = static_cast<std::size_t>(sift(kept_.data() + size_) - kept_.data());
  check_finite(before);
}

Indices ThrowAway::survivors(std::size_t first, std::size_t last, SlabHull& hull) {
  take_sample(first, last - first);
  renew_guide(hull);
  // Only the sample speaks for the whole input: a chunk may be unlike all others.
  const bool mostly_hull = renew_at_ == never;

  const std::size_t chunks = (last - first + chunk_size - 1) / chunk_size;
  const std::size_t stride = scattering_stride(chunks);
  std::size_t pause = 0;  // While the filter drops next to nothing, it is tried ever more rarely.
  std::size_t next_try = 0;
  for (std::size_t done = 0, chunk = 0; done < chunks; ++done, chunk = (chunk + stride) % chunks) {
    if (size_ >= renew_at_) renew_guide(hull);
    const std::size_t begin = first + chunk * chunk_size;
    const std::size_t count = std::min(chunk_size, last - begin);
    const std::size_t before = size_;
    if (done >= next_try) {
      keep(count,
           [&](std::size_t* out) { return sieve_.sift(guide_, points_, begin, count, out); });
      const bool in_vain = mostly_hull && 8 * (size_ - before) > 7 * count;
      pause = in_vain ? std::min<std::size_t>(4 * pause + 3, 63) : 0;
      next_try = done + 1 + pause;
    } else {
      if (!kernel::all_finite(points_, begin, count)) kernel::require_finite(points_);
      kept_.reserve(size_ + (chunks - done) * chunk_size, size_);
      size_ += count;
      std::iota(kept_.data() + before, kept_.data() + size_, begin);
    }
  }
  keep(0, [&](std::size_t* out) { return sieve_.finish(guide_, out); });
  return {kept_.data(), size_};
}

void ThrowAway::take_sample(std::size_t first, std::size_t count) {
  size_ = std::min<std::size_t>(2 * static_cast<std::size_t>(std::sqrt(count)), 1024);
  kept_.reserve(size_ + std::min(count, 2 * chunk_size) + kernel::Sieve::batch);
  const std::size_t stretch = count / size_;
  // One point from each stretch, at a place that no input can be built to foresee.
  kernel::Noise noise;
  for (std::size_t i = 0; i < size_; ++i) kept_[i] = first + i * stretch + noise.below(stretch);
  check_finite(0);

  std::array<Point, 9> few;
  for (std::size_t i = 0; i < few.size(); ++i) few[i] = view_[kept_[i * size_ / few.size()]];
  box_finder_.emplace(few);
}

void ThrowAway::check_finite(std::size_t from) const {
  kernel::with_reader(points_, [&](auto read) {
    for (const std::size_t index : Indices(kept_.data() + from, size_ - from)) {
      if (!kernel::is_finite(read(index))) [[unlikely]] {
        kernel::require_finite(points_);  // Finds the first, which this one need not be.
      }
    }
  });
}

void ThrowAway::renew_guide(SlabHull& hull) {
  const Indices before(kept_.data(), size_);
  kernel::with_reader(points_, [&](auto read) {
    for (const std::size_t index : before) box_finder_->offer(read(index));
  });
  const Outline outline = hull.of({&before, 1});
  size_ = outline.size();
  outline.copy_to(kept_.data());

  // Where most points are on the hull, a finer guide would cost time and drop no more.
  const bool crowded = 2 * size_ > before.size();
  renew_at_ = crowded ? never : std::max<std::size_t>(1024, 8 * size_);
  const std::size_t step = size_ / (crowded ? 32 : 256) + 1;

  // Every step-th point of each chain, and its ends, but none that lies between its neighbours.
  corners_.reserve(size_ / step + 5);
  PointSite* end = corners_.data();
  const auto copy_chain = [&](std::size_t from, std::size_t to) {
    PointSite* const start = end - 1;
    while (from < to) {
      from = std::min(from + step, to);
      const std::size_t index = kept_[from < size_ ? from : 0];
      const Point p = view_[index];
      if (end - start > 1 && kernel::orientation(end[-2].point, end[-1].point, p) == 0) --end;
      *end++ = {p, index};
    }
    return std::span<const PointSite>(start, end);
  };
  *end++ = {view_[kept_[0]], kept_[0]};
  guide_.lower = copy_chain(0, outline.turning_point());
  guide_.upper = copy_chain(outline.turning_point(), size_);
  guide_.box = box_finder_->box();
  guide_.ellipse = kernel::ellipse_inside({corners_.data(), end});
  kernel::drop_needless(guide_.box, guide_.ellipse, {corners_.data(), end});
  guide_.keeps_boundary = collinear_ == Collinear::keep;
}

}  // namespace exacthull::detail
