#include "formats/measures/encounter.hpp"

#include <cmath>

#include "formats/measures/frame.hpp"
#include "formats/measures/report.hpp"
#include "formats/pictures/solid_picture.hpp"
#include "formats/text/number_text.hpp"

namespace exacthull::measure {
namespace {

using pictures::Ink;
using pictures::Stroke;

/// The two kinds of picture, with the same calls.
struct FlatScene {
  FlatScene(std::span<const Point> in_view, std::string_view name)
      : picture(pictures::Viewport(pictures::Box(in_view)), name) {}

  void shape(const ConvexPolygon& /*shape*/, std::span<const Point> corners, Ink ink) {
    picture.polygon(corners, ink, ink == Ink::claim ? Stroke::dashed : Stroke::solid);
  }
  static Point place(Point p) { return p; }

  pictures::Picture picture;
};

struct SolidScene {
  SolidScene(std::span<const Point3> in_view, std::string_view name)
      : picture(pictures::Camera(in_view), name) {}

  void shape(const ConvexPolyhedron& shape, std::span<const Point3> corners, Ink ink) {
    const std::vector<std::vector<std::size_t>> faces = shape.faces();
    if (corners.size() == 2) picture.edge(corners[0], corners[1], ink);
    picture.solid(corners, faces, ink,
                  ink == Ink::claim ? pictures::Surface::wire : pictures::Surface::shaded);
  }
  [[nodiscard]] Point place(const Point3& p) const { return picture.camera().place(p); }

  pictures::SolidPicture picture;
};

}  // namespace

template <std::size_t N>
std::string Encounter<N>::distance_text(std::optional<std::size_t> digits) const {
  const double nearest = distance.to_double();
  if (!digits && std::isfinite(nearest) && (nearest != 0 || distance.sign == 0)) {
    return formats::to_text(nearest);
  }
  return (distance.sign < 0 ? "-" : "") + distance.size.to_decimal(digits.value_or(17));
}

template <std::size_t N>
std::string Encounter<N>::text() const {
  const auto line = [](const char* label, const std::string& value) {
    return text_line(label, " " + value);
  };
  using formats::to_text;
  std::string lines = line("relation", relation()) + line("signed distance", distance_text()) +
                      line("first", to_text(proximity.first)) +
                      line("second", to_text(proximity.second)) +
                      line("normal", to_text(proximity.normal));
  if (within) lines += line("within", *within ? "yes" : "no");
  if (!contact) return motion ? lines + line("first contact", "none") : lines;
  return lines + "first contact\n" + line("  time", to_text(contact->time)) +
         line("  point", to_text(contact->point)) + line("  normal", to_text(contact->normal));
}

template <std::size_t N>
formats::JsonMembers Encounter<N>::json() const {
  using formats::json_number;
  using formats::json_point;
  formats::JsonMembers members{{"relation", formats::json_string(relation())},
                               {"signed_distance", json_number(distance.to_double())},
                               {"first", json_point(proximity.first)},
                               {"second", json_point(proximity.second)},
                               {"normal", json_point(proximity.normal)}};
  if (within) members.emplace_back("within", *within ? "true" : "false");
  if (motion) {
    members.emplace_back("first_contact",
                         contact ? formats::json_object({{"time", json_number(contact->time)},
                                                         {"point", json_point(contact->point)},
                                                         {"normal", json_point(contact->normal)}})
                                 : "null");
  }
  return members;
}

template <std::size_t N>
std::string Encounter<N>::svg() const {
  using Exact = kernel::ExactPointIn<N>;
  std::vector placed{transformed(shapes[0], poses[0]), transformed(shapes[1], poses[1])};
  if (motion) {
    const auto step =
        kernel::vector_of(kernel::to_exact(*motion)) * Rational(contact ? contact->time : 1);
    const std::vector<Exact> shift{kernel::point_at<Exact>(step)};
    placed.push_back(minkowski_sum(placed[0], convex::Convex<N>(shift)));
  }
  std::vector<Exact> all;
  for (const auto& shape : placed)
    std::ranges::move(shape.exact_vertices(), std::back_inserter(all));
  const Frame<N> frame(all);
  std::conditional_t<N == 2, FlatScene, SolidScene> scene(frame.place(all), "Two convex hulls");
  constexpr std::array inks{Ink::hull, Ink::first, Ink::claim};
  for (std::size_t k = 0; k < placed.size(); ++k) {
    scene.shape(placed[k], frame.place(placed[k].exact_vertices()), inks[k]);
  }
  std::vector<Point> witnesses;
  const auto mark = [&](const Vector& p, const char* name, Ink ink) {
    const auto finite = [](double x) { return std::isfinite(x); };
    if (!std::ranges::all_of(kernel::coordinates_of(p), finite)) return;
    witnesses.push_back(scene.place(frame.place(kernel::to_exact(p))));
    scene.picture.mark(witnesses.back(), ink);
    scene.picture.label(witnesses.back(), name, ink);
  };
  mark(proximity.first, "first", Ink::fault);
  mark(proximity.second, "second", Ink::fault);
  scene.picture.polyline(witnesses, Ink::fault);
  scene.picture.caption("the first hull", Ink::hull);
  scene.picture.caption("the second hull", Ink::first);
  scene.picture.caption(relation() + ": signed distance " + distance_text(8), Ink::fault);
  if (contact) {
    mark(contact->point, "contact", Ink::claim);
    scene.picture.caption("first contact at time " + Real(Rational(contact->time)).to_decimal(8),
                          Ink::claim);
  } else if (motion) {
    scene.picture.caption("the end of the motion, with no contact", Ink::claim);
  }
  return scene.picture.svg();
}

template struct Encounter<2>;
template struct Encounter<3>;

}  // namespace exacthull::measure
