// The readers of meshes and clouds.

#include <array>

#include "formats/grouping.hpp"
#include "formats/meshes/mesh.hpp"
#include "formats/meshes/write_mesh.hpp"
#include "tests/fuzz/reader_laws.hpp"

namespace {

using namespace exacthull;
using namespace exacthull::formats;

template <class P>
std::optional<Mesh<P>> attempt(std::string_view input, InputFormat format,
                               std::size_t most_a_read) {
  const Source whole = text_source("input", input);
  const auto read = [&](std::span<char> into) {
    return whole.read(into.first(std::min(into.size(), most_a_read)));
  };
  try {
    if (PointInput(text_source("input", input), {.format = format}).format() >=
        InputFormat::collada) {
      return std::nullopt;
    }
    return read_mesh_file<P>({whole.name, read}, {.format = format});
  } catch (const Error& error) {
    const std::string_view message = error.what();
    fuzz::require(std::ranges::none_of(message, [](unsigned char c) { return c < ' '; }),
                  "a message is one line");
    return std::nullopt;
  }
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using enum InputFormat;
  const std::string_view input = fuzz::as_text(data, size);
  constexpr std::array named{stl, obj, ply, off, pcd, npy};
  for (const InputFormat format : {automatic, named[size % named.size()]}) {
    const auto mesh = attempt<Point3>(input, format, size + 4);
    if (!mesh) continue;
    const std::vector<Point3>& points = mesh->vertices.points;
    const auto in_drops = attempt<Point3>(input, format, 1 + size % 7);
    fuzz::require(in_drops && in_drops->vertices.points == points && in_drops->faces == mesh->faces,
                  "the size of reads does not matter");
    for (const auto& face : mesh->faces) {
      for (const std::size_t i : face) fuzz::require(i < points.size(), "faces name vertices");
    }
    PointInput again(text_source("input", input), {.format = format, .skip_unused = true});
    if (Grouping parts(std::nullopt); again.format() >= stl) {
      again.group_into(parts);
      fuzz::require(again.read<Point3>().points.size() <= points.size(), "skipping adds no point");
      std::vector<bool> placed(again.remarks().count);
      for (const std::size_t member : parts.members()) placed.at(member) = true;
      fuzz::require(std::ranges::count(placed, false) == 0, "each point is in a part");
    }
    if (const auto exact = attempt<ExactPoint3>(input, format, size + 4)) {
      const auto nearest = [](const ExactPoint3& p) {
        return Point3{p.x.to_double(), p.y.to_double(), p.z.to_double()};
      };
      fuzz::require(std::ranges::equal(exact->vertices.points, points, {}, nearest),
                    "doubles are the nearest");
    }
    const std::string text =
        mesh_text(size % 2 == 0 ? MeshFormat::ply : MeshFormat::off, points, {});
    fuzz::require(read_points<Point3>(text_source("output", text)).points == points,
                  "output reads back");
  }
  return 0;
}
