#pragma once

#include <cstddef>
#include <string>

#include <exacthull/error.hpp>

namespace exacthull::kernel {

/// For an index that is not that of a point in an array, and so needs other words.
class NonFiniteArgument : public NonFiniteError {
 public:
  NonFiniteArgument(std::size_t index, const std::string& message)
      : NonFiniteError(index), message_(message) {}

  [[nodiscard]] const char* what() const noexcept override { return message_.what(); }

 private:
  Error message_;
};

}  // namespace exacthull::kernel
