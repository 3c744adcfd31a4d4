#pragma once

// Which columns hold the points, where no name says so.

#include "formats/tables/table_layout.hpp"

namespace exacthull::formats {

/// Sets `layout.geometry` or `layout.columns` if the rows allow one reading. Otherwise it fails,
/// and shows the row `shown`.
void choose_unnamed_columns(const TableSample& sample, const Body& body, const SampleRow& shown,
                            const ReadOptions& options, const NumberReader& numbers,
                            TableLayout& layout);

/// Fails on names of minutes of arc, or of degrees that count to the west or south.
void refuse_other_than_signed_degrees(const SampleRow& header, std::size_t axes,
                                      const NumberReader& numbers);

}  // namespace exacthull::formats
