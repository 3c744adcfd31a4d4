#include "formats/meshes/mesh_readers.hpp"

#include <algorithm>
#include <array>

#include "formats/scenes/scenes.hpp"
#include "formats/text/characters.hpp"

namespace exacthull::formats {
namespace meshes {
namespace {

struct Reader {
  InputFormat format;
  std::string_view extension;
  bool (*recognises)(FirstLines);
  void (*read)(Bytes&, Sink&);
  Hash hash = Hash::before_a_word;
};

constexpr auto readers = std::to_array<Reader>({
    {InputFormat::ply, ".ply", is_ply, read_ply},
    {InputFormat::pcd, ".pcd", is_pcd, read_pcd},
    {InputFormat::off, ".off", is_off, read_off, Hash::anywhere},
    {InputFormat::stl, ".stl", is_text_stl, read_stl},
    {InputFormat::obj, ".obj", is_obj, read_obj, Hash::anywhere},
    {InputFormat::npy, ".npy", nullptr, read_npy},
    {InputFormat::collada, ".dae", nullptr, scenes::read_collada},
    {InputFormat::gltf, ".gltf", nullptr, scenes::read_gltf},
    {InputFormat::gltf, ".glb", nullptr, scenes::read_gltf},
});

/// Keywords are ASCII, so this much decoding finds them in UTF-16 and UTF-32 too.
std::string narrowed(std::string_view head) {
  std::string text(head);
  std::erase(text, '\0');
  if (text.starts_with("\xFF\xFE") || text.starts_with("\xFE\xFF")) text.erase(0, 2);
  return text;
}

std::vector<std::vector<std::string_view>> first_lines(std::string_view text, Hash hash) {
  constexpr std::size_t enough = 30;
  std::vector<std::vector<std::string_view>> lines;
  std::vector<std::string_view> words;
  while (!text.empty() && lines.size() < enough) {
    const std::size_t size = std::min(text.find_first_of("\r\n"), text.size());
    split_words(text.substr(0, size), hash, words);
    if (!words.empty()) lines.push_back(words);
    text.remove_prefix(std::min(size + 1, text.size()));
  }
  return lines;
}

std::optional<InputFormat> format_of(const Opening& opening) {
  if (is_npy(opening.head)) return InputFormat::npy;
  const std::string text = narrowed(opening.head);
  if (scenes::is_collada(text)) return InputFormat::collada;
  if (scenes::is_glb(opening.head) || scenes::is_gltf(text)) return InputFormat::gltf;
  for (const Reader& reader : readers) {
    if (reader.recognises == nullptr) continue;
    const auto lines = first_lines(text, reader.hash);
    if (!lines.empty() && reader.recognises(lines)) return reader.format;
  }
  if (is_binary_stl(opening)) return InputFormat::stl;
  // The readers of text know what to advise for gzip and zip.
  if (opening.head.starts_with("\x1F\x8B") || opening.head.starts_with("PK\3\4")) return {};
  // A damaged mesh is best refused by its own reader.
  for (const Reader& reader : readers) {
    if (lowercase(opening.name).ends_with(reader.extension)) return reader.format;
  }
  return std::nullopt;
}

}  // namespace
}  // namespace meshes

std::optional<MeshKind> recognise_mesh(const Opening& opening, InputFormat given) {
  const std::optional<InputFormat> format =
      given == InputFormat::automatic ? meshes::format_of(opening) : given;
  if (!format) return std::nullopt;
  if (format == InputFormat::npy) return MeshKind{*format, meshes::npy_columns(opening) > 2};
  const auto lines = meshes::first_lines(opening.head, meshes::Hash::anywhere);
  const bool planar =
      format == InputFormat::off && !lines.empty() && meshes::qconvex_dimension(lines) == 2;
  return MeshKind{*format, !planar};
}

void read_mesh(InputFormat format, Source source, const ReadOptions& options, Collector& points) {
  meshes::Bytes bytes(std::move(source));
  meshes::Sink sink(points, options);
  std::ranges::find(meshes::readers, format, &meshes::Reader::format)->read(bytes, sink);
  sink.finish();
}

}  // namespace exacthull::formats
