// Solids whose faces the unit cube cannot tell apart, against loops over all faces or pairs.

#include <boost/test/unit_test.hpp>
#include <cmath>

#include "tests/algorithms/convex/polyhedron/shapes.hpp"
#include "tests/support/allowance.hpp"

namespace shapes {
namespace {

using namespace exacthull;

std::vector<Point3> squeezed(std::vector<Point3> points, const Point3& by) {
  for (Point3& p : points) p = {p.x * by.x, p.y * by.y, p.z * by.z};
  return points;
}

class AllFaces {
 public:
  explicit AllFaces(const ConvexPolyhedron& solid) {
    const Cloud at = solid.exact_vertices();
    for (const auto& [a, b, c] : solid.triangles()) {
      const ExactPoint3 normal = cross(minus(at[b], at[a]), minus(at[c], at[a]));
      rows_.push_back({normal, dot(normal, at[a]), std::sqrt(dot(normal, normal).to_double())});
    }
  }

  /// The greatest height over a plane, with its exact sign.
  [[nodiscard]] double height(const ExactPoint3& p) const {
    double most = -HUGE_VAL;
    for (const auto& [normal, offset, length] : rows_)
      most = std::max(most, (dot(normal, p) - offset).to_double() / length);
    return most;
  }

 private:
  std::vector<std::tuple<ExactPoint3, Rational, double>> rows_;
};

Location location_at(double height) {
  return height < 0 ? Location::inside : height > 0 ? Location::outside : Location::boundary;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(slivers)

BOOST_AUTO_TEST_CASE(points_in_a_wafer_and_beside_a_spike) {
  Random random(8);
  std::vector<Point3> spiked = round_cloud(random, 700);
  spiked.back() = {1e15, 3e14, 0};
  for (const auto& points : {spiked, turned(squeezed(round_cloud(random, 400), {1, 1, 1e-13})),
                             squeezed(cylinder(800), {1e-14, 1e-14, 1})}) {
    const ConvexPolyhedron solid(points);
    const AllFaces faces(solid);
    const Cloud at = solid.exact_vertices();
    const auto triangles = solid.triangles();
    for (int round = 0; round < 12; ++round) {
      const auto [a, b, c] = triangles[random.below(triangles.size())];
      const ExactPoint3 on_edge = times(plus(at[a], at[b]), Rational("1/2"));
      const ExactPoint3 on_face = times(plus(plus(at[a], at[b]), at[c]), Rational("1/3"));
      for (const ExactPoint3& p : {at[a], on_edge, on_face})
        BOOST_CHECK(locate(solid, p) == Location::boundary);
      const ExactPoint3 across = minus(at[random.below(at.size())], on_face);
      for (const ExactPoint3& p :
           {plus(on_face, times(across, Rational("1e-40"))),
            minus(on_face, times(across, Rational("1e-40"))),
            plus(on_edge, times(minus(at[random.below(at.size())], on_edge), Rational("1/2")))}) {
        BOOST_CHECK(locate(solid, p) == location_at(faces.height(p)));
      }
      const double share = round == 0 ? 0 : 0.1 + random.unit();
      const Point3 p = squeezed({solid.vertex(a)}, {share, share, share})[0];
      const double height = faces.height(exact(p));
      double found = 0;
      BOOST_TEST(allocates_nothing([&] { found = signed_distance(solid, p); }));
      BOOST_CHECK(location_at(found) == location_at(height));
      if (height < 0) BOOST_TEST(std::fabs(found / height - 1) < 0x1p-41);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_diameter_of_a_needle) {
  const std::vector<Point3> needle = squeezed(cylinder(240), {1e-9, 1e-9, 1});
  for (const auto& points : {needle, turned(needle)}) {
    const ConvexPolyhedron solid(points);
    const Cloud at = solid.exact_vertices();
    Rational most;
    std::pair<std::size_t, std::size_t> ends;
    for (std::size_t i = 0; i < at.size(); ++i) {
      for (std::size_t j = i + 1; j < at.size(); ++j) {
        if (const Rational square = squared_gap(at[i], at[j]); square > most)
          std::tie(most, ends) = std::pair(square, std::pair(i, j));
      }
    }
    const Diameter found = diameter(solid).value();
    BOOST_CHECK(std::pair(found.first, found.second) == ends);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace shapes
