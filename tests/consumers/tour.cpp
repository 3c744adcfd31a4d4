#include "tour.hpp"

#include <exacthull/exacthull.h>

#include <algorithm>
#include <array>
#include <bit>
#include <span>
#include <sstream>

#include <exacthull/exacthull.hpp>
#include <exacthull/oracle.hpp>

namespace tour {

using namespace exacthull;

class Log {
 public:
  template <class... Values>
  void operator()(const Values&... values) {
    (add(values), ...);
  }

  std::string text;

 private:
  void add(std::string_view word) { text.append(word).push_back(' '); }
  void add(const std::string& word) { add(std::string_view(word)); }
  void add(double value) { add(std::bit_cast<std::uint64_t>(value)); }
  void add(Point p) { (*this)(p.x, p.y); }
  void add(const Point3& p) { (*this)(p.x, p.y, p.z); }
  void add(const ExactPoint3& p) { (*this)(p.x, p.y, p.z); }
  void add(const Hull3& hull) { (*this)(hull.dimension(), hull.indices(), hull.faces()); }
  void add(const Hulls3& hulls) {
    (*this)(hulls.indices(), hulls.offsets(), hulls.rings(), hulls.ring_offsets(),
            hulls.face_offsets());
  }
  void add(const ConvexPolyhedron& solid) { (*this)(solid.exact_vertices(), solid.faces()); }
  void add(const Rational& value) { add(value.to_string()); }
  void add(const ExactPoint& p) { (*this)(p.x, p.y); }
  void add(const Real& value) { (*this)(value.to_double(), value.fits_double()); }
  void add(const Hull& hull) { (*this)(hull.dimension(), hull.indices()); }
  void add(const ConvexPolygon& polygon) { add(polygon.exact_vertices()); }
  void add(const Tangents& t) { (*this)(t.left, t.right); }
  void add(const CommonTangent& t) { (*this)(t.first, t.second, t.side); }
  void add(const SeparatingEdge& e) { (*this)(e.owner, e.edge); }
  void add(const Contact& c) { (*this)(c.first.from, c.first.to, c.second.from, c.second.to); }
  void add(const Fault& f) { (*this)(name_of(f.kind), f.squared_distance, f.distance, f.message); }
  void add(const Verdict& verdict) { (*this)(verdict.faults, verdict.tolerated, printed(verdict)); }
  template <class P>
  void add(const BasicAuditReport<P>& report) {
    (*this)(report.runs, printed(report));
  }

  template <class Made>
    requires std::same_as<Made, Construction> || std::same_as<Made, Construction3>
  void add(const Made& made) {
    add(made.solutions());
    if (made) (*this)(made.exact(), made.rounded());
  }

  template <class T>
    requires std::integral<T> || std::is_enum_v<T>
  void add(T value) {
    add(std::to_string(static_cast<std::uint64_t>(value)));
  }
  template <class T>
  void add(const std::optional<T>& value) {
    value ? add(*value) : add(std::string_view("none"));
  }
  template <std::ranges::range Range>
  void add(const Range& range) {
    for (const auto& value : range) add(value);
  }

  template <class T>
  static std::string printed(const T& value) {
    std::ostringstream out;
    out << value;
    return out.str();
  }
};

namespace {

/// The leading bits of each coordinate as a T: subnormals, limits and NaN of that type.
template <class T, class Bits>
std::vector<std::array<T, 2>> reinterpreted(const Input& input) {
  const auto leading = [](double value) {
    const auto bits = std::bit_cast<std::uint64_t>(value);
    return std::bit_cast<T>(static_cast<Bits>(bits >> (64 - 8 * sizeof(T))));
  };
  std::vector<std::array<T, 2>> points;
  points.reserve(input.points.size());
  for (const Point& p : input.points) points.push_back({leading(p.x), leading(p.y)});
  return points;
}

struct Getters {
  std::array<float, 2> xy;

  [[nodiscard]] float x() const { return xy[0]; }
  [[nodiscard]] float y() const { return xy[1]; }
};

void default_hull(const Input& input, Log& log) {
  log(convex_hull(input.points), convex_hull(input.points, {.threads = 3}),
      convex_hull(input.points, {.collinear = Collinear::keep, .winding = Winding::clockwise}));
}

void every_algorithm(const Input& input, Log& log) {
  for (const Algorithm algorithm : algorithms()) {
    if (input_of(algorithm) > input.shape) continue;
    log(convex_hull(input.points, {.algorithm = algorithm, .collinear = Collinear::keep}));
  }
}

void workspace(const Input& input, Log& log) {
  Workspace reused;
  log(reused.convex_hull(input.points));
  log(reused.convex_hull(input.points, {.algorithm = Algorithm::andrew}));
}

void floats(const Input& input, Log& log) {
  const auto points = reinterpreted<float, std::uint32_t>(input);
  std::vector<Getters> wrapped;
  wrapped.reserve(points.size());
  for (const auto& xy : points) wrapped.push_back({xy});
  const auto swapped = [](std::array<float, 2> p) { return std::pair(p[1], p[0]); };
  log(convex_hull(points), convex_hull(wrapped), convex_hull(Points::projected(points, swapped)));
}

void integers(const Input& input, Log& log) {
  log(convex_hull(reinterpreted<std::int32_t, std::uint32_t>(input)),
      convex_hull(reinterpreted<std::int64_t, std::uint64_t>(input)));
}

void online(const Input& input, Log& log) {
  IncrementalHull incremental(Collinear::keep);
  const std::size_t half = input.points.size() / 2;
  incremental.insert(std::span(input.points).first(half));
  for (const Point& p : std::span(input.points).subspan(half)) incremental.insert(p);
  const IncrementalHull copy = incremental;
  log(copy.hull(), copy.vertices(Winding::clockwise));
  if (input.shape == Shape::points) return;
  MelkmanHull melkman;
  for (const Point& p : input.points) melkman.push(p);
  log(melkman.hull(), melkman.vertices());
}

void paths(const Input& input, Log& log) {
  log(is_simple(input.points).contact, is_simple(input.points, Shape::polyline).contact,
      is_convex(input.points));
  if (input.shape == Shape::polygon) log(orientation(input.points));
}

void numbers(const Input& input, Log& log) {
  std::vector<ExactPoint> exact;
  for (const Point& p : input.points) {
    const Rational x(p.x);
    const Rational y(p.y);
    const Rational thirds(x.to_string() +
                          (x.to_string().find('/') == std::string::npos ? "/3" : "3"));
    log(x, x.to_double(), thirds.to_double(), x < y, x == y, Real(thirds), Real(x) < Real(y),
        Real(x) == Real(y), nearest_point({thirds, y}), p == input.points[0]);
    exact.push_back({thirds, y});
  }
  const ConvexPolygon polygon(exact);
  log(convex_hull(exact), polygon.has_double_vertices(), polygon.vertices(),
      rounded_outward(polygon), area(polygon));
  for (const auto& xy : reinterpreted<float, std::uint32_t>(input)) log(Rational(xy[0]));
}

void point_queries(const Input& input, Log& log) {
  const auto half =
      std::span(input.points).first(input.points.size() / 2 + input.points.size() % 2);
  const ConvexPolygon polygon(half, convex_hull(half, {.collinear = Collinear::keep}));
  log(polygon.dimension(), polygon.indices(), polygon.vertices());
  if (!polygon.empty()) log(polygon.vertex(0), polygon.exact_vertex(0));
  for (const Point& p : input.points) {
    log(locate(polygon, p), extreme_vertex(polygon, p), tangents(polygon, p));
    const ExactPoint exact{Rational(p.x), Rational(p.y)};
    log(locate(polygon, exact), extreme_vertex(polygon, exact), tangents(polygon, exact));
  }
}

void pair_queries(const Input& input, Log& log) {
  const std::size_t half = input.points.size() / 2;
  const ConvexPolygon a(std::span(input.points).first(half));
  const ConvexPolygon b(std::span(input.points).subspan(half));
  const Separation separation = relate(a, b);
  log(a == b, separation.relation, separation.witness, contains(b, a), outer_tangents(a, b),
      inner_tangents(a, b), joint_hull(a, b), intersection(a, b), reflected(a), minkowski_sum(a, b),
      rounded_outward(minkowski_sum(a, b)));
  if (const auto gap = distance(a, b)) log(gap->length, gap->first.point, gap->second.point);
}

void measures(const Input& input, Log& log) {
  const ConvexPolygon polygon(input.points);
  const Real round = perimeter(polygon);
  log(area(polygon), round, round.to_decimal(25), round.to_rational(), centroid(polygon),
      round < area(polygon));
  if (polygon.empty()) return;
  const Diameter longest = *diameter(polygon);
  const Width narrowest = *width(polygon);
  const EnclosingRectangle box = *min_area_rectangle(polygon);
  const EnclosingCircle circle = *min_enclosing_circle(polygon);
  log(longest.length, longest.first, longest.second, narrowest.length, narrowest.edge, box.area,
      box.length, box.height, box.exact_corners, box.corners, circle.exact_center,
      circle.exact_radius, circle.center, circle.radius);
}

void verification(const Input& input, Log& log) {
  // The input itself is nearly always a wrong claim.
  log(verify(input.points, input.points, {.tolerance = Rational(0x1p-1070)}),
      verify(input.points, input.points, {.order = Order::unordered}));
  const std::vector<std::size_t> hull = convex_hull(input.points).indices();
  log(verify_indices(input.points, hull, {.form = Form::canonical}),
      verify_indices(input.points, std::span(hull).first(hull.size() / 2)));
}

void case_files(const Input& input, Log& log) {
  for (const auto type : {corpus::Numbers::float64, corpus::Numbers::float32,
                          corpus::Numbers::int32, corpus::Numbers::int64}) {
    log(corpus::fits(input.points, type));
  }
  corpus::Case item{"name", "kind", "degeneracy", "catches", input.shape, "source", input.points};
  item.hull = convex_hull(input.points).indices();
  item.boundary = convex_hull(input.points, {.collinear = Collinear::keep}).indices();
  const std::string text = corpus::format_case(item);
  log(text, corpus::parse_case(text).points);
}

void c_interface(const Input& input, Log& log) {
  const Point* first = input.points.data();
  const exacthull_points points{first, input.points.empty() ? nullptr : &first->y,
                                input.points.size(), sizeof(Point), EXACTHULL_DOUBLE};
  std::vector<std::size_t> indices(points.count);
  exacthull_hull hull{};
  log(exacthull_convex_hull(&points, nullptr, indices.data(), indices.size(), &hull, nullptr));
  log(indices);

  exacthull_verify_options options{sizeof(options), 0x1p-1074, 0, 0};
  exacthull_fault fault{};
  log(exacthull_verify_indices(&points, indices.data(), hull.count / 2, &options, &fault, 1,
                               nullptr, nullptr));
  log(fault.distance, std::string_view(fault.message));
  options.tolerance = std::bit_cast<double>(0x7FF4'0000'0000'0000U);
  log(exacthull_verify(&points, &points, &options, nullptr, 0, nullptr, nullptr),
      exacthull_verify(&points, &points, nullptr, nullptr, 0, nullptr, nullptr));

  exacthull_measures m{sizeof(m)};
  log(exacthull_measure(&points, EXACTHULL_ALL_MEASURES, &m, nullptr));
  log(m.area, m.perimeter, m.centroid, m.width, m.rectangle_corners, m.circle_radius);
}

/// Each point, with the x of the next as its z.
std::vector<Point3> lifted(const Input& input) {
  const std::vector<Point>& p = input.points;
  std::vector<Point3> points(p.size());
  for (std::size_t i = 0; i < p.size(); ++i) points[i] = {p[i].x, p[i].y, p[(i + 1) % p.size()].x};
  return points;
}

void predicates(const Input& input, Log& log) {
  const std::vector<Point>& p = input.points;
  const std::vector<Point3> q = lifted(input);
  if (p.size() < 5) return;
  log(orientation(p[0], p[1], p[2]), orientation(q[0], q[1], q[2], q[3]),
      in_circle(p[0], p[1], p[2], p[3]), in_sphere(q[0], q[1], q[2], q[3], q[4]),
      compare_distance(p[0], p[1], p[2]), relate_segments(p[0], p[1], p[2], p[3]),
      relate_segment_triangle(q[0], q[1], q[2], q[3], q[4]), locate_in_ring(p, p[2]),
      ring_orientation(p), orientations(p[0], p[1], p), orientations(q[0], q[1], q[2], q));
  if (const auto meeting = intersect_lines(p[0], p[1], p[2], p[3])) log(meeting.rounded());
  if (const auto center = circumcenter(q[0], q[1], q[2], q[3])) log(center.rounded());
}

void incidences_and_constructions(const Input& input, Log& log) {
  const std::vector<Point>& p = input.points;
  const std::vector<Point3> q = lifted(input);
  if (p.size() < 5) return;
  log(compare_distance(q[0], q[1], q[2]), locate_on_segment(p[0], p[1], p[2]),
      locate_on_segment(q[0], q[1], q[2]), locate_in_triangle(p[0], p[1], p[2], p[3]),
      locate_in_triangle(q[0], q[1], q[2], q[3]), relate_segments(q[0], q[1], q[2], q[3]));
  log(circumcenter(p[0], p[1], p[2]), circumcenter(q[0], q[1], q[2]),
      project_on_line(p[0], p[1], p[2]), project_on_line(q[0], q[1], q[2]),
      project_on_plane(q[0], q[1], q[2], q[3]), intersect_lines(q[0], q[1], q[2], q[3]),
      intersect_line_plane(q[0], q[1], q[2], q[3], q[4]),
      intersect_planes(q[0], q[1], q[2], q[1], q[3], q[4], q[0], q[3], q[4]));
}

void hulls_in_space(const Input& input, Log& log) {
  const std::vector<Point3> points = lifted(input);
  const Hull3 hull = convex_hull_3(points, {.threads = 2});
  IncrementalHull3 incremental;
  incremental.insert(points);
  const Groups halves = Groups::by_offsets({0, points.size() / 2, points.size()});
  log(hull, incremental.hull() == hull, convex_hulls_3(points, halves, {.threads = 2}).indices(),
      convex_hulls(input.points, halves).indices());
}

template <class T, class Bits>
Hull3 hull_in_space_of(const Input& input) {
  const auto p = reinterpreted<T, Bits>(input);
  std::vector<std::array<T, 3>> points(p.size());
  for (std::size_t i = 0; i < p.size(); ++i)
    points[i] = {p[i][0], p[i][1], p[(i + 1) % p.size()][0]};
  return convex_hull_3(points);
}

void meshes(const Input& input, Log& log) {
  const std::vector<Point3> points = lifted(input);
  IncrementalHull3 first;
  IncrementalHull3 second;
  first.insert(std::span(points).first(points.size() / 2));
  for (const Point3& p : std::span(points).subspan(points.size() / 2)) second.insert(p);
  first.merge(second);
  const Hull3 hull = first.hull();
  log(hull, first.vertices(), hull.triangles(), hull.edges(), hull.neighbors());
}

void labelled_groups(const Input& input, Log& log) {
  std::vector<std::size_t> labels(input.points.size());
  for (std::size_t i = 0; i < labels.size(); ++i) labels[i] = i * i % 5;
  const Groups groups = Groups::by_label(labels);
  const Hulls hulls =
      convex_hulls(input.points, groups, {.collinear = Collinear::keep, .threads = 2});
  log(hulls.indices(), hulls.offsets(), convex_hulls_3(lifted(input), groups));
}

void c_interface_in_space(const Input& input, Log& log) {
  const std::vector<Point3> q = lifted(input);
  if (q.empty()) return;
  const exacthull_points_3 points{&q[0].x,  &q[0].y,        &q[0].z,
                                  q.size(), sizeof(Point3), EXACTHULL_DOUBLE};
  std::vector<std::size_t> indices(q.size());
  std::vector<std::size_t> triangles(6 * q.size());
  exacthull_hull_3 hull{sizeof(hull)};
  hull.indices = {indices.data(), indices.size(), 0};
  hull.triangles = {triangles.data(), triangles.size(), 0};
  log(exacthull_convex_hull_3(&points, nullptr, &hull, nullptr));
  log(hull.dimension, indices, triangles);

  const std::array<std::size_t, 3> offsets{0, q.size() / 2, q.size()};
  const exacthull_groups halves{.offsets = offsets.data(), .count = 2};
  exacthull_hulls hulls{sizeof(hulls)};
  hulls.indices = {indices.data(), indices.size(), 0};
  log(exacthull_convex_hulls_3(&points, &halves, nullptr, &hulls, nullptr));
  log(hulls.indices.count, indices);
}

void solids(const Input& input, Log& log) {
  const std::vector<Point3> points = lifted(input);
  const auto most = std::span(points).first(points.size() * 3 / 4);
  const ConvexPolyhedron solid(most);
  log(volume(solid), area(solid), centroid(solid), inertia(solid),
      intersects(solid, reflected(solid)),
      verify_3(points, convex_hull_3(std::span(points).first(points.size() / 2)).faces()));
  for (const Point3& p : points)
    log(locate(solid, p), extreme_vertex(solid, p), signed_distance(solid, p));
  for (const HalfSpace& row : half_spaces(solid)) log(row.normal, row.offset);
  if (const auto sphere = min_enclosing_sphere(solid)) log(sphere->center, sphere->radius);
  if (const auto box = oriented_box(solid)) log(box->corners);
}

void pairs_of_solids(const Input& input, Log& log) {
  const std::vector<Point3> points = lifted(input);
  if (points.empty()) return;
  const std::span all(points);
  const ConvexPolyhedron a(all.first(points.size() - 1));
  const ConvexPolyhedron b(all.last(std::min<std::size_t>(points.size(), 2)));
  const ConvexPolyhedron sum = minkowski_sum(a, b);
  log(intersects(a, b), contains(a, b), sum, rounded_outward(sum));
  if (const auto gap = distance(a, points.back())) log(gap->length, gap->closest);
  if (const auto longest = diameter(a)) log(longest->length, longest->first, longest->second);
}

template <class Convex, class AnyPose, class Motion>
void at_poses(const Convex& a, const AnyPose& here, const Motion& motion, const Convex& b,
              const AnyPose& there, Log& log) {
  log(transformed(a, here), intersects(a, here, b, there), within(a, here, b, there, 0x1p-1070));
  if (const auto near = proximity(a, here, b, there)) {
    log(near->lower, near->upper, near->first, near->second, near->normal);
  }
  if (const auto contact = first_contact(a, here, motion, b, there))
    log(contact->time, contact->point);
}

void shapes_at_poses(const Input& input, Log& log) {
  if (input.points.empty()) return;
  const std::vector<Point3> points = lifted(input);
  const ConvexPolyhedron solid(points);
  const ConvexPolyhedron tip(std::vector<Point3>{points.back()});
  at_poses(solid, Pose::from_quaternion({.w = 0.3, .z = 0.1}), points[0], tip,
           Pose::from_matrix({{{1, 0, 0}, {0.1, 1, 0}, {0, 0, 1}}}, points[0]), log);
  log(distance(solid, transformed(tip, Pose::from_translation(points[0])))->length);
  const ConvexPolygon polygon(input.points);
  at_poses(polygon, Pose2::from_angle(0.1), input.points[0], polygon,
           Pose2::from_translation(input.points[0]), log);
}

void any_dimension(const Input& input, Log& log) {
  if (input.points.size() < 2) return;
  std::vector<std::array<double, 4>> rows;
  std::vector<double> b;
  for (std::size_t i = 1; i < input.points.size() && i < 10; ++i) {
    const Point p = input.points[i - 1];
    const Point q = input.points[i];
    rows.push_back({p.x, p.y, q.x, q.y});
    b.push_back(p.y);
  }
  const HullD hull = convex_hull_d(rows);
  log(hull.indices().size(), hull.facets().size(), hull.simplices().size(), hull.volume());
  for (const HalfSpaceD& row : hull.half_spaces()) log(row.normal[0], row.offset);
  const RegionD region = half_space_intersection(rows, b);
  log(region.needed().size(), region.exact_vertices().size(), region.bounded());
  for (const auto& list : {region.vertices(), region.rays(), region.lines()}) {
    for (const std::vector<double>& row : list) log(row[0]);
  }
  const Point p = input.points[0];
  log(half_space_intersection({{1, 0}, {0, 1}, {-1, -1}}, {p.x, p.y, 1}).to_polygon(),
      RegionD().to_polyhedron());
  const std::vector<Point3> points = lifted(input);
  const ConvexPolyhedron solid{std::span(points).first(rows.size())};
  log(intersection(solid, clipped(solid, {points[1], p.x})),
      clipped(ConvexPolygon(input.points), {p, p.y}));
}

void half_planes_and_depths(const Input& input, Log& log) {
  const ConvexPolygon polygon(std::span(input.points).first(input.points.size() * 3 / 4));
  for (const HalfPlane& row : half_planes(polygon)) log(row.normal, row.offset);
  for (const Point& p : input.points) log(signed_distance(polygon, p));
}

/// The shape's last digits may differ between machines.
void enclosure(const Input& input, Log& log) {
  const ConvexPolygon polygon(input.points);
  log(contains(enclosing_hull(polygon, {.max_vertices = 4}), polygon));
  log(hausdorff_distance(polygon, reflected(polygon)).value_or(Real()).to_double());
}

// These need no input, so they run on the first empty one.

/// In space the vector filters leave smaller inputs alone.
constexpr std::size_t enough_to_filter = 5000;

void types_in_space(const Input& /*unused*/, Log& log) {
  const Input input{"", corpus::generate(corpus::families()[0].name, enough_to_filter, 7)};
  log(hull_in_space_of<std::int32_t, std::uint32_t>(input));
  log(hull_in_space_of<std::int64_t, std::uint64_t>(input));
  log(hull_in_space_of<float, std::uint32_t>(input));
}

void spatial_corpus(const Input& /*unused*/, Log& log) {
  for (const corpus::Case3& item : corpus::cases_3()) {
    log(convex_hull_3(item.points), corpus::parse_case_3(corpus::format_case_3(item)).points);
  }
  for (const corpus::Family& family : corpus::families_3()) {
    const std::vector<Point3> points = corpus::generate_3(family.name, enough_to_filter, 7);
    log(points, convex_hull_3(points));
  }
}

/// Solids of many vertices, whose searches go through several levels of bounding boxes.
void large_solids(const Input& /*unused*/, Log& log) {
  for (const corpus::Family& family : corpus::families_3()) {
    const std::vector<Point3> points = corpus::generate_3(family.name, 100, 7);
    const std::span all(points);
    const ConvexPolyhedron solid(all.first(96));
    const ConvexPolyhedron other(all.last(4));
    log(volume(solid), diameter(solid)->length, min_enclosing_sphere(solid)->radius,
        intersects(solid, other));
    for (const Point3& p : all.last(4)) {
      log(locate(solid, p), extreme_vertex(solid, p), signed_distance(solid, p));
    }
  }
}

/// As in the plane, only what is promised of the shape.
void enclosure_in_space(const Input& /*unused*/, Log& log) {
  const ConvexPolyhedron solid(corpus::generate_3(corpus::families_3()[0].name, 30, 7));
  const ConvexPolyhedron outer = enclosing_hull(solid, {.max_vertices = 8, .margin = 0.125});
  log(contains(outer, solid), outer.size() <= 8, outer.has_double_vertices());
  const ConvexPolyhedron flat_faced = enclosing_hull(solid, {.max_faces = 7});
  log(contains(flat_faced, solid), flat_faced.faces().size() <= 7);
  log(hausdorff_distance(solid, reflected(solid))->to_double());
}

void audit_in_space(const Input& /*unused*/, Log& log) {
  const auto forgets_last = [](const std::vector<Point3>& points) {
    return convex_hull_3(std::span(points).first(points.size() - (points.size() > 4 ? 1 : 0)));
  };
  log(audit_3(forgets_last, {.numbers = corpus::Numbers::int32, .max_points = 20}));
}

void audit_of_pairs(const Input& /*unused*/, Log& log) {
  for (const corpus::PairCase& item : corpus::pair_cases()) {
    log(corpus::parse_pair_case(corpus::format_pair_case(item)).signed_distance);
  }
  const auto always = [](const corpus::Body&, const corpus::Body&) { return true; };
  log(audit_pairs(always, {.max_points = 4}));
}

void workspace_and_solids_from_c(const Input& /*unused*/, Log& log) {
  const std::vector<Point3> points = corpus::generate_3(corpus::families_3()[0].name, 30, 7);
  log(Workspace().convex_hull_3(points));
  const ConvexPolygon shadow(points);
  log(intersects(shadow, reflected(shadow)), distance(shadow, {1e9, 0.1})->length.to_double());

  const exacthull_points_3 given{&points[0].x,  &points[0].y,   &points[0].z,
                                 points.size(), sizeof(Point3), EXACTHULL_DOUBLE};
  exacthull_solid* solid = nullptr;
  exacthull_solid* outer = nullptr;
  exacthull_solid_create(&given, &solid, nullptr);
  exacthull_solid_measures measures{};
  measures.struct_size = sizeof(measures);
  exacthull_solid_measure(solid, EXACTHULL_VOLUME | EXACTHULL_INERTIA, &measures, nullptr);
  const exacthull_enclosure terms{sizeof(terms), 0, 0, 0, 0x1p-1074, 0, 0};
  const std::array<std::size_t, 3> face{0, 1, 2};
  log(measures.volume, measures.inertia[0][1],
      exacthull_solid_create_enclosing(solid, &terms, &outer, nullptr) == EXACTHULL_OK,
      exacthull_verify_3(&given, nullptr, face.data(), nullptr, 1, nullptr, nullptr, 0, nullptr,
                         nullptr) == EXACTHULL_WRONG_CLAIM);
  exacthull_solid_destroy(outer);
  exacthull_solid_destroy(solid);
}

void generators(const Input& /*unused*/, Log& log) {
  for (const corpus::Case& item : corpus::cases()) log(item.points);
  for (const corpus::Family& family : corpus::families())
    log(corpus::generate(family.name, 200, 7));
}

void audits(const Input& /*unused*/, Log& log) {
  const auto forgets_one = [](const std::vector<Point>& points) {
    std::vector<std::size_t> hull = convex_hull(points).indices();
    if (hull.size() > 3) hull.pop_back();
    return hull;
  };
  const auto swaps_axes = [](const std::vector<Point>& points) {
    std::vector<std::array<double, 2>> hull;
    for (const Point& p : ConvexPolygon(points).vertices()) hull.push_back({p.y, p.x});
    return hull;
  };
  log(audit(forgets_one, {.max_points = 300}),
      audit(swaps_axes, {.numbers = corpus::Numbers::float32, .max_points = 300}));
}

constexpr std::array stops{
    Stop{"convex_hull", SIZE_MAX, default_hull},
    Stop{"every algorithm", 100, every_algorithm},
    Stop{"workspace", 1500, workspace},
    Stop{"floats", 3000, floats},
    Stop{"integers", 3000, integers},
    Stop{"online hulls", 100, online},
    Stop{"paths", 100, paths},
    Stop{"numbers", 20, numbers},
    Stop{"point queries", 20, point_queries},
    Stop{"pair queries", 100, pair_queries},
    Stop{"measures", 1500, measures},
    Stop{"verify", 20, verification},
    Stop{"case files", 20, case_files},
    Stop{"C interface", 12, c_interface},
    Stop{"predicates", 20, predicates},
    Stop{"incidences and constructions", 12, incidences_and_constructions},
    Stop{"hulls in space", 3000, hulls_in_space},
    Stop{"meshes", 20, meshes},
    Stop{"labelled groups", 1500, labelled_groups},
    Stop{"C interface in space", 12, c_interface_in_space},
    Stop{"solids", 7, solids},
    Stop{"pairs of solids", 6, pairs_of_solids},
    Stop{"shapes at poses", 4, shapes_at_poses},
    Stop{"any dimension", 4, any_dimension},
    Stop{"half-planes and depths", 12, half_planes_and_depths},
    Stop{"enclosure", 6, enclosure},
    Stop{"types in space", 0, types_in_space},
    Stop{"spatial corpus", 0, spatial_corpus},
    Stop{"large solids", 0, large_solids},
    Stop{"enclosure in space", 0, enclosure_in_space},
    Stop{"audit in space", 0, audit_in_space},
    Stop{"audit of pairs", 0, audit_of_pairs},
    Stop{"a workspace in space, and solids from C", 0, workspace_and_solids_from_c},
    Stop{"generators", 0, generators},
    Stop{"audit", 0, audits},
};

}  // namespace

std::string Visit::run() const {
  Log log;
  try {
    stop->call(*input, log);
  } catch (const Error& error) {
    log.text += std::string("error: ") + error.what();
  }
  return log.text;
}

std::vector<Visit> visits() {
  std::vector<Visit> list;
  for (const Stop& stop : stops) {
    for (const Input& input : inputs()) {
      if (input.points.size() > stop.most_points) continue;
      list.push_back({&stop, &input});
      if (stop.most_points == 0) break;
    }
  }
  return list;
}

}  // namespace tour
