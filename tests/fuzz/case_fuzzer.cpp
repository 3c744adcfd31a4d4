// The reader of corpus cases.

#include <tuple>

#include <exacthull/corpus.hpp>

#include "tests/fuzz/reader_laws.hpp"

namespace {

using namespace exacthull::corpus;

auto numbers_of(const Case& c) { return std::tie(c.points, c.hull, c.exact, c.boundary, c.shape); }
auto numbers_of(const Case3& c) { return std::tie(c.points, c.hull, c.exact, c.faces); }
auto numbers_of(const PairCase& c) {
  return std::tie(c.first, c.second, c.signed_distance, c.squared_distance, c.motion,
                  c.first_contact);
}

template <class C>
void check_case(std::string_view text, C (*parse)(std::string_view, std::string_view),
                std::string (*format)(const C&)) {
  C read;
  try {
    read = parse(text, "case");
  } catch (const FormatError&) {
    return;
  }
  // The first round may tidy the texts: control characters become blanks, and blanks are trimmed.
  const std::string written = format(parse(format(read), "case"));
  const C again = parse(written, "case");
  fuzz::require(numbers_of(again) == numbers_of(read) && format(again) == written,
                "a case reads back");
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  check_case(fuzz::as_text(data, size), parse_case, format_case);
  check_case(fuzz::as_text(data, size), parse_case_3, format_case_3);
  check_case(fuzz::as_text(data, size), parse_pair_case, format_pair_case);
  return 0;
}
