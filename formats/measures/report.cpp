#include "formats/measures/report.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <vector>

#include "formats/text/number_text.hpp"

namespace exacthull::measure {
namespace {

using formats::JsonMembers;

/// As many digits as tell any two doubles apart.
constexpr std::size_t double_digits = 17;

bool too_large_or_small(const Number& number) {
  const double nearest = number.exact.to_double();
  return std::isinf(nearest) || (nearest == 0 && number.exact.to_rational() != Rational());
}

/// Also true of the other numbers of a shape that cannot be enclosed in doubles.
bool is_out_of_range(const Number& number) {
  return std::isinf(number.rounded) || too_large_or_small(number);
}

/// One number, or one point.
std::string text_of(std::span<const Number> numbers, const Precision& precision) {
  std::string shown;
  std::string exact;
  for (const Number& number : numbers) {
    shown += ' ';
    shown += precision.digits || is_out_of_range(number)
                 ? number.exact.to_decimal(precision.digits.value_or(double_digits))
                 : formats::to_text(number.rounded);
    if (precision.rationals == Rationals::rounded) continue;
    if (const std::optional<Rational> rational = number.exact.to_rational()) {
      exact.append(" ").append(formats::to_text(*rational));
    }
  }
  const std::string note = exact.empty() || exact == shown ? "" : "  (exactly" + exact + ")";
  if (!precision.digits && std::ranges::any_of(numbers, is_out_of_range)) {
    shown += std::ranges::any_of(numbers, too_large_or_small)
                 ? "  (beyond the range of a double)"
                 : "  (of a shape that leaves the range of a double)";
  }
  return shown + note;
}

/// Gives JSON text, or nothing for a number that it cannot write.
using Notation = std::function<std::optional<std::string>(const Number&)>;

std::string json_of(const Quantity& quantity, std::size_t axes, const Notation& notation) {
  std::vector<std::string> texts;
  for (const Number& number : quantity.numbers) {
    const std::optional<std::string> text = notation(number);
    if (!text) return "null";
    texts.push_back(*text);
  }
  if (texts.size() < 2) return texts.empty() ? "null" : texts[0];
  std::vector<std::string> points;
  for (std::size_t i = 0; i < texts.size(); i += axes) {
    points.push_back(formats::json_array(std::vector(texts.data() + i, texts.data() + i + axes)));
  }
  return points.size() == 1 ? points[0] : formats::json_array(points);
}

JsonMembers json_of(const Report& report, const Notation& notation) {
  JsonMembers top;
  for (const Section& section : report.sections) {
    JsonMembers inner;
    for (const Quantity& quantity : section.quantities) {
      (section.key.empty() ? top : inner)
          .emplace_back(quantity.key, json_of(quantity, report.axes, notation));
    }
    if (!section.key.empty()) {
      top.emplace_back(section.key, inner.empty() ? "null" : formats::json_object(inner));
    }
  }
  return top;
}

std::optional<std::string> as_double(const Number& number) {
  if (std::isinf(number.rounded)) return std::nullopt;
  return formats::json_number(number.rounded);
}

std::optional<std::string> as_rational(const Number& number) {
  const std::optional<Rational> rational = number.exact.to_rational();
  if (!rational) return std::nullopt;
  return formats::json_number(*rational);
}

Notation as_decimal(std::size_t digits) {
  return
      [=](const Number& number) { return formats::json_string(number.exact.to_decimal(digits)); };
}

JsonMembers out_of_range(const Report& report) {
  JsonMembers members;
  for (const Section& section : report.sections) {
    if (section.kind == Section::Kind::beyond_doubles) members.emplace_back(section.key, "null");
    for (const Quantity& quantity : section.quantities) {
      if (std::ranges::none_of(quantity.numbers, is_out_of_range)) continue;
      members.emplace_back(section.key + (section.key.empty() ? "" : ".") + quantity.key,
                           json_of(quantity, report.axes, as_decimal(double_digits)));
    }
  }
  return members;
}

std::string text_of(const Section& section, std::size_t axes, Precision precision) {
  if (section.kind == Section::Kind::beyond_doubles) {
    return text_line(section.heading, " (leaves the range of a double)");
  }
  if (section.kind == Section::Kind::doubles) precision.rationals = Rationals::rounded;
  std::string text =
      section.key.empty() || section.quantities.empty() ? "" : section.heading + '\n';
  for (const Quantity& quantity : section.quantities) {
    std::string label = (section.key.empty() ? "" : "  ") + quantity.key;
    for (std::span rest(quantity.numbers); !rest.empty(); label.clear()) {
      const std::size_t count = std::min(rest.size(), axes);
      text += text_line(label, text_of(rest.first(count), precision));
      rest = rest.subspan(count);
    }
  }
  return text;
}

}  // namespace

std::string text_line(std::string label, const std::string& value) {
  std::ranges::replace(label, '_', ' ');
  label.resize(18, ' ');
  return label + value + '\n';
}

std::string text_report(const Report& report, const Precision& precision) {
  std::string text = text_line("dimension", " " + report.dimension);
  text += text_line("vertices", " " + std::to_string(report.vertex_count));
  for (const Section& section : report.sections) text += text_of(section, report.axes, precision);
  return text;
}

JsonMembers json_report(const Report& report, const Precision& precision) {
  JsonMembers members = json_of(report, as_double);
  members.emplace(members.begin(), "dimension", formats::json_string(report.dimension));
  members.emplace_back("out_of_range", formats::json_object(out_of_range(report)));
  if (precision.rationals == Rationals::also_exact) {
    members.emplace_back("exact", formats::json_object(json_of(report, as_rational)));
  }
  if (precision.digits) {
    members.emplace_back("decimal",
                         formats::json_object(json_of(report, as_decimal(*precision.digits))));
  }
  return members;
}

}  // namespace exacthull::measure
