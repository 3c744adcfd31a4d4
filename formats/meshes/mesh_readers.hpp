#pragma once

// One reader a format, each in the file of its name. An `is_` function recognises the format from
// the first bytes, or from the first lines that have words.

#include <span>
#include <string_view>
#include <vector>

#include "formats/meshes/sink.hpp"
#include "formats/readers.hpp"

namespace exacthull::formats::meshes {

using FirstLines = std::span<const std::vector<std::string_view>>;

bool is_binary_stl(const Opening& opening);
bool is_text_stl(FirstLines lines);
void read_stl(Bytes& bytes, Sink& sink);

bool is_obj(FirstLines lines);
void read_obj(Bytes& bytes, Sink& sink);

bool is_ply(FirstLines lines);
void read_ply(Bytes& bytes, Sink& sink);

bool is_off(FirstLines lines);
/// Of what `qconvex o` writes, which is OFF with the dimension for its keyword; otherwise 0.
std::size_t qconvex_dimension(FirstLines lines);
void read_off(Bytes& bytes, Sink& sink);

bool is_pcd(FirstLines lines);
void read_pcd(Bytes& bytes, Sink& sink);

bool is_npy(std::string_view head);
/// The length of the array's last axis.
std::size_t npy_columns(const Opening& opening);
void read_npy(Bytes& bytes, Sink& sink);

}  // namespace exacthull::formats::meshes
