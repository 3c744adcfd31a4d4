#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "formats/pictures/solid_picture.hpp"
#include "interfaces/command/hull_style.hpp"

namespace exacthull::command {

/// The input, as far as it is drawn.
struct DrawnInput {
  Shape shape;
  ExactPoint3 view;
  pictures::Cloud cloud;
  pictures::Sample sample;
  std::vector<Point> path;
  formats::Rings faces;
};

/// Gathers, in bounded memory, what the picture of a file and its hull needs. An exact point is
/// drawn at the nearest doubles.
template <class P>
class HullDrawing {
 public:
  /// The input is drawn as a path unless `shape` is Shape::points. Space is seen from `view`.
  HullDrawing(Shape shape, ExactPoint3 view) : input_{shape, std::move(view)} {}

  void add(const std::vector<P>& chunk);

  /// A face of the input. A small mesh is drawn filled.
  void add_face(std::span<const std::size_t> ring) {
    if (input_.faces.size() > 2 * pictures::Sample::most) return;
    input_.faces.emplace_back(ring.begin(), ring.end());
  }

  [[nodiscard]] std::string svg(const FileHull<P>& hull, Labels labels) const;

  /// Each hull with its group's title. Throws Error if there are too many to draw.
  [[nodiscard]] std::string svg(const formats::Grouping& grouping,
                                const std::vector<FileHull<P>>& hulls) const;

 private:
  DrawnInput input_;
};

}  // namespace exacthull::command
