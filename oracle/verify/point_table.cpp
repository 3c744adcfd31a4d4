#include "oracle/verify/point_table.hpp"

#include "kernel/numbers/digits.hpp"

namespace exacthull::checker {
namespace {

template <class Set>
bool fits_doubles(const Set& points) {
  return points.size() == 0 || kernel::domain_of(points) == kernel::Domain::doubles;
}

template <class P>
std::vector<P> joined(std::vector<P> points, const std::vector<P>& claim) {
  points.insert(points.end(), claim.begin(), claim.end());
  return points;
}

template <class P>
std::vector<P> with_copies(std::vector<P> points, std::span<const std::size_t> indices) {
  points.reserve(points.size() + indices.size());
  for (const std::size_t index : indices) points.push_back(points[index]);
  return points;
}

}  // namespace

template <std::size_t Axes>
PointTable<Axes>::PointTable(const Set& points, const Set& claim)
    : input_size_(points.size()), claim_start_(points.size()) {
  if (fits_doubles(points) && fits_doubles(claim)) {
    doubles_ = joined(kernel::to_doubles(points), kernel::to_doubles(claim));
  } else {
    rationals_ = joined(kernel::to_exact(points), kernel::to_exact(claim));
  }
}

template <std::size_t Axes>
PointTable<Axes>::PointTable(const Set& points, std::span<const std::size_t> claim)
    : input_size_(points.size()), claim_start_(points.size()) {
  if (fits_doubles(points)) {
    doubles_ = with_copies(kernel::to_doubles(points), claim);
  } else {
    rationals_ = with_copies(kernel::to_exact(points), claim);
  }
}

template <std::size_t Axes>
PointTable<Axes>::PointTable(const Set& points)
    : PointTable(points, std::span<const std::size_t>()) {
  claim_start_ = 0;
}

template <std::size_t Axes>
mpq_class PointTable<Axes>::coordinate(std::size_t axis, Id id) const {
  if (rationals_.empty()) return kernel::coordinates_of(doubles_[id])[axis];
  return kernel::to_mpq(kernel::coordinates_of(rationals_[id])[axis]);
}

template <std::size_t Axes>
std::array<mpq_class, 2> PointTable<Axes>::range(std::size_t axis, std::size_t count) const {
  return visit([&](const auto& points) {
    const auto along = [&](const auto& p) { return kernel::coordinates_of(p)[axis]; };
    const auto [least, most] = std::ranges::minmax_element(
        points.begin(), points.begin() + static_cast<std::ptrdiff_t>(count), {}, along);
    return std::array{coordinate(axis, static_cast<Id>(least - points.begin())),
                      coordinate(axis, static_cast<Id>(most - points.begin()))};
  });
}

template <std::size_t Axes>
std::string PointTable<Axes>::text(Id id) const {
  std::string text;
  for (std::size_t axis = 0; axis < Axes; ++axis) {
    text += axis == 0 ? "(" : ", ";
    text += rationals_.empty() ? kernel::digits_of(kernel::coordinates_of(doubles_[id])[axis])
                               : kernel::coordinates_of(rationals_[id])[axis].to_string();
  }
  return text + ")";
}

template class PointTable<2>;
template class PointTable<3>;

}  // namespace exacthull::checker
