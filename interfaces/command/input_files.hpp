#pragma once

// The files that FILE names, as one input. P is Point, Point3, ExactPoint or ExactPoint3.

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "formats/read.hpp"
#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

/// FILE, which may be given several times.
Parameter files_parameter(std::string help);

/// Throws if both name a coordinate system, and not the same.
void require_one_system(const formats::Remarks& earlier, const formats::Remarks& later,
                        const std::string& later_name);

/// Each file is opened in its turn, as the input flags describe it, and its points are numbered on
/// from those before. The first tells whether they are in space. A terminal is shown the progress.
class InputFiles {
 public:
  explicit InputFiles(const Arguments& arguments, std::string_view parameter = "FILE");

  [[nodiscard]] bool several() const { return paths_.size() > 1; }
  // These are of the first file.
  [[nodiscard]] const std::string& name() const { return first_.name(); }
  [[nodiscard]] formats::InputFormat format() const { return first_.format(); }
  [[nodiscard]] bool spatial() const { return first_.spatial(); }
  void on_face(decltype(formats::ReadOptions::face) face) { first_.on_face(std::move(face)); }
  template <class Use>
  auto with_point_type(formats::Numbers numbers, const Use& use) const {
    return first_.with_point_type(numbers, use);
  }

  /// As that of a PointInput. `grouping` may be null.
  template <class P>
  void stream(const formats::ChunkConsumer<P>& consume, formats::Wanted wanted,
              formats::Grouping* grouping = nullptr);

  /// Of all files, once they are streamed.
  [[nodiscard]] const formats::Remarks& remarks() const { return remarks_; }
  /// Nothing unless that point is a vertex which no face uses.
  [[nodiscard]] std::optional<std::string> file_of_unused(std::size_t index) const;

 private:
  struct Progress;

  formats::PointInput open(const std::string& path);
  void take_remarks(const formats::PointInput& file);

  std::vector<std::string> paths_;
  formats::ReadOptions options_;
  std::shared_ptr<Progress> progress_;
  formats::PointInput first_;
  formats::Remarks remarks_;
  /// Each file's name, and the number of the first point after it.
  std::vector<std::pair<std::string, std::size_t>> ends_;
};

}  // namespace exacthull::command
