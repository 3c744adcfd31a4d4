// glTF 2.0: a document of JSON and its buffers, which GLB joins in one file.

#include <cmath>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>
#include <numeric>

#include "formats/scenes/import.hpp"
#include "formats/scenes/scenes.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/input_error.hpp"

namespace exacthull::formats::scenes {
namespace gltf {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::json;

struct Chunks {
  std::string_view json;
  std::optional<std::string_view> binary{};
};

/// Twelve bytes of header, then chunks: a length, a type and the bytes.
Chunks chunks_of(std::string_view glb) {
  const auto need = [&](std::uint64_t size) {
    if (size <= glb.size()) return;
    throw Refusal{"this GLB has " + counted(glb.size(), "byte") + ", but needs " +
                  std::to_string(size) + "; is it cut off?"};
  };
  const auto word = [&](std::size_t at) {
    need(at + 4);
    return meshes::little_uint32.bits(&glb[at]);
  };
  if (word(4) != 2) throw Refusal{"this is GLB " + std::to_string(word(4)) + "; only 2 is read"};
  const std::uint64_t end = word(8);
  need(end);
  Chunks chunks;
  for (std::uint64_t at = 12; at + 8 <= end; at += 8 + word(at)) {
    need(at + 8 + word(at));
    const std::string_view content = glb.substr(at + 8, word(at));
    if (at == 12) chunks.json = content;
    if (glb.substr(at + 4, 3) == "BIN" && !chunks.binary) chunks.binary = content;
  }
  return chunks;
}

std::string percent_decoded(std::string_view uri) {
  std::string text;
  for (std::size_t i = 0; i < uri.size(); ++i) {
    const std::string digits(uri.substr(i + 1, 2));
    const bool escape = uri[i] == '%' && digits.size() == 2 &&
                        digits.find_first_not_of("0123456789abcdefABCDEF") == digits.npos;
    text += escape ? static_cast<char>(std::stoi(digits, nullptr, 16)) : uri[i];
    if (escape) i += 2;
  }
  return text;
}

/// Up to `size` bytes of a regular file in or under the scene's folder, behind all links.
std::string referred_bytes(const std::string& scene, const std::string& uri, std::uint64_t size) {
  const std::string buffer = "the buffer " + excerpt(uri);
  if (scene.empty()) throw Refusal{buffer + " is another file; pass the scene by its name"};
  std::error_code error;
  const fs::path folder = fs::canonical(scene, error).parent_path();
  const fs::path given = percent_decoded(uri);
  const auto check_inside = [&](const fs::path& path) {
    if (!folder.empty() && std::ranges::mismatch(folder, path).in1 == folder.end()) return;
    throw Refusal{buffer + " is outside the folder of the scene, and is not opened"};
  };
  check_inside((folder / given).lexically_normal());
  const fs::path path = fs::canonical(folder / given, error);
  if (error) throw Refusal{"cannot read " + buffer + ": " + error.message()};
  check_inside(path);
  if (!fs::is_regular_file(path)) throw Refusal{buffer + " is no regular file, and is not opened"};
  std::string bytes(std::min<std::uint64_t>(size, fs::file_size(path)), '\0');
  std::ifstream in(path, std::ios::binary);
  if (!in.read(bytes.data(), std::ssize(bytes))) throw Refusal{"cannot read " + buffer};
  return bytes;
}

void take_buffers(Json& document, const Chunks& chunks, const std::string& path, Package& package) {
  for (std::size_t i = 0; Json & buffer : document["buffers"]) {
    const std::string number = std::to_string(i++);
    const std::string uri = buffer.value("uri", "");
    if (uri.starts_with("data:")) continue;
    if (uri.empty() && (i > 1 || !chunks.binary))
      throw Refusal{"buffer " + number + " has no data"};
    const auto size = buffer.at("byteLength").get<std::uint64_t>();
    std::string bytes =
        uri.empty() ? std::string(chunks.binary.value_or("")) : referred_bytes(path, uri, size);
    if (bytes.size() < size) {
      throw Refusal{"buffer " + number + " has " + counted(bytes.size(), "byte") + " of " +
                    std::to_string(size) + "; is it cut off?"};
    }
    buffer["uri"] = number + ".bin";
    package.files[number + ".bin"] = std::move(bytes);
  }
}

/// assimp would read on into the next view of the buffer.
void check_extent(const Json& document, const Json& accessor, std::size_t parts) {
  if (!accessor.contains("bufferView")) return;
  const Json& view = document.at("bufferViews").at(accessor["bufferView"].get<std::size_t>());
  const double type = accessor.at("componentType");
  const double size = static_cast<double>(parts) * (type >= 5125 ? 4 : type >= 5122 ? 2 : 1);
  const double stride = std::max(view.value("byteStride", 0.0), size);
  const double offset = accessor.value("byteOffset", 0.0);
  const double end = offset + (accessor.at("count").get<double>() - 1) * stride + size;
  if (offset >= 0 && end <= view.at("byteLength").get<double>()) return;
  throw Refusal{"an accessor reaches beyond its view of the buffer"};
}

/// Refuses those known to move vertices, and the required ones that are not known to be harmless.
void check_extensions(const Json& document) {
  using Names = std::vector<std::string>;
  const auto check = [&](const char* member, const Names& words, bool are_read) {
    for (const std::string& name : document.value(member, Names())) {
      const auto is_in_name = [&](const std::string& word) { return name.find(word) != name.npos; };
      if (std::ranges::any_of(words, is_in_name) == are_read) continue;
      throw Refusal{"the extension " + excerpt(name) + " is not read; export the scene without it"};
    }
  };
  check("extensionsUsed", {"_mesh_gpu_instancing", "_meshopt_compression", "_RTC"}, false);
  check("extensionsRequired",
        {"_animation", "_draco", "_light", "_material", "_quantization", "_texture"}, true);
}

/// Drops all that has no part in the shape, and refuses what assimp would misread.
void keep_geometry(Json& document, Package& package) {
  check_extensions(document);
  bool deforms = document.contains("skins");
  for (Json& node : document["nodes"]) {
    for (const char* member : {"camera", "extensions", "skin"}) node.erase(member);
    for (const auto& [member, size] :
         {std::pair("matrix", 16U), {"translation", 3U}, {"rotation", 4U}, {"scale", 3U}}) {
      if (!node.contains(member) || node[member].get<std::vector<double>>().size() == size)
        continue;
      throw Refusal{std::string("a node's ") + member + " has not " + counted(size, "number")};
    }
    // Exporters round a rotation, some to a few digits.
    const auto q = node.value("rotation", std::vector{1.0});
    if (std::abs(std::inner_product(q.begin(), q.end(), q.begin(), 0.0) - 1) > 0.02) {
      throw Refusal{"a node's rotation is no quaternion of length 1, and would scale the mesh"};
    }
  }
  for (Json& mesh : document["meshes"]) {
    for (Json& primitive : mesh.at("primitives")) {
      deforms = primitive.erase("targets") > 0 || deforms;
      primitive.erase("material");
      const auto keep_position = [](Json& owner) {
        return owner["attributes"] = {{"POSITION", owner.at("attributes").at("POSITION")}};
      };
      const Json position = keep_position(primitive)["POSITION"];
      const Json::json_pointer draco("/extensions/KHR_draco_mesh_compression");
      if (primitive.contains(draco)) keep_position(primitive[draco]);
      const Json& accessor = document.at("accessors").at(position.get<std::size_t>());
      constexpr int floats = 5126;
      if (accessor.at("componentType") != floats || accessor.at("type") != "VEC3") {
        throw Refusal{"a mesh's positions are not three floats each; export it unquantised"};
      }
      check_extent(document, accessor, 3);
      if (primitive.contains("indices")) {
        check_extent(document, document["accessors"].at(primitive["indices"].get<std::size_t>()),
                     1);
      }
      const Json mode = primitive.value("mode", Json(4U));
      if (!mode.is_number_unsigned() || mode > 6) throw Refusal{"a mesh has an unknown mode"};
    }
  }
  for (const char* member : {"animations", "cameras", "images", "materials", "skins", "textures"}) {
    document.erase(member);
  }
  if (deforms) package.warnings.emplace_back(deformation_warning);
}

}  // namespace
}  // namespace gltf

Package gltf_package(std::string_view bytes, const std::string& path) {
  using namespace gltf;
  const Chunks chunks = is_glb(bytes) ? chunks_of(bytes) : Chunks{bytes};
  try {
    Json document = Json::parse(chunks.json);
    if (!document.at("asset").at("version").dump().starts_with("\"2.")) {
      throw Refusal{"only version 2 of glTF is read"};
    }
    Package package{"scene.gltf"};
    keep_geometry(document, package);
    take_buffers(document, chunks, path, package);
    for (const char* member : {"buffers", "meshes", "nodes"}) {
      if (document[member].is_null()) document.erase(member);
    }
    package.files[package.main] = document.dump();
    return package;
  } catch (const Json::exception& error) {
    const std::string_view cause = error.what();
    throw Refusal{
        "this is no valid glTF:" +
        std::string(cause.substr(0, cause.find("; last read")).substr(cause.find(' '), 200))};
  }
}

bool is_glb(std::string_view head) {
  return head.starts_with("glTF") && head.substr(0, 8).ends_with(std::string_view("\0\0\0", 3));
}

bool is_gltf(std::string_view head) {
  const auto has = [&](const std::string& key) { return head.find('"' + key + '"') != head.npos; };
  const auto opens = [&](const std::string& key) {
    const std::size_t at = head.find('"' + key + '"');
    const std::size_t value =
        at == head.npos ? at : head.find_first_not_of(" \t\r\n:", at + key.size() + 2);
    return value != head.npos && is_among(head[value], "[{");
  };
  const std::size_t start = head.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  return start != head.npos && head[start] == '{' && !has("coordinates") && !has("points") &&
         ((opens("accessors") && has("bufferView")) || (opens("meshes") && opens("primitives")) ||
          ((opens("buffers") || opens("bufferViews")) && has("byteLength")) ||
          (opens("asset") && (opens("buffers") || opens("scenes") || opens("nodes"))));
}

void read_gltf(meshes::Bytes& bytes, meshes::Sink& sink) {
  read_isolated(bytes, sink, [&](std::string_view all) { return gltf_package(all, bytes.path()); });
}

}  // namespace exacthull::formats::scenes
