#pragma once

// Hard inputs for convex hull programs: curated cases with their answers, and seeded families of
// any size. docs/corpus.md describes the file format.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include <exacthull/error.hpp>
#include <exacthull/points.hpp>

namespace exacthull::corpus {

/// The types in which a program may hold coordinates.
enum class Numbers { float64, float32, int32, int64 };

/// "double", "float", "int32" or "int64".
[[nodiscard]] EXACTHULL_API std::string_view name_of(Numbers numbers) noexcept;

/// "points", "polyline" or "polygon".
[[nodiscard]] EXACTHULL_API std::string_view name_of(Shape shape) noexcept;

/// Whether the type holds every coordinate exactly. No integer holds -0, and nothing holds NaN or
/// infinity.
[[nodiscard]] EXACTHULL_API bool fits(const Points& points, Numbers numbers);

/// Whether a program for `input` takes a case of this shape. One for point sets takes every case,
/// and one for polylines takes the polygons too.
[[nodiscard]] constexpr bool takes(Shape input, Shape shape) noexcept { return input <= shape; }

/// A case's integers as they are written, and their hull.
struct ExactReading {
  std::vector<ExactPoint> points;
  std::vector<std::size_t> hull;
  std::vector<std::size_t> boundary;

  friend bool operator==(const ExactReading&, const ExactReading&) = default;
};

/// One input with its answer. The texts are one line each.
struct Case {
  std::string name;
  std::string kind;        ///< The kind of degeneracy, such as "collinear"; for grouping.
  std::string degeneracy;  ///< What is degenerate about it.
  std::string catches;     ///< The mistake that it exposes.
  /// A polyline or polygon is simple, unless it lies on one line.
  Shape shape = Shape::points;
  std::string source;

  /// The doubles nearest to the numbers as written. `hull` and `boundary` are always theirs.
  std::vector<Point> points;
  std::vector<std::size_t> hull;      ///< The canonical hull, without the points inside edges.
  std::vector<std::size_t> boundary;  ///< With them.

  /// Only for a case of integers that doubles cannot hold.
  std::optional<ExactReading> exact;

  /// The keys that this release does not know, with their values, in the order of the file.
  std::vector<std::pair<std::string, std::string>> other_keys;

  friend bool operator==(const Case&, const Case&) = default;
};

/// The text is not a case file that this release can read.
class EXACTHULL_API FormatError : public Error {
 public:
  explicit FormatError(const std::string& message);
};

/// The curated cases, by name. They are compiled in: no file is read.
[[nodiscard]] EXACTHULL_API std::vector<Case> cases();

/// Reads a case file. The message of a FormatError begins with `file_name` and the line.
[[nodiscard]] EXACTHULL_API Case parse_case(std::string_view text,
                                            std::string_view file_name = "case");

/// Writes a case file that parse_case reads back; control characters in the texts become spaces.
/// Throws Error if it could not: on a coordinate that is not finite, an index out of range, or one
/// of `other_keys` that is malformed or known.
[[nodiscard]] EXACTHULL_API std::string format_case(const Case& item);

/// A generator of inputs.
struct Family {
  std::string_view name;
  std::string_view description;
  std::string_view kind;  ///< As in Case.
  Shape shape;            ///< As in Case, at every size.
  /// The types that hold its coordinates, for up to a million points. Doubles always do.
  std::span<const Numbers> numbers;

  [[nodiscard]] bool fits(Numbers type) const noexcept {
    for (const Numbers held : numbers) {
      if (held == type) return true;
    }
    return false;
  }
};

[[nodiscard]] EXACTHULL_API std::vector<Family> families();

/// Exactly `count` points, in O(count): the same bits on every platform. Throws Error when no
/// family has that name.
[[nodiscard]] EXACTHULL_API std::vector<Point> generate(std::string_view family, std::size_t count,
                                                        std::uint64_t seed = 0);

// The same in space. Everything above is planar, and never returns a spatial case or family.

struct ExactReading3 {
  std::vector<ExactPoint3> points;
  std::vector<std::size_t> hull;
  std::vector<std::vector<std::size_t>> faces;

  friend bool operator==(const ExactReading3&, const ExactReading3&) = default;
};

/// As Case. The answer is in the form of convex_hull_3.
struct Case3 {
  std::string name;
  std::string kind;
  std::string degeneracy;
  std::string catches;
  std::string source;

  std::vector<Point3> points;
  std::vector<std::size_t> hull;                ///< The corners, by x, then y, then z.
  std::vector<std::vector<std::size_t>> faces;  ///< Whole, and counter-clockwise from outside.

  std::optional<ExactReading3> exact;
  std::vector<std::pair<std::string, std::string>> other_keys;

  friend bool operator==(const Case3&, const Case3&) = default;
};

[[nodiscard]] EXACTHULL_API bool fits_3(const Points3& points, Numbers numbers);
[[nodiscard]] EXACTHULL_API std::vector<Case3> cases_3();
[[nodiscard]] EXACTHULL_API Case3 parse_case_3(std::string_view text,
                                               std::string_view file_name = "case");
[[nodiscard]] EXACTHULL_API std::string format_case_3(const Case3& item);
[[nodiscard]] EXACTHULL_API std::vector<Family> families_3();
[[nodiscard]] EXACTHULL_API std::vector<Point3> generate_3(std::string_view family,
                                                           std::size_t count,
                                                           std::uint64_t seed = 0);

// Pairs of bodies, for collision code.

/// The hull of some points, turned and then moved, as exacthull::Pose means that.
struct Body {
  std::vector<Point3> points;
  /// Of any length. It is zero where there is a matrix.
  std::array<double, 4> quaternion_wxyz{1, 0, 0, 0};
  Point3 translation{};
  /// Only in a case whose source gave one. An audit hands over a quaternion near it.
  std::optional<std::array<std::array<double, 3>, 3>> matrix{};

  friend bool operator==(const Body&, const Body&) = default;
};

/// As Case. The signed distance is the gap, or minus the depth.
struct PairCase {
  std::string name;
  std::string kind;
  std::string degeneracy;
  std::string catches;
  std::string source;

  Body first;
  Body second;
  double signed_distance = 0;  ///< The nearest double.
  Rational squared_distance;   ///< Exact.

  /// Some cases move the first body by time * motion. They meet first at this time, if by time 1.
  std::optional<Point3> motion;
  std::optional<double> first_contact;

  std::vector<std::pair<std::string, std::string>> other_keys;

  friend bool operator==(const PairCase&, const PairCase&) = default;
};

[[nodiscard]] EXACTHULL_API std::vector<PairCase> pair_cases();
[[nodiscard]] EXACTHULL_API PairCase parse_pair_case(std::string_view text,
                                                     std::string_view file_name = "case");
[[nodiscard]] EXACTHULL_API std::string format_pair_case(const PairCase& item);

}  // namespace exacthull::corpus
