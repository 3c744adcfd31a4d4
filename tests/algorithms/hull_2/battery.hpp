#pragma once

// One check for every algorithm, option and kernel.

#include <cstddef>
#include <functional>
#include <span>
#include <string>
#include <vector>

#include <exacthull/hull.hpp>

#include "tests/support/reference.hpp"

namespace battery {

using Input = std::vector<exacthull::Point>;
using Run = std::function<exacthull::Hull(const exacthull::Options&)>;

struct Kernel {
  const char* name;
  /// Converts the input once, for many runs.
  Run (*load)(const Input&);
  /// Of long enumerations, an ordinary run gives this kernel every so-many-th input.
  std::size_t stride;
};

/// The compiled library, and CGAL's Epick, Epeck and Simple_cartesian<Gmpq>.
std::span<const Kernel> kernels();

std::string text_of(const Input& input);

/// Fails the test unless `hull` is the expected one under these options.
void expect(const exacthull::Hull& hull, const reference::Hull& expected,
            const exacthull::Options& options, const Input& input, const char* who);

/// Holds every algorithm that takes `shape` to the reference, in every combination of options, on
/// each kernel whose turn it is: number 0 goes to all.
void check(const Input& input, exacthull::Shape shape, std::size_t number = 0);

}  // namespace battery
