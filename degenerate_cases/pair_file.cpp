// Reads and writes the file of a PairCase.

#include "degenerate_cases/case_lines.hpp"
#include "degenerate_cases/stock.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::corpus {
namespace {

std::vector<double> pose_numbers(const Body& body) {
  std::vector<double> numbers;
  if (body.matrix) {
    for (const auto& row : *body.matrix) numbers.insert(numbers.end(), row.begin(), row.end());
  } else {
    numbers.assign(body.quaternion_wxyz.begin(), body.quaternion_wxyz.end());
  }
  for (const double value : kernel::coordinates_of(body.translation)) numbers.push_back(value);
  return numbers;
}

Point3 point_on(const CaseLines& lines, const CaseLines::Line& line) {
  const std::vector<double> v = lines.numbers_in(line);
  if (v.size() != 3) lines.fail(line.number, "expected x, y and z, found " + excerpt(line.text));
  return {v[0], v[1], v[2]};
}

double number_on(const CaseLines& lines, const CaseLines::Line& line) {
  const std::vector<double> v = lines.numbers_in(line);
  if (v.size() != 1) lines.fail(line.number, "expected one number, found " + excerpt(line.text));
  return v[0];
}

/// Takes its rows from the front.
Body body_in(const CaseLines& lines, std::span<const CaseLines::Line>& rows) {
  const auto [number, text] = rows[0];
  const std::vector<double> v = lines.numbers_in(rows[0]);
  if (v.size() != 8 && v.size() != 13) {
    lines.fail(number, "a body begins with 'n w x y z tx ty tz', not with " + excerpt(text));
  }
  if (v[0] < 1 || v[0] != __builtin_trunc(v[0]) || v[0] >= static_cast<double>(rows.size())) {
    lines.fail(number, "this body cannot have " + number_text(v[0]) + " points: " +
                           std::to_string(rows.size() - 1) + " rows follow, and it needs one");
  }
  Body body{.quaternion_wxyz = {}, .translation = {v.end()[-3], v.end()[-2], v.end()[-1]}};
  if (v.size() == 13) {
    body.matrix = {{{v[1], v[2], v[3]}, {v[4], v[5], v[6]}, {v[7], v[8], v[9]}}};
  } else {
    body.quaternion_wxyz = {v[1], v[2], v[3], v[4]};
    if (body.quaternion_wxyz == std::array<double, 4>{})
      lines.fail(number, "the quaternion is zero");
  }
  const auto count = static_cast<std::size_t>(v[0]);
  for (const auto& row : rows.subspan(1, count)) body.points.push_back(point_on(lines, row));
  rows = rows.subspan(count + 1);
  return body;
}

std::vector<Body> bodies_in(const CaseLines& lines) {
  std::vector<Body> bodies;
  std::span<const CaseLines::Line> rows(lines.rows);
  while (bodies.size() < 2) {
    if (rows.empty())
      lines.fail(lines.rows.empty() ? 1 : lines.rows.back().number, "a pair needs two bodies");
    bodies.push_back(body_in(lines, rows));
  }
  if (!rows.empty()) lines.fail(rows[0].number, "a row after the second body");
  return bodies;
}

PairCase pair_in(const CaseLines& lines) {
  lines.check_version();
  const std::vector<Body> bodies = bodies_in(lines);
  PairCase item{.first = bodies[0], .second = bodies[1]};
  for (const auto& [key, value] : lines.describe(item, Stock<Body>::keys)) {
    if (key == "motion") item.motion = point_on(lines, value);
    if (key == "hull" || key == "exact-hull") lines.fail(value.number, "a pair has no hull");
  }
  item.signed_distance = number_on(lines, lines.require("signed-distance"));
  const CaseLines::Line square = lines.require("squared-distance");
  if (square.text.find_first_not_of("0123456789/") != std::string_view::npos) {
    lines.fail(square.number, excerpt(square.text) + " is no fraction");
  }
  try {
    item.squared_distance = Rational(square.text);
  } catch (const Error& error) {
    lines.fail(square.number, error.what());
  }
  if (item.motion) {
    const CaseLines::Line time = lines.require("first-contact");
    if (time.text != "none") item.first_contact = number_on(lines, time);
  }
  return item;
}

}  // namespace

std::vector<double> numbers_of(const Body& body) {
  std::vector<double> numbers = pose_numbers(body);
  for (const auto& [x, y, z] : body.points) numbers.insert(numbers.end(), {x, y, z});
  return numbers;
}

std::string bodies_text(std::span<const Body> bodies) {
  std::string text;
  for (const Body& body : bodies) {
    text += std::to_string(body.points.size());
    for (const double value : pose_numbers(body)) text.append(" ").append(number_text(value));
    text += '\n';
    for (const Point3& p : body.points) text.append(point_text(p)) += '\n';
  }
  return text;
}

std::vector<Body> parse_bodies(std::string_view text, std::string_view file_name) {
  return bodies_in(CaseLines(text, file_name));
}

PairCase parse_pair_case(std::string_view text, std::string_view file_name) {
  return kernel::guarded([&] { return pair_in(CaseLines(text, file_name)); });
}

std::string format_pair_case(const PairCase& item) {
  return kernel::guarded([&] {
    Header header = description_of(item, {});
    header.emplace_back("signed-distance", number_text(item.signed_distance));
    header.emplace_back("squared-distance", item.squared_distance.to_string());
    if (item.motion) {
      header.emplace_back("motion", point_text(*item.motion));
      header.emplace_back("first-contact",
                          item.first_contact ? number_text(*item.first_contact) : "none");
    }
    std::string text = header_text(std::move(header)) + bodies_text(Stock<Body>::input_of(item));
    // Throws for what would not read back.
    pair_in(CaseLines(text, "the pair"));
    return text;
  });
}

std::vector<PairCase> pair_cases() { return curated(Stock<Body>::extension, parse_pair_case); }

bool Stock<Body>::fits(std::span<const Body> bodies, Numbers numbers) {
  std::vector<Point> all;
  for (const Body& body : bodies) {
    for (const double value : numbers_of(body)) all.push_back({value, value});
  }
  return corpus::fits(all, numbers);
}

}  // namespace exacthull::corpus
