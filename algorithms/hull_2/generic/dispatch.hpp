#pragma once

// The entry to the algorithms, on any kernel: flat input, the check of simplicity, the choice of
// algorithm and the canonical order. The points must be finite.

#include <optional>

#include "../papers/akl_toussaint.hpp"
#include "../papers/andrew.hpp"
#include "../papers/chan.hpp"
#include "../papers/graham.hpp"
#include "../papers/jarvis.hpp"
#include "../papers/lee.hpp"
#include "../papers/mccallum_avis.hpp"
#include "../papers/melkman.hpp"
#include "../papers/quickhull.hpp"
#include "canonical.hpp"
#include "edge_points.hpp"
#include "flat.hpp"
#include "simplicity.hpp"

namespace exacthull::detail {

template <class G, class Input>
typename G::Sites run_algorithm(const G& g, const Input& points, Algorithm algorithm,
                                Collinear collinear) {
  const auto completed = [&](typename G::Sites corners) {
    if (collinear == Collinear::drop) return corners;
    return with_edge_points(g, points, std::move(corners));
  };
  switch (algorithm) {
    case Algorithm::graham:
      return graham(g, points, collinear);
    case Algorithm::andrew:
      return andrew(g, points, collinear);
    case Algorithm::jarvis:
      return completed(jarvis(g, points));
    case Algorithm::quickhull:
      return completed(quickhull(g, points));
    case Algorithm::chan:
      return completed(chan(g, points));
    case Algorithm::melkman:
      return melkman(g, points, collinear);
    case Algorithm::mccallum_avis:
      return mccallum_avis(g, points, collinear);
    case Algorithm::lee:
      return lee(g, points, collinear);
    case Algorithm::automatic:  // Vectors serve only the compiled library's doubles.
    case Algorithm::akl_toussaint:
      break;
  }
  return akl_toussaint(g, points, collinear);
}

template <class G, class Input>
void compute_hull(const G& g, const Input& points, const Options& options, Hull& hull) {
  const Shape shape = input_of(options.algorithm);
  if (is_flat(g, points)) {
    return store_canonical(g, flat_hull(g, points, options.collinear), true, options.winding, hull);
  }
  if (shape != Shape::points && options.simplicity == Simplicity::check) {
    if (const auto contact = find_contact(g, points, shape)) throw NotSimpleError(shape, *contact);
  }
  store_canonical(g, run_algorithm(g, points, options.algorithm, options.collinear), false,
                  options.winding, hull);
}

template <class G, class Input>
SimplicityVerdict simplicity_of(const G& g, const Input& points, Shape shape) {
  if (shape == Shape::points) throw Error("is_simple needs a polyline or a polygon");
  return {find_contact(g, points, shape)};
}

template <class G, class Input>
std::optional<Winding> winding_of(const G& g, const Input& points) {
  if (is_flat(g, points)) return std::nullopt;
  return Ring(g, points).turn() < 0 ? Winding::clockwise : Winding::counterclockwise;
}

}  // namespace exacthull::detail
