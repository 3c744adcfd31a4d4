#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>

#include "formats/read.hpp"
#include "formats/text/number_reader.hpp"

namespace exacthull::formats {

enum class Axis { x, y, z };

class Grouping;

/// Where a reader puts coordinates. It hides the type of point, so that each reader is compiled
/// once. `line` is from 1, or 0 in binary data.
class Collector {
 public:
  /// The most points that one chunk holds.
  static constexpr std::size_t chunk_size = 2048;

  Collector(NumberReader numbers, std::size_t axes, Numbers kind, Remarks& remarks,
            Grouping* grouping = nullptr)
      : numbers_(std::move(numbers)),
        axes_(axes),
        kind_(kind),
        remarks_(remarks),
        grouping_(grouping) {}
  Collector(const Collector&) = delete;
  Collector& operator=(const Collector&) = delete;
  virtual ~Collector() = default;

  /// Also the way to warn, and to fail.
  NumberReader& numbers() { return numbers_; }
  /// 2 or 3. In the plane, set() ignores a z.
  [[nodiscard]] std::size_t axes() const { return axes_; }
  [[nodiscard]] bool exact() const { return kind_ == Numbers::exact; }
  [[nodiscard]] Remarks& remarks() const { return remarks_; }
  /// Null unless groups are wanted.
  [[nodiscard]] Grouping* grouping() const { return grouping_; }
  /// The points so far, skipped ones too.
  [[nodiscard]] virtual std::size_t count() const = 0;

  virtual void set(Axis axis, std::string_view text, std::size_t line) = 0;
  /// Refuses NaN and infinity, with the number of the point.
  virtual void set(Axis axis, double value, std::size_t line) = 0;
  /// Adds the point whose coordinates were set.
  virtual void add(std::size_t line) = 0;
  /// Adds points of axes() coordinates each, checked as by set(). They stand one a line from
  /// `first_line`, unless that is 0.
  virtual void add_all(std::span<const double> coordinates, std::size_t first_line) = 0;
  /// Passes over a point, which keeps its number.
  virtual void skip() = 0;

 private:
  NumberReader numbers_;
  std::size_t axes_;
  Numbers kind_;
  Remarks& remarks_;
  Grouping* grouping_;
};

}  // namespace exacthull::formats
