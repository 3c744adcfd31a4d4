// The reader of points and half-spaces in any dimension.

#include "formats/polyhedra/read_rows.hpp"
#include "formats/text/input_error.hpp"
#include "tests/fuzz/reader_laws.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer calls it by this name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace exacthull::formats;
  for (const auto dimensions : {std::optional<std::size_t>(), std::optional(1 + size % 4)}) {
    try {
      const NumberRows rows =
          read_rows(text_source("input", fuzz::as_text(data, size)), {.dimensions = dimensions});
      fuzz::require(rows.size() * rows.width == rows.doubles.size() + rows.rationals.size(),
                    "the rows are whole");
      fuzz::require(rows.width <= 13 && rows.width == dimensions.value_or(rows.width),
                    "they are as wide as was asked");
    } catch (const InputError& error) {
      fuzz::require(error.line() <= size, "a fault lies in a line of the input");
    }
  }
  return 0;
}
