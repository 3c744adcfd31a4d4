// A point of the difference is held times the denominators of both poses, which leaves a polynomial
// of degree 6 in the doubles that were given.

#include "algorithms/convex/collision/exact.hpp"

#include <algorithm>
#include <cmath>

#include "algorithms/convex/collision/epa.hpp"
#include "algorithms/convex/real_access.hpp"

namespace exacthull::collision {
namespace {

using kernel::Magnitude;
using kernel::magnitude_of;

constexpr double ratio_error = 0x1p-47;

/// a / (sqrt(square) b), to within ratio_error of its size.
Magnitude ratio_of(const Magnitude& a, Magnitude square, const Magnitude& b) {
  if (square.exponent % 2 != 0) square = {2 * square.fraction, square.exponent - 1};
  return {a.fraction / (std::sqrt(square.fraction) * b.fraction),
          a.exponent - square.exponent / 2 - b.exponent};
}

/// A double on the given side of a number that is known so well.
double bound_on(const Magnitude& number, double side) {
  if (number.fraction == 0) return 0;
  const double wider = number.fraction + side * 2 * ratio_error * std::fabs(number.fraction);
  const double rounded = Magnitude{wider, number.exponent}.times_power_of_two(0);
  if (rounded == 0 && number.fraction * side < 0) return 0;
  return std::nextafter(rounded, side * std::numeric_limits<double>::infinity());
}

/// The last gives up rather than allocate.
enum class Goal { meeting, sign, value, value_in_place };

template <class Numbers>
class Solver {
  template <int Degree>
  using Of = typename Numbers::template Of<Degree>;
  using Point = PairPoint<Numbers>;

 public:
  using Vertex = Corner;
  struct Plane {
    Magnitude height;  ///< From ratio_of(), in the units of a point.
  };
  using Face = EpaFace<Plane>;
  static constexpr bool is_exact = true;

  Solver(const Difference& difference, const Estimate& start)
      : difference_(difference),
        hints_(start.corners.data(), start.size),
        face_(start.face),
        first_map_(exact_map_of<Of<1>>(difference.first.pose())),
        second_map_(exact_map_of<Of<1>>(difference.second.pose())),
        denominator_(first_map_.denominator * second_map_.denominator),
        offsets_{offset_at(0), offset_at(1)},
        simplex_(point(hints_[0])) {}

  /// Leaves a direction and a level. The level over the lengths of the direction and of the
  /// denominator is the signed distance; or, for its sign, a bound between that and zero. Returns
  /// whether the shapes meet, and for Goal::meeting no more if they do.
  bool solve(Goal goal) {
    const bool meet = convex::gjk(simplex_, [&](const auto& direction, const Point& newest) {
      for (const Corner& hint : hints_) {
        if (std::ranges::count(simplex_.points(), hint, &Point::corner) != 0) continue;
        Point next = point(hint);
        if (sign(dot(direction, next.at - newest.at)) < 0) return std::optional(std::move(next));
      }
      std::optional<Point> next = beyond(direction, newest);
      if (goal < Goal::value && sign(level_) > 0) next.reset();
      return next;
    });
    if (meet && goal != Goal::meeting && !rests_on_face() && make_tetrahedron(*this, simplex_))
      expand(goal);
    return meet;
  }

  [[nodiscard]] bool gave_up() const { return gave_up_; }

  [[nodiscard]] Magnitude value() const {
    return ratio_of(magnitude_of(level_), magnitude_of(squared_length(direction_)),
                    magnitude_of(denominator_));
  }

  [[nodiscard]] bool is_at_most(double distance) const {
    const int side = sign(level_);
    if (side != sign(distance)) return side < sign(distance);
    const auto bound = denominator_ * Of<1>(distance);
    return side * sign(level_ * level_ - bound * bound * squared_length(direction_)) <= 0;
  }

  [[nodiscard]] Rational signed_square() const {
    using kernel::value_of;
    return kernel::to_rational(sign(level_) * value_of(level_ * level_) /
                               value_of(squared_length(direction_) * denominator_ * denominator_));
  }

  [[nodiscard]] Vector3 unit_normal() const { return unit(rough(direction_)) + Vector3{}; }

  /// Returns finish(numerators, denominator) for the rotated point of one shape that is nearest.
  template <class Finish>
  auto witness(std::uint32_t Corner::* vertex, const Finish& finish) const {
    const bool first = vertex == &Corner::first;
    const auto& [rows, below] = first ? first_map_ : second_map_;
    const auto weights = simplex_.weights();
    VectorOf<Numbers, 25> sum{};
    Of<24> total{};
    for (std::size_t i = 0; i < simplex_.points().size(); ++i) {
      const std::size_t number = simplex_.points()[i].corner.*vertex;
      sum = sum + vertex_of(first ? difference_.first : difference_.second, number) * weights[i];
      total = total + weights[i];
    }
    return finish(times(rows, sum), total * below);
  }

  // The Space of EPA.

  static Corner keep(const Point& p) { return p.corner; }

  Point point(const Corner& corner) {
    const auto known = std::span(known_).first(std::min(count_, known_.size()));
    const auto found = std::ranges::find(known, corner, &Point::corner);
    if (found != known.end()) return *found;
    return known_[count_++ % known_.size()] = {
               corner, offsets_[corner.end] +
                           (times(second_map_.rows, vertex_of(difference_.second, corner.second)) *
                                first_map_.denominator -
                            times(first_map_.rows, vertex_of(difference_.first, corner.first)) *
                                second_map_.denominator)};
  }

  /// The same direction to within 2^-50, with its largest coordinate from 1/2 to 2.
  static Vector3 rough(const auto& v) {
    const auto parts = map(v, [](const auto& x) { return magnitude_of(x); });
    long top = std::numeric_limits<long>::min() / 2;
    for (const Magnitude& part : parts)
      top = part.fraction == 0 ? top : std::max(top, part.exponent);
    return map(parts, [&](const Magnitude& part) { return part.times_power_of_two(-top); });
  }

  static auto normal(const Epa<Solver>& epa, const Face& face) {
    const Point a = epa.corner(face, 0);
    return cross(epa.corner(face, 2).at - a.at, epa.corner(face, 1).at - a.at);
  }

  static bool set_plane(Plane& plane, const Point& a, const Point& b, const Point& c) {
    const auto across = cross(c.at - a.at, b.at - a.at);
    plane.height =
        ratio_of(magnitude_of(dot(across, a.at)), magnitude_of(squared_length(across)), {1, 0});
    return true;
  }

  static bool may_be_nearest(const Face& /*face*/) { return true; }

  static bool sees(const Epa<Solver>& epa, const Face& face, const Point& p) {
    return sign(dot(normal(epa, face), p.at - epa.corner(face, 0).at)) < 0;
  }

  /// Of faces that are equally deep, one that holds the origin's foot comes first.
  static bool is_deeper(const Epa<Solver>& epa, const Face& f, const Face& g) {
    const Magnitude& a = f.plane.height;
    const Magnitude& b = g.plane.height;
    if ((a.fraction == 0) != (b.fraction == 0)) return b.fraction == 0;
    if (a.fraction != 0) {
      const double ratio =
          Magnitude{a.fraction / b.fraction, a.exponent}.times_power_of_two(-b.exponent);
      if (std::fabs(ratio - 1) > 4 * ratio_error) return ratio > 1;
      const auto m = normal(epa, f);
      const auto n = normal(epa, g);
      const auto s = dot(m, epa.corner(f, 0).at);
      const auto t = dot(n, epa.corner(g, 0).at);
      if (const int order = sign(s * s * squared_length(n) - t * t * squared_length(m)))
        return order > 0;
    }
    const auto holds_foot = [&](const Face& face) {
      PairSimplex<Numbers> triangle(epa.corner(face, 0));
      for (const std::size_t k : {1U, 2U}) triangle.append(epa.corner(face, k));
      return std::ranges::all_of(triangle.weights(), [](const auto& w) { return sign(w) >= 0; });
    };
    return !holds_foot(f) && holds_foot(g);
  }

  std::optional<Point> beyond(const auto& direction, const Point& from) {
    kernel::checkpoint();
    direction_ = as_direction<Numbers>(direction);
    const auto& [start, end] = difference_.ends;
    const bool later = start != end && sign(dot(direction_, offsets_[1] - offsets_[0])) < 0;
    Point found =
        point({support(difference_.first, transposed_times(first_map_.rows, direction_)),
               support(difference_.second, -transposed_times(second_map_.rows, direction_)),
               later ? 1U : 0U});
    level_ = dot(direction_, found.at);
    if (sign(level_ - dot(direction_, from.at)) < 0) return found;
    return std::nullopt;
  }

 private:
  static VectorOf<Numbers, 1> exact(const std::array<double, 3>& v) {
    return map(Vector3{v}, [](double x) { return Of<1>(x); });
  }

  static VectorOf<Numbers, 1> vertex_of(const Body& body, std::size_t i) {
    if constexpr (std::is_same_v<Numbers, Rationals>) {
      return body.exact_vertex(i);
    } else {
      return exact(body.vertex(i));
    }
  }

  [[nodiscard]] VectorOf<Numbers, 6> offset_at(std::size_t end) const {
    if (end == 1 && difference_.ends[0] == difference_.ends[1]) return {};
    return (exact(difference_.second.pose().translation) -
            exact(difference_.first.pose().translation) +
            exact(difference_.along) * Of<1>(difference_.ends[end])) *
           denominator_;
  }

  /// A vertex with no neighbour that is farther is the farthest.
  static std::uint32_t support(Body& body, const VectorOf<Numbers, 20>& direction) {
    const Vector3 rounded = rough(direction);
    body.climb(rounded);
    std::size_t at = body.certify(rounded);
    const auto gains = [&](std::size_t other) {
      if (sign(dot(direction, vertex_of(body, other) - vertex_of(body, at))) <= 0) return false;
      at = other;
      return true;
    };
    while (largest(rounded) > 0 && body.any_rival(at, rounded, gains)) continue;
    return static_cast<std::uint32_t>(at);
  }

  /// Whether the filter has found a face that goes through the origin, as at resting contact.
  bool rests_on_face() {
    if (face_[0] == face_[1]) return false;
    const Point a = point(face_[0]);
    const auto across = cross(point(face_[1]).at - a.at, point(face_[2]).at - a.at);
    return !PairSimplex<Numbers>::is_zero(across) && !beyond(across, a) && sign(level_) == 0;
  }

  [[gnu::noinline]] void expand(Goal goal) {
    Epa<Solver> epa(*this);
    const Face& face = *epa.run(simplex_.points(), [&](const Face& nearest) {
      gave_up_ = goal == Goal::value_in_place && epa.is_full();
      return gave_up_ || (goal == Goal::sign && nearest.plane.height.fraction != 0);
    });
    simplex_.assign(epa.corner(face, 0), epa.corner(face, 1), epa.corner(face, 2));
    direction_ = as_direction<Numbers>(normal(epa, face));
    level_ = dot(direction_, simplex_.points()[0].at);
  }

  const Difference& difference_;
  std::span<const Corner> hints_;
  std::array<Corner, 3> face_;
  Quotient<Of<2>> first_map_;
  Quotient<Of<2>> second_map_;
  Of<4> denominator_;
  std::array<VectorOf<Numbers, 6>, 2> offsets_;
  /// The latest points that were computed.
  std::array<Point, 8> known_;
  std::size_t count_ = 0;
  PairSimplex<Numbers> simplex_;
  VectorOf<Numbers, 18> direction_;
  Of<24> level_;
  bool gave_up_ = false;
};

template <class Use>
auto with_solver(const Difference& difference, const Estimate& start, const Use& use) {
  const auto in = [&]<class Numbers>(Numbers) __attribute__((noinline)) {
    Solver<Numbers> solver(difference, start);
    return use(solver);
  };
  return difference.first.has_doubles() && difference.second.has_doubles() ? in(Dyadics())
                                                                           : in(Rationals());
}

}  // namespace

bool exactly_within(const Difference& difference, const Estimate& start, double distance) {
  return with_solver(difference, start, [&](auto& solver) {
    if (distance == 0) return solver.solve(Goal::meeting);
    solver.solve(Goal::value);
    return solver.is_at_most(distance);
  });
}

void settle_sign(const Difference& difference, const Estimate& start, Proximity& proximity) {
  const Magnitude bound = with_solver(difference, start, [&](auto& solver) {
    solver.solve(Goal::sign);
    return solver.value();
  });
  if (bound.fraction >= 0) proximity.lower = bound_on(bound, -1);
  if (bound.fraction <= 0) proximity.upper = bound_on(bound, 1);
}

Proximity exact_proximity(const Difference& difference, const Estimate& start) {
  return with_solver(difference, start, [&](auto& solver) {
    solver.solve(Goal::value);
    const auto on = [&](const Body& body, std::uint32_t Corner::* vertex) {
      return solver.witness(vertex, [&](const auto& above, const auto& below) {
        return kernel::point_at<Point3>(kernel::by_axis<3>([&](std::size_t k) {
          const Magnitude turned = ratio_of(magnitude_of(above[k]), {1, 0}, magnitude_of(below));
          const double shift = body.pose().translation[k];
          const double sum = turned.times_power_of_two(0) + shift;
          // The translation may bring it back into range.
          return std::isinf(sum) ? 2 * (turned.times_power_of_two(-1) + shift / 2) : sum;
        }));
      });
    };
    const Magnitude value = solver.value();
    return Proximity{bound_on(value, -1), bound_on(value, 1), on(difference.first, &Corner::first),
                     on(difference.second, &Corner::second),
                     kernel::point_at<Point3>(solver.unit_normal())};
  });
}

std::optional<double> depth_in_place(const Difference& difference) {
  return with_solver(difference, {}, [&](auto& solver) -> std::optional<double> {
    solver.solve(Goal::value_in_place);
    if (solver.gave_up()) return std::nullopt;
    return -solver.value().times_power_of_two(0);
  });
}

Rational exact_signed_square(const Difference& difference, const Estimate& start) {
  return with_solver(difference, start, [&](auto& solver) {
    solver.solve(Goal::value);
    return solver.signed_square();
  });
}

Distance3 exact_distance(const Difference& difference, const Estimate& start) {
  return with_solver(difference, start, [&](auto& solver) {
    if (!solver.solve(Goal::meeting)) solver.solve(Goal::value);
    const auto exact = [](const auto& above, const auto& below) {
      return kernel::quotient(above, below);
    };
    const ExactPoint3 first = solver.witness(&Corner::first, exact);
    const ExactPoint3 second = solver.witness(&Corner::second, exact);
    const Rational square = squared_length(kernel::vector_of(second) - kernel::vector_of(first));
    return Distance3{convex::square_root(square), first, second};
  });
}

}  // namespace exacthull::collision
