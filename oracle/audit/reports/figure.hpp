#pragma once

// What the pictures of a fault in the plane and in space have in common.

#include <string>
#include <tuple>
#include <vector>

#include <exacthull/verify.hpp>

#include "formats/pictures/picture.hpp"
#include "kernel/numbers/rational.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull::auditor::figure {

inline constexpr double least_visible_pixels = 12;
inline constexpr std::size_t most_numbered_points = 24;

/// A point or a vector. In the plane z is 0.
using Place = kernel::Vector<mpq_class, 3>;
using Places = std::vector<Place>;

/// The greatest difference in one coordinate.
mpq_class extent(const Place& a, const Place& b);
Place nearest_on(const Place& a, const Place& b, const Place& p);

template <kernel::PointSet S>
Places places_of(const S& points) {
  Places places(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::ranges::move(kernel::mpq_vector_of(kernel::read_exact(points, i)), places[i].begin());
  }
  return places;
}

/// Coordinates are moved and scaled exactly, and only then rounded for drawing.
class Frame {
 public:
  Frame(Place origin, const mpq_class& unit)
      : origin_(std::move(origin)), unit_(unit == 0 ? mpq_class(1) : unit) {}

  /// With all of both lists within one unit.
  static Frame around(const Places& points, const Places& claim);

  /// What is far out of view is pulled in, in its own direction.
  [[nodiscard]] Point3 in_space(const Place& p) const;
  [[nodiscard]] std::vector<Point3> in_space(const Places& places) const;
  /// The same without z.
  Point operator()(const Place& p) const;
  std::vector<Point> operator()(const Places& places) const;

  /// An edge that is pulled in gets a vertex where it passes the origin, and so stays there.
  [[nodiscard]] std::vector<Point> path(const Places& vertices, Shape shape) const;

  [[nodiscard]] const mpq_class& unit() const { return unit_; }

 private:
  [[nodiscard]] bool is_far(const Place& p) const;

  Place origin_;
  mpq_class unit_;
};

/// The fault that a picture shows: the largest, or else the largest that was tolerated. May be
/// null.
const Fault* shown_fault(const Verdict& verdict);

/// Whether the claim has a vertex without usable coordinates.
bool is_unusable(const Fault* fault);

std::string title_of(const Verdict& verdict);

/// Dots carry the indices of the input, so a picture calls a vertex by the point that it is.
class Numbering {
 public:
  Numbering(const Places& points, const Places& vertices)
      : points_(&points), vertices_(&vertices) {}

  /// "point 5"; or "vertex 3" for one that is no input point.
  [[nodiscard]] std::string name(std::size_t vertex) const;
  /// A fault's message, with each vertex so named.
  [[nodiscard]] std::string message_of(const Fault& fault) const;

 private:
  const Places* points_;
  const Places* vertices_;
};

/// A ring, and the name of the point or the vertex if the fault has one.
void mark_culprit(pictures::Picture& picture, Point place, const Fault& fault,
                  const Numbering& numbering);

/// An empty inset, for a Frame whose unit is the length to show.
pictures::Picture blank_inset();

/// `pixels` is how long that unit is in `picture`.
void attach_inset(pictures::Picture& picture, pictures::Picture inset, Point place,
                  const mpq_class& pixels, const std::string& remark = {});

/// The verdict, what the colours mean, and each fault.
void add_captions(pictures::Picture& picture, const Verdict& verdict, const std::string& legend,
                  const Numbering& numbering);

}  // namespace exacthull::auditor::figure
