#include "kernel/views/coordinates.hpp"

#include <exacthull/error.hpp>

#include "kernel/numbers/axes.hpp"
#include "kernel/views/load.hpp"

namespace exacthull::kernel {
namespace {

using detail::Layout;
using detail::Scalar;

template <class T, class P>
void convert(Layout layout, std::size_t first, std::size_t count, P* out) {
  constexpr std::size_t axes = axes_of<P>;
  const auto loop = [&](const Layout& known) __attribute__((always_inline)) {
    for (std::size_t i = 0; i < count; ++i) out[i] = point_at<P>(load<T, axes>(known, first + i));
  };
  const auto rows_of = [&](std::ptrdiff_t stride) __attribute__((always_inline)) {
    const auto* x = static_cast<const char*>(layout.axes[0].first);
    return Layout{{{{x, stride}, {x + sizeof(T), stride}, {x + (axes - 1) * sizeof(T), stride}}}};
  };
  const auto [x, y, z] = layout.axes;
  // Constant strides let the compiler use vectors.
  if (layout.fetch != nullptr) {
    loop(layout);
  } else if (is_packed<T, axes>(layout)) {
    loop(rows_of(axes * sizeof(T)));
  } else if (x.stride == sizeof(T) && y.stride == sizeof(T) &&
             (axes == 2 || z.stride == sizeof(T))) {
    loop({{{{x.first, sizeof(T)}, {y.first, sizeof(T)}, {z.first, sizeof(T)}}}});
  } else {
    loop({layout.axes});
  }
}

template <class T, std::size_t Axes>
Domain domain_of_wide(const Layout& layout) {
  constexpr T greatest = T{1} << 53U;
  constexpr T least = std::is_signed_v<T> ? -greatest : 0;
  for (std::size_t i = 0; i < layout.size; ++i) {
    for (const T value : load<T, Axes>(layout, i)) {
      if (value > greatest || value < least) return Domain::integers;
    }
  }
  return Domain::doubles;
}

}  // namespace

template <PointSet S>
Domain domain_of(const S& points) {
  const Layout& layout = PointsAccess::layout(points);
  switch (layout.scalar) {
    case Scalar::rational:
      return Domain::rationals;
    case Scalar::int64:
      return domain_of_wide<std::int64_t, S::axes>(layout);
    case Scalar::uint64:
      return domain_of_wide<std::uint64_t, S::axes>(layout);
    default:
      return Domain::doubles;
  }
}

template <PointSet S>
void read_doubles(const S& points, std::size_t first, std::size_t count, PointIn<S::axes>* out) {
  const Layout& layout = PointsAccess::layout(points);
  if (count == 0) return;
  with_scalar(layout, [&]<class T>(const T&) {
    if constexpr (std::is_same_v<T, Rational>) {
      throw Error("rational coordinates cannot be read as doubles");
    } else {
      // An unsigned 64-bit coordinate is at most 2^53 here, so it has the bits of a signed one.
      convert<std::conditional_t<std::is_same_v<T, std::uint64_t>, std::int64_t, T>>(layout, first,
                                                                                     count, out);
    }
  });
}

template <PointSet S>
PointIn<S::axes> read_point(const S& points, std::size_t index) {
  const Layout& layout = PointsAccess::layout(points);
  return with_scalar(layout, [&]<class T>(const T&) -> PointIn<S::axes> {
    if constexpr (std::is_same_v<T, Rational>) {
      throw Error("rational coordinates cannot be read as doubles");
    } else {
      return point_at<PointIn<S::axes>>(load<T, S::axes>(layout, index));
    }
  });
}

template <PointSet S>
IntegerPointIn<S::axes> read_integer(const S& points, std::size_t index) {
  const Layout& layout = PointsAccess::layout(points);
  const std::uint64_t shift = layout.scalar == Scalar::uint64 ? std::uint64_t{1} << 63U : 0;
  auto coordinates = load<std::uint64_t, S::axes>(layout, index);
  for (std::uint64_t& value : coordinates) value -= shift;
  return point_at<IntegerPointIn<S::axes>>(coordinates);
}

template <PointSet S>
ExactPointIn<S::axes> read_exact(const S& points, std::size_t index) {
  const Layout& layout = PointsAccess::layout(points);
  return with_scalar(layout, [&]<class T>(const T&) {
    const auto coordinates = load<T, S::axes>(layout, index);
    if constexpr (std::is_floating_point_v<T>) {
      if (!is_finite(point_at<PointIn<S::axes>>(coordinates))) throw NonFiniteError(index);
    }
    return point_at<ExactPointIn<S::axes>>(coordinates);
  });
}

/// Without a branch, so that it runs in vectors: one more than the greatest exponent carries into
/// the top bit.
template <PointSet S>
bool all_finite(const S& points, std::size_t first, std::size_t count) {
  constexpr std::uint64_t one = std::uint64_t{1} << 52U;
  std::uint64_t carries = 0;
  in_blocks(points, first, count, [&](auto block, std::size_t) {
    std::uint64_t bits = 0;
    for (const auto& p : block) {
      for (const double value : coordinates_of(p)) {
        bits |= (std::bit_cast<std::uint64_t>(value) & (0x7FF * one)) + one;
      }
    }
    carries |= bits;
  });
  return carries >> 63U == 0;
}

template <PointSet S>
void require_finite(const S& points) {
  const Scalar scalar = PointsAccess::layout(points).scalar;
  if (scalar != Scalar::float64 && scalar != Scalar::float32) return;
  if (all_finite(points, 0, points.size())) return;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!is_finite(read_point(points, i))) throw NonFiniteError(i);
  }
}

template Domain domain_of(const Points&);
template Domain domain_of(const Points3&);
template void read_doubles(const Points&, std::size_t, std::size_t, Point*);
template void read_doubles(const Points3&, std::size_t, std::size_t, Point3*);
template Point read_point(const Points&, std::size_t);
template Point3 read_point(const Points3&, std::size_t);
template IntegerPoint read_integer(const Points&, std::size_t);
template IntegerPoint3 read_integer(const Points3&, std::size_t);
template ExactPoint read_exact(const Points&, std::size_t);
template ExactPoint3 read_exact(const Points3&, std::size_t);
template bool all_finite(const Points&, std::size_t, std::size_t);
template bool all_finite(const Points3&, std::size_t, std::size_t);
template void require_finite(const Points&);
template void require_finite(const Points3&);

}  // namespace exacthull::kernel
