#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Gmpz.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Simple_homogeneous.h>

#include <boost/test/unit_test.hpp>
#include <limits>
#include <list>
#include <vector>

#include <exacthull/cgal.hpp>
#include <exacthull/corpus.hpp>

#include "kernel/views/coordinates.hpp"
#include "tests/consumers/float_state.hpp"

namespace {

namespace cgal = exacthull::cgal;
using exacthull::Collinear;
using Indices = std::vector<std::size_t>;
using Rationals = CGAL::Simple_cartesian<CGAL::Gmpq>;
using Rounding = CGAL::Simple_cartesian<double>;

template <class K>
std::vector<typename K::Point_2> in_kernel(const std::vector<exacthull::Point>& points) {
  std::vector<typename K::Point_2> converted;
  converted.reserve(points.size());
  for (const exacthull::Point& p : points) converted.emplace_back(p.x, p.y);
  return converted;
}

template <class K>
void replay_corpus(const float_state::State& state) {
  for (const exacthull::corpus::Case& item : exacthull::corpus::cases()) {
    const auto points = in_kernel<K>(item.points);
    Indices corners;
    Indices boundary;
    {
      const float_state::Scope scope(state);
      corners = cgal::convex_hull(points).indices();
      boundary = cgal::convex_hull(points, {.collinear = Collinear::keep}).indices();
    }
    BOOST_TEST((corners == item.hull && boundary == item.boundary), item.name);
  }
}

struct Calls {
  std::size_t orientations = 0;
  std::size_t comparisons = 0;
  std::size_t distances = 0;
};

/// A caller's own traits: CGAL's exact-predicates kernel, with a count of its predicates' calls.
/// The kernel itself has doubles for coordinates, so it would be sent to the compiled library.
struct Counting : CGAL::Epick {
  explicit Counting(Calls& counts) : calls(&counts) {}

  template <class Predicate>
  static auto counted(Predicate predicate, std::size_t& count) {
    return [predicate, &count](const auto&... points) {
      ++count;
      return predicate(points...);
    };
  }

  [[nodiscard]] auto orientation_2_object() const {
    return counted(CGAL::Epick::orientation_2_object(), calls->orientations);
  }
  [[nodiscard]] auto less_xy_2_object() const {
    return counted(CGAL::Epick::less_xy_2_object(), calls->comparisons);
  }
  [[nodiscard]] auto less_signed_distance_to_line_2_object() const {
    return counted(CGAL::Epick::less_signed_distance_to_line_2_object(), calls->distances);
  }

  Calls* calls;
};

/// Each projection has another hull. In xy, points 3 and 4 fall together.
template <class K>
std::vector<typename K::Point_3> solid() {
  return {{0, 0, 0}, {4, 0, 1}, {0, 4, 2}, {1, 1, 9}, {1, 1, -9}};
}

}  // namespace

BOOST_AUTO_TEST_CASE(every_template_replays_the_corpus_on_the_exact_predicates_kernel) {
  const std::vector<exacthull::corpus::Case> cases = exacthull::corpus::cases();
  for (const exacthull::Algorithm algorithm : exacthull::algorithms()) {
    std::size_t polygons = 0;
    std::size_t distances = 0;
    for (const exacthull::corpus::Case& item : cases) {
      if (!exacthull::corpus::takes(input_of(algorithm), item.shape)) continue;
      const auto points = in_kernel<CGAL::Epick>(item.points);
      for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
        BOOST_TEST_CONTEXT(name_of(algorithm) << " on " << item.name) {
          Calls calls;
          const exacthull::Hull hull =
              cgal::convex_hull(points, Counting(calls), {algorithm, collinear});
          BOOST_TEST(hull.indices() == (collinear == Collinear::drop ? item.hull : item.boundary));
          if (item.hull.size() >= 3) {
            BOOST_TEST(calls.orientations > 0U);
            BOOST_TEST(calls.comparisons > 0U);
            ++polygons;
          }
          distances += calls.distances;
        }
      }
    }
    BOOST_TEST(polygons > 0U, name_of(algorithm) << " took no case with an area");
    if (algorithm == exacthull::Algorithm::quickhull) BOOST_TEST(distances > 0U);
  }
}

BOOST_AUTO_TEST_CASE(a_kernel_of_rationals_replays_the_corpus) {
  replay_corpus<Rationals>(float_state::all.front());
}

BOOST_AUTO_TEST_CASE(kernels_of_doubles_get_the_exact_hull_even_if_they_round) {
  replay_corpus<CGAL::Epick>(float_state::all.front());
  replay_corpus<Rounding>(float_state::all.front());
}

BOOST_AUTO_TEST_CASE(the_templates_run_under_the_guard) {
  replay_corpus<CGAL::Epeck>(float_state::all.back());
}

BOOST_AUTO_TEST_CASE(points_of_doubles_are_read_in_place_by_the_main_header) {
  const std::vector<CGAL::Epick::Point_2> points{{0, 0}, {2, 0}, {1, 0}, {1, 1}};
  BOOST_TEST(exacthull::convex_hull(points).indices() == Indices({0, 1, 3}));
  BOOST_TEST(static_cast<const void*>(exacthull::kernel::as_array<exacthull::Points>(points)) ==
             points.data());
}

BOOST_AUTO_TEST_CASE(rationals_are_not_rounded) {
  // (1, 1/3) is on the line from (0, 0) to (3, 1); as a double it would be below.
  const std::list<Rationals::Point_2> thirds{{0, 0}, {1, CGAL::Gmpq(1, 3)}, {3, 1}, {0, 1}};
  BOOST_TEST(cgal::convex_hull(thirds).indices() == Indices({0, 2, 3}));
  for (const exacthull::Algorithm algorithm : exacthull::algorithms()) {
    const exacthull::Options options{algorithm, Collinear::keep, exacthull::Winding::clockwise};
    BOOST_TEST(cgal::convex_hull(thirds, options).indices() == Indices({0, 3, 2, 1}));
  }

  using Homogeneous = CGAL::Simple_homogeneous<CGAL::Gmpz>::Point_2;
  const std::vector<Homogeneous> same{{0, 0, 1}, {3, 1, 3}, {6, 2, 2}, {0, 5, 5}};
  BOOST_TEST(cgal::convex_hull(same).indices() == Indices({0, 2, 3}));
}

BOOST_AUTO_TEST_CASE(projection_traits) {
  const auto doubles = solid<Rounding>();
  BOOST_TEST(cgal::convex_hull(doubles, CGAL::Projection_traits_xy_3<Rounding>()).indices() ==
             Indices({0, 1, 2}));
  BOOST_TEST(cgal::convex_hull(doubles, CGAL::Projection_traits_xz_3<Rounding>()).indices() ==
             Indices({0, 4, 1, 3, 2}));
  BOOST_TEST(cgal::convex_hull(doubles, CGAL::Projection_traits_yz_3<Rounding>()).indices() ==
             Indices({0, 4, 2, 3, 1}));
  BOOST_TEST(cgal::convex_hull(solid<Rationals>(), CGAL::Projection_traits_xz_3<Rationals>(),
                               {.algorithm = exacthull::Algorithm::quickhull})
                 .indices() == Indices({0, 4, 1, 3, 2}));
}

BOOST_AUTO_TEST_CASE(a_callers_traits_are_used_and_get_no_nan) {
  Calls calls;
  std::vector<CGAL::Epick::Point_2> points{{0, 0}, {2, 0}, {1, 0}, {1, 1}};
  BOOST_TEST(cgal::convex_hull(points, Counting(calls)).indices() == Indices({0, 1, 3}));
  BOOST_TEST(calls.orientations > 0U);

  points[2] = {0, std::numeric_limits<double>::infinity()};
  const auto names_it = [](const exacthull::NonFiniteError& error) { return error.index() == 2; };
  BOOST_CHECK_EXCEPTION((void)cgal::convex_hull(points, Counting(calls)), exacthull::NonFiniteError,
                        names_it);
  BOOST_CHECK_EXCEPTION((void)cgal::convex_hull(points), exacthull::NonFiniteError, names_it);
}

using PolygonKernels = std::tuple<CGAL::Epick, Rationals>;

BOOST_AUTO_TEST_CASE_TEMPLATE(questions_about_polygons, K, PolygonKernels) {
  const auto square = in_kernel<K>({{0, 0}, {0, 1}, {1, 1}, {1, 0}});
  BOOST_TEST(static_cast<bool>(cgal::is_simple(square)));
  BOOST_TEST(cgal::is_convex(square));
  BOOST_TEST((cgal::orientation(square) == exacthull::Winding::clockwise));

  // Only the closing edge crosses another.
  const auto zigzag = in_kernel<K>({{0, 0}, {1, 0}, {0, 1}, {1, 1}});
  BOOST_TEST(static_cast<bool>(cgal::is_simple(zigzag, exacthull::Shape::polyline)));
  BOOST_TEST(!cgal::is_simple(zigzag));
  BOOST_TEST(!cgal::is_convex(zigzag));
  BOOST_CHECK_THROW((void)cgal::convex_hull(zigzag, {.algorithm = exacthull::Algorithm::lee}),
                    exacthull::NotSimpleError);
}
