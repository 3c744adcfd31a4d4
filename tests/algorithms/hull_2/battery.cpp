#include "tests/algorithms/hull_2/battery.hpp"

#include <sstream>

#include <boost/test/unit_test.hpp>

#include "tests/support/effort.hpp"

namespace battery {

using namespace exacthull;

std::string text_of(const Input& input) {
  std::ostringstream text;
  text.precision(17);
  for (std::size_t i = 0; i < input.size() && i < 40; ++i) {
    text << " (" << input[i].x << ", " << input[i].y << ")";
  }
  text << " [" << input.size() << " points]";
  return text.str();
}

void expect(const Hull& hull, const reference::Hull& expected, const Options& options,
            const Input& input, const char* who) {
  const bool keep = options.collinear == Collinear::keep;
  const bool clockwise = options.winding == Winding::clockwise;
  const reference::Indices indices = expected.indices(keep, clockwise);
  const auto dimension = static_cast<Dimension>(std::min<std::size_t>(expected.corners.size(), 3));
  const bool as_expected = hull.indices() == indices && hull.dimension() == dimension;
  BOOST_CHECK(as_expected);
  if (as_expected) return;
  BOOST_TEST_CONTEXT(who << ", " << name_of(options.algorithm) << (keep ? ", keep" : "")
                         << (clockwise ? ", clockwise" : "") << ":" << text_of(input)) {
    BOOST_REQUIRE_EQUAL_COLLECTIONS(hull.indices().begin(), hull.indices().end(), indices.begin(),
                                    indices.end());
    BOOST_REQUIRE(hull.dimension() == dimension);
  }
}

void check(const Input& input, Shape shape, std::size_t number) {
  if (number % support::stride(1) != 0) return;
  number /= support::stride(1);
  const reference::Points exact = reference::exact(input);
  const reference::Hull expected =
      input.size() <= 64 ? reference::hull(exact) : reference::large_hull(exact);

  for (const Kernel& kernel : kernels()) {
    if (!support::exhaustive() && number % kernel.stride != 0) continue;
    const Run run = kernel.load(input);
    for (const Algorithm algorithm : algorithms()) {
      if (input_of(algorithm) > shape) continue;
      for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
        for (const Winding winding : {Winding::counterclockwise, Winding::clockwise}) {
          // The check is the same for both windings, so one of them runs without it.
          const Options options{
              algorithm, collinear, winding,
              winding == Winding::clockwise ? Simplicity::assume_simple : Simplicity::check};
          expect(run(options), expected, options, input, kernel.name);
        }
      }
    }
  }
}

}  // namespace battery
