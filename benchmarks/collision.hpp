#pragma once

// The contenders of the collision benchmark, behind plain types.

#include <array>
#include <cstddef>
#include <exception>
#include <functional>
#include <limits>
#include <span>
#include <vector>

namespace bench {

struct Stance {
  std::array<double, 4> wxyz{1, 0, 0, 0};
  std::array<double, 3> translation{};
};

/// Two copies of one solid, at many pairs of poses.
struct Scene {
  std::vector<std::array<double, 3>> vertices;
  std::vector<std::array<std::size_t, 3>> triangles;
  std::vector<std::array<Stance, 2>> poses;
};

enum class Query { intersects, proximity };

/// Answers the query at each pair of poses: 1 or 0, or the signed distance. NaN if it throws.
using Sweep = std::function<void(std::span<double>)>;

template <class Ask>
Sweep sweep_of(const Ask& ask) {
  return [ask](std::span<double> answers) {
    for (std::size_t i = 0; i < answers.size(); ++i) {
      try {
        answers[i] = ask(i);
      } catch (const std::exception&) {
        answers[i] = std::numeric_limits<double>::quiet_NaN();
      }
    }
  };
}

Sweep fcl_sweep(const Scene& scene, Query query);
[[gnu::visibility("default")]] Sweep coal_sweep(const Scene& scene, Query query);

}  // namespace bench
