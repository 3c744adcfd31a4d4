#include "kernel/constructions/ball.hpp"

#include <algorithm>
#include <tuple>

#include "kernel/predicates/vertices.hpp"

namespace exacthull::kernel {
namespace ball_center {
namespace {

// The offset and the weight of a centre, from the edges at the first vertex.

template <class T>
auto of(const Vector<T, 2>& u, const Vector<T, 2>& v) {
  return std::pair(turned(u * squared_length(v) - v * squared_length(u)), cross(u, v));
}

template <class T>
auto of(const Vector<T, 3>& u, const Vector<T, 3>& v) {
  const auto normal = cross(u, v);
  return std::pair(cross(v * squared_length(u) - u * squared_length(v), normal),
                   squared_length(normal));
}

template <class V>
auto of(const V& u, const V& v, const V& w) {
  const auto normal = cross(u, v);
  return std::pair(cross(v, w) * squared_length(u) + cross(w, u) * squared_length(v) +
                       normal * squared_length(w),
                   dot(normal, w));
}

/// Positive when p is outside the least sphere through three points.
constexpr auto power = []<class V>(const V& a, const V& b, const V& c, const V& p) {
  const auto [offset, weight] = of(b - a, c - a);
  return weight * squared_length(p - a) - dot(offset, p - a);
};

}  // namespace
}  // namespace ball_center

template <std::size_t Axes>
template <class Formula, class... More>
int Ball<Axes>::sign_on_support(const Formula& formula, const More&... more) const {
  return std::apply([&](const auto*... each) { return sign_of(formula, *each..., more...); },
                    support_);
}

template <std::size_t Axes>
Ball<Axes> Ball<Axes>::through(const Corner& p) const {
  Ball ball = *this;
  ball.support_[ball.size_++] = &p;
  if (ball.size_ == Axes + 1) ball.orientation_ = ball.sign_on_support(formula::Orientation());
  return ball;
}

template <std::size_t Axes>
bool Ball<Axes>::holds(const Corner& p) const {
  if (size_ == 0) return false;
  if (std::ranges::find(support_, &p) != support_.end()) return true;
  if (size_ <= 2) return dot_sign(p, *support_[0], p, *support_[size_ - 1]) <= 0;
  if constexpr (Axes == 3) {
    if (size_ == 3) {
      return sign_of(ball_center::power, *support_[0], *support_[1], *support_[2], p) <= 0;
    }
    if (p.is_double() && std::ranges::all_of(support_, &Corner::is_double)) {
      return sphere_holds(p.nearest());
    }
  }
  return sign_on_support(formula::InSphere(), p) != -orientation_;
}

// Beside the cascade for speed: the rims of a cylinder put every vertex near one sphere, and the
// exact centre is most of the work.
template <std::size_t Axes>
bool Ball<Axes>::sphere_holds(const Point3& p) const
  requires(Axes == 3)
{
  const auto at = [&](std::size_t i) -> decltype(auto) { return support_[i]->nearest(); };
  const Filtered filtered = static_filter(formula::InSphere(), at(0), at(1), at(2), at(3), p);
  if (filtered.certain()) return filtered.certain_sign() != -orientation_;
  const auto edge = [&](const Point3& q) { return AsDyadics()(q) - AsDyadics()(at(0)); };
  if (!offset_and_weight_) {
    offset_and_weight_ = ball_center::of(edge(at(1)), edge(at(2)), edge(at(3)));
  }
  const auto& [offset, weight] = *offset_and_weight_;
  const auto w = edge(p);
  return sgn(weight * squared_length(w) - dot(offset, w)) != sgn(weight);
}

template <std::size_t Axes>
template <class Use>
auto Ball<Axes>::with_center(const Use& use) const {
  return exactly(std::ranges::all_of(support(), &Corner::is_double), [&](auto as) {
    const auto first = as(*support_[0]);
    const auto edge = [&](std::size_t i) { return as(*support_[i]) - first; };
    const auto finish = [&](const auto& center) { return use(first, center.first, center.second); };
    if (size_ <= 2) return use(first, edge(size_ - 1), as(Vector<double, 1>{1})[0]);
    if constexpr (Axes == 3) {
      if (size_ == 4) return finish(ball_center::of(edge(1), edge(2), edge(3)));
    }
    return finish(ball_center::of(edge(1), edge(2)));
  });
}

template <std::size_t Axes>
ExactPointIn<Axes> Ball<Axes>::center() const {
  return with_center([](const auto& first, const auto& offset, const auto& weight) {
    return quotient(first * (weight + weight) + offset, weight + weight);
  });
}

template <std::size_t Axes>
Rational Ball<Axes>::squared_radius() const {
  return with_center([](const auto&, const auto& offset, const auto& weight) {
    return quotient(squared_length(offset), (weight + weight) * (weight + weight));
  });
}

template class Ball<2>;
template class Ball<3>;

}  // namespace exacthull::kernel
