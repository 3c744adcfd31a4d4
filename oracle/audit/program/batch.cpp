#include "oracle/audit/program/batch.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "formats/read.hpp"
#include "kernel/numbers/digits.hpp"
#include "oracle/audit/inputs.hpp"
#include "oracle/audit/summary.hpp"

namespace exacthull::auditor {
namespace {

std::string whole_text(const formats::Source& source) {
  std::string text;
  std::array<char, 65536> bytes{};
  while (const std::size_t count = source.read(bytes)) text.append(bytes.data(), count);
  return text;
}

/// A planar audit must not take the shadow of a spatial input for the input.
template <class P>
Input<P> points_in(const std::string& name, std::string_view lines, std::size_t count) {
  const std::string_view first = without_blanks(lines.substr(0, lines.find('\n')));
  const bool spatial = first.find(' ') != first.rfind(' ');
  if (count > 0 && spatial != std::same_as<P, Point3>) {
    throw Error(name + (spatial ? " is in space: add --3d" : " is planar: leave out --3d"));
  }
  Input<P> points = formats::read_points<P>(formats::text_source(name, lines),
                                            {.header = formats::Header::absent})
                        .points;
  if (points.size() != count) throw Error(name + " lacks " + counted(count, "point"));
  return points;
}

template <>
Input<Body> points_in(const std::string& name, std::string_view lines, std::size_t /*count*/) {
  return with_quaternions(corpus::parse_bodies(lines, name));
}

template <class P>
std::vector<Trial<P>> sequence_in(const std::string& path) {
  const std::string whole = whole_text(formats::file_source(path)) + '\n';
  std::vector<Trial<P>> trials;
  for (std::string_view text = whole; !without_blanks(text).empty();) {
    const std::string place = "input " + std::to_string(trials.size() + 1);
    const std::string name = std::string(path).append(", ").append(place);
    Block block;
    const bool is_whole = block.scan(text);
    const std::optional<std::size_t> count = block.count();
    if (!count)
      throw Error(name + ": expected a count, found " + formats::excerpt(block.heading()));
    if (!is_whole) throw Error(name + ": the file ends before its " + counted(*count, "point"));
    const std::string_view lines = text.substr(0, block.end()).substr(block.begin());
    trials.push_back(trial_of(points_in<P>(name, lines, *count), place));
    text.remove_prefix(block.end());
  }
  if (trials.empty()) throw Error(path + " holds no input");
  return trials;
}

template <class P>
Topic<P> saved_topic(const std::filesystem::path& path, Life life) {
  std::vector<Trial<P>> trials;
  if (path.extension() == sequence_extension) {
    if (life != Life::batch) throw Error(path.string() + " is a sequence, which needs --batch");
    trials = sequence_in<P>(path);
  } else if constexpr (std::same_as<P, Body>) {
    trials = {trial_of(points_in<P>(path, whole_text(formats::file_source(path)), 0), "as saved")};
  } else if (path.extension() == Stock<Body>::extension) {
    throw Error(path.string() + " is a pair: give --pairs");
  } else if (path.extension() == Stock<Point3>::extension && std::same_as<P, Point>) {
    throw Error(path.string() + " is in space: add --3d");
  } else {
    trials = {trial_of(formats::read_points<P>(formats::file_source(path)).points, "as saved")};
  }
  trials[0].restarts = true;
  return {printable(path.filename().string()), "saved", [trials](unsigned) { return trials; }};
}

}  // namespace

std::string_view without_blanks(std::string_view text) {
  constexpr std::string_view blanks = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(blanks), text.size()));
  return text.substr(0, text.find_last_not_of(blanks) + 1);
}

bool Block::scan(std::string_view text) {
  while (heading_.empty() || (count_ && lines_ < *count_)) {
    const std::size_t stop = text.find('\n', end_);
    if (stop == std::string_view::npos) return false;
    if (heading_.empty()) {
      heading_ = without_blanks(text.substr(end_, stop - end_));
      count_ = kernel::number_in<std::size_t>(heading_);
      begin_ = stop + 1;
    } else {
      ++lines_;
    }
    end_ = stop + 1;
  }
  return true;
}

template <class P>
std::vector<Topic<P>> saved_topics(const std::string& path, Life life) {
  std::error_code error;
  if (!std::filesystem::is_directory(path, error)) return {saved_topic<P>(path, life)};
  std::vector<std::filesystem::path> files;
  for (const auto& entry : std::filesystem::directory_iterator(path)) {
    const std::filesystem::path extension = entry.path().extension();
    if (extension == Stock<P>::extension || extension == sequence_extension) files.push_back(entry);
  }
  if (files.empty()) {
    throw Error(path + " has no file that ends in " + std::string(Stock<P>::extension) + " or " +
                std::string(sequence_extension));
  }
  std::ranges::sort(files);
  std::vector<Topic<P>> topics;
  topics.reserve(files.size());
  for (const auto& file : files) topics.push_back(saved_topic<P>(file, life));
  return topics;
}

template std::vector<Topic<Point>> saved_topics(const std::string&, Life);
template std::vector<Topic<Point3>> saved_topics(const std::string&, Life);
template std::vector<Topic<Body>> saved_topics(const std::string&, Life);

}  // namespace exacthull::auditor
