#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string>

#include "formats/collector.hpp"
#include "formats/meshes/bytes.hpp"
#include "formats/meshes/lines.hpp"
#include "formats/meshes/parts.hpp"

namespace exacthull::formats::meshes {

/// For x, y and z: a word of a line, a byte of a record or a property. `absent` if there is no z.
using Places = std::array<std::size_t, 3>;
constexpr std::size_t absent = std::string::npos;

/// What a point with NaN or an infinity is.
enum class NotANumber { error, no_return };

/// Where the readers of meshes put points and faces.
class Sink {
 public:
  Sink(Collector& points, const ReadOptions& options);

  [[nodiscard]] const ReadOptions& options() const { return options_; }
  [[nodiscard]] std::size_t count() const { return points_.count(); }
  [[nodiscard]] std::size_t axes() const { return points_.axes(); }
  Parts& parts() { return parts_; }

  /// Fails unless there are x, y and, in space, z. `names` are those that the header has.
  void require_axes(const Places& places, const std::string& names, std::size_t line) const;

  /// The words must be there.
  void point(Lines& lines, const Places& words, NotANumber meaning = NotANumber::error);
  /// A null pointer for a z that is absent.
  void point(const std::array<const char*, 3>& bytes, const std::array<Scalar, 3>& types,
             NotANumber meaning = NotANumber::error);

  void point(const std::array<double, 3>& coordinates) {
    points_.add_all(std::span(coordinates).first(axes()), 0);
  }

  /// In a format that lists vertices for their own sake, which so may go unused.
  void indexed_face(std::span<const std::size_t> ring, std::size_t line) {
    parts_.use(ring);
    face(ring, line);
  }
  void face(std::span<const std::size_t> ring, std::size_t line) const {
    if (options_.face) options_.face(ring, line);
  }

  void warn(std::size_t line, const std::string& cause) const {
    points_.numbers().warn(line, cause);
  }

  /// Due at the end.
  void finish();

 private:
  void skip();

  Collector& points_;
  const ReadOptions& options_;
  Parts parts_{points_};
  std::size_t skipped_ = 0;
};

/// The cause to give for a face whose index is out of range. `first` is the least index, 0 or 1.
std::string no_such_vertex(const std::string& index, std::uint64_t vertices, int first);

}  // namespace exacthull::formats::meshes
