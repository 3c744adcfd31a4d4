// The pulling triangulation: a face is cut into pyramids from its least corner, over those of its
// sides that lack that corner. Faces that meet are so cut alike. The volume follows the same
// pyramids, but each face is measured once (Büeler, Enge and Fukuda, 2000), so it needs no
// simplices.

#include <algorithm>
#include <map>
#include <string>

#include "algorithms/hull_d/results.hpp"

namespace exacthull::hull_d {
namespace {

class Pulling {
 public:
  explicit Pulling(const Polytope& polytope)
      : polytope_(polytope),
        finder_(polytope.facets, polytope.indices.size()),
        bases_(polytope.axes() + 2, Basis(polytope.axes() + 1)) {}

  /// Adds the simplices of the face, each after the apexes so far.
  void triangulate(IdSpan face, std::size_t dimension, Sets& simplices) {
    if (face.size() > dimension + 1) {
      apexes_.push_back(face[0]);
      for (const Ids& side : known(face, dimension).far_sides) {
        triangulate(side, dimension - 1, simplices);
      }
      apexes_.pop_back();
      return;
    }
    kernel::checkpoint(simplices.size());
    if (simplices.size() >= polytope_.limit) refuse("simplices");
    for (const Id apex : apexes_) simplices.push(apex);
    simplices.add(face);
  }

  struct Pyramid {
    Ids simplex;  ///< One that spans it.
    mpq_class measure;
  };

  Pyramid pyramid(Id apex, IdSpan base, std::size_t dimension) {
    Ids simplex{apex};
    const Face* face = base.size() > dimension + 1 ? &measured(base, dimension) : nullptr;
    const IdSpan spanning = face != nullptr ? face->simplex : base;
    simplex.insert(simplex.end(), spanning.begin(), spanning.end());
    mpq_class size = measure(simplex);
    if (face != nullptr) size *= face->ratio;
    return {std::move(simplex), std::move(size)};
  }

 private:
  struct Face {
    std::vector<Ids> far_sides;
    Ids simplex;      ///< Once it is measured: one that spans it,
    mpq_class ratio;  ///< and how many times as large it is.
  };

  [[noreturn]] void refuse(const char* what) const {
    throw FacetLimitError("the facets have more than " + std::to_string(polytope_.limit) + " " +
                          what + "; raise the facet limit if you have the memory");
  }

  Face& known(IdSpan corners, std::size_t dimension) {
    const auto [entry, is_new] = faces_.try_emplace(Ids(corners.begin(), corners.end()));
    if (!is_new) return entry->second;
    if (faces_.size() > polytope_.limit) refuse("faces that are no simplices");
    for (SideFinder::Side& side : finder_.sides_of(corners, dimension)) {
      if (side.corners[0] == 0) continue;
      for (Id& place : side.corners) place = corners[place];
      entry->second.far_sides.push_back(std::move(side.corners));
    }
    std::ranges::sort(entry->second.far_sides);
    return entry->second;
  }

  const Face& measured(IdSpan corners, std::size_t dimension) {
    Face& face = known(corners, dimension);
    if (!face.simplex.empty()) return face;
    face.ratio = kernel::total(0, face.far_sides.size(), [&](std::size_t k) {
      Pyramid part = pyramid(corners[0], face.far_sides[k], dimension - 1);
      face.simplex = std::move(part.simplex);
      return std::move(part.measure);
    });
    face.ratio /= measure(face.simplex);
    return face;
  }

  /// d! times the volume of a simplex's shadow on axes that depend only on its flat. The work on
  /// the corners that it has in common with the last one is kept.
  mpq_class measure(const Ids& simplex) {
    kernel::checkpoint();
    if (corners_.empty()) {
      for (Id k = 0; k < polytope_.corners.size(); ++k) {
        corners_.push_back(polytope_.corners.integers(k));
      }
    }
    const auto shared = std::ranges::mismatch(simplex, last_).in1 - simplex.begin();
    for (auto k = static_cast<std::size_t>(shared); k < simplex.size(); ++k) {
      bases_[k + 1] = bases_[k];
      bases_[k + 1].add(corners_[simplex[k]]);
    }
    last_ = simplex;
    mpz_class scale = 1;
    for (const Id corner : simplex) scale *= corners_[corner][0];
    return kernel::ratio(bases_[simplex.size()].determinant(), scale);
  }

  const Polytope& polytope_;
  SideFinder finder_;
  std::map<Ids, Face> faces_;
  Ids apexes_;
  std::vector<IntegerRow> corners_;
  Ids last_;
  std::vector<Basis> bases_;  ///< Of ever more of its corners.
};

}  // namespace

Triangulation triangulation_of(const Polytope& polytope) {
  Triangulation result;
  Pulling pulling(polytope);
  for (Id facet = 0; facet < polytope.facets.size(); ++facet) {
    const std::size_t before = result.simplices.size();
    pulling.triangulate(polytope.facets[facet], static_cast<std::size_t>(polytope.dimension - 1),
                        result.simplices);
    result.counts.push_back(result.simplices.size() - before);
  }
  return result;
}

mpq_class volume_of(const Polytope& polytope) {
  const std::size_t axes = polytope.axes();
  if (polytope.dimension < static_cast<int>(axes)) return 0;
  Pulling pulling(polytope);
  Id first = 0;
  while (polytope.facets[first][0] == 0) ++first;
  const mpq_class sum = kernel::total(first, polytope.facets.size(), [&](std::size_t facet) {
    return pulling.pyramid(0, polytope.facets[facet], axes - 1).measure;
  });
  return sum / mpz_class::factorial(axes);
}

}  // namespace exacthull::hull_d
