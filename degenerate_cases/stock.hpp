#pragma once

// What the corpus has in the plane and in space, under the same names. P is Point or Point3.

#include <array>
#include <string_view>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/variations.hpp"

namespace exacthull::corpus {

template <class P>
struct Stock;

template <>
struct Stock<Point> {
  using Item = Case;
  static constexpr unsigned symmetries = symmetry_count;
  static constexpr auto cases = corpus::cases;
  static constexpr auto families = corpus::families;
  static constexpr auto generate = corpus::generate;
  static constexpr auto fits = corpus::fits;
  static constexpr auto file_text = format_case;

  static constexpr std::string_view extension = ".xy";
  static constexpr const char* axis_names = "x and y";
  /// Of a case file, beside those that all have.
  static constexpr std::array<std::string_view, 3> keys{"input", "boundary", "exact-boundary"};
  /// The part of an answer that is more than its corners, in a case or in its exact reading.
  static constexpr const char* boundary_key = "boundary";
  static auto& boundary_of(auto& reading) { return reading.boundary; }

  static Shape shape_of(const Case& item) { return item.shape; }
  static void set_shape(Case& item, Shape shape) { item.shape = shape; }
};

template <>
struct Stock<Point3> {
  using Item = Case3;
  static constexpr unsigned symmetries = symmetry_count_3;
  static constexpr auto cases = cases_3;
  static constexpr auto families = families_3;
  static constexpr auto generate = generate_3;
  static constexpr auto fits = fits_3;
  static constexpr auto file_text = format_case_3;

  static constexpr std::string_view extension = ".xyz";
  static constexpr const char* axis_names = "x, y and z";
  static constexpr std::array<std::string_view, 2> keys{"faces", "exact-faces"};
  static constexpr const char* boundary_key = "faces";
  static auto& boundary_of(auto& reading) { return reading.faces; }

  // Every case in space is a set of points.
  static Shape shape_of(const Case3& /*item*/) { return Shape::points; }
  static void set_shape(Case3& /*item*/, Shape /*shape*/) {}
};

template <class P>
using CaseOf = typename Stock<P>::Item;
template <class C>
using StockOf = Stock<typename decltype(C::points)::value_type>;

}  // namespace exacthull::corpus
