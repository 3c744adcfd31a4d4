#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "oracle/audit/subject.hpp"

namespace exacthull::auditor {

/// A list that a failure needs only some of: the points of an input, or the inputs before one.
struct Cuttable {
  std::function<std::size_t()> size;
  /// Removes `count` items from `first` on, if the failure stays without them.
  std::function<bool(std::size_t first, std::size_t count)> cut;
};

// These two try each power of two once, largest first. That finds a threshold of size exactly, and
// spoils a remainder, on which a vector loop or a chunk may depend, only at the end.
void cut_tail(const Cuttable& list);
void cut_head(const Cuttable& list, std::size_t spared);

/// Halves, then quarters, down to single items.
void cut_runs(const Cuttable& list, const std::function<bool()>& may_go_on);

template <class T>
std::vector<T> without(std::vector<T> items, std::size_t first, std::size_t count) {
  const auto from = items.begin() + static_cast<std::ptrdiff_t>(first);
  items.erase(from, from + static_cast<std::ptrdiff_t>(std::min(count, items.size() - first)));
  return items;
}

/// How far a path is from a plain simple one. All but the last are input that a program must take.
enum class Oddity { none, repeats, flat, folded, not_simple };

/// A set of points is never odd.
Oddity oddity_of(const Input<Point>& input, Shape shape);
inline Oddity oddity_of(const Input<Point3>&, Shape) { return Oddity::none; }
/// A flat body is odd.
Oddity oddity_of(const Input<Body>& input, Shape shape);

/// Fewer points; then fewer digits; then smaller numbers.
template <class P>
bool is_simpler(const Input<P>& a, const Input<P>& b);

template <class P>
struct Probe {
  std::function<bool(const Input<P>&)> fails;
  /// The point that the last failure lost, if it lost one.
  std::function<std::optional<std::size_t>()> witness;
  /// The work so far. Must grow with each call of `fails`.
  std::function<std::size_t()> steps;
  /// How much more the search may do. A large input is first cut in bulk, in a bounded number of
  /// tries that do not count.
  std::size_t budget;
};

/// Offers the probe inputs that are simpler than the last one that failed, `start` at first, and
/// none twice. All fit `numbers`, and none is odder than `start`.
template <class P>
void shrink(Input<P> start, Shape shape, corpus::Numbers numbers, const Probe<P>& probe);
/// Each body in turn, and their poses.
void shrink(Input<Body> start, Shape shape, corpus::Numbers numbers, const Probe<Body>& probe);

}  // namespace exacthull::auditor
