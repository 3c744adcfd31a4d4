#pragma once

// A closed surface of triangles, as a half-edge mesh. It knows the numbers of points, and nothing
// of where they are.

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory_resource>
#include <span>
#include <vector>

namespace exacthull::detail {

/// The number of a site, a triangle or a half-edge. Edge 4 t + k leads from corner k of triangle t
/// to its next corner.
using Id = std::uint32_t;
inline constexpr Id no_id = ~Id{0};

using Memory = std::pmr::memory_resource*;

/// So many sites can have the edges between them numbered.
inline constexpr std::size_t most_sites = std::size_t{1} << 28U;

struct Triangle {
  std::array<Id, 3> corners;  ///< Counter-clockwise from outside.
  std::array<Id, 3> twins;    ///< The same edges in the triangles beyond them.
  Id scratch;                 ///< For the step at work to use as it likes.
  Id conflicts;               ///< The length of its conflict list; no_id once it is removed.

  [[nodiscard]] bool removed() const { return conflicts == no_id; }
};

/// Triangles around one site: triangles[i] has the corners apex, rim[i] and rim[i + 1].
struct Fan {
  explicit Fan(Memory memory) : rim(memory), triangles(memory) {}

  Id apex = 0;
  std::pmr::vector<Id> rim;
  std::pmr::vector<Id> triangles;
};

class HalfEdgeMesh {
 public:
  explicit HalfEdgeMesh(Memory memory) : triangles_(memory) {}

  static Id next(Id edge) { return edge + 1 - 3 * (edge >> 1U & 1U); }
  static Id previous(Id edge) { return edge - 1 + 3 * Id{edge % 4 == 0}; }
  [[nodiscard]] Id twin(Id edge) const { return triangles_[edge / 4].twins[edge % 4]; }
  [[nodiscard]] Id tail(Id edge) const { return triangles_[edge / 4].corners[edge % 4]; }
  [[nodiscard]] Id head(Id edge) const { return tail(next(edge)); }

  /// Removed triangles count too.
  [[nodiscard]] Id size() const { return static_cast<Id>(triangles_.size()); }
  Triangle& operator[](Id triangle) { return triangles_[triangle]; }
  const Triangle& operator[](Id triangle) const { return triangles_[triangle]; }

  /// Starts again from the two sides of one triangle, which become the fan.
  void reset(std::array<Id, 3> base, std::size_t sites, Fan& fan) {
    const auto [a, b, c] = base;
    triangles_.clear();
    triangles_.reserve(2 * sites + 64);
    triangles_.push_back({{a, b, c}, {6, 5, 4}, 0, 0});
    triangles_.push_back({{a, c, b}, {2, 1, 0}, 0, 0});
    unused_ = no_id;
    fan.apex = a;
    fan.rim = {b, c, b};
    fan.triangles = {0, 1};
  }

  /// Gives its memory back.
  void discard() { triangles_ = std::pmr::vector<Triangle>(triangles_.get_allocator()); }

  /// Closes a hole with a fan. `horizon` lists the edges around it, in the triangles that stay.
  /// Each new triangle has its place in the fan as its scratch.
  void attach_fan(std::span<const Id> horizon, Id apex, Fan& fan) {
    const std::size_t count = horizon.size();
    fan.apex = apex;
    fan.rim.resize(count + 1);
    fan.triangles.resize(count);
    Id before = fan.triangles[count - 1] = allocate();
    Id from = fan.rim[0] = head(horizon[0]);
    for (Id i = 0; i < count; ++i) {
      const Id edge = horizon[i];
      const Id to = fan.rim[i + 1] = tail(edge);
      const Id made = fan.triangles[i] = i + 1 < count ? allocate() : fan.triangles[i];
      Triangle& triangle = triangles_[made];
      triangle.corners = {apex, from, to};
      triangle.twins[0] = 4 * before + 2;
      triangle.twins[1] = edge;
      triangle.scratch = i;
      triangle.conflicts = 0;
      triangles_[before].twins[2] = 4 * made;
      triangles_[edge / 4].twins[edge % 4] = 4 * made + 1;
      before = made;
      from = to;
    }
  }

  /// Lets a new triangle take the place of a removed one.
  void release(Id triangle) {
    triangles_[triangle].scratch = unused_;
    unused_ = triangle;
  }

 private:
  Id allocate() {
    if (unused_ == no_id) {
      triangles_.emplace_back();
      return size() - 1;
    }
    const Id triangle = unused_;
    unused_ = triangles_[triangle].scratch;
    return triangle;
  }

  std::pmr::vector<Triangle> triangles_;
  Id unused_ = no_id;  ///< The first of a list that runs through their scratch.
};

}  // namespace exacthull::detail
