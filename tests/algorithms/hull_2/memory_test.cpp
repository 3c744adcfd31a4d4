// What allocates, and what is left when an allocation fails.

#include <gmp.h>

#include <atomic>
#include <cstdlib>

#include <boost/test/unit_test.hpp>

#include <exacthull/corpus.hpp>
#include <exacthull/exacthull.hpp>

#include "algorithms/hull_2/automatic/slab_hull.hpp"
#include "kernel/predicates/predicates.hpp"
#include "tests/support/allowance.hpp"
#include "tests/support/reference.hpp"

using namespace exacthull;
using Input = std::vector<Point>;

namespace {

/// Whether `work` ended with no more than so many allocations.
template <class Work>
bool succeeds_with(std::size_t allocations, const Work& work) {
  struct Lift {
    ~Lift() { allowance.reset(); }
  } const lift;
  allowance = allocations;
  try {
    work();
    return true;
  } catch (const std::bad_alloc&) {
    return false;
  }
}

/// GMP takes its memory from malloc, which the allowance does not see.
struct GmpCount {
  GmpCount() {
    calls = 0;
    mp_set_memory_functions(
        [](std::size_t size) {
          ++calls;
          return std::malloc(size);
        },
        nullptr, nullptr);
  }
  ~GmpCount() { mp_set_memory_functions(nullptr, nullptr, nullptr); }

  static inline std::size_t calls = 0;
};

/// Fails each allocation of `add` in turn; `online` must be unchanged every time.
template <class Add>
std::size_t failures_survived(const OnlineHull& online, const Add& add) {
  const Hull before = online.hull();
  const std::size_t count = online.point_count();
  std::size_t granted = 0;
  for (; !succeeds_with(granted, add); ++granted) {
    BOOST_REQUIRE(online.hull().indices() == before.indices());
    BOOST_REQUIRE_EQUAL(online.point_count(), count);
  }
  return granted;
}

}  // namespace

BOOST_AUTO_TEST_CASE(a_warm_workspace_makes_no_allocation) {
  for (const std::size_t size : {3U, 60U, 1100U, 9000U}) {
    Workspace workspace;
    workspace.convex_hull(Input(size));  // The easiest input must be enough to warm it.
    std::size_t families = 0;
    for (const corpus::Family& family : corpus::families()) {
      const Input input = corpus::generate(family.name, size, 1);
      if (!std::ranges::all_of(input, [](Point p) { return kernel::determinant_2::in_window(p); }))
        continue;
      ++families;
      for (const Algorithm algorithm : algorithms()) {
        if (input_of(algorithm) > family.shape) continue;
        if (size > 2000 && algorithm != Algorithm::automatic) continue;
        for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
          const Options options{algorithm, collinear, Winding::clockwise};
          const Hull* hull = nullptr;
          const GmpCount gmp;
          const bool ended =
              succeeds_with(0, [&] { hull = &workspace.convex_hull(input, options); });
          BOOST_REQUIRE_MESSAGE(ended && GmpCount::calls == 0,
                                name_of(algorithm) << " on " << size << " of " << family.name);
          BOOST_REQUIRE(hull->indices() == convex_hull(input, options).indices());
        }
      }
    }
    BOOST_TEST(families > 10U);
  }
}

BOOST_AUTO_TEST_CASE(a_tiny_hull_allocates_only_its_result) {
  const Input input{{0, 0}, {2, 0}, {1, 1}, {2, 2}, {0, 2}};
  BOOST_TEST(!succeeds_with(0, [&] { (void)convex_hull(input); }));
  BOOST_TEST(succeeds_with(1, [&] { (void)convex_hull(input); }));
}

BOOST_AUTO_TEST_CASE(threads_do_not_multiply_the_memory_of_one_full_slab) {
  struct Tally : std::pmr::synchronized_pool_resource {
    void* do_allocate(std::size_t size, std::size_t alignment) override {
      bytes += size;
      return synchronized_pool_resource::do_allocate(size, alignment);
    }
    std::atomic<std::size_t> bytes = 0;
  } tally;
  Input upright;
  std::vector<std::size_t> all;
  for (std::size_t i = 0; i < 32000; ++i) {
    upright.push_back({0, static_cast<double>(i)});
    all.push_back(i);
  }
  std::vector<detail::Indices> parts;
  for (std::size_t i = 0; i < all.size(); i += 2000) parts.emplace_back(&all[i], 2000);
  const Points points(upright);
  detail::SlabHull slabs(points, Collinear::keep, &tally);
  BOOST_TEST(slabs.of(parts).size() == all.size());
  // Three copies of each site, and a link to it.
  BOOST_TEST(tally.bytes.load() < 100 * all.size());
}

BOOST_AUTO_TEST_CASE(lack_of_memory_throws_and_spoils_no_workspace) {
  Input input;
  for (int x = 0; x < 70000; ++x) input.push_back({1.0 * x, 1.0 * x * x});
  for (const unsigned threads : {1U, 2U}) {
    Workspace workspace;
    std::size_t size = 0;
    std::size_t granted = 0;
    const auto run = [&] { size = workspace.convex_hull(input, {.threads = threads}).size(); };
    while (!succeeds_with(granted, run)) ++granted;
    BOOST_TEST(granted > 0U);
    BOOST_TEST(size == input.size());
  }
}

BOOST_AUTO_TEST_CASE(lack_of_memory_leaves_online_hulls_as_they_were) {
  for (const corpus::Family& family : corpus::families()) {
    const Input input = corpus::generate(family.name, 120, 3);
    if (!std::ranges::all_of(input, [](Point p) { return kernel::determinant_2::in_window(p); }))
      continue;
    const reference::Hull expected = reference::large_hull(reference::exact(input));
    for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
      const auto check = [&](const OnlineHull& online, std::size_t failures) {
        BOOST_TEST(failures > 0U);
        BOOST_TEST(online.hull().indices() == expected.indices(collinear == Collinear::keep, false),
                   family.name);
      };
      IncrementalHull single(collinear);
      std::size_t failures = 0;
      for (const Point p : input) failures += failures_survived(single, [&] { single.insert(p); });
      check(single, failures);

      IncrementalHull batched(collinear);
      failures = 0;
      for (std::span<const Point> rest = input; !rest.empty();) {
        const std::span<const Point> batch = rest.first(std::min<std::size_t>(rest.size(), 25));
        failures += failures_survived(batched, [&] { batched.insert(batch); });
        rest = rest.subspan(batch.size());
      }
      check(batched, failures);

      if (family.shape == Shape::points) continue;
      MelkmanHull path(collinear);
      failures = 0;
      for (const Point p : input) failures += failures_survived(path, [&] { path.push(p); });
      check(path, failures);
    }
  }
}
