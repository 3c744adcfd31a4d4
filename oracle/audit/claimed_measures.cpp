#include "oracle/audit/claimed_measures.hpp"

#include <cmath>
#include <limits>

#include <exacthull/measures_3.hpp>

#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/interval.hpp"
#include "oracle/audit/example.hpp"
#include "oracle/verify/flaw.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull::auditor {
namespace {

using kernel::Interval;

ConvexPolygon certified_shape(const Points& points) {
  ConvexPolygon shape(points);
  require_certified(verify_indices(points, shape.indices()));
  return shape;
}

ConvexPolyhedron certified_shape(const Points3& points) {
  const Hull3 hull = convex_hull_3(points);
  require_certified(verify_3(points, detail::claim_of_3(hull).faces));
  return {points, hull};
}

std::array<Real, 2> measures_of(const ConvexPolygon& shape) {
  return {area(shape), perimeter(shape)};
}
std::array<Real, 2> measures_of(const ConvexPolyhedron& shape) {
  return {volume(shape), area(shape)};
}

template <class Set>
class MeasureJudge {
 public:
  MeasureJudge(const Set& points, const VerifyOptions& options)
      : shape_(certified_shape(points)),
        tolerance_(checker::PointTable<axes>(points), options),
        rounding_((tolerance_.magnitude >> 40U) + 0x1p-1070),
        surely_rounding_(kernel::to_double(rounding_, kernel::Rounding::down)) {}

  void judge(const ClaimedMeasures& claimed, Verdict& verdict) {
    for (std::size_t face = 0; face < claimed.equations.size() / (axes + 1); ++face) {
      kernel::checkpoint(face);
      judge_plane(face, std::span(claimed.equations).subspan(face * (axes + 1), axes + 1),
                  std::span(claimed.corners).subspan(face * axes * axes, axes * axes));
    }
    record(verdict);
    // How fast the measures of the input's bounding cube grow as its sides move out.
    const mpq_class& size = tolerance_.size;
    const auto [inside, round] = measures_of(shape_);
    judge_number("volume", claimed.volume, inside,
                 axes == 2 ? mpq_class(4 * size) : 6 * size * size);
    std::optional<double> surface = claimed.area;
    if constexpr (axes == 3) {
      // A flat hull may count one side or both.
      if (shape_.dimension() == Dimension3::polygon && surface > 1.5 * round.to_double())
        *surface /= 2;
    }
    judge_number("area", surface, round, axes == 2 ? mpq_class(8) : 24 * size);
    record(verdict);
  }

 private:
  static constexpr std::size_t axes = std::same_as<Set, Points> ? 2 : 3;
  using P = kernel::PointIn<axes>;

  /// No square stands for a fault that no tolerance excuses.
  void note(Fault fault, const std::optional<mpq_class>& square) {
    if (square && *square <= rounding_ * rounding_) return;
    fault.distance = std::numeric_limits<double>::infinity();
    if (square) {
      fault.squared_distance = kernel::to_rational(*square);
      fault.distance = checker::root_of(*square).rounded_up;
    }
    if (!worst_ || fault.distance > worst_->distance) worst_ = std::move(fault);
  }

  void record(Verdict& verdict) {
    if (worst_) tolerance_.record(*std::exchange(worst_, {}), verdict);
  }

  void judge_number(const std::string& name, std::optional<double> claimed, const Real& right,
                    const mpq_class& rate) {
    const double nearest = right.to_double();
    if (!claimed || *claimed == nearest) return;
    std::optional<mpq_class> square;
    if (std::isfinite(*claimed) && std::isfinite(nearest) && rate != 0) {
      const mpq_class move = (mpq_class(*claimed) - nearest) / rate;
      square = move * move;
    }
    note({.kind = FaultKind::measure,
          .message = "its " + name + " is " + kernel::digits_of(*claimed) + ", and should be " +
                     kernel::digits_of(nearest)},
         square);
  }

  template <class Numbers>
  static P point_in(const Numbers& numbers) {
    std::array<double, axes> coordinates{};
    std::copy_n(numbers.begin(), axes, coordinates.begin());
    return kernel::point_at<P>(coordinates);
  }

  /// `p` is the point, or the nearest doubles.
  [[nodiscard]] bool is_surely_on(const P& normal, double offset, const P& p) const {
    Interval height{offset, 0};
    double longest = 0;
    for (const auto axis : kernel::members_of<P>()) {
      height = height + Interval{normal.*axis, 0} * Interval::around(p.*axis);
      longest = std::max(longest, std::fabs(normal.*axis));
    }
    const double bar = (Interval{longest, 0} * Interval{surely_rounding_, 0}).lower();
    return height.upper() <= bar && -height.lower() <= bar;
  }

  void judge_plane(std::size_t face, std::span<const double> row, std::span<const double> corners) {
    Fault fault{.kind = FaultKind::plane, .faces = {face}};
    const auto name = [&] { return "equation " + std::to_string(face); };
    const P normal = point_in(row);
    const double offset = row.back();
    if (!kernel::is_finite(normal) || normal == P{} || std::isnan(offset)) {
      fault.message = name() + " is no plane";
      return note(fault, std::nullopt);
    }
    const auto measure = [&](const kernel::ExactPointIn<axes>& p, const char* what) {
      const auto way = kernel::mpq_vector_of(normal);
      const mpq_class reach = dot(way, kernel::mpq_vector_of(p));
      std::optional<mpq_class> square;
      if (std::isfinite(offset)) {
        square = (reach + offset) * (reach + offset) / squared_length(way);
      } else if (kernel::to_double(reach, kernel::Rounding::up) == -offset ||
                 kernel::to_double(reach) == -offset) {
        return;
      }
      fault.message = "the plane of " + name() + " is " +
                      (square ? checker::root_of(*square).text : "infinitely far") + " from " +
                      what;
      note(fault, square);
    };
    const std::size_t top = extreme_vertex(shape_, normal).value();
    if (!is_surely_on(normal, offset, shape_.vertex(top))) {
      measure(shape_.exact_vertex(top), "the point that is farthest along its normal");
    }
    for (std::size_t i = 0; i < axes; ++i) {
      const P corner = point_in(corners.subspan(i * axes));
      if (kernel::is_finite(corner) && !is_surely_on(normal, offset, corner)) {
        measure(kernel::to_exact(corner), "a corner of its face");
      }
    }
  }

  decltype(certified_shape(std::declval<const Set&>())) shape_;
  checker::Tolerance tolerance_;
  mpq_class rounding_;
  double surely_rounding_;
  std::optional<Fault> worst_;
};

}  // namespace

template <class Set>
void judge_measures(const Set& points, const ClaimedMeasures& measures,
                    const VerifyOptions& options, Verdict& verdict) {
  if (verdict && points.size() > 0) MeasureJudge<Set>(points, options).judge(measures, verdict);
}

template void judge_measures(const Points&, const ClaimedMeasures&, const VerifyOptions&, Verdict&);
template void judge_measures(const Points3&, const ClaimedMeasures&, const VerifyOptions&,
                             Verdict&);

}  // namespace exacthull::auditor
