#pragma once

// EPA, the expanding polytope algorithm: G. van den Bergen, "Proximity queries and penetration
// depth computation on 3D game objects", 2001. From a simplex that holds the origin it grows a
// polytope inside the Minkowski difference, always at the face that is nearest to the origin, until
// that face is on the boundary.
//
// The paper needs                    Here, in exact numbers
//   the origin strictly inside         a face through the origin is grown like any other
//   a difference that has volume       if it is flat, the depth is zero and a flat simplex shows it
//
// In doubles it only proposes, and gives up where its signs contradict each other.
//
// A Space has these. Normals point inward, so the height of a face is minus its depth.
//   Vertex, keep(point), point(vertex)   what is stored of a point
//   Plane, set_plane(plane, a, b, c)     what is stored of a face, with its rounded `height`
//   may_be_nearest(face)                 false if a support plane is known to be nearer
//   is_deeper(face, face)                the order of faces, if the space `is_exact`
//   normal(face), rough(vector)          a face's normal; any vector's direction, in doubles
//   sees(face, point)                    whether the point is strictly outside the face
//   beyond(normal, point)                a support point that is lower along it, if there is one

#include <algorithm>
#include <memory_resource>
#include <optional>
#include <vector>

#include "algorithms/convex/collision/pair_simplex.hpp"
#include "kernel/numbers/interruption.hpp"

namespace exacthull::collision {

/// Gives the simplex four points. Returns false if instead it finds a plane that holds the simplex
/// and supports the difference: beyond() has then seen that.
template <class Space, class Numbers>
bool make_tetrahedron(Space& space, PairSimplex<Numbers>& simplex) {
  using Unit = typename Numbers::template Of<1>;
  while (simplex.points().size() < 4) {
    const auto points = simplex.points();
    VectorOf<Numbers, 1> axis{};
    VectorOf<Numbers, 18> normal;
    if (points.size() == 1) {
      normal[0] = Unit(1.0);
      normal[1] = normal[2] = Unit();
    } else if (const auto edge = points[1].at - points[0].at; points.size() == 2) {
      const Vector3 rough = Space::rough(edge);
      axis[std::fabs(rough[0]) < largest(rough) ? 0 : 1] = Unit(1.0);
      normal = as_direction<Numbers>(cross(edge, axis));
    } else {
      normal = as_direction<Numbers>(cross(edge, points[2].at - points[0].at));
    }
    const auto ahead = space.beyond(normal, points[0]);
    if (!ahead || !space.beyond(-normal, points[0])) return false;
    simplex.append(*ahead);
  }
  return true;
}

template <class Plane>
struct EpaFace {
  EpaFace(const std::array<std::uint32_t, 3>& ring, const std::array<std::uint32_t, 3>& others)
      : corners(ring), twins(others) {}

  /// Counter-clockwise from outside.
  std::array<std::uint32_t, 3> corners;
  /// For the edge from each corner, the same edge in the next face: 4 * face + corner.
  std::array<std::uint32_t, 3> twins;
  Plane plane;
  bool removed = false;
};

template <class Space>
class Epa {
  using Id = std::uint32_t;
  using Face = EpaFace<typename Space::Plane>;

 public:
  explicit Epa(Space& space) : space_(space) {
    vertices_.reserve(room);
    faces_.reserve(6 * room);
    queue_.reserve(6 * room);
    horizon_.reserve(room);
    stack_.reserve(room);
  }

  /// Returns the nearest face, once no point is beyond it or enough(face) holds. Null if it gave
  /// up.
  template <class Points, class Enough>
  const Face* run(const Points& tetrahedron, const Enough& enough) {
    if (!begin(tetrahedron)) return nullptr;
    while (!queue_.empty()) {
      std::ranges::pop_heap(queue_, deeper());
      const Id nearest = queue_.back().face;
      queue_.pop_back();
      const Face& face = faces_[nearest];
      if (face.removed) continue;
      if (enough(face)) return &face;
      const auto point = space_.beyond(space_.normal(*this, face), corner(face, 0));
      if (!point) return &face;
      kernel::checkpoint(vertices_.size());
      find_horizon(nearest, *point);
      if (!attach_fan(*point)) return nullptr;
    }
    return nullptr;
  }

  /// Whether one more step might allocate.
  [[nodiscard]] bool is_full() const {
    return vertices_.size() >= room || faces_.size() + vertices_.size() > 6 * room;
  }

  /// Some are removed. The others form a closed surface, whatever the signs were.
  [[nodiscard]] std::span<const Face> faces() const { return faces_; }
  [[nodiscard]] decltype(auto) corner(const Face& face, std::size_t k) const {
    return space_.point(vertices_[face.corners[k]]);
  }

 private:
  /// With up to so many vertices, nothing is allocated.
  static constexpr std::size_t room = 128;

  struct Waiting {
    decltype(Space::Plane::height) height;
    Id face;
  };

  [[nodiscard]] auto deeper() const {
    return [&](const Waiting& a, const Waiting& b) {
      if constexpr (Space::is_exact) {
        return space_.is_deeper(*this, faces_[a.face], faces_[b.face]);
      } else {
        return a.height < b.height;
      }
    };
  }

  template <class Points>
  bool begin(const Points& points) {
    const auto& a = points[0].at;
    const bool positive =
        sign(dot(cross(points[1].at - a, points[2].at - a), points[3].at - a)) > 0;
    for (const std::size_t k : {0U, positive ? 2U : 1U, positive ? 1U : 2U, 3U}) {
      vertices_.push_back(Space::keep(points[k]));
    }
    return add({0, 1, 2}, {4, 8, 12}) && add({1, 0, 3}, {0, 14, 9}) && add({2, 1, 3}, {1, 6, 13}) &&
           add({0, 2, 3}, {2, 10, 5});
  }

  bool add(const std::array<Id, 3>& corners, const std::array<Id, 3>& twins) {
    Face& face = faces_.emplace_back(corners, twins);
    if (!space_.set_plane(face.plane, corner(face, 0), corner(face, 1), corner(face, 2)))
      return false;
    if (!space_.may_be_nearest(face)) return true;
    queue_.push_back({face.plane.height, static_cast<Id>(faces_.size() - 1)});
    std::ranges::push_heap(queue_, deeper());
    return true;
  }

  static Id next(Id edge) { return edge % 4 == 2 ? edge - 2 : edge + 1; }
  Id& twin(Id edge) { return faces_[edge / 4].twins[edge % 4]; }
  [[nodiscard]] Id tail(Id edge) const { return faces_[edge / 4].corners[edge % 4]; }

  /// Removes all that the point sees. A depth-first search meets the horizon's edges in their
  /// order.
  void find_horizon(Id seen, const auto& point) {
    horizon_.clear();
    faces_[seen].removed = true;
    for (const Id k : {2U, 1U, 0U}) stack_.push_back(4 * seen + k);
    while (!stack_.empty()) {
      const Id edge = twin(stack_.back());
      stack_.pop_back();
      Face& beyond = faces_[edge / 4];
      if (beyond.removed) continue;
      if (space_.sees(*this, beyond, point)) {
        beyond.removed = true;
        stack_.push_back(next(next(edge)));
        stack_.push_back(next(edge));
      } else {
        horizon_.push_back(edge);
      }
    }
  }

  bool attach_fan(const auto& point) {
    const auto apex = static_cast<Id>(vertices_.size());
    const auto first = static_cast<Id>(faces_.size());
    const auto count = static_cast<Id>(horizon_.size());
    vertices_.push_back(Space::keep(point));
    for (Id k = 0; k < count; ++k) {
      const Id edge = horizon_[k];
      const Id after = k + 1 == count ? 0 : k + 1;
      const Id before = (k == 0 ? count : k) - 1;
      if (tail(edge) != tail(next(horizon_[after]))) return false;
      twin(edge) = 4 * (first + k);
      if (!add({tail(next(edge)), tail(edge), apex},
               {edge, 4 * (first + after) + 2, 4 * (first + before) + 1})) {
        return false;
      }
    }
    return count >= 3;
  }

  Space& space_;
  std::array<std::byte, room * (sizeof(typename Space::Vertex) + 2 * sizeof(Id) +
                                6 * (sizeof(Face) + sizeof(Waiting))) +
                            64>
      memory_;
  std::pmr::monotonic_buffer_resource arena_{memory_.data(), memory_.size(),
                                             std::pmr::new_delete_resource()};
  std::pmr::vector<typename Space::Vertex> vertices_{&arena_};
  std::pmr::vector<Face> faces_{&arena_};
  std::pmr::vector<Waiting> queue_{&arena_};
  std::pmr::vector<Id> horizon_{&arena_};
  std::pmr::vector<Id> stack_{&arena_};
};

}  // namespace exacthull::collision
