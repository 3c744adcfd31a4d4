// COLLADA: XML, whose nodes refer by "#id" to geometries and to other nodes.

#include <fast_float/fast_float.h>
#include <boost/property_tree/ptree.hpp>
#include <boost/property_tree/xml_parser.hpp>

#include <charconv>
#include <sstream>

#include "formats/scenes/import.hpp"
#include "formats/scenes/scenes.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/decoder.hpp"
#include "formats/text/input_error.hpp"
#include "formats/text/scanner.hpp"
#include "kernel/numbers/vector.hpp"

namespace exacthull::formats::scenes {
namespace collada {
namespace {

namespace xml = boost::property_tree;
using Element = xml::ptree;

constexpr std::string_view blanks = " \t\r\n";

std::string attribute(const Element& element, const std::string& name) {
  return element.get("<xmlattr>." + name, "");
}

std::vector<std::string_view> words_of(const Element& element) {
  const std::string_view text = element.data();
  std::vector<std::string_view> words;
  for (std::size_t at = 0; (at = text.find_first_not_of(blanks, at)) != text.npos;) {
    at += words.emplace_back(text.substr(at, text.find_first_of(blanks, at) - at)).size();
  }
  return words;
}

/// Some exporters write their locale's decimal comma. `place` is for a refusal.
double number_of(std::string_view word, const std::string& place) {
  std::string text(trim(word));
  std::ranges::replace(text, ',', '.');
  double number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] =
      fast_float::from_chars(text.data() + (text.starts_with('+') ? 1 : 0), end, number);
  if (stop == end && error == std::errc() && std::abs(number) < 0x1p127) return number;
  throw Refusal{place + " has " + excerpt(word) + ", which is no number in the range of floats"};
}

std::vector<double> numbers_of(const Element& element, const std::string& place) {
  std::vector<double> numbers;
  for (const std::string_view word : words_of(element)) numbers.push_back(number_of(word, place));
  return numbers;
}

/// assimp counts only 15 decimals, and 19 digits before them.
void spell_for_assimp(Element& element, const std::vector<double>& numbers) {
  element.data().clear();
  for (const double number : numbers) {
    std::array<char, 32> text{};
    char* const end = std::to_chars(text.begin(), text.end(), static_cast<float>(number),
                                    std::chars_format::general)
                          .ptr;
    element.data().append(text.data(), end) += ' ';
  }
}

/// Calls visit(tag, element) for all that is within `parent`, outer ones first. A visit may change
/// what is within its element.
template <class Visit>
void descend(Element& parent, const Visit& visit) {
  for (auto& [tag, element] : parent) {
    if (tag == "<xmlattr>") continue;
    visit(tag, element);
    descend(element, visit);
  }
}

/// Drops all that has no part in the shape, so that no fault in it matters.
void keep_geometry(Element& parent, bool is_instance = false) {
  if (parent.data().find_first_not_of(blanks) == std::string::npos) parent.data().clear();
  for (auto child = parent.begin(); child != parent.end();) {
    const std::string& tag = child->first;
    if (tag.starts_with("library_")
            ? !is_among(tag, {"library_geometries", "library_controllers", "library_nodes",
                              "library_visual_scenes"})
            : is_among(tag, {"extra", "instance_camera", "instance_light"}) ||
                  (is_instance && tag != "<xmlattr>")) {
      child = parent.erase(child);
    } else if (tag == "ph") {
      // assimp would skip a polygon with holes. Its outline has the same hull.
      parent.insert(child, {"p", child->second.get_child("p")});
      child = parent.erase(child);
    } else {
      keep_geometry(child++->second, tag.starts_with("instance_"));
    }
  }
}

double unit_of(const Element& unit) {
  const double metres = number_of(unit.get("<xmlattr>.meter", "1"), "the unit");
  if (metres <= 0) throw Refusal{"the unit is no positive length"};
  return metres;
}

/// assimp takes the axis of a <rotate> for a unit vector, and the up of a <lookat> for square to
/// the view.
void mend_transform(const std::string& tag, Element& element) {
  const std::map<std::string_view, std::size_t> sizes{
      {"lookat", 9}, {"matrix", 16}, {"rotate", 4}, {"scale", 3}, {"translate", 3}};
  if (tag == "skew") throw Refusal{"a <skew> is not read; export the scene with matrices"};
  if (!sizes.contains(tag)) return;
  std::vector<double> numbers = numbers_of(element, "a <" + tag + ">");
  if (numbers.size() != sizes.at(tag)) {
    throw Refusal{"the <" + tag + "> " + excerpt(element.data()) + " has not " +
                  counted(sizes.at(tag), "number")};
  }
  const auto vector = [&](std::size_t at) {
    return kernel::by_axis<3>([&](std::size_t k) { return numbers[at + k]; });
  };
  const auto set_direction = [&](std::size_t at, const kernel::Vector3& v) {
    if (largest(v) > 0) std::ranges::copy(unit(v / largest(v)), &numbers[at]);
  };
  if (tag == "rotate") set_direction(0, vector(0));
  if (tag == "rotate" && largest(vector(0)) == 0) numbers[3] = 0;
  if (tag == "lookat") {
    const kernel::Vector3 view = vector(3) - vector(0);
    set_direction(6, cross(cross(view, vector(6)), view));
  }
  spell_for_assimp(element, numbers);
}

/// In a <p>, the indices of a corner's vertex, normal and so on take turns.
void check_primitives(const std::string& tag, const Element& element) {
  std::size_t stride = 1;
  std::size_t place = 0;
  for (const auto& [name, input] : element) {
    if (name != "input") continue;
    const std::size_t offset = input.get<std::uint16_t>("<xmlattr>.offset", 0);
    stride = std::max(stride, offset + 1);
    if (attribute(input, "semantic") == "VERTEX") place = offset;
  }
  for (const auto& [name, list] : element) {
    if (name != "p" && name != "vcount") continue;
    for (std::size_t i = 0; const std::string_view word : words_of(list)) {
      const bool counts = name == "vcount" || i++ % stride == place;
      const auto index = whole_number(word.substr(!counts && word.starts_with('-') ? 1 : 0));
      if (!index || (counts && *index > INT32_MAX)) {
        throw Refusal{"a <" + name + "> has " + excerpt(word) + " for an index"};
      }
      if (element.get("<xmlattr>.count", 0L) > 0) continue;
      throw Refusal{"a <" + tag + "> has corners, but no count of its faces"};
    }
  }
}

/// Mends or refuses what assimp would misread in silence.
class Mender {
 public:
  Mender(Element& root, Package& package) : root_(root), package_(package) {
    // Some exporters refer to a node by its name.
    for (const std::string key : {"id", "name"}) {
      descend(root, [&](const std::string& tag, Element& element) {
        if (tag != "node" &&
            (key != "id" || !is_among(tag, {"controller", "float_array", "geometry", "source"})))
          return;
        targets_.try_emplace(tag + '#' + attribute(element, key), &element);
      });
    }
  }

  void run() {
    descend(root_, [this](const std::string& tag, Element& element) { visit(tag, element); });
    // assimp finds for certain only the nodes at the top of a library.
    Element library;
    for (const auto& [node, id] : instanced_) {
      Element& copy = library.add_child("node", *node);
      copy.put("<xmlattr>.id", id);
    }
    root_.erase("library_controllers");
    root_.erase("library_nodes");
    root_.push_front({"library_nodes", library});
  }

 private:
  void visit(const std::string& tag, Element& element) {
    if (tag == "instance_geometry") {
      const std::string url = attribute(element, "url");
      if (target("geometry", url).count("mesh") == 0) {
        throw Refusal{"the geometry " + excerpt(url) + " is no mesh"};
      }
    } else if (tag == "instance_node") {
      const std::string fresh = "instanced-node-" + std::to_string(instanced_.size());
      const Element& node = target("node", attribute(element, "url"));
      element.put("<xmlattr>.url", '#' + instanced_.try_emplace(&node, fresh).first->second);
    } else if (tag == "node") {
      if (attribute(element, "name").empty())
        element.put("<xmlattr>.name", attribute(element, "id"));
      for (auto& [name, child] : element) mend_transform(name, child);
      place_skins_as_stored(element);
    } else if (tag == "input" && attribute(element, "semantic") == "POSITION") {
      mend_positions(target("source", attribute(element, "source")));
    } else if (element.count("p") > 0) {
      check_primitives(tag, element);
    } else if (tag == "unit" && unit_of(element) != package_.metres_a_unit) {
      throw Refusal{"a part of this scene has a unit of its own, which is not read"};
    }
  }

  [[nodiscard]] Element& target(const std::string& tag, const std::string& url) const {
    if (!url.starts_with('#')) {
      throw Refusal{"the " + tag + " " + excerpt(url) + " is in another file, which is not opened"};
    }
    const auto found = targets_.find(tag + url);
    if (found == targets_.end()) throw Refusal{"the " + tag + " " + excerpt(url) + " is missing"};
    return *found->second;
  }

  /// A controller deforms a geometry, or the result of another controller.
  void place_skins_as_stored(Element& node) const {
    for (std::size_t left = node.count("instance_controller"); left > 0; --left) {
      const auto instance = node.to_iterator(node.find("instance_controller"));
      std::string url = attribute(instance->second, "url");
      for (int depth = 0; depth < 8 && !targets_.contains("geometry" + url); ++depth) {
        const Element& controller = target("controller", url);
        url = attribute(controller.get_child(controller.count("skin") > 0 ? "skin" : "morph"),
                        "source");
      }
      node.erase(instance);
      node.add("instance_geometry", "").put("<xmlattr>.url", url);
      package_.warnings = {deformation_warning};
    }
  }

  /// assimp checks an index against the accessor's count, but not that against the array.
  void mend_positions(Element& source) const {
    Element& accessor = source.get_child("technique_common.accessor");
    const std::string name = "the array " + excerpt(attribute(accessor, "source"));
    Element& array = target("float_array", attribute(accessor, "source"));
    const std::vector<double> numbers = numbers_of(array, name);
    if (whole_number(trim(attribute(array, "count"))) != numbers.size()) {
      throw Refusal{name + " has " + counted(numbers.size(), "number") + ", but its count is " +
                    excerpt(attribute(array, "count"))};
    }
    spell_for_assimp(array, numbers);
    const auto stride = accessor.get<std::size_t>("<xmlattr>.stride", 1);
    const auto offset = accessor.get<std::size_t>("<xmlattr>.offset", 0);
    if (stride < std::max<std::size_t>(accessor.count("param"), 3) || offset > numbers.size()) {
      throw Refusal{"the accessor of " + name + " gives no three numbers a point"};
    }
    const auto count = accessor.get<std::size_t>("<xmlattr>.count");
    accessor.put("<xmlattr>.count", std::min(count, (numbers.size() - offset) / stride));
  }

  Element& root_;
  Package& package_;
  std::map<std::string, Element*> targets_;
  std::map<const Element*, std::string> instanced_;  ///< Each with the id of its copy.
};

}  // namespace
}  // namespace collada

Package collada_package(std::string_view bytes) {
  using namespace collada;
  std::string text;
  try {
    const Source source = decoded(text_source("", bytes));
    std::array<char, 65536> block{};
    while (const std::size_t count = source.read(block)) text.append(block.data(), count);
    Element document;
    std::istringstream in(text);
    xml::read_xml(in, document, xml::xml_parser::no_comments);
    Element& root = document.get_child("COLLADA");
    keep_geometry(root);
    Package package{"scene.dae"};
    // assimp would apply the unit as a float.
    if (const auto unit = root.get_child_optional("asset.unit"))
      package.metres_a_unit = unit_of(*unit);
    root.erase("asset");
    Mender(root, package).run();
    std::ostringstream out;
    xml::write_xml(out, document);
    package.files[package.main] = out.str();
    return package;
  } catch (const InputError&) {
    throw Refusal{"this is not text, as COLLADA is"};
  } catch (const xml::xml_parser_error& error) {
    throw Refusal{"this XML is damaged or cut off: " + error.message(), error.line()};
  } catch (const xml::ptree_error& error) {
    throw Refusal{std::string("this is no valid COLLADA: ") + error.what()};
  }
}

bool is_collada(std::string_view head) {
  const std::size_t start = head.find_first_not_of(" \t\r\n\xEF\xBB\xBF");
  return start != head.npos && head[start] == '<' && head.find("<COLLADA") != head.npos;
}

void read_collada(meshes::Bytes& bytes, meshes::Sink& sink) {
  read_isolated(bytes, sink, collada_package);
}

}  // namespace exacthull::formats::scenes
