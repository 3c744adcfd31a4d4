#include "formats/meshes/parts.hpp"

#include <algorithm>
#include <map>

#include "formats/grouping.hpp"

namespace exacthull::formats::meshes {

void Parts::begin(std::string name, Level level) {
  if (points_.grouping() != nullptr)
    stretches_.push_back({std::move(name), level, points_.count()});
}

void Parts::use(std::span<const std::size_t> vertices) {
  used_.resize(points_.count());
  for (const std::size_t vertex : vertices) {
    if (vertex < used_.size()) {
      used_[vertex] = true;
    } else {
      ahead_.push_back(vertex);
    }
  }
  if (points_.grouping() == nullptr) return;
  std::vector<std::size_t>& members = stretches_.back().members;
  members.insert(members.end(), vertices.begin(), vertices.end());
}

void Parts::finish(bool skip_unused) {
  const bool has_faces = !used_.empty() || !ahead_.empty();
  if (!has_faces && points_.grouping() == nullptr) return;
  used_.resize(points_.count());
  for (const std::size_t vertex : ahead_) used_[vertex] = true;
  const bool knows_unused = has_faces && !all_used_;
  if (points_.grouping() != nullptr) tell(*points_.grouping(), !(skip_unused && knows_unused));
  used_.flip();
  if (knows_unused) points_.remarks().unused = std::move(used_);
}

void Parts::tell(Grouping& grouping, bool with_unused) {
  const bool has_objects = std::ranges::count(stretches_, Level::object, &Stretch::level) > 0;
  std::vector<Stretch> parts;
  std::map<std::string, std::size_t> places;
  for (std::size_t s = 0; s < stretches_.size(); ++s) {
    const Stretch& stretch = stretches_[s];
    std::size_t place = parts.size() - (s > 0 && stretch.level == Level::group ? 1 : 0);
    if (!has_objects) place = places.try_emplace(stretch.name, parts.size()).first->second;
    if (place == parts.size()) parts.push_back({stretch.name});
    std::vector<std::size_t>& members = parts[place].members;
    members.insert(members.end(), stretch.members.begin(), stretch.members.end());
    const std::size_t end = s + 1 < stretches_.size() ? stretches_[s + 1].first : used_.size();
    for (std::size_t vertex = stretch.first; with_unused && vertex < end; ++vertex) {
      if (!used_[vertex]) members.push_back(vertex);
    }
  }
  for (auto& [name, level, first, members] : parts) {
    std::ranges::sort(members);
    members.erase(std::unique(members.begin(), members.end()), members.end());
    if (!members.empty()) grouping.add(members, {.properties = {{"name", name}}, .title = name});
  }
}

}  // namespace exacthull::formats::meshes
