// What a hull in space works out from its faces.

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include <exacthull/hull_3.hpp>

#include "algorithms/hull_3/compiled/compiled.hpp"
#include "algorithms/hull_3/facets.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull {
namespace {

using detail::Hull3Access;

/// The place of each corner among the corners: in a table, unless that would be mostly empty.
class Ranks {
 public:
  explicit Ranks(std::span<const std::size_t> corners) {
    const std::size_t end = corners.empty() ? 0 : std::ranges::max(corners) + 1;
    if (end <= 16 * corners.size()) table_.resize(end);
    for (detail::Id rank = 0; rank < corners.size(); ++rank) {
      kernel::checkpoint(rank);
      (table_.empty() ? map_[corners[rank]] : table_[corners[rank]]) = rank;
    }
  }

  [[nodiscard]] detail::Id at(std::size_t index) const {
    return table_.empty() ? map_.at(index) : table_[index];
  }

 private:
  std::vector<detail::Id> table_;
  std::unordered_map<std::size_t, detail::Id> map_;
};

/// An edge in the ring of one face. Its ends are places among the corners.
struct RingEdge {
  detail::Id from;
  detail::Id to;
  detail::Id face;
  detail::Id place;  ///< Of `from`, in all rings joined.
};

/// Sorted by `from`, then by `to`.
std::vector<RingEdge> ring_edges(const Hull3& hull) {
  using detail::Id;
  const Ranks ranks(hull.indices());
  std::vector<RingEdge> edges;
  edges.reserve(hull.faces().joined().size());
  for (Id face = 0; face < hull.faces().size(); ++face) {
    kernel::checkpoint(face);
    const IndexList& ring = hull.faces()[face];
    Id from = ranks.at(ring[0]);
    for (std::size_t k = 1; k <= ring.size(); ++k) {
      const Id to = ranks.at(ring[k < ring.size() ? k : 0]);
      edges.push_back({from, to, face, static_cast<Id>(edges.size())});
      // The edges of a polygon have no second ring to run through backwards.
      if (hull.dimension() == Dimension3::polygon) edges.push_back({to, from, 0, 0});
      from = to;
    }
  }
  std::vector<RingEdge> spare;
  std::vector<Id> counts;
  detail::sort_by_key(edges, spare, &RingEdge::to, hull.size(), counts);
  kernel::checkpoint();
  detail::sort_by_key(spare, edges, &RingEdge::from, hull.size(), counts);
  return edges;
}

}  // namespace

Hull3 detail::renumbered(Hull3 hull) {
  const Ranks ranks(hull.indices());
  std::vector<std::size_t>& indices = Hull3Access::indices(hull);
  std::iota(indices.begin(), indices.end(), std::size_t{0});
  for (std::size_t& item : Hull3Access::items(Hull3Access::faces(hull))) item = ranks.at(item);
  return hull;
}

IndexLists::IndexLists(const IndexLists& other) {
  Hull3Access::reset(*this, other.size(), other.items_.size());
  for (const IndexList& list : other) {
    std::ranges::copy(list, Hull3Access::add(*this, list.size()).begin());
  }
}

std::vector<std::array<std::size_t, 3>> Hull3::triangles() const {
  std::vector<std::array<std::size_t, 3>> triangles;
  triangles.reserve(faces_.joined().size() - 2 * faces_.size());
  for (const IndexList& ring : faces_) {
    kernel::checkpoint(triangles.size());
    for (std::size_t k = 2; k < ring.size(); ++k)
      triangles.push_back({ring[0], ring[k - 1], ring[k]});
  }
  return triangles;
}

std::vector<std::array<std::size_t, 2>> Hull3::edges() const {
  if (dimension_ == Dimension3::segment && size() == 2) return {{indices_[0], indices_[1]}};
  const std::vector<RingEdge> directed = ring_edges(*this);
  std::vector<std::array<std::size_t, 2>> edges;
  edges.reserve(directed.size() / 2);
  for (const RingEdge& edge : directed) {
    if (edge.from < edge.to) edges.push_back({indices_[edge.from], indices_[edge.to]});
  }
  return edges;
}

IndexLists Hull3::neighbors() const {
  IndexLists lists;
  if (dimension_ == Dimension3::polygon) Hull3Access::add(lists, 0);
  if (dimension_ != Dimension3::polyhedron) return lists;

  // Sorted by their other ends, the edges are in the order of their twins.
  const std::vector<RingEdge> edges = ring_edges(*this);
  std::vector<RingEdge> twins;
  std::vector<detail::Id> counts;
  detail::sort_by_key(edges, twins, &RingEdge::to, size(), counts);

  Hull3Access::reset(lists, faces_.size(), edges.size());
  for (const IndexList& ring : faces_) Hull3Access::add(lists, ring.size());
  const std::span<std::size_t> items = Hull3Access::items(lists);
  for (std::size_t i = 0; i < edges.size(); ++i) items[edges[i].place] = twins[i].face;
  return lists;
}

}  // namespace exacthull
