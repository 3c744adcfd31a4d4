#include "oracle/verify/flaw.hpp"

#include <limits>
#include <ostream>

#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/mpfr_scope.hpp"

namespace exacthull {
namespace checker {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// The parts of a flaw, in words.
template <std::size_t Axes>
struct Words {
  [[nodiscard]] std::string name(Id id) const {
    return "vertex " + std::to_string(table.position_in_claim(id)) + " " + table.text(id);
  }
  [[nodiscard]] std::string span(std::size_t i) const {
    return "from " + name(flaw.segments[i][0]) + " to " + name(flaw.segments[i][1]);
  }
  [[nodiscard]] std::string face(std::size_t i) const {
    return "face " + std::to_string(flaw.faces[i]);
  }
  /// What one segment or three stand for, in space.
  [[nodiscard]] std::string side() const {
    const auto [a, b] = flaw.segments[0];
    if (flaw.segments.size() == 1) return a == b ? "the only " + name(a) : "the edge " + span(0);
    return "the triangle of " + name(a) + ", " + name(b) + " and " + name(flaw.segments[2][0]);
  }

  const PointTable<Axes>& table;
  const Flaw& flaw;
  const std::string& distance;
  std::string point =
      flaw.point ? "point " + std::to_string(*flaw.point) + " " + table.text(*flaw.point) : "";
  std::string vertex = flaw.vertex ? name(*flaw.vertex) : "";
};

template <std::size_t Axes>
std::string shared_sentence(const Words<Axes>& words) {
  const auto& [table, flaw, distance, point, vertex] = words;
  if (flaw.kind == FaultKind::empty) return "the claim is empty, but the input has " + point;
  if (!flaw.point) return vertex + " is no input point: the input is empty";
  return vertex + " is no input point; the nearest is " + point + ", " + distance + " away";
}

std::string sentence(const Words<3>& words) {
  const auto& [table, flaw, distance, point, vertex] = words;
  switch (flaw.kind) {
    case FaultKind::outside:
      return point + " is outside, " + distance + " from " + words.side();
    case FaultKind::reflex:
      return "the surface has a dent: " +
             (flaw.vertex ? vertex : "the middle of " + words.face(0)) + " lies " + distance +
             " behind " + words.side();
    case FaultKind::interior:
      return vertex + " is not on the hull: it lies " + distance + " behind " + words.side();
    case FaultKind::crossing:
      return "the surface folds over itself: " + words.face(0) + " is turned back, by " + distance +
             ", in " + words.side();
    case FaultKind::winding:
      return "the surface winds twice or more: " + words.face(0) + " and " + words.face(1) +
             " cover the same part of the hull";
    case FaultKind::hole:
      if (flaw.faces.empty()) return "no surface encloses " + words.side();
      return "the surface has a hole: no face adjoins " + words.face(0) + " along the edge " +
             words.span(0) +
             (flaw.squared_distance ? ", whose middle is " + distance + " inside the outline" : "");
    case FaultKind::flipped:
      return words.face(0) + " is flipped: it and " + words.face(1) + " both run " + words.span(0);
    case FaultKind::doubled:
      return "the surface is doubled: " + words.face(0) + " and " + words.face(1) +
             (flaw.segments.size() == 1 ? " both run " + words.span(0)
                                        : " cover the same part of the hull, one facing each way");
    case FaultKind::inward:
      return "the faces point inward: from outside, " + words.face(0) + " runs clockwise";
    case FaultKind::warped:
      return "the claim is a sheet, but " + vertex + " is " + distance + " off the plane of " +
             words.side();
    default:
      return shared_sentence(words);
  }
}

std::string sentence(const Words<2>& words) {
  const Flaw& flaw = words.flaw;
  const std::string& distance = words.distance;
  const std::string& point = words.point;
  const std::string& vertex = words.vertex;
  const auto span = [&](std::size_t i) { return words.span(i); };
  const auto stray = [&] { return vertex + " is " + distance + " off the way " + span(0); };
  const auto doubling = [&] {
    return "doubles back by " + distance + ", " + span(1) + ", on its way " + span(0);
  };

  switch (flaw.kind) {
    case FaultKind::outside:
      if (flaw.segments[0][0] == flaw.segments[0][1]) {
        return point + " is " + distance + " away from the only " + words.name(flaw.segments[0][0]);
      }
      return point + " is outside the edge " + span(0) + ", by " + distance;
    case FaultKind::reflex:
      return vertex + " is reflex: it lies " + distance + " inside the segment " + span(0);
    case FaultKind::crossing:
      if (flaw.segments.size() == 1) return "the ring crosses itself: " + stray();
      return "the ring crosses itself: the edge " + span(1) + " meets the edge " + span(2) +
             ", and " + stray();
    case FaultKind::winding:
      if (flaw.segments.size() == 1) return "the ring winds twice or more: " + stray();
      return "the ring winds twice or more: it " + doubling();
    case FaultKind::backtrack:
      return "the ring " + doubling();
    case FaultKind::interior:
      return vertex + " is not on the hull: it lies " + distance + " inside the edge " + span(0);
    case FaultKind::repeated:
      return vertex + " was listed before";
    case FaultKind::wrong_start:
      return "the list should start at " + vertex + ", which has the least x, then the least y";
    case FaultKind::wrong_direction:
      return "the vertices run in the wrong direction, " + span(0);
    case FaultKind::collinear_kept:
      return vertex + " is no corner: it lies inside the edge " + span(0);
    case FaultKind::collinear_dropped:
      return point + " is not listed, but lies inside the edge " + span(0);
    case FaultKind::higher_index:
      return vertex + " should have the lowest index of its copies, that of " + point;
    default:
      return shared_sentence(words);
  }
}

}  // namespace

Distance root_of(const mpq_class& square) {
  const kernel::MpfrScope scope;
  // The square of a double has 106 bits, so the first rounding cannot step past one.
  MPFR_DECL_INIT(wide, 128);
  MPFR_DECL_INIT(root, 53);
  mpfr_set_q(wide, square.get_mpq_t(), MPFR_RNDU);
  mpfr_sqrt(root, wide, MPFR_RNDU);
  const double rounded = mpfr_get_d(root, MPFR_RNDU);
  if (mpfr_cmp_d(root, rounded) == 0) return {rounded, kernel::digits_of(rounded)};

  // Too small or too large for a double to tell the size.
  std::array<char, 8> digits{};
  mpfr_exp_t exponent = 0;
  mpfr_get_str(digits.data(), &exponent, 10, 3, root, MPFR_RNDU);
  return {rounded, std::string(digits.data()).insert(1, ".") + "e" + std::to_string(exponent - 1)};
}

template <std::size_t Axes>
Fault describe(const PointTable<Axes>& table, const Flaw& flaw) {
  Fault fault{.kind = flaw.kind, .point = flaw.point, .faces = flaw.faces};
  if (flaw.vertex) fault.vertex = table.position_in_claim(*flaw.vertex);
  for (const auto& [from, to] : flaw.segments) {
    fault.segments.push_back({table.position_in_claim(from), table.position_in_claim(to)});
  }
  Distance distance{infinity, ""};
  if (flaw.squared_distance) {
    fault.squared_distance = kernel::to_rational(*flaw.squared_distance);
    distance = root_of(*flaw.squared_distance);
  }
  fault.distance = distance.rounded_up;
  fault.message = sentence(Words<Axes>{table, flaw, distance.text});
  return fault;
}

template Fault describe(const PointTable<2>&, const Flaw&);
template Fault describe(const PointTable<3>&, const Flaw&);

Fault not_finite_vertex(std::size_t position) {
  return {.kind = FaultKind::not_finite,
          .vertex = position,
          .distance = infinity,
          .message = "vertex " + std::to_string(position) + " has a NaN or an infinity",
          .relative_distance = infinity};
}

Fault bad_index(const std::string& place, std::size_t index, std::size_t count,
                const std::string& things) {
  return {.kind = FaultKind::bad_index,
          .distance = infinity,
          .message = place + " index " + std::to_string(index) + ", but there are " +
                     std::to_string(count) + " " + things + ", counted from 0",
          .relative_distance = infinity};
}

}  // namespace checker

std::string_view name_of(FaultKind kind) {
  constexpr std::array names{
      "outside",       "not-input",   "reflex",          "crossing",       "winding",
      "backtrack",     "interior",    "empty",           "not-finite",     "bad-index",
      "repeated",      "wrong-start", "wrong-direction", "collinear-kept", "collinear-dropped",
      "higher-index",  "hole",        "flipped",         "doubled",        "warped",
      "inward",        "plane",       "measure",         "missed-contact", "false-contact",
      "wrong-distance"};
  static_assert(names.size() == static_cast<std::size_t>(FaultKind::wrong_distance) + 1);
  const auto index = static_cast<std::size_t>(kind);
  if (index >= names.size()) throw Error("no such kind of fault: " + std::to_string(index));
  return names[index];
}

std::ostream& operator<<(std::ostream& out, const Verdict& verdict) {
  out << (verdict ? "correct" : "wrong");
  for (const Fault& fault : verdict.faults) {
    out << "\n  " << name_of(fault.kind) << ": " << fault.message;
  }
  for (const Fault& fault : verdict.tolerated) {
    out << "\n  within the tolerance, " << name_of(fault.kind) << ": " << fault.message;
  }
  return out;
}

}  // namespace exacthull
