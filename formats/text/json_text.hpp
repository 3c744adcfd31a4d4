#pragma once

// Values as JSON text. A JSON library would round exact numbers to doubles.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "kernel/numbers/axes.hpp"

namespace exacthull::formats {

/// In quotes and escaped. Bytes that are not UTF-8 become U+FFFD.
std::string json_string(std::string_view text);

/// null for NaN and infinity, which JSON lacks.
std::string json_number(double number);

/// A string, such as "0.1" or "1/3", which no reader will round.
std::string json_number(const Rational& number);

/// The items, and the members' values, are JSON text already.
std::string json_array(const std::vector<std::string>& items);

template <class Range, class Write>
std::string json_list(const Range& items, Write write) {
  std::vector<std::string> texts;
  texts.reserve(items.size());
  for (const auto& item : items) texts.push_back(write(item));
  return formats::json_array(texts);
}

/// [x, y] or [x, y, z].
template <class P>
std::string json_point(const P& p) {
  return json_list(kernel::coordinates_of(p), [](const auto& each) { return json_number(each); });
}

/// An index, a ring of them, or a list of rings.
inline std::string json_indices(std::size_t index) { return std::to_string(index); }
template <class T>
std::string json_indices(const std::vector<T>& list) {
  return json_list(list, [](const T& each) { return json_indices(each); });
}

using JsonMembers = std::vector<std::pair<std::string, std::string>>;
enum class JsonLayout { one_line, member_a_line };
std::string json_object(const JsonMembers& members, JsonLayout layout = JsonLayout::one_line);

}  // namespace exacthull::formats
