#pragma once

// The library's names for the plane and for space. PointInput::with_point_type chooses the type of
// point, and with it one of these. They are also the tags of overloads that differ in substance.

#include <cstddef>
#include <type_traits>

#include <exacthull/convex_polygon.hpp>
#include <exacthull/convex_polyhedron.hpp>
#include <exacthull/groups.hpp>

#include "formats/meshes/write_mesh.hpp"
#include "formats/pictures/solid_picture.hpp"
#include "kernel/numbers/axes.hpp"

namespace exacthull::command {

struct Space2 {
  using Dimension = exacthull::Dimension;
  using Convex = ConvexPolygon;
  using Thinned = pictures::Cloud;

  static Hull hull(const Points& points, const Options& options) {
    return convex_hull(points, options);
  }
  static Hulls hulls(const Points& points, const Groups& groups, const Options& options) {
    return convex_hulls(points, groups, options);
  }
  static formats::Rings faces_of(const auto&... /*hull*/) { return {}; }
};

/// Of the options, only `threads` counts.
struct Space3 {
  using Dimension = Dimension3;
  using Convex = ConvexPolyhedron;
  using Thinned = pictures::Sample;

  static Hull3 hull(const Points3& points, const Options& options) {
    return convex_hull_3(points, {.threads = options.threads});
  }
  static Hulls3 hulls(const Points3& points, const Groups& groups, const Options& options) {
    return convex_hulls_3(points, groups, {.threads = options.threads});
  }
  static formats::Rings faces_of(const auto& hull) { return hull.faces(); }
  static formats::Rings faces_of(const Hulls3& hulls, std::size_t group) {
    formats::Rings faces;
    for (std::size_t k = 0; k < hulls.face_count(group); ++k) faces.push_back(hulls.face(group, k));
    return faces;
  }
};

template <class P>
using SpaceOf = std::conditional_t<kernel::axes_of<P> == 2, Space2, Space3>;

}  // namespace exacthull::command
