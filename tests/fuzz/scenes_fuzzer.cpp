// What checks a scene before assimp sees it. assimp itself may crash, in a process of its own.

#include "formats/scenes/import.hpp"
#include "formats/scenes/scenes.hpp"
#include "tests/fuzz/reader_laws.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace exacthull::formats::scenes;
  const std::string_view input = fuzz::as_text(data, size);
  try {
    const Package package = is_collada(input) ? collada_package(input) : gltf_package(input, "");
    fuzz::require(package.files.contains(package.main), "a package has its main file");
    fuzz::require(package.metres_a_unit > 0, "a unit is positive");
  } catch (const Refusal& refusal) {
    fuzz::require(!refusal.cause.empty(), "a refusal has a cause");
  }
  return 0;
}
