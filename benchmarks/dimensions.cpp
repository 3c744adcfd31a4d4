// Hulls and intersections of half-spaces in any dimension, beside Qhull and lrs.
//
//   dimensions_bench [--times=FACTOR] [--no-lrs] [WORD]
//
// --times scales the random inputs. WORD chooses the rows that have it in their names.

#include <libqhull_r/qhull_ra.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <functional>
#include <iostream>
#include <limits>
#include <numbers>
#include <numeric>
#include <random>

#include <exacthull/hull_d.hpp>

#include "benchmarks/memory.hpp"

namespace bench::dimensions {
namespace {

using Numbers = std::vector<double>;

/// Points; or the normals a of half-spaces a . x <= 1.
struct Input {
  std::string name;
  std::size_t axes;
  Numbers numbers;
  bool half_spaces = false;

  [[nodiscard]] std::size_t size() const { return numbers.size() / axes; }
};

Numbers gaussian(std::size_t count) {
  std::mt19937_64 random(count);
  std::normal_distribution<double> normal;
  Numbers numbers(count);
  for (double& x : numbers) x = normal(random);
  return numbers;
}

Numbers on_sphere(std::size_t count, std::size_t axes) {
  Numbers numbers = gaussian(count * axes);
  for (double* row = numbers.data(); count > 0; --count, row += axes) {
    const double length = std::sqrt(std::inner_product(row, row + axes, row, 0.0));
    for (double& x : std::span(row, axes)) x /= length;
  }
  return numbers;
}

Numbers cube(std::size_t axes) {
  Numbers numbers;
  for (std::size_t k = 0; k < axes << axes; ++k)
    numbers.push_back(double(k / axes >> k % axes & 1));
  return numbers;
}

Numbers lattice(std::size_t count) {
  std::mt19937_64 random(count);
  Numbers numbers(4 * count);
  for (double& x : numbers) x = double(random() % 10);
  return numbers;
}

/// Forces along the edges of friction cones on a ball, and their torques.
Numbers wrenches(std::size_t contacts, std::size_t edges) {
  using Vector = std::array<double, 3>;
  const auto cross = [](const Vector& a, const Vector& b) {
    return Vector{a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
  };
  const Numbers places = on_sphere(contacts, 3);
  Numbers numbers;
  for (std::size_t k = 0; k < contacts * edges; ++k) {
    const double* p = &places[k / edges * 3];
    const Vector place{p[0], p[1], p[2]};
    const double flat = std::hypot(p[0], p[1]);
    const Vector east{-p[1] / flat, p[0] / flat, 0};
    const Vector north = cross(place, east);
    const double angle = 2 * std::numbers::pi * double(k % edges) / double(edges);
    Vector force{};
    for (std::size_t j = 0; j < 3; ++j) {
      force[j] = 0.5 * (std::cos(angle) * east[j] + std::sin(angle) * north[j]) - place[j];
    }
    for (const Vector& part : {force, cross(place, force)}) {
      numbers.insert(numbers.end(), part.begin(), part.end());
    }
  }
  return numbers;
}

std::vector<Input> inputs(double times) {
  const auto scaled = [&](double count) { return static_cast<std::size_t>(count * times); };
  return {{"Gaussian, 4D", 4, gaussian(4 * scaled(100000))},
          {"Gaussian, 5D", 5, gaussian(5 * scaled(10000))},
          {"Gaussian, 6D", 6, gaussian(6 * scaled(1000))},
          {"Gaussian, 8D", 8, gaussian(8 * scaled(100))},
          {"cube, 6D", 6, cube(6)},
          {"lattice of 10^4", 4, lattice(scaled(5000))},
          {"wrenches, 8 edges a contact", 6, wrenches(scaled(8), 8)},
          {"tangent half-spaces, 3D", 3, on_sphere(scaled(200), 3), true},
          {"tangent half-spaces, 3D", 3, on_sphere(scaled(20000), 3), true},
          {"tangent half-spaces, 6D", 6, on_sphere(scaled(40), 6), true}};
}

// Each contender returns its number of facets, or of vertices.

std::size_t run_ours(const Input& input) {
  const auto rows = exacthull::RowsD::strided(input.numbers.data(), input.size(), input.axes,
                                              std::ptrdiff_t(input.axes * sizeof(double)));
  if (!input.half_spaces) return exacthull::convex_hull_d(rows).facets().size();
  return exacthull::half_space_intersection(rows, Numbers(input.size(), 1)).vertices().size();
}

/// It is told that the origin is inside the half-spaces, and is not asked to triangulate.
std::size_t run_qhull(const Input& input, Numbers& own) {
  static std::FILE* const messages = std::tmpfile();
  qhT qh;
  qh_zero(&qh, messages);
  std::string command = input.half_spaces ? "qhull H0" : "qhull";
  const int failure = qh_new_qhull(&qh, int(own.size() / input.size()), int(input.size()),
                                   own.data(), False, command.data(), nullptr, messages);
  const auto facets = static_cast<std::size_t>(qh.num_facets);
  int leaked = 0;
  qh_freeqhull(&qh, False);
  qh_memfreeshort(&qh, &leaked, &leaked);
  return failure == 0 ? facets : 0;
}

Numbers for_qhull(const Input& input) {
  Numbers own;
  for (std::size_t k = 1; const double x : input.numbers) {
    own.push_back(x);
    if (input.half_spaces && k++ % input.axes == 0) own.push_back(-1);
  }
  return own;
}

/// Zero if it takes longer than ten seconds.
std::size_t run_lrs(const Input& input) {
  std::ofstream file("lrs.txt");
  file << (input.half_spaces ? "H" : "V") << "-representation\nbegin\n"
       << input.size() << ' ' << input.axes + 1 << " rational";
  for (std::size_t k = 0; const double x : input.numbers) {
    file << (k++ % input.axes == 0 ? "\n1 " : " ")
         << exacthull::Rational(input.half_spaces ? -x : x).to_string();
  }
  file << "\nend\n";
  file.close();
  // NOLINTNEXTLINE(cert-env33-c,concurrency-mt-unsafe): a fixed command, on one thread.
  if (std::system("timeout -s KILL 10 lrs lrs.txt >lrs.out 2>&1") != 0) return 0;
  std::ifstream output("lrs.out");
  std::size_t count = 0;
  for (std::string word; output >> word;) {
    if (word.starts_with(input.half_spaces ? "vertices=" : "facets=")) {
      count = std::stoul(word.substr(word.find('=') + 1));
    }
  }
  return count;
}

struct Timing {
  double milliseconds = std::numeric_limits<double>::infinity();
  std::size_t count = 0;

  double take(const std::function<std::size_t()>& run) {
    const auto start = std::chrono::steady_clock::now();
    count = run();
    const std::chrono::duration<double, std::milli> time = std::chrono::steady_clock::now() - start;
    milliseconds = std::min(milliseconds, time.count());
    return time.count();
  }
};

void race(const Input& input, bool with_lrs) {
  const double megabytes = peak_megabytes([&] { run_ours(input); });
  Numbers own = for_qhull(input);
  Timing ours;
  Timing qhull;
  for (double spent = 0; spent < 2000;) {
    spent += ours.take([&] { return run_ours(input); });
    spent += qhull.take([&] { return run_qhull(input, own); });
  }
  std::printf("| %s | %zu | %zu | %.3g | %.3g", input.name.c_str(), input.size(), ours.count,
              ours.milliseconds, qhull.milliseconds);
  if (qhull.count != ours.count) std::printf(", finds %zu", qhull.count);
  std::printf(" | %.1f | %.1f |", qhull.milliseconds / ours.milliseconds, megabytes);
  if (with_lrs) {
    Timing lrs;
    lrs.take([&] { return run_lrs(input); });
    std::printf(lrs.count == 0 ? " over %.0f" : " %.0f", lrs.milliseconds);
    if (lrs.count != 0 && lrs.count != ours.count) throw std::runtime_error("lrs disagrees");
  }
  std::puts(" |");
  std::fflush(stdout);
}

}  // namespace
}  // namespace bench::dimensions

int main(int count, char** arguments) try {
  double times = 1;
  bool with_lrs = true;
  std::string word;
  for (const std::string argument : std::span(arguments + 1, arguments + count)) {
    if (argument.starts_with("--times=")) {
      times = std::stod(argument.substr(argument.find('=') + 1));
    } else if (argument == "--no-lrs") {
      with_lrs = false;
    } else {
      word = argument;
    }
  }
  std::puts(
      "Milliseconds, the best of two seconds' runs. The output is facets, or vertices.\n\n"
      "| input | rows | output | exacthull | Qhull | times as fast | peak MB | lrs |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|");
  for (const auto& input : bench::dimensions::inputs(times)) {
    if (input.name.find(word) == std::string::npos) continue;
    try {
      bench::dimensions::race(input, with_lrs);
    } catch (const exacthull::FacetLimitError&) {
      std::printf("| %s | %zu | past the limit | | | | | |\n", input.name.c_str(), input.size());
    }
  }
} catch (const std::exception& error) {
  std::cerr << "dimensions_bench: " << error.what() << "\n";
  return 2;
}
