#include <algorithm>
#include <array>

#include <exacthull/error.hpp>
#include <exacthull/options.hpp>

namespace exacthull {
namespace {

struct Entry {
  Algorithm algorithm;
  std::string_view name;
  Shape input;
};

constexpr std::array entries{
    Entry{Algorithm::automatic, "auto", Shape::points},
    Entry{Algorithm::graham, "graham", Shape::points},
    Entry{Algorithm::andrew, "andrew", Shape::points},
    Entry{Algorithm::akl_toussaint, "akl-toussaint", Shape::points},
    Entry{Algorithm::jarvis, "jarvis", Shape::points},
    Entry{Algorithm::quickhull, "quickhull", Shape::points},
    Entry{Algorithm::chan, "chan", Shape::points},
    Entry{Algorithm::melkman, "melkman", Shape::polyline},
    Entry{Algorithm::mccallum_avis, "mccallum-avis", Shape::polygon},
    Entry{Algorithm::lee, "lee", Shape::polygon},
};

constexpr auto all = [] {
  std::array<Algorithm, entries.size()> list{};
  std::ranges::transform(entries, list.begin(), &Entry::algorithm);
  return list;
}();

const Entry& entry_of(Algorithm algorithm) {
  const auto* entry = std::ranges::find(entries, algorithm, &Entry::algorithm);
  if (entry == entries.end()) throw Error("the value is not an exacthull::Algorithm");
  return *entry;
}

}  // namespace

std::span<const Algorithm> algorithms() noexcept { return all; }

std::string_view name_of(Algorithm algorithm) { return entry_of(algorithm).name; }

Shape input_of(Algorithm algorithm) { return entry_of(algorithm).input; }

std::optional<Algorithm> algorithm_named(std::string_view name) noexcept {
  const auto* entry = std::ranges::find(entries, name, &Entry::name);
  if (entry == entries.end()) return std::nullopt;
  return entry->algorithm;
}

}  // namespace exacthull
