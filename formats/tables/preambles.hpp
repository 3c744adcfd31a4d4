#pragma once

// Tables whose first rows say, in the manner of some trade, how many points follow.

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "formats/tables/table_sample.hpp"

namespace exacthull::formats {

struct Announcement {
  std::size_t count;
  std::size_t line;
};

struct Preamble {
  /// How many of the sample's rows it takes.
  std::size_t rows;
  std::optional<Announcement> announced;
  /// If not 0, a row is a point's number, then this many coordinates, then anything.
  std::size_t axes_after_number = 0;
  /// Whether a keyword in capitals ends the points.
  bool ends_at_keyword = false;
  std::string warning{};
};

/// Of TSPLIB, Triangle and TetGen, Selig's and Lednicer's airfoils, or Julia's prints.
std::optional<Preamble> find_preamble(const TableSample& sample);

/// The numbers of rows that the first of `body` announces, should it be no point but a count: none
/// unless it stands out from the others.
std::vector<std::size_t> possible_counts(const Body& body, const Columns& columns);

/// What else than a point the first of `body` could be, however many rows follow, and what to do
/// about it; or null.
const char* doubt_about_first_row(const Body& body);

/// Whether the row is 0, 1, ..., as pandas names columns, from the field `first` on.
bool is_numbering(const SampleRow& row, std::size_t first);

}  // namespace exacthull::formats
