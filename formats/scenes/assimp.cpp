// From assimp's tree of nodes to points in the scene's own axes.

#include "formats/scenes/import.hpp"

#ifdef EXACTHULL_ASSIMP
#include <assimp/cfileio.h>
#include <assimp/cimport.h>
#include <assimp/config.h>
#include <assimp/scene.h>
#include <dlfcn.h>

#include <algorithm>
#include <deque>
#include <filesystem>
#include <utility>

#include "formats/text/input_error.hpp"
#include "formats/text/limits.hpp"
#include "kernel/numbers/vector.hpp"

namespace exacthull::formats::scenes {
namespace {

/// Serves the files of a package. Nothing is freed: the process ends with the import.
class Shelf {
 public:
  explicit Shelf(const Package& package) : package_(package) {}

  aiFileIO io{open, [](aiFileIO*, aiFile*) {}, reinterpret_cast<char*>(this)};

 private:
  struct Cursor {
    aiFile file;
    std::string_view bytes;
    std::size_t place = 0;
  };

  static Cursor& cursor(aiFile* file) { return *reinterpret_cast<Cursor*>(file->UserData); }

  static aiFile* open(aiFileIO* io, const char* name, const char* /*mode*/) {
    Shelf& shelf = *reinterpret_cast<Shelf*>(io->UserData);
    const auto found = shelf.package_.files.find(std::filesystem::path(name).filename());
    if (found == shelf.package_.files.end()) return nullptr;
    Cursor& made = shelf.cursors_.emplace_back(Cursor{{}, found->second});
    made.file.UserData = reinterpret_cast<char*>(&made);
    made.file.FileSizeProc = [](aiFile* file) { return cursor(file).bytes.size(); };
    made.file.TellProc = [](aiFile* file) { return cursor(file).place; };
    made.file.ReadProc = [](aiFile* file, char* into, std::size_t size, std::size_t count) {
      auto& [own, bytes, place] = cursor(file);
      count = size == 0 ? 0 : std::min(count, (bytes.size() - place) / size);
      place += bytes.copy(into, size * count, place);
      return count;
    };
    made.file.SeekProc = [](aiFile* file, std::size_t offset, aiOrigin origin) {
      auto& [own, bytes, place] = cursor(file);
      offset += origin == aiOrigin_CUR ? place : origin == aiOrigin_END ? bytes.size() : 0;
      if (offset <= bytes.size()) place = offset;
      return place == offset ? aiReturn_SUCCESS : aiReturn_FAILURE;
    };
    return &made.file;
  }

  const Package& package_;
  std::deque<Cursor> cursors_;
};

class Library {
 public:
  /// Where the build found it, or else wherever the system has that version.
  Library() {
    const std::filesystem::path path = EXACTHULL_ASSIMP;
    handle_ = dlopen(path.c_str(), RTLD_NOW);
    if (handle_ == nullptr) handle_ = dlopen(path.filename().c_str(), RTLD_NOW);
    if (handle_ == nullptr) throw Refusal{"scenes need assimp: " + std::string(dlerror())};
  }

  template <class Function>
  Function* function(const char* name) const {
    return reinterpret_cast<Function*>(dlsym(handle_, name));
  }

 private:
  void* handle_;
};

const aiScene& imported(const Package& package) {
  const Library library;
#define EXACTHULL_CALL(name) library.function<decltype(name)>(#name)
  // It drops a face whose index is out of range, and only logs that.
  static bool dropped = false;
  const aiLogStream log{[](const char* message, char*) {
                          dropped |= std::string_view(message).find("out-of-range") !=
                                     std::string_view::npos;
                        },
                        nullptr};
  EXACTHULL_CALL(aiAttachLogStream)(&log);
  aiPropertyStore* const properties = EXACTHULL_CALL(aiCreatePropertyStore)();
  for (const char* property :
       {AI_CONFIG_IMPORT_COLLADA_IGNORE_UP_DIRECTION, AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES,
        AI_CONFIG_IMPORT_NO_SKELETON_MESHES}) {
    EXACTHULL_CALL(aiSetImportPropertyInteger)(properties, property, 1);
  }
  Shelf shelf(package);
  const aiScene* const scene =
      EXACTHULL_CALL(aiImportFileExWithProperties)(package.main.c_str(), 0, &shelf.io, properties);
  if (dropped) throw Refusal{"a face names a vertex that its mesh does not have"};
  if (scene != nullptr) return *scene;
  const std::string_view cause = EXACTHULL_CALL(aiGetErrorString)();
#undef EXACTHULL_CALL
  throw Refusal{"assimp cannot read this scene: " + std::string(cause.substr(0, 300))};
}

/// The first three rows of a matrix whose last is 0 0 0 1.
using Affine = std::array<kernel::Vector<double, 4>, 3>;

std::array<double, 3> mapped(const Affine& map, const kernel::Vector<double, 4>& p) {
  return {dot(map[0], p) + 0.0, dot(map[1], p) + 0.0, dot(map[2], p) + 0.0};
}

/// Calls visit(node, its transform in the scene), parents first.
template <class Visit>
void walk(const aiNode& node, const Affine& outer, const Visit& visit) {
  const aiMatrix4x4& own = node.mTransformation;
  if (own.d1 != 0 || own.d2 != 0 || own.d3 != 0 || std::abs(own.d4 - 1) > 1e-6F) {
    throw Refusal{"the transform of the node " + excerpt(node.mName.C_Str()) + " is not affine"};
  }
  const std::array<kernel::Vector<double, 4>, 4> columns{{{own.a1, own.b1, own.c1, 0},
                                                          {own.a2, own.b2, own.c2, 0},
                                                          {own.a3, own.b3, own.c3, 0},
                                                          {own.a4, own.b4, own.c4, 1}}};
  Affine map{};
  for (std::size_t k = 0; k < 12; ++k) map[k / 4][k % 4] = dot(outer[k / 4], columns[k % 4]);
  visit(node, map);
  for (const aiNode* child : std::span(node.mChildren, node.mNumChildren)) walk(*child, map, visit);
}

/// Meshes may share one list of vertices, so only those count that a face uses.
PlacedMesh placed(const aiMesh& mesh, const Affine& map) {
  PlacedMesh result;
  std::vector<std::size_t> numbers(mesh.mNumVertices);
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    for (const unsigned vertex : std::span(face.mIndices, face.mNumIndices)) numbers.at(vertex) = 1;
  }
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (std::exchange(numbers[i], result.points.size()) == 0) continue;
    const aiVector3D& p = mesh.mVertices[i];
    result.points.push_back(mapped(map, {p.x, p.y, p.z, 1}));
  }
  for (const aiFace& face : std::span(mesh.mFaces, mesh.mNumFaces)) {
    if (face.mNumIndices < 3) continue;
    result.faces.push_back(face.mNumIndices);
    for (const unsigned vertex : std::span(face.mIndices, face.mNumIndices)) {
      result.faces.push_back(numbers[vertex]);
    }
  }
  return result;
}

}  // namespace

void import_meshes(const Package& package, const std::function<void(const PlacedMesh&)>& take) {
  const aiScene& scene = imported(package);
  if (scene.mRootNode == nullptr) return;
  const auto meshes_of = [](const aiNode& node) {
    return std::span(node.mMeshes, node.mNumMeshes);
  };
  const double unit = package.metres_a_unit;
  const Affine scale{{{unit, 0, 0, 0}, {0, unit, 0, 0}, {0, 0, unit, 0}}};
  std::size_t count = 0;
  walk(*scene.mRootNode, scale, [&](const aiNode& node, const Affine&) {
    for (const unsigned mesh : meshes_of(node)) count += scene.mMeshes[mesh]->mNumVertices;
  });
  if (count > limits::scene_points) {
    throw Refusal{"this scene places " + counted(count, "point") + ", past the limit of " +
                  std::to_string(limits::scene_points)};
  }
  walk(*scene.mRootNode, scale, [&](const aiNode& node, const Affine& map) {
    for (const unsigned& mesh : meshes_of(node)) {
      PlacedMesh result = placed(*scene.mMeshes[mesh], map);
      if (&mesh == node.mMeshes) result.node = node.mName.C_Str();
      take(result);
    }
  });
}

}  // namespace exacthull::formats::scenes
#else
void exacthull::formats::scenes::import_meshes(const Package&,
                                               const std::function<void(const PlacedMesh&)>&) {
  throw Refusal{"this exacthull was built without assimp, which scenes need; convert it to STL"};
}
#endif
