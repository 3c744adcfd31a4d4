// Hulls that are exact but for one mistake, which needs size and degeneracy together, or an input
// near the bound of a filter.

#include <cmath>
#include <numeric>
#include <tuple>
#include <unordered_map>
#include <unordered_set>

#include <exacthull/hull_3.hpp>
#include <exacthull/predicates.hpp>

#include "oracle/audit/engine.hpp"
#include "tests/oracle/audit_checks.hpp"

namespace power {
namespace {

using namespace exacthull;
using namespace audit_checks;

template <class Less, class Left>
Input monotone_chain(Input points, const Less& less, const Left& turns_left) {
  std::ranges::sort(points, less);
  points.erase(std::ranges::unique(points).begin(), points.end());
  if (points.size() < 3) return points;
  Input hull;
  for (int side = 0; side < 2; ++side) {
    const std::size_t floor = hull.size() + 1;
    for (const Point& p : points) {
      while (hull.size() > floor && !turns_left(hull[hull.size() - 2], hull.back(), p))
        hull.pop_back();
      hull.push_back(p);
    }
    hull.pop_back();
    std::ranges::reverse(points);
  }
  return hull;
}

bool by_value(Point a, Point b) { return std::pair(a.x, a.y) < std::pair(b.x, b.y); }
bool exactly_left(Point a, Point b, Point c) { return orientation(a, b, c) == Sign::positive; }

Input corners_of(const Input& points) {
  Input corners;
  for (const std::size_t index : right_hull(points)) corners.push_back(points[index]);
  return corners;
}

/// Whether a topic of the default audit whose name begins so has an input that defeats the hull.
/// Nothing is shrunk, and inputs below `least` points are not tried.
template <class P, class Hull>
bool is_caught(std::string_view prefix, std::size_t least, const Hull& hull) {
  for (const auto& topic : auditor::plan<P>({})) {
    if (!topic.name.starts_with(prefix) || topic.kind.ends_with("flow")) continue;
    for (const auto& trial : topic.trials(0)) {
      if (trial.size < least) continue;
      const std::vector<P> points = trial.make();
      if constexpr (std::same_as<P, Point>) {
        if (!verify(points, hull(points))) return true;
      } else if (!verify_3(points, hull(points))) {
        return true;
      }
    }
  }
  return false;
}

/// The incremental hull, for points that are all corners. It tells the faces that a step has seen
/// by a stamp.
template <class Stamp>
class StampedHull {
 public:
  explicit StampedHull(const std::vector<Point3>& points) : at_(points), home_(points.size()) {
    std::size_t top = 3;
    while (orientation(at_[0], at_[1], at_[2], at_[top]) == Sign::zero) ++top;
    add({0, 1, 2});
    add({0, 2, 1});
    Indices rest(at_.size() - 3);
    std::iota(rest.begin(), rest.end(), 3);
    // Both sides of a triangle are a first surface, and `top` makes it a solid.
    home_[top] = sees(0, top) ? 0 : 1;
    faces_[home_[top]].outside = rest;
    insert(top);
    for (const std::size_t p : rest) {
      if (p != top && faces_[home_[p]].alive) insert(p);
    }
  }

  [[nodiscard]] FaceList faces() const {
    FaceList list;
    for (const Face& face : faces_) {
      if (face.alive) list.push_back(face.corners);
    }
    return list;
  }

 private:
  struct Face {
    std::array<std::size_t, 3> corners;
    Indices outside;
    Stamp stamp = 0;
    bool alive = true;
  };

  [[nodiscard]] std::size_t key(std::size_t from, std::size_t to) const {
    return from * at_.size() + to;
  }

  [[nodiscard]] bool sees(std::size_t face, std::size_t p) const {
    const auto [a, b, c] = faces_[face].corners;
    return orientation(at_[a], at_[b], at_[c], at_[p]) == Sign::positive;
  }

  void add(std::array<std::size_t, 3> corners) {
    for (std::size_t i = 0; i < 3; ++i)
      owner_[key(corners[i], corners[(i + 1) % 3])] = faces_.size();
    faces_.push_back({corners});
  }

  void insert(std::size_t p) {
    if (++now_ == 0) ++now_;
    Indices visible{home_[p]};
    faces_[home_[p]].alive = false;
    std::vector<std::array<std::size_t, 3>> cone;
    Indices orphans;
    for (std::size_t next = 0; next < visible.size(); ++next) {
      Face& face = faces_[visible[next]];
      for (const std::size_t orphan : std::exchange(face.outside, {})) orphans.push_back(orphan);
      for (std::size_t i = 0; i < 3; ++i) {
        const std::size_t from = face.corners[i];
        const std::size_t to = face.corners[(i + 1) % 3];
        const std::size_t beyond = owner_[key(to, from)];
        if (!faces_[beyond].alive) continue;
        if (std::exchange(faces_[beyond].stamp, now_) != now_ && sees(beyond, p)) {
          faces_[beyond].alive = false;
          visible.push_back(beyond);
        } else {
          cone.push_back({from, to, p});
        }
      }
    }
    const std::size_t first = visible.size() + 1 == faces_.size() ? 0 : faces_.size();
    for (const auto& corners : cone) add(corners);
    for (const std::size_t orphan : orphans) {
      std::size_t face = first;
      while (face < faces_.size() && !(faces_[face].alive && sees(face, orphan))) ++face;
      if (face < faces_.size()) faces_[home_[orphan] = face].outside.push_back(orphan);
    }
  }

  std::span<const Point3> at_;
  Indices home_;
  std::vector<Face> faces_;
  std::unordered_map<std::size_t, std::size_t> owner_;
  Stamp now_ = 0;
};

}  // namespace

BOOST_AUTO_TEST_SUITE(mistakes)

BOOST_AUTO_TEST_CASE(a_sort_that_puts_minus_zero_first) {
  const auto by_bits = [](Point a, Point b) {
    return std::tuple(a.x, !std::signbit(a.x), a.y) < std::tuple(b.x, !std::signbit(b.x), b.y);
  };
  BOOST_TEST(is_caught<Point>("padded/signed", 256, [&](const Input& p) {
    return monotone_chain(p, by_bits, exactly_left);
  }));
  BOOST_TEST(!is_caught<Point>("padded/signed", 256, [&](const Input& p) {
    return monotone_chain(p, by_value, exactly_left);
  }));
}

BOOST_AUTO_TEST_CASE(a_filter_whose_bound_is_too_small) {
  for (const double units : {1.0, 1.5, 3.001}) {
    for (const int pivot : {0, 1, 2}) {
      const auto filtered = [&](Point a, Point b, Point c) {
        for (int i = 0; i < pivot; ++i) a = std::exchange(b, std::exchange(c, a));
        const volatile double left = (b.x - a.x) * (c.y - a.y);
        const volatile double right = (b.y - a.y) * (c.x - a.x);
        const double bound = units * 0x1p-53 * (std::fabs(left) + std::fabs(right));
        return std::fabs(left - right) > bound ? left > right : exactly_left(a, b, c);
      };
      BOOST_TEST_INFO(units << ' ' << pivot);
      BOOST_TEST(is_caught<Point>("search/double-filter", 0, [&](const Input& p) {
                   return monotone_chain(p, by_value, filtered);
                 }) == (units < 3));
    }
  }
}

BOOST_AUTO_TEST_CASE(repeats_removed_by_a_hash_of_32_bits) {
  const auto hashing = [](Input points) {
    std::unordered_set<std::uint32_t> seen;
    std::erase_if(points, [&](Point p) {
      return !seen.insert(static_cast<std::uint32_t>(auditor::fingerprint(Input{p}) >> 16U)).second;
    });
    return corners_of(points);
  };
  BOOST_TEST(is_caught<Point>("size/vertices", 30000, hashing));
}

BOOST_AUTO_TEST_CASE(a_prefilter_in_plain_doubles) {
  const auto throwing_away = [](Input points) {
    const auto [left, right] = std::ranges::minmax(points, {}, &Point::x);
    const auto [bottom, top] = std::ranges::minmax(points, {}, &Point::y);
    const std::array ring{left, bottom, right, top, left};
    std::erase_if(points, [&](Point p) {
      return std::ranges::adjacent_find(ring, [&](Point a, Point b) {
               return !((b.x - a.x) * (p.y - a.y) > (b.y - a.y) * (p.x - a.x));
             }) == ring.end();
    });
    return corners_of(points);
  };
  BOOST_TEST(is_caught<Point>("search/double-prefilter", 50000, throwing_away));
}

BOOST_AUTO_TEST_CASE(a_stamp_of_16_bits) {
  using Cloud = std::vector<Point3>;
  const char* const topic = "size/vertices-revisited";
  BOOST_TEST(is_caught<Point3>(
      topic, 65600, [](const Cloud& p) { return StampedHull<std::uint16_t>(p).faces(); }));
  BOOST_TEST(!is_caught<Point3>(
      topic, 65600, [](const Cloud& p) { return StampedHull<std::uint32_t>(p).faces(); }));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace power
