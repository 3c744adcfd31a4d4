#include "oracle/verify/tolerance.hpp"

#include <algorithm>
#include <limits>

#include "oracle/verify/flaw.hpp"

namespace exacthull::checker {

namespace {

template <std::size_t Axes>
std::array<mpq_class, 2> size_and_largest_of(const PointTable<Axes>& table) {
  mpq_class size;
  mpq_class largest;
  for (std::size_t axis = 0; axis < Axes && table.input_size() > 0; ++axis) {
    const auto [least, greatest] = table.range(axis, table.input_size());
    size = std::max<mpq_class>(size, greatest - least);
    largest = std::max<mpq_class>({largest, -least, greatest});
  }
  return {size, largest};
}

}  // namespace

Tolerance::Tolerance(mpq_class input_size, const mpq_class& largest, const VerifyOptions& options)
    : size(std::move(input_size)),
      magnitude(largest),
      allowed(std::max<mpq_class>(kernel::to_mpq(options.tolerance),
                                  kernel::to_mpq(options.relative_tolerance) * size)),
      // A few units in the last place: of a float near the origin, and of a double anywhere.
      last_bit(std::max<mpq_class>(size >> 20U, largest >> 50U)) {}

template <std::size_t Axes>
Tolerance::Tolerance(const PointTable<Axes>& table, const VerifyOptions& options)
    : Tolerance(size_and_largest_of(table), options) {}

template Tolerance::Tolerance(const PointTable<2>&, const VerifyOptions&);
template Tolerance::Tolerance(const PointTable<3>&, const VerifyOptions&);

void Tolerance::record(Fault fault, Verdict& verdict) const {
  bool excused = false;
  fault.relative_distance = std::numeric_limits<double>::infinity();
  if (fault.squared_distance) {
    const mpq_class& squared = kernel::to_mpq(*fault.squared_distance);
    excused = squared <= allowed * allowed;
    fault.gross = squared > last_bit * last_bit;
    if (size != 0) fault.relative_distance = root_of(squared / (size * size)).rounded_up;
  }
  std::vector<Fault>& list = excused ? verdict.tolerated : verdict.faults;
  const auto smaller = std::ranges::find_if(list, [&](const Fault& other) {
    return other.squared_distance &&
           (!fault.squared_distance || *fault.squared_distance > *other.squared_distance);
  });
  list.insert(smaller, std::move(fault));
}

void require_usable(const VerifyOptions& options, std::size_t axes) {
  if (axes == 3 && options.form == Form::canonical) {
    throw Error("in space every right surface passes: no canonical form can be demanded");
  }
  if (options.facing != Facing::alike && (axes == 2 || options.order == Order::unordered)) {
    throw Error("only faces in space can be outward or unoriented");
  }
  if (options.tolerance < Rational()) throw Error("the tolerance is negative");
  if (options.relative_tolerance < Rational()) throw Error("the relative tolerance is negative");
}

}  // namespace exacthull::checker
