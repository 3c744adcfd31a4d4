#include "formats/meshes/write_mesh.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <limits>
#include <optional>

#include "formats/write.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/interruption.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::formats {
namespace mesh_writing {
namespace {

using Floats = std::array<float, 3>;

template <class P>
auto cross(const P& a, const P& b, const P& c) {
  return kernel::normal_of(
      std::array{kernel::vector_of(a), kernel::vector_of(b), kernel::vector_of(c)});
}

Floats unit_floats(const std::array<double, 3>& v) {
  const double length = std::hypot(v[0], v[1], v[2]);
  // Adding zero turns -0 into 0.
  const auto part = [&](std::size_t i) { return static_cast<float>(v[i] / length) + 0.0F; };
  return {part(0), part(1), part(2)};
}

/// Zero for a triangle without area.
Floats normal_of(const ExactPoint3& a, const ExactPoint3& b, const ExactPoint3& c) {
  const auto v = cross(a, b, c);
  const Rational most = std::max({v[0], -v[0], v[1], -v[1], v[2], -v[2]});
  if (most == Rational()) return {};
  return unit_floats(
      {(v[0] / most).to_double(), (v[1] / most).to_double(), (v[2] / most).to_double()});
}

/// Doubles are precise enough for a float unless the triangle is a sliver, or huge or tiny.
Floats normal_of(const Point3& a, const Point3& b, const Point3& c) {
  const auto v = cross(a, b, c);
  const auto from_a = [&](const Point3& p) { return std::hypot(p.x - a.x, p.y - a.y, p.z - a.z); };
  const double sides = from_a(b) * from_a(c);
  if (sides > 1e-200 && sides < 1e200 && std::hypot(v[0], v[1], v[2]) > 1e-6 * sides)
    return unit_floats(v);
  return normal_of(kernel::to_exact(a), kernel::to_exact(b), kernel::to_exact(c));
}

std::optional<float> as_float(double number) {
  if (std::fabs(number) > static_cast<double>(std::numeric_limits<float>::max())) return {};
  const auto narrow = static_cast<float>(number);
  return static_cast<double>(narrow) == number ? std::optional(narrow) : std::nullopt;
}

std::optional<float> as_float(const Rational& number) {
  const std::optional<float> narrow = as_float(number.to_double());
  return narrow && Rational(*narrow) == number ? narrow : std::nullopt;
}

template <class P>
std::optional<std::vector<Floats>> as_floats(const std::vector<P>& corners) {
  std::vector<Floats> all;
  for (const P& p : corners) {
    const std::optional<float> x = as_float(p.x);
    const std::optional<float> y = as_float(p.y);
    const std::optional<float> z = as_float(p.z);
    if (!x || !y || !z) return std::nullopt;
    all.push_back({*x, *y, *z});
  }
  return all;
}

struct Facet {
  Floats normal;
  std::array<std::size_t, 3> corners;
};

template <class P>
std::vector<Facet> facets_of(const std::vector<P>& corners, const Rings& faces) {
  if (faces.empty() && !corners.empty()) return {{{}, {0, corners.size() - 1, corners.size() - 1}}};
  std::vector<Facet> facets;
  for (const std::vector<std::size_t>& ring : faces) {
    const Floats normal = normal_of(corners[ring[0]], corners[ring[1]], corners[ring[2]]);
    for (std::size_t i = 2; i < ring.size(); ++i)
      facets.push_back({normal, {ring[0], ring[i - 1], ring[i]}});
  }
  return facets;
}

std::string binary_stl(const std::vector<Floats>& corners, const std::vector<Facet>& facets) {
  std::string bytes = "Convex hull, by exacthull";
  bytes.resize(80, ' ');
  const auto add_word = [&](std::uint32_t word) {
    for (unsigned shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift);
  };
  const auto add_vector = [&](const Floats& vector) {
    for (const float part : vector) add_word(std::bit_cast<std::uint32_t>(part));
  };
  add_word(static_cast<std::uint32_t>(facets.size()));
  for (const Facet& facet : facets) {
    add_vector(facet.normal);
    for (const std::size_t corner : facet.corners) add_vector(corners[corner]);
    bytes.append(2, '\0');
  }
  return bytes;
}

std::string float_text(float number) {
  std::array<char, 32> text{};
  return {text.data(), std::to_chars(text.begin(), text.end(), number).ptr};
}

using Spelled = std::vector<std::string>;

template <class P>
Spelled spelled(const std::vector<P>& corners) {
  Spelled all;
  all.reserve(corners.size());
  for (const P& corner : corners) {
    kernel::checkpoint(all.size());
    all.push_back(decimal_point_text(corner, "a mesh file"));
  }
  return all;
}

std::string text_stl(const Spelled& corners, const std::vector<Facet>& facets) {
  std::string text = "solid hull\n";
  for (const Facet& facet : facets) {
    kernel::checkpoint();
    text += "  facet normal";
    for (const float part : facet.normal) text.append(" ").append(float_text(part));
    text += "\n    outer loop\n";
    for (const std::size_t corner : facet.corners)
      text.append("      vertex ").append(corners[corner]) += '\n';
    text += "    endloop\n  endfacet\n";
  }
  return text + "endsolid hull\n";
}

std::string obj(const Spelled& corners, const Rings& faces, std::size_t first) {
  const auto number = [&](std::size_t corner) { return ' ' + std::to_string(first + corner + 1); };
  std::string text;
  for (const std::string& corner : corners) text.append("v ").append(corner) += '\n';
  for (const std::vector<std::size_t>& ring : faces) {
    kernel::checkpoint(text.size());
    text += 'f';
    for (const std::size_t corner : ring) text += number(corner);
    text += '\n';
  }
  if (corners.size() == 1) text += 'p' + number(0) + '\n';
  if (corners.size() == 2) text += 'l' + number(0) + number(1) + '\n';
  return text;
}

/// What follows the header, in PLY as in OFF.
std::string counted_lines(const Spelled& corners, const Rings& faces) {
  std::string text;
  for (const std::string& corner : corners) text.append(corner) += '\n';
  for (const std::vector<std::size_t>& ring : faces) {
    text += std::to_string(ring.size());
    for (const std::size_t corner : ring) text.append(" ").append(std::to_string(corner));
    text += '\n';
  }
  return text;
}

std::string ply(const Spelled& corners, const Rings& faces) {
  // Every reader knows lengths of one byte.
  const bool small = std::ranges::all_of(faces, [](const auto& ring) { return ring.size() < 256; });
  return "ply\nformat ascii 1.0\nelement vertex " + std::to_string(corners.size()) +
         "\nproperty double x\nproperty double y\nproperty double z\nelement face " +
         std::to_string(faces.size()) + "\nproperty list " + (small ? "uchar" : "int") +
         " int vertex_indices\nend_header\n" + counted_lines(corners, faces);
}

std::string off(const Spelled& corners, const Rings& faces) {
  return "OFF\n" + std::to_string(corners.size()) + ' ' + std::to_string(faces.size()) + " 0\n" +
         counted_lines(corners, faces);
}

}  // namespace
}  // namespace mesh_writing

Rings triangles_of(const Rings& faces) {
  Rings triangles;
  for (const std::vector<std::size_t>& ring : faces) {
    for (std::size_t i = 2; i < ring.size(); ++i)
      triangles.push_back({ring[0], ring[i - 1], ring[i]});
  }
  return triangles;
}

template <class P>
std::string mesh_text(MeshFormat format, const std::vector<P>& corners, const Rings& faces) {
  if (format == MeshFormat::stl) {
    if (const auto floats = mesh_writing::as_floats(corners)) {
      return mesh_writing::binary_stl(*floats, mesh_writing::facets_of(corners, faces));
    }
  }
  const mesh_writing::Spelled spelled = mesh_writing::spelled(corners);
  if (format == MeshFormat::obj) return mesh_writing::obj(spelled, faces, 0);
  if (format == MeshFormat::ply) return mesh_writing::ply(spelled, faces);
  if (format == MeshFormat::off) return mesh_writing::off(spelled, faces);
  return mesh_writing::text_stl(spelled, mesh_writing::facets_of(corners, faces));
}

template <class P>
std::string obj_object(std::string_view name, const std::vector<P>& corners, const Rings& faces,
                       std::size_t first) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string word = name.empty() ? "%" : "";
  for (const char c : name) {
    const auto byte = static_cast<unsigned char>(c);
    const bool plain = byte > ' ' && byte != 0x7f && c != '#' && c != '\\' && c != '%';
    word += plain ? std::string{c} : std::string{'%', hex[byte / 16U], hex[byte % 16U]};
  }
  return "o " + word + '\n' + mesh_writing::obj(mesh_writing::spelled(corners), faces, first);
}

template std::string obj_object(std::string_view, const std::vector<Point3>&, const Rings&,
                                std::size_t);
template std::string obj_object(std::string_view, const std::vector<ExactPoint3>&, const Rings&,
                                std::size_t);
template std::string mesh_text(MeshFormat, const std::vector<Point3>&, const Rings&);
template std::string mesh_text(MeshFormat, const std::vector<ExactPoint3>&, const Rings&);

}  // namespace exacthull::formats
