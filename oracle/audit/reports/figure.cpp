#include "oracle/audit/reports/figure.hpp"

#include <algorithm>
#include <cmath>

#include "kernel/numbers/digits.hpp"

namespace exacthull::auditor::figure {
namespace {

constexpr const char* no_break_space = "\u00A0";

/// In units of a frame.
constexpr long horizon = 1000000;

/// The exponent of the power of ten nearest to a positive number.
long order_of_magnitude(const mpq_class& value) {
  const auto log10_of = [](const mpz_class& number) {
    long exponent = 0;
    const double fraction = mpz_get_d_2exp(&exponent, number.get_mpz_t());
    return std::log10(fraction) + static_cast<double>(exponent) * std::log10(2.0);
  };
  return std::lround(log10_of(value.get_num()) - log10_of(value.get_den()));
}

/// So that a caption is not wrapped between the coordinates of a point.
std::string with_whole_points(std::string_view message) {
  std::string text;
  bool in_point = false;
  for (const char c : message) {
    in_point = c == '(' || (in_point && c != ')');
    text += in_point && c == ' ' ? no_break_space : std::string(1, c);
  }
  return text;
}

const std::vector<Fault>& listed_faults(const Verdict& verdict) {
  return verdict ? verdict.tolerated : verdict.faults;
}

}  // namespace

mpq_class extent(const Place& a, const Place& b) {
  return std::ranges::max(greatest_of(a - b, b - a));
}

Place nearest_on(const Place& a, const Place& b, const Place& p) {
  const Place way = b - a;
  const mpq_class length = dot(way, way);
  if (length == 0) return a;
  const mpq_class share = std::clamp<mpq_class>(dot(p - a, way) / length, 0, 1);
  return a + way * share;
}

Frame Frame::around(const Places& points, const Places& claim) {
  if (points.empty() && claim.empty()) return {{}, 1};
  const Place& origin = points.empty() ? claim[0] : points[0];
  mpq_class unit = 0;
  for (const Places* places : {&points, &claim}) {
    for (const Place& p : *places) unit = std::max(unit, extent(p, origin));
  }
  return {origin, unit};
}

bool Frame::is_far(const Place& p) const { return extent(p, origin_) > unit_ * horizon; }

Point3 Frame::in_space(const Place& p) const {
  const mpq_class unit = is_far(p) ? mpq_class(extent(p, origin_) / horizon) : unit_;
  const auto offset = [&](const mpq_class& value, const mpq_class& origin) {
    return mpq_class((value - origin) / unit).get_d();
  };
  return {offset(p[0], origin_[0]), offset(p[1], origin_[1]), offset(p[2], origin_[2])};
}

std::vector<Point3> Frame::in_space(const Places& places) const {
  std::vector<Point3> points;
  points.reserve(places.size());
  for (const Place& p : places) points.push_back(in_space(p));
  return points;
}

Point Frame::operator()(const Place& p) const {
  const Point3 point = in_space(p);
  return {point.x, point.y};
}

std::vector<Point> Frame::operator()(const Places& places) const {
  std::vector<Point> points;
  points.reserve(places.size());
  for (const Place& p : places) points.push_back((*this)(p));
  return points;
}

std::vector<Point> Frame::path(const Places& vertices, Shape shape) const {
  std::vector<Point> points;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    points.push_back((*this)(vertices[i]));
    if (i + 1 == vertices.size() && shape != Shape::polygon) break;
    const Place& next = vertices[(i + 1) % vertices.size()];
    if (is_far(vertices[i]) || is_far(next)) {
      points.push_back((*this)(nearest_on(vertices[i], next, origin_)));
    }
  }
  return points;
}

const Fault* shown_fault(const Verdict& verdict) {
  return listed_faults(verdict).empty() ? nullptr : listed_faults(verdict).data();
}

bool is_unusable(const Fault* fault) {
  return fault != nullptr &&
         (fault->kind == FaultKind::not_finite || fault->kind == FaultKind::bad_index);
}

std::string title_of(const Verdict& verdict) {
  return verdict ? "The claim is correct" : "The claim is wrong";
}

std::string Numbering::name(std::size_t vertex) const {
  const auto found = vertex < vertices_->size() ? std::ranges::find(*points_, (*vertices_)[vertex])
                                                : points_->end();
  return found == points_->end() ? "vertex " + std::to_string(vertex)
                                 : "point " + std::to_string(found - points_->begin());
}

std::string Numbering::message_of(const Fault& fault) const {
  // This one is about the difference between a vertex and its point.
  if (fault.kind == FaultKind::higher_index) return fault.message;
  constexpr std::string_view word = "vertex ";
  std::string text = fault.message;
  for (std::size_t at = text.find(word); at != std::string::npos; at = text.find(word, at + 1)) {
    const std::size_t first = at + word.size();
    const std::size_t end = text.find(' ', first);
    if (const auto vertex = kernel::number_in<std::size_t>(text.substr(first, end - first))) {
      text.replace(at, end - at, name(*vertex));
    }
  }
  return text;
}

void mark_culprit(pictures::Picture& picture, Point place, const Fault& fault,
                  const Numbering& numbering) {
  picture.mark(place);
  std::string name(name_of(fault.kind));
  if (fault.point) name = "point " + std::to_string(*fault.point);
  if (fault.vertex) name = numbering.name(*fault.vertex);
  // The spaces keep the text off the mark.
  picture.label(place, no_break_space + name + no_break_space, pictures::Ink::fault);
}

pictures::Picture blank_inset() {
  return pictures::Picture(pictures::Viewport({0, 0}, Rational(3), {250, 250}),
                           "The fault, magnified");
}

void attach_inset(pictures::Picture& picture, pictures::Picture inset, Point place,
                  const mpq_class& pixels, const std::string& remark) {
  const long power = std::max(order_of_magnitude(inset.view().length(1) / pixels), 1L);
  inset.caption("magnified about " + (power == 1 ? "10" : "1e" + std::to_string(power)) + " times" +
                remark);
  picture.inset(inset, place);
}

void add_captions(pictures::Picture& picture, const Verdict& verdict, const std::string& legend,
                  const Numbering& numbering) {
  const Fault* const fault = shown_fault(verdict);
  picture.caption(
      title_of(verdict) + ". Blue: the claim. Grey: the points" +
      (fault == nullptr || fault->segments.empty() ? "." : ". Amber: the segments named.") +
      legend);
  for (const Fault& each : listed_faults(verdict)) {
    picture.caption(std::string(verdict ? "within the tolerance, " : "")
                        .append(name_of(each.kind))
                        .append(": ")
                        .append(with_whole_points(numbering.message_of(each))),
                    &each == fault ? pictures::Ink::fault : pictures::Ink::input);
  }
}

}  // namespace exacthull::auditor::figure
