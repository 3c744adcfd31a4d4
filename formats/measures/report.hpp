#pragma once

// How `exacthull measure` prints and draws.

#include <cstddef>
#include <optional>
#include <span>
#include <string>

#include "formats/measures/measures.hpp"
#include "formats/text/json_text.hpp"

namespace exacthull::measure {

enum class Rationals { rounded, also_exact };

struct Precision {
  Rationals rationals = Rationals::rounded;
  /// Significant digits of the exact values, where doubles are not enough.
  std::optional<std::size_t> digits;
};

/// The label in a column of its own.
std::string text_line(std::string label, const std::string& value);

std::string text_report(const Report& report, const Precision& precision);
formats::JsonMembers json_report(const Report& report, const Precision& precision);

/// The measures, over the points that they are of.
std::string svg_report(const Measures& measures, std::span<const ExactPoint> points);
std::string svg_report(const Measures3& measures, std::span<const ExactPoint3> points);

}  // namespace exacthull::measure
