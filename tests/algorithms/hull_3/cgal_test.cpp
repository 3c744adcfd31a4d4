// The template on CGAL's kernels, and CGAL's own hull as a second opinion.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Gmpq.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_3.h>

#include <boost/test/unit_test.hpp>
#include <set>

#include <exacthull/cgal.hpp>
#include <exacthull/corpus.hpp>

#include "tests/support/effort.hpp"
#include "tests/support/reference_3.hpp"

namespace {

using Rationals = CGAL::Simple_cartesian<CGAL::Gmpq>;
using Kernels = std::tuple<CGAL::Epick, CGAL::Epeck, Rationals>;

template <class K>
std::vector<typename K::Point_3> in_kernel(const reference_3::Cloud& points) {
  std::vector<typename K::Point_3> converted;
  converted.reserve(points.size());
  for (const auto& [x, y, z] : points) converted.emplace_back(x, y, z);
  return converted;
}

}  // namespace

BOOST_AUTO_TEST_CASE_TEMPLATE(the_template_replays_the_corpus, K, Kernels) {
  for (const exacthull::corpus::Case3& item : exacthull::corpus::cases_3()) {
    const auto points = in_kernel<K>(item.points);
    const exacthull::Hull3 hull = exacthull::detail::hull_on_kernel<K>(points);
    const reference_3::Answer stored{hull.dimension(), item.hull, item.faces};
    BOOST_TEST(reference_3::answer_of(hull) == stored, item.name);
    BOOST_TEST((exacthull::cgal::convex_hull_3(points) == hull), item.name);
  }
}

BOOST_AUTO_TEST_CASE(rationals_are_not_rounded) {
  const CGAL::Gmpq third(1, 3);
  std::vector<Rationals::Point_3> points{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {third, third, third}};
  BOOST_TEST((exacthull::cgal::convex_hull_3(points).indices() == reference_3::Indices{2, 1, 0}));
}

// CGAL may keep points inside faces, so its vertices need only include ours, and be no farther out.
BOOST_AUTO_TEST_CASE(cgal_agrees_on_larger_inputs) {
  using Point = CGAL::Epick::Point_3;
  for (const std::string_view family : reference_3::families()) {
    const reference_3::Cloud cloud = reference_3::generate(family, support::rounds(300), 1);
    const exacthull::Hull3 ours = exacthull::convex_hull_3(cloud);
    if (ours.dimension() != exacthull::Dimension3::polyhedron) continue;
    const std::vector<Point> points = in_kernel<CGAL::Epick>(cloud);
    CGAL::Surface_mesh<Point> mesh;
    CGAL::convex_hull_3(points.begin(), points.end(), mesh);
    const std::set<Point> theirs(mesh.points().begin(), mesh.points().end());
    for (const std::size_t corner : ours.indices())
      BOOST_TEST_REQUIRE(theirs.contains(points[corner]), family);
    for (const auto& face : ours.faces()) {
      const auto is_above = [&](const Point& p) {
        return CGAL::orientation(points[face[0]], points[face[1]], points[face[2]], p) ==
               CGAL::POSITIVE;
      };
      BOOST_TEST_REQUIRE(std::ranges::none_of(theirs, is_above), family);
    }
  }
}
