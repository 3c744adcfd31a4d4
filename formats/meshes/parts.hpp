#pragma once

// Which vertices the faces of a mesh use, and to which of its solids, objects or nodes they belong.

#include <cstddef>
#include <span>
#include <string>
#include <vector>

#include "formats/collector.hpp"

namespace exacthull::formats::meshes {

class Parts {
 public:
  /// OBJ has both. Its groups count only in a file without objects, and may be taken up again.
  enum class Level { object, group };

  explicit Parts(Collector& points) : points_(points) {}

  /// The vertices and faces that follow belong to this part.
  void begin(std::string name, Level level = Level::object);
  /// The vertices of a face. They may be still to come.
  void use(std::span<const std::size_t> vertices);
  /// Takes all vertices as used.
  void use_all() { all_used_ = true; }

  /// Tells the collector. A vertex that no face uses belongs to the part in which it stands,
  /// unless it is to be skipped.
  void finish(bool skip_unused);

 private:
  struct Stretch {
    std::string name;
    Level level = Level::group;
    std::size_t first = 0;
    std::vector<std::size_t> members{};
  };

  void tell(Grouping& grouping, bool with_unused);

  Collector& points_;
  std::vector<Stretch> stretches_{1};
  std::vector<bool> used_;
  std::vector<std::size_t> ahead_;
  bool all_used_ = false;
};

}  // namespace exacthull::formats::meshes
