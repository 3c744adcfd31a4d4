#include "formats/meshes/sink.hpp"

#include <algorithm>
#include <cmath>

#include "formats/text/characters.hpp"

namespace exacthull::formats::meshes {
namespace {

/// As the C libraries of Unix and Windows print it.
bool spells_no_number(std::string_view word) {
  if (word.starts_with('-') || word.starts_with('+')) word.remove_prefix(1);
  return is_keyword(word, "nan") || is_keyword(word.substr(0, 4), "nan(") ||
         is_keyword(word, "inf") || is_keyword(word, "infinity") || starts_windows_nan(word);
}

}  // namespace

Sink::Sink(Collector& points, const ReadOptions& options) : points_(points), options_(options) {
  if (options.decimal == DecimalMark::comma) points.numbers().set_style({.mark = ','});
}

void Sink::require_axes(const Places& places, const std::string& names, std::size_t line) const {
  if (places[0] == absent || places[1] == absent) {
    points_.numbers().fail(line, "the points have no x and y, only " + excerpt(names));
  }
  if (places[2] == absent && axes() == 3) {
    points_.numbers().fail(line, "the points have no z; --2d reads them in the plane");
  }
}

void Sink::skip() {
  points_.skip();
  ++skipped_;
}

void Sink::finish() {
  parts_.finish(options_.skip_unused);
  if (skipped_ == 0) return;
  warn(0, "skipped " + std::to_string(skipped_) + " of " + counted(count(), "point") +
              " for NaN or infinity, which means no return");
}

void Sink::point(Lines& lines, const Places& words, NotANumber meaning) {
  const auto is_nan = [&](std::size_t at) {
    return at != absent && spells_no_number(lines.words()[at]);
  };
  if (meaning == NotANumber::no_return && std::ranges::any_of(words, is_nan)) return skip();
  std::size_t last = 0;
  for (std::size_t axis = 0; axis < axes(); ++axis) {
    const std::string_view word = lines.words()[words[axis]];
    if (options_.decimal == DecimalMark::automatic && is_among(',', word) &&
        parse_numeral(word, ',')) {
      lines.fail(excerpt(word) + " has a comma; if that is the decimal mark, pass --decimal comma");
    }
    points_.set(static_cast<Axis>(axis), word, lines.line());
    last = std::max(last, words[axis]);
  }
  points_.add(lines.line());
  if (lines.may_be_cut(lines.words()[last])) {
    warn(lines.line(), "the file ends without a line end, so its last number may be cut short");
  }
}

void Sink::point(const std::array<const char*, 3>& bytes, const std::array<Scalar, 3>& types,
                 NotANumber meaning) {
  std::array<double, 3> values{};
  bool plain = true;
  for (std::size_t axis = 0; axis < 3 && bytes[axis] != nullptr; ++axis) {
    values[axis] = types[axis].value(bytes[axis]);
    if (meaning == NotANumber::no_return && !std::isfinite(values[axis])) return skip();
    plain = plain && std::fabs(values[axis]) < 0x1p53;
  }
  if (plain) return point(values);

  // As text, a long integer is either kept whole or rounded with a warning.
  for (std::size_t i = 0; i < axes(); ++i) {
    const auto axis = static_cast<Axis>(i);
    const std::uint64_t bits = types[i].bits(bytes[i]);
    if (types[i].kind == Scalar::Kind::floating) {
      points_.set(axis, values[i], 0);
    } else if (types[i].kind == Scalar::Kind::signed_integer) {
      points_.set(axis, std::to_string(static_cast<std::int64_t>(bits)), 0);
    } else {
      points_.set(axis, std::to_string(bits), 0);
    }
  }
  points_.add(0);
}

std::string no_such_vertex(const std::string& index, std::uint64_t vertices, int first) {
  return "a face names the vertex " + index + ", but there are " + std::to_string(vertices) +
         ", numbered from " + std::to_string(first);
}

}  // namespace exacthull::formats::meshes
