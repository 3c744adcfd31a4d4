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
template <class T>
void sort_by_key(const std::vector<T>& from, std::vector<T>& to, Id T::* key, std::size_t limit,
                 std::vector<Id>& counts) {
  counts.assign(limit, 0);
  for (const T& item : from) ++counts[item.*key];
  Id total = 0;
  for (Id& count : counts) total += std::exchange(count, total);
  to.resize(from.size());
  for (const T& item : from) to[counts[item.*key]++] = item;
}

class Facets {
 public:
  explicit Facets(HalfEdgeMesh& mesh) : mesh_(mesh) {}

  /// Marks the flat edges in the triangles' scratch, and lists the corners.
  template <class S>
  void find_corners(const S& g, std::vector<Id>& corners) {
    ranks_.assign(g.size(), 0);
    std::vector<Id>& creases = ranks_;
    for (Id id = 0; id < mesh_.size(); ++id) mesh_[id].scratch = 0;
    for (Id id = 0; id < mesh_.size(); ++id) {
      const Triangle& triangle = mesh_[id];
      g.checkpoint(id);
      if (triangle.removed()) continue;
      for (Id edge = 4 * id; edge < 4 * id + 3; ++edge) {
        const Id twin = mesh_.twin(edge);
        if (twin < edge) continue;
        if (g.side(triangle, mesh_.tail(HalfEdgeMesh::previous(twin))) == 0) {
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

  /// `corners` are sorted by now, and `indices` are theirs in the input.
  template <class S>
  void store(const S& g, std::span<const Id> corners, std::span<const std::size_t> indices,
             IndexLists& out) {
    std::ranges::fill(ranks_, no_id);
    for (Id rank = 0; rank < corners.size(); ++rank) ranks_[corners[rank]] = rank;
    trace_faces(g);
    // No two faces begin with the same edge.
    sort_by_key(faces_, spare_, &Face::second, corners.size(), ranks_);
    g.checkpoint();
    sort_by_key(spare_, faces_, &Face::first, corners.size(), ranks_);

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

  void add_triangle(Id a, Id b, Id c) {
    const std::array<Id, 5> twice{a, b, c, a, b};
    const Id least = std::min({a, b, c});
    const std::size_t at = std::size_t{b == least} + 2 * std::size_t{c == least};
    faces_.push_back({least, twice[at + 1], twice[at + 2], 3});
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
  std::vector<Id> ranks_;  ///< Each site's place among the sorted corners, or no_id.
  std::vector<Face> faces_;
  std::vector<Face> spare_;
  std::vector<Id> rings_;
};

}  // namespace exacthull::detail
