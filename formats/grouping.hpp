#pragma once

// Which group each point of an input belongs to.

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "formats/text/json_text.hpp"

namespace exacthull::formats {

/// A member of a feature's "properties", or a field beside a geometry.
struct Property {
  std::string name;
  /// The characters of a string, or else JSON text.
  std::string value;
  bool is_string = true;

  [[nodiscard]] std::string json() const { return is_string ? json_string(value) : value; }
};

JsonMembers json_members(const std::vector<Property>& properties);

struct Feature {
  std::vector<Property> properties;
  std::optional<Property> id;
  /// What to call it, if not by its number.
  std::string title{};
};

/// A reader tells it of a group after that group's points, where GeoJSON may name it. Groups are
/// numbered in the order of their first appearance.
class Grouping {
 public:
  /// By the text of a column, a property or a member; without one, a group for each feature.
  explicit Grouping(std::optional<std::string> column) : column_(std::move(column)) {}

  [[nodiscard]] const std::optional<std::string>& column() const { return column_; }
  /// The column's name as the input spells it, where it was given by number or in another case.
  void rename_column(std::string name) { column_ = std::move(name); }

  /// The points before the one numbered `end` that have no group yet belong to this one.
  void close(std::size_t end, std::string_view name);
  /// Due at the end of each file: names wait a little, so that their cache misses overlap.
  void settle();
  void close(std::size_t end, Feature feature);
  /// A part of a mesh, which may share its points with others.
  void add(std::span<const std::size_t> points, Feature feature);
  /// For one of several files, before which come `first` points. Its features are marked as its.
  void begin_file(std::string name, std::size_t first);

  [[nodiscard]] std::size_t size() const { return column_ ? names_.size() : features_.size(); }
  /// The group of each member.
  [[nodiscard]] const std::vector<std::size_t>& labels() const { return labels_; }
  /// The number of each member among the points. Empty if the members are just the points.
  [[nodiscard]] const std::vector<std::size_t>& members() const { return members_; }
  /// Only with a column.
  [[nodiscard]] const std::string& name(std::size_t group) const { return names_[group]; }
  /// Only without one.
  [[nodiscard]] const Feature& feature(std::size_t group) const { return features_[group]; }

 private:
  void label_up_to(std::size_t end, std::size_t group);
  void keep(Feature feature);
  std::size_t number_of(std::string_view name, std::uint64_t hash);

  std::optional<std::string> column_;
  std::vector<std::string> names_;
  /// A hash table with linear probing: 0, or the top of a name's hash above its number plus one.
  std::vector<std::uint64_t> slots_;
  struct Waiting {
    std::string name;
    std::uint64_t hash = 0;
    std::size_t end = 0;
  };
  std::array<Waiting, 32> waiting_;
  std::size_t waiting_count_ = 0;
  std::vector<Feature> features_;
  std::vector<std::size_t> labels_;
  std::vector<std::size_t> members_;
  std::string file_;
  std::size_t first_ = 0;
  std::size_t labelled_ = 0;  // The number of the next point that close() labels.
};

}  // namespace exacthull::formats
