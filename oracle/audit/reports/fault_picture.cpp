#include "oracle/audit/reports/fault_picture.hpp"

#include <algorithm>
#include <limits>

#include "oracle/audit/reports/figure.hpp"

namespace exacthull::auditor {
namespace figure {
namespace {

using pictures::Ink;
using pictures::Picture;
using pictures::Stroke;

class Drawing {
 public:
  Drawing(const Points& points, const Points& claim, const Fault* fault,
          const PictureOptions& options)
      : points_(places_of(points)), claim_(places_of(claim)), fault_(fault), options_(options) {}

  [[nodiscard]] Picture picture(const Verdict& verdict) const {
    const Frame frame = Frame::around(points_, claim_);
    pictures::Box box(frame(points_));
    box.add(frame(claim_));
    Picture picture(pictures::Viewport(box, options_.size), title_of(verdict));
    draw(picture, frame);
    if (points_.size() <= most_numbered_points) picture.number(unlabelled(frame));
    if (fault_ != nullptr && fault_->squared_distance) add_inset(picture, frame);
    add_captions(picture, verdict, {}, {points_, claim_});
    return picture;
  }

 private:
  [[nodiscard]] bool is_about_vertex() const { return fault_->vertex.has_value(); }

  [[nodiscard]] bool has_culprit() const {
    return fault_ != nullptr && (is_about_vertex() || fault_->point);
  }

  [[nodiscard]] const Place& culprit() const {
    return is_about_vertex() ? claim_[*fault_->vertex] : points_[*fault_->point];
  }

  /// The points, with NaN for those under the culprit, which has a label of its own.
  [[nodiscard]] std::vector<Point> unlabelled(const Frame& frame) const {
    constexpr double nan = std::numeric_limits<double>::quiet_NaN();
    std::vector<Point> points = frame(points_);
    if (has_culprit()) std::ranges::replace(points, frame(culprit()), Point{nan, nan});
    return points;
  }

  [[nodiscard]] bool is_edge(std::size_t from, std::size_t to) const {
    return options_.order == Order::ring &&
           ((from + 1) % claim_.size() == to || (to + 1) % claim_.size() == from);
  }

  /// What the culprit's distance is measured to. Only a way back has two segments.
  [[nodiscard]] Place counterpart() const {
    if (fault_->kind == FaultKind::not_input) return points_[*fault_->point];
    if (fault_->segments.size() == 2) return claim_[fault_->segments[1][0]];
    const auto [from, to] = fault_->segments[0];
    return nearest_on(claim_[from], claim_[to], culprit());
  }

  void draw(Picture& picture, const Frame& frame) const {
    if (options_.shape == Shape::polyline) picture.polyline(frame.path(points_, Shape::polyline));
    if (options_.shape == Shape::polygon) {
      picture.polygon(frame.path(points_, Shape::polygon), Ink::input);
    }
    if (options_.order == Order::ring) picture.polygon(frame.path(claim_, Shape::polygon));
    picture.points(frame(points_));
    picture.points(frame(claim_), Ink::hull);
    if (fault_ != nullptr) draw_fault(picture, frame);
  }

  void draw_fault(Picture& picture, const Frame& frame) const {
    for (const auto& [from, to] : fault_->segments) {
      picture.polyline(frame.path({claim_[from], claim_[to]}, Shape::polyline), Ink::claim,
                       is_edge(from, to) ? Stroke::solid : Stroke::dashed);
    }
    if (!has_culprit()) return;
    const Point place = frame(culprit());
    if (fault_->squared_distance) picture.segment(place, frame(counterpart()), Ink::fault);
    mark_culprit(picture, place, *fault_, {points_, claim_});
  }

  void add_inset(Picture& picture, const Frame& frame) const {
    const mpq_class gap = extent(culprit(), counterpart());
    const mpq_class pixels = gap / frame.unit() * picture.view().length(1);
    if (gap == 0 || pixels >= least_visible_pixels) return;
    Picture inset = blank_inset();
    draw(inset, Frame(culprit(), gap));
    attach_inset(picture, std::move(inset), frame(culprit()), pixels);
  }

  Places points_;
  Places claim_;
  const Fault* fault_;
  PictureOptions options_;
};

}  // namespace
}  // namespace figure

pictures::Picture fault_picture(const Points& points, const Points& claim, const Verdict& verdict,
                                const PictureOptions& options) {
  const Fault* const fault = figure::shown_fault(verdict);
  const bool unusable = figure::is_unusable(fault);
  return figure::Drawing(points, unusable ? Points() : claim, unusable ? nullptr : fault, options)
      .picture(verdict);
}

}  // namespace exacthull::auditor
