#include "oracle/audit/separation.hpp"

#include <cmath>
#include <limits>

#include "kernel/numbers/digits.hpp"
#include "oracle/audit/example.hpp"
#include "oracle/verify/flaw.hpp"
#include "oracle/verify/spatial/geometry_3.hpp"
#include "oracle/verify/spatial/origin_distance.hpp"
#include "oracle/verify/tolerance.hpp"

namespace exacthull::auditor {
namespace {

using checker::ExactVector;

collision::SignedDistance distance_of(const Input<Body>& pair) {
  return collision::signed_distance_of(ConvexPolyhedron(pair[0].points), pose_of(pair[0]),
                                       ConvexPolyhedron(pair[1].points), pose_of(pair[1]))
      .value();
}

/// The corners, without the translation. It does not use Pose, which is under test too.
std::vector<ExactVector> turned_corners(const Body& body) {
  const Hull3 hull = convex_hull_3(body.points);
  require_certified(verify_3(body.points, detail::claim_of_3(hull).faces), text_of(body.points));
  const auto [w, x, y, z] = body.quaternion_wxyz;
  const ExactVector axis{x, y, z};
  const mpq_class real(w);
  const mpq_class factor = 2 / (real * real + squared_length(axis));
  std::vector<ExactVector> corners;
  for (const std::size_t index : hull.indices()) {
    const ExactVector p = kernel::mpq_vector_of(body.points[index]);
    const ExactVector once = cross(axis, p);
    corners.push_back(p + (once * real + cross(axis, once)) * factor);
  }
  return corners;
}

ExactVector shift_of(const Input<Body>& pair) {
  return kernel::mpq_vector_of(pair[1].translation) - kernel::mpq_vector_of(pair[0].translation);
}

mpq_class largest_in(const ExactVector& v) { return std::ranges::max(greatest_of(v, -v)); }

/// Severity goes by the box of both bodies, as for a hull.
checker::Tolerance tolerance_for(const Input<Body>& pair, const VerifyOptions& options) {
  mpq_class reach = largest_in(shift_of(pair));
  std::optional<std::array<ExactVector, 2>> box;
  for (const Body& body : pair) {
    for (const ExactVector& corner : turned_corners(body)) {
      reach = std::max(reach, largest_in(corner));
      const ExactVector p = corner + kernel::mpq_vector_of(body.translation);
      box = box ? std::array{least_of((*box)[0], p), greatest_of((*box)[1], p)} : std::array{p, p};
    }
  }
  const auto& [low, high] = box.value();
  const mpq_class largest = std::max({reach, largest_in(low), largest_in(high)});
  checker::Tolerance tolerance(reach, largest, options);
  tolerance.last_bit = checker::Tolerance(largest_in(high - low), largest, options).last_bit;
  return tolerance;
}

/// Whether the truth, given as its signed square, is within `reach` of the number.
bool is_near(const mpq_class& truth, const mpq_class& number, const mpq_class& reach) {
  const auto signed_square = [](const mpq_class& x) -> mpq_class { return x * abs(x); };
  return signed_square(number - reach) <= truth && truth <= signed_square(number + reach);
}

/// T is double or float.
template <class T>
bool is_beside(const mpq_class& truth, double number) {
  constexpr T most = std::numeric_limits<T>::max();
  if (!(std::fabs(number) <= most)) return false;
  const auto own = static_cast<T>(number);
  const mpq_class below(std::nextafter(own, -most));
  const mpq_class above(std::nextafter(own, most));
  return below * abs(below) < truth && truth < above * abs(above);
}

/// The least positive double that is at least the error, or infinity.
double error_of(const mpq_class& truth, double number) {
  std::uint64_t too_small = 0;
  auto enough = std::bit_cast<std::uint64_t>(std::numeric_limits<double>::infinity());
  while (enough - too_small > 1) {
    const std::uint64_t middle = too_small + (enough - too_small) / 2;
    (is_near(truth, number, std::bit_cast<double>(middle)) ? enough : too_small) = middle;
  }
  return std::bit_cast<double>(enough);
}

Fault fault_in(std::variant<bool, double> answer, const collision::SignedDistance& truth) {
  const std::string size = kernel::digits_of(truth.size.to_double());
  if (const double* number = std::get_if<double>(&answer)) {
    return {.kind = std::isfinite(*number) ? FaultKind::wrong_distance : FaultKind::not_finite,
            .message = "it says that the signed distance is " + kernel::digits_of(*number) +
                       ", but it is " + (truth.sign < 0 ? "-" : "") + size};
  }
  if (truth.sign > 0) {
    return {.kind = FaultKind::false_contact,
            .message = "it says that they meet, but they are " + size + " apart"};
  }
  return {.kind = FaultKind::missed_contact,
          .message = "it says that they are apart, but they " +
                     (truth.sign == 0 ? "touch" : "overlap by " + size)};
}

}  // namespace

Pose pose_of(const Body& body) {
  if (body.matrix) return Pose::from_matrix(*body.matrix, body.translation);
  const auto [w, x, y, z] = body.quaternion_wxyz;
  return Pose::from_quaternion({.w = w, .x = x, .y = y, .z = z}, body.translation);
}

collision::SignedDistance certified_distance(const Input<Body>& pair) {
  const std::vector<ExactVector> first = turned_corners(pair[0]);
  const ExactVector shift = shift_of(pair);
  std::vector<ExactPoint3> difference;
  for (const ExactVector& b : turned_corners(pair[1])) {
    for (const ExactVector& a : first) {
      const auto [x, y, z] = b + shift - a;
      difference.push_back(
          {kernel::to_rational(x), kernel::to_rational(y), kernel::to_rational(z)});
    }
  }
  collision::SignedDistance truth = distance_of(pair);
  if (kernel::to_mpq(truth.signed_square) !=
      checker::signed_square_from_origin(std::move(difference))) {
    throw Error("a defect in exacthull: its own signed distance fails verification. The pair:\n" +
                text_of(pair));
  }
  return truth;
}

Verdict verify_separation(const Input<Body>& pair, std::variant<bool, double> answer,
                          const VerifyOptions& options, corpus::Numbers numbers) {
  const collision::SignedDistance truth = distance_of(pair);
  const mpq_class& square = kernel::to_mpq(truth.signed_square);
  const bool is_number = std::holds_alternative<double>(answer);
  // A wrong yes or no would have been right at a distance of 0, or just beside it.
  const double number = is_number ? std::get<double>(answer) : 0;
  if (is_number ? (numbers == corpus::Numbers::float32 ? is_beside<float>
                                                       : is_beside<double>)(square, number)
                : std::get<bool>(answer) == (truth.sign <= 0)) {
    return {};
  }
  Fault fault = fault_in(answer, truth);
  fault.distance = fault.relative_distance = std::numeric_limits<double>::infinity();
  if (!std::isfinite(number)) return {{fault}};

  const checker::Tolerance tolerance = tolerance_for(pair, options);
  // An answer that is excused is not measured: that would cost more than all the rest.
  if ((tolerance.allowed > 0 || options.relative_tolerance > Rational()) &&
      is_near(square, number, tolerance.allowed))
    return {};
  fault.distance = error_of(square, number);
  fault.gross = !is_near(square, number, tolerance.last_bit);
  if (std::isfinite(fault.distance) && tolerance.size != 0) {
    fault.relative_distance =
        kernel::to_double(fault.distance / tolerance.size, kernel::Rounding::up);
  }
  return {{fault}};
}

}  // namespace exacthull::auditor
