#include "interfaces/command/enclosure.hpp"

#include <cmath>
#include <iostream>

#include <exacthull/measures_3.hpp>

namespace exacthull::command {
namespace {

struct Excess {
  std::string quantity;
  /// Nothing when the hull had none of the quantity, or the ratio is not known.
  std::optional<Rational> share;
};

Excess excess_between(std::string quantity, const Real& inner, const Real& outer) {
  const std::optional<Rational> least = inner.to_rational();
  const std::optional<Rational> most = outer.to_rational();
  if (!least || !most || *least == Rational()) return {std::move(quantity)};
  return {std::move(quantity), (*most - *least) / *least};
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
  return Real(*excess.share * Rational(100)).to_decimal(3) + "% more " + excess.quantity;
}

}  // namespace

std::optional<Enclosure> enclosure_of(const Arguments& arguments) {
  if (!arguments.has("--max-vertices") && !arguments.has("--margin")) return std::nullopt;
  for (const std::string flag : {"--indices", "--keep-collinear"}) {
    if (!arguments.has(flag)) continue;
    throw Error(flag + " names points of the input, and --max-vertices and --margin make new ones");
  }
  const std::string text = arguments.text("--margin").value_or("0");
  const auto margin = formats::read_number<Rational>("--margin", text);
  if (margin < Rational()) throw Error("--margin must be 0 or more, not " + formats::excerpt(text));
  const double nearest = margin.to_double();
  const bool too_small = std::isfinite(nearest) && Rational(nearest) < margin;
  return Enclosure{.max_vertices = arguments.whole_number("--max-vertices"),
                   .margin = too_small ? std::nextafter(nearest, HUGE_VAL) : nearest};
}

template <class P>
void enclose(std::vector<FileHull<P>>& hulls, const Enclosure& terms, Winding winding) {
  using Convex = typename SpaceOf<P>::Convex;
  std::size_t before = 0;
  std::size_t after = 0;
  std::optional<Excess> largest;
  for (FileHull<P>& hull : hulls) {
    const Convex inner(hull.vertices);
    const Convex outer = enclosing_hull(inner, terms);
    before += inner.size();
    after += outer.size();
    Excess excess = excess_of(inner, outer);
    if (!largest || excess.share > largest->share) largest = std::move(excess);

    hull.indices.clear();
    hull.dimension = outer.dimension();
    if constexpr (std::is_same_v<decltype(P::x), double>) {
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
            << '\n';
}

template void enclose(std::vector<FileHull<Point>>&, const Enclosure&, Winding);
template void enclose(std::vector<FileHull<Point3>>&, const Enclosure&, Winding);
template void enclose(std::vector<FileHull<ExactPoint>>&, const Enclosure&, Winding);
template void enclose(std::vector<FileHull<ExactPoint3>>&, const Enclosure&, Winding);

}  // namespace exacthull::command
