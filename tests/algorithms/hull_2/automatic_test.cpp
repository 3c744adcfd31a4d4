// The automatic algorithm on inputs large enough for its filter, slabs and threads.

#include <cmath>
#include <cstdint>
#include <functional>

#include <boost/test/unit_test.hpp>

#include <exacthull/corpus.hpp>

#include "tests/algorithms/hull_2/battery.hpp"
#include "tests/kernel/close_calls.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/vector_targets.hpp"

using namespace exacthull;
using namespace close_calls;
using battery::Input;

namespace {

struct Trial {
  explicit Trial(Input points)
      : input(std::move(points)), expected(reference::large_hull(reference::exact(input))) {}

  /// Copies cost the reference nothing: they come later, so the hull stays what it is.
  void pad_with_copies(std::size_t size, Random& random) {
    const std::size_t distinct = input.size();
    while (input.size() < size) input.push_back(input[random.below(distinct)]);
  }

  void check(const Points& points, unsigned threads = 1) const {
    for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
      const Options options{.collinear = collinear,
                            .winding = threads % 2 == 0 ? Winding::clockwise : Winding{},
                            .threads = threads};
      battery::expect(convex_hull(points, options), expected, options, input, "compiled");
    }
  }

  void check_on_every_target() const {
    support::on_every_vector_target([&] { check(input); });
  }

  Input input;
  reference::Hull expected;
};

Input drawn(std::size_t count, const std::function<Point()>& draw) {
  Input input(count);
  std::ranges::generate(input, draw);
  return input;
}

Point on_circle(Random& random, double radius) {
  const double angle = 7 * random.unit();
  return {radius * std::cos(angle), radius * std::sin(angle)};
}

Point whole(Point p) { return {std::round(p.x), std::round(p.y)}; }

}  // namespace

BOOST_AUTO_TEST_SUITE(automatic)

BOOST_AUTO_TEST_CASE(every_hard_family) {
  Random random(1);
  for (const corpus::Family& family : corpus::families()) {
    BOOST_TEST_CONTEXT(family.name) {
      Trial trial(corpus::generate(family.name, support::rounds(2000), 2));
      trial.check_on_every_target();
      trial.pad_with_copies(3 * trial.input.size(), random);
      trial.check(trial.input);
    }
  }
}

BOOST_AUTO_TEST_CASE(near_a_line_at_every_scale) {
  Random random(2);
  for (std::size_t round = 0; round < support::rounds(150); ++round) {
    const NearLine line(random);
    const Scale scale(random);
    Input input = drawn(97 + random.below(300), [&] { return scale(line.draw(random)); });
    for (std::size_t apexes = round % 3; apexes > 0; --apexes) {
      input[random.below(input.size())] = scale({number(random, 53, 0), number(random, 53, 0)});
    }
    Trial(input).check_on_every_target();
  }
}

BOOST_AUTO_TEST_CASE(round_shapes_at_every_scale) {
  Random random(3);
  for (std::size_t round = 0; round < support::rounds(30); ++round) {
    const Scale scale(random);
    // Rings of whole numbers have repeats and collinear runs all round, and thin ones fill slabs.
    const double radius = std::ldexp(1, between(random, 3, 30));
    const double depth = std::array{0.0, 0.01, 1.0}.at(round % 3);
    const std::size_t count = round % 5 == 0 ? 9000 : 100 + random.below(1000);
    Trial(drawn(count, [&] {
      const Point p = whole(on_circle(random, radius * (1 - depth * random.unit())));
      return scale({p.x / radius, p.y / radius});
    })).check_on_every_target();
  }
}

BOOST_AUTO_TEST_CASE(outlines_in_order_with_a_few_points_astray) {
  Random random(8);
  for (std::size_t round = 0; round < support::rounds(300); ++round) {
    const std::size_t count = 20 + random.below(round % 10 == 0 ? 2000 : 100);
    const double radius = std::ldexp(1, between(random, 2, 40));
    const double start = 7 * random.unit();
    const double sweep = (random.coin() ? 7 : -7) * random.unit() / static_cast<double>(count);
    Input input;
    for (double step = 0; input.size() < count; ++step) {
      input.push_back(whole(
          {radius * std::cos(start + step * sweep), radius * std::sin(start + step * sweep)}));
    }
    for (std::size_t astray = round % 3; astray > 0; --astray) {
      input[random.below(count)] = random.coin()
                                       ? input[random.below(count)]
                                       : whole(on_circle(random, 2 * radius * random.unit()));
    }
    Trial(input).check(input);
    const std::size_t bad = random.below(count);
    input[bad].y = round % 2 == 0 ? std::nan("") : HUGE_VAL;
    BOOST_CHECK_EXCEPTION((void)convex_hull(input), NonFiniteError,
                          [&](auto& error) { return error.index() == bad; });
  }
}

BOOST_AUTO_TEST_CASE(any_number_of_threads) {
  Random random(4);
  const auto t = [&] { return static_cast<double>(random.between(-3000, 3000)); };
  const std::vector<std::function<Point()>> draws{
      [&] { return on_circle(random, 1); },
      [&] { return whole(on_circle(random, 900 * random.unit())); },
      [&] { return Point{2, t()}; },
      [&] { return Point{t(), random.coin() ? 0.0 : -0.0}; },
      // Long edges that cross many slabs, and chains that a bridge cuts off whole.
      [&] { return random.coin() ? Point{t(), random.coin() ? 3e3 : -3e3} : Point{3e3, t()}; },
      [&] {
        const double x = t();
        return Point{x, random.below(4000) == 0 ? -1e9 : x * x};
      },
  };
  for (const auto& draw : draws) {
    Trial trial(drawn(12000, draw));
    trial.pad_with_copies(100003, random);
    for (const unsigned threads : {1U, 2U, 3U, 0U}) trial.check(trial.input, threads);
  }
}

BOOST_AUTO_TEST_CASE(the_lowest_index_wins_wherever_the_filter_meets_it) {
  // Chunks are visited out of order, so a later copy of a corner is often seen first.
  Random random(5);
  for (std::size_t round = 0; round < 12; ++round) {
    const Input corners{{0, 0}, {4, 0}, {4, 4}, {0, 4}};
    Input input(70000, Point{1, 2});
    std::vector<std::size_t> firsts;
    for (std::size_t k = 0; k < corners.size(); ++k) {
      firsts.push_back(4 * random.below(input.size() / 4) + k);
      for (std::size_t i = firsts[k]; i < input.size(); i += 4) input[i] = corners[k];
    }
    BOOST_TEST(convex_hull(input, {.threads = round % 2 == 0 ? 1U : 2U}).indices() == firsts);
  }
}

BOOST_AUTO_TEST_CASE(narrow_types_and_strides) {
  Random random(6);
  const Trial trial(drawn(10000, [&] { return whole(on_circle(random, 500 * random.unit())); }));
  struct Record {
    float x;
    std::int32_t whole_x;
    double wide_y;
    float y;
    std::int32_t whole_y;
    double wide_x;
  };
  std::vector<Record> records;
  for (const Point p : trial.input) {
    records.push_back({static_cast<float>(p.x), static_cast<std::int32_t>(p.x), p.y,
                       static_cast<float>(p.y), static_cast<std::int32_t>(p.y), p.x});
  }
  struct Padded {
    float x, y, z, padding;
  };
  std::vector<std::array<float, 2>> floats;
  std::vector<std::array<std::int32_t, 2>> integers;
  std::vector<Padded> padded;
  for (const Record& record : records) {
    floats.push_back({record.x, record.y});
    integers.push_back({record.whole_x, record.whole_y});
    padded.push_back({record.x, record.y, std::nanf(""), std::nanf("")});
  }
  support::on_every_vector_target([&] {
    trial.check(floats);
    trial.check(integers);
    trial.check(Points::projected(padded, &Padded::x, &Padded::y));
    trial.check(records);
    trial.check(Points::projected(records, &Record::whole_x, &Record::whole_y));
    trial.check(Points::projected(records, &Record::wide_x, &Record::wide_y));
  });
}

BOOST_AUTO_TEST_CASE(no_part_of_the_filter_hides_a_point_that_is_not_finite) {
  Random random(7);
  for (const double depth : {0.0, 1.0}) {
    const Input clean = drawn(70000, [&] { return on_circle(random, 1 - depth * random.unit()); });
    for (unsigned round = 0; round < 12; ++round) {
      Input input = clean;
      const std::size_t bad = random.below(input.size());
      (round % 2 == 0 ? input[bad].x : input[bad].y) =
          std::array{std::nan(""), HUGE_VAL, -HUGE_VAL}.at(round % 3);
      BOOST_CHECK_EXCEPTION((void)convex_hull(input, {.threads = 1 + round / 6}), NonFiniteError,
                            [&](auto& error) { return error.index() == bad; });
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
