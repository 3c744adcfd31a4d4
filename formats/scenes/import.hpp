#pragma once

#include <array>
#include <cstddef>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "formats/meshes/sink.hpp"

namespace exacthull::formats::scenes {

/// All that assimp gets to see.
struct Package {
  std::string main;  ///< The name of the file to begin with.
  std::map<std::string, std::string> files;
  double metres_a_unit = 1;
  std::vector<std::string> warnings{};
};

/// Why a scene is not read.
struct Refusal {
  std::string cause;
  std::size_t line = 0;
};

constexpr const char* deformation_warning =
    "a mesh has a skin or morph targets; it is read as it is stored, without them";

/// Each throws Refusal. `path` is that of the scene, or empty if it may refer to no file.
Package collada_package(std::string_view bytes);
Package gltf_package(std::string_view bytes, const std::string& path);

/// A mesh where a node puts it.
struct PlacedMesh {
  /// On the first mesh of each node.
  std::optional<std::string_view> node;
  std::vector<std::array<double, 3>> points;
  /// For each face its size, then its corners.
  std::vector<std::size_t> faces;
};

/// Throws Refusal, and may crash.
void import_meshes(const Package& package, const std::function<void(const PlacedMesh&)>& take);

/// Runs prepare(all the bytes), which may throw Refusal, and the import in a child process whose
/// time and memory are limited. Throws InputError if either fails, in whatever way.
void read_isolated(meshes::Bytes& bytes, meshes::Sink& sink,
                   const std::function<Package(std::string_view)>& prepare);

}  // namespace exacthull::formats::scenes
