// Counts calls of predicates, which no machine's load can change.

#include <cmath>

#include <boost/test/unit_test.hpp>

#include <exacthull/corpus.hpp>

#include "algorithms/hull_2/generic/dispatch.hpp"
#include "algorithms/hull_2/online/incremental.hpp"
#include "degenerate_cases/random.hpp"
#include "kernel/predicates/hull_kernel.hpp"

using namespace exacthull;
using Input = std::vector<Point>;

namespace {

struct CountingKernel {
  using Point_2 = Point;
  using Base = kernel::HullKernel<Point>;

  [[nodiscard]] auto counted(auto predicate) const {
    ++*calls;
    return predicate;
  }
  [[nodiscard]] auto orientation_2_object() const { return counted(Base::orientation_2_object()); }
  [[nodiscard]] auto equal_2_object() const { return counted(Base::equal_2_object()); }
  [[nodiscard]] auto less_x_2_object() const { return counted(Base::less_x_2_object()); }
  [[nodiscard]] auto less_y_2_object() const { return counted(Base::less_y_2_object()); }
  [[nodiscard]] auto less_xy_2_object() const { return counted(Base::less_xy_2_object()); }
  [[nodiscard]] auto less_signed_distance_to_line_2_object() const {
    return counted(Base::less_signed_distance_to_line_2_object());
  }

  std::size_t* calls;
};

using Geometry = detail::Geometry<CountingKernel>;

double calls_a_point(const Input& input, const auto& work) {
  std::size_t calls = 0;
  work(Geometry({&calls}));
  return static_cast<double>(calls) / static_cast<double>(input.size());
}

double calls_a_point(const Input& input, Algorithm algorithm, Collinear collinear = {}) {
  return calls_a_point(input, [&](const Geometry& g) {
    Hull hull;
    detail::compute_hull(g, input, {algorithm, collinear, {}, Simplicity::assume_simple}, hull);
  });
}

/// Exactly `corners` points of a parabola, and the rest well inside it.
Input with_corners(std::size_t size, std::size_t corners) {
  corpus::Random random(corners);
  Input input(size);
  for (Point& p : input) p = {random.unit() - 0.5, 0.6 + 0.3 * random.unit()};
  for (std::size_t i = 0; i < corners; ++i) {
    const double x = 2 * static_cast<double>(i) / static_cast<double>(corners - 1) - 1;
    input[i] = {x, x * x};
  }
  random.shuffle(input);
  return input;
}

/// The same, but so that a chord between the ends hides nothing and groups have many corners.
Input bowl(std::size_t size, std::size_t corners) {
  Input input = with_corners(size, corners);
  for (Point& p : input) {
    if (p.y != p.x * p.x) p.y = 0.6 + p.x * p.x;
  }
  return input;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(cost)

BOOST_AUTO_TEST_CASE(the_algorithms_for_polygons_are_linear) {
  std::size_t shapes = 0;
  for (const corpus::Family& family : corpus::families()) {
    if (family.shape != Shape::polygon) continue;
    const auto has = [&](const char* word) { return family.name.find(word) != std::string::npos; };
    shapes += has("spiral") || has("comb") ? 1U : 0U;
    // The same bound at both sizes; a sort of the larger would take 17 calls a point by itself.
    for (const std::size_t size : {1000U, 131072U}) {
      const Input input = corpus::generate(family.name, size);
      for (const Algorithm algorithm : algorithms()) {
        if (input_of(algorithm) == Shape::points) continue;
        BOOST_TEST_CONTEXT(family.name << ", " << size << ", " << name_of(algorithm)) {
          BOOST_TEST(calls_a_point(input, algorithm, Collinear::drop) < 11);
          BOOST_TEST(calls_a_point(input, algorithm, Collinear::keep) < 13);
        }
      }
    }
  }
  BOOST_TEST(shapes >= 2U);
}

BOOST_AUTO_TEST_CASE(melkman_takes_n_log_n_on_a_line_that_turns_back) {
  for (const std::size_t size : {2000U, 20000U}) {
    // Out along the even places, back along the odd, over all of them again, and off the line.
    Input input;
    for (std::size_t x = 0; x < size; x += 2) input.push_back({double(x), 0});
    for (std::size_t x = size; x > 0; x -= 2) input.push_back({double(x - 1), 0});
    for (std::size_t x = 0; x < size; ++x) input.push_back({double(x), 0});
    input.push_back({0, 1});
    BOOST_TEST(calls_a_point(input, Algorithm::melkman, Collinear::keep) < 4 * std::log2(size));
  }
}

BOOST_AUTO_TEST_CASE(chan_takes_n_log_h) {
  for (const std::size_t corners : {4U, 16U, 128U, 1024U}) {
    // Rounds end at a guess below h^2, and each costs a few calls a point and bit of its guess.
    const double calls = calls_a_point(bowl(256000, corners), Algorithm::chan);
    BOOST_TEST(calls < 10 + 8 * std::log2(corners), corners << " corners: " << calls);
    if (corners > 128) continue;
    // A factor of log n would be 1.29.
    BOOST_TEST(calls < 1.1 * calls_a_point(bowl(16000, corners), Algorithm::chan));
  }
}

BOOST_AUTO_TEST_CASE(jarvis_takes_n_h) {
  for (const std::size_t corners : {8U, 64U}) {
    const double calls = calls_a_point(with_corners(4000, corners), Algorithm::jarvis);
    BOOST_TEST(calls > 0.99 * static_cast<double>(corners));
    BOOST_TEST(calls < static_cast<double>(corners) + 4);
  }
}

BOOST_AUTO_TEST_CASE(the_sorting_algorithms_take_n_log_n) {
  for (const std::size_t size : {1000U, 32000U}) {
    const Input input = with_corners(size, size);
    const double bits = std::log2(size);
    for (const Algorithm algorithm :
         {Algorithm::graham, Algorithm::andrew, Algorithm::akl_toussaint, Algorithm::quickhull}) {
      const double calls = calls_a_point(input, algorithm);
      BOOST_TEST((calls > bits && calls < 4 * bits), name_of(algorithm) << ": " << calls);
    }
    const double inserting = calls_a_point(input, [&](const Geometry& g) {
      detail::Incremental(g, Collinear::drop).insert(detail::all_sites(g, input));
    });
    BOOST_TEST(inserting < 4 * bits);

    const Input spiral = corpus::generate("spiral", size);
    const double sweeping = calls_a_point(
        spiral, [&](const Geometry& g) { BOOST_TEST(!find_contact(g, spiral, Shape::polygon)); });
    BOOST_TEST(sweeping < 6 * bits);
  }
}

BOOST_AUTO_TEST_SUITE_END()
