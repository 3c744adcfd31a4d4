// The hull in space beside CGAL and Qhull.
//
//   space_bench [--benchmark_filter=ROW/CONTENDER] [--times=FACTOR] [FILE...]
//
// --times scales the number of points. Each FILE, a mesh or a cloud, adds a row.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <iostream>
#include <map>

#include <exacthull/hull_3.hpp>

#include "benchmarks/memory.hpp"
#include "benchmarks/space.hpp"
#include "formats/read.hpp"

namespace bench::space {
namespace {

using Span = std::span<const exacthull::Point3>;

std::size_t run_ours(const exacthull::Points3& points) {
  const exacthull::Hull3 hull = exacthull::convex_hull_3(points);
  auto triangles = hull.triangles();
  benchmark::DoNotOptimize(triangles);
  return hull.size();
}

Run prepare_ours(Span points) {
  return [points] { return run_ours(points); };
}

/// As PCL stores them.
Run prepare_floats(Span points) {
  struct Padded {
    float x, y, z, unused;
  };
  std::vector<Padded> own;
  for (const auto [x, y, z] : points) own.push_back({float(x), float(y), float(z), 1});
  return [own = std::move(own)] { return run_ours(own); };
}

struct Contender {
  const char* name;
  Run (*prepare)(Span);
};
constexpr std::array<Contender, 3> contenders{
    {{"exacthull", prepare_ours}, {"CGAL", prepare_cgal}, {"Qhull", prepare_qhull}}};

struct Result {
  double time = 0;  ///< Nanoseconds a point: the least of the repetitions.
  std::size_t corners = 0;
  bool refused = false;
};

struct Row {
  std::string label;
  std::string shape;
  std::size_t count;
  std::size_t each = 0;  ///< If not 0, the points are cut into separate inputs of this size.
  bool floats = false;
  Cloud points{};
  std::array<Result, contenders.size()> results{};
  double megabytes = 0;
};

std::vector<Row> standard_rows() {
  return {{"cube", "cube", 1000000},
          {"ball", "ball", 1000000},
          {"Gaussian", "gaussian", 1000000},
          {"sphere", "sphere", 200000},
          {"lattice of 32^3", "lattice", 1000000},
          {"box faces", "box faces", 500000},
          {"turned box faces", "turned box faces", 200000},
          {"cylinder rims", "cylinder rims", 10000},
          {"sets of 32", "cube", 64000, 32},
          {"sets of 1000", "cube", 200000, 1000},
          {"cone", "cone", 3000},
          {"flat", "flat", 500000},
          {"slanted rod", "rod", 500000},
          {"terrain", "terrain", 500000},
          {"sorted ball", "sorted ball", 500000},
          {"sorted sphere", "sorted sphere", 50000},
          {"padded floats in a cube", "cube", 1000000, 0, true}};
}

class Race : public benchmark::BenchmarkReporter {
 public:
  explicit Race(std::vector<Row> rows) : rows_(std::move(rows)) {
    for (Row& row : rows_) {
      for (std::size_t who = 0; who < contenders.size(); ++who) {
        const std::string name = row.label + "/" + contenders[who].name;
        entries_[name] = {&row, who};
        benchmark::RegisterBenchmark(name.c_str(), [this, &row, who](benchmark::State& state) {
          time(state, row, who);
        })->UseRealTime();
      }
    }
  }

  bool ReportContext(const Context& /*context*/) override {
    std::puts(
        "Nanoseconds a point. A peer is inexact when it has another number of corners.\n\n"
        "| input | points | corners | exacthull | CGAL | Qhull | times as fast | peak MB |\n"
        "|---|--:|--:|--:|--:|--:|--:|--:|");
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      const auto [row, who] = entries_.at(run.run_name.function_name);
      Result& result = row->results[who];
      if (run.run_type != Run::RT_Iteration || result.refused) continue;
      const double time = run.GetAdjustedRealTime() / static_cast<double>(row->count);
      result.time = result.time > 0 ? std::min(result.time, time) : time;
    }
  }

  void Finalize() override { finish_row(); }

 private:
  void time(benchmark::State& state, Row& row, std::size_t who) {
    Result& result = row.results[who];
    if (&result != prepared_) prepare(row, who);
    prepared_ = &result;
    try {
      while (state.KeepRunning()) {
        result.corners = 0;
        for (const space::Run& run : runs_) result.corners += run();
      }
    } catch (const std::exception& error) {
      result.refused = true;
      state.SkipWithError(error.what());
    }
  }

  void prepare(Row& row, std::size_t who) {
    runs_.clear();
    if (&row != current_) finish_row();
    current_ = &row;
    if (row.points.empty()) row.points = make_cloud(row.shape, row.count);
    const auto prepare = row.floats && who == 0 ? prepare_floats : contenders[who].prepare;
    const std::size_t each = row.each > 0 ? row.each : row.count;
    for (std::size_t first = 0; first + each <= row.count; first += each) {
      runs_.push_back(prepare(Span(row.points).subspan(first, each)));
    }
    if (who == 0) row.megabytes = peak_megabytes(runs_.at(0));
  }

  void finish_row() {
    if (current_ == nullptr) return;
    Row& row = *current_;
    const Result& ours = row.results[0];
    std::printf("| %s | %zu | %zu |", row.label.c_str(), row.count, ours.corners);
    double best_peer = 0;
    for (const Result& result : row.results) {
      if (result.refused) std::printf(" refuses");
      if (result.time > 0) {
        const bool inexact = ours.time > 0 && !row.floats && result.corners != ours.corners;
        std::printf(" %.*f%s", result.time < 20 ? 1 : 0, result.time, inexact ? ", inexact" : "");
        if (&result != &ours && (best_peer == 0 || result.time < best_peer))
          best_peer = result.time;
      }
      std::printf(" |");
    }
    if (best_peer > 0 && ours.time > 0) std::printf(" %.1f", best_peer / ours.time);
    std::printf(" | %.1f |\n", row.megabytes);
    std::fflush(stdout);
    row.points = Cloud();
  }

  std::vector<Row> rows_;
  std::map<std::string, std::pair<Row*, std::size_t>> entries_;
  std::vector<space::Run> runs_;
  Row* current_ = nullptr;
  const Result* prepared_ = nullptr;
};

std::vector<Row> rows_for(std::span<char*> arguments) {
  namespace formats = exacthull::formats;
  std::vector<Row> rows = standard_rows();
  for (const std::string argument : arguments) {
    if (argument.starts_with("--times=")) {
      const double factor = std::stod(argument.substr(argument.find('=') + 1));
      for (Row& row : rows) {
        if (row.shape.empty()) continue;
        const auto scaled = static_cast<std::size_t>(factor * static_cast<double>(row.count));
        row.count = std::max({scaled, row.each, std::size_t{4}});
      }
      continue;
    }
    Cloud points = formats::read_points<exacthull::Point3>(formats::file_source(argument)).points;
    if (points.empty()) throw std::runtime_error(argument + " has no points");
    const std::string name = std::filesystem::path(argument).filename();
    rows.push_back({name, "", points.size(), 0, false, std::move(points)});
  }
  return rows;
}

}  // namespace
}  // namespace bench::space

int main(int count, char** arguments) try {
  benchmark::Initialize(&count, arguments);
  bench::space::Race race(bench::space::rows_for({arguments + 1, arguments + count}));
  return benchmark::RunSpecifiedBenchmarks(&race) > 0 ? 0 : 2;
} catch (const std::exception& error) {
  std::cerr << "space_bench: " << error.what() << "\n";
  return 2;
}
