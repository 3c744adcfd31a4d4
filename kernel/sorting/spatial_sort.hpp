#pragma once

// Puts points that are near in space near in memory. Only the time of a hull depends on it.

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory_resource>
#include <utility>
#include <vector>

#include "kernel/predicates/orientation_among.hpp"
#include "kernel/sorting/site_sort.hpp"

namespace exacthull::kernel {

/// A stable counting sort of fewer than 2^32 sites, by the cells of a grid in Morton's order.
template <class P>
void sort_spatially(std::pmr::vector<detail::Site<P>>& sites) {
  const auto [low, high] = box_round<P>(sites);
  if (!is_finite(largest(low)) || !is_finite(largest(high))) return;

  const unsigned bits = sites.size() < 100'000 ? 4 : sites.size() < 1'000'000 ? 5 : 6;
  const std::size_t side = std::size_t{1} << bits;
  std::array<std::uint32_t, 64> spread{};
  for (std::size_t i = 1; i < side; ++i) spread[i] = spread[i / 2] << 3U | (i & 1U);
  const std::array grid{Buckets(low[0], high[0], side), Buckets(low[1], high[1], side),
                        Buckets(low[2], high[2], side)};

  std::pmr::memory_resource* const memory = sites.get_allocator().resource();
  std::pmr::vector<std::uint32_t> cells(sites.size(), memory);
  std::pmr::vector<std::uint32_t> starts(side * side * side, memory);
  for (std::size_t i = 0; i < sites.size(); ++i) {
    const Point3 p = nearest_to(sites[i].point);
    cells[i] =
        spread[grid[0].of(p.x)] << 2U | spread[grid[1].of(p.y)] << 1U | spread[grid[2].of(p.z)];
    ++starts[cells[i]];
  }
  std::uint32_t total = 0;
  for (std::uint32_t& start : starts) total += std::exchange(start, total);
  std::pmr::vector<std::uint32_t> order(sites.size(), memory);
  for (std::uint32_t i = 0; i < sites.size(); ++i) order[starts[cells[i]]++] = i;
  std::pmr::vector<detail::Site<P>> sorted(memory);
  sorted.reserve(sites.size());
  for (const std::uint32_t i : order) sorted.push_back(std::move(sites[i]));
  sites.swap(sorted);
}

}  // namespace exacthull::kernel
