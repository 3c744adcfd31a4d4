#include "tests/algorithms/convex/polygon/agreement.hpp"

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <cstdlib>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/random.hpp"
#include "kernel/numbers/rational.hpp"

namespace {

using agreement::Sample;
using exacthull::Point;
using exacthull::corpus::Random;

/// How many rounds a seeded test makes. Sanitizers make GMP's allocations several times slower.
int rounds(int usual) {
  if (std::getenv("EXACTHULL_EXHAUSTIVE") != nullptr) return 20 * usual;
  return std::getenv("EXACTHULL_SANITIZED") != nullptr ? usual / 4 : usual;
}

void require_none(const std::string& faults) { BOOST_REQUIRE_MESSAGE(faults.empty(), faults); }

/// Every convex set with its corners on a 3x3 grid.
std::vector<Sample> grid_shapes() {
  std::vector<Sample> shapes;
  for (unsigned subset = 0; subset < 512; ++subset) {
    std::vector<Point> points;
    for (unsigned i = 0; i < 9; ++i) {
      const unsigned row = i / 3;
      if (((subset >> i) & 1U) != 0) points.push_back({1.0 * (i % 3), 1.0 * row});
    }
    Sample sample(points);
    if (sample.ring.size() == points.size()) shapes.push_back(std::move(sample));
  }
  return shapes;
}

/// Queries at vertices, on edges and their lines, a hair to either side, and along their normals.
void check_alone(const Sample& sample) {
  require_none(agreement::of_measures(sample));
  const brute_force::Ring& ring = sample.ring;
  const mpq_class hair = mpq_class(1, 3) >> 80U;
  for (std::size_t i = 0; i < ring.size(); i += 1 + ring.size() / 4) {
    const brute_force::Point& a = ring[i];
    const mpq_class dx = ring[(i + 1) % ring.size()].x - a.x;
    const mpq_class dy = ring[(i + 1) % ring.size()].y - a.y;
    for (const brute_force::Point& p :
         brute_force::Points{a,
                             {dy, -dx},
                             {a.x - dx, a.y - dy},
                             {a.x + dx / 2, a.y + dy / 2},
                             {a.x + dx / 2 + hair * dy, a.y + dy / 2 - hair * dx},
                             {a.x + dx / 2 - hair * dy, a.y + dy / 2 + hair * dx}}) {
      require_none(agreement::of_queries(sample, p));
    }
  }
}

/// Also measures what two polygons make, whose vertices are seldom doubles.
void check_together(const Sample& a, const Sample& b) {
  require_none(agreement::of_pair(a, b));
  require_none(agreement::of_measures(Sample(brute_force::intersection(a.ring, b.ring))));
}

template <class Draw>
auto drawn(Random& random, std::uint64_t most, const Draw& draw) {
  std::vector<decltype(draw())> points(1 + random.below(most));
  std::ranges::generate(points, draw);
  return points;
}

template <class Make>
void check_seeded(int usual_rounds, const Make& make) {
  for (int round = 0; round < rounds(usual_rounds); ++round) {
    const Sample a = make();
    const Sample b = make();
    check_alone(a);
    check_together(a, b);
  }
}

}  // namespace

BOOST_AUTO_TEST_SUITE(against_brute_force)

BOOST_AUTO_TEST_CASE(every_shape_of_a_3x3_grid) {
  const std::vector<Sample> shapes = grid_shapes();
  BOOST_TEST(shapes.size() == 1U + 9U + 36U + 168U);
  for (const Sample& shape : shapes) {
    require_none(agreement::of_measures(shape));
    for (int x = -2; x <= 6; ++x) {
      for (int y = -2; y <= 6; ++y) {
        require_none(agreement::of_queries(shape, {0.5 * x, 0.5 * y}));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(every_pair_of_a_3x3_grid) {
  const std::vector<Sample> shapes = grid_shapes();
  const std::size_t stride = rounds(4) < 4 ? 7 : 1;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    for (std::size_t j = i; j < shapes.size(); j += stride) {
      require_none(agreement::of_pair(shapes[i], shapes[j]));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_corpus) {
  Sample previous(std::vector<Point>{});
  for (const exacthull::corpus::Case& item : exacthull::corpus::cases()) {
    BOOST_TEST_CONTEXT(item.name) {
      const Sample sample(item.points);
      BOOST_TEST(sample.polygon.indices() == item.hull);
      check_alone(sample);
      // Two parts of one case share its degeneracy.
      const auto middle = item.points.begin() + std::ssize(item.points) / 2;
      const Sample front(std::vector(item.points.begin(), middle));
      check_together(front, Sample(std::vector(middle, item.points.end())));
      require_none(agreement::of_pair(sample, front));
      require_none(agreement::of_pair(sample, previous));
      previous = front;
      if (item.exact) {
        brute_force::Points points;
        for (const exacthull::ExactPoint& p : item.exact->points) {
          points.push_back({exacthull::kernel::to_mpq(p.x), exacthull::kernel::to_mpq(p.y)});
        }
        check_alone(Sample(points));
        check_together(Sample(points), sample);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_seeded_families) {
  for (const exacthull::corpus::Family& family : exacthull::corpus::families()) {
    BOOST_TEST_CONTEXT(family.name) {
      std::uint64_t seed = 0;
      check_seeded(4, [&] {
        ++seed;
        return Sample(exacthull::corpus::generate(family.name, 5 + seed * 7 % 20, seed));
      });
    }
  }
}

BOOST_AUTO_TEST_CASE(small_integers_with_many_ties) {
  Random random(1);
  check_seeded(400, [&] {
    const auto left = static_cast<double>(random.below(9));
    const auto bottom = static_cast<double>(random.below(9));
    return Sample(drawn(random, 14, [&] {
      return Point{left + static_cast<double>(random.below(6)),
                   bottom + static_cast<double>(random.below(6))};
    }));
  });
}

BOOST_AUTO_TEST_CASE(a_few_ulps_apart_at_every_magnitude) {
  Random random(2);
  for (const double base : {0.0, 0x1p-1022, 1.0, -0x1p53, 0x1.ffffffffffff9p1023}) {
    const auto near = [&] {
      double value = base;
      const std::int64_t steps = random.between(-6, 6);
      for (std::int64_t i = 0; i < std::abs(steps); ++i) {
        value = std::nextafter(value, steps > 0 ? HUGE_VAL : -HUGE_VAL);
      }
      return value;
    };
    check_seeded(40,
                 [&] { return Sample(drawn(random, 7, [&] { return Point{near(), near()}; })); });
  }
}

BOOST_AUTO_TEST_CASE(slivers_thinner_than_an_ulp) {
  Random random(3);
  for (int round = 0; round < rounds(1000); ++round) {
    const double slope = std::tan(3.14 * random.unit());
    const double offset = std::ldexp(random.unit(), static_cast<int>(random.below(12)));
    require_none(agreement::of_measures(Sample(drawn(random, 5, [&] {
      const double x = 2 * random.unit() - 1;
      return Point{x, offset + slope * x};
    }))));
  }
}

BOOST_AUTO_TEST_CASE(every_exponent_at_once) {
  Random random(4);
  const auto number = [&] {
    const double digits = 2 * random.unit() - 1;
    return std::ldexp(digits, static_cast<int>(random.between(-1074, 1024)));
  };
  check_seeded(24,
               [&] { return Sample(drawn(random, 7, [&] { return Point{number(), number()}; })); });
}

BOOST_AUTO_TEST_CASE(rationals_that_round_alike_or_out_of_range) {
  Random random(5);
  const mpq_class one = 1;
  const std::vector<std::array<mpq_class, 2>> offsets_and_scales{
      {0, 1}, {1, one >> 53U}, {1, one >> 90U}, {0, one >> 1076U}, {0, one << 1023U}};
  for (const std::array<mpq_class, 2>& frame : offsets_and_scales) {
    const auto number = [&]() -> mpq_class {
      const mpq_class numerator = random.between(-6, 6);
      return frame[0] + frame[1] * numerator / random.between(1, 3);
    };
    check_seeded(32, [&] {
      return Sample(drawn(random, 8, [&] { return brute_force::Point{number(), number()}; }));
    });
  }
}

BOOST_AUTO_TEST_CASE(regular_polygons_where_every_candidate_nearly_wins) {
  for (const int sides : {3, 4, 5, 6, 8, 12, 31, 64}) {
    const auto regular = [&](double x) {
      std::vector<Point> points;
      points.reserve(static_cast<std::size_t>(sides));
      for (int i = 0; i < sides; ++i) {
        points.push_back({x + std::cos(2 * M_PI * i / sides), std::sin(2 * M_PI * i / sides)});
      }
      return Sample(points);
    };
    check_alone(regular(0));
    for (const double x : {0x1p-52, 2.0, 2.5})
      require_none(agreement::of_pair(regular(0), regular(x)));
  }
}

BOOST_AUTO_TEST_SUITE_END()
