// The vector filter, its box and ellipse, and the sort, against rationals and on every target.

#include <vector>

#include <boost/test/unit_test.hpp>

#include "kernel/culling/sieve.hpp"
#include "kernel/culling/trim.hpp"
#include "tests/kernel/close_calls.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/reference.hpp"
#include "tests/support/vector_targets.hpp"

using namespace exacthull;
using namespace close_calls;
using kernel::PointSite;
using support::rounds;
using Input = std::vector<Point>;

namespace {

namespace scalar {
using kernel::Vector;
using std::abs;
double multiply_add(double a, double b, double c) { return std::fma(a, b, c); }
#include "kernel/culling/heights-inl.hpp"
}  // namespace scalar

/// The reference's hull of the points, closed by its first corner.
std::vector<PointSite> ring_of(const Input& points, std::size_t first_index = 0) {
  std::vector<PointSite> ring;
  for (const std::size_t i : reference::large_hull(reference::exact(points)).corners) {
    ring.push_back({points[i], first_index + i});
  }
  ring.push_back(ring.front());
  return ring;
}

/// +1 strictly inside, 0 on the boundary and -1 outside.
int locate(const std::vector<PointSite>& ring, Point p) {
  if (ring.size() <= 3) {
    const reference::Points exact = reference::exact(Input{ring[0].point, ring[1].point, p});
    return reference::on_segment(exact[0], exact[1], exact[2]) ? 0 : -1;
  }
  int place = 1;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    place = std::min(place, sgn(exact_cross(ring[i - 1].point, ring[i].point, ring[i].point, p)));
  }
  return place;
}

std::vector<std::size_t> sifted(const kernel::Guide& guide, const Input& points) {
  std::vector<std::size_t> out(points.size() + kernel::Sieve::batch);
  kernel::Sieve sieve;
  const std::size_t* end =
      sieve.finish(guide, sieve.sift(guide, points, 0, points.size(), out.data()));
  out.resize(static_cast<std::size_t>(end - out.data()));
  return out;
}

/// Lopsided, and often so far from the origin that few doubles lie inside.
Input cloud(Random& random, std::size_t count) {
  const Scale scale(random);
  const double offset = random.coin() ? 0 : number(random, 53, between(random, 0, 50));
  const double height = std::ldexp(1, random.coin() ? 0 : between(random, -50, 0));
  const double slope = random.coin() ? 0 : number(random, 53, 0);
  Input points(count);
  for (Point& p : points) {
    const double x = number(random, 53, 0);
    p = scale({offset + x, offset + slope * x + height * number(random, 53, 0)});
  }
  return points;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(filters)

BOOST_AUTO_TEST_CASE(the_sieve_passes_exactly_the_points_that_may_matter) {
  struct Trial {
    std::vector<PointSite> ring;
    Input points;
    std::vector<int> places;
  };
  constexpr std::size_t first_corner = 30;
  Random random(1);
  std::vector<Trial> trials(rounds(1200));
  for (Trial& trial : trials) {
    // The line is the chord, or an edge on either side, or runs through the inside.
    const NearLine line(random);
    const Scale scale(random);
    Input corners(1 + random.below(4));
    for (Point& p : corners) p = scale(line.draw(random));
    for (std::size_t more = random.below(3); more > 0; --more) {
      corners.push_back(scale({number(random, 53, 1), number(random, 53, 1)}));
    }
    trial.ring = ring_of(corners, first_corner);
    trial.points.resize(64);
    for (Point& p : trial.points) {
      p = random.below(8) == 0 ? corners[random.below(corners.size())] : scale(line.draw(random));
      trial.places.push_back(locate(trial.ring, p));
    }
    const std::size_t bad = random.below(64);
    (random.coin() ? trial.points[bad].x : trial.points[bad].y) =
        std::array{std::nan(""), HUGE_VAL, -HUGE_VAL}.at(bad % 3);
    trial.places[bad] = -1;
  }

  support::on_every_vector_target([&] {
    for (const auto& [ring, points, places] : trials) {
      const auto turn = std::ranges::max_element(
          ring, [](Point a, Point b) { return kernel::less_xy(a, b); }, &PointSite::point);
      for (const bool keep : {false, true}) {
        const kernel::Guide guide{{ring.begin(), turn + 1}, {turn, ring.end()}, {}, {}, keep};
        const std::vector<std::size_t> out = sifted(guide, points);
        for (std::size_t i = 0; i < points.size(); ++i) {
          const Point p = points[i];
          const auto corner = std::ranges::find_if(
              ring, [&](const PointSite& site) { return kernel::equal(site.point, p); });
          const bool matters =
              corner != ring.end() ? i < corner->index : places[i] < (keep ? 1 : 0);
          // With the boundary, it also keeps what lies on the diagonals that it cuts along.
          const bool may_pass = matters || (keep && corner == ring.end());
          const auto passes = std::ranges::count(out, i);
          if (passes < (matters ? 1 : 0) || passes > (may_pass ? 1 : 0)) {
            BOOST_FAIL("passed " << passes << " times, keep " << keep << ":"
                                 << text_of({p, ring[0].point, ring[1].point, turn->point}));
          }
        }
      }
    }
  });
  for (const int place : {-1, 0, 1}) {
    std::ptrdiff_t count = 0;
    for (const Trial& trial : trials) count += std::ranges::count(trial.places, place);
    BOOST_TEST(count > 500);
  }
}

BOOST_AUTO_TEST_CASE(the_ellipse_keeps_clear_of_every_edge_by_more_than_its_rounding) {
  Random random(2);
  std::size_t found = 0;
  std::size_t tight = 0;
  for (std::size_t round = 0; round < rounds(12000); ++round) {
    Input points = cloud(random, 3 + random.below(12));
    const int shift = std::array{0, 0, -900, -75, 75, 900}.at(round % 6) + between(random, -4, 4);
    for (Point& p : points) p = {std::ldexp(p.x, shift), std::ldexp(p.y, shift)};
    if (!std::ranges::all_of(points, [](Point p) { return kernel::is_finite(p); })) continue;
    const std::vector<PointSite> ring = ring_of(points);
    const kernel::Ellipse ellipse = kernel::ellipse_inside(ring);
    if (ellipse.limit == 0) continue;
    ++found;
    bool touches = false;
    for (std::size_t i = 1; i < ring.size(); ++i) {
      const Point a{ellipse.zoom * ring[i - 1].point.x, ellipse.zoom * ring[i - 1].point.y};
      const Point b{ellipse.zoom * ring[i].point.x, ellipse.zoom * ring[i].point.y};
      BOOST_REQUIRE(b.x == mpq_class(ellipse.zoom) * ring[i].point.x &&
                    b.y == mpq_class(ellipse.zoom) * ring[i].point.y);
      const mpq_class cross = exact_cross(a, b, a, ellipse.center);
      const mpq_class dx = mpq_class(b.x) - a.x;
      const mpq_class dy = mpq_class(b.y) - a.y;
      // The least value of the ellipse's form on the line of the edge.
      const mpq_class least =
          cross * cross * ellipse.stretch / (dx * dx + ellipse.stretch * dy * dy);
      BOOST_REQUIRE_MESSAGE(cross > 0 && least > mpq_class(ellipse.limit) * (1 + 0x1p-45),
                            text_of({a, b, ellipse.center}));
      touches = touches || least < mpq_class(ellipse.limit) * (1 + 0x1p-39);
    }
    tight += touches ? 1 : 0;
  }
  BOOST_TEST(found > 100U);
  BOOST_TEST(tight > 30U);
}

BOOST_AUTO_TEST_CASE(the_box_and_the_ellipse_drop_nothing_on_their_rim) {
  // The last double that each shape holds, along an axis, and the first that it does not.
  const std::vector<PointSite> ring{{{9, 9}, 99}, {{9, 9}, 99}};
  const kernel::Guide guide{{ring.data(), 1}, ring, {{1, 1}, {2, 2}}, {{-4, 0}, 4, 1}, false};
  const double below_one = nudged(1, -1);
  const Input points{{1, 1.5},   {nudged(1, 1), 1.5},  {2, 1.5},  {nudged(2, -1), 1.5},
                     {1.5, 1},   {1.5, nudged(1, 1)},  {1.5, 2},  {1.5, nudged(2, -1)},
                     {-3, 0},    {nudged(-3, -1), 0},  {-5, 0},   {nudged(-5, 1), 0},
                     {-4, -0.5}, {-4, -below_one / 2}, {-4, 0.5}, {-4, below_one / 2}};
  support::on_every_vector_target([&] {
    std::vector<std::size_t> out = sifted(guide, points);
    std::ranges::sort(out);
    BOOST_TEST(out == (std::vector<std::size_t>{0, 2, 4, 6, 8, 10, 12, 14}));
  });
}

BOOST_AUTO_TEST_CASE(a_half_plane_holds_only_points_strictly_left_of_its_line) {
  Random random(5);
  std::size_t near_and_held = 0;
  for (std::size_t round = 0; round < rounds(20000); ++round) {
    const int scale = std::array{0, -990, 990}.at(round % 3);
    const auto draw = [&] { return Point{number(random, 53, scale), number(random, 53, scale)}; };
    const Point from = draw();
    const Point to = draw();
    // Up to a few margins off the line.
    const double t = random.unit();
    const double off = number(random, 10, scale - between(random, 44, 54));
    const Point p{from.x + t * (to.x - from.x) + off, from.y + t * (to.y - from.y)};
    const Point reach{std::max({std::abs(from.x), std::abs(to.x), std::abs(p.x)}),
                      std::max({std::abs(from.y), std::abs(to.y), std::abs(p.y)})};
    const auto half = scalar::left_of(from, to, reach);
    if (half.a * p.x + (half.b * p.y + half.depth) > 0 || height_in(half, p.x, p.y) > 0) {
      BOOST_REQUIRE_MESSAGE(exact_cross(from, to, from, p) > 0, text_of({from, to, p}));
      ++near_and_held;
    }
  }
  BOOST_TEST(near_and_held > 100U);
}

BOOST_AUTO_TEST_CASE(trimming_drops_only_points_strictly_inside) {
  Random random(6);
  std::size_t dropped = 0;
  for (std::size_t round = 0; round < rounds(150); ++round) {
    const Input points = cloud(random, kernel::least_trimmed + random.below(300));
    const reference::Indices boundary = reference::large_hull(reference::exact(points)).boundary;
    support::on_every_vector_target([&] {
      std::vector<PointSite> kept(points.size());
      kept.resize(kernel::trim(points, kept));
      if (kept.empty()) return;
      dropped += points.size() - kept.size();
      for (const std::size_t i : boundary)
        BOOST_REQUIRE(std::ranges::count(kept, i, &PointSite::index) == 1);
    });
  }
  BOOST_TEST(dropped > 1000U);
}

BOOST_AUTO_TEST_CASE(the_box_lies_in_the_hull) {
  Random random(3);
  std::size_t found = 0;
  for (std::size_t round = 0; round < rounds(1500); ++round) {
    const Input points = cloud(random, 9 + random.below(20));
    std::array<Point, 9> sample;
    std::copy_n(points.begin(), sample.size(), sample.begin());
    kernel::BoxFinder finder(sample);
    for (const Point p : points) finder.offer(p);
    const auto [low, high] = finder.box();
    if (!(low.x < high.x && low.y < high.y)) continue;
    ++found;
    const std::vector<PointSite> ring = ring_of(points);
    for (const Point corner : {low, high, Point{low.x, high.y}, Point{high.x, low.y}}) {
      BOOST_REQUIRE_MESSAGE(locate(ring, corner) >= 0, text_of({low, high}));
    }
  }
  BOOST_TEST(found > 20U);
}

BOOST_AUTO_TEST_CASE(sorting_by_distribution_equals_sorting_by_comparison) {
  const auto by_place = [](Point a, Point b) { return kernel::less_xy(a, b); };
  support::on_every_vector_target([&] {
    Random random(4);
    for (std::size_t round = 0; round < rounds(400); ++round) {
      // Few digits make ties and signed zeros; a wide spread of exponents defeats equal buckets.
      const int digits = std::array{1, 4, 53}.at(round % 3);
      const int top = std::array{0, 1024, -1065}.at(random.below(3));
      const int spread = std::array{0, 60, 2100}.at(random.below(3));
      const auto pick = [&] { return number(random, digits, top - between(random, 0, spread)); };
      std::vector<PointSite> sites(random.below(round % 8 == 0 ? 5000 : 130));
      for (std::size_t i = 0; i < sites.size(); ++i) sites[i] = {{pick(), pick()}, i};
      const std::vector<PointSite> before = sites;
      std::vector<PointSite> scratch(sites.size());
      kernel::sort_sites(sites, scratch.data());
      BOOST_REQUIRE(std::ranges::is_sorted(sites, by_place, &PointSite::point));
      std::ranges::sort(sites, {}, &PointSite::index);
      BOOST_REQUIRE(std::ranges::equal(sites, before, [](const PointSite& a, const PointSite& b) {
        return a.index == b.index && kernel::equal(a.point, b.point);
      }));
    }
  });
}

BOOST_AUTO_TEST_SUITE_END()
