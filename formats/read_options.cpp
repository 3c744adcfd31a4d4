#include "formats/read_options.hpp"

#include <array>

#include "formats/text/input_error.hpp"

namespace exacthull::formats {
namespace {

struct NamedOption {
  std::string_view option;
  std::string_view value;
  void (*apply)(ReadOptions&);
};

template <auto member, auto value>
void assign_option(ReadOptions& options) {
  options.*member = value;
}

template <InputFormat format>
constexpr NamedOption from_named(std::string_view name) {
  return {"from", name, assign_option<&ReadOptions::format, format>};
}

constexpr auto named_options = std::to_array<NamedOption>({
    from_named<InputFormat::table>("xy"),
    from_named<InputFormat::table>("text"),
    from_named<InputFormat::table>("csv"),
    from_named<InputFormat::table>("tsv"),
    from_named<InputFormat::list>("list"),
    from_named<InputFormat::wkt>("wkt"),
    from_named<InputFormat::json>("geojson"),
    from_named<InputFormat::json>("json"),
    from_named<InputFormat::qhull>("qhull"),
    from_named<InputFormat::stl>("stl"),
    from_named<InputFormat::obj>("obj"),
    from_named<InputFormat::ply>("ply"),
    from_named<InputFormat::off>("off"),
    from_named<InputFormat::pcd>("pcd"),
    from_named<InputFormat::npy>("npy"),
    from_named<InputFormat::collada>("dae"),
    from_named<InputFormat::gltf>("gltf"),
    from_named<InputFormat::gltf>("glb"),
    {"delimiter", "space", assign_option<&ReadOptions::delimiter, Delimiter::space>},
    {"delimiter", "tab", assign_option<&ReadOptions::delimiter, Delimiter::tab>},
    {"delimiter", "comma", assign_option<&ReadOptions::delimiter, Delimiter::comma>},
    {"delimiter", "semicolon", assign_option<&ReadOptions::delimiter, Delimiter::semicolon>},
    {"delimiter", "bar", assign_option<&ReadOptions::delimiter, Delimiter::bar>},
    {"decimal", "point", assign_option<&ReadOptions::decimal, DecimalMark::point>},
    {"decimal", "comma", assign_option<&ReadOptions::decimal, DecimalMark::comma>},
    {"header", "yes", assign_option<&ReadOptions::header, Header::present>},
    {"header", "no", assign_option<&ReadOptions::header, Header::absent>},
    {"comments", "yes", assign_option<&ReadOptions::comments, Comments::present>},
    {"comments", "no", assign_option<&ReadOptions::comments, Comments::absent>},
    {"axes", "2", assign_option<&ReadOptions::axes, Axes::two>},
    {"axes", "3", assign_option<&ReadOptions::axes, Axes::three>},
    {"unused", "skip", assign_option<&ReadOptions::skip_unused, true>},
});

}  // namespace

std::vector<std::string> values_of(std::string_view option) {
  std::vector<std::string> values;
  for (const NamedOption& entry : named_options) {
    if (entry.option == option) values.emplace_back(entry.value);
  }
  return values;
}

void choose(ReadOptions& options, std::string_view option, std::string_view value) {
  for (const NamedOption& entry : named_options) {
    if (entry.option == option && entry.value == value) return entry.apply(options);
  }
  std::string listed;
  for (const std::string& name : values_of(option)) listed += (listed.empty() ? "" : ", ") + name;
  throw Error(std::string(option) + " is one of " + listed + "; not " + excerpt(value));
}

}  // namespace exacthull::formats
