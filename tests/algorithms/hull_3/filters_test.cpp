// The two vector routines against exact arithmetic, and the cost of the hull in counted steps.

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cmath>
#include <numeric>
#include <random>

#include "algorithms/hull_3/compiled/kernels.hpp"
#include "kernel/culling/columns.hpp"
#include "kernel/culling/fan.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/reference_3.hpp"
#include "tests/support/vector_targets.hpp"

namespace {

namespace detail = exacthull::detail;
namespace kernel = exacthull::kernel;
using detail::Id;
using exacthull::Point3;
using reference_3::Cloud;
using Sites = std::pmr::vector<kernel::PointSite3>;

Sites sites_of(const Cloud& points) {
  Sites sites;
  for (const Point3& p : points) sites.push_back({p, sites.size()});
  return sites;
}

/// Holds a fan of the first five points against exact signs, on every vector target.
void check_fan(const Cloud& points) {
  const Sites sites = sites_of(points);
  BOOST_REQUIRE(kernel::fits_fans(sites));
  std::vector<Id> all(points.size());
  std::iota(all.begin(), all.end(), Id{0});
  for (const std::vector<Id>& rim : {std::vector<Id>{1, 2}, {2, 1}, {1, 2, 3, 4, 1}}) {
    const std::size_t count = rim.size() - 1;
    std::vector<std::vector<bool>> allowed;
    for (const Point3& p : points) {
      std::vector<bool>& row = allowed.emplace_back();
      for (std::size_t k = 0; k < count; ++k) {
        row.push_back(reference_3::orientation(points[0], points[rim[k]], points[rim[k + 1]], p) >
                      0);
      }
      row.push_back(std::count(row.begin(), row.end(), true) == 0);
    }
    support::on_every_vector_target([&] {
      std::vector<std::uint64_t> places(points.size() + 7);
      kernel::place_in_fan(sites.data(), 0, rim, all, places.data());
      for (std::size_t i = 0; i < points.size(); ++i) {
        if (!allowed[i].at(detail::id_of(places[i]))) BOOST_FAIL("point " << i);
      }
    });
  }
}

/// The filter of a sample, as the hull sets it up.
kernel::Columns columns_of(const Cloud& sample, unsigned bits) {
  kernel::Columns columns;
  Sites sites = sites_of(sample);
  BOOST_REQUIRE(columns.snap(sites));
  Cloud snapped;
  for (const auto& site : sites) snapped.push_back(site.point);
  for (const auto [a, b, c] : exacthull::convex_hull_3(snapped).triangles()) {
    columns.add_side(snapped[a], snapped[b], snapped[c]);
  }
  columns.fill(bits);
  return columns;
}

bool drops(const kernel::Columns& columns, const Point3& p) {
  Sites passed;
  columns.sift(Cloud(64, p), 0, passed);
  return passed.empty();
}

std::size_t steps = 0;

/// Counts orientations, and estimates no heights.
struct CountingKernel : detail::spatial::PlainKernel<Point3> {
  static auto orientation_3_object() {
    return [](const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
      ++steps;
      return kernel::orientation(a, b, c, d);
    };
  }
};

/// Its estimates make the hull take the points in the order of their indices.
struct MisleadingKernel : CountingKernel {
  static constexpr std::size_t widest_fan = 8;
  static bool fits_fans(std::span<const kernel::PointSite3> /*sites*/) { return true; }
  static void place_in_fan(const kernel::PointSite3* sites, Id apex, std::span<const Id> rim,
                           std::span<const Id> points, std::uint64_t* out) {
    kernel::place_in_fan(sites, apex, rim, points, out);
    steps += points.size() * (rim.size() - 1);
    for (const Id p : points) {
      *out = std::uint64_t{~p} << 32U | detail::id_of(*out);
      ++out;
    }
  }
};

template <class Kernel>
double steps_over_n_log_n(const Cloud& points) {
  Sites sites = sites_of(points);
  detail::SpatialHull<Kernel> solver;
  exacthull::Hull3 hull;
  steps = 0;
  solver.compute(sites);
  solver.store(hull);
  BOOST_CHECK(hull == exacthull::convex_hull_3(points));
  const auto n = static_cast<double>(points.size());
  return static_cast<double>(steps) / (n * std::log2(n));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(filters_in_space)

BOOST_AUTO_TEST_CASE(fans_are_exact_on_every_family) {
  for (const std::string_view family : reference_3::families()) {
    BOOST_TEST_CONTEXT(family) { check_fan(reference_3::generate(family, 70, 2)); }
  }
}

// The plane x + y + z = 0 through points with digits from 2^30 down to 2^-22. A point on it, moved
// by ever less, passes the bound of the first stage and then that of the second.
BOOST_AUTO_TEST_CASE(fans_are_exact_at_their_bounds) {
  std::mt19937_64 bits(1);
  const auto number = [&] { return std::ldexp(static_cast<double>(bits() >> 12U), -22) - 0x1p29; };
  for (std::size_t round = 0; round < support::rounds(12); ++round) {
    Cloud points;
    while (points.size() < 9) {
      const double x = number();
      const double y = number();
      points.push_back({x, y, -x - y});
    }
    for (int exponent = 0; exponent > -100; --exponent) {
      const double x = number();
      points.push_back({x, std::ldexp(number(), exponent - 29), -x});
    }
    const double scale = std::array{1.0, 0x1p-90, 0x1p219}[round % 3];
    for (Point3& p : points) p = {p.x * scale, p.y * scale, p.z * scale};
    check_fan(points);
  }
}

BOOST_AUTO_TEST_CASE(fans_refuse_what_could_underflow_or_overflow) {
  const auto fits = [](double z) { return kernel::fits_fans(sites_of({{1, -0.0, z}})); };
  BOOST_TEST((fits(0) && fits(-kernel::fan_least) && fits(kernel::fan_greatest)));
  BOOST_TEST(!fits(std::nextafter(kernel::fan_least, 0)));
  BOOST_TEST(!fits(std::nextafter(-kernel::fan_greatest, -0x1p300)));
}

// Bisection finds the last point that is dropped on a ray from inside.
BOOST_AUTO_TEST_CASE(columns_drop_only_what_is_strictly_inside) {
  for (const std::string_view family :
       {"cube", "octahedron", "box faces", "cylinder", "far away"}) {
    const Cloud sample = reference_3::generate(family, 24, 7);
    const reference_3::Answer hull = reference_3::brute_force(sample);
    const auto toward = [](const Point3& a, const Point3& b, double t) {
      return Point3{a.x + t * (b.x - a.x), a.y + t * (b.y - a.y), a.z + t * (b.z - a.z)};
    };
    Point3 middle = sample[0];
    for (std::size_t i = 1; i < sample.size(); ++i) {
      middle = toward(middle, sample[i], 1 / static_cast<double>(i + 1));
    }
    support::on_every_vector_target([&] {
      const kernel::Columns columns = columns_of(sample, 8);
      BOOST_REQUIRE(drops(columns, middle));
      for (const reference_3::Indices& aim : hull.faces) {
        const Point3 target =
            toward(toward(sample[aim[0]], sample[aim[1]], 0.5), sample[aim[2]], 0.3);
        double inner = 0;
        for (double step = 1; step > 0x1p-30; step /= 2) {
          if (drops(columns, toward(middle, target, inner + step))) inner += step;
        }
        BOOST_TEST(inner > 0.4);
        const Point3 last = toward(middle, target, inner);
        BOOST_CHECK(std::ranges::all_of(hull.faces, [&](const reference_3::Indices& face) {
          return reference_3::orientation(sample[face[0]], sample[face[1]], sample[face[2]], last) <
                 0;
        }));
      }
    });
  }
}

BOOST_AUTO_TEST_CASE(columns_keep_a_margin_and_all_that_is_not_finite) {
  Cloud corners;
  for (unsigned i = 0; i < 8; ++i) {
    corners.push_back({65535.0 * (i & 1U), 65535.0 * (i >> 1U & 1U), 65535.0 * (i >> 2U)});
  }
  support::on_every_vector_target([&] {
    const kernel::Columns columns = columns_of(corners, 4);
    BOOST_TEST((drops(columns, {3e4, 3e4, 2.6}) && drops(columns, {3e4, 3e4, 65532.4})));
    for (const double far : {1.4, 65533.6, -1.0, 65536 + 3e4, 0x1p52, -0x1p53, 1e308, -HUGE_VAL,
                             HUGE_VAL, std::nan("")}) {
      BOOST_TEST(!drops(columns, {far, 3e4, 3e4}), far);
      BOOST_TEST(!drops(columns, {3e4, far, 3e4}), far);
      BOOST_TEST(!drops(columns, {3e4, 3e4, far}), far);
    }
  });
}

// A quadratic count would be several hundred times n log n here.
BOOST_AUTO_TEST_CASE(the_steps_are_of_order_n_log_n) {
  for (const std::string_view family :
       {"sphere", "cylinder", "cone", "moment curve", "skew lines", "paraboloid"}) {
    Cloud points = reference_3::generate(family, support::rounds(9000), 1);
    std::ranges::sort(points, kernel::less_xyz<Point3>);
    BOOST_TEST_CONTEXT(family) {
      BOOST_TEST(steps_over_n_log_n<CountingKernel>(points) < 25);
      BOOST_TEST(steps_over_n_log_n<MisleadingKernel>(points) < 140);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
