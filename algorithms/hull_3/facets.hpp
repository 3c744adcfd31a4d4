#pragma once

// From a triangulated hull to its true corners and whole faces, in the canonical order.
//
// An edge between two coplanar triangles is flat, and every other edge is a crease. A vertex inside
// a face has no crease, one inside an edge of the hull has two, and a corner has three or more.

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

#include <exacthull/hull_3.hpp>

#include "half_edge_mesh.hpp"

namespace exacthull::detail {

struct Hull3Access {
  static Dimension3& dimension(Hull3& hull) { return hull.dimension_; }
  static std::vector<std::size_t>& indices(Hull3& hull) { return hull.indices_; }
  static IndexLists& faces(Hull3& hull) { return hull.faces_; }
  static std::span<std::size_t> items(IndexLists& lists) { return lists.items_; }

  /// Makes room for any hull of so many corners. It may empty the faces.
  static void reserve(Hull3& hull, std::size_t corners) {
    hull.indices_.reserve(corners);
    if (hull.faces_.items_.capacity() < 6 * corners) reset(hull.faces_, 0, 0);
    hull.faces_.items_.reserve(6 * corners);
    hull.faces_.lists_.reserve(2 * corners);
  }

  /// Empties the lists, and makes room for so many, with so many items in all.
  static void reset(IndexLists& lists, std::size_t count, std::size_t items) {
    lists.lists_.clear();
    lists.items_.clear();
    lists.lists_.reserve(count);
    lists.items_.resize(items);
  }

  /// Adds a list, within that room, and returns its items to be filled.
  static std::span<std::size_t> add(IndexLists& lists, std::size_t size) {
    std::size_t* first = lists.items_.data();
    if (!lists.empty()) first += lists.back().data() + lists.back().size() - first;
    lists.lists_.emplace_back(first, size);
    return {first, size};
  }
};

/// A stable sort from one list into another, by a key below `limit`. `counts` is scratch.
template <class List, class T, class Counts>
void sort_by_key(const List& from, List& to, Id T::* key, std::size_t limit, Counts& counts) {
  counts.assign(limit, 0);
  for (const T& item : from) ++counts[item.*key];
  Id total = 0;
  for (Id& count : counts) total += std::exchange(count, total);
  to.resize(from.size());
  for (const T& item : from) to[counts[item.*key]++] = item;
}

class Facets {
 public:
  Facets(HalfEdgeMesh& mesh, Memory memory) : mesh_(mesh), memory_(memory) {}

  /// Marks the flat edges in the triangles' scratch, and lists the corners.
  template <class S>
  void find_corners(const S& g, std::pmr::vector<Id>& corners) {
    ranks_.assign(g.size(), 0);
    std::pmr::vector<Id>& creases = ranks_;
    for (Id id = 0; id < mesh_.size(); ++id) mesh_[id].scratch = 0;
    // Each edge is looked at from one side. To list those first takes no branch.
    constexpr Id block = 128;
    std::array<Id, std::size_t{3} * block> edges;
    for (Id first = 0; first < mesh_.size(); first += block) {
      g.checkpoint();
      std::size_t count = 0;
      for (Id id = first; id < std::min(first + block, mesh_.size()); ++id) {
        const Id live = mesh_[id].removed() ? 0 : no_id;
        for (Id k = 0; k < 3; ++k) {
          edges[count] = 4 * id + k;
          count += (mesh_[id].twins[k] & live) > 4 * id + k ? 1U : 0U;
        }
      }
      for (const Id edge : std::span(edges).first(count)) {
        const Id twin = mesh_.twin(edge);
        if (g.side(mesh_[edge / 4], mesh_.tail(HalfEdgeMesh::previous(twin))) == 0) {
          mark(edge, flat);
          mark(twin, flat);
        } else {
          ++creases[mesh_.tail(edge)];
          ++creases[mesh_.tail(twin)];
        }
      }
    }
    corners.reserve(std::min<std::size_t>(g.size(), mesh_.size() / 2 + 2));
    for (Id site = 0; site < g.size(); ++site) {
      if (creases[site] >= 3) corners.push_back(site);
    }
  }

  /// `corners` are sorted by now, and `indices` are theirs in the input. It uses the mesh up.
  template <class S>
  void store(const S& g, std::span<const Id> corners, std::span<const std::size_t> indices,
             IndexLists& out) {
    std::ranges::fill(ranks_, no_id);
    for (Id rank = 0; rank < corners.size(); ++rank) ranks_[corners[rank]] = rank;
    trace_faces(g);
    mesh_.discard();
    sort_faces(g, corners.size());

    // By Euler's formula there are corners + faces - 2 edges, each in two rings.
    Hull3Access::reset(out, faces_.size(), 2 * (corners.size() + faces_.size() - 2));
    for (const Face& face : faces_) {
      g.checkpoint(out.size());
      const std::span<std::size_t> ring = Hull3Access::add(out, face.size);
      ring[0] = indices[face.first];
      ring[1] = indices[face.second];
      const Id* const rest = face.size == 3 ? &face.rest : &rings_[face.rest];
      for (Id k = 2; k < face.size; ++k) ring[k] = indices[rest[k - 2]];
    }
  }

 private:
  /// A ring of ranks, from its least.
  struct Face {
    Id first;
    Id second;
    Id rest;  ///< A triangle's third; for other faces, where the others are in rings_.
    Id size;
  };

  // A triangle's scratch has each of these bits for each of its edges.
  static constexpr Id flat = 1;
  static constexpr Id traced = 8;

  void mark(Id edge, Id bit) { mesh_[edge / 4].scratch |= bit << edge % 4; }
  [[nodiscard]] bool has(Id edge, Id bits) const {
    return (mesh_[edge / 4].scratch & bits << edge % 4) != 0;
  }

  template <class S>
  void trace_faces(const S& g) {
    faces_.clear();
    faces_.reserve(mesh_.size());
    rings_.clear();
    for (Id id = 0; id < mesh_.size(); ++id) {
      const Triangle& triangle = mesh_[id];
      g.checkpoint(id);
      if (triangle.removed()) continue;
      if (triangle.scratch == 0) {
        const auto [a, b, c] = triangle.corners;
        add_triangle(ranks_[a], ranks_[b], ranks_[c]);
        continue;
      }
      for (Id edge = 4 * id; edge < 4 * id + 3; ++edge) {
        if (!has(edge, flat | traced)) trace_face(edge);
      }
    }
  }

  /// No two faces begin with the same edge.
  template <class S>
  void sort_faces(const S& g, std::size_t corners) {
    std::pmr::vector<Face> spare(memory_);
    sort_by_key(faces_, spare, &Face::second, corners, ranks_);
    g.checkpoint();
    sort_by_key(spare, faces_, &Face::first, corners, ranks_);
  }

  void add_triangle(Id a, Id b, Id c) {
    const std::array<Id, 5> twice{a, b, c, a, b};
    const Id least = std::min(std::min(a, b), c);
    const std::size_t at = std::size_t{b == least} + 2 * std::size_t{c == least};
    // Field by field: a whole face would be put together on the stack first.
    Face& face = faces_.emplace_back();
    face.first = least;
    face.second = twice[at + 1];
    face.rest = twice[at + 2];
    face.size = 3;
  }

  /// Follows the creases around a face.
  void trace_face(Id edge) {
    const Id start = static_cast<Id>(rings_.size());
    while (!has(edge, traced)) {
      mark(edge, traced);
      if (const Id rank = ranks_[mesh_.tail(edge)]; rank != no_id) rings_.push_back(rank);
      edge = HalfEdgeMesh::next(edge);
      while (has(edge, flat)) edge = HalfEdgeMesh::next(mesh_.twin(edge));
    }
    const std::span<Id> ring = std::span(rings_).subspan(start);
    std::ranges::rotate(ring, std::ranges::min_element(ring));
    const Id size = static_cast<Id>(ring.size());
    faces_.push_back({ring[0], ring[1], size == 3 ? ring[2] : start + 2, size});
  }

  HalfEdgeMesh& mesh_;
  Memory memory_;
  std::pmr::vector<Id> ranks_{memory_};  ///< Each site's place among the sorted corners, or no_id.
  std::pmr::vector<Face> faces_{memory_};
  std::pmr::vector<Id> rings_{memory_};
};

}  // namespace exacthull::detail
