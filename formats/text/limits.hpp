#pragma once

// What the readers refuse, so that no input costs much more than its size. See docs/formats.md.

#include <cstddef>

namespace exacthull::formats::limits {

/// Brackets in a list or in WKT; arrays and objects in JSON.
constexpr std::size_t nesting = 200;
/// Bytes in a row of a table, a comment or a JSON string.
constexpr std::size_t line = std::size_t{16} << 20U;
/// Bytes in a number or a keyword.
constexpr std::size_t token = 100'000;
/// Magnitude of the exponent of an exact number.
constexpr long exponent = 10'000;
/// Fields in a row.
constexpr std::size_t columns = 100'000;
/// Points in a scene, where a small file can place one mesh many times.
constexpr std::size_t scene_points = 50'000'000;

}  // namespace exacthull::formats::limits
