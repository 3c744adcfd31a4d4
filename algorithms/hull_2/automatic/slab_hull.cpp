#include "algorithms/hull_2/automatic/slab_hull.hpp"

#include <array>
#include <atomic>
#include <cstring>
#include <utility>

#include "algorithms/parallel.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/views/reader.hpp"

namespace exacthull::detail {
namespace {

constexpr std::size_t points_in_cache = 4096;
constexpr std::size_t points_a_slab = 2048;
constexpr std::size_t most_slabs = 2048;

/// In bytes. The processor cannot follow so many streams of writes by itself.
constexpr std::size_t look_ahead = 96;

/// Both chains list their two ends, so n sites may need n + 2 indices: never more than their space.
constexpr std::size_t words_a_site = sizeof(PointSite) / sizeof(std::size_t);
static_assert(words_a_site >= 3);

}  // namespace

Outline SlabHull::of(std::span<const Indices> parts) {
  std::size_t total = 0;
  for (const Indices part : parts) total += part.size();
  if (total > points_in_cache) return by_slabs(parts, total);

  words_.reserve(total + 2);
  PointSite* end = scratch_.room_for(total);
  kernel::with_reader(points_, [&](auto read) {
    for (const Indices part : parts) {
      for (const std::size_t index : part) *end++ = {read(index), index};
    }
  });
  whole_ = scratch_.chains(total, words_.data(), collinear_);
  return {{&whole_.lower, 1}, {&whole_.upper, 1}};
}

PointSite* SlabHull::Scratch::room_for(std::size_t count) {
  sites.reserve(2 * count);
  links.reserve(2 * count + 2);
  return sites.data();
}

Chains SlabHull::Scratch::chains(std::size_t count, std::size_t* out, Collinear collinear) const {
  const auto linked = chains_of({sites.data(), count}, &sites[count], links.data(), collinear);
  const auto store = [&](std::span<const PointSite*> chain) {
    const Indices indices(out, chain.size());
    for (const PointSite* site : chain) *out++ = site->index;
    return indices;
  };
  const Indices lower = store(linked.lower);
  return {lower, linked.flat ? lower : store(linked.upper)};
}

kernel::Slabs SlabHull::slabs_for(std::span<const Indices> parts, std::size_t total,
                                  std::size_t count) const {
  std::array<PointSite, 256> sample;
  std::size_t part = 0;
  std::size_t before = 0;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    const std::size_t place = share(total, i, sample.size());
    while (place >= before + parts[part].size()) before += parts[part++].size();
    sample[i] = {view_[parts[part][place - before]], 0};
  }
  return {sample, count};
}

Outline SlabHull::by_slabs(std::span<const Indices> parts, std::size_t total) {
  const std::size_t threads = parts.size();
  const std::size_t count = std::min(total / points_a_slab, most_slabs);
  const kernel::Slabs buckets = slabs_for(parts, total, count);

  // For each thread and slab: first how many points it has, then where its next one goes.
  std::pmr::vector<std::size_t> places(threads * count, memory_);
  const auto deal = [&](auto put) {
    in_parallel(threads, [&](std::size_t thread) {
      kernel::with_reader(points_, [&](auto read) {
        std::size_t* const own = &places[thread * count];
        const kernel::Slabs slabs = buckets;
        for (const std::size_t index : parts[thread]) {
          kernel::checkpoint(index);
          const Point p = read(index);
          put(p, index, own[slabs.of(p.x)]++);
        }
      });
    });
  };
  deal([](Point, std::size_t, std::size_t) {});
  words_.reserve(total * words_a_site + look_ahead / sizeof(std::size_t));
  std::pmr::vector<std::span<std::size_t>> slabs(count, memory_);
  for (std::size_t slab = 0, next = 0; slab < count; ++slab) {
    const std::size_t start = next;
    for (std::size_t thread = 0; thread < threads; ++thread) {
      next += std::exchange(places[thread * count + slab], next);
    }
    slabs[slab] = {words_.data() + start * words_a_site, (next - start) * words_a_site};
  }
  deal([out = words_.data()](Point p, std::size_t index, std::size_t place) {
    // Field by field: a whole site would be put together on the stack first.
    auto* const site = reinterpret_cast<std::byte*>(out + place * words_a_site);
    std::memcpy(site + offsetof(PointSite, point.x), &p.x, sizeof p.x);
    std::memcpy(site + offsetof(PointSite, point.y), &p.y, sizeof p.y);
    std::memcpy(site + offsetof(PointSite, index), &index, sizeof index);
    __builtin_prefetch(site + look_ahead, 1);
  });

  std::pmr::vector<Chains> pieces(count, memory_);
  std::atomic<std::size_t> turn = 0;
  in_parallel(threads, [&](std::size_t) {
    // Sized by the slabs that this thread takes: one slab may hold nearly all points.
    Scratch scratch(memory_);
    for (std::size_t slab = turn++; slab < count; slab = turn++) {
      const std::size_t size = slabs[slab].size() / words_a_site;
      if (size == 0) continue;
      kernel::checkpoint();
      std::memcpy(scratch.room_for(size), slabs[slab].data(), slabs[slab].size_bytes());
      pieces[slab] = scratch.chains(size, slabs[slab].data(), collinear_);
    }
  });

  for (auto* chain : {&lower_, &upper_}) {
    chain->clear();
    chain->reserve(count);
  }
  for (const Chains& piece : pieces) {
    if (piece.lower.empty()) continue;
    join<+1>(lower_, piece.lower);
    join<-1>(upper_, piece.upper);
  }
  return {lower_, upper_};
}

/// Trims the end of the chain and the start of the next, greater piece until a bridge joins them.
template <int Side>
void SlabHull::join(std::pmr::vector<Indices>& chain, Indices next) const {
  const auto convex = [&](std::size_t a, std::size_t b, std::size_t c) {
    return stays<Side>(view_[a], view_[b], view_[c], collinear_);
  };
  while (!chain.empty()) {
    Indices& last = chain.back();
    if (last.size() > 1 && !convex(last.end()[-2], last.back(), next[0])) {
      last = last.first(last.size() - 1);
    } else if (last.size() == 1 && chain.size() > 1 &&
               !convex(chain.end()[-2].back(), last[0], next[0])) {
      chain.pop_back();
    } else if (next.size() > 1 && !convex(last.back(), next[0], next[1])) {
      next = next.subspan(1);
    } else {
      break;
    }
  }
  chain.push_back(next);
}

}  // namespace exacthull::detail
