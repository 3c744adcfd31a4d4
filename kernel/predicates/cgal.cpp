// The cascade's last stage, and the only file of the libraries that includes CGAL.
//
// CGAL is header-only, so a program that uses it too has its own copies of these inline functions,
// perhaps compiled with -ffast-math, and the linker keeps one copy a name. Renaming the namespace
// gives ours names that no other code has.
#define CGAL exacthull_cgal
#define CGAL_NDEBUG
#define CGAL_DISABLE_ROUNDING_MATH_CHECK

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "kernel/predicates/predicates.hpp"

namespace exacthull::kernel {
namespace {

using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;

Epick::Point_2 to_cgal(Point p) { return {p.x, p.y}; }
Epick::Point_3 to_cgal(const Point3& p) { return {p.x, p.y, p.z}; }

}  // namespace

int determinant_2::cgal(Point a, Point b, Point c, Point d) {
  if (equal(a, c)) return CGAL::orientation(to_cgal(a), to_cgal(b), to_cgal(d));
  return CGAL::compare_signed_distance_to_line(to_cgal(a), to_cgal(b), to_cgal(d), to_cgal(c));
}

int formula::Orientation::cgal(const Point3& a, const Point3& b, const Point3& c, const Point3& d) {
  return CGAL::orientation(to_cgal(a), to_cgal(b), to_cgal(c), to_cgal(d));
}

int formula::InSphere::cgal(const Point& a, const Point& b, const Point& c, const Point& p) {
  return CGAL::side_of_oriented_circle(to_cgal(a), to_cgal(b), to_cgal(c), to_cgal(p));
}

int formula::InSphere::cgal(const Point3& a, const Point3& b, const Point3& c, const Point3& d,
                            const Point3& p) {
  return CGAL::side_of_oriented_sphere(to_cgal(a), to_cgal(b), to_cgal(c), to_cgal(d), to_cgal(p));
}

int formula::CompareDistance::cgal(const Point& origin, const Point& p, const Point& q) {
  return CGAL::compare_distance_to_point(to_cgal(origin), to_cgal(p), to_cgal(q));
}

int formula::CompareDistance::cgal(const Point3& origin, const Point3& p, const Point3& q) {
  return CGAL::compare_distance_to_point(to_cgal(origin), to_cgal(p), to_cgal(q));
}

}  // namespace exacthull::kernel
