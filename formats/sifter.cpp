#include "formats/sifter.hpp"

#include "formats/text/plain_number.hpp"

namespace exacthull::formats {

Sifter::Sifter(Collector& target)
    : Collector(target.numbers(), target.axes(), Numbers::exact, target.remarks()),
      target_(target),
      filter_(target.axes()) {}

void Sifter::pass_on(std::size_t axis, double value, const Spelling& spelling, std::size_t line) {
  if (spelling.size == 0) return target_.set(static_cast<Axis>(axis), value, line);
  target_.set(static_cast<Axis>(axis),
              std::string_view(text_).substr(spelling.start, spelling.size), line);
}

void Sifter::set(Axis axis, std::string_view text, std::size_t line) {
  const auto at = static_cast<std::size_t>(axis);
  if (at >= axes()) return;
  const char* const end = text.data() + text.size();
  passed_on_[at] = text.empty() ||
                   read_plain_number(text.data(), end, numbers().style().mark, value_[at]) != end;
  if (passed_on_[at]) {
    drain();
    return target_.set(axis, text, line);
  }
  spelling_[at] = {text_.size(), text.size()};
  text_.append(text);
}

void Sifter::set(Axis axis, double value, std::size_t line) {
  const auto at = static_cast<std::size_t>(axis);
  if (at >= axes()) return;
  if (!std::isfinite(value)) numbers().fail_on_point(line, count());
  value_[at] = value;
  spelling_[at] = {};
  passed_on_[at] = false;
}

void Sifter::add(std::size_t line) {
  constexpr std::size_t most_points = 32768;
  constexpr std::size_t most_bytes = std::size_t{4} << 20U;
  if (passed_on_ == std::array<bool, 3>{}) {
    for (std::size_t axis = 0; axis < axes(); ++axis) {
      values_.push_back(value_[axis]);
      spellings_.push_back(spelling_[axis]);
    }
    lines_.push_back(line);
    if (lines_.size() < most_points && text_.size() < most_bytes) return;
    drain();
  } else {
    for (std::size_t axis = 0; axis < axes(); ++axis) {
      if (!passed_on_[axis]) pass_on(axis, value_[axis], spelling_[axis], line);
    }
    target_.add(line);
  }
  text_.clear();
}

void Sifter::add_all(std::span<const double> coordinates, std::size_t first_line) {
  for (std::size_t i = 0; i < coordinates.size(); ++i) {
    const std::size_t line = first_line == 0 ? 0 : first_line + i / axes();
    set(static_cast<Axis>(i % axes()), coordinates[i], line);
    if ((i + 1) % axes() == 0) add(line);
  }
}

void Sifter::skip() {
  drain();
  target_.skip();
}

void Sifter::drain() {
  target_.numbers().set_style(numbers().style());
  std::size_t next = 0;
  for (const std::size_t outer : filter_.outer(values_)) {
    for (; next < outer; ++next) target_.skip();
    for (std::size_t axis = 0; axis < axes(); ++axis) {
      pass_on(axis, values_[next * axes() + axis], spellings_[next * axes() + axis], lines_[next]);
    }
    target_.add(lines_[next++]);
  }
  for (; next < lines_.size(); ++next) target_.skip();
  values_.clear();
  spellings_.clear();
  lines_.clear();
}

}  // namespace exacthull::formats
