#pragma once

// What the corpus has in the plane, in space and of pairs, under the same names. An input is a
// list of P: of Point, of Point3, or of two Body.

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

  static const std::vector<Point>& input_of(const Case& item) { return item.points; }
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

  static const std::vector<Point3>& input_of(const Case3& item) { return item.points; }
  // Every case in space is a set of points.
  static Shape shape_of(const Case3& /*item*/) { return Shape::points; }
  static void set_shape(Case3& /*item*/, Shape /*shape*/) {}
};

template <>
struct Stock<Body> {
  using Item = PairCase;
  static constexpr unsigned symmetries = symmetry_count_3;
  static constexpr auto cases = pair_cases;
  static bool fits(std::span<const Body> bodies, Numbers numbers);
  static constexpr auto file_text = format_pair_case;

  static constexpr std::string_view extension = ".pair";
  static constexpr std::array<std::string_view, 4> keys{"signed-distance", "squared-distance",
                                                        "motion", "first-contact"};

  static std::vector<Body> input_of(const PairCase& item) { return {item.first, item.second}; }
  static Shape shape_of(const PairCase& /*item*/) { return Shape::points; }
};

template <class P>
using CaseOf = typename Stock<P>::Item;
template <class C>
using StockOf = Stock<std::conditional_t<std::same_as<C, Case>, Point,
                                         std::conditional_t<std::same_as<C, Case3>, Point3, Body>>>;

}  // namespace exacthull::corpus
