#include "kernel/predicates/hyperplanes.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace exacthull::kernel {
namespace {

/// Of the rounded product of a direction with a normal. The arguments are as in a NullVector.
double product_bound(double size, double error) {
  return (error + (direction_error + widest_row * 0x1p-53) * size) * (1 + 0x1p-40);
}

/// Lets the compiler unroll a loop over the columns.
template <std::size_t Width = 1, class Use>
void with_width(std::size_t width, const Use& use) {
  if (width == Width) return use(std::integral_constant<std::size_t, Width>());
  if constexpr (Width < widest_row) with_width<Width + 1>(width, use);
}

}  // namespace

Rays::Rays(const Homogeneous& vectors, Of kind)
    : vectors_(vectors),
      kind_(kind),
      width_(vectors.width()),
      size_(static_cast<RowId>(vectors.size())),
      rounded_(size_ * width_),
      basis_(width_) {
  choose_powers();
  RoundedRow scales{};
  for (std::size_t j = 0; j < width_; ++j) scales[j] = std::ldexp(1, powers_[j]);
  const bool in_range = std::ranges::all_of(powers_, [](int p) { return std::abs(p) < 1000; });
  for (RowId i = 0; i < size_; ++i) {
    checkpoint(i);
    double* out = &rounded_[i * width_];
    double square = 0;
    if (const double* row = vectors.doubles(i); row != nullptr && in_range) {
      for (std::size_t j = 0; j < width_; ++j) {
        out[j] = row[j] * scales[j];
        square += out[j] * out[j];
      }
    }
    if (square > 0x1p-900 && square < 0x1p900) {
      const double factor = 1 / std::sqrt(square);
      for (std::size_t j = 0; j < width_; ++j) out[j] *= factor;
    } else {
      std::copy_n(direction_of(exact_once(i)).begin(), width_, out);
    }
  }
}

/// Brings the median of each column to 1, in a sample of the rows.
void Rays::choose_powers() {
  constexpr int none = std::numeric_limits<int>::min();
  std::array<std::vector<int>, widest_row> samples;
  for (std::size_t i = 0; i < size_; i += size_ / 32 + 1) {
    std::array<int, widest_row> sizes{};
    sizes.fill(none);
    const double* row = vectors_.doubles(i);
    const IntegerRow integers = row == nullptr ? vectors_.integers(i) : IntegerRow();
    for (std::size_t j = 0; j < width_; ++j) {
      if (row == nullptr && sgn(integers[j]) != 0) {
        sizes[j] = static_cast<int>(mpz_sizeinbase(integers[j].get_mpz_t(), 2));
      } else if (row != nullptr && row[j] != 0) {
        sizes[j] = std::ilogb(row[j]);
      }
    }
    const int unit =
        kind_ == Of::points ? sizes[0] : *std::max_element(sizes.begin() + 1, sizes.end());
    for (std::size_t j = 0; j < width_; ++j) {
      if (sizes[j] != none && unit != none) samples[j].push_back(sizes[j] - unit);
    }
  }
  for (std::size_t j = 0; j < width_; ++j) {
    std::ranges::sort(samples[j]);
    if (!samples[j].empty()) powers_[j] = -samples[j][samples[j].size() / 2];
  }
  powers_[0] += kind_ == Of::points ? 5 : 1;
}

IntegerRow Rays::exact_once(RowId ray) const { return vectors_.integers(ray, powers_.data()); }

const IntegerRow& Rays::exact(RowId ray) {
  if (exact_.empty()) exact_.resize(size_);
  if (exact_[ray].empty()) exact_[ray] = exact_once(ray);
  return exact_[ray];
}

void Rays::set_interior(std::span<const RowId> rays) {
  // With like lengths, the sum is far from every side of their cone.
  const auto bits = [&](RowId ray) { return bits_of(exact(ray)); };
  const std::size_t longest = bits(*std::ranges::max_element(rays, {}, bits));
  interior_.assign(width_, 0);
  for (const RowId ray : rays) {
    const std::size_t shift = longest - bits(ray);
    for (std::size_t j = 0; j < width_; ++j) interior_[j] += exact(ray)[j] << shift;
  }
  rounded_interior_ = direction_of(interior_);
}

Hyperplane Rays::with_normal(IntegerRow normal) const {
  const RoundedRow rounded = direction_of(normal);
  const auto width = static_cast<double>(width_);
  return {product_bound(std::sqrt(width), width * direction_error), rounded, std::move(normal)};
}

void Rays::set_through(std::span<const RowId> rays, Hyperplane& plane) {
  plane.exact.clear();
  std::array<const double*, widest_row> rows;
  for (std::size_t i = 0; i < rays.size(); ++i) rows[i] = rounded(rays[i]);
  NullVector normal;
  if (null_vector(std::span(rows).first(rays.size()), direction_error, normal)) {
    plane.bound = product_bound(normal.size, normal.error);
    const double inside = product(normal.entries.data(), rounded_interior_.data(), width_);
    const double sign = std::copysign(1, inside);
    for (std::size_t j = 0; j < width_; ++j) plane.normal[j] = sign * normal.entries[j];
    if (std::fabs(inside) > plane.bound) return;
  }
  make_exact(plane, rays);
}

void Rays::make_exact(Hyperplane& plane, std::span<const RowId> through) {
  if (!plane.exact.empty()) return;
  checkpoint();
  basis_.clear();
  for (const RowId ray : through) basis_.add(exact(ray));
  IntegerRow normal = std::move(basis_.complement().front());
  set_dot(product_, normal, interior_);
  if (sgn(product_) < 0) negate(normal);
  plane = with_normal(std::move(normal));
}

Hyperplane Rays::between(Hyperplane& first, std::span<const RowId> on_first, Hyperplane& second,
                         std::span<const RowId> on_second, RowId ray) {
  make_exact(first, on_first);
  make_exact(second, on_second);
  return with_normal(combination(dot(second.exact, exact(ray)), first.exact,
                                 dot(first.exact, exact(ray)), second.exact));
}

std::size_t Rays::take_beyond(Hyperplane& plane, std::span<const RowId> through,
                              std::vector<RowId>& rays, std::vector<RowId>& beyond) {
  if (beyond.size() < rays.size()) beyond.resize(rays.size());
  RowId* stays = rays.data();
  RowId* goes = beyond.data();
  with_width(width_, [&]<std::size_t Width>(std::integral_constant<std::size_t, Width>) {
    const RoundedRow normal = plane.normal;
    const double bound = plane.bound;
    const double* all = rounded_.data();
    RowId* stay = stays;
    RowId* go = goes;
    for (const RowId ray : rays) {
      const Filtered height{product(normal.data(), all + ray * Width, Width), bound};
      bool is_beyond = height.value < 0;
      if (!height.certain()) [[unlikely]] {
        is_beyond = exact_side(plane, through, ray) < 0;
      }
      *stay = *go = ray;
      go += is_beyond;
      stay += !is_beyond;
    }
    stays = stay;
    goes = go;
  });
  rays.resize(static_cast<std::size_t>(stays - rays.data()));
  return static_cast<std::size_t>(goes - beyond.data());
}

int Rays::exact_side(Hyperplane& plane, std::span<const RowId> through, RowId ray) {
  make_exact(plane, through);
  set_dot(product_, plane.exact, exact(ray));
  return sgn(product_);
}

}  // namespace exacthull::kernel
