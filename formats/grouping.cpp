#include "formats/grouping.hpp"

#include <utf8.h>

#include <algorithm>
#include <iterator>
#include <utility>

namespace exacthull::formats {
namespace {

constexpr std::uint64_t number_bits = (std::uint64_t{1} << 40U) - 1;

std::uint64_t hash_of(std::string_view name) { return std::hash<std::string_view>()(name); }

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return static_cast<unsigned char>(c) < 0x80; });
}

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
  for (std::size_t i = from; i < labelled_; ++i) labels_.push_back(group);
}

void Grouping::close(std::size_t end, std::string_view name) {
  if (waiting_count_ > 0 && waiting_[waiting_count_ - 1].name == name && is_ascii(name)) {
    waiting_[waiting_count_ - 1].end = end;
    return;
  }
  if (waiting_count_ == waiting_.size()) settle();
  Waiting& next = waiting_[waiting_count_++];
  next.name = name;
  if (!is_ascii(name)) next.name = in_utf8(name);
  next.hash = hash_of(next.name);
  next.end = end;
  if (!slots_.empty()) __builtin_prefetch(&slots_[next.hash & (slots_.size() - 1)]);
}

void Grouping::settle() {
  const std::span waiting = std::span(waiting_).first(std::exchange(waiting_count_, 0));
  for (const Waiting& each : waiting) {
    const std::uint64_t slot = slots_.empty() ? 0 : slots_[each.hash & (slots_.size() - 1)];
    if (slot != 0) __builtin_prefetch(&names_[(slot & number_bits) - 1]);
  }
  for (const auto& [name, hash, end] : waiting) label_up_to(end, number_of(name, hash));
}

std::size_t Grouping::number_of(std::string_view name, std::uint64_t hash) {
  const auto slot_of = [this](std::string_view text, std::uint64_t key) -> std::uint64_t& {
    for (std::uint64_t place = key;; ++place) {
      std::uint64_t& slot = slots_[place & (slots_.size() - 1)];
      if (slot == 0) return slot = key & ~number_bits;
      if ((slot ^ key) <= number_bits && names_[(slot & number_bits) - 1] == text) return slot;
    }
  };
  if (2 * names_.size() >= slots_.size()) {
    slots_.assign(std::max<std::size_t>(64, 2 * slots_.size()), 0);
    for (std::size_t i = 0; i < names_.size(); ++i) slot_of(names_[i], hash_of(names_[i])) |= i + 1;
  }
  std::uint64_t& slot = slot_of(name, hash);
  if ((slot & number_bits) == 0) {
    names_.emplace_back(name);
    slot |= names_.size();
  }
  return (slot & number_bits) - 1;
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
