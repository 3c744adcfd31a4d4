#pragma once

// The exact scan of the automatic algorithm: Andrew's, on pointers and in place. A pointer, or
// link, leads to a site or into an array of all points.

#include <algorithm>
#include <cstddef>
#include <span>

#include "algorithms/hull_2/generic/canonical.hpp"
#include "algorithms/hull_2/generic/scan.hpp"
#include "kernel/predicates/predicates.hpp"
#include "kernel/sorting/buffer.hpp"
#include "kernel/sorting/site_sort.hpp"

namespace exacthull::detail {

using kernel::PointSite;
using Indices = std::span<const std::size_t>;

inline const Point& point_of(const PointSite* link) { return link->point; }
inline const Point& point_of(const Point* link) { return *link; }

inline const PointSite* earlier_of(const PointSite* a, const PointSite* b) {
  return b->index < a->index ? b : a;
}
inline const Point* earlier_of(const Point* a, const Point* b) { return std::min(a, b); }

/// Whether b stays between a and c on the lower chain (Side +1) or on the upper (-1). Both run from
/// the least point to the greatest.
template <int Side>
bool stays(Point a, Point b, Point c, Collinear collinear) {
  return Side * kernel::orientation(a, b, c) >= least_turn(collinear);
}

/// Removes every point at which the static filter alone sees the list turn the wrong way: there is
/// no branch to mispredict. Returns whether it saw the right way at all of them.
template <int Side, class Link>
bool prune(std::span<Link>& links) {
  Link* end = &links[1];
  std::size_t right = 2;
  Point a = point_of(links[0]);
  Point b = point_of(links[1]);
  for (std::size_t i = 2; i < links.size(); ++i) {
    const Point c = point_of(links[i]);
    const int turn = Side * kernel::determinant_2::filtered_turn(a, b, c);
    *end = links[i - 1];
    end += static_cast<std::size_t>(turn >= 0);
    right += static_cast<std::size_t>(turn > 0);
    a = b;
    b = c;
  }
  *end++ = links.back();
  const bool convex = right == links.size();
  links = {links.data(), end};
  return convex;
}

/// Reduces sorted points to one chain. `straight` says that all lie on one line and are to stay.
template <int Side, class Link>
std::span<Link> scan_chain(std::span<Link> links, bool straight, Collinear collinear) {
  constexpr std::size_t worth_pruning = 6;
  for (std::size_t before = 2 * links.size();
       !straight && links.size() >= worth_pruning && 8 * links.size() < 7 * before;) {
    before = links.size();
    if (prune<Side>(links)) return links;
  }
  std::size_t top = 0;
  for (const Link link : links.subspan(1)) {
    const Point p = point_of(link);
    if (kernel::equal(p, point_of(links[top]))) [[unlikely]] {
      links[top] = earlier_of(links[top], link);
      continue;
    }
    while (top > 0 && !straight &&
           !stays<Side>(point_of(links[top - 1]), point_of(links[top]), p, collinear)) {
      --top;
    }
    links[++top] = link;
  }
  return links.first(top + 1);
}

/// Both chains of a hull. On one line they are the same.
template <class Link>
struct LinkedChains {
  std::span<Link> lower;
  std::span<Link> upper;
  bool flat;
};

/// Deals points to the two sides of the chord from the least to the greatest, then scans each side.
template <class Link>
class ChordSplit {
 public:
  /// Each list needs room for the points to be added, and two more.
  ChordSplit(Link least, Link greatest, Link* lower_list, Link* upper_list, Collinear collinear)
      : lower{lower_list + 1, lower_list + 1},
        upper{upper_list + 1, upper_list + 1},
        least_(least),
        greatest_(greatest),
        collinear_(collinear) {}

  /// Returns false for a point that is not finite.
  [[gnu::always_inline]] bool add(Link link) {
    const Point p = point_of(link);
    int turn = kernel::determinant_2::filtered_turn(from_, to_, p);
    *lower.end = *upper.end = link;
    if (turn == 0) [[unlikely]] {
      if (!kernel::is_finite(p)) return false;
      if (kernel::equal(p, from_)) {
        least_ = earlier_of(least_, link);
      } else if (kernel::equal(p, to_)) {
        greatest_ = earlier_of(greatest_, link);
      } else if (turn = kernel::orientation(from_, to_, p);
                 turn == 0 && collinear_ == Collinear::keep) {
        ++lower.end, ++upper.end, ++on_chord_;
      }
    }
    lower.end += static_cast<std::size_t>(turn < 0);
    upper.end += static_cast<std::size_t>(turn > 0);
    return true;
  }

  /// Both lists must be in order.
  [[gnu::always_inline]] LinkedChains<Link> chains() const {
    const bool one_point = kernel::equal(from_, to_);
    const auto closed = [&](const List& list) {
      list.begin[-1] = one_point ? earlier_of(least_, greatest_) : least_;
      *list.end = greatest_;
      return std::span(list.begin - 1, list.end + (one_point ? 0 : 1));
    };
    const bool none_below = lower.end == lower.begin + on_chord_;
    const bool none_above = upper.end == upper.begin + on_chord_;
    const std::span<Link> below = scan_chain<+1>(closed(lower), none_below, collinear_);
    if (none_below && none_above) return {below, below, true};
    return {below, scan_chain<-1>(closed(upper), none_above, collinear_), false};
  }

  struct List {
    Link* begin;
    Link* end;
  };
  List lower;
  List upper;

 private:
  Link least_;
  Link greatest_;
  Point from_ = point_of(least_);
  Point to_ = point_of(greatest_);
  Collinear collinear_;
  std::size_t on_chord_ = 0;
};

/// Sorts the sites, of which there is at least one. `scratch` has room for all of them, and `links`
/// for one more, twice.
inline LinkedChains<const PointSite*> chains_of(std::span<PointSite> sites, PointSite* scratch,
                                                const PointSite** links, Collinear collinear) {
  kernel::sort_sites(sites, scratch);
  ChordSplit<const PointSite*> split(&sites.front(), &sites.back(), links, links + sites.size() + 1,
                                     collinear);
  for (std::size_t i = 1; i + 1 < sites.size(); ++i) split.add(&sites[i]);
  return split.chains();
}

inline std::size_t* room_in(Hull& hull, std::size_t size) {
  std::vector<std::size_t>& indices = HullAccess::indices(hull);
  if (size > indices.capacity()) {
    indices.clear();
    indices.reserve(size);
    kernel::advise_huge_pages(indices.data(), size * sizeof(std::size_t));
  }
  indices.resize(size);
  return indices.data();
}

/// Writes the hull in its canonical form. `index_of` takes a link.
template <class Link, class IndexOf>
void store_chains(const LinkedChains<Link>& chains, IndexOf index_of, Winding winding, Hull& hull) {
  const auto back =
      chains.flat ? std::span<Link>() : chains.upper.subspan(1, chains.upper.size() - 2);
  std::size_t* out = room_in(hull, chains.lower.size() + back.size());
  out = std::transform(chains.lower.begin(), chains.lower.end(), out, index_of);
  std::transform(back.rbegin(), back.rend(), out, index_of);
  HullAccess::finish(hull, chains.flat, winding);
}

/// The same chains as indices.
struct Chains {
  Indices lower;
  Indices upper;
};

/// A hull whose chains lie in pieces, none of them empty.
class Outline {
 public:
  Outline(std::span<const Indices> lower, std::span<const Indices> upper)
      : lower_(lower), upper_(upper), lower_size_(total(lower)), upper_size_(total(upper)) {}

  /// Whether the chains are one: only then do they share more than their ends, or have no more.
  [[nodiscard]] bool flat() const {
    return lower_size_ == upper_size_ && (lower_size_ < 3 || second(lower_) == second(upper_));
  }

  [[nodiscard]] std::size_t size() const { return lower_size_ + (flat() ? 0 : upper_size_ - 2); }

  /// The place of the greatest point in the canonical order.
  [[nodiscard]] std::size_t turning_point() const { return lower_size_ - 1; }

  /// Writes size() indices, counter-clockwise from the least point.
  void copy_to(std::size_t* out) const {
    if (!flat()) {
      // Backwards from the end; its last index and the lower chain's are the same, in one place.
      std::reverse_iterator back(out + size());
      back = std::copy(upper_[0].begin() + 1, upper_[0].end(), back);
      for (const Indices piece : upper_.subspan(1))
        back = std::copy(piece.begin(), piece.end(), back);
    }
    for (const Indices piece : lower_) out = std::copy(piece.begin(), piece.end(), out);
  }

 private:
  static std::size_t total(std::span<const Indices> pieces) {
    std::size_t size = 0;
    for (const Indices piece : pieces) size += piece.size();
    return size;
  }
  static std::size_t second(std::span<const Indices> pieces) {
    return pieces[0].size() > 1 ? pieces[0][1] : pieces[1][0];
  }

  std::span<const Indices> lower_;
  std::span<const Indices> upper_;
  std::size_t lower_size_;
  std::size_t upper_size_;
};

}  // namespace exacthull::detail
