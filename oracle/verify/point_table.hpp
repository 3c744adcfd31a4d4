#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include <exacthull/points.hpp>

#include "kernel/numbers/rational.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull::checker {

/// A point of a PointTable. The input points come first, under their own indices; then the claim.
using Id = std::size_t;
using Ids = std::vector<Id>;
using Segment = std::array<Id, 2>;

/// The input and the claim, in one number type that holds both exactly. The checker sees
/// coordinates only through this class and those derived from it, so it is compiled once for all
/// types.
template <std::size_t Axes>
class PointTable {
 public:
  using Set = kernel::PointsIn<Axes>;

  /// Both must be finite.
  PointTable(const Set& points, const Set& claim);
  /// The indices must be in range.
  PointTable(const Set& points, std::span<const std::size_t> claim);
  /// For a claim that names the input points themselves.
  explicit PointTable(const Set& points);

  [[nodiscard]] std::size_t size() const { return doubles_.size() + rationals_.size(); }
  [[nodiscard]] std::size_t input_size() const { return input_size_; }
  [[nodiscard]] std::size_t position_in_claim(Id vertex) const { return vertex - claim_start_; }
  [[nodiscard]] Id vertex_at(std::size_t position) const { return claim_start_ + position; }

  [[nodiscard]] mpq_class coordinate(std::size_t axis, Id id) const;

  /// The least and the greatest coordinate of the first `count` points, of which there is one.
  [[nodiscard]] std::array<mpq_class, 2> range(std::size_t axis, std::size_t count) const;

  /// "(x, y)" or "(x, y, z)", in digits that read back to the same numbers.
  [[nodiscard]] std::string text(Id id) const;

 protected:
  template <class Work>
  [[gnu::always_inline]] auto visit(Work work) const {
    return rationals_.empty() ? work(doubles_) : work(rationals_);
  }

  // At most one of these is filled.
  std::vector<kernel::PointIn<Axes>> doubles_;
  std::vector<kernel::ExactPointIn<Axes>> rationals_;

 private:
  std::size_t input_size_;
  Id claim_start_;
};

}  // namespace exacthull::checker
