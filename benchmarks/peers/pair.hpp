#pragma once

// All that an adapter for --pairs --batch needs.

#include <array>
#include <cstdio>
#include <vector>

struct Body {
  std::array<double, 4> wxyz{};
  std::array<double, 3> translation{};
  std::vector<std::array<double, 3>> points;
};

inline bool read_body(Body& body) {
  std::size_t count = 0;
  bool read = std::scanf("%zu", &count) == 1;
  const auto fill = [&](auto& numbers) {
    for (double& number : numbers) read = read && std::scanf("%lf", &number) == 1;
  };
  fill(body.wxyz);
  fill(body.translation);
  body.points.resize(count);
  for (auto& point : body.points) fill(point);
  return read;
}

/// Calls answer(first, second), which prints the count 1 and a line, until the input ends.
template <class Answer>
void answer_pairs(const Answer& answer) {
  Body first;
  Body second;
  for (std::size_t lines = 0;
       std::scanf("%zu", &lines) == 1 && read_body(first) && read_body(second);) {
    answer(first, second);
    std::fflush(stdout);
  }
}
