#pragma once

// Inputs, and answers by brute force in rationals.

#include <array>
#include <vector>

#include <exacthull/measures_3.hpp>

#include "degenerate_cases/random.hpp"

namespace shapes {

using exacthull::ExactPoint3;
using exacthull::Point3;
using exacthull::Rational;
using exacthull::corpus::Random;
using Cloud = std::vector<ExactPoint3>;

ExactPoint3 exact(const Point3& p);
ExactPoint3 plus(const ExactPoint3& a, const ExactPoint3& b);
ExactPoint3 minus(const ExactPoint3& a, const ExactPoint3& b);
ExactPoint3 times(const ExactPoint3& a, const Rational& k);
ExactPoint3 cross(const ExactPoint3& a, const ExactPoint3& b);
Rational dot(const ExactPoint3& a, const ExactPoint3& b);
Rational squared_gap(const ExactPoint3& a, const ExactPoint3& b);

/// A way to put the points of a small lattice somewhere awkward. Each keeps or just breaks ties.
enum class Setting { plain, turned, far, huge, tiny, mixed, thirds, beyond };
inline constexpr std::size_t setting_count = 8;

ExactPoint3 lattice_point(Random& random, Setting setting, int reach);
/// Up to `most` points, which often lie in a plane or on a line.
Cloud lattice_cloud(Random& random, Setting setting, std::size_t most);

std::vector<Point3> brick(Point3 low, Point3 size);
/// On a sphere, but for rounding.
std::vector<Point3> round_cloud(Random& random, std::size_t count);
/// Points on a circle, and an apex or a second circle.
std::vector<Point3> cone(std::size_t count);
std::vector<Point3> cylinder(std::size_t count);
/// By a rotation, with rounding.
std::vector<Point3> turned(std::vector<Point3> points);

struct Nearest {
  exacthull::Location location;
  Rational square;      ///< Of the distance to the boundary.
  ExactPoint3 closest;  ///< Of the hull.
};

/// Tries every point, pair and triple of a cloud that is not empty.
Nearest nearest_in(const Cloud& cloud, const ExactPoint3& p);

/// Whether p is a convex combination of the points: a linear program, in GMP's rationals.
bool in_hull(const Cloud& cloud, const ExactPoint3& p);

/// Where p lies in the hull of a cloud that is not empty, by x and y alone, in GMP's rationals.
exacthull::Location location_in_plane(const Cloud& cloud, const ExactPoint3& p);

/// The first of the points that are farthest in a direction.
std::size_t farthest_in(const Cloud& cloud, const ExactPoint3& direction);

struct Mass {
  Rational volume;
  ExactPoint3 centroid;
  std::array<std::array<Rational, 3>, 3> inertia;
};

/// By a quadrature rule that is exact to the second degree, on tetrahedra from the first vertex.
Mass mass_of(const exacthull::ConvexPolyhedron& solid);

}  // namespace shapes
