#include "kernel/sorting/site_sort.hpp"
#include "kernel/numbers/interruption.hpp"

#include <array>
#include <limits>
#include <utility>

namespace exacthull::kernel {
namespace {

/// A bucket of at most this many is sorted by insertion.
constexpr std::size_t few = 24;
constexpr unsigned most_digit_bits = 11;

/// Ranges that defeat equal buckets, such as powers of two, get this many rounds.
constexpr int most_rounds = 4;

bool precedes(const PointSite& a, const PointSite& b) {
  return a.point.x <= b.point.x && less_xy(a.point, b.point);
}

/// `to` may be `from`.
void insertion_sort(const PointSite* from, std::size_t count, PointSite* to) {
  for (std::size_t i = 0; i < count; ++i) {
    const PointSite site = from[i];
    std::size_t place = i;
    for (; place > 0 && precedes(site, to[place - 1]); --place) to[place] = to[place - 1];
    to[place] = site;
  }
}

template <class Key>
std::pair<double, double> range_of(std::span<const PointSite> sites, Key key) {
  double least = key(sites[0]);
  double greatest = least;
  for (const PointSite& site : sites) {
    least = std::min(least, key(site));
    greatest = std::max(greatest, key(site));
  }
  return {least, greatest};
}

/// A radix sort by the number of the bucket, which has two digits. There are then so many buckets
/// that few sites share one.
[[gnu::noinline]] void sort_by_bucket(std::span<PointSite> sites, PointSite* scratch,
                                      double Point::* key, Buckets buckets, unsigned digit_bits) {
  const std::size_t digits = std::size_t{1} << digit_bits;
  std::array<std::uint32_t, std::size_t{1} << most_digit_bits> low;
  std::array<std::uint32_t, std::size_t{1} << most_digit_bits> high;
  std::fill_n(low.begin(), digits, 0);
  std::fill_n(high.begin(), digits, 0);
  for (const PointSite& site : sites) {
    const std::size_t bucket = buckets.of(site.point.*key);
    ++low[bucket & (digits - 1)];
    ++high[bucket >> digit_bits];
  }
  std::uint32_t low_total = 0;
  std::uint32_t high_total = 0;
  for (std::size_t digit = 0; digit < digits; ++digit) {
    low_total += std::exchange(low[digit], low_total);
    high_total += std::exchange(high[digit], high_total);
  }
  checkpoint();
  for (const PointSite& site : sites) {
    scratch[low[buckets.of(site.point.*key) & (digits - 1)]++] = site;
  }
  checkpoint();
  for (const PointSite& site : std::span(scratch, sites.size())) {
    sites[high[buckets.of(site.point.*key) >> digit_bits]++] = site;
  }
}

void sort_in_rounds(std::span<PointSite> sites, PointSite* scratch, int rounds);

void distribute(std::span<PointSite> sites, PointSite* scratch, int rounds) {
  double Point::* key = &Point::x;
  const auto key_of = [&](const PointSite& site) { return site.point.*key; };
  auto range = range_of(sites, key_of);
  if (range.first == range.second) {
    key = &Point::y;
    range = range_of(sites, key_of);
    if (range.first == range.second) return;
  }
  checkpoint();
  const auto size_bits = static_cast<unsigned>(std::bit_width(sites.size()));
  const unsigned digit_bits = std::min(size_bits / 2 + 3, most_digit_bits);
  const Buckets buckets(range.first, range.second, std::size_t{1} << (2 * digit_bits));
  sort_by_bucket(sites, scratch, key, buckets, digit_bits);

  for (std::size_t i = 1; i < sites.size(); ++i) {
    if (!precedes(sites[i], sites[i - 1])) [[likely]] {
      continue;
    }
    const std::size_t bucket = buckets.of(key_of(sites[i]));
    const auto shares = [&](std::size_t k) { return buckets.of(key_of(sites[k])) == bucket; };
    std::size_t begin = i - 1;
    while (begin > 0 && shares(begin - 1)) --begin;
    while (i + 1 < sites.size() && shares(i + 1)) ++i;
    sort_in_rounds(sites.subspan(begin, i + 1 - begin), scratch, rounds - 1);
  }
}

void sort_in_rounds(std::span<PointSite> sites, PointSite* scratch, int rounds) {
  if (sites.size() <= few) {
    insertion_sort(sites.data(), sites.size(), sites.data());
  } else if (rounds == 0 || sites.size() > std::numeric_limits<std::uint32_t>::max()) {
    std::ranges::sort(sites, precedes);
  } else {
    distribute(sites, scratch, rounds);
  }
}

double width_key(const PointSite& site) { return site.point.x; }
double ratio_key(const PointSite& site) { return Slabs::ordinal(site.point.x); }

Buckets buckets_for(std::span<const PointSite> sample, bool by_ratio, std::size_t count) {
  const auto [least, greatest] = range_of(sample, by_ratio ? ratio_key : width_key);
  return {least, greatest, count};
}

/// How many sites of the sample share its fullest bucket, of a few.
std::size_t crowd_in(std::span<const PointSite> sample, bool by_ratio) {
  std::array<std::size_t, 32> sizes{};
  const Buckets buckets = buckets_for(sample, by_ratio, sizes.size());
  for (const PointSite& site : sample)
    ++sizes[buckets.of(by_ratio ? ratio_key(site) : width_key(site))];
  return std::ranges::max(sizes);
}

}  // namespace

Slabs::Slabs(std::span<const PointSite> sample, std::size_t count)
    : by_ratio_(2 * crowd_in(sample, true) < crowd_in(sample, false)),
      buckets_(buckets_for(sample, by_ratio_, count)) {}

void sort_sites(std::span<PointSite> sites, PointSite* scratch) {
  if (sites.size() <= 3) {
    insertion_sort(sites.data(), sites.size(), sites.data());
  } else if (sites.size() > most_ranked) {
    sort_in_rounds(sites, scratch, most_rounds);
  } else if (rank_by_x(sites, scratch)) {
    insertion_sort(scratch, sites.size(), sites.data());
  } else {
    std::copy_n(scratch, sites.size(), sites.data());
  }
}

}  // namespace exacthull::kernel
