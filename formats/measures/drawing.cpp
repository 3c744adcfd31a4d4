#include <algorithm>
#include <cmath>
#include <vector>

#include "formats/measures/frame.hpp"
#include "formats/measures/report.hpp"
#include "formats/pictures/solid_picture.hpp"
#include "kernel/constructions/distances.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::measure {
namespace {

using kernel::coordinates_of;
using pictures::Ink;
using pictures::Stroke;

/// The point of the line through a and b that is nearest to p.
ExactPoint foot_of(const ExactPoint& a, const ExactPoint& b, const ExactPoint& p) {
  return kernel::foot({kernel::Vertex(a), kernel::Vertex(b)}, kernel::Vertex(p)).exact();
}

std::string brief(const Real& value) { return value.to_decimal(8); }

template <class P>
std::string brief_point(const P& p) {
  std::string text;
  for (const Rational& value : coordinates_of(p)) text += " " + brief(Real(value));
  return text;
}

constexpr std::string_view title = "The measures of a convex hull";

std::string picture_of_nothing() {
  pictures::Picture picture(pictures::Viewport(pictures::Box()), title);
  picture.caption("There are no points.");
  return picture.svg();
}

void add_legend(pictures::Picture& picture, const Measures3& m) {
  picture.caption("hull: volume " + brief(m.volume) + ", area " + brief(m.area) + ", centroid" +
                      brief_point(*m.centroid),
                  Ink::hull);
  picture.caption("diameter " + brief(m.diameter->length), Ink::claim);
  if (m.box) {
    const auto side = [&](std::size_t i) {
      return brief(Real(Rational(m.box->half_extents[i]) * Rational(2)));
    };
    picture.caption("oriented box: " + side(0) + " by " + side(1) + " by " + side(2) + ", volume " +
                        brief(m.box->volume),
                    Ink::first);
  }
  picture.caption("minimum enclosing sphere: radius " + brief(m.sphere->exact_radius), Ink::second);
}

void add_legend(pictures::Picture& picture, const Measures& m) {
  picture.caption("hull: area " + brief(m.area) + ", perimeter " + brief(m.perimeter) +
                      ", centroid" + brief_point(*m.centroid),
                  Ink::hull);
  picture.caption("diameter " + brief(m.diameter->length), Ink::claim);
  picture.caption("width " + brief(m.width->length), Ink::fault);
  picture.caption("minimum-area rectangle: " + brief(m.rectangle->length) + " by " +
                      brief(m.rectangle->height) + ", area " + brief(m.rectangle->area),
                  Ink::first);
  picture.caption("minimum enclosing circle: radius " + brief(m.circle->exact_radius), Ink::second);
}

}  // namespace

std::string svg_report(const Measures& measures, std::span<const ExactPoint> points) {
  if (measures.polygon.empty()) return picture_of_nothing();
  const std::vector<ExactPoint> vertices = measures.polygon.exact_vertices();
  const Frame<2> frame(vertices);
  const std::vector<Point> hull = frame.place(vertices);
  const std::vector<Point> corners = frame.place(measures.rectangle->exact_corners);
  const Point center = frame.place(measures.circle->exact_center);
  double radius = 0;
  for (const Point p : hull) radius = std::max(radius, std::hypot(p.x - center.x, p.y - center.y));

  pictures::Box box(corners);
  box.add_circle(center, radius);
  pictures::Picture picture(pictures::Viewport(box), title);
  picture.circle(center, radius, Ink::second);
  picture.polygon(corners, Ink::first);
  picture.polygon(hull);
  picture.points(frame.place(points));
  picture.segment(hull[measures.diameter->first], hull[measures.diameter->second], Ink::claim,
                  Stroke::dashed);
  if (hull.size() >= 3) {
    const auto& [length, edge, vertex] = *measures.width;
    const Point foot =
        frame.place(foot_of(vertices[edge], vertices[(edge + 1) % hull.size()], vertices[vertex]));
    picture.segment(hull[vertex], foot, Ink::fault, Stroke::dashed);
  }
  picture.points(hull, Ink::hull);
  picture.mark(frame.place(*measures.centroid), Ink::hull);
  picture.label(frame.place(*measures.centroid), "centroid", Ink::hull);
  add_legend(picture, measures);
  return picture.svg();
}

std::string svg_report(const Measures3& measures, std::span<const ExactPoint3> points) {
  using Rings = std::vector<std::vector<std::size_t>>;
  if (measures.polyhedron.empty()) return picture_of_nothing();
  const std::vector<ExactPoint3> vertices = measures.polyhedron.exact_vertices();
  const Frame<3> frame(vertices);
  const std::vector<Point3> hull = frame.place(vertices);
  const Point3 center = frame.place(measures.sphere->exact_center);
  double radius = 0;
  for (const Point3& p : hull) {
    radius = std::max(radius, std::hypot(p.x - center.x, p.y - center.y, p.z - center.z));
  }
  std::vector<Point3> corners;
  if (measures.box) {
    for (const Point3& p : measures.box->corners)
      corners.push_back(frame.place(kernel::to_exact(p)));
  }

  // The camera frames points, so the sphere is stood in for by the ends of its outline.
  std::vector<Point3> in_view = corners;
  const pictures::Camera camera(hull);
  const std::array turned{camera.turned({radius, 0, 0}), camera.turned({0, radius, 0}),
                          camera.turned({0, 0, radius})};
  for (const auto part : {&Point3::x, &Point3::y}) {
    for (const double sign : {-1, 1}) {
      in_view.push_back({center.x + sign * turned[0].*part, center.y + sign * turned[1].*part,
                         center.z + sign * turned[2].*part});
    }
  }
  const Rings faces = measures.polyhedron.faces();
  pictures::SolidPicture picture(pictures::Camera{in_view}, title);
  picture.sphere(center, radius, Ink::second);
  picture.points_3(frame.place(points));
  picture.solid(hull, faces);
  if (measures.box) {
    const Rings sides{{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4},
                      {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}};
    picture.solid(corners, sides, Ink::first, pictures::Surface::wire);
  }
  picture.edge(hull[measures.diameter->first], hull[measures.diameter->second], Ink::claim,
               Stroke::dashed);
  picture.mark_3(frame.place(*measures.centroid), Ink::hull);
  picture.label_3(frame.place(*measures.centroid), "centroid", Ink::hull);
  add_legend(picture, measures);
  return picture.svg();
}

}  // namespace exacthull::measure
