// The compiled side of the predicates of <exacthull/predicates.hpp> that take a few points.

#include <exacthull/predicates.hpp>

#include "kernel/numbers/float_guard.hpp"
#include "kernel/predicates/few_digits.hpp"
#include "kernel/predicates/incidence.hpp"
#include "kernel/views/arguments.hpp"

namespace exacthull::kernel::answers {
namespace {

using detail::Question;

template <Question Q>
using FormulaOf = std::conditional_t<
    Q == Question::orientation, formula::Orientation,
    std::conditional_t<Q == Question::in_sphere, formula::InSphere, formula::CompareDistance>>;

constexpr bool is_sign(Question question) {
  return question == Question::orientation || question == Question::in_sphere ||
         question == Question::compare_distance;
}

/// On finite doubles or rationals.
template <Question Q, class... P>
[[gnu::always_inline]] inline int answer(const P&... points) {
  if constexpr (Q == Question::on_segment) {
    return static_cast<int>(incidence::on_segment(points...));
  } else if constexpr (Q == Question::in_triangle) {
    return static_cast<int>(incidence::in_triangle(points...));
  } else if constexpr (Q == Question::segments) {
    return static_cast<int>(incidence::segments(points...));
  } else if constexpr (Q == Question::segment_triangle) {
    return static_cast<int>(incidence::segment_triangle(points...));
  } else {
    return sign_of(FormulaOf<Q>(), points...);
  }
}

template <class P>
[[gnu::always_inline]] inline void require_finite(const P& point, std::size_t index) {
  if (!is_finite(point)) throw NonFiniteError(index);
}

template <Question Q, class P, std::size_t... I>
[[gnu::always_inline]] inline int under_guard(const P* points, std::index_sequence<I...>) {
  if constexpr (is_sign(Q)) {
    // The cascade, but that only a bound which is not finite makes it look for such a point.
    const Filtered filtered = static_filter(FormulaOf<Q>(), points[I]...);
    if (filtered.certain()) [[likely]] {
      return filtered.certain_sign();
    }
    if (!is_finite(filtered.bound)) (require_finite(points[I], I), ...);
    return after_static_filter(FormulaOf<Q>(), filtered.bound, points[I]...);
  } else {
    (require_finite(points[I], I), ...);
    return answer<Q>(points[I]...);
  }
}

template <Question Q, class P, std::size_t... I>
[[gnu::always_inline]] inline int of_doubles(const P* points, std::index_sequence<I...> each) {
  if constexpr (Q == Question::orientation) {
    if (share_a_coordinate(points[I]...)) return 0;
  }
  if constexpr (is_sign(Q)) {
    if (const std::optional<int> sign = few_digits(FormulaOf<Q>(), points[I]...)) return *sign;
  }
  return guarded([points, each] { return under_guard<Q>(points, each); });
}

template <Question Q, std::size_t Axes, std::size_t... I>
int of_rationals(const detail::Argument<Axes>* const* points, std::index_sequence<I...>) {
  return answer<Q>(as_rationals(points[I]->query())...);
}

}  // namespace
}  // namespace exacthull::kernel::answers

namespace exacthull::detail {

template <Question Q, std::size_t Axes, std::size_t Count>
int Answer<Q, Axes, Count>::of_doubles(const typename Argument<Axes>::Plain* points) {
  return kernel::answers::of_doubles<Q>(points, std::make_index_sequence<Count>());
}

template <Question Q, std::size_t Axes, std::size_t Count>
int Answer<Q, Axes, Count>::of_any(const Argument<Axes>* const* points) {
  return kernel::guarded([points] {
    std::array<kernel::PointIn<Axes>, Count> doubles{};
    if (kernel::read_arguments<Axes>({points, Count}, doubles.data())) {
      return of_doubles(doubles.data());
    }
    return kernel::answers::of_rationals<Q>(points, std::make_index_sequence<Count>());
  });
}

template struct Answer<Question::orientation, 2, 3>;
template struct Answer<Question::orientation, 3, 4>;
template struct Answer<Question::in_sphere, 2, 4>;
template struct Answer<Question::in_sphere, 3, 5>;
template struct Answer<Question::compare_distance, 2, 3>;
template struct Answer<Question::compare_distance, 3, 3>;
template struct Answer<Question::on_segment, 2, 3>;
template struct Answer<Question::on_segment, 3, 3>;
template struct Answer<Question::in_triangle, 2, 4>;
template struct Answer<Question::in_triangle, 3, 4>;
template struct Answer<Question::segments, 2, 4>;
template struct Answer<Question::segments, 3, 4>;
template struct Answer<Question::segment_triangle, 3, 5>;

}  // namespace exacthull::detail
