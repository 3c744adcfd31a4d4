#include "oracle/verify/spatial/farthest.hpp"

#include <numeric>

namespace exacthull::checker {

std::vector<Centroid> centroids_of(const Ids& points) {
  std::vector<Centroid> centroids;
  centroids.reserve(points.size());
  for (const Id& id : points) centroids.emplace_back(&id, 1);
  return centroids;
}

std::optional<Farthest> farthest(const Geometry3& geometry, const Tolerance& tolerance,
                                 const std::vector<Centroid>& centroids, Triangles triangles) {
  constexpr std::size_t sample_work = 1U << 19U;
  if (centroids.empty()) return std::nullopt;
  NearestTriangle tree(geometry, std::move(triangles));
  std::array<mpq_class, 2> bars{tolerance.allowed * tolerance.allowed,
                                tolerance.last_bit * tolerance.last_bit};
  if (bars[1] < bars[0]) std::swap(bars[0], bars[1]);

  // A step of about the golden section spreads the sample evenly.
  std::size_t step = centroids.size() * 618 / 1000 + 1;
  while (std::gcd(step, centroids.size()) != 1) ++step;

  std::optional<Farthest> worst;
  const mpq_class zero;
  for (std::size_t done = 0, i = 0; done < centroids.size();
       ++done, i = (i + step) % centroids.size()) {
    const mpq_class* enough = worst ? &worst->nearest.squared_distance : &zero;
    if (worst && tree.work() > sample_work) {
      if (*enough > bars[1]) break;
      enough = &bars[*enough > bars[0] ? 1 : 0];
    }
    if (auto nearest = tree.nearest(centroids[i], *enough))
      worst = Farthest{i, std::move(*nearest)};
  }
  return worst;
}

}  // namespace exacthull::checker
