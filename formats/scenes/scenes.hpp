#pragma once

// COLLADA and glTF, through assimp. It is loaded only when a scene is read, and in a process of its
// own, because damaged files can crash it. It gets a copy of the file that has been checked for
// what it would pass over in silence, and it can open no other.

#include <string_view>

#include "formats/meshes/sink.hpp"

namespace exacthull::formats::scenes {

bool is_collada(std::string_view head);
void read_collada(meshes::Bytes& bytes, meshes::Sink& sink);

bool is_glb(std::string_view head);
bool is_gltf(std::string_view head);
/// Reads both.
void read_gltf(meshes::Bytes& bytes, meshes::Sink& sink);

}  // namespace exacthull::formats::scenes
