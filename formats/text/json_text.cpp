#include "formats/text/json_text.hpp"

#include <utf8.h>

#include <cmath>
#include <iterator>

#include "formats/text/number_text.hpp"

namespace exacthull::formats {

std::string json_string(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  // The closing quote is there already, because utfcpp throws on text that ends in mid-character.
  const std::string closed = std::string(text) + '"';
  std::string valid;
  utf8::replace_invalid(closed.begin(), closed.end(), std::back_inserter(valid));
  valid.pop_back();

  std::string json = "\"";
  for (const char c : valid) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') {
      json += {'\\', c};
    } else if (c == '\n') {
      json += "\\n";
    } else if (byte < 0x20) {
      json += {'\\', 'u', '0', '0', hex[byte / 16U], hex[byte % 16U]};
    } else {
      json += c;
    }
  }
  return json + '"';
}

std::string json_number(double number) { return std::isfinite(number) ? to_text(number) : "null"; }
std::string json_number(const Rational& number) { return '"' + to_text(number) + '"'; }

std::string json_array(const std::vector<std::string>& items) {
  std::string json = "[";
  for (const std::string& item : items) json.append(json.size() == 1 ? "" : ", ").append(item);
  return json + ']';
}

std::string json_object(const JsonMembers& members, JsonLayout layout) {
  const bool tall = layout == JsonLayout::member_a_line && !members.empty();
  std::string json = tall ? "{\n  " : "{";
  std::string_view separator;
  for (const auto& [key, value] : members) {
    json.append(separator).append(json_string(key)).append(": ").append(value);
    separator = tall ? ",\n  " : ", ";
  }
  return json + (tall ? "\n}" : "}");
}

}  // namespace exacthull::formats
