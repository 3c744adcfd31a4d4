// mock_hull [--batch | --3d] [HABIT [WORD]]: a hull that is exact on 32-bit integers, with one bad
// habit or one way of printing. Most bad habits show only from five points on.

#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <set>
#include <string_view>
#include <utility>
#include <vector>

namespace {

using Point = std::pair<double, double>;
using Points = std::vector<Point>;
using Indices = std::vector<std::size_t>;
__extension__ using Wide = __int128;

template <class Number>
bool turns_left(Point a, Point b, Point c) {
  const auto step = [](double from, double to) {
    return static_cast<Number>(to) - static_cast<Number>(from);
  };
  return step(a.first, b.first) * step(a.second, c.second) >
         step(a.second, b.second) * step(a.first, c.first);
}

template <class Number>
Indices hull_of(const Points& points) {
  Indices order(points.size());
  std::iota(order.begin(), order.end(), 0);
  const auto at = [&](std::size_t i) { return points[i]; };
  std::ranges::stable_sort(order, {}, at);
  order.erase(std::ranges::unique(order, {}, at).begin(), order.end());
  if (order.size() < 3) return order;
  Indices hull;
  for (int side = 0; side < 2; ++side) {
    const std::size_t floor = hull.size() + 1;
    for (const std::size_t i : order) {
      while (hull.size() > floor &&
             !turns_left<Number>(at(hull[hull.size() - 2]), at(hull.back()), at(i))) {
        hull.pop_back();
      }
      hull.push_back(i);
    }
    hull.pop_back();
    std::ranges::reverse(order);
  }
  return hull;
}

using Cell = std::array<Wide, 3>;
using Triangle = std::array<std::size_t, 3>;

Wide height(const std::vector<Cell>& at, const Triangle& face, const Cell& p) {
  const auto step = [&](const Cell& to, std::size_t axis) {
    return to[axis % 3] - at[face[0]][axis % 3];
  };
  const Cell& b = at[face[1]];
  const Cell& c = at[face[2]];
  Wide sum = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    sum += step(p, i) * (step(b, i + 1) * step(c, i + 2) - step(b, i + 2) * step(c, i + 1));
  }
  return sum;
}

/// Nothing for flat points.
std::vector<Triangle> first_tetrahedron(const std::vector<Cell>& at) {
  std::size_t b = 1;
  while (b < at.size() && at[b] == at[0]) ++b;
  for (std::size_t c = b; c < at.size(); ++c) {
    for (std::size_t d = b; d < at.size(); ++d) {
      if (height(at, {0, b, c}, at[d]) < 0) return {{0, b, c}, {b, 0, d}, {c, b, d}, {0, c, d}};
    }
  }
  return {};
}

std::vector<Triangle> surface_of(const std::vector<Cell>& at) {
  std::vector<Triangle> faces = first_tetrahedron(at);
  for (std::size_t next = 0; next < at.size(); ++next) {
    std::set<std::pair<std::size_t, std::size_t>> edges;
    std::erase_if(faces, [&](const Triangle& face) {
      if (height(at, face, at[next]) <= 0) return false;
      for (std::size_t i = 0; i < 3; ++i) edges.emplace(face[i], face[(i + 1) % 3]);
      return true;
    });
    for (const auto& [from, to] : edges) {
      if (!edges.contains({to, from})) faces.push_back({from, to, next});
    }
  }
  return faces;
}

void answer_in_space(std::string_view habit) {
  std::vector<Cell> points;
  for (long x = 0, y = 0, z = 0; std::scanf("%ld %ld %ld", &x, &y, &z) == 3;) {
    points.push_back({x, y, z});
  }
  std::vector<Triangle> faces = surface_of(points);
  if (habit == "flip" && faces.size() > 4) std::ranges::reverse(faces.back());
  if (habit == "inward") std::ranges::for_each(faces, std::ranges::reverse);
  for (const auto& [a, b, c] : faces) std::printf("%zu %zu %zu\n", a, b, c);
}

void note_id(const char* path, pid_t id) {
  std::FILE* const file = std::fopen(path, "a");
  std::fprintf(file, "%d\n", id);
  std::fclose(file);
}

[[noreturn]] void linger() {
  alarm(60);
  for (;;) pause();
}

/// Leaves a child in this process group and one in a session of its own, and notes all three ids.
void leave_children(const char* path) {
  note_id(path, getpid());
  for (const bool own_session : {false, true}) {
    const pid_t child = fork();
    if (child == 0 && own_session) setsid();
    if (child == 0) linger();
    note_id(path, child);
  }
}

void misbehave(std::string_view habit, const char* word) {
  if (habit == "crash") std::raise(SIGSEGV);
  if (habit == "hang" || habit == "children") leave_children(word);
  if (habit == "hang") linger();
  if (habit == "garbage") std::puts(word);
  if (habit == "error") {
    std::fprintf(stderr, "first line\n%s\n", word);
    std::exit(3);
  }
  if (habit == "flood" || habit == "flood-errors") {
    for (;;) std::fputs("1 2\n", habit == "flood" ? stdout : stderr);
  }
}

void print_wkt(const Points& points, const Indices& hull) {
  const bool ring = hull.size() > 2;
  std::fputs(ring ? "POLYGON" : hull.size() == 1 ? "POINT" : "LINESTRING", stdout);
  const char* separator = ring ? " ((" : " (";
  for (std::size_t i = 0; i < hull.size() + (ring ? 1 : 0); ++i) {
    const auto [x, y] = points[hull[i % hull.size()]];
    std::printf("%s%.17g %.17g", std::exchange(separator, ", "), x, y);
  }
  std::puts(hull.empty() ? " EMPTY" : ring ? "))" : ")");
}

/// Habits of its own: "late-crash" and "late-hang" come after the answer; "stale" keeps the points
/// beyond the new count; "primed" crashes on 5 points if it ever had 20; "starts" notes its id.
void answer_batch(std::string_view habit, const char* word) {
  if (habit == "starts") note_id(word, getpid());
  Points points;
  bool primed = false;
  for (std::size_t count = 0; std::scanf("%zu", &count) == 1;) {
    points.resize(habit == "stale" ? std::max(count, points.size()) : count);
    for (std::size_t i = 0; i < count; ++i) {
      if (std::scanf("%lf %lf", &points[i].first, &points[i].second) != 2) std::exit(2);
    }
    if (count >= 5) misbehave(habit, word);
    primed = primed || (habit == "primed" && count >= 20);
    if (primed && count == 5) std::raise(SIGABRT);

    const Indices hull = hull_of<Wide>(points);
    if (habit == "refuse-flat" && hull.size() < 3) {
      std::puts("error: flat");
    } else {
      std::printf("%zu\n", hull.size() - (habit == "miscount" && count >= 5 ? 1 : 0));
      for (const std::size_t i : hull)
        std::printf("%.0f %.0f\n", points[i].first, points[i].second);
    }
    if (habit != "no-flush") std::fflush(stdout);
    if (count == 5 && habit == "late-crash") std::raise(SIGBUS);
    if (count == 5 && habit == "late-hang") linger();
    if (habit == "one-answer") return;
  }
}

void answer_one(std::string_view habit, const char* word) {
  Points points;
  for (Point p; std::scanf("%lf %lf", &p.first, &p.second) == 2;) points.push_back(p);
  if (points.size() >= 5) misbehave(habit, word);

  const bool rounds = habit == "doubles" || habit == "nine-digits";
  Indices hull = rounds ? hull_of<double>(points) : hull_of<Wide>(points);
  if (habit == "refuse-flat" && hull.size() < 3) std::exit(1);
  if (habit == "clockwise") std::ranges::reverse(hull);
  if (habit == "sorted") std::ranges::sort(hull, {}, [&](std::size_t i) { return points[i]; });
  if (habit == "wkt") {
    print_wkt(points, hull);
    return;
  }
  for (const std::size_t i : hull) {
    const double x = points[i].first + (habit == "shifted" ? 0.25 : 0);
    if (habit == "indices") {
      std::printf("%zu\n", i);
    } else {
      const int digits = habit == "nine-digits" ? 9 : 17;
      std::printf("%.*g %.*g\n", digits, x, digits, points[i].second);
    }
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string_view mode = argc > 1 && argv[1][0] == '-' ? argv[1] : "";
  const int first = mode.empty() ? 1 : 2;
  const std::string_view habit = argc > first ? argv[first] : "";
  const char* const word = argc > first + 1 ? argv[first + 1] : "";
  if (mode == "--3d") answer_in_space(habit);
  if (mode == "--batch") answer_batch(habit, word);
  if (mode.empty()) answer_one(habit, word);
}
