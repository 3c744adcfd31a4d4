#pragma once

// The JSON of a body, for reports and for exported cases.

#include <exacthull/corpus.hpp>

#include "formats/text/json_text.hpp"

namespace exacthull::auditor {

/// Many readers take -0 for an integer, which has no sign.
inline std::string json_double(double value) {
  const std::string text = formats::json_number(value);
  return text == "-0" ? "-0.0" : text;
}

inline std::string json_body(const corpus::Body& body) {
  using formats::json_list;
  const auto row = [](const auto& numbers) { return json_list(numbers, json_double); };
  const auto point = [&](const Point3& p) { return row(kernel::coordinates_of(p)); };
  return formats::json_object(
      {{"points", json_list(body.points, point)},
       {body.matrix ? "rotation" : "quaternion_wxyz",
        body.matrix ? json_list(*body.matrix, row) : row(body.quaternion_wxyz)},
       {"translation", point(body.translation)}});
}

}  // namespace exacthull::auditor
