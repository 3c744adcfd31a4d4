#include <exacthull/exacthull.h>

#include <functional>
#include <limits>
#include <new>
#include <string>

#include <exacthull/groups.hpp>
#include <exacthull/hull_3.hpp>
#include <exacthull/workspace.hpp>

#include "algorithms/convex/polyhedron/solid.hpp"
#include "interfaces/c/boundary.hpp"
#include "kernel/numbers/axes.hpp"

// NOLINTNEXTLINE(readability-identifier-naming)
struct exacthull_workspace {
  exacthull::Workspace workspace;
};

// NOLINTNEXTLINE(readability-identifier-naming)
struct exacthull_incremental_3 {
  exacthull::IncrementalHull3 hull;
};

namespace exacthull::c {
namespace {

static_assert(
    numbered_as<Algorithm::automatic, Algorithm::graham, Algorithm::andrew,
                Algorithm::akl_toussaint, Algorithm::jarvis, Algorithm::quickhull, Algorithm::chan,
                Algorithm::melkman, Algorithm::mccallum_avis, Algorithm::lee>(
        EXACTHULL_AUTO, EXACTHULL_GRAHAM, EXACTHULL_ANDREW, EXACTHULL_AKL_TOUSSAINT,
        EXACTHULL_JARVIS, EXACTHULL_QUICKHULL, EXACTHULL_CHAN, EXACTHULL_MELKMAN,
        EXACTHULL_MCCALLUM_AVIS, EXACTHULL_LEE));
template <class D>
constexpr bool flat_dimensions_agree = numbered_as<D::empty, D::point, D::segment, D::polygon>(
    EXACTHULL_EMPTY, EXACTHULL_POINT, EXACTHULL_SEGMENT, EXACTHULL_POLYGON);
static_assert(flat_dimensions_agree<Dimension> && flat_dimensions_agree<Dimension3> &&
              numbered_as<Dimension3::polyhedron>(EXACTHULL_POLYHEDRON));

// The sizes that the growing structs had when first released. These never change.
constexpr std::size_t least_options = offsetof(exacthull_options, workspace) + sizeof(void*);
constexpr std::size_t least_hull_3 = offsetof(exacthull_hull_3, edges) + sizeof(exacthull_list);
constexpr std::size_t least_hulls = offsetof(exacthull_hulls, rings) + sizeof(exacthull_list);

unsigned to_threads(std::size_t threads) {
  return static_cast<unsigned>(
      std::clamp<std::size_t>(threads, 1, std::numeric_limits<unsigned>::max()));
}

Options to_options(const exacthull_options& given) {
  if (given.algorithm < 0 || static_cast<std::size_t>(given.algorithm) >= algorithms().size()) {
    throw Error("options->algorithm is " + std::to_string(given.algorithm) +
                ", which is no algorithm");
  }
  require_known(given.flags,
                EXACTHULL_KEEP_COLLINEAR | EXACTHULL_CLOCKWISE | EXACTHULL_ASSUME_SIMPLE,
                "options->flags");
  return {.algorithm = static_cast<Algorithm>(given.algorithm),
          .collinear = collinear_in(given.flags),
          .winding = winding_in(given.flags),
          .simplicity = (given.flags & EXACTHULL_ASSUME_SIMPLE) != 0 ? Simplicity::assume_simple
                                                                     : Simplicity::check,
          .threads = to_threads(given.threads)};
}

exacthull_status write_hull(const Hull& hull, std::span<std::size_t> indices, exacthull_hull& out,
                            exacthull_error* error) {
  out = {hull.size(), static_cast<std::int32_t>(hull.dimension())};
  if (hull.size() > indices.size()) {
    return fail(EXACTHULL_BUFFER_TOO_SMALL,
                "the hull has " + std::to_string(hull.size()) + " indices, but capacity is " +
                    std::to_string(indices.size()),
                error);
  }
  std::ranges::copy(hull.indices(), indices.begin());
  return EXACTHULL_OK;
}

Options3 to_options_3(const exacthull_options& given) {
  require(given.algorithm == EXACTHULL_AUTO && given.flags == 0,
          "in space, options->algorithm and flags must be zero");
  return {.threads = to_threads(given.threads)};
}

/// A caller's struct of lists. A list that only a later release knows must not be wanted.
template <class Result>
Result& checked(Result* result, const char* complaint, std::size_t first_release) {
  require(result != nullptr, complaint);
  require_size(result->struct_size, first_release);
  require_zero_tail(result, sizeof(Result), result->struct_size, "the result sets");
  return *result;
}

/// One list of a result. It is computed only if it is wanted.
struct Filling {
  const char* name;
  exacthull_list& list;
  std::size_t count;
  std::function<void(std::size_t*)> write;
};

Filling copied(const char* name, exacthull_list& list, std::span<const std::size_t> items) {
  return {name, list, items.size(), [items](std::size_t* out) { std::ranges::copy(items, out); }};
}

exacthull_status fill_lists(std::initializer_list<Filling> fillings, exacthull_error* error) {
  for (const Filling& each : fillings) each.list.count = each.count;
  for (const Filling& each : fillings) {
    const auto [items, capacity, count] = each.list;
    if (items == nullptr && capacity != 0) {
      throw Error(std::string(each.name) + ".items is NULL, but its capacity is not 0");
    }
    if (items == nullptr || count <= capacity) continue;
    return fail(EXACTHULL_BUFFER_TOO_SMALL,
                std::string(each.name) + " has " + std::to_string(count) +
                    " items, but its capacity is " + std::to_string(capacity),
                error);
  }
  for (const Filling& each : fillings) {
    if (each.list.items != nullptr) each.write(each.list.items);
  }
  return EXACTHULL_OK;
}

template <class Lists>
void write_joined(const Lists& lists, std::size_t* out) {
  for (const auto& list : lists) out = std::ranges::copy(list, out).out;
}

exacthull_status write_hull(const Hull3& hull, exacthull_hull_3& out, exacthull_error* error) {
  out.dimension = static_cast<std::int32_t>(hull.dimension());
  const IndexLists& faces = hull.faces();
  const std::size_t sides = faces.joined().size();
  const bool solid = hull.dimension() == Dimension3::polyhedron;
  const std::size_t flat_edge_ends = hull.dimension() == Dimension3::segment ? 2 : 2 * sides;
  const auto write_offsets = [&](std::size_t* to) {
    to[0] = 0;
    for (std::size_t f = 0; f < faces.size(); ++f) to[f + 1] = to[f] + faces[f].size();
  };
  return fill_lists({copied("indices", out.indices, hull.indices()),
                     {"ring_offsets", out.ring_offsets, faces.size() + 1, write_offsets},
                     copied("rings", out.rings, faces.joined()),
                     {"neighbors", out.neighbors, solid ? sides : 0,
                      [&](std::size_t* to) { write_joined(hull.neighbors(), to); }},
                     {"triangles", out.triangles, 3 * (sides - 2 * faces.size()),
                      [&](std::size_t* to) { write_joined(hull.triangles(), to); }},
                     {"edges", out.edges, solid ? sides : flat_edge_ends,
                      [&](std::size_t* to) { write_joined(hull.edges(), to); }}},
                    error);
}

Groups to_groups(const exacthull_groups* groups, std::size_t points) {
  require(groups != nullptr, "groups is NULL");
  if (groups->offsets != nullptr) {
    require(groups->labels == nullptr, "groups has both labels and offsets");
    require(groups->count < PTRDIFF_MAX, "groups->count is negative");
    return Groups::by_offsets(std::span(groups->offsets, groups->count + 1));
  }
  require(groups->labels != nullptr || points == 0, "groups has neither labels nor offsets");
  if (points == 0) return {};
  return with_type(groups->type, "groups", [&]<class T>(T label) {
    require(std::integral<T>, "groups->type must be an integer type");
    const auto size = static_cast<std::ptrdiff_t>(sizeof(T));
    require(points == 1 || groups->stride >= size || groups->stride <= -size,
            "groups->stride is counted in bytes, and is less than the size of a label");
    std::vector<std::uint64_t> labels(points);
    for (std::size_t i = 0; i < points; ++i) {
      const std::ptrdiff_t place = static_cast<std::ptrdiff_t>(i) * groups->stride;
      std::memcpy(&labels[i], static_cast<const char*>(groups->labels) + place, sizeof(label));
    }
    return Groups::by_label(labels);
  });
}

/// Of Hulls or Hulls3. `faces` are the face offsets, the ring offsets and the rings, if it has any.
template <class Many>
exacthull_status write_hulls(const Many& hulls,
                             const std::array<std::span<const std::size_t>, 3>& faces,
                             exacthull_hulls& out, exacthull_error* error) {
  const auto write_dimensions = [&](std::size_t* to) {
    for (std::size_t g = 0; g < hulls.size(); ++g)
      to[g] = static_cast<std::size_t>(hulls.dimension(g));
  };
  return fill_lists({{"dimensions", out.dimensions, hulls.size(), write_dimensions},
                     copied("offsets", out.offsets, hulls.offsets()),
                     copied("indices", out.indices, hulls.indices()),
                     copied("face_offsets", out.face_offsets, faces[0]),
                     copied("ring_offsets", out.ring_offsets, faces[1]),
                     copied("rings", out.rings, faces[2])},
                    error);
}

/// Null when out of memory.
template <class T, class... Arguments>
T* created(Arguments... arguments) noexcept {
  T* object = nullptr;
  at_boundary(nullptr, [&] {
    object = new T{arguments...};  // NOLINT(bugprone-unhandled-exception-at-new)
    return EXACTHULL_OK;
  });
  return object;
}

}  // namespace
}  // namespace exacthull::c

using namespace exacthull;
using namespace exacthull::c;

exacthull_workspace* exacthull_workspace_create() { return created<exacthull_workspace>(); }

void exacthull_workspace_destroy(exacthull_workspace* workspace) { delete workspace; }

exacthull_status exacthull_convex_hull(const exacthull_points* points,
                                       const exacthull_options* options, size_t* indices,
                                       size_t capacity, exacthull_hull* hull,
                                       exacthull_error* error) {
  return at_boundary(error, [&] {
    require(hull != nullptr, "hull is NULL");
    require(indices != nullptr || capacity == 0, "indices is NULL, but capacity is not 0");
    const Points input = to_points(points, "points");
    const exacthull_options given = read_options(options, least_options);
    if (given.workspace != nullptr) {
      return write_hull(given.workspace->workspace.convex_hull(input, to_options(given)),
                        {indices, capacity}, *hull, error);
    }
    return write_hull(convex_hull(input, to_options(given)), {indices, capacity}, *hull, error);
  });
}

exacthull_status exacthull_convex_hull_3(const exacthull_points_3* points,
                                         const exacthull_options* options, exacthull_hull_3* hull,
                                         exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_hull_3& out = checked(hull, "hull is NULL", least_hull_3);
    const Points3 input = to_points(points, "points");
    const exacthull_options given = read_options(options, least_options);
    if (given.workspace != nullptr) {
      return write_hull(given.workspace->workspace.convex_hull_3(input, to_options_3(given)), out,
                        error);
    }
    return write_hull(convex_hull_3(input, to_options_3(given)), out, error);
  });
}

exacthull_status exacthull_solid_hull(const exacthull_solid* solid, exacthull_hull_3* hull,
                                      exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_hull_3& out = checked(hull, "hull is NULL", least_hull_3);
    return write_hull(polyhedra::solid_of(present(solid, "solid").shape).hull, out, error);
  });
}

exacthull_incremental_3* exacthull_incremental_3_create(size_t threads) {
  return created<exacthull_incremental_3>(IncrementalHull3({.threads = to_threads(threads)}));
}

void exacthull_incremental_3_destroy(exacthull_incremental_3* incremental) { delete incremental; }

exacthull_status exacthull_incremental_3_insert(exacthull_incremental_3* incremental,
                                                const exacthull_points_3* points,
                                                exacthull_error* error) {
  return at_boundary(error, [&] {
    require(incremental != nullptr, "incremental is NULL");
    incremental->hull.insert(to_points(points, "points"));
    return EXACTHULL_OK;
  });
}

exacthull_status exacthull_incremental_3_merge(exacthull_incremental_3* incremental,
                                               const exacthull_incremental_3* other,
                                               exacthull_error* error) {
  return at_boundary(error, [&] {
    require(incremental != nullptr, "incremental is NULL");
    require(other != nullptr, "other is NULL");
    incremental->hull.merge(other->hull);
    return EXACTHULL_OK;
  });
}

exacthull_status exacthull_incremental_3_hull(const exacthull_incremental_3* incremental,
                                              exacthull_hull_3* hull, double* vertices,
                                              exacthull_error* error) {
  return at_boundary(error, [&] {
    require(incremental != nullptr, "incremental is NULL");
    exacthull_hull_3& out = checked(hull, "hull is NULL", least_hull_3);
    require(vertices == nullptr || out.indices.items != nullptr,
            "vertices takes its capacity from indices, whose items are NULL");
    const exacthull_status status = write_hull(incremental->hull.hull(), out, error);
    if (status != EXACTHULL_OK || vertices == nullptr) return status;
    for (const Point3& p : incremental->hull.vertices()) {
      vertices = std::ranges::copy(kernel::coordinates_of(p), vertices).out;
    }
    return status;
  });
}

exacthull_status exacthull_convex_hulls(const exacthull_points* points,
                                        const exacthull_groups* groups,
                                        const exacthull_options* options, exacthull_hulls* hulls,
                                        exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_hulls& out = checked(hulls, "hulls is NULL", least_hulls);
    const Points input = to_points(points, "points");
    const exacthull_options given = read_options(options, least_options);
    require(given.workspace == nullptr, "for groups, options->workspace must be NULL");
    return write_hulls(convex_hulls(input, to_groups(groups, input.size()), to_options(given)), {},
                       out, error);
  });
}

exacthull_status exacthull_convex_hulls_3(const exacthull_points_3* points,
                                          const exacthull_groups* groups,
                                          const exacthull_options* options, exacthull_hulls* hulls,
                                          exacthull_error* error) {
  return at_boundary(error, [&] {
    exacthull_hulls& out = checked(hulls, "hulls is NULL", least_hulls);
    const Points3 input = to_points(points, "points");
    const exacthull_options given = read_options(options, least_options);
    require(given.workspace == nullptr, "for groups, options->workspace must be NULL");
    const Hulls3 found =
        convex_hulls_3(input, to_groups(groups, input.size()), to_options_3(given));
    return write_hulls(found, {found.face_offsets(), found.ring_offsets(), found.rings()}, out,
                       error);
  });
}
