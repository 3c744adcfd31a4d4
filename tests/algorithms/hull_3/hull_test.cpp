#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <limits>
#include <numeric>
#include <random>
#include <set>

#include <exacthull/corpus.hpp>
#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>
#include <exacthull/workspace.hpp>

#include "tests/consumers/float_state.hpp"
#include "tests/support/allowance.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/reference_3.hpp"
#include "tests/support/vector_targets.hpp"

namespace {

using exacthull::convex_hull_3;
using exacthull::Dimension3;
using exacthull::Hull3;
using exacthull::IncrementalHull3;
using exacthull::Point3;
using exacthull::Points3;
using reference_3::Answer;
using reference_3::Cloud;
using reference_3::Indices;
using Lists = std::vector<Indices>;

const Cloud box{{0, 0, 0}, {0, 0, 3}, {0, 2, 0}, {0, 2, 3},
                {1, 0, 0}, {1, 0, 3}, {1, 2, 0}, {1, 2, 3}};

Answer hull_of(const Points3& points) { return reference_3::answer_of(convex_hull_3(points)); }

template <class Map>
auto mapped(const Cloud& points, const Map& map) {
  std::vector<decltype(map(points[0]))> result;
  for (const Point3& p : points) result.push_back(map(p));
  return result;
}

template <class T>
std::vector<std::array<T, 3>> converted(const Cloud& points) {
  return mapped(points, [](const Point3& p) { return std::array{T(p.x), T(p.y), T(p.z)}; });
}

template <class Check>
void on_every_family(std::size_t count, const Check& check) {
  for (const std::string_view family : reference_3::families()) {
    BOOST_TEST_CONTEXT(count << " of " << family) {
      check(reference_3::generate(family, count, count));
    }
  }
}

std::size_t first_not_finite(const auto& call) {
  try {
    call();
  } catch (const exacthull::NonFiniteError& error) {
    return error.index();
  }
  return std::numeric_limits<std::size_t>::max();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(hull_in_space)

BOOST_AUTO_TEST_CASE(a_box_on_paper) {
  const Hull3 hull = convex_hull_3(box);
  const Lists faces{{0, 1, 3, 2}, {0, 2, 6, 4}, {0, 4, 5, 1},
                    {1, 5, 7, 3}, {2, 3, 7, 6}, {4, 6, 7, 5}};
  BOOST_TEST(reference_3::answer_of(hull) ==
             (Answer{Dimension3::polyhedron, {0, 1, 2, 3, 4, 5, 6, 7}, faces}));
  const std::vector<std::array<std::size_t, 3>> triangles{
      {0, 1, 3}, {0, 3, 2}, {0, 2, 6}, {0, 6, 4}, {0, 4, 5}, {0, 5, 1},
      {1, 5, 7}, {1, 7, 3}, {2, 3, 7}, {2, 7, 6}, {4, 6, 7}, {4, 7, 5}};
  BOOST_CHECK(hull.triangles() == triangles);
  const std::vector<std::array<std::size_t, 2>> edges{{0, 1}, {0, 2}, {0, 4}, {1, 3},
                                                      {1, 5}, {2, 3}, {2, 6}, {3, 7},
                                                      {4, 5}, {4, 6}, {5, 7}, {6, 7}};
  BOOST_CHECK(hull.edges() == edges);
  const Lists neighbors{{2, 3, 4, 1}, {0, 4, 5, 2}, {1, 5, 3, 0},
                        {2, 5, 4, 0}, {0, 3, 5, 1}, {1, 4, 3, 2}};
  BOOST_CHECK(Lists(hull.neighbors()) == neighbors);
}

BOOST_AUTO_TEST_CASE(lower_dimensions_on_paper) {
  using Edges = std::vector<std::array<std::size_t, 2>>;
  BOOST_CHECK(convex_hull_3(Cloud{}) == Hull3());
  BOOST_TEST(hull_of(Cloud{{-0.0, 0, 1}, {0, -0.0, 1}}) == (Answer{Dimension3::point, {0}, {}}));

  const Hull3 segment = convex_hull_3(Cloud{{1, 1, 1}, {2, 2, 2}, {0, 0, 0}, {2, 2, 2}});
  BOOST_TEST(reference_3::answer_of(segment) == (Answer{Dimension3::segment, {2, 1}, {}}));
  BOOST_CHECK(segment.edges() == (Edges{{2, 1}}));
  BOOST_CHECK(segment.triangles().empty() && segment.neighbors().empty());

  const Hull3 wall = convex_hull_3(Cloud{{0, 5, 0}, {1, 5, 0}, {1, 5, 1}, {0, 5, 1}});
  BOOST_TEST(reference_3::answer_of(wall) ==
             (Answer{Dimension3::polygon, {0, 3, 1, 2}, {{0, 3, 2, 1}}}));
  BOOST_CHECK(wall.edges() == (Edges{{0, 3}, {0, 1}, {3, 2}, {1, 2}}));
  BOOST_CHECK(Lists(wall.neighbors()) == Lists{Indices{}});
  BOOST_TEST(wall.triangles().size() == 2U);
}

BOOST_AUTO_TEST_CASE(a_level_polygon_is_the_planar_hull) {
  for (const std::size_t count : {50U, 30000U}) {
    Cloud points = reference_3::generate("ball", count, 1);
    for (Point3& p : points) p = {std::round(p.x * 40), std::round(p.y * 40), 7};
    BOOST_CHECK(convex_hull_3(points).faces()[0] == exacthull::convex_hull(points).indices());
  }
}

BOOST_AUTO_TEST_CASE(results_outlive_what_they_came_from) {
  auto original = std::make_unique<Hull3>(convex_hull_3(box));
  const Hull3 copy = *original;
  original.reset();
  BOOST_CHECK(copy.faces().back() == (Indices{4, 6, 7, 5}));
  std::size_t sum = 0;
  for (const auto& face : convex_hull_3(box).faces()) sum += face.size();
  for (const std::size_t corner : convex_hull_3(box).faces()[0]) sum += corner;
  for (const std::size_t face : copy.neighbors().front()) sum += face;
  BOOST_TEST(sum == 24U + 6U + 10U);
}

BOOST_AUTO_TEST_CASE(subsets_of_grids) {
  const auto check = [](int across, int deep, int high, std::size_t stride) {
    const int cells = across * deep * high;
    for (std::size_t subset = 0; subset >> cells == 0; subset += stride) {
      Cloud points;
      for (int i = 0; i < cells; ++i) {
        const Indices at{std::size_t(i % across), std::size_t(i / across % deep),
                         std::size_t(i / across / deep)};
        if ((subset >> i & 1U) != 0)
          points.push_back({double(at[0]), double(at[1]), double(at[2])});
      }
      if (hull_of(points) != reference_3::brute_force_on_grid(points))
        BOOST_FAIL("subset " << subset);
    }
  };
  check(2, 2, 3, 1);
  check(3, 3, 2, support::stride(29));
  check(3, 3, 3, 1021 * support::stride(53));
}

BOOST_AUTO_TEST_CASE(families_agree_with_brute_force) {
  for (const std::string_view family : reference_3::families()) {
    for (std::size_t seed = 0; seed < support::rounds(14); ++seed) {
      Cloud points = reference_3::generate(family, 3 + seed * 7 % 22, seed);
      for (std::size_t i = 0; i < seed % 4; ++i) points.push_back(points[i]);
      std::ranges::shuffle(points, std::mt19937_64(seed));
      BOOST_TEST_CONTEXT(family << ", seed " << seed) {
        const Answer expected = reference_3::brute_force(points);
        support::on_every_vector_target([&] { BOOST_TEST(hull_of(points) == expected); });
        BOOST_TEST(hull_of(converted<exacthull::Rational>(points)) == expected);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(faces_close_up_and_obey_euler) {
  on_every_family(600, [](const Cloud& points) {
    const Hull3 hull = convex_hull_3(points);
    if (hull.dimension() != Dimension3::polyhedron) return;
    BOOST_TEST(hull.size() + hull.faces().size() == hull.edges().size() + 2);
    BOOST_TEST(hull.triangles().size() == 2 * hull.size() - 4);
    const exacthull::IndexLists neighbors = hull.neighbors();
    for (std::size_t f = 0; f < neighbors.size(); ++f) {
      const auto& ring = hull.faces()[f];
      for (std::size_t k = 0; k < ring.size(); ++k) {
        const auto& beyond = hull.faces()[neighbors[f][k]];
        const auto at = static_cast<std::size_t>(
            std::ranges::find(beyond, ring[(k + 1) % ring.size()]) - beyond.begin());
        if (at == beyond.size() || beyond[(at + 1) % beyond.size()] != ring[k]) {
          BOOST_FAIL("face " << f << ", edge " << k);
        }
      }
    }
  });
}

BOOST_AUTO_TEST_CASE(shuffles_mirrors_and_scalings_keep_the_shape) {
  on_every_family(support::rounds(1500), [](const Cloud& points) {
    const Answer expected = hull_of(points);
    const auto shape = [](const Cloud& cloud, const Answer& answer) {
      std::vector<Cloud> rings;
      for (const Indices& face : answer.faces) {
        rings.emplace_back();
        for (const std::size_t i : face) rings.back().push_back(cloud[i]);
      }
      return rings;
    };
    Cloud shuffled = points;
    std::ranges::shuffle(shuffled, std::mt19937_64(1));
    BOOST_CHECK(shape(shuffled, hull_of(shuffled)) == shape(points, expected));

    for (const double scale : {0x1p-30, 0x1p-400, 0x1p400}) {
      const auto scaled = [&](const Point3& p) {
        return Point3{p.x * scale, p.y * 4, p.z * scale};
      };
      BOOST_TEST(hull_of(mapped(points, scaled)) == expected);
    }

    const auto sets = [](const Answer& answer) {
      std::set<std::set<std::size_t>> faces;
      for (const Indices& face : answer.faces) faces.emplace(face.begin(), face.end());
      return faces;
    };
    const auto mirrored = [](const Point3& p) { return Point3{-p.z, p.x, p.y}; };
    BOOST_CHECK(sets(hull_of(mapped(points, mirrored))) == sets(expected));
  });
}

BOOST_AUTO_TEST_CASE(every_type_of_coordinate) {
  for (const std::size_t count : {24U, 20000U}) {
    const Cloud points = reference_3::generate("octahedron", count, 5);
    const Answer expected = count < 100 ? reference_3::brute_force(points) : hull_of(points);
    BOOST_TEST(hull_of(converted<float>(points)) == expected);
    BOOST_TEST(hull_of(converted<std::int16_t>(points)) == expected);
    BOOST_TEST(hull_of(converted<std::int64_t>(points)) == expected);

    // As doubles, all of these would be one point.
    const auto high = mapped(points, [](const Point3& p) {
      const auto lift = [](double value) { return ~std::uint64_t{99} + std::uint64_t(value + 50); };
      return std::array{lift(p.x), lift(p.y), lift(p.z)};
    });
    BOOST_TEST(hull_of(high) == expected);

    const auto padded = mapped(points, [](const Point3& p) {
      return std::array{float(p.x), float(p.y), float(p.z), std::nanf("")};
    });
    const float* first = padded[0].data();
    BOOST_TEST(hull_of(Points3::strided(first, first + 1, first + 2, count, 16)) == expected);
  }
}

BOOST_AUTO_TEST_CASE(extreme_doubles) {
  for (const double size : {std::numeric_limits<double>::max(), 0x1p-1073}) {
    Cloud points = mapped(reference_3::generate("lattice", 5000, 1), [&](const Point3& p) {
      const auto place = [&](double value) { return std::clamp(value, -1.0, 1.0) * size; };
      return Point3{place(p.x), place(p.y), place(p.z)};
    });
    BOOST_TEST(hull_of(points) == reference_3::brute_force(points));
  }
}

BOOST_AUTO_TEST_CASE(the_first_point_that_is_not_finite_is_named) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  for (const std::size_t count : {3U, 140000U}) {
    Cloud points = reference_3::generate("cube", count, 2);
    points[count - 1].x = infinity;
    for (const Point3 bad :
         {Point3{std::nan(""), 0, 0}, {0, -infinity, 0}, {0, 0, -std::nan("")}}) {
      points[count / 3] = bad;
      for (const unsigned threads : {1U, 2U}) {
        BOOST_TEST(first_not_finite([&] { return convex_hull_3(points, {threads}); }) == count / 3);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_callers_floating_point_state_changes_nothing) {
  Cloud tiny = box;
  for (Point3& p : tiny) p = {p.x * 0x1p-1074, p.y * 0x1p-1074, p.z * 0x1p-1074};
  for (const Cloud& points : {tiny, reference_3::generate("turned box", 5000, 3)}) {
    const Hull3 expected = convex_hull_3(points);
    for (const float_state::State& state : float_state::all) {
      bool same = false;
      {
        const float_state::Scope scope(state);
        const auto before = float_state::registers();
        IncrementalHull3 online;
        online.insert(points);
        online.insert(points[0]);
        same = convex_hull_3(points) == expected && online.hull() == expected &&
               online.vertices().size() == expected.size() && float_state::registers() == before;
      }
      BOOST_TEST(same, state.name);
    }
  }
}

BOOST_AUTO_TEST_CASE(threads_change_nothing) {
  for (const std::string_view family : {"ball", "lattice", "tilted plane", "rounded line"}) {
    const Cloud points = reference_3::generate(family, 200000, 4);
    const Hull3 expected = convex_hull_3(points);
    BOOST_CHECK(convex_hull_3(points, {.threads = 3}) == expected);
    BOOST_CHECK(convex_hull_3(points, {.threads = 0}) == expected);
  }
}

BOOST_AUTO_TEST_CASE(batches_and_shards_give_the_hull_of_all) {
  on_every_family(support::rounds(12000), [](const Cloud& points) {
    std::array<IncrementalHull3, 2> shards;
    for (std::size_t done = 0, size = 0; done < points.size(); done += size) {
      size = std::min(3 * size + 1, points.size() - done);
      shards[done < 300 ? 0 : 1].insert(std::span(points).subspan(done, size));
    }
    IncrementalHull3 all = shards[0];
    all.merge(shards[1]);
    all.insert(points.back());
    BOOST_TEST(all.point_count() == points.size() + 1);
    const Hull3 expected = convex_hull_3(points);
    BOOST_CHECK(all.hull() == expected);
    Cloud corners;
    for (const std::size_t i : expected.indices()) corners.push_back(points[i]);
    BOOST_CHECK(all.vertices() == corners);
  });
}

BOOST_AUTO_TEST_CASE(a_refused_batch_changes_nothing) {
  IncrementalHull3 online;
  online.insert(box);
  BOOST_TEST(first_not_finite([&] { online.insert(Cloud{{9, 9, 9}, {0, std::nan(""), 0}}); }) ==
             9U);
  BOOST_CHECK_THROW(online.insert({(std::int64_t{1} << 53) + 1, 0, 0}), exacthull::Error);
  BOOST_CHECK_THROW(online.insert(converted<exacthull::Rational>(box)), exacthull::Error);

  const Cloud more = reference_3::generate("cone", 8200, 1);
  for (std::size_t allowed = 0; online.point_count() == box.size(); allowed += 1 + allowed / 8) {
    BOOST_CHECK(online.hull() == convex_hull_3(box));
    allowance = allowed;
    try {
      online.insert(more);
    } catch (const std::bad_alloc&) {  // NOLINT(bugprone-empty-catch): the loop checks the state.
    }
    allowance.reset();
  }

  online.merge(online);
  BOOST_TEST(online.point_count() == 2 * (box.size() + more.size()));
  online.clear();
  BOOST_CHECK(online.point_count() == 0 && online.hull().empty() && online.vertices().empty());
}

BOOST_AUTO_TEST_CASE(a_warm_workspace_allocates_nothing) {
  for (const std::size_t size : {4U, 60U, 1100U, 20000U}) {
    exacthull::Workspace workspace;
    workspace.convex_hull_3(Cloud(size));  // The easiest input must be enough to warm it.
    for (const auto& family : exacthull::corpus::families_3()) {
      const Cloud points = exacthull::corpus::generate_3(family.name, size, 1);
      if (family.kind.ends_with("flow") || family.name == "mixed-scales") continue;
      const Hull3* found = nullptr;
      BOOST_TEST(allocates_nothing([&] { found = &workspace.convex_hull_3(points); }),
                 family.name << ' ' << size);
      if (size < 2000) BOOST_CHECK(*found == convex_hull_3(points));
    }
  }
}

BOOST_AUTO_TEST_CASE(rationals_have_the_hull_of_their_multiples) {
  // A third of a double is rarely one, and its rounding destroys every coplanarity.
  const exacthull::Rational third("1/3");
  for (const auto& family : exacthull::corpus::families_3()) {
    const Cloud points =
        exacthull::corpus::generate_3(family.name, family.name == "sphere" ? 20000 : 150, 2);
    std::vector<exacthull::ExactPoint3> thirds;
    for (const auto& [x, y, z] : points) {
      using exacthull::Rational;
      thirds.push_back({Rational(x) * third, Rational(y) * third, Rational(z) * third});
    }
    BOOST_TEST((exacthull::convex_hull_3(thirds) == convex_hull_3(points)), family.name);
  }
}

BOOST_AUTO_TEST_SUITE_END()
