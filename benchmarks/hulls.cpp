// What is timed beside what. Takes Google Benchmark's flags; a benchmark is named
// "table/input/contender". The tables go to standard output, and a chart to hulls.svg.

#include <cstdlib>
#include <deque>
#include <fstream>
#include <iostream>
#include <map>
#include <memory>
#include <numeric>

#include <benchmark/benchmark.h>
#include <hwy/targets.h>
#include <malloc.h>

#include <exacthull/exacthull.hpp>
#include <exacthull/verify.hpp>

#include "algorithms/hull_2/compiled.hpp"
#include "benchmarks/contender.hpp"
#include "benchmarks/report.hpp"

namespace bench {
namespace {

using exacthull::Algorithm;
using exacthull::Options;
using Span = std::span<const exacthull::Point>;

constexpr std::size_t million = 1000000;

/// `disabled` are the Highway targets that it may not use.
Contender ours(const std::string& name, const Options& options = {}, std::int64_t disabled = 0) {
  return {name, [=](Span input) {
            hwy::DisableTargets(disabled);
            const auto hull = std::make_shared<exacthull::Hull>();
            return Job{[=] { *hull = convex_hull(input, options); },
                       [=] {
                         return static_cast<bool>(verify_indices(
                             input, hull->indices(),
                             {.form = exacthull::Form::canonical, .collinear = options.collinear}));
                       }};
          }};
}

/// The same points, scaled to 24 bits, as rows of `Width` numbers.
template <class T, std::size_t Width>
Contender ours_on(const std::string& name) {
  return {name, [](Span input) {
            const auto rows = std::make_shared<std::vector<std::array<T, Width>>>();
            for (const auto& p : input)
              rows->push_back({T(std::round(p.x * 0x1p21)), T(std::round(p.y * 0x1p21))});
            const auto points = exacthull::Points::strided(&(*rows)[0][0], &(*rows)[0][1],
                                                           rows->size(), sizeof(T) * Width);
            const auto hull = std::make_shared<exacthull::Hull>();
            return Job{[=] { *hull = convex_hull(points); },
                       [rows, points, hull] {
                         return static_cast<bool>(verify_indices(points, hull->indices()));
                       }};
          }};
}

Contender named(Algorithm algorithm) {
  return ours(std::string(name_of(algorithm)),
              {.algorithm = algorithm, .simplicity = exacthull::Simplicity::assume_simple});
}

#ifdef __x86_64__
[[gnu::target_clones("default", "avx2", "avx512f")]]
#endif
std::uint64_t read_all(Span input) {
  std::uint64_t bits = 0;
  for (const auto& p : input)
    bits ^= std::bit_cast<std::uint64_t>(p.x) ^ std::bit_cast<std::uint64_t>(p.y);
  return bits;
}

Contender plain_read() {
  return {"read", [](Span input) {
            return Job{[=] { benchmark::DoNotOptimize(read_all(input)); }, [] { return true; }};
          }};
}

/// Google Benchmark's hook for memory does not see a memory resource, so this one counts.
class PeakMemory : public std::pmr::memory_resource {
 public:
  std::size_t peak = 0;

 private:
  void* do_allocate(std::size_t size, std::size_t alignment) override {
    peak = std::max(peak, held_ += size);
    return std::pmr::new_delete_resource()->allocate(size, alignment);
  }
  void do_deallocate(void* block, std::size_t size, std::size_t alignment) override {
    held_ -= size;
    std::pmr::new_delete_resource()->deallocate(block, size, alignment);
  }
  [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
    return this == &other;
  }

  std::size_t held_ = 0;
};

struct Load {
  std::string label;
  std::string input = label;
  std::size_t count = million;
  /// The points are cut into separate inputs of this size.
  std::size_t each = count;
  /// Whether freed memory goes back to the system before each run, as in a new process.
  bool fresh = false;
};

class Race : public benchmark::BenchmarkReporter {
 public:
  void add(const std::string& title, const std::vector<Load>& loads,
           const std::vector<Contender>& contenders) {
    Table& table = tables_.emplace_back(Table{title, std::vector<Row>(loads.size())});
    for (std::size_t r = 0; r < loads.size(); ++r) {
      table.rows[r] = {loads[r].label, std::vector<Cell>(contenders.size())};
      for (std::size_t c = 0; c < contenders.size(); ++c) {
        Cell& cell = table.rows[r].cells[c];
        cell.contender = contenders[c].name;
        const std::string name = title + "/" + loads[r].label + "/" + cell.contender;
        cells_[name] = {&cell, loads[r].count};
        benchmark::RegisterBenchmark(name.c_str(), [this, &cell, load = loads[r],
                                                    who = contenders[c]](benchmark::State& state) {
          time(state, load, who, cell);
        })->UseRealTime();
      }
    }
  }

  /// Returns whether every hull of ours was right.
  bool print() const {
    bool right = true;
    for (const Table& table : tables_) write_markdown(std::cout, table);
    for (const auto& [name, entry] : cells_) {
      const std::string& who = entry.first->contender;
      const bool ours = who.starts_with("auto") || exacthull::algorithm_named(who);
      if (ours && entry.first->state > Cell::State::right) right = false;
    }
    if (!memory_.empty()) std::cout << "\nPeak extra memory of auto, bytes a point:\n\n";
    for (const auto& [label, bytes] : memory_) std::cout << "- " << label << ": " << bytes << "\n";
    std::ofstream chart("hulls.svg");
    write_chart(chart, tables_.front());
    return right;
  }

  bool ReportContext(const Context& context) override {
    PrintBasicContext(&std::cerr, context);
    return true;
  }

  void ReportRuns(const std::vector<Run>& runs) override {
    for (const Run& run : runs) {
      const auto [cell, count] = cells_.at(run.run_name.function_name);
      if (run.run_type != Run::RT_Iteration || cell->state == Cell::State::refused) continue;
      const double time = run.GetAdjustedRealTime() / static_cast<double>(count);
      cell->time = cell->time > 0 ? std::min(cell->time, time) : time;
    }
  }

 private:
  void time(benchmark::State& state, const Load& load, const Contender& who, Cell& cell) {
    if (&cell != prepared_) prepare(load, who);
    prepared_ = &cell;
    try {
      while (state.KeepRunning()) {
        if (load.fresh) {
          state.PauseTiming();
          malloc_trim(0);
          state.ResumeTiming();
        }
        for (const Job& job : jobs_) job.run();
      }
    } catch (const std::exception& error) {
      cell.state = Cell::State::refused;
      state.SkipWithError(error.what());
    }
    if (cell.state != Cell::State::not_run) return;
    const bool right = std::ranges::all_of(jobs_, [](const Job& job) { return job.right(); });
    cell.state = right ? Cell::State::right : Cell::State::wrong;
  }

  void prepare(const Load& load, const Contender& who) {
    jobs_.clear();
    if (load.label != loaded_ || load.count != input_.size()) {
      std::cerr << "timing " << (loaded_ = load.label) << "\n";
      input_ = make_input(load.input, load.count, load.each);
    }
    for (std::size_t first = 0; first < load.count; first += load.each) {
      jobs_.push_back(who.prepare(Span(input_).subspan(first, load.each)));
    }
    if (load.label.find(", 10^") != std::string::npos && who.name == "auto") {
      PeakMemory memory;
      exacthull::Hull hull;
      exacthull::detail::automatic_hull(input_, {}, &memory, hull);
      memory_[load.label] = static_cast<double>(memory.peak) / static_cast<double>(load.count);
    }
  }

  std::deque<Table> tables_;
  std::map<std::string, std::pair<Cell*, std::size_t>> cells_;
  std::map<std::string, double> memory_;
  std::string loaded_;
  Input input_;
  std::vector<Job> jobs_;
  const Cell* prepared_ = nullptr;
};

void enter_all(Race& race) {
  const Contender automatic = ours("auto");
  const Contender narrow = ours("auto, AVX2", {}, HWY_AVX2 - 1);
  const Contender keep = ours("auto, keep", {.collinear = exacthull::Collinear::keep});

  std::vector<Load> headline{{"square"}, {"disk"},           {"Gaussian"},
                             {"Kuzmin"}, {"circle"},         {"lattice"},
                             {"line"},   {"line on a grid"}, {"nearly a line"}};
  for (const std::size_t each : {8U, 32U, 256U}) {
    headline.push_back({"hulls of " + std::to_string(each), "square", 1U << 18U, each});
  }
  headline.push_back({"hulls of 2048", "square", 1U << 20U, 2048});
  race.add("headline", headline, {cgal(), automatic, narrow, keep, plain_read()});
  race.add("peers", headline, {automatic, boost_geometry(), geos(), qhull(), opencv()});
  race.add("awkward",
           {{"sorted disk"},
            {"reversed disk"},
            {"circle in order"},
            {"parabola in order"},
            {"line in order"},
            {"level line"},
            {"one point"},
            {"spiral outwards"},
            {"ring"},
            {"thin ring"},
            {"box outline"},
            {"logarithmic curve"},
            {"outline in order"},
            {"outlines of 300", "outline in order", 300000, 300},
            {"scans of 360", "room scan", 360000, 360},
            {"near 1e-170"},
            {"clusters"},
            {"thin strip"},
            {"far from the origin"},
            {"room scan"},
            {"one outlier"},
            {"disk with decoys"},
            {"Kuzmin with decoys"},
            {"near 1e300", "near 1e300", million / 10},
            {"near 1e-300", "near 1e-300", million / 10},
            {"hulls of 3", "square", 3U << 16U, 3},
            {"disks of 2048", "disk", 1U << 20U, 2048}},
           {cgal(), automatic, narrow, keep});

  race.add("types", {{"square"}, {"disk"}, {"Gaussian"}, {"circle"}},
           {ours_on<double, 2>("auto, doubles"), ours_on<float, 2>("auto, floats"),
            ours_on<std::int32_t, 2>("auto, int32"), ours_on<float, 4>("auto, PCL")});

  const std::vector<Load> plain{{"square"}, {"disk"}, {"Kuzmin"}, {"circle"}};
  race.add("scans", plain,
           {cgal("ch_graham_andrew"), named(Algorithm::andrew), named(Algorithm::chan)});
  race.add("polar scan", plain,
           {cgal("polar sort and ch_graham_andrew_scan"), named(Algorithm::graham)});
  race.add("throw-away", plain, {cgal("ch_akl_toussaint"), named(Algorithm::akl_toussaint)});
  race.add("quickhull", plain, {cgal("ch_bykat"), named(Algorithm::quickhull)});
  race.add("march", {{"square"}, {"Kuzmin"}}, {cgal("ch_jarvis"), named(Algorithm::jarvis)});
  race.add("polygons", {{"star"}, {"circle in order"}},
           {cgal("ch_melkman"), named(Algorithm::melkman), named(Algorithm::mccallum_avis),
            named(Algorithm::lee)});

  std::vector<Load> sizes;
  for (const std::string input : {"square", "disk"}) {
    sizes.push_back({input + ", 10^6", input, million});
    sizes.push_back({input + ", 10^7", input, 10 * million});
    sizes.push_back({input + ", 10^8", input, 100 * million});
  }
  race.add("size", sizes, {plain_read(), automatic});
  race.add("fresh memory",
           {{.label = "disk", .fresh = true},
            {.label = "circle", .fresh = true},
            {.label = "circle in order", .fresh = true}},
           {cgal(), automatic});
  race.add("threads", {{"circle"}, {"disk"}}, {automatic, ours("auto, 2 threads", {.threads = 2})});
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  // Left alone, malloc keeps or returns large blocks according to what ran before, and whoever must
  // touch new pages takes twice as long. So it keeps them for every contender.
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
  bench::Race race;
  bench::enter_all(race);
  benchmark::RunSpecifiedBenchmarks(&race);
  return race.print() ? 0 : 1;
}
