#pragma once

// The parts of a case file, for those who write a case in other ways.

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <exacthull/corpus.hpp>

namespace exacthull::corpus {

inline constexpr unsigned format_version = 1;

/// Whether the word is made of lower-case letters, digits, '-' and '_'.
bool is_key(std::string_view word);

/// Whether this release gives the key a meaning, in a case whose Stock has `own_keys`.
bool is_known_key(std::string_view key, std::span<const std::string_view> own_keys);

/// The shortest digits that read back, except that a whole number of up to 64 bits is written in
/// full, for programs that read integers.
std::string number_text(double value);

/// Each coordinate as by number_text, with spaces between them.
template <class P>
std::string point_text(const P& p);

/// The names of the types that hold the case's numbers exactly. C is Case or Case3.
template <class C>
std::vector<std::string_view> number_types(const C& item);

/// Of a case file, as keys and values.
using Header = std::vector<std::pair<std::string, std::string>>;

template <class C>
Header header_of(const C& item);
/// The part of it that is not the answer, for a PairCase too. `more` goes before the source.
template <class C>
Header description_of(const C& item, const Header& more);
std::string header_text(Header header);

/// The rows of a pair's file: for each body a line with its count and its pose, and then its
/// points.
std::string bodies_text(std::span<const Body> bodies);
/// Reads such rows, and skips comments. Throws FormatError unless they are two bodies.
std::vector<Body> parse_bodies(std::string_view text, std::string_view file_name);

/// Of its points and its pose.
std::vector<double> numbers_of(const Body& body);

struct CaseFile {
  std::string_view name;
  std::string_view text;
};

/// The files of planar/cases, spatial/cases and pairs. CMake writes the definition.
std::span<const CaseFile> case_files();

}  // namespace exacthull::corpus
