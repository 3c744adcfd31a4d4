#pragma once

// From a file to its hull. P is Point, Point3, ExactPoint or ExactPoint3.

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include <exacthull/simple.hpp>

#include "formats/read.hpp"
#include "interfaces/command/spaces.hpp"
#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

template <class P>
struct FileHull {
  /// In the plane, as they go round; in space, sorted.
  std::vector<P> vertices;
  /// Of the vertices, among all points of the file. Empty if they are not points of the file.
  std::vector<std::size_t> indices;
  /// Rings of places in `vertices`. Empty in the plane.
  std::vector<std::vector<std::size_t>> faces;
  typename SpaceOf<P>::Dimension dimension{};
  std::size_t point_count = 0;
};

/// Turns faces of indices into faces of places. `scratch` saves allocations between calls.
template <class P>
void number_faces_by_vertex(FileHull<P>& hull, std::vector<std::size_t>& scratch) {
  if (hull.faces.empty()) return;
  scratch.resize(std::max(scratch.size(), std::ranges::max(hull.indices) + 1));
  for (std::size_t i = 0; i < hull.indices.size(); ++i) scratch[hull.indices[i]] = i;
  for (std::vector<std::size_t>& ring : hull.faces) {
    for (std::size_t& corner : ring) corner = scratch[corner];
  }
}

/// Throws the InputError for a path that is not simple. `lines` has the line of each point.
[[noreturn]] void refuse_path(const std::string& name, Shape shape, const Contact& contact,
                              const std::vector<std::size_t>& lines);

/// A file of points, whose reading shows its progress on a terminal.
class InputFile : public formats::PointInput {
 public:
  InputFile(const std::string& path, formats::ReadOptions reading);

  /// Cheap enough to call for each chunk.
  void show_progress(std::size_t points) const;
  void wipe_progress() const;

 private:
  struct Progress;

  InputFile(const formats::Source& file, formats::ReadOptions reading,
            std::shared_ptr<Progress> progress);

  std::shared_ptr<Progress> progress_;
};

/// FILE, or standard input, as the input flags describe it.
InputFile open_input(const Arguments& arguments);

/// `observe`, if given, sees every point. In space, only the `threads` of the options count.
template <class P>
FileHull<P> hull_of_input(InputFile& input, const Options& options,
                          const formats::ChunkConsumer<P>& observe);

}  // namespace exacthull::command
