#include "formats/grouping.hpp"

#include <utf8.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace exacthull::formats {
namespace {

/// What is not UTF-8 is taken for Latin-1, so that names that differ stay different in JSON.
std::string in_utf8(std::string_view text) {
  if (utf8::is_valid(text.begin(), text.end())) return std::string(text);
  std::string converted;
  for (const char c : text)
    utf8::append(static_cast<unsigned char>(c), std::back_inserter(converted));
  return converted;
}

}  // namespace

JsonMembers json_members(const std::vector<Property>& properties) {
  JsonMembers members;
  for (const Property& property : properties) members.emplace_back(property.name, property.json());
  return members;
}

void Grouping::begin_file(std::string name, std::size_t first) {
  file_ = std::move(name);
  first_ = labelled_ = first;
}

void Grouping::label_up_to(std::size_t end, std::size_t group) {
  const std::size_t from = std::exchange(labelled_, first_ + end);
  for (std::size_t i = from; !members_.empty() && i < labelled_; ++i) members_.push_back(i);
  labels_.resize(labels_.size() + (labelled_ - from), group);
}

void Grouping::close(std::size_t end, std::string_view name) {
  if (!labels_.empty() && *names_[labels_.back()] == name) return label_up_to(end, labels_.back());
  const auto [entry, fresh] = numbers_.try_emplace(in_utf8(name), names_.size());
  if (fresh) names_.push_back(&entry->first);
  label_up_to(end, entry->second);
}

void Grouping::close(std::size_t end, Feature feature) {
  label_up_to(end, features_.size());
  keep(std::move(feature));
}

void Grouping::add(std::span<const std::size_t> points, Feature feature) {
  while (members_.size() < labels_.size()) members_.push_back(members_.size());
  for (const std::size_t point : points) members_.push_back(first_ + point);
  labels_.resize(members_.size(), features_.size());
  keep(std::move(feature));
}

void Grouping::keep(Feature feature) {
  std::vector<Property>& properties = feature.properties;
  if (!file_.empty() && std::ranges::count(properties, "file", &Property::name) == 0) {
    properties.push_back({"file", file_});
  }
  for (Property& property : properties) {
    property = {in_utf8(property.name), in_utf8(property.value), property.is_string};
  }
  feature.title = in_utf8(feature.title.empty() ? file_ : feature.title);
  features_.push_back(std::move(feature));
}

}  // namespace exacthull::formats
