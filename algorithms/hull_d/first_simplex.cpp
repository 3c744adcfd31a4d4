#include "algorithms/hull_d/first_simplex.hpp"

#include <algorithm>

namespace exacthull::hull_d {
namespace {

/// Of so many rays, the first with the greatest measure, and that measure.
template <class Measure>
auto greatest_ray(Id count, const Measure& measure) {
  std::pair best(Id{0}, measure(0));
  for (Id ray = 1; ray < count; ++ray) {
    kernel::checkpoint(ray);
    if (const auto next = measure(ray); next > best.second) best = {ray, next};
  }
  return best;
}

/// About the logarithm of a ray's height, and nothing if that is zero.
std::optional<long> height_in_bits(const kernel::IntegerRow& normal,
                                   const kernel::IntegerRow& ray) {
  const mpz_class height = kernel::dot(normal, ray);
  if (sgn(height) == 0) return std::nullopt;
  return static_cast<long>(mpz_sizeinbase(height.get_mpz_t(), 2)) -
         static_cast<long>(kernel::bits_of(ray));
}

}  // namespace

FirstSimplex::FirstSimplex(kernel::Rays& all) : basis(all.width(), kernel::Basis::Duals::all) {
  const Id few = std::min<Id>(all.size(), 4096);  // Mostly they have one that is far enough.
  const auto outwardness = [&](Id ray) { return -all.rounded(ray)[0]; };
  rays = {all.kind() == kernel::Rays::Of::points ? greatest_ray(few, outwardness).first : 0};
  basis.add(all.exact(rays[0]));
  for (places = {0}; !basis.is_taken(places[0]);) ++places[0];

  for (Id place = 0; place < all.width(); ++place) {
    if (basis.is_taken(place)) continue;
    const kernel::Hyperplane plane = all.with_normal(basis.dual(place));
    const auto distance = [&](Id ray) { return std::fabs(all.height(plane, ray).value); };
    auto [farthest, height] = greatest_ray(few, distance);
    if (height < 0x1p-8) std::tie(farthest, height) = greatest_ray(all.size(), distance);
    if (height < 0x1p-20) {
      const auto [ray, bits] = greatest_ray(
          all.size(), [&](Id each) { return height_in_bits(plane.exact, all.exact_once(each)); });
      if (!bits) continue;
      farthest = ray;
      is_thin = true;
    }
    basis.coordinates(all.exact(farthest));
    basis.exchange(place);
    rays.push_back(farthest);
    places.push_back(place);
  }
}

}  // namespace exacthull::hull_d
