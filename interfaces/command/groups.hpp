#pragma once

// --group-by and --each. P is Point, Point3, ExactPoint or ExactPoint3.

#include <optional>
#include <string>
#include <vector>

#include "formats/grouping.hpp"
#include "interfaces/command/hull_input.hpp"

namespace exacthull::command {

std::vector<Parameter> with_group_flags(std::vector<Parameter> own);

/// Nothing without one of those flags.
std::optional<formats::Grouping> grouping_of(const Arguments& arguments);

/// All points of an input with their groups. The hulls are made a batch at a time, so that they
/// need not all be in memory.
template <class P>
class GroupedInput {
 public:
  /// Fills the grouping. The first three arguments must outlive it.
  GroupedInput(InputFiles& input, formats::Grouping& grouping, const Options& options,
               const formats::ChunkConsumer<P>& observe);

  /// Calls use(group, hull) for each group in turn, which may take the hull.
  void for_each_hull(const std::function<void(std::size_t, FileHull<P>&)>& use) const;

 private:
  void hulls_of_batch(std::size_t first, std::size_t last,
                      const std::function<void(std::size_t, FileHull<P>&)>& use) const;

  const InputFiles* input_;
  const formats::Grouping* grouping_;
  const Options* options_;
  formats::PointList<P> list_;
  /// Group g has places_[starts_[g]] and on, which are places in the list.
  std::vector<std::size_t> starts_;
  std::vector<std::size_t> places_;
};

/// The hull of each group of `grouping`, which it fills; or the one hull, if there is none.
template <class P>
std::vector<FileHull<P>> hulls_of_input(InputFiles& input,
                                        std::optional<formats::Grouping>& grouping,
                                        const Options& options,
                                        const formats::ChunkConsumer<P>& observe);

/// The group's name, or "feature 3". It may hold any bytes.
std::string title_of(const formats::Grouping& grouping, std::size_t group);

/// An array with an object a line. Each begins with "group", or with a feature's "id" and
/// "properties", and goes on with `members(group)`.
std::string json_of_groups(const formats::Grouping& grouping,
                           const std::function<formats::JsonMembers(std::size_t)>& members);

}  // namespace exacthull::command
