#include "interfaces/command/enclosure.hpp"

#include <iostream>

#include <exacthull/measures_3.hpp>

#include "formats/enclosed.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::command {
namespace {

struct Excess {
  std::string quantity;
  /// Nothing when the hull had none of the quantity.
  std::optional<Rational> share;
};

Excess excess_between(std::string quantity, const Real& inner, const Real& outer) {
  // A slanted area is a square root.
  const auto value = [](const Real& size) {
    const std::optional<Rational> exact = size.to_rational();
    return exact ? *exact : Rational(size.to_decimal(40));
  };
  if (inner == Real()) return {std::move(quantity)};
  return {std::move(quantity), value(outer) / value(inner) - Rational(1)};
}

Excess excess_of(const ConvexPolygon& inner, const ConvexPolygon& outer) {
  return excess_between("area", area(inner), area(outer));
}

Excess excess_of(const ConvexPolyhedron& inner, const ConvexPolyhedron& outer) {
  if (outer.dimension() == Dimension3::polygon) {
    return excess_between("area", area(inner), area(outer));
  }
  return excess_between("volume", volume(inner), volume(outer));
}

std::string excess_text(const Excess& excess) {
  if (!excess.share) return "the hull itself has no " + excess.quantity;
  const std::size_t digits = *excess.share < Rational(9) ? 3 : 6;  // Three would need an exponent.
  return Real(*excess.share * Rational(100)).to_decimal(digits) + "% more " + excess.quantity;
}

std::optional<double> distance_flag(const Arguments& arguments, const std::string& flag,
                                    kernel::Rounding rounding) {
  const std::optional<std::string> text = arguments.text(flag);
  if (!text) return std::nullopt;
  const auto length = formats::read_number<Rational>(flag, *text);
  if (length < Rational()) throw Error(flag + " must be 0 or more, not " + formats::excerpt(*text));
  return kernel::to_double(kernel::to_mpq(length), rounding);
}

}  // namespace

std::optional<Enclosure> enclosure_of(const Arguments& arguments) {
  constexpr std::array flags{"--max-vertices", "--margin", "--floats", "--max-faces", "--max-gap"};
  const auto* const given =
      std::ranges::find_if(flags, [&](auto flag) { return arguments.has(flag); });
  if (given == flags.end()) return std::nullopt;
  for (const std::string flag : {"--indices", "--keep-collinear"}) {
    if (!arguments.has(flag)) continue;
    throw Error(flag + " names points of the input, and " + *given + " makes new ones");
  }
  return Enclosure{.max_vertices = arguments.whole_number("--max-vertices"),
                   .margin = distance_flag(arguments, "--margin", kernel::Rounding::up).value_or(0),
                   .floats = arguments.has("--floats"),
                   .max_faces = arguments.whole_number("--max-faces"),
                   .max_gap = distance_flag(arguments, "--max-gap", kernel::Rounding::down)};
}

template <class P>
void enclose(std::vector<FileHull<P>>& hulls, const Enclosure& terms, HullFormat format,
             Winding winding) {
  using Convex = typename SpaceOf<P>::Convex;
  constexpr bool exact = std::is_same_v<decltype(P::x), Rational>;
  std::size_t before = 0;
  std::size_t after = 0;
  std::optional<Excess> largest;
  Real gap;
  for (FileHull<P>& hull : hulls) {
    const Convex inner(hull.vertices);
    auto [outer, rows] = enclosed_for(
        format, exact ? formats::Numbers::exact : formats::Numbers::nearest, inner, terms);
    hull.half_spaces = std::move(rows);
    before += inner.size();
    after += outer.size();
    Excess excess = excess_of(inner, outer);
    if (!largest || excess.share > largest->share) largest = std::move(excess);
    gap = std::max(gap, hausdorff_distance(inner, outer).value_or(Real()));

    hull.indices.clear();
    hull.dimension = outer.dimension();
    if constexpr (!exact) {
      hull.vertices = outer.vertices();
    } else {
      hull.vertices = outer.exact_vertices();
    }
    hull.faces = SpaceOf<P>::faces_of(outer);
    if (winding == Winding::clockwise && !outer.empty()) {
      std::ranges::reverse(std::span(hull.vertices).subspan(1));
    }
  }
  if (!largest) return;
  std::cerr << "exacthull: " << after << " vertices in place of " << before << "; "
            << (hulls.size() > 1 && largest->share ? "at most " : "") << excess_text(*largest)
            << "\nexacthull: the widest gap (Hausdorff distance) is " << gap.to_decimal(6) << '\n';
}

template void enclose(std::vector<FileHull<Point>>&, const Enclosure&, HullFormat, Winding);
template void enclose(std::vector<FileHull<Point3>>&, const Enclosure&, HullFormat, Winding);
template void enclose(std::vector<FileHull<ExactPoint>>&, const Enclosure&, HullFormat, Winding);
template void enclose(std::vector<FileHull<ExactPoint3>>&, const Enclosure&, HullFormat, Winding);

}  // namespace exacthull::command
