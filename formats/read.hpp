#pragma once

// Reads points in any format of docs/formats.md. P is Point or Point3, for the nearest doubles, or
// ExactPoint or ExactPoint3, for the numbers as written. Bad input throws InputError.

#include <algorithm>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <vector>

#include <exacthull/point.hpp>
#include <exacthull/rational.hpp>

#include "formats/read_options.hpp"
#include "formats/text/input_error.hpp"
#include "formats/text/source.hpp"

namespace exacthull::formats {

template <class P>
struct PointList {
  /// In the order of the input. The closing vertex of a ring is a point like any other.
  std::vector<P> points;
  /// The line of each, from 1; 0 in binary data.
  std::vector<std::size_t> lines;
  /// How many points of the input come before this list.
  std::size_t first = 0;
  /// For each point that was skipped and keeps its number, how many of `points` come before it.
  std::vector<std::size_t> gaps;

  /// The number of `points[i]` in the input, from 0.
  [[nodiscard]] std::size_t index_of(std::size_t i) const {
    return first + i + static_cast<std::size_t>(std::ranges::upper_bound(gaps, i) - gaps.begin());
  }

  /// The reverse. Nothing for a point that was skipped, or is not in this list.
  [[nodiscard]] std::optional<std::size_t> place_of(std::size_t index) const {
    const auto places = std::views::iota(std::size_t{0}, points.size());
    const auto found =
        std::ranges::lower_bound(places, index, {}, [this](auto i) { return index_of(i); });
    return found != places.end() && index_of(*found) == index ? std::optional(*found)
                                                              : std::nullopt;
  }

  /// Adds a later part of the input to a list that begins with it.
  void append(const PointList& chunk) {
    gaps.resize(chunk.first - points.size(), points.size());
    for (const std::size_t gap : chunk.gaps) gaps.push_back(points.size() + gap);
    points.insert(points.end(), chunk.points.begin(), chunk.points.end());
    lines.insert(lines.end(), chunk.lines.begin(), chunk.lines.end());
  }
};

/// What an input tells beside its points.
struct Remarks {
  /// The number of points, skipped ones too.
  std::size_t count = 0;
  /// Its coordinate reference system, as the value of GeoJSON's "crs"; or empty.
  std::string crs;
  /// Whether it names WGS 84 by an SRID. That needs no `crs`, since GeoJSON assumes it.
  bool is_wgs84 = false;
  /// Whether it has a third coordinate that was not read.
  bool has_heights = false;
  /// For each point of a mesh that has faces, whether none of them uses it; or empty.
  std::vector<bool> unused;
};

template <class P>
using ChunkConsumer = std::function<void(const PointList<P>&)>;

enum class Numbers { nearest, exact };

/// Whether the caller needs every point, or only the hull. For the hull, exact points that are
/// strictly inside it may be skipped, which is far quicker.
enum class Wanted { all_points, hull };

class Collector;
class Grouping;
class Text;

/// An input of which only the beginning has been read, enough to know its format. It can be
/// streamed or read once.
class PointInput {
 public:
  explicit PointInput(Source source, ReadOptions options = {});
  PointInput(PointInput&&) noexcept;
  ~PointInput();

  [[nodiscard]] const std::string& name() const { return source_.name; }
  [[nodiscard]] InputFormat format() const { return format_; }
  /// By ReadOptions::axes, or else by the number of its columns, or else by the format.
  [[nodiscard]] bool spatial() const { return spatial_; }

  /// Returns `use(P{})`, where P is the type of point that fits this input.
  template <class Use>
  auto with_point_type(Numbers numbers, const Use& use) const {
    if (numbers == Numbers::exact) return spatial_ ? use(ExactPoint3{}) : use(ExactPoint{});
    return spatial_ ? use(Point3{}) : use(Point{});
  }

  /// Hands over the points in order, a bounded number at a time, and keeps none. A P of three
  /// coordinates asks for a z, as Axes::three does; one of two is refused if spatial().
  template <class P>
  void stream(const ChunkConsumer<P>& consume, Wanted wanted = Wanted::all_points);

  template <class P>
  PointList<P> read();

  /// Once it has been streamed or read.
  [[nodiscard]] const Remarks& remarks() const { return remarks_; }

  /// Sets ReadOptions::face.
  void on_face(decltype(ReadOptions::face) face) { options_.face = std::move(face); }

  /// Has stream() and read() tell `grouping`, which must outlive them, the group of each point.
  void group_into(Grouping& grouping) { grouping_ = &grouping; }

 private:
  void read_into(Collector& points);

  Source source_;
  ReadOptions options_;
  InputFormat format_;
  bool spatial_ = false;
  Grouping* grouping_ = nullptr;
  Remarks remarks_;
  std::unique_ptr<Text> text_;  // Null for a mesh.
};

template <class P>
PointList<P> read_points(Source source, const ReadOptions& options = {}) {
  return PointInput(std::move(source), options).read<P>();
}

template <class P>
void stream_points(Source source, const ReadOptions& options, const ChunkConsumer<P>& consume) {
  PointInput(std::move(source), options).stream<P>(consume);
}

struct IndexList {
  std::vector<std::size_t> indices;
  std::vector<std::size_t> lines;

  /// Whether the first line is one number, that of the lines below it: Qhull's programs print so.
  [[nodiscard]] bool may_be_counted() const;
  void drop_first();
  /// The indices line by line, and the number of each line.
  [[nodiscard]] std::vector<std::vector<std::size_t>> rows() const;
  [[nodiscard]] std::vector<std::size_t> row_lines() const;
};

/// Whole numbers from 0, between spaces, commas, semicolons or line ends, in brackets or not.
IndexList read_indices(Source source);

/// One number, spelled as in a file; Number is double or Rational. `name`, such as "--tolerance",
/// stands for the file in an error.
template <class Number>
Number read_number(const std::string& name, std::string_view text);

}  // namespace exacthull::formats
