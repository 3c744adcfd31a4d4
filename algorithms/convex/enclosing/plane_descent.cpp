// Each plane touches the body, so only the normals are free. The search starts from the body's own
// faces: it adds those that cut deepest, and drops again those that it misses least. Then it
// follows the gradient of the volume, which turns each face until its centroid touches the body
// (V. Klee, "Facet-centroids and volume minimization", 1986). All of it is rounded.

#include "algorithms/convex/enclosing/plane_descent.hpp"

#include <numbers>
#include <set>

#include "algorithms/convex/enclosing/gradient_descent.hpp"
#include "algorithms/convex/polyhedron/solid.hpp"
#include "algorithms/hull_3/compiled/compiled.hpp"

namespace exacthull::enclosing {
namespace {

using kernel::Vector3;

/// Evenly spread, by the golden angle.
std::vector<Vector3> directions_all_round(std::size_t count) {
  std::vector<Vector3> all;
  for (std::size_t i = 0; i < count; ++i) {
    const double z = static_cast<double>(2 * i + 1) / static_cast<double>(count) - 1;
    const double angle = static_cast<double>(i) * std::numbers::pi * (3 - std::sqrt(5.0));
    const double radius = std::sqrt(1 - z * z);
    all.push_back({radius * std::cos(angle), radius * std::sin(angle), z});
  }
  return all;
}

struct Face {
  Vector3 normal;
  Vector3 contact;  ///< Where it touches the body, from the centre.
  Stride<3> stride{};
  bool needed = false;
  Vector3 moment{};  ///< Of its area, about the contact.

  [[nodiscard]] Point3 pole() const {
    return kernel::point_at<Point3>(normal / dot(normal, contact));
  }
};

/// What some faces cut out of a wide box, which stands in for infinity. It measures each of them.
struct Polytope {
  explicit Polytope(std::vector<Face>& faces) {
    constexpr double far = 8;
    const std::size_t count = faces.size();
    for (std::size_t k = 0; k < 6; ++k) {
      Vector3 normal{};
      normal[k / 2] = k % 2 == 0 ? 1 : -1;
      faces.push_back({normal, normal * far});
    }
    std::vector<kernel::Vertex3> poles;
    for (Face& face : faces) {
      face = {face.normal, face.contact, face.stride};
      poles.emplace_back(face.pole());
    }
    const Hull3 dual = detail::hull_of_vertices(poles);
    for (const IndexList& ring : dual.faces()) {
      const kernel::Vertex3* const first = &poles[ring[0]];
      const Vector3 normal =
          kernel::Direction::across({{first, &poles[ring[1]]}}, {{first, &poles[ring[2]]}})
              .unit_vector();
      vertices.push_back(normal / dot(normal, kernel::vector_of(first->nearest())));
    }
    const IndexLists neighbors = dual.neighbors();
    for (std::size_t v = 0; v < vertices.size(); ++v) {
      for (std::size_t k = 0; k < neighbors[v].size(); ++k) {
        Face& face = faces[dual.faces()[v][k]];
        const Vector3 from = vertices[neighbors[v][k]] - face.contact;
        const Vector3 to = vertices[v] - face.contact;
        const double area = dot(face.normal, cross(from, to)) / 2;
        face.needed = true;
        face.moment = face.moment + (from + to) * (area / 3);
        volume += area * dot(face.normal, face.contact) / 3;
      }
    }
    bounded = std::ranges::none_of(std::span(faces).last(6), &Face::needed);
    faces.resize(count);
  }

  std::vector<Vector3> vertices;
  double volume = 0;
  bool bounded;
};

class PlaneDescent {
 public:
  PlaneDescent(const std::function<Vector3(const Vector3&)>& support, std::vector<Vector3> normals,
               std::size_t count)
      : support_(support), count_(count) {
    constexpr std::size_t probes = 64;
    for (const Vector3& direction : directions_all_round(probes)) {
      best_.centre = best_.centre + support(direction) / double{probes};
    }
    // These serve where the margin makes the body round.
    for (const Vector3& normal : directions_all_round(200 + 4 * count)) normals.push_back(normal);
    std::vector<Point3> poles;
    for (const Vector3& normal : normals) {
      kernel::checkpoint(poles.size());
      poles.push_back(touching(normal).pole());
    }
    polar_ = ConvexPolyhedron(poles);
  }

  Poles run() {
    const std::size_t most_spare = std::min(count_ + 8, 100'000 / count_ / count_);
    const std::size_t starts = std::clamp<std::size_t>(48 / count_, 1, 4);
    for (std::size_t start = 0; start < starts; ++start) {
      faces_.clear();
      const std::size_t most = count_ + most_spare - most_spare * start / 3;
      // A bound on the rounds, as a new face may make an old one needless.
      for (int round = 0; round < 400 && refill(survey(), most, 1 + faces_.size() / 16);) ++round;
      while (faces_.size() > count_) drop_least_missed();
      descend(std::clamp<std::size_t>(100'000 / count_, 30, 600));
    }
    return best_;
  }

 private:
  [[nodiscard]] Face touching(const Vector3& normal) const {
    return {unit(normal), support_(normal) - best_.centre};
  }

  /// Drops the faces that bound nothing, and keeps the rest if they are the best so far.
  Polytope survey() {
    Polytope polytope(faces_);
    std::erase_if(faces_, [](const Face& face) { return !face.needed; });
    if (polytope.bounded && faces_.size() <= count_ && polytope.volume < least_) {
      least_ = polytope.volume;
      best_.poles.clear();
      for (const Face& face : faces_) best_.poles.push_back(kernel::vector_of(face.pole()));
    }
    return polytope;
  }

  /// Cuts off up to `batch` vertices, those that stand out farthest. The face of the body that the
  /// way to a vertex crosses is the support point of the polar body. Returns whether it added any.
  bool refill(const Polytope& polytope, std::size_t most, std::size_t batch) {
    const std::size_t before = faces_.size();
    if (before >= most) return false;
    std::vector<std::pair<double, std::size_t>> cuts;
    for (const Vector3& vertex : polytope.vertices) {
      const std::size_t pole = *extreme_vertex(polar_, kernel::point_at<Point3>(vertex));
      cuts.emplace_back(dot(kernel::vector_of(polar_.vertex(pole)), vertex), pole);
    }
    std::ranges::sort(cuts, [](const auto& a, const auto& b) {
      return a.first != b.first ? a.first > b.first : a.second > b.second;
    });
    for (std::set<std::size_t> taken; const auto& [excess, pole] : cuts) {
      if (faces_.size() == std::min(most, before + batch) || excess < 1 + 0x1p-24) break;
      if (taken.insert(pole).second)
        faces_.push_back(touching(kernel::vector_of(polar_.vertex(pole))));
    }
    return faces_.size() > before;
  }

  void drop_least_missed() {
    std::vector<Face> best;
    double least = std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < faces_.size(); ++i) {
      std::vector<Face> others = faces_;
      others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
      if (const double volume = Polytope(others).volume; i == 0 || volume < least) {
        least = volume;
        best = std::move(others);
      }
    }
    faces_ = std::move(best);
  }

  /// Steps start at a share of the angle between neighbours, and cool ten thousandfold.
  void descend(std::size_t steps) {
    const double angle = 0.4 / std::sqrt(static_cast<double>(count_));
    for (std::size_t step = 0; step < steps; ++step) {
      kernel::checkpoint();
      const Polytope polytope = survey();
      const double cooled = std::pow(1e-4, static_cast<double>(step) / static_cast<double>(steps));
      for (Face& face : faces_) {
        face.normal = unit(face.normal + face.stride.downhill(-face.moment, angle * cooled));
        face.contact = touching(face.normal).contact;
      }
      refill(polytope, count_, 1);
    }
  }

  const std::function<Vector3(const Vector3&)>& support_;
  std::size_t count_;
  ConvexPolyhedron polar_;
  std::vector<Face> faces_;
  Poles best_{};
  double least_ = std::numeric_limits<double>::infinity();
};

}  // namespace

Poles planes_around(const std::function<Vector3(const Vector3&)>& support,
                    std::vector<Vector3> normals, std::size_t count) {
  return PlaneDescent(support, std::move(normals), count).run();
}

}  // namespace exacthull::enclosing
