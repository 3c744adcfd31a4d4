#include <algorithm>
#include <cmath>
#include <optional>

#include "formats/pictures/solid_picture.hpp"
#include "oracle/audit/reports/fault_picture.hpp"
#include "oracle/audit/reports/figure.hpp"

namespace exacthull::auditor {
namespace figure {
namespace {

using Rings = std::vector<std::vector<std::size_t>>;

/// Of the faces that meet the witness, an inset draws this many.
constexpr std::size_t most_inset_faces = 100;

bool is_zero(const Place& v) { return v == Place{}; }

/// Exactly parallel to `v`, and of nearly unit length unless it is zero.
Place nearly_unit(const Place& v) {
  if (is_zero(v)) return v;
  const Place tame = v / extent(v, {});
  return tame * mpq_class(1 / std::sqrt(dot(tame, tame).get_d()));
}

/// What is left of `v` at right angles to `axis`.
Place across(const Place& v, const Place& axis) {
  return is_zero(axis) ? v : v - axis * mpq_class(dot(v, axis) / dot(axis, axis));
}

Place middle_of(const Places& places) {
  Place sum;
  for (const Place& p : places) sum = sum + p;
  return sum / places.size();
}

Place usual_view() { return nearly_unit(kernel::mpq_vector_of(pictures::usual_direction())); }

/// The triangle may be flat.
Place nearest_in(const Places& triangle, const Place& p) {
  const Place normal = cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
  bool above = !is_zero(normal);
  Place nearest = triangle[0];
  for (std::size_t i = 0; i < 3; ++i) {
    const Place& from = triangle[i];
    const Place& to = triangle[(i + 1) % 3];
    above = above && dot(cross(to - from, p - from), normal) >= 0;
    const Place near = nearest_on(from, to, p);
    if (dot(near - p, near - p) < dot(nearest - p, nearest - p)) nearest = near;
  }
  return above ? triangle[0] + across(p - triangle[0], normal) : nearest;
}

/// Its distance, if it has one, is that of the whole solid.
bool is_of_faces(const Fault& fault) {
  return fault.kind == FaultKind::inward || fault.kind == FaultKind::winding ||
         fault.kind == FaultKind::doubled || fault.kind == FaultKind::flipped;
}

/// The two ends of the length that a picture must show.
struct Gap {
  Place culprit;
  Place counterpart;
};

/// The corner of a triangle that is nearest to its opposite side.
Gap width_of(const Places& triangle) {
  std::array<Gap, 3> gaps;
  for (std::size_t i = 0; i < 3; ++i) {
    gaps[i] = {triangle[i], nearest_on(triangle[(i + 1) % 3], triangle[(i + 2) % 3], triangle[i])};
  }
  return std::ranges::min(gaps, {}, [](const Gap& g) { return extent(g.culprit, g.counterpart); });
}

/// SolidPicture lights the faces that point outward, and a claim may have them all inward.
void turn_outward(Rings& rings, const std::vector<Point3>& at) {
  double volume = 0;
  for (const std::vector<std::size_t>& ring : rings) {
    for (std::size_t i = 2; i < ring.size(); ++i) {
      const auto [a, b, c] = std::array{at[ring[0]], at[ring[i - 1]], at[ring[i]]};
      volume += dot(kernel::vector_of(a), cross(kernel::vector_of(b), kernel::vector_of(c)));
    }
  }
  if (volume >= 0) return;
  for (std::vector<std::size_t>& ring : rings) std::ranges::reverse(ring);
}

class SolidDrawing {
 public:
  SolidDrawing(const Points3& points, const Points3& vertices, const FaceList& faces,
               const Fault* fault, const PictureOptions& options)
      : points_(places_of(points)),
        fault_(is_unusable(fault) ? nullptr : fault),
        options_(options) {
    if (is_unusable(fault)) return;
    vertices_ = places_of(vertices);
    for (std::size_t i = 0; i < faces.size(); ++i)
      rings_.emplace_back(faces[i].begin(), faces[i].end());
    if (fault_ != nullptr) gap_ = gap_of(*fault_);
  }

  [[nodiscard]] pictures::Picture picture(const Verdict& verdict) const {
    const Frame frame = Frame::around(points_, vertices_);
    const std::vector<Point3> points = frame.in_space(points_);
    const std::vector<Point3> vertices = frame.in_space(vertices_);
    std::vector<Point3> all = points;
    all.insert(all.end(), vertices.begin(), vertices.end());
    pictures::SolidPicture picture(pictures::Camera(all, options_.size, direction(frame, all)),
                                   title_of(verdict));

    pictures::Sample sample;
    sample.add(points);
    picture.points_3(sample.points());
    draw_claim(picture, vertices);
    std::vector<Point> unlabelled = picture.camera().place(points);
    if (gap_) {
      draw_fault(picture, frame, vertices);
      const Point place = picture.camera().place(frame.in_space(gap_->culprit));
      if (fault_->point || fault_->vertex) std::ranges::replace(unlabelled, place, Point{NAN, NAN});
    }
    if (points.size() <= most_numbered_points) picture.number(unlabelled);
    if (gap_) add_inset(picture, frame);
    const std::size_t named = fault_ == nullptr ? 0 : fault_->faces.size();
    std::string legend = named > 0 ? " Red: face " + std::to_string(fault_->faces[0]) + "." : "";
    if (named > 1) legend += " Purple: the other faces named.";
    add_captions(picture, verdict, legend, {points_, vertices_});
    return picture;
  }

 private:
  template <class Numbers>
  [[nodiscard]] Places corners(const Numbers& numbers) const {
    Places places;
    for (const std::size_t number : numbers) places.push_back(vertices_[number]);
    return places;
  }

  /// What a distance is measured to: the last three segments, or the one.
  [[nodiscard]] Places witness(const Fault& fault) const {
    const auto& segments = fault.segments;
    const std::size_t count = segments.size();
    if (count < 3)
      return corners(std::array{segments.back()[0], segments.back()[1], segments.back()[1]});
    return corners(std::array{segments[count - 3][0], segments[count - 2][0], segments.back()[0]});
  }

  [[nodiscard]] std::optional<Gap> gap_of(const Fault& fault) const {
    std::optional<Place> culprit;
    if (fault.point) culprit = points_[*fault.point];
    if (fault.kind == FaultKind::not_input && fault.vertex) {
      return Gap{vertices_[*fault.vertex], culprit.value_or(vertices_[*fault.vertex])};
    }
    if (fault.vertex) culprit = vertices_[*fault.vertex];
    if (fault.segments.empty())
      return culprit ? std::optional(Gap{*culprit, *culprit}) : std::nullopt;

    const Places edge = corners(fault.segments[0]);
    if (!fault.squared_distance || is_of_faces(fault)) return Gap{middle_of(edge), edge[0]};
    if (fault.kind == FaultKind::crossing) return width_of(witness(fault));
    if (!culprit) {
      const bool of_face = fault.kind == FaultKind::reflex && !fault.faces.empty();
      culprit = middle_of(of_face ? corners(rings_[fault.faces[0]]) : edge);
    }
    return Gap{*culprit, nearest_in(witness(fault), *culprit)};
  }

  /// A distance is seen from the side, and anything else from outside; both a little askew.
  [[nodiscard]] ExactPoint3 direction(const Frame& frame, const std::vector<Point3>& all) const {
    Place view = usual_view();
    if (gap_) {
      const Point3 culprit = frame.in_space(gap_->culprit);
      Point3 sum{};
      for (const Point3& p : all) {
        sum = {sum.x + culprit.x - p.x, sum.y + culprit.y - p.y, sum.z + culprit.z - p.z};
      }
      view = view + nearly_unit({sum.x, sum.y, sum.z}) * 1.5;
      if (fault_->squared_distance) {
        view = view / 8 + across(view, gap_->culprit - gap_->counterpart);
      }
    }
    return {Rational(view[0].get_d()), Rational(view[1].get_d()), Rational(view[2].get_d())};
  }

  void draw_claim(pictures::SolidPicture& picture, const std::vector<Point3>& vertices) const {
    Rings rings;
    std::vector<Point3> loose;
    for (const std::vector<std::size_t>& ring : rings_) {
      if (options_.order == Order::ring && ring.size() > 2) {
        rings.push_back(ring);
        continue;
      }
      for (const std::size_t number : ring) loose.push_back(vertices[number]);
      if (options_.order == Order::ring && ring.size() == 2) {
        picture.edge(vertices[ring[0]], vertices[ring[1]], pictures::Ink::hull);
      }
    }
    turn_outward(rings, vertices);
    picture.solid(vertices, rings);
    picture.points_3(loose, pictures::Ink::hull);
  }

  void draw_fault(pictures::SolidPicture& picture, const Frame& frame,
                  const std::vector<Point3>& vertices) const {
    for (const std::size_t face : fault_->faces) {
      picture.face(frame.in_space(corners(rings_[face])),
                   face == fault_->faces[0] ? pictures::Ink::fault : pictures::Ink::second);
    }
    for (const auto& [from, to] : fault_->segments) {
      picture.edge(vertices[from], vertices[to], pictures::Ink::claim);
    }
    const Point3 culprit = frame.in_space(gap_->culprit);
    if (fault_->squared_distance) {
      picture.edge(culprit, frame.in_space(gap_->counterpart), pictures::Ink::fault);
    }
    mark_culprit(picture, picture.camera().place(culprit), *fault_, {points_, vertices_});
  }

  /// The faces that are named, or that have a corner of the witness or the culprit.
  [[nodiscard]] std::vector<std::size_t> faces_near() const {
    std::vector<std::size_t> numbers;
    for (const auto& ends : fault_->segments)
      numbers.insert(numbers.end(), ends.begin(), ends.end());
    if (fault_->vertex) numbers.push_back(*fault_->vertex);
    std::vector<std::size_t> faces;
    for (std::size_t i = 0; i < rings_.size() && faces.size() < most_inset_faces; ++i) {
      if (std::ranges::find_first_of(rings_[i], numbers) != rings_[i].end()) faces.push_back(i);
    }
    return options_.order == Order::ring ? faces : std::vector<std::size_t>{};
  }

  /// The gap points upwards, and lies exactly in the plane of the picture. So a face that it is
  /// measured to is seen edge-on, at any magnification.
  void add_inset(pictures::SolidPicture& picture, const Frame& frame) const {
    const Place gap = gap_->culprit - gap_->counterpart;
    const mpq_class length = extent(gap, {});
    const mpq_class pixels =
        length / frame.unit() * picture.view().length(picture.camera().length(1));
    if (length == 0 || pixels >= least_visible_pixels) return;

    Places ways{usual_view() * mpq_class(length / 1000), {length / 1000000, 0, 0}};
    for (const auto& [from, to] : fault_->segments) ways.push_back(vertices_[to] - vertices_[from]);
    for (Place& way : ways) way = across(way, gap);
    const Place right =
        nearly_unit(std::ranges::max(ways, {}, [](const Place& v) { return dot(v, v); }));
    const Place up = nearly_unit(gap);
    const auto seen = [&](Places places) {
      for (Place& p : places) p = {dot(p - gap_->culprit, right), dot(p - gap_->culprit, up), 0};
      return places;
    };

    const Frame lens({}, length);
    pictures::Picture inset = blank_inset();
    for (const std::size_t face : faces_near()) {
      Places ring = seen(corners(rings_[face]));
      ring.push_back(ring[0]);
      const bool named = !fault_->faces.empty() && face == fault_->faces[0];
      inset.polyline(lens.path(ring, Shape::polyline),
                     named ? pictures::Ink::fault : pictures::Ink::hull);
    }
    for (const auto& ends : fault_->segments) {
      inset.polyline(lens.path(seen(corners(ends)), Shape::polyline), pictures::Ink::claim);
    }
    const std::vector<Point> ends = lens(seen({gap_->culprit, gap_->counterpart}));
    if (fault_->squared_distance) inset.segment(ends[0], ends[1], pictures::Ink::fault);
    if (fault_->point) inset.points(lens(seen({points_[*fault_->point]})));
    mark_culprit(inset, ends[0], *fault_, {points_, vertices_});
    attach_inset(picture, std::move(inset), picture.camera().place(frame.in_space(gap_->culprit)),
                 pixels, fault_->squared_distance ? ", and seen from the side" : "");
  }

  Places points_;
  Places vertices_;
  Rings rings_;
  const Fault* fault_;
  PictureOptions options_;
  std::optional<Gap> gap_;
};

}  // namespace
}  // namespace figure

pictures::Picture fault_picture_3(const Points3& points, const Points3& vertices,
                                  const FaceList& faces, const Verdict& verdict,
                                  const PictureOptions& options) {
  return figure::SolidDrawing(points, vertices, faces, figure::shown_fault(verdict), options)
      .picture(verdict);
}

}  // namespace exacthull::auditor
